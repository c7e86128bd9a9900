"""Sizes and bars in pieces, --set and --map, and the columns that are left."""

import contextlib

import pandas as pd
import pytest
from hypothesis import given, seed, settings
from hypothesis import strategies as st

import rcxl
from rcxl.core.errors import InputError
from rcxl.schedules.reading import read_schedules, require_columns

BEAM = {"Mark": "B1", "b": 12, "h": 24, "fc": 4000, "fy": 60000, "Bottom bars": "3#9", "Mu": 100}


def frame(columns, without=""):
    own = {name: value for name, value in BEAM.items() if name not in without.split(",")}
    return pd.DataFrame([own | columns])


def read(columns, without="", **options):
    return read_schedules(frame(columns, without), **options).schedules[0]


@pytest.mark.parametrize(
    ("header", "size", "b", "h"),
    [
        ("SIZE", "12x24", 12, 24),
        ("SIZE", '12" x 24"', '12"', '24"'),
        ("SIZE", "1'-0\" X 2'-6\"", "1'-0\"", "2'-6\""),
        ("SIZE", "30 × 60 cm", "30 cm", "60 cm"),
        ("SIZE", '12"W x 24"D', '12"', '24"'),
        ("Section", "20/50", 20, 50),
        ("h x b", "600x300", 300, 600),
    ],
)
def test_a_size_gives_both_sides(cells, header, size, b, h):
    schedule = read({header: size}, "b,h")
    assert (cells(schedule, "b"), cells(schedule, "h")) == ([b], [h])


@pytest.mark.parametrize("size", ["W12x26", "12", "12x24x36", '24"D x 12"W', "Ø500"])
def test_what_is_not_a_beams_size(cells, size):
    assert cells(read({"Size": size}, "b,h"), "h")[0].startswith("is not a size")


def test_a_size_beside_its_sides_must_agree(cells):
    assert cells(read({"Size": "12x24"}), "h") == [24]
    assert "differs from the 30" in cells(read({"Size": "12x30"}), "h")[0]
    assert [column.header for column in read({"Section": "RB-A"}).unused] == ["Ignored: Section"]


@pytest.mark.parametrize("size", [{"Size": '20" dia'}, {"Size (in)": "Ø20"}, {"Diameter (in)": 20}])
def test_a_round_column(size):
    rest = {"fc": 4000, "fy": 60000, "Bars": "8#9", "Ties": "#3@12", "Pu": 600}
    result = rcxl.check(pd.DataFrame([size | rest]))
    # 0.80 × 0.65 × (0.85 × 4 × (314.16 − 8) + 60 × 8) = 790.9 kip
    assert result.axial_flexure_ratio[0] == pytest.approx(600 / 790.9, rel=0.005)


def test_a_footings_sizes(cells):
    row = {"Size": '8\'-0" x 9\'-0" x 24"', "Column size": "18x16", "Bars": "9#7", "PD": 100}
    schedule = read(row, "b,h,Bottom bars,Mu")
    assert [cells(schedule, name)[0] for name in ("B", "L", "h", "c1", "c2")] == ["8'-0\"", "9'-0\"", '24"', 18, 16]


