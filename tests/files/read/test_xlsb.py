"""A binary workbook is read as its .xlsx twin is, within the same limits."""

import random
import struct
from datetime import datetime

import pytest
from hypothesis import given
from hypothesis import strategies as st
from python_calamine import CalamineWorkbook

from rcxl.core.errors import InputError
from rcxl.files.grid import BadCell
from rcxl.files.read import limits, xlsb_parts
from rcxl.files.read.any_format import read_grids
from tests.cli import run
from tests.files import xlsb
from tests.files.xlsb import Cell, formula, number, record, text

CELLS = [
    (" B  1 ", "B  1"),
    ("φ😀" * 70, "φ😀" * 70),
    (None, None),
    (True, True),
    (0.123456789012, 0.123456789012),
    (Cell(2, struct.pack("<i", -7 << 2 | 2)), -7.0),
    (Cell(2, struct.pack("<i", 1234 << 2 | 3)), 12.34),
    (Cell(2, struct.pack("<d", 2.5)[4:]), 2.5),
    (Cell(2, b"\x01" + struct.pack("<d", -150.0)[5:]), -1.5),
    (Cell(6, text("3#9")), "3#9"),
    (Cell(62, b"\0" + text("rich")), "rich"),
    (number(43832, xlsb.DATE), datetime(2020, 1, 2)),
    (number(43832.5, xlsb.OWN_DATE), datetime(2020, 1, 2, 12)),
    (number(300, xlsb.MILLIMETERS), 300.0),
    (Cell(3, b"\x2a"), "bad #N/A"),
    (formula(8, text("")), None),
    (formula(8, text("x")), "x"),
    (formula(9, struct.pack("<d", 1)), 1.0),
    (formula(10, b"\0"), False),
    (formula(11, b"\x07"), "bad #DIV/0!"),
]


def shown(grid):
    return [[f"bad {v.text}" if isinstance(v, BadCell) else v for v in row] for row in grid.cells.tolist()]


def refusal(path):
    with pytest.raises(InputError, match=r"a\.xlsb: ") as caught:
        read_grids(path)
    return str(caught.value)


@pytest.fixture
def path(tmp_path):
    return tmp_path / "a.xlsb"


def test_every_kind_of_cell(path):
    rows = {1: [cell for cell, _ in CELLS], 2: ["hidden row"]}
    first, second = read_grids(
        xlsb.write(path, {"S": rows, "Old": []}, hidden=["Old"], merged=[(0, 0, 0, 2)], hidden_rows=[2])
    )
    assert [(type(v), v) for v in shown(first)[1]] == [(type(v), v) for _, v in CELLS]
    assert (first.text(2, 0), first.merged, first.hidden) == ("hidden row", ((0, 0, 0, 2),), False)
    assert (second.name, second.hidden, second.cells.shape) == ("Old", True, (0, 0))


@pytest.mark.parametrize(("since_1904", "day"), [(False, datetime(2020, 1, 2)), (True, datetime(2024, 1, 3))])
def test_libreoffice_reads_the_same(path, saved_by_libreoffice, since_1904, day):
    rows = [[number(43832, xlsb.DATE)], [cell for cell, _ in CELLS[:15]]]  # it would work the formulas out again
    xlsb.write(path, {"S": rows, "Old": [[1]]}, hidden=["Old"], merged=[(0, 0, 0, 2)], since_1904=since_1904)
    ours, theirs = (
        [(grid.name, shown(grid), grid.merged, grid.hidden) for grid in read_grids(file)]
        for file in (path, saved_by_libreoffice(path, "xlsx"))
    )
    assert ours == theirs
    assert ours[0][1][0][0] == day


VALUES = st.floats(-1e9, 1e9) | st.booleans() | st.text("ab#φ😀", min_size=1, max_size=200)
PACKED = st.integers(-(2**31), 2**31 - 1).filter(lambda bits: ~bits & 0x7FF00000 or bits & 2)
PACKED = PACKED.map(lambda bits: Cell(2, struct.pack("<i", bits)))


@given(st.lists(st.lists(VALUES | PACKED, min_size=3, max_size=3), min_size=1, max_size=8), st.integers(6, 90))
def test_calamine_reads_the_same(tmp_path_factory, rows, chunk):
    path = xlsb.write(tmp_path_factory.getbasetemp() / "random.xlsb", {"S": rows})
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(xlsb_parts, "_CHUNK", chunk)
        (grid,) = read_grids(path)
    theirs = CalamineWorkbook.from_path(path).get_sheet_by_index(0).to_python()
    assert shown(grid) == [
        [value if isinstance(value, str | bool) else pytest.approx(value) for value in row] for row in theirs
    ]


