import pytest

from rcxl.core.aci.editions import EDITIONS
from rcxl.core.calc import Trace
from rcxl.core.ops import maximum, sqrt, where
from rcxl.formulas import text as formula_text


@pytest.fixture
def calc():
    return Trace(EDITIONS["318-19"])


def test_formulas_keep_only_the_brackets_that_matter(calc):
    a, b = calc.input("a", 3.0, ""), calc.input("b", 4.0, "")
    written = {
        "a − (b − 1)": a - (b - 1),
        "a/(2·b)": a / (2 * b),
        "(a + b)·a": (a + b) * a,
        "√(a² + b²)": sqrt(a**2 + b**2),
        "(−a)²": (-a) ** 2,
        "max(a, 0)": maximum(1 * a + 0 * b, 0),
    }
    assert [formula_text.readable(x) for x in written.values()] == list(written)
    assert [x.value for x in written.values()] == [0, 0.375, 21, 5, 9, 3]


def test_the_branch_not_taken_may_divide_by_zero(calc):
    a = calc.input("a", 0.0, "")
    chosen = where(a > 0, 1 / a, a + 2)
    assert (chosen.value, formula_text.readable(formula_text.as_taken(chosen))) == (2, "a + 2")


def test_a_provision_cannot_branch_on_a_symbol(calc):
    with pytest.raises(TypeError):
        bool(calc.input("a", 1.0, "") > 0)


def test_a_step_is_written_once_and_symbols_stay_distinct(calc):
    a = calc.input("a", 3.0, "")
    for value in (2 * a, 2 * a, 3 * a):
        calc.step("x", value, "")
    assert [(step.symbol, step.value) for step in calc.steps] == [("x", 6), ("x_2", 9)]


@pytest.mark.parametrize(("code", "clause"), [("318-05", "11.3"), ("318M-11", "11.2"), ("318-25", "22.5")])
def test_clauses_follow_the_edition(code, clause):
    assert EDITIONS[code].clause("11.3; 08: 11.2; 14: 22.5") == clause
