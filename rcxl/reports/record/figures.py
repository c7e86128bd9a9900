"""What a template can show beside its lines: a sketch, x-y plots and tables. All are in core units."""

from collections.abc import Sequence
from typing import NamedTuple

from rcxl.core.kinds import Kind
from rcxl.core.ops import Num, divide, minimum, where

Point = tuple[Num, Num]


class Series(NamedTuple):
    """Points that are joined, marked or labelled, as `look` says.

    Lines: "concrete", "steel", "thin", "dashed", "curve". Marks: "bars", "dots", "point".
    Text at one point: "left", "right", "above", "below", "centre".
    """

    look: str
    points: Sequence[Point]
    name: Num = ""
    """The text of a label, or the entry in a plot's legend. It may be live: see `building.join`."""
    when: Num = True
    """In a sketch, where it is drawn."""


class Sketch(NamedTuple):
    """A drawing to scale of what lies from (0, 0) to (width, height). Labels may stand around that."""

    width: Num
    height: Num
    series: Sequence[Series]
    caption: str = "Section, drawn from the cells"


class Plot(NamedTuple):
    title: str
    x: tuple[str, Kind]
    y: tuple[str, Kind]
    series: Sequence[Series]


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


def rectangle(look: str, left: Num, bottom: Num, right: Num, top: Num, when: Num = True) -> Series:
    return Series(look, [(left, bottom), (right, bottom), (right, top), (left, top), (left, bottom)], when=when)


def label(text: Num, x: Num, y: Num, side: str = "right", when: Num = True) -> Series:
    return Series(side, [(x, y)], text, when)


def spread(count: Num, first: Point, last: Point, slots: int = 12) -> Series:
    """`count` bars, evenly from one point to the other; one alone is midway. At most `slots` are drawn."""
    gaps = minimum(count, slots) - 1
    shares = [where(count > 1, divide(minimum(slot, gaps), gaps), 0.5) for slot in range(slots)]
    points = [tuple(a if a is b else a + (b - a) * share for a, b in zip(first, last, strict=True)) for share in shares]
    return Series("bars", points, when=count > 0)


def dimension(text: Num, first: Point, last: Point, size: Num, side: str, when: Num = True) -> list[Series]:
    """A dimension line with its text, set off to one side of an edge. `size` is the sketch's longer side."""
    dx, dy = {"left": (-1, 0), "right": (1, 0), "above": (0, 1), "below": (0, -1)}[side]

    def off(point: Point, share: float) -> Point:
        return point[0] + dx * share * size, point[1] + dy * share * size

    line = [off(first, 0.025), off(first, 0.075), off(first, 0.06)]
    line += [off(last, 0.06), off(last, 0.075), off(last, 0.025)]
    middle = off(((first[0] + last[0]) / 2, (first[1] + last[1]) / 2), 0.068)
    return [Series("thin", line, when=when), label(text, *middle, side, when)]
