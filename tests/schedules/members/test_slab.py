"""The slab type. Expected values are textbook answers and model-made calculations."""

from pathlib import Path

import numpy as np
import pytest

from rcxl.core.aci.editions import EDITIONS
from rcxl.core.arrays import take
from rcxl.core.calc import Trace
from rcxl.core.expr import value_of
from rcxl.core.members.slab import design as slab_design
from rcxl.inputs.ranges import as_cells
from rcxl.schedules.checking import check_schedule
from rcxl.schedules.designing import design_reading
from rcxl.schedules.members.slab import TYPE
from rcxl.schedules.schedule import FieldColumn, Reading, Schedule

ROOT = Path(__file__).parents[3]
PLAIN = {"h": 8, "fc": 4000, "fy": 60000, "bottom": "#4@12"}
TEXTBOOK = PLAIN | {"bottom": "#4@8.571", "d": 7, "span": 12, "support": "simple", "wD": 50, "wL": 100}


def schedule(rows, code, marks=None):
    names = dict.fromkeys(name for row in rows for name in row)
    columns = {name: FieldColumn(name, as_cells([row.get(name) for row in rows])[0]) for name in names}
    marks = np.array(marks or [f"S{i}" for i in range(len(rows))], object)
    return Schedule(TYPE, EDITIONS[code], "Slabs", np.arange(len(rows)) + 2, marks, columns)


def check(*rows, code="318-19"):
    return check_schedule(schedule(rows, code))


def design(*rows, code="318-19", marks=None):
    return design_reading(Reading([schedule(rows, code, marks)]))[0].tables[0]


def cell(table, name, row=0):
    column = table.schedule.columns.get(name)
    return None if column is None else column.cells[row]


def test_textbook_simple_span():
    found = check(TEXTBOOK | {"shrinkage": "#4@12"}, code="318-08")
    assert found.status[0] == "OK"
    assert found.checks["flexure_pos"].unit == "kip-ft/ft"
    assert found.checks["flexure_pos"].demand[0] == pytest.approx(6.12, rel=0.002)
    assert found.checks["flexure_pos"].capacity[0] == pytest.approx(0.9 * 9.51, rel=0.002)
    assert found.checks["shrinkage_steel"].demand[0] == pytest.approx(0.173, rel=0.002)
    assert found.checks["shrinkage_spacing"].capacity[0] == 18
    assert found.checks["shear"].demand[0] == pytest.approx(0.34 * (6 - 7 / 12))
    assert found.checks["shear"].capacity[0] == pytest.approx(0.75 * 2 * 4000**0.5 * 12 * 7 / 1000)


def test_textbook_interior_span():
    row = PLAIN | {"h": 5, "top": "#4@12", "span": 11, "support": "both ends continuous", "wu": 295}
    found = check(row, code="318-08")
    assert found.checks["flexure_neg"].demand[0] == pytest.approx(3.245, rel=0.002)
    assert found.checks["flexure_pos"].demand[0] == pytest.approx(2.231, rel=0.002)
    assert found.checks["min_depth"].demand[0] == pytest.approx(132 / 28)


def test_shear_follows_the_steel_in_tension_from_318_19():
    found = check(PLAIN | {"top": "#6@6", "Mu": 3, "Vu": 4}, PLAIN | {"top": "#6@6", "Mu": -3, "Vu": 4})
    expected = [6 * (As / (12 * d)) ** (1 / 3) * 4000**0.5 * 12 * d / 1000 for As, d in ((0.2, 7), (0.88, 6.875))]
    assert found.checks["shear"].capacity == pytest.approx(expected)


def test_si_is_per_metre():
    row = {"h": 200, "fc": 28, "fy": 420, "bottom": "Ø12@200", "span": 4, "support": "simple", "wD": 1, "wL": 3}
    found = check(row, code="318M-14")
    assert found.checks["flexure_pos"].demand[0] == pytest.approx((1.2 * 5.8 + 4.8) * 2)
    assert found.checks["flexure_pos"].capacity[0] == pytest.approx(36.13, rel=0.002)
    assert found.checks["min_steel"].demand[0] == pytest.approx(360)
    assert found.checks["shear"].capacity[0] == pytest.approx(0.75 * 0.17 * 28**0.5 * 174)


def test_deflection_of_an_uncracked_span():
    found = check(TEXTBOOK, code="318-14")
    expected = 5 * (100 / 12) * 144**4 / (384 * 57000 * 4000**0.5 * 512)
    assert found.checks["deflection_live"].demand[0] == pytest.approx(expected)


@pytest.mark.parametrize(
    ("change", "failing"),
    [
        ({"Mu": 6.2}, "flexure_pos"),
        ({"Mu_neg": 1}, "flexure_neg"),
        ({"Vu": 5}, "shear"),
        ({"bottom": "#9@4"}, "ductility"),
        ({"bottom": "#3@8"}, "min_steel"),
        ({"h": 3.5, "Mu": 1}, "bar_spacing"),
        ({"bottom": "#3@1.25"}, "bar_spacing"),
        ({"bottom": "#5@14"}, "crack_control"),
        ({"shrinkage": "#3@12"}, "shrinkage_steel"),
        ({"shrinkage": "#5@20"}, "shrinkage_spacing"),
        ({"h": 5, "bottom": "#5@8", "span": 15, "support": "simple", "wL": 60}, "deflection_long_term"),
        ({"bottom": "none", "Mu": None, "Vu": 0.1}, "min_steel"),
    ],
)
def test_each_fault_fails_its_check(change, failing):
    sound, found = check(PLAIN | {"Mu": 3}), check(PLAIN | {"Mu": 3} | change)
    assert (sound.status[0], found.status[0]) == ("OK", "NG")
    assert found.checks[failing].ratio[0] > 1


