"""`rcxl report -o calcs.pdf`, read back by another library."""

import struct
import zlib
from itertools import pairwise
from zipfile import ZipFile

import openpyxl
import pandas as pd
import pytest
from click.testing import CliRunner
from pypdf import PdfReader

from rcxl.cli import main
from rcxl.reports.pdf import member as member_pages
from rcxl.reports.pdf.typesetting import Press
from tests.reports.test_printed_lines import LOADED
from tests.schedules.typical import BEAM, COLUMN, without
from workbooks.make_all import ROOT
from workbooks.make_schedules import SCHEDULES

TITLE = {"Project": "Pier 9", "Firm": "Example & Co", "Job": "26-014", "Made by": "AB", "Checked by": "CD"}
TITLE |= {"Date": "2026-12-01", "Revision": "P2"}


def png():
    def chunk(kind, data):
        return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))

    header, pixels = struct.pack(">IIBBBBB", 4, 2, 8, 0, 0, 0, 0), zlib.compress(b"\0\x20\x40\x60\x80" * 2)
    return b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR", header) + chunk(b"IDAT", pixels) + chunk(b"IEND", b"")


def settings(fields):
    return [text for name, value in fields.items() for text in ("--set", f"{name}={value}")]


@pytest.fixture
def report(tmp_path):
    def run(schedule, *options, name="calcs.pdf"):
        if isinstance(schedule, list):
            pd.DataFrame(schedule).to_csv(schedule := tmp_path / "job.csv", index=False)
        result = CliRunner().invoke(main, ["report", str(schedule), "-o", str(tmp_path / name), *options])
        result.path = tmp_path / name
        return result

    return run


def starts(book):
    """Each member's bookmark, and the place of its page."""
    groups = (group for group in book.outline if isinstance(group, list))
    return {mark.title: book.get_destination_page_number(mark) for group in groups for mark in group}


def lengths(book):
    return [end - start for start, end in pairwise([*starts(book).values(), len(book.pages)])]


def words(page):
    return " ".join(page.extract_text().split())


@pytest.mark.parametrize("name", SCHEDULES)
def test_an_example_has_at_most_two_pages_a_member(report, name):
    book = PdfReader(report(ROOT / "workbooks" / name).path)
    rows = [line.split("|")[0] for table in SCHEDULES[name].values() for line in table.strip().splitlines()[1:]]
    assert len(starts(book)) == len(set(rows))
    assert set(lengths(book)) <= {1, 2}


def test_so_has_a_member_with_much_to_show(report):
    rows = [row | {"Mark": f"M{number}"} for number, row in enumerate(LOADED)]
    assert max(lengths(PdfReader(report(rows).path))) == 2


def test_one_that_runs_over_is_set_again(report, monkeypatch):
    monkeypatch.setattr(member_pages, "_SPARE", -100)
    assert lengths(PdfReader(report([LOADED[0]]).path)) == [2]


def test_the_front_leads_to_every_member(report):
    rows = [BEAM | {"Mark": f"B{number}", "Mu+": 150 + 6 * number} for number in range(15)]
    result = report([*rows, BEAM | {"Mark": "Bad", "b": "wide"}], "--detail", "summary", *settings(TITLE))
    book = PdfReader(result.path)
    cover, contents, summary = map(words, book.pages[:3])
    assert result.exit_code == 2
    assert [mark.title for mark in book.outline[:3]] == ["Contents", "Design criteria", "Summary"]
    assert all(value in cover for value in TITLE.values())
    assert "14 × 24 in" in summary.replace("\xa0", " ")
    assert 'b = "wide"' in summary
    assert "Where bars may end" in summary
    assert contents.count("Flexure is by strain compatibility") == 1
    found = starts(book)
    assert list(found)[::14] == ["B0: OK", "B14: NG"]
    linked = [book.get_page_number(link.get_object()["/Dest"][0].get_object()) for link in book.pages[2].annotations]
    assert linked == list(found.values()) == list(range(3, 18))
    for title, place in found.items():
        text = words(book.pages[place])
        assert f"Subject {title.partition(':')[0]} " in text
        assert f"Page {place + 1} " in text
        assert all(value in text for value in TITLE.values())
        assert "Not checked: " in text
        assert "Depth of the stress block" not in text


def test_the_full_report_has_what_the_short_one_leaves_out(report):
    short, full = (
        " ".join(map(words, PdfReader(report([LOADED[6]], "--detail", d).path).pages)) for d in ("short", "full")
    )
    assert "in the full report" in short
    assert "in the full report" not in full
    assert all(f"Demands under {case}" in full for case in ("1.4D", "1.2D + 1.6L", "0.9D - W"))


