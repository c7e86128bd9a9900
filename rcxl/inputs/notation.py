"""Bar notation: "3#9", "(3) No. 9", "2#9+1#8 / 2#8", "4Ø20", "4T20", "4-20M", "4 legs #4@6"."""

import re
from functools import lru_cache
from typing import NamedTuple

from rcxl.core import bars
from rcxl.core.bars import Bar
from rcxl.core.editions import Edition
from rcxl.core.errors import InputError
from rcxl.inputs import numbers, units


class Group(NamedTuple):
    """Bars of one size. The count is None where it was not written."""

    number: int | None
    bar: Bar
    size: str
    """The size alone, in a form that reads back: "#9", "Ø20" or "20M"."""


class Notation(NamedTuple):
    layers: tuple[tuple[Group, ...], ...]
    spacing: float | None

    @property
    def groups(self) -> list[Group]:
        return [group for layer in self.layers for group in layer]

    @property
    def area(self) -> float:
        return sum((1 if g.number is None else g.number) * g.bar.area for g in self.groups)


# These are compiled at their first use, so that a call with bare numbers does not wait for them.
_DIAMETER = r"\d{1,2}(?:\.\d+)?"
_MARK = r"#|no\.?|nº|n°|[øφϕ⌀∅]|dia\.?|db|hd|[tyhdnr]"
_COUNT = r"(?:\((\d{1,3})\)|(\d{1,3}))(?: ?-? ?(?:legs?|legged|l|nos\.?|bars?)(?![a-z]))?"
_SIZE_FIRST = rf"(?:{_COUNT} ?[-x×]? ?)?({_MARK}) ?({_DIAMETER})(?: ?mm)?"
_SIZE_LAST = rf"(?:{_COUNT}(?: ?[-x×] ?| |(?<=\))))?({_DIAMETER})(m| ?mm(?: dia\.?)?| ?[øφϕ⌀∅]| ?dia\.?)"
_LEGS_LAST = r"(.*?)[ ,]+\(?(\d{1,2}) ?-? ?(?:legs?|l)\)?"
_FILLER = (
    r"(?<![a-z])(?:o\.? ?c\.?|c/c|ctrs?\.?|crs\.?|e\.? ?w\.?|each way|"
    r"bars?$|stirrups?|ties?|closed|cont\.?)(?![a-z])"
)
_SPACED = r"(.*?\S) ?(?:@|\bat\b) ?(.+)|(.*[#øφϕ⌀∅a-z] ?\d\d?) ?[-/] ?(\d{2,3})"
_SPACING_RANGE = {False: (1.0, 60.0), True: (35.0, 1500.0)}
_LONGEST = 120


def example(edition: Edition, *, spaced: bool = False) -> str:
    return [['"3#9"', '"#4@8"'], ['"4Ø20"', '"Ø10@150"']][edition.si][spaced]


@lru_cache(maxsize=4096)
def parse(text: str, edition: Edition) -> Notation | None:
    """The bars that the text names, or None if it is not bar notation at all."""
    text = units.plain(text).lower()
    if len(text) > _LONGEST:
        return None
    text = " ".join(re.sub(_FILLER, " ", text).split())
    if match := re.fullmatch(_LEGS_LAST, text):
        text = f"{match[2]} legs {match[1]}"
    spacing = None
    if match := re.fullmatch(_SPACED, text):
        text, spacing = match[1] or match[3], match[2] or match[4]
    layers = []
    for layer in text.split("/"):
        groups = [_group(part.strip(), edition) for part in re.split(r"[+&]", layer)]
        if None in groups:
            return None
        layers.append(tuple(group for group in groups if group))
    return Notation(tuple(layers), None if spacing is None else _spacing(spacing, edition))


def _group(text: str, edition: Edition) -> Group | None:
    if match := re.fullmatch(_SIZE_FIRST, text):
        mark, size = match[3], float(match[4])
    elif match := re.fullmatch(_SIZE_LAST, text):
        size, mark = float(match[3]), match[4]
    else:
        return None
    written = match[1] or match[2]
    count = None if written is None else int(written)
    if mark == "m":
        if size not in bars.CANADIAN:
            raise InputError(f"names no bar: the sizes are {', '.join(f'{s}M' for s in bars.CANADIAN)}")
        return Group(count, bars.sized(edition, *bars.CANADIAN[int(size)], metric=True), f"{size:g}M")
    if mark in ("#", "no", "no.", "nº", "n°"):
        return Group(count, numbered(size, edition), f"#{size:g}")
    return Group(count, by_diameter(size, edition), f"Ø{size:g}")


def numbered(size: float, edition: Edition) -> Bar:
    """The bar with this ASTM number: an inch-pound size, or in SI a soft metric one too."""
    if edition.si and size == 10:
        raise InputError(
            f"is ambiguous under {edition.name}: No. 10 soft metric is a #3 (9.5 mm), and an inch-pound "
            '#10 is No. 32 (32.3 mm). Write "#3" or "#32", or "Ø10" for a 10 mm bar'
        )
    if size in bars.INCH_POUND:
        return bars.sized(edition, *bars.INCH_POUND[int(size)], metric=False)
    if edition.si and size in bars.SOFT_METRIC:
        return bars.sized(edition, *bars.SOFT_METRIC[int(size)], metric=True)
    raise InputError(f'names no bar: the sizes are #3 to #11, #14 and #18. For a metric bar write "Ø{size:g}"')


def by_diameter(millimetres: float, edition: Edition) -> Bar:
    if not 5 <= millimetres <= 60:
        raise InputError('names no bar: diameters run from 5 to 60 mm. For an inch-pound size write "#4"')
    return bars.round_bar(edition, millimetres)


def _spacing(text: str, edition: Edition) -> float:
    own = "mm" if edition.si else "in"
    try:
        readings, unit = numbers.split(text, inch_pound=not edition.si)
        factor = units.factor(unit, own) if unit else 1.0
    except InputError:
        factor = None
    if factor is None:
        raise InputError(
            f'has the spacing "{text}", which is not one length. Write it as {example(edition, spaced=True)}'
        )
    spacing = float(f"{readings[0] * factor:.12g}")
    low, high = _SPACING_RANGE[edition.si]
    if not low <= spacing <= high:
        raise InputError(
            f"has a spacing of {spacing:g} {own}, outside {low:g} to {high:g}. "
            'If it is in another unit, say so: "@150 mm", "@15 cm", "@8 in"'
        )
    return spacing
