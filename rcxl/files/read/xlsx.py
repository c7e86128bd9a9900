"""Read .xlsx and .xlsm worksheets, a megabyte of XML at a time.

openpyxl is too slow for large exports. calamine is fast, but gives error cells and uncalculated formulas
as blanks, and allocates a sheet's whole extent before it can be checked. Here one regular expression
splits the XML into cells, which are then converted kind by kind.
"""

import re
from collections.abc import Iterable
from datetime import datetime
from enum import IntEnum
from functools import cache, partial
from typing import Any
from zipfile import ZipFile

import numpy as np
from numpy.typing import NDArray

from rcxl.files.grid import Grid, Range, address, error_cell, range_of, uncalculated_cell
from rcxl.files.read import limits
from rcxl.files.read.dates import from_serial
from rcxl.files.read.xlsx_parts import Book, SheetEntry, pieces, plain_text, read_book, rich_text, unescape

# Address, other attributes, formula, and then either a simple value or whatever else the cell holds.
_CELL = re.compile(
    r'<c r="([A-Z]{1,3}+[1-9][0-9]{0,6}+)"([^>]*+)>(?<!/>)'
    r"(|\s*<f\b[^>]*(?:(?<=/)>|>[^<]*</f\s*>))"
    r"(?:<(?:v|is><t)>([^<]++)</(?:v|t></is)></c>|(?!\s*<f\b)(.*?)</c\s*>)",
    re.S,
)
# Any cell but an empty one with its address first.
_MISSED = re.compile(r'<c(?! r="[A-Z]+\d+"[^>]*/>)[\s>/]')
_ROW_OR_CELL = re.compile(r"<(row|c)(?=[\s>/])([^>]*)>")
_ATTRIBUTE = re.compile(r"""([\w:]+)\s*=\s*["']([^"']*)["']""")
_VALUE = re.compile(r"<v(?:\s[^>]*)?(?:/>|>([^<]*))")
_MERGED = re.compile(r"""<mergeCell\s[^>]*?ref\s*=\s*["']([^"']+)""")
_END = re.compile(r"</worksheet\s*>|<worksheet[^>]*/>")

Objects = NDArray[np.object_]


class _Kind(IntEnum):
    NUMBER = 0
    SERIAL = 1
    SHARED = 2
    TEXT = 3
    BOOLEAN = 4
    ERROR = 5
    ISO_DATE = 6


_KINDS = {
    "n": _Kind.NUMBER,
    "s": _Kind.SHARED,
    "str": _Kind.TEXT,
    "inlineStr": _Kind.TEXT,
    "b": _Kind.BOOLEAN,
    "e": _Kind.ERROR,
    "d": _Kind.ISO_DATE,
}


def read_xlsx(archive: ZipFile) -> list[Grid]:
    """The worksheets of a workbook, in its own order."""
    book = read_book(archive)
    _refuse_too_many_cells(archive, [entry.part for entry in book.sheets])
    grids: list[Grid] = []
    room = limits.MAX_CELLS
    for entry in book.sheets:
        grids.append(_Sheet(book, entry, room).read(archive))
        room -= grids[-1].cells.size
    return grids


def _refuse_too_many_cells(archive: ZipFile, parts: list[str]) -> None:
    """Counting the cells takes seconds and no memory, where reading up to the limit would take minutes."""
    if sum(archive.getinfo(part).file_size for part in parts) <= len("<c><v>1</v></c>") * limits.MAX_CELLS:
        return
    count = 0
    for part in parts:
        with archive.open(part) as stream:
            while block := stream.read(limits.MB):
                count += block.count(b"</c>")
                if count > limits.MAX_CELLS:
                    raise limits.too_large("the file has more cells than", limits.MAX_CELLS, "cells")


