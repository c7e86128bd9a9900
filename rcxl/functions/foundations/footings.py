"""Footings: plan size, soil pressure, demands and strengths."""

from typing import Any

from rcxl.core import kinds
from rcxl.core.aci import foundations, shear
from rcxl.core.aci.two_way import punching
from rcxl.core.calc import Calc
from rcxl.core.checks import Check
from rcxl.core.members import sections
from rcxl.core.members.footing import checks as footing_checks
from rcxl.core.members.footing import demands as footing_demands
from rcxl.core.members.footing import section as footing_section
from rcxl.core.members.footing import soil as footing_soil
from rcxl.core.members.footing.section import NO_MAT, Mat
from rcxl.core.members.footing.soil import Reaction
from rcxl.core.ops import Num, maximum, sqrt, where
from rcxl.functions.catalogue import function
from rcxl.functions.definition import Example
from rcxl.inputs import common, footing_params
from rcxl.inputs.common import CODE, FC, FY, LAM
from rcxl.inputs.footing_params import C1, C2, QA, B, D, H, L
from rcxl.inputs.params import Choice, Quantity

TOPIC = "Footings"
_TEXTBOOK = "Textbook problem, recomputed by a model"
_MODEL = "Model-made calculation"
_WIGHT = "Wight, 9th ed., Example 15-3"
_GROUND = (footing_params.SOIL_DEPTH, footing_params.SOIL_WEIGHT, footing_params.SURCHARGE)
_PU = common.force("Pu", "Factored load from the column", signed=False)
_ECCENTRIC = (
    common.moment("Mux", "Factored moment at the base, along L", None),
    common.moment("Muy", "Factored moment at the base, along B", None),
    common.area_load("q_self", "Factored weight of footing and soil; it matters only once an edge lifts", 0.0),
)


@function(TOPIC, (QA, H, CODE, *_GROUND), kinds.AREA_LOAD, Example((1506, 24, "318-14", 3, 100), 906, _TEXTBOOK))
def RC_FOOTING_QNET(calc: Calc, qa: Num, h: Num, soil_depth: Num, soil_weight: Num, surcharge: Num) -> Num:
    """Net allowable soil pressure: the gross, less the footing, the soil on it and any surcharge."""
    net = qa - footing_soil.overburden(calc, h, soil_depth, soil_weight) - surcharge
    calc.require(
        net > 0, "qa = {qa} is used up by the footing and what lies on it. Check its units.", qa=(qa, kinds.AREA_LOAD)
    )
    return calc.step("q_net", net, "Net allowable pressure", kinds.AREA_LOAD, footing_soil.SIZING)


@function(
    TOPIC,
    (
        common.force("P", "Service load; of a wall, on a unit length", signed=False),
        QA,
        H,
        CODE,
        *_GROUND,
        B.but(default=None, help="The other side, if it is fixed; 1 for a wall"),
    ),
    kinds.SPAN,
    Example((310, 1506, 24, "318-14", 3, 100), 18.5, _TEXTBOOK),
)
def RC_FOOTING_SIZE(calc: Calc, P: Num, B: Num, **ground: Num) -> Num:
    """Least side of a square footing under a central service load; or with B, the least length. It is not
    rounded."""
    area = calc.step(
        "A_req", P / RC_FOOTING_QNET.body(calc, **ground), "Least area", kinds.PLAN_AREA, footing_soil.SIZING
    )
    return calc.step("L_req", sqrt(area) if B is None else area / B, "Least side", kinds.SPAN)


def _reaction(calc: Calc, B: Num, L: Num, N: Num, Mx: Num, My: Num) -> Reaction:
    soil = Reaction(calc, B, L, N, *(None if M is None else abs(M) for M in (Mx, My)))
    soil.require_stable()
    calc.assume("The footing is rigid, its column is at the center, and the soil takes no tension.")
    return soil


