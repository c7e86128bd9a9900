import math
from pathlib import Path

import pandas as pd
import pytest

import rcxl
from rcxl.core.aci.editions import EDITIONS
from rcxl.functions import RC_COLUMN_DCR, RC_COLUMN_MC, RC_PHI_VN
from rcxl.schedules.members.column import TYPE
from tests.schedules.omissions import lacking

COLUMN = {"Mark": "C1", "b": 20, "h": 20, "fc": 5000, "fy": 60000, "Bars": "12#9", "Edge": 2.5, "Pu": 400}
SECTION = (20, 20, "12#9", 5000, 60000, "318-19", 2.5)
SPIRAL = {"Shape": "round", "h": None, "Edge": None, "Spiral": "spiral", "Bars": "8#9", "Ties": "#4@3"}


def check(code=None, **changes):
    return rcxl.check(pd.DataFrame([COLUMN | changes]), code=code).iloc[0]


@pytest.mark.parametrize("code", EDITIONS)
def test_the_example_passes_in_every_edition(code):
    row = {TYPE.by_name[name].header: value for name, value in TYPE.example["M" in code].items()}
    found = rcxl.check(pd.DataFrame([{"Mark": "C1"} | row]), code=code).iloc[0]
    assert (found.type, found.status, found.governs, lacking(found)) == ("column", "OK", "axial_flexure", [])


def test_a_repeated_mark_is_governed_by_its_worst_row_and_lists_what_was_not_checked():
    loads = [(400, 200, 150), (1200, 10, -10), (-200, 100, 0)]
    rows = [COLUMN | dict(zip(("Pu", "Mux", "Muy"), load, strict=True)) for load in loads]
    found = rcxl.check(pd.DataFrame(rows)).iloc[0]
    assert (found.status, found.governs, found.case) == ("OK", "axial_flexure", "row 2")
    assert found.ratio == pytest.approx(0.974, abs=5e-4)
    assert lacking(found) == ["slenderness", "tie_spacing", "tie_size", "tie_support", "shear"]


@pytest.mark.parametrize(
    ("changes", "governs", "ratio"),
    [
        ({"b": 8, "h": 8, "Bars": "4#4", "fc": 4000, "Edge": 2, "Pu": 150, "Mux": 0}, "axial_flexure", 150 / 136.7),
        ({"Bars": "4#6"}, "steel_ratio", 2 / 1.76),
        ({"Bars": "8#18", "Edge": 3.2, "b": 19, "h": 19}, "steel_ratio", 32 / 28.88),
        ({"Bars": "16#9", "nb": 8}, "bar_spacing", 1.692 / (15 / 7 - 1.128)),
        ({"Ties": "#3@20"}, "tie_spacing", 20 / 18),
        ({"Ties": "#4@14", "Bars": "4#11+4#6"}, "tie_spacing", 14 / 12),
        ({"Ties": "#3@12", "Bars": "8#11"}, "tie_size", 4 / 3),
        ({"Ties": "#4@12", "Vu": 60}, "tie_spacing", 12 / 8.75),
        (SPIRAL | {"Bars": "5#11"}, "bar_count", 1.2),
        (SPIRAL | {"Ties": "#3@3"}, "spiral_ratio", 0.45 * (400 / 289 - 1) / 12 / (0.44 * 16.625 / 289 / 3)),
        (SPIRAL | {"Ties": "#5@4"}, "spiral_pitch", 3.375 / 3),
    ],
)
def test_failures(changes, governs, ratio):
    found = check(**changes)
    assert (found.status, found.governs) == ("NG", governs)
    assert found.ratio == pytest.approx(ratio, rel=1e-3)


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({"Pu": None}, "No demand"),
        ({"Pu": None, "Mux": 50, "Vu": 10}, "Pu is blank"),
        ({"Sway": True}, "Give lu and k"),
        ({"k": 1.4}, "Give lu and k"),
        ({"Sway": True, "lu": 8}, "Give k"),
        ({"k": 1.4, "lu": 10}, "whole story"),
        ({"ky": 2, "lu": 8}, "slender about y"),
        ({"Tu": 40}, "torsion of columns is not checked"),
        (SPIRAL | {"Ties": None}, "relies on a spiral"),
    ],
)
def test_what_cannot_be_checked_is_never_ok(changes, reason):
    found = check(**changes)
    assert found.status == "UNCHECKED"
    assert reason in found.message


