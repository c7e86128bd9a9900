"""The records that an .xlsb file is made of, and what its sheets have in common.

The names of records are those of Microsoft's specification [MS-XLSB], less their prefix Brt.
"""

import struct
import sys
from collections.abc import Iterator
from zipfile import ZipFile

import numpy as np

from rcxl.files.read import limits
from rcxl.files.read.xlsx_parts import Book, SheetEntry, main_part, relations_of, styles_of_dates

_CHUNK = 1_000_000
_LONGEST_HEAD = 6  # bytes: two for a record's kind, and four for its size
_SST_ITEM, _FMT, _XF, _END_BOOK, _WB_PROP, _BUNDLE_SH, _CALC_PROP = 19, 44, 47, 132, 153, 156, 157
_END_SST, _END_STYLE_SHEET, _BEGIN_CELL_XFS, _END_CELL_XFS = 160, 279, 617, 618
_NO_TEXT = 0xFFFFFFFF

uint16, uint32 = struct.Struct("<H").unpack_from, struct.Struct("<I").unpack_from


def records(archive: ZipFile, part: str, last: int) -> Iterator[tuple[int, bytes]]:
    """The kind and the content of each record, a megabyte at a time. A part that lacks its `last` is cut short."""
    with archive.open(part) as stream:
        data, at = b"", 0
        while True:
            if at + _LONGEST_HEAD > len(data):
                data, at = data[at:] + stream.read(_CHUNK), 0
            # Kind and size have seven bits to a byte, whose eighth says that another follows.
            kind, size = data[at], data[at + 1]
            at += 2
            if kind > 127:
                kind, size = kind - 128 + (size << 7), data[at]
                at += 1
            if size > 127:
                size -= 128
                for shift in (7, 14, 21):
                    size += (data[at] & 127) << shift
                    at += 1
                    if data[at - 1] < 128:
                        break
            if at + size > len(data):
                if size > limits.MAX_PIECE_BYTES:
                    raise limits.too_large(f"an entry of {part} is past", limits.MAX_PIECE_BYTES // limits.MB, "MB")
                data, at = data[at:] + stream.read(size + _CHUNK), 0
                if size > len(data):
                    raise ValueError(f"{part} is cut short")
            if kind == last:
                break
            yield kind, data[at : at + size]
            at += size
        # The checksum is compared only once the whole part is read.
        if at + size < len(data) or stream.read(1):
            raise ValueError(f"{part} goes on past its end")


def text_at(record: bytes, start: int) -> tuple[str, int]:
    """A text that is stored after its length, and where it ends."""
    (length,) = uint32(record, start)
    end = start + 4 + (0 if length == _NO_TEXT else 2 * length)
    if end > len(record):
        raise ValueError("a text is longer than its record")
    return record[start + 4 : end].decode("utf-16-le", "replace"), end


def cell_text(record: bytes, start: int) -> str | None:
    """The cell value for a text."""
    return sys.intern(text_at(record, start)[0].strip()) or None


def read_book(archive: ZipFile) -> Book:
    """Follow the package's relationships to the workbook's parts."""
    main = main_part(archive)
    relations = relations_of(archive, main)
    sheets, since_1904, awaits_calculation = [], False, False
    for kind, record in _small(archive, main, _END_BOOK):
        if kind == _WB_PROP:
            since_1904 = bool(record[0] & 1)
        elif kind == _CALC_PROP:
            awaits_calculation = len(record) > 24 and bool(record[24] & 1)
        elif kind == _BUNDLE_SH:
            key, end = text_at(record, 8)
            # Old macro modules are listed as sheets with no part.
            if key and relations[key][0] == "worksheet":
                sheets.append(SheetEntry(text_at(record, end)[0], relations[key][1], uint32(record)[0] != 0))
    present = set(archive.namelist())
    parts = {kind: part for kind, part in relations.values() if part in present}
    strings = _strings(archive, parts["sharedStrings"]) if "sharedStrings" in parts else []
    date_styles = _date_styles(archive, parts["styles"]) if "styles" in parts else frozenset()
    return Book(sheets, np.array(strings, dtype=object), date_styles, since_1904, awaits_calculation)


def _small(archive: ZipFile, part: str, last: int) -> Iterator[tuple[int, bytes]]:
    """The records of a part whose whole content is kept."""
    if archive.getinfo(part).file_size > limits.MAX_PIECE_BYTES:
        raise limits.too_large(f"its part {part} is past", limits.MAX_PIECE_BYTES // limits.MB, "MB")
    return records(archive, part, last)


def _strings(archive: ZipFile, part: str) -> list[str | None]:
    strings = []
    for kind, record in records(archive, part, _END_SST):
        if kind == _SST_ITEM:
            strings.append(cell_text(record, 1))
            if len(strings) > limits.MAX_SHARED_STRINGS:
                raise limits.too_large("the workbook is past", limits.MAX_SHARED_STRINGS, "different texts")
    return strings


def _date_styles(archive: ZipFile, part: str) -> frozenset[int]:
    custom: dict[int, str] = {}
    formats, of_cells = [], False
    for kind, record in _small(archive, part, _END_STYLE_SHEET):
        if kind == _FMT:
            custom[uint16(record)[0]] = text_at(record, 2)[0]
        elif kind in (_BEGIN_CELL_XFS, _END_CELL_XFS):
            of_cells = kind == _BEGIN_CELL_XFS
        elif kind == _XF and of_cells:
            formats.append(uint16(record, 2)[0])
    return styles_of_dates(custom, formats)
