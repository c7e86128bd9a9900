"""Finds the tables of a sheet, wherever they start and however their headers are stacked."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise
from typing import Any

import numpy as np

from rcxl.core.arrays import Array
from rcxl.core.errors import InputError
from rcxl.files.grid import Grid, address, column_letters
from rcxl.inputs import units
from rcxl.schedules.reading.cells import looks_like_data, narrowed
from rcxl.schedules.reading.finding import dittos
from rcxl.schedules.reading.headers import Header, parse_header, unit_in
from rcxl.schedules.reading.meaning.roles import is_mark
from rcxl.schedules.reading.table import Source, Table

Known = Callable[[str], bool]
"""Whether a cell reads as a header."""

_STACK = 2  # rows of headings above a header, and rows of names and units beneath it
_TITLE_ROWS = 30
_LONGEST_HEADER = 80
_STATES_A_VALUE = re.compile(r'(?i)= ?\d|\d ?(?:"|(?:in|[cm]m|[pk]s[if]|[mk]pa|kgf?)\b)|\bgr(?:ade|ado|\.)? ?\d')
_LIKE_A_MARK = re.compile(r"[A-Z]+[-_.]?\d+[A-Za-z]?")


@dataclass(frozen=True)
class _Strip:
    """Some neighbouring columns of a sheet, from top to bottom."""

    grid: Grid
    filled: Array
    columns: range
    known: Known
    spreads: bool = True
    """A heading may cover the columns beside it, with no merged cells to show that."""

    def cells(self, row: int) -> dict[int, Any]:
        inside = np.flatnonzero(self.filled[row, self.columns.start : self.columns.stop]) + self.columns.start
        return {col: self.grid.cells[row, col] for col in inside.tolist()}

    def names(self, row: int) -> set[str]:
        texts = (cell for cell in self.cells(row).values() if isinstance(cell, str))
        return {text for text in texts if len(text) <= _LONGEST_HEADER and self.known(text)}

    def data_count(self, row: int) -> int:
        cells = self.cells(row).values()
        return sum(looks_like_data(cell) and not (isinstance(cell, str) and self.known(cell)) for cell in cells)

    @cached_property
    def used(self) -> Array:
        return np.asarray(self.filled[:, self.columns.start : self.columns.stop].any(axis=1))

    @cached_property
    def anchors(self) -> list[int]:
        """The rows that hold headers."""
        found: list[int] = []
        for row in self._wordy_rows().tolist():
            if (data := self.data_count(row)) > 1:
                continue
            names = self.names(row)
            marked = any(map(is_mark, names))
            if found:
                small = len(names) == 2 and marked and not self.used[row - 1]
            else:
                small = len(names) == 2 or (marked and len(self.columns) == 1)
            if len(names) >= 3 + 2 * data or (small and not data):
                found.append(row)
        return found

    def _wordy_rows(self) -> Array:
        """The rows with text and at most one number, found by column."""
        numbers = np.zeros(len(self.used), int)
        for col in self.columns:
            rows = np.flatnonzero(self.used & (numbers < 2))
            cells = self.grid.cells[rows, col].tolist()
            is_data = {
                cell: looks_like_data(cell) and not self.known(str(cell))
                for cell in {cell for cell in cells if isinstance(cell, str)}
            }
            numbers[rows] += np.fromiter((type(c) is float or is_data.get(c, False) for c in cells), bool, len(cells))
        return np.flatnonzero(self.used & (numbers < 2))


def find_tables(grid: Grid, known: Known, *, spreads: bool = True) -> list[Table]:
    """Every table of a sheet: one below another, or side by side with an empty column between."""
    if not grid.cells.size:
        return []
    whole = _Strip(grid, np.not_equal(grid.cells, None), range(grid.cells.shape[1]), known, spreads)  # type: ignore[call-overload]
    return [table for strip in _side_by_side(whole) for table in _stacked(strip)]


def _side_by_side(whole: _Strip) -> list[_Strip]:
    edges = np.flatnonzero(np.diff(whole.filled.any(axis=0), prepend=False, append=False)).tolist()
    runs = [replace(whole, columns=range(a, b)) for a, b in zip(edges[::2], edges[1::2], strict=True)]
    if len(runs) < 2:
        return runs
    starts = [
        run.columns.start
        for run in runs
        if any(len(names) >= 3 and any(map(is_mark, names)) for names in map(run.names, run.anchors))
    ]
    return [replace(whole, columns=range(a, b)) for a, b in pairwise([edges[0], *starts[1:], edges[-1]])]


def _stacked(strip: _Strip) -> Iterator[Table]:
    bands: list[tuple[int, range]] = []
    for anchor in strip.anchors:
        floor = bands[-1][1].stop if bands else 0
        if anchor >= floor:
            bands.append((anchor, _band(strip, anchor, floor)))
    ends = [band.start for _, band in bands[1:]] + [len(strip.used)]
    for number, ((anchor, band), end) in enumerate(zip(bands, ends, strict=False)):
        rows = np.flatnonzero(strip.used[band.stop : end]) + band.stop
        above = np.flatnonzero(strip.used[: band.start])[-(1 if number else _TITLE_ROWS) :].tolist()
        title = "\n".join(
            " ".join(strip.grid.text(row, col) for col in strip.cells(row))
            for row in above
            if not number or len(strip.cells(row)) == 1
        )
        # A note right above the header is taken for a heading too.
        headings = (cell for row in range(band.start, anchor) for cell in strip.cells(row).values())
        title = "\n".join([*filter(_STATES_A_VALUE.search, headings), title])
        sources = _sources(strip, anchor, band, rows)
        yield Table(strip.grid.name, rows + 1, sources, title, anchor + 1, strip.grid.decimal)


def _band(strip: _Strip, anchor: int, floor: int) -> range:
    """The rows of one header: headings above its anchor, and further names and units beneath."""
    first = last = anchor
    while first > max(floor, anchor - _STACK) and _is_headings(strip, first - 1, anchor):
        first -= 1
    for row in (np.flatnonzero(strip.used[anchor + 1 : anchor + 5]) + anchor + 1).tolist()[: _STACK + 1]:
        if not (_is_units(strip, row) or (row == last + 1 and _is_names(strip, row, anchor))):
            break
        last = row
    return range(first, last + 1)


def _is_headings(strip: _Strip, row: int, anchor: int) -> bool:
    """As against a title, which is one cell at the left."""
    cells = strip.cells(row)
    beyond_left = any(col > min(strip.cells(anchor)) for col in cells)
    texts = all(isinstance(cell, str) and not cell.endswith(":") for cell in cells.values())
    return beyond_left and texts and not strip.data_count(row) and not _has_mark(strip, row)


def _has_mark(strip: _Strip, row: int) -> bool:
    cells = strip.cells(row).values()
    return any(isinstance(c, str) and _LIKE_A_MARK.fullmatch(c) and not strip.known(c) for c in cells)


def _is_names(strip: _Strip, row: int, anchor: int) -> bool:
    cells = strip.cells(row)
    if len(cells) < 2 or strip.data_count(row) or not all(isinstance(cell, str) for cell in cells.values()):
        return False
    marks = [col for col, cell in strip.cells(anchor).items() if isinstance(cell, str) and is_mark(cell)]
    unmarked = cells.keys().isdisjoint(marks) if marks else not _has_mark(strip, row)
    return unmarked or (len(strip.names(row)) >= 3 and any(map(is_mark, strip.names(row))))


def _is_units(strip: _Strip, row: int) -> bool:
    cells = list(strip.cells(row).values())
    if not all(isinstance(cell, str) for cell in cells):
        return False
    others = [cell for cell in cells if unit_in(cell) is None]
    foreign = (looks_like_data(cell) or strip.known(cell) or _LIKE_A_MARK.fullmatch(cell) for cell in others)
    stated = any(map(unit_in, cells))
    wordless = not any(letter.isalnum() for cell in others for letter in cell)
    return 2 * len(others) <= len(cells) > 0 and not any(foreign) and (stated or wordless)


def _sources(strip: _Strip, anchor: int, band: range, rows: Array) -> list[Source]:
    grid = strip.grid
    unit_rows = [row for row in band if row > anchor and _is_units(strip, row)]
    name_rows = [row for row in band if row not in unit_rows]
    headings = {row: _spread(strip, row, name_rows) for row in name_rows}
    sources, filled = [], strip.filled[rows, strip.columns.start : strip.columns.stop]
    for col in strip.columns:
        stack = [headings[row][col] for row in name_rows if col in headings[row]]
        stated = [grid.text(row, col) for row in unit_rows if strip.filled[row, col]]
        if len(stack) > 1 and _is_unit_of(strip, *stack[-2:]):
            stated.append(stack.pop())
        if not stack and not strip.filled[rows, col].any():
            continue
        own = parse_header(stack[-1]) if stack else Header("")
        above = [parse_header(text) for text in (stack[:-1] if stack else _merged_over(grid, col, name_rows))]
        sources.append(
            Source(
                col,
                " ".join(stack[-1].split()) if stack else "",
                own.name,
                _one_unit(own.unit, stated, f"{grid.name}!{address(anchor, col)}"),
                dittos.repeated(narrowed(_unmerged(grid, col, rows)), filled),
                column_letters(col),
                " ".join(heading.name for heading in above),
                next((heading.unit for heading in reversed(above) if heading.unit), ""),
                None if grid.spellings is None else grid.spellings[rows, col],
            )
        )
    return sources


def _is_unit_of(strip: _Strip, above: str, text: str) -> bool:
    """CM is a dead load too, but not beneath the name of a size."""
    return len(text) > 1 and bool(unit_in(text)) and (not strip.known(text) or (text == "CM" and strip.known(above)))


def _spread(strip: _Strip, row: int, name_rows: list[int]) -> dict[int, str]:
    """A header row's text over each column. A heading covers its merged range or, in a row with no
    merged cells, the named columns up to the next heading."""
    texts = {col: strip.grid.text(row, col) for col in strip.cells(row)}
    merges = [(left, right) for top, left, _, right in strip.grid.merged if top == row and right > left]
    named = {col for lower in name_rows if lower > row for col in strip.cells(lower)}
    for col in sorted(named - set(texts)):
        if merges or not strip.spreads:
            start = next((left for left, right in merges if left < col <= right), -1)
        else:
            start = col - 1 if col - 1 in named else -1
        if start in texts:
            texts[col] = texts[start]
    return texts


def _merged_over(grid: Grid, col: int, name_rows: list[int]) -> list[str]:
    """The headers of other columns that are merged across this one."""
    return [grid.text(top, left) for top, left, _, right in grid.merged if top in name_rows and left < col <= right]


def _one_unit(own: str, beneath: list[str], place: str) -> str:
    found = (unit_in(text) for text in beneath)
    stated = [own, *(text if unit is None else unit for text, unit in zip(beneath, found, strict=True))]
    stated = list(filter(None, stated))
    for other in stated[1:]:
        known = units.expression(stated[0]) and units.expression(other)
        if known and other != stated[0] and abs((units.factor(other, stated[0]) or 0) - 1) > 1e-9:
            raise InputError(f'{place} has two units, "{stated[0]}" and "{other}". Delete the wrong one.')
    return stated[0] if stated else ""


def _unmerged(grid: Grid, col: int, rows: Array) -> Array:
    """A column's cells, with each merged range's value in every row of it."""
    cells = grid.cells[rows, col]
    for top, left, bottom, _ in grid.merged:
        if left == col and bottom > top and len(rows) and rows[0] <= top <= rows[-1]:
            cells[np.searchsorted(rows, top) : np.searchsorted(rows, bottom, "right")] = grid.cells[top, col]
    return cells
