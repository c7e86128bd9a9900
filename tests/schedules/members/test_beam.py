"""Beam checks through `rcxl.check`. Expected values are worked out here from the clauses."""

from math import sqrt

import numpy as np
import pandas as pd
import pytest

import rcxl
from tests.schedules.omissions import lacking

# d = 24 − 1.5 − 0.375 − 0.5 = 21.625 in
BEAM = {"Mark": "B1", "b": 14, "h": 24, "fc": 4000, "fy": 60000, "Bottom bars": "3#8", "Stirrups": "#3@10"}
LOADS = {"Mu+": 150, "Vu": 40}
D = 21.625
PHI_MN = 0.9 * 142.2 * (D - 142.2 / (0.85 * 4 * 14) / 2) / 12
PHI_VN = 0.75 * (2 * sqrt(4000) * 14 * D / 1000 + 0.22 * 60 * D / 10)


def check(changes=(), code=None, loads=LOADS):
    return rcxl.check(pd.DataFrame([BEAM | loads | dict(changes)]), code).iloc[0]


def test_a_plain_beam():
    beam = check()
    assert (beam.status, beam.governs, beam.clause) == ("OK", "shear", "9.5.1.1")
    assert lacking(beam) == ["flexure_neg", "lateral_bracing", "deflection"]
    assert (beam.flexure_pos_capacity, beam.shear_capacity) == pytest.approx((PHI_MN, PHI_VN))
    assert beam.ratio == pytest.approx(40 / PHI_VN)
    assert beam.bar_spacing_demand == pytest.approx(3.75 + 3 + 2)
    assert (beam.crack_control_demand, beam.crack_control_capacity) == pytest.approx((4.625, 10.3125))


@pytest.mark.parametrize(
    ("changes", "governs"),
    [
        ({"Mu+": 220}, "flexure_pos"),
        ({"Mu-": -40}, "flexure_neg"),
        ({"Mu+": None, "Mu": -140, "Top bars": "2#7"}, "flexure_neg"),
        ({"Vu": -60}, "shear"),
        ({"Bottom bars": "4#10 / 3#10"}, "ductility"),
        ({"Bottom bars": "3#4", "Mu+": 55}, "min_steel"),
        ({"Stirrups": None, "Vu": 16}, "min_stirrups"),
        ({"Stirrups": "#4@12"}, "stirrup_spacing"),
        ({"Stirrups": "#5@6", "Vu": 100}, "stirrup_spacing"),
        ({"b": 30, "Bottom bars": "5#8", "Stirrups": "#4@10"}, "leg_spacing"),
        ({"b": 9, "Stirrups": "#5@10", "Mu+": 100, "Vu": 20}, "bar_spacing"),
        ({"b": 20, "Bottom bars": "2#10"}, "crack_control"),
        ({"Tu": 30, "Top bars": "3#8"}, "torsion"),
        ({"h": 40, "Side bars per face": "1#4"}, "skin_steel"),
    ],
)
def test_each_check_can_fail_a_beam(changes, governs):
    beam = check(changes)
    assert (beam.status, beam.governs) == ("NG", governs)
    assert 1 < beam.ratio <= 999
    assert governs in beam.message


def test_four_thirds_of_the_steel_needed_waives_the_minimum():
    assert check({"Bottom bars": "3#4", "Mu+": 40}).status == "OK"


def test_spacing_across_the_beam_is_new_in_318_19():
    assert check({"b": 30, "Bottom bars": "5#8", "Stirrups": "#4@10"}, "318-14").status == "OK"


def test_far_bars_are_compression_steel():
    doubly = {"Bottom bars": "4#9", "Top bars": "2#6", "d": 21.5, "Cover": 1.75}
    assert check(doubly).flexure_pos_capacity == pytest.approx(347.42, rel=1e-4)


def test_a_flange_helps_sagging_only():
    flanged = check({"bf": 60, "hf": 5})
    assert flanged.flexure_pos_capacity == pytest.approx(0.9 * 142.2 * (D - 142.2 / 204 / 2) / 12)
    hogging = {"Top bars": "3#8", "Mu-": 100}
    assert check(hogging | {"bf": 60, "hf": 5}).flexure_neg_capacity == check(hogging).flexure_neg_capacity


def test_no_demand_is_unchecked_with_its_capacities():
    beam = check(loads={})
    assert (beam.status, beam.governs) == ("UNCHECKED", "")
    assert np.isnan(beam.ratio)
    assert beam.flexure_pos_capacity == pytest.approx(PHI_MN)


@pytest.mark.parametrize(
    "changes",
    [
        {"Span": 7},
        {"Span": 40, "Support": "simple"},
        {"Span": 20, "Support": "simple", "Partitions": "yes"},
    ],
)
def test_what_cannot_be_checked_is_never_ok(changes):
    assert check(changes).status == "UNCHECKED"


def test_axial_tension_takes_from_flexure_and_shear():
    beam = check({"Nu": -10})
    assert beam.flexure_pos_capacity == pytest.approx(PHI_MN)
    C = 142.2 - 10 / 0.9  # moments are about mid-depth
    Mn = 142.2 * (D - 12) + C * (12 - C / (0.85 * 4 * 14) / 2)
    assert beam.flexure_combined_capacity == pytest.approx(0.9 * Mn / 12)
    assert beam.shear_capacity == pytest.approx(PHI_VN - 0.75 * 10 / (6 * 336) * 14 * D)


