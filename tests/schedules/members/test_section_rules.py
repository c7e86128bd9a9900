"""The rules that one row can decide. Expected values are worked out here from the clauses."""

from math import sqrt

import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

import rcxl
from rcxl import InputError
from rcxl.functions import RC_COLUMN_PHI_MN, RC_DEFLECTION, RC_H_MIN_2WAY, RC_PHI_TCR, RC_PHI_TTH, RC_PHI_VN
from rcxl.functions import RC_PHI_VN_2WAY as TWO_WAY
from tests.schedules.typical import BEAM, COLUMN, PAD, SLAB, STRIP, check, without

ROOT = sqrt(4000)
BARE = without(BEAM, "Top bars", "Stirrups", "Mu+", "Mu-", "Vu") | {"b": 12}
HEAVY = BARE | {"b": 14, "h": 30, "Bottom bars": "4#10 / 3#10", "Top bars": "3#11", "Mu+": 800, "Vu": 12}


def torque(area, perimeter):
    """φTcr in kip-ft."""
    return 0.75 * 4 * ROOT * area**2 / perimeter / 12000


@pytest.mark.parametrize(
    ("member", "least"),
    [
        (BEAM | {"Cover": 0.5}, 1.5),
        (BEAM | {"Cover": 0.5, "Joist construction": "yes"}, 0.75),
        (BEAM | {"Cover": 1.5, "Exposure": "exterior", "Stirrups": "#3@8"}, 2 - 0.375),
        (BEAM | {"Cover": 2, "Exposure": "cast against earth"}, 3),
        (SLAB | {"Cover": 0.5}, 0.75),
        (SLAB | {"Cover": 1.5, "Exposure": "exposed", "Bottom bars": "#6@9"}, 2),
        (COLUMN | {"Cover": 1}, 1.5),
        (PAD | {"Cover": 2.5, "Exposure": "cast on ground"}, 3),
        (PAD | {"Cover": 1.5, "Exposure": "mud slab"}, 2),
    ],
)
def test_too_little_cover_is_ng(member, least):
    found = check(member)
    assert (found.status, found.cover_demand, found.cover_capacity) == ("NG", least, member["Cover"])


def test_an_edge_distance_that_is_only_rounded_stands_for_the_cover():
    assert check(COLUMN | {"Bars": "8#11", "Ties": "3 legs #4@12", "Edge": 2.5}).status == "OK"


@pytest.mark.parametrize("member", [BEAM, SLAB, COLUMN, PAD, STRIP], ids=lambda member: member["Type"])
def test_weak_concrete_is_ng(member):
    found = check(member | {"fc": 2000})
    assert (found.status, found.concrete_strength_ratio) == ("NG", 1.25)


@pytest.mark.parametrize(
    ("member", "cure"),
    [
        (BEAM | {"b": 16, "h": 48, "Bottom bars": "4#9", "Top bars": "4#8"}, "needs skin steel"),
        (BEAM | {"h": 30, "Stirrups": "#4@6", "Tu": 30}, "Torsion needs side bars"),
        (BEAM | {"d": 23.4}, "Mend d or the cover"),
        (SLAB | {"d": 6.5}, "Mend d or the cover"),
        (PAD | {"d": 22}, "Mend d or the cover"),
        (without(PAD, "Dowels") | {"qa": 6000, "MxW": 150}, "Give Dowels"),
    ],
)
def test_missing_steel_and_an_impossible_depth_are_unchecked(member, cure):
    found = check(member)
    assert found.status == "UNCHECKED"
    assert cure in found.message


@pytest.mark.parametrize(
    ("change", "ratio"),
    [
        ({}, 999),
        ({"Stirrups": "#3@8"}, 0.5 / 0.375),
        ({"Stirrups": "#4@13", "Top bars": "4#6", "Mu+": 740, "Bottom bars": "4#10 / 2#10", "b": 18, "fc": 3000}, 1.5),
    ],
)
def test_bars_that_are_needed_in_compression_must_be_tied(change, ratio):
    found = check(HEAVY | change)
    assert (found.status, found.compression_ties_ratio) == ("NG", pytest.approx(ratio))


def test_tied_compression_bars_pass_and_idle_ones_need_no_ties():
    assert check(HEAVY | {"Stirrups": "#4@12"}).status == "OK"
    assert check(HEAVY | {"Bottom bars": "3#10", "Mu+": 300}).status == "OK"


