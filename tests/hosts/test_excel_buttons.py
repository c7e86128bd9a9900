"""Each button's macro, in the VBA interpreter, with the real command behind it."""

import shutil
import subprocess
import sys
import tempfile

import pytest

from rcxl.hosts import isolation
from tests.hosts.expected import phi_Mn
from tests.hosts.results import AWKWARD_NAME, BEAMS, edited, from_the_command, steps, values

YES, NO = 6, 7
BEAM = "20,3,4000,60000"


@pytest.fixture
def job(tmp_path):
    (tmp_path / "job").mkdir()
    return tmp_path / "job"


@pytest.fixture
def excel(new_excel, job, tmp_path, monkeypatch):
    """With beams.xlsx open. No test may leave a temporary file, or change the workbook's."""
    (tmp_path / "temp").mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / "temp"))
    new_excel.app.open_workbook(shutil.copy(BEAMS, job))
    yield new_excel
    assert (job / "beams.xlsx").read_bytes() == BEAMS.read_bytes()
    assert not list((tmp_path / "temp").iterdir())
    assert new_excel.app.application.vba_get("StatusBar") is False


def instead_of_the_command(monkeypatch, program):
    monkeypatch.setattr(isolation, "command", lambda *_: [sys.executable, "-c", program])


@pytest.mark.parametrize("command", ["check", "design", "report"])
def test_a_workbook_with_unsaved_changes_gives_and_opens_what_the_command_gives(excel, job, tmp_path, command):
    changes = {"K2": 400, "H3": None} if command == "design" else {"K2": 400}
    for cell, value in changes.items():
        excel.at(cell).vba_set("Value2", value) if value else excel.at(cell).vba_get("ClearContents")
    wanted, tally = from_the_command(tmp_path / "other", command, edited(tmp_path / "other/beams.xlsx", changes))
    (message,) = excel.press(f"RcxlPress{command.capitalize()}")
    result = job / f"beams {command}.xlsx"
    assert excel.app.workbook.FullName() == str(result)
    assert values(result) == wanted
    assert message.startswith(tally)
    assert " NG" in tally
    assert f"Saved as {result}" in message


def test_the_report_can_be_a_pdf_which_opens_in_its_viewer(excel, job):
    (message,) = excel.press("RcxlPressPackage")
    result = job / "beams package.pdf"
    assert result.read_bytes().startswith(b"%PDF")
    assert (excel.followed, excel.app.workbook.name) == ([str(result)], "beams.xlsx")
    assert message.startswith("20 members")


def test_no_file_is_overwritten_and_no_name_meets_a_shell(excel, job):
    taken = job / f"{AWKWARD_NAME[1:]} check.xlsx"
    taken.write_text("mine")
    excel.app.open_workbook(shutil.copy(BEAMS, job / f"{AWKWARD_NAME}.xlsx"))
    excel.press("RcxlPressCheck")
    assert (excel.app.workbook.name, taken.read_text()) == (f"{AWKWARD_NAME[1:]} check (2).xlsx", "mine")


@pytest.mark.parametrize("folder", ["", "https://example.com/Documents", "/a folder that has gone"])
def test_a_workbook_with_no_folder_sends_its_result_to_the_documents(excel, tmp_path, folder):
    excel.app.workbook.name, excel.app.workbook.path, excel.documents = "Book1.xlsx", folder, str(tmp_path)
    assert f"Saved as {tmp_path / 'Book1 check.xlsx'}" in excel.press("RcxlPressCheck")[0]


def test_a_bad_row_still_opens_the_results(excel):
    excel.at("F2").vba_set("Value2", 4)
    assert "1 ERROR" in excel.press("RcxlPressCheck")[0]
    assert excel.app.workbook.name == "beams check.xlsx"


def test_a_refusal_is_a_message_about_the_users_own_file(excel, job):
    excel.at("A1:O21").vba_get("ClearContents")
    excel.at("A1").vba_set("Value2", "minutes of a meeting")
    (message,) = excel.press("RcxlPressCheck")
    assert message.startswith("Check could not be done.\n\nbeams.xlsx")
    assert [path.name for path in job.iterdir()] == ["beams.xlsx"]


def test_a_crash_is_no_result(excel, monkeypatch):
    instead_of_the_command(monkeypatch, "raise MemoryError('φ ≤ 1')")
    (message,) = excel.press("RcxlPressReport")
    assert message.startswith("Report could not be done.\n\nPython stopped: MemoryError: phi <= 1.")


def test_many_warnings_fit_the_message_box(excel, monkeypatch):
    warn = "print('Warning: give --set.\\n' * 500, file=sys.stderr)"
    instead_of_the_command(monkeypatch, f"import shutil, sys; shutil.copy(sys.argv[2], sys.argv[4]); {warn}")
    (message,) = excel.press("RcxlPressCheck")
    assert f"And {500 - message.count('Warning')} more" in message
    assert message.endswith("type set in A2 and fc=30 MPa in B2.")
    assert len(message) < 1024


