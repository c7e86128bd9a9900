"""`rcxl design -o` puts its answers in the user's own workbook, or says why it cannot.

The answers are compared with those of the plain schedule, whose own tests vouch for them.
"""

import json
import re
from datetime import datetime
from zipfile import ZipFile

import openpyxl
import pytest
import xlsxwriter
from hypothesis import given, settings
from hypothesis import strategies as st
from openxml_audit import OpenXmlValidator

from rcxl.files.patch.package import WITH_MACROS, Package
from rcxl.files.write import palette
from rcxl.schedules.output.own_layout import manner
from tests.cli import run
from tests.files import xlsb
from tests.office import Office, needs_office

GIVEN = ["Mark", "b", "h", "fc", "fy", "Mu+", "Vu"]
BARS = ["Bottom bars", "Top bars", "Stirrups"]
B1, B2 = ["B1", 14, 24, 4000, 60000, 150, 40], ["B2", 12, 20, 4000, 60000, 60, 15]
DEEP = ["B3", 12, 42, 4000, 60000, 1000, 120]  # it needs two layers, and skin steel
PLAIN = "This is a plain schedule, without your own layout, since "


def write(path, rows, more=lambda book, sheet: None):
    with xlsxwriter.Workbook(path) as book:
        sheet = book.add_worksheet("Beams")
        for number, row in enumerate(rows):
            sheet.write_row(number, 0, row)
        more(book, sheet)
    return path


def records(sheet, header_row=1):
    header, *rows = sheet.iter_rows(min_row=header_row, values_only=True)
    return [dict(zip(header, row, strict=True)) for row in rows]


def verdicts(book):
    sheet = book["rcxl design"]
    return records(sheet, next(cell.row for cell in sheet["A"] if cell.value == "Mark"))


def statuses(path):
    return [member["status"] for member in json.loads(run("check", path, "--format", "json").stdout)["members"]]


class Design:
    def __init__(self, source, *options, name="out.xlsx"):
        before, self.path = source.read_bytes(), source.with_name(name)
        self.source, self.options = source, options
        self.said = run("design", source, "-o", self.path, *options).stdout
        self.book = openpyxl.load_workbook(self.path, data_only=True)
        self.sheet = self.book.worksheets[0]
        self.kept = "rcxl design" in self.book.sheetnames
        assert source.read_bytes() == before
        assert not (self.kept and PLAIN in self.said)

    def plain(self):
        return records(Design(self.source, *self.options, "--plain", name="plain.xlsx").sheet)


@pytest.fixture
def design(tmp_path):
    return lambda rows, *options, **more: Design(write(tmp_path / "in.xlsx", rows, **more), *options)


def office_look(book, sheet):
    sheet.merge_range("A1:L1", "BEAM SCHEDULE", book.add_format({"bold": True}))
    sheet.write_datetime("K4", datetime(2025, 3, 14), book.add_format({"num_format": "d mmm yy"}))
    sheet.write_blank("H4", None, book.add_format({"border": 1, "font_name": "Arial"}))
    sheet.write_formula("L4", "=B4*C4", None, 336)
    sheet.print_area("A1:L9")
    sheet.autofilter("A3:L5")
    sheet.set_header("&CRiverside")
    sheet.insert_textbox("B12", "For tender")
    cover = book.add_worksheet("Cover")
    cover.write_formula("A1", "=COUNTA(Beams!A4:A5)", None, 2)
    chart = book.add_chart({"type": "column"})
    chart.add_series({"values": "=Beams!$F$4:$F$5"})
    cover.insert_chart("C1", chart)
    book.add_worksheet("Totals").write_formula("A1", '=COUNTIF(Beams!H4:H5,"?*")+10', None, 10)
    book.set_custom_property("Job", "25-104")


@pytest.fixture(scope="module")
def office(tmp_path_factory):
    rows = [[], [], [*GIVEN, "BOT. REINF.", "TOP", "STIRRUPS", "Date", "Cost"], B1, DEEP]
    return Design(write(tmp_path_factory.mktemp("office") / "in.xlsx", rows, office_look))


def test_the_answers_stand_under_the_users_own_headers(office):
    ours, plain = records(office.sheet, 3), office.plain()
    for own, header in {"BOT. REINF.": "Bottom bars", "STIRRUPS": "Stirrups", "Side bars per face": None}.items():
        assert [row[own] for row in ours] == [row[header or own] for row in plain]
    assert list(ours[0])[10:] == ["Date", "Cost", "Side bars per face"]
    assert '"Side bars per face" as column M of Beams' in office.said
    assert statuses(office.path) == ["OK", "OK"]


