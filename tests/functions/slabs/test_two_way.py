import pytest
from hypothesis import given
from hypothesis import strategies as st

from rcxl import InputError
from rcxl.functions import (
    RC_AS_TRANSFER,
    RC_DDM_AS,
    RC_DDM_MO,
    RC_DDM_MSC,
    RC_DDM_MU,
    RC_DDM_TABLE,
    RC_EXPLAIN,
    RC_H_MIN_2WAY,
)

SPAN = {"l1": 20, "l2": 16, "c1": 16, "qD": 110, "qL": 80}


@pytest.mark.parametrize(
    ("args", "h"),
    [
        ((22, 60_000), 264 / 33),
        ((22, 60_000, None, True), 264 / 30),
        ((22, 40_000, None, False, True), 264 / 40),
        ((22, 80_000, None, True), 264 / 27),
        ((22, 75_000, "318-14", True), 264 / 28),
        ((22, 50_000), (264 / 33 + 264 / 36) / 2),
        ((10, 60_000), 5),
        ((10, 60_000, None, False, True), 4),
        ((22, 60_000, None, False, False, 0.1, 1.2), 264 / 33),
        ((22, 60_000, None, False, False, 1.2, 1.2), 264 * 1.1 / 42),
        ((22, 60_000, None, True, False, 1.2, 1.2), 1.1 * 264 * 1.1 / 42),
        ((10, 60_000, None, False, False, 3, 1), 3.5),
        ((6, 420, "318M-19", True), 200),
    ],
)
def test_least_thickness(args, h):
    assert RC_H_MIN_2WAY(*args) == pytest.approx(h)


def test_the_table_of_thickness_is_not_extended():
    with pytest.raises(InputError, match="table of least thickness ends"):
        RC_H_MIN_2WAY(22, 100_000)


@pytest.mark.parametrize(
    ("change", "condition"),
    [
        ({"n_spans": 2}, "three continuous spans"),
        ({"l2": 9}, "twice as long as wide"),
        ({"l1_next": 13}, "within a third"),
        ({"l2_next": 25}, "within a third"),
        ({"offset": 0.15}, "from their line"),
        ({"qL": 230}, "twice the dead"),
        ({"alpha_f1": 0.5, "alpha_f2": 4}, "from 0.2 to 5"),
        ({"panel": "beams"}, "alpha_f1 is missing"),
        ({"panel": "edge beam"}, "beta_t is missing"),
        ({"panel": "flat plate", "alpha_f1": 2}, "no interior beams"),
    ],
)
def test_a_slab_outside_the_conditions_is_refused(change, condition):
    with pytest.raises(InputError, match=condition):
        RC_DDM_MU(location="exterior negative", strip="column", **SPAN | change)


def test_the_later_editions_say_that_they_only_permit_it():
    for code, says in (("318-14", False), ("318-19", True)):
        assert ("no longer prints" in str(RC_EXPLAIN("RC_DDM_MO", code=code, **SPAN))) == says


@pytest.mark.parametrize(
    ("l2", "location", "beta_t", "share"),
    [
        *((l2, "interior negative", 0, share) for l2, share in ((10, 0.90), (20, 0.75), (40, 0.45))),
        *((l2, "positive", 0, share) for l2, share in ((10, 0.90), (20, 0.75), (40, 0.45))),
        *((l2, "exterior negative", 3, share) for l2, share in ((10, 0.90), (20, 0.75), (40, 0.45))),
        (40, "exterior negative", 0, 1.0),
    ],
)
def test_the_column_strip_with_stiff_beams(l2, location, beta_t, share):
    total, beam = (
        RC_DDM_MU(20, l2, 16, 110, 80, location, strip, None, "beams", 2.5, None, beta_t) for strip in ("total", "beam")
    )
    assert beam == pytest.approx(0.85 * share * total)


@given(st.floats(12, 20), st.floats(0.01, 3), st.floats(0, 4), st.sampled_from(["beams", "unrestrained", "restrained"]))
def test_the_strips_carry_the_static_moment(l2, alpha, beta_t, panel):
    _, *rows = RC_DDM_TABLE(20, l2, 16, 110, 80, 9, 8, 4000, 60_000, None, panel, alpha, None, beta_t)
    exterior, positive, interior = (sum(row[2:5]) for row in rows)
    assert positive - (exterior + interior) / 2 == pytest.approx(RC_DDM_MO(20, l2, 16, 110, 80), rel=0.006)


def test_a_wide_support_leaves_65_percent_of_the_span():
    assert RC_DDM_MO(20, 16, 96, 100, 0) == pytest.approx(0.14 * 16 * 13**2 / 8)


def test_moment_at_an_interior_column():
    assert RC_DDM_MSC(20, 16, 12, 110, 80) == pytest.approx(0.07 * 0.064 * 16 * 19**2)
    expected = 0.07 * 16 * (0.196 * 23**2 - 0.132 * 19**2)
    assert RC_DDM_MSC(20, 16, 12, 110, 80, l1_next=24) == pytest.approx(expected)


def test_least_steel_against_punching_from_318_19():
    vuv = 130_000 / (108 * 7)
    assert RC_AS_TRANSFER(5, 130, 20, 20, 8.5, 7, 4000, 60_000) == pytest.approx(
        5 * vuv * 45.5 * 108 / (0.75 * 40 * 60_000)
    )
    for Vu, code in ((130, "318-14"), (70, "318-19")):
        assert RC_AS_TRANSFER(5, Vu, 20, 20, 8.5, 7, 4000, 60_000, code) == pytest.approx(0.0018 * 45.5 * 8.5)


def test_a_slab_that_is_too_thin_gets_no_steel():
    with pytest.raises(InputError, match="Make it thicker"):
        RC_DDM_AS(30, 30, 16, 200, 200, "negative", "column", 7, 6, 3000, 60_000)
