"""How the add-in starts Python: settings that are fixed in its VBA, whatever a workbook says.

xlwings' DLL runs the command itself, with no shell between, and so sees at once if Python ends.
"""

import sys
from pathlib import Path

from rcxl.hosts import isolation

CLASS_ID = "$(CLSID)"
"""The DLL puts the identity of the COM server in its place."""
LOG_NAME = "rcxl-start.log"
STORE_EXCEL = (
    "This Excel came from the Microsoft Store, and cannot reach Python. "
    "Remove it, and install Office from your Microsoft account's page."
)

# Before rcxl is imported, which may be the very thing that fails, errors are sent where the VBA can read them.
_PROGRAM = (
    "import os, sys, tempfile; "
    f"sys.stderr = open(os.path.join(tempfile.gettempdir(), '{LOG_NAME}'), 'w', 1, 'utf-16'); "
    "from rcxl.hosts.excel.server import serve; serve(sys.argv[1])"
)


def settings(python: str) -> dict[str, str]:
    """By the name of the VBA function that gives each."""
    return {
        "RcxlCommand": command(python),
        "RcxlPython": python,
        "RcxlFolder": str(Path(python).parent),
        "RcxlFolderAbove": str(Path(python).parent.parent),
        "RcxlBasePython": getattr(sys, "_base_executable", python),
        "RcxlLogName": LOG_NAME,
        "RcxlStoreExcel": STORE_EXCEL,
    }


def command(python: str) -> str:
    """The DLL knows only the machine's code page, and expands $(…). Such a Python is named from its own folder."""
    program = f'"{python}"' if python.isascii() and "$(" not in python else f".\\{Path(python).name}"
    return f'{program} {" ".join(isolation.ISOLATED)} -c "{_PROGRAM}" {CLASS_ID}'
