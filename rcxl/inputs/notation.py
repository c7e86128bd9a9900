"""Bar notation: "3#9", "(3) No. 9", "2#9+1#8 / 2#8", "4Ø20", "4T20", "4-20M", "4 legs #4@6", "Ø8 c/15"."""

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


class Zone(NamedTuple):
    """A run of stirrups or ties, counted from each end of the member."""

    spaces: int | None
    """None for the rest of the member, and 0 for a run whose length is not given."""
    spacing: float


class Notation(NamedTuple):
    layers: tuple[tuple[Group, ...], ...]
    spacing: float | None
    """The widest, where there are zones."""
    zones: tuple[Zone, ...] = ()
    continuous: tuple[tuple[Group, ...], ...] | None = None
    """The layers without the bars that are marked as added; None if none is."""

    @property
    def groups(self) -> list[Group]:
        return [group for layer in self.layers for group in layer]

    @property
    def area(self) -> float:
        return sum((1 if g.number is None else g.number) * g.bar.area for g in self.groups)


# These are compiled at their first use, so that a call with bare numbers does not wait for them.
_DIAMETER = r"\d{1,2}(?:\.\d+)?"
_MARK = r"#|no\.?|nº|n°|[øφϕ⌀∅]|dia\.?|db|hd|[tyhdnr]"
_COUNTED = r"legs?|legged|l|nos\.?|bars?|ramas?|vs\.?|var(?:s|illas?)?\.?|barras?"
_COUNT = rf"(?:\((\d{{1,3}})\)|(\d{{1,3}}))(?: ?-? ?(?:{_COUNTED})(?![a-z]))?"
_SIZE_FIRST = rf"(?:{_COUNT} ?[-x×]? ?)?({_MARK}) ?({_DIAMETER})(?: ?mm)?"
_SIZE_LAST = rf"(?:{_COUNT}(?: ?[-x×] ?| |(?<=\))))?({_DIAMETER})(m| ?mm(?: dia\.?)?| ?[øφϕ⌀∅]| ?dia\.?)"
_LEGS_LAST = r"(.*?)[ ,]+\(?(\d{1,2}) ?-? ?(?:legs?|l|ramas?)\)?"
_FILLER = (
    r"(?<![a-z])(?:o\.? ?c\.?|c/c|ctrs?\.?|crs\.?|e\.? ?w\.?|ea(?:ch|\.)? ?way|"
    r"bars?$|stirrups?|ties?|closed|cont\.?|continuous|thru|vert\.?|verts\.?|"
    r"estribos?|^estr?\.?|^e(?= ?(?:[#øφ⌀∅]|no\.? ?\d))|"
    r"(?:en )?ambos sentidos|(?:en )?ambas direcciones|corrid[ao]s?)(?![a-z])"
)
_ADDED = (
    r"[ ,(]*(?<![a-z])(?:add'?l|add|added|additional|extra|adic(?:ional(?:es)?)?|bast[oó]n(?:es)?)(?![a-z])\.?\)?"
    r"(?: ?(?:@|at|over|en) ?(?:ea(?:ch|\.)? )?(?:supports?|ends?|mid-?span|apoyos?|centro))?"
)
_AT_ONE_PLACE = r" ?(?:@|\bat|\bover|\ben) ?(?:ea(?:ch|\.)? )?(?:supports?|mid-?span|apoyos?)(?![a-z])"
_IS_ADDED = "⊕"  # stands for those words while the text is parsed
_EVERY = r"(?<![a-z])(?:c ?/|(?:a )?cada) ?(?=[\d.])"  # the Spanish @
_IN_INCHES = r"""[øφ⌀∅] ?(1[ -][13]/[48]|[1357]/[248]|1(?= ?"))(?!\d) ?"?"""
_INCH_SIZES = {"1/4": 2, "3/8": 3, "1/2": 4, "5/8": 5, "3/4": 6, "7/8": 7, "1": 8, "1 1/8": 9, "1 1/4": 10, "1 3/8": 11}
_REST = r"rest|resto|rto|rem|remainder|bal|balance|r"
_ZONE = rf"(?:\(?(\d{{1,3}})\)?(?: ?(?:spa|spaces|sp)\.?)?|(?:{_REST})\.?) ?(?:@|\bat\b) ?"
_ZONED = rf"(.*?(?:[#øφ⌀∅a-z] ?\d+|\d ?(?:mm?|[øφ⌀∅])))[ :,;]+({_ZONE}.*)"
_EACH_END = r"[ ,]*\(?(?:(?:from |at )?ea(?:ch|\.)? end|e\.e\.|c/ ?ext(?:remo|\.)?|c/e|(?:en )?cada extremo)\)?"
_LENGTH = r"""(\d*[.,]?\d+ ?(?:[cm]?m|in|")?)"""
_ENDS_AND_MIDDLE = (
    rf"([^@]+?) ?@ ?{_LENGTH}"
    rf"(?: ?/ ?@? ?|[ (]*(?:at |en )?(?:ends?|extremos?)[ ),;/]*@ ?)"
    rf"{_LENGTH}(?:[ (]*(?:at |en )?(?:mid|middle|centro)\)?)?"
)
_SPACED = r"(.*?\S) ?(?:@|\bat\b) ?(.+)|(.*[#øφϕ⌀∅a-z] ?\d\d?) ?[-/] ?(\d{2,3})"
_SPACING_RANGE = {False: (1.0, 60.0), True: (35.0, 1500.0)}
_LONGEST = 120
WIDEST_IN_CM = 60


