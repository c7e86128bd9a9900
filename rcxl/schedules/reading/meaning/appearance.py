"""What a column shows of itself, whatever it means: its words, its unit, and the kinds of thing in its cells."""

import re
from typing import Any, NamedTuple

import numpy as np

from rcxl.core.arrays import Array
from rcxl.core.editions import INCH_POUND, SI
from rcxl.core.errors import InputError
from rcxl.inputs import notation, numbers, units
from rcxl.schedules.reading.cells import each, is_none, values_of
from rcxl.schedules.reading.headers import is_unit, key, words
from rcxl.schedules.reading.table import Source

_MEASURES = {
    "force": ("kN",),
    "moment": ("kN·m",),
    "load": ("kN/m", "kN/m³"),
    "stress or load": ("MPa",),
    "length": ("m",),
    "": ("m²", "m³", "deg", "%"),
}
_BARS_IN_TEXT = re.compile(r"(?i)\d ?-? ?[#øφϕɸ⌀∅] ?\d|@ ?\d|\d\W{0,2} ?o\.? ?c\b")
_ANNOTATED = re.compile(r"[-+±~≈(]* ?\d|.*= ?-?\d")  # 400*, 400 (Comb3), L=400
_MOST_TEXTS = 2000  # that are looked into


class Appearance(NamedTuple):
    words: frozenset[str]
    """Of its header and its heading."""
    name: str
    """Its own name, as a key."""
    unit: str
    """Its header's, or its heading's."""
    unit_in_cells: str
    greatest: float | None
    """The greatest size of a number in it; None if it has none."""
    texts: list[str]

    @property
    def numeric(self) -> bool:
        return self.greatest is not None

    @property
    def measure(self) -> str:
        return measure_of(self.unit or self.unit_in_cells)

    @property
    def has_bars(self) -> bool:
        return any(map(is_bar_notation, self.texts))


def appearance(source: Source) -> Appearance:
    if source.cells.dtype == object:
        values = list(values_of(source.cells))
        texts = sorted(cell for cell in values if isinstance(cell, str))
        texts = texts[:: len(texts) // _MOST_TEXTS + 1]
        amounts = [amount(cell) for cell in (*texts, *(cell for cell in values if not isinstance(cell, str)))]
    else:
        texts, amounts = [], [amount(float(np.fmax.reduce(np.abs(source.cells), initial=np.nan)))]
    # "Start SF" reads as a start in square feet, so the words are those of the whole header.
    whole = source.header if source.unit.isupper() and source.header.endswith(source.unit) else source.name
    only_a_unit = source.name if len(source.name) > 1 and source.name.islower() and is_unit(source.name) else ""
    return Appearance(
        frozenset(words(f"{source.group} {whole}")),
        key(source.name),
        source.unit or source.group_unit or only_a_unit or ("%" if "%" in source.header else ""),
        next((unit for _, unit in amounts if unit), ""),
        max((abs(number) for number, _ in amounts if number is not None), default=None),
        texts,
    )


def amount(cell: Any) -> tuple[float | None, str]:
    """A cell's number and unit. A number with a note, and an error value, count as an infinite one."""
    if cell is None or isinstance(cell, bool) or hasattr(cell, "isoformat") or cell != cell:
        return None, ""
    if isinstance(cell, float | int):
        return float(cell), ""
    if hasattr(cell, "magnitude"):
        return float(cell.magnitude), f"{cell.units:~}".replace(" ", "")
    if not isinstance(cell, str):
        return np.inf, ""
    try:
        (number, *_), unit = numbers.split(cell, inch_pound=True)
        if not unit or units.expression(unit):
            return number, unit
    except InputError:
        pass
    return (np.inf if _ANNOTATED.match(units.plain(cell)) else None), ""


def measure_of(unit: str) -> str:
    """What a unit measures; "" for none, a plan area, a volume or an angle."""
    expression = units.expression(unit) if unit else None
    if expression is None:
        return "force" if "ton" in unit.lower() else ""
    if re.match(r"\((?:inch|millimeter|centimeter)\*\*2", expression):
        return "steel area"
    measures = (name for name, likes in _MEASURES.items() if any(units.factor(unit, like) for like in likes))
    return next(measures, "some effect")


def is_bar_notation(text: str) -> bool:
    """With a count or a spacing: "#12" and "T12" alone are as often marks."""
    return bool(_BARS_IN_TEXT.search(text) or bars_named(text))


def bars_named(text: str) -> notation.Notation | None:
    """In either system, if the text has their count or their spacing."""
    for edition in (INCH_POUND, SI):
        try:
            found = notation.parse(text, edition)
        except InputError:
            continue
        if found and (found.spacing or any(group.number for group in found.groups)):
            return found
    return None


def filled(cells: Array, *, denials: bool = False) -> Array:
    """Where a cell says something: not a blank, a zero or a dash; nor a "no", unless `denials` count."""

    def says_something(cell: Any) -> bool:
        if cell is False or (isinstance(cell, str) and cell.strip().lower() in ("no", "n", "false", "falso")):
            return denials
        empty = cell is None or cell != cell or (isinstance(cell, str) and (is_none(cell) or not cell.strip()))
        return not empty and amount(cell)[0] != 0

    return each(cells, says_something).astype(bool) if cells.dtype == object else np.nan_to_num(cells) != 0


def with_numbers(cells: Array) -> Array:
    """Where a cell holds a number other than zero, or one that cannot be read."""
    return each(cells, lambda cell: bool(amount(cell)[0])).astype(bool) if cells.dtype == object else filled(cells)
