"""Finds the formulas whose stored results no longer hold once some cells have changed."""

import html
import re
from bisect import bisect_left, insort
from collections.abc import Iterable, Iterator, Mapping
from typing import Any, NamedTuple

from rcxl.files.grid import Position, Range, column_number, range_of
from rcxl.files.patch.elements import descendants, text_in
from rcxl.files.patch.package import Package
from rcxl.files.patch.sheet import Formula
from rcxl.files.read import limits
from rcxl.files.read.xlsx_parts import unescape

_COLUMN, _ROW = r"\$?[A-Z]{1,3}", r"\$?\d+"
_TERM = re.compile(
    rf""""[^"]*"
    | (?:(?P<sheet>'(?:[^']|'')+'|(?:\[\d+\])?[\w.]+(?::[\w.]+)?)!)?
      (?: (?P<area>{_COLUMN}{_ROW}(?::{_COLUMN}{_ROW})?|{_COLUMN}:{_COLUMN}|{_ROW}:{_ROW})(?![\w.(\[])
        | (?P<name>[\w.\\?]+)(?P<columns>\[(?:'.|[^\[\]']|\[(?:'.|[^\[\]'])*\])*\])? )""",
    re.X | re.I,
)
_CORNER = re.compile(r"(\$?)([A-Z]*)(\$?)(\d*)", re.I)
_TABLE_COLUMN = re.compile(r"\[((?:'.|[^\[\]'])*)\]")
_CHART_SERIES = re.compile(r"<(?:\w+:)?f(?:\s[^>]*)?>([^<]*)")
_COMPUTED_ADDRESS = ("indirect", "offset")
_ANY_SHEET = ""

Area = tuple[str, Range]
"""A sheet's name in lower case, and cells of it."""


class Dependents(NamedTuple):
    stale: list[tuple[str, Formula]]
    """Each with its sheet."""
    unknown: list[tuple[str, Formula]]
    """Those that work out which cells they read, or are data tables."""
    charts: bool
    """Whether a chart shows a changed cell."""


def dependents(package: Package, changed: Mapping[str, Iterable[Position]]) -> Dependents:
    """`changed` has the cells of each sheet. A formula that only may depend on one is taken to."""
    book, dirty = _Book(package), _Cells()
    for sheet, positions in changed.items():
        for position in positions:
            dirty.add(sheet, (*position, *position))
    waiting = [
        (name, formula, list(book.areas(formula.text, name, formula)))
        for name, sheet in package.sheets_with_formulas().items()
        for formula in sheet.formulas
    ]
    stale: list[tuple[str, Formula]] = []
    while True:
        sound = []
        for name, formula, areas in waiting:
            if any(map(dirty.meets, areas)):
                stale.append((name, formula))
                dirty.add(name, formula.fills)
            else:
                sound.append((name, formula, areas))
        if len(sound) == len(waiting):
            break
        waiting = sound[::-1]  # so that a chain of formulas takes few rounds, whichever way it runs
    unknown = [(name, formula) for name, formula, areas in waiting if None in areas or not formula.text]
    charts = (content.decode(errors="replace") for part, content in package.parts.items() if "/charts/" in part)
    series = (html.unescape(text) for chart in charts for text in _CHART_SERIES.findall(chart))
    shown = (area for text in series for area in book.areas(text, _ANY_SHEET, None))
    return Dependents(sorted(stale, key=_order), sorted(unknown, key=_order), any(map(dirty.meets, shown)))


def _order(found: tuple[str, Formula]) -> tuple[str, Position]:
    return found[0], found[1].position


class _Cells:
    """A growing set of cells: for each sheet and column, the rows in order."""

    def __init__(self) -> None:
        self._rows: dict[str, dict[int, list[int]]] = {}

    def add(self, sheet: str, block: Range) -> None:
        columns = self._rows.setdefault(sheet.lower(), {})
        for col in range(block[1], block[3] + 1):
            for row in range(block[0], block[2] + 1):
                insort(columns.setdefault(col, []), row)

    def meets(self, area: Area | None) -> bool:
        if area is None:
            return False
        sheet, (top, left, bottom, right) = area
        return any(
            left <= col <= right and bisect_left(rows, top) < bisect_left(rows, bottom + 1)
            for columns in (self._rows.values() if sheet == _ANY_SHEET else [self._rows.get(sheet, {})])
            for col, rows in columns.items()
        )


class _Book:
    """What the names in a workbook's formulas stand for."""

    def __init__(self, package: Package) -> None:
        self._names: dict[str, list[str]] = {}
        for defined in descendants(package.book, "definedName"):
            self._names.setdefault(defined.getAttribute("name").lower(), []).append(text_in(defined))
        self._tables = {
            table.getAttribute("displayName").lower(): (sheet.lower(), table)
            for sheet in package.sheet_parts
            for table in package.tables(sheet)
        }

    def areas(
        self, text: str, sheet: str, formula: Formula | None, within: tuple[str, ...] = ()
    ) -> Iterator[Area | None]:
        """What a formula reads, with None for cells that its text does not show. A name's text has no `formula`."""
        for term in _TERM.finditer(text):
            name, on = (term["name"] or "").lower(), (term["sheet"] or sheet).lower()
            on = on[1:-1].replace("''", "'") if on.startswith("'") else on
            if term["area"]:
                yield _ANY_SHEET if ":" in on else on, _block(term["area"], formula)
            elif name in self._tables:
                on, table = self._tables[name]
                yield on, _table_block(table, term["columns"] or "", formula)
            elif name in self._names and name not in within:
                for meaning in self._names[name]:
                    yield from self.areas(meaning, sheet, None, (*within, name))
            elif name in _COMPUTED_ADDRESS:
                yield None


def _block(area: str, formula: Formula | None) -> Range:
    """A reference with no $ moves with a shared formula. In a name it may be to any row, or any column."""
    rows, cols = [], []
    for corner in area.split(":"):
        found = _CORNER.fullmatch(corner)
        assert found
        fixed_column, letters, fixed_row, digits = found.groups()
        down, across = (formula.position[axis] - formula.origin[axis] if formula else 0 for axis in (0, 1))
        if not letters:
            fixed_row = fixed_column
        if digits and (fixed_row or formula):
            rows.append(int(digits) - 1 + (0 if fixed_row else down))
        else:
            rows += [0, limits.MAX_ROWS]
        if letters and (fixed_column or formula):
            cols.append(column_number(letters) + (0 if fixed_column else across))
        else:
            cols += [0, limits.MAX_COLUMNS]
    return min(rows), min(cols), max(rows), max(cols)


def _table_block(table: Any, columns: str, formula: Formula | None) -> Range:
    """The cells of a reference such as Beams[[#This Row],[b]:[h]]."""
    top, left, bottom, right = range_of(table.getAttribute("ref"))
    named = {re.sub("'(.)", r"\1", name).strip().lower() for name in _TABLE_COLUMN.findall(columns)}
    headers = (unescape(one.getAttribute("name"), entities=False) for one in descendants(table, "tableColumn"))
    cols = [col for col, header in enumerate(headers, left) if header.strip().lower() in named] or [left, right]
    if formula and "#this row" in named:
        top = bottom = formula.position[0]
    return top, min(cols), bottom, max(cols)