def test_cells_that_leave_out_their_column(path):
    rows = [{1: 1, 2: Cell(12, b""), 3: Cell(16, struct.pack("<d", 2)), 4: Cell(17, text("a"))}]
    assert shown(*read_grids(xlsb.write(path, {"S": rows}))) == [[None, 1.0, None, 2.0, "a"]]


@pytest.mark.parametrize(
    ("awaits", "results", "expected"), [(True, (0, 0), ["bad =…"] * 2), (True, (0, 2), [0, 2]), (False, (0, 0), [0, 0])]
)
def test_zeros_are_no_results_where_the_file_awaits_calculation(path, awaits, results, expected):
    rows = [[formula(9, struct.pack("<d", result)) for result in results]]
    assert shown(*read_grids(xlsb.write(path, {"S": rows}, awaits_calculation=awaits))) == [expected]


def test_a_stray_cell_is_named_and_a_stray_blank_is_not(path):
    assert "XFD1048576" in refusal(xlsb.write(path, {"S": {0: [1], 1_048_575: {16_383: 1}}}))
    assert shown(*read_grids(xlsb.write(path, {"S": {0: [1], 1_048_575: {16_383: None}}}))) == [[1.0]]


@pytest.mark.parametrize(
    ("limit", "most", "cause"),
    [
        ("MAX_CELLS", 3, "more cells than"),
        ("MAX_CELLS", 100, "'T' reaches to"),
        ("MAX_ROWS", 3, "past the limits"),
        ("MAX_COLUMNS", 3, "past the limits"),
        ("MAX_SHARED_STRINGS", 3, "different texts"),
        ("MAX_MERGED_RANGES", 0, "merged ranges"),
        ("MAX_PIECE_BYTES", 50, "is past the limit"),
    ],
)
def test_limits(path, monkeypatch, limit, most, cause):
    xlsb.write(path, dict.fromkeys("ST", {14: list("abcd")}), merged=[(0, 0, 0, 1)])  # noqa: RUF024
    monkeypatch.setattr(limits, limit, most)
    assert cause in refusal(path)


def test_sizes_are_refused_before_anything_is_unpacked(path):
    assert "unpacks to 40 MB" in refusal(xlsb.write(path, {"S": []}, edit=lambda _: bytes(40 * limits.MB)))
    assert "is past the limit of 32 MB" in refusal(xlsb.write(path, {"S": []}, edit=lambda _: b"\x06\xff\xff\xff\x7f"))


@pytest.mark.parametrize(
    "cells", [[Cell(7, b"\x09\0\0\0")], [Cell(6, b"\x09\0\0\0ab")], [Cell(5, b"\0\0")]], ids=["index", "text", "number"]
)
def test_a_broken_cell_is_damage(path, cells):
    assert "damaged" in refusal(xlsb.write(path, {"S": [cells]}))


def test_a_sheet_is_never_read_in_part(path):
    whole = xlsb.sheet([[1, 2]], {})
    for length in range(len(whole)):
        assert "damaged" in refusal(xlsb.write(path, {"S": []}, edit=lambda _, length=length: whole[:length]))
    assert "damaged" in refusal(xlsb.write(path, {"S": [[1]]}, edit=lambda part: record(130) + part))


def test_any_damage_gives_the_same_cells_or_a_refusal(path):
    whole, chance = xlsb.write(path, {"S": [[1, "a"]]}).read_bytes(), random.Random(0)
    for _ in range(200):
        damaged = bytearray(whole)
        damaged[chance.randrange(len(whole))] ^= 0xFF
        path.write_bytes(damaged)
        try:
            grids = read_grids(path)
        except InputError:
            continue
        assert grids[0].cells.tolist() == [[1.0, "a"]]


def test_a_schedule_and_its_export(path, tmp_path):
    header, beam = (
        ["Mark", "b", "h", "fc", "fy", "Bottom bars", "Stirrups", "Tu"],
        [14, 24, 4000, 60000, "3#8", "#3@10"],
    )
    xlsb.write(path, {"Beams": [header, ["B1", *beam], ["B2", *beam, formula(11, b"\x17")]]})
    forces = [
        ["TABLE:  Element Forces - Beams"],
        ["Beam", "Output Case", "Case Type", "Station", "P", "V2", "V3", "T", "M2", "M3"],
        [None, None, None, "ft", "kip", "kip", "kip", "kip-ft", "kip-ft", "kip-ft"],
        *([mark, "1.2D+1.6L", "Combination", 0, 0, 30, 0, 0, 0, 150] for mark in ("B1", "B2")),
    ]
    assert "Beams!H3" in run("check", path).stdout
    printed = run("check", path, "--forces", xlsb.write(tmp_path / "forces.xlsb", {"F": forces})).stdout
    assert "0.70" in printed  # φMn = 0.9 × 2.37 × 60 × (21.625 − 1.494) / 12 = 214.7 kip-ft
