"""Where a table stands in its sheet, and where a column can be added to it.

All goes by the addresses of its cells. In a table whose members run across the sheet, a column is a row.
"""

import re
from collections import Counter
from collections.abc import Iterator, Mapping
from functools import cached_property

from rcxl.core.errors import InputError
from rcxl.files.grid import Grid, Position, Range, range_of
from rcxl.schedules.schedule import FieldColumn, Schedule

_PLACE = re.compile(r"(.+)!([A-Z]{1,3}\d+)", re.S)


def cell_of(column: FieldColumn, row: int) -> tuple[str, Position] | None:
    """The sheet and the position; None for a value that is in no cell, such as one of --set."""
    found = _PLACE.fullmatch((column.home or column.place)(row))
    return (found[1], range_of(found[2])[:2]) if found else None


def is_typed(column: FieldColumn, row: int) -> bool:
    """As against given by --set for a cell that is blank."""
    return column.home is None or column.home(row) == column.place(row)


def pieces_of(column: FieldColumn) -> list[FieldColumn]:
    return [piece for _, piece in column.pieces] or [column]


def columns_of(schedule: Schedule) -> Iterator[FieldColumn]:
    """Those that were read, with bars in their pieces."""
    for column in schedule.columns.values():
        yield from pieces_of(column)


class Outline:
    """A `line` is what a member or a header takes up, and a `slot` what a column does."""

    def __init__(self, schedule: Schedule, grids: Mapping[str, Grid]) -> None:
        self.columns = [*columns_of(schedule), *schedule.unused]
        first = {column.header: cell for column in self.columns if (cell := cell_of(column, 0))}
        if len(first) < 2:
            raise InputError(f"{schedule.sheet} has no table to add a column to")
        self.sheet = next(iter(first.values()))[0]
        rows, cols = (len({position[axis] for _, position in first.values()}) for axis in (0, 1))
        self.across = rows > cols
        self._grid = grids[self.sheet]
        self._cells = self._grid.cells.T if self.across else self._grid.cells
        self._first = {header: self.turned(position) for header, (_, position) in first.items()}
        self._size = len(schedule.marks)

    def turned(self, pair: Position) -> Position:
        """A line and a slot from a row and a column, or the reverse."""
        return (pair[1], pair[0]) if self.across else pair

    def line_of(self, row: int) -> int:
        """The one that most of the row's cells are on: members may share a cell."""
        lines = Counter(self.turned(cell[1])[0] for column in self.columns if (cell := cell_of(column, row)))
        return max(lines, key=lambda line: (lines[line], line))

    @cached_property
    def _member_lines(self) -> set[int]:
        return set(map(self.line_of, range(self._size)))

    @property
    def is_blocked(self) -> bool:
        """Whether a line has several members, as where each story is a block of rows."""
        return len(self._member_lines) < self._size

    @cached_property
    def header_lines(self) -> list[int]:
        found = set()
        for header, (start, slot) in self._first.items():
            above = range(min(start, len(self._cells)) - 1, -1, -1) if slot < self._cells.shape[1] else ()
            texts = ((line, " ".join(self._grid.text(*self.turned((line, slot))).split())) for line in above)
            found.add(next((line for line, text in texts if text == header), -1))
        if found == {-1}:
            raise InputError(f"{self.sheet} has no row of headers to add one to")
        return sorted(found - {-1})

    @cached_property
    def lines(self) -> range:
        """From the top of the header to the last member."""
        return range(self.header_lines[0], max(self._member_lines) + 1)

    @cached_property
    def end(self) -> int:
        """The first empty slot beyond the table's own."""
        slot = max(slot for _, slot in self._first.values()) + 1
        while not self.is_empty(slot):
            slot += 1
        return slot

    def is_empty(self, slot: int) -> bool:
        lines = self._cells[self.lines.start : self.lines.stop, slot : slot + 1]
        return all(cell is None for cell in lines.ravel().tolist())

    def block(self, slot: int) -> Range:
        return (*self.turned((self.lines[0], slot)), *self.turned((self.lines[-1], slot)))
