"""Adds a Basic module, two Python scripts and a menu to a LibreOffice profile, and changes nothing else in it."""

import os
import re
import shutil
import subprocess
import sys
from contextlib import suppress
from pathlib import Path
from xml.sax.saxutils import escape, unescape

from rcxl.core.errors import InputError
from rcxl.files.write.safe import replacing
from rcxl.functions import CATALOGUE
from rcxl.hosts import isolation, stamp
from rcxl.hosts.libreoffice import environment, menu_entries
from rcxl.hosts.stamp import Status

NAME = "LibreOffice"

# Calc looks for cell functions in the Standard library only.
_INDEX = Path("user/basic/Standard/script.xlb")
_MODULE = Path("user/basic/Standard/rcxl.xba")
_BRIDGE = Path("user/Scripts/python/rcxl_bridge.py")
_MENU = Path("user/Scripts/python/rcxl_menu.py")
_SETTINGS = Path("user/registrymodifications.xcu")
_ENTRY = b' <library:element library:name="rcxl"/>\n'
_LISTED = re.compile(rb""" ?<library:element\s+library:name=["']rcxl["']\s*/>(\r?\n)?""")
_MODULE_XML = """<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE script:module PUBLIC "-//OpenOffice.org//DTD OfficeDocument 1.0//EN" "module.dtd">
<script:module xmlns:script="http://openoffice.org/2000/script" script:name="rcxl" script:language="StarBasic">\
{source}</script:module>
"""
_WRAPPER = 'Function {name}(ParamArray given())\n    {name} = RcxlCall("{name}", given)\nEnd Function\n'
_PATIENCE = 180  # seconds


def install(profile: Path | None = None) -> Path:
    profile = _profile(profile)
    _require_closed(profile)
    if not (profile / _INDEX).exists():
        _first_start(profile)
    built, here = stamp.current(), Path(__file__).parent
    command = isolation.command(built.python, f"{__package__}.worker")
    bridge = (here / "bridge.py").read_text(encoding="utf-8").replace("] = []  #", f"] = {command!a}  #", 1)
    wrappers = [_WRAPPER.format(name=name) for name in CATALOGUE] + menu_entries.macros()
    source = "\n".join([built.comment(), (here / "runtime.bas").read_text(encoding="ascii"), *wrappers])
    try:
        index, settings = _with_entry(profile / _INDEX), menu_entries.added_to(profile / _SETTINGS)
        if (profile / _MODULE).exists() and "RcxlCall" not in _source(profile):
            raise InputError(f"{profile / _MODULE}: you have a Basic module named rcxl. Rename it, and try again.")
        (profile / _BRIDGE).parent.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise _unusable(error) from None
    _write(profile / _BRIDGE, bridge.encode())
    _write(profile / _MENU, (here / "menu.py").read_bytes())
    _write(profile / _MODULE, _MODULE_XML.format(source=escape(source)).encode())
    _write(profile / _INDEX, index)
    _write(profile / _SETTINGS, settings)
    environment.prepare()
    return profile


def remove(profile: Path | None = None) -> bool:
    """Whether there was an add-in to remove."""
    is_the_users, profile = profile is None, _profile(profile)
    if _installed(profile):
        _require_closed(profile)
    if is_the_users:
        environment.restore()
    if not _installed(profile):
        return False
    try:
        if menu_entries.are_in(settings := _bytes(profile / _SETTINGS)):
            _write(profile / _SETTINGS, menu_entries.without(settings))
        (profile / _MENU).unlink(missing_ok=True)
        if not (profile / _MODULE).exists() or "RcxlCall" in _source(profile):
            if (profile / _INDEX).exists():
                _write(profile / _INDEX, _LISTED.sub(b"", (profile / _INDEX).read_bytes()))
            (profile / _MODULE).unlink(missing_ok=True)
        (profile / _BRIDGE).unlink(missing_ok=True)
    except OSError as error:
        raise _unusable(error) from None
    return True


