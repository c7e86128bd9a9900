"""Finding tables, and the members in them."""

import openpyxl
import pandas as pd
import pytest
from click.testing import CliRunner
from openpyxl.packaging.custom import StringProperty

from rcxl.cli import main
from rcxl.core.errors import InputError
from rcxl.schedules.members import MEMBER_TYPES
from rcxl.schedules.reading import read_schedules
from rcxl.schedules.request import Request

HEADER = ["Mark", "b", "h", "fc", "fy", "Bottom bars", "Mu"]
B1, B2 = ["B1", 12, 24, 4000, 60000, "3#9", 100], ["B2", 14, 26, 4000, 60000, "4#9", 200]
COLUMNS = [["Mark", "b", "h", "fc", "fy", "Bars", "Pu"], ["C1", 16, 16, 4000, 60000, "8#8", 300]]


def marks(reading):
    return [schedule.marks.tolist() for schedule in reading.schedules]


@pytest.mark.parametrize("kind", MEMBER_TYPES.values(), ids=MEMBER_TYPES)
@pytest.mark.parametrize("spell", [str, str.upper, str.lower])
def test_the_type_follows_from_the_columns(kind, spell):
    row = {spell(kind.by_name[name].header): value for name, value in kind.example[0].items()}
    (schedule,) = read_schedules(pd.DataFrame([row])).schedules
    assert schedule.member_type is kind
    assert schedule.columns.keys() == kind.example[0].keys()


def test_titles_notes_totals_and_blank_rows_are_not_members(book):
    rows = [["Tower A"], ["Job:", 1234, "By:", "AB"], [], HEADER, B1, [], B2, ["Total", *[None] * 5, 300]]
    rows += [["Notes:"], [1, "All bars are Grade 60 and uncoated"], ["Checked by", "CD"]]
    reading = read_schedules(book([[None, *row] for row in rows]))
    (schedule,) = reading.schedules
    assert (schedule.marks.tolist(), schedule.rows.tolist()) == (["B1", "B2"], [5, 7])
    assert schedule.columns["h"].place(1) == "Data!D7"
    assert 'not read as members: row 8 "Total 300", row 9 "Notes:", row 10' in reading.notes[0]


def test_no_member_is_dropped_for_lacking_a_mark_or_its_data(book):
    rows = [HEADER, B1, [None, *B2[1:]], ["B3"], ["B4", "see the detail on sheet four"], ["B5", "TBD", "TBD", "TBD"]]
    assert marks(read_schedules(book(rows))) == [["B1", "row 3", "B3", "B4", "B5"]]


def test_a_load_case_called_max_or_total_is_no_summary(book):
    rows = [["Case", *HEADER], ["Max", None, *B1[1:5], None, 90], ["Total load", None, *B1[1:]], [None, "Max", 12]]
    assert marks(read_schedules(book(rows))) == [["row 2", "row 3"]]


@pytest.mark.parametrize("merged", [["B1:C1", "D1:E1", "F1:G1", "H1:J1", "A1:A2"], []])
def test_a_drawing_schedule_with_two_header_rows(book, cells, merged):
    rows = [
        ["MARK", "SIZE", None, "BOTTOM BARS", None, "TOP BARS", None, "STIRRUPS", None, None, "REMARKS"],
        [None, "W", "D", "NO.", "SIZE", "NO.", "SIZE", "NO.", "SIZE", "SPACING"],
        ["B-1", '12"', "2'-0\"", 3, "#9", 2, 8, 14, "#3", '8"'],
        ["B-2", 14, 30, "4", 9, "-", "-", "–", "–", "–", "See plan"],
    ]
    (schedule,) = read_schedules(book(rows, merged=merged), settings=["fc=4000", "fy=60 ksi"]).schedules
    assert cells(schedule, "h") == ["2'-0\"", 30]
    assert cells(schedule, "bottom") == ["3#9", "4#9"]
    assert cells(schedule, "top")[0] == "2#8"
    assert cells(schedule, "stirrups")[0] == '#3@8"'
    assert [column.header for column in schedule.unused] == ["STIRRUPS NO.", "REMARKS"]


def test_headings_above_and_units_beneath(book, cells):
    rows = [
        ["Beams"],
        [None, "Section (cm)", None, "Forces", None, "Longitudinal inf rebar", None, None, None],
        ["Label", "b", "h", "Vu", "Mu", "n1", "db1", "n2", "db2"],
        [None, None, None, "kN", "[kNm]", "-", "mm", None, "mm"],
        ["V1", 20, 30, 60, 30, 2, 12, 1, 10],
        ["V2", 20, 30, 60, 30, 2, 12, 2, None],
    ]
    reading = read_schedules(book(rows, merged=["B2:C2", "D2:E2", "F2:I2"]), partial=True)
    (schedule,) = reading.schedules
    assert {name: c.unit for name, c in schedule.columns.items()} == {
        "b": "cm",
        "h": "cm",
        "Vu": "kN",
        "Mu": "kNm",
        "bottom": "",
    }
    assert cells(schedule, "bottom") == ["2Ø12 + 1Ø10", "is a count that lacks a size. Give the size of bar"]
    assert schedule.columns["bottom"].place(1) == "Data!H6"
    assert reading.metric


