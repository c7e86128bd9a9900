"""The footing types. Expected values are textbook answers and model-made calculations."""

import math
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import rcxl
from rcxl.core.members.footing import loads as footing_loads
from tests.core.mechanics.soil_springs import Springs

ROOT = Path(__file__).parents[3]
SIZE = {"Mark": "F1", "B": 9, "L": 9, "h": 26, "c1": 18, "c2": 18, "fc": 4000, "fy": 60000, "Bars": "10#7"}
FOOTING = SIZE | {"PD": 200, "PL": 140, "qa": 5000}
WALL = {
    "Mark": "W1",
    "B": 6,
    "h": 15,
    "Wall": 12,
    "fc": 4000,
    "fy": 60000,
    "Bars": "#5@9",
    "wD": 12,
    "wL": 8,
    "qa": 4000,
}


def check(*rows, code=None):
    return rcxl.check(pd.DataFrame(rows), code=code).iloc[0]


def test_the_textbook_footing_fails_only_its_spacing():
    row = {"B": 18.5, "L": 18.5, "h": 24, "d": 19.5, "c1": 16, "c2": 16, "fc": 3000, "Bars": "8#11"}
    found = check(SIZE | row | {"PD": 150, "PL": 160, "qa": 1506, "Soil depth": 3, "Soil weight": 100}, code="318-14")
    assert (found.status, found.governs) == ("NG", "bar_spacing")
    pairs = {
        "soil_pressure": (1506, 1506),
        "two_way_shear": (424.9, 455.0),
        "one_way_shear": (164.0, 355.7),
        "flexure": (868.2, 1058.0),
    }
    for name, pair in pairs.items():
        assert (found[f"{name}_demand"], found[f"{name}_capacity"]) == pytest.approx(pair, rel=2e-3)
        assert found[f"{name}_ratio"] <= 1


def test_the_published_wall_footing():
    row = {
        "B": 3,
        "h": 450,
        "d": 360,
        "Wall": 300,
        "fc": 28,
        "fy": 420,
        "Bars": "Ø20@175",
        "wD": 300,
        "wL": 200,
        "qa": 190,
    }
    found = check(WALL | row, code="318M-11")
    assert (found.type, found.status) == ("wall-footing", "OK")
    assert (found.one_way_shear_demand, found.flexure_demand) == pytest.approx((224.4, 206.58), rel=2e-3)


@pytest.mark.parametrize(
    ("change", "name"),
    [
        ({"qa": 4400}, "soil_pressure"),
        ({"Surcharge": 500}, "soil_pressure"),
        ({"h": 18, "Bars": "20#7"}, "two_way_shear"),
        ({"h": 22}, "one_way_shear"),
        ({"Bars": "9#5"}, "flexure"),
        ({"Bars": "8#7"}, "min_steel"),
        ({"Bars": "6#10"}, "bar_spacing"),
        ({"Bars": "70#7"}, "bar_spacing"),
        ({"Bars": "30#11"}, "ductility"),
        ({"Bars": "7#14"}, "development"),
        ({"c1": 8, "c2": 8, "h": 40}, "bearing"),
        ({"Dowels": "4#5"}, "min_dowels"),
        ({"Dowels": "4#11"}, "dowel_development"),
        ({"PD": 500, "PL": 200, "Dowels": "4#6"}, "bearing"),
        ({"h": 10, "PD": 10, "PL": 5}, "min_depth"),
        ({"h": 12, "PD": 10, "PL": 5, "Bars": "8#9", "Hooks": "yes"}, "hook_fit"),
    ],
)
def test_each_check_can_fail(change, name):
    found = check(FOOTING | change)
    assert found.status == "NG"
    assert found[f"{name}_ratio"] > 1
    assert check(FOOTING).status == "OK"


@pytest.mark.parametrize(
    ("rows", "status"),
    [
        ([{"P service": 300, "qa": 5000}], "UNCHECKED"),
        ([{"Pu": 400, "qa": 5000}], "UNCHECKED"),
        ([{"PD": 200, "PL": 100}], "UNCHECKED"),
        ([{"qa": 5000}], "UNCHECKED"),
        ([{"P service": 300, "qa": 5000}, {"Pu": 400, "qa": 5000}], "OK"),
        ([{"P service": 300, "qa": 5000}, {"P service": 900}, {"Pu": 400}], "UNCHECKED"),
        ([{"P service": 300, "qa": 5000}, {"Pu": 400}, {"Pu": -5}], "UNCHECKED"),
        ([{"P service": 300, "qa": 5000}, {"Pu": 400}, {"Pu": 900}], "NG"),
        ([{"P service": 300, "qa": 5000, "Mux": 50}], "ERROR"),
        ([{"PL": 300, "qa": 5000}], "ERROR"),
    ],
)
def test_a_footing_is_ok_only_with_its_soil_and_its_strength_checked(rows, status):
    assert check(*(SIZE | row for row in rows)).status == status


