"""`rcxl template`, `rcxl report` and `rcxl fill`."""

from __future__ import annotations

import sys
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from rcxl import InputError
from rcxl.cli import options
from rcxl.core.plurals import plural

if TYPE_CHECKING:
    from rcxl.reports.members import Member
    from rcxl.reports.pdf.member import Detail
    from rcxl.schedules.request import Request
    from rcxl.schedules.results import Results

_LONG_RUN = 20  # members
_MOST_LISTED = 20
_MARKS = click.option("--mark", "marks", multiple=True, metavar="M", help="Only this member. Repeatable.")


@click.command()
@click.argument("name", required=False)
@click.option("-o", "--output", type=options.PATH, metavar="OUT.xlsx", help="[default: NAME.xlsx, if there is none]")
@click.option("--code", metavar="EDITION", help="Such as 318-14 or, in SI, 318M-19.  [default: 318-19]")
def template(name: str | None, output: Path | None, code: str | None) -> None:
    """Write a live calc sheet or a blank schedule. Without NAME, list them."""
    from rcxl.reports import library

    if name is None:
        if output:
            raise InputError("-o needs the NAME of a template. `rcxl template` lists them.")
        summaries = library.summaries()
        width = max(map(len, summaries))
        for known, summary in summaries.items():
            click.echo(f"{click.style(known.ljust(width), bold=True)}  {summary}")
        return
    name = library.find(name)
    edition = library.code_of(name).edition(code)
    if output is None:
        output = Path(f"{name}.xlsx")
        if output.exists():
            raise InputError(f"{output} is already there. Name the file to write with -o.")
    options.require_ending(output, ".xlsx")
    library.write_template(name, edition, output)
    options.tell(list(edition.notices[:1]), [])
    click.echo(f"Wrote {output} for {edition.title}")


@click.command()
@options.schedule_options
@click.option(
    "-o", "--output", type=options.PATH, required=True, metavar="OUT.pdf", help="A package, or live sheets in an .xlsx."
)
@_MARKS
@click.option(
    "--detail",
    type=click.Choice(["summary", "short", "full"], case_sensitive=False),
    help="Of a PDF: no working, up to two pages a member, or every line.  [default: short]",
)
def report(request: Request, output: Path, marks: Sequence[str], detail: Detail | None) -> None:
    """Write the calculations of each member behind a summary: as a PDF, or as live sheets."""
    from rcxl.files.write.safe import refuse_overwrite, replacing

    refuse_overwrite(output, request.inputs)
    options.require_ending(output, ".pdf", ".xlsx")
    write: Callable[..., None]
    if output.suffix.lower() == ".pdf":
        from rcxl.reports.pdf.package import write_pdf

        write = partial(write_pdf, detail=detail or "short")
    elif detail:
        raise InputError(
            f"--detail {detail} is for a PDF, and a workbook has every line. End -o with .pdf, or drop it."
        )
    else:
        from rcxl.reports.xlsx.report import write_report as write
    results, members = _checked(request, marks)
    with replacing(output, inputs=request.inputs) as path, _progress("Writing", members) as progress:
        write(path, results, members, request.name, request.title, progress)
    _conclude(results, members, f"Wrote {output}")


@click.command()
@click.argument("workbook", type=options.PATH, metavar="TEMPLATE")
@options.schedule_options
@click.option("-o", "--output", type=options.PATH, required=True, metavar="FOLDER", help="Where the copies go.")
@_MARKS
def fill(workbook: Path, request: Request, output: Path, marks: Sequence[str]) -> None:
    """Fill the named cells of your own workbook, in one copy for each member."""
    from rcxl.reports.filling.member_copies import fill as fill_copies

    if workbook.suffix.lower() not in (".xlsx", ".xlsm"):
        raise InputError(f"{workbook}: TEMPLATE comes first, and must be an .xlsx or .xlsm workbook.")
    results, members = _checked(request, marks)
    with _progress("Filling", members) as progress:
        filled = fill_copies(workbook, members, output, request.inputs, progress)
    units = "mm, MPa, kN and kN·m" if results.editions[0].si else "in, psi, kip and kip-ft"
    notes = [f"Filled, in {units}: {', '.join(filled.matched)}"] if filled.matched else []
    left = [f"The name {name} was not matched, and is left as it is: {why}." for name, why in filled.unmatched.items()]
    options.tell(notes, left + filled.losses)
    count = len(filled.files)
    _conclude(results, members, f"Wrote {count} {plural('workbook', count)} in {output}")


def _checked(request: Request, marks: Sequence[str]) -> tuple[Results, list[Member]]:
    from rcxl.reports.members import members
    from rcxl.schedules.checking import check_reading

    results = check_reading(request.load())
    options.tell(results.notes, results.warnings)
    return results, members(results, marks)


@contextmanager
def _progress(label: str, members: Sequence[Member]) -> Iterator[Callable[[float], None]]:
    hidden = len(members) < _LONG_RUN or not sys.stderr.isatty()
    bar: Any
    with click.progressbar(length=len(members), label=label, file=sys.stderr, hidden=hidden) as bar:
        yield bar.update


def _conclude(results: Results, members: Sequence[Member], done: str) -> None:
    """Say what was left out and how the members fare, and exit as `rcxl check` does."""
    from rcxl.schedules.output import terminal
    from rcxl.schedules.results import exit_status_of, tally_of

    bad = [f"{member.name} has no sheet. {member.message}" for member in members if member.status == "ERROR"]
    more = [f"{len(bad) - _MOST_LISTED} more have none; `rcxl check` lists them."] if len(bad) > _MOST_LISTED else []
    options.tell([], bad[:_MOST_LISTED] + more)
    for table in dict.fromkeys(member.table for member in members):
        click.echo("\n".join(terminal.footer(table, 110, listed=False)))
    counts = Counter(member.status for member in members)
    click.echo(tally_of(counts, (member.edition for member in members)))
    click.echo(done)
    sys.exit(exit_status_of(counts))
