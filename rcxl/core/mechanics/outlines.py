"""Outlines of concrete, and the part of one that lies beyond a straight line.

The line is nx·x + ny·y = level, with (nx, ny) a unit vector. Sections run along the last axis.
"""

from typing import NamedTuple

import numpy as np

from rcxl.core.arrays import Array
from rcxl.core.ops import Num, acos, clamp, divide, maximum, sqrt, where


class Part(NamedTuple):
    area: Num
    x_moment: Num
    """The area times the x of its centroid."""
    y_moment: Num


def share_beyond(start: Num, end: Num) -> Num:
    """The share of an edge that lies beyond the line, from how far beyond it its two ends are."""
    return divide(maximum(start, 0.0) + maximum(end, 0.0), abs(start) + abs(end))


def wedge(start: tuple[Num, Num], end: tuple[Num, Num], apex: tuple[Num, Num], share: Num, falls: Num) -> Part:
    """The triangle from a point on the line to the share of an edge beyond it.

    Those of all the edges add up to the polygon's part. An edge `falls` if its start is further beyond.
    """
    (x1, y1), (x2, y2), (x0, y0) = start, end, apex
    area = share * ((x1 - x0) * (y2 - y0) - (x2 - x0) * (y1 - y0)) / 2
    middle = where(falls, share / 2, 1 - share / 2)
    x, y = x1 + middle * (x2 - x1), y1 + middle * (y2 - y1)
    return Part(area, area * (x0 + 2 * x) / 3, area * (y0 + 2 * y) / 3)


class Polygon(NamedTuple):
    """Corners anticlockwise, a row for each, with the first repeated at the end. It need not be convex."""

    x: Array
    y: Array

    def _heights(self, nx: Array, ny: Array) -> Array:
        return nx[..., None, :] * self.x + ny[..., None, :] * self.y

    def extent(self, nx: Array, ny: Array) -> tuple[Array, Array]:
        """The least and greatest level that touch the outline."""
        heights = self._heights(nx, ny)
        return heights.min(axis=-2), heights.max(axis=-2)

    def beyond(self, nx: Array, ny: Array, level: Array) -> Part:
        level = level[..., None, :]
        heights = self._heights(nx, ny) - level
        start, end = heights[..., :-1, :], heights[..., 1:, :]
        apex = (nx[..., None, :] * level, ny[..., None, :] * level)
        edge = (self.x[:-1], self.y[:-1]), (self.x[1:], self.y[1:])
        wedges = wedge(*edge, apex, share_beyond(start, end), start > end)
        return Part(*(values.sum(axis=-2) for values in wedges))

    def raised(self, rise: Array) -> "Polygon":
        return Polygon(self.x, self.y + rise)


class Flanged(NamedTuple):
    """A web, and a flange whose area counts `weight` times."""

    web: Polygon
    flange: Polygon
    weight: Array

    def extent(self, nx: Array, ny: Array) -> tuple[Array, Array]:
        (low, high), (other_low, other_high) = self.web.extent(nx, ny), self.flange.extent(nx, ny)
        return np.minimum(low, other_low), np.maximum(high, other_high)

    def beyond(self, nx: Array, ny: Array, level: Array) -> Part:
        parts = zip(self.web.beyond(nx, ny, level), self.flange.beyond(nx, ny, level), strict=True)
        return Part(*(web + self.weight * flange for web, flange in parts))


def rectangle_corners(b: Num, h: Num) -> list[tuple[Num, Num]]:
    """Of a rectangle about the origin, with b along x; as `Polygon` orders them."""
    return [(x * b / 2, y * h / 2) for x, y in ((1, 1), (-1, 1), (-1, -1), (1, -1), (1, 1))]


def rectangle(b: Array, h: Array) -> Polygon:
    return Polygon(*(np.array(values) for values in zip(*rectangle_corners(b, h), strict=True)))


class Circle(NamedTuple):
    """About the origin."""

    radius: Num

    def extent(self, nx: Num, ny: Num) -> tuple[Num, Num]:
        return -self.radius, self.radius

    def beyond(self, nx: Num, ny: Num, level: Num) -> Part:
        cosine = clamp(level / self.radius, -1.0, 1.0)
        sine = sqrt((1 - cosine) * (1 + cosine))
        moment = 2 / 3 * (self.radius * sine) ** 3
        return Part(self.radius**2 * (acos(cosine) - sine * cosine), moment * nx, moment * ny)