@pytest.mark.parametrize(
    ("pieces", "name", "text"),
    [
        ({"Bottom no.": 3, "Bottom size": 8}, "bottom", "3#8"),
        ({"Bottom no.": 3, "Bottom size": "20M"}, "bottom", "3-20M"),
        ({"Bottom no.": 3, "Bottom dia (mm)": 8}, "bottom", "3Ø8"),
        ({"Bottom no.": 3, "Bottom dia (cm)": 1.6}, "bottom", "3Ø16"),
        ({"Bottom no.": 3, "Bottom dia (in)": 0.75}, "bottom", "3#6"),
        ({"Bottom": 3, "Bottom size": "No. 9"}, "bottom", "3-No. 9"),
        ({"Bottom": "3#9", "Bottom layer 2": "2#8"}, "bottom", "3#9 / 2#8"),
        ({"Bottom": "3#9", "Bottom layer 2": "-"}, "bottom", "3#9"),
        ({"Bottom no.": 0, "Bottom size": 8}, "bottom", None),
        ({"Bottom no.": 3}, "bottom", "is a count that lacks a size. Give the size of bar"),
        ({"Bottom no.": 2.5, "Bottom size": 8}, "bottom", "is not a count of bars"),
        ({"Stirrup size": 4, "Stirrup spacing": 6, "Legs": 4}, "stirrups", "4 legs #4@6"),
        ({"Stirrup dia (mm)": 10, "s (cm)": 15}, "stirrups", "Ø10@15 cm"),
        ({"Stirrups": "#3", "Spacing": 8}, "stirrups", "#3@8"),
        ({"Stirrups": "#3@8", "Spacing": 48}, "stirrups", "#3@8"),
        ({"Stirrups": "#3@8", "Legs": 4}, "stirrups", "4 legs #3@8"),
        ({"Stirrups (cm)": "Ø10@20"}, "stirrups", "Ø10@20 cm"),
        ({"Top bars": "—"}, "top", "none"),
    ],
)
def test_bars_in_pieces(cells, pieces, name, text):
    assert cells(read(pieces, "Bottom bars", partial=True), name) == [text]


def test_a_bare_size_follows_the_edition_and_the_units(cells):
    pieces = {"Bottom no.": 3, "Bottom size": 10}
    assert cells(read(pieces, "Bottom bars"), "bottom") == ["3#10"]
    assert cells(read(pieces, "Bottom bars", code="318M-19"), "bottom") == ["3Ø10"]
    assert cells(read(pieces | {"b (mm)": 300}, "b,Bottom bars"), "bottom") == ["3Ø10"]


@pytest.mark.parametrize(
    ("columns", "without", "choices"),
    [
        ({"D": 24}, "h", '--map "D=h" or --map "D=d"'),
        ({"D": 21}, "", '--map "D=h" or --map "D=d"'),
        ({"bw": 10}, "", '"b" and "bw" could both be b'),
        ({"Mu+": 50}, "", '--map "Mu=Mu-" or --map "Mu=Mu"'),
    ],
)
def test_what_is_ambiguous_is_refused(columns, without, choices):
    with pytest.raises(InputError, match=choices):
        read(columns, without)


def test_capital_d_where_it_is_plain(cells):
    assert cells(read({"D": 24, "d": 21}, "h"), "h") == [24]
    assert cells(read({"H": 24, "D": 21}, "h"), "d") == [21]
    assert cells(read({"D": 24}, "h", mapping=["D=h"]), "h") == [24]


def test_map_renames_gives_a_unit_and_outranks_a_usual_name(cells):
    schedule = read({"W": 30, "My (kN·m)": 50}, mapping=["w=b (cm)", "My=Mu"])
    assert (cells(schedule, "b"), schedule.columns["b"].unit, schedule.columns["Mu"].unit) == ([30], "cm", "kN·m")
    assert [column.header for column in schedule.unused] == ["Ignored: b", "Unused: Mu"]


def test_set_fills_what_is_missing_or_blank(cells):
    table = pd.DataFrame([BEAM, BEAM | {"fc": None}]).drop(columns="fy")
    (schedule,) = read_schedules(table, settings=["f'c=5 ksi", "fy (ksi)=60"]).schedules
    assert (cells(schedule, "fc"), cells(schedule, "fy")) == ([4000, "5 ksi"], [60, 60])
    assert (schedule.columns["fy"].unit, schedule.columns["fc"].place(1)) == ("ksi", '--set "f\'c=5 ksi"')


