"""When Python does not start, or stops. tests/hosts/windows repeats the chief cases with real processes."""

from rcxl.functions import CATALOGUE, RC_PHI_MN
from tests.hosts import tour
from tests.hosts.excel import NA
from tests.hosts.expected import SECTION, phi_Mn


def told(excel):
    """What Excel's AfterCalculate event shows."""
    before = len(excel.app.dialogs)
    excel.run("RcxlTellFailure")
    return [prompt for _, prompt, *_ in excel.app.dialogs[before:]]


def test_the_tour_agrees_and_starts_python_once(new_excel):
    results, _ = tour.take(new_excel)
    assert len(results) > len(CATALOGUE)
    assert (tour.disagreements(results), new_excel.windows.starts, told(new_excel)) == ([], 1, [])


def test_a_python_that_exits_at_once_is_started_once_and_every_call_of_the_tour_gives_na(new_excel):
    new_excel.windows.exits_at_once = True
    _, calls = tour.take(new_excel)
    assert len(calls) > len(CATALOGUE)
    assert (calls, new_excel.windows.starts) == ([[[NA]]] * len(calls), 1)
    (message,) = told(new_excel)
    assert "ended at once" in message
    assert "rcxl addin status" in message
    assert told(new_excel) == []


def test_a_button_gives_the_reason_and_tries_again(new_excel):
    new_excel.windows.has_library = False
    assert new_excel.call("RC_PHI_MN", 12, *SECTION) == [[NA]]
    assert ".dll cannot be loaded" in new_excel.press("RcxlPressExplain")[0]
    new_excel.windows.has_library = True
    assert new_excel.call("RC_PHI_MN", 12, *SECTION) == [[NA]]
    (cell := new_excel.at("B2")).vba_set("Formula", "=RC_PHI_MN(12,20,3,4000,60000)")
    new_excel.others[cell] = NA
    assert "calls no RC_ function" in new_excel.press("RcxlPressExplain")[0]
    assert new_excel.others[cell] == phi_Mn(12)


def test_the_stores_excel_is_told_so_without_a_wait(new_excel):
    new_excel.program_folder = r"C:\Program Files\WindowsApps\Microsoft.Office.Desktop.Excel_16051\Office16"
    assert (new_excel.call("RC_PHI_MN", 12, *SECTION), new_excel.windows.starts) == ([[NA]], 0)
    assert "Microsoft Store" in told(new_excel)[0]


def test_python_starts_with_no_active_workbook_as_on_leaving_protected_view(new_excel):
    new_excel.app.workbook.Close()
    assert new_excel.call("RC_PHI_MN", 12, *SECTION) == [[phi_Mn(12)]]


def test_a_closed_python_is_started_again(new_excel):
    for starts in (1, 2, 3):
        assert (new_excel.call("RC_PHI_MN", 12, *SECTION), new_excel.windows.starts) == ([[phi_Mn(12)]], starts)
        new_excel.windows.server.alive = False


def test_a_python_that_dies_at_each_call_is_given_up(new_excel):
    new_excel.windows.fatal.add("RC_PHI_MN")
    assert [new_excel.call("RC_PHI_MN", 12, *SECTION) for _ in range(5)] == [[[NA]]] * 5
    assert new_excel.windows.starts == 2
    assert "stopped twice while it worked on RC_PHI_MN" in told(new_excel)[0]


def test_a_fault_in_one_call_leaves_the_others_alone(new_excel, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(RC_PHI_MN, "body", lambda *_, **__: 1 / 0)
        assert new_excel.call("RC_PHI_MN", 12, *SECTION) == [[NA]]
    assert (new_excel.call("RC_PHI_MN", 12, *SECTION), new_excel.windows.starts) == ([[phi_Mn(12)]], 1)
