"""A cell that gives only a size of bar is counted or spaced by design."""

import re

import pytest

from tests.schedules.typical import BEAM, COLUMN, PAD, SLAB, STRIP, check, without

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")
SIZES = [
    (BEAM, {"Bottom bars": "#6", "Top bars": "#14", "Stirrups": "4 legs #3"}),
    (BEAM | {"Tu": 22}, {"Side bars per face": "#6", "Stirrups": "#5"}),
    (BEAM | {"Nu": -120, "Muy": 20}, {"Bottom bars": "#7", "Top bars": "#7"}),
    (COLUMN, {"Bars": "#9", "Ties": "#4"}),
    (SLAB, {"Bottom bars": "#4", "Top bars": "#6", "Shrinkage bars": "#3"}),
    (PAD, {"Bars": "#6", "Short bars": "#5"}),
    (PAD, {"Short bars": "#5"}),
    (STRIP, {"Bars": "#4", "Long bars": "#6"}),
]


@pytest.mark.parametrize(("member", "sizes"), SIZES, ids=lambda value: value.get("Type", ""))
def test_design_keeps_the_size(design, member, sizes):
    designed, checked = design([member | sizes])
    assert checked.status[0] == "OK"
    for header, size in sizes.items():
        assert re.fullmatch(rf"(\d+{size}( / )?)+|{size}@\d+", designed[header][0])


def test_the_count_and_spacing_are_the_least_that_pass(design):
    # As needed is 1.52 in² at d = 21.5 in; the stirrups are at d/2.
    beam = without(BEAM, "Top bars", "Mu-") | {"Mu+": 140, "Vu": 42, "Bottom bars": "#8", "Stirrups": "#4"}
    designed = design([beam, beam | {"Mark": "M2", "Bottom bars": "#5"}, beam | {"Mark": "M3", "Stirrups": None}])[0]
    assert list(designed["Bottom bars"]) == ["2#8", "5#5", "2#8"]
    assert list(designed["Stirrups"]) == ["#4@10", "#4@10", "#3@10"]
    message = check(beam).message
    assert "lacks a count" in message
    assert "lacks a spacing" in message


@pytest.mark.parametrize(
    ("member", "header", "size"),
    [(BEAM | {"Mu+": 400}, "Bottom bars", "#3"), (SLAB | {"h": 14}, "Shrinkage bars", "#2")],
)
def test_a_size_that_cannot_pass_stays_and_another_is_offered(design, member, header, size):
    designed = design([member | {header: size}])[0].iloc[0]
    assert (designed["Design status"], designed[header]) == ("NG", size)
    assert f"{header} = " in designed["Design note"]
