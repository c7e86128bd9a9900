"""A strip of one-way slab, 1 ft [1 m] wide, with its bars in place."""

from typing import NamedTuple

from rcxl.core import kinds
from rcxl.core.aci import materials
from rcxl.core.bars import Spaced
from rcxl.core.calc import Calc
from rcxl.core.kinds import LENGTH
from rcxl.core.members import sections
from rcxl.core.ops import Num, given, minimum, otherwise, where

# Shown per unit width, and held in the core as the amount on the whole strip.
STRIP_AREA = kinds.AREA_PER_WIDTH._replace(us_scale=1.0, si_scale=1.0)
STRIP_MOMENT = kinds.MOMENT_PER_WIDTH._replace(us_scale=12e3, si_scale=1e6)
STRIP_SHEAR = kinds.LINE_LOAD._replace(us_scale=1e3, si_scale=1e3)
STRIP_LOAD = kinds.AREA_LOAD._replace(us_scale=1 / 12, si_scale=1.0)


class Mat(NamedTuple):
    """The main bars of the bottom or the top."""

    bars: Spaced
    As: Num
    d: Num
    cover: Num


class Slab(NamedTuple):
    """`fy` is capped for design."""

    b: Num
    h: Num
    fc: Num
    fy: Num
    lam: Num
    wc: Num
    bottom: Mat
    top: Mat
    shrinkage: Spaced
    exposure: Num


def strip_width(calc: Calc) -> float:
    return calc.edition.scale(kinds.SPAN)


class Drawn(NamedTuple):
    """A slab's section as a schedule gives it, by field name."""

    h: Num
    fc: Num
    fy: Num
    lam: Num
    wc: Num
    cover: Num
    top_cover: Num
    d: Num
    bottom: Spaced
    top: Spaced
    shrinkage: Spaced
    exposure: Num


def place(calc: Calc, drawn: Drawn) -> Slab:
    """Find the depths, with the main bars outermost. A given `d` holds for the bottom bars, and is the
    most that the top bars get."""
    h, cover, d, bottom, top = drawn.h, drawn.cover, drawn.d, drawn.bottom, drawn.top
    materials.check_concrete(calc, drawn.lam, drawn.wc)
    top_cover = otherwise(drawn.top_cover, cover)
    under, over = cover + bottom.db, top_cover + top.db
    calc.require(
        (under < h) & (over < h) & ((under + over <= h) | (bottom.db <= 0) | (top.db <= 0)),
        "Cover = {cover} leaves no room for the bars where h = {h}. Check both.",
        cover=(cover, LENGTH),
        h=(h, LENGTH),
    )
    with calc.part("Section and materials"):
        b = calc.step("b", strip_width(calc), "Width of the strip", LENGTH)
        room = h - cover - bottom.db / 2
        d_pos = calc.step("d_pos", otherwise(d, room), "Depth to the bottom bars", LENGTH)
        calc.require(
            (d_pos + bottom.db / 2 < h) & (d_pos > minimum(0.3 * h, room / 2)),
            "d = {d} cannot be the depth to the bottom bars where h = {h}. Check both, or leave d blank.",
            d=(d_pos, LENGTH),
            h=(h, LENGTH),
        )
        sections.refuse_excess_depth(calc, d_pos, room, calc.coef(0.25, 6))
        above = h - top_cover - top.db / 2
        d_neg = calc.step(
            "d_neg", where(given(d), minimum(above, otherwise(d, h)), above), "Depth to the top bars", LENGTH
        )
        As_pos = calc.step("As_pos", bottom.rate * b, "Bottom steel", STRIP_AREA)
        As_neg = calc.step("As_neg", top.rate * b, "Top steel", STRIP_AREA)
        fy = materials.design_fy(calc, drawn.fy)
        materials.beta1(calc, drawn.fc)
    sections.require_room(calc, "The bars' area", As_pos + As_neg, b * h)
    lower, upper = Mat(bottom, As_pos, d_pos, cover), Mat(top, As_neg, d_neg, top_cover)
    return Slab(b, h, drawn.fc, fy, drawn.lam, drawn.wc, lower, upper, drawn.shrinkage, drawn.exposure)
