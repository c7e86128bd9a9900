"""Writes pages as a workbook."""

import math
import zlib
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from pathlib import Path
from typing import Any
from xml.sax.saxutils import quoteattr

from openpyxl.cell import Cell as StyledCell
from openpyxl.formatting.rule import Rule
from openpyxl.styles import Alignment, Border, Font, PatternFill, Protection, Side
from openpyxl.styles.differential import DifferentialStyle
from openpyxl.worksheet.cell_range import MultiCellRange
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.page import PageMargins
from openpyxl.worksheet.pagebreak import Break
from openpyxl.worksheet.properties import PageSetupProperties

from rcxl.core.editions import Edition
from rcxl.files.grid import column_letters
from rcxl.files.properties import own_properties
from rcxl.files.write.xlsx_package import Body, new_workbook, save
from rcxl.files.write.xlsx_text import escaped, inline_string
from rcxl.reports.xlsx import styles
from rcxl.reports.xlsx.chart_xml import make_chart
from rcxl.reports.xlsx.page import Page, Style, Validation, address, area, on_sheet

_LETTER, _A4 = 1, 9


def write_book(path: Path, pages: Iterable[Page], editions: Sequence[Edition], kind: str = "sheet") -> None:
    """In a "report", the page that comes last is put in front: a summary of those before it."""
    book: Any = new_workbook(own_properties(kind, *editions))
    style_ids: dict[Style, int] = {}
    bodies = []
    for page in pages:
        sheet = book.create_sheet(page.name)
        _set_up(sheet, page, editions[0])
        for cell in page.cells.values():
            if cell.style not in style_ids:
                style_ids[cell.style] = _dress(StyledCell(sheet, 1, 1), cell.style).style_id
        rows = zlib.compress("".join(_rows(page, style_ids)).encode(), 1)
        bodies.append(Body(_extent(page), _unpacked(rows), _links(page)))
    if kind == "report":
        book.move_sheet(book.worksheets[-1], 1 - len(bodies))
        bodies.insert(0, bodies.pop())
    save(path, book, bodies)


def _unpacked(rows: bytes) -> Iterator[str]:
    """A long report's rows wait packed, and only one sheet's are whole at a time."""
    yield zlib.decompress(rows).decode()


def _dress(target: Any, style: Style) -> Any:
    underline: Any = "single" if style.underline else None
    target.font = Font(style.font, style.size, style.bold, style.italic, color=f"FF{style.colour}", u=underline)
    if style.fill:
        target.fill = PatternFill("solid", f"FF{style.fill}")
    sides: Any = {edge: Side("thin", f"FF{style.rule}") for edge in style.edges.split()}
    target.border = Border(**sides)
    target.alignment = Alignment(
        style.align,
        "top" if style.top else "center",
        wrap_text=style.wrap,
        shrink_to_fit=style.shrink,
        indent=int(style.indent),
    )
    target.number_format, target.protection = style.number, Protection(locked=style.locked)
    return target


def _set_up(sheet: Any, page: Page, edition: Edition) -> None:
    for column, pixels in enumerate(page.widths):
        sheet.column_dimensions[column_letters(column)].width = round(pixels / 7, 3)
    for column, style in page.column_styles.items():
        _dress(sheet.column_dimensions[column_letters(column - 1)], style)
    sheet.sheet_format.defaultRowHeight, sheet.sheet_format.customHeight = styles.LINE, True
    sheet.merged_cells = MultiCellRange(" ".join(page.merges))
    if page.frozen:
        sheet.freeze_panes = address(page.frozen)
    if page.form:
        sheet.sheet_view.showGridLines = False
        sheet.protection.sheet = True
        sheet.protection.formatColumns = sheet.protection.formatRows = False
    for cells, formula, colour, fill in page.highlights:
        paint = PatternFill("solid", f"FF{fill}", f"FF{fill}") if fill else None
        dxf = DifferentialStyle(font=Font(color=f"FF{colour}"), fill=paint)
        sheet.conditional_formatting.add(cells, Rule("expression", formula=[formula], dxf=dxf))
    for validation in page.validations:
        sheet.add_data_validation(_validation(validation))
    for chart in page.charts:
        sheet.add_chart(make_chart(page, chart))
    _set_up_printing(sheet, page, edition)


def _set_up_printing(sheet: Any, page: Page, edition: Edition) -> None:
    sheet.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
    sheet.page_setup.fitToWidth, sheet.page_setup.fitToHeight = 1, 0
    sheet.page_setup.paperSize = _A4 if edition.si else _LETTER
    sheet.page_setup.orientation = "portrait" if page.form else "landscape"
    sheet.page_margins = PageMargins(0.6, 0.4, 0.55, 0.75, 0.3, 0.4)
    sheet.oddFooter.left.text, sheet.oddFooter.right.text = "&F · &A", "Page &P of &N"
    sheet.oddFooter.left.size = sheet.oddFooter.right.size = 8
    if page.printed:
        sheet.print_area = area((1, 1), page.printed)
    if page.repeated:
        sheet.print_title_rows = f"1:{page.repeated}"
    for row in page.breaks:
        sheet.row_breaks.append(Break(row))


def _validation(validation: Validation) -> DataValidation:
    kind: Any = validation.kind or None
    formulas: Any = {f"formula{number}": text for number, text in enumerate(validation.formulas, 1)}
    made = DataValidation(kind, allow_blank=True, sqref=validation.cells, **formulas)
    made.prompt = made.error = f"Give {validation.wanted}."[:255]
    made.showInputMessage, made.showErrorMessage = True, bool(kind)
    made.errorStyle = "stop" if validation.strict else "warning"
    return made


def _extent(page: Page) -> str:
    return area((1, 1), (max(row for row, _ in page.cells), max(column for _, column in page.cells)))


def _links(page: Page) -> str:
    links = "".join(
        f'<hyperlink ref="{address(place)}" location={quoteattr(on_sheet(name, "A1"))}/>'
        for place, name in page.links.items()
    )
    return links and f"<hyperlinks>{links}</hyperlinks>"


def _rows(page: Page, style_ids: dict[Style, int]) -> Iterator[str]:
    letters = ["", *map(column_letters, range(len(page.widths)))]
    filled = {row: list(places) for row, places in groupby(sorted(page.cells), lambda place: place[0])}
    for row in sorted(filled.keys() | page.heights.keys()):
        height = f' ht="{page.heights[row]:g}" customHeight="1"' if row in page.heights else ""
        yield f'<row r="{row}"{height}>'
        for place in filled.get(row, ()):
            cell = page.cells[place]
            yield f'<c r="{letters[place[1]]}{row}" s="{style_ids[cell.style]}"{cell_content(cell.value, cell.formula)}'
        yield "</row>"


def cell_content(value: Any, formula: str = "") -> str:
    """The rest of a cell's XML. Text is an inline string, which is never taken for a formula."""
    formula = formula and f"<f>{escaped(formula)}</f>"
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
