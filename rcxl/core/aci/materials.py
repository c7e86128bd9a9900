"""Properties of concrete and reinforcement, and the limits on what design may count."""

from rcxl.core.aci.editions import ACI, as_aci
from rcxl.core.calc import Calc
from rcxl.core.kinds import DENSITY, RATIO, STRESS
from rcxl.core.ops import Num, clamp, given, minimum, otherwise, sqrt, where

EPS_CU = 0.003
"""Strain at which concrete crushes (10.2.3; 22.2.2.1)."""

LEAST_STRENGTH = "5.1.1; 14: 19.2.1.1"

# Each grade's fy in psi and MPa, with room for the same grade stated in the other system's units.
_GRADES = {40: (40_700, 281), 60: (61_000, 421), 80: (80_000, 552)}


def steel_modulus(calc: Calc) -> Num:
    """Es (8.5.2; 20.2.2.2)."""
    return calc.constant("Es", calc.coef(29_000_000.0, 200_000.0), "Modulus of elasticity of steel", STRESS)


def above_grade(calc: Calc, fy: Num, grade: int) -> Num:
    """Whether fy exceeds Grade 40, 60 or 80 [280, 420, 550]."""
    return fy > calc.coef(*_GRADES[grade])


def beta1(calc: Calc, fc: Num) -> Num:
    """Depth of the stress block over c. From 318M-14 it steps to 0.65 at 55 MPa."""
    value = clamp(0.85 - 0.05 * (fc - calc.coef(4000, 28)) / calc.coef(1000, 7), 0.65, 0.85)
    if calc.edition.si and calc.year(ACI) >= 2014:
        value = where(fc >= 55, 0.65, value)
    return calc.step("beta1", value, "Stress-block depth factor", RATIO, "10.2.7.3; 14: 22.2.2.4.3")


def design_fy(calc: Calc, fy: Num) -> Num:
    """fy as flexure and axial force may count it."""
    cap = calc.coef(*as_aci(calc.edition).fy_max)
    calc.warn(fy > 1.005 * cap, "fy is counted only up to this edition's {cap}.", cap=(cap, STRESS))
    return calc.step("fy_d", minimum(fy, cap), "Yield strength for design", STRESS, "9.4; 14: 20.2.2.4")


def design_fyt(calc: Calc, fyt: Num) -> Num:
    """fyt as shear and torsion may count it. Welded deformed wire gets no higher cap."""
    clause = "11.5.2; 08: 11.4.2; 14: 20.2.2.4"
    value = minimum(fyt, calc.coef(60_000, 420))
    return calc.step("fyt_d", value, "Stirrup strength for design", STRESS, clause)


def capped_root(calc: Calc, fc: Num, clause: str, lifted: Num = False) -> Num:
    """√f'c as shear, torsion and development may count it."""
    value = where(lifted, sqrt(fc), minimum(sqrt(fc), calc.coef(100, 8.3)))
    return calc.step("sqrt_fc", value, "√f'c for design", STRESS, clause)


def least_strength(calc: Calc) -> float:
    """The least f'c of structural concrete."""
    return calc.coef(2500.0, 17.0)


def warn_of_weak_concrete(calc: Calc, fc: Num) -> None:
    """For a cell function, which has no NG to give."""
    least = least_strength(calc)
    calc.warn(fc < least, "f'c is below {least}, the least for structural concrete.", least=(least, STRESS))


def check_concrete(calc: Calc, lam: Num, wc: Num) -> None:
    """A member's concrete: a lightweight density must come with its λ, which strength depends on."""
    calc.require(
        (lam < 1) | (otherwise(wc, 1e4) >= calc.coef(133, 2130)),
        "wc = {wc} is lightweight concrete, but lam is 1. Give lam: 0.75, or 0.85 with normalweight sand.",
        wc=(wc, DENSITY),
    )


def concrete_modulus(calc: Calc, fc: Num, wc: Num = None) -> Num:
    """Ec, from the density where that is given."""
    by_density = calc.coef(33, 0.043) * otherwise(wc, 0.0) ** 1.5 * sqrt(fc)
    value = where(given(wc), by_density, calc.coef(57_000, 4700) * sqrt(fc))
    return calc.step("Ec", value, "Modulus of elasticity of concrete", STRESS, "8.5.1; 14: 19.2.2.1")


def rupture_modulus(calc: Calc, fc: Num, lam: Num = 1.0) -> Num:
    value = calc.coef(7.5, 0.62) * lam * sqrt(fc)
    return calc.step("fr", value, "Modulus of rupture", STRESS, "9.5.2.3; 14: 19.2.3.1")
