"""Lets a Linux distribution's LibreOffice start its Python while rcxl's environment is active.

That LibreOffice embeds the system's Python, which takes the first `python3` on the PATH for its home. From
a shell with an active environment it therefore finds no `uno` module, and no Python macro runs. One line
in the environment shows it the way, and does nothing in any other Python.
"""

import subprocess
import sys
from contextlib import suppress
from pathlib import Path

from rcxl.core.errors import InputError
from rcxl.files.write.safe import replacing

_SYSTEM_PYTHON = "/usr/bin/python3"
_NAME = "rcxl-libreoffice.pth"
_LINE = "import sys; 'pyuno' in sys.builtin_module_names and sys.path.append({!a})\n"
_QUESTION = (
    "import importlib.util, os, sys; "
    "print('%d.%d' % sys.version_info[:2], sys.prefix, "
    "os.path.dirname(importlib.util.find_spec('uno').origin), sep='\\n')"
)


def prepare() -> None:
    """Where this cannot be done, LibreOffice still works when it is started from the desktop."""
    if sys.platform != "linux":
        return
    with suppress(OSError, ValueError, InputError, subprocess.SubprocessError):
        answer = subprocess.check_output([_SYSTEM_PYTHON, "-I", "-c", _QUESTION], stderr=subprocess.DEVNULL, timeout=60)
        version, prefix, folder = answer.decode().splitlines()
        if prefix != sys.prefix:
            path = Path(sys.prefix, "lib", f"python{version}", "site-packages", _NAME)
            path.parent.mkdir(parents=True, exist_ok=True)
            with replacing(path) as temporary:
                temporary.write_text(_LINE.format(folder))


def restore() -> None:
    for path in Path(sys.prefix, "lib").glob(f"python*/site-packages/{_NAME}"):
        with suppress(OSError):
            path.unlink()
