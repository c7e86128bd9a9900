"""Workbooks give the same cells in every format, and no bad cell passes for a blank."""

import random
import re
from datetime import datetime

import openpyxl
import pytest

from rcxl.files.grid import BadCell, address
from rcxl.files.read import xlsx_parts
from rcxl.files.read.any_format import read_grids


def shown(grid):
    return [[("bad", v.text) if isinstance(v, BadCell) else v for v in row] for row in grid.cells.tolist()]


def test_addresses():
    assert [address(6, col) for col in (2, 25, 26, 702, 16383)] == ["C7", "Z7", "AA7", "AAA7", "XFD7"]


@pytest.mark.parametrize("epoch", [datetime(1899, 12, 30), datetime(1904, 1, 1)])
def test_same_cells_as_openpyxl(tmp_path, monkeypatch, epoch):
    monkeypatch.setattr(xlsx_parts, "_CHUNK", 700)
    choices = [None, 0, 12, -1.5e-7, 0.1 + 0.2, True, False, "B1", " a ", " ", "007", "<a> & 'b\"", "φ\n😀"]
    choices += [datetime(2024, 2, 29, 13, 30, 5), "&amp;", '<c r="A1">']
    draw = random.Random(1).choice
    workbook = openpyxl.Workbook()
    workbook.epoch = epoch
    for _ in range(200):
        workbook.active.append([None, *(draw(choices) for _ in range(30))])
    workbook.save(tmp_path / "a.xlsx")

    rows = openpyxl.load_workbook(tmp_path / "a.xlsx").active.iter_rows(min_col=1, values_only=True)
    plain = {str: lambda v: v.strip() or None, int: float}
    expected = [plain.get(type(v), lambda v: v)(v) for row in rows for v in row]
    (grid,) = read_grids(tmp_path / "a.xlsx")
    assert [(type(v), v) for v in grid.cells.flat] == [(type(v), v) for v in expected]


@pytest.mark.parametrize("ending", ["xlsx", "xls", "ods"])
def test_every_format_under_a_wrong_ending(tmp_path, saved_by_libreoffice, ending):
    workbook = openpyxl.Workbook()
    sheet = workbook.active
    sheet.append([])
    sheet.append([None, " B  1 ", "=1/0", '=""', "=1+1", datetime(2020, 1, 2), "=NA()", 300])
    sheet["B2"].comment = openpyxl.comments.Comment("not the cell's text", "me")
    sheet["H2"].number_format = '0 "mm"'
    sheet.merge_cells("A1:C1")
    workbook.create_sheet("Old").sheet_state = "hidden"
    workbook.save(tmp_path / "a.xlsx")
    (tmp_path / "a.csv").write_bytes(saved_by_libreoffice(tmp_path / "a.xlsx", ending).read_bytes())

    first, second = read_grids(tmp_path / "a.csv")
    assert shown(first) == [
        [None] * 8,
        [None, "B  1", ("bad", "#DIV/0!"), None, 2.0, datetime(2020, 1, 2), ("bad", "#N/A"), 300.0],
    ]
    assert (first.merged, first.hidden) == (((0, 0, 0, 2),), False)
    assert (second.name, second.hidden, second.cells.shape) == ("Old", True, (0, 0))
    assert [first.text(1, col) for col in (0, 4, 5)] == ["", "2", "2020-01-02"]


@pytest.mark.parametrize(
    ("cell", "expected"),
    [
        ("><f>B2*2</f><v/>", ("bad", "=B2*2")),
        ("><f>B2&lt;2</f>", ("bad", "=B2<2")),
        (' t="str"><f>B2</f>', ("bad", "=B2")),
        ('><f t="shared" si="0"/><v></v>', ("bad", "=…")),
        ("><f>B2</f><v>0</v>", ("bad", "=B2")),
        ("><f>B2</f><v>3</v>", 3.0),
        (' t="str"><f>""</f><v></v>', None),
        (' t="e"><v>#SPILL!</v>', ("bad", "#SPILL!")),
        (' t="e"><f>B2</f>', ("bad", "#N/A")),
        ("><v>NaN</v>", ("bad", "#NUM!")),
        (">\n <f>B2</f>\n <v>1E-3</v>\n", 0.001),
        (' t="s"><v>1</v>', "fc ′"),
        (' t="s"><v>0</v>', None),
        (' t="inlineStr"><is><t><![CDATA[a<b]]></t></is>', "a<b"),
        (' t="d"><v>2020-01-02T00:00:00</v>', datetime(2020, 1, 2)),
    ],
)
def test_xlsx_cell(raw_xlsx, cell, expected):
    strings = '<si><t/></si><si><r><t>f</t></r><r><t xml:space="preserve">c _x2032_</t></r><rPh><t>x</t></rPh></si>'
    (grid,) = read_grids(raw_xlsx(f'<row r="1"><c r="A1"{cell}</c><c r="B1"><v>1</v></c></row>', strings))
    assert shown(grid) == [[expected, 1.0]]


def test_a_stored_zero_counts_beside_other_results(raw_xlsx):
    rows = '<row><c r="A1"><f>1-1</f><v>0</v></c><c r="B1"><f>1+1</f><v>2</v></c></row>'
    assert shown(*read_grids(raw_xlsx(rows))) == [[0.0, 2.0]]


def test_an_uncalculated_array_formula_spoils_its_whole_range(raw_xlsx):
    rows = '<row><c r="A1"><f t="array" ref="A1:A2">B1:B2</f><v/></c></row>'
    assert shown(*read_grids(raw_xlsx(rows))) == [[("bad", "=B1:B2")]] * 2


@pytest.mark.parametrize("prefix", ["", "x:"])
def test_cells_without_addresses_and_with_prefixes(raw_xlsx, prefix):
    rows = "<row><c/><c><v>1</v></c></row><row r='3'><c t='n' r='B3'><v>2</v></c><c><v>3</v></c></row>"
    (grid,) = read_grids(raw_xlsx(rows, edit=lambda xml: re.sub("(</?)", rf"\1{prefix}", xml)))
    assert shown(grid) == [[None, 1.0, None], [None] * 3, [None, 2.0, 3.0]]


def test_a_sheet_that_only_claims_to_be_large(raw_xlsx):
    rows = '<row r="1"><c r="A1"><v>1</v></c></row><row r="1048576"><c r="XFD1048576" s="0"/></row>'
    assert shown(*read_grids(raw_xlsx(rows))) == [[1.0]]


def test_ods_repeats_and_uncalculated_formulas(raw_ods):
    rows = (
        '<table:table-row table:number-rows-repeated="2"><table:table-cell table:formula="of:=1+1"/>'
        '<table:table-cell table:number-columns-repeated="2" office:value-type="float" office:value="5"/>'
        '</table:table-row><table:table-row table:number-rows-repeated="1048574">'
        '<table:table-cell table:number-columns-repeated="16384"/></table:table-row>'
    )
    assert shown(*read_grids(raw_ods(rows))) == [[("bad", "=1+1"), 5.0, 5.0]] * 2
