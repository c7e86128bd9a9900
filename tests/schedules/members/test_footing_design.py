import numpy as np
import pandas as pd
import pytest

import rcxl
from rcxl.schedules.designing import design_reading
from rcxl.schedules.output.designed import write_designed
from rcxl.schedules.request import Request

FOOTING = {"Mark": "F1", "B": 9, "L": 9, "h": 26, "c1": 18, "c2": 18, "fc": 4000, "fy": 60000}
FOOTING |= {"PD": 200, "PL": 140, "qa": 5000}
TO_SI = {"B": 0.3, "L": 0.3, "h": 25, "c1": 25, "c2": 25, "Wall": 25, "fc": 0.007, "fy": 0.007, "qa": 0.048}
TO_SI |= {"PD": 4.3, "PL": 4.3, "MxD": 1.3, "MyL": 1.3, "MxW": 1.3, "wD": 14, "wL": 14, "MD": 4.3}


@pytest.fixture
def design(tmp_path):
    def run(frame, code=None):
        results, weights = design_reading(Request(pd.DataFrame(frame), code).load(design=True))
        write_designed(tmp_path / "out.xlsx", results, weights)
        return pd.read_excel(tmp_path / "out.xlsx", engine="openpyxl"), results.tables[0]

    return run


def feasible(code, *, wall):
    """A thousand random footings that some random bars are known to suit, without those bars."""
    rng, count, si = np.random.default_rng(7), 12_000, "M" in code
    B, qa = rng.integers(7, 28, count) / 2, rng.choice([2000, 3000, 5000, 8000], count)
    L = 1 if wall else np.where(rng.random(count) < 0.5, B, B * rng.uniform(0.6, 1.7, count)).round(1)
    P = qa * B * L / 1000 * rng.uniform(0.3, 0.85, count)
    sizes = ["Ø12", "Ø16", "Ø20", "Ø25", "Ø32"] if si else ["#4", "#5", "#6", "#8", "#10"]

    def spaced():
        return [f"{rng.choice(sizes)}@{rng.integers(6, 15) * (25 if si else 1)}" for _ in range(count)]

    def sometimes(most):
        return np.where(rng.random(count) < 0.3, rng.uniform(0, 1, count) * most, np.nan)

    frame = {"Mark": [f"F{i}" for i in range(count)], "B": B, "h": rng.integers(12, 36, count), "qa": qa}
    frame |= {"fc": rng.choice([3000, 4000, 5000], count), "fy": rng.choice([60000, 75000], count)}
    frame |= {"Bars": spaced(), "Hooks": rng.choice(["yes", "no"], count)}
    if wall:
        frame |= {"Wall": rng.choice([8, 12, 16], count), "wD": 0.6 * P, "wL": 0.4 * P, "MD": sometimes(0.1 * P * B)}
    else:
        frame |= {
            "L": L,
            "c1": rng.integers(12, 28, count),
            "c2": rng.integers(12, 28, count),
            "PD": 0.6 * P,
            "PL": 0.4 * P,
        }
        frame |= {"MxD": sometimes(0.08 * P * L), "MyL": sometimes(0.05 * P * B), "MxW": sometimes(0.2 * P * L)}
        frame["Short bars"] = np.where(B == L, None, spaced())
    frame = pd.DataFrame(frame)
    if si:
        frame = frame.assign(**{name: frame[name] * factor for name, factor in TO_SI.items() if name in frame})
    frame = frame[(rcxl.check(frame, code=code).status == "OK").to_numpy()][:1000]
    assert len(frame) == 1000
    return frame.drop(columns=["Bars", "Short bars", "Hooks"], errors="ignore")


@pytest.mark.parametrize(("code", "wall"), [("318-19", False), ("318M-14", False), ("318-11", True), ("318M-19", True)])
def test_a_thousand_feasible_footings_pass_once_designed(design, tmp_path, code, wall):
    design(feasible(code, wall=wall), code)
    checked = rcxl.check(tmp_path / "out.xlsx")
    assert list(checked.status) == ["OK"] * 1000
    assert not checked.not_checked.str.contains("shrinkage").any()


def test_the_bars_are_the_lightest(design):
    # The minimum of 0.0018·108·26 = 5.05 in² governs: 12#6 give 5.28, 17#5 give 5.27, 9#7 give 5.40.
    footing = design([FOOTING], "318-14")[0].iloc[0]
    assert footing["Bars"] == "17#5"
    weight = next(value for name, value in footing.items() if "steel" in name.lower() or "weight" in name.lower())
    assert weight == pytest.approx(2 * 17 * 8.5 * 1.043, rel=0.02)


def test_what_is_given_is_kept(design):
    oblong = FOOTING | {"B": 8, "L": 11, "h": 30}
    rows = [oblong | {"Bars": "#8@9"}, oblong | {"Mark": "F2", "Short bars": "14#7"}]
    written, table = design(rows)
    assert (written["Bars"][0], written["Short bars"][1]) == ("#8@9", "14#7")
    assert pd.isna(written["Short bars"][0])
    assert list(table.status) == ["OK", "OK"]


def test_hooks_come_only_when_nothing_straight_fits(design):
    small = FOOTING | {"B": 3.5, "L": 3.5, "h": 14, "PD": 25, "PL": 20}
    written, table = design([small, FOOTING | {"Mark": "F2"}, small | {"Mark": "F3", "Hooks": "no"}])
    assert list(written["Hooks"].fillna("")) == ["yes", "", "no"]
    assert list(table.status) == ["OK", "OK", "NG"]
    assert "It passes with Hooks = yes" in table.message[2]


@pytest.mark.parametrize(
    ("change", "cure"),
    [
        ({"qa": 3000}, "plan must grow"),
        ({"h": 16}, "Two-way shear fails"),
        ({"B": 4, "L": 20, "h": 24, "c2": 30}, "one-way shear: h must grow"),
        ({"MxD": 2000}, "resultant lies outside"),
        ({"L": 11, "Short bars": "4#4"}, "It passes with Short bars = "),
    ],
)
def test_it_says_what_must_grow(design, change, cure):
    _, table = design([FOOTING | change])
    assert table.status[0] == "NG"
    assert cure in table.message[0]


def test_every_row_of_a_mark_is_met(design):
    size = {name: value for name, value in FOOTING.items() if name[0] != "P"} | {"Dowels": "12#8", "c1": 24, "c2": 24}
    _, table = design([size | {"P service": 300}, size | {"Pu": 300}, size | {"Pu": 380, "Muy": 330}])
    assert list(table.status) == ["OK"]
