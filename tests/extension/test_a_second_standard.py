"""A copy of rcxl gains a standard, a member type and a function from the files in `added`, with no file changed."""

import csv
import json
import math
import shutil
import subprocess
import sys
from pathlib import Path

import openpyxl
import pytest

import rcxl
from rcxl.files.properties import read_properties
from rcxl.reports.xlsx.calc_layout import RATIO, STATUS
from tests.office import Office, needs_office
from workbooks.make_all import ROOT

ADDED = Path(__file__).with_name("added")
PN = 2000 * 12 * 24 * math.exp(-0.5) * math.log(3) * math.tan(0.5) / 1000  # kip
BEAMS = [["Mark", "b", "h", "fc", "fy", "Bottom bars", "Mu"], ["B1", 12, 24, 4000, 60000, "3#8", 100]]
PIERS = [["Mark", "b", "h", "fm", "Pu"], ["P1", 12, 24, 2000, 110]]


@pytest.fixture(scope="module")
def python(tmp_path_factory):
    """Runs Python with the extended copy ahead of the real package."""
    folder = tmp_path_factory.mktemp("extended")
    shutil.copytree(Path(rcxl.__file__).parent, folder / "rcxl")
    assert not [file for file in ADDED.rglob("*.py") if (folder / "rcxl" / file.relative_to(ADDED)).exists()]
    shutil.copytree(ADDED, folder / "rcxl", dirs_exist_ok=True)

    def run(*args):
        command = [sys.executable, "-X", "utf8", *map(str, args)]
        return subprocess.run(command, cwd=folder, capture_output=True, encoding="utf-8", check=False)

    return run


@pytest.fixture
def job(tmp_path):
    def write(*tables):
        book = openpyxl.Workbook()
        for number, rows in enumerate(tables or (BEAMS, PIERS)):
            sheet = book.create_sheet(f"Table {number}")
            for row in rows:
                sheet.append(row)
        book.save(tmp_path / "job.xlsx")
        return tmp_path / "job.xlsx"

    return write


def checked(python, *args):
    done = python("-m", "rcxl", "check", *args, "--format", "csv")
    assert done.returncode < 2, done.stderr
    return {row["mark"]: row for row in csv.DictReader(done.stdout.splitlines())}


def test_one_workbook_holds_members_of_two_standards(python, job):
    found = json.loads(python("-m", "rcxl", "check", job(), "--format", "json").stdout)
    beam, pier = found["members"]
    assert found["code"] == "318-19; TOY-20"
    assert (beam["type"], beam["code"], beam["status"]) == ("beam", "318-19", "OK")
    assert (pier["type"], pier["code"], pier["status"], pier["outside_scope"]) == ("pier", "TOY-20", "OK", ["frost"])
    assert (pier["ratio"], pier["checks"][0]["clause"]) == (pytest.approx(110 / (0.6 * PN)), "2.1")


def test_each_standard_takes_its_own_code_and_a_designed_schedule_keeps_them(python, job, tmp_path):
    done = python("-m", "rcxl", "design", job(), "--code", "toy-10", "--code", "318-14", "-o", tmp_path / "out.xlsx")
    assert "2 members to ACI 318-14 and TOY-10: 1 OK, 1 NG" in done.stdout
    assert "designs no piers" in done.stderr
    assert read_properties(tmp_path / "out.xlsx")["rcxl_code"] == "318-14; TOY-10"
    again = checked(python, tmp_path / "out.xlsx")
    assert (again["B1"]["code"], again["P1"]["code"]) == ("318-14", "TOY-10")
    assert float(again["P1"]["ratio"]) == pytest.approx(110 / (0.5 * PN))


def test_one_code_in_si_puts_the_others_in_si(python, job):
    beams = [BEAMS[0], ["B1", 300, 600, 28, 420, "3Ø25", 100]]
    assert (
        checked(python, job(beams, [PIERS[0], ["P1", 300, 600, 14, 400]]), "--code=318M-14")["P1"]["code"] == "TOYM-20"
    )