def test_a_long_run_leaves_excel_free_and_can_be_stopped(excel, monkeypatch):
    instead_of_the_command(monkeypatch, "import time; time.sleep(600)")
    started, start = [], subprocess.Popen
    monkeypatch.setattr(subprocess, "Popen", lambda *args, **more: started.append(start(*args, **more)) or started[-1])
    assert excel.press("RcxlPressReport", wait=False) == []
    assert "Report of beams.xlsx" in excel.app.application.vba_get("StatusBar")
    assert excel.call("RC_PHI_MN", 12, 20, 3, 4000, 60000) == [[phi_Mn(12)]]
    excel.app.answer_dialogs(NO, YES)
    assert excel.press("RcxlPressReport", wait=False)[0].endswith("Stop it?")
    assert (len(excel.due), [process.poll() for process in started]) == (1, [None])
    assert len(excel.press("RcxlPressReport")) == 1
    assert started[0].poll() is not None


def test_a_result_that_excel_cannot_open_is_still_named(excel, job, tmp_path):
    schedule = excel.app.workbook
    excel.app.open_workbook(shutil.copy(BEAMS, tmp_path / "beams check.xlsx"))
    schedule.Activate()
    (message,) = excel.press("RcxlPressCheck")
    assert message.startswith("Excel could not open the result")
    assert str(job / "beams check.xlsx") in message


@pytest.mark.parametrize("macro", ["RcxlPressCheck", "RcxlPressExplain"])
def test_with_no_workbook_a_button_says_so(excel, macro):
    for book in excel.app.workbooks():
        book.Close()
    assert excel.press(macro)[0].startswith("Open a workbook first")


def test_a_new_calc_sheet_opens_untitled_in_the_edition_that_is_typed(excel, tmp_path):
    excel.app.answer_dialogs("318M-14", "", "--help")
    assert excel.press("RcxlPressTemplate", "slab") == []
    assert values(excel.untitled[0]) == from_the_command(tmp_path, "template", "slab", "--code", "318M-14")[0]
    assert (excel.press("RcxlPressTemplate", "slab"), len(excel.untitled)) == ([], 1)
    assert '"--help"' in excel.press("RcxlPressTemplate", "slab")[0]


def explained(excel, formula, cells="Q2", chosen="Q2"):
    """The rows of the workbook that opens, or else the message."""
    excel.at(cells).vba_set("FormulaArray" if ":" in cells else "Formula", formula)
    excel.at(chosen).vba_get("Select")
    said = excel.press("RcxlPressExplain")
    return said[0] if said else values(excel.untitled[-1])["Explanation"]


def test_explain_shows_each_call_of_the_cell_and_of_no_other(excel):
    excel.at("R2").vba_set("Formula", f"=RC_PHI_MN(Q2*0+30,{BEAM})")
    excel.others[excel.at("R2")] = None
    formula = f"=MIN(RC_PHI_MN(B2,{BEAM},P2),RC_PHI_MN(B2-2,{BEAM}))"
    rows = explained(excel, formula)
    assert (rows[0][0], rows[1][1]) == ("The working of Level 2!Q2", formula)
    assert steps(rows, "phi_Mn") == [phi_Mn(14), phi_Mn(12)]


def test_explain_takes_the_cells_own_row_of_an_array(excel):
    rows = explained(excel, f"=RC_PHI_MN(B4:B6,{BEAM})", "Q4:Q6", "Q5")
    assert steps(rows, "phi_Mn") == [phi_Mn(12)]
    assert "RC_PHI_MN for row 2, column 1 of its ranges" in [row[0] for row in rows]


def test_explain_follows_a_step_to_its_function(excel):
    assert steps(explained(excel, f'=RC_STEP("a","RC_PHI_MN",B2,{BEAM})'), "phi_Mn") == [phi_Mn(14)]


@pytest.mark.parametrize(
    ("formula", "said"),
    [
        ("=RC_PHI_MN(12,20,3,4,60000)", "RC_PHI_MN fails.\nfc = 4"),
        (f"=SUM(RC_PHI_MN(D10:D11,{BEAM}))", "row 2, column 1 of its ranges fails.\nb is missing"),
        ("=SUM(RC_PHI_MN(B2:B3,C2:C4,3,4000,60000))", "The ranges do not match"),
        (f'=RC_STEP("zz","RC_PHI_MN",12,{BEAM})', "is no step of this call"),
        ('=RC_STEP("a","RC_PHIMN")', "names no function"),
        ("=RC_EXPLAIN()", "names no function"),
        (f"=SUM(RC_PHI_MN(A1:B600000,{BEAM}))", "over 1,000,000 cells"),
        ("=B2*2", "Level 2!Q2 calls no RC_ function"),
    ],
)
def test_explain_says_why_there_is_no_working(excel, formula, said):
    assert said in explained(excel, formula)
