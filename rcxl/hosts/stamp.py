"""What an add-in was built from, kept in its code, so that `status` can tell what has changed since."""

import hashlib
import json
import re
import subprocess
import sys
from importlib import metadata
from pathlib import Path
from typing import NamedTuple

from rcxl import __version__
from rcxl.functions import CATALOGUE
from rcxl.hosts import isolation
from rcxl.hosts.buttons import BUTTONS

_MARK = "' Built from: "
_PATIENCE = 120  # seconds


class Status(NamedTuple):
    place: Path
    installed: bool
    problems: list[str]
    """Each with its cure."""


class Stamp(NamedTuple):
    python: str
    rcxl: str
    xlwings: str
    contents: str
    """A digest of the functions' signatures, of the buttons and of the code that is copied into an add-in."""

    def comment(self) -> str:
        """One line of Basic."""
        return _MARK + json.dumps(self._asdict())


def current() -> Stamp:
    digest = hashlib.sha256(repr(sorted(map(repr, CATALOGUE.values()))).encode())
    here = Path(__file__).parent
    digest.update(repr([(button.macro, button.takes, button.choices()) for button in BUTTONS.values()]).encode())
    for copied in (*sorted(here.glob("*/*.bas")), here / "libreoffice/bridge.py", here / "libreoffice/menu.py"):
        digest.update(copied.read_bytes())
    return Stamp(sys.executable, __version__, metadata.version("xlwings"), digest.hexdigest()[:16])


def problems(source: str, host: str) -> list[str]:
    """What is wrong with the add-in whose Basic code is `source`."""
    cure = f"Run `rcxl addin install {host}`."
    built = read(source)
    if built is None:
        return [f"The add-in is damaged. {cure}"]
    if not Path(built.python).is_file():
        return [f"Its Python, {built.python}, has moved or gone. {cure}"]
    found = _ask(built.python)
    if found is None:
        return [f"Its Python, {built.python}, cannot import rcxl. Install rcxl there. Or: {cure}"]
    said = []
    if host == "excel" and found.xlwings != built.xlwings:
        said.append(f"It was built for xlwings {built.xlwings}, but its Python has {found.xlwings}. {cure}")
    if (found.rcxl, found.contents) != (built.rcxl, built.contents):
        said.append(f"It is stale: rcxl has changed since it was built from version {built.rcxl}. {cure}")
    elif Path(built.python).parent != Path(sys.executable).parent and found.rcxl != __version__:
        said.append(f"It runs rcxl {found.rcxl} from {built.python}, not this rcxl {__version__}. {cure}")
    return said


def read(source: str) -> Stamp | None:
    match = re.search(f"^{_MARK}(.*)", source, re.MULTILINE)
    try:
        return Stamp(**json.loads(match[1])) if match else None
    except (TypeError, ValueError):
        return None


def _ask(python: str) -> Stamp | None:
    try:
        done = subprocess.run(isolation.command(python, __name__), capture_output=True, timeout=_PATIENCE, check=False)
    except (OSError, subprocess.TimeoutExpired):
        return None
    return read(done.stdout.decode(errors="replace"))


if __name__ == "__main__":
    print(current().comment())