@pytest.mark.parametrize(
    ("loads", "name", "reason"),
    [
        ({"PD": 20, "MxD": 220}, "overturning", "resultant lies outside"),
        ({"PD": 20, "MyW": 200}, "overturning", "resultant lies outside"),  # only under 0.9D + W
        ({"PD": 20, "PW": 45}, "uplift", "lifts"),
    ],
)
def test_an_unstable_footing_fails_with_the_reason(loads, name, reason):
    found = check(SIZE | {"qa": 50_000} | loads)
    assert (found.status, found.governs) == ("NG", name)
    assert reason in found.message


def test_wind_reverses_and_its_shear_adds_to_the_moment():
    found = check(FOOTING | {"PW": -40, "MxW": 100, "VyW": -12})
    # D + 0.75L + 0.45W governs.
    expected = (200 + 105 + 18) / 81 + 0.325 + 0.45 * (100 + 12 * 26 / 12) / (9**3 / 6)
    assert found.soil_pressure_demand == pytest.approx(1000 * expected)
    assert "Sliding is not checked" in found.message


@pytest.mark.parametrize("code", ["318-08", "318-19", "318-25"])
def test_the_combinations_left_out_never_govern(monkeypatch, code):
    rng, count = np.random.default_rng(1), 150
    loads = {name: rng.uniform(-15, 40, count) for name in ("PL", "PS", "PW", "PE")}
    loads |= {name: rng.uniform(-110, 110, count) for name in ("MxD", "MxL", "MyL", "MxW", "MyW", "MyE")}
    frame = pd.DataFrame(FOOTING | loads | {"Mark": [f"F{i}" for i in range(count)], "PD": 90})
    few = rcxl.check(frame, code=code)
    monkeypatch.setattr(footing_loads, "_covered", lambda *_: False)
    monkeypatch.setattr(footing_loads, "_cases", footing_loads._cases.__wrapped__)
    pd.testing.assert_frame_equal(rcxl.check(frame, code=code), few, rtol=1e-6)


@pytest.mark.parametrize(("Mux", "Muy"), [(160, 0), (260, 0), (380, 0), (260, 150), (380, 60)])
def test_the_light_end_hangs(Mux, Muy):
    found = check(SIZE | {"Pu": 80, "Mux": Mux, "Muy": Muy, "Soil depth": 3, "Soil weight": 100})
    weight = 0.9 * 0.625
    expected = Springs(9, 9, 80 + weight * 81, Mux, Muy).hogging(0.75, weight)
    if Muy:
        assert found.flexure_top_demand >= expected
    else:
        assert found.flexure_top_demand == pytest.approx(expected, rel=5e-3)
    assert found.flexure_top_capacity == pytest.approx(0.6 * 5 * math.sqrt(4000) * 108 * 24**2 / 6 / 12_000)


def test_even_short_bars_must_fill_the_band():
    row = FOOTING | {"B": 7, "L": 14, "Bars": "12#8", "Short bars": "18#6"}
    even, banded = check(row), check(row | {"Banded": "yes"})
    assert (even.band_steel_capacity, banded.band_steel_capacity) == pytest.approx((7.92 / 2, 7.92 * 2 / 3))
    assert banded.bar_spacing_demand == pytest.approx(1.5 * (168 - 6.75) / 17)


def test_a_narrow_footing_acts_one_way():
    found = check(FOOTING | {"B": 3, "L": 10, "PD": 60, "PL": 40, "Bars": "#6@9", "Hooks": "yes"})
    assert "two_way_shear" not in found.not_checked
    assert math.isnan(found.get("two_way_shear_ratio", math.nan))


def test_masonry_moves_the_section_for_moment():
    assert check(WALL | {"Masonry": "yes"}).flexure_demand == pytest.approx(27.2 / 6 * 2.75**2 / 2)


def test_a_wall_footing_that_could_be_plain_needs_no_development():
    narrow = WALL | {"B": 2, "h": 12, "Wall": 8, "wD": 3, "wL": 2}
    assert check(narrow).status == "OK"
    assert check(narrow | {"B": 3, "wD": 14, "wL": 10, "qa": 9000}).governs == "development"


def test_the_example_schedule_passes():
    found = rcxl.check(ROOT / "workbooks" / "footings.xlsx")
    assert set(found.status) == {"OK"}
    assert set(found.type) == {"footing", "wall-footing"}
