"""The "rcxl" menu in the real LibreOffice, with its windows and dialogs drawn off screen."""

import json
import os
import shutil
import signal
import subprocess
import sys
import uuid
from contextlib import contextmanager, suppress
from pathlib import Path

import pytest

from rcxl.hosts.libreoffice import install
from rcxl.reports import library
from tests.hosts.expected import phi_Mn
from tests.hosts.results import AWKWARD_NAME, BEAMS, edited, from_the_command, steps, values
from tests.office import SOFFICE, Office, needs, needs_office

UNO_PYTHON = "/usr/bin/python3"
BEAM = "20;3;4000;60000"
_HAS_UNO = (
    Path(UNO_PYTHON).exists() and not subprocess.run([UNO_PYTHON, "-Ic", "import uno"], capture_output=True).returncode
)
pytestmark = [needs_office, needs("LibreOffice's Python bridge (python3-uno)", _HAS_UNO)]


@contextmanager
def running(office):
    """Gives a function that calls a method of `user.User`."""
    pipe = f"rcxl{uuid.uuid4().hex}"
    options = ["--norestore", "--nologo", "--nodefault", f"--accept=pipe,name={pipe};urp;"]
    program = subprocess.Popen(
        [SOFFICE, f"-env:UserInstallation={office.profile.as_uri()}", *options],
        env=os.environ | {"SAL_USE_VCLPLUGIN": "svp", "LC_ALL": "C.UTF-8"},
        start_new_session=True,
    )
    command = [UNO_PYTHON, "-I", Path(__file__).with_name("user.py"), pipe]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as hands:

        def user(*request):
            print(json.dumps(request, default=str), file=hands.stdin, flush=True)
            return json.loads(hands.stdout.readline())

        try:
            yield user
            user("quit")
            program.wait(180)
        finally:
            hands.kill()
            with suppress(ProcessLookupError):
                os.killpg(program.pid, signal.SIGKILL)


@pytest.fixture(scope="module")
def calc(tmp_path_factory):
    office = Office(tmp_path_factory.mktemp("menu"))
    install.install(office.profile)
    with running(office) as user:
        yield user
    # LibreOffice has now written its settings in its own way.
    assert install.status(office.profile).problems == []
    assert install.remove(office.profile)
    assert "Standard.rcxl" not in (office.profile / "user/registrymodifications.xcu").read_text()


@pytest.fixture
def user(calc, tmp_path):
    """With beams.xlsx open, whose file no entry may change."""
    calc("open", shutil.copy(BEAMS, tmp_path))
    yield calc
    assert (tmp_path / "beams.xlsx").read_bytes() == BEAMS.read_bytes()


def test_the_menu_has_the_buttons(user):
    assert list(user("entries", "rcxl")) == ["Check", "Design", "Report", "Explain this cell", "New calc sheet"]
    assert list(user("entries", "rcxl", "Report")) == ["PDF package", "Live sheets"]
    assert len(user("entries", "rcxl", "New calc sheet")) == len(library.summaries())


@pytest.mark.parametrize("command", ["check", "design", "report"])
def test_a_document_with_unsaved_changes_gives_and_opens_what_the_command_gives(user, tmp_path, command):
    changes = {"K2": 400, "H3": None} if command == "design" else {"K2": 400}
    for cell, value in changes.items():
        user("type", cell, str(value or ""))
    wanted, tally = from_the_command(tmp_path / "other", command, edited(tmp_path / "other/beams.xlsx", changes))
    user("choose", "rcxl", command.capitalize(), *(["Live sheets"] if command == "report" else []))
    message, (file, _) = user("answer", "OK"), user("opened")
    assert file == str(tmp_path / f"beams {command}.xlsx")
    assert values(file) == wanted
    assert tally in message


def test_the_report_can_be_a_pdf(user, tmp_path):
    user("choose", "rcxl", "Report", "PDF package")
    assert f"Saved as {tmp_path / 'beams package.pdf'}" in user("answer", "OK")
    assert (tmp_path / "beams package.pdf").read_bytes().startswith(b"%PDF")