def test_all_else_is_as_it_was(office):
    with ZipFile(office.source) as old, ZipFile(office.path) as new:
        differing = {part.rpartition("/")[2] for part in old.namelist() if old.read(part) != new.read(part)}
    assert differing == {
        *("sheet1.xml", "sheet3.xml", "styles.xml", "workbook.xml", "workbook.xml.rels", "custom.xml"),
        "[Content_Types].xml",
    }
    sheet = office.sheet
    assert office.book.sheetnames == ["Beams", "Cover", "Totals", "rcxl design"]
    assert [sheet[cell].value for cell in ("A1", "K4", "L4")] == ["BEAM SCHEDULE", datetime(2025, 3, 14), 336]
    assert (sheet.oddHeader.center.text, office.book.custom_doc_props["Job"].value) == ("Riverside", "25-104")
    assert (sheet.print_area, sheet.auto_filter.ref) == ("'Beams'!$A$1:$M$9", "A3:M5")
    assert OpenXmlValidator().validate(office.path).errors == []


def test_an_answer_is_marked_in_its_cells_own_style(office):
    chosen, given = office.sheet["H4"], office.sheet["G4"]
    assert (chosen.font.i, chosen.font.name, chosen.border.left.style) == (True, "Arial", "thin")
    assert (chosen.fill.fgColor.rgb[2:], given.font.i) == (palette.CHOSEN_FILL, False)


def test_the_added_sheet_has_every_figure_of_the_plain_schedule(office):
    names = ["Mark", "Code", "Steel weight (lb)", "Steel weighed over (ft)", "Design status", "Design ratio"]
    names += ["Design note", "Design: not checked", "Design: outside rcxl"]
    ours, plain = ([[row[name] for name in names] for row in rows] for rows in (verdicts(office.book), office.plain()))
    assert ours == plain


def test_a_formula_that_uses_an_answer_has_no_stale_result(office):
    assert (office.book["Totals"]["A1"].value, office.book["Cover"]["A1"].value) == (None, 2)
    assert "opens the file: Totals!A1." in office.said


@needs_office
def test_libreoffice_works_that_formula_out_and_its_copy_is_designed_again(office, tmp_path):
    (saved,) = Office(tmp_path, recalculate=False).convert([office.path], "xlsx")
    again = Design(saved, name="again.xlsx")
    assert again.book["Totals"]["A1"].value == 12
    assert again.book.sheetnames == office.book.sheetnames
    assert verdicts(again.book) == verdicts(office.book)


def test_designing_again_renews_the_verdicts_and_the_colours(design):
    first = design([[*GIVEN, *BARS], B1, B2])
    package = Package(first.path)
    package.sheet("Beams").put((1, 5), 300.0)
    package.save(first.path)
    again = Design(first.path, name="again.xlsx")
    assert again.book.sheetnames == ["Beams", "rcxl design"]
    assert [row["Design status"] for row in verdicts(again.book)] == ["NG", "OK"]
    assert [again.sheet[cell].fill.fgColor.rgb[2:] for cell in ("H2", "H3")] == [palette.RED_FILL, palette.CHOSEN_FILL]


def test_a_plain_schedule_that_is_designed_again_keeps_no_old_verdict(design):
    first = design([[*GIVEN, *BARS], B1, B2], "--plain")
    assert (first.kept, PLAIN in first.said) == (False, False)
    package = Package(first.path)
    package.sheet("Beams").put((1, list(records(first.sheet)[0]).index("Mu+ (kip-ft)")), 300.0)
    package.save(first.path)
    assert [row["Design status"] for row in records(Design(first.path, name="again.xlsx").sheet)] == ["NG", "OK"]


LAYOUTS = [
    [*BARS],
    ["Bottom no.", "Bottom size", "Top no.", "Top size", "Stirrup size", "Spacing", "Legs"],
    ["Bottom", "Bottom size", "Top", "Top no.", "Stirrups", "Spacing (in)"],
    ["Bottom", "Bottom layer 2", "Stirrups (in)"],
    ["Bottom no.", "Bottom dia (in)", "Stirrup dia (in)", "Stirrup spacing (ft)"],
    ["Bottom bars"],
]


