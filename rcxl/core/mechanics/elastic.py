"""Elastic properties of a rectangular or flanged section, uncracked and cracked."""

from typing import NamedTuple

from rcxl.core.calc import Calc
from rcxl.core.expr import Role
from rcxl.core.kinds import AREA, FLAG, INERTIA, LENGTH
from rcxl.core.mechanics.bending import Section
from rcxl.core.ops import Num, maximum, sqrt, where


class Elastic(NamedTuple):
    depth: Num
    """From the top, or compression, face to the neutral axis."""
    inertia: Num


def uncracked(
    calc: Calc, b: Num, h: Num, bf: Num = None, hf: Num = None, steel: tuple[tuple[Num, Num], ...] = ()
) -> Elastic:
    """The gross section, flange on top; transformed if `steel` has pairs of (n − 1)·As and its depth."""
    parts = [(b * h, h / 2, b * h**3 / 12), *((area, depth, 0.0) for area, depth in steel)]
    if bf is not None:
        parts.append(((bf - b) * hf, hf / 2, (bf - b) * hf**3 / 12))
    name, symbol = ("transformed", "tr") if steel else ("gross", "g")
    area = calc.step(f"A{symbol}", sum(a for a, _, _ in parts), f"Area of the {name} section", AREA)
    depth = sum(a * y for a, y, _ in parts) / area if len(parts) > 1 else h / 2
    depth = calc.step("y_top", depth, "Depth to its centroid", LENGTH)
    inertia = sum(own + a * (y - depth) ** 2 for a, y, own in parts) if len(parts) > 1 else parts[0][2]
    return Elastic(depth, calc.step(f"I{symbol}", inertia, f"Moment of inertia, {name}", INERTIA))


def cracked(calc: Calc, section: Section, n: Num) -> Elastic:
    """The cracked transformed section. Steel above the axis counts as (n − 1)·As, and below it as n·As."""
    b, d, As, As_comp, d_comp, bf, hf = section

    def concrete_moment(x: Num) -> Num:
        """First moment, about depth x, of the concrete above it."""
        return b * x**2 / 2 if bf is None else (bf * x**2 - (bf - b) * maximum(x - hf, 0.0) ** 2) / 2

    steel = [(n * As, d)]
    if As_comp is not None:
        above = concrete_moment(d_comp) < n * As * (d - d_comp)
        with calc.part(role=Role.SOLVING):
            above = calc.step("comp_above", above, "Far steel is above the axis", FLAG, reads="kd > d'")
        steel.append((where(above, n - 1, n) * As_comp, d_comp))
    area, moment = sum(a for a, _ in steel), sum(a * y for a, y in steel)
    width = b
    if bf is not None:
        in_web = (bf > b) & (concrete_moment(hf) < moment - area * hf)
        with calc.part(role=Role.SOLVING):
            in_web = calc.step("kd_in_web", in_web, "The axis is below the flange", FLAG, reads="kd > hf")
        overhangs = where(in_web, (bf - b) * hf, 0.0)
        width, area, moment = where(in_web, b, bf), area + overhangs, moment + overhangs * hf / 2
    area = calc.step("A_cr", area, "Transformed area of steel and overhangs", AREA)
    kd = (sqrt(area**2 + 2 * width * moment) - area) / width
    kd = calc.step("kd", kd, "Depth of the cracked neutral axis", LENGTH)
    inertia = b * kd**3 / 3 if bf is None else (bf * kd**3 - (bf - b) * maximum(kd - hf, 0.0) ** 3) / 3
    inertia = inertia + sum(a * (y - kd) ** 2 for a, y in steel)
    return Elastic(kd, calc.step("Icr", inertia, "Moment of inertia, cracked", INERTIA))
