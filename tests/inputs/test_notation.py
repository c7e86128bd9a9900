from math import pi

import pytest

from rcxl import InputError
from rcxl.core.aci.editions import DEFAULT, DEFAULT_SI
from rcxl.inputs.common import AS, BAR
from rcxl.inputs.steel import FaceBars, SpacedBars

STIRRUPS, FACE = SpacedBars("s", "", None, legs=2), FaceBars("f", "")


@pytest.mark.parametrize("text", ["3#9", "3-#9", "3 - #9", "(3) No. 9", "(3)#9", "3 no 9", "3x#9", "3 #9 bars"])
def test_three_number_nines(text):
    assert AS.read(text, DEFAULT) == 3


@pytest.mark.parametrize("text", ["4Ø20", "4 ø 20", "4T20", "4-Y20", "4D20", "4φ20", "4⌀20", "4-20mm", "4x20 mm"])
def test_four_twenties(text):
    assert AS.read(text, DEFAULT_SI) == pytest.approx(400 * pi)


@pytest.mark.parametrize(
    ("text", "edition", "area"),
    [
        ("2#9+1#8", DEFAULT, 2.79),
        ("3#9 / 2#9", DEFAULT, 5),
        ("4-20M", DEFAULT_SI, 1200),
        ("3#25", DEFAULT_SI, 1530),
        ("2#8", DEFAULT_SI, 1.58 * 645.16),
        ("4Ø20", DEFAULT, 400 * pi / 645.16),
    ],
)
def test_areas(text, edition, area):
    assert AS.read(text, edition) == pytest.approx(area)


def test_bars_at_a_spacing_fill_the_width():
    assert AS.resolve(AS.read("#5@12", DEFAULT), {"b": 30}) == pytest.approx(0.775)


@pytest.mark.parametrize(
    ("text", "edition", "legs", "s"),
    [
        ("#3@8", DEFAULT, 2, 8),
        ('#3 @ 8" o.c.', DEFAULT, 2, 8),
        ("#3 at 7 1/2 in", DEFAULT, 2, 7.5),
        ("4 legs #4@6", DEFAULT, 4, 6),
        ("#4@6 (4 legs)", DEFAULT, 4, 6),
        ("Ø10@150", DEFAULT_SI, 2, 150),
        ("2L-T10-150", DEFAULT_SI, 2, 150),
        ("Ø10 @ 15 cm", DEFAULT_SI, 2, 150),
        ("10M@200 c/c", DEFAULT_SI, 2, 200),
    ],
)
def test_stirrups(text, edition, legs, s):
    found = STIRRUPS.read(text, edition)
    assert (found.legs, found.s) == (legs, s)


def test_layers_stack_an_inch_apart():
    face = FACE.read("3#8 / 2#8", DEFAULT)
    assert (face.outer, face.centroid, face.width, face.outer_count) == pytest.approx((0.5, 1.3, 5, 3))


def test_a_bare_bar_follows_the_code():
    assert (BAR.read(10, DEFAULT).db, BAR.read(10, DEFAULT_SI).db) == (1.27, 10)


@pytest.mark.parametrize(
    ("param", "value", "edition", "words"),
    [
        (BAR, "#10", DEFAULT_SI, "9.5 mm.*32.3 mm"),
        (BAR, 12, DEFAULT, "Ø12"),
        (BAR, 8.5, DEFAULT, "names no bar"),
        (AS, "4-22M", DEFAULT_SI, "25M"),
        (STIRRUPS, "Ø10@150", DEFAULT, "@150 mm"),
        (STIRRUPS, "#3@8", DEFAULT_SI, "@8 in"),
        (STIRRUPS, "#3@4/8/12", DEFAULT, "spacing"),
        (STIRRUPS, "#3", DEFAULT, "a size and a spacing"),
        (FACE, 3.0, DEFAULT, "lacks a size"),
        (FACE, "#9", DEFAULT, "lacks a count"),
    ],
)
def test_what_cannot_be_read_is_refused(param, value, edition, words):
    with pytest.raises(InputError, match=words):
        param.read(value, edition)