@pytest.mark.parametrize(
    ("tables", "codes", "said"),
    [
        ((BEAMS,), ["TOY-20"], "TOY-20 is for none of these members: a beam is checked to ACI 318"),
        ((BEAMS, PIERS), ["TOY-20", "TOY-10"], "once for each standard"),
        ((BEAMS, PIERS), ["TOY-20", "318M-19"], "in different units"),
        (([[*BEAMS[0], "Code"], [*BEAMS[1], "TOY-20"]],), [], "is no edition of ACI 318, to which a beam is checked"),
    ],
)
def test_a_member_refuses_the_code_of_another_standard(python, job, tables, codes, said):
    done = python("-m", "rcxl", "check", job(*tables), *(f"--code={code}" for code in codes))
    assert done.returncode == 2
    assert said in " ".join((done.stdout + done.stderr).split())


def test_so_does_a_function(python):
    calls = [("RC_PIER", 12, 24, 2000, code) for code in ("TOY-10", "318-19")] + [("RC_LD", 8, 4000, 6e4, "TOY-20")]
    script = f"import json, rcxl; print(json.dumps([rcxl.functions.RC_EXPLAIN(*call) for call in {calls}]))"
    own, aci, toy = json.loads(python("-c", script).stdout)
    assert own[-2][2:4] == ["0.5·fm·b·h·exp((−b)/h)·ln(1 + h/b)·tan(b/h)", pytest.approx(0.5 * PN)]
    assert "is of ACI 318, and this takes Toy Code" in aci[0][0]
    assert "is of Toy Code, and this takes ACI 318" in toy[0][0]


def test_the_new_type_joins_an_export(python, job, tmp_path):
    export = tmp_path / "forces.csv"
    export.write_text(
        "TABLE:  Element Forces - Columns\nStory,Column,Output Case,Station,P,V2,V3,T,M2,M3\n"
        ",,,ft,kip,kip,kip,kip-ft,kip-ft,kip-ft\nL1,P1,1.2D+1.6L,0,-200,0,0,0,0,0\n"
    )
    assert float(checked(python, job(), "--forces", export)["P1"]["ratio"]) == pytest.approx(200 / (0.6 * PN))


def test_no_released_schedule_is_taken_for_the_new_type(python, job):
    tests = ROOT / "tests/release/test_detection.py"
    first = "import sys, pytest, rcxl.schedules.members.pier"
    done = python("-c", f"{first}; sys.exit(pytest.main(['-q', '-pno:cacheprovider', {str(tests)!r}]))")
    assert done.returncode == 0, done.stdout
    untold = [["Mark", "b", "h", "Pu"], ["P1", 12, 24, 110]]
    assert checked(python, job(untold), "--set", "Type=pier")["P1"]["type"] == "pier"
    assert checked(python, job([[*untold[0], "Type"], [*untold[1], "Pier"]]))["P1"]["type"] == "pier"


def test_it_gets_a_blank_schedule_that_is_read_in_its_edition(python, tmp_path):
    python("-m", "rcxl", "template", "pier-schedule", "--code", "TOY-10", "-o", tmp_path / "blank.xlsx")
    book = openpyxl.load_workbook(tmp_path / "blank.xlsx")
    for column, value in enumerate(PIERS[1][:4], 1):
        book.active.cell(2, column, value)
    book.save(tmp_path / "blank.xlsx")
    assert checked(python, tmp_path / "blank.xlsx")["P1"]["code"] == "TOY-10"


@needs_office
def test_a_report_of_both_is_live(python, job, tmp_path):
    assert python("-m", "rcxl", "report", job(), "-o", tmp_path / "report.xlsx").returncode == 0
    book = openpyxl.load_workbook(*Office(tmp_path).recalculate(tmp_path / "report.xlsx"), data_only=True)
    assert [sheet["G1"].value for sheet in book] == ["ACI 318-19 and TOY-20", "ACI 318-19", "TOY-20"]
    assert book["P1"].cell(*STATUS).value == "OK"
    assert book["P1"].cell(*RATIO).value == pytest.approx(110 / (0.6 * PN))
