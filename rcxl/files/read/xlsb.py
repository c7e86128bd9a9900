"""Read Excel's binary workbooks, record by record.

calamine gives an error cell as a blank, and allocates a sheet's whole extent before it can be checked.
"""

import math
import struct
from array import array
from collections.abc import Iterator
from zipfile import ZipFile

import numpy as np

from rcxl.files.grid import Grid, Range, error_cell, uncalculated_cell
from rcxl.files.read import limits
from rcxl.files.read.dates import from_serial
from rcxl.files.read.xlsb_parts import cell_text, read_book, records, uint32
from rcxl.files.read.xlsx_parts import Book, SheetEntry

_ROW_HDR, _BLANK, _RK, _ERROR, _BOOL, _REAL, _ST, _ISST = range(8)
_FMLA_STRING, _FMLA_NUM, _FMLA_BOOL, _FMLA_ERROR = _FORMULAS = range(8, 12)
_SHORT = range(12, 19)
"""Cells from _BLANK to _ISST that leave out their column, which is the next."""
_RSTRING, _END_SHEET, _MERGE_CELL = 62, 130, 176
_LEAST_CELL_BYTES = 7
_ERRORS = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!", 43: "#GETTING_DATA"}

_int32, _double = struct.Struct("<i").unpack_from, struct.Struct("<d").unpack_from
_corners = struct.Struct("<4I").unpack_from


def read_xlsb(archive: ZipFile) -> list[Grid]:
    """The worksheets of a workbook, in its own order."""
    book = read_book(archive)
    _refuse_too_many_cells(archive, book.sheets)
    grids: list[Grid] = []
    room = limits.MAX_CELLS
    for entry in book.sheets:
        grids.append(_read_sheet(archive, book, entry, room))
        room -= grids[-1].cells.size
    return grids


def _refuse_too_many_cells(archive: ZipFile, sheets: list[SheetEntry]) -> None:
    """Counting the cells takes no memory, where reading up to the limit would take gigabytes."""
    if sum(archive.getinfo(entry.part).file_size for entry in sheets) <= _LEAST_CELL_BYTES * limits.MAX_CELLS:
        return
    cells = (cell for entry in sheets for cell in _cells(archive, entry.part, []))
    for count, _ in enumerate(cells, 1):
        if count > limits.MAX_CELLS:
            raise limits.too_large("the file has more cells than", limits.MAX_CELLS, "cells")


def _cells(archive: ZipFile, part: str, merged: list[Range]) -> Iterator[tuple[int, int, int, bytes]]:
    """The row, column, kind and record of each cell that is not blank. Merged ranges go to `merged`."""
    row = col = -1
    for kind, record in records(archive, part, _END_SHEET):
        if kind == _ROW_HDR:
            (row,), col = uint32(record), -1
        elif kind < _SHORT.stop or kind == _RSTRING:
            if kind in _SHORT:
                kind, record = kind - _SHORT.start + _BLANK, (col + 1).to_bytes(4, "little") + record
            (col,) = uint32(record)
            if kind != _BLANK:
                yield row, col, kind, record
        elif kind == _MERGE_CELL:
            top, bottom, left, right = _corners(record)
            merged.append((top, left, bottom, right))
            if len(merged) > limits.MAX_MERGED_RANGES:
                raise limits.too_large("a sheet is past", limits.MAX_MERGED_RANGES, "merged ranges")


def _read_sheet(archive: ZipFile, book: Book, entry: SheetEntry, room: int) -> Grid:
    merged: list[Range] = []
    rows, cols, values = array("I"), array("I"), list[object]()
    height = width = 0
    # Every formula has a stored result here. As in an .xlsx file, zeros are none if the writer asks for a
    # recalculation and the sheet has no other result.
    only_zeros, zeros = book.awaits_calculation, []
    for row, col, kind, record in _cells(archive, entry.part, merged):
        value = _value(book, kind, record)
        if value is None:
            continue
        if row >= height or col >= width:
            height, width = max(height, row + 1), max(width, col + 1)
            limits.check_extent(entry.name, height, width, room)
        if len(values) >= height * width:
            raise ValueError("cells share an address")
        if only_zeros and kind in _FORMULAS:
            only_zeros = value == 0 or (kind == _FMLA_NUM and _double(record, 8)[0] == 0)
            zeros.append(len(values))
        rows.append(row)
        cols.append(col)
        values.append(value)
    for place in zeros if only_zeros else ():
        values[place] = uncalculated_cell("…")
    cells = np.empty((height, width), dtype=object)
    cells[np.asarray(rows), np.asarray(cols)] = np.fromiter(values, object, len(values))
    return Grid(entry.name, cells, tuple(merged), entry.hidden)


def _value(book: Book, kind: int, record: bytes) -> object:
    """A cell's record has its column, its style, and from the eighth byte its value."""
    if kind == _ISST:
        return book.strings[uint32(record, 8)[0]]
    if kind in (_RK, _REAL, _FMLA_NUM):
        number = _packed_number(record) if kind == _RK else _double(record, 8)[0]
        if not math.isfinite(number):
            return error_cell("#NUM!")
        is_date = uint32(record, 4)[0] & 0xFFFFFF in book.date_styles
        return from_serial(number, book.since_1904) if is_date else number
    if kind in (_ST, _FMLA_STRING, _RSTRING):
        return cell_text(record, 9 if kind == _RSTRING else 8)
    if kind in (_BOOL, _FMLA_BOOL):
        return bool(record[8])
    return error_cell(_ERRORS.get(record[8], "#N/A"))


def _packed_number(record: bytes) -> float:
    """30 bits of an integer, or the first 30 of a double; one bit that says which; and one for hundredths."""
    (bits,) = _int32(record, 8)
    number = float(bits >> 2) if bits & 2 else _double(struct.pack("<ii", 0, bits & ~3))[0]
    return number / 100 if bits & 1 else number
