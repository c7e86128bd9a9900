"""Materials, strength tests, axial members and working stress. Expected values are model-made."""

import numpy as np
import pint
import pytest
from hypothesis import given
from hypothesis import strategies as st

from rcxl import InputError
from rcxl import functions as f
from rcxl.inputs.params import Unreadable

CURVE = [["Strain", "Stress"], [0, 0], [0.001, 2600], [0.002, "4 ksi"], [0.003, 3400]]
NAMES = dict(f.CATALOGUE) | {"CURVE": CURVE, "REF": Unreadable("#REF!")}


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ('RC_BAR_AREA([8, "3#9", "#4@8"])', [0.79, 3, 0.3]),
        ("RC_BAR_AREA([4, 5])", [0.2, 0.31]),
        ('RC_BAR_AREA("Ø12@200", "318M-19", 3000)', 1696),
        ('RC_BETA1([28, 35, 55], "318M-19")', [0.85, 0.8, 0.65]),
        ('RC_PHI(["shear", "torsion", "bearing", "plain", "flexure"])', [0.75, 0.75, 0.65, 0.6, 0.9]),
        ('RC_PHI("compression", ["318-05", "318-19"], spiral=True)', [0.7, 0.75]),
        ('RC_PHI("plain", "318-05")', 0.55),
        ('RC_CONVERT(["12 in", "1\'-6\\"", "2 m"], "mm")', [304.8, 457.2, 2000]),
        ('RC_CONVERT([100, -50], "kip-ft", "kNm")', [135.58, -67.79]),
        ('RC_CONVERT("150 pcf", "kN/m3")', 23.56),
        ('RC_CONVERT("250 kgf/cm2", "psi")', 3556),
        ("RC_FCR([2500, 3000, 5000, 8000])", [3500, 4200, 6200, 9500]),
        ("RC_FCR(4000, s=400, n=[14, 15, 17, 25, 60])", [5200, 4621.8, 4604.6, 4552.1, 4536]),
        ('RC_FCR([20, 28, 40], "318M-19")', [27, 36.3, 49]),
        ('RC_FCR(28, "318M-19", 4)', 33.82),
        ('RC_ACCEPTANCE([4000, None, 4400, "4.8 ksi"], 4000, result="s")', 400),
        ("RC_AXIAL_LOAD(404, 4, 60000, strain=[0.0015, 0.0025], curve=CURVE)", [1494, 1720]),
        ("RC_AXIAL_LOAD(404, 4, 60000, stress=3300, curve=CURVE)", 1494),
        ("RC_AXIAL_LOAD(404, 4, 60000, strain=0.0004, fc=4000)", 623.2),
        # The centroid is 9.5 in down and Ig is 21,152 in⁴: fr·Ig/14.5 and fr·Ig/9.5.
        ("RC_MCR(12, 24, 4000, bf=36, hf=4, hogging=[False, True])", [57.66, 88.01]),
        ("RC_MCR(20, 20, 6000, As=6.24, d=17.5, hogging=True)", 77.9),
        ('RC_STEP("j", "RC_ICR", 12, 23, 3, 4000, n=8)', 0.887),
        ("RC_SERVICE_STRESS(-138, 12, 23, 3, 4000, 60000, bf=48, hf=4, n=8)", 27_058),
        ("RC_M_ALLOW(12, 23, 3, 4000, 60000, n=8)", 122.4),
    ],
)
def test_model_made_answers(formula, expected):
    assert np.ravel(eval(formula, NAMES)) == pytest.approx(np.ravel(expected), rel=1e-3)


def test_a_pint_quantity_converts():
    assert f.RC_CONVERT(pint.Quantity(5, "ksi"), "MPa") == pytest.approx(34.474, rel=1e-4)
    assert f.RC_CONVERT(pint.Quantity([1, 2], "inch"), "mm") == pytest.approx([25.4, 50.8])


