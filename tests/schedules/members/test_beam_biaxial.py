"""Beams with axial force, minor-axis moment and minor-axis shear. Expected values are worked out here, or are
those of concreteproperties 0.8 by benchmarks/crosscheck_beams.py."""

from math import pi, sqrt

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import rcxl
from tests.schedules.typical import BEAM, check, without

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")
SEEDED = settings(max_examples=8, deadline=None, derandomize=True)
SI = {"Mark": "B1", "Type": "beam", "b": 300, "h": 600, "fc": 28, "fy": 420, "Stirrups": "Ø10@200"}
SI |= {"Bottom bars": "3Ø20", "Top bars": "3Ø20"}
UNLOADED = without(BEAM, "Mu+", "Mu-", "Vu")
SQUASH = 4 * 14 * 24  # f'c·Ag of BEAM, in kip
SECTIONS = st.fixed_dictionaries(
    {
        "Bottom bars": st.sampled_from(["3#6", "2#9+1#7", "4#8 / 2#8", "3#8 / 3#7 / 2#6"]),
        "Top bars": st.sampled_from(["none", "2#5", "3#8 / 2#6"]),
        "Side bars per face": st.sampled_from(["none", "2#5"]),
        "Bars run through": st.sampled_from(["yes", "no", None]),
    }
).flatmap(
    lambda bars: st.sampled_from([{}, *({"bf": 50, "hf": 5, "Flange type": kind} for kind in "TL")]).map(
        lambda flange: UNLOADED | bars | flange
    )
)


def each(section, code=None, **loads):
    """A member for each value of the loads."""
    frame = pd.DataFrame(section | loads)
    return rcxl.check(frame.assign(Mark=range(len(frame))), code)


# b, h, bf, hf, fc, fy; the bottom, top and side bars; and the peer's φPn, φMnx and φMny
PEER = [
    (14, 40, 26, 4, 4000, 80000, "4#8", "3#6", "3#5", 117.05, 440.6, 141.99),
    (24, 38, None, None, 3000, 60000, "4#7", "5#10 / 5#8 / 5#6", None, -77.97, 301.23, 161.97),
    (18, 38, None, None, 8000, 80000, "3#10 / 2#7", "3#9 / 2#10", "3#6", 479.96, 1784.75, 7.86),
    (12, 32, None, None, 6000, 60000, "3#5", "4#8", None, 97.53, -134.18, 128.14),
    (12, 40, 36, 4, 3000, 60000, "2#7", "3#6 / 3#8", "2#5", 594.46, -535.87, 7.94),
    (16, 34, 76, 6, 4000, 80000, "4#5 / 3#9", "4#8", "2#5", 157.55, -871.21, -42.57),
]


@pytest.mark.parametrize("point", PEER)
def test_a_point_of_the_peers_surface_has_a_ratio_of_one(point):
    b, h, bf, hf, fc, fy, bottom, top, side, Nu, Mu, Muy = point
    section = {"b": b, "h": h, "bf": bf, "hf": hf, "fc": fc, "fy": fy, "Bottom bars": bottom, "Top bars": top}
    found = check(UNLOADED | section | {"Side bars per face": side, "Nu": Nu, "Mu": Mu, "Muy": Muy})
    assert found.axial_flexure_ratio == pytest.approx(1, abs=0.002)


def test_tension_wears_the_strength_down_steadily():
    found = each(SI, "318M-19", Nu=[-350, -360], **{"Mu+": 40})
    assert list(found.status) == ["OK", "OK"]
    assert list(found.flexure_combined_capacity) == pytest.approx([96.6, 94], rel=0.005)
    assert list(found.axial_capacity) == pytest.approx([0.9 * 0.420 * 6 * 100 * pi] * 2)


def test_the_strength_about_the_minor_axis():
    # At c = 50 mm, four bars yield and the pair at 60 mm is at 120 MPa: T = 603 kN, and C = 607 kN.
    found = check(SI | {"Muy": 5}, "318M-19")
    assert (found.status, 5 / found.ratio) == ("OK", pytest.approx(0.9 * (607 * 0.129 + (264 - 75) * 0.09), rel=0.01))


@SEEDED
@given(SECTIONS, st.sampled_from([0, 20]))
def test_a_trifle_changes_no_verdict(section, Tu):
    section |= {"Tu": Tu, "Vu": 20, "Mu+": np.linspace(0, 480, 25)}
    plain = each(section)
    for trifle in ({"Nu": 1e-4}, {"Nu": -1e-4}, {"Muy": 1e-4, "Vux": 1e-4}):
        found = each(section, **trifle)
        clear = abs(plain.ratio - 1) > 0.03
        assert list(found.status[clear]) == list(plain.status[clear])
        passing = plain.status == "OK"
        assert list(found.ratio[passing]) == pytest.approx(list(plain.ratio[passing]), abs=0.02)
        assert list(found.flexure_pos_capacity) == pytest.approx(list(plain.flexure_pos_capacity), rel=1e-5)


