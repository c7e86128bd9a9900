import pytest
from hypothesis import given
from hypothesis import strategies as st

from rcxl import InputError
from rcxl import functions as f
from rcxl.core.loads.editions import ASCE

# ASCE 7-05, in a textbook's words: psf, and lb.
TABLE = """
access floor office 50 2000; access floor computer 100 2000; armories 150; assembly fixed seats 60;
assembly lobbies 100; assembly movable seats 100; assembly platforms 100; stages 150; balconies 100;
small residential balconies 60; bowling 75; pool rooms 75; catwalks 40 300; first-floor corridors 100;
dance halls 100; dining 100; fire escapes 100; single-family fire escapes 40; passenger garages 40 3000;
gymnasiums 100; hospital operating rooms 60 1000; hospital wards 40 1000; hospital upper corridors 80 1000;
library reading 60 1000; library stacks 150 1000; library upper corridors 80 1000;
light manufacturing 125 2000; heavy manufacturing 250 3000; marquees 75; Offices 50 2000;
office lobby 100 2000; office upper corridors 80 2000; prison cells 40; prison corridors 100;
attics without storage 10; storage attics 20; sleeping areas 30; dwellings 40; hotel private rooms 40;
hotel public rooms 100; grandstands 100; classrooms 40 1000; school upper corridors 80 1000;
school first-floor corridors 100 1000; sidewalks with trucks 250 8000; stadium bleachers 100;
stadium fixed seats 60; stairs 100 300; dwelling stairs 40 300; storage above ceilings 20;
light warehouses 125; heavy warehouses 250; retail first floor 100 1000; retail upper floors 75 1000;
wholesale 125 1000; walkways 60; terraces 100
"""


@pytest.mark.parametrize("entry", TABLE.split(";"))
def test_the_table_of_live_loads(entry):
    name = " ".join(word for word in entry.split() if not word.isdigit())
    psf, pounds = [*(int(word) for word in entry.split() if word.isdigit()), 0][:2]
    assert f.RC_LIVE_LOAD(name, "ASCE 7-05") == psf
    assert f.RC_LIVE_LOAD(name, "ASCE 7-05", "concentrated") == pounds / 1000
    assert f.RC_LIVE_LOAD(name, "318M-08") == pytest.approx(psf * 0.04788, rel=0.004)
    assert f.RC_LIVE_LOAD(name, "318M-08", "concentrated") == pytest.approx(pounds * 0.004448, rel=0.004)


@pytest.mark.parametrize("code", ASCE.editions)
def test_the_list_names_its_edition_and_every_row_is_found_by_its_name(code):
    header, *rows = f.RC_LIVE_LOADS(code)
    assert header[0].startswith(code)
    assert [f.RC_LIVE_LOAD(row[0], code, "name") for row in rows] == [row[0] for row in rows]
    assert any(code in row[1] for row in f.RC_EXPLAIN("RC_LIVE_LOAD", "offices", code) if row[0] == "Assumption")


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("warehouse", "several.*light.*heavy"),
        ("corridor", "several"),
        ("ofices", 'nearest are.*"offices"'),
        ("laboratory", "not in the table"),
        ("scuttles", "no uniform load"),
        (50, "is not an occupancy"),
    ],
)
def test_an_occupancy_is_never_guessed(name, words):
    with pytest.raises(InputError, match=words):
        f.RC_LIVE_LOAD(name)


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ('RC_LIVE_REDUCED(50, 199, "beam")', 50),
        ("RC_LIVE_REDUCED(50, 450, 2)", 37.5),
        ("RC_LIVE_REDUCED(50, 9000, 4)", 25),
        ("RC_LIVE_REDUCED(50, 9000, 4, floors=2)", 20),
        ("RC_LIVE_REDUCED(100, 900, 4)", 50),
        ("RC_LIVE_REDUCED(125, 900, 4)", 125),
        ("RC_LIVE_REDUCED(125, 900, 4, floors=3)", 100),
        ('RC_LIVE_REDUCED(40, 900, 4, floors=2, use="garage")', 32),
        ('RC_LIVE_REDUCED(100, 9000, 4, floors=5, use="assembly")', 100),
        ('RC_LIVE_REDUCED(50, 5000, "one-way slab", span=20)', 43.12),
        ('RC_LIVE_REDUCED(4.79, 50, "beam", "318M-19")', 3.387),
        ("RC_ROOF_LIVE(100)", 20),
        ("RC_ROOF_LIVE(700, rise=12)", 12),
        ('RC_ROOF_LIVE(40, "318M-19")', 0.7296),
        ('RC_SELF_WEIGHT(300, 600, "318M-19")', 4.32),
        ("RC_SELF_WEIGHT(12, 24, unit_weight=120, bf=48, hf=4)", 0.36),
        ('RC_SLAB_WEIGHT(200, "318M-19", "2500 kg/m3")', 4.903),
    ],
)
def test_model_made_answers(formula, expected):
    assert eval(formula, dict(f.CATALOGUE)) == pytest.approx(expected, rel=1e-3)


def test_combinations_keep_effects_together():
    cases = [
        ["Case", "P", "M"],
        ["Dead", 80, 10],
        ["SDL", "20 kip", None],
        [None, None, None],
        ["Live", 50, 30],
        ["Roof live", 10, 0],
        ["Wind X", 5, 40],
        ["Wy", -8, 2],
    ]
    header, *rows = f.RC_COMBOS(cases)
    found = {name: effects for _, name, *effects in rows}
    assert header == ["Equation", "Combination", "P", "M"]
    assert len(found) == len(rows)
    assert found["1.2D + 1.6L + 0.5Lr"] == pytest.approx([205, 60])
    assert found["0.9D - 1(Wind X)"] == pytest.approx([85, -31])
    assert found["0.9D + 1(Wy)"] == pytest.approx([82, 11])
    assert not any("Wind X" in name and "Wy" in name for name in found)


@given(
    st.lists(st.floats(-100, 100), min_size=7, max_size=7),
    st.sampled_from(list(ASCE.editions)),
    st.sampled_from(["strength", "asd"]),
)
def test_the_envelope_of_the_combinations_is_that_of_rc_loadcomb(values, code, method):
    cases = list(zip(("D", "L", "Lr", "S", "R", "W", "E"), values, strict=True))
    effects = [row[2] for row in f.RC_COMBOS(cases, code, method)[1:]]
    envelope = [f.RC_LOADCOMB(*values, code, result, method=method) for result in ("max", "min")]
    assert [max(effects), min(effects)] == pytest.approx(envelope, abs=1e-9)


@pytest.mark.parametrize(
    ("cases", "words"),
    [
        ([["D", 1], ["Crane", 2]], 'row 2, column 1: name = "Crane" names no kind of load'),
        ([["L", 1]], "no dead load"),
        ([["D", "1 kip"], ["L", "2 kip-ft"]], "another kind of quantity"),
        ([["D", 1], ["L", "x"]], "row 2, column 2"),
        ([["D", "n/a"], ["SDL", 5]], "row 1, column 2"),
        ([["D"], ["L"]], "has 1 column"),
    ],
)
def test_bad_load_cases_are_refused(cases, words):
    with pytest.raises(InputError, match=words):
        f.RC_COMBOS(cases)
