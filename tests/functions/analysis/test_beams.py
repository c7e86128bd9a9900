"""Against closed forms, and against statics. benchmarks/crosscheck_beam_analysis.py compares with PyNiteFEA."""

from itertools import product

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from rcxl import InputError
from rcxl.functions import RC_DIAGRAM, RC_ENVELOPE, RC_PEAK, RC_PEAKS, RC_REACTIONS

EI = 1e7  # kip-in²


@pytest.mark.parametrize(
    ("spans", "supports", "loads", "result", "expected"),
    [
        (20, None, 2, "deflection", 5 * 2 / 12 * 240**4 / (384 * EI)),
        (20, None, [["point", 10, None, None, 5]], "moment", 10 * 5 * 15 / 20),
        (20, None, [["point", 10, None, None, 5]], "shear", 7.5),
        (20, None, [["linear", 0, None, None, 0, 20, 3]], "moment", 3 * 400 / (9 * 3**0.5)),
        (20, None, [["uniform", 2, None, None, 0, 10]], "moment", 9 * 2 * 400 / 128),
        (20, None, [["couple", 40, None, None, 5]], "sagging", 30),
        (20, None, [["couple", 40, None, None, 5]], "hogging", -10),
        (10, "cantilever", 2, "moment", -100),
        (10, "cantilever", [["point", 5, None, None, 10]], "deflection", 5 * 120**3 / (3 * EI)),
        (20, "fixed fixed", 3, "hogging", -3 * 400 / 12),
        (20, "fixed pin", 3, "sagging", 9 * 3 * 400 / 128),
        ("20, 5", "pin pin free", 2, "hogging", -25),
        ("3 @ 20", None, 1, "hogging", -0.1 * 400),
        ("3 @ 20", None, 1, "sagging", 0.08 * 400),
    ],
)
def test_closed_forms(spans, supports, loads, result, expected):
    assert RC_PEAK(spans, loads, supports=supports, EI=EI, result=result) == pytest.approx(expected)


def test_si_units():
    assert RC_PEAK("6 m", "20 kN/m", "318M-19") == pytest.approx(90)
    assert RC_PEAK(6, 20, "318M-19", EI=1e5, result="deflection") == pytest.approx(5 * 20 * 6**4 / 384 / 1e5 * 1e3)


spans_of = st.lists(st.floats(6, 30), min_size=1, max_size=4)


@given(spans_of, st.floats(0.1, 5), st.floats(-20, 20), st.floats(0, 1), st.floats(-50, 50))
def test_the_reactions_balance_the_loads(spans, w, P, share, couple):
    length, at = sum(spans), share * sum(spans)
    loads = [["uniform", w], ["point", P, None, None, at], ["couple", couple, None, None, length / 3]]
    _, x, R, M = np.array(RC_REACTIONS(spans, loads, supports=["fixed"] + ["pin"] * len(spans))[1:]).T
    assert R.sum() == pytest.approx(w * length + P, abs=1e-6)
    assert R @ x - M.sum() == pytest.approx(w * length**2 / 2 + P * at + couple, abs=1e-5)


@given(spans_of, st.floats(0.1, 3), st.floats(0.1, 6))
def test_the_envelope_is_the_worst_of_every_pattern(spans, D, L):
    peaks = [RC_PEAKS(spans, 1.4 * D)[1:]]
    for pattern in product((0, 1), repeat=len(spans)):
        peaks.append(
            RC_PEAKS(spans, [["uniform", 1.2 * D + 1.6 * L * on, None, n] for n, on in enumerate(pattern, 1)])[1:]
        )
    peaks, loads = np.array(peaks), [["uniform", D, "D"], ["uniform", L, "L"]]
    _, V_max, _, M_max, M_min = np.array(RC_ENVELOPE(spans, loads)[1:]).T
    assert M_max.max() == pytest.approx(peaks[..., 1].max())
    assert M_min.min() == pytest.approx(peaks[..., 3].min(), abs=1e-6)
    assert V_max.max() == pytest.approx(peaks[..., 5].max())


def test_a_diagram_has_both_sides_of_a_jump():
    rows = RC_DIAGRAM(20, [["point", 10, None, None, 5]])[1:]
    assert [V for x, V, _ in rows if x == 5] == pytest.approx([7.5, -2.5])


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ({"supports": "pin free"}, "unstable"),
        ({"supports": "pin pin pin"}, "needs 2"),
        ({"loads": [["point", 5, None, None, 21]]}, "from = 21 ft is off the beam"),
        ({"loads": [["uniform", 1, None, 2]]}, "no span 2"),
        ({"loads": [["point", 5]]}, "needs its place"),
        ({"loads": [["uniform", 1, None, None, 8, 4]]}, "no length"),
        ({"case": "factored"}, "has no case"),
        ({"result": "deflection"}, "needs EI"),
    ],
)
def test_what_cannot_be_analysed_is_named(arguments, words):
    with pytest.raises(InputError, match=words):
        RC_PEAK(**{"spans": 20, "loads": 2} | arguments)
