"""An argument that takes a whole range: test results, the points of a curve, load cases."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

import numpy as np

from rcxl.core.calc import Trace
from rcxl.core.editions import Edition
from rcxl.core.errors import InputError
from rcxl.core.plurals import plural
from rcxl.inputs import ranges
from rcxl.inputs.params import REQUIRED, Param, Quantity, complaint, is_blank


@dataclass(frozen=True)
class Rows:
    """A range as it was read: without its blank rows, and with None for a blank cell that has no default."""

    header: tuple[str, ...]
    """The words above the columns; empty if the range has none."""
    rows: tuple[tuple[Any, ...], ...]

    def column(self, place: int) -> list[Any]:
        return [row[place] for row in self.rows]


class Table(Param):
    """A range with a column for each of `columns`, then any number that `more` reads.

    A first row of words is a header. A table of one column may lie along a row.
    """

    whole = True

    def __init__(
        self, name: str, help: str, columns: Sequence[Param], default: Any = REQUIRED, *, more: Param | None = None
    ) -> None:
        super().__init__(name, help, default)
        self.columns, self.more = tuple(columns), more

    def wanted(self, edition: Edition) -> str:
        names = [column.name for column in self.columns]
        if len(names) == 1 and self.more is None:
            return f"one row or one column, with a {names[0]} in each cell"
        return f"a range with the columns {', '.join(names)}{', …' if self.more else ''}"

    def parse(self, value: Any, edition: Edition, unit: Any) -> Rows | None:
        grid, unit = self._grid(value)
        lines = [(n, row) for n, row in enumerate(grid, 1) if not all(map(is_blank, row))]
        header: tuple[str, ...] = ()
        if lines:
            readers = self._readers(len(lines[0][1]), edition)
            if _is_header(readers, lines[0][1], edition):
                header = tuple("" if is_blank(cell) else str(cell).strip() for cell in lines.pop(0)[1])
        if lines:
            return Rows(header, tuple(_read_row(readers, n, row, edition, unit) for n, row in lines))
        if self.required:
            raise InputError(f"is empty. Give {self.wanted(edition)}")
        return None

    def _grid(self, value: Any) -> tuple[list[list[Any]], Any]:
        single = not isinstance(value, list | tuple | range) and not getattr(value, "ndim", 0)
        cells, unit = ranges.as_cells([value] if single else value)
        if cells.ndim > 2:
            raise InputError("has more than two dimensions. Give a rectangular range")
        cells = np.atleast_2d(cells)
        if len(self.columns) == 1 and self.more is None and len(cells) == 1:
            cells = cells.T
        return [[None if isinstance(c, float) and c != c else c for c in row] for row in cells.tolist()], unit

    def _readers(self, width: int, edition: Edition) -> list[Param]:
        extra = width - len(self.columns)
        if extra < 0 or (extra > 0 and self.more is None):
            raise InputError(f"has {width} {plural('column', width)}. Give {self.wanted(edition)}")
        return [*self.columns, *([self.more] * extra if self.more else [])]

    def trace(self, calc: Trace, value: Rows) -> Rows:
        calc.input(self.name, f"{len(value.rows)} rows", self.help)
        return value


def _is_header(readers: Sequence[Param], row: Sequence[Any], edition: Edition) -> bool:
    """Whether there are words, and nothing else, where the numbers go. A row with a valid name is data."""
    for reader, cell in zip(readers, row, strict=False):
        with suppress(InputError):
            if reader.discrete and not is_blank(cell) and reader.read(cell, edition):
                return False
    cells = [cell for reader, cell in zip(readers, row, strict=False) if not is_blank(cell) and not reader.discrete]
    words = all(isinstance(cell, str) and cell.strip()[0].isalpha() for cell in cells)
    return bool(cells) and words and all(is_blank(cell) or isinstance(cell, str) for cell in row)


def _read_row(
    readers: Sequence[Param], number: int, row: Sequence[Any], edition: Edition, unit: Any
) -> tuple[Any, ...]:
    values = []
    for place, reader in enumerate(readers):
        cell = row[place] if place < len(row) else None
        try:
            values.append(reader.read(cell, edition, unit if isinstance(reader, Quantity) else ""))
        except InputError as error:
            where = f"row {number}" + (f", column {place + 1}" if len(row) > 1 else "")
            raise InputError(f"is bad in {where}: {complaint(reader.name, cell, error)}") from None
    return tuple(values)
