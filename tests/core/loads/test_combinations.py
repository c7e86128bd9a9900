import pytest
from hypothesis import given
from hypothesis import strategies as st

from rcxl import InputError
from rcxl.core.aci.editions import EDITIONS
from rcxl.core.calc import Calc
from rcxl.core.loads import combinations
from rcxl.functions import RC_LOADCOMB


@pytest.mark.parametrize(
    ("given_", "expected"),
    [
        ({"L": 10, "W": 30}, 12 + 10 + 30),
        ({"L": 10, "W": 30, "half_live": True}, 12 + 5 + 30),
        ({"L": 10, "W": 30, "service_wind": True}, 12 + 10 + 48),
        ({"W": 30, "code": "318-08"}, 12 + 48),
        ({"W": 30, "code": "318-08", "no_directionality": True}, 12 + 39),
        ({"E": 30, "service_seismic": True}, 12 + 42),
        ({"W": 30, "result": "min"}, 9 - 30),
        ({"W": 30, "result": "min", "one_way_wind": True}, 9),
        ({"S": 30}, 12 + 48),
        ({"S": 30, "code": "ASCE 7-22"}, 12 + 30),
        ({"S": 30, "code": "318-25"}, 12 + 30),
        ({"F": 5}, 21),
        ({"F": -5}, 14),
        ({"F": -5, "permanent": True}, 9),
        ({"H": 5}, 14 + 8),
        ({"H": -5, "permanent": True}, 14 - 4.5),
        ({"L": 5, "H": 5, "T": 5, "code": "318-05"}, 12 + 8 + 8 + 6),
        ({"L": 5, "T": 5}, 12 + 8 + 5),
        ({"L": 8, "W": 20, "method": "asd"}, 10 + 6 + 9),
        ({"W": 20, "method": "asd", "result": "min"}, 6 - 12),
        ({"W": 20, "method": "asd", "code": "ASCE 7-05"}, 30),
        ({"S": 20, "method": "asd", "code": "ASCE 7-22"}, 24),
    ],
)
def test_factors_with_a_dead_load_of_10(given_, expected):
    assert RC_LOADCOMB(10, **given_) == pytest.approx(expected)


def test_the_governing_case_is_named():
    assert RC_LOADCOMB(9, Lr=5, S=6, R=7, W=8, code="318-08", result="name") == "1.2D + 1.6R + 0.8W (9-3)"
    assert RC_LOADCOMB(-1, W=8, result="name") == "1.2D - 1W (5.3.1d)"


def test_unit_text_becomes_the_codes_unit():
    assert RC_LOADCOMB("1200 plf", "1 klf") == pytest.approx(1.2 * 1.2 + 1.6)
    assert RC_LOADCOMB("10 kip", code="318M-19") == pytest.approx(1.4 * 44.48222)
    with pytest.raises(InputError, match="another kind of quantity"):
        RC_LOADCOMB("10 kip", "5 kip-ft")


def test_an_exception_of_another_edition_is_refused():
    with pytest.raises(InputError, match="service_wind"):
        RC_LOADCOMB(10, W=5, no_directionality=True)


@given(
    st.fixed_dictionaries({name: st.floats(-100, 100) for name in ("D", "L", "Lr", "S", "W", "E", "F", "H")}),
    st.sampled_from(list(EDITIONS)),
)
def test_the_envelope_is_the_worst_of_the_cases_written_out(loads, code):
    cases = combinations.cases(combinations.strength(Calc(EDITIONS[code])), loads)
    effects = [sum(factor * loads[name] for name, factor in case.factors.items()) for case in cases]
    assert RC_LOADCOMB(**loads, code=code, result="max") == pytest.approx(max(effects), abs=1e-9)
    assert RC_LOADCOMB(**loads, code=code, result="min") == pytest.approx(min(effects), abs=1e-9)