def test_torsion_shares_the_stirrups_and_the_bars():
    # Wight and MacGregor's Example 7-2 needs At/s = 0.0204, Av/s = 0.0334 and Al = 1.26 in².
    spandrel = {"fc": 3000, "d": 21.5, "Stirrups": "#4@5", "Top bars": "3#8", "Tu": 28, "Vu": 57.1}
    beam, plain = check(spandrel, "318-11"), check(spandrel | {"Tu": None}, "318-11")
    assert beam.torsion_capacity == pytest.approx(28 * (0.04 - 0.0334 / 2) / 0.0204, rel=0.01)
    assert beam.torsion_section_ratio == pytest.approx(326 / 411, rel=0.01)
    assert beam.flexure_combined_capacity == pytest.approx(plain.flexure_pos_capacity * (1 - 0.63 / 2.37), rel=0.005)
    assert "torsion_side_bars" in beam.not_checked
    assert "side bars" in beam.message


def test_a_torque_below_the_threshold_is_neglected():
    beam = check({"Tu": 3})
    assert beam.status == "OK"
    assert beam.torsion_capacity == pytest.approx(0.75 * sqrt(4000) * 336**2 / 76 / 12000)


@pytest.mark.parametrize(
    ("support", "sagging", "hogging", "shear"),
    [("simple", 8, None, 10), ("one end continuous", 11, 9, 11.5), ("both ends continuous", 16, 11, 10)],
)
def test_demands_from_a_span(support, sagging, hogging, shear):
    beam = check({"Top bars": "3#8"}, loads={"Span": 20, "Support": support, "wD": 0.65, "wL": 1})
    wu = 1.2 * (0.65 + 0.35) + 1.6
    assert beam.flexure_pos_demand == pytest.approx(wu * 400 / sagging)
    assert beam.flexure_neg_demand == pytest.approx(wu * 400 / hogging if hogging else np.nan, nan_ok=True)
    assert beam.shear_demand == pytest.approx(wu * (shear - D / 12))


def test_demands_from_service_moments():
    beam = check({"Top bars": "2#6"}, loads={"MD": 20, "ML": -40, "VD": 10, "VL": 5})
    assert (beam.flexure_pos_demand, beam.flexure_neg_demand, beam.shear_demand) == pytest.approx((28, 40, 20))


def test_deflection_of_the_published_beam():
    published = {"b": 12, "h": 20, "fc": 4350, "Bottom bars": "3#9", "Stirrups": "#3@8", "wc": 150}
    loads = {"Span": 25, "Support": "simple", "wD": 0.82, "wL": 1, "Self weight": "no"}
    beam = check(published, "318-14", loads)
    assert (beam.deflection_live_demand, beam.deflection_live_capacity) == pytest.approx((0.634, 300 / 360), rel=0.005)
    assert (beam.status, beam.governs) == ("NG", "deflection_long_term")


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"fc": 4}, '"4 ksi"'),
        ({"b": "wide"}, 'b = "wide"'),
        ({"h": None}, "h is missing"),
        ({"d": 25}, "leave d blank"),
        ({"bf": 60}, "without hf"),
        ({"Mu+": -50}, "Mu-"),
        ({"wc": 110}, "lam"),
        ({"wD": 1}, "Span and Support"),
        ({"Span": 20, "Support": "interior", "wD": 0, "wL": 3}, "three times"),
    ],
)
def test_a_bad_row_is_an_error_and_the_others_are_checked(changes, words):
    frame = rcxl.check(pd.DataFrame([BEAM | LOADS | changes, BEAM | LOADS | {"Mark": "B2"}]))
    assert list(frame.status) == ["ERROR", "OK"]
    assert words in frame.message[0]
    assert frame.filter(like="ratio").iloc[0].isna().all()


def test_a_repeated_mark_is_one_member_with_each_checks_worst_row():
    rows = [{"Mu+": 100, "Vu": 45}, {"Mark": "B2"} | LOADS, {"Mu+": 230, "Vu": 10}]
    frame = rcxl.check(pd.DataFrame([BEAM | row for row in rows]))
    assert list(frame["mark"]) == ["B1", "B2"]
    beam = frame.iloc[0]
    assert (beam.status, beam.flexure_pos_demand, beam.shear_demand) == ("NG", 230, 45)
    assert beam.case.startswith("row ")


def test_results_do_not_depend_on_the_rows_around_them():
    variants = [{}, {"Tu": 9, "Top bars": "2#7"}, {"bf": 50, "hf": 4}, {"Nu": 30}, {"Stirrups": None}, {"fc": 3}]
    rows = [BEAM | LOADS | variant for variant in variants]
    together = rcxl.check(pd.DataFrame(rows * 3000).assign(Mark=range(18000)))
    alone = pd.concat([rcxl.check(pd.DataFrame([row])) for row in rows])
    assert list(together.status) == list(alone.status) * 3000
    np.testing.assert_allclose(together.ratio, np.tile(alone.ratio, 3000), rtol=1e-12)
