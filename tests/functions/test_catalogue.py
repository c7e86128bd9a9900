"""What every catalogue function must do. The tests loop over the catalogue, so new functions are covered."""

import inspect
import math
import subprocess
import sys

import numpy as np
import pytest

from rcxl import InputError
from rcxl.core.aci import editions
from rcxl.functions import CATALOGUE, RC_EXPLAIN, calling
from rcxl.inputs.codes import Code
from rcxl.inputs.params import Quantity, Switch, Unreadable

ALL = list(CATALOGUE.values())
PLAIN = [f for f in ALL if not f.forwards]
SINGLE = [f for f in PLAIN if not f.spills and f.example.cell is None]


def each(functions):
    return pytest.mark.parametrize("function", functions, ids=lambda f: f.name)


def arguments(function):
    return function.bind(function.example.args, {})


def same(a, b, rel=1e-9):
    return a == (b if isinstance(b, str) else pytest.approx(b, rel=rel))


@each(ALL)
def test_the_example_gives_its_answer(function):
    example = function.example
    result = function(*example.args)
    value = result if example.cell is None else result[example.cell[0]][example.cell[1]]
    assert same(value, example.expected, example.tolerance)


@each(PLAIN)
def test_the_signature_follows_the_conventions(function):
    optional = [p for p in function.params if not p.required]
    assert list(function.params[len(function.params) - len(optional) :]) == optional
    assert function.code is None or isinstance(optional[0], Code) or function.name == "RC_LOADCOMB"
    assert not any(p.default for p in function.params if isinstance(p, Switch))
    assert tuple(inspect.signature(function).parameters) == function.names


@each(SINGLE)
def test_numbers_arrays_and_expressions_agree(function):
    given = arguments(function)
    expected = function(**given)
    whole = {p.name for p in function.params if p.whole}
    for names in [*([name] for name in given), list(given)]:
        ranges = {name: [given[name]] * 2 for name in names if name not in whole}
        if ranges:
            assert all(same(value, expected) for value in function(**given | ranges)), names
    shown = [row[3] for row in RC_EXPLAIN(function.name, **given)]
    assert any(same(value, expected) for value in shown if isinstance(value, str) == isinstance(expected, str))


@each(SINGLE)
def test_other_units_give_the_same_result(function):
    given = arguments(function)
    edition = calling.edition_of(function, given)
    other = editions.DEFAULT if edition.si else editions.DEFAULT_SI
    converted = {}
    for param in function.params:
        if isinstance(param, Quantity) and isinstance(given.get(param.name), int | float) and other.unit(param.kind):
            unit = other.unit(param.kind)
            converted[param.name] = f"{given[param.name] / param.factor(unit, edition)!r} {unit}"
    assert same(function(**given | converted), function(**given))


@each(PLAIN)
def test_every_edition_gives_an_answer_or_a_reason(function):
    given = arguments(function)
    si = calling.edition_of(function, given).si
    for edition in editions.EDITIONS.values():
        if function.code and edition.si == si:
            table = RC_EXPLAIN(function.name, **given | {"code": edition.name})
            assert {len(row) for row in table} == {6}
            assert all(math.isfinite(row[3]) for row in table if isinstance(row[3], float))
            assert table[1][0] == "Error" or any(row[0] == "Provisional" for row in table) == (edition.year == 2025)


@each(PLAIN)
def test_an_error_cell_or_a_blank_is_never_a_default(function):
    for param in function.params:
        for bad in [Unreadable("#REF!"), *[None] * param.required]:
            with pytest.raises(InputError, match=param.name):
                function(**arguments(function) | {param.name: bad})


@each(PLAIN)
def test_extreme_arguments_give_a_finite_result_or_an_input_error(function):
    rng = np.random.default_rng(len(function.name))
    given = arguments(function)
    edition = calling.edition_of(function, given)
    quantities = [p for p in function.params if isinstance(p, Quantity) and not p.whole]
    for _ in range(40 if quantities else 0):
        changed = {}
        for i in rng.integers(len(quantities), size=2):
            param = quantities[i]
            changed[param.name] = float(rng.choice([*param.limits(edition), 0.0]))
        try:
            result = function(**given | changed)
        except InputError:
            continue
        cells = [cell for row in result for cell in row] if isinstance(result, list) else [result]
        assert all(math.isfinite(cell) for cell in cells if isinstance(cell, float)), changed


def test_bare_numbers_load_no_heavy_library():
    script = (
        "import sys; from rcxl.functions import RC_PHI_MN; RC_PHI_MN(12, 20, '3#9', 4000, 60000);"
        "print(*{'pint', 'pandas', 'openpyxl', 'xlwings'} & set(sys.modules))"
    )
    assert subprocess.run([sys.executable, "-c", script], capture_output=True, check=True).stdout.strip() == b""


def test_a_function_is_explained_though_it_was_never_imported():
    script = (
        "import sys; from rcxl.functions import RC_MN; assert 'rcxl.functions.footings' not in sys.modules;"
        "from rcxl.functions import RC_STEP; assert RC_STEP('Mo', 'RC_DDM_MO', 20, 16, 16, 110, 80) > 0"
    )
    assert subprocess.run([sys.executable, "-c", script], check=False).returncode == 0