def test_a_formula_is_brought_up_to_date_first(user):
    user("type", "K2", "=L2")
    user("switch_off_autocalculate")
    user("type", "K3", "=K2*10")
    user("type", "L2", "10")
    user("type", "L2", "100")
    user("choose", "rcxl", "Check")
    user("answer", "OK")
    (row,) = (row for row in user("opened")[1] if row[0] == "B2")
    assert ("NG" in row, 1000 in row) == (True, True)


def test_no_name_meets_a_shell_and_the_document_is_not_marked_as_changed(user, tmp_path):
    user("open", shutil.copy(BEAMS, tmp_path / f"{AWKWARD_NAME}.xlsx"))
    user("choose", "rcxl", "Check")
    user("answer", "OK")
    assert user("opened")[0] == str(tmp_path / f"{AWKWARD_NAME[1:]} check.xlsx")
    assert user("state", "A1")[2] is False


def test_a_refusal_is_a_message(user):
    user("type", "B1", "remarks")
    user("choose", "rcxl", "Check")
    message = user("answer", "OK")
    assert message.startswith("Check could not be done.")
    assert "no column for b" in message


def test_a_new_calc_sheet_opens_untitled_in_the_edition_that_is_typed(user):
    user("choose", "rcxl", "New calc sheet", "Wall footing")
    assert "Which edition" in user("answer", "OK", "318M-14")
    file, rows = user("opened")
    assert (file, "wall footing" in rows[0][0].lower(), "ACI 318M-14" in rows[0]) == ("", True, True)


def explained(user, cell):
    user("select", cell)
    user("choose", "rcxl", "Explain this cell")
    return user("opened")[1]


def test_explain_shows_the_cells_calls_and_changes_nothing(user):
    user("type", "Q2", f"=MIN(RC_PHI_MN(B2;{BEAM};;;;;;20);RC_PHI_MN(B2-2;{BEAM}))")
    user("type", "Q3", "=RC_PHI_MN(Q2/10;21;3;4000;60000)")
    user("type", "R4:R6", f"=RC_PHI_MN(B4:B6;{BEAM})")
    user("protect")
    assert steps(explained(user, "Q2"), "phi_Mn") == [phi_Mn(14), phi_Mn(12)]
    assert steps(explained(user, "R5"), "phi_Mn") == [phi_Mn(12)]
    assert user("state", "R5")[1:] == ["$'Level 2'.$R$5", False]


@pytest.mark.parametrize(("formula", "said"), [("=RC_PHI_MN(12;20;3;4;60000)", "fc = 4"), ("7", "no RC_ function")])
def test_explain_says_why_there_is_no_working(user, formula, said):
    user("type", "Q2", formula)
    user("select", "Q2")
    user("choose", "rcxl", "Explain this cell")
    assert said in user("answer", "OK")


def test_a_python_that_fails_starts_once_and_a_long_run_leaves_calc_free(tmp_path):
    office, python, starts = Office(tmp_path), tmp_path / "python", tmp_path / "starts"
    install.install(office.profile)
    bridge = office.profile / "user/Scripts/python/rcxl_bridge.py"
    bridge.write_text(bridge.read_text().replace(sys.executable, str(python)))
    python.write_text(f"#!/bin/sh\necho >>'{starts}'\necho 'No module named rcxl' >&2\n")
    python.chmod(0o755)
    with running(office) as user:
        user("open", shutil.copy(BEAMS.with_name("tour.xlsx"), tmp_path))
        assert (user("state", "D7")[0], starts.read_text()) == ("#N/A", "\n")
        user("choose", "rcxl", "Explain this cell")
        assert "said: No module named rcxl" in user("answer", "OK")

        endless = "isolation.command = lambda *_: [sys.executable, '-c', 'import time; time.sleep(600)']"
        start = f"import sys; from rcxl.hosts import isolation; {endless}; from rcxl.hosts.libreoffice import worker"
        python.write_text(f"#!/bin/sh\nexec '{sys.executable}' -c \"{start}; worker.main()\"\n")
        user("choose", "rcxl", "Report", "Live sheets")
        assert user("state", "A3")[0].endswith("examples agree")
        user("choose", "rcxl", "Report", "Live sheets")
        assert "Report of tour.xlsx" in user("answer", "Yes")
