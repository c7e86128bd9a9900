"""Slenderness of columns. End moments go in without sign, and the curvature is said in a word."""

from typing import Any

from rcxl.core import kinds
from rcxl.core.aci import materials, slenderness
from rcxl.core.aci.editions import ACI
from rcxl.core.calc import Calc
from rcxl.core.members.column import section as column_section
from rcxl.core.ops import Num, maximum, where
from rcxl.functions.catalogue import function
from rcxl.functions.columns.strength import PU, TOPIC
from rcxl.functions.definition import Example
from rcxl.inputs import common
from rcxl.inputs.column_params import BETA_DNS, CURVATURE, LU, SHAPE, B, K
from rcxl.inputs.common import CODE, FC, WC
from rcxl.inputs.params import REQUIRED, Quantity, Switch

H = B.but(name="h", help="Depth in the plane of bending; the diameter of a round column")
M1 = common.moment("M1", "The smaller end moment, without sign", signed=False)
M2 = common.moment("M2", "The larger end moment, without sign", signed=False)
M1_OPTIONAL = M1.but(default=None, help="The smaller end moment, without sign; blank with transverse load")
R = Quantity("r", "Radius of gyration; else 0.3h, or 0.25h if round", kinds.LENGTH, (1, 80), (25, 2000), None)
STIFFNESS = (
    K,
    BETA_DNS,
    Quantity(
        "Ise", "Inertia of the bars: selects 0.2EcIg + EsIse for 0.4EcIg", kinds.INERTIA, (1, 1e7), (4e5, 4e12), None
    ),
    Quantity("EI", "Effective stiffness, in place of the code's", kinds.STIFFNESS, (1e4, 1e12), (30, 3e9), None),
    SHAPE,
    WC,
)
_PCA = "PCA Notes on ACI 318-11, Example 11.1"
_POINT = "StructurePoint, Slender Column Design in Non-Sway Frame"
_MODEL = "Model-made calculation"


def _load(name: str, help: str) -> Quantity:
    return Quantity(name, help, kinds.FORCE, (0.01, 1e9), (0.05, 5e9))


_SUM_PU = _load("sum_Pu", "Total factored vertical load on the story")


def _ratio(calc: Calc, lu: Num, h: Num, k: Num, shape: str, r: Num) -> Num:
    return slenderness.ratio(calc, k, lu, slenderness.gyration(calc, h, shape == "round") if r is None else r)


def _critical(
    calc: Calc, lu: Num, b: Num, h: Num, fc: Num, k: Num, beta_dns: Num, Ise: Num, EI: Num, shape: str, wc: Num
) -> Num:
    column_section.require_diameter(calc, b, h, shape == "round")
    if EI is None:
        Ec = materials.concrete_modulus(calc, fc, wc)
        Ig = column_section.gross_inertia(calc, b, h, shape == "round")
        if Ise is None:
            short_term = slenderness.stiffness_of_concrete(Ec, Ig)
        else:
            calc.require(Ise < Ig / 4, "Ise = {Ise} is too much for this section.", Ise=(Ise, kinds.INERTIA))
            short_term = slenderness.stiffness_with_steel(Ec, Ig, materials.steel_modulus(calc), Ise)
        EI = slenderness.sustained_stiffness(calc, short_term, beta_dns)
    return slenderness.critical_load(calc, EI, k, lu)


def _require_stable(calc: Calc, Pu: Num, Pc: Num, names: str = "Pu = {Pu} reaches 0.75Pc") -> None:
    most = slenderness.buckling_limit(Pc)
    calc.require(
        Pu <= most,
        names + " = {most}, which is buckling. Use a larger section, or bracing.",
        Pu=(Pu, kinds.FORCE),
        most=(most, kinds.FORCE),
    )


def _warn_of_excess(calc: Calc, delta: Num) -> Num:
    if calc.year(ACI) >= 2008:
        clause = calc.edition.clause(slenderness.SECOND_ORDER)
        calc.warn(delta > slenderness.MOST_MAGNIFIED, f"The magnifier is above the 1.4 that {clause} allows.")
    return delta


def _nonsway(calc: Calc, Pu: Num, Pc: Num, M1_M2: Num) -> Num:
    _require_stable(calc, Pu, Pc)
    Cm = slenderness.gradient_factor(calc, M1_M2)
    return _warn_of_excess(calc, slenderness.nonsway_magnifier(calc, Cm, Pu, Pc))


@function(TOPIC, (LU, H, CODE, K, SHAPE, R), kinds.RATIO, Example((21.33, 24), 35.6, _PCA))
def RC_SLENDERNESS(calc: Calc, **column: Any) -> Num:
    """Slenderness ratio klu/r of a column."""
    return _ratio(calc, **column)


@function(
    TOPIC,
    (M1, M2, CURVATURE.but(default=REQUIRED), CODE, Switch("sway", "TRUE if the story is not braced against sway")),
    kinds.RATIO,
    Example((3.3, 13.4, "single"), 31.02, _PCA),
)
def RC_SLENDERNESS_LIMIT(calc: Calc, M1: Num, M2: Num, curvature: str, sway: bool) -> Num:
    """The klu/r up to which a column's slenderness may be neglected: 22 to 40 if braced, 22 with sway."""
    return slenderness.limit(calc, slenderness.end_ratio(calc, M1, M2, curvature == "double"), sway)


