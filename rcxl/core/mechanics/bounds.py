"""An upper bound on a demand's ratio to a strength surface, from a few of its meridians and with no iteration.

Whatever lies between points of a convex surface is inside it. So a demand is split into a share of one point that
bends about y, which takes all of My, and a remainder in the plane of P and Mx, which is measured against the
polygon of that plane's points. The sum of the two shares is at least the ratio. The section is symmetric about y.
"""

import numpy as np

from rcxl.core.arrays import Array
from rcxl.core.ops import divide

_SKEW = np.array([0.1, 0.35, 0.9, np.pi / 2])
DEPTHS = np.array([1e-13, 0.015, 0.04, 0.07, 0.11, 0.16, 0.21, 0.27, 0.32, 0.38, 0.45, 0.53, 0.62, 1 - 1e-13])


def turns(sense: float) -> Array:
    """Of the meridians, for demands whose Mx has this sign: two in the plane of Mx, then those that bend about y."""
    return np.array([0, np.pi, *(_SKEW if sense > 0 else np.pi - _SKEW)])


class Bounds:
    def __init__(self, P: Array, Mx: Array, My: Array) -> None:
        """Each is by turn, depth and section."""
        self._plane = P[:2], Mx[:2]
        loop_P, loop_M = (np.concatenate([values[0], values[1, ::-1]]) for values in self._plane)
        rise, reach = np.diff(loop_P, axis=0), np.diff(loop_M, axis=0)
        cross = loop_M[:-1] * loop_P[1:] - loop_P[:-1] * loop_M[1:]
        # Each edge's line, as a·P + b·Mx = 1. Points that coincide have none.
        apart = abs(rise) > 1e-9 * loop_P.max(axis=0)
        self._a, self._b = (np.where(apart, divide(x, cross, np.nan), 0.0) for x in (-reach, rise))
        self._skew = [_where_P_is(0.0, P[n], values[n]) for n in range(2, len(P)) for values in (Mx, My)]

    def ratio(self, sections: Array, P: Array, Mx: Array, My: Array) -> Array:
        """Along the ray from the origin, for My ≥ 0; infinite where nothing is known."""
        by_P, b = self._a[:, sections] * P, self._b[:, sections]
        best = np.full(len(sections), np.inf)
        for skew_x, skew_y in zip(self._skew[::2], self._skew[1::2], strict=True):
            share = divide(My, skew_y[sections], np.nan)
            best = np.fmin(best, share + (by_P + b * (Mx - share * skew_x[sections])).max(axis=0))
        return best

    def moment(self, sections: Array, P: Array, sense: float) -> Array:
        """No more than the strength about x in that sense, at the tension P."""
        forces, moments = (values[int(sense < 0)][:, sections] for values in self._plane)
        return np.where(forces[0] < P, sense * _where_P_is(P, forces, moments), 0.0)


def _where_P_is(wanted: Array | float, P: Array, values: Array) -> Array:
    """On the chord between the first two points of a meridian that lie on either side."""
    after, each = np.maximum((wanted < P).argmax(axis=0), 1), np.arange(P.shape[1])
    share = divide(wanted - P[after - 1, each], P[after, each] - P[after - 1, each])
    return values[after - 1, each] + share * (values[after, each] - values[after - 1, each])
