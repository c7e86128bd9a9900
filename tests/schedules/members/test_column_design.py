import numpy as np
import pandas as pd
import pytest

import rcxl
from tests.schedules.omissions import lacking

COLUMN = {"Mark": "C1", "b": 16, "h": 16, "fc": 4000, "fy": 60000, "Pu": 600}


def feasible_columns(count, code, seed):
    """Two load cases for each, on sections that are known to pass with some random bars and ties."""
    rng, size, si = np.random.default_rng(seed), 20 * count, "M" in code
    length, stress, force, span = (25, 0.007, 1e3, 1e3) if si else (1, 1, 1e3, 12)
    circular, b = rng.random(size) < 0.25, rng.integers(6, 17, size) * 2 * length
    h = np.where(circular, b, b + rng.choice([0, 0, 4, 8, 16], size) * length)
    nb, nh, spiral = rng.integers(2, 7, size), rng.integers(2, 7, size), circular & (rng.random(size) < 0.5)
    bars = rng.choice(["Ø20", "Ø25", "Ø28", "Ø32"] if si else ["#7", "#8", "#9", "#10", "#11"], size)
    hoops = ["Ø10@250", "Ø12@125", "Ø12@50"] if si else ["#3@12", "#4@5", "#4@2"]
    hoop = np.where(spiral, 2, rng.integers(0, 2, size))
    members = pd.DataFrame({
        "Mark": [f"C{i}" for i in range(size)], "b": b, "h": h, "Shape": np.where(circular, "round", "rect"),
        "Spiral": spiral, "fc": rng.choice([4000, 5000, 8000], size) * stress,
        "fy": rng.choice([60000, 78000], size) * stress, "lu": rng.uniform(96, 200, size) * length / span,
        "Bars": [f"{n}{bar}" for n, bar in zip(2 * (nb + nh) - 4, bars, strict=True)],
        "nb": np.where(circular, 0, nb), "Ties": np.choose(hoop, hoops),
    })  # fmt: skip
    rows = members.loc[members.index.repeat(2)]
    squash = (rows.fc * rows.b * rows.h / force).to_numpy()
    loads = {"Pu": (-0.1, 0.7, 1), "Vu": (0, 0.04, 1), "Vux": (0, 0.02, 1)}
    loads |= {"Mux": (-0.13, 0.13, rows.h / span), "Muy": (-0.06, 0.06, rows.b / span)}
    rows = rows.assign(**{k: squash * arm * rng.uniform(low, high, len(rows)) for k, (low, high, arm) in loads.items()})
    checked = rcxl.check(rows, code=code)
    return rows[rows.Mark.isin(checked.mark[checked.status == "OK"][:count])]


@pytest.mark.parametrize(("code", "count"), [("318-19", 1000), ("318M-25", 100), ("318-08", 100)])
def test_random_feasible_columns_pass_once_designed(design, code, count):
    known = feasible_columns(count, code, seed=7)
    _, checked = design(known.drop(columns=["Bars", "nb", "Ties"]), code)
    assert len(checked) == count
    assert {(member.status, *lacking(member)) for member in checked.itertuples()} == {("OK",)}


def test_the_bars_are_the_lightest_and_their_weight_is_given(design):
    # φPn,max reaches 600 kip with 5.01 in²: 4#10 has 5.08, and nothing from #5 to #11 lies between.
    column = design([COLUMN])[0].iloc[0]
    assert (column["Bars"], column["Ties"]) == ("4#10", "#3@16")
    assert column["Steel weight (lb)"] == pytest.approx((5.08 + 0.11 * (4 * 12.625 + 4.5) / 16) * 3.403, rel=1e-3)


def test_what_the_user_gave_is_kept(design):
    rows = [
        COLUMN | {"Bars": "8#9"},
        COLUMN | {"Mark": "C2", "Ties": "#4@6"},
        COLUMN | {"Mark": "C3", "nb": 3},
        COLUMN | {"Mark": "C4", "h": 30, "Pu": 900},
    ]
    out, checked = design(rows)
    assert list(checked.status) == ["OK"] * 4
    assert (out["Bars"][0], out["Ties"][1], out["nb"][2], out["nb"][3]) == ("8#9", "#4@6", 3, 2)


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({"Pu": 1500}, "Increase b, h or f'c"),
        ({"lu": 30}, "Increase b, h or f'c"),
        ({"Vu": 200}, "for the shear"),
        ({"Vu": 60, "Ties": "#3@14"}, "It passes with Ties = "),
    ],
)
def test_where_nothing_fits_it_says_what_must_grow(design, changes, reason):
    column = design([COLUMN | changes])[0].iloc[0]
    assert column["Design status"] == "NG"
    assert reason in column["Design note"]
