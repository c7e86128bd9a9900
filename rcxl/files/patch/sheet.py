"""A worksheet's XML. Its rows stay text, and only those that are asked for are taken apart."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple
from xml.dom import minidom

from rcxl.files.grid import Position, Range, address, holds, range_of, reference_of
from rcxl.files.patch.elements import children, descendants, ensured, new, set_attributes, xml_of
from rcxl.files.read.xlsx_parts import unescape, without_comments
from rcxl.files.write.xlsx_text import inline_string

_DATA = re.compile(r"<([\w.-]+:|)sheetData\s*(?:/>|>(.*)</\1sheetData\s*>)", re.S)
_ROW, _CELL, _FORMULA = (
    re.compile(rf"<{tag}((?:\s[^>]*?)?)(?:/>|>(.*?)</{tag}\s*>)", re.S) for tag in ("row", "c", "f")
)
_ATTRIBUTE = re.compile(r"""([\w:.-]+)\s*=\s*["']([^"']*)["']""")
_BEFORE_COLUMNS = ("sheetPr", "dimension", "sheetViews", "sheetFormatPr")

Value = str | float | bool | None


class Formula(NamedTuple):
    text: str
    origin: Position
    """The cell that the text is written for. A shared formula has it once, in the first of its cells."""
    position: Position
    fills: Range
    """Its own cell; or all those of an array formula, a spill or a data table."""


@dataclass
class _Element:
    attributes: dict[str, str] = field(default_factory=dict)
    content: str = ""

    @classmethod
    def of(cls, attributes: str, content: str) -> "_Element":
        return cls(dict(_ATTRIBUTE.findall(attributes)), content)

    def xml(self, tag: str) -> str:
        start = tag + "".join(f' {name}="{value}"' for name, value in self.attributes.items())
        return f"<{start}>{self.content}</{tag}>" if self.content else f"<{start}/>"


class Worksheet:
    def __init__(self, content: bytes) -> None:
        xml = without_comments(content.decode("utf-16" if content[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig"))
        data = _DATA.search(xml)
        if data is None:
            raise ValueError("the sheet has no rows")
        self._prefix, rows = data[1], data[2] or ""
        self.frame: Any = minidom.parseString(f"{xml[: data.start()]}<{data[1]}sheetData/>{xml[data.end() :]}")
        """All but the rows."""
        self.changed = False
        self._rows: dict[int, _Element] = {}
        self._cells: dict[int, dict[int, _Element]] = {}
        number = -1
        for found in _ROW.findall(re.sub(f"<(/?){re.escape(data[1])}", r"<\1", rows) if data[1] else rows):
            row = _Element.of(*found)
            number = int(row.attributes.setdefault("r", str(number + 2))) - 1
            if self._rows.setdefault(number, row) is not row:
                raise ValueError("two rows have one number")

    @cached_property
    def merged(self) -> list[Range]:
        return [range_of(merge.getAttribute("ref")) for merge in descendants(self.frame, "mergeCell")]

    @cached_property
    def _merged_by_row(self) -> dict[int, list[Range]]:
        found: dict[int, list[Range]] = {}
        for block in self.merged:
            for number in range(block[0], block[2] + 1):
                found.setdefault(number, []).append(block)
        return found

    def anchor(self, position: Position) -> Position:
        """Where a cell's value is kept: merged cells have theirs in the first."""
        blocks = self._merged_by_row.get(position[0], ())
        return next((block[:2] for block in blocks if holds(block, position)), position)

    @cached_property
    def formulas(self) -> list[Formula]:
        found, shared = [], dict[str, tuple[str, Position]]()
        for position, element in self._formula_elements():
            about, written = element.attributes, (unescape(element.content), position)
            if about.get("t") == "shared":
                written = shared.setdefault(about["si"], written)
            spreads = about.get("t") in ("array", "dataTable") and "ref" in about
            found.append(Formula(*written, position, range_of(about["ref"]) if spreads else (*position, *position)))
        return found

    def _formula_elements(self) -> Iterator[tuple[Position, _Element]]:
        for number in [number for number, row in self._rows.items() if "<f" in row.content]:
            for col, cell in self._row(number).items():
                if found := _FORMULA.search(cell.content):
                    yield (number, col), _Element.of(found[1], found[2] or "")

    @cached_property
    def _arrays(self) -> list[Range]:
        return [formula.fills for formula in self.formulas if formula.fills[:2] != formula.fills[2:]]

    def has_formula(self, position: Position) -> bool:
        cell = self._row(position[0]).get(position[1])
        return bool(cell and _FORMULA.search(cell.content)) or any(holds(block, position) for block in self._arrays)

    def style(self, position: Position) -> int:
        """A cell that is not in the file has the style of its row, or else of its column."""
        if cell := self._row(position[0]).get(position[1]):
            return int(cell.attributes.get("s") or 0)
        row, span = self._rows.get(position[0]), self._span(position[1])
        return int((row and row.attributes.get("s")) or (span and span.getAttribute("style")) or 0)

    def put(self, position: Position, value: Value, style: int | None = None) -> None:
        """Text is an inline string, which is never taken for a formula."""
        cell = _Element({"r": address(*position), "s": str(self.style(position) if style is None else style)})
        if isinstance(value, str):
            cell.attributes["t"], cell.content = "inlineStr", inline_string(value)
        elif isinstance(value, bool):
            cell.attributes["t"], cell.content = "b", f"<v>{value:d}</v>"
        elif value is not None:
            cell.content = f"<v>{value + 0.0:.16g}</v>"
        self._row(position[0])[position[1]] = cell
        self._rows.setdefault(position[0], _Element({"r": str(position[0] + 1)})).attributes.pop("spans", None)
        self.changed = True

    def restyle(self, position: Position, style: int) -> None:
        if cell := self._row(position[0]).get(position[1]):
            cell.attributes["s"], self.changed = str(style), True
        else:
            self.put(position, None, style)

    def drop_result(self, formula: Formula) -> None:
        top, left, bottom, right = formula.fills
        for number in [top] if top == bottom else [number for number in self._rows if top <= number <= bottom]:
            cells = self._row(number)
            for cell in (cells[col] for col in range(left, right + 1) if col in cells):
                cell.content = found[0] if (found := _FORMULA.search(cell.content)) else ""
                for about_the_value in ("t", "vm"):
                    cell.attributes.pop(about_the_value, None)
        self.changed = True

    def show_column(self, col: int, width: float) -> None:
        """Give a column a width, in characters, and leave its neighbours theirs."""
        spans, number = ensured(self.frame.documentElement, "cols", _BEFORE_COLUMNS), col + 1
        span = self._span(col)
        if span is None:
            later = (one for one in children(spans) if int(one.getAttribute("min")) > number)
            span = spans.insertBefore(new(spans, "col", min=number, max=number), next(later, None))
        if int(span.getAttribute("min")) < number:
            spans.insertBefore(set_attributes(span.cloneNode(False), max=number - 1), span)
        if int(span.getAttribute("max")) > number:
            spans.insertBefore(set_attributes(span.cloneNode(False), min=number + 1), span.nextSibling)
        set_attributes(span, min=number, max=number, width=width, customWidth=1, hidden=0)
        self.changed = True

    def _span(self, col: int) -> Any:
        spans = (span for listed in children(self.frame.documentElement, "cols") for span in children(listed))
        return next((s for s in spans if int(s.getAttribute("min")) <= col + 1 <= int(s.getAttribute("max"))), None)

    def _row(self, number: int) -> dict[int, _Element]:
        """A row's cells by column. One with no address follows the one before."""
        if number not in self._cells:
            self._cells[number], col = {}, -1
            for found in _CELL.findall(self._rows[number].content) if number in self._rows else ():
                cell = _Element.of(*found)
                col = range_of(cell.attributes.setdefault("r", address(number, col + 1)))[1]
                self._cells[number][col] = cell
        return self._cells[number]

    def content(self) -> bytes:
        taken_apart = {number: cells for number, cells in self._cells.items() if cells}
        for number, cells in taken_apart.items():
            self._rows[number].content = "".join(cells[col].xml("c") for col in sorted(cells))
        for extent in descendants(self.frame, "dimension") if taken_apart else ():
            top, left, bottom, right = range_of(extent.getAttribute("ref"))
            rows, cols = [top, bottom, *taken_apart], {left, right}.union(*taken_apart.values())
            extent.setAttribute("ref", reference_of((min(rows), min(cols), max(rows), max(cols))))
        data = f"<sheetData>{''.join(self._rows[number].xml('row') for number in sorted(self._rows))}</sheetData>"
        if self._prefix:
            data = re.sub(r"<(/?)(?=\w+[\s/>])", rf"<\1{self._prefix}", data)
        return xml_of(self.frame).replace(f"<{self._prefix}sheetData/>", data, 1).encode()
