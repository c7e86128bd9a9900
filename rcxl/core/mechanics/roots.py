"""Many roots at once."""

from collections.abc import Callable

import numpy as np

from rcxl.core.arrays import Array

_MOST_STEPS = 200
_FIRST_CELLS, _CELLS, _AROUND, _ZOOMS = 48, 20, 2, 22


def bracketed(f: Callable[[Array, Array], Array], low: Array, high: Array, tolerance: float) -> Array:
    """For each row, an x between `low` and `high` at which |f(x, rows)| ≤ `tolerance`; NaN if none is found.

    Chandrupatla's method: inverse quadratic interpolation where that is safe, bisection elsewhere.
    """
    rows: Array = np.arange(len(low))
    a, b, fa, fb = low, high, f(low, rows), f(high, rows)
    found = np.where(abs(fa) <= tolerance, a, np.where(abs(fb) <= tolerance, b, np.nan))
    going = np.isnan(found) & (fa * fb < 0)
    share: Array = np.clip(fa / np.where(going, fa - fb, 1.0), 0.1, 0.9)
    for _ in range(_MOST_STEPS):
        rows, a, b, fa, fb, share = (values[going] for values in (rows, a, b, fa, fb, share))
        if not len(rows):
            break
        x = a + share * (b - a)
        fx = f(x, rows)
        done = abs(fx) <= tolerance
        found[rows[done]] = x[done]
        going = ~done & np.isfinite(fx) & (a != b)
        same = (fx > 0) == (fa > 0)
        c, fc = np.where(same, a, b), np.where(same, fa, fb)
        a, fa, b, fb = x, fx, np.where(same, b, a), np.where(same, fb, fa)
        share = _next_share(a, b, c, fa, fb, fc)
    return found


def _next_share(a: Array, b: Array, c: Array, fa: Array, fb: Array, fc: Array) -> Array:
    """How far from a towards b to look next. The root lies between them, and c was just dropped."""
    with np.errstate(all="ignore"):
        along, rise = (a - b) / (c - b), (fa - fb) / (fc - fb)
        smooth = (rise**2 < along) & ((1 - rise) ** 2 < 1 - along)
        share = fa / (fb - fa) * fc / (fb - fc) + (c - a) / (b - a) * fa / (fc - fa) * fb / (fc - fb)
    return np.where(smooth, np.clip(share, 1e-9, 1 - 1e-9), 0.5)


def enclosed(f: Callable[[Array, Array], tuple[Array, Array]], low: Array, high: Array) -> Array:
    """For each row, about the (x, y) between two corners at which both values of f(x, y) vanish, however f folds.

    A grid is laid over the box, and then over the neighborhood of a cell whose values surround zero; failing
    one, of the node that comes nearest. Rows run along the last axis. The caller judges the result.
    """
    for cells in (_FIRST_CELLS, *[_CELLS] * _ZOOMS):
        size, nodes = (high - low) / cells, np.arange(cells + 1.0)
        x, y = np.broadcast_arrays(low[0] + nodes[:, None, None] * size[0], low[1] + nodes[:, None] * size[1])
        u, v = f(x, y)
        w = u + 1j * v
        ring = (w[:-1, :-1], w[1:, :-1], w[1:, 1:], w[:-1, 1:])
        turning = np.sum([np.angle(ring[n] * ring[n - 1].conj()) for n in range(4)], axis=0)
        nearness = np.min(np.abs(ring), axis=0)
        score = np.where(abs(turning) > np.pi, -1 / (1 + nearness), nearness).reshape(cells**2, -1)
        cell = np.array(np.divmod(np.nan_to_num(score, nan=np.inf).argmin(axis=0), cells))
        low, high = low + (cell - _AROUND) * size, low + (cell + 1 + _AROUND) * size
    return (low + high) / 2
