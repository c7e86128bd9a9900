"""What the commands that read a schedule share: their options, and how they report."""

from __future__ import annotations

import os
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import wraps
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from rcxl import InputError

if TYPE_CHECKING:
    from rcxl.schedules.evaluate import Progress
    from rcxl.schedules.schedule import Reading

PATH = click.Path(path_type=Path, readable=False)
_LONG_RUN = 20_000  # rows
_MOST_WARNINGS = 15

_OPTIONS = (
    click.argument("schedule", type=PATH, required=False),
    click.option(
        "--code",
        multiple=True,
        metavar="EDITION",
        help="Such as 318-14 or 318M-19; once for each standard.  [default: 318-19, or 318M-19 if metric]",
    ),
    click.option(
        "--set",
        "settings",
        multiple=True,
        metavar='"fc=30 MPa"',
        help='A value for a column that is missing or blank; "Column fc=35 MPa" is for one type of member. Also a '
        "title block's Project, Firm, Job, Made by, Checked by, Date, Revision and Logo.",
    ),
    click.option(
        "--map", "mapping", multiple=True, metavar='"My=Mu"', help="A header of your own, and the column that it is."
    ),
    click.option(
        "--forces",
        type=PATH,
        multiple=True,
        metavar="EXPORT",
        help="Take the demands from an ETABS, SAP2000 or STAAD export; with no SCHEDULE, the members too. Repeatable.",
    ),
    click.option(
        "--case", "cases", multiple=True, metavar='"Dead=D"', help="An unfactored case of the export, and its load."
    ),
    click.option(
        "--combo", "combos", multiple=True, metavar="PATTERN", help='Use these combinations: "ULS*"; "!SLS*" excludes.'
    ),
    click.option("--strict/--no-strict", default=None, help="Any numbers that are not read make their row UNCHECKED."),
    click.option(
        "--settings",
        "settings_file",
        type=PATH,
        metavar="FILE",
        help="These options as a table of Option and Value. A sheet named rcxl in SCHEDULE is one too.",
    ),
)


def schedule_options(command: Callable[..., None]) -> Callable[..., None]:
    """Give a command the SCHEDULE argument and its options, which reach it as one `request`, settings and all."""

    @wraps(command)
    def run(schedule: Path | None, **options: Any) -> None:
        from rcxl.hosts.buttons import FOLDER_VARIABLE
        from rcxl.schedules.request import Request

        given = {name: options.pop(name) for name in Request._fields if name in options}
        folder = os.environ.get(FOLDER_VARIABLE)
        command(request=Request(schedule, **given, folder=Path(folder) if folder else None).with_settings(), **options)

    decorated: Callable[..., None] = run
    for option in reversed(_OPTIONS):
        decorated = option(decorated)
    return decorated


def require_ending(output: Path, *endings: str) -> None:
    if output.suffix.lower() not in endings:
        raise InputError(f"-o {output}: rcxl cannot write this kind of file. End its name with {' or '.join(endings)}.")


def tell(notes: list[str], warnings: list[str], *, err: bool = False) -> None:
    """Say how the file was read. Warnings always go to standard error, and a terminal gets only the first."""
    for note in notes:
        click.echo(note, err=err)
    if len(warnings) > _MOST_WARNINGS + 1 and sys.stderr.isatty():
        more = f"{len(warnings) - _MOST_WARNINGS:,} more. To see them all, add 2> warnings.txt to the command."
        warnings = [*warnings[:_MOST_WARNINGS], more]
    for warning in warnings:
        click.echo(f"{click.style('Warning:', fg='yellow', bold=True)} {warning}", err=True)


@contextmanager
def progress_bar(label: str, reading: Reading, long_run: int = _LONG_RUN) -> Iterator[Progress]:
    """A bar over the rows of a long run, on standard error and only in a terminal."""
    rows = sum(len(schedule.marks) for schedule in reading.schedules)
    hidden = rows < long_run or not sys.stderr.isatty()
    bar: Any
    with click.progressbar(length=rows, label=label, file=sys.stderr, hidden=hidden) as bar:
        yield bar.update