def test_a_flange_counts_only_to_its_limit():
    tee = BARE | {"Bottom bars": "3#11 / 3#11", "Stirrups": "#4@8", "bf": 120, "hf": 4, "Mu+": 810, "Vu": 40}
    found = check(tee | {"Span": 16, "Support": "simple"})
    # 12 + 2·192/8 = 60 in; d = 24 − 2 − 1.91.
    phi_Mn = 0.9 * 561.6 * (20.09 - 561.6 / (0.85 * 4 * 60) / 2) / 12
    assert (found.status, found.flange_width_demand) == ("NG", 60)
    assert found.flexure_pos_capacity == pytest.approx(phi_Mn)
    assert check(tee).flange_width_ratio != check(tee).flange_width_ratio  # not made without the span
    assert check(tee | {"Span": 16, "Flange type": "L"}).flange_width_demand == 12 + 16


def test_a_compression_spreads_over_the_flange_for_shear():
    tee = BARE | {"Top bars": "2#5", "Stirrups": "#3@10", "bf": 72, "hf": 6, "Mu+": 150, "Vu": 57, "Nu": 110}
    phi_Vn = 0.75 * ((2 * ROOT + 110_000 / (6 * 648)) * 12 + 0.022 * 60000) * 21.625 / 1000
    assert (check(tee).status, check(tee).shear_capacity) == ("NG", pytest.approx(phi_Vn))


def test_a_flange_raises_a_compatibility_torque():
    spandrel = BEAM | {"b": 12, "Stirrups": "#3@6.5", "Side bars per face": "1#5", "bf": 28, "hf": 8, "Vu": 20}
    found = check(spandrel | {"Tu": 40, "Compatibility": "yes"})
    assert (found.status, found.torsion_demand) == ("NG", pytest.approx(torque(288 + 128, 72 + 32)))


def test_the_torsion_functions_count_an_unnamed_flange_on_the_safe_side():
    tee, one, two = {"bf": 72, "hf": 6}, torque(288 + 108, 72 + 36), torque(288 + 216, 72 + 72)
    assert RC_PHI_TCR(12, 24, 4000, **tee) == pytest.approx(two)
    assert RC_PHI_TCR(12, 24, 4000, **tee, flange="L") == pytest.approx(one)
    assert RC_PHI_TTH(12, 24, 4000, **tee) == pytest.approx(one / 4)
    assert RC_PHI_TTH(12, 24, 4000, **tee, flange="T") == pytest.approx(two / 4)


def test_bars_for_torsion_have_a_least_size():
    found = check(BEAM | {"b": 24, "h": 36, "Stirrups": "#5@12", "Side bars per face": "2#3", "Tu": 40})
    assert found.torsion_bar_size_ratio == pytest.approx(0.042 * 12 / 0.375)


@pytest.mark.parametrize(("change", "status"), [({}, "OK"), ({"bf": None, "hf": None}, "NG"), ({"b": 26}, "NG")])
def test_a_band_cast_with_its_slab_needs_no_minimum_stirrups(change, status):
    band = BARE | {"b": 48, "h": 14, "Bottom bars": "8#7", "bf": 100, "hf": 5, "Mu+": 150, "Vu": 27.6}
    found = check(band | change)
    assert (found.status, found.min_stirrups_ratio > 1) == (status, status == "NG")


def test_stirrups_that_a_crack_can_miss_count_for_nothing():
    concrete = 0.75 * 8 * sqrt(2 / 2.7) * (2 / 204) ** (1 / 3) * ROOT * 204 / 1000
    assert RC_PHI_VN(12, 17, 4000, As=2, Av="#5@48") == pytest.approx(concrete)


def test_the_table_of_least_thickness_ends_at_panels_of_two_to_one():
    with pytest.raises(InputError, match=r"beta = 2\.4 is over 2"):
        RC_H_MIN_2WAY(30, 60000, beta=2.4)
    assert RC_H_MIN_2WAY(30, 60000, alpha_fm=3, beta=2.4) == pytest.approx(360 * 1.1 / (36 + 9 * 2.4))


