"""What Python gives for each function's example, as the cells that a host must show."""

import numpy as np
import pytest

from rcxl.functions import CATALOGUE

each_function = pytest.mark.parametrize("function", CATALOGUE.values(), ids=CATALOGUE)
SECTION = (20, 3.0, 4000, 60000)
"""d, As, fc and fy."""


def phi_Mn(b):
    """Of SECTION, which is tension-controlled: 0.9·As·fy·(d − a/2)."""
    return pytest.approx(0.9 * 3 * 60 * (20 - 3 * 60 / (0.85 * 4 * b) / 2) / 12)


def in_python(function):
    result = function(*function.example.args)
    if isinstance(result, list):
        return [["" if cell is None else cell for cell in row] + [""] * (len(result[0]) - len(row)) for row in result]
    return np.reshape(result, (-1, 1)).tolist() if np.ndim(result) < 2 else result.tolist()


def agree(found, wanted, within=1e-12):
    assert len(found) == len(wanted)
    for row, wanted_row in zip(found, wanted, strict=True):
        assert row == [pytest.approx(c, rel=within, abs=within) if isinstance(c, float) else c for c in wanted_row]


def spoilt(function, error):
    """The example's arguments, with `error` in each place in turn; inside the range, where one is given."""
    args = list(function.example.args)
    places = len(args) if function.forwards else len(function.params)
    for place in range(places):
        changed = args + [None] * (place + 1 - len(args))
        changed[place] = error
        yield changed
        if place < len(args) and function.params[place].whole and isinstance(args[place], list | tuple):
            *rows, last = args[place]
            last = [*last[:-1], error] if isinstance(last, list | tuple) else error
            yield [*args[:place], [*rows, last], *args[place + 1 :]]


def is_refusal(function, rows, error):
    """RC_EXPLAIN refuses in words; every other function with an error value."""
    if function.forwards and function.spills:
        return rows[1][0] == "Error"
    return all(cell == error for row in rows for cell in row)
