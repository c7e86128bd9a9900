"""Judges a column that no field takes. It is harmless only if it shows itself to be."""

import re
from difflib import get_close_matches
from enum import Enum
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from rcxl.core.arrays import Array
from rcxl.core.editions import DEFAULT, DEFAULT_SI
from rcxl.core.errors import InputError
from rcxl.inputs import notation, numbers, units
from rcxl.schedules.reading import names, signs
from rcxl.schedules.reading.cells import each, is_none, text_of, values_of
from rcxl.schedules.reading.headers import key, words
from rcxl.schedules.reading.match import fits
from rcxl.schedules.reading.table import Source

_MEASURES = {
    "force": ("kN",),
    "moment": ("kN·m",),
    "load": ("kN/m", "kN/m³"),
    "stress or load": ("MPa",),
    "length": ("m",),
}
_MASS = re.compile(r"(?i)(?:kg|lbs?|t|tons?|tonnes?)(?:/(?:m|ft|m3|yd3|m2|ft2))?")
_BARS_IN_TEXT = re.compile(r"(?i)\d ?-? ?[#øφϕɸ⌀∅] ?\d|[#øφϕɸ⌀∅] ?\d+ ?@|@ ?\d")
_SAMPLE = 2000  # distinct cells that are looked at for signs
_GREATEST_RATIO = 3.0


class Standing(Enum):
    HARMLESS = "it is known to have no bearing, or holds only words"
    NUMBERS = "it holds numbers, with no sign of what they are"
    STRUCTURAL = "it has some sign of bearing on the checks"


class Judgement(NamedTuple):
    standing: Standing
    sign: str = ""
    """Of a structural column: it completes "It is not read, and …"."""


class _Seen(NamedTuple):
    """What a column shows of itself."""

    words: frozenset[str]
    """Of its header and its heading."""
    name: str
    """Its own name, as a key."""
    unit: str
    """Its own, or its heading's, or the first in a cell."""
    numbers: list[float]
    texts: list[str]


def judge(source: Source) -> Judgement:
    seen = _look_at(source)
    if source.header.startswith(names.UNUSED):
        return Judgement(Standing.STRUCTURAL, "was not read when the schedule was designed")
    if _is_harmless(seen):
        return Judgement(Standing.HARMLESS)
    if sign := _structural_sign(seen):
        return Judgement(Standing.STRUCTURAL, sign)
    return Judgement(Standing.NUMBERS if seen.numbers else Standing.HARMLESS)


def is_unfactored(source: Source) -> bool:
    """Whether its name says that it holds a service load or effect."""
    found = words(f"{source.group} {source.name}")
    if {"factored", "ultimate", "uls"} & set(found):
        return False
    return bool(names.NOT_FACTORED & set(found) or signs.SERVICE.fullmatch(key(source.name)))