@pytest.mark.parametrize(
    ("change", "legs"),
    [
        ({"b": 36, "h": 36, "Bars": "20#9"}, 4),  # 5.1 in clear: every other bar of six
        ({"b": 24, "h": 24, "Bars": "8#9"}, 3),  # 8.4 in clear: every bar
        ({"b": 14, "h": 14, "Bars": "8#8"}, 2),
        ({"b": 14, "h": 40, "Bars": "12#9", "nb": 2}, 4),
    ],
)
def test_crossties(change, legs):
    stated, unstated = (check(COLUMN | change | {"Ties": ties}) for ties in ("2 legs #3@12", "#3@12"))
    assert (stated.status, stated.tie_support_demand) == ("NG" if legs > 2 else "OK", legs)
    assert unstated.status == "OK"
    assert (f"ties with {legs} legs" in unstated.message, "tie_support" in unstated.not_checked) == (legs > 2,) * 2


def test_ties_do_not_lift_the_cap_on_the_root_of_fc():
    found = check(
        COLUMN | {"b": 24, "h": 24, "fc": 16000, "Bars": "12#10", "Ties": "4 legs #4@10", "Pu": 100, "Vu": 185}
    )
    d = 24 - 2 - 0.635
    assert found.shear_capacity == pytest.approx(0.75 * ((200 + 100_000 / 3456) * 24 + 0.08 * 60000) * d / 1000)


@pytest.mark.parametrize("code", ["318-08", "318-19", "318-25"])
def test_an_oversized_column_passes_on_a_reduced_area(code):
    found = check(COLUMN | {"b": 30, "h": 30, "Ties": "3 legs #3@16", "Mux": 30}, code)
    assert (found.status, "reduced area" in found.message) == ("OK", True)
    assert found.axial_capacity == pytest.approx(0.52 * (0.85 * 4 * (632 - 6.32) + 60 * 6.32))


def test_a_reduced_area_bends_as_a_narrower_section():
    """Bars on two faces, so that the width does not move them."""
    section = {"h": 30, "Bars": "4#11", "Ties": "#4@12", "Pu": 500, "Mux": 400}
    wide, narrow = (check(COLUMN | section | {"b": b}) for b in (30, 624 / 30))
    assert wide.axial_flexure_ratio == pytest.approx(narrow.axial_flexure_ratio, rel=0.005)


def test_the_column_base_holds_only_what_its_dowels_give():
    found = check(PAD | {"B": 11, "L": 11, "h": 20, "Bars": "14#7", "Dowels": "4#6", "PD": 80, "PL": 20, "MxW": 400})
    # Under 0.9D + W: Pn = 80 kip, T = 52.8 kip, c = 2.54 in, and the near dowels carry 8.7 kip.
    phi_Mn = 0.9 * (124.1 * (9 - 1.01) + (52.8 + 8.7) * 6.75) / 12
    assert (found.status, found.dowel_moment_demand) == ("NG", 400)
    assert found.dowel_moment_capacity == pytest.approx(phi_Mn, rel=0.01)


@given(
    st.sampled_from([14, 18, 24]),
    st.sampled_from([14, 20, 30]),
    st.sampled_from([(4, 0.75), (4, 1.128), (8, 0.875), (8, 1.128), (12, 1.0)]),
    st.floats(0.02, 0.45),
    st.sampled_from(["318-14", "318-19", "318-25"]),
)
def test_the_base_is_never_stronger_than_a_column_of_its_section(c2, c1, dowels, load, code):
    count, db = dowels
    bars, Pu = f"{count}#{min(round(8 * db), 9)}", load * 4 * c1 * c2
    pad = without(PAD, "PD", "PL") | {"B": 58, "L": 58, "h": 60, "c1": c1, "c2": c2, "Dowels": bars}
    found = check(pad | {"Bars": "#9@6", "Pu": Pu, "Mux": 3000}, code)
    exact = RC_COLUMN_PHI_MN(Pu, c2, c1, bars, 4000, 60000, code, 1.875 + db / 2)
    assert 0.9 * exact <= found.dowel_moment_capacity <= 1.01 * exact


def test_shear_at_the_base_is_carried_by_friction():
    found = check(PAD | {"VxW": 10})
    assert found.base_shear_capacity == pytest.approx(0.75 * 0.6 * (2.4 * 60 + 0.9 * 120))


