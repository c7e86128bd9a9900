"""Units as engineers spell them. pint converts them, but never sees the user's text."""

import re
import unicodedata
from functools import cache, lru_cache
from typing import Any

from rcxl.core.errors import InputError


def _spellings(table: dict[str, str]) -> dict[str, str]:
    return {spelling: unit for unit, spellings in table.items() for spelling in spellings.split()}


_LENGTHS = _spellings({
    "inch": 'in ins inch inches " pulg plg pulgadas',
    "foot": "ft foot feet '",
    "yard": "yd",
    "millimeter": "mm millimeter millimeters millimetre millimetres milimetros milímetros",
    "centimeter": "cm centimeter centimeters centimetre centimetres cms centimetros centímetros",
    "meter": "m meter meters metre metres mts metros",
})  # fmt: skip
# Pounds, kilograms and tonnes are forces here, as on drawings. "ton" alone is left out: it may be short or metric.
_FORCES = _spellings({
    "force_pound": "lb lbs lbf pound pounds",
    "kip": "k kip kips",
    "newton": "n newton newtons",
    "decanewton": "dan",
    "kilonewton": "kn",
    "meganewton": "mn",
    "force_kilogram": "kg kgf",
    "force_metric_ton": "t tf tonf tonnef tonne tonnes tnf tonelada toneladas",
})  # fmt: skip
_COMPOUND = _spellings({
    "psi": "psi",
    "ksi": "ksi",
    "pascal": "pa",
    "kilopascal": "kpa",
    "megapascal": "mpa",
    "gigapascal": "gpa",
    "(force_kilogram/centimeter**2)": "ksc",
    "(force_pound/foot**2)": "psf",
    "(kip/foot**2)": "ksf",
    "(force_pound/foot**3)": "pcf",
    "(kip/foot**3)": "kcf",
    "(force_pound/foot)": "plf",
    "(kip/foot)": "klf",
    "(foot**2)": "sf sqft",
    "(inch**2)": "sqin",
    "(meter**2)": "sqm",
    "(millimeter**2)": "sqmm",
    "degree": "deg degree degrees °",
    "radian": "rad",
    "percent": "%",
})  # fmt: skip
_RUN_TOGETHER = {  # kNm, kipft, ftk
    spelling: f"({force}*{length})"
    for f, force in _FORCES.items()
    for l, length in _LENGTHS.items()
    for spelling in ([f + l, l + f] if l in ("ft", "in") else [f + l] if l in ("mm", "cm", "m") else [])
}
_UNITS = _RUN_TOGETHER | _LENGTHS | _FORCES | _COMPOUND
_FACTOR = re.compile(r"""([a-zí]+|["'°%])(?:\^?([1-4]))?""")
_INCH_POUND = re.compile("inch|foot|yard|pound|kip|psi|ksi")
_TON_WITH_METERS = re.compile(r"^(?:tons?|tn)(?=\.?[-·⋅∙•×*. /]*c?m\d?\b)")
_PUNCTUATION = str.maketrans(dict(zip("’‘′”“″−–—⁄ɸ", "'''\"\"\"---/φ", strict=True)))


def plain(text: str) -> str:
    """Text with typographic quotes, dashes, spaces, fractions and superscripts in their plain forms."""
    if not text.isascii():
        text = re.sub("([¼-¾⅐-⅞])", r" \1", text.translate(_PUNCTUATION))
        text = unicodedata.normalize("NFKC", text).translate(_PUNCTUATION)
    return " ".join(text.replace("''", '"').split())


def unaccented(text: str) -> str:
    if text.isascii():
        return text
    return "".join(letter for letter in unicodedata.normalize("NFKD", text) if not unicodedata.combining(letter))


@lru_cache(maxsize=1024)
def expression(unit: str) -> str | None:
    """The unit in pint's own names, or None if it is no unit that rcxl knows."""
    text = plain(unit).lower().replace("**", "^").replace(" per ", "/")
    text = _TON_WITH_METERS.sub("tonf", text)
    parts: list[str] = []
    for part in re.sub(r"\b(sq|square)[. ]+", "sq", text).split("/"):
        factors = []
        for word in filter(None, re.split(r"[-·⋅∙•×*._ ()]+", part)):
            match = _FACTOR.fullmatch(word)
            if not match or match[1] not in _UNITS:
                return None
            factors.append(f"{_UNITS[match[1]]}**{match[2] or 1}")
        if not 0 < len(factors) <= 3 or len(parts) == 3:
            return None
        parts.append(f"({'*'.join(factors)})")
    return "/".join(parts)


def is_inch_pound(unit: str) -> bool:
    return bool(_INCH_POUND.search(expression(unit) or ""))


@cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry()


@lru_cache(maxsize=1024)
def _text_factor(unit: str, target: str) -> float | None:
    source = expression(unit)
    if source is None:
        raise InputError(f'has the unit "{unit}", which rcxl does not know')
    if unit == target:
        return 1.0
    return _convert(_registry().Quantity(1.0, source), target)


def _convert(one: Any, target: str) -> float | None:
    destination = expression(target) if target else "dimensionless"
    return float(one.to(destination).magnitude) if one.is_compatible_with(destination) else None


def factor(unit: Any, target: str) -> float | None:
    """How many `target` make one `unit` (text, or a pint Unit); None if they measure different things."""
    if isinstance(unit, str):
        return _text_factor(unit, target)
    one = 1.0 * unit
    # To pint a pound is a mass, which gives a density or a unit weight once it is weighed.
    weighed = one * type(one)(1.0, "standard_gravity")
    return _convert(one, target) or (_convert(weighed, target) if "³" in target or target == "pcf" else None)