@SEEDED
@given(SECTIONS, st.sampled_from([-60, 120]), st.sampled_from([0, 15]), st.sampled_from(["318-11", "318-19", "318-25"]))
def test_the_ratio_is_continuous_in_the_axial_force(section, Mu, Muy, code):
    section |= {"Top bars": "3#7", "Bars run through": "yes", "Mu": Mu, "Muy": Muy or 1e-6}
    ratio = each(section, code, Nu=np.arange(-300, 1000, 2.0)).axial_flexure_ratio
    assert np.abs(np.diff(ratio)).max() < 0.025


@SEEDED
@given(SECTIONS, st.integers(0, 99))
def test_a_member_with_many_rows_shows_the_worst_of_them(section, seed):
    rng = np.random.default_rng(seed)
    spread = {"Nu": (-30, 300), "Mu": (-40, 200), "Muy": (-40, 40), "Tu": (0, 12)}
    loads = {name: rng.uniform(*ends, 80) for name, ends in spread.items()}
    member, alone = rcxl.check(pd.DataFrame(section | loads)), each(section, **loads)
    for name in ("axial_flexure", "axial", "flexure_combined", "flexure_pos"):
        assert member[f"{name}_ratio"][0] == pytest.approx(alone[f"{name}_ratio"].max(), rel=1e-7)


def test_both_moments_of_a_row_meet_the_axial_force():
    loads = {"Nu": -60, "Muy": 10, "Bars run through": "yes"}
    both = check(BEAM | loads)
    apart = [check(UNLOADED | loads | {"Mu": Mu}).axial_flexure_ratio for Mu in (150, -100)]
    assert both.axial_flexure_ratio == pytest.approx(max(apart))


def test_a_face_without_bars_cannot_hold_its_share_of_a_tension():
    found = check(without(BEAM, "Top bars", "Mu-") | {"Nu": -20, "Mu+": 50})
    assert (found.status, found.governs) == ("NG", "axial")
    assert "weaker face" in found.message


def test_compression_is_capped_as_in_a_tied_column():
    found = check(UNLOADED | {"Top bars": "3#8", "Nu": 800})
    assert (found.status, found.axial_capacity) == ("NG", pytest.approx(0.52 * (3.4 * (336 - 4.74) + 60 * 4.74)))


def test_flexure_counts_a_compression_only_where_it_needs_it():
    beam = without(BEAM, "Mu-")
    plain, idle, helped = (check(beam | loads) for loads in ({}, {"Nu": 130}, {"Nu": 130, "Mu+": 240}))
    assert idle.flexure_pos_capacity == plain.flexure_pos_capacity < 240 < helped.flexure_pos_capacity
    assert (helped.status, idle.message) == ("OK", "")
    assert "only with the help of Nu" in helped.message


def test_from_a_tenth_of_the_squash_load_the_rules_are_a_columns():
    brittle = without(BEAM, "Mu-") | {"Bottom bars": "4#10 / 2#10", "Top bars": "2#4", "Stirrups": "#3@9"}
    light, heavy = (check(brittle | {"Nu": share * SQUASH}) for share in (0.099, 0.101))
    assert light.ductility_ratio > 1
    assert np.isnan(heavy.ductility_ratio)
    assert (heavy.compression_ties_demand, heavy.compression_ties_capacity) == (3, 2)  # legs, for every other bar
    assert "slenderness" in heavy.not_checked
    assert "slenderness" not in light.not_checked


def test_a_slender_beam_has_its_moments_magnified():
    strut = UNLOADED | {"Top bars": "3#8", "Nu": 140, "Mu": 100, "Muy": 30}
    Pc = pi**2 * 0.4 * 57 * sqrt(4000) * (24 * 14**3 / 12) / 2 / 144**2
    delta = 1 / (1 - 140 / (0.75 * Pc))  # about y; about x, klu/r is 20
    found = check(strut | {"Span": 12})
    assert found.axial_flexure_ratio == pytest.approx(check(strut | {"Muy": 30 * delta}).axial_flexure_ratio)
    assert (check(strut | {"Span": 36}).status, check(strut | {"Span": 36}).governs) == ("NG", "slenderness")


