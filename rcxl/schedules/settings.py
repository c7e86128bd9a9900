"""Options that travel with a job: a table of Option and Value, on a sheet named rcxl or in a file of its own."""

import os
import re
import zipfile
import zlib
from collections.abc import Callable, Iterator, Sequence
from difflib import get_close_matches
from pathlib import Path
from typing import Any, NamedTuple

from rcxl.core.editions import SI
from rcxl.core.errors import InputError
from rcxl.files.grid import BadCell, Grid, address
from rcxl.files.read import limits
from rcxl.files.read.any_format import read_grids
from rcxl.inputs.params import Switch, squeeze
from rcxl.schedules.forces.cases import matches, parse_choices
from rcxl.schedules.reading.building.editions import asked_for
from rcxl.schedules.reading.headers import key
from rcxl.schedules.reading.meaning import scopes
from rcxl.schedules.reading.meaning.options import parse_options
from rcxl.schedules.title_block import field_of

SHEET, HEADER = "rcxl", ("Option", "Value")
_EXAMPLES = {
    "set": "fc=30 MPa",
    "map": "My=Mu",
    "code": "the name of an edition",
    "forces": "model.xlsx",
    "case": "Dead=D",
    "combo": "ULS*",
    "strict": "yes",
}
_NAMES_A_FILE = re.compile(r"(?is)(logo *= *)(.+)")
_LISTS_THE_SHEETS = re.compile(r"xl/workbook\.(?:xml|bin)")
_OLD_WORKBOOK = b"\xd0\xcf\x11\xe0"


class Entry(NamedTuple):
    """One use of an option. A path in it can be opened from the current folder."""

    option: str
    value: str
    table: str = ""
    cell: str = ""
    """Where it was given; both are "" on the command line."""

    def __str__(self) -> str:
        return f'{self.option} "{self.value}"'


class OwnSheet(NamedTuple):
    entries: list[Entry]
    alone: bool
    """The workbook has nothing else that could be a schedule."""


def from_workbook(path: Any, folder: Path | None = None) -> OwnSheet:
    """The settings in a schedule's workbook, if it has any. `folder` is where it belongs, if this is a copy."""
    grids = read_grids(path) if _may_have_the_sheet(path) else []
    own = next(filter(_is_named_so, grids), None)
    if own is None or not own.cells.size:
        return OwnSheet([], False)
    headless = own.cells.shape[1] <= 3 and any(squeeze(text) in (*_EXAMPLES, "option") for text in own.column_text(0))
    if _header(own) is None and not headless:
        return OwnSheet([], False)  # a schedule that happens to have the name
    others = (grid for grid in grids if grid is not own and grid.cells.size)
    alone = all(grid.text(0, 0).startswith("TABLE:  ") for grid in others)
    return OwnSheet(list(_entries(own, f"the sheet {own.name}", f"{own.name}!", folder or Path(path).parent)), alone)


def from_file(path: Any) -> list[Entry]:
    """Of a workbook's sheets, the one named rcxl; or else the first that has the header."""
    grids = sorted(read_grids(path), key=lambda grid: (not _is_named_so(grid), _header(grid) is None))
    grid, name = grids[0], Path(path).name
    return list(_entries(grid, name, f"{name}!" if grid.name == name else f"{name}: {grid.name}!", Path(path).parent))


def _is_named_so(grid: Grid) -> bool:
    return grid.name.strip().casefold() == SHEET


def _may_have_the_sheet(path: Any) -> bool:
    """A quick look, so that a long schedule without the sheet is not read twice."""
    try:
        if not Path(path).is_file():
            return False
        if not zipfile.is_zipfile(path):
            with Path(path).open("rb") as stream:
                return stream.read(len(_OLD_WORKBOOK)) == _OLD_WORKBOOK
        with zipfile.ZipFile(path) as archive:
            for name in filter(_LISTS_THE_SHEETS.fullmatch, archive.namelist()):
                with archive.open(name) as part:
                    return SHEET.encode() in part.read(limits.MB).replace(b"\0", b"").lower()
    except (OSError, EOFError, RuntimeError, ValueError, zipfile.BadZipFile, zlib.error):
        pass  # the reader says what is wrong with the file
    return True


def _header(grid: Grid) -> tuple[int, int] | None:
    """The row and the column of Option."""
    wanted = [name.lower() for name in HEADER]
    for row, cells in enumerate(grid.cells[:30].tolist()):
        names = [squeeze(cell) for cell in cells]
        for col in range(len(names)):
            if names[col : col + 2] == wanted:
                return row, col
    return None


