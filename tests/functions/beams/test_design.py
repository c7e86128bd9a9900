"""Whatever a design function returns passes the matching check; and what cannot be met is refused."""

import numpy as np
import pandas as pd
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

import rcxl
from rcxl import InputError
from rcxl import functions as f
from rcxl.core.aci.editions import EDITIONS
from rcxl.core.members.span import demands as span_demands

CODES = pytest.mark.parametrize("code", EDITIONS)
ROUNDING = 1e-9


class Draw:
    """Random columns of ordinary members, drawn in inch-pound units and scaled for an SI edition."""

    def __init__(self, code, count):
        self.rng, self.count, si = np.random.default_rng(list(code.encode())), count, EDITIONS[code].si
        self.inch, self.psi, self.kip, self.foot = (25, 0.007, 4.375, 0.3) if si else (1, 1, 1, 1)
        self.b, self.d = self.whole(10, 24) * self.inch, self.between(12, 34) * self.inch
        self.fc = self.among(3000, 4000, 5000, 8000, 12000) * self.psi
        self.fy = self.among(40000, 60000, 75000, 100_000) * self.psi

    def between(self, low, high):
        return self.rng.uniform(low, high, self.count)

    def whole(self, low, high):
        return self.rng.integers(low, high + 1, self.count).astype(float)

    def among(self, *values):
        return self.rng.choice(values, self.count)


def answered(function, *args, least=0.6, **kwargs):
    """The results, and where there are any: most of the random requests must be met."""
    outcome = function.evaluate(*args, **kwargs)
    good = ~np.isin(np.arange(len(outcome.value)), list(outcome.errors))
    assert good.mean() >= least
    return outcome.value, good


def checked(code, good, **columns):
    frame = pd.DataFrame(columns)[good]
    found = rcxl.check(frame.assign(Mark=[f"M{i}" for i in range(len(frame))]), code)
    assert "ERROR" not in set(found["status"]), found["message"][found["status"] == "ERROR"].iloc[0]
    return found


def fails(found, *names):
    return [name for name in names if found["message"].str.contains(rf"^Fails [^.]*\b{name}\b").any()]


@CODES
def test_required_steel_is_tension_controlled_and_gives_back_the_moment(code):
    x = Draw(code, 2000)
    bf, hf = x.b * x.among(1, 1.5, 4), x.between(2, 7) * x.inch
    d_comp, sign = x.d * x.between(0.06, 0.3), x.among(1, 1, -1)
    shape = {"bf": np.where(sign > 0, bf, x.b), "hf": hf}
    most = f.RC_AS_MAX(x.b, x.d, x.fc, x.fy, code, "tension-controlled", **shape)
    share = x.between(0.05, 1.5)
    Mu = f.RC_PHI_MN(x.b, x.d, most, x.fc, x.fy, code, **shape) * share
    args = (sign * Mu, x.b, x.d, x.fc, x.fy, code, d_comp, bf, hf)
    As, good = answered(f.RC_AS_REQ, *args, least=0.9)
    As_comp, _ = answered(f.RC_AS_REQ, *args, "As_comp")
    section = (x.b, x.d, As, x.fc, x.fy, code, As_comp, d_comp)
    phi_Mn, Mn = (g.evaluate(*section, **shape).value[good] for g in (f.RC_PHI_MN, f.RC_MN))
    assert phi_Mn / Mn == pytest.approx(0.9, rel=ROUNDING)
    assert np.array_equal(As_comp[good] > 0, share[good] > 1)
    # Only where a trace of compression steel is rounded up is there more strength than was asked for.
    assert phi_Mn == pytest.approx(Mu[good], rel=1e-3)
    assert np.mean(abs(phi_Mn / Mu[good] - 1) < ROUNDING) > 0.99
    assert np.all(phi_Mn >= Mu[good] * (1 - ROUNDING))


