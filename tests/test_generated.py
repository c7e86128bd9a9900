"""The generated pages, templates and workbooks are what their scripts write today."""

import re
from xml.etree.ElementTree import canonicalize
from zipfile import ZipFile

import pytest

from rcxl.files.properties import read_properties
from workbooks.book import values_in
from workbooks.make_all import CALCULATED, PAGES, ROOT, WORKBOOKS

CURE = "Run `python -m workbooks.make_all`"
_DECIMAL = re.compile(r"(-?\d+(?:\.\d+)?e[-+]\d+|-?\d+\.\d+|(?<=<v>)-?\d+(?=</v>))", re.IGNORECASE)


def contents(path):
    """The words and the numbers of a workbook's XML, apart: the last digits of a number depend on the machine."""
    with ZipFile(path) as archive:
        names = sorted(name for name in archive.namelist() if name != "docProps/app.xml")
        pieces = _DECIMAL.split("".join(canonicalize(archive.read(name)) for name in names))
    return pieces[::2], [float(number) for number in pieces[1::2]]


@pytest.mark.parametrize("name", PAGES)
def test_the_page_is_current(name):
    current = (ROOT / name).read_text(encoding="utf-8") == PAGES[name]()
    assert current, CURE


@pytest.mark.parametrize("name", WORKBOOKS | CALCULATED)
def test_the_workbook_is_current(name, tmp_path):
    """Stored values from LibreOffice are taken as they are here; tests/hosts recalculates them."""
    kept, fresh = ROOT / name, tmp_path / (ROOT / name).name
    if name in CALCULATED:
        CALCULATED[name](fresh, values_in(kept))
    else:
        WORKBOOKS[name](fresh)
    (words, numbers), (kept_words, kept_numbers) = contents(fresh), contents(kept)
    current = words == kept_words and numbers == pytest.approx(kept_numbers, rel=1e-7, abs=1e-7)
    assert current, CURE
    assert read_properties(kept)["rcxl_format"] == "1"


def test_no_workbook_is_left_over():
    found = {
        path.relative_to(ROOT).as_posix()
        for folder in ("templates", "workbooks")
        for path in (ROOT / folder).glob("*.xlsx")
    }
    assert found == {*WORKBOOKS, *CALCULATED}


def test_the_tour_stores_no_result_and_no_agreement():
    stored = values_in(ROOT / "workbooks/tour.xlsx")
    assert stored["Tour", 2, 0].startswith("Not calculated")
    assert not [
        value for (sheet, row, column), value in stored.items() if sheet == "Tour" and row > 4 and column in (3, 6)
    ]