def test_far_bars_that_may_be_cut_off_leave_a_doubt():
    beam = BEAM | {"Mu+": 20, "Mu-": 20, "Muy": 65}
    statuses = [check(beam | {"Bars run through": through}).status for through in (None, "yes", "no")]
    assert statuses == ["UNCHECKED", "OK", "NG"]
    # Where a tension reaches the far face, its bars are needed there, and are not far bars.
    assert check(BEAM | {"Mu+": 5, "Mu-": 5, "Nu": -100}).status == "OK"


def test_a_flange_on_one_side_does_not_resist_the_minor_moment():
    web = UNLOADED | {"Muy": 120}
    tee = web | {"bf": 60, "hf": 6}
    assert [check(tee | {"Flange type": kind}).status for kind in ("T", None, "L")] == ["OK", "UNCHECKED", "NG"]
    assert check(tee | {"Flange type": "L"}).ratio == pytest.approx(check(web).ratio, rel=0.01)


def test_torsion_takes_its_steel_from_the_section():
    beam = UNLOADED | {"Top bars": "3#8", "Stirrups": "#4@6", "Nu": -100, "Tu": 25}
    found = check(beam)
    assert found.axial_capacity == pytest.approx(0.9 * 60 * (4.74 - 2 * found.torsion_steel_demand))
    assert found.torsion_steel_demand > 0.4


def test_tension_counts_in_the_steel_that_waives_the_minimum():
    light = without(BEAM, "Mu-") | {"Bottom bars": "3#5", "Mu+": 60}
    assert (check(light).min_steel_ratio < 1, check(light | {"Nu": -15}).min_steel_ratio > 1) == (True, True)


D_X = 14 - 1.5 - 0.5 - 0.5


def test_the_horizontal_legs_carry_the_minor_shear():
    found = check(BEAM | {"Stirrups": "4 legs #4@5", "Vux": -40})
    assert found.shear_minor_capacity == pytest.approx(0.75 * (2 * sqrt(4000) * 24 / 1000 + 0.4 * 60 / 5) * D_X)
    assert (found.status, found.shear_demand) == ("OK", 30)


def test_the_detailing_for_a_minor_shear_starts_with_the_need_for_stirrups():
    threshold = 0.75 * sqrt(4000) * 24 * D_X / 1000
    small, large = (check(BEAM | {"Vux": share * threshold}) for share in (0.99, 1.01))
    assert (small.status, large.status, large.stirrup_spacing_capacity) == ("OK", "NG", D_X / 2)


def test_a_trifling_minor_shear_passes_where_tension_leaves_the_concrete_nothing():
    tie = UNLOADED | {"Bottom bars": "4#9", "Top bars": "4#9", "Stirrups": "#4@10", "b": 12, "Nu": -300}
    assert [check(tie | {"Vux": Vux}, "318-14").status for Vux in (0.01, 5)] == ["OK", "NG"]


@pytest.mark.parametrize(("code", "status"), [("318-19", "NG"), ("318-14", "OK")])
def test_large_shears_both_ways_interact(code, status):
    beam = BEAM | {"Stirrups": "#4@5"}
    strengths = check(beam | {"Vux": 1}, code)
    found = check(beam | {"Vu": 0.78 * strengths.shear_capacity, "Vux": 0.78 * strengths.shear_minor_capacity}, code)
    assert found.status == status
    assert found.get("shear_biaxial_demand", 1.56) == pytest.approx(1.56)


def test_torsion_has_what_the_minor_shear_leaves_of_a_leg():
    beam = BEAM | {"Stirrups": "#4@5", "Side bars per face": "1#5", "Tu": 20, "Vu": 10}
    Vs = 45 / 0.75 - 2 * sqrt(4000) * 24 * D_X / 1000
    left = 1 - Vs / (2 * 60 * D_X) / (0.2 / 5)
    assert check(beam | {"Vux": 45}).torsion_capacity == pytest.approx(left * check(beam).torsion_capacity)


def test_the_new_checks_follow_the_released_columns_of_results():
    names = [name for name in check(BEAM | {"Nu": 10, "Muy": 5, "Vux": 2}).index if name.endswith("_ratio")]
    plain = [name for name in check(BEAM).index if name.endswith("_ratio")]
    assert names[: len(plain)] == plain


def test_a_tee_near_pure_compression_is_solved_though_its_surface_folds():
    tee = UNLOADED | {"b": 12, "h": 30, "bf": 48, "hf": 6, "Bottom bars": "2#7 / 2#7", "Top bars": "2#5"}
    found = each(tee, Nu=900, Mu=np.linspace(-40, 0, 9), Muy=3)
    assert list(found.axial_flexure_ratio) == pytest.approx([900 / (0.52 * (3.4 * (576 - 3.02) + 60 * 3.02))] * 9)
