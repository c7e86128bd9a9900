"""The "rcxl" menu: its item in a profile's settings, and the Basic macro of each entry."""

import re
from pathlib import Path
from xml.sax.saxutils import escape

from rcxl.core.errors import InputError
from rcxl.hosts.buttons import BUTTONS, Button, grouped
from rcxl.hosts.wording import literal

_PLACE = "/org.openoffice.Office.Addons/AddonUI/OfficeMenuBar"
_ITEM = re.compile(rf'<item oor:path="{_PLACE}"><node oor:name="rcxl".*?</item>(\r?\n)?'.encode(), re.DOTALL)
_END = b"</oor:items>"
_NO_SETTINGS = (
    b'<?xml version="1.0" encoding="UTF-8"?>\n<oor:items xmlns:oor="http://openoffice.org/2001/registry">\n' + _END
)


def macros() -> list[str]:
    return [_macro(button) for button in BUTTONS.values()]


def added_to(settings: Path) -> bytes:
    """The file with the menu in it, and otherwise byte for byte the same."""
    text = without(settings.read_bytes()) if settings.exists() else _NO_SETTINGS
    if _END not in text:
        raise InputError(f"{settings}: LibreOffice's settings are damaged. Start it and close it, and try again.")
    menu = _node("rcxl", "rcxl", "", [_group(place, *group) for place, group in enumerate(grouped().items())])
    return text.replace(_END, f'<item oor:path="{_PLACE}">{menu}</item>\n'.encode() + _END)


def are_in(settings: bytes) -> bool:
    return bool(_ITEM.search(settings))


def without(settings: bytes) -> bytes:
    return _ITEM.sub(b"", settings)


def _macro(button: Button) -> str:
    name = literal(button.name)
    if button.menu:
        asked = f"{literal(button.menu.question)}, {literal(button.menu.usual_answer)}"
        return f"Sub {button.macro}(choice As String)\n    RcxlOnChoice {name}, choice, {asked}\nEnd Sub\n"
    return f'Sub {button.macro}\n    RcxlMenu "{button.takes}", Array({name})\nEnd Sub\n'


def _group(place: int, title: str, buttons: list[Button]) -> str:
    if not buttons[0].under:
        return _entry(place, buttons[0])
    return _node(f"m{place:03}", title, "", [_entry(*pair) for pair in enumerate(buttons)])


def _entry(place: int, button: Button) -> str:
    """Entries are shown in the order of their names."""
    macro = f"macro:///Standard.rcxl.{button.macro}"
    choices = [
        _node(f"m{number:03}", label, f"{macro}({literal(choice)})", [])
        for number, (choice, (label, _)) in enumerate(button.choices().items())
    ]
    return _node(f"m{place:03}", button.label, "" if choices else f"{macro}()", choices)


def _node(name: str, title: str, url: str, entries: list[str]) -> str:
    values = {"Title": title, "Context": "com.sun.star.sheet.SpreadsheetDocument"} | ({"URL": url} if url else {})
    inner = "".join(f'<prop oor:name="{key}"><value>{escape(value)}</value></prop>' for key, value in values.items())
    if entries:
        inner += f'<node oor:name="Submenu">{"".join(entries)}</node>'
    return f'<node oor:name="{name}" oor:op="replace">{inner}</node>'