@function(
    TOPIC,
    (
        common.force("P", "Load on the soil; include the footing and what lies on it for the gross pressure"),
        B,
        L,
        CODE,
        common.moment("Mx", "Moment at the base, along L", None),
        common.moment("My", "Moment at the base, along B", None),
        Choice("result", 'Which corner: "max" or "min"', ("max", "min"), "max"),
    ),
    kinds.AREA_LOAD,
    Example((100, 8, 10, None, 250), 3333.3, _MODEL),
)
def RC_SOIL_PRESSURE(calc: Calc, P: Num, B: Num, L: Num, Mx: Num, My: Num, result: str) -> Num:
    """Soil pressure at a corner of a rigid footing under a load and moments about both axes, with partial
    contact.

    A resultant outside the footing, or uplift, is an error.
    """
    soil = _reaction(calc, B, L, P, Mx, My)
    most = calc.step("q_max", soil.greatest(), "Greatest pressure", kinds.AREA_LOAD)
    if result == "max":
        return most
    return calc.step("q_min", maximum(2 * soil.mean - most, 0.0), "Least pressure", kinds.AREA_LOAD)


def _loaded(calc: Calc, Pu: Num, B: Num, L: Num, c1: Num, Mux: Num, Muy: Num, q_self: Num) -> Reaction:
    footing_section.require_inside(calc, "c1", c1, "L", L)
    calc.step("qu", Pu / (B * L), "Mean net factored pressure", kinds.AREA_LOAD)
    return _reaction(calc, B, L, Pu + q_self * B * L, Mux, Muy)


@function(TOPIC, (_PU, B, L, C1, CODE, *_ECCENTRIC), kinds.MOMENT, Example((820, 11.5, 11.5, 18), 891, _WIGHT))
def RC_FOOTING_MU(calc: Calc, L: Num, c1: Num, q_self: Num, **load: Num) -> Num:
    """Factored moment at the column's face, across the whole width B, for the bars along L.

    For the other bars, exchange B with L, and Mux with Muy, and give c2. For a wall, B is 1.
    """
    soil = _loaded(calc, L=L, c1=c1, q_self=q_self, **load)
    return soil.moment(soil.along[0], calc.step("x", (L - c1) / 2, "Projection", kinds.SPAN), q_self)


@function(
    TOPIC, (_PU, B, L, C1, D, CODE, *_ECCENTRIC), kinds.FORCE, Example((436, 18.5, 18.5, 16, 19.5), 164.0, _TEXTBOOK)
)
def RC_FOOTING_VU(calc: Calc, L: Num, c1: Num, d: Num, q_self: Num, **load: Num) -> Num:
    """Factored one-way shear d from the column's face, across the whole width B. For a wall, B is 1."""
    soil = _loaded(calc, L=L, c1=c1, q_self=q_self, **load)
    x = calc.step("x", maximum((L - c1) / 2 - d, 0.0), "Length beyond the section", kinds.SPAN)
    return soil.shear(soil.along[0], x, q_self)


@function(
    TOPIC, (_PU, B, L, C1, C2, D, CODE, *_ECCENTRIC), kinds.FORCE, Example((820, 11.5, 11.5, 18, 18, 32), 712, _WIGHT)
)
def RC_FOOTING_VU_2WAY(
    calc: Calc, *, Pu: Num, B: Num, L: Num, c1: Num, c2: Num, d: Num, Mux: Num, Muy: Num, q_self: Num
) -> Num:
    """Factored two-way shear d/2 from the column. With moments, the shear that alone would give the
    greatest stress.

    Compare it with RC_PHI_VC_2WAY, with footing set to TRUE.
    """
    calc.require(
        (c1 + d < L) & (c2 + d < B),
        "The section d/2 from the column lies outside the footing, so it acts one way. Use RC_FOOTING_VU.",
    )
    soil = _loaded(calc, Pu, B, L, c1, Mux, Muy, q_self)
    return footing_demands.two_way_shear(calc, punching.Junction(c1, c2, d), soil, Pu, q_self, (Mux, Muy))[1]


@function(
    TOPIC,
    (
        B.but(help="Width across the section"),
        D,
        FC,
        CODE,
        common.AS.but(default=None, width="B", help="Tension steel across B: needed in 318-19"),
        LAM,
    ),
    kinds.FORCE,
    Example((18.5, 19.5, 3000, "318-19", "8#11"), 202.5, _TEXTBOOK),
)
def RC_FOOTING_PHI_VC(calc: Calc, B: Num, d: Num, fc: Num, As: Num, lam: Num) -> Num:
    """One-way shear strength φVc of a footing on soil. It has no size effect (13.2.6.2); in 318-19 it
    depends on As."""
    if As is not None:
        sections.require_room(calc, "As", As, B * d)
    return foundations.one_way_strength(calc, shear.Web(B, d, fc, lam, As))