def example(edition: Edition, *, spaced: bool = False) -> str:
    return [['"3#9"', '"#4@8"'], ['"4Ø20"', '"Ø10@150"']][edition.si][spaced]


@lru_cache(maxsize=4096)
def parse(text: str, edition: Edition) -> Notation | None:
    """The bars that the text names, or None if it is not bar notation at all."""
    text = units.plain(text).lower()
    if len(text) > _LONGEST:
        return None
    in_cm = edition.si and bool(re.search(_EVERY, text))
    text = re.sub(_IN_INCHES, lambda match: _by_inches(match[1], edition), text.replace("%%c", "ø"))
    text = re.sub(_AT_ONE_PLACE, _IS_ADDED, re.sub(_ADDED, _IS_ADDED, text))
    text = " ".join(re.sub(_EVERY, "@", re.sub(_FILLER, " ", text)).split())
    if match := re.fullmatch(_LEGS_LAST, text):
        text = f"{match[2]} legs {match[1]}"
    spacing = zoned = None
    if match := re.fullmatch(_ENDS_AND_MIDDLE, text):
        text, zoned = match[1], f"0@{match[2]}, rest @ {match[3]}"
    elif text.count("@") + text.count(" at ") > 1 and (match := re.fullmatch(_ZONED, text)):
        text, zoned = match[1], match[2]
    elif match := re.fullmatch(_SPACED, text):
        text, spacing = match[1] or match[3], match[2] or match[4]
    if _IS_ADDED in (spacing or zoned or ""):
        raise InputError("has added bars at a spacing. Give the one size and spacing that are at this section")
    layers, continuous = [], []
    for layer in text.split("/"):
        parts = re.split(r"[+&]", layer)
        groups = [_group(part.replace(_IS_ADDED, "").strip(), edition) for part in parts]
        if None in groups:
            return None
        layers.append(tuple(group for group in groups if group))
        continuous.append(tuple(group for group, part in zip(layers[-1], parts, strict=True) if _IS_ADDED not in part))
    if _IS_ADDED in text:
        return None if zoned or spacing else Notation(tuple(layers), None, continuous=tuple(filter(None, continuous)))
    if zoned:
        zones = _zones(zoned, edition, in_cm)
        return Notation(tuple(layers), max(zone.spacing for zone in zones), zones)
    return Notation(tuple(layers), None if spacing is None else _spacing(spacing, edition, in_cm))


def _by_inches(diameter: str, edition: Edition) -> str:
    """The number of a bar that is named by its diameter in inches, as in Ø5/8"."""
    size = _INCH_SIZES.get(diameter.replace("-", " "))
    if size is None:
        raise InputError(f'names no bar: none is {diameter} in across. Give its size, such as "#8"')
    return "#32 " if edition.si and size == 10 else f"#{size} "


def _zones(text: str, edition: Edition, in_cm: bool) -> tuple[Zone, ...]:
    """Of "1@2, 6@6, rest @ 8". A unit on the last spacing holds for the bare ones."""
    _, *pieces = re.split(rf"(?:^|[;+] ?|,? (?:and |then |y )?|,(?=\d+ ?@|[a-z])){_ZONE}", re.sub(_EACH_END, "", text))
    counts, spacings = pieces[::2], [piece.strip(" ,;") for piece in pieces[1::2]]
    if counts[-1] is not None or None in counts[:-1]:
        raise InputError('has zones that do not end with the rest of the member. End them as in "rest @ 8 in"')
    unit = "".join(re.findall(r'(?:[a-z]+|")$', spacings[-1].rstrip(".")))
    spacings = [f"{one} {unit}" if re.fullmatch(r"[\d.,/ ]+", one) else one for one in spacings]
    return tuple(
        Zone(int(count) if count else None, _spacing(one, edition, in_cm))
        for count, one in zip(counts, spacings, strict=True)
    )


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


def _spacing(text: str, edition: Edition, in_cm: bool) -> float:
    """In SI a bare one under 1 can only be in m. With `in_cm`, one that could be in cm is."""
    own = "mm" if edition.si else "in"
    try:
        readings, unit = numbers.split(text, inch_pound=not edition.si)
        if edition.si and not unit:
            unit = "m" if readings[0] < 1 else "cm" if in_cm and readings[0] <= WIDEST_IN_CM else ""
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
