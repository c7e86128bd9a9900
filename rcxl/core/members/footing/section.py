"""A footing's dimensions and bars, arranged by the direction in which they span."""

from typing import NamedTuple

from rcxl.core.aci import materials
from rcxl.core.aci.editions import ACI
from rcxl.core.calc import Calc
from rcxl.core.kinds import AREA, LENGTH, SPAN
from rcxl.core.members import sections
from rcxl.core.members.slab.section import strip_width
from rcxl.core.ops import Num, divide, given, maximum, minimum, otherwise, where


class Mat(NamedTuple):
    """Parallel bars of one size across a footing. The number or the spacing is 0 where it is not given."""

    number: Num
    db: Num
    bar_area: Num
    s: Num

    def area(self, width: Num) -> Num:
        return self.bar_area * where(self.number > 0, self.number, divide(width, self.s))

    def spacing(self, width: Num, cover: Num) -> Num:
        return where(self.s > 0, self.s, divide(maximum(width - 2 * cover - self.db, 0.0), self.number - 1))


NO_MAT = Mat(0.0, 0.0, 0.0, 0.0)


class Way(NamedTuple):
    """The cantilever and the bars along one side."""

    name: str
    length: Num
    width: Num
    projection: Num
    """From the face of the column or wall to the edge."""
    arm: Num
    """From the critical section for moment to the edge."""
    beyond: Num
    """From the critical section for shear to the edge."""
    d: Num
    db: Num
    As: Num
    s: Num
    bars: Mat


class Footing(NamedTuple):
    """A wall's footing is a strip whose c1 is its L, and has only the way along B."""

    B: Num
    L: Num
    h: Num
    c1: Num
    c2: Num
    fc: Num
    fy: Num
    lam: Num
    cover: Num
    d: Num
    """The mean of both layers."""
    ways: tuple[Way, ...]
    hooks: Num
    banded: Num = False
    top: Mat = NO_MAT

    @property
    def wall(self) -> bool:
        return len(self.ways) == 1


def require_inside(calc: Calc, name: str, size: Num, side_name: str, side: Num) -> None:
    calc.require(
        size <= side * (1 + 1e-9),
        f"{name} = {{size}} is more than {side_name} = {{side}}. Check the units of both.",
        size=(size, LENGTH),
        side=(side, SPAN),
    )


def _depth(calc: Calc, name: str, d: Num, h: Num, by_cover: Num) -> Num:
    calc.require(otherwise(d, 0.0) < h, "d = {d} must be less than h = {h}.", d=(d, LENGTH), h=(h, LENGTH))
    calc.require(given(d) | (by_cover > 0), "h = {h} leaves no room for the cover and bars.", h=(h, LENGTH))
    return calc.step(name, otherwise(d, by_cover), f"Effective depth, bars along {name[-1]}", LENGTH)


def _way(calc: Calc, name: str, sizes: tuple[Num, Num, Num], cover: Num, mat: Mat, d: Num, extra: Num = 0.0) -> Way:
    length, width, c = sizes
    calc.require(
        (mat.number - 1) * mat.s < width,
        "The count and spacing of the bars need more than the width of {width}. Give one or the other.",
        width=(width, SPAN),
    )
    projection = maximum(length - c, 0.0) / 2
    projection = calc.step(f"x_{name}", projection, f"Projection beyond the face, along {name}", SPAN)
    As = calc.step(f"As_{name}", mat.area(width), f"Area of the bars along {name}", AREA)
    s = calc.step(f"s_{name}", mat.spacing(width, cover), "Their spacing", LENGTH)
    beyond = maximum(projection + (extra if calc.year(ACI) >= 2014 else 0.0) - d, 0.0)
    beyond = calc.step(f"xv_{name}", beyond, "Beyond the section for shear", SPAN, "15.5.2; 14: 13.2.7.2")
    return Way(name, length, width, projection, projection + extra, beyond, d, mat.db, As, s, mat)


def _refuse_excess_depth(calc: Calc, d: Num, room: Num) -> None:
    sections.refuse_excess_depth(calc, otherwise(d, 0.0), room, calc.coef(0.25, 6))


class Pad(NamedTuple):
    """An isolated footing as a schedule gives it, by field name."""

    B: Num
    L: Num
    h: Num
    c1: Num
    c2: Num
    fc: Num
    fy: Num
    bars: Mat
    short: Mat
    top: Mat
    d: Num
    cover: Num
    lam: Num
    hooks: Num
    banded: Num


def isolated(calc: Calc, pad: Pad) -> Footing:
    """The long bars lie lowest. In a square footing either may, so both take the upper layer's depth."""
    B, L, h, c1, c2, cover, d, bars = pad.B, pad.L, pad.h, pad.c1, pad.c2, pad.cover, pad.d, pad.bars
    require_inside(calc, "c1", c1, "L", L)
    require_inside(calc, "c2", c2, "B", B)
    fy = materials.design_fy(calc, pad.fy)
    other = Mat(*(where(pad.short.db > 0, own, same) for own, same in zip(pad.short, bars, strict=True)))
    along_L, along_B = (
        Mat(*(where(L >= B, x, y) for x, y in zip(first, second, strict=True)))
        for first, second in ((bars, other), (other, bars))
    )
    _refuse_excess_depth(calc, d, h - cover - bars.db / 2)
    ways = []
    for name, sizes, own, across in (("L", (L, B, c1), along_L, along_B), ("B", (B, L, c2), along_B, along_L)):
        db = calc.step(f"db_{name}", own.db, f"Diameter of the bars along {name}", LENGTH)
        beneath = where(sizes[0] > sizes[1], 0.0, across.db)
        depth = _depth(calc, f"d_{name}", d, h, h - cover - beneath - db / 2)
        ways.append(_way(calc, name, sizes, cover, own._replace(db=db), depth))
    first, second = ways
    mean = (first.d + second.d) / 2 + where((L > B) | (B > L), 0.0, minimum(first.db, second.db) / 2)
    mean = calc.step("d_mean", otherwise(d, mean), "Mean depth of the two layers", LENGTH)
    return Footing(B, L, h, c1, c2, pad.fc, fy, pad.lam, cover, mean, (first, second), pad.hooks, pad.banded, pad.top)


class Strip(NamedTuple):
    """A wall's footing as a schedule gives it, by field name."""

    B: Num
    h: Num
    wall: Num
    fc: Num
    fy: Num
    bars: Mat
    d: Num
    cover: Num
    lam: Num
    hooks: Num
    masonry: Num


def strip(calc: Calc, drawn: Strip) -> Footing:
    """A unit length under a wall. Masonry moves the section for moment a quarter of the wall inward, and
    from 318-14 the section for shear with it."""
    B, h, cover, bars = drawn.B, drawn.h, drawn.cover, drawn.bars
    require_inside(calc, "Wall", drawn.wall, "B", B)
    length = calc.step("L_strip", strip_width(calc), "Length of wall that is taken", LENGTH)
    fy = materials.design_fy(calc, drawn.fy)
    _refuse_excess_depth(calc, drawn.d, h - cover - bars.db / 2)
    depth = _depth(calc, "d_B", drawn.d, h, h - cover - bars.db / 2)
    way = _way(calc, "B", (B, length, drawn.wall), cover, bars, depth, where(drawn.masonry, drawn.wall / 4, 0.0))
    return Footing(B, length, h, length, drawn.wall, drawn.fc, fy, drawn.lam, cover, depth, (way,), drawn.hooks)
