"""A demand in columns by place, such as left and right, is not read, and so must keep its member from being OK."""

import pandas as pd
import pytest

import rcxl
from rcxl.schedules.members import MEMBER_TYPES

pytestmark = pytest.mark.filterwarnings("ignore:.* not read")
DEMANDS = [
    pytest.param(kind, field.header, id=f"{kind.name} {field.header}")
    for kind in MEMBER_TYPES.values()
    for field in kind.fields
    if field.demand and field.param.kind.si
]


def member(kind, *extra):
    """The type's passing example, with further columns as (heading, name)."""
    own = {"Mark": "X1", "Type": kind.name} | {kind.by_name[name].header: v for name, v in kind.example[0].items()}
    columns = [("", name) for name in own] + list(extra)
    return pd.DataFrame([[*own.values(), *[90] * len(extra)]], columns=pd.MultiIndex.from_tuples(columns))


@pytest.mark.parametrize(("kind", "header"), DEMANDS)
def test_no_demand_by_place_is_passed_over(kind, header):
    for extra in ([(header, "Left"), (header, "Right")], [("", f"{header} end")], [("", f"Start {header}")]):
        assert rcxl.check(member(kind, *extra)).status.tolist() == ["UNCHECKED"], extra


@pytest.mark.parametrize(
    "column",
    [
        ("Mu-", "Span"),
        ("Mu-", "Grid A"),
        ("M", "I"),
        ("My (kN·m)", "J"),
        ("", "Left M"),
        ("", "SF (kN)"),
        ("Service", "Shear"),
    ],
)
def test_other_ways_to_head_one(column):
    assert rcxl.check(member(MEMBER_TYPES["beam"], column)).status.tolist() == ["UNCHECKED"]


@pytest.mark.parametrize("column", [("φMn", "Left"), ("Mu/φMn", "Left"), ("Mu", "Ratio"), ("", "Start (m)")])
def test_a_capacity_or_a_position_leaves_it_ok(column):
    assert rcxl.check(member(MEMBER_TYPES["beam"], column)).status.tolist() == ["OK"]


@pytest.mark.parametrize("column", [("Mu-", "Left"), ("wL", "Grid A"), ("Actions (kN·m)", "End")])
def test_a_designed_schedule_keeps_the_heading(design, column):
    _, checked = design(member(MEMBER_TYPES["beam"], column))
    assert checked.status.tolist() == ["UNCHECKED"]


@pytest.mark.parametrize("header", ["Mleft", "Msup", "MuLeft", "VuR", "Mu L/R", "Vu left/right", "Required Mu-"])
def test_a_place_or_a_word_in_the_name_does_not_hide_a_demand(header):
    assert rcxl.check(member(MEMBER_TYPES["beam"], ("", header))).status.tolist() == ["UNCHECKED"]


def test_a_second_value_beneath_a_merged_header_is_not_passed_over(book):
    header = ["Mark", "b", "h", "fc", None, "fy", "Bottom bars", "Mu", None]
    rows = [[mark, 12, 24, 4000, "psi", 60000, "3#9", 100, second] for mark, second in (("B1", 900), ("B2", None))]
    assert rcxl.check(book([header, *rows], merged=["D1:E1", "H1:I1"])).status.tolist() == ["UNCHECKED", "OK"]


def test_load_cases_beneath_a_demand_are_headers_though_they_look_like_marks(book):
    header = ["Mark", "b", "h", "fc", "fy", "Bottom bars", "Mu+", "Vu", None]
    rows = [header, [*[None] * 7, "LC1", "LC2"], ["B1", 12, 24, 4000, 60000, "3#9", 100, 2, 900]]
    assert rcxl.check(book(rows)).status.tolist() == ["UNCHECKED"]


def test_numbers_with_no_header_beside_a_demand_are_not_passed_over(book):
    rows = [["Mark", "b", "h", "fc", "fy", "Bottom bars", "Mu"], ["B1", 12, 24, 4000, 60000, "3#9", 100, 900]]
    with pytest.warns(UserWarning, match="column H .* may belong to the header on its left"):
        assert rcxl.check(book(rows)).status.tolist() == ["UNCHECKED"]


@pytest.mark.parametrize("header", ["Mr", "VR", "Mr (kip-ft)", "Vr left"])
def test_a_resistance_is_no_demand_on_the_right(header):
    assert rcxl.check(member(MEMBER_TYPES["beam"], ("", header))).status.tolist() == ["OK"]
