"""Bars, properties of concrete, and strength reduction factors."""

from rcxl.core import kinds
from rcxl.core.aci import materials, phi, serviceability
from rcxl.core.aci.editions import as_aci
from rcxl.core.bars import Bar
from rcxl.core.calc import Calc
from rcxl.core.members.slab.section import strip_width
from rcxl.core.ops import Num, divide, otherwise, where
from rcxl.functions.catalogue import function
from rcxl.functions.definition import Example
from rcxl.inputs.bar_sizes import AnyBars, Counted
from rcxl.inputs.common import BAR, CODE, FC, FY, LAM, WC, B
from rcxl.inputs.params import Choice, Quantity, Switch

TOPIC = "Materials"
_MODEL_MADE = "Model-made calculation"
_DEFLECTION_EXAMPLE = "StructurePoint, Simply Supported RC Beam"
_ACTION = Choice(
    "action",
    '"flexure", "tension", "compression", "shear", "torsion", "bearing", "plain" or "strut"',
    ("flexure", "tension", "compression", "shear", "torsion", "bearing", "plain", "strut"),
    synonyms={
        **dict.fromkeys(("moment", "bending"), "flexure"),
        **dict.fromkeys(("column", "compression-controlled"), "compression"),
        **dict.fromkeys(("punching", "corbel", "bracket"), "shear"),
        **{"tension-controlled": "tension", "plain concrete": "plain", "strut and tie": "strut"},
    },
)


@function(
    TOPIC,
    (
        AnyBars("bars", 'A bar, or bars: "#8", "3#9", "#4@12"'),
        CODE,
        B.but(help="Width that bars at a spacing fill; 1 ft [1 m] by default", default=None),
    ),
    kinds.AREA,
    Example(("2#9+1#8",), 2.79, "ASTM A615"),
)
def RC_BAR_AREA(calc: Calc, bars: Counted, b: Num) -> Num:
    """Area of a bar or a group of bars; of bars at a spacing, per foot [metre] or over the width b."""
    count = where(bars.spacing > 0, divide(otherwise(b, strip_width(calc)), bars.spacing), 1.0)
    return calc.step("As", bars.area * count, "Steel area", kinds.AREA)


@function(TOPIC, (BAR, CODE), kinds.LENGTH, Example(("#9",), 1.128, "ASTM A615"))
def RC_BAR_DIAMETER(calc: Calc, bar: Bar) -> Num:
    """Nominal diameter of a bar."""
    return bar.db


@function(TOPIC, (FC, CODE), kinds.RATIO, Example((5000,), 0.8, _MODEL_MADE))
def RC_BETA1(calc: Calc, fc: Num) -> Num:
    """β1: the depth of the stress block over the depth of the neutral axis."""
    return materials.beta1(calc, fc)


@function(TOPIC, (FC, CODE, WC), kinds.STRESS, Example((4350, None, 150), 3_998_500, _DEFLECTION_EXAMPLE))
def RC_EC(calc: Calc, fc: Num, wc: Num) -> Num:
    """Modulus of elasticity Ec of concrete: normalweight, unless its density is given."""
    return materials.concrete_modulus(calc, fc, wc)


@function(TOPIC, (FC, CODE, LAM), kinds.STRESS, Example((4000,), 474.3, _MODEL_MADE))
def RC_FR(calc: Calc, fc: Num, lam: Num) -> Num:
    """Modulus of rupture fr of concrete."""
    return materials.rupture_modulus(calc, fc, lam)


@function(TOPIC, (FC, CODE, WC), kinds.RATIO, Example((4000,), 8.044, _MODEL_MADE))
def RC_MODULAR_RATIO(calc: Calc, fc: Num, wc: Num) -> Num:
    """Modular ratio n = Es/Ec, not rounded."""
    return serviceability.modular_ratio(calc, materials.concrete_modulus(calc, fc, wc))


@function(
    TOPIC,
    (
        *(_ACTION, CODE),
        Quantity(
            "eps_t",
            "Net tensile strain, for flexure with or without axial force",
            kinds.RATIO,
            (-0.003, 0.2),
            default=None,
        ),
        FY.but(default=(60_000, 420)),
        Switch("spiral", "TRUE for a member with a spiral"),
    ),
    kinds.RATIO,
    Example(("flexure", "318-14", 0.00459), 0.865, "Wight, 7th ed."),
)
def RC_PHI(calc: Calc, action: str, eps_t: Num, fy: Num, spiral: bool) -> Num:
    """Strength reduction factor φ for an action; for flexure, from eps_t or else as tension-controlled.

    "plain" is for every action in plain concrete, and "strut" for strut-and-tie models. The lower φ for
    shear in seismic systems, and 318-25's cap on a column's φ, are not applied.
    """
    if eps_t is not None:
        calc.require(
            action in ("flexure", "tension", "compression"), f"eps_t has no part in φ for {action}. Leave it out."
        )
        return phi.by_strain(calc, eps_t, materials.design_fy(calc, fy), spiral)
    calc.assume("The section is tension-controlled.", action == "flexure")
    factors = {
        **dict.fromkeys(("flexure", "tension"), phi.TENSION),
        "compression": phi.compression_controlled(calc, spiral),
        "bearing": phi.BEARING,
        "plain": as_aci(calc.edition).phi_plain,
    }
    return calc.step(
        "phi", factors.get(action, phi.SHEAR), "Strength reduction factor", kinds.RATIO, "9.3.2; 14: 21.2.1"
    )
