"""Finds where a beam's demands meet its strength surface, solving only the rows that can matter.

An export gives a member hundreds of rows, of which a result shows the worst. Each row gets a bound on its ratio
for a few products, and a row whose bound is under a ratio already found need not be solved.
"""

from collections.abc import Callable
from functools import cached_property
from typing import NamedTuple

import numpy as np

from rcxl.core.aci import phi
from rcxl.core.arrays import Array, take
from rcxl.core.calc import Calc
from rcxl.core.checks import PASSES
from rcxl.core.expr import value_of
from rcxl.core.mechanics import bounds
from rcxl.core.mechanics.bounds import Bounds
from rcxl.core.mechanics.roots import bracketed
from rcxl.core.mechanics.surface import Point
from rcxl.core.members.beam.layout import Layout, Surfaces
from rcxl.core.members.column.surfaces import reduction
from rcxl.core.members.surfaces import alike, leaves, plain
from rcxl.core.ops import Num, divide

_FEW = 6  # rows of one section, up to which the bound costs more than it saves
# A bound is taken on the nominal surface, which is convex but for the slight hollows that the stress block leaves.
# Those of φ can be deep, so it is taken at its least.
_SURELY = phi.TIED / 1.1
_CLOSE = 0.8  # of a run's greatest bound: rows above this are solved at once


class Rated(NamedTuple):
    solved: Num
    """Where the rest means anything."""
    value: Num
    point: Point


