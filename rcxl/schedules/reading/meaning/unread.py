"""Judges a column that no field takes. A word that seems harmless never outweighs one that is structural."""

import re
from collections.abc import Collection, Mapping
from difflib import get_close_matches
from enum import Enum
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from rcxl.core.arrays import Array
from rcxl.schedules.reading import vocabulary
from rcxl.schedules.reading.cells import each, text_of
from rcxl.schedules.reading.headers import is_unit, key, words
from rcxl.schedules.reading.meaning import telling_words
from rcxl.schedules.reading.meaning.appearance import Appearance, appearance, filled, measure_of, with_numbers
from rcxl.schedules.reading.meaning.matching import fits
from rcxl.schedules.reading.table import Source
from rcxl.schedules.schedule import FieldColumn

_MASS = re.compile(r"(?i)(?:kg|lbs?|t|tons?|tonnes?)(?:/(?:m|ft|m3|yd3|m2|ft2))?")
_GREATEST_RATIO = 3.0


class Standing(Enum):
    HARMLESS = "it is known to have no bearing, or holds only words"
    NUMBERS = "it holds numbers, with no sign of what they are"
    STRUCTURAL = "it has some sign of bearing on the checks"


class Judgement(NamedTuple):
    standing: Standing
    sign: str = ""
    """It completes "It is not read, and …"."""
    rows: Array | None = None
    """A mask of those that it bears on; None if it is harmless."""


HARMLESS = Judgement(Standing.HARMLESS)


def structural(source: Source, sign: str) -> Judgement:
    denials = not telling_words.DENIALS_MATTER.isdisjoint(words(source.name))
    return Judgement(Standing.STRUCTURAL, sign, filled(source.cells, denials=denials))


def judge(source: Source, read: Mapping[str, FieldColumn] | None = None) -> Judgement:
    """`read` has the schedule's own columns, which may say already what a word in a cell does."""
    if source.header.startswith(vocabulary.UNUSED):
        return structural(source, "was not read when the schedule was designed")
    seen = appearance(source)
    if _is_known_harmless(seen):
        return HARMLESS
    if _is_label(seen):
        return judge_words(source, read)
    if sign := _structural_sign(seen):
        return structural(source, sign)
    if seen.numeric:
        return Judgement(Standing.NUMBERS, "holds numbers", with_numbers(source.cells))
    return judge_words(source, read)


def judge_words(source: Source, read: Mapping[str, FieldColumn] | None = None) -> Judgement:
    """By the words in its cells alone: "cantilever" changes a member under any header."""

    def telling(cell: Any) -> str:
        return (
            next((word for word in words(cell) if word in telling_words.IN_A_CELL), "") if isinstance(cell, str) else ""
        )

    if source.cells.dtype != object:
        return HARMLESS
    said = each(source.cells, telling)
    for row in np.flatnonzero(said != "").tolist():
        name, pattern = telling_words.IN_A_CELL[said[row]]
        if read and name in read and re.search(pattern, text_of(read[name].cells[row]).lower()):
            said[row] = ""
    rows = said != ""
    return Judgement(Standing.STRUCTURAL, f'says "{said[rows][0]}"', rows) if rows.any() else HARMLESS


def is_unfactored(source: Source) -> bool:
    """Whether its name says that it holds a service load or effect."""
    found = words(f"{source.group} {source.name}")
    if {"factored", "ultimate", "uls"} & set(found):
        return False
    return bool(vocabulary.NOT_FACTORED & set(found) or telling_words.SERVICE.fullmatch(key(source.name)))


@lru_cache(maxsize=4096)
def is_structural(word: str) -> bool:
    """Over numbers: a structural word, or the symbol, abbreviation or misspelling of an effect."""
    if word in telling_words.EVERYDAY:
        return False
    if word in telling_words.STRUCTURAL or word in telling_words.OVER_NUMBERS:
        return True
    if telling_words.SYMBOL.fullmatch(word) or telling_words.STRENGTH_SYMBOL.fullmatch(word):
        return True
    effects = telling_words.ACTIONS | telling_words.LOADS
    shortened = len(word) >= 3 and any(effect.startswith(word) for effect in effects)
    return shortened or (len(word) >= 5 and bool(get_close_matches(word, effects, 1, 0.8)))


def _names_its_numbers(seen: Appearance, besides: Collection[str] = ()) -> bool:
    return seen.numeric and any(is_structural(word) for word in seen.words if word not in besides)


def _is_demand_symbol(word: str) -> bool:
    return word[1:2] == "u" and word not in telling_words.EVERYDAY and bool(telling_words.SYMBOL.fullmatch(word))


def _structural_sign(seen: Appearance) -> str:
    if seen.has_bars:
        return "holds bars"
    if any(map(telling_words.AMOUNT_IN_TEXT.search, seen.texts)) and not seen.measure:
        return "holds a load or a strength"
    if seen.measure:
        return f"is in a unit of {seen.measure}"
    if seen.words & {"unit", "units", "unidades"} and any(measure_of(text) for text in seen.texts if is_unit(text)):
        return "names units"
    symbol = (re.fullmatch(r"[a-z]\d?|s/c", seen.name) and seen.numeric) or any(map(_is_demand_symbol, seen.words))
    return (
        "has a structural name" if seen.words & telling_words.STRUCTURAL or _names_its_numbers(seen) or symbol else ""
    )


