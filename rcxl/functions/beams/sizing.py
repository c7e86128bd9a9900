"""A beam's proportions, and the load that a span can carry."""

from typing import Any

import numpy as np

from rcxl.core import kinds
from rcxl.core.aci import flexure_design, materials, serviceability
from rcxl.core.calc import Calc
from rcxl.core.expr import value_of
from rcxl.core.members.span import uniform_load
from rcxl.core.ops import Num, ceil, maximum, sqrt
from rcxl.functions.beams.steel_design import MODEL_MADE, TOPIC
from rcxl.functions.catalogue import function
from rcxl.functions.definition import Example
from rcxl.inputs import common
from rcxl.inputs.common import BW, CODE, FC, FY, SUPPORT, WC, B, D
from rcxl.inputs.params import Choice, Quantity

LEAST_DEPTH = (common.span("span", "Span"), SUPPORT, FY, CODE, WC.but(help="Density of lightweight concrete"))
_STRENGTH = Quantity("phi_Mn", "", kinds.MOMENT, (0.01, 5e5), (0.01, 7e5))


@function(TOPIC, LEAST_DEPTH, kinds.LENGTH, Example((20, "simple", 60000), 15.0, MODEL_MADE))
def RC_H_MIN(calc: Calc, **member: Num) -> Num:
    """Least depth of a beam whose deflection need not be computed. A slab's is RC_SLAB_H_MIN.

    It does not hold where deflection can damage partitions or finishes.
    """
    return serviceability.least_depth(calc, **member)


@function(
    TOPIC,
    (
        BW,
        common.size("hf", "Thickness of the slab"),
        common.span("span", "Span of the beam; from 318-14, its clear span"),
        common.span("gap", "Clear distance to the next web, in the unit of the span"),
        CODE,
        common.FLANGE.but(help='"T" with slab on both sides, or "L" on one', default="T"),
    ),
    kinds.LENGTH,
    Example((10, 5, 30, 11, "318-08"), 90.0, MODEL_MADE),
)
def RC_FLANGE_WIDTH(calc: Calc, **beam: Num) -> Num:
    """Effective flange width bf of a beam cast with a slab, web included."""
    return flexure_design.flange_width(calc, **beam)


@function(
    TOPIC,
    (
        common.moment("Mu", "Factored moment, with an allowance for the beam's own weight"),
        *(FC, FY, CODE),
        B.but(help="Width, if it is already fixed", default=None),
        Quantity("rho", "Steel ratio As/(b·d); 0.18f'c/fy by default", kinds.RATIO, (0.002, 0.06), default=None),
        Quantity("aspect", "d over b, where b is not given", kinds.RATIO, (0.25, 4), default=1.5),
        Choice("result", '"size" (text), "b", "h", or "d" (the least, unrounded)', ("size", "b", "h", "d"), "size"),
    ),
    kinds.LENGTH,
    Example((110, 5000, 60000, None, 9, None, None, "d"), 14.23, MODEL_MADE),
)
def RC_BEAM_SIZE(calc: Calc, Mu: Num, fc: Num, fy: Num, b: Num, rho: Num, aspect: Num, result: str) -> Any:
    """A first size of rectangular beam for a moment, such as "10 × 16", in whole inches [50 mm].

    h allows 2.5 in [65 mm] below d. Shear, deflection and the fit of the bars remain to be checked.
    """
    calc.require(abs(Mu) > 0, "Mu is zero, so there is nothing to size the beam for.")
    bd2 = flexure_design.section_for(calc, abs(Mu), fc, materials.design_fy(calc, fy), rho)
    increment, least = calc.coef(1, 50), calc.coef(8, 200)
    if b is None:
        b = maximum(ceil((bd2 / aspect**2) ** (1 / 3) / increment) * increment, least)
        b = calc.step("b", b, "Width", kinds.LENGTH, reads="(bd2/aspect²)^(1/3), rounded up")
    d = calc.step("d", sqrt(bd2 / b), "Least effective depth", kinds.LENGTH)
    h = maximum(ceil((d + calc.coef(2.5, 65)) / increment) * increment, least)
    h = calc.step("h", h, "Overall depth", kinds.LENGTH, reads="d + 2.5 in [65 mm], rounded up")
    if result == "size":
        return np.frompyfunc("{:g} × {:g}".format, 2, 1)(value_of(b), value_of(h))
    return {"b": b, "d": d, "h": h}[result]


@function(
    TOPIC,
    (
        _STRENGTH.but(help="Design strength at midspan, or at a cantilever's root"),
        common.span("span", "Span; the clear span where it is continuous"),
        CODE,
        SUPPORT.but(default="simple"),
        common.line_load("wD", "Service dead load, own weight included: gives the live load, not wu", None),
        _STRENGTH.but(name="phi_Mn_neg", help="Hogging strength of a continuous span", default=None),
        Quantity("phi_Vn", "Design shear strength, to check shear too", kinds.FORCE, (0.01, 1e5), (0.01, 5e5), None),
        D.but(help="Effective depth, to take the shear at d from the face", default=None),
    ),
    kinds.LINE_LOAD,
    Example((193.76, 26), 2.293, MODEL_MADE),
)
def RC_SAFE_LOAD(calc: Calc, support: str, wD: Num, **member: Num) -> Num:
    """The uniform load that a span can carry: the factored load wu, or with wD the service live load.

    Take the strengths from RC_PHI_MN and RC_PHI_VN. A continuous span uses the worst of ACI's
    coefficients for its position. Deflection is not checked.
    """
    wu = uniform_load.safe_load(calc, support=support, **member)
    return wu if wD is None else uniform_load.safe_live_load(calc, wu, wD, support)
