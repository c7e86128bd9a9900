"""A file that cannot be used gets one line that names it and the cause."""

import random
from pathlib import Path

import pytest

from rcxl.core.errors import InputError
from rcxl.files.read import limits
from rcxl.files.read.any_format import read_grids

COMPOUND = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"
ROW = '<row r="1"><c r="A1"><v>1</v></c><c r="B1"><v>2</v></c></row>'


def refusal(path):
    with pytest.raises(InputError) as caught:
        read_grids(path)
    message = str(caught.value)
    assert message.startswith(f"{path}: ")
    assert "\n" not in message
    return message.removeprefix(str(path))


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("a.csv", b"", "empty"),
        ("a.csv", b"\xef\xbb\xbf \r\n,,\n", "empty"),
        ("a.csv", random.Random(0).randbytes(3000), "neither a workbook nor text"),
        ("a.xlsx", b"not a workbook", "damaged"),
        ("a.xlsx", b"PK\x03\x04 cut short", "damaged"),
        ("a.xls", COMPOUND + bytes(600), "damaged"),
        ("a.xls", b"<html><table>", "save it as .xlsx"),
        ("a.xlsx", COMPOUND + "EncryptedPackage".encode("utf-16-le"), "password"),
    ],
    ids=lambda value: "" if isinstance(value, bytes) else None,
)
def test_bad_content(tmp_path, name, content, cause):
    (tmp_path / name).write_bytes(content)
    assert cause in refusal(tmp_path / name)


def test_missing_folder_and_locked(tmp_path, monkeypatch):
    assert "no such file" in refusal(tmp_path / "a.csv")
    assert "folder" in refusal(tmp_path)

    def locked(*args, **kwargs):
        raise PermissionError

    (tmp_path / "a.csv").write_text("a,b")
    monkeypatch.setattr(Path, "open", locked)
    assert "locked" in refusal(tmp_path / "a.csv")


def test_protected_ods(raw_ods):
    assert "password" in refusal(raw_ods("", manifest="<manifest:encryption-data/>"))


def test_broken_xml_is_not_read_in_part(raw_xlsx):
    assert "damaged" in refusal(raw_xlsx(ROW, edit=lambda xml: xml[: xml.index('<c r="B1"')]))
    assert "damaged" in refusal(raw_xlsx(ROW.replace("</c>", "", 1)))
    assert "damaged" in refusal(raw_xlsx(ROW.replace("</c></row>", "</row>")))


def test_any_damage_gives_the_same_cells_or_a_refusal(raw_xlsx):
    path = raw_xlsx(ROW)
    whole, chance = path.read_bytes(), random.Random(0)
    for _ in range(200):
        damaged = bytearray(whole)
        damaged[chance.randrange(len(whole))] ^= 0xFF
        path.write_bytes(damaged)
        try:
            grids = read_grids(path)
        except InputError:
            continue
        assert grids[0].cells.tolist() == [[1.0, 2.0]]


def test_a_stray_cell_is_named(raw_xlsx):
    assert "XFD1048576" in refusal(raw_xlsx(ROW + '<row><c r="XFD1048576"><v>1</v></c></row>'))


def test_a_zip_bomb(raw_xlsx):
    assert "unpacks to 40 MB" in refusal(raw_xlsx(" " * 40 * limits.MB))


def test_repeated_ods_rows(raw_ods):
    rows = (
        '<table:table-row table:number-rows-repeated="1000000"><table:table-cell office:value-type="float" '
        'office:value="1" table:number-columns-repeated="1000"/></table:table-row>'
    )
    assert "past the limits" in refusal(raw_ods(rows))


@pytest.mark.parametrize("limit", ["MAX_FILE_BYTES", "MAX_CELLS", "MAX_ROWS", "MAX_COLUMNS"])
def test_limits_on_text(tmp_path, monkeypatch, limit):
    monkeypatch.setattr(limits, limit, 3)
    (tmp_path / "a.csv").write_text("a,b,c,d\n" * 4)
    assert "limit" in refusal(tmp_path / "a.csv")


def test_a_dense_workbook_is_refused_by_counting_its_cells(raw_xlsx, monkeypatch):
    monkeypatch.setattr(limits, "MAX_CELLS", 1)
    assert "more cells than" in refusal(raw_xlsx(ROW))
