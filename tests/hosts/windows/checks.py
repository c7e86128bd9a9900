"""The add-in on Windows. `test_under_wine.py` runs this file on Python for Windows.

The VBA of the installed rcxl.xlam runs in the interpreter, and starts Python through the real DLL.
"""

import os
import pickle
import shutil
import subprocess
import sysconfig
import venv
import winreg
from pathlib import Path

import pytest

from rcxl.functions import CATALOGUE
from rcxl.hosts.excel import install
from tests.hosts import tour
from tests.hosts.excel import DIV0, NA, VALUE, Excel
from tests.hosts.expected import SECTION, agree, phi_Mn
from tests.hosts.results import AWKWARD_NAME, BEAMS, steps, values
from tests.hosts.windows.system import Windows

FROM_LINUX = pickle.loads(Path(os.environ["RCXL_EXPECTED"]).read_bytes())
XLAM = Path(os.environ["APPDATA"], "Microsoft/Excel/XLSTART/rcxl.xlam")


class Environment:
    """A virtual environment with rcxl, and xlwings' DLLs where pip puts them. It was never activated."""

    def __init__(self, folder):
        self.folder, packages = folder, folder / "Lib/site-packages"
        venv.create(folder, system_site_packages=True)
        (packages / "rcxl.pth").write_text(str(Path(install.__file__).parents[3]))
        shutil.copy(Path(__file__).with_name("sitecustomize.py"), packages)
        for library in Path(sysconfig.get_path("purelib")).glob("xlwings*.dll"):
            shutil.copy(library, folder)
        self.spoil("")

    def spoil(self, fault):
        (self.folder / "fault.txt").write_text(fault)
        (self.folder / "starts.txt").write_text("")

    def starts(self):
        return len((self.folder / "starts.txt").read_text())

    def rcxl(self, *args):
        """The exit status, and what was printed."""
        command = [self.folder / "Scripts/python.exe", "-P", "-X", "utf8", "-m", "rcxl", *args]
        with (self.folder / "printed.txt").open("w+", encoding="utf-8") as printed:  # Wine would hold a pipe open
            status = subprocess.call(command, stdin=subprocess.DEVNULL, stdout=printed, stderr=printed)
            printed.seek(0)
            return status, printed.read()


@pytest.fixture(scope="module")
def installed(tmp_path_factory):
    environment = Environment(tmp_path_factory.mktemp("tools") / "R & D (my tools)")
    status, said = environment.rcxl("addin", "install")
    assert status == 0, said
    return environment


@pytest.fixture
def python(installed):
    installed.spoil("")
    return installed


@pytest.fixture
def job(tmp_path, monkeypatch):
    """Excel's current folder, with a file that would run in place of one of Python's own."""
    (tmp_path / "My job").mkdir()
    (tmp_path / "My job/numbers.py").write_text("raise SystemExit('numbers.py was run')")
    monkeypatch.chdir(tmp_path / "My job")
    return tmp_path / "My job"


@pytest.fixture
def open_excel(job, monkeypatch):
    windows = Windows()
    yield lambda xlam=XLAM: Excel(monkeypatch, install.modules_in(xlam), windows)
    windows.end_python()


def test_the_functions_give_through_com_what_they_give_on_linux(python, open_excel, job, monkeypatch):
    monkeypatch.setenv("PYTHONPATH", str(job))
    excel = open_excel()
    for name, function in CATALOGUE.items():
        agree(excel.call(name, *function.example.args), FROM_LINUX[name], 1e-9)
        agree(excel.call(name, *map(excel.range, function.example.args)), FROM_LINUX[name], 1e-9)
    found = excel.call("RC_PHI_MN", excel.range([12, None, DIV0, "14 in"]), *SECTION, excel.range(None))
    assert found == [[phi_Mn(12)], [VALUE], [VALUE], [phi_Mn(14)]]
    assert excel.call("RC_PHI_MN", 12, *SECTION, excel.range(NA)) == [[VALUE]]
    assert excel.call("RC_EXPLAIN", "RC_PHI_MN", excel.range(DIV0), *SECTION)[0][0].startswith("Error: b = #DIV/0!")
    assert tour.disagreements(tour.take(excel)[0]) == []
    assert (python.starts(), Path.cwd()) == (1, job)
    excel.windows.end_python()
    assert (excel.call("RC_PHI_MN", 12, *SECTION), python.starts()) == ([[phi_Mn(12)]], 2)