def test_bars_must_reach_the_edges_of_a_footing():
    assert check(PAD | {"Bars": "10#7@3"}).bar_spread_demand == (96 - 27) / 2
    assert check(PAD | {"Bars": "10#7@3"}).status == "NG"
    assert check(PAD | {"Bars": "9#7@10"}).status == "OK"


def test_the_steel_under_a_column_is_a_check_from_318_19():
    pad = PAD | {"B": 9, "L": 9, "h": 26, "Bars": "17#5", "qa": 5000, "PD": 200, "PL": 140}
    d, Pu = 26 - 3 - 0.625, 1.2 * 200 + 1.6 * 140
    Vu = Pu * (1 - ((18 + d) / 108) ** 2)
    found = check(pad)
    assert found.punching_steel_demand == pytest.approx(5 * Vu / d * (18 + 78) / (0.75 * 40 * 60))
    assert (found.status, check(pad, "318-14").status) == ("NG", "OK")


@pytest.mark.parametrize(("code", "arm"), [("318-11", 28), ("318-14", 32), ("318-19", 32)])
def test_masonry_moves_the_section_for_shear_from_318_14(code, arm):
    wall = STRIP | {"B": 6, "h": 12, "Wall": 16, "fc": 3000, "Bars": "#5@7", "wD": 12.5, "wL": 10, "Masonry": "yes"}
    assert check(wall, code).one_way_shear_demand == pytest.approx(31 / 6 * (arm - 8.6875) / 12)


def test_318_25_doubles_a_cantilever_in_the_deflection_limits():
    root = BEAM | {"Mu+": None, "Span": 10, "Support": "cantilever", "wD": 0.5, "wL": 0.5}
    assert [check(root, code).deflection_live_capacity for code in ("318-19", "318-25")] == [120 / 360, 240 / 360]
    old, new = (
        RC_DEFLECTION(10, 0.5, 0.5, 14, 24, 21, 1.8, 4000, code, support="cantilever", result="ratio")
        for code in ("318-19", "318-25")
    )
    assert new == pytest.approx(old / 2)


def test_318_25_closes_up_a_perimeter_beams_stirrups():
    edge = BEAM | {"Perimeter beam": "yes"}
    assert check(edge, "318-19").status == "OK"
    assert check(edge, "318-25").perimeter_steel_ratio == pytest.approx(8 / (21.5 / 4))


@pytest.mark.parametrize(("legs", "size_factor"), [(12, 1.0), (4, sqrt(2 / 3))])
def test_318_25_lets_enough_stirrups_remove_the_size_effect(legs, size_factor):
    Av, bo = legs * 0.2, 160
    phi_Vn = 0.75 * (2 * size_factor * ROOT + Av * 60000 / (bo * 6)) * bo * 20 / 1000
    assert TWO_WAY(20, 20, 20, 4000, f"{legs} legs #4@6", "318-25") == pytest.approx(phi_Vn)


def test_design_gives_a_column_its_crossties(design):
    out, checked = design([without(COLUMN, "Ties") | {"b": 36, "h": 36, "Bars": "20#9"}])
    assert (out["Ties"][0], checked.status[0]) == ("4 legs #3@18", "OK")


def test_design_ties_the_compression_bars_that_it_needs(design):
    _, checked = design([without(HEAVY, "Bottom bars", "Top bars") | {"Mu+": 850}])
    assert checked.status[0] == "OK"
    assert 0 < checked.compression_ties_ratio[0] <= 1


@pytest.mark.parametrize(
    ("member", "bars"), [(BEAM, "Bottom bars"), (SLAB, "Bottom bars"), (COLUMN, "Bars"), (PAD, "Bars")]
)
@pytest.mark.parametrize(("change", "cure"), [({"fc": 2400}, "Increase fc"), ({"Cover": 0.5}, "The cover is under")])
def test_design_says_what_no_bars_can_mend(design, member, bars, change, cure):
    change = {"Cover": 1} if member is PAD and "Cover" in change else change
    out, _ = design([without(member, bars) | change])
    assert (out["Design status"][0], cure in out["Design note"][0], pd.isna(out.iloc[0].get(bars))) == (
        "NG",
        True,
        True,
    )


def test_one_row_decides_nothing_for_another():
    found = rcxl.check(pd.DataFrame([BEAM, BEAM | {"Mark": "M2", "Cover": 1}]))
    assert found.status.tolist() == ["OK", "NG"]
