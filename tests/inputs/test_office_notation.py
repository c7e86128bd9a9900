"""Bars, grades and choices as offices write them."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rcxl import InputError
from rcxl.core.editions import INCH_POUND, SI
from rcxl.inputs import common, notation, units


@pytest.mark.parametrize(
    ("text", "edition", "groups", "spacing"),
    [
        ("4-16ɸ", SI, [(4, "Ø16")], None),
        ("4%%c16", SI, [(4, "Ø16")], None),
        ("6-#5 EA. WAY", INCH_POUND, [(6, "#5")], None),
        ("8-#8 VERT.", INCH_POUND, [(8, "#8")], None),
        ('2Ø1" + 1Ø3/4"', SI, [(2, "#8"), (1, "#6")], None),
        ('4Ø1 1/4"', SI, [(4, "#32")], None),
        ("4 var #5", SI, [(4, "#5")], None),
        ('Ø3/8" @ 0,20', SI, [(None, "#3")], 200),
        ("eØ8 c/15", SI, [(None, "Ø8")], 150),
        ("Ø8 c/40", SI, [(None, "Ø8")], 400),
        ("Est. 4 ramas Ø10 cada 150", SI, [(4, "Ø10")], 150),
        ("Ø12/200", SI, [(None, "Ø12")], 200),
    ],
)
def test_bars(text, edition, groups, spacing):
    found = notation.parse(text, edition)
    assert ([(group.number, group.size) for group in found.groups], found.spacing) == (groups, spacing)


@pytest.mark.parametrize(
    ("text", "edition", "zones"),
    [
        ('#3: 1@2", 6@6", rest @ 8"', INCH_POUND, [(1, 2), (6, 6), (None, 8)]),
        ("#3 1@2, 6@6, R@8 EA. END", INCH_POUND, [(1, 2), (6, 6), (None, 8)]),
        ('4 legs #4: 5 @ 4 1/2"; BAL. @ 1\'-0" O.C.', INCH_POUND, [(5, 4.5), (None, 12)]),
        ('Ø3/8": 1@0.05, 10@.10, Rto. @0.20 c/ext', SI, [(1, 50), (10, 100), (None, 200)]),
        ("Ø8: 1@5,6@10,resto@20 cm", SI, [(1, 50), (6, 100), (None, 200)]),
    ],
)
def test_zones(text, edition, zones):
    assert list(notation.parse(text, edition).zones) == zones


@settings(max_examples=50, derandomize=True, deadline=None)
@given(st.lists(st.tuples(st.integers(1, 20), st.integers(2, 24)), min_size=1, max_size=4), st.integers(2, 24))
def test_one_section_takes_the_widest_zone(zones, rest):
    text = "#4: " + ", ".join(f'{count}@{spacing}"' for count, spacing in zones) + f', rest @ {rest}"'
    assert notation.parse(text, INCH_POUND).spacing == max(rest, *(spacing for _, spacing in zones))


def test_zones_that_leave_the_middle_unsaid_are_refused():
    with pytest.raises(InputError, match="do not end with the rest"):
        notation.parse("#3: 1@2, 6@6", INCH_POUND)


@pytest.mark.parametrize(
    ("text", "edition", "strength"),
    [
        ("Gr 60", INCH_POUND, 60_000),
        ("ASTM A615, Grade 40", INCH_POUND, 40_000),
        ("Grado 60", SI, 413.69),
        ("Gr. 420", SI, 420),
    ],
)
def test_a_grade_is_a_yield_strength(text, edition, strength):
    assert common.FY.read(text, edition) == pytest.approx(strength, rel=1e-4)


@pytest.mark.parametrize(("param", "text"), [(common.FC, "Grade 40"), (common.FY, "Grade 42")])
def test_other_grades_are_refused(param, text):
    with pytest.raises(InputError, match="is not a number"):
        param.read(text, SI)


@pytest.mark.parametrize(
    ("text", "support"),
    [
        ("one end cont.", "one end continuous"),
        ("CONT. BOTH ENDS", "both ends continuous"),
        ("Ménsula", "cantilever"),
        ("mensula", "cantilever"),
        ("Simplemente apoyada", "simple"),
    ],
)
def test_supports(text, support):
    assert common.SUPPORT.read(text, SI) == support


def test_a_ton_is_metric_only_beside_meters():
    assert [units.factor(unit, "kN·m") for unit in ("ton-m", "Tn.m")] == pytest.approx([9.80665] * 2)
    assert [units.expression(unit) for unit in ("ton", "Tn", "ton-ft")] == [None] * 3
