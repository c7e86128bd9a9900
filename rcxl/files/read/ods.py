"""Read OpenDocument spreadsheets as a stream, never expanding a run of repeated blanks."""

import math
import re
import sys
from datetime import datetime
from xml.parsers import expat
from zipfile import ZipFile

import numpy as np

from rcxl.files.grid import Grid, Range, error_cell, uncalculated_cell
from rcxl.files.read import limits
from rcxl.files.read.dates import from_serial

_OFFICE, _STYLE, _TABLE, _TEXT = (
    f"urn:oasis:names:tc:opendocument:xmlns:{name}:1.0 " for name in ("office", "style", "table", "text")
)
_CALC_TYPE = "urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0 value-type"
_CELLS = {_TABLE + "table-cell", _TABLE + "covered-table-cell"}
_ROW, _SHEET, _PARAGRAPH = _TABLE + "table-row", _TABLE + "table", _TEXT + "p"
_SPACES = {_TEXT + "s": " ", _TEXT + "tab": "\t", _TEXT + "line-break": "\n"}
_DURATION = re.compile(r"(-?)P(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?")
_ERROR = re.compile(r"#[A-Z/0]+[!?]|#N/A|Err:\d+")


def read_ods(archive: ZipFile) -> list[Grid]:
    """The sheets of an .ods file; none if it is another kind of document."""
    content = _Content()
    parser = expat.ParserCreate(namespace_separator=" ")
    parser.buffer_text = True
    parser.StartElementHandler = content.start
    parser.EndElementHandler = content.end
    parser.CharacterDataHandler = content.characters
    with archive.open("content.xml") as stream:
        while chunk := stream.read(limits.MB):
            parser.Parse(chunk)
        parser.Parse(b"", True)
    return content.grids


class _Sheet:
    """The rows of a sheet so far."""

    def __init__(self, name: str, hidden: bool, room: int) -> None:
        self.name, self.hidden, self.room = name, hidden, room
        self.row = self.col = self.height = self.width = 0
        self.repeats = 1
        self.values: list[object] = []
        self.runs: list[tuple[int, int, list[object]]] = []
        self.merged: list[Range] = []

    def add_cell(self, attributes: dict[str, str], value: object) -> None:
        repeats = _count(attributes, "number-columns-repeated")
        if _TABLE + "number-columns-spanned" in attributes or _TABLE + "number-rows-spanned" in attributes:
            down, across = (_count(attributes, f"number-{way}-spanned") - 1 for way in ("rows", "columns"))
            if down or across:
                self.merged.append((self.row, self.col, self.row + down, self.col + across))
        if value is not None:
            self.height, self.width = self.row + self.repeats, max(self.width, self.col + repeats)
            limits.check_extent(self.name, self.height, self.width, self.room)
            self.values += [None] * (self.col - len(self.values)) + [value] * repeats
        self.col += repeats

    def end_row(self) -> None:
        if self.values:
            self.runs.append((self.row, self.repeats, self.values))
        self.row, self.col, self.values = self.row + self.repeats, 0, []

    def grid(self) -> Grid:
        cells = np.empty((self.height, self.width), dtype=object)
        for row, repeats, values in self.runs:
            cells[row : row + repeats, : len(values)] = np.array(values, dtype=object)
        return Grid(self.name, cells, tuple(self.merged), self.hidden)


class _Content:
    """The parser's handlers for content.xml."""

    def __init__(self) -> None:
        self.grids: list[Grid] = []
        self.room = limits.MAX_CELLS
        self.spreadsheet = False
        self.style = ""
        self.hidden_styles: set[str] = set()
        self.sheet: _Sheet | None = None
        self.cell: dict[str, str] | None = None
        # Only a cell's own paragraphs are its text: those of a comment or a shape lie deeper.
        self.depth = 0
        self.in_paragraph = False
        self.text: list[str] = []

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        if self.cell is not None:
            self.depth += 1
            if self.depth == 1 and tag == _PARAGRAPH:
                self.in_paragraph = True
                self.text.append("\n")
            elif tag in _SPACES:
                self.characters(_SPACES[tag] * min(int(attributes.get(_TEXT + "c", 1)), 255))
        elif self.sheet is not None:
            if tag in _CELLS:
                self.cell, self.text = attributes, []
            elif tag == _ROW:
                self.sheet.repeats = _count(attributes, "number-rows-repeated")
        elif tag == _SHEET and self.spreadsheet:
            hidden = attributes.get(_TABLE + "style-name") in self.hidden_styles
            self.sheet = _Sheet(attributes.get(_TABLE + "name", "Sheet"), hidden, self.room)
        elif tag == _OFFICE + "spreadsheet":
            self.spreadsheet = True
        elif tag == _STYLE + "style":
            self.style = attributes.get(_STYLE + "name", "")
        elif tag == _STYLE + "table-properties" and attributes.get(_TABLE + "display") == "false":
            self.hidden_styles.add(self.style)

    def characters(self, text: str) -> None:
        if self.in_paragraph:
            self.text.append(text)

    def end(self, tag: str) -> None:
        if self.depth:
            self.depth -= 1
            self.in_paragraph = self.in_paragraph and self.depth > 0
        elif self.sheet is None:
            return
        elif self.cell is not None:
            self.sheet.add_cell(self.cell, _value(self.cell, "".join(self.text)))
            self.cell = None
        elif tag == _ROW:
            self.sheet.end_row()
        elif tag == _SHEET:
            self.grids.append(self.sheet.grid())
            self.room -= self.grids[-1].cells.size
            self.sheet = None


def _count(attributes: dict[str, str], name: str) -> int:
    return max(1, int(attributes.get(_TABLE + name, 1)))


def _value(cell: dict[str, str], paragraphs: str) -> object:
    kind, formula = cell.get(_OFFICE + "value-type"), cell.get(_TABLE + "formula")
    text = paragraphs.strip()
    if cell.get(_CALC_TYPE) == "error" or (formula and _ERROR.fullmatch(text)):
        return error_cell(text or "#N/A")
    if kind in ("float", "percentage", "currency") and _OFFICE + "value" in cell:
        number = float(cell[_OFFICE + "value"])
        return number if math.isfinite(number) else error_cell("#NUM!")
    if kind == "boolean":
        return cell[_OFFICE + "boolean-value"].lower() in ("true", "1")
    if kind == "date":
        return datetime.fromisoformat(cell[_OFFICE + "date-value"])
    if kind == "time" and (match := _DURATION.fullmatch(cell[_OFFICE + "time-value"])):
        days = sum(float(n or 0) / per for n, per in zip(match.groups()[1:], (1, 24, 1440, 86400), strict=True))
        return from_serial(-days if match[1] else days)
    # A formula whose result is "" has an empty paragraph; one never calculated has none.
    if formula and not paragraphs and _OFFICE + "string-value" not in cell:
        return uncalculated_cell(formula.partition("=")[2])
    return sys.intern(cell.get(_OFFICE + "string-value", "").strip() or text) or None
