"""Design of a column schedule whose stories are blocks of rows."""

import openpyxl
import pytest

import rcxl
from tests.cli import run

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")
MATERIALS = ("--set", "fc=5000", "--set", "fy=60000")


def drawn(below):
    """`below` is what C1 has for its bars in the lower story."""
    return [
        ["COLUMN SCHEDULE"],
        ["LEVEL", "MARK", "C1", "C2"],
        ["ROOF", "SIZE", "16x16", "18x18"],
        [None, "VERT"],
        [None, "TIES"],
        [None, "Pu (k)", 200, 200],
        ["L2", "SIZE", "16x16", "18x18"],
        [None, "VERT", below],
        [None, "TIES"],
        [None, "Pu (k)", 660, 700],
    ]


def test_the_faces_are_equal_where_there_is_no_row_to_say_otherwise(book, tmp_path):
    assert run("design", book(drawn(None)), *MATERIALS, "-o", tmp_path / "out.xlsx").exit_code == 0
    sheet = openpyxl.load_workbook(tmp_path / "out.xlsx").worksheets[0]
    assert sheet["A1"].value == "COLUMN SCHEDULE"
    assert [int(sheet[cell].value.partition("#")[0]) % 4 for cell in ("C4", "D4", "C8", "D8")] == [0] * 4


def test_a_ditto_of_a_blank_does_not_come_to_repeat_another_member(book, tmp_path):
    run("design", book(drawn('"')), *MATERIALS, "--plain", "-o", tmp_path / "out.xlsx")
    assert rcxl.check(tmp_path / "out.xlsx").status.tolist() == ["OK", "OK", "ERROR", "OK"]
