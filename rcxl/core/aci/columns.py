"""Columns: the limits on axial force, φ with axial force, and the rules for bars, ties and spirals."""

import math

from rcxl.core.aci import phi
from rcxl.core.aci.editions import ACI
from rcxl.core.calc import Calc
from rcxl.core.kinds import AREA, FORCE, LENGTH, RATIO, STRESS
from rcxl.core.ops import Num, clamp, divide, floor, maximum, minimum, where

STRENGTH = "9.1.1; 14: 10.5.1.1"
AXIAL_LIMIT = "10.3.6; 14: 22.4.2.1"
TENSION = "10.2.4; 14: 22.4.3.1"
STEEL_LIMITS = "10.9.1; 14: 10.6.1.1"
BAR_COUNT = "10.9.2; 14: 10.7.3.1"
BAR_SPACING = "7.6.3; 14: 25.2.3"
TIE_SIZE = "7.10.5.1; 14: 25.7.2.2"
TIE_SUPPORT = "7.10.5.3; 14: 25.7.2.3"
REDUCED_AREA = "10.8.4; 14: 10.3.1.2; 25: 10.3.1.2, 10.6.1.2"
TIE_SPACING = "7.10.5.2; 14: 25.7.2.1"
SPIRAL_PITCH = "7.10.4.3; 14: 25.7.3.1"
SPIRAL_RATIO = "10.9.3; 14: 25.7.3.3"
LEAST_STEEL, MOST_STEEL = 0.01, 0.08
"""Over the gross area."""

HELD = "at the corners and every other bar; at every bar if the gaps are over 6 in [150 mm]"
"""What `least_legs` does, in words."""

_SQUASH = "10.3.6; 14: 22.4.2.2"


def _squash_stress(calc: Calc, fy: Num) -> Num:
    """From 318-19, fy counts only to Grade 80 in Po."""
    return minimum(fy, calc.coef(80_000, 550)) if calc.year(ACI) >= 2019 else fy


def accidental_factor(spiral: Num) -> Num:
    """Pn,max over Po."""
    return where(spiral, 0.85, 0.80)


def greatest_compression(calc: Calc, Ag: Num, Ast: Num, fc: Num, fy: Num, spiral: Num) -> Num:
    """φPn,max."""
    Po = 0.85 * fc * (Ag - Ast) + _squash_stress(calc, fy) * Ast
    Po = calc.step("Po", Po, "Axial strength at zero eccentricity", FORCE, _SQUASH)
    Pn_max = calc.step("Pn_max", accidental_factor(spiral) * Po, "Greatest axial strength", FORCE, AXIAL_LIMIT)
    value = phi.compression_controlled(calc, spiral) * Pn_max
    return calc.step("phi_Pn_max", value, "Design axial strength", FORCE, AXIAL_LIMIT)


def effective_area(calc: Calc, Ag: Num, Ast: Num) -> Num:
    """Of a column that is larger than its loads need: the area of which its bars are 1%, down to Ag/2."""
    value = clamp(Ast / LEAST_STEEL, Ag / 2, Ag)
    return calc.step("Ae", value, "Effective area: less than Ag if the bars are under 1%", AREA, REDUCED_AREA)


def greatest_tension(calc: Calc, Ast: Num, fy: Num) -> Num:
    """φPnt, as a magnitude."""
    value = phi.TENSION * fy * Ast
    return calc.step("phi_Pnt", value, "Design strength in axial tension", FORCE, TENSION)


def required_steel(calc: Calc, Pu: Num, Ag: Num, fc: Num, fy: Num, spiral: Num) -> Num:
    """The Ast at which φPn,max, or φPnt, reaches Pu."""
    Po = Pu / (phi.compression_controlled(calc, spiral) * accidental_factor(spiral))
    pushed = maximum((Po - 0.85 * fc * Ag) / (_squash_stress(calc, fy) - 0.85 * fc), 0.0)
    value = where(Pu >= 0, pushed, -Pu / (phi.TENSION * fy))
    return calc.step("Ast_P", value, "Steel that the axial force needs", AREA, AXIAL_LIMIT)


def light_load(fc: Num, Ag: Num) -> Num:
    """The Pn at which the cap of 318-25 on φ starts."""
    return 0.1 * fc * Ag


def reduction(calc: Calc, eps_t: Num, fy: Num, spiral: Num, Pn: Num, Pn_bal: Num, light: Num) -> Num:
    """φ by the net tensile strain. From 318-25 it is capped between the `light` load and Pn,bal."""
    if calc.year(ACI) < 2025:
        return phi.by_strain(calc, eps_t, fy, spiral)
    phi.tension_controlled_strain(calc, fy)
    with calc.part(suffix="_strain"):
        by_strain = phi.by_strain(calc, eps_t, fy, spiral)
    drop = phi.TENSION - phi.compression_controlled(calc, spiral)
    cap = phi.TENSION - drop * minimum(divide(Pn - light, Pn_bal - light), 1.0)
    return calc.step("phi", minimum(by_strain, cap), "φ, capped by the axial force", RATIO, "21.2.2.3")


def least_bars(spiral: Num) -> Num:
    return where(spiral, 6.0, 4.0)


def least_bar_gap(calc: Calc, db: Num) -> Num:
    """For aggregate up to 1 1/8 in [30 mm]."""
    value = maximum(calc.coef(1.5, 40.0), 1.5 * db)
    return calc.step("gap_min", value, "Least clear spacing of the bars", LENGTH, BAR_SPACING)


def least_tie(calc: Calc, db: Num, spiral: Num = False) -> Num:
    """#3 [No. 10] for a spiral, and for ties around bars up to #10 [No. 32]; else #4 [No. 13]."""
    small, large = calc.coef((0.375, 0.5), (9.5, 12.7))
    value = where(spiral | (db <= calc.coef(1.28, 32.5)), small, large)
    return calc.step("db_tie_min", value, "Least diameter of a tie or spiral", LENGTH, TIE_SIZE)


def greatest_tie_spacing(calc: Calc, db: Num, db_tie: Num, b: Num, h: Num) -> Num:
    return calc.step("s_tie_max", minimum(16 * db, 48 * db_tie, b, h), "Greatest tie spacing", LENGTH, TIE_SPACING)


def least_legs(calc: Calc, count: Num, gap: Num) -> Num:
    """The legs that hold a row of bars `gap` clear apart: at its ends and at every other bar, or at every
    bar where the gap is over 6 in [150 mm]."""
    return where(gap <= calc.coef(6, 150) * (1 + 1e-9), floor(count / 2) + 1, count)


def spiral_gaps(calc: Calc) -> tuple[float, float]:
    """The least and the greatest clear spacing of a spiral."""
    return calc.coef((1.0, 3.0), (25.0, 75.0))


def least_spiral_ratio(calc: Calc, Ag: Num, Dc: Num, fc: Num, fyt: Num) -> Num:
    """ρs for a core of diameter Dc, measured to the outside of the spiral."""
    fyt = minimum(fyt, calc.coef(100_000, 690))
    fyt = calc.step("fyt_s", fyt, "Spiral strength for design", STRESS, SPIRAL_RATIO)
    Ach = calc.step("Ach", math.pi * Dc**2 / 4, "Area of the core", AREA, SPIRAL_RATIO)
    return calc.step("rho_s_min", 0.45 * (Ag / Ach - 1) * fc / fyt, "Least spiral ratio", RATIO, SPIRAL_RATIO)


def spiral_depth(Dc: Num, db: Num, area: Num) -> Num:
    """The volume of one turn over the area of the core: ρs times the pitch."""
    return 4 * area * (Dc - db) / Dc**2
