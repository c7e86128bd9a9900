"""What a template can show beside its lines: a sketch, x-y plots and tables. All are in core units."""

from collections.abc import Sequence
from typing import NamedTuple

from rcxl.core.kinds import Kind
from rcxl.core.ops import Num, divide, minimum, where

Point = tuple[Num, Num]

LINES = {  # colour, and width in points
    "solid": ("3C4654", 1.75),
    "concrete": ("3C4654", 1.75),
    "steel": ("B4462D", 1.25),
    "thin": ("7C8796", 0.5),
    "block": ("1F3864", 1.0),
    "dashed": ("2E75B6", 1.0),
    "curve": ("1F3864", 1.75),
}
MARKS = {  # colour, size in points, and shape
    "bars": ("1F3864", 7.0, "circle"),
    "dots": ("5F6B7A", 4.0, "circle"),
    "point": ("C00000", 8.0, "diamond"),
    "support": ("3C4654", 9.0, "triangle"),
}
CASE_MARKS = [
    (colour, 6.0, shape)
    for colour, shape in zip(
        ("1A1A1A", "1E7145", "5B2C83", "D07A00", "2E75B6", "C2408F"), ("circle", "square", "triangle") * 2, strict=True
    )
]
"""For the series whose look is "case", in turn."""
SIDES = ("left", "right", "above", "below", "center")


class Series(NamedTuple):
    """Points that are joined, marked or labelled: `look` is one of the LINES, the MARKS or the SIDES, or "case".
    In print, "solid" and "block" are filled."""

    look: str
    points: Sequence[Point]
    name: Num = ""
    """The text of a label, or the entry in a plot's legend. It may be live: see `building.join`."""
    when: Num = True
    """In a sketch, where it is drawn."""
    size: Num = 0.0
    """The diameter of bars, for a drawing that can show it."""
    count: Num = None
    """Of bars that lie evenly from the first point to the last, if there may be more of them than points."""


class Sketch(NamedTuple):
    """A drawing to scale of what lies from (0, 0) to (width, height). Labels may stand around that."""

    width: Num
    height: Num
    series: Sequence[Series]
    caption: str = "Section"
    limits: str = ""
    """What a live sheet cannot draw."""


class Plot(NamedTuple):
    title: str
    x: tuple[str, Kind]
    y: tuple[str, Kind]
    series: Sequence[Series]
    note: str = ""


class Table(NamedTuple):
    """Up to eight columns of text, numbers or expressions, each with a heading and a kind.

    A step in a table has its cell there and no line of its own; `building.working` makes one.
    """

    title: Num
    columns: Sequence[tuple[str, Kind]]
    rows: Sequence[Sequence[Num]]
    places: int | None = None
    """Decimals, in place of those usual for each kind."""
    clauses: Sequence[str] = ()
    """One for each column, as in `Edition.clause`."""
    part: str = ""
    """The part of the working that it belongs with, if a short report needs it."""


def rectangle(look: str, left: Num, bottom: Num, right: Num, top: Num, when: Num = True) -> Series:
    return Series(look, [(left, bottom), (right, bottom), (right, top), (left, top), (left, bottom)], when=when)


def label(text: Num, x: Num, y: Num, side: str = "right", when: Num = True) -> Series:
    return Series(side, [(x, y)], text, when)


def spread(count: Num, first: Point, last: Point, db: Num, slots: int = 12) -> Series:
    """`count` bars, evenly from one point to the other; one alone is midway. At most `slots` are drawn."""
    gaps = minimum(count, slots) - 1
    shares = [where(count > 1, divide(minimum(slot, gaps), gaps), 0.5) for slot in range(slots)]
    points = [tuple(a if a is b else a + (b - a) * share for a, b in zip(first, last, strict=True)) for share in shares]
    return Series("bars", points, when=count > 0, size=db, count=count)


def dimension(text: Num, first: Point, last: Point, size: Num, side: str, when: Num = True) -> list[Series]:
    """A dimension line with its text, set off to one side of an edge. `size` is the sketch's longer side."""
    dx, dy = {"left": (-1, 0), "right": (1, 0), "above": (0, 1), "below": (0, -1)}[side]

    def off(point: Point, share: float) -> Point:
        return point[0] + dx * share * size, point[1] + dy * share * size

    line = [off(first, 0.025), off(first, 0.075), off(first, 0.06)]
    line += [off(last, 0.06), off(last, 0.075), off(last, 0.025)]
    middle = off(((first[0] + last[0]) / 2, (first[1] + last[1]) / 2), 0.068)
    return [Series("thin", line, when=when), label(text, *middle, side, when)]