@settings(max_examples=12)
@given(st.sampled_from(LAYOUTS), st.integers(12, 30), st.integers(20, 42), st.integers(20, 700), st.integers(5, 110))
def test_any_layout_reads_back_to_the_plain_schedules_ratios(tmp_path_factory, layout, b, h, Mu, Vu):
    rows = [[*GIVEN, *layout], ["B1", b, h, 5000, 60000, Mu, Vu], B2]
    made = Design(write(tmp_path_factory.getbasetemp() / "any.xlsx", rows))
    assert made.kept, made.said
    again = records(Design(made.path, "--plain", name="again.xlsx").sheet)
    assert [row["Design ratio"] for row in again] == pytest.approx([row["Design ratio"] for row in made.plain()])


def test_count_size_and_spacing_are_numbers_in_their_headers_units(design):
    header = ["Mark", "b (cm)", "h (cm)", "fc (MPa)", "fy (MPa)", "Mu+ (kN-m)", "Vu (kN)"]
    header += ["Bottom no.", "Bottom dia (mm)", "Stirrup dia", "Stirrup spacing (cm)", "Legs"]

    def whole_numbers(book, sheet):
        sheet.set_column("K:K", 9, book.add_format({"num_format": "0"}))

    made = design([header, ["V1", 30, 60, 30, 420, 220, 320, 0, 0]], more=whole_numbers)
    (plain,) = made.plain()
    count, size, stirrup, spacing = map(float, re.findall(r"\d+", f"{plain['Bottom bars']} {plain['Stirrups']}"))
    assert [cell.value for cell in made.sheet[2][7:12]] == [count, size, stirrup, spacing / 10, 2]
    assert made.sheet["K2"].number_format == ("General" if spacing % 10 else "0")
    assert "Replaced" not in made.said


def test_a_bare_spacing_is_in_the_unit_of_its_header(design):
    header = ["Mark", "b (mm)", "h (mm)", "fc (MPa)", "fy (MPa)", "Mu+ (kN-m)", "Vu (kN)", "Bottom", "Stirrups (cm)"]
    made = design([header, ["V1", 300, 600, 30, 420, 220, 100]])
    assert made.sheet["I2"].value == "Ø10@25"  # d/2 is about 270 mm


def test_each_load_case_gets_the_members_bars_and_a_merged_cell_gets_them_once(design):
    rows = [[*GIVEN, *BARS], [*B1, None, "2#6"], [*B1[:5], 90, 55], B2]
    made = design(rows, more=lambda book, sheet: sheet.merge_range("H2:H3", None))
    first, second, _ = records(made.sheet)
    assert (first["Bottom bars"], second["Bottom bars"]) == (made.plain()[0]["Bottom bars"], None)
    assert (second["Top bars"], second["Stirrups"]) == ("2#6", first["Stirrups"])
    assert statuses(made.path) == ["OK", "OK"]


def test_an_excel_table_takes_in_the_added_column(design):
    def table(book, sheet):
        sheet.add_table("A1:J3", {"columns": [{"header": header} for header in (*GIVEN, *BARS)]})

    made = design([[], B1, DEEP], more=table)
    (grown,) = made.sheet.tables.values()
    assert (grown.ref, grown.autoFilter.ref, grown.column_names[-1]) == ("A1:K3", "A1:K3", made.sheet["K1"].value)
    assert (made.sheet["K2"].font.i, made.sheet["K3"].font.i) == (False, True)
    assert OpenXmlValidator().validate(made.path).errors == []


def test_tables_below_one_another_each_get_their_own_columns(design):
    columns = [["Column", "b", "h", "fc", "fy", "Pu", "Bars"], ["C1", 18, 18, 4000, 60000, 500]]
    made = design([[*GIVEN, *BARS], DEEP, [], *columns])
    assert (made.sheet["K1"].value, made.sheet["H4"].value) == ("Side bars per face", "Ties")
    assert statuses(made.path) == ["OK", "OK"]


def test_a_member_that_nothing_fits_keeps_its_blanks(design):
    made = design([[*GIVEN, *BARS], B1, ["B2", 10, 12, 4000, 60000, 900, 200]])
    assert [row["Design status"] for row in verdicts(made.book)] == ["OK", "NG"]
    assert (made.sheet["H3"].value, statuses(made.path)) == (None, ["OK", "ERROR"])


def test_an_open_question_still_keeps_its_row_from_being_ok(design):
    made = design([["Unfactored moments"], [], [*GIVEN, *BARS], B1])
    assert (made.kept, statuses(made.path)) == (True, ["UNCHECKED"])
    assert made.sheet["H4"].fill.fgColor.rgb[2:] == palette.RED_FILL


def test_the_edition_travels_with_the_file(design):
    made = design([[*GIVEN, *BARS], B1], "--code", "318-14")
    assert made.kept
    assert "to ACI 318-14" in run("check", made.path).stdout


