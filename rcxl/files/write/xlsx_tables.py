"""Write large formatted tables."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from types import MappingProxyType

from rcxl.files.write.safe import safe_sheet_names
from rcxl.files.write.spelling import common_length
from rcxl.files.write.tables import Sheet
from rcxl.files.write.xlsx_layout import Layout, lay_out
from rcxl.files.write.xlsx_package import Body, Destination, new_workbook, save
from rcxl.files.write.xlsx_rows import rows_xml

EXCEL_ROWS = 1_048_576
_HUGE = 15_000_000  # cells


def write_tables(
    path: Destination, sheets: Sequence[Sheet], properties: Mapping[str, str] = MappingProxyType({})
) -> None:
    """Write one sheet per table, with `properties` as custom document properties.

    Sheet names are made legal and distinct, and a table too long for Excel goes on in "Name (2)".
    This writes straight to `path`: take it from `rcxl.files.write.safe.replacing`.
    """
    pages = [page for sheet in sheets for page in _pages(sheet)]
    if not pages:
        raise ValueError("a workbook needs at least one sheet")
    workbook, bodies = new_workbook(properties), []
    for name, page in zip(safe_sheet_names(p.name for p in pages), pages, strict=True):
        layout = lay_out(workbook.create_sheet(name), page, _rows(page))
        bodies.append(Body(layout.extent, _rows_xml(page, layout), huge=_rows(page) * len(page.columns) > _HUGE))
    save(path, workbook, bodies, quickly=True)


def _rows(sheet: Sheet) -> int:
    return common_length(column.values for column in sheet.columns)


def _pages(sheet: Sheet) -> Iterator[Sheet]:
    room = EXCEL_ROWS - sheet.header_row
    for start in range(0, max(_rows(sheet), 1), room):
        columns = [replace(column, values=column.values[start : start + room]) for column in sheet.columns]
        yield replace(sheet, columns=columns)


def _rows_xml(page: Sheet, layout: Layout) -> Iterator[str]:
    yield layout.heading
    if page.columns:
        values = [column.values for column in page.columns]
        yield from rows_xml(values, layout.styles, page.header_row + 1, layout.heights)
