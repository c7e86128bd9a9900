"""Where a ray in (P, Mx, My) meets a section's surface of nominal strength.

The search runs on the section squeezed to a square, so that an oblong one is no harder. There `turn` is
the angle of the neutral axis, and `depth` = c/(c + the section's depth) runs from 0 (pure tension) to 1
(pure compression). A ray has a `polar` angle from the axis of compression and a `bearing`, the direction
of its moment. Newton's method settles most rays. The rest go to ever finer grids, which find their way
round the folds that a flange makes; and last to two nested bracketed searches, which cannot miss on a convex
outline: the polar angle falls from pole to pole as the depth grows, and the bearing is always within a right
angle of the turn.
"""

from typing import NamedTuple

import numpy as np

from rcxl.core.arrays import Array
from rcxl.core.mechanics.biaxial import Section, forces, pick
from rcxl.core.mechanics.roots import bracketed, enclosed
from rcxl.core.ops import Num

_TOLERANCE = 5e-12  # how far a point may lie off its ray, over the strength in pure compression
_POLE = 1e-13
_STARTS = np.array(
    [_POLE, 0.003, 0.03, 0.07, 0.12, 0.18, 0.24, 0.3, 0.36, 0.42, 0.48, 0.52, 0.56, 0.62, 0.8, 1 - _POLE]
)
_NEWTON_STEPS = 60
_FREE_STEPS = 6  # after which a step that follows no gain is halved, since the search may be going round in a circle
_NUDGE = 1e-7
_STRAYS = 64  # rays at a time that Newton's method leaves
_BLOCK = 2048  # rays at a time: their arrays stay in the processor's cache


class Point(NamedTuple):
    """A point of the surface. All NaN if it was not found."""

    theta: Num
    """Angle of the neutral axis in radians: 0 compresses the side of +y, and π/2 that of +x."""
    c: Num
    P: Num
    Mx: Num
    My: Num
    dt: Num
    P_balanced: Num
    """The axial force at which, with this theta, the furthest bar just yields."""


class _Squeezed(NamedTuple):
    section: Section
    half_x: Array
    half_y: Array

    def plane(self, turn: Array, depth: Array) -> tuple[Array, Array, Array]:
        """nx, ny and c."""
        nx, ny = np.sin(turn) * self.half_y, np.cos(turn) * self.half_x
        length = np.sqrt(nx * nx + ny * ny)
        nx, ny = nx / length, ny / length
        bottom, top = self.section.outline.extent(nx, ny)
        return nx, ny, (top - bottom) * depth / (1 - depth)


class _Rays(NamedTuple):
    """Each with its section. Moments are about (ex, ey), which puts the nearer pole on the axis of P."""

    body: _Squeezed
    scale: Array
    ex: Array
    ey: Array
    start: Array
    polar: Array
    bearing: Array

    def angles(self, P: Array, Mx: Array, My: Array) -> tuple[Array, Array, Array]:
        """A point's polar angle, bearing and distance, seen from the ray's start."""
        mx, my = 2 * (Mx - P * self.ey) / self.body.half_y, 2 * (My - P * self.ex) / self.body.half_x
        squared, rise = mx * mx + my * my, P - self.start
        distance = np.sqrt(squared + rise * rise) / self.scale
        return np.arctan2(np.sqrt(squared), rise), np.arctan2(my, mx), distance

    def miss(self, turn: Array, depth: Array) -> tuple[Array, Array, Array]:
        """By how much a neutral axis misses the polar angle and the bearing; and its point's distance."""
        polar, bearing, distance = self.angles(*forces(self.body.section, *self.body.plane(turn, depth))[:3])
        aside = bearing - self.bearing
        return polar - self.polar, aside - 2 * np.pi * np.rint(aside / (2 * np.pi)), distance


