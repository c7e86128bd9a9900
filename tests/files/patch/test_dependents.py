"""A stored result is dropped if its formula uses a changed cell, and kept if it does not."""

import openpyxl
import pytest
import xlsxwriter

from rcxl.files.grid import address
from rcxl.files.patch.dependents import dependents
from rcxl.files.patch.package import Package

CHANGED = {"Bob's beams": [(2, 2)]}  # C3
USES = [
    *("C3", "$C$3*2", "SUM(B2:D4)", "SUM(D4:B2)", "SUM(C:C)", "SUM($3:$3)", "'Bob''s beams'!C3", "bars", "twice+1"),
    *("SUM(Beams[Bars])", "SUM(Beams[[b]:[h '[in']]])", "ROWS(Beams)", "Other!A1", "SUM('Bob''s beams:Other'!C3)"),
    'IF(A1="""",C3,"""")',
]
DOES_NOT = [
    *("C4", "C30", "AC3", '"C3"', "SUM(D:D)", "SUM(4:5)", "Other!C3", "width", "SUM(Beams[b])", "[1]Prices!C3"),
    *("SUM(Beams[h '[in']])", "LOG10(2)"),
]


def found(path):
    stale, unknown, charts = dependents(Package(path), CHANGED)
    return *([f"{sheet[0]}!{address(*one.position)}" for sheet, one in group] for group in (stale, unknown)), charts


@pytest.fixture
def book(tmp_path):
    def build(cells, series=""):
        with xlsxwriter.Workbook(tmp_path / "a.xlsx") as book:
            sheet = book.add_worksheet("Bob's beams")
            sheet.add_table("B2:D4", {"name": "Beams", "columns": [{"header": h} for h in ("b", "Bars", "h [in]")]})
            book.add_worksheet("Other").write("A1", "='Bob''s beams'!C3")
            for name, meaning in {
                "bars": "'Bob''s beams'!$C$3",
                "width": "'Bob''s beams'!$B$3",
                "twice": "2*bars",
            }.items():
                book.define_name(name, f"={meaning}")
            for cell, formula in cells.items():
                sheet.write(cell, f"={formula}")
            if series:
                chart = book.add_chart({"type": "line"})
                chart.add_series({"values": series})
                sheet.insert_chart("M1", chart)
        return tmp_path / "a.xlsx"

    return build


@pytest.mark.parametrize("formula", USES + DOES_NOT)
def test_each_kind_of_reference(book, formula):
    assert found(book({"J9": formula})) == (["B!J9"] * (formula in USES) + ["O!A1"], [], False)


def test_this_row_of_a_table(book):
    cells = {"F3": "Beams[[#This Row],[Bars]]", "F4": "Beams[[#This Row],[Bars]]", "G3": "Beams[[#This Row],[b]]"}
    assert found(book(cells))[0] == ["B!F3", "O!A1"]


def test_a_chain_is_followed_whichever_way_it_runs(book):
    assert found(book({"H7": "H9", "H8": "C3", "H9": "H10", "H10": "H8", "H11": "H11"}))[0][:-1] == [
        f"B!H{row}" for row in range(7, 11)
    ]


def test_a_computed_address_is_reported_apart(book):
    assert found(book({"H7": 'INDIRECT("C"&3)', "H8": "OFFSET(A1,2,2)"}))[1] == ["B!H7", "B!H8"]


@pytest.mark.parametrize(("series", "changed"), [("=Other!$A$1:$A$2", True), ("=Other!$B$1:$B$2", False)])
def test_charts(book, series, changed):
    assert found(book({}, series))[2] == changed


@pytest.mark.parametrize(("text", "stale"), [("C1", ["B!F3"]), ("$C$1", []), ("SUM($C$1:C1)", ["B!F3", "B!F4"])])
def test_a_shared_formula_moves_with_its_cell(raw_xlsx, text, stale):
    first = f'<row r="1"><c r="F1"><f t="shared" ref="F1:F4" si="0">{text}</f><v>1</v></c></row>'
    others = "".join(f'<row r="{n}"><c r="F{n}"><f t="shared" si="0"/><v>1</v></c></row>' for n in (2, 3, 4))
    path = raw_xlsx(first + others)
    assert openpyxl.load_workbook(path).sheetnames == ["Sheet"]
    assert [f"B!{address(*one.position)}" for _, one in dependents(Package(path), {"Sheet": [(2, 2)]}).stale] == stale
