"""The process that Excel starts: xlwings' COM server, in an environment that is first put right."""

import os
import sys
import tempfile
import threading
from importlib import import_module
from pathlib import Path

_PATIENCE = 20  # seconds; Excel asks ten times a second, and would go on for two minutes
_UNSEEN = (
    "Excel cannot see this Python. That happens if either came from the Microsoft Store, "
    "or if only one of them runs as administrator."
)
_CONDA_FOLDERS = ("", "Library/mingw-w64/bin", "Library/usr/bin", "Library/bin", "Scripts")

_reached = threading.Event()


def serve(class_id: str) -> None:
    activate_conda(Path(sys.base_prefix))
    _restore_variables()
    # What cannot be imported must fail now, once, and not at every cell.
    import_module("rcxl.hosts.excel.udfs")
    com_server = import_module("xlwings.com_server")
    threading.Thread(target=_leave_unless_reached, daemon=True).start()
    com_server.serve(class_id)


def reached() -> None:
    """Excel has called, so the log of the start may go."""
    _reached.set()


def activate_conda(prefix: Path) -> None:
    """Excel starts Python unactivated, and conda's packages find their DLLs by the PATH."""
    if (prefix / "conda-meta").is_dir():
        folders = [str(prefix / folder) for folder in _CONDA_FOLDERS if (prefix / folder).is_dir()]
        os.environ["PATH"] = os.pathsep.join([*folders, os.environ.get("PATH", "")])
        if sys.platform == "win32":
            for folder in folders:
                os.add_dll_directory(folder)


def _restore_variables() -> None:
    """The DLL passes the environment in the machine's code page, which spoils a TEMP or a home in another alphabet."""
    for name, value in _users_variables().items():
        if not value.isascii() and os.environ.get(name) == value.encode("mbcs", "replace").decode("mbcs"):
            os.environ[name] = value
    tempfile.tempdir = None  # it was chosen from the spoilt ones


def _users_variables() -> dict[str, str]:
    api, security, profile = map(import_module, ("win32api", "win32security", "win32profile"))
    try:
        token = security.OpenProcessToken(api.GetCurrentProcess(), security.TOKEN_READ | security.TOKEN_DUPLICATE)
        return profile.CreateEnvironmentBlock(token, False)
    except api.error:
        return {}


def _leave_unless_reached() -> None:
    if not _reached.wait(_PATIENCE):
        print(_UNSEEN, file=sys.stderr, flush=True)
        os._exit(1)
    log, sys.stderr = sys.stderr, sys.__stderr__
    log.close()
