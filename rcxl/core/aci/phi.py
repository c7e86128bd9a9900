"""Strength reduction factors (9.3.2; 21.2)."""

from rcxl.core.aci.editions import ACI, as_aci
from rcxl.core.aci.materials import steel_modulus
from rcxl.core.calc import Calc
from rcxl.core.kinds import RATIO
from rcxl.core.ops import Num, clamp, where

TENSION = 0.90
TIED = 0.65
SHEAR = 0.75
BEARING = 0.65


def yield_strain(calc: Calc, fy: Num) -> Num:
    """fy/Es for every grade; the 0.002 permitted for Grade 60 is not used."""
    return calc.step("eps_ty", fy / steel_modulus(calc), "Yield strain", RATIO, "10.3.3; 14: 21.2.2.1")


def tension_controlled_strain(calc: Calc, fy: Num) -> Num:
    value = yield_strain(calc, fy) + 0.003 if calc.year(ACI) >= 2019 else 0.005
    return calc.step("eps_tc", value, "Tension-controlled strain limit", RATIO, "10.3.4; 14: 21.2.2")


def compression_controlled(calc: Calc, spiral: Num = False) -> Num:
    return where(spiral, as_aci(calc.edition).phi_spiral, TIED)


def by_strain(calc: Calc, eps_t: Num, fy: Num, spiral: Num = False) -> Num:
    """φ for moment and axial force: linear in the net tensile strain through the transition zone."""
    eps_ty, eps_tc = yield_strain(calc, fy), tension_controlled_strain(calc, fy)
    least = compression_controlled(calc, spiral)
    between = least + (TENSION - least) * (eps_t - eps_ty) / (eps_tc - eps_ty)
    value = clamp(between, least, TENSION)

    def by_zone() -> Num:
        return where(eps_t >= eps_tc, TENSION, where(eps_t <= eps_ty, least, between))

    return calc.step("phi", value, "Strength reduction factor", RATIO, "9.3.2; 14: 21.2.2", plain=by_zone)


def for_shear(calc: Calc) -> Num:
    """φ for shear and torsion."""
    return calc.step("phi_v", SHEAR, "Strength reduction factor, shear", RATIO, "9.3.2.3; 14: 21.2.1")
