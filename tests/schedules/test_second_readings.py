"""Where an input can be read two ways, a member is OK only if it passes under both."""
# ruff: noqa: E501

import pandas as pd
import pytest

import rcxl
from tests.schedules.typical import BEAM, COLUMN, PAD, SLAB, STRIP, check, without

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")
UNLOADED = without(BEAM, "Mu+", "Mu-")
CANTILEVER = UNLOADED | {"b": 12, "Bottom bars": "4#8", "Top bars": "2#4", "Mu": 200, "Span": 10}
CANTILEVER |= {"Support": "cantilever", "Stirrups": "#3@8"}
LIGHT = without(UNLOADED, "Vu") | {"b": 12, "h": 20, "Bottom bars": "3#9", "Top bars": "2#4", "Stirrups": "#3@8"}
LIGHT |= {"lam": 0.75, "Span": 24, "Support": "simple", "wD": 0.8, "wL": 0.8, "Self weight": "no"}
SLENDER = without(COLUMN, "Pu") | {"b": 12, "h": 12, "lu": 22, "Mux": 10, "Ties": "3 legs #3@12"}
IN_CM = {"Mark": "G1", "b (cm)": 40, "h (cm)": 80, "fc (MPa)": 28, "fy (MPa)": 420, "Bottom bars": "5Ø25"}
IN_CM |= {"Stirrups": "Ø12@35", "Mu+ (kN·m)": 400, "Vu (kN)": 500}
IN_KGF = {"Mark": "V1", "b (cm)": 30, "h (cm)": 60, "fc (kgf/cm2)": 280, "fy (kgf/cm2)": 4200, "Bottom bars": "3Ø20"}
IN_KGF |= {"Mu+": 25}
LEANING = BEAM | {"Bottom bars": "4#10", "Top bars": "3#9", "Mu+": 430}

# The member; the settings with which it is OK, and with which it is NG.
DOUBTS = {
    "cantilever": (CANTILEVER, {"Moment sign": "sagging positive"}, {"Moment sign": "unsigned"}),
    "cantilever under Mu+": (without(CANTILEVER, "Mu") | {"Mu+": 200}, {"Moment sign": "sagging positive"}, {"Moment sign": "unsigned"}),
    "simple span": (
        UNLOADED | {"Top bars": "4#9", "Mu": -260, "Span": 20, "Support": "simple"},
        {"Moment sign": "sagging positive"},
        {"Moment sign": "unsigned"},
    ),
    "live against dead": (UNLOADED | {"MD": 120, "ML": -90}, {"Moment sign": "sagging positive"}, {"Moment sign": "unsigned"}),
    "slab": (
        without(SLAB, "Mu+", "Mu-") | {"Top bars": "#4@12", "Mu": 7, "Span": 5, "Support": "cantilever"},
        {"Moment sign": "sagging positive"},
        {"Moment sign": "unsigned"},
    ),
    "density": (LIGHT, {"wc": 132}, {"wc": 105}),
    "density of a column": (
        COLUMN | {"b": 16, "h": 16, "Bars": "4#8", "Mux": 60, "lu": 14, "beta_dns": 0.6, "lam": 0.75},
        {"wc": 132},
        {"wc": 105},
    ),
    "far bars": (LEANING, {"Bars run through": "yes"}, {"Bars run through": "no"}),
    "axial force": (SLENDER | {"Axial force": -250}, {"Axial sign": "compression positive"}, {"Axial sign": "tension positive"}),
    "Pu": (SLENDER | {"Pu": -250}, {"Axial sign": "compression positive"}, {"Axial sign": "compression negative"}),
    "a beam's axial force": (BEAM | {"Mu+": 200, "Axial": 100}, {"Axial sign": "compression positive"}, {"Axial sign": "tension positive"}),
    "upward live load": (PAD | {"PD": 180, "PL": -90}, {"Axial sign": "compression positive"}, {"Axial sign": "unsigned"}),
    "cover on a mud slab": (STRIP | {"Cover": 2}, {"Exposure": "exposed"}, {"Exposure": "cast on ground"}),
    "a flange on one side": (
        BEAM | {"bf": 80, "hf": 6, "Tu": 60, "Compatibility": "yes", "Stirrups": "#4@7", "Side bars per face": "1#6", "Mu+": 100, "Mu-": 50, "Vu": 38},
        {"Flange type": "L"},
        {"Flange type": "T"},
    ),
}  # fmt: skip


@pytest.mark.parametrize(("member", "passing", "failing"), DOUBTS.values(), ids=DOUBTS)
def test_a_verdict_that_depends_on_the_reading_is_unchecked_until_it_is_settled(member, passing, failing):
    found = check(member)
    assert found.status == "UNCHECKED"
    assert all(words in found.message for words in ("depends on the reading", "passes at", "fails at", *passing))
    assert [check(member, set=settings).status for settings in (passing, failing)] == ["OK", "NG"]


def test_the_message_gives_both_results():
    # 2#4 on top hold 43.1 kip-ft, with the bottom bars' help.
    assert "passes at 0.72" in check(CANTILEVER).message
    assert "fails at 4.64 (flexure_neg)" in check(CANTILEVER).message