def test_what_is_not_checked_is_said():
    bare, thin = check(PLAIN), check(PLAIN | {"span": 16, "support": "simple", "Mu": 3})
    assert (bare.status[0], thin.status[0]) == ("UNCHECKED", "UNCHECKED")
    assert bare.checks["flexure_pos"].capacity[0] == pytest.approx(6.168, rel=0.001)
    assert {"shear", "shrinkage_steel"} <= set(bare.not_checked[0].split(", "))
    assert "Deflection must be computed" in thin.message[0]


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"bottom": "3#9"}, "a size and a spacing"),
        ({"d": 8}, "cannot be the depth"),
        ({"h": 3, "cover": 3}, "leaves no room"),
        ({"wL": 0.1, "span": 10, "support": "simple"}, "ksf"),
        ({"wL": "1 kip/ft"}, "no unit of pressure"),
        ({"wL": 400, "span": 10, "support": "both ends continuous"}, "three times"),
    ],
)
def test_bad_rows_say_why(change, words):
    found = check(PLAIN | change)
    assert found.status[0] == "ERROR"
    assert words in found.message[0]


def test_a_unit_without_the_width_is_per_foot_or_per_metre():
    found = check(*(PLAIN | {"Mu": Mu} for Mu in ("3 kip-ft/ft", "3 kip-ft", "36 kip-in", "13.3447 kN·m")))
    assert found.checks["flexure_pos"].demand == pytest.approx(3, rel=1e-4)


@pytest.mark.parametrize("code", EDITIONS)
def test_the_example_passes_alike_on_arrays_and_symbols(code):
    edition = EDITIONS[code]
    row, calc, values = TYPE.example[edition.si], Trace(edition, live=True), {}
    for field in TYPE.fields:
        value = field.param.read(row.get(field.name), edition)
        values[field.name] = field.param.trace(calc, field.param.absent if value is None else value)
    found, worst = check(row, code=code), {}
    for one in TYPE.check(calc, values):
        if value_of(one.made):
            worst[one.name] = max(worst.get(one.name, 0), value_of(one.ratio))
    assert found.status[0] == "OK"
    assert worst == pytest.approx({name: one.ratio[0] for name, one in found.checks.items()})


def random_slabs(count, si, seed):
    """Slabs of at least the least thickness, under floor loads."""
    rng = np.random.default_rng(seed)
    for _ in range(count):
        support = rng.choice(["simple", "one end continuous", "both ends continuous", "cantilever"]).item()
        span = rng.uniform(4, 7) if support == "cantilever" else rng.uniform(8, 18)
        h = max(np.ceil(span * 12 / (9 if support == "cantilever" else 18)), 5) + rng.integers(3)
        row = {"h": h, "fc": rng.choice([3000, 4000, 5000, 8000]), "fy": rng.choice([40000, 60000, 75000])}
        row |= {"span": span, "wD": rng.uniform(5, 50), "wL": rng.uniform(20, 125), "cover": rng.choice([0.75, 1.5])}
        scale = {"h": 25, "cover": 27, "fc": 0.007, "fy": 0.007, "span": 0.3, "wD": 0.048, "wL": 0.048}
        yield {name: float(value * (scale[name] if si else 1)) for name, value in row.items()} | {"support": support}


@pytest.mark.parametrize("code", ["318-05", "318-14", "318-19", "318M-19", "318M-25"])
def test_a_thousand_designed_slabs_pass(code):
    edition = EDITIONS[code]
    designed = design(*random_slabs(1000, edition.si, edition.year), code=code)
    found = check_schedule(designed.schedule)
    assert set(found.status) == {"OK"}
    assert not np.isnan(found.checks["shrinkage_steel"].ratio).any()


def test_no_lighter_bars_at_a_practical_spacing_pass():
    names, stock = slab_design.stock(EDITIONS["318-19"])
    for row in random_slabs(12, False, 1):
        designed = design(row)
        bars = {name: cell(designed, name) for name in ("bottom", "top", "shrinkage")}
        for face in ("bottom", "top"):
            if "@" in (bars[face] or ""):
                rate = take(stock, list(names).index(bars[face])).rate
                lighter = names[(stock.rate < rate - 1e-9) & (stock.s >= 6)]
                assert (
                    "OK" not in check(row | bars | {face: "#3@18"}, *(row | bars | {face: n} for n in lighter)).status
                )


def test_design_keeps_what_is_given_and_serves_every_load_case():
    section = {"h": 8, "fc": 4000, "fy": 60000, "shrinkage": "#5@16"}
    found = design(section | {"Mu": 6.12}, section | {"Mu": -9, "Vu": 3}, marks=["S1", "S1"])
    assert found.status[0] == "OK"
    assert [cell(found, name) for name in ("bottom", "top", "shrinkage")] == ["#4@12", "#4@8", "#5@16"]


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"Mu": 60}, "moment with enough ductility. Increase h"),
        ({"Mu": 2, "Vu": 15}, "shear. Increase h"),
        ({"h": 5, "span": 19, "support": "simple", "wL": 20, "partitions": True}, "deflection"),
        ({"Mu": 2, "h": 20, "cover": 5}, "crack-control"),
        ({"Mu": 9, "bottom": "#4@12"}, "It passes with Bottom bars = "),
    ],
)
def test_design_says_what_must_grow(change, words):
    found = design({"h": 8, "fc": 4000, "fy": 60000} | change)
    assert found.status[0] == "NG"
    assert words in found.message[0]


def test_the_example_workbook_is_a_passing_slab_schedule():
    import rcxl

    frame = rcxl.check(ROOT / "workbooks" / "slabs.xlsx")
    assert len(frame) == 10
    assert set(frame["type"]) == {"slab"}
    assert set(frame["status"]) == {"OK"}