@pytest.mark.parametrize(
    ("tests", "fc", "verdict"),
    [
        ([4500, 3500, 4000], 4000, "Accepted"),
        ([[4600], [3490], [4600]], 4000, "Not accepted: test 2 (3490 psi) is below 3500"),
        ([4600, 4100, 3900, 3970], 4000, "Not accepted: tests 2 to 4 average 3990 psi, below 4000"),
        ([[9000, 7250, 9000]], 8000, "Accepted"),
        ([9000, 7150, 9000], 8000, "Not accepted: test 2 (7150 psi) is below 7200"),
        ([4500, 4600], 4000, "Incomplete: no test is low, but the average needs three"),
    ],
)
def test_acceptance_names_the_test_that_fails(tests, fc, verdict):
    assert f.RC_ACCEPTANCE(tests, fc) == verdict
    statuses = [row[3] for row in f.RC_ACCEPTANCE(tests, fc, result="table")[1:]]
    assert any(status != "OK" for status in statuses) == verdict.startswith("Not")


@given(st.floats(0.5, 8), st.just(0.0) | st.floats(0.1, 4), st.floats(12, 60), st.floats(2, 8), st.floats(6, 12))
def test_service_stresses_balance_the_moment(As, As_comp, bf, hf, n):
    section = (12, 20, As, 8000, 100_000, None, As_comp, 2.5, bf, hf, n)
    fs, f_c, fs_comp, kd = (
        f.RC_STEP(symbol, "RC_SERVICE_STRESS", 30, *section) for symbol in ("fs", "f_c", "fs_comp", "kd")
    )
    edges = np.unique(np.append(np.linspace(0, kd, 2001), min(hf, kd)))
    y = (edges[1:] + edges[:-1]) / 2
    slices = f_c * (1 - y / kd) * np.where(y < hf, bf, 12) * np.diff(edges)
    far = As_comp * fs_comp * ((n - 1) / n if kd > 2.5 else 1)
    assert slices.sum() + far == pytest.approx(As * fs, rel=1e-5)
    assert (slices * (20 - y)).sum() + far * 17.5 == pytest.approx(30 * 12_000, rel=1e-5)
    allowed = f.RC_M_ALLOW(*section)
    assert allowed == pytest.approx(30 * min(40_000 / max(fs, fs_comp * (As_comp > 0)), 3600 / f_c))


@pytest.mark.parametrize(
    ("formula", "words"),
    [
        ("RC_BAR_AREA(3.5)", "names no bar"),
        ('RC_PHI("shear", eps_t=0.004)', "no part"),
        ('RC_CONVERT(5, "MPa")', "has no unit"),
        ('RC_CONVERT("5 ksi", "kN")', "different things"),
        ('RC_CONVERT(5, "ksi", "furlong")', "no unit that rcxl knows"),
        ('RC_CONVERT("5 smoots", "m")', "does not know"),
        ("RC_FCR(4000, n=30)", "s is missing"),
        ("RC_ACCEPTANCE([4500, REF, 4600], 4000)", "row 2: strength = #REF! is an error value"),
        ("RC_ACCEPTANCE([REF, 4500, 4600], 4000)", "row 1"),
        ("RC_ACCEPTANCE([4.5, 4.6, 4.7], 4000)", "ksi"),
        ("RC_ACCEPTANCE([[4500, 4400], [4600, 4700]], 4000)", "has 2 columns"),
        ("RC_ACCEPTANCE([None, ''], 4000)", "is empty"),
        ("RC_AXIAL_LOAD(404, 4, 60000, stress=1000)", "Give n, fc or curve"),
        ("RC_AXIAL_LOAD(404, 4, 60000, strain=0.003, n=8)", "not linear"),
        ("RC_AXIAL_LOAD(404, 4, 60000, strain=0.004, curve=CURVE)", "beyond the curve"),
        ("RC_AXIAL_LOAD(404, 4, 60000, stress=4100, curve=CURVE)", "peak"),
        ("RC_AXIAL_LOAD(404, 4, 60000, stress=900, curve=CURVE[:0:-1])", "must rise"),
        ("RC_AXIAL_LOAD(404, 4, 60000, stress=900, curve=[[0.001, None]])", "stress is missing"),
        ("RC_MCR(12, 20, 4000, As=3)", "d is missing"),
        ("RC_MCR(12, 20, 4000, wc=110)", "lam is 1"),
        ("RC_SERVICE_STRESS(400, 12, 23, 3, 4000, 60000)", "beyond the elastic range"),
        ('RC_SERVICE_STRESS(100, 12, 23, 3, 4000, 60000, result="fs_comp")', "As_comp is missing"),
    ],
)
def test_bad_requests_are_refused(formula, words):
    with pytest.raises(InputError, match=words):
        eval(formula, NAMES)