def _look_at(source: Source) -> _Seen:
    amounts, texts, unit = [], [], source.unit or source.group_unit
    cells = source.cells if source.cells.dtype == object else np.unique(source.cells)
    values = list(values_of(cells))
    for cell in values if len(values) <= _SAMPLE else sorted(values, key=text_of)[:: len(values) // _SAMPLE]:
        number, own_unit = _amount(cell)
        unit = unit or own_unit
        if number is not None:
            amounts.append(number)
        if isinstance(cell, str):
            texts.append(cell)
    # "Start SF" reads as a start in square feet, so the words are those of the whole header.
    whole = source.header if source.unit.isupper() and source.header.endswith(source.unit) else source.name
    return _Seen(frozenset(words(f"{source.group} {whole}")), key(source.name), unit, amounts, texts)


def _amount(cell: Any) -> tuple[float | None, str]:
    """A cell's number and unit. Text that starts as a number does, and an error value, count as one."""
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
    except InputError:
        return (np.inf if re.fullmatch(r"[-+±(]*\d[-+±()\d.,/; ]*", units.plain(cell)) else None), ""
    return (number, unit) if not unit or units.expression(unit) else (None, "")


def _measure(unit: str) -> str:
    """What a unit measures, if that is something structural."""
    if not unit or not units.expression(unit):
        return "force" if "ton" in unit.lower() else ""
    if re.fullmatch(r"\(\(?(?:inch|millimeter|centimeter)\*\*2.*", units.expression(unit) or ""):
        return "steel area"
    return next((name for name, likes in _MEASURES.items() if any(fits(unit, like) for like in likes)), "")


def _is_harmless(seen: _Seen) -> bool:
    found, measure = seen.words, _measure(seen.unit)
    if seen.name.startswith(names.DESIGN_OUTPUT) or found & (signs.ABOUT_MONEY | signs.ABOUT_AMOUNTS):
        return True
    if found & signs.ACTIONS or found & signs.LOADS or any(_is_demand_symbol(word) for word in found):
        # Beside such a word only a result is harmless, or a remark that holds no numbers.
        return _is_result(seen) or bool(found & (signs.REMARKS | signs.ABOUT_PAPERS) and not seen.numbers)
    if found & (signs.REMARKS | signs.ABOUT_PAPERS) and not measure and not _names_its_numbers(seen):
        return True
    return _is_position(seen, measure) or _is_quantity(seen, measure) or _is_result(seen) or _is_label(seen, measure)


def _is_demand_symbol(word: str) -> bool:
    return word[1:2] == "u" and bool(signs.SYMBOL.fullmatch(word))


def _is_position(seen: _Seen, measure: str) -> bool:
    found = seen.words
    named = seen.name in signs.ABOUT_HEIGHTS or found & signs.ABOUT_HEIGHTS
    axis = {"x", "y", "z"} & found and found <= {"x", "y", "z", "start", "end", "global", "grid", "i", "j", "1", "2"}
    placed = found & {"level", "station", "grid", "location"} or found in ({"top", "offset"}, {"base", "offset"})
    placed = placed and not _names_its_numbers(seen._replace(words=found - names.PLACES - {"offset"}))
    placed = placed or (measure == "length" and found in ({"start"}, {"end"}))
    return bool(named or axis or placed) and measure in ("", "length") and not _has_bars(seen)


def _is_quantity(seen: _Seen, measure: str) -> bool:
    rest = seen.words - signs.COUNTS - signs.WEIGHTS - names.TYPE_WORDS.keys() - {"of", "per", "each", "net", "gross"}
    if _has_bars(seen):
        return False
    if rest - signs.STUFF == {"length"}:
        return bool(seen.words & signs.STUFF)
    if rest == {"cut", "length"}:
        return True
    if not rest <= signs.STUFF:
        return not (measure or any(map(_is_structural, rest - signs.EVERYDAY))) and bool(seen.words & signs.COUNTS)
    if _MASS.fullmatch(seen.unit):
        return bool(seen.words & signs.WEIGHTS and "/" not in seen.unit) or bool(rest - {"total"})
    if seen.words & signs.WEIGHTS:
        return not measure and bool(rest & {"steel", "bars"} or not rest)
    bulk = bool(seen.unit) and not measure
    return bulk or (bool(seen.words & signs.COUNTS - {"total"}) and not measure and "bars" not in rest)


def _is_result(seen: _Seen) -> bool:
    """A strength, a ratio or a need of steel that the user worked out."""
    found, measure = seen.words, _measure(seen.unit)
    if found & signs.LOADS or _has_bars(seen):
        return False
    if found & (signs.NEEDS | {"min", "max"}) and found & signs.STEEL_RESULTS:
        return measure in ("", "steel area", "length") and not any(map(_is_demand_symbol, found))
    if found & (signs.NEEDS | {"demand"}) and not found & signs.RATIOS and "/" not in found:
        return False
    strength = found & signs.STRENGTHS or any(map(signs.STRENGTH_SYMBOL.fullmatch, found))
    strength = strength or ("strength" in found and found & (signs.ACTIONS | {"nominal"}))
    if strength:
        return measure not in ("length", "stress or load") or bool(found & {"vc", "vn"})
    if "deflection" in found:
        return not found & {"limit", "allowable", "allowed"}
    small = all(abs(number) <= _GREATEST_RATIO for number in seen.numbers)
    ratio = found & signs.RATIOS or seen.name == "d/c" or (found & (signs.VERDICTS | {"phi", "/"}) and small)
    return bool(ratio) and not measure


def _is_label(seen: _Seen, measure: str) -> bool:
    signed = measure or _names_its_numbers(seen) or _has_bars(seen) or _word_in_a_cell(seen)
    return bool(seen.words & signs.LABELS) and not signed


def _names_its_numbers(seen: _Seen) -> bool:
    """Whether it holds numbers under a structural word, or the symbol, abbreviation or misspelling of one."""
    return bool(seen.numbers) and any(map(_is_structural, seen.words - signs.EVERYDAY))


@lru_cache(maxsize=4096)
def _is_structural(word: str) -> bool:
    if word in signs.STRUCTURAL or word in signs.OVER_NUMBERS or signs.SYMBOL.fullmatch(word):
        return True
    effects = signs.ACTIONS | signs.LOADS
    shortened = len(word) >= 3 and any(effect.startswith(word) for effect in effects)
    return shortened or (len(word) >= 5 and bool(get_close_matches(word, effects, 1, 0.8)))


def _has_bars(seen: _Seen) -> bool:
    return any(map(_is_bar_notation, seen.texts))


def _is_bar_notation(text: str) -> bool:
    """With a count or a spacing: "#12" and "T12" alone are as often marks."""
    if _BARS_IN_TEXT.search(text):
        return True
    for edition in (DEFAULT, DEFAULT_SI):
        try:
            found = notation.parse(text, edition)
        except InputError:
            continue
        if found and (found.spacing or any(group.number for group in found.groups)):
            return True
    return False


def _word_in_a_cell(seen: _Seen) -> str:
    return min((word for text in seen.texts for word in words(text) if word in signs.IN_A_CELL), default="")


def _structural_sign(seen: _Seen) -> str:
    if _has_bars(seen):
        return "holds bars"
    if (measure := _measure(seen.unit)) and seen.numbers:
        return f"is in a unit of {measure}"
    lone_letter = re.fullmatch(r"[a-z]\d?", seen.name)
    if seen.words & signs.STRUCTURAL or _names_its_numbers(seen) or (seen.numbers and lone_letter):
        return "has a structural name"
    return f'says "{word}"' if (word := _word_in_a_cell(seen)) else ""


def filled(cells: Array) -> Array:
    """Where a cell says something: not a blank, a zero, a dash or "no"."""
    return each(cells, _says_something).astype(bool) if cells.dtype == object else np.nan_to_num(cells) != 0


def with_numbers(cells: Array) -> Array:
    """Where a cell holds a number other than zero, or one that cannot be read."""
    return each(cells, lambda cell: bool(_amount(cell)[0])).astype(bool) if cells.dtype == object else filled(cells)


def _says_something(cell: Any) -> bool:
    if isinstance(cell, str) and (is_none(cell) or cell.strip().lower() in ("", "no", "n", "false")):
        return False
    return cell is not None and cell is not False and cell == cell and _amount(cell)[0] != 0
