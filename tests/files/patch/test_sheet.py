"""A patched sheet has its new values, and all else as it was."""

import re

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from rcxl.files.patch.additions import put_sheet
from rcxl.files.patch.package import Package
from rcxl.files.patch.styles import Styles
from rcxl.files.read.any_format import read_grids
from rcxl.files.write.tables import Sheet, TableColumn

VALUES = st.integers(-99, 99) | st.booleans() | st.text("a<&'\"φ", min_size=1) | st.none()
CELLS = st.dictionaries(st.tuples(st.integers(0, 5), st.integers(0, 27)), VALUES, max_size=12)


def values(path):
    rows = openpyxl.load_workbook(path, read_only=True).active.iter_rows(min_row=1, min_col=1, values_only=True)
    return {(r, c): value for r, row in enumerate(rows) for c, value in enumerate(row) if value is not None}


@given(CELLS, CELLS)
def test_openpyxl_finds_the_old_cells_under_the_new(tmp_path_factory, old, new):
    path, book = tmp_path_factory.getbasetemp() / "patched.xlsx", openpyxl.Workbook()
    for (row, col), value in old.items():
        book.active.cell(row + 1, col + 1, value)
    book.save(path)
    package = Package(path)
    for position, value in new.items():
        package.sheet("Sheet").put(position, value)
    package.save(path)
    assert values(path) == {position: value for position, value in (old | new).items() if value is not None}


@pytest.mark.parametrize("prefix", ["", "x:"])
def test_cells_without_addresses_and_with_prefixes(raw_xlsx, prefix):
    def edit(xml):
        return re.sub("(</?)(?=\\w)", rf"\1{prefix}", xml).replace("xmlns=", "xmlns:x=" if prefix else "xmlns=")

    rows = "<row><c/><c><v>1</v></c></row><!-- <row r='9'> --><row r='3'><c r='B3'><v>2</v></c><c><v>3</v></c></row>"
    package = Package(path := raw_xlsx(rows, edit=edit))
    for position, value in {(2, 0): "=A1", (1, 1): 5.0}.items():
        package.sheet("Sheet").put(position, value)
    package.save(path)
    assert read_grids(path)[0].cells.tolist() == [[None, 1.0, None], [None, 5.0, None], ["=A1", 2.0, 3.0]]
    assert openpyxl.load_workbook(path).active["A3"].data_type == "s"


def test_one_column_of_a_hidden_span_is_shown(raw_xlsx):
    spans = '<cols><col min="2" max="9" width="5" hidden="1"/></cols><sheetData>'
    package = Package(path := raw_xlsx("", edit=lambda xml: xml.replace("<sheetData>", spans)))
    package.sheet("Sheet").show_column(3, 20)
    package.sheet("Sheet").show_column(0, 7)
    package.save(path)
    found = openpyxl.load_workbook(path).active.column_dimensions.values()
    assert [(one.min, one.max, one.width, one.hidden) for one in found] == [
        (1, 1, 7, False),
        (2, 3, 5, True),
        (4, 4, 20, False),
        (5, 9, 5, True),
    ]


def test_a_sheet_that_is_put_twice_adds_nothing_the_second_time(raw_xlsx):
    path, sizes = raw_xlsx(""), []
    for ratio in (0.5, 0.7):
        package = Package(path)
        put_sheet(package, Styles(package), Sheet("More", [TableColumn("Ratio", [ratio], "0.0000")]))
        package.save(path)
        sizes.append({part: len(content) for part, content in Package(path).parts.items()})
    cell = openpyxl.load_workbook(path)["More"]["A2"]
    assert (cell.value, cell.number_format, sizes[0]) == (0.7, "0.0000", sizes[1])
