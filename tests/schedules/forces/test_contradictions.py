"""Where a model says two things of a member, or another than the user does, the member is not OK."""

import pytest

from tests.schedules.forces.layouts import BEAM_BARS, COLUMN_BARS, STEEL, assigned, check, concretes, forces, rectangles

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")
BEAMS = forces("Beam", {"B1": (0, 80, 150), "B2": (0, 80, 150)})


def test_a_beam_that_was_designed_with_another_section(book):
    title, _, units, *_ = assigned()
    header = ["Story", "Label", "UniqueName", "Analysis Section", "Design Section"]
    rows = [["L1", "B1", "B1", "B300X600", "B300X450"], ["L1", "B2", "B2", "B300X600", "N/A"]]
    found = check(book(BEAMS, [title, header, units, *rows]), STEEL | BEAM_BARS)
    assert found.status.tolist() == ["UNCHECKED", "OK"]
    assert 'designed as "B300X450"' in found.message["B1"]


def test_one_setting_for_a_model_of_two_concretes(book):
    export = book(
        forces("Column", {"C1": (-900, 20, 50), "C2": (-900, 20, 50)}),
        assigned(C1="P", C2="Q"),
        rectangles(P=("Upper", 0.4, 0.4), Q=("Lower", 0.4, 0.4)),
        concretes(["Upper", 21000, "No"], ["Lower", 30000, "No"]),
    )
    assert check(export, STEEL | COLUMN_BARS).status.tolist() == ["UNCHECKED", "OK"]
    assert check(export, {"fy": "420 MPa"} | COLUMN_BARS).status.tolist() == ["OK", "OK"]


def test_concrete_that_is_lightweight_by_name(book):
    sections = rectangles(P=("5000Psi LW", 0.3, 0.6), Q=("5000Psi", 0.3, 0.6))
    found = check(book(BEAMS, assigned(B1="P", B2="Q"), sections), STEEL | BEAM_BARS)
    assert found.status.tolist() == ["UNCHECKED", "OK"]
