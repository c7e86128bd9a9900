"""Every operation means the same on a float, an array and a symbol, and in a cell."""

import math

import numpy as np
import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from rcxl.core import ops
from rcxl.core.calc import Trace
from rcxl.core.editions import INCH_POUND
from rcxl.core.expr import EVALUATE, Expr, build
from rcxl.formulas.cell import Writer
from rcxl.formulas.operations import OPERATIONS
from rcxl.formulas.simplify import Simplifier
from rcxl.formulas.text import Notation, readable
from tests.office import Office, needs_office

CALC = Trace(INCH_POUND)
A, B = CALC.input("a", 0.5, ""), CALC.input("b", -2.5, "")
YES, NO = A > 0, B > 0
# The arguments of each operation, and its value from a table of functions.
CASES = {
    **{"+": (A, B, -2), "-": (A, B, 3), "*": (A, B, -1.25), "/": (A, B, -0.2), "^": (-A, 2.0, 0.25)},
    **{"<": (A, B, False), "<=": (A, A, True), ">": (A, B, True), ">=": (B, A, False), "=": (A, B, False)},
    **{"and": (YES, NO, False), "or": (YES, NO, True), "not": (NO, True), "if": (NO, A, B, -2.5), "given": (A, True)},
    **{"neg": (B**2, -6.25), "abs": (B, 2.5), "min": (A, B, -2.5), "max": (A, B, 0.5), "floor": (B, -3)},
    **{"sqrt": (A, 0.7071068), "sin": (A, 0.4794255), "cos": (A, 0.8775826), "tan": (A, 0.5463025)},
    **{"acos": (A, 1.0471976), "exp": (A, 1.6487213), "log": (A, -0.6931472)},
}


def in_a_cell(x):
    return Writer(INCH_POUND, Simplifier(()), lambda step: "A1" if step is A else "B1", None).formula(x)


def test_every_operation_has_its_spellings_and_its_value():
    assert CASES.keys() == EVALUATE.keys() <= OPERATIONS.keys()
    for op, (*args, expected) in CASES.items():
        assert build(op, *args).value == pytest.approx(expected), op
        assert readable(build(op, *args))


@needs_office
def test_a_cell_gives_the_same_value(tmp_path):
    book = openpyxl.Workbook()
    book.active.append([A.value, B.value])
    book.active.append([f"={in_a_cell(build(op, *args))}" for op, (*args, _) in CASES.items()])
    book.save(tmp_path / "all.xlsx")
    sheet = openpyxl.load_workbook(*Office(tmp_path).recalculate(tmp_path / "all.xlsx"), data_only=True).active
    assert dict(zip(CASES, (cell.value for cell in sheet[2]), strict=True)) == {
        op: pytest.approx(case[-1]) for op, case in CASES.items()
    }


@pytest.mark.parametrize("printer", [readable, in_a_cell])
def test_no_printer_guesses_at_an_operation(printer):
    with pytest.raises(KeyError):
        printer(Expr("log10", (A,), -0.3))


@pytest.mark.parametrize("name", ["exp", "log", "tan"])
@given(x=st.floats(0.01, 1.5))
def test_floats_arrays_and_symbols_agree(name, x):
    function = getattr(ops, name)
    found = [function(x), function(np.array([x]))[0], function(Trace(INCH_POUND).input("x", x, "")).value]
    assert found == pytest.approx([getattr(math, name)(x)] * 3)


def test_a_logarithm_on_the_branch_not_taken_is_harmless():
    assert np.isnan([ops.log(-1.0), ops.log(0.0), *ops.log(np.array([0.0, -1.0])), ops.log(B).value]).all()


def test_a_printed_page_is_polished_without_touching_its_texts():
    page = Notation(between="; ", polished=True)
    assert readable(2 / 3 * A + -2 * B, page) == "(2/3)·a − 2·b"
    assert readable(ops.where(ops.negate(YES), "a, b + −c", B), page) == 'if(not (a > 0); "a, b + −c"; b)'
