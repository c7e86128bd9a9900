"""Saves a design: in the user's own layout wherever that can be done safely, and otherwise as a plain schedule."""

import os
from collections.abc import Sequence
from pathlib import Path

from rcxl.core.errors import InputError
from rcxl.files.patch.package import PLAIN, WITH_MACROS, Package, refusing_damage
from rcxl.files.read.any_format import format_of
from rcxl.files.write.safe import replacing
from rcxl.schedules.checking import check_reading
from rcxl.schedules.designing import Designed
from rcxl.schedules.output.designed import write_designed
from rcxl.schedules.output.own_layout.workbook import enter_design, require_same_verdicts
from rcxl.schedules.request import Request
from rcxl.schedules.results import Results
from rcxl.schedules.schedule import Reading

_SPREADSHEET = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"


def endings_for(request: Request) -> tuple[str, ...]:
    """Those that the output's name may have. Only a workbook with macros is written as one."""
    schedule = _schedule_file(request)
    return (".xlsx", ".xlsm") if schedule and schedule.suffix.lower() == ".xlsm" else (".xlsx",)


def _schedule_file(request: Request) -> Path | None:
    """None where the members come from a DataFrame, or from an export alone."""
    merged = request.merged
    is_path = isinstance(request.source, str | os.PathLike)
    return Path(request.source) if is_path and not (merged and merged.alone and request.exports) else None


def save_design(
    output: Path, request: Request, read: Reading, results: Results, designs: Sequence[Designed], *, plain: bool = False
) -> list[str]:
    """`read` is what the request loaded, and the others are its design. Returns what the user must be told."""
    request = request.with_settings()
    said, schedule = [], None if plain else _schedule_file(request)
    with replacing(output, inputs=request.inputs) as path:
        if schedule and (kind := format_of(schedule)) != "text":
            try:
                return _in_own_layout(path, kind, request, read, results, designs)
            except InputError as error:
                said.append(f"This is a plain schedule, without your own layout, since {str(error).rstrip('.')}.")
        write_designed(path, results, designs)
        if _media_type(path) != PLAIN:  # Excel refuses a file whose ending belies it
            package = Package(path)
            package.set_media_type(package.main, WITH_MACROS)
            package.save(path)
    return said


def _media_type(path: Path) -> str:
    return WITH_MACROS if path.suffix.lower() == ".xlsm" else PLAIN


def _in_own_layout(
    path: Path, kind: str, request: Request, read: Reading, results: Results, designs: Sequence[Designed]
) -> list[str]:
    """What stands in the way is an InputError, worded to follow "since"."""
    if kind != "xlsx":
        raise InputError(f"rcxl does not write into an .{kind} workbook. Save yours as .xlsx to keep its layout")
    with refusing_damage("rcxl cannot follow how yours is built. Save it again in Excel or LibreOffice"):
        package = Package(request.source)
        media_type = package.media_type(package.main)
        if media_type == WITH_MACROS != _media_type(path):
            raise InputError("an .xlsx file cannot hold your workbook's macros. Write to an .xlsm file to keep both")
        if media_type not in (PLAIN, WITH_MACROS) or package.book.namespaceURI != _SPREADSHEET:
            raise InputError("yours is a template or in Strict Open XML. Save it as .xlsx to keep its layout")
        package.set_media_type(package.main, _media_type(path))
        said = enter_design(package, request, request.folder or path.parent, read, results, designs)
        package.save(path)
    try:
        again = check_reading(Request(path, folder=request.folder).load())
    except InputError as error:
        raise InputError(f"a check of it would stop: {str(error).replace(f'{path}: ', '')}") from None
    require_same_verdicts(results, again)
    return said