@pytest.mark.parametrize(
    "changes", [SPIRAL, {"Tu": 5}, {"Sway": True, "k": 1.2, "lu": 8}, {"k": 1.4, "lu": 12, "Second order": True}]
)
def test_passes(changes):
    assert check(**changes).status == "OK"


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({"h": None}, "h is missing"),
        ({"Bars": "10#9"}, "Give nb"),
        ({"luy": 12}, "without lu"),
        ({"lu": 12, "Mux": 40, "M1x": 50}, "M1x = 50 kip-ft is more than Mux"),
        ({"lu": 12, "Sway": True, "k": 0.8}, "below 1"),
    ],
)
def test_errors(changes, reason):
    found = check(**changes)
    assert found.status == "ERROR"
    assert reason in found.message


def test_a_slender_column_takes_the_minimum_moment_about_each_axis_in_turn():
    Ise = 8 * 7.5**2 + 4 * 2.5**2
    Mcx, Mcy = (RC_COLUMN_MC(700, M, 16, 20, 20, 5000, beta_dns=0.5, Ise=Ise) for M in (160, 0))
    found = check(Pu=700, Mux=-160, lu=16, beta_dns=0.5)
    assert found.ratio == pytest.approx(RC_COLUMN_DCR(700, Mcx, Mcy, *SECTION))
    assert found.slenderness_demand == pytest.approx(Mcx / 160)
    short = check(Pu=700, Mux=160, lu=16, luy=8, M1x=100, **{"Curvature x": "double"})
    assert short.ratio == pytest.approx(RC_COLUMN_DCR(700, 160, 0, *SECTION))


def test_buckling_and_a_magnifier_above_its_limit_fail():
    buckled = check(Pu=900, lu=36)
    assert (buckled.status, buckled.governs) == ("NG", "slenderness")
    assert "0.75Pc" in buckled.message
    assert math.isnan(buckled.axial_flexure_ratio)
    assert [check(code, lu=26).status for code in ("318-05", "318-08")] == ["OK", "NG"]


def test_an_odd_ring_is_bent_in_its_weaker_sense():
    both = RC_COLUMN_DCR(100, [200, -200], 0, 20, 20, "7#9", 5000, 60000, edge=2.5, shape="round")
    assert both.max() > 1.005 * both.min()
    for Mux in (200, -200):
        assert check(Shape="round", Bars="7#9", Pu=100, Mux=Mux).ratio == pytest.approx(both.max())


@pytest.mark.parametrize("code", ["318-14", "318-19"])
def test_shear_takes_the_axial_force_in_both_directions(code):
    oblong = {"b": 14, "h": 28, "Bars": "10#9", "nb": 2, "Ties": "3 legs #4@5", "Pu": -60}
    along_h = RC_PHI_VN(14, 25.5, 5000, code, 2, "2 legs #4@5", Nu=-60, h=28)
    along_b = RC_PHI_VN(28, 11.5, 5000, code, 5, "3 legs #4@5", Nu=-60, h=14)
    assert check(code, **oblong, Vuy=-50).shear_capacity == pytest.approx(along_h)
    assert check(code, **oblong, Vux=50).shear_capacity == pytest.approx(along_b)
    both = check(code, **oblong, Vu=0.8 * along_h, Vux=0.8 * along_b)
    assert both.status == ("NG" if code == "318-19" else "OK")


def test_a_round_column_takes_the_resultant_shear_on_four_fifths_of_its_diameter():
    found = check("318-14", **SPIRAL, Pu=0, Vux=30, Vuy=40)
    expected = 0.75 * (2 * 5000**0.5 * 20 * 16 + 0.4 * 60000 * 16 / 3) / 1000
    assert (found.shear_demand, found.shear_capacity) == pytest.approx((50, expected))


def test_the_example_schedule_passes():
    found = rcxl.check(Path(__file__).parents[3] / "workbooks" / "columns.xlsx")
    assert {(member.status, *lacking(member)) for member in found.itertuples()} == {("OK",)}


def test_bars_that_overlap_fail_their_spacing():
    """Seven #11 bars (9.87 in of steel) on a face whose corner bars are 7 in apart."""
    found = check(b=12, h=30, Bars="16#11", nb=7)
    assert (found.status, found.bar_spacing_capacity) == ("NG", 0)
    assert "16 bars overlap" in found.message
