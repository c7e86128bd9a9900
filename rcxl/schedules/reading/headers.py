"""A header's name and unit, and the words by which names are compared."""

import re
from functools import lru_cache
from typing import NamedTuple

from rcxl.inputs import units
from rcxl.schedules.reading import spanish, vocabulary

_LONGEST = 120
_BRACKET = re.compile(r"[(\[{]((?:[^()\[\]{}]|\([^()]*\))*)[)\]}]")
_SUFFIX = re.compile(r"(?:[ _,]+in)?[ _,/]+")
# A unit that rcxl refuses is still a unit, so that the refusal reaches the user.
_DOUBTFUL_UNIT = re.compile(r"(?i)(?:\w{1,3}[-. ·*])?tons?(?:[-. ·*/]?\w{1,3})?|tsf")
_SUBSCRIPT_FIRST = re.compile(r"(?i)[kmnt][_ ](?:k|t|lb|psi|mpa)")
_SYMBOL = re.compile(r"[kntKMNT]\d|m1")  # n2 and M3, which also spell powers of units
_TON = re.compile(r"(?i)tn\.?|ton\.?|tons")
_TORSIONAL = re.compile(r"(?i)tors|torq|[φϕɸ]|phi")  # Tn is a strength in torsion too
_SIGNED = re.compile(r"(?i)(?:m[uxy]?|as|.*moments?)[ _]*")
_GREEK = str.maketrans({"λ": " lambda ", "γ": " gamma ", "ρ": " rho "} | dict.fromkeys("φϕɸø⌀∅", " phi "))


class Header(NamedTuple):
    name: str
    unit: str = ""


def is_unit(text: str) -> bool:
    if len(text) > 30 or _SYMBOL.fullmatch(text):
        return False
    return bool(units.expression(text) or _DOUBTFUL_UNIT.fullmatch(text))


def is_ton(unit: str) -> bool:
    """Whether it is a ton that does not say of which kind."""
    return bool(_TON.fullmatch(unit))


def unit_in(cell: str) -> str | None:
    """The unit that a cell of a units row states: "" for none, and None if it is no such cell."""
    text = units.plain(cell)
    if match := _BRACKET.fullmatch(text):
        text = match[1].strip()
    return "" if text.lower().rstrip(".") in vocabulary.NO_UNIT else text if is_unit(text) else None


@lru_cache(maxsize=4096)
def parse_header(text: str) -> Header:
    """Split "b (mm)", "Mu [kN·m]", "Mu_kNm" or "Fx kN". A bracket that holds no unit stays in the name."""
    text = units.plain(text)
    if len(text) > _LONGEST:
        return Header(text)
    for match in reversed(list(_BRACKET.finditer(text))):
        before, unit = text[: match.start()], unit_in(match[0])
        if unit is None and is_ton(match[1]) and not _TORSIONAL.search(before):
            unit = match[1]
        is_sign = match[1].strip() == "-" and _SIGNED.fullmatch(before)
        name = " ".join(f"{before} {text[match.end() :]}".split()).rstrip(",:*")
        if unit is not None and name and not is_sign:
            return Header(name, unit)
    for match in _SUFFIX.finditer(text, 1):
        name, unit = text[: match.start()], text[match.end() :]
        # A lone letter is more often a subscript, as in d_t or M_n.
        subscript = len(unit) == 1 and unit.isalpha() and unit not in "mM" and name[-1] not in "uU"
        if is_unit(unit) and not subscript and not _SUBSCRIPT_FIRST.match(unit):
            return Header(name, unit)
    return Header(text)


@lru_cache(maxsize=4096)
def words(name: str) -> tuple[str, ...]:
    """A name's words, in lower case and each in its one English spelling. Signs and primes are words too."""
    text = spanish.with_gravity_loads(units.unaccented(units.plain(name[:_LONGEST].replace("´", "'"))))
    text = spanish.in_english(re.sub(r"(?<=[a-z]{2})(?=[A-Z][a-z])", " ", text).lower())
    text = re.sub(r"f ?['`] ?_?c|f_?c ?['`]", "fc", text).replace("'", " prime ").translate(_GREEK)
    text = re.sub(r"\+ ?ve\b|\+", " pos ", text)
    text = re.sub(r"- ?ve\b|^-|-$|\(-\)|\[-\]|(?<=[a-z])-(?= )", " neg ", text)
    found = [spanish.WORDS.get(word, word) for word in re.findall(r"[^\W\d_]+|\d+|[#@/]", text)]
    spellings = vocabulary.SPELLINGS if len(found) == 1 else vocabulary.SPELLINGS | {"steel": "bars"}
    return tuple(spellings.get(word, word) for word in found)


def keys(found: tuple[str, ...]) -> tuple[str, ...]:
    """What equal names share, whatever their spacing. The order of words is free; that of letters is not."""
    joined = "".join(found)
    return (joined, " ".join(sorted(found))) if any(len(word) > 2 for word in found) else (joined,)


def key(name: str) -> str:
    return "".join(words(name))
