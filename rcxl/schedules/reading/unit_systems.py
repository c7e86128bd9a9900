"""Which system of units a file states."""

import re
from collections import Counter
from collections.abc import Iterable

from rcxl.core.errors import InputError
from rcxl.inputs import numbers, units
from rcxl.schedules.reading.cells import values_of
from rcxl.schedules.reading.table import Source
from rcxl.schedules.schedule import FieldColumn

INCH_POUND, SI, KILOGRAM_FORCE = "inch-pound", "SI", "kilogram-force"

_SAMPLE = 200
_METRIC_BAR = re.compile(r"(?:[øφϕ⌀∅]|(?<![a-z])(?:db|hd|[tyhdnr])) ?\d|\d ?[øφϕ⌀∅]|\d[05]m\b|\d ?[cm]m\b", re.I)
_TRAILING_UNIT = re.compile(r"""(?<=\d) ?([a-z]+|["'])$""", re.I)
_UNIT_IN_PROSE = re.compile(
    r"(?i)(?:\b(?:in|en|em)|\b(?:units?|unidades):?|\()\s*"
    r"(?:cm|mm|m|inch(?:es)?|feet|ksi|psi|mpa|kips?|k-|kn|kgf?|lbs?|ton\w*|t[fn]?)\b"
)


def units_in_prose(prose: str) -> list[str]:
    """Those in any line that says what units are used. A ton is taken for a metric one."""
    lines = filter(_UNIT_IN_PROSE.search, prose.splitlines())
    pieces = (word.strip(".") for line in lines for word in re.split(r"[\s,;:()]+", line))
    spelled = (re.sub(r"(?i)^(?:tons?|tn|toneladas)\b", "tonf", word) for word in pieces if word.lower() != "in")
    return list(dict.fromkeys(filter(units.expression, spelled)))


def system_of(unit: str) -> str | None:
    found = units.expression(unit) or ""
    if units.is_inch_pound(unit):
        return INCH_POUND
    if "force_" in found and units.factor(unit, "kg/m³") is None:
        return KILOGRAM_FORCE
    return SI if re.search("meter|newton|pascal", found) else None


def system_in(text: str, *, bars: bool) -> str | None:
    """The system of a cell's own unit. A bar's number proves nothing: metric drawings use them too."""
    text = units.plain(text)
    if bars:
        return SI if _METRIC_BAR.search(text) else None
    try:
        return system_of(numbers.split(text, inch_pound=True)[1]) or _by_last_unit(text)
    except InputError:
        return _by_last_unit(text)


def _by_last_unit(text: str) -> str | None:
    match = _TRAILING_UNIT.search(text)
    return system_of(match[1]) if match else None


def stated(columns: Iterable[tuple[Source | FieldColumn, bool]]) -> Counter[str]:
    """How many columns state each system, given whether each holds bars."""
    votes: Counter[str] = Counter()
    for source, bars in columns:
        found = {system_of(source.unit)} if source.unit else set()
        if not found and source.cells.dtype == object:
            sample = values_of(source.cells[:: len(source.cells) // _SAMPLE + 1])
            found = {system_in(cell, bars=bars) for cell in sample if isinstance(cell, str)}
        votes.update(filter(None, found))
    return votes


def is_metric(votes: Counter[str]) -> bool:
    return votes[SI] + votes[KILOGRAM_FORCE] > votes[INCH_POUND]
