"""The tables of an analysis export: ETABS's and SAP2000's with their titles, and STAAD's without."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from rcxl.core.arrays import Array
from rcxl.core.editions import Edition
from rcxl.core.errors import InputError
from rcxl.core.kinds import Kind
from rcxl.files.grid import BadCell, Grid, address
from rcxl.inputs import units
from rcxl.inputs.params import Quantity, squeeze
from rcxl.inputs.ranges import distinct, read_column
from rcxl.schedules.reading.cells import cleaned, narrowed, text_of
from rcxl.schedules.reading.headers import parse_header, unit_in

_HEADER_ROWS = 30
_FIRST_COLUMNS = {"story", "storey", "frame", "joint", "node", "beam", "column", "label", "uniquename"}
_CASE_COLUMNS = ("outputcase", "loadcasecombo", "loadcase", "combo", "lc", "loadcombination", "load", "case")
_SIGN = re.compile(r"\(?([-+−])(?:ve)?\)? *(?=[A-Za-z])")
_TONNES = re.compile(r"(?i)\bmton")


@dataclass(frozen=True)
class ExportTable:
    grid: Grid
    title: str
    """Without its case and punctuation; "" if it has none."""
    header_row: int
    rows: Array
    columns: dict[str, int]
    """By name, without its case and punctuation."""
    units: dict[str, str]

    @property
    def name(self) -> str:
        return self.grid.name

    @property
    def caption(self) -> str:
        """Its title as it is written, since a sheet's name is cut short; or else that name."""
        return self.grid.text(self.header_row - 1, 0)[6:].strip(' "') if self.title else self.name

    @property
    def is_beam_envelope(self) -> bool:
        return self.title.startswith(("concretebeamflexureenvelope", "concretebeamshearenvelope"))

    @property
    def case_column(self) -> str | None:
        return self.first(*_CASE_COLUMNS)

    def first(self, *names: str) -> str | None:
        return next((name for name in names if name in self.columns), None)

    def heading(self, name: str) -> str:
        """The text above a column's header."""
        return self.grid.text(self.header_row - 1, self.columns[name]) if self.header_row else ""

    def labels(self, *names: str) -> tuple[list[str], Array]:
        """The distinct texts of the first of these columns that there is, and each row's place among them."""
        name = self.first(*names)
        if name is None:
            return [""], np.zeros(len(self.rows), np.intp)
        col, spellings = self.columns[name], self.grid.spellings
        cells = self.grid.cells[self.rows, col]
        values, index = distinct(cells)
        if spellings is not None and any(isinstance(value, float) for value in values):
            values, index = distinct(spellings[self.rows, col].astype(object))
        texts, merged = distinct(np.array([text_of(value) for value in values], object))
        return texts, merged[index]

    def texts(self, *names: str) -> Array:
        texts, index = self.labels(*names)
        return np.array(texts, object)[index]

    def numbers(self, name: str, kind: Kind, edition: Edition, *, blanks: bool = False) -> Array:
        """A column in the edition's shown units. Only its own row of units is trusted."""
        col = self.columns[name]
        header, unit = self.grid.text(self.header_row, col), self.units[name]
        cells = narrowed(self.grid.cells[self.rows, col])
        if not unit:
            raise InputError(
                f'{self.name}!{address(self.header_row, col)}: "{header}" has no unit. '
                "Type the one that it was exported in beneath the header."
            )
        param = Quantity(header, "", kind, (-1e15, 1e15))
        read = read_column(param.but(default=None) if blanks else param, cleaned(cells), edition, unit)
        if read.errors:
            row, problem = min(read.errors.items())
            problem = problem.partition(". Give a number")[0]
            raise InputError(f"{self.name}!{address(self.rows[row], col)}: {problem}. Mend it, or export it again.")
        return edition.show(read.values, kind)

    def unit(self, name: str) -> str:
        return self.units.get(name, "")


def export_tables(grid: Grid) -> Iterator[ExportTable]:
    """A text file may hold several, each under its own "TABLE:" line."""
    if not grid.cells.size:
        return
    values, index = distinct(grid.cells[:, 0])
    titles = [i for i, value in enumerate(values) if isinstance(value, str) and value.upper().startswith("TABLE:")]
    starts = np.flatnonzero(np.isin(index, titles)).tolist()
    for start, end in pairwise([*starts, len(index)]):
        if start + 1 < end:
            yield _table(grid, squeeze(grid.text(start, 0)[6:]), start + 1, end)
    for row in () if starts else range(min(_HEADER_ROWS, len(index))):
        names = set(_names(grid, row))
        if names & _FIRST_COLUMNS and names & set(_CASE_COLUMNS):
            yield _table(grid, "", row, len(index))
            return


def _names(grid: Grid, row: int) -> list[str]:
    return [squeeze(_header(cell)[0]) if isinstance(cell, str) else "" for cell in grid.cells[row].tolist()]


def _header(text: str) -> tuple[str, str]:
    if sign := _SIGN.match(text):  # all that tells -ve Moment from +ve Moment
        text = f"{'pos' if sign[1] == '+' else 'neg'} {text[sign.end() :]}"
    return parse_header(_TONNES.sub("tonf", text))


def _table(grid: Grid, title: str, header_row: int, end: int) -> ExportTable:
    columns: dict[str, int] = {}
    for col, name in enumerate(_names(grid, header_row)):
        if name:
            columns.setdefault(name, col)
    stated = {name: _header(grid.text(header_row, col))[1] for name, col in columns.items()}
    first = header_row + 1
    if first < end and _is_units(grid.cells[first]):
        for name, col in columns.items():
            text = _TONNES.sub("tonf", grid.text(first, col))
            unit = unit_in(text)
            stated[name] = stated[name] or (units.plain(text) if unit is None else unit)
        first += 1
    used = np.zeros(end - first, bool)
    for col in columns.values():
        rows = np.flatnonzero(~used)
        used[rows] = np.not_equal(grid.cells[first + rows, col], None)  # type: ignore[call-overload]
    return ExportTable(grid, title, header_row, np.flatnonzero(used) + first, columns, stated)


def _is_units(cells: Array) -> bool:
    values = [cell for cell in cells.tolist() if cell is not None]
    if any(isinstance(cell, float | BadCell) for cell in values):
        return False
    return 2 * sum(unit_in(_TONNES.sub("tonf", str(cell))) is not None for cell in values) >= len(values)
