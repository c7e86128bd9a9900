"""On Windows the command expands file names, and nothing else."""

import pytest

from rcxl.cli import main
from rcxl.cli.wildcards import expand_file_names


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    for name in ("ULS forces.xlsx", "beams 1.xlsx", "$JOB.xlsx"):
        (tmp_path / name).touch()
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("JOB", "beams 1")


@pytest.mark.parametrize("option", ["--combo", "--case", "--mark", "--set", "--map"])
@pytest.mark.parametrize("text", ["ULS*", "$JOB", "~"])
def test_text_stays_as_it_was_typed(option, text):
    args = ["report", option, text, f"{option}={text}"]
    assert expand_file_names(args, main) == args


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("beams*", "beams 1.xlsx"),
        ("${JOB}.xlsx", "beams 1.xlsx"),
        ("$JOB.xlsx", "$JOB.xlsx"),
        ("beams [1].xlsx", "beams [1].xlsx"),
    ],
)
def test_a_file_name_is_expanded(typed, meant):
    assert expand_file_names(["check", typed, "--forces", typed], main) == ["check", meant, "--forces", meant]


def test_an_option_is_repeated_for_each_file_that_matches():
    expanded = expand_file_names(["check", "--forces", "*s*.xlsx"], main)
    assert expanded == ["check", "--forces", "ULS forces.xlsx", "--forces", "beams 1.xlsx"]
