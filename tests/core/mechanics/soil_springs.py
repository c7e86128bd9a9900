"""A rigid footing on a fine grid of springs that take no tension: a check that shares no code with rcxl."""

import numpy as np

_CELLS = 200


def _grid(x0, x1, y0, y1):
    t = (np.arange(_CELLS) + 0.5) / _CELLS
    x, y = np.meshgrid(x0 + (x1 - x0) * t, y0 + (y1 - y0) * t)
    return np.stack([np.ones(x.size), x.ravel(), y.ravel()]), (x1 - x0) * (y1 - y0) / _CELLS**2


class Springs:
    """B lies along x and L along y. Any consistent units will do."""

    def __init__(self, B, L, N, Mx, My):
        self.B, self.L = B, L
        points, area = _grid(-B / 2, B / 2, -L / 2, L / 2)
        touching, load = points, [N, My, Mx]
        for _ in range(100):
            self.plane = np.linalg.solve(touching @ touching.T * area, load)
            if np.allclose(points @ self.pressure(points) * area, load, rtol=0, atol=1e-9 * N):
                break
            touching = points[:, self.plane @ points > 0]
        else:
            raise AssertionError("the springs do not balance the load")
        self.greatest, self.least = (self.pressure(np.array([1, s * B / 2, s * L / 2])) for s in (1, -1))

    def pressure(self, points):
        return np.maximum(self.plane @ points, 0)

    def beyond(self, y, weight):
        """Net force and moment on the heavy end, past a section at y."""
        points, area = _grid(-self.B / 2, self.B / 2, y, self.L / 2)
        net = (self.pressure(points) - weight) * area
        return net.sum(), net @ (points[2] - y)

    def hogging(self, y, weight):
        """The greatest net hogging moment between the light end and a section at -y."""
        points, area = _grid(-self.B / 2, self.B / 2, -self.L / 2, -y)
        net = (weight - self.pressure(points)) * area
        return max(net @ np.maximum(cut - points[2], 0) for cut in np.linspace(-self.L / 2, -y, 80))

    def within(self, width, length):
        points, area = _grid(-width / 2, width / 2, -length / 2, length / 2)
        return self.pressure(points).sum() * area
