"""Write large formatted tables: openpyxl makes the workbook without cells, and the rows are spliced in."""

import os
import re
from collections.abc import Iterator, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from datetime import datetime
from io import BytesIO
from types import MappingProxyType
from typing import IO
from zipfile import ZIP_DEFLATED, ZipFile

from openpyxl import Workbook
from openpyxl.packaging.custom import StringProperty
from openpyxl.writer.excel import ExcelWriter

from rcxl.files.write.safe import safe_sheet_names
from rcxl.files.write.spelling import common_length
from rcxl.files.write.tables import Column, Sheet
from rcxl.files.write.xlsx_layout import Layout, lay_out
from rcxl.files.write.xlsx_rows import rows_xml

__all__ = ["Column", "Sheet", "write_tables"]

EXCEL_ROWS = 1_048_576

# A sheet with more cells may pass 2 GB. Zip64 is kept for those, as older programs cannot open it.
_ZIP64_CELLS = 15_000_000
# The same tables give the same bytes, whenever they are written.
_STAMP = datetime(2000, 1, 1)
_NO_ROWS = re.compile(r"<sheetData\s*/>|<sheetData>\s*</sheetData>")
_DIMENSION = re.compile(r'(?<=<dimension ref=")[^"]*')
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def write_tables(
    path: str | os.PathLike[str], sheets: Sequence[Sheet], properties: Mapping[str, str] = MappingProxyType({})
) -> None:
    """Write one sheet per table, with `properties` as custom document properties.

    Sheet names are made legal and distinct, and a table too long for Excel goes on in "Name (2)".
    This writes straight to `path`: take it from `rcxl.files.safe.replacing`.
    """
    pages = [page for sheet in sheets for page in _pages(sheet)]
    if not pages:
        raise ValueError("a workbook needs at least one sheet")
    workbook = Workbook()
    workbook.remove(workbook.worksheets[0])
    workbook.properties.creator = "rcxl"
    workbook.properties.created = workbook.properties.modified = _STAMP
    for name, value in properties.items():
        custom = StringProperty(name=name, value=_NOT_XML.sub("\ufffd", value))
        workbook.custom_doc_props.append(custom)  # type: ignore[attr-defined]
    tables = {}
    for number, (name, page) in enumerate(zip(safe_sheet_names(p.name for p in pages), pages, strict=True), 1):
        layout = lay_out(workbook.create_sheet(name), page, _rows(page))
        tables[f"xl/worksheets/sheet{number}.xml"] = page, layout
    buffer = BytesIO()
    # Workbook.save would stamp the time.
    ExcelWriter(workbook, ZipFile(buffer, "w")).save()

    with ZipFile(buffer) as skeleton, ZipFile(path, "w", ZIP_DEFLATED, compresslevel=1) as archive:
        for part in skeleton.namelist():
            if part in tables:
                page, layout = tables[part]
                large = _rows(page) * len(page.columns) > _ZIP64_CELLS
                with archive.open(part, "w", force_zip64=large) as stream:
                    _pack(stream, _sheet_xml(skeleton.read(part).decode(), page, layout))
            else:
                with archive.open(part, "w") as stream:
                    stream.write(skeleton.read(part))


def _rows(sheet: Sheet) -> int:
    return common_length(column.values for column in sheet.columns)


def _pages(sheet: Sheet) -> Iterator[Sheet]:
    room = EXCEL_ROWS - sheet.header_row
    for start in range(0, max(_rows(sheet), 1), room):
        columns = [replace(column, values=column.values[start : start + room]) for column in sheet.columns]
        yield replace(sheet, columns=columns)


def _sheet_xml(skeleton: str, page: Sheet, layout: Layout) -> Iterator[str]:
    before, after = _NO_ROWS.split(skeleton)
    yield _DIMENSION.sub(layout.extent, before) + "<sheetData>" + layout.heading
    if page.columns:
        yield from rows_xml(
            [column.values for column in page.columns], layout.styles, page.header_row + 1, layout.heights
        )
    yield "</sheetData>" + after


def _pack(stream: IO[bytes], blocks: Iterator[str]) -> None:
    """Compress each block while the next is being made; zlib does not hold the interpreter's lock."""
    with ThreadPoolExecutor(max_workers=1) as packer:
        written = packer.submit(stream.write, next(blocks).encode())
        for block in blocks:
            data = block.encode()
            written.result()
            written = packer.submit(stream.write, data)
        written.result()
