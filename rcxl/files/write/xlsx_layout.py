"""The look of a table sheet, set on an openpyxl worksheet that holds no cells."""

import math
import re
from dataclasses import dataclass
from itertools import accumulate
from numbers import Real

import numpy as np
from openpyxl.cell import Cell
from openpyxl.formatting.rule import DataBar, FormatObject, Rule
from openpyxl.styles import Alignment, Border, Color, Font, PatternFill, Side
from openpyxl.styles.differential import DifferentialStyle
from openpyxl.worksheet.properties import PageSetupProperties
from openpyxl.worksheet.worksheet import Worksheet

from rcxl.files.grid import column_letters
from rcxl.files.write import palette
from rcxl.files.write.tables import Sheet, TableColumn
from rcxl.files.write.xlsx_rows import rows_xml

_MAX_WIDTH = 60
_MIN_NOTE_WIDTH = 100
_PAGE_WIDTH = 225  # characters, which print at about 7 points
_LINE_POINTS = 15
_MAX_ROW_POINTS = 409
_SAMPLE_ROWS = 1_000


@dataclass(frozen=True)
class Layout:
    """What remains to be written into a formatted worksheet."""

    heading: str
    """The XML of the rows down to the header."""
    styles: list[int]
    """The style of each column's values."""
    heights: list[int]
    """The height of each row of values; empty if no column wraps."""
    extent: str


def lay_out(worksheet: Worksheet, sheet: Sheet, rows: int) -> Layout:
    """Format `worksheet` for a table of `rows` rows."""
    header = sheet.header_row
    widths, header_styles, styles = [], [], []
    for col, column in enumerate(sheet.columns):
        letters = column_letters(col)
        longest, numeric = _measure(column)
        widths.append(column.width or _fitted_width(column, longest))
        worksheet.column_dimensions[letters].width = widths[-1]
        side = "center" if column.status else "right" if numeric else "left"
        header_styles.append(_header_style(worksheet, side))
        styles.append(_value_style(worksheet, column, side))
        if rows:
            _highlight(worksheet, column, f"{letters}{header + 1}:{letters}{header + rows}")

    heading = _lines_above(worksheet, sheet, _first_page(sheet, widths))
    last = column_letters(max(len(widths), 1) - 1)
    if sheet.columns:
        lines = max(_lines(column.header, width - 3) for column, width in zip(sheet.columns, widths, strict=True))
        headers = [[column.header] for column in sheet.columns]
        heading += "".join(rows_xml(headers, header_styles, header, [_height(lines) + 3]))
        worksheet.freeze_panes = f"B{header + 1}"
        worksheet.auto_filter.ref = f"A{header}:{last}{header + rows}"
        worksheet.print_title_rows = f"{header}:{header}"
    printed = sum(column.printed for column in sheet.columns)
    if printed < len(widths):
        worksheet.print_area = f"A1:{column_letters(printed - 1)}{header + rows}"
    _set_up_page(worksheet, sum(widths[:printed]))
    return Layout(heading, styles, _row_heights(sheet, widths), f"A1:{last}{header + rows}")