class _Sheet:
    """One worksheet as it is read."""

    def __init__(self, book: Book, entry: SheetEntry, room: int) -> None:
        self.book, self.entry, self.room = book, entry, room
        self.kind = cache(self._kind)
        self.blocks: list[tuple[NDArray[np.int32], NDArray[np.int32], Objects]] = []
        self.height = self.width = self.count = 0
        self.row = self.col = -1
        # Some writers store 0 for every formula and ask for a recalculation. Such zeros are no results,
        # and are known by there being no other result on the sheet.
        self.only_zeros = book.awaits_calculation
        self.zeros: list[tuple[int, int, str]] = []
        self.uncalculated_arrays: list[tuple[Range, str]] = []

    def read(self, archive: ZipFile) -> Grid:
        merged: list[Range] = []
        piece = ""
        for piece in pieces(archive, self.entry.part, "row"):
            fields = _split(piece) or _split(self._addressed(piece))
            if fields is None:
                raise ValueError("a cell is malformed")
            if fields[0]:
                self._add(*fields)
            merged += map(range_of, _MERGED.findall(piece))
        if not _END.search(piece):
            raise ValueError("the sheet is cut short")
        cells = np.empty((self.height, self.width), dtype=object)
        for rows, cols, values in self.blocks:
            cells[rows, cols] = values
        self.blocks.clear()
        if self.only_zeros:
            for row, col, formula in self.zeros:
                cells[row, col] = _uncalculated(formula)
        for (r0, c0, r1, c1), formula in self.uncalculated_arrays:
            cells[r0 : r1 + 1, c0 : c1 + 1] = _uncalculated(formula)
        return Grid(self.entry.name, cells, tuple(merged), self.entry.hidden)

    def _addressed(self, xml: str) -> str:
        """Put each cell's address first. The format lets it stand anywhere, or follow from the order."""

        def rewrite(tag: re.Match[str]) -> str:
            attributes = dict(_ATTRIBUTE.findall(tag[2]))
            given = attributes.pop("r", None)
            if tag[1] == "row":
                self.row, self.col = int(given) - 1 if given else self.row + 1, -1
                return tag[0]
            self.row, self.col = range_of(given)[:2] if given else (self.row, self.col + 1)
            rest = "".join(f' {name}="{value}"' for name, value in attributes.items())
            end = "/>" if tag[2].endswith("/") else ">"
            return f'<c r="{address(self.row, self.col)}"{rest}{end}'

        return _ROW_OR_CELL.sub(rewrite, xml)

    def _add(
        self, addresses: list[str], attributes: list[str], formulas: list[str], stored: list[str], other: list[str]
    ) -> None:
        rows, cols = _positions(addresses)
        kinds = np.frombuffer(bytes(map(self.kind, attributes)), np.uint8)
        raw, values = _objects(stored), np.empty(len(rows), dtype=object)
        simple = np.ones(len(rows), dtype=bool) if all(stored) else raw.astype(bool)
        for i in np.flatnonzero(~simple).tolist():
            values[i] = self._irregular(kinds[i], formulas[i], other[i])
        for kind in np.flatnonzero(np.bincount(kinds[simple])).tolist():
            chosen = simple & (kinds == kind)
            values[chosen] = self._convert(kind, raw[chosen].tolist())
        if self.only_zeros and any(formulas):
            results = [i for i in np.flatnonzero(simple).tolist() if formulas[i]]
            self.only_zeros = all(stored[i] == "0" for i in results)
            self.zeros += [(rows[i], cols[i], formulas[i]) for i in results]
        filled = np.not_equal(values, np.array(None))
        if filled.any():
            self.count += int(filled.sum())
            self._reach(int(rows[filled].max()), int(cols[filled].max()))
            if self.count > self.height * self.width:
                raise ValueError("cells share an address")
            self.blocks.append((rows[filled], cols[filled], values[filled]))

    def _reach(self, row: int, col: int) -> None:
        self.height, self.width = max(self.height, row + 1), max(self.width, col + 1)
        limits.check_extent(self.entry.name, self.height, self.width, self.room)

    def _kind(self, attributes: str) -> int:
        found = dict(_ATTRIBUTE.findall(attributes))
        kind = _KINDS[found.get("t") or "n"]
        is_date = kind == _Kind.NUMBER and int(found.get("s") or 0) in self.book.date_styles
        return int(_Kind.SERIAL if is_date else kind)

    def _convert(self, kind: int, raw: list[str]) -> Objects:
        """The values of cells of one kind."""
        if kind == _Kind.SHARED:
            return self.book.strings[np.fromiter(map(int, raw), np.uint32, len(raw))]
        if kind == _Kind.NUMBER:
            try:
                numbers = np.fromiter(map(float, raw), float, len(raw))
            except ValueError:
                return _objects(map(_number, raw))
            return numbers.astype(object) if np.isfinite(numbers).all() else _objects(map(_number, raw))
        read = plain_text if kind == _Kind.TEXT else partial(self._value, kind)
        known = {text: read(text) for text in set(raw)}
        return _objects(map(known.__getitem__, raw))

    def _value(self, kind: int, text: str) -> object:
        if kind == _Kind.BOOLEAN:
            return text.strip().lower() in ("1", "true")
        if kind == _Kind.ERROR:
            return error_cell(plain_text(text) or "#N/A")
        if kind == _Kind.SERIAL:
            number = _number(text)
            return from_serial(number, self.book.since_1904) if isinstance(number, float) else number
        try:
            return datetime.fromisoformat(text.strip())
        except ValueError:
            return plain_text(text)

    def _irregular(self, kind: int, formula: str, xml: str) -> object:
        """A cell with rich text, an empty value or none, or white space between its elements."""
        if "<c " in xml:
            raise ValueError("a cell is not closed")
        if "<is" in xml:
            return rich_text(xml)
        value = _VALUE.search(xml)
        if value and (value[1] or "").strip():
            return self._convert(kind, [value[1]])[0]
        if kind == _Kind.ERROR:
            return error_cell("#N/A")
        if not formula or (value and kind == _Kind.TEXT):
            return None
        # The other cells of an array formula are not in the file until it has been calculated.
        attributes = dict(_ATTRIBUTE.findall(formula.partition(">")[0]))
        if attributes.get("t") == "array" and "ref" in attributes:
            spill = range_of(attributes["ref"])
            self._reach(*spill[2:])
            self.uncalculated_arrays.append((spill, formula))
        return _uncalculated(formula)


