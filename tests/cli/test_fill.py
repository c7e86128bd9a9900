"""What `rcxl fill` must leave as it is in a firm's workbook."""

from zipfile import ZipFile

import openpyxl
import pandas as pd
import pytest
import xlsxwriter

from rcxl.reports.filling.member_copies import known_values
from rcxl.reports.members import members
from rcxl.schedules.checking import check_reading
from rcxl.schedules.request import Request
from tests.cli import run
from tests.office import Office, needs_office
from tests.schedules.typical import COLUMN


@pytest.fixture
def fill(tmp_path):
    """Fills, for a 14 × 24 beam, a workbook whose B1 is named b and which `build(book, sheet)` completes."""

    def filled(build):
        with xlsxwriter.Workbook(tmp_path / "firm.xlsx") as book:
            sheet = book.add_worksheet("S")
            sheet.write("B1", 10)
            book.define_name("b", "=S!$B$1")
            build(book, sheet)
        (tmp_path / "beams.csv").write_text(
            "Mark,b,h,fc,fy,Bottom bars,Stirrups,Mu+,Vu,c1\nB1,14,24,4000,60000,3#8,#3@10,150,40,north\n"
        )
        result = run("fill", tmp_path / "firm.xlsx", tmp_path / "beams.csv", "-o", tmp_path / "out")
        return tmp_path / "out/B1.xlsx", result.stderr

    return filled


def with_an_array(book, sheet):
    sheet.write_array_formula("D1:E2", "{=b*{1,2;3,4}}", None, 10)
    for cell, stored in {"E1": 20, "D2": 30, "E2": 40, "F2": "beside", "D3": "below"}.items():
        sheet.write(cell, stored)
    book.define_name("h", "=S!$E$2")


def test_no_cell_of_an_array_formula_keeps_its_result_or_is_filled(fill):
    copy, said = fill(with_an_array)
    sheet = openpyxl.load_workbook(copy, data_only=True).active
    assert [cell.value for row in sheet["D1:E2"] for cell in row] == [None] * 4
    assert (sheet["B1"].value, sheet["F2"].value, sheet["D3"].value) == (14, "beside", "below")
    assert "h was not matched, and is left as it is: its cell holds a formula" in said


@needs_office
def test_an_array_formula_is_worked_out_on_opening_even_if_calculation_is_manual(fill, tmp_path):
    copy, _ = fill(lambda book, sheet: (with_an_array(book, sheet), book.set_calc_mode("manual")))
    (opened,) = Office(tmp_path, recalculate=False).convert([copy], "xlsx")
    sheet = openpyxl.load_workbook(opened, data_only=True).active
    assert [cell.value for row in sheet["D1:E2"] for cell in row] == [14, 28, 42, 56]


def test_a_tables_header_and_total_row_are_not_filled(fill):
    def build(book, sheet):
        sheet.add_table("D1:D3", {"total_row": True, "columns": [{"header": "Depth", "total_string": "Total"}]})
        sheet.add_table("F1:F2", {"header_row": False})
        for name, cell in {"h": "$D$1", "fc": "$D$2", "fy": "$D$3", "mark": "$F$1"}.items():
            book.define_name(name, f"=S!{cell}")

    copy, said = fill(build)
    sheet = openpyxl.load_workbook(copy).active
    assert [sheet[cell].value for cell in ("D1", "D2", "D3", "F1")] == ["Depth", 4000, "Total", "B1"]
    assert said.count("its cell is in the header or the total row of a table") == 2


@pytest.mark.parametrize(("mode", "stored"), [("manual", "manual"), ("auto_except_tables", "autoNoTable")])
def test_the_mode_of_calculation_is_kept(fill, mode, stored):
    copy, said = fill(lambda book, sheet: (sheet.write("C1", "=b*2"), book.set_calc_mode(mode)))
    with ZipFile(copy) as archive:
        settings = archive.read("xl/workbook.xml").decode()
    assert f'calcMode="{stored}"' in settings
    assert 'fullCalcOnLoad="1"' in settings
    assert ("press F9" in said) == (mode == "manual")


@pytest.mark.parametrize("name", ["_c1", "c1_"])
def test_a_name_like_an_address_takes_an_underscore_at_either_end(fill, name):
    # XlsxWriter's own method refuses c1_, as Excel does. LibreOffice and openpyxl accept it.
    copy, _ = fill(lambda book, _: book.defined_names.append([name, -1, "S!$B$2", False]))
    assert openpyxl.load_workbook(copy).active["B2"].value == "north"


def test_a_name_that_is_both_a_column_and_a_check_is_the_column(fill):
    def named(book, sheet):
        for row, name in enumerate(("cover", "cover_ratio", "outside_scope"), 2):
            book.define_name(name, f"=S!$B${row}")

    sheet = openpyxl.load_workbook(fill(named)[0]).active
    assert (sheet["B2"].value, sheet["B3"].value) == (1.5, 1.0)
    assert "fire" in sheet["B4"].value


def test_the_names_of_a_columns_sums_in_the_first_release_are_still_filled():
    (column,) = members(check_reading(Request(pd.DataFrame([COLUMN | {"Pu": 300, "Mux": 90, "Muy": 60}])).load()))
    known = known_values(column)
    scale = known["ratio"] * known["phi"]
    assert [scale * known[name] for name in ("P_sum", "Mx_sum", "My_sum")] == pytest.approx([300, 90, 60])
