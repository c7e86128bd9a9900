"""A section's size in one cell: 12x24, 12" x 24", 30 x 60 cm, 20/50, Ø500."""

import re
from collections.abc import Sequence
from typing import Any

from rcxl.core.arrays import Array
from rcxl.core.errors import InputError
from rcxl.inputs import numbers, units
from rcxl.inputs.params import Unreadable
from rcxl.schedules.reading.cells import each, narrowed, text_of

_ROUND = re.compile(r"(?i)(?:[øφϕ⌀∅]|dia\.?) ?(\d.*)|(\d.*?) ?(?:[øφϕ⌀∅]|dia\.?|diam\.?|diameter|round)")
_SQUARE = re.compile(r"(?i)(\d.*?) ?(?:sq\.?|square)")
_SQUARE_AND_MORE = re.compile(r"(?i)(\d.*?) ?(?:sq\.?|square)( ?(?:[x×*]|\bby\b).*)")
_COMMON_FACTORS = (1, 10, 100, 1000, 0.1, 0.01, 0.001, 12, 1 / 12)
_SLASHED = re.compile(r"(\d{2,4}) ?/ ?(\d{2,4}(?: ?[cm]m)?)")
_LETTERS = re.compile(r"""(?i)(?<=[\d"' ])(?:w|wide|d|deep|h|l|long|t|thk\.?|thick)$""")


def side_cells(cells: Array, sides: Sequence[str], *, rounds: bool) -> list[Array]:
    """A column for each side. The last of three may be left out of a cell."""
    parts = each(cells, lambda cell: _split(cell, sides, rounds))
    return [narrowed(each(parts, lambda found, place=place: found[place])) for place in range(len(sides))]  # type: ignore[misc]


def shapes(cells: Array) -> Array:
    """ "round" for each cell that is a diameter."""
    return each(cells, lambda cell: "round" if _ROUND.fullmatch(units.plain(text_of(cell))) else None)


def as_diameter(cell: Any) -> Any:
    bare = isinstance(cell, float | int | str) and not _ROUND.fullmatch(text_of(cell))
    return f"Ø{text_of(cell)}" if bare else cell


def _split(cell: Any, sides: Sequence[str], rounds: bool) -> tuple[Any, ...]:
    if cell is None or isinstance(cell, Unreadable):
        return (cell,) * len(sides)
    written = text = units.plain(text_of(cell))
    if len(sides) == 3 and (square := _SQUARE_AND_MORE.fullmatch(text)):
        text = f"{square[1]} x {square[1]}{square[2]}"
    if match := _SQUARE.fullmatch(text) or (rounds and _ROUND.fullmatch(text)):
        parts = [match[match.lastindex or 1]] * 2
    elif match := _SLASHED.fullmatch(text):
        parts = list(match.groups())
    else:
        parts = re.split(r"(?i) ?(?:[x×*]|\bby\b) ?", text)
    try:
        if 2 <= len(parts) <= len(sides):
            return (*_lengths(_in_order(parts)), None)[: len(sides)]
    except InputError:
        pass
    problem = f"is not a size. Write it as {' x '.join(sides[:2])}, such as 12x24 or 300 x 600"
    return (Unreadable(f'"{written}"', problem),) * len(sides)


def _in_order(parts: list[str]) -> list[str]:
    """The numbers of 12"W x 24"D. Letters in another order are refused."""
    letters = "".join(match[0][0].lower() for part in parts if (match := _LETTERS.search(part)))
    if letters not in ("", "wd", "wh", "wl", "wlt", "wld", "wlh"):
        raise InputError("is not a size")
    return [_LETTERS.sub("", part).strip() for part in parts]


def _lengths(parts: list[str]) -> list[Any]:
    """A unit on the last side alone holds for all."""
    found = [numbers.split(part, inch_pound=False) for part in parts]
    shared = "" if any(unit for _, unit in found[:-1]) else found[-1][1]
    if "'" in parts[-1] and shared == "in":
        shared = "ft"
    return [
        part if unit else f"{part} {shared}" if shared else readings[0] if len(readings) == 1 else part
        for part, (readings, unit) in zip(parts, found, strict=True)
    ]


def agree(first: Any, unit: str, second: Any) -> bool:
    """Whether two cells could be the same length. One with no unit could be in any."""
    try:
        (a, *_), unit_a = numbers.split(text_of(first), inch_pound=False)
        (b, *_), unit_b = numbers.split(text_of(second), inch_pound=False)
        unit_a = unit_a or unit
        factors = [units.factor(unit_b, unit_a) or 1.0] if unit_a and unit_b else _COMMON_FACTORS
    except InputError:
        return True
    return any(abs(b * factor - a) <= 0.01 * a for factor in factors)