@given(
    st.sampled_from(["318-08", "318-19"]),
    st.floats(2500, 10000),
    st.sampled_from([40000, 60000, 80000]),
    st.sampled_from([{}, {"bf": 40, "hf": 3}, {"As_comp": 2, "d_comp": 2.5}, {"dt": 22}]),
)
def test_the_limits_on_steel_give_their_strains(code, fc, fy, shape):
    def strain(As):
        return f.RC_STEP("eps_t", "RC_MN", 12, 20, As, fc, fy, code, **shape)

    least = 0.004 if code == "318-08" else fy / 29e6 + 0.003
    assert strain(f.RC_AS_MAX(12, 20, fc, fy, code, **shape)) == pytest.approx(least)
    assert strain(f.RC_AS_BAL(12, 20, fc, fy, code, **shape)) == pytest.approx(fy / 29e6)


@CODES
def test_bars_give_their_area_fit_and_control_cracks(code):
    x = Draw(code, 300)
    As, cover = x.between(0.3, 9) * x.inch**2, x.among(1.5, 2) * x.inch
    bars, good = answered(f.RC_BARS, As, x.b, code, cover=cover, fy=x.fy, least=0.8)
    assert np.all(f.RC_BAR_AREA(bars[good], code) >= As[good] * (1 - ROUNDING))
    stirrups = "Ø10@100" if EDITIONS[code].si else "#3@4"
    beams = {"b": x.b, "h": 36 * x.inch, "fc": x.fc, "fy": x.fy, "Cover": cover, "Stirrups": stirrups, "Mu": 1}
    assert not fails(checked(code, good, **beams, **{"Bottom bars": bars}), "bar_spacing", "crack_control")


@CODES
def test_stirrup_spacing_passes_the_beams_shear_checks(code):
    x = Draw(code, 300)
    Vu = x.between(0.2, 7.5) * np.sqrt(x.fc / x.psi) * x.b * x.d / x.inch**2 / 1000 * x.kip
    size, bars = ("Ø12", "3Ø25") if EDITIONS[code].si else ("#4", "3#8")
    s, good = answered(f.RC_STIRRUP_SPACING, Vu, x.b, x.d, x.fc, code, bars, size, x.fy)
    beams = {"b": x.b, "h": x.d + 3 * x.inch, "d": x.d, "fc": x.fc, "fy": x.fy, "Vu": Vu, "Bottom bars": bars}
    names = ("shear", "min_stirrups", "stirrup_spacing")
    at = [f"{size}@{one * (1 - 1e-10)!r}" for one in s.tolist()]
    assert not fails(checked(code, good, **beams, Stirrups=at), *names)
    wider = checked(code, good, **beams, Stirrups=[f"{size}@{one * 1.01!r}" for one in s.tolist()])
    assert wider["message"].str.contains("|".join(names)).mean() > 0.95


@given(
    st.sampled_from(["318-08", "318-19", "318-25"]),
    st.floats(0.3, 9),
    st.floats(14, 30),
    st.sampled_from(list(span_demands.SHEAR)),
    st.sampled_from([None, 1.2, 4.0]),
    st.floats(0, 0.4),
)
def test_every_stirrup_zone_carries_its_shear(code, wu, span, support, As, live):
    span, reach = (span / 2, span / 2) if support == "cantilever" else (span, span / 2)
    _, *zones = f.RC_STIRRUP_ZONES(wu, span, 16, 24, 4000, code, As, "#4", support=support, wL=live * wu)
    assert [zone[0] for zone in zones] == [0, *(zone[1] for zone in zones[:-1])]
    assert zones[-1][1] == pytest.approx(reach)
    for start, end, Vu, s, count in zones:
        assert Vu >= wu * (span_demands.SHEAR[support] * span - max(start, 2)) - ROUNDING
        if s == "none":
            assert Vu <= f.RC_PHI_VC(16, 24, 4000, code, As) * (0.5 if code == "318-08" else 1) + ROUNDING
            assert Vu <= 0.75 * 4000**0.5 * 16 * 24 / 1000 + ROUNDING
        else:
            assert Vu <= f.RC_PHI_VN(16, 24, 4000, code, As, "#4", s) + ROUNDING
            assert s <= 12
            assert count * s >= (end - start) * 12 - ROUNDING


