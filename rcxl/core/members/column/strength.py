"""A column's strength under axial force and biaxial bending, by strain compatibility."""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from rcxl.core.aci import columns, materials, phi
from rcxl.core.aci.editions import ACI
from rcxl.core.arrays import Array
from rcxl.core.calc import Calc
from rcxl.core.expr import Expr, Role, value_of
from rcxl.core.kinds import ANGLE, FORCE, LENGTH, MOMENT, RATIO
from rcxl.core.mechanics.roots import bracketed
from rcxl.core.mechanics.surface import Point
from rcxl.core.members.column.section import Column
from rcxl.core.members.column.surfaces import Surfaces, reduction
from rcxl.core.ops import Num, choose, divide, given, maximum, negate, sqrt, where

_DESIGN = "9.3.1; 14: 21.2.1"
_EQUILIBRIUM = "10.2.1; 14: 22.2.1.1"
_SCAN = np.linspace(0, 1, 13)


class Limits(NamedTuple):
    """φPn,max and φPnt, both as magnitudes."""

    compression: Num
    tension: Num

    def toward(self, Pu: Num) -> Num:
        return where(Pu < 0, self.tension, self.compression)


class Usage(NamedTuple):
    """How much of the section a demand uses, and the moments of that demand."""

    ratio: Num
    Mx: Num
    My: Num
    Mu: Num
    phi_Mn: Num
    """The resultant moment, and the one at which its ray meets the design surface."""


Sums = Callable[[Num, Num], tuple[Num, Num, Num]] | None
"""For a report that writes them out: Pn, Mnx and Mny at a neutral axis of some angle, in radians, and depth."""
Moments = Sequence[tuple[Num, Num]]
"""Pairs (Mx, My), of which the worst governs."""


def axial_limits(calc: Calc, column: Column) -> Limits:
    return Limits(
        columns.greatest_compression(calc, column.Ag * column.share, column.Ast, column.fc, column.fy, column.spiral),
        columns.greatest_tension(calc, column.Ast, column.fy),
    )


def _record(calc: Calc, column: Column, found: Point, aim: str, sums: Sums = None) -> tuple[Num, Num, Num]:
    """φ, Pn and Mn at a point, named as steps. A point that is given as formulas stays live."""
    calc.require(
        given(value_of(found.c)) | negate(value_of(column.sound)),
        "No neutral axis was found for this section and load. Check their values and units.",
    )
    name = calc.step if isinstance(found.c, Expr) else calc.solved
    summed = "the stress block and the bars, summed"
    beta1 = materials.beta1(calc, column.fc)
    with calc.part(role=Role.BALANCE):
        theta = name("theta", found.theta * (180 / math.pi), "Angle of the neutral axis", ANGLE, reads=aim)
    c = name("c", found.c, "Its depth", LENGTH, _EQUILIBRIUM, aim)
    with calc.part(role=Role.BALANCE):
        calc.step("a", beta1 * c, "Depth of the stress block", LENGTH, "10.2.7.1; 14: 22.2.2.4.1")
    P, Mx, My = sums(theta * (math.pi / 180), c) if sums else (found.P, found.Mx, found.My)
    total = calc.step if sums else name
    Pn = total("Pn", P, "Nominal axial strength", FORCE, _EQUILIBRIUM, summed)
    Mnx = total("Mnx", Mx, "Nominal moment about x", MOMENT, _EQUILIBRIUM, summed)
    Mny = total("Mny", My, "Nominal moment about y", MOMENT, _EQUILIBRIUM, summed)
    Mn = calc.step("Mn", sqrt(Mnx**2 + Mny**2), "Resultant nominal moment", MOMENT)
    dt = name("dt", found.dt, "Depth to the furthest bar", LENGTH, reads="square to the neutral axis")
    Pn_bal = found.P_balanced
    if calc.year(ACI) >= 2025:
        Pn_bal = name("Pn_bal", Pn_bal, "Balanced axial force", FORCE, reads="with the same theta")
    factor = reduction(calc, column, Point(found.theta, c, Pn, Mnx, Mny, dt, Pn_bal))
    calc.step("phi_Pn", factor * Pn, "Design axial strength at that point", FORCE, _DESIGN)
    calc.step("phi_Mnx", factor * Mnx, "Design moment about x", MOMENT, _DESIGN)
    calc.step("phi_Mny", factor * Mny, "Design moment about y", MOMENT, _DESIGN)
    return factor, Pn, Mn


def _along_ray(Pu: Num, Mu: Num, phi_Pn: Num, phi_Mn: Num, h: Num) -> Num:
    """A demand over a strength in the same direction. Any length h serves to add forces to moments."""
    return divide(abs(Pu) * h + Mu, abs(phi_Pn) * h + phi_Mn)


def usage(calc: Calc, column: Column, limits: Limits, Pu: Num, moments: Moments, sums: Sums = None) -> Usage:
    """Demand over capacity along the ray to the design surface.

    φ scales a point towards the origin, so the ray meets the nominal and the design surface at the same
    neutral axis, whatever shape φ gives the design one.
    """
    surfaces = Surfaces(calc.edition, column, Pu, *(M for pair in moments for M in pair))
    worst, found = _worst(surfaces, Pu, moments)
    Mx, My = moments[0]
    if len(moments) > 1:
        reads = "the minimum moment about each axis in turn; an odd ring in both senses"
        with calc.part(role=Role.SOLVING):
            case = calc.solved("case", surfaces.as_given(worst + 1.0), "Worst pairing of moments", reads=reads)
        Mx, My = (choose(case, dict(enumerate(axis, 1))) for axis in zip(*moments, strict=True))
    return usage_at(calc, column, limits, Pu, Mx, My, Point(*map(surfaces.as_given, found)), sums)