def _objects(values: Iterable[Any]) -> Objects:
    return np.fromiter(values, dtype=object)


def _split(xml: str) -> list[list[str]] | None:
    """A list for each group of `_CELL`, or None if that would leave a cell out."""
    parts, stride = _CELL.split(xml), _CELL.groups + 1
    if _MISSED.search("".join(parts[::stride])):
        return None
    return [parts[group::stride] for group in range(1, stride)]


def _positions(addresses: list[str]) -> tuple[NDArray[np.int32], NDArray[np.int32]]:
    """The rows and columns of many addresses, read a character at a time."""
    rows, cols = np.zeros((2, len(addresses)), dtype=np.int32)
    for codes in np.array(addresses, dtype="S10").view(np.uint8).reshape(-1, 10).T.astype(np.int32, order="C"):
        if not codes.any():
            break
        is_letter = codes >= ord("A")
        cols = np.where(is_letter, cols * 26 + codes - ord("A") + 1, cols)
        rows = np.where(~is_letter & (codes > 0), rows * 10 + codes - ord("0"), rows)
    return rows - 1, cols - 1


def _number(text: str) -> object:
    try:
        number = float(text)
    except ValueError:
        return plain_text(text)
    return number if np.isfinite(number) else error_cell("#NUM!")


def _uncalculated(element: str) -> object:
    # A copy of a shared formula has no text of its own.
    return uncalculated_cell(unescape(element.partition(">")[2].removesuffix("</f>")) or "…")
