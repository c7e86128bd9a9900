"""The soil under a rigid footing with its column at the center: pressure, and the forces that it causes.

B lies along x and L along y, so Mx moves the resultant along L.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from rcxl.core.arrays import Array
from rcxl.core.calc import Calc
from rcxl.core.expr import value_of
from rcxl.core.kinds import AREA_LOAD, FLAG, FORCE, MOMENT, SPAN
from rcxl.core.mechanics import soil
from rcxl.core.members.span import demands as span_demands
from rcxl.core.ops import Num, divide, maximum, minimum, negate, sqrt, where

SIZING = "15.2.2; 14: 13.3.1.1"
EDGE = 0.4999
"""The greatest eccentricity, over the footing's side, that counts as inside it."""
_TRACE = 1e-7  # an eccentricity that is rounding, not load
_NOT_LIVE = "A corner lifts under both moments, which takes iteration. Make the sheet with rcxl report."


def overburden(calc: Calc, h: Num, soil_depth: Num, soil_weight: Num) -> Num:
    value = span_demands.unit_weight(calc, None) * h + soil_weight * soil_depth
    return calc.step("q_self", value, "Weight of footing and soil", AREA_LOAD)


class Spread(NamedTuple):
    """The pressure along one side of the footing, averaged across the other."""

    name: str
    length: Num
    width: Num
    e: Num
    """None without a moment."""
    toe: Num
    heel: Num
    contact: Num

    @property
    def slope(self) -> Num:
        return (self.toe - self.heel) / self.contact


