"""Deflection, crack control and skin steel."""

from rcxl.core import kinds
from rcxl.core.aci import serviceability
from rcxl.core.calc import Calc
from rcxl.core.members import sections
from rcxl.core.members.span import deflection
from rcxl.core.members.span import demands as span_demands
from rcxl.core.ops import Num, ceil, maximum, where
from rcxl.functions.catalogue import function
from rcxl.functions.definition import Example
from rcxl.inputs import common
from rcxl.inputs.common import AS, AS_COMP, BF, CODE, D_COMP, FC, FY, HF, LAM, WC, B, D, H
from rcxl.inputs.params import Choice, Quantity

TOPIC = "Serviceability"
_BEAM = "StructurePoint, Simply Supported RC Beam Analysis and Design (ACI 318-14)"
_SECTION = (B, H, D, AS, FC, CODE)
_MORE = (AS_COMP, D_COMP, BF, HF, WC, LAM)
_COVER = common.cover("cover", "Clear cover to the bar itself, stirrup included")
_FS = Quantity(
    "fs", "Steel stress under service load; (2/3)fy by default", kinds.STRESS, (5000, 80_000), (35, 550), None
)
_RESULT = Choice(
    "result",
    '"immediate" (dead and live), "dead", "live", "creep", "long_term" (creep and live), or "ratio"',
    ("immediate", "dead", "live", "creep", "long_term", "ratio"),
    "immediate",
)


def _stiffness(calc: Calc, hogging: Num, h: Num, fc: Num, lam: Num, wc: Num, **shape: Num) -> deflection.Stiffness:
    section = sections.section(calc, **shape)
    calc.require(h > section.d, "h = {h} must exceed d = {d}.", h=(h, kinds.LENGTH), d=(section.d, kinds.LENGTH))
    return deflection.stiffness(calc, section, h, fc, lam, wc, hogging)


@function(
    TOPIC,
    (common.moment("Ma", "Greatest service moment; a negative one puts the flange in tension"), *_SECTION, *_MORE),
    kinds.INERTIA,
    Example((142.19, 12, 20, 17.56, 3, 4350, "318-14", None, None, None, None, 150), 3812, _BEAM),
)
def RC_IE(calc: Calc, Ma: Num, **section: Num) -> Num:
    """Effective moment of inertia Ie: Branson's to 318-14, Bischoff's from 318-19."""
    member = _stiffness(calc, Ma < 0, **section)
    return serviceability.effective_inertia(calc, abs(Ma), member.Mcr, member.Ig, member.Icr)


@function(
    TOPIC,
    (
        common.span("span", "Span; the clear span where it is continuous"),
        common.line_load("wD", "All service dead load: the member's own weight is not added"),
        common.line_load("wL", "Service live load"),
        *_SECTION,
        common.SUPPORT.but(default="simple"),
        _RESULT,
        *_MORE,
        common.SUSTAINED,
        Quantity("months", "How long the sustained load stays", kinds.RATIO, (1, 1800), default=60),
        common.PARTITIONS,
    ),
    None,
    Example((25, 0.82, 1, 12, 20, 17.56, 3, 4350, "318-14", *[None] * 6, 150), 1.05, _BEAM),
)
def RC_DEFLECTION(
    calc: Calc,
    *,
    span: Num,
    wD: Num,
    wL: Num,
    support: str,
    result: str,
    sustained: Num,
    months: Num,
    partitions: bool,
    **section: Num,
) -> Num:
    """Deflection of a uniformly loaded span, in inches or mm; or its ratio to the limits.

    Give the section at midspan, or at a cantilever's root. A continuous span takes the moments of ACI's
    coefficients. "ratio" is the worse of live load against l/360, and long-term against l/240 (l/480 with
    partitions). A cantilever's support is taken not to rotate.
    """
    cantilever = support == "cantilever"
    span_demands.limit_live_load(calc, support, wD, wL)
    member = _stiffness(calc, cantilever, **section)
    k = (span_demands.HOGGING if cantilever else span_demands.SAGGING)[support]
    MD = calc.step("M_D", k * wD * span**2, "Service moment, dead load", kinds.MOMENT)
    ML = calc.step("M_L", k * wL * span**2, "Service moment, live load", kinds.MOMENT)
    xi = serviceability.time_factor(calc, months)
    found = deflection.deflect(calc, member, span, span_demands.SHAPE[support], MD, ML, sustained, xi)
    ratio = maximum(*(check.ratio for check in deflection.limits(calc, found, span, cantilever, partitions)))
    calc.warn(ratio > 1, "The deflection exceeds a floor's limits.")
    return {"ratio": ratio, "long_term": found.after, **found._asdict()}[result]


@function(TOPIC, (_COVER, FY, CODE, _FS), kinds.LENGTH, Example((2, 60000), 10, "Model-made calculation"))
def RC_CRACK_SPACING(calc: Calc, cover: Num, fy: Num, fs: Num) -> Num:
    """Greatest spacing, for crack control, of the bars nearest a tension face."""
    s = serviceability.greatest_bar_spacing(calc, cover, fy, fs)
    calc.require(
        s > 0,
        "cover = {cover} is too much for any spacing to control cracks. Reduce it, or fs.",
        cover=(cover, kinds.LENGTH),
    )
    return s


@function(TOPIC, (H, D, _COVER, FY, CODE, _FS), kinds.RATIO, Example((48, 44, 2, 60000), 2, "Model-made calculation"))
def RC_SKIN_BARS(calc: Calc, h: Num, d: Num, **bars: Num) -> Num:
    """Number of skin bars on each side face, from the tension steel to mid-depth; 0 up to h = 36 in [900 mm].

    Their greatest spacing is the step s_crack.
    """
    calc.require(
        (h > d) & (d > h / 2), "d = {d} must lie between h/2 and h = {h}.", h=(h, kinds.LENGTH), d=(d, kinds.LENGTH)
    )
    count = ceil((d - h / 2) / maximum(RC_CRACK_SPACING.body(calc, **bars), 1e-9))
    count = where(serviceability.needs_skin_steel(calc, h), count, 0.0)
    return calc.step("n_skin", count, "Skin bars on each face", kinds.RATIO, serviceability.SKIN)
