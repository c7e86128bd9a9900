"""The calc sheet's three-moment formulas, against closed forms and against the matrix solver."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rcxl import InputError
from rcxl.core.aci.editions import DEFAULT
from rcxl.core.calc import Calc
from rcxl.core.mechanics.three_moments import Span
from rcxl.core.members.span.continuous import MOST_SPANS, Bay, Beam, Solved
from rcxl.functions import RC_PEAKS, RC_REACTIONS

UNUSED = Bay("", False, Span(7.0, 3.0), {"D": (2.0, 5.0), "L": (3.0, 4.0)})


def bay(length, wD, wL=0.0, PD=0.0, PL=0.0, share=0.5):
    return Bay("", True, Span(length, share * length), {"D": (wD, PD), "L": (wL, PL)})


def solve(spans, left=UNUSED, right=UNUSED, fixed=(False, False)):
    bays = [left, *spans, *[UNUSED] * (MOST_SPANS - len(spans)), right]
    return Solved(Calc(DEFAULT), Beam(bays, len(spans), fixed))


def test_four_equal_spans_give_the_tabled_moments():
    # Per wl²: −3/28 and −2/28 under dead load; −27/224 and −3/28 with the live load placed worst.
    beam = solve([bay(1.0, 1.0, 1.0)] * 4)
    assert beam.dead == pytest.approx([0, -3 / 28, -2 / 28, -3 / 28, 0])
    assert [beam.moment(i, 1.0).live_low for i in (1, 2)] == pytest.approx([-27 / 224, -3 / 28])
    assert beam.reaction(1).dead == pytest.approx(32 / 28)


def test_a_fixed_span_gives_the_fixed_end_moments():
    # wl²/12 with Pab²/l² and Pa²b/l².
    beam = solve([bay(20.0, 3.0, PD=16.0, share=0.25)], fixed=(True, True))
    assert beam.dead[:2] == pytest.approx([-100 - 45, -100 - 15])


@pytest.mark.parametrize(
    ("span", "words"), [(bay(20.0, 0.0, 1.0), "own weight"), (bay(20.0, 1.0, PL=5.0, share=1.2), "not inside span 1")]
)
def test_a_span_with_no_weight_or_a_load_off_it_is_refused(span, words):
    with pytest.raises(InputError, match=words):
        solve([span])


def tenths(low, high):
    return st.integers(low, high).map(lambda n: n / 10)


BAYS = st.builds(bay, tenths(10, 400), tenths(1, 30), tenths(0, 90), tenths(0, 300), tenths(0, 600), tenths(1, 9))
OVERHANGS = st.just(UNUSED) | BAYS.map(lambda one: one._replace(span=Span(one.span.length, 0.0)))


@given(st.lists(BAYS, min_size=1, max_size=MOST_SPANS), OVERHANGS, OVERHANGS, st.tuples(st.booleans(), st.booleans()))
def test_the_envelope_is_that_of_the_matrix_solver(spans, left, right, fixed):
    beam = solve(spans, left, right, fixed)
    present = [(i, one) for i, one in enumerate(beam.bays) if one.used]
    loads = []
    for number, (i, (_, _, (length, a), acting)) in enumerate(present, 1):
        for case, (w, P) in acting.items():
            loads += [["uniform", w, case, number, None], ["point", P, case, number, length if i > MOST_SPANS else a]]
    first, last = ("fixed" if end else "pin" for end in fixed)
    supports = ["free"] * left.used + [first, *["pin"] * (len(spans) - 1), last] + ["free"] * right.used
    arguments = ([[one.span.length for _, one in present]], loads, None, " ".join(supports), None, "factored")

    def close(values):
        return pytest.approx(values, rel=1e-7, abs=1e-6)

    for (i, one), (_, M_max, _, M_min, _, V_max, _, V_min, _) in zip(present, RC_PEAKS(*arguments)[1:], strict=True):
        length = one.span.length
        if 0 < i <= MOST_SPANS:
            hogging = min(beam.moment(i, x).low for x in (0.0, length))
            shears = [beam.shear(i, 0.0, past=False).high, beam.shear(i, length, past=True).low]
            assert [beam.sagging(i), hogging, *shears] == close([max(M_max, 0), M_min, V_max, V_min])
        else:
            M, V = beam.overhang(i, length)
            assert [M.low, V.high if i else V.low] == close([M_min, V_max if i else V_min])
    for j, row in enumerate(RC_REACTIONS(*arguments)[1 + left.used :][: len(spans) + 1]):
        assert [beam.reaction(j).high, beam.reaction(j).low] == close(row[2:4])
