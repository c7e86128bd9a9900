"""Stirrups and headed studs against two-way shear, in rows that run out from the column's faces."""

import math
from itertools import pairwise
from typing import NamedTuple

from rcxl.core.aci import materials, phi, shear
from rcxl.core.aci.editions import ACI
from rcxl.core.aci.two_way import punching
from rcxl.core.aci.two_way.punching import Axis, Junction, Shape
from rcxl.core.calc import Calc
from rcxl.core.kinds import AREA, AREA_PER_SPACING, FLAG, INERTIA, LENGTH, STRESS
from rcxl.core.ops import Num, anywhere, maximum, minimum, negate, sqrt, where

_STEEL = "11.12.3; 08: 11.11.3, 11.11.5; 14: 22.6.7, 22.6.8"
_SPACING = "11.12.3.3; 08: 11.11.3.3, 11.11.5.2; 14: 8.7.6, 8.7.7"
_STUDS = "11.11.5; 14: 22.6.8"
_LIMITS = "11.12.3; 08: 11.11.3, 11.11.5; 14: 22.6.6"
OUTER = "11.12.3; 08: 11.11.7.2; 14: 22.6.4.2"
_SLACK = 1 + 1e-9


class Reinforcement(NamedTuple):
    Av: Num
    """All legs or studs on one line around the column."""
    s: Num
    fyt: Num
    studs: Num
    db: Num = 0.0
    """Of a stirrup; 0 where only the area is known."""


def _least_rate(calc: Calc, steel: Reinforcement, bo: Num, fc: Num) -> Num:
    return calc.coef(2, 0.17) * sqrt(fc) * bo / steel.fyt


def _stirrups(calc: Calc, steel: Reinforcement, d: Num, bo: Num, fc: Num, unit: Num) -> Num:
    """vc with stirrups, which need a slab deep enough to anchor them. From 318-25, enough of them remove
    the size effect. Studs do so only up to 10 in [250 mm] long, where there is none."""
    least = maximum(calc.coef(6, 150), 16 * steel.db)
    calc.require(
        d * _SLACK >= least,
        "d = {d} is under the {least} that stirrups in a slab need: 6 in [150 mm], and 16 of their "
        "diameters. Use studs, or a deeper slab.",
        d=(d, LENGTH),
        least=(least, LENGTH),
    )
    calc.assume("d is at least 16 stirrup diameters.", steel.db <= 0)
    if calc.year(ACI) >= 2025:
        enough = steel.Av * _SLACK >= _least_rate(calc, steel, bo, fc) * steel.s
        enough = calc.step("no_size_effect", enough, "The stirrups remove the size effect", FLAG, "22.6.6.2")
        unit = where(enough, unit / shear.size_factor(calc, d), unit)
    return calc.step(
        "vc", calc.coef(2, 0.17) * unit, "Stress that the concrete carries, with stirrups", STRESS, _LIMITS
    )


def _studs(calc: Calc, column: Junction, steel: Reinforcement, bo: Num, fc: Num, unit: Num) -> Num:
    """vc with studs, of which there is a least amount."""
    calc.require(calc.year(ACI) > 2005, f"{calc.edition.name} has no rule for studs. Use a later edition, or stirrups.")
    least = _least_rate(calc, steel, bo, fc)
    least = calc.step("Av_s_min", least, "Least stud area per spacing", AREA_PER_SPACING, _STUDS)
    calc.require(
        steel.Av * _SLACK >= least * steel.s,
        "Av = {Av} is under the {least} that studs need at this spacing. Give more studs, or a smaller s.",
        Av=(steel.Av, AREA),
        least=(least * steel.s, AREA),
    )
    return punching.concrete_stress(calc, column, bo, unit, calc.coef(3, 0.25))


