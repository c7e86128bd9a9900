"""Flexural strength of beams and slabs, and the limits on their steel."""

from typing import NamedTuple

from rcxl.core.aci import materials, phi
from rcxl.core.aci.editions import ACI
from rcxl.core.aci.materials import EPS_CU
from rcxl.core.calc import Calc
from rcxl.core.expr import Role
from rcxl.core.kinds import AREA, FORCE, LENGTH, MOMENT, RATIO, STRESS
from rcxl.core.mechanics.bending import Materials, Section, neutral_axis
from rcxl.core.ops import Num, maximum, minimum, sqrt, where

MIN_STEEL = "10.5.1; 14: 9.6.1.2"
MIN_STRAIN = "10.3.5; 14: 9.3.3.1"
_BLOCK = "10.2.7.1; 14: 22.2.2.4.1"
_EQUILIBRIUM = "10.2.1; 14: 22.2.1.1"
_STEEL = "10.2.4; 14: 20.2.2.1"


class Flexure(NamedTuple):
    c: Num
    a: Num
    eps_t: Num
    phi: Num
    Mn: Num
    phi_Mn: Num


def design_materials(calc: Calc, fc: Num, fy: Num) -> Materials:
    """The stress block and the steel of 10.2; 22.2. `fy` is from `materials.design_fy`."""
    return Materials(0.85 * fc, materials.beta1(calc, fc), EPS_CU, fy, materials.steel_modulus(calc))


def strength(calc: Calc, section: Section, fc: Num, fy: Num, dt: Num = None) -> Flexure:
    """Mn and φMn by strain compatibility. The tension steel acts at its centroid; `dt` sets εt."""
    b, d, As, As_comp, d_comp, bf, hf = section
    given = design_materials(calc, fc, fy)
    c, displaced = neutral_axis(calc, section, given)
    c = calc.step("c", c, "Neutral axis depth, from C = T", LENGTH, _EQUILIBRIUM)
    a = calc.step("a", given.beta1 * c, "Depth of the stress block", LENGTH, _BLOCK)
    fs = minimum(given.Es * EPS_CU * (d - c) / c, fy)
    fs = calc.step("fs", fs, "Stress in the tension steel", STRESS, _STEEL)
    with calc.part(role=Role.BALANCE):
        calc.step("T", As * fs, "Force in the tension steel", FORCE)
    Cc = calc.step("Cc", 0.85 * fc * b * a, "Concrete force over the width b", FORCE, _BLOCK)
    C, Mn = Cc, Cc * (d - a / 2)
    if bf is not None:
        Cf = 0.85 * fc * (bf - b) * minimum(a, hf)
        Cf = calc.step("Cf", Cf, "Concrete force in the overhangs", FORCE, _BLOCK)
        C, Mn = C + Cf, Mn + Cf * (d - minimum(a, hf) / 2)
    if As_comp is not None:
        fs_comp = given.steel_stress(d_comp, c)
        fs_comp = calc.step("fs_comp", fs_comp, "Far bars: stress, compression +", STRESS, _STEEL)
        Cs = calc.step("Cs", As_comp * (fs_comp - displaced), "Far bars: force, net of concrete", FORCE)
        C, Mn = C + Cs, Mn + Cs * (d - d_comp)
    if C is not Cc:
        with calc.part(role=Role.BALANCE):
            calc.step("C", C, "Compression, which balances T", FORCE, _EQUILIBRIUM)
    Mn = calc.step("Mn", Mn, "Nominal flexural strength", MOMENT, "10.3.1; 14: 22.3.1.1")
    eps_t = EPS_CU * ((d if dt is None else dt) - c) / c
    eps_t = calc.step("eps_t", eps_t, "Net tensile strain", RATIO, "10.2.2; 14: 22.2.1.2")
    factor = phi.by_strain(calc, eps_t, fy)
    phi_Mn = calc.step("phi_Mn", factor * Mn, "Design flexural strength", MOMENT, "9.3.1; 14: 21.2.1")
    return Flexure(c, a, eps_t, factor, Mn, phi_Mn)


def least_strain(calc: Calc, fy: Num) -> Num:
    """The least net tensile strain of a beam or slab."""
    value = phi.tension_controlled_strain(calc, fy) if calc.year(ACI) >= 2019 else 0.004
    return calc.step("eps_min", value, "Least net tensile strain", RATIO, MIN_STRAIN)


def least_steel(calc: Calc, bw: Num, d: Num, fc: Num, fy: Num) -> Num:
    """As,min of a beam. From 318-19 fy counts only to Grade 80."""
    if calc.year(ACI) >= 2019:
        fy = minimum(fy, calc.coef(80_000, 550))
    value = maximum(calc.coef(3, 0.25) * sqrt(fc), calc.coef(200, 1.4)) * bw * d / fy
    return calc.step("As_min", value, "Minimum flexural steel", AREA, MIN_STEEL)


def least_slab_ratio(calc: Calc, fy: Num) -> Num:
    """Shrinkage and temperature steel over the gross area: also the minimum of slabs and footings."""
    value: Num = 0.0018
    if calc.year(ACI) < 2019:
        grade_60 = calc.coef(60_000, 420)
        # 0.98 lets Grade 60 that is stated in the other system's units count as Grade 60.
        value = where(fy < 0.98 * grade_60, 0.0020, maximum(0.0018 * grade_60 / fy, 0.0014))
    return calc.step("rho_min", value, "Minimum steel over the gross area", RATIO, "7.12.2.1; 14: 24.4.3.2")


def block_depth(Mn: Num, b: Num, d: Num, fc: Num) -> Num:
    """Depth of the rectangular block whose moment about the steel is Mn; d where none is deep enough."""
    return d - sqrt(maximum(d**2 - 2 * Mn / (0.85 * fc * b), 0.0))


def rectangle_steel(Mu: Num, b: Num, d: Num, fc: Num, fy: Num) -> Num:
    """Tension steel for Mu in a singly reinforced rectangle, taken as tension-controlled."""
    return 0.85 * fc * b * block_depth(Mu / phi.TENSION, b, d, fc) / fy
