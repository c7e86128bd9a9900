"""The sheet named rcxl, and --settings."""

import time
from pathlib import Path

import pytest

import rcxl
from rcxl import InputError
from rcxl.hosts import isolation
from rcxl.hosts.buttons.desk import Desk
from rcxl.schedules.request import Request
from tests.cli import run
from tests.schedules.forces.layouts import assigned, forces

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")
BEAMS = [
    ["Mark", "Breite (mm)", "h (mm)", "Bottom bars", "Top bars", "Stirrups", "Xq"],
    ["B1", 300, 600, "3Ø20", "3Ø20", "Ø10@200", 7],
]
USUAL = [["set", "fc=28 MPa"], ["--set", '"fy=420 MPa"'], ["Map", "Breite=b", "a remark"]]
MODEL = forces("Beam", {"B1": (0, 50, 120)}), assigned(B1="B300X600")


def table(*rows):
    return [["Option", "Value"], *rows]


@pytest.fixture
def job(book):
    book(*MODEL, name="exports/model.xlsx")

    def build(*rows):
        return book(name="job/job.xlsx", Beams=BEAMS, rcxl=table(*USUAL, ["forces", "..\\exports\\model.xlsx"], *rows))

    return build


def test_the_sheet_shapes_the_run_and_the_run_says_so(job):
    results = rcxl.check(job([], ["code", "318M-14"], ["combo", "1.2D*"], ["case", "1.2D+1.6L=factored"]))
    assert (results.status[0], results.flexure_pos_demand[0], results.attrs["code"]) == ("OK", 120, "318M-14")
    assert results.attrs["notes"][0].startswith('Settings from the sheet rcxl: set "fc=28 MPa", set "fy=420 MPa", map')


def test_strict_can_be_turned_off_again(job):
    path = job(["strict", True])
    assert [run("check", path, *flag).exit_code for flag in ([], ["--no-strict"])] == [1, 0]


@pytest.mark.parametrize(
    ("field", "theirs", "mine", "kept"),
    [
        ("settings", ["set", "Concrete cover=50"], "cc=30", False),
        ("settings", ["set", "Project=A"], "project=B", False),
        ("settings", ["set", "Column cover=50"], "Cover=30", True),
        ("settings", ["set", "Cover=50"], "Beam cover=30", True),
        ("settings", ["set", "Ties=Ø10@200"], "Stirrups=Ø10@100", True),
        ("mapping", ["map", "Tiefe=h"], "tiefe=ignore", False),
        ("settings", ["set", "Cover=50"], "Beams!Cover=30", True),
        ("settings", ["set", "Beams!Cover=50"], "beams!cc=30", False),
        ("mapping", ["map", "D=h"], "d=d", True),
        ("cases", ["case", "EQX=E"], "EQ*=ignore", False),
        ("cases", ["case", "Dead=D"], "Live=L", True),
        ("combos", ["combo", "ULS*"], "!ENV*", False),
        ("code", ["code", "318M-14"], "318M-19", False),
    ],
)
def test_the_command_line_outranks_key_by_key(job, field, theirs, mine, kept):
    request = Request(job(theirs), **{field: [mine]}).with_settings()
    assert (theirs[1] in getattr(request, field), getattr(request, field)[-1]) == (kept, mine)
    assert ("Outranked" not in request.merged.notes[0], request.with_settings()) == (kept, request)


def test_a_file_stands_between_the_command_line_and_the_sheet(job, book, tmp_path):
    book(forces("Beam", {"B1": (0, 50, 77)}), name="office/other.xlsx")
    office = tmp_path / "office/settings.csv"
    office.write_text("Option,Value\nset,f'c=35 MPa\nset,fy=500 MPa\nforces,other.xlsx\n")
    request = Request(job(), settings=["fy=400"], settings_file=office).with_settings()
    assert request.settings == ("f'c=35 MPa", "fy=400")
    assert rcxl.check(job(), settings=office).flexure_pos_demand[0] == 77


def test_no_file_that_the_settings_name_is_written_over(job, tmp_path):
    office = tmp_path / "office.csv"
    office.write_text("Option,Value\nstrict,no\n")
    for output in (tmp_path / "exports/model.xlsx", office):
        assert "would overwrite" in run("check", job(), "--settings", office, "-o", output).output


@pytest.mark.parametrize(
    ("row", "problem"),
    [
        (["froces", "a.xlsx"], r'rcxl!A6: "froces" is not an option. Did you mean forces'),
        (["Cover", 40], r"rcxl!A6: .* type set here and Cover=40 beside it"),
        ([None, "Cover=40"], r"rcxl!A6: .* has no option"),
        (["set"], r"rcxl!B6: set has no value"),
        (["set", "Cover"], r"rcxl!B6: .* not a column and its value"),
        (["set", "=1/0"], r"rcxl!B6: =1/0 cannot be read"),
        (["code", "318-99"], r"rcxl!B6: .*318-99"),
        (["strict", "very"], r"rcxl!B6: .* yes or no"),
        (["set", "colour=red"], r"names no column .* is given in rcxl!B6"),
        (["forces", "gone.xlsx"], r"no such file.* is given in rcxl!B6"),
    ],
)
def test_a_bad_row_names_its_cell(job, row, problem):
    with pytest.raises(InputError, match=problem):
        rcxl.check(job(row))


def test_settings_without_their_header_are_not_passed_over(book):
    with pytest.raises(InputError, match="Type Option in A1"):
        rcxl.check(book(Beams=BEAMS, rcxl=USUAL))


def test_a_schedule_may_be_named_rcxl(book):
    assert rcxl.check(book(rcxl=BEAMS), set={"fc": 28, "fy": 420, "Mu": 50}, map="Breite=b").status[0] == "OK"


def test_an_export_that_carries_settings_needs_no_schedule(book, tmp_path):
    path = book(*MODEL, rcxl=table(*USUAL[:2], ["forces", "model.xlsx"]))
    assert "1 OK" in run("design", path, "-o", tmp_path / "out.xlsx").output


def test_rows_carry_a_run_to_another_folder(job, book, tmp_path):
    request = Request(job(["set", "Logo=logo.png"]), "318M-14", strict=True)
    rows = request.as_rows(tmp_path)
    assert {("forces", "exports/model.xlsx"), ("set", "Logo=job/logo.png"), ("strict", "yes")} <= set(rows)
    assert Request(book(Beams=BEAMS, rcxl=table(*rows))).as_rows(tmp_path) == rows


def test_a_button_finds_the_export_beside_the_workbook(job, monkeypatch):
    monkeypatch.setattr(isolation, "command", lambda python, module: [python, "-m", module])
    path, desk = job(), Desk()
    Path(desk.answer("prepare", "check", path.name).file).write_bytes(path.read_bytes())
    desk.answer("run", "check", str(path.parent))
    while (reply := desk.answer("poll")).state == "running":
        time.sleep(0.05)
    desk.close()
    assert "1 OK" in reply.message
    assert 'Settings from the sheet rcxl: set "fc=28 MPa"' in reply.message
