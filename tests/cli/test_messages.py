"""One run tells of every sheet; what repeats is told once; a long list is cut short."""

import sys

import openpyxl
import pytest

from rcxl.cli import options
from rcxl.schedules.checking import check_reading
from rcxl.schedules.output import terminal
from rcxl.schedules.reading import read_schedules
from tests.cli import run

HEADER = ["Mark", "b", "h", "fc", "fy", "Bottom bars", "Mu"]


def beam(number, fc=4000, moment=100):
    return [f"B{number}", 12, 24, fc, 60000, "3#9", moment]


def save(tmp_path, **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(tmp_path / "job.xlsx")
    return tmp_path / "job.xlsx"


def words(text):
    return " ".join(text.split())


def test_the_troubles_of_every_sheet_come_in_one_run(tmp_path):
    lacking = [[*row[:3], *row[4:]] for row in (HEADER, beam(1))]
    path = save(
        tmp_path,
        Units=[["Mark", "b (mm)", *HEADER[2:]], [None, "cm"], beam(1)],
        Twice=[[*HEADER, "bw", "Moment"], [*beam(1), 14, 90]],
        L1=lacking,
        L2=lacking,
    )
    lines = run("check", path).stderr.splitlines()
    expected = ["has two units", "could both be b", "could both be Mu", "L1, read as beams; L2, read as beams, have no"]
    assert [text in line for text, line in zip(expected, lines, strict=True)] == [True] * 4


def test_a_fault_that_repeats_is_told_once(tmp_path):
    path = save(tmp_path, Beams=[HEADER, *(beam(n, fc=4 + n % 2) for n in range(1, 13)), beam(13, moment="x")])
    said = words(run("check", path).stdout)
    assert said.count("is implausible") == 1
    assert "[1] 12 members (B1 in D2, B2 in D3, " in said
    assert "and 4 more): Beams!D2: fc = 5 is implausible" in said
    assert "B13 ERROR Beams!G14" in said
    assert run("check", path, "--format", "csv").stdout.count("is implausible") == 12


def test_a_warning_of_several_sheets_is_told_once(tmp_path):
    rows = [[*HEADER, "Wind", "Crane load"], [*beam(1), 5, 6]]
    (warning,) = run("check", save(tmp_path, L1=rows, L2=rows)).stderr.splitlines()
    assert warning.startswith('Warning: L1, L2 (2 sheets): "Wind" (has a structural name), "Crane load"')


def test_a_long_table_is_cut_to_its_worst_members(tmp_path):
    path = save(tmp_path, Beams=[HEADER, *(beam(n, moment=n) for n in range(1, 251)), beam(251, fc=4)])
    (table,) = check_reading(read_schedules(path)).tables
    lines = list(terminal.lines(table, 100, lambda status, text: text, most=3))
    assert [line.split()[0] for line in lines if line.startswith("B")] == ["B249", "B250", "B251"]
    assert "For the other 248, give -o OUT.xlsx" in lines[-1]
    assert sum(line.startswith("B") for line in run("check", path).stdout.splitlines()) == 251 + 2


@pytest.mark.parametrize(("on_screen", "count", "last"), [(True, 16, "25 more."), (False, 40, "trouble 39")])
def test_only_a_screen_gets_the_warnings_cut_short(capsys, monkeypatch, on_screen, count, last):
    monkeypatch.setattr(sys.stderr, "isatty", lambda: on_screen)
    options.tell([], [f"trouble {number}" for number in range(40)])
    lines = capsys.readouterr().err.splitlines()
    assert len(lines) == count
    assert last in lines[-1]
