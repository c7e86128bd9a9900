"""A page as a worksheet's XML."""

import math
from collections.abc import Callable
from functools import lru_cache
from typing import Any
from xml.sax.saxutils import quoteattr

from rcxl.files.grid import column_letters
from rcxl.files.write.xlsx_text import escaped, inline_string
from rcxl.reports.xlsx import styles
from rcxl.reports.xlsx.chart_xml import RELATIONSHIPS
from rcxl.reports.xlsx.page import Cell, Page, Place, Style, Validation, address, area, on_sheet

_LETTER, _A4 = 1, 9
_FOOTER = (
    "<headerFooter><oddFooter>&amp;L&amp;8 &amp;F · &amp;A&amp;R&amp;8 Page &amp;P of &amp;N</oddFooter></headerFooter>"
)
_MARGINS = '<pageMargins left="0.6" right="0.4" top="0.4" bottom="0.55" header="0.3" footer="0.3"/>'

_escaped_formula = lru_cache(maxsize=20_000)(escaped)


class SheetWriter:
    """Writes the pages of one workbook. `style_id` and `highlight_id` enter a look in its table of styles.

    Copies of one page share most of their cells and all of their rules, whose XML is kept from one to the next.
    """

    def __init__(self, style_id: Callable[[Style], int], highlight_id: Callable[[str, str], int], *, si: bool) -> None:
        self.style_id, self.highlight_id, self.paper = style_id, highlight_id, _A4 if si else _LETTER
        self._last: Page | None = None
        self._rows: dict[int, list[Place]] = {}
        self._cells: dict[Place, str] = {}
        self._rules = ""

    def xml(self, page: Page, *, selected: bool) -> str:
        last, self._last = self._last, page
        if last is not None and last.merges is page.merges:
            before = last.cells
            self._cells |= {at: self._cell(at, cell) for at, cell in page.cells.items() if _differs(cell, before[at])}
        else:
            self._rows, self._rules = {}, self._rules_of(page)
            for place in sorted(page.cells):
                self._rows.setdefault(place[0], []).append(place)
            self._cells = {place: self._cell(place, cell) for place, cell in page.cells.items()}
        rows = "".join(self._row(page, row) for row in sorted(self._rows.keys() | page.heights.keys()))
        return f"{self._head(page, selected)}<sheetData>{rows}</sheetData>{self._rules}{self._tail(page)}"

    def _cell(self, place: Place, cell: Cell) -> str:
        return f'<c r="{address(place)}" s="{self.style_id(cell.style)}"{cell_content(cell.value, cell.formula)}'

    def _row(self, page: Page, row: int) -> str:
        height = f' ht="{page.heights[row]:g}" customHeight="1"' if row in page.heights else ""
        hidden = ' hidden="1"' if row in page.hidden else ""
        return f'<row r="{row}"{height}{hidden}>{"".join(map(self._cells.__getitem__, self._rows.get(row, ())))}</row>'

    def _head(self, page: Page, selected: bool) -> str:
        columns = []
        for number, pixels in enumerate(page.widths, 1):
            style = f' style="{self.style_id(page.column_styles[number])}"' if number in page.column_styles else ""
            columns.append(f'<col min="{number}" max="{number}" width="{pixels / 7:.3f}" customWidth="1"{style}/>')
        extent = area((1, 1), (max(self._rows), max(places[-1][1] for places in self._rows.values())))
        view = f'showGridLines="{int(not page.form)}" tabSelected="{int(selected)}" workbookViewId="0"'
        return (
            f'<worksheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main" xmlns:r="{RELATIONSHIPS}">'
            f'<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr><dimension ref="{extent}"/>'
            f"<sheetViews><sheetView {view}>{_pane(page.frozen)}</sheetView></sheetViews>"
            f'<sheetFormatPr baseColWidth="8" defaultRowHeight="{styles.LINE}" customHeight="1"/>'
            f"<cols>{''.join(columns)}</cols>"
        )

    def _rules_of(self, page: Page) -> str:
        """Protection, merged cells, conditional formats, validation and links."""
        parts = ['<sheetProtection sheet="1" formatColumns="0" formatRows="0"/>' if page.form else ""]
        parts.append(_listed("mergeCells", [f'<mergeCell ref="{cells}"/>' for cells in page.merges]))
        rules: dict[str, list[str]] = {}
        for priority, (cells, formula, colour, fill) in enumerate(page.highlights, 1):
            rules.setdefault(cells, []).append(
                f'<cfRule type="expression" dxfId="{self.highlight_id(colour, fill)}" priority="{priority}">'
                f"<formula>{escaped(formula)}</formula></cfRule>"
            )
        parts += (
            f'<conditionalFormatting sqref="{at}">{"".join(own)}</conditionalFormatting>' for at, own in rules.items()
        )
        parts.append(_listed("dataValidations", list(map(_validation, page.validations))))
        links = (
            f'<hyperlink ref="{address(place)}" location={quoteattr(on_sheet(name, "A1"))}/>'
            for place, name in page.links.items()
        )
        return "".join(parts) + _listed("hyperlinks", list(links))

    def _tail(self, page: Page) -> str:
        orientation = "portrait" if page.form else "landscape"
        setup = f'<pageSetup paperSize="{self.paper}" fitToWidth="1" fitToHeight="0" orientation="{orientation}"/>'
        breaks = "".join(f'<brk id="{row}" max="16383" man="1"/>' for row in page.breaks)
        count = len(page.breaks)
        breaks = breaks and f'<rowBreaks count="{count}" manualBreakCount="{count}">{breaks}</rowBreaks>'
        drawing = '<drawing r:id="rId1"/>' if page.charts or page.picture else ""
        return f"{_MARGINS}{setup}{_FOOTER}{breaks}{drawing}</worksheet>"


