"""An export and --set, with no schedule."""

import re

import openpyxl
import pandas as pd
import pytest

from rcxl import InputError
from tests.cli import run
from tests.schedules.forces.layouts import (
    BEAM_BARS,
    COLUMN_BARS,
    STEEL,
    assigned,
    check,
    forces,
    reactions,
    rectangles,
    said,
)  # fmt: skip

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")
ALL = STEEL | BEAM_BARS | COLUMN_BARS
FOOTING = {f"Footing {name}": value for name, value in {"B": 2.5, "L": 2.5, "h": 600, "c1": 400, "c2": 400}.items()}


def options(settings):
    return [word for name, value in settings.items() for word in ("--set", f"{name}={value}")]


@pytest.fixture
def model(book):
    return book(
        forces("Beam", {"B1": (0, 80, 150), "B2": (0, 60, -120)}),
        forces("Column", {"C1": (-1200, 20, 60), "S1": (-50, 0, 0)}),
        reactions(B1=900),  # a joint may share a frame's unique name
        assigned(B1="R", B2="R", C1="Q", S1=("Steel Tube", "T")),
        rectangles(R=("4000Psi", 0.3, 0.6), Q=("5000Psi", 0.4, 0.4)),
    )


def test_a_design_is_checked_again_with_the_same_export(model, tmp_path):
    out = tmp_path / "designed.xlsx"
    designed = run("design", "--forces", model, *options(STEEL | FOOTING | {"qa": 250}), "-o", out)
    assert (designed.exit_code, "4 members to ACI 318M-19: 4 OK" in designed.output) == (0, True)
    sheets = pd.read_excel(out, None, engine="openpyxl")
    assert list(sheets) == ["Beams", "Columns", "Footings"]
    assert sheets["Beams"].loc[0, ["Mark", "b (mm)", "h (mm)"]].tolist() == ["B1", 300, 600]
    for again in (run("check", out, "--forces", model), run("check", out)):
        assert (again.exit_code, "4 OK" in again.output) == (0, True)


@pytest.mark.parametrize("command", ["check", "report"])
def test_bars_may_be_set(model, tmp_path, command):
    result = run(command, "--forces", model, *options(ALL), "-o", tmp_path / "out.xlsx")
    assert (result.exit_code, "3 OK" in result.output, "Footings are left out" in result.output) == (0, True, True)
    cells = [cell for sheet in openpyxl.load_workbook(tmp_path / "out.xlsx") for row in sheet.values for cell in row]
    assert any("model.xlsx" in str(cell) for cell in cells)


def test_the_export_is_never_written_over(model):
    assert "would overwrite" in run("design", "--forces", model, *options(STEEL), "-o", model).output


def test_one_message_names_all_that_lacks_and_its_cure_works(model):
    with pytest.raises(InputError) as refusal:
        check(model, {"qa": 250})
    cure = re.findall(r'--set "(.*?)"', str(refusal.value))
    assert {"fc=4000 psi", "fy=420 MPa", "Beam Stirrups=Ø10@150", "Footing B=2.8 m"} <= set(cure)
    results = check(model, [*cure, "qa=250"])
    assert (results.type.tolist(), set(results.status)) == (["beam", "beam", "column", "footing"], {"OK"})


def test_a_setting_for_one_type_outranks_one_for_all(model):
    plain, strong = check(model, ALL), check(model, ALL | {"Column fc": 50})
    assert strong.ratio.B1 == plain.ratio.B1
    assert strong.ratio.C1 == check(model, ALL | {"fc": 50}).ratio.C1 < plain.ratio.C1
    assert check(model, ALL | {"Columns!fc": 50}).ratio.tolist() == strong.ratio.tolist()
    with pytest.raises(InputError, match="disagree"):
        check(model, ALL | {"f'c": 50})


def test_a_footings_sides_are_no_beams_width_or_columns_length(model):
    plain = {name.removeprefix("Footing "): value for name, value in FOOTING.items()}
    results = check(model, ALL | plain | {"qa": 250, "Footing bars": "13Ø20"})
    assert results.status.tolist() == ["OK"] * 4
    assert "Columns: lu is from the first station" in said(results, "notes")


def test_a_size_that_is_set_is_only_for_members_without_one(book):
    export = book(forces("Beam", {"B1": (0, 20, 250), "B2": (0, 20, 250)}), assigned(B1="B300X400", B2="Edge"))
    results = check(export, STEEL | BEAM_BARS | {"Size": "300x700"})
    assert results.status.tolist() == ["NG", "OK"]
    assert "The size that is set is for B2 at L1" in said(results)


def test_a_column_is_as_long_as_its_stations_show(book):
    export = book(forces("Column", {"C1": (-1500, 0, 10)}, length=9), assigned(C1="C350X350"))
    # Pc = π²·0.4·Ec·Ig/(1 + βdns)/lu² is under 1,600 kN, so it buckles; a short one holds about 2,100 kN.
    assert [check(export, STEEL | COLUMN_BARS | lu).status.C1 for lu in ({}, {"lu": 1.5})] == ["NG", "OK"]


def test_sap2000_frames_are_told_apart_by_their_direction(book):
    frames = [["TABLE:  Element Forces - Frames"], ["Frame", "Station", "OutputCase", "P", "V2", "M2", "M3"]]
    frames += [["Text", "m", "Text", "KN", "KN", "KN-m", "KN-m"], [1, 0, "DCON1", -500, 5, 0, 9]]
    frames += [[2, 0, "DCON1", 0, 5, 0, 9]]
    sections = [["TABLE:  Frame Section Assignments"], ["Frame", "AnalSect"], [1, "C400X400"], [2, "B300X600"]]
    ends = [["TABLE:  Connectivity - Frame"], ["Frame", "JointI", "JointJ"], [1, 1, 2], [2, 2, 3]]
    joints = [["TABLE:  Joint Coordinates"], ["Joint", "XorR", "Y", "Z"], [1, 0, 0, 0], [2, 0, 0, 3], [3, 5, 0, 3]]
    assert check(book(frames, sections, ends, joints), ALL).type.to_dict() == {"2": "beam", "1": "column"}
    with pytest.raises(InputError, match="beams or columns: 1, 2"):
        check(book(frames, sections), ALL)
    assert check(book(frames, sections), STEEL | BEAM_BARS | {"Type": "beam"}).type.tolist() == ["beam", "beam"]


def test_a_type_leaves_the_others_listed(model):
    results = check(model, STEEL | BEAM_BARS | {"Type": "beams"})
    assert results.index.tolist() == ["B1", "B2"]
    assert "not checked: C1 at L1." in said(results)


def test_two_members_with_one_label_stay_two(book):
    table = forces("Beam", {"7": (0, 20, 30), "8": (0, 20, 900)})
    for row in table[3:]:
        row[1] = "B1"
    results = check(book(table), STEEL | BEAM_BARS | {"b": 300, "h": 600})
    assert results.status.to_dict() == {"B1 (7)": "OK", "B1 (8)": "NG"}


@pytest.mark.parametrize(
    ("more", "problem"),
    [
        (["--set", "Beam fc=4000"], '--set "Beam fc=4000", for the beams: fc = 4000'),
        (["--set", "colour=red"], "names no column"),
        (["--set", "Type=slab"], "give beam, column, footing"),
        (["--map", "My=Mu"], "there is no schedule"),
    ],
)
def test_bad_options(model, more, problem):
    result = run("check", "--forces", model, *options(ALL), *more)
    assert (result.exit_code, problem in result.output) == (2, True)


def test_nothing_to_read():
    assert "Name a SCHEDULE, or give an analysis export" in run("check").output
