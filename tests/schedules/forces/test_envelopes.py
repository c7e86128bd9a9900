"""ETABS's concrete beam design envelopes. B21's figures are those of a real model."""

import pytest

from rcxl import InputError
from rcxl.schedules.request import Request
from tests.schedules.forces.layouts import BEAM_BARS, check, said

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")

MEMBER = ["Story", "Label", "UniqueName", "Section", "Location"]
MOMENTS = {"End-I": (-294.1439, 253.606), "Middle": (-127.2166, 150.5921), "End-J": (-334.5455, 220.3089)}
SHEARS = {"End-I": (314.6388, 26.2097, 28.3116), "Middle": (276.9527, 8.2876, 15.4378), "End-J": (312.1, 27.8, 30.5825)}
AMPLE = {"fc": 45, "fy": 420, "Bottom bars": "6Ø25", "Top bars": "6Ø25", "Stirrups": "Ø12@125"}
AMPLE |= {"Side bars per face": "2Ø16"}


def b21(location, label="B21"):
    return ["L8", label, label, "B500X600-C45/55", location]


def flexure(labels=("B21",), code="ACI 318-19"):
    header = [*MEMBER, "-ve Moment Combo", "-ve Moment", "As Top", "+ve Moment Combo", "+ve Moment", "As Bot"]
    rows = [
        [*b21(at, one), "Comb6", neg, 1248, "SLS7", pos, 1071] for one in labels for at, (neg, pos) in MOMENTS.items()
    ]
    units = [None] * 6 + ["kN-m", "mm²", None, "kN-m", "mm²"]
    return [[f"TABLE:  Concrete Beam Flexure Envelope - {code}"], header, units, *rows]


def shear():
    header = [*MEMBER, "Shear Design Combo", "Shear Force", "Torsion for Av/s", "VRebar (Av/s)", "TTrnCombo"]
    rows = [[*b21(at), "U6", V, T, 1877.96, "U4", most] for at, (V, T, most) in SHEARS.items()]
    units = [None] * 6 + ["kN", "kN-m", "mm²/m", None, "kN-m"]
    return [["TABLE:  Concrete Beam Shear Envelope - ACI 318-19"], [*header, "Torsion for TTrnRebar"], units, *rows]


@pytest.mark.parametrize("files", [1, 2])
def test_each_demand_is_the_greatest_along_the_beam(book, files):
    export = book(flexure(), shear()) if files == 1 else [book(flexure()), book(shear(), name="shear.xlsx")]
    results = check(export, AMPLE)
    found = results.loc["B21"]
    demands = [found[f"{name}_demand"] for name in ("flexure_neg", "flexure_pos", "shear")]
    assert demands == pytest.approx([334.5455, 253.606, 314.6388])
    joined = Request(forces=export, settings=["fc=45", "fy=420"]).load(design=True).schedules[0]
    assert joined.columns["Tu"].cells[::2].tolist() == [28.3116, 15.4378, 30.5825]
    assert found.status == "OK"
    assert '"B500X600-C45/55" as 500 × 600 mm' in said(results)
    assert "hold no axial force, minor-axis moment or minor-axis shear" in said(results)


def test_older_headers_keep_their_signs(book):
    table = flexure()
    table[1][5:] = ["(-) Combo", "(-) Moment", "As Top", "(+) Combo", "(+) Moment", "As Bot"]
    found = check(book(table), AMPLE).loc["B21"]
    assert (found.flexure_neg_demand, found.flexure_pos_demand) == pytest.approx((334.5455, 253.606))


@pytest.mark.parametrize(("col", "text"), [(9, "O/S"), (8, "O/S #45"), (6, "O/S")])
def test_an_overstress_is_never_ok(book, col, text):
    table = shear()
    table[3][col] = text
    results = check(book(flexure(), table), AMPLE)
    assert results.status.B21 == "UNCHECKED"
    assert f"(O/S), under {table[1][col]} at End-I" in results.message.B21
    assert "overstressed (O/S): B21 at L8" in said(results)


def test_shear_that_is_not_exported_is_not_taken_as_zero(book):
    results = check(book(flexure()), AMPLE)
    assert "shear" in results.not_checked.B21.split(", ")
    assert "shear or torsion" in said(results)
    lacks_one = check(book(flexure(["B21", "B22"]), shear()), AMPLE)
    assert lacks_one.status.tolist() == ["OK", "UNCHECKED"]
    assert "lack its shear at End-I" in lacks_one.message.B22


def test_a_schedule_keeps_the_demands_that_an_envelope_lacks(book):
    found = check(book(flexure()), AMPLE, {"Type": "beam", "Mark": "B21", "Mu (kN·m)": 9999, "Vu (kN)": 2000}).loc[
        "B21"
    ]
    assert (found.status, found.shear_demand, found.flexure_pos_demand) == ("NG", 2000, pytest.approx(253.606))


def test_no_pattern_thins_an_envelope(book):
    results = check(book(flexure()), AMPLE | BEAM_BARS, combo="!*")
    assert results.status.B21 == "NG"
    assert "do not pick from design envelopes" in said(results)


@pytest.mark.parametrize(("title", "code"), [("ACI 318-14", "318M-14"), ("TS 500-2000", "318M-19")])
def test_the_edition_is_the_envelopes_own(book, title, code):
    assert check(book(flexure(code=title)), AMPLE).attrs["code"] == code
    assert check(book(flexure(code=title)), AMPLE, code="318M-11").attrs["code"] == "318M-11"


@pytest.mark.parametrize(
    ("row", "text", "problem"),
    [(3, "oops", 'G4: -ve Moment = "oops"'), (2, None, "has no unit"), (1, "M", "no -ve Moment column")],
)
def test_bad_envelopes(book, row, text, problem):
    table = flexure()
    table[row][6] = text
    with pytest.raises(InputError, match=problem):
        check(book(table), AMPLE)
