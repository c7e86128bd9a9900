"""Sizes, materials and shapes from an export."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rcxl import InputError
from rcxl.schedules.forces.model.section_names import grade_in, is_steel_shape, size_in
from tests.schedules.forces.layouts import (
    BEAM_BARS,
    COLUMN_BARS,
    STEEL,
    US,
    assigned,
    check,
    concretes,
    forces,
    rectangles,
    said,
)  # fmt: skip

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")
BEAM, COLUMN = STEEL | BEAM_BARS | {"Type": "beam"}, STEEL | COLUMN_BARS | {"Type": "column"}
LIGHT = (0, 20, 30)


@pytest.mark.parametrize(
    ("name", "metric", "size"),
    [
        ("B500X600-C45/55", True, (500, 600, "mm")),
        ("C30/37_B300x600", True, (300, 600, "mm")),
        ("B300X600M25", True, (300, 600, "mm")),
        ("B300X600", False, (300, 600, "mm")),
        ("V20/35 (+20%W)", True, (20, 35, "cm")),
        ("VF21/100 (nomass)", True, (21, 100, "cm")),
        ("V-101 (25x60)", True, (25, 60, "cm")),
        ("VIGA 0.30X0.60", True, (0.3, 0.6, "m")),
        ("V.30x60", True, (30, 60, "cm")),
        ("V.30x.60", True, None),
        ("B600Dx300W", True, (300, 600, "mm")),
        ("B12X24 4000psi", False, (12, 24, "in")),
        ('C18"x18"', True, (18, 18, "in")),
        ("C-D600", True, (600, 600, "mm")),
        ("COL 500 DIA M30", True, (500, 500, "mm")),
        *((name, True, None) for name in ("C30/37", "C500", "B1", "T300X600", "O100/100/3", "300X600-300X900")),
        ("BLOCK 20 (112.5x130) (+5%W)", True, None),
        ("C150X150", True, None),
        ("B2X4", False, None),
    ],
)
def test_a_size_in_a_name(name, metric, size):
    found = size_in(name, metric=metric)
    assert (found and found[:3]) == size


@settings(derandomize=True, max_examples=200, deadline=None)
@given(st.integers(4, 30), st.integers(4, 40), st.sampled_from(["B{}X{}", "GB-{}x{}-C32/40", "V {} × {} 28MPa"]))
def test_millimeters_are_read_back(width, depth, form):
    assert size_in(form.format(50 * width, 50 * depth), metric=True)[:3] == (50 * width, 50 * depth, "mm")


@settings(derandomize=True, max_examples=300, deadline=None)
@given(st.text('BCDWx/-_ .,"0123456789', max_size=16), st.booleans())
def test_no_name_raises(name, metric):
    found = size_in(name, metric=metric, round_=name.startswith("D"))
    assert found is None or min(found[:2]) >= 0


@pytest.mark.parametrize(
    ("name", "material", "fc"),
    [
        ("B1-C45/55", False, 45),
        ("4000Psi", True, 4000),
        ("M25", True, 20),
        ("C40", False, None),
        ("C30/60", False, None),
    ],
)
def test_a_grade_in_a_name_is_the_cylinder_strength(name, material, fc):
    found = grade_in(name, material=material)
    assert (found and found.fc) == fc


def test_steel_is_known_only_by_names_that_concrete_does_not_have():
    assert all(map(is_steel_shape, ["W12X26", "W310X39", "W360X134", "HSS6X6X1/4", "IPE300", "UB305X165X40"]))
    assert not any(map(is_steel_shape, ["C12X30", "UB300X600", "W300X600", "W250X500", "B12X24"]))


def test_a_table_outranks_a_name_and_what_it_lacks_is_no_rectangle(book):
    tables = assigned(B1="B300X600", B2="B300X700"), rectangles(B300X600=("C", 0.25, 0.4))
    results = check(book(forces("Beam", {"B1": (0, 20, 250), "B2": LIGHT}), *tables), BEAM)
    # 3Ø25 hold about 280 kN·m in 300 × 600, and under 170 in 250 × 400.
    assert results.status.tolist() == ["NG", "ERROR"]
    assert 'no size for "B300X700"' in results.message.B2


def test_sections_may_be_in_a_file_of_their_own(book):
    parts = forces("Beam", {"B1": LIGHT}), assigned(B1="R"), rectangles(R=("C", 0.3, 0.6))
    assert check([book(part, name=f"{i}.xlsx") for i, part in enumerate(parts)], BEAM).status.B1 == "OK"


@pytest.mark.parametrize(
    ("kind", "name", "status"),
    [
        ("Beam", "B300X600", "OK"),
        ("Beam", "B600X300", "UNCHECKED"),
        ("Beam", "B600Wx300D", "OK"),
        ("Column", "C400X400", "OK"),
        ("Column", "C400X500", "UNCHECKED"),
    ],
)
def test_a_name_that_leaves_the_depth_open_is_not_ok(book, kind, name, status):
    export = book(forces(kind, {"M1": (0 if kind == "Beam" else -500, 10, 30)}), assigned(M1=name))
    found = check(
        export,
        BEAM | {"Stirrups": "4 legs Ø10@100", "Bottom bars": "5Ø20", "Top bars": "5Ø20"} if kind == "Beam" else COLUMN,
    ).loc["M1"]
    assert (found.status, "depth may be the first" in found.message) == (status, status != "OK")


@pytest.mark.parametrize(("name", "status"), [("B14X24", "OK"), ("V25X30", "UNCHECKED")])
def test_centimeters_are_not_taken_for_inches_in_silence(book, name, status):
    bars = {"fc": 4000, "fy": 60000, "Bottom bars": "4#8", "Top bars": "4#8", "Stirrups": "#4@8"}
    results = check(book(forces("Beam", {"B1": LIGHT}, US), assigned(B1=name)), bars)
    assert (results.status.B1, results.attrs["code"]) == (status, "318-19")


def test_a_name_neither_overrides_nor_turns_a_schedules_size(book):
    export = book(
        forces("Column", {"C1": (-500, 10, 100), "C2": (-500, 10, 9)}), assigned(C1="C600X300", C2="C700X700")
    )
    results = check(export, COLUMN, *({"Mark": mark, "b (mm)": 300, "h (mm)": 600} for mark in ("C1", "C2")))
    assert results.status.tolist() == ["UNCHECKED", "OK"]
    assert "M2 is Mux" not in said(results, "notes")
    assert "shows another size: C2 at L1." in said(results)


def mixed(book):
    kinds = [["TABLE:  Material Properties - General"], ["Material", "Type"], [], ["Pine", "Other"], ["C", "Concrete"]]
    sections = assigned(
        B1="R", B2=("Steel I/Wide Flange", "W1"), B3="None", B4="P", B5=("Concrete Tee", "B300X600"), B6="W12X26"
    )
    beams = forces("Beam", {f"B{i}": LIGHT for i in range(1, 7)})
    return book(beams, sections, rectangles(R=("C", 0.3, 0.6), P=("Pine", 0.2, 0.4)), kinds)


def test_other_materials_are_listed_once_and_a_concrete_tee_stays(book):
    results = check(mixed(book), BEAM)
    assert results.status.to_dict() == {"B1": "OK", "B5": "ERROR"}
    assert "Concrete Tee" in results.message.B5
    everything = said(results) + said(results, "notes")
    assert [everything.count(f"{mark} at L1") for mark in ("B2", "B3", "B4", "B6")] == [1] * 4
    assert "B6 at L1" in said(results)  # by its name alone


def test_a_schedule_that_gives_a_size_is_checked_whatever_the_model_has(book):
    rows = [{"Mark": "B1"}, {"Mark": "B2"}, *({"Mark": mark, "b": 300, "h": 600} for mark in ("B4", "B5"))]
    results = check(mixed(book), BEAM, *rows)
    assert results.status.to_dict() == {"B1": "OK", "B4": "OK", "B5": "OK"}
    assert "another shape or material: B4 at L1" in said(results)
    with pytest.raises(InputError, match="none of the schedule's members is concrete"):
        check(mixed(book), BEAM, {"Mark": "B2", "Cover": 40})


def with_concrete(book, *row):
    return book(forces("Beam", {"B1": LIGHT}), assigned(B1="R"), rectangles(R=(row[0], 0.3, 0.6)), concretes(row))


def test_fc_comes_from_the_material_unless_it_is_given(book):
    export = with_concrete(book, "C25/30", 25_000, "No")
    strengths = [check(export, BEAM_BARS | {"fy": 420} | fc).shear_capacity.B1 for fc in ({}, {"fc": 25}, {"fc": 40})]
    assert strengths[0] == strengths[1] < strengths[2]
    assert "fc is more than the export's for B1" in said(check(export, BEAM))


def test_a_cube_strength_is_not_taken_and_is_warned_of(book):
    export = with_concrete(book, "M25", 25_000, "No")
    with pytest.raises(InputError, match='--set "fc=20 MPa"'):
        check(export, BEAM_BARS | {"fy": 420})
    assert 'more than the 20 MPa in "M25"' in said(check(export, BEAM))


def test_lightweight_concrete_needs_its_factor(book):
    export = with_concrete(book, "LW", 30_000, "Yes")
    assert [check(export, BEAM | lam).status.B1 for lam in ({}, {"lam": 0.75})] == ["UNCHECKED", "OK"]
