"""A beam's section, with its bars in place."""

from typing import NamedTuple

from rcxl.core.aci import flexure_design, materials
from rcxl.core.bars import Face, Spaced
from rcxl.core.calc import Calc
from rcxl.core.kinds import LENGTH
from rcxl.core.members import sections
from rcxl.core.ops import Num, anywhere, equals, given, minimum, otherwise, where


class Side(NamedTuple):
    """The bars of the bottom or the top."""

    bars: Face
    d: Num
    dt: Num
    """Depths from the far face, to their centroid and to their outer layer."""
    edge: Num
    """From their own face to their centroid."""


class Setting(NamedTuple):
    """What a schedule may say of a beam's place in the structure, by field name."""

    flange: Num
    exposure: Num
    through: Num
    joist: Num
    perimeter: Num


class Beam(NamedTuple):
    """A flange's sizes are None where no row has one. `bf`, `fy` and `fyt` are capped for design."""

    b: Num
    h: Num
    bf: Num
    hf: Num
    fc: Num
    fy: Num
    fyt: Num
    lam: Num
    wc: Num
    cover: Num
    stirrups: Spaced
    bottom: Side
    top: Side
    side: Face
    slab: Num
    """The flange's width as it was given."""
    bf_max: Num
    setting: Setting

    def far_steel(self, far: Side) -> Num:
        """The area of these bars that counts while the other face is in tension."""
        return where(equals(self.setting.through, "no"), 0.0, far.bars.area)

    @property
    def inside(self) -> Num:
        """From a face to the inside of the stirrup: the clear cover to the bars."""
        return self.cover + self.stirrups.db

    @property
    def side_height(self) -> Num:
        """From the bottom bars to the top bars: the height over which side bars are spread."""
        return self.bottom.d - self.top.edge


def _effective_width(calc: Calc, b: Num, bf: Num, hf: Num, span: Num, flange: Num) -> tuple[Num, Num]:
    """The width that counts, and its limit."""
    with calc.part("Section and materials", "_max", when=bf > b):
        most = flexure_design.flange_width(calc, b, hf, span, None, flange)
        calc.warn(bf > 1.005 * most, "bf counts only up to the {most} that is allowed.", most=(most, LENGTH))
    with calc.part("Section and materials"):
        value = where(bf > b, minimum(bf, most), b)
        return calc.step("be", value, "Width of flange that counts", LENGTH, flexure_design.FLANGE), most


class Drawn(NamedTuple):
    """A beam's section as a schedule gives it, by field name."""

    b: Num
    h: Num
    bf: Num
    hf: Num
    fc: Num
    fy: Num
    fyt: Num
    lam: Num
    wc: Num
    cover: Num
    d: Num
    stirrups: Spaced
    bottom: Face
    top: Face
    side: Face


def place(calc: Calc, setting: Setting, span: Num, drawn: Drawn) -> Beam:
    """Find the depths. A given `d` holds for the bottom bars, and is the most that the top bars get."""
    b, h, cover, d, bottom, top = drawn.b, drawn.h, drawn.cover, drawn.d, drawn.bottom, drawn.top
    flanged = anywhere(given(drawn.bf) | given(drawn.hf))
    bf, hf = sections.flange(calc, b, drawn.bf, drawn.hf) if flanged else (None, None)
    if hf is not None:
        calc.require(hf < h, "hf = {hf} must be less than h = {h}.", hf=(hf, LENGTH), h=(h, LENGTH))
    sections.require_room(calc, "The bars' area", bottom.area + top.area, b * h)
    materials.check_concrete(calc, drawn.lam, drawn.wc)
    inside = cover + drawn.stirrups.db
    calc.require(
        (2 * inside < b) & (2 * inside + bottom.centroid + top.centroid < h),
        "Cover = {cover} leaves no room for the bars in a section of {b} by {h}. Check all three.",
        cover=(cover, LENGTH),
        b=(b, LENGTH),
        h=(h, LENGTH),
    )
    for bars in (bottom, top):
        calc.require(given(d) | (bars.area <= 0) | (bars.db > 0), "d is missing. Steel given as an area needs it.")

    with calc.part("Section and materials"):
        room = h - inside - bottom.centroid
        d_pos = calc.step("d_pos", otherwise(d, room), "Depth to the bottom bars", LENGTH)
        calc.require(
            (d_pos + bottom.centroid < h) & (d_pos > 0.4 * h),
            "d = {d} cannot be the depth to the bottom bars where h = {h}. Check both, or leave d blank.",
            d=(d_pos, LENGTH),
            h=(h, LENGTH),
        )
        sections.refuse_excess_depth(calc, d_pos, room, calc.coef(0.5, 12))
        above = h - inside - top.centroid
        d_neg = where(given(d), minimum(above, otherwise(d, h)), above)
        d_neg = calc.step("d_neg", d_neg, "Depth to the top bars", LENGTH)
        top_edge = where(top.db > 0, inside + top.centroid, h - d_neg)
        top_edge = calc.step("d_top", top_edge, "Top bars, from the top face", LENGTH)
        fy = materials.design_fy(calc, drawn.fy)
        fyt = materials.design_fyt(calc, otherwise(drawn.fyt, drawn.fy))
        materials.beta1(calc, drawn.fc)
    lower = Side(bottom, d_pos, d_pos + (bottom.centroid - bottom.outer), h - d_pos)
    upper = Side(top, d_neg, d_neg + (top.centroid - top.outer), top_edge)
    effective, most = (None, None) if bf is None else _effective_width(calc, b, bf, hf, span, setting.flange)
    return Beam(
        b,
        h,
        effective,
        hf,
        drawn.fc,
        fy,
        fyt,
        drawn.lam,
        drawn.wc,
        cover,
        drawn.stirrups,
        lower,
        upper,
        drawn.side,
        bf,
        most,
        setting,
    )