def _differs(cell: Cell, other: Cell) -> bool:
    """To Python, 1 and TRUE are equal."""
    return cell is not other and (cell != other or type(cell.value) is not type(other.value))


def _listed(tag: str, items: list[str]) -> str:
    return f"<{tag}>{''.join(items)}</{tag}>" if items else ""


def _pane(frozen: Place | None) -> str:
    if frozen is None:
        return ""
    row, column = frozen
    split = f'xSplit="{column - 1}" activePane="bottomRight"' if column > 1 else 'activePane="bottomLeft"'
    return f'<pane {split} ySplit="{row - 1}" topLeftCell="{column_letters(column - 1)}{row}" state="frozen"/>'


def _validation(validation: Validation) -> str:
    said = quoteattr(f"Give {validation.wanted}."[:255])
    kind = f'type="{validation.kind}" showErrorMessage="1" ' if validation.kind else ""
    formulas = "".join(f"<formula{n}>{escaped(text)}</formula{n}>" for n, text in enumerate(validation.formulas, 1))
    return (
        f'<dataValidation {kind}errorStyle="{"stop" if validation.strict else "warning"}" allowBlank="1" '
        f'showInputMessage="1" error={said} prompt={said} sqref="{validation.cells}">{formulas}</dataValidation>'
    )


def cell_content(value: Any, formula: str = "") -> str:
    """The rest of a cell's XML. Text is an inline string, which is never taken for a formula."""
    formula = formula and f"<f>{_escaped_formula(formula)}</f>"
    if value is None:
        return f">{formula}</c>" if formula else "/>"
    if isinstance(value, str):
        if formula:
            return f' t="str">{formula}<v>{escaped(value)}</v></c>'
        return f' t="inlineStr">{inline_string(value)}</c>'
    if isinstance(value, bool):
        return f' t="b">{formula}<v>{value:d}</v></c>'
    if not math.isfinite(value):
        return f' t="e">{formula}<v>#NUM!</v></c>'
    return f">{formula}<v>{float(value) + 0.0:.16g}</v></c>"