@function(
    TOPIC,
    (LU, B, H, FC, CODE, *STIFFNESS),
    kinds.FORCE,
    Example((10, 17, 17, 3000, "318-19", 0.959, 0.4, 360), 7871, _POINT),
)
def RC_PC(calc: Calc, **column: Any) -> Num:
    """Critical buckling load Pc of a column that bends over its depth h.

    For the sway magnifier, give the k of the sway frame and βds, usually 0, as `beta_dns`.
    """
    return _critical(calc, **column)


@function(
    TOPIC,
    (PU, _load("Pc", "Critical buckling load, from RC_PC"), CODE, M1_OPTIONAL, M2.but(default=None), CURVATURE),
    kinds.RATIO,
    Example((1603.5, 3274, "318-11", 3.3, 13.4, "single"), 2.02, _PCA, tolerance=0.01),
)
def RC_DELTA_NS(calc: Calc, Pu: Num, Pc: Num, M1: Num, M2: Num, curvature: str) -> Num:
    """Nonsway moment magnifier δ. Without the end moments Cm is 1; Pu at or above 0.75Pc is an error."""
    calc.require(M1 is None or M2 is not None, "M2 is missing. Give it with M1.")
    return _nonsway(calc, Pu, Pc, slenderness.end_ratio(calc, M1, 0.0 if M2 is None else M2, curvature == "double"))


@function(TOPIC, (PU, H, CODE), kinds.MOMENT, Example((525, 17), 48.56, _POINT))
def RC_M2_MIN(calc: Calc, Pu: Num, h: Num) -> Num:
    """Minimum moment M2,min of a slender column."""
    return slenderness.least_moment(calc, Pu, h)


@function(
    TOPIC,
    (PU, M2, LU, B, H, FC, CODE, M1_OPTIONAL, CURVATURE, *STIFFNESS, R),
    kinds.MOMENT,
    Example(
        (1603.5, 13.4, 21.33, 24, 24, 6000, "318-11", 3.3, "single", 1, None, None, 21_730_000),
        356.3,
        _PCA,
        tolerance=0.01,
    ),
)
def RC_COLUMN_MC(calc: Calc, Pu: Num, M2: Num, M1: Num, curvature: str, r: Num, **column: Any) -> Num:
    """Design moment Mc of a braced column: M2 if it is short, else δ times the larger of M2 and M2,min.

    In a sway storey, first add the sway moments times RC_DELTA_S to the end moments.
    """
    k, h = column["k"], column["h"]
    calc.require(
        k <= 1, "k = {k} is that of a sway frame. Use RC_DELTA_S first, then k of 1 or less.", k=(k, kinds.RATIO)
    )
    M1_M2 = slenderness.end_ratio(calc, M1, M2, curvature == "double")
    klu_r = _ratio(calc, column["lu"], h, k, column["shape"], r)
    slender = slenderness.counts(calc, klu_r, slenderness.limit(calc, M1_M2, False))
    calc.require(
        (calc.year(ACI) >= 2008) | (klu_r <= 100), "klu/r is above 100, where the moment magnifier of 318-05 stops."
    )
    Pc = _critical(calc, **column)
    with calc.part(when=slender):
        magnified = _nonsway(calc, Pu, Pc, M1_M2) * maximum(M2, slenderness.least_moment(calc, Pu, h))
    return calc.step("Mc", where(slender, magnified, M2), "Moment for design", kinds.MOMENT, slenderness.MAGNIFIER)


@function(
    TOPIC,
    (
        _SUM_PU,
        Quantity("drift", "First-order drift of the story under Vus", kinds.LENGTH, (0, 24), (0, 600)),
        _load("Vus", "Factored shear on the story"),
        LU.but(name="lc", help="Height of the story, from center to center of the joints"),
        CODE,
    ),
    kinds.RATIO,
    Example((18_000, 0.3, 250, 15), 0.12, _MODEL),
)
def RC_STABILITY_INDEX(calc: Calc, **storey: Num) -> Num:
    """Stability index Q of a storey. At 0.05 or less it may be taken as braced."""
    return slenderness.stability_index(calc, **storey)


@function(
    TOPIC,
    (_SUM_PU, _load("sum_Pc", "Sum of Pc over the columns that resist sway"), CODE),
    kinds.RATIO,
    Example((18_000, 120_000), 1.25, _MODEL),
)
def RC_DELTA_S(calc: Calc, sum_Pu: Num, sum_Pc: Num) -> Num:
    """Sway moment magnifier δs of a storey, from its loads and its columns' buckling loads."""
    _require_stable(calc, sum_Pu, sum_Pc, "sum_Pu = {Pu} reaches 0.75·sum_Pc")
    return _warn_of_excess(calc, slenderness.sway_magnifier(calc, sum_Pu, sum_Pc))


@function(
    TOPIC,
    (Quantity("Q", "Stability index, from RC_STABILITY_INDEX", kinds.RATIO, (0, 10)), CODE),
    kinds.RATIO,
    Example((0.2,), 1.25, _MODEL),
)
def RC_DELTA_S_Q(calc: Calc, Q: Num) -> Num:
    """Sway moment magnifier δs = 1/(1 − Q), from the stability index. Above 1.5 it is an error."""
    return _warn_of_excess(calc, slenderness.sway_magnifier_by_index(calc, Q))
