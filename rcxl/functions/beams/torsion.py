"""Torsion of solid beams."""

from rcxl.core import kinds
from rcxl.core.aci import materials, shear, torsion
from rcxl.core.bars import Bar
from rcxl.core.calc import Calc
from rcxl.core.members import sections
from rcxl.core.ops import Num, divide, maximum, minimum, where
from rcxl.functions.beams.shear import AS_W, NU, web_of
from rcxl.functions.catalogue import function
from rcxl.functions.definition import Example
from rcxl.inputs import common
from rcxl.inputs.common import BAR, BF, CODE, FC, FY, FYT, HF, LAM, B, D, H
from rcxl.inputs.params import Choice, Switch

TOPIC = "Torsion"
_WIGHT = "Wight and MacGregor, 6th ed., Example 7-2"
_OUTLINE = (
    BF.but(help="Width with the slab"),
    HF,
    NU.but(help="Factored axial force, compression positive"),
    LAM,
    common.FLANGE.but(help='Slab on both sides, "T", or on one, "L"; if blank, whichever is on the safe side'),
)
_RESULT = Choice(
    "result",
    '"s": spacing; "At_s": one leg for torsion; "Av_s": both legs for shear; "Al": longitudinal steel',
    ("s", "At_s", "Av_s", "Al"),
    "s",
)


def _outline(calc: Calc, b: Num, h: Num, bf: Num, hf: Num, Nu: Num, sides: Num) -> tuple[torsion.Outline, Num]:
    """The outline with the slab on so many sides, and the axial stress on it."""
    bf, hf = sections.flange(calc, b, bf, hf)
    if bf is not None:
        calc.require(hf < h, "hf = {hf} must be less than h = {h}.", hf=(hf, kinds.LENGTH), h=(h, kinds.LENGTH))
    shape = torsion.outline(calc, b, h, bf, hf, sides)
    calc.assume("The section is solid, and not prestressed.")
    return shape, None if Nu is None else Nu / shape.Acp


@function(TOPIC, (B, H, FC, CODE, *_OUTLINE), kinds.MOMENT, Example((14, 24, 3000), 61 / 12, _WIGHT, tolerance=0.01))
def RC_PHI_TTH(calc: Calc, fc: Num, lam: Num, flange: str | None, **section: Num) -> Num:
    """Threshold torque φTth, below which torsion may be neglected. A flange that is not named counts on one side."""
    shape, axial = _outline(calc, **section, sides=torsion.fewest_sides(flange))
    return torsion.threshold(calc, shape, fc, lam, axial)


@function(TOPIC, (B, H, FC, CODE, *_OUTLINE), kinds.MOMENT, Example((14, 24, 3000), 20.34, "Model-made calculation"))
def RC_PHI_TCR(calc: Calc, fc: Num, lam: Num, flange: str | None, **section: Num) -> Num:
    """Compatibility torque φTcr, to which Tu may be reduced where moments can redistribute.

    The cracking torque itself is the step Tcr. A flange that is not named counts on both sides, as far as
    bf reaches.
    """
    shape, axial = _outline(calc, **section, sides=torsion.most_sides(flange))
    return torsion.cracking(calc, shape, fc, lam, axial)


@function(
    TOPIC,
    (
        common.moment("Tu", "Factored torque"),
        common.force("Vu", "Factored shear at the same section"),
        B,
        H,
        D,
        FC,
        FY,
        CODE,
        _RESULT,
        BAR.but(name="stirrup", help="Bar size of the closed stirrups", default=("#4", "Ø12")),
        common.cover("cover", "Clear cover to the stirrups", (1.5, 40)),
        FYT,
        Switch("compatibility", "TRUE if moments can redistribute, so that Tu is reduced to φTcr"),
        AS_W.but(width="b", help="Tension steel, which may raise Vc from 318-19"),
        *_OUTLINE,
    ),
    None,
    Example((28, 57.1, 14, 24, 21.5, 3000, 60000, "318-11", "Al"), 1.26, _WIGHT, tolerance=0.01),
)
def RC_TORSION(
    calc: Calc,
    *,
    Tu: Num,
    Vu: Num,
    b: Num,
    h: Num,
    d: Num,
    fc: Num,
    fy: Num,
    result: str,
    stirrup: Bar,
    cover: Num,
    fyt: Num,
    compatibility: bool,
    As: Num,
    bf: Num,
    hf: Num,
    Nu: Num,
    lam: Num,
    flange: str | None,
) -> Num:
    """Steel for torsion with shear: the spacing of two-legged closed stirrups, or the areas that are needed.

    The spacing meets strength, the minimum area and the greatest spacing. Al is at least its minimum,
    and comes on top of the flexural steel. A section too small for its shear and torque is an error.
    """
    web, Vu, Tu = web_of(calc, b, d, fc, As, Nu, h, lam), abs(Vu), abs(Tu)
    shape, axial = _outline(calc, b, h, bf, hf, Nu, torsion.fewest_sides(flange))
    web = web._replace(Ag=sections.axial_area(b, h, *sections.flange(calc, b, bf, hf), Nu))
    edge = cover + stirrup.db / 2
    calc.require(2 * edge < minimum(b, h), "cover = {cover} leaves no room for a stirrup.", cover=(cover, kinds.LENGTH))
    counts = torsion.counts(calc, Tu, torsion.threshold(calc, shape, fc, lam, axial))
    largest = shape
    if compatibility and flange is None and bf is not None:
        with calc.part(suffix="_T"):
            largest, axial = _outline(calc, b, h, bf, hf, Nu, torsion.most_sides(flange))
    T = where(counts, torsion.design_torque(calc, Tu, compatibility, largest, web, axial), 0.0)
    ring, fyt = torsion.hoop(calc, b, h, edge), materials.design_fyt(calc, fyt)
    Vc = shear.concrete(calc, web, has_min=True)
    stress, limit = torsion.combined_stress(calc, web, ring, Vu, T), torsion.stress_limit(calc, web, Vc)
    calc.require(
        stress <= limit,
        "Tu and Vu give a stress of {stress}, above the section's limit of {limit}. Increase b or h.",
        stress=(stress, kinds.STRESS),
        limit=(limit, kinds.STRESS),
    )
    At_s, Vs = torsion.stirrups(calc, ring, T, fyt), shear.required_stirrup_shear(calc, Vu, Vc)
    Av_s = calc.step("Av_s", Vs / (fyt * d), "Both legs' area per spacing, for shear", kinds.AREA_PER_SPACING)
    needed = maximum(Av_s + 2 * At_s, shear.least_stirrups(calc, b, fc, fyt))
    needed = calc.step("Avt_s", needed, "Both legs in all, at least the minimum", kinds.AREA_PER_SPACING)
    s = minimum(divide(2 * stirrup.area, needed), shear.greatest_spacing(calc, web, Vs))
    with calc.part(when=counts):
        s_max, Al = (torsion.greatest_spacing(calc, ring), torsion.longitudinal(calc, web, shape, ring, At_s, fy, fyt))
        calc.assume("Spread Al around the perimeter at 12 in [300 mm] or less, with a bar in each corner.")
    s = calc.step("s", where(counts, minimum(s, s_max), s), "Stirrup spacing", kinds.LENGTH, torsion.SPACING)
    return {"s": s, "At_s": At_s, "Av_s": Av_s, "Al": where(counts, Al, 0.0)}[result]
