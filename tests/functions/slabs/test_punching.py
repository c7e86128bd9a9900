import math
from itertools import pairwise

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from rcxl import InputError
from rcxl.functions import RC_PHI_VC_2WAY, RC_PHI_VN_2WAY, RC_PUNCHING_DCR, RC_PUNCHING_STRESS, RC_STEP

ROOT = math.sqrt(4000)
sides, depths, moments = st.floats(10, 40), st.floats(5, 14), st.floats(-150, 150)


@pytest.mark.parametrize(
    ("args", "kips"),
    [
        ((12, 48, 6, 4000), 0.75 * 3 * ROOT * 144 * 6),  # 2 + 4/β
        ((60, 60, 6, 4000), 0.75 * (2 + 40 * 6 / 264) * ROOT * 264 * 6),  # 2 + αs·d/bo
        ((20, 20, 8, 4000, None, "edge"), 0.75 * 4 * ROOT * 76 * 8),
        ((40, 40, 6, 4000, None, "corner"), 0.75 * (2 + 20 * 6 / 86) * ROOT * 86 * 6),
        ((24, 24, 22, 4000), 0.75 * 4 * math.sqrt(2 / 3.2) * ROOT * 184 * 22),  # λs
        ((24, 24, 22, 4000, "318-14"), 0.75 * 4 * ROOT * 184 * 22),
        ((20, 20, 8, 14_400, None, None, 0.75), 0.75 * 4 * 0.75 * 100 * 112 * 8),  # √f'c is capped
        ((400, 400, 200, 25, "318M-19"), 0.75 * 0.33 * 5 * 2400 * 200),
        ((300, 1200, 200, 25, "318M-19"), 0.75 * 0.255 * 5 * 3800 * 200),
        ((300, 1200, 200, 25, "318M-25"), 0.75 * 0.2525 * 5 * 3800 * 200),
    ],
)
def test_each_limit_of_the_concrete(args, kips):
    assert RC_PHI_VC_2WAY(*args) == pytest.approx(kips / 1000)


def test_a_round_column_is_the_square_of_its_area():
    side = math.sqrt(math.pi * 100)
    assert RC_PHI_VC_2WAY(20, 20, 8, 4000, shape="round") == pytest.approx(RC_PHI_VC_2WAY(side, side, 8, 4000))


@given(sides, sides, depths, moments, moments, st.sampled_from(["interior", "corner"]), st.booleans())
def test_swapping_the_directions_changes_nothing(c1, c2, d, M1, M2, position, principal):
    more = {"Av": 3, "s": d / 2, "reach": 20, "studs": True, "position": position, "principal": principal}
    one = RC_PUNCHING_DCR(60, c1, c2, d, 4000, Mu1=M1, Mu2=M2, **more)
    assert RC_PUNCHING_DCR(60, c2, c1, d, 4000, Mu1=M2, Mu2=M1, **more) == pytest.approx(one)


def greatest_stress(points, d, V, M1, M2):
    """The linear stress on a thin polygon that balances V at the origin and both moments, by fine slices."""
    points, t = np.array(points, float), (np.arange(2000) + 0.5)[:, None] / 2000
    xy = np.vstack([p + t * (q - p) for p, q in pairwise(points)])
    dA = np.repeat(np.hypot(*np.diff(points, axis=0).T), 2000) * d / 2000
    centre = dA @ xy / dA.sum()
    J = (xy - centre).T @ ((xy - centre) * dA[:, None])
    slopes = np.linalg.solve(J, np.array([M1, M2]) * (np.array(V[1:]) - V[0] * centre))
    return np.abs(V[0] / dA.sum() + (points - centre) @ slopes).max()


