"""The strength surfaces of a member type's rows. Rows with the same section share one."""

from abc import ABC, abstractmethod
from typing import Any

import numpy as np

from rcxl.core.arrays import Array, take
from rcxl.core.editions import Edition
from rcxl.core.expr import value_of
from rcxl.core.mechanics.biaxial import Section
from rcxl.core.mechanics.surface import Point, Surface
from rcxl.core.ops import Num


def plain(values: Any) -> Any:
    """A value, or each in a NamedTuple, as it is now: without symbols."""
    return type(values)(*map(plain, values)) if isinstance(values, tuple) else value_of(values)


def leaves(values: Any) -> list[Any]:
    """Every value in a NamedTuple, and in those within it."""
    return [leaf for field in values for leaf in leaves(field)] if isinstance(values, tuple) else [values]


def spread(values: Any, size: int) -> Any:
    """With every lone value as an array."""
    if isinstance(values, tuple):
        return type(values)(*(spread(field, size) for field in values))
    return values if isinstance(values, np.ndarray) else np.full(size, values)


class SharedSurfaces(ABC):
    """For a member's section and its demands, which may be floats, symbols or arrays. A lone value is one row.

    The section is a NamedTuple, whose `sound` says where its bars could be laid out.
    """

    def __init__(self, edition: Edition, section: Any, *demands: Num) -> None:
        self.edition, self.section = edition, plain(section)
        self._shape = np.broadcast_shapes(*map(np.shape, [*leaves(self.section), *map(value_of, demands)]))
        self.size = self._shape[0] if self._shape else 1
        self._group, self._place = np.full(self.size, -1), np.zeros(self.size, int)
        self._surfaces: list[Surface] = []
        rows = np.flatnonzero(self.by_row(self.section.sound))
        first, which = alike(self.section, rows)
        sections = spread(take(self.section, rows[first]), len(first))
        family = self.family(sections)
        for group, key in enumerate(np.unique(family)):
            inside = family == key
            self._surfaces.append(Surface(self.built(take(sections, inside))))
            own = inside[which]
            self._group[rows[own]], self._place[rows[own]] = group, (np.cumsum(inside) - 1)[which[own]]

    @abstractmethod
    def family(self, sections: Any) -> Array:
        """A key that is equal for sections that are solved together: one kind of outline, and about as many bars."""

    @abstractmethod
    def built(self, sections: Any) -> Section:
        """The outlines, bars and materials of one family."""

    def by_row(self, value: Num) -> Array:
        return np.broadcast_to(value_of(value), self.size)

    def as_given(self, values: Array) -> Num:
        """A value for each row, as a float if the section and its demands were lone values."""
        return values if self._shape else values.item()

    def meet(self, rows: Array, P: Num, Mx: Num, My: Num, start: Num = 0.0) -> Point:
        """`Surface.meet`, with a ray for each of `rows`. NaN where the bars could not be laid out."""
        rays = [np.broadcast_to(values, rows.shape) for values in (P, Mx, My, start)]
        found = np.full((len(Point._fields), len(rows)), np.nan)
        for group, surface in enumerate(self._surfaces):
            own = np.flatnonzero(self._group[rows] == group)
            found[:, own] = surface.meet(self._place[rows[own]], *(values[own] for values in rays))
        return Point(*found)

    def meridians(self, turns: Array, depths: Array) -> Array:
        """`Surface.meridians`, with a section for each row."""
        found = np.full((3, len(turns), len(depths), self.size), np.nan)
        for group, surface in enumerate(self._surfaces):
            own = self._group == group
            found[..., own] = surface.meridians(turns, depths)[..., self._place[own]]
        return found


def by_bar_count(number: Array) -> Array:
    """An even key that is equal for sections with about as many bars."""
    return 2 * np.ceil(np.log2(np.maximum(number, 12) / 12))


def alike(section: Any, rows: Array) -> tuple[Array, Array]:
    """Among some rows, the place of one for each distinct section; and each row's place among those."""
    every = (leaf[rows] for leaf in leaves(section) if isinstance(leaf, np.ndarray))
    keys, size = [key for key in every if (key != key[:1]).any()], len(rows)
    order = np.lexsort(keys) if keys else np.arange(size)
    new = np.arange(size) == 0
    for key in keys:
        ordered = key[order]
        new[1:] |= ordered[1:] != ordered[:-1]
    place = np.empty(size, int)
    place[order] = np.cumsum(new) - 1
    return order[new], place
