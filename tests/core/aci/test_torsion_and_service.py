from math import sqrt

import pytest

from rcxl import InputError
from rcxl.functions import RC_CRACK_SPACING, RC_DEFLECTION, RC_IE, RC_PHI_TTH, RC_SKIN_BARS, RC_STEP, RC_TORSION

SECTION = (12, 20, 17.56, 3, 4350)  # with wc = 150: Ig 8000, Icr 3759, Mcr 32.98, Ec 3998.5 ksi, as published
SPANDREL = (14, 24, 21.5, 3000, 60000, "318-14")


@pytest.mark.parametrize(
    ("code", "Ma", "Ie"),
    [
        ("318-14", 30, 8000),
        ("318-19", 21, 8000),
        ("318-19", 30, 3759 / (1 - (2 / 3 * 32.98 / 30) ** 2 * (1 - 3759 / 8000))),
        ("318-19", 0, 8000),
    ],
)
def test_bischoff_cracks_at_two_thirds_of_Mcr(code, Ma, Ie):
    assert RC_IE(Ma, *SECTION, code, wc=150) == pytest.approx(Ie, rel=1e-3)


def test_a_flange_in_tension_is_no_part_of_the_cracked_section():
    assert RC_STEP("Icr", "RC_IE", -100, *SECTION, bf=48, hf=4, wc=150) == pytest.approx(3759, rel=1e-3)


def test_uncracked_deflections_are_the_elastic_ones():
    wl4_EI = 0.1 / 12 * 120**4 / (3998.5 * 8000)
    for support, factor in [("simple", 5 / 384), ("cantilever", 1 / 8)]:
        assert RC_DEFLECTION(10, 0.1, 0, *SECTION, support=support, wc=150) == pytest.approx(factor * wl4_EI, rel=1e-3)


@pytest.mark.parametrize(("months", "xi"), [(3, 1.0), (6, 1.2), (12, 1.4), (60, 2.0), (600, 2.0)])
def test_time_factor(months, xi):
    assert RC_STEP("xi", "RC_DEFLECTION", 25, 0.82, 1, *SECTION, months=months) == pytest.approx(xi)


def test_the_ratio_is_to_the_limits():
    # The published deflections: 0.416 in dead, 0.634 in live.
    args = (25, 0.82, 1, *SECTION, "318-14", "simple", "ratio")
    assert RC_DEFLECTION(*args, wc=150) == pytest.approx((2 * 0.416 + 0.634) / (300 / 240), rel=0.005)
    assert RC_DEFLECTION(*args, wc=150, partitions=True) == pytest.approx(1.466 / (300 / 480), rel=0.005)


def test_crack_spacing_and_skin_bars():
    assert RC_CRACK_SPACING([0.75, 2], 60000) == pytest.approx([12, 10])
    assert RC_CRACK_SPACING(50, 420, "318M-19") == pytest.approx(255)
    assert list(RC_SKIN_BARS([36, 60], [33, 56], 2, 60000)) == [0, 3]
    with pytest.raises(InputError, match="too much"):
        RC_CRACK_SPACING(7, 60000)


def test_one_overhang_and_axial_force_raise_the_threshold():
    plain = 0.75 * sqrt(3000) * 336**2 / 76 / 12000
    assert RC_PHI_TTH(14, 24, 3000, bf=80, hf=6) == pytest.approx(0.75 * sqrt(3000) * 444**2 / 112 / 12000)
    assert RC_PHI_TTH(14, 24, 3000, Nu=100) == pytest.approx(plain * sqrt(1 + 1e5 / (4 * 336 * sqrt(3000))))


def test_stirrup_spacing_for_shear_and_torsion():
    # Published: Av/s 0.0334 and At/s 0.0204; ph/8 is 7.75 in.
    assert RC_TORSION(28, 57.1, *SPANDREL) == pytest.approx(0.4 / (0.0334 + 0.0408), rel=0.01)
    assert RC_TORSION(8, 10, *SPANDREL) == pytest.approx(7.75)
    assert RC_TORSION(4, 10, *SPANDREL, "Al") == 0


def test_a_compatibility_torque_is_cut_to_the_cracking_torque():
    At_s = 4 * sqrt(3000) * 336**2 / 76 / (2 * 0.85 * 10.5 * 20.5 * 60000)
    assert RC_TORSION(90, 20, *SPANDREL, "At_s", compatibility=True) == pytest.approx(At_s)
    with pytest.raises(InputError, match="Increase b or h"):
        RC_TORSION(90, 20, *SPANDREL)
