"""Every mandatory provision is accounted for: a member that breaks one is not OK, or its result names it."""
# ruff: noqa: E501

import numpy as np
import pytest

from rcxl.schedules.members import MEMBER_TYPES
from tests.schedules.typical import BEAM, COLUMN, MEMBERS, PAD, SLAB, STRIP, check

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")
TWISTED = {"Tu": 22, "Side bars per face": "1#5", "Stirrups": "#4@6"}

# The provision, and a member that breaks it. Some breaches lie in what no column can say.
BREACHES = [
    ("concrete_strength", PAD | {"fc column": 2200}),
    ("concrete_strength", SLAB | {"fc": 2400}),
    ("cover", SLAB | {"Exposure": "exposed"}),
    ("cover", SLAB | {"Top cover": 0.5}),
    ("cover", BEAM | {"Exposure": "exposed", "Stirrups": "#3@8"}),
    ("cover", COLUMN | {"Edge": 1.75}),
    ("cover", STRIP | {"Cover": 2}),
    ("durability", BEAM | {"fc": 3000, "Remarks": "parking deck, class F3 and C2"}),
    ("aggregate", BEAM | {"Bottom bars": "5#8", "Remarks": "1 1/2 in stone"}),
    ("bundles", COLUMN | {"Remarks": "bars in bundles of five"}),
    ("development", BEAM | {"Bottom bars": "2#11", "Span": 9, "Support": "simple"}),
    ("shrinkage_steel", SLAB | {"Shrinkage bars": "none"}),
    ("openings", SLAB | {"Remarks": "4 ft hatch at midspan"}),
    ("bars_over_beams", SLAB | {"Top bars": None, "Mu-": None}),
    ("integrity", SLAB | {"Bottom bars": None, "Mu+": None, "Span": 9, "Support": "both ends continuous"}),
    ("lateral_bracing", BEAM | {"b": 8, "h": 34, "Bottom bars": "2#8", "Top bars": "2#6", "Span": 40, "Support": "simple"}),
    ("flange_width", BEAM | {"bf": 200, "hf": 2, "Flange type": "L", "Bottom bars": "4#10 / 4#10", "Mu+": 820}),
    ("flange_layout", BEAM | {"bf": 70, "hf": 4, "Remarks": "isolated T"}),
    ("flange_bars", BEAM | {"bf": 90, "hf": 5, "Mu+": None}),
    ("torsion_bars", BEAM | TWISTED | {"Side bars per face": "2#2"}),
    ("torsion_extent", BEAM | TWISTED),
    ("stirrup_spacing", BEAM | {"b": 40, "Bottom bars": "6#8", "Top bars": "6#7", "Stirrups": "#5@8"}),
    ("compression_ties", BEAM | {"Bottom bars": "4#10", "Top bars": "3#5", "Stirrups": "#3@10.5", "Mu+": 425, "Mu-": None}),
    ("perimeter_steel", BEAM | {"Perimeter beam": "yes", "Top bars": None, "Mu-": None}),
    ("joist_rib", BEAM | {"Joist construction": "yes", "b": 6, "h": 26, "Cover": 0.75, "Bottom bars": "2#7", "Top bars": "2#6", "Mu+": 90, "Mu-": 60}),
    ("grade_80_confinement", BEAM | {"fy": 80000, "Bottom bars": "4#7"}),
    ("point_loads", BEAM | {"Span": 20, "Support": "simple", "wu": 3, "Remarks": "post 2 ft from the support"}),
    ("sway", COLUMN | {"Sway": "yes", "Second order": "yes", "lu": 12, "k": 1.6}),
    ("tie_support", COLUMN | {"b": 12, "h": 36, "nb": 2, "Bars": "10#8", "Ties": "3 legs #3@12"}),
    ("ties", COLUMN | {"Ties": "none"}),
    ("steel_ratio", COLUMN | {"b": 30, "h": 30, "Bars": "8#6", "Ties": "3 legs #3@12"}),
    ("splices", COLUMN | {"Bars": "12#11", "Ties": "3 legs #4@12"}),
    ("joints", COLUMN | {"fc": 12000, "Remarks": "through a slab of 4000 psi"}),
    ("sliding", PAD | {"PD": 40, "PL": 10, "VxW": 28}),
    ("column_base", PAD | {"B": 12, "L": 12, "Bars": "14#7", "PD": 20, "PL": 10, "VxW": 75}),
    ("column_base", PAD | {"Dowels": None, "c1": 12, "c2": 12, "qa": 6000, "PD": 180, "PL": 100, "h": 26, "Bars": "10#7"}),
    ("dowels", PAD | {"h": 19, "fc": 8000, "Dowels": "8#8", "c1": 14, "c2": 14, "PD": 40, "PL": 20, "MxW": 100}),
    ("bar_spread", STRIP | {"Long bars": "6#5@4"}),
    ("base_plate", PAD | {"Dowels": None, "c1": 24, "c2": 24, "Remarks": "24 in plate under a W10"}),
    ("wall_dowels", STRIP | {"MW": 3}),
]  # fmt: skip


@pytest.mark.parametrize("member", MEMBERS, ids=lambda member: member["Type"])
def test_the_members_pass_before_they_are_changed(member):
    assert check(member).status == "OK"


@pytest.mark.parametrize(("name", "member"), BREACHES, ids=[f"{n} {one[0]}" for n, one in enumerate(BREACHES)])
def test_a_breach_is_not_ok_unless_it_is_named(name, member):
    found = check(member)
    provision = next(one for one in MEMBER_TYPES[found.type].provisions if one.name == name)
    if found.status == "OK":
        assert name in f"{found.not_checked}, {found.outside_scope}".split(", ")
    else:
        assert found.status in ("NG", "UNCHECKED"), found.message
        failing = [check for check in provision.checks if found.get(f"{check}_ratio", np.nan) > 1]
        assert failing or found.status == "UNCHECKED" or name == "flange_width", found.message


def test_every_check_belongs_to_a_provision():
    for member in (*MEMBERS, *(member for _, member in BREACHES)):
        found = check(member)
        listed = {name for one in MEMBER_TYPES[found.type].provisions for name in one.checks}
        assert {name.removesuffix("_ratio") for name in found.index if name.endswith("_ratio")} <= listed


def test_a_provision_whose_checks_were_not_reached_is_listed():
    assert "deflection" in check(BEAM).not_checked
    assert "deflection" not in check(BEAM | {"Span": 20, "Support": "simple"}).not_checked


def test_a_provision_with_a_condition_is_listed_only_where_it_applies():
    found = check(BEAM)
    assert not {"torsion_extent", "flange_bars", "grade_80_confinement"} & set(found.not_checked.split(", "))
    assert "flange_layout" not in found.outside_scope
