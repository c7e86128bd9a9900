"""Expected values are the clauses worked out in full, for bw = 12 in and d = 20 in unless stated."""

from math import sqrt

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rcxl import InputError
from rcxl.functions import RC_PHI_VC, RC_PHI_VN, RC_STEP

ROOT = sqrt(4000)
AREA = 12 * 20 / 1000


@pytest.mark.parametrize(
    ("code", "more", "vc"),
    [
        ("318-14", {"lam": 0.75}, 2 * 0.75 * ROOT),
        ("318-14", {"Nu": 144, "h": 24}, 2 * ROOT * 1.25),
        ("318-14", {"Nu": -72, "h": 24}, 2 * ROOT * 0.5),
        ("318-14", {"Nu": -200, "h": 24}, 0),
        ("318-14", {"As": 2.4, "Vu": 30, "Mu": 100}, 1.9 * ROOT + 2500 * 0.01 * 0.5),
        ("318-14", {"As": 2.4, "Vu": 30, "Mu": 0}, 1.9 * ROOT + 2500 * 0.01),
        ("318-14", {"As": 2.4, "Vu": 30, "Mu": 100, "Nu": 72, "h": 24}, 1.9 * ROOT + 25 * 600 / (1200 - 684)),
        ("318-14", {"As": 2.4, "Vu": 30, "Mu": 10, "Nu": 72, "h": 24}, 3.5 * ROOT * sqrt(1.5)),
        ("318-14", {"As": 2.4, "Vu": 30, "Mu": 10, "Nu": -72, "h": 24}, ROOT),
        ("318-19", {"Av": "#3@10"}, 2 * ROOT),
        ("318-19", {"Av": "#3@10", "As": 1.2}, 2 * ROOT),
        ("318-19", {"Av": "#3@10", "Nu": 144, "h": 24}, 2 * ROOT + 500 / 6),
        ("318-19", {"Av": "#3@10", "Nu": 2000, "h": 24}, 5 * ROOT),
        ("318-19", {"Av": "#3@24", "As": 1.92}, 8 * sqrt(2 / 3) * 0.2 * ROOT),
        ("318-19", {"As": 0.24}, 8 * sqrt(2 / 3) * 0.1 * ROOT),
        ("318-25", {"As": 0.24}, ROOT),
        ("318-25", {"As": 0.24, "Nu": -17.28, "h": 24}, 8 * sqrt(2 / 3) * 0.1 * ROOT - 10),
    ],
)
def test_concrete(code, more, vc):
    assert RC_PHI_VC(12, 20, 4000, code, **more) == pytest.approx(0.75 * vc * AREA)


def test_the_cap_on_root_fc_is_lifted_by_minimum_stirrups():
    assert RC_PHI_VC(12, 20, 14400, "318-14") == pytest.approx(0.75 * 2 * 100 * AREA)
    assert RC_PHI_VC(12, 20, 14400, "318-14", Av="#4@8") == pytest.approx(0.75 * 2 * 120 * AREA)


def test_fyt_and_Vs_are_capped():
    assert RC_STEP("Vs", "RC_PHI_VN", 12, 20, 4000, Av="#3@10", fyt=80000) == pytest.approx(0.22 * 60 * 2)
    assert RC_STEP("Vs", "RC_PHI_VN", 12, 20, 4000, Av="4 legs #5@3") == pytest.approx(8 * ROOT * AREA)


def test_metric_coefficients_are_the_printed_ones():
    assert RC_PHI_VC(300, 500, 25, "318M-14") == pytest.approx(0.75 * 0.17 * 5 * 150)
    assert RC_PHI_VC(300, 500, 25, "318M-19", 1200) == pytest.approx(0.75 * 0.66 * sqrt(2 / 3) * 0.2 * 5 * 150)


@given(st.floats(0.1, 200), st.floats(0, 500))
def test_the_signs_of_shear_and_moment_change_nothing(Vu, Mu):
    signs = [(1, 1), (-1, 1), (1, -1), (-1, -1)]
    assert len({RC_PHI_VN(12, 20, 4000, "318-11", 3, "#3@8", Vu=i * Vu, Mu=j * Mu) for i, j in signs}) == 1


@pytest.mark.parametrize(
    ("more", "words"),
    [
        ({}, "As is missing"),
        ({"Av": 0.22}, "s is missing"),
        ({"Av": "#3@8", "s": 6}, "Give it once"),
        ({"As": 3, "Nu": 20}, "h is missing"),
        ({"As": 3, "h": 18}, "must exceed d"),
        ({"code": "318-14", "As": 3, "Vu": 20}, "needs Vu, Mu and As"),
    ],
)
def test_what_is_lacking_is_named(more, words):
    with pytest.raises(InputError, match=words):
        RC_PHI_VN(12, 20, 4000, **more)