@pytest.mark.parametrize(
    ("position", "b1", "b2", "outline"),
    [
        (
            "interior",
            26,
            18,
            [(10, -36), (40, -6), (40, 6), (10, 36), (-10, 36), (-40, 6), (-40, -6), (-10, -36), (10, -36)],
        ),
        ("edge", 23, 18, [(-10, -36), (10, -36), (40, -6), (40, 6), (10, 36), (-10, 36)]),
        ("corner", 23, 15, [(40, -6), (40, 6), (10, 36), (-10, 36)]),
    ],
)
def test_the_outer_section_balances_its_load(position, b1, b2, outline):
    shares = [1 - 1 / (1 + 2 / 3 * math.sqrt(ratio)) for ratio in (b1 / b2, b2 / b1)]
    more = {"Av": 1.2, "s": 3, "reach": 27, "studs": True, "at_column": True, "principal": True}
    found = RC_STEP("vu_out", "RC_PUNCHING_DCR", 50, 20, 12, 6, 4000, None, position, 90, 30, **more)
    assert found == pytest.approx(greatest_stress(outline, 6, (50e3, 90 * 12e3, 30 * 12e3), *shares), rel=1e-5)


def test_a_corner_about_its_principal_axes():
    """Thin, so that the commentary's b·d³/12 terms are lost."""
    b1, b2 = 200.5, 120.5
    shares = [1 - 1 / (1 + 2 / 3 * math.sqrt(ratio)) for ratio in (b1 / b2, b2 / b1)]
    expected = greatest_stress([(100.5, -60), (100.5, 60.5), (-100, 60.5)], 1, (50e3, 6e6, 3.6e6), *shares)
    found = RC_PUNCHING_STRESS(50, 200, 120, 1, None, "corner", 500, 300, at_column=True, principal=True)
    assert found == pytest.approx(expected, rel=1e-3)


def test_a_reversed_moment_loads_the_tips_at_the_edge():
    # b1 = 18.375, c = 5.77 and Jc = 15,714, as in McCormac and Brown's Example 16.5.
    expected = 50_400 / 394.875 + 0.38 * 40 * 12_000 * (18.375 - 5.77) / 15_714
    assert RC_PUNCHING_STRESS(50.4, 15, 15, 6.75, None, "edge", -40) == pytest.approx(expected, rel=2e-3)


@pytest.mark.parametrize(
    ("steel", "vn"),
    [
        ({"Av": 0.88, "s": 4}, 2 * ROOT + 0.88 * 60_000 / (80 * 4)),
        ({"Av": 0.88, "s": 4, "fyt": 80_000}, 2 * ROOT + 0.88 * 60_000 / (80 * 4)),
        ({"Av": 4, "s": 4}, 6 * ROOT),
        ({"Av": 0.88, "s": 4, "studs": True}, 3 * ROOT + 0.88 * 60_000 / (80 * 4)),
        ({"Av": 4, "s": 4, "studs": True}, 8 * ROOT),
        ({"Av": 4, "s": 6, "studs": True}, 6 * ROOT),
    ],
)
def test_stirrups_and_studs(steel, vn):
    assert RC_PHI_VN_2WAY(12, 12, 8, 4000, **steel) == pytest.approx(0.75 * vn * 80 * 8 / 1000)


def test_short_rows_fail_at_the_outer_section():
    bo = 48 + 4 * math.sqrt(2) * 12
    found = RC_PUNCHING_DCR(150, 12, 12, 8, 4000, Av=2, s=4, reach=8)
    assert found == pytest.approx(150_000 / (0.75 * 2 * ROOT * bo * 8))


@pytest.mark.parametrize(
    ("d", "more", "reason"),
    [
        (5.5, {"Av": 1, "s": 2.5}, "stirrups in a slab need"),
        (7, {"Av": "8 legs #4@3"}, "under the 8 in"),
        (8, {"Av": 1, "s": 5}, "more than the 4 in"),
        (8, {"Av": 2, "s": 6.5, "studs": True}, "more than the 6 in"),
        (8, {"Av": 0.4, "s": 4, "studs": True}, "that studs need"),
        (8, {"Av": 1, "s": 4, "studs": True, "code": "318-05"}, "no rule for studs"),
        (8, {"Av": "#3@4"}, "Count every leg"),
        (8, {"Av": 1}, "s is missing"),
        (8, {"Av": 1, "s": 4, "reach": None}, "reach is missing"),
        (8, {}, "Av is missing"),
        (8, {"Av": 1, "s": 4, "position": "edge", "overhang": 40}, "closed section is shorter"),
    ],
)
def test_what_the_code_forbids_is_refused(d, more, reason):
    with pytest.raises(InputError, match=reason):
        RC_PUNCHING_DCR(100, 12, 12, d, 4000, **{"reach": 20} | more)
