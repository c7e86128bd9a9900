import numpy as np
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from rcxl import InputError
from rcxl.functions import (
    RC_FOOTING_DCR,
    RC_FOOTING_MU,
    RC_FOOTING_PHI_VC,
    RC_FOOTING_QNET,
    RC_FOOTING_SIZE,
    RC_FOOTING_VU,
    RC_FOOTING_VU_2WAY,
    RC_SOIL_PRESSURE,
    RC_STEP,
)
from tests.core.mechanics.soil_springs import Springs

sides, shares = st.floats(6, 16), st.floats(0, 0.4)


@given(sides, sides, shares, shares)
def test_the_pressure_is_that_of_springs_which_balance_the_load(B, L, ey, ex):
    Pu, q_self = 200, 400
    N = Pu + q_self * B * L / 1000
    Mx, My = N * ey * L, N * ex * B
    soil = Springs(B, L, N, Mx, My)
    assert RC_SOIL_PRESSURE(N, B, L, None, Mx, -My) == pytest.approx(1000 * soil.greatest, rel=2e-3)
    assert RC_SOIL_PRESSURE(N, B, L, None, Mx, My, "min") == pytest.approx(1000 * soil.least, abs=5)
    more = {"Mux": Mx, "Muy": My, "q_self": q_self}
    assert RC_FOOTING_MU(Pu, B, L, 18, **more) == pytest.approx(soil.beyond(0.75, 0.4)[1], rel=2e-3)
    assert RC_FOOTING_VU(Pu, B, L, 18, 15, **more) == pytest.approx(soil.beyond(2.0, 0.4)[0], rel=2e-3)
    inside = soil.within(2.75, 2.75) - 0.4 * 2.75**2
    Vu = RC_STEP("Vu_2way", "RC_FOOTING_VU_2WAY", Pu, B, L, 18, 18, 15, **more)
    assert 0.999 * (Pu - inside) <= Vu <= 1.15 * (Pu - inside)


def test_the_pressure_is_found_to_the_very_edge():
    e = np.concatenate([10.0 ** np.arange(-9, -1), np.linspace(0.02, 0.48, 47), [0.49, 0.499, 0.4998]])
    ex, ey = np.meshgrid(e, e)
    k = RC_SOIL_PRESSURE(100, 10, 10, None, 1000 * ey, 1000 * ex) / 1000
    assert k == pytest.approx(k.T, rel=1e-6)
    assert (np.diff(k) >= -1e-6 * k[:, 1:]).all()
    corner = (ex >= 0.25) & (ey >= 0.25)  # a triangle is in contact
    assert k[corner] == pytest.approx(3 / (8 * (0.5 - ex) * (0.5 - ey))[corner])
    one_way = np.where(e <= 1 / 6, 1 + 6 * e, 2 / (3 * (0.5 - e)))
    assert k[4] == pytest.approx(one_way, rel=1e-3)


@given(sides, sides, st.floats(12, 30), st.floats(12, 30), st.floats(0, 400), st.floats(0, 400))
def test_swapping_B_with_L_changes_nothing(B, L, c1, c2, Mx, My):
    assume(B != L)
    rest = (4000, 60_000, "14#7", 200, 100, 6000)
    for result in ("all", "soil_pressure", "one_way_shear", "two_way_shear", "flexure", "band_steel"):
        one = RC_FOOTING_DCR(B, L, 26, c1, c2, *rest, result=result, short="#6@8", MxD=Mx, MyL=My)
        other = RC_FOOTING_DCR(L, B, 26, c2, c1, *rest, result=result, short="#6@8", MyD=Mx, MxL=My)
        assert other == pytest.approx(one, rel=1e-6)


@pytest.mark.parametrize(
    ("call", "reason"),
    [
        (lambda: RC_SOIL_PRESSURE(100, 8, 10, None, 500), "resultant lies outside"),
        (lambda: RC_SOIL_PRESSURE(100, 8, 10, None, 10, -401), "resultant lies outside"),
        (lambda: RC_SOIL_PRESSURE(-5, 8, 10), "lifts"),
        (lambda: RC_FOOTING_MU(100, 8, 8, 16, None, 450), "resultant lies outside"),
        (lambda: RC_FOOTING_MU(100, 3, 3, 40), "c1 = 40 in is more than L"),
        (lambda: RC_FOOTING_VU_2WAY(100, 3, 9, 18, 18, 20), "acts one way"),
        (lambda: RC_FOOTING_QNET(500, 24, None, 3), "used up"),
        (lambda: RC_FOOTING_QNET(4, 24), "4 ksf"),
        (lambda: RC_FOOTING_PHI_VC(10, 20, 4000), "As is missing"),
        (lambda: RC_FOOTING_DCR(6, 6, 20, 16, 16, 4000, 60_000, "8#6", 20, 0, 4000, MxD=200), "overturns"),
        (lambda: RC_FOOTING_DCR(6, 6, 20, 16, 16, 4000, 60_000, "#6", 20, 0, 4000), "a count such as"),
    ],
)
def test_bad_input_is_refused(call, reason):
    with pytest.raises(InputError, match=reason):
        call()


def test_a_wall_is_sized_as_a_strip():
    assert RC_FOOTING_SIZE(20, 4000, 12, None, 3, 100, B=1) == pytest.approx(20 / 3.55)
