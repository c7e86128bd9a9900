import numpy as np
import pandas as pd
import pytest

import rcxl

BEAM = {"Mark": "B1", "b": 12, "h": 20, "fc": 4000, "fy": 60000, "Mu+": 150, "Vu": 30}


def random_beams(count, seed):
    """Moments up to heavily reinforced, shear up to 6√f'c, and a torque on one in five."""
    rng = np.random.default_rng(seed)
    b, h = rng.choice([12, 14, 16, 18, 24, 36], count), rng.choice([16, 20, 24, 30, 42], count)
    fc, d = rng.choice([3000, 4000, 5000], count), h - 2.5
    unit_moment, root = fc * b * d**2 / 12000, np.sqrt(fc)
    torque = rng.uniform(0, 2, count) * root * (b * h) ** 2 / (2 * (b + h)) / 12000
    return pd.DataFrame(
        {
            "Mark": [f"B{i}" for i in range(count)],
            "b": b,
            "h": h,
            "fc": fc,
            "fy": rng.choice([60000, 80000], count),
            "Mu+": rng.uniform(0.01, 0.18, count) * unit_moment,
            "Mu-": np.where(rng.random(count) < 0.7, rng.uniform(0, 0.18, count) * unit_moment, np.nan),
            "Vu": rng.uniform(0.3, 6, count) * root * b * d / 1000,
            "Tu": np.where(rng.random(count) < 0.2, torque, np.nan),
        }
    )


@pytest.mark.parametrize("code", ["318-19", "318-08", "318M-19"])
def test_a_thousand_random_beams_pass_once_designed(design, code):
    beams = random_beams(1000, seed=3)
    if "M" in code:
        factors = {"b": 25, "h": 25, "fc": 0.007, "fy": 0.00685, "Mu+": 1.3, "Mu-": 1.3, "Vu": 4.3, "Tu": 1.3}
        beams = beams.assign(**{name: beams[name] * factor for name, factor in factors.items()})
    _, checked = design(beams, code)
    assert set(zip(checked.status, checked.code, strict=True)) == {("OK", code)}
    assert not checked.not_checked.str.contains("torsion_[bs]|skin|compression").any()


def test_the_bars_are_light_and_their_weight_is_given(design):
    # As needed is 2.09 in² at d = 17.5 in. Vc alone nearly carries Vu, so d/2 sets the stirrups.
    beam = design([BEAM])[0].iloc[0]
    area = rcxl.functions.RC_STEP("As", "RC_MN", 12, 17.5, beam["Bottom bars"], 4000, 60000)
    assert 2.05 < area < 2.45
    assert (beam["Top bars"], beam["Stirrups"]) == ("2#4", "#3@8")
    hoop = 2 * 17 + 2 * 9 + 4.5
    assert beam["Steel weight (lb)"] == pytest.approx((area + 0.4 + 0.11 * hoop / 8) * 3.403, rel=1e-3)


def test_a_bad_row_is_not_designed_and_gives_its_own_reason(design):
    out, _ = design([BEAM | {"d": 25}, BEAM | {"Mark": "B2", "fc": 4}])
    assert list(out["Design status"]) == ["ERROR", "ERROR"]
    assert "leave d blank" in out["Design note"][0]
    assert "Bottom bars" not in out["Design note"][1]


def test_what_the_user_gave_is_kept(design):
    out, checked = design([BEAM | {"Bottom bars": "3#9", "Remarks": "=by the stair"}])
    assert (out["Bottom bars"][0], out["Remarks"][0], checked.status[0]) == ("3#9", "=by the stair", "OK")


def test_one_set_of_bars_serves_all_of_a_members_rows(design):
    out, checked = design([BEAM, BEAM | {"Mu+": 20, "Mu-": 170, "Vu": 55}])
    assert out[["Bottom bars", "Top bars", "Stirrups"]].nunique().tolist() == [1, 1, 1]
    assert list(checked.status) == ["OK"]


def test_compression_steel_is_added_where_ductility_needs_it(design):
    out, checked = design([BEAM | {"Mu+": 290}])
    assert checked.status[0] == "OK"
    assert out["Top bars"][0] != "2#4"


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"Mu+": 900}, "Increase h"),
        ({"Vu": 150}, "too small"),
        ({"Bottom bars": "2#5"}, "It passes with Bottom bars = "),
        ({"Mu+": None, "Vu": None, "Span": 40, "Support": "simple", "wD": 0.3, "wL": 0.4}, "deflection"),
    ],
)
def test_where_nothing_fits_it_says_what_must_grow(design, changes, words):
    out, checked = design([BEAM | changes, BEAM | {"Mark": "B2"}])
    assert list(out["Design status"]) == ["NG", "OK"]
    assert words in out["Design note"][0]
    assert checked.status[0] != "OK"


def test_beams_with_all_six_forces_pass_once_designed(design):
    rng, count, rows = np.random.default_rng(4), 6, 25
    beams = random_beams(count, seed=8).loc[np.repeat(range(count), rows)].reset_index(drop=True)
    squash = beams.fc * beams.b * beams.h / 1000
    beams[["Mu+", "Mu-", "Vu"]] *= rng.uniform(0, 0.6, (len(beams), 3))
    beams["Nu"] = squash * rng.uniform(-0.08, 0.3, len(beams))
    beams["Muy"] = squash * beams.b / 12 * rng.uniform(0, 0.03, len(beams))
    beams["Vux"] = squash * rng.uniform(0, 0.015, len(beams))
    _, checked = design(beams)
    assert set(checked.status) == {"OK"}
    assert checked.axial_flexure_ratio.median() > 0.85


def test_a_tie_gets_the_steel_for_its_tension(design):
    # 200 kip needs 3.70 in², half of it on each face.
    beam = design([BEAM | {"Mu+": None, "Vu": None, "Nu": -200}])[0].iloc[0]
    areas = [
        rcxl.functions.RC_STEP("As", "RC_MN", 12, 17.5, beam[face], 4000, 60000) for face in ("Bottom bars", "Top bars")
    ]
    assert beam["Design status"] == "OK"
    assert 3.70 < sum(areas) < 4.1


def test_a_web_too_narrow_for_two_bars_is_told_so(design):
    assert "Two bars do not fit" in design([BEAM | {"b": 5, "Mu+": 5, "Vu": 1}])[0]["Design note"][0]