def _is_known_harmless(seen: Appearance) -> bool:
    found = seen.words
    if seen.name.startswith(vocabulary.DESIGN_OUTPUT):
        return True
    if found & (telling_words.REMARKS | telling_words.ABOUT_PAPERS) and not (
        measure_of(seen.unit) or _names_its_numbers(seen)
    ):
        return True
    if found & (telling_words.ACTIONS | telling_words.LOADS) or any(map(_is_demand_symbol, found)):
        return _is_result(seen)
    amount = found & telling_words.ABOUT_AMOUNTS and (seen.measure in ("", "length") or _MASS.fullmatch(seen.unit))
    if amount or found & telling_words.ABOUT_MONEY or (seen.unit and fits(seen.unit, "m³")):
        return True
    return not seen.has_bars and (_is_position(seen) or _is_quantity(seen) or _is_result(seen))


def _is_position(seen: Appearance) -> bool:
    """Or another length that only the drawings need."""
    found = seen.words
    if seen.measure not in ("", "length"):
        return False
    if (
        seen.name in telling_words.ABOUT_HEIGHTS
        or found & telling_words.ABOUT_HEIGHTS
        or found & telling_words.FOR_DRAWINGS
    ):
        return True
    if found & {"x", "y", "z"} and found <= telling_words.WITH_AN_AXIS:
        return True
    if found & {"level", "station", "grid", "location"}:
        return not _names_its_numbers(seen, vocabulary.PLACES | {"offset"})
    surface = found & {"top", "bottom", "t"} and found & {"concrete", "conc", "footing", "slab", "beam"}
    ends = seen.measure == "length" and found in ({"start"}, {"end"})
    return bool((surface and found & {"of", "/"} and len(found) == 3) or ends) or found in telling_words.OFFSETS


def _is_quantity(seen: Appearance) -> bool:
    found, measure = seen.words, seen.measure
    rest = (
        found
        - telling_words.COUNTS
        - telling_words.WEIGHTS
        - telling_words.THE_MEMBER
        - {"of", "per", "each", "net", "gross"}
    )
    if rest == {"cut", "length"} or (rest - telling_words.STUFF == {"length"} and found & telling_words.STUFF):
        return True
    if _MASS.fullmatch(seen.unit or seen.unit_in_cells) and rest <= telling_words.STUFF | telling_words.RATIOS:
        return bool(rest) or bool(found & telling_words.WEIGHTS and "/" not in seen.unit)
    if measure or not rest <= telling_words.STUFF:
        return not measure and bool(found & telling_words.COUNTS) and not any(map(is_structural, rest))
    if found & telling_words.WEIGHTS:
        return bool(rest - {"concrete"}) or not rest
    # A count of bars is a member's reinforcement; a count of stirrups is only how many it takes.
    return bool(seen.unit) or (bool(found & telling_words.COUNTS - {"total"}) and "bars" not in rest)


def _is_result(seen: Appearance) -> bool:
    """A strength, a ratio or a need of steel that the user worked out."""
    found, measure = seen.words, seen.measure
    if found & telling_words.LOADS or seen.has_bars:
        return False
    small = (seen.greatest or 0) <= _GREATEST_RATIO
    if not measure and (
        found & telling_words.RATIOS or seen.name == "d/c" or (found & telling_words.VERDICTS and small)
    ):
        return True
    over_a_strength = "/" in found and any(map(telling_words.STRENGTH_SYMBOL.fullmatch, found))
    if not measure and (over_a_strength or "%" in seen.unit or (small and found & {"/", "phi"})):
        return not found & telling_words.NEEDS
    if any(map(_is_demand_symbol, found)) or "demand" in found:
        return False
    if (found & telling_words.AMOUNTS_OF_STEEL and found & telling_words.STEEL_RESULTS) or seen.name in ("ag", "ast"):
        return measure in ("", "steel area", "length")
    if "deflection" in found:
        return not found & {"limit", "allowable", "allowed"}
    strengths = {
        word for word in found if word in telling_words.STRENGTHS or telling_words.STRENGTH_SYMBOL.fullmatch(word)
    }
    if "strength" in found and found & (telling_words.ACTIONS | {"nominal"}):
        strengths.add("strength")
    of_the_member = found - strengths <= telling_words.WITH_A_STRENGTH
    return bool(strengths) and of_the_member and (measure not in ("length", "stress or load") or "vc" in found)


def _is_label(seen: Appearance) -> bool:
    labelled = telling_words.STUFF | vocabulary.PLACES if seen.words & {"mark", "node"} else ()
    signed = seen.measure or _names_its_numbers(seen, labelled) or seen.has_bars
    return bool(seen.words & telling_words.LABELS) and not signed
