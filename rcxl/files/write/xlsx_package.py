"""Saves a workbook whose rows are XML already.

openpyxl makes all but the cells: it is slow with them, and cannot store a formula's value.
"""

import os
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from datetime import datetime
from io import BytesIO
from typing import IO, NamedTuple
from zipfile import ZIP_DEFLATED, ZipFile

from openpyxl import Workbook
from openpyxl.packaging.custom import StringProperty
from openpyxl.writer.excel import ExcelWriter

_STAMP = datetime(2000, 1, 1)  # the same contents give the same bytes, whenever they are written
_NO_ROWS = re.compile(r"<sheetData\s*/>|<sheetData>\s*</sheetData>")
_DIMENSION = re.compile(r'(?<=<dimension ref=")[^"]*')
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")

Destination = str | os.PathLike[str] | IO[bytes]


class Body(NamedTuple):
    """What is spliced into a sheet."""

    extent: str
    rows: Iterable[str]
    huge: bool = False
    """It may pass 2 GB. Zip64 is kept for such a sheet, as older programs cannot open it."""


def new_workbook(properties: Mapping[str, str]) -> Workbook:
    """With no sheet, and these custom document properties."""
    workbook = Workbook()
    workbook.remove(workbook.worksheets[0])
    workbook.properties.creator = "rcxl"
    workbook.properties.created = workbook.properties.modified = _STAMP
    for name, value in properties.items():
        custom = StringProperty(name=name, value=_NOT_XML.sub("\ufffd", value))
        workbook.custom_doc_props.append(custom)  # type: ignore[attr-defined]
    return workbook


def skeleton_of(workbook: Workbook) -> ZipFile:
    """The parts that openpyxl makes, in memory."""
    buffer = BytesIO()
    ExcelWriter(workbook, ZipFile(buffer, "w")).save()  # Workbook.save would stamp the time
    return ZipFile(buffer)


def save(path: Destination, workbook: Workbook, bodies: Sequence[Body], *, quickly: bool = False) -> None:
    """`bodies` has one for each sheet, in order. `quickly` packs them less tightly."""
    parts = {f"xl/worksheets/sheet{number}.xml": body for number, body in enumerate(bodies, 1)}
    with (
        skeleton_of(workbook) as skeleton,
        ZipFile(path, "w", ZIP_DEFLATED, compresslevel=1 if quickly else None) as archive,
    ):
        for part in skeleton.namelist():
            body = parts.get(part)
            with archive.open(part, "w", force_zip64=body is not None and body.huge) as stream:
                if body is None:
                    stream.write(skeleton.read(part))
                else:
                    _pack(stream, _spliced(skeleton.read(part).decode(), body))


def _spliced(skeleton: str, body: Body) -> Iterator[str]:
    before, after = _NO_ROWS.split(skeleton)
    yield _DIMENSION.sub(body.extent, before) + "<sheetData>"
    yield from body.rows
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