@pytest.mark.parametrize(
    ("rows", "more", "why"),
    [
        ([B1], lambda _, s: s.write_formula("H2", '=IF(Z1="x","3#9","")', None, " "), "Beams!H2 holds a formula"),
        ([B1], lambda _, s: s.write_formula("C2", "=24+LEN(H2)", None, 24), "Beams!C2 uses the answers"),
        ([B1, B2], lambda _, s: s.merge_range("H2:H3", None), "the one cell Beams!H2 would need both"),
        ([DEEP], lambda _, s: s.merge_range("J1:K1", "Stirrups"), 'no column for "Side bars per face", and no room'),
    ],
)
def test_what_stands_in_the_way_is_named(design, rows, more, why):
    made = design([[*GIVEN, *BARS], *rows], more=more)
    assert not made.kept
    assert why in made.said.partition(PLAIN)[2]
    assert set(statuses(made.path)) == {"OK"}


def test_a_file_that_would_not_read_back_is_not_kept(design, monkeypatch):
    monkeypatch.setattr(manner.Manner, "pieces", lambda self, answer: {self.whole: answer.replace("@", "@1")[:5]})
    made = design([[*GIVEN, *BARS], B1])
    assert PLAIN + "a check of it would give B1 " in made.said
    assert statuses(made.path) == ["OK"]


def test_other_formats_get_the_plain_schedule(tmp_path):
    (tmp_path / "a.csv").write_text("\n".join(",".join(map(str, row)) for row in (GIVEN, B1)))
    text, binary = Design(tmp_path / "a.csv"), Design(xlsb.write(tmp_path / "a.xlsb", {"Beams": [GIVEN, B1]}))
    assert (text.kept, PLAIN in text.said) == (False, False)
    assert PLAIN + "rcxl does not write into an .xlsb workbook" in binary.said
    assert records(text.sheet) == records(binary.sheet)


@pytest.fixture
def with_macros(tmp_path):
    (tmp_path / "vbaProject.bin").write_bytes(b"the macros")
    rows = [[*GIVEN, *BARS], B1]
    return write(tmp_path / "in.xlsm", rows, lambda book, _: book.add_vba_project(tmp_path / "vbaProject.bin"))


def test_macros_are_kept_in_an_xlsm_file_and_never_put_in_an_xlsx(with_macros):
    kept, plain = Design(with_macros, name="out.xlsm"), Design(with_macros)
    assert (kept.kept, Package(kept.path).parts["xl/vbaProject.bin"]) == (True, b"the macros")
    assert "Write to an .xlsm file" in plain.said
    assert "xl/vbaProject.bin" not in Package(plain.path).parts


def test_an_xlsm_file_is_always_of_that_kind(with_macros, tmp_path):
    package = Package(Design(with_macros, "--plain", name="out.xlsm").path)
    assert package.media_type(package.main) == WITH_MACROS
    refused = run("design", write(tmp_path / "in.xlsx", [GIVEN, B1]), "-o", tmp_path / "b.xlsm")
    assert "End its name with .xlsx." in refused.stderr


BARE = [["Mark", "b", "h", "Mom", "Vu", *BARS], ["B1", 14, 24, 150, 40]]
MATERIALS = ("--set", "fc=4000", "--set", "fy=60000", "--map", "Mom=Mu+")


def with_settings(*rows):
    def more(book, _):
        sheet = book.add_worksheet("rcxl")
        for number, row in enumerate(rows):
            sheet.write_row(number, 0, row)

    return more


def test_the_options_travel_on_the_sheet_of_settings(design):
    made = design(BARE, *MATERIALS)
    assert list(made.book["rcxl"].values)[1:] == [("set", "fc=4000"), ("set", "fy=60000"), ("map", "Mom=Mu+")]
    assert (list(next(made.sheet.values)), statuses(made.path)) == (BARE[0], ["OK"])
    again = Design(made.path, *MATERIALS, name="again.xlsx")
    assert list(again.book["rcxl"].values) == list(made.book["rcxl"].values)


@pytest.mark.parametrize("rows", [[], [["Option", "Value"]]])
def test_a_sheet_with_no_settings_yet(design, rows):
    made = design(BARE, *MATERIALS, more=with_settings(*rows))
    assert (made.kept, made.book["rcxl"].max_row) == (True, 4)