@CODES
def test_slab_spacing_passes_the_slabs_checks(code):
    x = Draw(code, 300)
    h, width, bar = x.whole(4, 14) * x.inch, 1000 if x.inch > 1 else 12, "Ø12" if x.inch > 1 else "#4"
    d = h - (26 if x.inch > 1 else 1)
    Mu = f.RC_PHI_MN(width, d, x.between(0.0005, 0.007) * width * d, x.fc, x.fy, code)
    As = f.RC_AS_REQ(Mu, width, d, x.fc, x.fy, code)
    main, good = answered(f.RC_SLAB_SPACING, As, bar, h, x.fy, code, increment=x.inch / 2)
    across = f.RC_SLAB_SPACING(0, bar, h, x.fy, code, shrinkage=True, increment=x.inch / 2)
    bars = {"Bottom bars": [f"{bar}@{s}" for s in main], "Shrinkage bars": [f"{bar}@{s}" for s in across]}
    found = checked(code, good, h=h, fc=x.fc, fy=x.fy, Mu=Mu, **bars)
    assert set(found["type"]) == {"slab"}
    limits = ("min_steel", "bar_spacing", "crack_control", "shrinkage_steel", "shrinkage_spacing")
    assert not fails(found, "flexure_pos", *limits)


@CODES
def test_a_first_size_needs_no_compression_steel(code):
    x = Draw(code, 300)
    Mu = x.between(5, 2000) * x.kip * x.foot
    b, h = (f.RC_BEAM_SIZE(Mu, x.fc, x.fy, code, result=result) for result in "bh")
    d = h - (65 if x.inch > 1 else 2.5)
    assert np.all(
        f.RC_AS_REQ(Mu, b, d, x.fc, x.fy, code)
        <= 0.18 * x.fc / np.minimum(x.fy, 550 if x.inch > 1 else 8e4) * b * d * (1 + ROUNDING)
    )


@given(st.sampled_from(list(span_demands.SHEAR)), st.floats(12, 30), st.floats(0.5, 1))
def test_the_safe_load_takes_a_beam_to_its_strength(support, span, wD):
    span /= 1 + (support == "cantilever")
    strength = f.RC_PHI_MN(14, 21.5, "3#8", 4000, 60000, As_comp="3#8", d_comp=2.5)
    more = {"phi_Vn": f.RC_PHI_VN(14, 21.5, 4000, As="3#8", Av="#4@10"), "d": 21.5, "support": support}
    more |= {"phi_Mn_neg": strength} if "continuous" in support else {}
    wL = f.RC_SAFE_LOAD(strength, span, wD=wD, **more)
    assume(wL > 0.2 * wD)
    beam = {"b": 14, "h": 24, "fc": 4000, "fy": 60000, "Bottom bars": "3#8", "Top bars": "3#8", "Stirrups": "#4@10"}
    loads = {"Span": span, "Support": support, "wD": wD, "wL": [wL * (1 - 1e-12)], "Self weight": False}
    found = checked("318-19", [True], **beam, **loads)
    assert not fails(found, "flexure_pos", "flexure_neg", "shear")
    assert found["ratio"][0] >= 1 - 1e-6 or wL == pytest.approx(3 * wD)


