"""Whether Excel can use a Python: what is known not to work, and then the add-in's own command, tried."""

import math
import os
import subprocess
import sys
import time
import uuid
from contextlib import chdir, suppress
from importlib import import_module
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from rcxl.hosts.excel import launch
from rcxl.hosts.stamp import Stamp

_PATIENCE = 120  # seconds, as the DLL has
# 0.9·As·fy·(d − a/2), with a = 3·60/(0.85·4·12)
_CALL, _ANSWER = ("RC_PHI_MN", (12.0, 20.0, 3.0, 4000.0, 60000.0)), 240.2206
_NEW_ENVIRONMENT = "Make a new virtual environment, install rcxl in it, and run `rcxl addin install excel` from there."
_EXCEL_KEY = r"Software\Microsoft\Windows\CurrentVersion\App Paths\excel.exe"


def obstacles(built: Stamp, base_python: str) -> list[str]:
    """What rules the add-in out, each with its cure. `base_python` is the one that its environment was made from."""
    found, excels = [], _excel_programs()
    if _is_from_the_store(built.python) or _is_from_the_store(base_python):
        found.append(
            f"{base_python} is the Microsoft Store's Python, which Excel cannot reach. "
            f"Install Python from python.org. {_NEW_ENVIRONMENT}"
        )
    if excels and all(map(_is_from_the_store, excels)):
        found.append(launch.STORE_EXCEL)
    if not any(any(folder.glob(f"xlwings??-{built.xlwings}.dll")) for folder in Path(built.python).parents[:2]):
        found.append(
            f"xlwings64-{built.xlwings}.dll is not beside {built.python}, as after `pip install --user`. "
            + _NEW_ENVIRONMENT
        )
    return found


def failures(command: str, folder: str) -> list[str]:
    """Starts the command as the add-in does, and calls a function through COM."""
    try:
        import_module("pythoncom")
    except ImportError as error:
        return [f"{sys.executable} cannot use COM ({error}). Run `pip install --force-reinstall pywin32`."]
    with TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        reason = _try(command, folder, Path(scratch))
    return [f"The add-in's Python, in {folder}, does not work. {reason}\n{_NEW_ENVIRONMENT}"] if reason else []


def _try(command: str, folder: str, scratch: Path) -> str:
    class_id, printed = f"{{{uuid.uuid4()}}}", scratch / "printed.txt"
    try:
        with printed.open("wb") as stream, chdir(folder):
            process = subprocess.Popen(
                command.replace(launch.CLASS_ID, class_id),
                stdin=subprocess.DEVNULL,
                stdout=subprocess.DEVNULL,
                stderr=stream,
                env=os.environ | {"TMPDIR": str(scratch)},
                creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
            )
    except OSError as error:
        return f"Windows would not start it: {error.strerror}."
    try:
        if server := _connect(class_id, process):
            return _call(server)
        if process.poll() is None:
            return f"It did not answer in {_PATIENCE} seconds."
        said = _last_line(scratch / launch.LOG_NAME, "utf-16") or _last_line(printed, "utf-8")
        return f"It said: {said}" if said else f"It ended at once, with exit status {process.returncode}."
    finally:
        server = None  # or COM would try to take leave of a process that has gone
        process.kill()
        process.wait()


def _connect(class_id: str, process: subprocess.Popen[bytes]) -> Any:
    com, deadline = import_module("pythoncom"), time.monotonic() + _PATIENCE
    while process.poll() is None and time.monotonic() < deadline:
        with suppress(com.com_error):
            return com.CoCreateInstance(class_id, None, com.CLSCTX_LOCAL_SERVER, com.IID_IDispatch)
        time.sleep(0.1)
    return None


def _call(server: Any) -> str:
    com = import_module("pythoncom")
    try:
        method = server.GetIDsOfNames("CallUDF")
        found = server.Invoke(method, 0, com.DISPATCH_METHOD, True, "rcxl.hosts.excel.udfs", *_CALL)
    except com.com_error as error:
        details = error.excepinfo[2] if error.excepinfo else None
        return f"A call failed: {(details or error.strerror or 'no reason given').strip().splitlines()[-1]}"
    agrees = isinstance(found, float) and math.isclose(found, _ANSWER, rel_tol=1e-6)
    return "" if agrees else f"{_CALL[0]} gave {found!r}, not {_ANSWER}."


def _last_line(path: Path, encoding: str) -> str:
    with suppress(OSError, IndexError):
        return path.read_bytes().decode(encoding, "replace").strip().splitlines()[-1]
    return ""


def _is_from_the_store(program: str) -> bool:
    return "\\windowsapps\\" in program.lower()


def _excel_programs() -> list[str]:
    found: list[str] = []
    if sys.platform == "win32":
        import winreg

        for hive in (winreg.HKEY_CURRENT_USER, winreg.HKEY_LOCAL_MACHINE):
            with suppress(OSError):
                found.append(winreg.QueryValue(hive, _EXCEL_KEY))
    return found
