"""Forces on a section of any outline and bars, for a neutral axis at any angle and depth.

Compression is positive. Mx compresses the side of +y, and My that of +x. The unit vector (nx, ny) points
from the neutral axis to the most compressed fibre. Sections run along the last axis of every array.
"""

from typing import Any, NamedTuple

import numpy as np

from rcxl.core.arrays import Array
from rcxl.core.mechanics.bending import Materials
from rcxl.core.mechanics.outlines import Circle, Flanged, Polygon
from rcxl.core.ops import Num, clamp


class Bars(NamedTuple):
    """A row for each bar. Sections with fewer bars than the others repeat one, with no area."""

    x: Num
    y: Num
    area: Num
    db: Num


class Section(NamedTuple):
    outline: Polygon | Flanged | Circle
    bars: Bars
    materials: Materials


class Forces(NamedTuple):
    P: Array
    Mx: Array
    My: Array
    dt: Array
    """Depth of the bar furthest from the most compressed fibre."""


def pick(values: Any, sections: Array) -> Any:
    """Some of the sections in an array, or in each array of a NamedTuple."""
    if isinstance(values, tuple):
        return type(values)(*(pick(field, sections) for field in values))
    return values.take(sections, axis=-1) if isinstance(values, np.ndarray) else values


def bar_force(materials: Materials, area: Num, db: Num, depth: Num, c: Num) -> Num:
    """A bar's force, less that of the concrete it displaces as the block's edge passes over its diameter."""
    inside = clamp((materials.beta1 * c - depth) / db + 0.5, 0.0, 1.0)
    return area * (materials.steel_stress(depth, c) - materials.block_stress * inside)


def forces(section: Section, nx: Array, ny: Array, c: Array) -> Forces:
    """The resultants about the origin, with the extreme fibre crushing and the neutral axis at depth c."""
    outline, bars, materials = section
    bottom, top = outline.extent(nx, ny)
    block = outline.beyond(nx, ny, np.maximum(top - materials.beta1 * c, bottom))
    depth = top[..., None, :] - nx[..., None, :] * bars.x - ny[..., None, :] * bars.y
    steel = bar_force(materials, bars.area, bars.db, depth, c[..., None, :])
    return Forces(
        materials.block_stress * block.area + steel.sum(axis=-2),
        materials.block_stress * block.y_moment + (steel * bars.y).sum(axis=-2),
        materials.block_stress * block.x_moment + (steel * bars.x).sum(axis=-2),
        depth.max(axis=-2),
    )
