"""Written tables read back the same, and users' text stays text."""

import io

import numpy as np
import openpyxl
import pytest

from rcxl.files.read.any_format import read_grids
from rcxl.files.write import xlsx_rows, xlsx_tables
from rcxl.files.write.csv_table import write_csv
from rcxl.files.write.tables import Sheet, TableColumn
from rcxl.files.write.xlsx_tables import write_tables

TEXTS = ["=1+1", "+A", "-5", "@x", "'=kept", '12" x 24"', "a,b;c", "two\nlines", "<&>", "_x000D_", "φ😀\x01"]


def results(name="Bob's beams"):
    columns = [
        TableColumn("Mark", ["B1", "=B2", "B3"]),
        TableColumn("Status", np.array(["OK", "NG", "ERROR"]), status=True),
        TableColumn("Ratio", np.array([0.25, 1234567.5, np.nan]), "#,##0.00", bar=True),
        TableColumn("Notes", [None, "many words " * 9 + "end", ""], width=30, wrap=True),
    ]
    return Sheet(name, columns, title="Beam check", notes=["ACI 318-19"])


def test_csv_text():
    stream = io.StringIO()
    numbers = np.array([-1.5, np.nan, np.inf, -0.0])
    write_csv(stream, {"=a": numbers, "b": [1, 1.0, True, None], "c": ["-", "\tx", None, "é"], "d": np.arange(4)})
    assert stream.getvalue() == "'=a,b,c,d\n-1.5,1,'-,0\n,1.0,\"'\tx\",1\n,TRUE,,2\n0.0,,é,3\n"


def test_columns_of_unequal_length_are_refused():
    with pytest.raises(ValueError, match="differ in length"):
        write_csv(io.StringIO(), {"a": [1], "b": []})


def test_both_formats_read_back_exactly(tmp_path, monkeypatch):
    monkeypatch.setattr(xlsx_rows, "_BLOCK_CELLS", 8)
    numbers = np.random.default_rng(0).normal(size=len(TEXTS)) * 10.0 ** np.linspace(-20, 20, len(TEXTS))
    with (tmp_path / "a.csv").open("w", encoding="utf-8") as stream:
        write_csv(stream, {"a": TEXTS, "b": numbers})
    write_tables(tmp_path / "a.xlsx", [Sheet("S", [TableColumn("a", TEXTS), TableColumn("b", numbers)])])
    for name in ("a.csv", "a.xlsx"):
        assert read_grids(tmp_path / name)[0].cells.T.tolist() == [["a", *TEXTS], ["b", *numbers]]


def test_workbook_formatting(tmp_path):
    write_tables(tmp_path / "a.xlsx", [results()], {"rcxl_format": "1"})
    workbook = openpyxl.load_workbook(tmp_path / "a.xlsx")
    sheet = workbook["Bob's beams"]
    assert [cell.value for cell in sheet["A"]] == ["Beam check", "ACI 318-19", None, "Mark", "B1", "=B2", "B3"]
    assert (sheet["A6"].data_type, sheet["C5"].number_format, sheet["C7"].value) == ("s", "#,##0.00", None)
    assert (sheet.freeze_panes, sheet.auto_filter.ref, sheet.print_title_rows) == ("B5", "A4:D7", "$4:$4")
    assert (sheet.page_setup.orientation, sheet.page_setup.fitToHeight) == ("landscape", 0)
    assert sheet.column_dimensions["C"].width > len("1,234,567.50")
    assert sheet["A4"].font.bold
    assert sheet.row_dimensions[6].height >= 60
    rules = {str(found.sqref): [rule.type for rule in found.rules] for found in sheet.conditional_formatting}
    assert rules == {"B5:B7": ["cellIs"] * 4, "C5:C7": ["dataBar"]}
    assert workbook.custom_doc_props["rcxl_format"].value == "1"


def test_the_same_tables_give_the_same_bytes(tmp_path):
    for name in "ab":
        write_tables(tmp_path / name, [results()])
    assert (tmp_path / "a").read_bytes() == (tmp_path / "b").read_bytes()


def test_libreoffice_sees_the_same_cells(tmp_path, saved_by_libreoffice):
    write_tables(tmp_path / "results.xlsx", [results()])
    (theirs,) = read_grids(saved_by_libreoffice(tmp_path / "results.xlsx", "ods"))
    assert theirs.cells.tolist() == read_grids(tmp_path / "results.xlsx")[0].cells.tolist()


def test_long_text_is_cut(tmp_path):
    write_tables(tmp_path / "a.xlsx", [Sheet("S", [TableColumn("a", ["x" * 40_000, "😀" * 20_000, "a\ud800"])])])
    cells = read_grids(tmp_path / "a.xlsx")[0].cells[1:, 0].tolist()
    assert cells == ["x" * 32_766 + "…", "😀" * 16_383 + "…", "a?"]


def test_a_long_table_continues_and_an_empty_one_is_kept(tmp_path, monkeypatch):
    monkeypatch.setattr(xlsx_tables, "EXCEL_ROWS", 3)
    sheets = [Sheet("a/b", [TableColumn("n", np.arange(3))]), Sheet("None", [TableColumn("n", [], bar=True)])]
    write_tables(tmp_path / "a.xlsx", [*sheets, Sheet("Note", [])])
    assert {grid.name: list(grid.cells.flat) for grid in read_grids(tmp_path / "a.xlsx")} == {
        "a-b": ["n", 0.0, 1.0],
        "a-b (2)": ["n", 2.0],
        "None": ["n"],
        "Note": [],
    }