class Reaction:
    """The soil's answer to a total load N, with moments at the base (None, or magnitudes).

    It has a closed form unless the load is off both axes and a corner lifts. Where the footing is not
    `stable`, the values are those of a central load, and mean nothing.
    """

    def __init__(self, calc: Calc, B: Num, L: Num, N: Num, Mx: Num, My: Num) -> None:
        self.calc, self.N = calc, N
        self.stable: Num = N > 0
        for M, side in ((Mx, L), (My, B)):
            if M is not None:
                self.stable = self.stable & (abs(M) < EDGE * N * side)
        self.mean = calc.step("q_mean", N / (B * L), "Mean pressure on the soil", AREA_LOAD)
        self.along = (self._spread("L", L, B, Mx), self._spread("B", B, L, My))
        self.skew: Num = False
        self._rows: Array = np.zeros(1, bool)
        if Mx is not None and My is not None:
            e1, e2 = (one.e / one.length for one in self.along)
            skew = (minimum(e1, e2) > _TRACE) & (e1 + e2 > 1 / 6)
            self.skew = calc.step("skew", skew, "A corner lifts under both moments", FLAG, reads="e_L/L + e_B/B > 1/6")
            self._rows = np.atleast_1d(value_of(self.skew))
            if self._rows.any():
                self._plane = soil.pressure_plane(self._pick(e1), self._pick(e2))
            else:  # only a calc sheet can come to this, when its inputs change
                calc.require(negate(self.skew), _NOT_LIVE)

    def _spread(self, name: str, length: Num, width: Num, M: Num) -> Spread:
        if M is None:
            return Spread(name, length, width, None, self.mean, self.mean, length)
        calc = self.calc
        e, about = where(self.stable, divide(M, self.N), 0.0), f"Eccentricity along {name}"
        e = calc.step(f"e_{name}", e, about, SPAN, plain=lambda: divide(M, self.N))
        contact = calc.step(f"a_{name}", minimum(length, 3 * (length / 2 - e)), f"Length in contact along {name}", SPAN)
        toe = self.mean * where(e <= length / 6, 1 + 6 * e / length, 2 * length / contact)
        toe = calc.step(f"q_toe_{name}", toe, f"Pressure at the heavy end of {name}", AREA_LOAD)
        heel = calc.step(f"q_heel_{name}", maximum(2 * self.mean - toe, 0.0), "At the light end", AREA_LOAD)
        return Spread(name, length, width, e, toe, heel, contact)

    def _pick(self, value: Num) -> Array:
        return np.broadcast_to(value_of(value), self._rows.shape)[self._rows].astype(float)

    def _or_skew(self, closed: Num, symbol: str, description: str, find: Callable[[], Array]) -> Num:
        """`closed`, or where a corner lifts the mean pressure times what `find` gives for those rows."""
        if not self._rows.any():
            return closed
        found = np.zeros(self._rows.shape)
        found[self._rows] = find()
        value = found if np.ndim(value_of(self.skew)) else found.item()
        with self.calc.part(when=self.skew):
            factor = self.calc.solved(symbol, value, description, reads="ΣP = 0, ΣM = 0 on the part in contact")
        return where(self.skew, factor * self.mean, closed)

    def greatest(self) -> Num:
        toes = [one.toe for one in self.along if one.e is not None] or [self.mean]
        closed = toes[0] if len(toes) == 1 else sum(toes) - self.mean
        return self._or_skew(closed, "k_max", "Greatest pressure over the mean", lambda: self._plane @ [1, 0.5, 0.5])

    def central(self) -> Num:
        """The pressure under the column's center. Its mean over any area centered there is no less."""
        at = [maximum(one.toe - one.slope * one.length / 2, 0.0) for one in self.along if one.e is not None]
        if not at:
            return self.mean
        value = self._or_skew(
            minimum(*at), "k_centre", "Central pressure over the mean", lambda: np.maximum(self._plane[:, 0], 0)
        )
        return self.calc.step("q_centre", value, "Pressure under the column's center", AREA_LOAD)

    def _toe(self, one: Spread, x: Num, order: int) -> Array:
        """The uniform pressure, over the mean, with the same force (order 0) or moment (1) on the toe."""
        share = np.maximum(self._pick(x / one.length), _TRACE)
        plane = self._plane if one.name == "L" else self._plane[:, [0, 2, 1]]
        return soil.toe(plane, share)[order] / (share**2 / 2 if order else share)

    def shear(self, one: Spread, x: Num, weight: Num) -> Num:
        """Net shear on a section x from the heavy end; `weight` is the factored overburden."""
        pressure = self.mean
        if one.e is not None:
            pressure = where(x <= one.contact, one.toe - one.slope * x / 2, divide(one.toe * one.contact, 2 * x))
            pressure = self._or_skew(
                pressure, f"k_V{one.name}", "Pressure for shear over the mean", lambda: self._toe(one, x, 0)
            )
            pressure = self.calc.step(f"q_V{one.name}", pressure, "Mean pressure beyond the section", AREA_LOAD)
        value = maximum(pressure - weight, 0.0) * one.width * x
        return self.calc.step(
            f"Vu_{one.name}", value, f"One-way shear, span along {one.name}", FORCE, "15.5.2; 14: 13.2.7.2"
        )

    def moment(self, one: Spread, x: Num, weight: Num) -> Num:
        """Net sagging moment on a section x from the heavy end."""
        pressure = self.mean
        if one.e is not None:
            beyond = divide(one.toe * one.contact * (x - one.contact / 3), x**2)
            pressure = where(x <= one.contact, one.toe - one.slope * x / 3, beyond)
            pressure = self._or_skew(
                pressure, f"k_M{one.name}", "Pressure for moment over the mean", lambda: self._toe(one, x, 1)
            )
            pressure = self.calc.step(f"q_M{one.name}", pressure, "Even pressure with the same moment", AREA_LOAD)
        value = maximum(pressure - weight, 0.0) * one.width * x**2 / 2
        return self.calc.step(f"Mu_{one.name}", value, f"Moment, span along {one.name}", MOMENT, "15.4.2; 14: 13.2.7.1")

    def hogging(self, one: Spread, arm: Num, weight: Num) -> Num:
        """The greatest moment with which the light end hangs, within `arm` of that end. A corner that
        lifts spreads the soil further along the side, so one moment alone is the worse case."""
        load, lifted = maximum(weight - one.heel, 0.0), one.length - one.contact
        slope = maximum(one.slope, 0.0)
        with self.calc.part(when=load > 0):
            x = lifted + divide(load + sqrt(load**2 + 2 * slope * load * lifted), slope, arm)
            x = self.calc.step(
                f"x_top_{one.name}",
                minimum(x, arm),
                "Light end to zero shear, or the column",
                SPAN,
                reads="where the soil has taken up the weight",
            )
        value = where(load > 0, (load * x**2 / 2 - slope * maximum(x - lifted, 0.0) ** 3 / 6) * one.width, 0.0)
        return self.calc.step(f"Mtop_{one.name}", value, f"Negative moment, span along {one.name}", MOMENT)

    def require_stable(self) -> None:
        """For a cell function, which has no NG to give."""
        self.calc.require(
            self.N > 0, "The footing lifts: the total load on the soil is {N}. Add weight.", N=(self.N, FORCE)
        )
        self.calc.require(
            self.stable | negate(self.N > 0),
            "The resultant lies outside the footing, which overturns. Make it larger or heavier.",
        )
