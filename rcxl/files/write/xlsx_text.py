"""Any text as a workbook's XML holds it."""

import re

_MOST_UNITS = 32_767  # of UTF-16, in a cell
# What XML cannot hold, and text that would be taken for Excel's escape of such a character.
_NEEDS_ESCAPE = re.compile("[\x00-\x08\x0b-\x1f\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")


def escaped(text: str) -> str:
    """Text that is too long for a cell is cut, and ends in an ellipsis."""
    if len(text) > _MOST_UNITS // 2 or not text.isascii():
        units = text.encode("utf-16-le", "replace")  # a lone surrogate cannot be written at all
        if len(units) > 2 * _MOST_UNITS:
            text = units[: 2 * _MOST_UNITS - 2].decode("utf-16-le", "ignore") + "…"
        else:
            text = units.decode("utf-16-le")
    text = text.replace("\r\n", "\n").replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
    return _NEEDS_ESCAPE.sub(lambda match: f"_x{ord(match[0]):04X}_", text)


def inline_string(text: str) -> str:
    """The content of a cell of type inlineStr, which is never taken for a formula."""
    text = escaped(text)
    spaced = "\n" in text or text != text.strip()
    return f'<is><t xml:space="preserve">{text}</t></is>' if spaced else f"<is><t>{text}</t></is>"
