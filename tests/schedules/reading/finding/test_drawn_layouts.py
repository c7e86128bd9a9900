"""Schedules as they are drawn: members across the columns, headings of stories, and ditto marks."""

import openpyxl
import pandas as pd
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

import rcxl
from rcxl.schedules.reading import read_schedules, stories

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")
MATERIALS = ["fc=4000", "fy=60000"]
HEAD = ["LEVEL", "MARK", "C1", "C2"]


def block(story, size, bars, load, at=0):
    rows = [["SIZE", *size], ["VERT.", *bars], ["TIES", "#3@12", "#3@12"], ["Pu (k)", *load]]
    return [[story if place == at else None, *row] for place, row in enumerate(rows)]


UPPER = ("16x16", "14x14"), ("8#7", "4#8"), (200, 150)
LOWER = ("20x20", "18x18"), ("8#9", "8#8"), (700, 500)


def members(schedule):
    return list(zip(schedule.storeys.tolist(), schedule.marks.tolist(), strict=True))


def read(path):
    (schedule,) = read_schedules(path, settings=MATERIALS).schedules
    return schedule


def test_a_plain_table_on_its_side(tmp_path, cells):
    path = tmp_path / "t.csv"
    path.write_text(",story,A-1,A-2\nsize,L2,16 x 24,16 x 24\nrebar,L2,12-#6,12-#8\nfpc,L2,6.00,6.00\npu,L2,300,450\n")
    found = rcxl.check(path, set={"fy": "Gr 60"}, map=["fpc=fc (ksi)"])
    assert (found.mark.tolist(), set(found.type), set(found.storey)) == (["A-1", "A-2"], {"column"}, {"L2"})
    # 0.8 × 0.65 × (0.85 × 6 × (384 − 5.28) + 60 × 5.28)
    assert found.axial_capacity[0] == pytest.approx(1169.1, abs=0.1)
    assert rcxl.check(path, set={"fy": 60000}).message[1].startswith("t.csv!D4: fc = 6 is implausible")


def test_beams_on_their_side_with_units_and_a_row_above_the_marks(book, cells):
    rows = [["Beams"], ["Story", None, "L1", "L2"], ["Beam", "Unit", "B1", "B2"], ["b", "cm", 30, 35]]
    rows += [["h", "cm", 60, 70], ["Bottom bars", None, "3Ø20", None], ["Mu", "kN·m", 100, 150]]
    (schedule,) = read_schedules(book(rows), partial=True).schedules
    assert (schedule.member_type.name, members(schedule)) == ("beam", [("L1", "B1"), ("L2", "B2")])
    assert (cells(schedule, "h"), schedule.columns["h"].unit) == ([60, 70], "cm")
    assert schedule.columns["bottom"].place(1) == "Data!D6"


@pytest.mark.parametrize("way", ["first", "middle", "last", "merged", "headings", "by label", "tables"])
def test_stories_in_blocks(book, cells, way):
    at = {"middle": 1, "last": 3}.get(way, 0)
    upper, lower = block("ROOF", *UPPER, at), block("LEVEL 1", *LOWER, at)
    rows = [HEAD, *upper, *lower]
    if way == "headings":
        rows = [HEAD[1:], ["ROOF"], *(row[1:] for row in upper), ["LEVEL 1"], *(row[1:] for row in lower)]
    if way == "tables":
        rows = [["ROOF"], HEAD[1:], *(r[1:] for r in upper), [], ["LEVEL 1"], HEAD[1:], *(r[1:] for r in lower)]
    if way == "by label":
        rows = [HEAD, *(r for a, b in zip(upper, lower, strict=True) for r in (["ROOF", *a[1:]], ["LEVEL 1", *b[1:]]))]
    path = book(rows, merged=["A2:A5", "A6:A9"] if way == "merged" else [])
    schedules = read_schedules(path, settings=MATERIALS).schedules
    found = [(*m, load) for one in schedules for m, load in zip(members(one), cells(one, "Pu"), strict=True)]
    assert found == [("ROOF", "C1", 200), ("ROOF", "C2", 150), ("LEVEL 1", "C1", 700), ("LEVEL 1", "C2", 500)]
    sheet = openpyxl.load_workbook(path).active
    places = [one.columns["bars"].place(row) for one in schedules for row in range(len(one.marks))]
    assert [sheet[place.partition("!")[2]].value for place in places] == ["8#7", "4#8", "8#9", "8#8"]