def test_a_setting_that_was_outranked_gives_way_and_the_others_stay(design):
    rows = [("Option", "Value", None), ("set", "f'c=8000", "by the spec"), ("Set", '"fy=60000"', None)]
    made = design(BARE, "--set", "fc=4000", "--map", "Mom=Mu+", more=with_settings(*rows))
    assert list(made.book["rcxl"].values) == [
        rows[0],
        ("set", "fc=4000", "by the spec"),
        rows[2],
        ("map", "Mom=Mu+", None),
    ]
    assert "Replaced: rcxl!B2 (was f'c=8000)." in made.said


def export(folder, *members):
    lines = ["TABLE:  Element Forces - Beams", "Story,Beam,Output Case,Case Type,Station,P,V2,V3,T,M2,M3"]
    lines += [",,,,ft,kip,kip,kip,kip-ft,kip-ft,kip-ft"]
    lines += [f"{story},{mark},1.2D+1.6L,Combination,0,0,30,0,0,0,{Mu}" for story, mark, Mu in members]
    (folder / "model.csv").write_text("\n".join(lines))
    return folder / "model.csv"


def test_an_export_is_found_again_from_another_folder(tmp_path):
    export(tmp_path, ("L1", "B1", 150), ("L1", "B2", 80))
    more = with_settings(["Option", "Value"], ["forces", "model.csv"])
    source = write(tmp_path / "in.xlsx", [[*GIVEN[:5], *BARS], B1[:5], B2[:5]], more)
    (tmp_path / "issued").mkdir()
    run("design", source, "-o", tmp_path / "issued/out.xlsx")
    book = openpyxl.load_workbook(tmp_path / "issued/out.xlsx")
    assert (book["rcxl"]["B2"].value, statuses(tmp_path / "issued/out.xlsx")) == ("../model.csv", ["OK", "OK"])


@pytest.mark.parametrize(("upper", "kept"), [(150, True), (280, False)])
def test_a_row_for_several_stories_is_filled_only_if_they_agree(design, tmp_path, upper, kept):
    made = design([[*GIVEN[:5], *BARS], B1[:5]], "--forces", export(tmp_path, ("L1", "B1", 150), ("L2", "B1", upper)))
    assert (made.kept, "B1 stands for several members" in made.said) == (kept, not kept)
    assert statuses(made.path) == ["OK", "OK"]


def test_bars_that_a_setting_gives_are_shown_in_their_cells(design):
    made = design([[*GIVEN, *BARS], B1], "--set", "Top bars=2#6")
    assert (made.sheet["I2"].value, "Replaced" in made.said) == ("2#6", False)


def story(name, load, *more):
    values = [["Size", "16x16", "24x24"], ["Pu", 400 * load, 1600 * load], ["Mux", 70, 220], ["Bars"], ["Ties"], *more]
    return [[None if number else name, *row] for number, row in enumerate(values)]


COLUMNS = ("--set", "fc=4000", "--set", "fy=60000", "--set", "Type=column")


def test_members_across_the_sheet_get_a_row_for_what_has_no_cell(design):
    made = design([["Mark", "C1", "C2"], *(row[1:] for row in story("", 1)[:-1])], *COLUMNS)
    rows = {name: values for name, *values in made.sheet.values}
    assert all(rows[name] == [row[name] for row in made.plain()] for name in ("Bars", "Ties"))


def test_each_story_gets_its_own_answers(design):
    made = design([["Story", "Mark", "C1", "C2"], *story("L2", 0.4, ["nb"]), *story("L1", 1, ["nb"])], *COLUMNS)
    cells = {("C1", "L2"): "C5", ("C2", "L2"): "D5", ("C1", "L1"): "C11", ("C2", "L1"): "D11"}
    assert {key: made.sheet[cell].value for key, cell in cells.items()} == {
        (row["Mark"], row["Storey"]): row["Bars"] for row in made.plain()
    }


def test_no_row_is_put_into_a_story(design):
    made = design([["Story", "Mark", "C1", "C2"], *story("L2", 0.4)[:-1], *story("L1", 1)[:-1]], *COLUMNS)
    assert PLAIN + 'Beams has no row for "Ties". Give each story one.' in made.said


def test_the_added_sheet_is_passed_over_in_silence(design):
    checked = run("check", design([[*GIVEN, *BARS], B1]).path)
    assert "rcxl design" not in checked.stdout + checked.stderr


def test_a_size_alone_is_completed_or_cleared(design):
    made = design([[*GIVEN, *BARS, "Side bars per face"], [*B1, "#8", None, "#4", "#5"]])
    assert (made.sheet["H2"].value[1:], made.sheet["J2"].value[:3], made.sheet["K2"].value) == ("#8", "#4@", None)
    assert "Replaced: Beams!K2 (was #5)." in made.said
