"""The interaction curve of one column, in the plane of a moment's direction."""

import math
from typing import NamedTuple

import numpy as np

from rcxl.core.aci import columns, phi
from rcxl.core.aci.editions import ACI
from rcxl.core.aci.materials import EPS_CU
from rcxl.core.arrays import Array
from rcxl.core.calc import Calc
from rcxl.core.mechanics import outlines
from rcxl.core.mechanics.biaxial import Forces, Section, forces
from rcxl.core.mechanics.roots import bracketed
from rcxl.core.mechanics.surface import Point
from rcxl.core.members.column.section import Column
from rcxl.core.members.column.strength import axial_limits
from rcxl.core.members.column.surfaces import Surfaces, net_strain, reduction
from rcxl.core.members.surfaces import plain
from rcxl.core.ops import Num, maximum

_EVEN_STEPS = 24
_TRANSITION_STEPS = 6


class Station(NamedTuple):
    """A point of the curve. Moments are negative on its far side; c and eps_t are NaN at the poles."""

    phi_Mn: float
    phi_Pn: float
    Mn: float
    Pn: float
    phi: float
    c: float
    eps_t: float
    name: str


def design_scale(factor: Num, Pn: Num, cap: Num) -> Num:
    """A design point over its nominal one: φ, but above the axial limit it slides down its ray to that."""
    return factor * cap / maximum(factor * Pn, cap)


def _named_strains(calc: Calc, fy: float) -> dict[float, str]:
    """The net tensile strains of the control points, and some between them in the transition zone."""
    eps_ty, eps_tc = phi.yield_strain(calc, fy), phi.tension_controlled_strain(calc, fy)
    between = dict.fromkeys(np.linspace(eps_ty, eps_tc, _TRANSITION_STEPS + 1)[1:-1].tolist(), "")
    return {0.0: "fs = 0", eps_ty / 2: "fs = 0.5fy", eps_ty: "Balanced", eps_tc: "Tension-controlled"} | between


def curve(calc: Calc, column: Column, angle: float) -> list[Station]:
    """From pure compression through positive moments to pure tension, and back through negative ones."""
    column, calc = plain(column), Calc(calc.edition)
    surfaces, cap = Surfaces(calc.edition, column), axial_limits(calc, column).compression
    top, bottom = surfaces.meet(np.zeros(2, int), np.array([1.0, -1.0]), 0.0, 0.0).P.tolist()
    least = phi.compression_controlled(calc, column.spiral)

    def at(Pn: Array, sense: Array) -> Point:
        return surfaces.meet(np.zeros(len(Pn), int), 0.0, sense * math.cos(angle), sense * math.sin(angle), Pn)

    strains = _named_strains(calc, column.fy)
    senses, wanted = np.repeat([1.0, -1.0], len(strains)), np.tile(list(strains), 2)

    def too_deep(Pn: Array, rows: Array) -> Array:
        point = at(Pn, senses[rows])
        return point.c / (point.c + point.dt) - EPS_CU / (2 * EPS_CU + wanted[rows])

    strained = bracketed(too_deep, np.full(len(senses), 0.97 * bottom), np.full(len(senses), 0.99 * top), 1e-9)
    named = dict.fromkeys(np.linspace(top, bottom, _EVEN_STEPS + 1)[1:-1].tolist(), "")
    named |= {cap / least: "Axial limit", 0.0: "Pure bending"}
    if calc.year(ACI) >= 2025:
        named[columns.light_load(column.fc, column.Ag)] = "Cap on φ starts"
    Pn = np.array([[*named, *side] for side in strained.reshape(2, -1)])
    senses = np.repeat([1.0, -1.0], Pn.shape[1])
    point = at(Pn.ravel(), senses)
    calc.require(bool(np.isfinite(point.c).all()), "No curve was found for this section. Check its values.")
    factor, Mn = surfaces.phi(np.zeros(len(senses), int), point), senses * np.hypot(point.Mx, point.My)
    scale = design_scale(factor, Pn.ravel(), cap)
    table = np.array([scale * Mn, scale * Pn.ravel(), Mn, Pn.ravel(), factor, point.c, net_strain(point)])
    names = [*named.values(), *strains.values()] * 2
    stations = [Station._make([*row, name]) for row, name in zip(table.T.tolist(), names, strict=True)]
    near = sorted(stations[: Pn.shape[1]], key=lambda station: -station.Pn)
    far = sorted(stations[Pn.shape[1] :], key=lambda station: station.Pn)
    crushed = Station(0.0, cap, 0.0, top, least, math.nan, math.nan, "Pure compression")
    pulled = Station(0.0, phi.TENSION * bottom, 0.0, bottom, phi.TENSION, math.nan, math.nan, "Pure tension")
    return [crushed, *near, pulled, *far, crushed]


def at_angle(calc: Calc, column: Column, theta: float, through: float) -> tuple[Array, Array]:
    """Rows (M, P) of the nominal and of the design curve, from compression to tension, with the neutral axis kept at
    one angle. One of their points has the neutral axis at the depth `through`. Moments are resultants."""
    column, calc = plain(column), Calc(calc.edition)
    b, h = np.array([column.b]), np.array([column.h])
    outline = outlines.Circle(h / 2) if column.circular else outlines.rectangle(b, h)
    section = Section(outline, column.bar(np.arange(column.bars.number)[:, None]), column.materials(calc))

    def at(c: Array) -> Forces:
        nx, ny = (np.full((len(c), 1), x) for x in (math.sin(theta), math.cos(theta)))
        return Forces(*(values.ravel() for values in forces(section, nx, ny, c[:, None])))

    dt, limits = at(np.ones(1)).dt[0], axial_limits(calc, column)
    depths = dt * EPS_CU / (EPS_CU + np.array(charted_strains(calc, column.fy)))
    c = np.sort(np.append(depths, through))[::-1]
    found, balanced = at(c), at(np.array([dt * EPS_CU / (EPS_CU + phi.yield_strain(calc, column.fy))])).P
    factor = reduction(calc, column, Point(theta, c, found.P, found.Mx, found.My, dt, balanced))
    nominal = np.column_stack([np.hypot(found.Mx, found.My), found.P])
    design = nominal * design_scale(factor, found.P, limits.compression)[:, None]
    crushed = at(np.array([1e6 * dt])).P[0]
    return (
        np.vstack([(0.0, crushed), nominal, (0.0, -limits.tension / phi.TENSION)]),
        np.vstack([(0.0, limits.compression), design, (0.0, -limits.tension)]),
    )


def charted_strains(calc: Calc, fy: Num) -> list[Num]:
    """The net tensile strains at which a chart has its points."""
    eps_ty, eps_tc = phi.yield_strain(calc, fy), phi.tension_controlled_strain(calc, fy)
    strains = [-0.0016, -0.0012, -0.0009, -0.0006, -0.0003, *(eps_ty * n / 4 for n in range(5))]
    strains += [eps_ty + (eps_tc - eps_ty) * n / 3 for n in (1, 2, 3)]
    return strains + [eps_tc + more for more in (0.003, 0.007, 0.014, 0.03, 0.08)]
