"""The ready-built workbooks, as another program meets them."""

import re

import openpyxl
import pytest

import rcxl
from rcxl.core.aci.editions import EDITIONS
from rcxl.reports.library import write_template
from rcxl.reports.templates import TEMPLATES
from rcxl.reports.xlsx.calc_layout import STATUS
from rcxl.schedules.members import MEMBER_TYPES
from tests.office import Office, needs_office
from workbooks.book import values_in
from workbooks.make_all import ROOT

FOLDER = ROOT / "templates"
# All are in Excel 2016 and in LibreOffice.
FUNCTIONS = set(
    """ABS ACOS AND CHAR COS EXACT FALSE FIXED FLOOR IF IFERROR INDEX INT ISBLANK ISERROR ISNA ISNUMBER MATCH MAX MID
    MIN MOD N NA NOT OR REPT ROUND SIN SQRT SUMPRODUCT TEXT TRUE VLOOKUP""".split()  # noqa: SIM905
)


@pytest.mark.parametrize("name", TEMPLATES)
def test_a_sheet_needs_no_add_in_and_prints_one_page_wide(name):
    sheet = openpyxl.load_workbook(FOLDER / f"{name}.xlsx").active
    formulas = [cell.value for row in sheet.iter_rows() for cell in row if cell.data_type == "f"]
    used = {found for text in formulas for found in re.findall(r"([A-Z_.\d]+)\(", re.sub('"[^"]*"', "", text))}
    assert used
    assert used <= FUNCTIONS
    assert max(map(len, formulas)) < 8192
    assert (sheet.sheet_properties.pageSetUpPr.fitToPage, sheet.page_setup.fitToWidth) == (True, 1)


@needs_office
def test_the_stored_values_are_those_of_a_recalculation(tmp_path):
    paths = [FOLDER / f"{name}.xlsx" for name in TEMPLATES]
    for path, again in zip(paths, Office(tmp_path).recalculate(*paths), strict=True):
        stored, found = values_in(path), values_in(again)
        for (sheet, row, column), value in stored.items():
            if column < 9:  # the printed page
                wanted = pytest.approx(value, rel=1e-8, abs=1e-7) if type(value) is float else value
                assert found.get((sheet, row, column), "") == wanted, (path.name, row, column)
        assert stored[sheet, STATUS[0] - 1, STATUS[1] - 1] in ("OK", "INPUT OK"), path.name


@pytest.mark.filterwarnings("error::UserWarning")
@pytest.mark.parametrize("code", ["318-14", "318M-11"])
@pytest.mark.parametrize("kind", MEMBER_TYPES.values(), ids=MEMBER_TYPES)
def test_a_blank_schedule_once_filled_is_checked_to_its_edition(kind, code, tmp_path):
    write_template(f"{kind.name}-schedule", EDITIONS[code], tmp_path / "blank.xlsx")
    book, example = openpyxl.load_workbook(tmp_path / "blank.xlsx"), kind.example["M" in code]
    book.worksheets[0].append(["M1", *(example.get(field.name) for field in kind.fields)])
    book.save(tmp_path / "filled.xlsx")
    (member,) = rcxl.check(tmp_path / "filled.xlsx").itertuples()
    assert (member.type, member.code, member.status) == (kind.name, code, "OK")
