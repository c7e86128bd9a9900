"""The strength surfaces of a column's rows. Rows with the same section share one."""

from typing import Any

import numpy as np

from rcxl.core.aci import columns
from rcxl.core.aci.materials import EPS_CU
from rcxl.core.arrays import Array, take
from rcxl.core.calc import Calc
from rcxl.core.editions import Edition
from rcxl.core.expr import value_of
from rcxl.core.mechanics import outlines
from rcxl.core.mechanics.biaxial import Section
from rcxl.core.mechanics.surface import Point, Surface
from rcxl.core.members.column.section import Column
from rcxl.core.ops import Num


def plain(values: Any) -> Any:
    """A value, or each in a NamedTuple, as it is now: without symbols."""
    return type(values)(*map(plain, values)) if isinstance(values, tuple) else value_of(values)


def _leaves(values: Any) -> list[Any]:
    return [leaf for field in values for leaf in _leaves(field)] if isinstance(values, tuple) else [values]


def _spread(values: Any, size: int) -> Any:
    if isinstance(values, tuple):
        return type(values)(*(_spread(field, size) for field in values))
    return values if isinstance(values, np.ndarray) else np.full(size, values)


class Surfaces:
    """For a column and its demands, which may be floats, symbols or arrays. A lone value is one row."""

    def __init__(self, edition: Edition, column: Column, *demands: Num) -> None:
        self.edition, self.column = edition, plain(column)
        self._shape = np.broadcast_shapes(*map(np.shape, [*_leaves(self.column), *map(value_of, demands)]))
        self.size = self._shape[0] if self._shape else 1
        self._group, self._place = np.full(self.size, -1), np.zeros(self.size, int)
        self._surfaces: list[Surface] = []
        rows = np.flatnonzero(self.by_row(self.column.sound))
        keys = [leaf[rows] for leaf in _leaves(self.column) if isinstance(leaf, np.ndarray)]
        first, section = _alike(keys, len(rows))
        sections = _spread(take(self.column, rows[first]), len(first))
        # Sections are solved together if they have one kind of outline and about as many bars.
        family = 2 * np.ceil(np.log2(np.maximum(sections.bars.number, 12) / 12)) + sections.circular
        for group, key in enumerate(np.unique(family)):
            inside = family == key
            self._surfaces.append(self._surface(take(sections, inside)))
            own = inside[section]
            self._group[rows[own]], self._place[rows[own]] = group, (np.cumsum(inside) - 1)[section[own]]

    def _surface(self, column: Column) -> Surface:
        bars = column.bar(np.arange(column.bars.number.max())[:, None])
        outline = outlines.Circle(column.h / 2) if column.circular[0] else outlines.rectangle(column.b, column.h)
        return Surface(Section(outline, bars, column.materials(Calc(self.edition))))

    def by_row(self, value: Num) -> Array:
        return np.broadcast_to(value_of(value), self.size)

    def as_given(self, values: Array) -> Num:
        """A value for each row, as a float if the column and its demands were lone values."""
        return values if self._shape else values.item()

    def meet(self, rows: Array, P: Num, Mx: Num, My: Num, start: Num = 0.0) -> Point:
        """`Surface.meet`, with a ray for each of `rows`. NaN where the bars could not be laid out."""
        rays = [np.broadcast_to(values, rows.shape) for values in (P, Mx, My, start)]
        found = np.full((len(Point._fields), len(rows)), np.nan)
        for group, surface in enumerate(self._surfaces):
            own = np.flatnonzero(self._group[rows] == group)
            found[:, own] = surface.meet(self._place[rows[own]], *(values[own] for values in rays))
        return Point(*found)

    def phi(self, rows: Array, point: Point) -> Array:
        return reduction(Calc(self.edition), take(self.column, rows), point)


def net_strain(point: Point) -> Num:
    return EPS_CU * (point.dt - point.c) / point.c


def reduction(calc: Calc, column: Column, point: Point) -> Num:
    """φ at a point of the nominal surface."""
    eps_t = calc.step("eps_t", net_strain(point), "Net tensile strain", clause="10.2.2; 14: 22.2.1.2")
    light = columns.light_load(column.fc, column.Ag * column.share)
    return columns.reduction(calc, eps_t, column.fy, column.spiral, point.P, point.P_balanced, light)


def _alike(keys: list[Array], size: int) -> tuple[Array, Array]:
    """One row for each distinct set of keys, and each row's place among those."""
    order = np.lexsort(keys) if keys else np.arange(size)
    new = np.arange(size) == 0
    for key in keys:
        ordered = key[order]
        new[1:] |= ordered[1:] != ordered[:-1]
    place = np.empty(size, int)
    place[order] = np.cumsum(new) - 1
    return order[new], place