def _entries(grid: Grid, table: str, place: str, folder: Path) -> Iterator[Entry]:
    """Cells to the right of Value are remarks."""
    header = _header(grid)
    if header is None:
        raise InputError(f"{place}A1: settings need a header. Type Option in A1 and Value in B1, with them beneath.")
    top, col = header
    for row in range(top + 1, len(grid.cells)):
        if grid.cells[row, col] is None and grid.cells[row, col + 1] is None:
            continue
        typed, cell = grid.text(row, col), place + address(row, col + 1)
        # A field of the title block may stand by itself, as Project beside its text.
        option, lead = ("set", f"{typed}=") if field_of(f"{typed}=") else (squeeze(typed), "")
        if option not in _EXAMPLES:
            raise InputError(f"{place}{address(row, col)}: {_unknown(typed, grid.text(row, col + 1))}")
        if isinstance(bad := grid.cells[row, col + 1], BadCell):
            raise InputError(f"{cell}: {bad.text} cannot be read: {bad.problem}.")
        try:
            value = _value(option, lead + _unquoted(grid.text(row, col + 1)), folder)
        except InputError as error:
            raise InputError(f"{cell}: {error}") from None
        yield Entry(option, value, table, cell)


def _unknown(typed: str, value: str) -> str:
    cure = f"Give one of {', '.join(_EXAMPLES)}."
    if not typed:
        return f'"{value}" has no option beside it. {cure}'
    if near := get_close_matches(squeeze(typed), _EXAMPLES, 1, 0.75):
        return f'"{typed}" is not an option. Did you mean {near[0]}? {cure}'
    example = f"{typed}={value}" if value else _EXAMPLES["set"]
    return f'"{typed}" is not an option. {cure} For a column\'s value, type set here and {example} beside it.'


def _unquoted(text: str) -> str:
    """As it would be typed in a terminal, or as Windows copies a path. An inch mark stays."""
    return text[1:-1].strip() if len(text) > 1 and text[0] == text[-1] == '"' else text


def _value(option: str, text: str, folder: Path) -> str:
    if option == "strict":
        try:
            return "yes" if not text or Switch(option, "").parse(text, SI, "") else "no"
        except InputError:
            raise InputError(f'strict is "{text}". Give yes or no.') from None
    if not text:
        raise InputError(f"{option} has no value. Give one, such as {_EXAMPLES[option]}, or delete the row.")
    if option == "code":
        asked_for(text)
    elif option == "case":
        parse_choices([text], [])
    elif option == "map" or (option == "set" and not field_of(text)):
        parse_options([text] if option == "set" else [], [text] if option == "map" else [])
    # Either slash parts folders, since a job moves between systems.
    return _with_path(option, text, lambda name: str(folder / name.replace("\\", "/")))


def _with_path(option: str, text: str, change: Callable[[str], str]) -> str:
    if option == "forces":
        return change(text)
    named = _NAMES_A_FILE.fullmatch(text) if option == "set" else None
    return f"{named[1]}{change(named[2])}" if named else text


def as_row(entry: Entry, folder: Path) -> tuple[str, str]:
    """For a table in that folder."""

    def relative(name: str) -> str:
        try:
            return Path(os.path.relpath(Path(name).resolve(), folder.resolve())).as_posix()
        except ValueError:  # it is on another drive
            return str(Path(name).resolve())

    return entry.option, _with_path(entry.option, entry.value, relative)


def is_outranked(entry: Entry, above: Sequence[Entry]) -> bool:
    """Whether one of the options `above` speaks of the same thing."""
    return any(_same_subject(entry.option, one.value, entry.value) for one in above if one.option == entry.option)


def _same_subject(option: str, new: str, old: str) -> bool:
    if option == "set" and (field_of(new) or field_of(old)):
        return field_of(new) == field_of(old)
    if option == "set":
        return scopes.replaces(*parse_options([new, old], []).settings)
    if option == "map":
        first, second = (one.theirs for one in parse_options([], [new, old]).mapping)
        return first == second or (len(key(first)) > 1 and key(first) == key(second))  # D and d may both be there
    if option == "case":
        return matches(new.rpartition("=")[0].strip(), old.rpartition("=")[0].strip())
    if option == "code":
        return asked_for(new).keys() == asked_for(old).keys()
    return True