def test_each_check_is_given_in_its_own_worst_case(report):
    cases = {"Gravity": {"Pu": 520, "Vu": 3}, "Wind (east)": {"Mux": 230, "Vu": 8}, "Uplift": {"Pu": 20, "Vu": 41}}
    book = PdfReader(report([COLUMN | {"Case": name} | loads for name, loads in cases.items()]).path)
    text = words(book.pages[3])
    for line in ("Bending with axial force Wind (east) 230", "Axial force Gravity 520", "Shear along h Uplift 41"):
        assert line in text
    assert all(name in text.partition("Interaction chart")[2] for name in cases)


def test_a_verdict_that_is_open_says_why(report):
    result = report([without(BEAM, "Mu+", "Mu-", "Vu")])
    text = words(PdfReader(result.path).pages[3])
    assert (result.exit_code, "UNCHECKED" in text, "No demand is given" in text) == (1, True, True)


def test_a_users_text_prints_as_typed(report):
    text = r"""#1 $2 *b* @c [d] {e} <f> _g_ \\h "i" 'j' //k /*l*/ --m ... `n` ~o = +p"""
    rows = [BEAM | {"Mark": text[:40], "Case": case} for case in (text[40:], "#let x = 1")]
    book = PdfReader(report(rows, *settings({"Project": text, "Firm": '#panic("x")'})).path)
    assert text in words(book.pages[0])
    assert '#panic("x")' in words(book.pages[0])
    assert all(said.strip() in words(book.pages[3]) for said in (text[:40], text[40:], "#let x = 1"))


def test_a_character_that_no_font_has_is_named(report):
    result = report([BEAM | {"Mark": "B\U0010fff0"}])
    assert (result.exit_code, result.path.exists()) == (2, False)
    assert "The mark" in result.stderr
    assert "U+10FFF0" in result.stderr


def test_the_title_block_and_the_logo_reach_both_outputs(report, tmp_path):
    (tmp_path / "logo.png").write_bytes(png())
    options = settings(TITLE | {"Logo": tmp_path / "logo.png"})
    assert [len(page.images) for page in PdfReader(report([BEAM], *options).path).pages][:4] == [1, 1, 1, 1]
    path = report([BEAM], *options, name="report.xlsx").path
    for sheet in openpyxl.load_workbook(path, data_only=True):
        assert set(TITLE.values()) <= {cell.value for row in sheet["A2:I4"] for cell in row}
    with ZipFile(path) as parts:
        assert b"/xl/media/logo.png" in parts.read("xl/drawings/_rels/drawing2.xml.rels")


def test_the_title_block_travels_on_the_sheet_of_settings(report, tmp_path):
    (tmp_path / "logo.png").write_bytes(png())
    rows = [("Project", "A=B: phase 2"), ("set", "Firm=Ours"), ("Logo", "logo.png")]
    with pd.ExcelWriter(tmp_path / "job.xlsx") as book:
        pd.DataFrame([BEAM]).to_excel(book, sheet_name="Beams", index=False)
        pd.DataFrame(rows, columns=["Option", "Value"]).to_excel(book, sheet_name="rcxl", index=False)
    assert CliRunner().invoke(main, ["check", str(tmp_path / "job.xlsx")]).exit_code == 0
    cover = PdfReader(report(tmp_path / "job.xlsx", "--set", "Firm=Theirs").path).pages[0]
    assert ("A=B: phase 2" in words(cover), "Theirs" in words(cover), len(cover.images)) == (True, True, 1)


@pytest.mark.parametrize("output", ["calcs.pdf", "report.xlsx"])
@pytest.mark.parametrize(
    ("name", "content", "said"),
    [("none.png", None, "cannot be opened"), ("cut.png", png()[:40], "cannot be read"), ("logo.docx", b"", "is not a")],
)
def test_a_logo_that_cannot_be_read_is_named(report, tmp_path, output, name, content, said):
    if content is not None:
        (tmp_path / name).write_bytes(content)
    result = report([BEAM], "--set", f"Logo={tmp_path / name}", name=output)
    assert (result.exit_code, result.path.exists()) == (2, False)
    assert name in result.stderr
    assert said in result.stderr


def test_a_failed_run_leaves_the_earlier_file(report, tmp_path, monkeypatch):
    def fail(press, source):
        raise OSError(28, "No space left on device")

    (tmp_path / "calcs.pdf").write_text("earlier")
    monkeypatch.setattr(Press, "pdf", fail)
    assert "No space left" in report([BEAM]).stderr
    assert (tmp_path / "calcs.pdf").read_text() == "earlier"
    assert {path.name for path in tmp_path.iterdir()} == {"calcs.pdf", "job.csv"}


def test_detail_is_for_a_pdf(report):
    assert "is for a PDF" in report([BEAM], "--detail", "full", name="report.xlsx").stderr