class Rating:
    """Of the `wanted` rows. Nu is compression and Muy a magnitude; Mux has the sign `sense` throughout."""

    def __init__(
        self, calc: Calc, layout: Layout, wanted: Num, Nu: Num, Mux: Num, Muy: Num, sense: float = 1.0
    ) -> None:
        self._calc, self._sense, layout = Calc(calc.edition), sense, plain(layout)
        given = [value_of(x) for x in (wanted, Nu, Mux, Muy)]
        self._shape = np.broadcast_shapes(*map(np.shape, [*leaves(layout), *given]))
        self._size = self._shape[0] if self._shape else 1
        self._rows = np.flatnonzero(np.broadcast_to(given[0] & layout.sound, self._size))
        self._layout = take(layout, self._rows)
        self._Nu, self._Mux, self._Muy = map(self._wanted, given[1:])
        self._member = self._rows if calc.member is None else self._wanted(calc.member)

    def worst(self, surely: Num = False, floor: Num = 0.0) -> Rated:
        """The ratio along the ray from the origin: for each member's worst row, and for those wanted `surely`.
        `floor` is a ratio that the caller holds each row to as well."""
        bound = np.maximum(self._ray_bound(), self._wanted(floor))
        return self._rated(*self._governing(np.where(self._wanted(surely), np.inf, bound), self._on_ray))

    def failing(self) -> Rated:
        """The same, for every row that fails."""
        rows = np.flatnonzero(self._ray_bound() > PASSES)
        return self._rated(rows, *self._on_ray(rows))

    def in_tension(self) -> Rated:
        """φMn about the major axis where φPn = Nu, for each member's row whose Mux is the greatest share of it."""
        strengths = np.zeros(len(self._rows))
        if self._bounds is not None:
            known, sections = self._bounds
            strengths = known.moment(sections, self._Nu, self._sense)

        def solve(rows: Array) -> tuple[Array, Point]:
            strengths[rows], point = self._at_tension(rows)
            return divide(abs(self._Mux[rows]), strengths[rows], np.where(self._Mux[rows] == 0, 0.0, np.inf)), point

        rows, _, point = self._governing(divide(abs(self._Mux), strengths, np.inf), solve)
        return self._rated(rows, strengths[rows], point)

    def concentric(self) -> Rated:
        """φPn in the sense of Nu, where there are no moments. One ray serves all the rows that have its section."""
        alike = 2 * np.cumsum(self._changes(self._layout)) + (self._Nu > 0)
        _, first, which = np.unique(alike, return_index=True, return_inverse=True)
        ratio, point = self._on_ray(first)
        return self._rated(np.arange(len(which)), (abs(self._Nu[first]) / ratio)[which], take(point, which))

    def _wanted(self, value: Num) -> Array:
        return np.broadcast_to(value_of(value), self._size)[self._rows]

    def _as_given(self, values: Array) -> Num:
        return values if self._shape else values.item()

    def _changes(self, layout: Layout) -> Array:
        """Where a member, or another section of it, begins."""
        new = np.diff(self._member, prepend=-1) != 0
        for key in leaves(layout):
            if isinstance(key, np.ndarray):
                new[1:] |= key[1:] != key[:-1]
        return new

    @cached_property
    def _starts(self) -> Array:
        """Of the runs of rows that differ only in how much of the steel counts."""
        return np.flatnonzero(self._changes(self._layout._replace(As_bottom=0.0, As_top=0.0, As_side=0.0)))

    @cached_property
    def _run(self) -> Array:
        return np.repeat(np.arange(len(self._starts)), np.diff(self._starts, append=len(self._rows)))

    @cached_property
    def _bounds(self) -> tuple[Bounds, Array] | None:
        """Of the distinct sections, each with the least steel that counts in its run; and each row's place among
        them. None if too few rows share a section."""
        if len(self._rows) <= _FEW:
            return None
        least = {
            name: np.minimum.reduceat(np.broadcast_to(getattr(self._layout, name), self._run.shape), self._starts)
            for name in ("As_bottom", "As_top", "As_side")
        }
        layout = take(self._layout, self._starts)._replace(**least)
        first, which = alike(layout, np.arange(len(self._starts)))
        if len(self._rows) <= _FEW * len(first):
            return None
        points = Surfaces(self._calc.edition, take(layout, first)).meridians(bounds.turns(self._sense), bounds.DEPTHS)
        return Bounds(*_SURELY * points), which[self._run]

    def _ray_bound(self) -> Array:
        if self._bounds is None:
            return np.full(len(self._rows), np.inf)
        known, sections = self._bounds
        return known.ratio(sections, self._Nu, self._Mux, self._Muy)

    def _governing(self, bound: Array, solve: Callable[[Array], tuple[Array, Point]]) -> tuple[Array, Array, Point]:
        """Solve each run's likeliest rows, and then those whose bound is above its ratio. Returns the rows too."""
        peak = np.zeros(len(self._starts))
        np.maximum.at(peak, self._run, np.where(np.isinf(bound), 0.0, bound))
        first = bound >= _CLOSE * peak[self._run]
        rows = np.flatnonzero(first)
        ratio, point = solve(rows)
        reached = np.zeros(len(self._starts))
        np.fmax.at(reached, self._run[rows], ratio)
        more = np.flatnonzero(~first & (bound > reached[self._run]))
        other_ratio, other_point = solve(more)
        point = Point(*np.concatenate([point, other_point], axis=1))
        return np.concatenate([rows, more]), np.concatenate([ratio, other_ratio]), point

    def _surfaces(self, rows: Array) -> tuple[Surfaces, Callable[[Array, Point], Array]]:
        """Of some rows; and φ at a point of some of those."""
        surfaces = Surfaces(self._calc.edition, take(self._layout, rows), rows)
        column = surfaces.section.as_column
        return surfaces, lambda some, point: reduction(self._calc, take(column, some), point)

    def _on_ray(self, rows: Array) -> tuple[Array, Point]:
        if not len(rows):
            return np.zeros(0), Point(*np.zeros((len(Point._fields), 0)))
        (surfaces, factor), every = self._surfaces(rows), np.arange(len(rows))
        Nu, Mux, Muy, h = self._Nu[rows], self._Mux[rows], self._Muy[rows], surfaces.section.h
        point = surfaces.meet(every, Nu, Mux, Muy)
        strength = factor(every, point) * (abs(point.P) * h + np.hypot(point.Mx, point.My))
        return (abs(Nu) * h + np.hypot(Mux, Muy)) / strength, point

    def _at_tension(self, rows: Array) -> tuple[Array, Point]:
        """Pn lies between Nu/φ for the greatest and the least φ, and φ·Pn falls steadily between them."""
        if not len(rows):
            return self._on_ray(rows)
        (surfaces, factor), every, Nu = self._surfaces(rows), np.arange(len(rows)), self._Nu[rows]
        pole = surfaces.by_row(surfaces.section.Ast * surfaces.section.fy)

        def at(Pn: Array, some: Array) -> Point:
            return surfaces.meet(some, 0.0, self._sense, 0.0, np.maximum(Pn, -pole[some]))

        point = at(Nu / phi.TENSION, every)
        brittle = np.flatnonzero(factor(every, point) < phi.TENSION)
        if len(brittle):

            def excess(trial: Array, some: Array) -> Array:
                some = brittle[some]
                return trial - factor(some, at(Nu[some] / trial, some))

            ends = np.full(len(brittle), phi.TIED), np.full(len(brittle), phi.TENSION)
            for values, found in zip(point, at(Nu[brittle] / bracketed(excess, *ends, 1e-9), brittle), strict=True):
                values[brittle] = found
        strength = np.maximum(self._sense * factor(every, point) * point.Mx, 0.0)
        return np.where(-Nu < phi.TENSION * pole, strength, 0.0), point

    def _rated(self, rows: Array, value: Array, point: Point) -> Rated:
        """With a value for every row of the calculation."""
        found, solved = np.full((1 + len(point), self._size), np.nan), np.zeros(self._size, bool)
        found[:, self._rows[rows]], solved[self._rows[rows]] = [value, *point], True
        value, *rest = map(self._as_given, found)
        return Rated(self._as_given(solved), value, Point(*rest))
