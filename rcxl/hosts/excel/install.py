"""Builds rcxl.xlam from the installed xlwings, and puts it where Excel loads it."""

import os
import shutil
import sys
from collections.abc import Mapping
from importlib import metadata
from pathlib import Path
from tempfile import TemporaryDirectory
from zipfile import ZIP_DEFLATED, BadZipFile, ZipFile

from pyopenvba import ExcelFile, PyOpenVBAError
from pyopenvba.interpreter import Interpreter

from rcxl.core.errors import InputError
from rcxl.files.write.safe import replacing
from rcxl.hosts import stamp
from rcxl.hosts.excel import ribbon, trial, vba
from rcxl.hosts.stamp import Status

NAME = "Excel"


def build(path: Path) -> None:
    """Write an add-in that runs this Python."""
    with replacing(path) as temporary:
        _write(temporary)


def install() -> Path:
    """An add-in that cannot work is refused, and any earlier one stays."""
    path = _place()
    with TemporaryDirectory() as folder:  # not XLSTART, where Excel opens every file
        draft = Path(folder, path.name)
        _write(draft)
        if problems := _tried(modules_in(draft)):
            raise InputError("\n".join(["The add-in was not installed.", *problems]))
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise InputError(f"{path.parent}: the folder cannot be made ({error.strerror}).") from None
        with replacing(path) as temporary:
            shutil.copyfile(draft, temporary)
    return path


def remove() -> bool:
    """Whether there was an add-in to remove."""
    path = _place()
    try:
        path.unlink()
    except FileNotFoundError:
        return False
    except OSError:
        raise InputError(f"{path}: the add-in is in use or read-only. Close Excel and try again.") from None
    return True


def status() -> Status:
    path = _place()
    if not path.exists():
        return Status(path, False, [])
    sources = modules_in(path)
    return Status(path, True, stamp.problems(sources.get("RcxlFunctions", ""), "excel") or _tried(sources))


def setting(sources: Mapping[str, str], name: str) -> str:
    """One of `launch.settings`, as an add-in's own VBA gives it."""
    basic = Interpreter()
    basic.add_module(sources["RcxlSettings"], name="RcxlSettings")
    # VBA holds a character beyond the first 65,536 as two halves.
    return str(basic.run(name)).encode("utf-16", "surrogatepass").decode("utf-16")


def _tried(sources: Mapping[str, str]) -> list[str]:
    built = stamp.read(sources["RcxlFunctions"])
    if built is None or "RcxlSettings" not in sources:
        return ["The add-in is from an earlier rcxl, and has no buttons. Run `rcxl addin install excel`."]
    obstacles = trial.obstacles(built, setting(sources, "RcxlBasePython"))
    return obstacles or trial.failures(setting(sources, "RcxlCommand"), setting(sources, "RcxlFolder"))


def modules_in(path: Path) -> dict[str, str]:
    """The VBA of an add-in by module; none, if it is damaged."""
    try:
        with ExcelFile(path) as addin:
            return {name: addin.get_module(name) for name in addin.module_names()}
    except (BadZipFile, KeyError, OSError, PyOpenVBAError):
        return {}


def _write(path: Path) -> None:
    """xlwings' template gives the empty add-in. None of its VBA stays, since that takes the program to start
    from whatever workbook is active.
    """
    template = Path(str(metadata.distribution("xlwings").locate_file("xlwings/quickstart_addin_ribbon.xlam")))
    if not template.is_file():
        raise _unknown_xlwings()
    with ExcelFile(template) as addin:
        project = addin.vba_project()
        for name in [name for name in addin.module_names() if not name.startswith(("ThisWorkbook", "Sheet"))]:
            project.delete_module(name)
        addin.set_module("ThisWorkbook", addin.get_module("ThisWorkbook") + _crlf(vba.THIS_WORKBOOK))
        for name, source in vba.modules(stamp.current()).items():
            project.add_module(name, _crlf(source))
        addin.save(path)
    with ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    if ribbon.PART not in parts:
        raise _unknown_xlwings()
    with ZipFile(path, "w", ZIP_DEFLATED) as archive:
        for name, content in (parts | {ribbon.PART: ribbon.xml()}).items():
            archive.writestr(name, content)


def _place() -> Path:
    if not on_windows():
        raise InputError(
            "Excel's cell functions go through xlwings, and need Excel on Windows. Here, "
            "`rcxl addin install libreoffice` gives LibreOffice Calc the same functions; and `rcxl check`, "
            "`rcxl report` and `rcxl template` write workbooks that any Excel opens with no add-in."
        )
    roaming = os.environ.get("APPDATA") or Path.home() / "AppData" / "Roaming"
    return Path(roaming, "Microsoft", "Excel", "XLSTART", "rcxl.xlam")


def on_windows() -> bool:
    return sys.platform == "win32"


def _unknown_xlwings() -> InputError:
    return InputError(
        f"rcxl cannot build an add-in from xlwings {metadata.version('xlwings')}. "
        "Run `pip install xlwings==0.37.8`, and try again."
    )


def _crlf(source: str) -> str:
    return source.replace("\n", "\r\n")
