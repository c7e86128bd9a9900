"""Real cells: headless LibreOffice, a fresh profile, the real install command, recalculation forced."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import openpyxl
import pytest
import xlsxwriter
from xlsxwriter.utility import xl_range, xl_rowcol_to_cell

from rcxl.functions import CATALOGUE
from rcxl.hosts import wording
from tests.hosts.expected import agree, each_function, in_python, is_refusal, phi_Mn, spoilt
from tests.office import Office, needs_office
from workbooks import make_examples, make_tour
from workbooks.book import values_in
from workbooks.make_all import CALCULATED, ROOT

pytestmark = needs_office

# Set this to a Python of another version that has rcxl, to run these tests with it.
PYTHON = os.environ.get("RCXL_TEST_PYTHON", sys.executable)
VALUE, DIV0 = "#VALUE!", object()
BEAM = "20,3,4000,60000"
OWN_MACRO = "Function TWICE(x)\nTWICE = 2 * x\nEnd Function\n"


INPUTS = {"A1": 12, "A2": "=1/0", "A4": "x", "A5": "=B9*2", "B1": 0, "B9": "=3+4", "C1": 20, "C6": 20}
FORMULAS = {
    "a macro of the user's own": ("TWICE(4)", [[8]]),
    "lower case": (f"rc_phi_mn(12,{BEAM})", [[phi_Mn(12)]]),
    "skipped, with no reference": (f"RC_PHI_MN(12,{BEAM},,,,,,20)", [[phi_Mn(12)]]),
    "skipped last": (f"RC_PHI_MN(In!A1,{BEAM},)", [[phi_Mn(12)]]),
    "a typed 0 is not skipped": (f"RC_PHI_MN(In!A1,{BEAM},,,,,,0)", [[VALUE]]),
    "a cell's 0 is not skipped": (f"RC_PHI_MN(12,{BEAM},,,,,,In!B1)", [[VALUE]]),
    "a skipped required argument is not 0": ("RC_LOADCOMB(,In!A1)", [[VALUE]]),
    "a typed required 0": ("RC_LOADCOMB(0,In!C1)", [[pytest.approx(32)]]),
    "no arguments": ("RC_PHI_MN()", [[VALUE]]),
    "too many arguments": (f"RC_PHI_MN(12,{BEAM},,,,,,,1)", [[VALUE]]),
    "never OK": ('IF(RC_PHI_MN(12,20,3,4,60000)>=1,"OK","NG")', [[VALUE]]),
    "only the bad rows": (f"RC_PHI_MN(In!A1:A5,{BEAM})", [[phi_Mn(12)], [VALUE], [VALUE], [VALUE], [phi_Mn(14)]]),
    "a row": (f"RC_PHI_MN({{12,14}},{BEAM})", [[phi_Mn(12), phi_Mn(14)]]),
    "whole columns": ("ROWS(RC_PHI_MN(In!A:A,In!C:C,3,4000,60000))", [[6]]),
    "a huge range": (f"RC_PHI_MN(In!A1:B600000,{BEAM})", [[VALUE]]),
    "the reason": (f'LEFT(INDEX(RC_EXPLAIN("RC_PHI_MN",In!A3,{BEAM}),2,2),12)', [["b is missing"]]),
    "the reason in a single cell": (f'LEFT(RC_EXPLAIN("RC_PHI_MN",In!A3,{BEAM}),19)', [["Error: b is missing"]]),
}


class Calls:
    """A workbook of calls, each over a block of cells of its own."""

    def __init__(self, path):
        self.book, self.blocks, self.row, self.next_input = xlsxwriter.Workbook(path), {}, 0, 0
        self.calls, fixed, self.cells = (self.book.add_worksheet(name) for name in ("Calls", "In", "Cells"))
        for cell, value in INPUTS.items():
            fixed.write(cell, value)

    def reference(self, value):
        rows, top = wording.rows(value) if isinstance(value, list | tuple) else [[value]], self.next_input
        for row in rows:
            self.cells.write_row(self.next_input, 0, ["=1/0" if cell is DIV0 else cell for cell in row])
            self.next_input += 1
        return "Cells!" + xl_range(top, 0, self.next_input - 1, len(rows[0]) - 1)

    def add(self, key, formula, shape):
        height, width = shape
        if shape == (1, 1):
            self.calls.write_formula(xl_rowcol_to_cell(self.row, 0), formula)
        else:
            self.calls.write_array_formula(self.row, 0, self.row + height - 1, width - 1, f"{{={formula}}}")
        self.blocks.setdefault(key, []).append((self.row, height, width))
        self.row += height

    def add_function(self, function):
        wanted, args = in_python(function), function.example.args
        shape = len(wanted), len(wanted[0])
        blanks = [None] * (len(function.params) - len(args))
        ways = {"typed": map(wording.literal, args), "cells": map(self.reference, [*args, *blanks])}
        for way, given in ways.items():
            self.add((function.name, way), f"{function.name}({','.join(given)})", shape)
        for changed in spoilt(function, DIV0):
            given = [self.reference(a) if a is DIV0 or isinstance(a, list) else wording.literal(a) for a in changed]
            shape = (2, 1) if function.spills else (1, 1)
            self.add((function.name, "error"), f"{function.name}({','.join(given)})", shape)

    def read(self, path):
        rows = [
            ["" if c is None else c for c in row]
            for row in openpyxl.load_workbook(path, data_only=True)["Calls"].values
        ]
        return {
            key: [[row[:width] for row in rows[top : top + height]] for top, height, width in blocks]
            for key, blocks in self.blocks.items()
        }


def addin(command, office):
    arguments = ["addin", command, "libreoffice", "--profile", office.profile]
    program = [PYTHON, "-c", "from rcxl.cli import main; main()"]
    return subprocess.run([*program, *arguments], capture_output=True, text=True, check=False)


@pytest.fixture(scope="module")
def office(tmp_path_factory):
    office = Office(tmp_path_factory.mktemp("calc"))
    done = addin("install", office)
    assert done.returncode == 0, done.stderr
    module = office.profile / "user/basic/Standard/Module1.xba"
    module.write_text(module.read_text().replace("Sub Main", OWN_MACRO + "Sub Main"))
    return office


@pytest.fixture(scope="module")
def recalculated(office):
    """The calls' results by key, and the path of each recalculated workbook by its name."""
    calls = Calls(office.folder / "calls.xlsx")
    for key, (formula, wanted) in FORMULAS.items():
        calls.add(key, formula, (len(wanted), len(wanted[0])))
    for function in CATALOGUE.values():
        calls.add_function(function)
    calls.book.close()
    make_tour.write(office.folder / "tour.xlsx")
    first, *others = office.recalculate(
        calls.book.filename, office.folder / "tour.xlsx", *(ROOT / name for name in CALCULATED)
    )
    return calls.read(first) | {path.name: path for path in others}