@settings(max_examples=12, derandomize=True, deadline=None, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(st.lists(st.tuples(st.integers(12, 24), st.integers(6, 11), st.integers(50, 1500)), min_size=4, max_size=4))
def test_a_drawn_schedule_is_checked_as_its_rows_would_be(book, drawn):
    sizes, bars, loads = zip(*((f"{b}x{b}", f"8#{bar}", load) for b, bar, load in drawn), strict=True)
    rows = [HEAD, *block("L2", sizes[:2], bars[:2], loads[:2]), *block("L1", sizes[2:], bars[2:], loads[2:])]
    plain = {"Mark": ["C1", "C2"] * 2, "Story": ["L2", "L2", "L1", "L1"], "Size": sizes, "Bars": bars, "Pu": loads}
    expected = rcxl.check(pd.DataFrame(plain | {"Ties": "#3@12"}), set=MATERIALS)
    pd.testing.assert_frame_equal(rcxl.check(book(rows), set=MATERIALS), expected)


def test_dittos_merged_cells_dashes_and_ranges(book, cells):
    rows = [[*HEAD, "f'c (psi)"], *block("ROOF", ("-", "14x14"), ("-", "4#8"), ("-", 150))]
    rows += [*block("L2-L3", ("18x18", None), ("8#8", '"'), (400, 300)), *block("L1", ("DO.", "20x20"), *LOWER[1:])]
    rows[3][2] = "-"
    rows[9].append(6000)
    schedule = read(book(rows, merged=["C6:D6"]))
    assert members(schedule) == [("ROOF", "C2"), *((story, c) for story in ("L2", "L3", "L1") for c in ("C1", "C2"))]
    assert cells(schedule, "b") == [14, 18, 18, 18, 18, 18, 20]
    assert cells(schedule, "bars")[1:3] == ["8#8", "4#8"]
    assert cells(schedule, "fc") == ["4000"] * 5 + [6000] * 2
    assert [schedule.columns[name].place(2) for name in ("b", "bars")] == ["Data!C6", "Data!D7"]


def test_a_cell_of_several_lines_for_each_story(book, cells):
    cell = "16x16\n8-#7\n#3@12\nPu = 200"
    rows = [["FLOOR", "A-1", "A-2"], ["3RD", cell, cell + "\n+4#6 at base"], ["2ND", '"', cell + "\n300"]]
    rows += [["1ST", "20x20\n8#9\n#3@12\nPu: 700 k", "20x20\n8#99\n#3@12"]]
    found = rcxl.check(book(rows), set=MATERIALS)
    assert found.status.tolist() == ["OK", "UNCHECKED", "OK", "UNCHECKED", "OK", "ERROR"]
    assert found.axial_demand[[0, 2, 4]].tolist() == [200, 200, 700]
    assert "Data!C4" in found.message[5]
    assert read(book(rows)).columns["bars"].place(0) == "Data!B2 (line 2)"


@pytest.mark.parametrize(("gap", "merged"), [([[]], []), ([], ["A2:A5", "A6:A9"])])
def test_a_row_beneath_all_the_stories_holds_for_each(book, cells, gap, merged):
    rows = [HEAD, *block("L2", *UPPER), *block("L1", *LOWER), *gap, [None, "Cover", 2, 3]]
    assert cells(read(book(rows, merged=merged)), "cover") == [2, 3, 2, 3]


@pytest.mark.parametrize("last", [["fc", 8000, 8000], ["lu (ft)", 8, 8]])
def test_a_row_that_may_be_for_one_story_or_for_all(book, last):
    rows = [HEAD, *block("L2", *UPPER), *block("L1", *LOWER), [None, *last]]
    assert rcxl.check(book(rows), set=MATERIALS).status.tolist() == ["UNCHECKED", "UNCHECKED", "OK", "OK"]


def test_an_unknown_row_is_accounted_for(book):
    rows = [HEAD, *block("L2", *UPPER), [None, "Crane load (k)", 40], *block("L1", *LOWER), [None, "Crane load (k)"]]
    assert rcxl.check(book(rows), set=MATERIALS).status.tolist() == ["UNCHECKED", "OK", "OK", "OK"]


def test_a_calculation_beside_a_schedule_is_no_schedule(book):
    schedule = [["Mark", "Size", "Bars", "Pu"], ["C1", "16x16", "8#8", 300]]
    inputs = [["Input", "Value", "Unit"], ["b", 12, "in"], ["h", 24, "in"], ["fc", 4000, "psi"]]
    path = book(schedule, Calc=[["Mark", "B1"], ["b", 12], ["h", 24], ["Mu", 100]], Inputs=inputs)
    reading = read_schedules(path, settings=MATERIALS)
    assert [one.sheet for one in reading.schedules] == ["Data"]
    assert sorted(warning.partition(":")[0] for warning in reading.warnings) == ["Calc", "Inputs"]


@pytest.mark.parametrize(
    ("labels", "expected"),
    [
        (["L2-L4", "L1"], [["L2", "L3", "L4"], ["L1"]]),
        (["Levels 3 to 2"], [["Level 3", "Level 2"]]),
        (["Pisos 1 al 2", "08F-10F"], [["Piso 1", "Piso 2"], ["08F", "09F", "10F"]]),
        (["1 TO 3", "3 TO 5"], [["1 TO 3"], ["3 TO 5"]]),
        (["B2-L1", "L-2", "2ND TO ROOF"], [["B2-L1"], ["L-2"], ["2ND TO ROOF"]]),
    ],
)
def test_ranges_of_stories(labels, expected):
    assert list(stories.spelled_out(labels).values()) == expected


COLUMNS = ["Mark", "b", "h", "Bars", "Pu"]
C1, C2 = ["C1", 16, 16, "8#8", 300], ["C2", 16, 16, "8#8", 350]


@pytest.mark.parametrize("names", [("RF", "2F", "1F"), ("L2", "L1", "B1"), ("Azotea", "Piso 2", "N+3.20")])
def test_headings_that_look_like_marks(book, names):
    rows = [COLUMNS, [names[0]], ["C1", *"----"], C2, [names[1]], C1, C2, [names[2]], C1, C2]
    assert members(read(book(rows))) == [(names[0], "C2"), *((name, c) for name in names[1:] for c in ("C1", "C2"))]


def test_a_mark_that_only_looks_like_a_story_is_still_a_member(book):
    assert read(book([COLUMNS, C1, ["L2"], C2, ["C3", *"----"]])).marks.tolist() == ["C1", "L2", "C2", "C3"]


def test_dittos_in_rows(book, cells):
    rows = [[*COLUMNS, "Ties"], [*C1, "#3@12"], ["LEVEL 2"], ["C2", '"', "do.", "〃", 350], ["C3", 18, 18, '"', 9, '"']]
    schedule = read(book(rows))
    assert (cells(schedule, "h"), cells(schedule, "bars")) == ([16, 16, 18], ["8#8"] * 3)
    assert "repeats a cell that holds nothing" in cells(schedule, "ties")[2]


@pytest.mark.parametrize("name", ["rcxl", "RCXL"])
def test_the_sheet_of_settings_is_passed_over_in_silence(book, name):
    reading = read_schedules(book([COLUMNS, C1], **{name: [["Option", "Value"], ["set", "b=12"]]}), partial=True)
    assert not [said for said in reading.notes + reading.warnings if name in said]
    assert len(read_schedules(book(**{name: [COLUMNS, C1]}), partial=True).schedules) == 1


def test_marks_that_are_words_and_labels_spelled_two_ways(book, cells):
    rows = [["LEVEL", "MARK", "Corner", "Edge"], *block("L2", *UPPER), *block("L1", *LOWER)]
    rows[5][1] = "Size"
    schedule = read(book(rows))
    assert (schedule.marks.tolist(), cells(schedule, "b")) == (["Corner", "Edge"] * 2, [16, 14, 20, 18])


def test_a_row_of_an_upright_table_is_no_row_of_marks(book):
    rows = [["Story", "Mark", "Type", "Grid", "Where", "Value"], ["L1", "M1", "beam", "A1", "Top", 3]]
    rows += [["L1", "M2", "beam", "A2", where, 4] for where in ("Top", "Bottom", "Span")]
    (schedule,) = read_schedules(book(rows), partial=True).schedules
    assert set(schedule.marks) == {"M1", "M2"}


@pytest.mark.parametrize(("heading", "status"), [("Factored", "OK"), ("Forces", "OK"), ("Service", "UNCHECKED")])
def test_a_heading_at_the_side_of_the_labels(book, heading, status):
    rows = [[None, "Mark", "C1", "C2"], ["Section", "Size", *UPPER[0]], [None, "Bars", *UPPER[1]]]
    assert set(rcxl.check(book([*rows, [heading, "Axial", *UPPER[2]]]), set=MATERIALS).status) == {status}


def test_blocks_with_no_labels(book, cells):
    rows = [["Level", "C1", "C2"], ["L2", *UPPER[0]], [None, *UPPER[1]], [None, "Pu=100", "Pu=90"]]
    rows += [["L1", "18x18", '"'], [None, "8#8", '"'], [None, "Pu=400", "Pu=190"]]
    schedule = read(book(rows))
    assert (cells(schedule, "bars"), cells(schedule, "Pu")) == (["8#7", "4#8", "8#8", "4#8"], [100, 90, 400, 190])


def test_a_heading_with_a_remark(book):
    rows = [[*COLUMNS, "Remarks"], ["RF", *[None] * 4, "checked"], C1, ["2F", *[None] * 4, "checked"], C1]
    assert members(read(book(rows))) == [("RF", "C1"), ("2F", "C1")]
