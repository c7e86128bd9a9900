"""Every output shows what was not checked, and no option drops an earlier value of itself."""

import json

import openpyxl
import pandas as pd
import pytest

from tests.cli import run
from tests.schedules.typical import BEAM, SLAB, without

NAMES = ("flexure_neg", "cutoffs", "seismic")


@pytest.fixture
def schedule(tmp_path):
    def write(*rows):
        pd.DataFrame(rows or [without(BEAM, "Mu-")]).to_csv(tmp_path / "job.csv", index=False)
        return tmp_path / "job.csv"

    return write


def text_of(sheet):
    return " ".join(str(cell) for row in sheet.iter_rows(values_only=True) for cell in row if cell).replace(" ", "_")


@pytest.mark.parametrize("form", ["table", "csv"])
def test_check_prints_them(schedule, form):
    assert all(name in run("check", schedule(), "--format", form).stdout for name in NAMES)


def test_json_has_them_apart(schedule):
    (member,) = json.loads(run("check", schedule(), "--format", "json").stdout)["members"]
    assert {"flexure_neg", "cutoffs"} <= set(member["not_checked"])
    assert "seismic" in member["outside_scope"]


@pytest.mark.parametrize("command", ["check", "design", "report"])
def test_workbooks_and_the_terminal_have_them(schedule, tmp_path, command):
    result = run(command, schedule(), "-o", tmp_path / "out.xlsx")
    sheets = openpyxl.load_workbook(tmp_path / "out.xlsx", data_only=True).worksheets
    for text in (result.stdout, text_of(sheets[0])):
        assert all(name in text for name in NAMES)
    for sheet in sheets[1:] if command == "report" else ():
        assert all(words in text_of(sheet) for words in ("Flexure,_negative_moment;", "Where_bars_may_end", "seismic"))


def test_a_run_too_long_to_list_still_names_them(schedule, tmp_path):
    rows = [BEAM | {"Mark": f"B{n}", "Mu-": None if n == 7 else 100} for n in range(250)]
    assert "Not checked in some beams: flexure_neg" in run("check", schedule(*rows), "-o", tmp_path / "out.csv").stdout


def test_a_report_agrees_with_check_on_a_member_in_doubt(schedule, tmp_path):
    passes_first = without(BEAM, "Mu+", "Mu-") | {"Mu": 200, "Span": 10, "Support": "cantilever"}
    fails_first = passes_first | {"Mark": "M2", "Bottom bars": "3#6", "Top bars": "4#8"}
    run("report", schedule(passes_first, fails_first), "-o", tmp_path / "out.xlsx")
    book = openpyxl.load_workbook(tmp_path / "out.xlsx", data_only=True)
    assert [sheet["A5"].value for sheet in book] == ["UNCHECKED"] * 3


def test_a_report_raises_no_python_warning(schedule, tmp_path):
    slab = without(SLAB, "Top bars", "Mu+", "Mu-", "Vu") | {"Span": 10, "Support": "simple", "wL": 50}
    assert run("report", schedule(slab), "-o", tmp_path / "out.xlsx").exit_code == 0


def test_strict(schedule):
    path = schedule(BEAM | {"Lot": 17})
    assert [run("check", path, *flag).exit_code for flag in ([], ["--strict"])] == [0, 1]


@pytest.mark.parametrize(
    "args",
    [
        ["check", "--code", "318-14", "--code=318-19"],
        ["check", "--format", "csv", "--format", "json"],
        ["design", "-o", "a.xlsx", "--output", "b.xlsx"],
        ["template", "--code", "318-14", "--code", "318-19"],
        ["addin", "build", "-o", "a.xlam", "-o", "b.xlam"],
    ],
)
def test_an_option_with_two_values_is_refused(schedule, args):
    result = run(*args, *([] if args[0] == "addin" else [schedule()]))
    assert (result.exit_code, "Give it once" in result.output) == (2, True)


def test_an_option_may_repeat_its_value(schedule):
    assert run("check", schedule(), "--code", "318-14", "--code", "318-14").exit_code == 0
