"""Puts a run's options on the workbook's sheet of settings, so that a check of it needs none."""

from pathlib import Path

import numpy as np

from rcxl.core.errors import InputError
from rcxl.files.grid import Grid, Position, range_of
from rcxl.files.patch.additions import put_sheet
from rcxl.files.write.tables import Sheet, TableColumn
from rcxl.inputs.params import squeeze
from rcxl.schedules import settings
from rcxl.schedules.output.own_layout.editing import Editor
from rcxl.schedules.request import Request
from rcxl.schedules.settings import HEADER, SHEET, Entry

Row = tuple[str, str]


def carry_options(editor: Editor, request: Request, folder: Path) -> list[str]:
    """`folder` is where the written file belongs. Returns what the user must be told."""
    rows = request.as_rows(folder)
    name = next((name for name in editor.package.sheet_parts if name.strip().casefold() == SHEET), None)
    if name is not None:
        rows = _amend(editor, name, request, folder, rows)
    elif rows:
        columns = [TableColumn(*column) for column in zip(HEADER, zip(*rows, strict=True), strict=True)]
        put_sheet(editor.package, editor.styles, Sheet(SHEET, columns))
    given = ", ".join(dict.fromkeys(f"--{option}" for option, _ in rows))
    needs = " It needs the export to stay where it is." if request.exports else ""
    return [f'The sheet "{name or SHEET}" now has this run\'s {given}, for its next check.{needs}'] if rows else []


def _amend(editor: Editor, name: str, request: Request, folder: Path, rows: list[Row]) -> list[Row]:
    """A row that held stays as it was typed, unless its path must start at another folder. Returns the new ones."""
    home = request.folder or Path(request.source).parent
    entries = settings.from_workbook(request.source, home).entries
    held = {settings.as_row(entry, folder) for entry in entries}
    new = [row for row in rows if row not in held]
    waiting = new.copy()
    for entry in entries:
        (line, col), row = _position(entry), settings.as_row(entry, folder)
        if row in rows or (row == ("strict", "no") and ("strict", "yes") not in rows):
            if row != settings.as_row(entry, home):
                editor.put((name, (line, col)), row[1])
            continue
        successor = next((one for one in waiting if settings.is_outranked(entry, [Entry(*one)])), None)
        editor.note_replaced((name, (line, col)), settings.as_row(entry, home)[1])
        if successor:
            waiting.remove(successor)
        else:
            editor.put((name, (line, col - 1)), None)
        editor.put((name, (line, col)), successor[1] if successor else None)
    if waiting:
        last, col = _position(entries[-1]) if entries else _header(editor, editor.grids[name])
        for line, row in enumerate(waiting, last + 1):
            editor.put((name, (line, col - 1)), row[0])
            editor.put((name, (line, col)), row[1])
    return new


def _position(entry: Entry) -> Position:
    """Of its value."""
    return range_of(entry.cell.rpartition("!")[2])[:2]


def _header(editor: Editor, grid: Grid) -> Position:
    """Where Value stands in a sheet with no settings yet. An empty one is given the header."""
    if not grid.cells.size:
        for col, text in enumerate(HEADER):
            editor.put((grid.name, (0, col)), text)
        return 0, 1
    for (row, col), cell in np.ndenumerate(grid.cells):
        if squeeze(cell) == HEADER[0].lower():
            return row, col + 1
    raise InputError(f'its sheet "{grid.name}" is no table of settings, and so cannot take this run\'s options')
