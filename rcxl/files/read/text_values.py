"""What the fields of a text file mean: its decimal mark, its numbers and its text."""

import math
import re
import sys
from collections import Counter
from collections.abc import Iterable

from rcxl.files.grid import BadCell, error_cell

OTHER_MARK = {".": ",", ",": "."}

_SIGN = "[-+−]?"
_EXPONENT = r"(?:[eE][-+]?\d{1,3})?"
_GAPS = "\u00a0\u202f\u2009'’"
_UNIT = r"(?: ?(?:[mc]?m|in|ft|kN|[Mk]Pa|[kp]s[if]|kip|[kp]lf|tonf|kgf?)[^\d\n]{0,6}[23]?)?"
_TWO_WAYS = rf"{_SIGN}[1-9]\d{{0,2}}[.,]\d{{3}}"
_AMBIGUOUS = re.compile(f"({_TWO_WAYS})({_UNIT})")
_ERROR = re.compile(r"#(?:DIV/0!|N/A|NAME\?|NULL!|NUM!|REF!|VALUE!|SPILL!|CALC!|ERROR!|#{2,})|Err:5\d\d")
_FORMULA_TEXT = re.compile(r'="([^"]*)"')
_GUARDED = re.compile("'+[-=+@\t\r\n]")


def _whole(mark: str) -> str:
    """The digits before the decimal mark, in groups of three."""
    return rf"[1-9]\d{{0,2}}(?:[{OTHER_MARK[mark]}{_GAPS}]\d{{3}})+"


_EVIDENCE = {
    mark: re.compile(rf"^(?!{_TWO_WAYS}{_UNIT}$){_SIGN}(?:\d*|{_whole(mark)})[{mark}]\d+{_EXPONENT}{_UNIT}$", re.M)
    for mark in ".,"
}
# Marks such as 007 and 1E5, and digits too many for a float, are left as text.
_PLAIN = {
    mark: re.compile(rf"(?!\d+[eE]\d+$)[-+]?(?:(?:0|[1-9]\d{{0,14}})(?:[{mark}]\d*)?|[{mark}]\d+){_EXPONENT}", re.A)
    for mark in ".,"
}
_DRESSED = {
    mark: re.compile(rf"{_SIGN}(?:{_whole(mark)}|0|[1-9]\d{{0,14}}|(?=[{mark}]))(?:[{mark}]\d+(?:[eE][-+−]?\d\d?)?)?")
    for mark in ".,"
}
_UNDRESS = {mark: str.maketrans(mark + "−", ".-", OTHER_MARK[mark] + _GAPS) for mark in ".,"}


def marks_shown(fields: Iterable[str]) -> set[str]:
    """The decimal marks that these fields show beyond doubt, as 12,5 does and 1,250 does not."""
    lines = "\n".join(field for field in fields if "\n" not in field)
    return {mark for mark, evidence in _EVIDENCE.items() if mark in lines and evidence.search(lines)}


def choose_marks(shown: list[set[str]], separator: str) -> tuple[str, list[tuple[str, str]]]:
    """The file's decimal mark, and for each column its own and the marks that 1.234 or 1,234 may hold.

    A column's own evidence comes first, since a file with decimal commas may number its members 1.1, 1.2.
    """
    votes = Counter(mark for marks in shown for mark in marks)
    if separator == ",":
        return ".", [(".", "." if votes[","] else ".,")] * len(shown)
    decimal = max(",." if votes and separator == ";" else ".,", key=lambda mark: votes[mark])
    return decimal, [
        (next(iter(marks)), ".,") if len(marks) == 1 else (decimal, ".," if len(votes) == 1 else "") for marks in shown
    ]


def field_value(field: str, mark: str, settled: str) -> object:
    """The cell for a stripped field. `settled` holds the marks whose meaning in 1.234 or 1,234 is known."""
    if not field:
        return None
    if len(settled) < 2 and (both := _AMBIGUOUS.fullmatch(field)) and both[1][-4] not in settled:
        whole, part = both[1][:-4], both[1][-3:]
        return BadCell(
            field,
            f"this may be {whole}{part} or {whole}.{part}, and the file does not show which decimal mark it "
            f"uses; write {whole}{part} or {both[1]}0",
        )
    if _PLAIN[mark].fullmatch(field):
        number = float(field.replace(",", "."))
        return number if math.isfinite(number) else field
    if _DRESSED[mark].fullmatch(field):
        return float(field.translate(_UNDRESS[mark]))
    if field[0] in "#E" and _ERROR.fullmatch(field):
        return error_cell(field)
    if field[0] == "'" and _GUARDED.match(field):
        return field[1:].strip()
    if field[0] == "=" and (quoted := _FORMULA_TEXT.fullmatch(field)):
        return quoted[1].strip() or None
    if field in ("TRUE", "FALSE"):
        return field == "TRUE"
    return sys.intern(field)
