"""The closed-form neutral axis, against equilibrium written out independently."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rcxl.functions import RC_MN, RC_PHI_MN, RC_STEP


@st.composite
def sections(draw):
    b, d = draw(st.floats(8, 36)), draw(st.floats(12, 48))
    section = {
        "b": b,
        "d": d,
        "As": draw(st.floats(0.001, 0.08)) * b * d,
        "fc": draw(st.floats(2500, 12000)),
        "fy": draw(st.sampled_from([40000, 60000, 75000, 80000, 100000])),
    }
    if draw(st.booleans()):
        section |= {"As_comp": draw(st.floats(0.001, 0.04)) * b * d, "d_comp": draw(st.floats(1.5, 0.4 * d))}
    if draw(st.booleans()):
        section |= {"bf": b * draw(st.floats(1, 6)), "hf": draw(st.floats(2, 8))}
    return section


def forces(c, b, d, As, fc, fy, As_comp=0, d_comp=1, bf=0, hf=0):
    """Each force in lb, compression positive, with its depth."""
    a = c * min(0.85, max(0.65, 1.05 - fc / 20000))

    def steel(depth):
        return max(-fy, min(fy, 87000 * (1 - depth / c)))

    return [
        (0.85 * fc * b * a, a / 2),
        (0.85 * fc * max(bf - b, 0) * min(a, hf), min(a, hf) / 2),
        (As_comp * (steel(d_comp) - 0.85 * fc * (a > d_comp)), d_comp),
        (As * steel(d), d),
    ]


@given(sections())
def test_forces_balance_and_their_moment_is_Mn(section):
    acting = forces(RC_STEP("c", "RC_MN", **section), **section)
    assert sum(force for force, _ in acting) == pytest.approx(0, abs=1e-9 * section["As"] * section["fy"])
    assert RC_MN(**section) == pytest.approx(-sum(force * depth for force, depth in acting) / 12000, rel=1e-9)


@given(sections())
def test_phi_lies_between_its_limits(section):
    assert 0.65 - 1e-12 <= RC_PHI_MN(**section) / RC_MN(**section) <= 0.9 + 1e-12


def test_far_bars_below_the_axis_yield_in_tension():
    # Both layers yield: T = 1.6 × 60 = 96 kip, a = 96/(0.85 × 4 × 90) = 0.3137 in.
    Mn = (60 * 20 + 36 * 4 - 96 * 0.3137 / 2) / 12
    assert RC_MN(12, 20, 1, 4000, 60000, As_comp=0.6, d_comp=4, bf=90, hf=5) == pytest.approx(Mn, rel=1e-4)


def test_the_outer_layer_sets_phi():
    # c = 4.8 × 60/(0.85 × 4 × 0.85 × 12) = 8.304 in: εt is 0.00422 at 20 in, and 0.00513 at 22.5 in.
    Mn = 288 * (20 - 0.85 * 8.304 / 2) / 12
    assert RC_PHI_MN(12, 20, 4.8, 4000, 60000, dt=22.5) == pytest.approx(0.9 * Mn, rel=1e-4)
    assert RC_PHI_MN(12, 20, 4.8, 4000, 60000) == pytest.approx(0.8297 * Mn, rel=1e-3)


def test_fy_counts_only_to_the_editions_cap():
    # Grade 100 is taken as 80 ksi: a = 160/(0.85 × 5 × 12) = 3.137 in.
    assert RC_MN(12, 20, 2, 5000, 100000, "318-14") == pytest.approx(160 * (20 - 1.5686) / 12, rel=1e-4)
    assert RC_MN(12, 20, 2, 5000, 100000, "318-19") == pytest.approx(200 * (20 - 1.9608) / 12, rel=1e-4)


@pytest.mark.parametrize(("code", "beta1"), [("318M-11", 0.85 - 0.05 * 27 / 7), ("318M-14", 0.65)])
def test_metric_beta1_steps_at_55_MPa(code, beta1):
    assert RC_STEP("beta1", "RC_MN", 300, 500, 1500, 55, 420, code) == pytest.approx(beta1)