def usage_at(
    calc: Calc,
    column: Column,
    limits: Limits,
    Pu: Num,
    Mx: Num,
    My: Num,
    point: Point,
    sums: Sums = None,
    clause: str = columns.STRENGTH,
) -> Usage:
    """Of a demand whose ray meets the nominal surface at `point`."""
    Mx = calc.step("Mcx", Mx, "Moment about x for design", MOMENT, reads="Mux, magnified if slender")
    My = calc.step("Mcy", My, "Moment about y for design", MOMENT, reads="Muy, magnified if slender")
    Mu = calc.step("Mu", sqrt(Mx**2 + My**2), "Resultant moment", MOMENT)
    with calc.part(when=Mu > 0):
        factor, Pn, Mn = _record(calc, column, point, "where the strength is in line with the demand", sums)
        bent = _along_ray(Pu, Mu, factor * Pn, factor * Mn, column.h)
        about, reads = "Demand over strength, by moment", "Mu/(φ·Mn)"
        bent = calc.step("DCR_ray", bent, about, RATIO, clause, reads, lambda: divide(Mu, factor * Mn))
        with calc.part(when=abs(Pu) > 0, role=Role.BALANCE):
            about, reads = "The same, by axial force", "Pu/(φ·Pn)"
            calc.step("DCR_P", divide(abs(Pu), abs(factor * Pn)), about, RATIO, clause, reads)
    ratio = maximum(where(Mu > 0, bent, 0.0), abs(Pu) / limits.toward(Pu))
    ratio = calc.step("DCR", ratio, "Ratio, with the axial limit", RATIO, clause)
    with calc.part(when=Mu > 0):
        phi_Mn = calc.step("phi_Mn", divide(Mu, ratio), "Design moment at this eccentricity", MOMENT, _DESIGN)
    return Usage(ratio, Mx, My, Mu, where(Mu > 0, phi_Mn, 0.0))


def _worst(surfaces: Surfaces, Pu: Num, moments: Moments) -> tuple[Array, Point]:
    """Each row's worst pair, and its point. A pair that repeats an earlier one is not solved again."""
    pairs = np.array([[surfaces.by_row(M) for M in pair] for pair in moments])
    fresh = np.array([(pairs[:n] != pair).any(axis=1).all(axis=0) for n, pair in enumerate(pairs)])
    case, rows = np.nonzero(fresh)
    P, Mx, My = surfaces.by_row(Pu)[rows], pairs[case, 0, rows], pairs[case, 1, rows]
    point = surfaces.meet(rows, P, Mx, My)
    if len(rows) == surfaces.size:
        return case, point
    factor, h = surfaces.phi(rows, point), surfaces.by_row(surfaces.column.h)[rows]
    ratios, places = np.full(fresh.shape, -1.0), np.zeros(fresh.shape, int)
    ratios[fresh] = _along_ray(P, np.hypot(Mx, My), factor * point.P, factor * np.hypot(point.Mx, point.My), h)
    ratios[0] *= 1 + 1e-8  # pairs that differ only by rounding leave the first to govern
    places[fresh] = np.arange(len(rows))
    worst = ratios.argmax(axis=0)  # a point that was not found counts as the worst
    return worst, Point(*(values[places[worst, np.arange(surfaces.size)]] for values in point))


def moment_strength(calc: Calc, column: Column, limits: Limits, Pu: Num, angle: Num) -> Num:
    """φMn where φPn = Pu, for a moment at `angle` degrees. Where φ folds the surface over, the least."""
    within = abs(Pu) <= limits.toward(Pu) * (1 + 1e-9)
    calc.require(
        within,
        "Pu = {Pu} is beyond the axial limits of {least} to {most}. Enlarge the section or add steel.",
        Pu=(Pu, FORCE),
        least=(-limits.tension, FORCE),
        most=(limits.compression, FORCE),
    )
    surfaces = Surfaces(calc.edition, column._replace(sound=column.sound & within), Pu, angle)
    found = _at_axial_force(surfaces, surfaces.by_row(Pu), np.radians(surfaces.by_row(angle)))
    factor, _, Mn = _record(calc, column, Point(*map(surfaces.as_given, found)), "found where φ·Pn = Pu")
    return calc.step("phi_Mn", factor * Mn, "Design moment strength", MOMENT, _DESIGN)


def _at_axial_force(surfaces: Surfaces, Pu: Array, angle: Array) -> Point:
    """Pn lies between Pu/φ for the least and the greatest φ. The highest that fits has the least moment."""
    column, every = surfaces.column, np.arange(surfaces.size)
    pole = surfaces.by_row(column.Ast * column.fy)

    def at(Pn: Array, rows: Array) -> Point:
        return surfaces.meet(rows, 0.0, np.cos(angle[rows]), np.sin(angle[rows]), np.maximum(Pn, -pole[rows]))

    def excess(Pn: Array, rows: Array) -> Array:
        return (surfaces.phi(rows, at(Pn, rows)) * Pn - Pu[rows]) / pole[rows]

    ends = Pu / phi.compression_controlled(Calc(surfaces.edition), column.spiral), Pu / phi.TENSION
    low, high = np.minimum(*ends), np.maximum(*ends)
    Pn, tolerance = high.copy(), 1e-9
    rows = every[excess(high, every) > tolerance]
    trials = high[rows] + _SCAN[:, None] * (low - high)[rows]
    excesses = excess(trials.ravel(), np.tile(rows, len(_SCAN))).reshape(trials.shape)
    first, place = (~(excesses > tolerance)).argmax(axis=0), np.arange(len(rows))
    bounds = trials[first, place], trials[first - 1, place]
    Pn[rows] = bracketed(lambda Pn, some: excess(Pn, rows[some]), *bounds, tolerance)
    return at(Pn, every)