@pytest.mark.parametrize("key", FORMULAS)
def test_a_formula(recalculated, key):
    assert recalculated[key] == [FORMULAS[key][1]]


@each_function
@pytest.mark.parametrize("way", ["typed", "cells"])
def test_calc_gives_what_python_gives(recalculated, function, way):
    agree(recalculated[function.name, way][0], in_python(function))


@each_function
def test_an_error_cell_in_any_argument_is_refused(recalculated, function):
    assert all(is_refusal(function, rows, VALUE) for rows in recalculated[function.name, "error"])


def test_the_whole_tour_agrees(recalculated):
    values = values_in(recalculated["tour.xlsx"])
    assert not [values[sheet, row, 0] for (sheet, row, _), value in values.items() if value == "NO"]
    assert values["Tour", 2, 0] == f"All {len(CATALOGUE) + len(make_tour.BEHAVIOUR)} examples agree"


def test_the_worked_examples_agree(recalculated):
    assert values_in(recalculated["examples.xlsx"])["Examples", 2, 0] == f"All {make_examples.RESULTS} results agree"


@pytest.mark.parametrize("name", CALCULATED)
def test_stored_values_are_what_calc_finds(recalculated, name):
    stored, found = values_in(ROOT / name), values_in(recalculated[Path(name).name])
    stored.pop(("Examples", 2, 0), None)  # the verdict is never stored
    for place, value in stored.items():
        assert found.get(place, "") == (pytest.approx(value, abs=1e-6) if type(value) is float else value), place
    assert not [value for value in stored.values() if value in ("#VALUE!", "#N/A", "#NAME?")]


def test_without_the_addin_even_a_saved_tour_does_not_agree(recalculated, tmp_path):
    saved = shutil.copy(recalculated["tour.xlsx"], tmp_path / "saved.xlsx")
    for path in Office(tmp_path, recalculate=False).convert([saved, ROOT / "workbooks/tour.xlsx"], "xlsx"):
        assert "agree" not in values_in(path)["Tour", 2, 0]


@pytest.fixture
def one_cell(office, tmp_path):
    with xlsxwriter.Workbook(tmp_path / "one.xlsx") as book:
        book.add_worksheet("One").write_formula("A1", f"RC_PHI_MN(12,{BEAM})")
    return lambda: values_in(office.recalculate(tmp_path / "one.xlsx")[0]).get(("One", 0, 0))


@pytest.mark.parametrize(
    ("sound", "broken"),
    [("COMMAND: list[str] = ['", "COMMAND: list[str] = ['/moved"), ("import json", "import missing")],
    ids=["a moved Python", "a script that cannot load"],
)
def test_a_broken_installation_gives_na_and_never_text(office, one_cell, sound, broken):
    bridge = office.profile / "user/Scripts/python/rcxl_bridge.py"
    source = bridge.read_text()
    try:
        bridge.write_text(source.replace(sound, broken))
        assert one_cell() == "#N/A"
    finally:
        bridge.write_text(source)


def test_it_works_from_a_shell_whose_environment_is_active(one_cell, monkeypatch):
    monkeypatch.setenv("PATH", str(Path(PYTHON).parent), prepend=os.pathsep)
    assert one_cell() == phi_Mn(12)
