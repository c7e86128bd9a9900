"""Torsion of solid beams with closed stirrups, by the thin-walled tube with struts at 45°."""

from typing import NamedTuple

from rcxl.core.aci import materials, phi, shear
from rcxl.core.aci.shear import Web
from rcxl.core.calc import Calc
from rcxl.core.kinds import AREA, AREA_PER_SPACING, FLAG, LENGTH, MOMENT, STRESS
from rcxl.core.ops import Num, equals, maximum, minimum, sqrt, where

THRESHOLD = "11.6.1; 08: 11.5.1; 14: 22.7.4.1"
COMPATIBILITY = "11.6.2.2; 08: 11.5.2.2; 14: 22.7.3.2"
SECTION_LIMIT = "11.6.3.1; 08: 11.5.3.1; 14: 22.7.7.1"
STIRRUPS = "11.6.3.6; 08: 11.5.3.6; 14: 22.7.6.1"
LONGITUDINAL = "11.6.3.7; 08: 11.5.3.7; 14: 22.7.6.1"
MIN_STEEL = "11.6.5.3; 08: 11.5.5.3; 14: 9.6.4.3"
SPACING = "11.6.6.1; 08: 11.5.6.1; 14: 9.7.6.3.3"
BAR_SPACING = "11.6.6.2; 08: 11.5.6.2; 14: 9.7.5.1"
BAR_SIZE = "11.6.6.2; 08: 11.5.6.2; 14: 9.7.5.2"
FLANGE = "11.6.1; 08: 11.5.1.1; 14: 9.2.4.4"


class Outline(NamedTuple):
    Acp: Num
    pcp: Num


class Hoop(NamedTuple):
    """The center line of the closed stirrup."""

    x: Num
    y: Num
    Aoh: Num
    ph: Num


def outline(calc: Calc, b: Num, h: Num, bf: Num = None, hf: Num = None, sides: Num = 1.0) -> Outline:
    """Acp and pcp, with the slab on one side or two where it raises Acp²/pcp (9.2.4.4)."""
    area, perimeter = b * h, 2 * (b + h)
    if bf is not None:
        overhang = minimum(bf - b, sides * minimum(h - hf, 4 * hf))
        overhang = calc.step("b_over", overhang, "Overhang that may count, in all", LENGTH, FLANGE)
        helps = (area + overhang * hf) ** 2 / (perimeter + 2 * overhang) > area**2 / perimeter
        area, perimeter = area + where(helps, overhang * hf, 0.0), perimeter + where(helps, 2 * overhang, 0.0)
    return Outline(
        calc.step("Acp", area, "Area within the outside perimeter", AREA, THRESHOLD),
        calc.step("pcp", perimeter, "Outside perimeter", LENGTH, THRESHOLD),
    )


def fewest_sides(flange: Num) -> Num:
    """With slab, for the threshold. Where the flange is not named, one is the safe side."""
    return where(equals(flange, "T"), 2.0, 1.0)


def most_sides(flange: Num) -> Num:
    """With slab, for a compatibility torque. Where it is not named, two is the safe side."""
    return where(equals(flange, "L"), 1.0, 2.0)


def hoop(calc: Calc, b: Num, h: Num, edge: Num) -> Hoop:
    """`edge` is from the face to the stirrup's center line."""
    x = calc.step("x_o", b - 2 * edge, "Width of the closed stirrup", LENGTH)
    y = calc.step("y_o", h - 2 * edge, "Height of the closed stirrup", LENGTH)
    Aoh = calc.step("Aoh", x * y, "Area within its center line", AREA, STIRRUPS)
    return Hoop(x, y, Aoh, calc.step("ph", 2 * (x + y), "Length of its center line", LENGTH, STIRRUPS))


def _torque(calc: Calc, coefficient: float, shape: Outline, fc: Num, lam: Num, axial: Num) -> Num:
    root = materials.capped_root(calc, fc, "11.1.2; 14: 22.7.2.1")
    value = coefficient * lam * root * shape.Acp**2 / shape.pcp
    if axial is None:
        return value
    return value * sqrt(maximum(1 + axial / (calc.coef(4, 0.33) * lam * root), 0.0))


def threshold(calc: Calc, shape: Outline, fc: Num, lam: Num, axial: Num = None) -> Num:
    """φTth, below which torsion may be neglected. `axial` is Nu/Ag."""
    value = phi.for_shear(calc) * _torque(calc, calc.coef(1, 0.083), shape, fc, lam, axial)
    return calc.step("phi_Tth", value, "Threshold torque", MOMENT, THRESHOLD)


