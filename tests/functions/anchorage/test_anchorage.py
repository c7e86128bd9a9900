"""Expected lengths are model-made from the printed equations."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rcxl import InputError
from rcxl.functions import RC_LAP, RC_LAP_COMP, RC_LD, RC_LDC, RC_LDH, RC_LDT, RC_STEP

NO_8 = ("#8", 4000, 60000)
METRIC = (25, 28, 420)


@pytest.mark.parametrize(
    ("function", "args", "more", "expected"),
    [
        (RC_LDH, (*NO_8, "318-14"), {}, 18.97),
        (RC_LDH, (*NO_8, "318-14"), {"side_cover": 2.5}, 18.97),
        (RC_LDH, (*NO_8, "318-14"), {"side_cover": 2.5, "tail_cover": 2}, 13.28),
        (RC_LDH, (*NO_8, "318-14"), {"side_cover": 2.5, "hook": 180, "confined": True}, 10.63),
        (RC_LDH, (*NO_8, "318-14"), {"side_cover": 2, "confined": True}, 18.97),
        (RC_LDH, (*NO_8, "318-14"), {"coating": "epoxy", "lam": 0.85}, 30.36),
        (RC_LDH, (*NO_8, "318-05"), {"lam": 0.85}, 24.67),
        (RC_LDH, (*NO_8, "318-14"), {"excess": 0.3}, 8),
        (RC_LDH, ("#14", 4000, 60000, "318-14"), {"side_cover": 3, "hook": 180, "confined": True}, 32.12),
        (RC_LDH, NO_8, {}, 29.90),
        (RC_LDH, NO_8, {"spacing": 6}, 18.69),
        (RC_LDH, NO_8, {"confined": True, "side_cover": 2.5}, 18.69),
        (RC_LDH, NO_8, {"confined": True, "side_cover": 2.5, "in_core": True}, 14.95),
        (RC_LDH, ("#8", 12000, 60000), {}, 21.82),
        (RC_LDH, ("#3", 6000, 40000), {}, 6),
        (RC_LDH, ("#9", 4000, 60000, "318-25"), {}, 21.40),
        (RC_LDH, ("#11", 4000, 60000, "318-25"), {"side_cover": 3, "tail_cover": 2}, 21.54),
        (RC_LDH, ("#18", 4000, 60000, "318-25"), {}, 64.24),
        (RC_LDH, (*METRIC, "318M-14"), {}, 476.2),
        (RC_LDH, (*METRIC, "318M-19"), {}, 747.7),
        (RC_LDH, (*METRIC, "318M-25"), {}, 476.2),
        (RC_LDT, ("#8", 8000, 60000, "318-11"), {}, 12.39),
        (RC_LDT, NO_8, {}, 21.93),
        (RC_LDT, NO_8, {"spacing": 6, "side_cover": 6}, 10.96),
        (RC_LDT, (*METRIC, "318M-14"), {}, 377.0),
        (RC_LDT, (*METRIC, "318M-19"), {}, 554.8),
        (RC_LDC, ("#8", 6000, 60000), {}, 18),
        (RC_LDC, NO_8, {"confined": True, "lam": 0.85}, 18.97),
        (RC_LDC, (*NO_8, "318-05"), {"lam": 0.75}, 18.97),
        (RC_LDC, (*METRIC, "318M-19"), {}, 476.2),
        (RC_LDC, (*METRIC, "318M-25"), {}, 472.5),
        (RC_LAP, ("#3", 6000, 40000), {}, 12),
        (RC_LAP, ("#3", 4000, 60000), {"cover": 1.5, "spacing": 12}, 12),
        (RC_LAP_COMP, ("#8", 2500, 60000), {}, 40),
        (RC_LAP_COMP, ("#8", 4000, 80000), {}, 48),
        (RC_LAP_COMP, ("#8", 4000, 100_000), {}, 133.6),
        (RC_LAP_COMP, ("#8", 4000, 100_000, "318-14"), {}, 66),
        (RC_LAP_COMP, NO_8, {"confinement": "ties"}, 24.9),
        (RC_LAP_COMP, ("#4", 4000, 60000), {"confinement": "spiral"}, 12),
        (RC_LAP_COMP, (*METRIC, "318M-19"), {}, 745.5),
    ],
)
def test_lengths(function, args, more, expected):
    assert function(*args, **more) == pytest.approx(expected, rel=1e-3)


def test_a_hooks_shape():
    assert [RC_STEP("bend", "RC_LDH", bar, 4000, 60000) for bar in (8, 9, 14)] == pytest.approx([6, 9.024, 16.93])
    assert [RC_STEP("l_ext", "RC_LDH", 4, 4000, 60000, hook=hook) for hook in (90, 180)] == [6, 2.5]


@pytest.mark.parametrize(
    ("function", "args", "more", "words"),
    [
        (RC_LAP, ("#14", 4000, 60000), {}, "mechanical or welded"),
        (RC_LAP_COMP, (40, 28, 420, "318M-19"), {}, "may not be lapped"),
        (RC_LDH, NO_8, {"excess": 0.8}, "may not shorten a hook"),
        (RC_LDT, (*NO_8, "318-05"), {}, "no rule"),
        (RC_LDT, (*NO_8, "318-25"), {}, "unconfirmed"),
        (RC_LDT, ("#14", 4000, 60000), {}, "no larger than #11"),
        (RC_LDT, NO_8, {"lam": 0.85}, "normalweight"),
        (RC_LDT, NO_8, {"cover": 1.5}, "2db"),
        (RC_LDT, (*NO_8, "318-14"), {"spacing": 4}, "5 in"),
        (RC_LDT, ("#8", 4000, 80000, "318-14"), {}, "Grade 60"),
    ],
)
def test_what_the_code_forbids_is_refused(function, args, more, words):
    with pytest.raises(InputError, match=words):
        function(*args, **more)


@given(
    st.integers(3, 11),
    st.floats(2500, 14000),
    st.sampled_from([40000, 60000, 80000]),
    st.sampled_from(["318-05", "318-14", "318-19", "318-25"]),
    st.floats(0.75, 12),
    st.booleans(),
)
def test_a_credit_never_lengthens_and_a_lap_is_never_shorter_than_ld(bar, fc, fy, code, cover, confined):
    args = (bar, fc, fy, code)
    assert 6 <= RC_LDH(*args, cover, 3 + cover, confined, confined, tail_cover=cover) <= RC_LDH(*args)
    assert RC_LAP(*args) >= RC_LAP(*args, lap_class="A") == RC_LD(*args)