@pytest.mark.parametrize(
    ("fault", "reason"),
    [
        ("exits at once", "ended at once"),
        ("has no numpy", "import of numpy"),
        ("is not seen", "cannot see this Python"),
    ],
)
def test_a_python_that_fails_is_started_once_for_the_whole_tour(python, open_excel, fault, reason):
    python.spoil(fault)
    excel = open_excel()
    _, calls = tour.take(excel)
    assert len(calls) > len(CATALOGUE)
    assert (calls, python.starts()) == ([[[NA]]] * len(calls), 1)
    excel.run("RcxlTellFailure")
    assert reason in excel.app.dialogs[0][1]


@pytest.mark.parametrize(("fault", "reason"), [("exits at once", "exit status 3"), ("has no numpy", "import of numpy")])
def test_status_and_install_find_a_python_that_fails(python, fault, reason):
    python.spoil(fault)
    before = XLAM.read_bytes()
    for command, wanted in (("status", 1), ("install", 2)):
        status, said = python.rcxl("addin", command, "excel")
        assert (status, reason in said, "Make a new virtual environment" in said) == (wanted, True, True), said
    assert (XLAM.read_bytes(), python.starts()) == (before, 2)


def test_the_stores_excel_is_refused(python):
    key = r"Software\Microsoft\Windows\CurrentVersion\App Paths\excel.exe"
    winreg.SetValue(winreg.HKEY_CURRENT_USER, key, winreg.REG_SZ, r"C:\Program Files\WindowsApps\Office\excel.exe")
    try:
        status, said = python.rcxl("addin", "install")
    finally:
        winreg.DeleteKey(winreg.HKEY_CURRENT_USER, key)
    assert (status, "Microsoft Store" in said) == (2, True)


def test_the_buttons_run_the_commands_and_give_what_they_give_on_linux(python, open_excel, job):
    excel = open_excel()
    schedule = excel.app.open_workbook(shutil.copy(BEAMS, job))
    for command in ("check", "design", "report"):
        schedule.Activate()
        said = excel.press(f"RcxlPress{command.capitalize()}")
        assert excel.app.workbook.FullName() == str(job / f"beams {command}.xlsx"), said
        found = values(job / f"beams {command}.xlsx")
        assert list(found) == list(FROM_LINUX[command])
        for sheet, rows in found.items():
            agree(list(map(list, rows)), FROM_LINUX[command][sheet], 1e-9)
    excel.app.open_workbook(shutil.copy(BEAMS, job / f"{AWKWARD_NAME}李.xlsx"))
    excel.at("Q2").vba_set("Formula", "=RC_PHI_MN(B2,20,3,4000,60000)")
    said = excel.press("RcxlPressCheck")
    assert excel.app.workbook.name == f"{AWKWARD_NAME[1:]}李 check.xlsx", said
    excel.app.workbook.Close()
    excel.at("Q2").vba_get("Select")
    assert excel.press("RcxlPressExplain") == excel.press("RcxlPressTemplate", "beam") == []
    assert steps(values(excel.untitled[0])["Explanation"], "phi_Mn") == [phi_Mn(14)]
    assert list(values(excel.untitled[1])) == ["Beam"]


def test_a_pattern_is_not_taken_for_file_names(python, job):
    shutil.copy(BEAMS, job)
    (job / "ULS notes.txt").touch()
    status, said = python.rcxl("report", "bea*.xlsx", "--mark", "ULS*", "-o", "out.xlsx")
    assert (status, "ULS*" in said) == (2, True), said


def test_a_python_and_a_temp_outside_the_code_page(open_excel, tmp_path, monkeypatch):
    python, temp = Environment(tmp_path / "李 Łukasz"), tmp_path / "李 temp"
    monkeypatch.setenv("APPDATA", str(tmp_path))
    assert python.rcxl("addin", "install")[0] == 0
    temp.mkdir()
    monkeypatch.setenv("TEMP", str(temp))
    with winreg.CreateKey(winreg.HKEY_CURRENT_USER, "Environment") as key:
        before = winreg.QueryValueEx(key, "TEMP")
        winreg.SetValueEx(key, "TEMP", 0, winreg.REG_SZ, str(temp))
        try:
            excel = open_excel(tmp_path / "Microsoft/Excel/XLSTART/rcxl.xlam")
            assert excel.call("RC_PHI_MN", 12, *SECTION) == [[phi_Mn(12)]]
        finally:
            winreg.SetValueEx(key, "TEMP", 0, *reversed(before))
    server = excel.windows.result
    assert server.vba_get("Str", [server.vba_get("Eval", ["__import__('tempfile').gettempdir()"])]) == str(temp)


def test_status_calls_a_function_and_remove_removes(python, job):
    status, said = python.rcxl("addin", "status", "excel")
    assert (status, "up to date" in said, python.starts()) == (0, True, 1), said
    assert python.rcxl("addin", "remove", "excel") == (0, "Excel: removed.\n")
    assert not list(XLAM.parent.iterdir())
