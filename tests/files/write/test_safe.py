"""Writing leaves a whole file or the old one, and names are legal and distinct."""

import errno
import re
from pathlib import Path

import pytest

from rcxl.core.errors import InputError
from rcxl.files.write.safe import refuse_overwrite, replacing, safe_file_names, safe_sheet_names

MARKS = ["B1/2", "B1:2", "b1-2", "B1-2 (2)", "../x", "x" * 140, "x" * 141, "😀" * 40, "CON", "nul.txt", "History"]
MARKS += ["'a'", "a\x00\n", "", " ", "..", "[a]?*", "a" * 30 + "'b", "\ud800"]


def test_replaces_with_normal_permissions(tmp_path):
    with replacing(tmp_path / "a.xlsx") as temporary:
        assert (temporary.parent, temporary.suffix) == (tmp_path, ".xlsx")
        temporary.write_text("new")
    (tmp_path / "plain").touch()
    assert (tmp_path / "a.xlsx").read_text() == "new"
    assert (tmp_path / "a.xlsx").stat().st_mode == (tmp_path / "plain").stat().st_mode


@pytest.mark.parametrize(
    ("failure", "raised"), [(KeyboardInterrupt(), KeyboardInterrupt), (OSError(errno.ENOSPC, "No space"), InputError)]
)
def test_a_failure_keeps_the_old_file(tmp_path, failure, raised):
    (tmp_path / "a.csv").write_text("old")
    with pytest.raises(raised), replacing(tmp_path / "a.csv") as temporary:
        temporary.write_text("half")
        raise failure
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]


@pytest.mark.parametrize("link", [None, Path.symlink_to, Path.hardlink_to])
def test_never_over_an_input(tmp_path, monkeypatch, link):
    source = tmp_path / "in.csv"
    source.write_text("input")
    monkeypatch.chdir(tmp_path)
    if link:
        link(Path("out.csv"), source)
    with pytest.raises(InputError, match="overwrite the input"):
        refuse_overwrite("out.csv" if link else "in.csv", ["missing.csv", source])


def test_folder_missing_folder_and_locked(tmp_path, monkeypatch):
    with pytest.raises(InputError, match="is a folder"):
        refuse_overwrite(tmp_path, [])
    with pytest.raises(InputError, match="no folder"), replacing(tmp_path / "none" / "a.csv"):
        pass

    def locked(*args):
        raise PermissionError

    monkeypatch.setattr(Path, "replace", locked)
    with pytest.raises(InputError, match="is locked"), replacing(tmp_path / "a.csv"):
        pass
    assert not list(tmp_path.iterdir())


def test_sheet_names():
    names = safe_sheet_names(MARKS * 12)
    assert len({name.lower() for name in names} - {"history"}) == len(names)
    for name in names:
        assert 0 < len(name.encode("utf-16-le")) <= 62
        assert not re.search(r"[\\/?*:\[\]\x00-\x1f]|^'|'$", name)
    assert safe_sheet_names(["B1", "summary", "b1"], taken=["Summary"]) == ["B1", "summary (2)", "b1 (2)"]


def test_file_names():
    names = safe_file_names(MARKS * 12)
    assert len({name.lower() for name in names}) == len(names)
    for name in names:
        assert 0 < len(name.encode()) <= 101
        assert not re.search(r'[\\/?*:<>|"\x00-\x1f]|^\.|[. ]$|^(con|nul)(\.|$)', name, re.I)
    assert safe_file_names(["B1", "B1/2", "../x", "CON"]) == ["B1", "B1-2", "x", "_CON"]