def cracking(calc: Calc, shape: Outline, fc: Num, lam: Num, axial: Num = None) -> Num:
    """φTcr, to which a compatibility torque may be reduced."""
    Tcr = _torque(calc, calc.coef(4, 0.33), shape, fc, lam, axial)
    Tcr = calc.step("Tcr", Tcr, "Cracking torque", MOMENT, "11.6.2.2; 08: 11.5.2.2; 14: 22.7.5.1")
    return calc.step("phi_Tcr", phi.for_shear(calc) * Tcr, "Compatibility torque", MOMENT, COMPATIBILITY)


def counts(calc: Calc, Tu: Num, phi_Tth: Num) -> Num:
    return calc.step("T_counts", Tu > phi_Tth, "Torsion must be designed for", FLAG, THRESHOLD)


def design_torque(calc: Calc, Tu: Num, compatibility: Num, shape: Outline, web: Web, axial: Num) -> Num:
    value = where(compatibility, minimum(Tu, cracking(calc, shape, web.fc, web.lam, axial)), Tu)
    return calc.step("T_design", value, "Torque for design", MOMENT, COMPATIBILITY)


def combined_stress(calc: Calc, web: Web, ring: Hoop, Vu: Num, Tu: Num) -> Num:
    value = sqrt((Vu / (web.bw * web.d)) ** 2 + (Tu * ring.ph / (1.7 * ring.Aoh**2)) ** 2)
    return calc.step("v_VT", value, "Stress from shear and torsion", STRESS, SECTION_LIMIT)


def stress_limit(calc: Calc, web: Web, Vc: Num) -> Num:
    value = phi.for_shear(calc) * (Vc + shear.greatest_stirrup_shear(calc, web)) / (web.bw * web.d)
    return calc.step("v_VT_max", value, "Limit on that stress", STRESS, SECTION_LIMIT)


def torque_per_leg(calc: Calc, ring: Hoop, fyt: Num) -> Num:
    """φTn for each unit of At/s, with Ao = 0.85Aoh."""
    return phi.for_shear(calc) * 2 * 0.85 * ring.Aoh * fyt


def stirrups(calc: Calc, ring: Hoop, Tu: Num, fyt: Num) -> Num:
    """At/s of one leg."""
    value = Tu / torque_per_leg(calc, ring, fyt)
    return calc.step("At_s", value, "One leg's area per spacing, for torsion", AREA_PER_SPACING, STIRRUPS)


def longitudinal(calc: Calc, web: Web, shape: Outline, ring: Hoop, At_s: Num, fy: Num, fyt: Num) -> Num:
    """Al, at least Al,min. For torsion fy counts only to Grade 60."""
    fy = calc.step(
        "fy_T",
        minimum(fy, calc.coef(60_000, 420)),
        "Bar strength for torsion",
        STRESS,
        "11.6.3.4; 08: 11.5.3.4; 14: 20.2.2.4",
    )
    needed = calc.step("Al_T", At_s * ring.ph * fyt / fy, "Longitudinal steel for strength", AREA, LONGITUDINAL)
    At_s = maximum(At_s, calc.coef(25, 0.175) * web.bw / fyt)
    least = maximum(calc.coef(5, 0.42) * sqrt(web.fc) * shape.Acp / fy - At_s * ring.ph * fyt / fy, 0.0)
    least = calc.step("Al_min", least, "Minimum longitudinal steel", AREA, MIN_STEEL)
    return calc.step("Al", maximum(needed, least), "Longitudinal steel for torsion", AREA, LONGITUDINAL)


def greatest_spacing(calc: Calc, ring: Hoop) -> Num:
    value = minimum(ring.ph / 8, calc.coef(12, 300))
    return calc.step("s_max_T", value, "Greatest spacing of closed stirrups", LENGTH, SPACING)


def greatest_bar_spacing(calc: Calc) -> float:
    """Of the longitudinal bars around the perimeter."""
    return calc.coef(12.0, 300.0)


def least_bar(calc: Calc, s: Num) -> Num:
    """The diameter of a longitudinal bar, with closed stirrups at the spacing s."""
    value = maximum(0.042 * s, calc.coef(0.375, 10.0))
    return calc.step("db_min_T", value, "Least diameter of a bar for torsion", LENGTH, BAR_SIZE)