def _measure(column: TableColumn) -> tuple[int, bool]:
    """The characters that the longest value shows, and whether the column holds numbers."""
    values = column.values
    if isinstance(values, np.ndarray) and values.dtype.kind in "fiu":
        finite = values[np.isfinite(values)]
        distinct = {*finite[:_SAMPLE_ROWS].tolist(), finite.min(initial=0), finite.max(initial=0)}
    else:
        distinct = set(values.tolist() if isinstance(values, np.ndarray) else values) - {None, ""}
    texts = [str(value) for value in distinct if isinstance(value, str) or not isinstance(value, Real)]
    numbers = [float(v) for v in distinct if not isinstance(v, str) and isinstance(v, Real) and math.isfinite(v)]
    longest = max(map(len, texts), default=0)
    if numbers:
        shown = [*sorted(numbers)[:: 1 + len(numbers) // _SAMPLE_ROWS], max(numbers)]
        longest = max(longest, *(_number_length(number, column.number_format) for number in shown))
    return longest, len(numbers) > len(texts)


def _number_length(number: float, number_format: str) -> int:
    """Never too few, since a number that does not fit shows as ####."""
    if number_format == "General":
        return min(len(f"{number:.10g}"), 11)
    scaled = number * 100 if "%" in number_format else number
    return len(f"{scaled:,.0f}") + len(re.sub(r'^[#,0]+|["\\]', "", number_format.partition(";")[0]))


def _fitted_width(column: TableColumn, longest: int) -> float:
    # A header may take two lines, and needs room for its filter button.
    header = max([*map(len, column.header.split()), math.ceil(len(column.header) / 2)]) * 1.15 + 3.5
    values = longest * (1.35 if column.status else 1.1) + 2.5
    return round(min(max(header, values, 14 if column.bar else 7), _MAX_WIDTH), 1)


def _lines(text: str, width: float) -> int:
    """About how many lines the text takes when wrapped."""
    if len(text) <= width and "\n" not in text:
        return 1
    lines = 0
    for paragraph in text.split("\n"):
        lines, used = lines + 1, -1
        for word in paragraph.split():
            used += 1 + len(word)
            if used > max(width, len(word)):
                lines, used = lines + 1, len(word)
    return lines


def _height(lines: int) -> int:
    return min(lines * _LINE_POINTS, _MAX_ROW_POINTS - 3)


def _row_heights(sheet: Sheet, widths: list[float]) -> list[int]:
    """LibreOffice does not fit rows to wrapped text when it opens a file, so their heights are given."""
    wrapped = []
    for column, width in zip(sheet.columns, widths, strict=True):
        if column.wrap:
            lines = {value: _lines(str(value), width - 1) for value in set(column.values)}
            known = {value: _height(count) for value, count in lines.items() if count > 1}
            wrapped.append([known.get(value, 0) for value in column.values])
    return list(map(max, zip(*wrapped, strict=True)))


def _lines_above(worksheet: Worksheet, sheet: Sheet, widths: list[float]) -> str:
    """The title and the notes. A long note wraps, lest it shrink the printed page."""
    # Columns past the table have the default width.
    span = len(widths) + max(0, math.ceil((_MIN_NOTE_WIDTH - sum(widths)) / 9))
    room = max(sum(widths), _MIN_NOTE_WIDTH)
    xml: list[str] = []
    if sheet.title:
        cell = _cell(worksheet, _font(palette.NAVY, size=14, bold=True), Alignment(vertical="center"))
        xml += rows_xml([[sheet.title]], [cell.style_id], 1, [24])
    for row, note in enumerate(sheet.notes, 1 + bool(sheet.title)):
        lines = _lines(note, room)
        if lines > 1 and span > 1:
            worksheet.merged_cells.add(f"A{row}:{column_letters(span - 1)}{row}")
        cell = _cell(worksheet, _font(palette.GREY, size=10), Alignment(vertical="top", wrap_text=lines > 1))
        xml += rows_xml([[note]], [cell.style_id], row, [_height(lines)])
    return "".join(xml)


def _opaque(colour: str) -> str:
    return f"FF{colour}"


def _font(color: str, size: int = 11, bold: bool = False) -> Font:
    return Font(name="Calibri", family=2, size=size, bold=bold, color=_opaque(color))


def _cell(worksheet: Worksheet, font: Font, alignment: Alignment) -> Cell:
    """A cell outside the sheet: asking for its style_id adds its style to the workbook."""
    cell = Cell(worksheet, row=1, column=1)
    cell.font, cell.alignment = font, alignment
    return cell


def _header_style(worksheet: Worksheet, side: str) -> int:
    # The indent keeps a header on the right clear of its filter button.
    indent = {"left": 1, "center": 0, "right": 2}[side]
    alignment = Alignment(horizontal=side, vertical="center", wrap_text=True, indent=indent)
    cell = _cell(worksheet, _font(palette.WHITE, bold=True), alignment)
    cell.fill = PatternFill("solid", fgColor=_opaque(palette.NAVY))
    return cell.style_id


def _value_style(worksheet: Worksheet, column: TableColumn, side: str) -> int:
    alignment = Alignment(horizontal=side, vertical="top", wrap_text=column.wrap, indent=int(side != "center"))
    cell = _cell(worksheet, _font(palette.INK), alignment)
    cell.number_format = column.number_format
    cell.border = Border(bottom=Side("thin", color=_opaque(palette.RULE)))
    return cell.style_id


def _highlight(worksheet: Worksheet, column: TableColumn, cells: str) -> None:
    if column.bar:
        ends = [FormatObject("num", val=0), FormatObject("num", val=1)]
        bar = DataBar(minLength=0, maxLength=100, cfvo=ends, color=Color(_opaque(palette.RATIO_BAR)))
        worksheet.conditional_formatting.add(cells, Rule("dataBar", dataBar=bar))
    if column.status:
        for word, colour in palette.STATUSES.items():
            look = DifferentialStyle(font=Font(color=_opaque(colour), bold=False))
            if word != "OK":
                fill = PatternFill("solid", fgColor=_opaque(colour), bgColor=_opaque(colour))
                look = DifferentialStyle(font=Font(color=_opaque(palette.WHITE), bold=True), fill=fill)
            rule = Rule("cellIs", operator="equal", formula=[f'"{word}"'], dxf=look)
            worksheet.conditional_formatting.add(cells, rule)


def _first_page(sheet: Sheet, widths: list[float]) -> list[float]:
    """The widths of the columns that surely print on it."""
    printed = [width for column, width in zip(sheet.columns, widths, strict=True) if column.printed]
    most = _PAGE_WIDTH if sum(printed) <= _PAGE_WIDTH else _PAGE_WIDTH / 2
    return [width for width, total in zip(printed, accumulate(printed), strict=True) if total <= most]


def _set_up_page(worksheet: Worksheet, width: float) -> None:
    """A wide table goes over several pages, each with the first column, and is not shrunk past reading."""
    worksheet.sheet_view.showGridLines = False
    worksheet.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
    worksheet.page_setup.orientation = "landscape"
    worksheet.page_setup.fitToWidth, worksheet.page_setup.fitToHeight = max(math.ceil(width / _PAGE_WIDTH), 1), 0
    if width > _PAGE_WIDTH:
        worksheet.print_title_cols = "A:A"
    margins = worksheet.page_margins
    margins.left = margins.right = 0.4
    margins.top, margins.bottom, margins.footer = 0.5, 0.7, 0.35
    if worksheet.oddFooter is not None:
        worksheet.oddFooter.left.text, worksheet.oddFooter.right.text = "&A", "Page &P of &N"