@function(
    TOPIC,
    (
        C1.but(help="One side of the loaded area"),
        C2.but(help="Its other side"),
        FC,
        CODE,
        Quantity("A2", "Largest similar, concentric area in the support", kinds.AREA, (16, 1e6), (1e4, 7e8), None),
    ),
    kinds.FORCE,
    Example((16, 16, 3000, None, 4096), 848.64, _MODEL),
)
def RC_PHI_BN(calc: Calc, c1: Num, c2: Num, fc: Num, A2: Num) -> Num:
    """Design bearing strength φBn of concrete. A wider support raises it by √(A2/A1), at most 2."""
    A1 = calc.step("A1", c1 * c2, "Loaded area", kinds.AREA)
    if A2 is None:
        return foundations.bearing_strength(calc, A1, fc)
    calc.require(A2 >= A1, "A2 = {A2} is less than the loaded area. Check its units.", A2=(A2, kinds.AREA))
    return foundations.bearing_strength(calc, A1, fc, foundations.bearing_spread(calc, sqrt(A2 / A1)))


_CHECKS = (
    "soil_pressure",
    "one_way_shear",
    "two_way_shear",
    "flexure",
    "band_steel",
    "bearing",
    "ductility",
    "min_steel",
    "bar_spacing",
    "min_depth",
    "development",
    "punching_steel",
    "bar_spread",
    "cover",
    "concrete_strength",
)
_SERVICE = (
    *(common.force(f"P{load}", f"Service {word} load", signed=False) for load, word in (("D", "dead"), ("L", "live"))),
    *(
        common.moment(f"M{axis}{load}", f"Service {word} moment along {side}", None)
        for axis, side in ("xL", "yB")
        for load, word in (("D", "dead"), ("L", "live"))
    ),
)


@function(
    TOPIC,
    (
        *(
            B,
            L,
            H,
            C1,
            C2,
            FC,
            FY,
            footing_params.BARS.but(help='Bottom bars each way, or the long way: "8#7" or "#7@12"'),
            *_SERVICE[:2],
            QA,
            CODE,
        ),
        Choice("result", 'One check, such as "two_way_shear", or "all"', ("all", *_CHECKS), "all"),
        *(
            D.but(default=None),
            footing_params.COVER,
            *_GROUND,
            footing_params.SHORT,
            footing_params.HOOKS,
            footing_params.BANDED,
            *_SERVICE[2:],
            LAM,
        ),
    ),
    kinds.RATIO,
    Example(
        (18.5, 18.5, 24, 16, 16, 3000, 60000, "8#11", 150, 160, 1506, "318-14", "two_way_shear", 19.5),
        0.9338,
        _TEXTBOOK,
    ),
)
def RC_FOOTING_DCR(calc: Calc, result: str, short: Mat | None, **values: Any) -> Num:
    """A whole isolated footing under dead and live load, as `rcxl check` has it: the greatest ratio of all
    its checks, detailing included, or that of one.

    The column's base and its dowels are not among them, and the cover may be that of a footing on a mud slab.
    """
    values |= {"short": short or NO_MAT, "top": NO_MAT, "axial_sign": "compression positive", "exposure": "exposed"}
    outcome = footing_checks.examine(calc, values)
    calc.require(
        outcome.demands.sized & outcome.demands.loaded,
        "The resultant lies outside the footing, which overturns. Make it larger or heavier.",
    )
    ratios = [
        _ratio(calc, check) for check in outcome.checks if result in ("all", check.name) and check.made is not False
    ]
    return calc.step("DCR", maximum(0.0, *ratios), "Greatest demand over capacity")


def _ratio(calc: Calc, check: Check) -> Num:
    with calc.part("Checks", when=check.made):
        return where(check.made, calc.step(f"r_{check.name}", check.ratio, check.description, clause=check.clause), 0.0)