@pytest.mark.parametrize(
    "member",
    [CANTILEVER | {"Top bars": "4#8"}, LIGHT | {"wL": 0.3, "wD": 0.5}, COLUMN | {"Pu": -100}, IN_CM | {"Vu (kN)": 200}],
)
def test_a_member_that_passes_both_ways_is_ok(member):
    found = check(member)
    assert (found.status, "It also passes" in found.message) == ("OK", True)


def test_hogging_may_be_said_to_be_positive():
    found = check(UNLOADED | {"Mu": 120, "Moment sign": "hogging positive"})
    assert (found.flexure_neg_demand, "flexure_pos" in found.not_checked) == (120, True)


def test_design_leaves_a_doubt_about_given_bars_a_doubt(design):
    assert design([CANTILEVER])[0]["Design status"][0] == "UNCHECKED"


def test_a_member_that_fails_both_ways_is_ng():
    assert check(CANTILEVER | {"Mu": 400}).status == "NG"


def test_a_failure_in_tension_under_rcxls_own_header_stands():
    assert check(COLUMN | {"Pu": -400}).status == "NG"


def test_other_rows_show_the_convention():
    assert rcxl.check(pd.DataFrame([SLENDER | {"Pu": -250}, COLUMN | {"Mark": "M2"}])).status.tolist() == ["OK", "OK"]
    assert rcxl.check(pd.DataFrame([CANTILEVER, CANTILEVER | {"Mu": -20}])).status.tolist() == ["OK"]


def test_far_bars_are_in_doubt_only_where_the_member_bends_both_ways():
    sagging, hogging = without(LEANING, "Mu-"), without(LEANING, "Mu+")
    assert check(sagging).status == "OK"
    assert rcxl.check(pd.DataFrame([sagging, hogging])).status.tolist() == ["UNCHECKED"]


@pytest.mark.parametrize("stirrups", ["Ø12@35", "Ø12 @ 35 c/c", "Ø12-35", "2 legs Ø12 at 35"])
def test_a_bare_spacing_may_be_in_centimeters(stirrups):
    member = IN_CM | {"Stirrups": stirrups}
    assert check(member).status == "UNCHECKED"
    assert '--map "Stirrups=Stirrups (cm)"' in check(member).message


def test_a_stated_spacing_is_not_in_doubt():
    assert check(IN_CM, map=["Stirrups=Stirrups (cm)"]).status == "NG"
    assert [check(IN_CM | {"Stirrups": text}).message for text in ("Ø12@35 mm", "Ø12@100")] == ["", ""]


def test_a_bare_demand_may_be_in_the_units_of_the_other_columns():
    assert check(IN_KGF).status == "UNCHECKED"
    assert [check(IN_KGF, map=[f"Mu+=Mu+ ({unit})"]).status for unit in ("kN·m", "tonf-m")] == ["OK", "NG"]


@pytest.mark.parametrize(
    ("note", "status"), [("Moments in t-m", "UNCHECKED"), ("Units: tons, m", "UNCHECKED"), ("Forces in kN", "OK")]
)
def test_a_bare_demand_may_be_in_the_unit_that_a_note_names(tmp_path, note, status):
    path = tmp_path / "beams.csv"
    path.write_text(
        f'"{note}"\nMark,b (mm),h (mm),fc,fy,Bottom bars,Mu+\nV1,300,600,28,420,3Ø20,25\n', encoding="utf-8"
    )
    assert rcxl.check(path).status.tolist() == [status]


@pytest.mark.parametrize(
    "member", [IN_KGF, BEAM | {"Mu+": 200, "Axial": 100}, LEANING, BEAM | {"Code": "AASHTO LRFD 9"}]
)
def test_a_designed_schedule_keeps_the_doubt(design, member):
    assert design([member])[1].status.tolist() == ["UNCHECKED"]


def test_design_meets_both_readings(design):
    rows = [without(member, "Bottom bars", "Top bars", "Stirrups") for member in (CANTILEVER, LIGHT | {"Mark": "M2"})]
    out, checked = design(rows)
    assert checked.status.tolist() == ["OK", "OK"]
    assert check(CANTILEVER | {"Top bars": out["Top bars"][0], "Mu": -200}).flexure_neg_ratio <= 1


def test_where_design_fails_it_names_the_doubt_that_may_be_why(design):
    out, _ = design([without(LIGHT, "Bottom bars", "Top bars") | {"h": 16}])
    assert (out["Design status"][0], "give its density as wc" in out["Design note"][0]) == ("NG", True)


def test_design_does_not_lean_on_bars_that_may_be_cut_off(design):
    tee = without(BEAM, "Bottom bars", "Top bars", "Stirrups") | {"bf": 81.5, "hf": 6, "Mu+": 143.4, "Mu-": 190.5}
    out, checked = design([tee])
    alone = check(without(tee, "Mu-") | {"Bottom bars": out["Bottom bars"][0], "Stirrups": out["Stirrups"][0]})
    assert (checked.status[0], alone.status, "Bars run through" in out) == ("OK", "OK", False)


def test_where_design_must_lean_on_them_it_makes_them_run_through(design):
    out, checked = design([without(BEAM, "Bottom bars", "Top bars", "Stirrups") | {"Mu+": 520, "Mu-": 300}])
    assert (out["Bars run through"][0], checked.status[0]) == ("yes", "OK")


def test_design_writes_the_unit_of_a_spacing_among_centimeters(design):
    out, checked = design([without(IN_CM, "Stirrups")])
    assert (out["Stirrups"][0][-3:], checked.status[0]) == (" mm", "OK")
