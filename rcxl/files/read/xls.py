"""Read Excel 97-2003 workbooks, with xlrd because it tells an error cell from a blank."""

import io
import math
from typing import Any

import numpy as np
import xlrd

from rcxl.files.grid import Grid, error_cell
from rcxl.files.read import limits
from rcxl.files.read.dates import from_serial


def read_xls(content: bytes) -> list[Grid]:
    """The worksheets of an .xls file."""
    grids = []
    room = limits.MAX_CELLS
    # Merged ranges come only with the formatting; xlrd's remarks would go to standard output.
    with xlrd.open_workbook(
        file_contents=content, formatting_info=True, ragged_rows=True, on_demand=True, logfile=io.StringIO()
    ) as book:
        for index in range(book.nsheets):
            sheet = book.sheet_by_index(index)
            filled = {
                (row, col): value
                for row in range(sheet.nrows)
                for col, kind in enumerate(sheet.row_types(row))
                if (value := _value(kind, sheet.cell_value(row, col), bool(book.datemode))) is not None
            }
            rows = max((row + 1 for row, _ in filled), default=0)
            columns = max((col + 1 for _, col in filled), default=0)
            limits.check_extent(sheet.name, rows, columns, room)
            room -= rows * columns
            cells = np.empty((rows, columns), dtype=object)
            for position, value in filled.items():
                cells[position] = value
            merged = tuple((r0, c0, r1 - 1, c1 - 1) for r0, r1, c0, c1 in sheet.merged_cells)
            grids.append(Grid(sheet.name, cells, merged, hidden=bool(sheet.visibility)))
            book.unload_sheet(index)
    return grids


def _value(kind: int, raw: Any, since_1904: bool) -> object:
    if kind == xlrd.XL_CELL_NUMBER:
        return float(raw) if math.isfinite(raw) else error_cell("#NUM!")
    if kind == xlrd.XL_CELL_TEXT:
        return raw.strip() or None
    if kind == xlrd.XL_CELL_DATE:
        return from_serial(raw, since_1904)
    if kind == xlrd.XL_CELL_BOOLEAN:
        return bool(raw)
    if kind == xlrd.XL_CELL_ERROR:
        return error_cell(xlrd.error_text_from_code.get(raw, "#N/A"))
    return None
