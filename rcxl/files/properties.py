"""The custom document properties of a workbook."""

import os
import zipfile
import zlib
from collections.abc import Mapping
from xml.etree import ElementTree

from rcxl import __version__
from rcxl.core.editions import Edition, names_of
from rcxl.files.read import limits

_ODS_NAME = "{urn:oasis:names:tc:opendocument:xmlns:meta:1.0}name"

FORMAT_VERSION = "1"
"""Raised when a cell or a column that others may rely on moves, or changes its meaning."""


def own_properties(kind: str, *editions: Edition) -> dict[str, str]:
    """Those by which a later release knows a workbook of this one."""
    code = names_of(editions)
    return {"rcxl_format": FORMAT_VERSION, "rcxl_kind": kind, "rcxl_version": __version__, "rcxl_code": code}


def codes_in(properties: Mapping[str, str]) -> list[str]:
    """The names of the editions that a workbook was written for."""
    return [name for name in map(str.strip, properties.get("rcxl_code", "").split(";")) if name]


def read_properties(path: str | os.PathLike[str]) -> dict[str, str]:
    """Those of an .xlsx, .xlsm or .ods file, by name. Any other file has none."""
    try:
        with zipfile.ZipFile(path) as archive:
            parts = [part for part in archive.infolist() if part.filename in ("docProps/custom.xml", "meta.xml")]
            roots = [ElementTree.fromstring(archive.read(p)) for p in parts if p.file_size <= limits.MB]
    except (OSError, zipfile.BadZipFile, zlib.error, ElementTree.ParseError):
        return {}
    return {
        element.get("name") or element.get(_ODS_NAME, ""): "".join(element.itertext()).strip()
        for root in roots
        for path_in_part in (".//{*}property", ".//{*}user-defined")
        for element in root.iterfind(path_in_part)
    }
