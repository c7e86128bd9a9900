import numpy as np
import pandas as pd
import pint
import pytest
from hypothesis import given
from hypothesis import strategies as st

from rcxl import InputError
from rcxl.functions import RC_EXPLAIN, RC_LOADCOMB, RC_PHI_MN, RC_STEP
from tests.core.mechanics.test_bending import sections

PHI_MN = pytest.approx(304.48, rel=1e-4)  # of 12 × 20 with 3#10, f'c 5000


def test_scalars_give_a_float_and_ranges_an_array():
    assert type(RC_PHI_MN(np.int64(12), np.array(20.0), 3.81, 5000, 60000)) is float
    units = pint.UnitRegistry()
    for b in ([12, "1 ft"], (12, 12), np.array([12, 12]), pd.Series([12, 12], [5, 7]), np.ones(2) * units.ft):
        assert RC_PHI_MN(b, 20, 3.81, 5000, 60000).tolist() == [PHI_MN, PHI_MN]
    assert RC_PHI_MN([], 20, 3.81, 5000, 60000).shape == (0,)


def test_a_row_and_a_column_make_a_table():
    assert RC_PHI_MN([[12], [14]], [[18, 20, 22]], 3.81, 5000, 60000)[0, 1] == PHI_MN
    with pytest.raises(InputError, match="b is 2, d is 3"):
        RC_PHI_MN([12, 14], [18, 20, 22], 3, 5000, 60000)


def test_each_row_may_have_its_own_code_and_blanks():
    result = RC_PHI_MN(
        [12, 300, 12], [20, 540, 18], ["3#10", 1473, 3], [5000, 28, 4000], [60000, 420, 60000],
        [None, "318M-19", "318-08"], bf=pd.array([None, None, 30]), hf=["", None, 3],
    )  # fmt: skip
    assert result == pytest.approx([304.48, 276.55, 231.09], rel=1e-4)


def test_only_the_bad_elements_fail():
    args = ([12, None, 12, True, 12], 20, 3.81, [5000, 5000, 5, 5000, 5000], 60000, None, [0, 0, 0, 0, 1])
    values, errors = RC_PHI_MN.evaluate(*args)
    assert values[0] == PHI_MN
    assert np.isnan(values[1:]).all()
    assert [errors[i].split()[0] for i in (1, 2, 3, 4)] == ["b", "fc", "b", "d_comp"]
    with pytest.raises(InputError, match="At index 1: b is missing"):
        RC_PHI_MN(*args)


@given(st.lists(sections(), min_size=1, max_size=6))
def test_numbers_arrays_and_expressions_agree(rows):
    singly = [RC_PHI_MN(**row) for row in rows]
    columns = pd.DataFrame(rows).to_dict("series")
    assert RC_PHI_MN(**columns) == pytest.approx(singly, rel=1e-12)
    assert RC_STEP("phi_Mn", "RC_PHI_MN", **columns) == pytest.approx(singly, rel=1e-12)


def test_text_results_broadcast():
    assert list(RC_LOADCOMB([9, 10], [1, -30], result="name")) == ["1.4D (5.3.1a)", "1.2D + 1.6L (5.3.1b)"]


def test_explain_shows_formula_unit_and_clause():
    table = {row[0]: row for row in RC_EXPLAIN("rc_phi_mn", 12, 20, 3.81, 5000, 60000, "318-08")}
    assert table["c"][2] == "As·fy_d/(0.85·fc·beta1·b)"
    assert table["phi_Mn"][2:] == ["phi·Mn", PHI_MN, "kip-ft", "9.3.1"]
    assert "Warning" not in table


def test_explain_warns_of_a_brittle_section_and_says_why_a_call_fails():
    warnings = [row[1] for row in RC_EXPLAIN("RC_PHI_MN", 12, 18, 10, 4000, 60000) if row[0] == "Warning"]
    assert "ductility" in warnings[0]
    assert '"4 ksi"' in RC_EXPLAIN("RC_PHI_MN", 12, 18, 3, 4, 60000)[1][1]
    assert '"RC_PHI_MN"' in RC_EXPLAIN("RC_PHIMN", 12)[1][1]


def test_an_unknown_step_lists_the_known():
    with pytest.raises(InputError, match="eps_t"):
        RC_STEP("strain", "RC_PHI_MN", 12, 20, 3, 4000, 60000)