def test_a_row_of_dashes_and_a_currency_sign_is_no_row_of_names(book):
    rows = [[*HEADER, "Cost"], [None, "-", "-", "-", "-", None, "-", "$"], [*B1, 900]]
    (schedule,) = read_schedules(book(rows)).schedules
    assert schedule.columns.keys() == {"b", "h", "fc", "fy", "bottom", "Mu"}


def test_two_units_for_one_column_are_refused(book):
    with pytest.raises(InputError, match='Data!B1 has two units, "mm" and "cm"'):
        read_schedules(book([["Mark", "b (mm)", *HEADER[2:]], [None, "cm"], B1]))


def test_tables_below_beside_and_on_other_sheets(book):
    beside = [HEADER, [*B1, None, *COLUMNS[0]], [*B2, None, *COLUMNS[1]]]
    reading = read_schedules(book([HEADER, B1, [], ["Columns"], *COLUMNS, HEADER, B2], Beside=beside))
    assert marks(reading) == [["B1"], ["C1"], ["B2"], ["B1", "B2"], ["C1"]]
    assert [s.member_type.name for s in reading.schedules] == ["beam", "column", "beam", "beam", "column"]


def test_every_sheet_that_is_not_read_is_named(book):
    sheets = {"Old": [HEADER, B2], "Costs": [["x", "y"], [1, 2], [3, 4]], "Grades": [["fc", "fy"], [4, 60]]}
    path = book([HEADER, B1], hidden=["Old"], Walls=[["Mark", "h", "fc"], ["W1", 9, 4000]], **sheets)
    with pytest.raises(InputError, match='--map "Walls=ignore"'):
        read_schedules(path)
    reading = read_schedules(path, mapping=["Walls=ignore"])
    assert marks(reading) == [["B1"]]
    assert sorted(warning.partition(":")[0] for warning in reading.warnings) == sorted(sheets)


def test_rows_under_a_header_that_is_not_known_are_errors(book):
    rows = [HEADER, B1, [], ["Träger", "Höhe", "Breite", "Beton", "Stahl"], B2]
    (schedule,) = read_schedules(book(rows)).schedules
    assert list(schedule.errors) == [1]
    assert "row 4 looks like the header of another table" in schedule.errors[1]


def test_storeys_from_merged_cells_and_from_headings(book):
    rows = [["Level", *HEADER], ["L2", *B1], [None, *B2], [3, *B1]]
    assert read_schedules(book(rows, merged=["A2:A3"])).schedules[0].storeys.tolist() == ["L2", "L2", "3"]
    rows = [HEADER, ["LEVEL 2"], B1, B2, ["ROOF"], B1]
    assert read_schedules(book(rows)).schedules[0].storeys.tolist() == ["LEVEL 2", "LEVEL 2", "ROOF"]


def test_a_type_column_sorts_mixed_rows(book):
    rows = [["Type", *HEADER, "Bars", "Pu"], ["Beam", *B1], ["Column", *COLUMNS[1][:5], None, 50, "8#8", 300]]
    beams, columns = read_schedules(book(rows)).schedules
    assert (beams.member_type.name, columns.member_type.name) == ("beam", "column")
    assert (columns.rows.tolist(), columns.columns["Mux"].cells.tolist()) == ([3], [50])


def test_a_tie_is_settled_by_a_name_or_refused(book):
    rows = [HEADER[:5], B1[:5]]
    with pytest.raises(InputError, match='--set "Type=beam" or --set "Type=column"'):
        read_schedules(book(rows), partial=True)
    for reading in (
        read_schedules(book(Columns=rows), partial=True),
        read_schedules(book([["COLUMN SCHEDULE"], *rows]), partial=True),
        read_schedules(book(rows), settings=["type=column"], partial=True),
    ):
        assert reading.schedules[0].member_type.name == "column"


def test_a_beam_that_lacks_its_width_is_no_slab(book):
    with pytest.raises(InputError, match="read as beams, has no column for b"):
        read_schedules(book([[row[0], *row[2:]] for row in (HEADER, B1)]))


