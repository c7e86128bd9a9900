import math

import pytest

from rcxl import InputError
from rcxl.functions import (
    RC_COLUMN_MC,
    RC_DELTA_NS,
    RC_DELTA_S,
    RC_DELTA_S_Q,
    RC_M2_MIN,
    RC_PC,
    RC_SLENDERNESS,
    RC_SLENDERNESS_LIMIT,
    RC_STEP,
)


@pytest.mark.parametrize(("code", "sign"), [("318-05", 1), ("318-11", 1), ("318-14", -1), ("318M-25", -1)])
def test_the_curvature_means_the_same_in_every_edition_though_the_sign_does_not(code, sign):
    assert RC_SLENDERNESS_LIMIT([50, 25, 100], 100, ["single", "double", "double"], code) == pytest.approx([28, 37, 40])
    assert RC_SLENDERNESS_LIMIT(100, 100, "double", code, True) == 22
    assert RC_DELTA_NS(375, 1000, code, 50, 100, "single") == pytest.approx(1.6)
    assert RC_STEP("M1_M2", "RC_SLENDERNESS_LIMIT", 50, 100, "single", code) == 0.5 * sign


def test_cm_has_a_floor_in_318_05_only_and_is_one_without_m1():
    assert RC_DELTA_NS(675, 1000, ["318-05", "318-08"], 100, 100, "double") == pytest.approx([4, 2])
    assert RC_DELTA_NS(375, 1000, M2=100, curvature="double") == pytest.approx(2)


def test_round_columns_and_si():
    assert RC_SLENDERNESS(5, 500, "318M-19", shape="round") == pytest.approx(40)
    EI = 0.4 * 4700 * 5 * math.pi * 500**4 / 64 / 1.6
    found = RC_PC(5, 500, 500, 25, "318M-19", beta_dns=0.6, shape="round")
    assert found == pytest.approx(math.pi**2 * EI / 5000**2 / 1000)
    assert RC_M2_MIN([2000, -50], 500, "318M-19") == pytest.approx([60, 0])


def test_a_short_column_keeps_its_moment_however_small():
    assert RC_COLUMN_MC(900, 5, 8, 20, 20, 5000) == 5


@pytest.mark.parametrize(
    ("call", "reason"),
    [
        (lambda: RC_DELTA_NS(750, 1000), "reaches 0.75Pc"),
        (lambda: RC_COLUMN_MC(600, 50, 30, 14, 14, 4000), "reaches 0.75Pc"),
        (lambda: RC_COLUMN_MC(100, 50, 12, 14, 14, 4000, k=1.5), "sway"),
        (lambda: RC_COLUMN_MC(5, 50, 40, 14, 14, 4000, "318-05"), "above 100"),
        (lambda: RC_DELTA_NS(100, 1000, M1=-20, M2=50), "M1 = -20"),
        (lambda: RC_DELTA_NS(100, 1000, M1=60, M2=50), "smaller end moment"),
        (lambda: RC_DELTA_NS(100, 1000, M1=60), "M2 is missing"),
        (lambda: RC_DELTA_S(9000, 12000), "buckling"),
        (lambda: RC_DELTA_S_Q(0.34), "more than 1.5"),
    ],
)
def test_refusals(call, reason):
    with pytest.raises(InputError, match=reason):
        call()
