"""Text files read the same in any encoding, separator and decimal mark, and never by a guess."""

import pytest

from rcxl.files.grid import BadCell
from rcxl.files.read import text
from rcxl.files.read.any_format import read_grids


@pytest.fixture
def read(tmp_path):
    def grid(text, encoding="utf-8"):
        (tmp_path / "a.csv").write_bytes(text.encode(encoding))
        return read_grids(tmp_path / "a.csv")[0]

    return grid


@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
def test_encodings(read, encoding, end):
    grid = read(f"Mark\tf’c{end}{end}Ø1\t 30 {end}", encoding)
    assert (grid.name, grid.cells.tolist()) == ("a.csv", [["Mark", "f’c"], [None, None], ["Ø1", 30.0]])


@pytest.mark.parametrize("title", ["Beams", "Job 7, level 2, rev. A, draft, page 1", "a; b", "a | b | c | d"])
@pytest.mark.parametrize(("separator", "mark"), [",.", ";,", ";.", "\t,", "\t.", "|.", "|,"])
def test_separator_and_decimal_mark_under_a_title(read, title, separator, mark):
    table = "Mark/b/h\nB1/12.5/-0.25\n".replace(".", mark).replace("/", separator)
    grid = read(f"{title}\n{table}")
    assert grid.cells[1:, :3].tolist() == [["Mark", "b", "h"], ["B1", 12.5, -0.25]]
    assert grid.decimal == mark


def test_declared_separator(read):
    assert read("sep=;\na,b,c;d\n").cells.tolist() == [["a,b,c", "d"]]


@pytest.mark.parametrize(
    ("field", "expected"),
    [
        ('12" x 24"', '12" x 24"'),
        ('"12"" x 24"""', '12" x 24"'),
        ('"12" x 24""', '12" x 24"'),
        ("20'-6\"", "20'-6\""),
        ('"', '"'),
        ('"open', '"open'),
        ('"a,\n""b"""', 'a,\n"b"'),
        (' "a, b"', "a, b"),
        ("007", "007"),
        ("1E5", "1E5"),
        ("12345678901234567", "12345678901234567"),
        ("nan", "nan"),
        ("1_0", "1_0"),
        ("1e+999", "1e+999"),
        ('="007"', "007"),
        ("'=A1", "=A1"),
        ("'a", "'a"),
        ("1.234", 1.234),
        ('"1,234"', 1234.0),
        ('"1,234.5"', 1234.5),
        ('"12,5"', "12,5"),
        ("1.5E-03", 0.0015),
        ("−.5", -0.5),
    ],
)
def test_field(read, field, expected):
    grid = read(f"a,b,c\nB1,{field},1\nB2,{field},2\n")
    assert grid.cells[1:].tolist() == [["B1", expected, 1.0], ["B2", expected, 2.0]]


def test_ditto_marks_side_by_side(read):
    assert read('a,b,c,d\nB1,",",1\n').cells[1].tolist() == ["B1", '"', '"', 1.0]


def test_a_number_keeps_its_spelling(read):
    grid = read("Mark,b\n1.10,1\n1.1,2\n")
    assert grid.text(1, 0) == "1.10"
    assert grid.column_text(0) == ["Mark", "1.10", "1.1"]


@pytest.mark.parametrize("field", ["1,234", "1.234", "1,234 kN"])
def test_an_ambiguous_number_names_both_readings(read, field):
    cell = read(f"Mark;Mu\nB1;{field}\n").cells[1, 1]
    assert cell.text == field
    assert "1234 or 1.234" in cell.problem


@pytest.mark.parametrize(
    ("field", "evidence", "expected"),
    [
        ("1,234", "0,125", 1.234),
        ("1.234", "2,5", 1234.0),
        ("1.234", "2.5 m", 1.234),
        ("1,234", "2.5", 1234.0),
        ("1.234,5", "1", 1234.5),
        ("1\u202f234,5", "1", 1234.5),
    ],
)
def test_evidence_settles_the_mark_even_from_a_later_block(read, monkeypatch, field, evidence, expected):
    monkeypatch.setattr(text, "_BLOCK_CELLS", 2)
    assert read(f"a;b\n{field};1\n1;{evidence}\n").cells[1, 0] == expected


def test_conflicting_evidence_settles_only_its_own_column(read):
    cells = read("Mark;Mu;Vu\n1.1;2,5;1\n1.2;1,250;1,250\n").cells
    assert cells[2, 1] == 1.25
    assert isinstance(cells[2, 2], BadCell)


def test_decimal_commas_in_a_comma_separated_file_are_not_thousands(read):
    assert isinstance(read('a,b\n"2,5","1,250"\n').cells[1, 1], BadCell)


def test_an_exported_error_is_a_bad_cell(read):
    cells = read("a,b\n#DIV/0!,#5\n").cells
    assert (cells[1, 0].text, cells[1, 1]) == ("#DIV/0!", "#5")
