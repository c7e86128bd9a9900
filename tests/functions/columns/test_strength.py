import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from rcxl import InputError
from rcxl.core.aci.editions import EDITIONS
from rcxl.core.mechanics import surface
from rcxl.functions import (
    RC_AST_REQ,
    RC_COLUMN_DCR,
    RC_COLUMN_PHI_MN,
    RC_EXPLAIN,
    RC_PHI_MN,
    RC_PHI_PN_MAX,
    RC_PM,
    RC_SPIRAL_PITCH,
    RC_STEP,
    RC_TIE_SPACING,
)

SQUARE = {"b": 20, "h": 20, "bars": "12#9", "fc": 5000, "fy": 60000, "edge": 2.5}


@st.composite
def rectangles(draw):
    nb, nh = draw(st.integers(2, 5)), draw(st.integers(2, 7))
    return {
        "b": draw(st.integers(4 + 4 * nb, 30)),
        "h": draw(st.integers(4 + 4 * nh, 72)),
        "bars": f"{2 * (nb + nh) - 4}#{draw(st.integers(5, 11))}",
        "fc": draw(st.sampled_from([3000, 5000, 12000])),
        "fy": draw(st.sampled_from([40000, 60000, 80000, 100000])),
        "code": draw(st.sampled_from(["318-08", "318-19", "318-25"])),
        "nb": nb,
    }


@st.composite
def circles(draw):
    diameter = draw(st.integers(16, 48))
    own = {"b": diameter, "h": diameter, "bars": f"{draw(st.integers(6, 13))}#9", "nb": None}
    return draw(rectangles()) | own | {"shape": "round", "spiral": draw(st.booleans())}


sections = rectangles() | circles()
sizes = st.just(0.0) | st.builds(lambda sign, x: sign * 10**x, st.sampled_from([-1, 1]), st.floats(-3, 3.3))
demands = st.tuples(sizes, sizes, sizes)


@given(sections, st.sampled_from([0, 90, 45]) | st.floats(-360, 360))
def test_every_point_of_the_curve_has_a_ratio_of_one(section, angle):
    M, P = np.array([row[:2] for row in RC_PM(**section, angle=angle)[1:]]).T
    turn = math.radians(angle)
    assert RC_COLUMN_DCR(P, M * math.cos(turn), M * math.sin(turn), **section) == pytest.approx(1, rel=1e-5)


@given(sections, st.floats(-1, 1), st.floats(0, 90))
def test_the_moment_strength_is_on_the_surface_and_all_smaller_moments_are_inside(section, share, angle):
    Pu = share * RC_STEP("phi_Pn_max" if share > 0 else "phi_Pnt", "RC_COLUMN_DCR", 1, 0, 0, **section)
    M = RC_COLUMN_PHI_MN(Pu, **section, angle=angle) * np.linspace(0, 1, 41)
    ratios = RC_COLUMN_DCR(Pu, M * math.cos(math.radians(angle)), M * math.sin(math.radians(angle)), **section)
    assert ratios[-1] == pytest.approx(1, rel=1e-5)
    assert ratios.max() < 1.001


@given(sections, demands)
def test_doubling_the_demand_doubles_the_ratio(section, demand):
    doubled = RC_COLUMN_DCR(*(2 * x for x in demand), **section)
    assert doubled == pytest.approx(2 * RC_COLUMN_DCR(*demand, **section), rel=1e-9)


@given(rectangles(), demands)
def test_swapping_the_sides_and_their_moments_changes_nothing(section, demand):
    Pu, Mux, Muy = demand
    nh = int(section["bars"].split("#")[0]) // 2 + 2 - section["nb"]
    turned = section | {"b": section["h"], "h": section["b"], "nb": nh}
    assert RC_COLUMN_DCR(Pu, -Muy, Mux, **turned) == pytest.approx(RC_COLUMN_DCR(*demand, **section), rel=1e-6)


def test_a_range_of_unlike_sections_gives_what_each_gives_alone_and_fails_only_where_it_is_bad():
    bars, shape = ["8#8", "20#9", "7#9", "10#9", "8#8", "4#11+8#8"], ["rect"] * 6
    shape[2] = "round"
    outcome = RC_COLUMN_DCR.evaluate(300, 150, 90, 24, 24, bars, 4000, 60000, shape=shape)
    assert list(outcome.errors) == [3]
    for row in (0, 1, 2, 4, 5):
        alone = RC_COLUMN_DCR(300, 150, 90, 24, 24, bars[row], 4000, 60000, shape=shape[row])
        assert outcome.value[row] == pytest.approx(alone, rel=1e-7)
    assert list(RC_COLUMN_PHI_MN.evaluate([100, 5000, -700], **SQUARE).errors) == [1, 2]


@pytest.mark.parametrize("code", EDITIONS)
def test_with_no_axial_force_two_rows_of_bars_are_a_doubly_reinforced_beam(code):
    b, h, edge, fc, fy, bar = (350, 700, 60, 30, 420, "Ø28") if "M" in code else (14, 28, 2.5, 4000, 60000, "#9")
    beam = RC_PHI_MN(b, h - edge, f"4{bar}", fc, fy, code, f"4{bar}", edge)
    assert RC_COLUMN_PHI_MN(0, b, h, f"8{bar}", fc, fy, code, edge, 4) == pytest.approx(beam, rel=1e-3)


