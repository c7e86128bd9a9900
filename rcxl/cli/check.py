"""`rcxl check`."""

from __future__ import annotations

import io
import shutil
import sys
from pathlib import Path
from typing import TYPE_CHECKING, TextIO

import click

from rcxl.cli import options

if TYPE_CHECKING:
    from rcxl.schedules.request import Request
    from rcxl.schedules.results import Results

_COLOURS = {"OK": "green", "NG": "red", "UNCHECKED": "yellow", "ERROR": "red"}
_MOST_LISTED = 200  # members, on a screen or when the results go to a file as well
_MOST_ON_SCREEN = 40  # of each schedule, where there are more than that in all


@click.command()
@options.schedule_options
@click.option(
    "-o", "--output", type=options.PATH, metavar="OUT.xlsx", help="Also write the results: .xlsx, .csv or .json."
)
@click.option(
    "--format",
    "form",
    type=click.Choice(["table", "json", "csv"], case_sensitive=False),
    default="table",
    help="What to print.",
)
def check(request: Request, output: Path | None, form: str) -> None:
    """Check every member of a schedule."""
    from rcxl.files.write.safe import refuse_overwrite
    from rcxl.schedules.checking import check_reading

    if output:
        refuse_overwrite(output, request.inputs)
        options.require_ending(output, ".xlsx", ".csv", ".json")
    reading = request.load()
    with options.progress_bar("Checking", reading) as progress:
        results = check_reading(reading, progress)
    if output:
        _save(output, results, request)
    options.tell(results.notes, results.warnings, err=form != "table")
    if form == "table":
        show(results, brief=output is not None)
    else:
        if isinstance(sys.stdout, io.TextIOWrapper):
            sys.stdout.reconfigure(encoding="utf-8")
        _write(sys.stdout, results, form)
    if output:
        click.echo(f"Wrote {output}", err=form != "table")
    sys.exit(results.exit_status)


def show(results: Results, *, brief: bool, bars: bool = False) -> None:
    from rcxl.schedules.output import terminal

    def style(status: str, text: str) -> str:
        return click.style(text, fg=_COLOURS[status], bold=status != "OK")

    many = sum(results.counts.values()) > _MOST_LISTED
    # What goes to a file or to another program is whole.
    most = None if not many else 0 if brief else _MOST_ON_SCREEN if sys.stdout.isatty() else None
    width = max(shutil.get_terminal_size((110, 24)).columns, 60)
    for table in results.tables:
        title = click.style(f"{table.schedule.sheet}: {table.schedule.member_type.name}s", bold=True)
        members = terminal.lines(table, width, style, bars=bars, most=most)
        omitted = (click.style(line, fg="yellow") for line in terminal.footer(table, width, listed=most is None))
        click.echo("\n".join(["", title, *members, *omitted]))
    click.echo("\n" + results.tally)


def _write(stream: TextIO, results: Results, form: str) -> None:
    from rcxl.files.write.csv_table import write_csv
    from rcxl.schedules.output import as_json, flat

    if form == "json":
        as_json.write_json(stream, results)
    else:
        write_csv(stream, flat.columns(results))


def _save(output: Path, results: Results, request: Request) -> None:
    from rcxl.files.write.safe import replacing

    form = output.suffix.lower()[1:]
    with replacing(output, inputs=request.inputs) as path:
        if form == "xlsx":
            from rcxl.schedules.output.workbook import write_results

            write_results(path, results, request.name)
        else:
            # Excel reads a CSV file as UTF-8 only if it starts with a byte-order mark.
            with path.open("w", encoding="utf-8-sig" if form == "csv" else "utf-8") as stream:
                _write(stream, results, form)