class Surface:
    """The surfaces of some sections. One meridian of each is kept, to start all its rays from."""

    def __init__(self, section: Section) -> None:
        one = np.ones(section.bars.x.shape[-1])
        left, right = section.outline.extent(one, 0 * one)
        bottom, top = section.outline.extent(0 * one, one)
        self._body = _Squeezed(section, (right - left) / 2, (top - bottom) / 2)
        depths = _STARTS[:, None] * one
        self._meridian = forces(section, *self._body.plane(np.full(depths.shape, np.pi / 8), depths))

    def meridians(self, turns: Array, depths: Array) -> Array:
        """P, Mx and My at every turn and depth of every section, in that order of axes."""
        one = np.ones((len(turns), len(depths), len(self._body.half_x)))
        plane = self._body.plane(turns[:, None, None] * one, depths[:, None] * one)
        return np.array(forces(self._body.section, *plane)[:3])

    def meet(self, sections: Array, P: Array, Mx: Array, My: Array, start: Array) -> Point:
        """Where each ray in the direction (P, Mx, My) meets the surface of its section.

        A ray leaves the origin; or, if its P is 0, it may leave the axial force `start`, acting at the
        plastic centroid.
        """
        found = np.empty((len(Point._fields), len(sections)))
        with np.errstate(all="ignore"):
            for first in range(0, len(sections), _BLOCK):
                rows = slice(first, first + _BLOCK)
                found[:, rows] = self._meet(sections[rows], P[rows], Mx[rows], My[rows], start[rows])
        return Point(*found)

    def _meet(self, sections: Array, P: Array, Mx: Array, My: Array, start: Array) -> Point:
        meridian = pick(self._meridian, sections)[:3]
        pole_P, pole_Mx, pole_My = (np.where(P + start > 0, values[-1], values[0]) for values in meridian)
        zero = np.zeros(len(sections))
        body = pick(self._body, sections)
        rays = _Rays(body, meridian[0][-1], pole_My / pole_P, pole_Mx / pole_P, zero, zero, zero)
        polar, bearing, _ = rays.angles(P, Mx, My)
        rays = rays._replace(start=start, polar=polar, bearing=bearing)
        depth = _first_depth(rays.angles(*meridian)[0], polar)
        # With no My the neutral axis of a symmetric section is level, and only its depth is sought.
        level = np.flatnonzero((My == 0) & (np.sin(polar) > _TOLERANCE))
        if len(level):
            found = _depth_at(pick(rays, level), bearing[level])
            depth[level] = np.where(np.isnan(found), depth[level], found)
        turn, depth = _newton(rays, depth)
        for search in (_on_grids, _nested):
            left = np.flatnonzero(np.isnan(depth))
            for first in range(0, len(left), _STRAYS):
                some = left[first : first + _STRAYS]
                turn[some], depth[some] = search(pick(rays, some))
        nx, ny, c = body.plane(turn, depth)
        at, steel = forces(body.section, nx, ny, c), body.section.materials
        balanced = at.dt * steel.eps_cu / (steel.eps_cu + steel.fy / steel.Es)
        return Point(np.arctan2(nx, ny), c, *at, forces(body.section, nx, ny, balanced).P)


def _first_depth(meridian: Array, polar: Array) -> Array:
    """The depth at which a meridian's polar angles reach the ray's."""
    after = np.clip((meridian > polar).sum(axis=0), 1, len(_STARTS) - 1)
    rows = np.arange(len(polar))
    high, low = meridian[after - 1, rows], meridian[after, rows]
    share = np.clip(np.nan_to_num((high - polar) / (high - low)), 0, 1)
    depth = _STARTS[after - 1] + share * (_STARTS[after] - _STARTS[after - 1])
    return np.where(polar < _TOLERANCE, _STARTS[-1], np.where(polar > np.pi - _TOLERANCE, _POLE, depth))


class _Guess(NamedTuple):
    turn: Array
    depth: Array
    low: Array
    """With `high`, the turns that the answer is known to lie between."""
    high: Array
    last: Array
    """The last change in the log of c, if the turn was held; else 0."""


def _newton(rays: _Rays, depth: Array) -> tuple[Array, Array]:
    """The turn and depth of each ray that settles; NaN for the others."""
    found, rows = np.full((2, len(depth)), np.nan), np.arange(len(depth))
    guess = _Guess(rays.bearing, depth, rays.bearing - np.pi / 2, rays.bearing + np.pi / 2, 0 * depth)
    nearest = np.full(len(depth), np.inf)
    for count in range(_NEWTON_STEPS):
        up, aside, distance = rays.miss(guess.turn, guess.depth)
        off = (abs(up) + abs(aside) * np.sin(rays.polar)) * distance
        done, stalled, nearest = off <= _TOLERANCE, off > 0.9 * nearest, np.minimum(off, nearest)
        found[:, rows[done]] = guess.turn[done], guess.depth[done]
        if done.all():
            break
        if done.any():
            going = np.flatnonzero(~done)
            rays, guess, rows = (pick(values, going) for values in (rays, guess, rows))
            up, aside, stalled, nearest = (values[going] for values in (up, aside, stalled, nearest))
        turn, depth, *_ = guess
        guess = _improved(rays, guess, up, aside)
        if count >= _FREE_STEPS:
            guess = guess._replace(
                turn=np.where(stalled, (turn + guess.turn) / 2, guess.turn),
                depth=np.where(stalled, (depth + guess.depth) / 2, guess.depth),
            )
    return found[0], found[1]