def status(profile: Path | None = None) -> Status:
    profile = _profile(profile)
    if not _installed(profile):
        return Status(profile, False, [])
    whole = (profile / _BRIDGE).exists() and _LISTED.search(_bytes(profile / _INDEX))
    problems = stamp.problems(_source(profile) if whole else "", "libreoffice")
    if not problems and not ((profile / _MENU).exists() and menu_entries.are_in(_bytes(profile / _SETTINGS))):
        problems.append("Its menu is missing. Close LibreOffice, and run `rcxl addin install libreoffice`.")
    program = _program()
    if program and program.with_name("soffice.bin").exists() and not program.with_name("pythonscript.py").exists():
        problems.append(
            "LibreOffice has no Python scripting. Install it: on Debian and Ubuntu, "
            "`apt install libreoffice-script-provider-python`."
        )
    return Status(profile, True, problems)


def _require_closed(profile: Path) -> None:
    """An open LibreOffice would write its own settings over the menu."""
    if (profile / ".lock").exists():
        raise InputError(
            "LibreOffice is open. Close it, and its Quickstarter, and try again. "
            f"If it is not open, start it and close it once, or delete {profile / '.lock'}."
        )


def _installed(profile: Path) -> bool:
    return (profile / _BRIDGE).exists() or "RcxlCall" in _source(profile)


def _bytes(path: Path) -> bytes:
    with suppress(OSError):
        return path.read_bytes()
    return b""


def _source(profile: Path) -> str:
    """The module's Basic. LibreOffice escapes quotes when it saves a library."""
    text = _bytes(profile / _MODULE).decode(errors="replace").partition('"StarBasic"')[2].partition(">")[2]
    return unescape(text, {"&apos;": "'", "&quot;": '"'})


def _with_entry(index: Path) -> bytes:
    """The library's list of modules with rcxl in it, and otherwise byte for byte the same."""
    end = b"</library:library>"
    text = re.sub(rb"(<library:library\s[^>]*)/>", rb"\1>\n" + end, _LISTED.sub(b"", index.read_bytes()))
    if end not in text:
        raise InputError(f"{index}: this list of Basic modules is damaged. Restore it from a backup, and try again.")
    return text.replace(end, _ENTRY + end)


def _write(path: Path, content: bytes) -> None:
    with replacing(path) as temporary:
        temporary.write_bytes(content)


def _unusable(error: OSError) -> InputError:
    return InputError(f"{error.filename}: {error.strerror}. Close LibreOffice, and check that you may write there.")


def _profile(given: Path | None) -> Path:
    """The folder that holds `user`."""
    if given is not None:
        given = given.expanduser().resolve()
        return given.parent if given.name == "user" and (given / "basic").is_dir() else given
    home = Path.home()
    usual = {
        "win32": Path(os.environ.get("APPDATA") or home / "AppData/Roaming", "LibreOffice/4"),
        "darwin": home / "Library/Application Support/LibreOffice/4",
    }
    return usual.get(sys.platform, Path(os.environ.get("XDG_CONFIG_HOME") or home / ".config", "libreoffice/4"))


def _program() -> Path | None:
    usual = [
        Path(os.environ.get("PROGRAMFILES", "C:/Program Files"), "LibreOffice/program/soffice.exe"),
        Path("/Applications/LibreOffice.app/Contents/MacOS/soffice"),
    ]
    found = shutil.which("soffice") or shutil.which("libreoffice") or next(filter(Path.exists, usual), None)
    return Path(found).resolve() if found else None


def _first_start(profile: Path) -> None:
    """LibreOffice's first start fills a profile, and would overwrite the list of modules."""
    if program := _program():
        arguments = [f"-env:UserInstallation={profile.as_uri()}", "--headless", "--terminate_after_init"]
        with suppress(OSError, subprocess.TimeoutExpired):
            subprocess.run([program, *arguments], capture_output=True, timeout=_PATIENCE, check=False)
    if not (profile / _INDEX).exists():
        raise InputError(
            f"{profile}: there is no LibreOffice profile here. Install LibreOffice and start it once, "
            "or name its profile with --profile."
        )
