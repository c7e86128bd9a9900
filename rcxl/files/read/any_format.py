"""Read any table file into grids, choosing the reader by the file's content."""

import os
import stat
import zipfile
from pathlib import Path

from rcxl.core.errors import InputError
from rcxl.files.grid import Grid
from rcxl.files.read import limits
from rcxl.files.read.ods import read_ods
from rcxl.files.read.text import read_text
from rcxl.files.read.xlsb import read_xlsb
from rcxl.files.read.xlsx import read_xlsx
from rcxl.files.read.xlsx_parts import main_part

_ZIP, _COMPOUND = (b"PK\x03\x04", b"PK\x05\x06"), b"\xd0\xcf\x11\xe0"
_WORKBOOK_ENDINGS = {".xlsx", ".xlsm", ".xlsb", ".xls", ".ods"}
_DAMAGED = "the file is damaged; open it in Excel or LibreOffice and save it again, or get a new copy"
_PROTECTED = "the file is password-protected; save a copy without the password"
_NO_TABLE = "the file is not a workbook that rcxl can read; save it as .xlsx or .csv"


def read_grids(path: str | os.PathLike[str]) -> list[Grid]:
    """Every worksheet of an .xlsx, .xlsm, .xlsb, .xls or .ods file, or the one table of a text file.

    Whatever is wrong with the file is raised as a one-line InputError that names it.
    """
    try:
        return _read(Path(path))
    except InputError as error:
        raise InputError(f"{path}: {error}") from None
    except (FileNotFoundError, NotADirectoryError):
        raise InputError(f"{path}: there is no such file; check the name and the folder") from None
    except PermissionError:
        raise InputError(
            f"{path}: the file is locked or may not be read; "
            "close it in the program that has it open, or check its permissions"
        ) from None
    except OSError as error:
        raise InputError(
            f"{path}: the file cannot be read ({error.strerror or 'damaged'}); check the name, or get a new copy"
        ) from error
    except MemoryError:
        raise InputError(f"{path}: there is not enough memory to read the file; split it") from None
    except Exception as error:
        # Zip, XML and BIFF parsers meet damage with almost every kind of exception.
        raise InputError(f"{path}: {_DAMAGED}") from error


def format_of(path: str | os.PathLike[str]) -> str:
    """ "xlsx" (with macros or without), "xlsb", "xls", "ods" or "text", for a file that `read_grids` has read."""
    with Path(path).open("rb") as stream:
        head = stream.read(len(_COMPOUND))
    if not head.startswith(_ZIP):
        return "xls" if head == _COMPOUND else "text"
    with zipfile.ZipFile(path) as archive:
        return "ods" if "content.xml" in archive.namelist() else "xlsb" if _is_binary(archive) else "xlsx"


def _is_binary(archive: zipfile.ZipFile) -> bool:
    return main_part(archive).lower().endswith(".bin")


def _read(path: Path) -> list[Grid]:
    status = path.stat()
    if stat.S_ISDIR(status.st_mode):
        raise InputError("this is a folder, not a file; name a file in it")
    if not stat.S_ISREG(status.st_mode):
        raise InputError("this is a pipe or a device, not a file; save the table to a file first")
    if status.st_size == 0:
        raise InputError("the file is empty; save or export it again")
    if status.st_size > limits.MAX_FILE_BYTES:
        raise limits.too_large("the file is larger than", limits.MAX_FILE_BYTES // limits.MB, "MB")
    with path.open("rb") as stream:
        head = stream.read(512)
    if head.startswith(_ZIP):
        return _read_zip(path, status.st_size)
    if head.startswith(_COMPOUND):
        return _read_compound(path)
    markup = head.replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n").lower()
    if markup.startswith((b"<?xml", b"<!doctype", b"<html", b"<table", b"%pdf", b"{\\rtf")):
        raise InputError(_NO_TABLE)
    grid = read_text(path)
    # Programs do export delimited text under a workbook's ending, but never a single column of it.
    if path.suffix.lower() in _WORKBOOK_ENDINGS and grid.cells.shape[1] < 2:
        raise InputError(_DAMAGED)
    return [grid]


def _read_zip(path: Path, size: int) -> list[Grid]:
    with zipfile.ZipFile(path) as archive:
        # zipfile never unpacks more than a part declares, so the declared sizes can be trusted.
        unpacked = sum(part.file_size for part in archive.infolist())
        allowed = min(limits.MAX_UNPACKED_BYTES, max(limits.MAX_PIECE_BYTES, size * limits.MAX_PACKING_RATIO))
        if unpacked > allowed:
            raise limits.too_large(
                f"the file unpacks to {unpacked // limits.MB:,} MB, more than",
                allowed // limits.MB,
                "MB for a file of its size",
            )
        if any(part.flag_bits & 1 for part in archive.infolist()):
            raise InputError(_PROTECTED)
        names = archive.namelist()
        if "content.xml" in names:
            if "META-INF/manifest.xml" in names:
                with archive.open("META-INF/manifest.xml") as manifest:
                    if b"encryption-data" in manifest.read(limits.MAX_PIECE_BYTES):
                        raise InputError(_PROTECTED)
            grids = read_ods(archive)
        elif "encrypted-package" in names:
            raise InputError(_PROTECTED)
        elif "_rels/.rels" in names:
            grids = read_xlsb(archive) if _is_binary(archive) else read_xlsx(archive)
        else:
            grids = []
    if not grids:
        raise InputError(_NO_TABLE)
    return grids


def _read_compound(path: Path) -> list[Grid]:
    """An .xls workbook, or the wrapper in which Office keeps an encrypted .xlsx or .xlsb."""
    from xlrd.biffh import XLRDError

    from rcxl.files.read.xls import read_xls

    content = path.read_bytes()
    if "EncryptedPackage".encode("utf-16-le") in content:
        raise InputError(_PROTECTED)
    try:
        return read_xls(content)
    except XLRDError as error:
        raise InputError(_PROTECTED if "encrypted" in str(error) else _DAMAGED) from error