def test_the_coefficients_agree_with_those_of_a_schedule():
    def moment(location):
        return abs(f.RC_COEF_MU(1, 1, location))

    for support, span, face in (
        ("one end continuous", "end span", "first interior support"),
        ("both ends continuous", "interior span", "interior support"),
    ):
        expected = (span_demands.SAGGING[support], span_demands.HOGGING[support], span_demands.SHEAR[support])
        assert (moment(span), moment(face), f.RC_COEF_VU(1, 1, face)) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("location", "more", "expected"),
    [
        ("end span", {"end_support": "spandrel"}, 100 / 14),
        ("exterior support", {"end_support": "spandrel", "adjacent": 12}, -100 / 24),
        ("exterior support", {"end_support": "column"}, -100 / 16),
        ("exterior support", {"end_support": "unrestrained", "short_slab": True}, 0),
        ("first interior support", {"n_spans": 3, "adjacent": 12}, -121 / 10),
        ("first interior support", {"n_spans": 2}, -100 / 9),
        ("first interior support", {"short_slab": True}, -100 / 12),
        ("interior span", {"stiff_columns": True}, 100 / 16),
    ],
)
def test_the_table_of_coefficients(location, more, expected):
    assert f.RC_COEF_MU(1, 10, location, **more) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ('RC_COEF_MU("10 kPa", 4, "interior span", "318M-19")', 10),
        ("RC_AS_MIN(12, 20, 6000, 60000, bf_tension=60)", 1.859),
        ("RC_AS_REQ(-100, 12, 20, 4000, 60000, bf=60, hf=4)", 1.161),
        ("RC_AS_REQ(0, 12, 20, 4000, 60000)", 0),
        ('RC_FLANGE_WIDTH(12, 6, 24, 10, "318-11")', 72),
        ("RC_FLANGE_WIDTH(12, 6, 24, 10)", 84),
        ("RC_FLANGE_WIDTH(12, 6, 24, 4)", 60),
        ('RC_FLANGE_WIDTH(12, 3, 24, 10, flange="L")', 30),
        ('RC_H_MIN(21, "both ends", 40000, wc=100)', 11.04),
        ("RC_SLAB_SPACING(0.1, 5, 3.5, 60000)", 10.5),
        ("RC_SLAB_SPACING(0.2, 5, 8, 60000, cover=2)", 10),
        ('RC_SHRINKAGE_STEEL(200, 280, "318M-14")', 400),
        ("RC_STIRRUP_SPACING(60, 12, 20, 4000, increment=0.5)", 5),
    ],
)
def test_model_made_answers(formula, expected):
    assert eval(formula, dict(f.CATALOGUE)) == pytest.approx(expected, rel=1e-3)


def test_bars_and_sizes_are_written_as_on_a_drawing():
    assert list(f.RC_BARS([3, 5], 12)) == ["3#9", "3#9 / 2#9"]
    assert f.RC_BARS(3, 12, bar=7) == "3#7 / 2#7"
    assert f.RC_BARS(900, 300, "318M-19", "20M") == "3-20M"
    assert f.RC_BARS(0.1, 36) == "5#4"
    assert f.RC_BEAM_SIZE(110, 5000, 60000, b=9) == "9 × 17"


@pytest.mark.parametrize(
    ("formula", "words"),
    [
        ("RC_AS_REQ(400, 12, 20, 4000, 60000)", "Give d_comp, or enlarge"),
        ("RC_AS_REQ(400, 12, 20, 4000, 60000, d_comp=9)", "would not be in compression"),
        ("RC_AS_REQ(9000, 12, 20, 4000, 60000, d_comp=2.5)", "more than this section can hold"),
        ("RC_AS_REQ(100, 12, 20, 4000, 60000, d_comp=20)", "must be less than d"),
        ("RC_BARS(12, 10)", "Widen the beam"),
        ("RC_BEAM_SIZE(100, 4000, 60000, rho=0.03)", "tension-controlled"),
        ("RC_STIRRUP_SPACING(120, 12, 20, 4000)", "Enlarge bw·d"),
        ("RC_STIRRUP_SPACING(300, 36, 20, 4000)", "larger bar or more legs"),
        ('RC_STIRRUP_SPACING(30, 12, 20, 4000, Av="#3@8")', "size alone"),
        ("RC_STIRRUP_ZONES(5, 6, 12, 20, 4000)", "deep beam"),
        ("RC_SAFE_LOAD(50, 30, wD=1)", "cannot carry its dead load"),
        ('RC_SAFE_LOAD(50, 20, support="interior")', "phi_Mn_neg is missing"),
        ('RC_COEF_MU(1, 10, "end span", adjacent=12.1)', "more than 20%"),
        ('RC_COEF_MU(1, 10, "end span", n_spans=1)', "one span only"),
        ('RC_COEF_MU(1, 10, "interior span", n_spans=2)', "Two spans have no"),
        ('RC_COEF_VU(1, 10, "exterior support", live_ratio=3.1)', "three times"),
        ('RC_COEF_MU(1, 10, "exterior support")', "end_support is missing"),
        ('RC_COEF_MU(1, 11, "interior support", short_slab=True)', "up to 10 ft"),
        ("RC_SLAB_SPACING(2, 3, 8, 60000)", "larger bar"),
    ],
)
def test_what_cannot_be_met_is_refused_with_its_cure(formula, words):
    with pytest.raises(InputError, match=words):
        eval(formula, dict(f.CATALOGUE))
