"""What a sheet says at the top when its inputs are bad or have changed, as LibreOffice finds it."""

import pytest

from rcxl.core.aci.editions import DEFAULT
from rcxl.reports.library import example_sheet
from rcxl.reports.templates import TEMPLATES
from rcxl.reports.xlsx.calc_layout import STATUS
from rcxl.reports.xlsx.workbook import write_book
from tests.office import Office, needs_office
from tests.reports.typing_in import read, typed_in

pytestmark = needs_office


@pytest.fixture(scope="module")
def statuses(tmp_path_factory):
    office = Office(tmp_path_factory.mktemp("bad"))

    def find(sheet, changes):
        pages = (typed_in(sheet, f"S{n}", change) for n, change in enumerate(changes))
        write_book(office.folder / "typed.xlsx", pages, [DEFAULT])
        return [values[STATUS] for values in read(*office.recalculate(office.folder / "typed.xlsx")).values()]

    return find


def spoilt(entry):
    yield from ("abc", "=1/0")
    if not entry.optional:
        yield None
    if entry.quantity:
        yield from (1e12, -1e12)


@pytest.mark.parametrize("name", ["beam", "slab-span", "wall-footing", "development-length", "load-combinations"])
def test_a_bad_entry_in_any_cell_is_an_input_error(statuses, name):
    sheet = example_sheet(TEMPLATES[name], DEFAULT)
    entries = sheet.guarded.record.form.entries
    changes = [
        {entry.step.symbol: value} for entry in entries for value in spoilt(entry) if value != 1e12 or name == "beam"
    ]
    changes = [change for change in changes if name != "load-combinations" or -1e12 not in change.values()]
    untouched, *found = statuses(sheet, [{}, *changes])
    assert untouched in ("OK", "INPUT OK")
    assert [change for change, status in zip(changes, found, strict=True) if status != "INPUT ERROR"] == []


def test_strength_in_the_wrong_unit_is_an_input_error_and_an_overload_is_ng(statuses):
    sheet = example_sheet(TEMPLATES["beam"], DEFAULT)
    assert statuses(sheet, [{"fc": 4}, {"fy": 420}, {"Mu_pos": 900}]) == ["INPUT ERROR", "INPUT ERROR", "NG"]


def test_a_continuous_beam_may_zero_the_spans_that_it_lacks(statuses):
    sheet = example_sheet(TEMPLATES["continuous-beam"], DEFAULT)
    lacking = {"l3": 0, "l4": 0, "wD4": 0, "a4": 0}
    changes = [lacking | {"n_spans": 2}, lacking, {"a2": 25, "PD2": 10}, {"wD1": 0}, {"n_spans": 5}]
    assert statuses(sheet, changes) == ["INPUT OK", *["INPUT ERROR"] * 4]


def test_a_column_is_stale_once_what_was_solved_for_changes(statuses):
    sheet = example_sheet(TEMPLATES["column"], DEFAULT)
    changes = [{}, {"Pu": 401}, {"b": 21}, {"cover": 2}, {"Vu": 25}, {"Vu": 400}, {"fc": "x"}]
    assert statuses(sheet, changes) == ["OK", "STALE", "STALE", "STALE", "OK", "NG", "INPUT ERROR"]