def test_a_text_file_keeps_its_marks_as_typed(tmp_path, cells):
    path = tmp_path / "revit.txt"
    lines = [
        "Framing",
        "Mark\tb\th\tBottom bars\tVu",
        "\t\t\t\t",
        "1.10\t30,5\t60\t3Ø20\t1.200 kN",
        "2\t30\t60\t3Ø20\t2,5 kN",
        "Grand total: 2",
    ]
    path.write_text("\r\n".join(lines), "utf-16")
    (schedule,) = read_schedules(path, partial=True).schedules
    assert (schedule.marks.tolist(), cells(schedule, "b")) == (["1.10", "2"], [30.5, 30])
    assert "thousands mark" in cells(schedule, "Vu")[0]


def test_a_note_that_names_a_unit_is_warned_of(book):
    assert "Moments in kip-in" in read_schedules(book([["Moments in kip-in"], HEADER, B1])).warnings[0]


@pytest.mark.parametrize(
    ("rows", "problem"),
    [
        ([HEADER], "has headers but no members"),
        ([["x", "y"], [1, 2]], "no schedule was found"),
        ([["TABLE:  Joint Reactions"], ["Story", "Label", "FZ"], ["Base", 1, 5]], "analysis export"),
        ([["Mark", "Type", "Status", "Ratio", "Demand"], ["B1", "beam", "OK", 0.5, 9]], "these are results"),
    ],
)
def test_files_that_are_no_schedule(book, rows, problem):
    with pytest.raises(InputError, match=problem):
        read_schedules(book(rows))


def test_a_designed_schedule_is_read_as_it_was_designed(book, tmp_path):
    rows = [
        [None, "Section", *[None] * 4, "Capacity"],
        [*HEADER[:5], "Mu", "Shear", "My", "d"],
        [*B1[:5], 100, 80, 5, 9],
    ]
    arguments = ["design", str(book(rows)), "-o", str(tmp_path / "out.xlsx"), "--map", "My=", "--map", "d=ignore"]
    assert CliRunner().invoke(main, [*arguments, "--plain"]).exit_code == 0
    reading = read_schedules(tmp_path / "out.xlsx")
    assert not reading.schedules[0].columns.keys() & {"Vu", "d"}
    assert (reading.warnings, reading.codes) == ([], ["318-19"])


def test_the_edition_that_a_file_names(book):
    assert read_schedules(book([[*HEADER, "Code"], [*B1, "ACI 318-14"]])).codes == ["318-14"]
    with pytest.raises(InputError, match="names 318-14 and 318-19"):
        read_schedules(book([[*HEADER, "Code"], [*B1, "318-14"], [*B2, "318-19"]]))
    path = book([HEADER, B1])
    assert read_schedules(path).codes == []
    workbook = openpyxl.load_workbook(path)
    workbook.custom_doc_props.append(StringProperty(name="rcxl_code", value="318-11"))
    workbook.save(path)
    assert read_schedules(path).codes == ["318-11"]


def test_frames_with_an_index_stacked_headers_or_titles(book):
    frame = pd.DataFrame([B1, B2], columns=HEADER)
    units = pd.MultiIndex.from_arrays([HEADER, ["", "in", "in", "psi", "psi", "", "kip-ft"]])
    titled = pd.read_excel(book([["Tower A"], [], HEADER, B1, B2]), engine="openpyxl")
    for shaped in (frame.set_index("Mark"), frame.set_axis(units, axis=1), titled, frame.convert_dtypes()):
        (schedule,) = read_schedules(shaped).schedules
        assert (schedule.marks.tolist(), schedule.columns["Mu"].cells.tolist()) == (["B1", "B2"], [100, 200])


def test_a_sheet_of_marks_and_materials_is_read_beside_others(tmp_path):
    """Sizes and forces are to come from an export, so only the header of the marks shows each type."""
    book = openpyxl.Workbook()
    for kind in ("Beam", "Column"):
        sheet = book.create_sheet(f"{kind}s")
        sheet.append(["Story", kind, "fc", "fy"])
        sheet.append(["L1", "M1", 4000, 60000])
    book.save(tmp_path / "marks.xlsx")
    found = read_schedules(tmp_path / "marks.xlsx", partial=True)
    assert [schedule.member_type.name for schedule in found.schedules] == ["beam", "column"]


@pytest.mark.parametrize("demands", [["Pu", "Mu", "Muy"], ["Nu", "Mu", "Muy"], ["Nu", "Mu", "Vu", "Vux"]])
def test_minor_axis_forces_make_a_table_beams_only_by_its_name(tmp_path, demands):
    table = pd.DataFrame([{"Mark": "X1", "b": 16, "h": 20, "fc": 4000, "fy": 60000} | dict.fromkeys(demands, 10)])
    found = {}
    for name in ("level2", "beams"):
        table.to_csv(tmp_path / f"{name}.csv", index=False)
        found[name] = Request(tmp_path / f"{name}.csv").load(design=True).schedules[0].member_type.name
    assert found == {"level2": "column", "beams": "beam"}