@pytest.mark.parametrize(
    ("options", "problem"),
    [
        ({"settings": ["qa=3000"]}, "names no column that rcxl can set here. A beam has b, h"),
        ({"settings": ["fc"]}, 'Write it as "fc=30 MPa"'),
        ({"settings": ["Type=wall"]}, "names no type of member"),
        ({"mapping": ["My=Mu"]}, 'the file has no column "My"'),
        ({"mapping": ["Mu=Moo"]}, '"Moo" is no column of these members'),
        ({"mapping": ["Mu"]}, 'Write it as "My=Mu"'),
    ],
)
def test_bad_options(options, problem):
    with pytest.raises(InputError, match=problem):
        read({}, **options)


def test_required_columns():
    with pytest.raises(InputError, match=r'no column for fc or fy. .* --set "fc=4000 psi"'):
        read({}, "fc,fy")
    reading = read_schedules(frame({}, "Bottom bars"), partial=True)
    require_columns(reading, design=True)
    with pytest.raises(InputError, match="no column for Bottom bars"):
        require_columns(reading, design=False)


@pytest.mark.parametrize(
    "header", ["My", "Vz", "M3", "Mu left", "Vu (ends)", "Nx", "Stütze (kN·m)", "T (kip-ft)", "Reaction (kN)", "Ma"]
)
@pytest.mark.filterwarnings("ignore:.*is not read")
def test_an_unused_demand_keeps_its_rows_from_being_ok(header):
    table = pd.DataFrame([BEAM | {header: 5}, BEAM | {"Mark": "B2", header: 0}])
    assert rcxl.check(table).status.tolist() == ["UNCHECKED", "OK"]
    assert rcxl.check(table, map=[f"{header}=ignore"]).status.tolist() == ["OK", "OK"]


@pytest.mark.parametrize(
    ("header", "warns"),
    [("Lot", True), ("Index", True), ("φMn (kip-ft)", False), ("Steel (lb)", False), ("Volume (m3)", False)],
)
def test_other_unused_columns_are_listed_and_may_warn(header, warns):
    reading = read_schedules(frame({header: 5}))
    assert (bool(reading.warnings), reading.schedules[0].unchecked) == (warns, {})
    assert f'left unused: "{header}"' in reading.notes[1]


@pytest.mark.parametrize(
    ("columns", "without", "metric"),
    [
        ({}, "", False),
        ({"b": "300 mm"}, "", True),
        ({"Bottom bars": "4T20"}, "", True),
        ({"Size": "30x60 cm"}, "b,h", True),
        ({"b (in)": 12, "h (in)": 24, "fc": "30 MPa"}, "b,h", False),
    ],
)
def test_metric_is_what_most_stated_units_are(columns, without, metric):
    assert read_schedules(frame(columns, without)).metric is metric


_HEADERS = "Mark,b,h,D,Size,Diameter,Type,Code,Level,Bottom,Bottom no.,Bottom size,Bottom layer 2,"
_HEADERS += "Stirrups,s,Legs,Mu,My (kNm),Pu,Bars,"
_CELLS = [
    None,
    0,
    3,
    -2.5,
    1e308,
    True,
    "",
    "-",
    "#4",
    "3#9",
    "12x24",
    "Ø",
    "@8",
    "mm",
    "Total",
    "beam",
    "1/0",
    "318",
    [1],
]


@seed(7)
@settings(max_examples=300, deadline=None, database=None)
@given(st.data())
def test_any_table_is_checked_or_refused(data):
    headers = data.draw(st.lists(st.sampled_from(_HEADERS.split(",")), max_size=9))
    row = st.lists(st.sampled_from(_CELLS), min_size=len(headers), max_size=len(headers))
    table = pd.DataFrame(data.draw(st.lists(row, max_size=3)), columns=headers)
    with contextlib.suppress(InputError):
        for schedule in read_schedules(table, partial=True).schedules:
            assert all(schedule.marks) and {len(c.cells) for c in schedule.columns.values()} <= {len(schedule.rows)}
