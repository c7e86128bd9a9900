import numpy as np
import pytest

from rcxl.core.mechanics import surface
from rcxl.core.mechanics.bending import Materials
from rcxl.core.mechanics.biaxial import Bars, Section, forces
from rcxl.core.mechanics.outlines import Circle, Polygon
from rcxl.core.mechanics.roots import bracketed
from rcxl.core.mechanics.surface import Surface

# An L of two 24 × 10 legs, off the origin and with unequal bars: nothing about it is symmetric.
CORNERS = np.array([(0, 0), (24, 0), (24, 10), (10, 10), (10, 24), (0, 24), (0, 0)], float) - 8
BARS = np.array([(2, 2, 1.56), (22, 2, 1.0), (22, 8, 0.44), (8, 8, 0.6), (8, 22, 1.0), (2, 22, 0.31)]) - (8, 8, 0)
ELL = Section(
    Polygon(CORNERS[:, :1], CORNERS[:, 1:]),
    Bars(BARS[:, :1], BARS[:, 1:2], BARS[:, 2:], np.ones((6, 1))),
    Materials(3400.0, 0.85, 0.003, 60_000.0, 29e6),
)
GRID = np.meshgrid(*[np.arange(-7.99, 16, 0.02)] * 2)


@pytest.mark.parametrize(("angle", "level"), [(0.0, 5), (0.8, 6), (0.8, 12.5), (2.5, -3), (4.0, 1), (1.0, -40)])
def test_the_part_beyond_a_line_agrees_with_counting_fibres(angle, level):
    x, y = GRID
    nx, ny = np.sin([angle]), np.cos([angle])
    for outline, inside in ((ELL.outline, (x < 2) | (y < 2)), (Circle(np.array([7.0])), x**2 + y**2 < 49)):
        counted = inside & (nx * x + ny * y > level)
        expected = [(weight * counted).sum() * 0.02**2 for weight in (1, x, y)]
        found = np.ravel(outline.beyond(nx, ny, np.array([level], float)))
        assert found == pytest.approx(expected, rel=3e-3, abs=0.05)


@pytest.mark.parametrize("newton_steps", [surface._NEWTON_STEPS, 0], ids=["Newton", "bracketed alone"])
def test_a_ray_through_any_point_of_an_unsymmetric_section_finds_that_point(monkeypatch, newton_steps):
    monkeypatch.setattr(surface, "_NEWTON_STEPS", newton_steps)
    rng = np.random.default_rng(1)
    theta, c = rng.uniform(0, 2 * np.pi, 300), 10 ** rng.uniform(-1, 1.6, 300)
    P, Mx, My, _ = forces(ELL, np.sin(theta), np.cos(theta), c)
    found = Surface(ELL).meet(np.zeros(300, int), 3 * P, 3 * Mx, 3 * My, np.zeros(300))
    assert np.hypot(found.P - P, np.hypot(found.Mx - Mx, found.My - My) / 24).max() < 1e-5 * P.max()


def test_a_root_that_is_not_bracketed_or_not_there_is_nan():
    def f(x, rows):
        return np.choose(rows, [x**3 - 2, x + 1, np.where(x > 1, 1.0, -1.0)])

    found = bracketed(f, np.zeros(3), np.full(3, 3.0), 1e-12)
    assert found[0] == pytest.approx(2 ** (1 / 3))
    assert np.isnan(found[1:]).all()