def design_stress(calc: Calc, column: Junction, bo: Num, steel: Reinforcement, fc: Num, unit: Num) -> Num:
    """φvn at d/2 from the column. Studs further apart than d/2 count only up to φ6√f'c [0.5]."""
    steel = steel._replace(fyt=materials.design_fyt(calc, steel.fyt))
    d, s, studs = column.d, steel.s, steel.studs
    widest = calc.step("s_max", where(studs, 0.75, 0.5) * d, "Greatest spacing of the lines", LENGTH, _SPACING)
    calc.require(
        s <= widest * _SLACK,
        "s = {s} is more than the {most} allowed. Space the lines closer.",
        s=(s, LENGTH),
        most=(widest, LENGTH),
    )
    vc: Num = 0.0
    if anywhere(studs):
        with calc.part(when=studs):
            vc = _studs(calc, column, steel, bo, fc, unit)
    if anywhere(negate(studs)):
        with calc.part(when=negate(studs)):
            vc = where(studs, vc, _stirrups(calc, steel, d, bo, fc, unit))
    vs = calc.step("vs", steel.Av * steel.fyt / (bo * s), "Stress that the steel carries", STRESS, _STEEL)
    most = where(studs & (s <= d / 2 * _SLACK), calc.coef(8, 0.66), calc.coef(6, 0.5)) * sqrt(fc)
    most = calc.step("vn_max", most, "Most that the section may carry", STRESS, _LIMITS)
    calc.warn(vc + vs > most, "vn is capped by the section's size; more steel adds nothing.")
    calc.assume("The first line is within d/2 of the column, and its legs or studs are at most 2d apart.")
    return calc.step("phi_vn", phi.for_shear(calc) * minimum(vc + vs, most), "Design stress", STRESS, _LIMITS)


def outer_design_stress(calc: Calc, unit: Num) -> Num:
    value = phi.for_shear(calc) * calc.coef(2, 0.17) * unit
    return calc.step("phi_vc", value, "Design stress beyond the reinforcement", STRESS, _LIMITS)


def outline(column: Junction, a: Num) -> list[tuple[Num, Num]]:
    """The polygon round rows that reach `a` from each face with slab beyond it."""
    x, y, out = column.c1 / 2, column.c2 / 2, column.overhang
    corner = [(x + a, y), (x, y + a)]
    if column.position == "corner":
        return [(x + a, -y - out), *corner, (-x - out, y + a)]
    half = [(x, -y - a), (x + a, -y), *corner]
    if column.position == "edge":
        return [(-x - out, -y - a), *half, (-x - out, y + a)]
    return [*half, *((-u, -v) for u, v in half), half[0]]


def outer_shape(calc: Calc, column: Junction, reach: Num, bent: tuple[bool, bool], *, principal: bool) -> Shape:
    """The section d/2 beyond the last line, which is `reach` from the column's faces."""
    d = column.d
    a = calc.step("a", reach + d / 2, "Column face to the outer section", LENGTH, OUTER)
    points = outline(column, a)
    slants = {"interior": (0, 2, 4, 6), "edge": (1, 3), "corner": (1,)}[column.position]
    sides = [
        (math.sqrt(2) * a if place in slants else abs(q[0] - p[0] + q[1] - p[1]), p, q)
        for place, (p, q) in enumerate(pairwise(points))
    ]
    bo = sum(length for length, _, _ in sides)
    bo = calc.step("bo", bo, "Perimeter of the outer section", LENGTH, OUTER, "Σ sides of the polygon")
    center: list[Num] = [0.0, 0.0]
    for i, free in enumerate((column.open1, column.open2)):
        if free:
            mean = sum(length * (p[i] + q[i]) for length, p, q in sides) / (2 * bo)
            center[i] = calc.step(f"g{i + 1}", mean, f"Column to centroid, along c{i + 1}", LENGTH, reads="Σ l·x / bo")

    def second_moment(i: int, j: int, symbol: str, description: str) -> Num:
        total = sum(length * ((2 * p[i] + q[i]) * p[j] + (p[i] + 2 * q[i]) * q[j]) / 6 for length, p, q in sides)
        value = d * (total - bo * center[i] * center[j])
        return calc.step(symbol, value, description, INERTIA, reads=f"d·∫ x{i + 1}·x{j + 1} dl")

    first, second = (
        Axis(second_moment(i, i, f"Jc{i + 1}", f"Second moment, for moment {i + 1}"), center[i]) if bent[i] else None
        for i in (0, 1)
    )
    J12 = second_moment(0, 1, "Jc12", "Product of inertia") if principal and column.open2 and all(bent) else None
    area = calc.step("Ac", bo * d, "Area of the outer section", AREA, OUTER)
    return Shape(area, (first, second), [(x - center[0], y - center[1]) for x, y in points], J12)