def test_corner_bars_of_their_own_size_go_to_the_corners():
    # With nb = 2 the side bars of a six-bar column lie on the x axis, where they yield in tension.
    mixed = {"b": 20, "h": 20, "bars": "2#5+4#11", "fc": 5000, "fy": 60000, "edge": 2.5, "nb": 2}
    assert RC_STEP("Ast", "RC_COLUMN_DCR", 1, 0, 0, **mixed) == pytest.approx(6.86)
    pulled = RC_COLUMN_PHI_MN(0.9 * 0.62 * 60, **mixed | {"bars": "4#11"})
    assert RC_COLUMN_PHI_MN(0, **mixed) == pytest.approx(pulled, rel=1e-6)


def test_the_hollow_above_the_bulge_of_the_transition_zone_is_outside():
    # Halfway between StructurePoint's points for fs = 0.5fy and for tension control: a convex hull passes it.
    P, M = (421.9 + 171.6) / 2, (220.05 + 286.75) / 2
    assert RC_COLUMN_DCR(P, M, 0, 16, 16, "8#9", 5000, 60000, edge=2.5, nb=4) > 1.02


def test_318_25_caps_phi_between_a_tenth_of_the_concrete_and_the_balanced_load():
    rows = [row for row in RC_PM(30, 30, "12#9", 6000, 60000, "318-25", 2.5, 6)[1:37] if row[5] != ""]
    balanced = next(row[3] for row in rows if row[-1] == "Balanced")
    inside = [row for row in rows if 540 < row[3] < balanced]
    assert len(inside) > 8
    for _, _, _, Pn, phi, _, eps_t, _ in inside:
        by_strain = min(0.9, 0.65 + 0.25 * (eps_t - 60 / 29000) / 0.003)
        assert phi == pytest.approx(min(by_strain, 0.9 - 0.25 * (Pn - 540) / (balanced - 540)))
    assert any(row[6] > 0.006 and row[4] < 0.89 for row in inside)


def test_the_curve_is_closed_and_names_its_points():
    header, *rows = RC_PM(500, 500, "8Ø25", 30, 420, "318M-19")
    assert header[:2] == ["phi_Mn (kN·m)", "phi_Pn (kN)"]
    assert rows[0] == rows[-1]
    assert {"Axial limit", "Balanced", "Tension-controlled", "Pure bending"} < {row[-1] for row in rows}
    assert min(row[0] for row in rows) == pytest.approx(-max(row[0] for row in rows))


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        (("8#9", 4000, 60000, "318-19", "round", True), 0.75 * 0.85 * (3.4 * (100 * math.pi - 8) + 480)),
        (("8#9", 4000, 60000, "318-05", "round", True), 0.70 * 0.85 * (3.4 * (100 * math.pi - 8) + 480)),
        ((8, 4000, 100000, "318-19"), 0.52 * (3.4 * 392 + 640)),
    ],
)
def test_axial_limit(arguments, expected):
    assert RC_PHI_PN_MAX(20, 20, *arguments) == pytest.approx(expected)


def test_required_steel_ties_and_spirals():
    assert RC_AST_REQ([100, -324], 20, 20, 4000, 60000) == pytest.approx([4, 6])
    assert RC_PHI_PN_MAX(20, 20, RC_AST_REQ(1200, 20, 20, 4000, 60000), 4000, 60000) == pytest.approx(1200)
    assert RC_TIE_SPACING([30, 30, 12], 30, ["#10", "#11", "#11"]) == pytest.approx([18, 22.56, 12])
    assert RC_SPIRAL_PITCH(24, "#5", 3000) == 3.625


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({"bars": "10#9"}, "Give nb"),
        ({"bars": "7#9"}, "even number"),
        ({"bars": "2#9"}, "too few"),
        ({"bars": 12}, "a count and a size"),
        ({"bars": "6#9+6#8"}, "four corner bars"),
        ({"nb": 7}, "nb = 7 cannot be laid out"),
        ({"bars": "32#11", "nb": 14}, "overlap"),
        ({"edge": 10}, "no place"),
        ({"shape": "round", "h": 24}, "diameter as both"),
        ({"shape": "round", "bars": "4#9+4#8"}, "no corners"),
        ({"spiral": True, "nb": 4}, "on a circle"),
        ({"Pu": 1232}, "beyond the axial limits of -648 kip to 1232 kip"),
        ({"Pu": -649}, "beyond the axial limits"),
    ],
)
def test_refusals(changes, reason):
    with pytest.raises(InputError, match=reason):
        RC_COLUMN_PHI_MN(**{"Pu": 100} | SQUARE | changes)


@pytest.mark.parametrize(
    ("call", "reason"),
    [
        (lambda: RC_AST_REQ(2000, 16, 16, 4000, 60000), "more than 8%"),
        (lambda: RC_TIE_SPACING(20, 20, "#11", tie="#3"), "larger size"),
        (lambda: RC_SPIRAL_PITCH(18, "#3", 10000), "larger bar"),
    ],
)
def test_what_the_code_forbids_is_refused(call, reason):
    with pytest.raises(InputError, match=reason):
        call()


def test_a_search_that_fails_is_an_error(monkeypatch):
    monkeypatch.setattr(surface, "_TOLERANCE", -1.0)
    monkeypatch.setattr(surface, "bracketed", lambda f, low, *_: low * np.nan)
    with pytest.raises(InputError, match="No neutral axis"):
        RC_COLUMN_DCR(400, 200, 150, **SQUARE)


def test_a_section_that_breaks_a_limit_has_a_strength_and_a_warning():
    rows = RC_EXPLAIN("RC_COLUMN_DCR", 100, 50, 0, 24, 24, "4#6", 4000, 60000)
    assert ["Minimum steel" in row[1] for row in rows if row[0] == "Warning"] == [True]