def _improved(rays: _Rays, guess: _Guess, up: Array, aside: Array) -> _Guess:
    """Newton's step, in the turn and in the log of c. Where it would leave the bracket, that is halved."""
    turn, depth, low, high, last = guess
    ups, asides, _ = rays.miss(np.array([turn + _NUDGE, turn]), np.array([depth, _deepened(depth, _NUDGE)]))
    (up_t, up_d), (aside_t, aside_d) = (ups - up) / _NUDGE, (asides - aside) / _NUDGE
    up_d = np.minimum(up_d, -1e-12)
    deeper = -up / up_d
    left = aside + aside_d * deeper  # what is left of the miss once the depth is right
    sure = (abs(deeper) < 0.02) & (abs(left - aside) < 0.3 * abs(aside))
    low, high = np.where(sure & (left < 0), turn, low), np.where(sure & (left > 0), turn, high)
    step = -left / (aside_t - aside_d * up_t / up_d)
    inside = (abs(step) < 0.5) & (turn + step > low) & (turn + step < high)
    step = np.where(inside & (abs(deeper) < 0.5), step, np.where(sure, (low + high) / 2 - turn, 0.0))
    reach = np.where(last == 0, 0.25, abs(last) * np.where(last * deeper < 0, 0.5, 1.5))
    deeper = np.clip(deeper, -reach, reach) - np.clip(up_t / up_d * step, -0.3, 0.3)
    return _Guess(turn + step, _deepened(depth, deeper), low, high, np.where(step == 0, deeper, 0.0))


def _deepened(depth: Array, log: Array | float) -> Array:
    """The depth at which c is exp(log) times as great."""
    scaled = depth * np.exp(log)
    return scaled / (scaled + 1 - depth)


def _on_grids(rays: _Rays) -> tuple[Array, Array]:
    """As `_newton`, by the miss as it is seen from above the nearer pole."""
    down = rays.polar > np.pi / 2
    wanted = np.where(down, np.pi - rays.polar, rays.polar)

    def seen(turn: Array, depth: Array) -> tuple[Array, Array]:
        up, aside, _ = rays.miss(turn, np.clip(depth, _POLE, 1 - _POLE))
        radius = wanted + np.where(down, -up, up)
        return radius * np.cos(aside) - wanted, radius * np.sin(aside)

    corners = (np.array([rays.bearing + side * np.pi, 0 * wanted + (side > 0)]) for side in (-1, 1))
    turn, depth = enclosed(seen, *corners)
    depth = np.clip(depth, _POLE, 1 - _POLE)
    found = np.hypot(*seen(turn, depth)) <= 100 * _TOLERANCE
    return np.where(found, turn, np.nan), np.where(found, depth, np.nan)


def _depth_at(rays: _Rays, turn: Array) -> Array:
    """The depth that gives the polar angle."""

    def above(depth: Array, rows: Array) -> Array:
        up, _, distance = (rays if len(rows) == len(turn) else pick(rays, rows)).miss(turn[rows], depth)
        return up * distance

    return bracketed(above, np.full(len(turn), _POLE), np.full(len(turn), 1 - _POLE), _TOLERANCE / 10)


def _nested(rays: _Rays) -> tuple[Array, Array]:
    """The turn that gives the bearing, with the depth that gives the polar angle at each turn tried."""

    def beside(turn: Array, rows: Array) -> Array:
        some = pick(rays, rows)
        _, aside, distance = some.miss(turn, _depth_at(some, turn))
        return aside * np.sin(some.polar) * distance

    turn = bracketed(beside, rays.bearing - np.pi / 2, rays.bearing + np.pi / 2, _TOLERANCE * 10)
    return turn, _depth_at(rays, turn)
