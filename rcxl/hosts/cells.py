"""What every host shares: cell values become arguments, and results and errors become cells.

A host hands over each argument as None (blank or skipped), a number, text, a boolean, an `Unreadable`
(an error cell), or a list of rows of those. It gets a list of rows back.
"""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from rcxl.core.errors import InputError
from rcxl.functions import CATALOGUE
from rcxl.functions.catalogue import Function

Grid = list[list[Any]]
"""Rows of floats, text and booleans, with None for each cell that must show an error value."""

MOST_CELLS = 1_000_000
"""A result with more cells is refused: a long row against a long column would exhaust the memory."""


def call(name: str, args: Sequence[Any]) -> Grid:
    """The cells that a formula fills."""
    values = unwrapped(args)
    if math.prod(map(max, zip((1, 1), *map(_shape, values), strict=True))) > MOST_CELLS:
        return [[None]]
    try:
        return _grid(CATALOGUE[name].evaluate(*values).value)
    except InputError:
        return [[None]]


def unwrapped(args: Sequence[Any]) -> list[Any]:
    """The arguments with each single cell as its value, and without the blanks at their end."""
    values = [arg[0][0] if _shape(arg) == (1, 1) else arg for arg in args]
    while values and values[-1] is None:
        values.pop()
    return values


def target(function: Function, args: Sequence[Any]) -> tuple[int, Function]:
    """The place of the first argument that RC_EXPLAIN or RC_STEP passes on, and the function that it is for."""
    if function.forwards:
        place = function.names.index("function")
        named = args[place] if place < len(args) else ""
        name = str(named[0][0] if isinstance(named, list) else named).strip().upper()
        if found := CATALOGUE.get(name) or CATALOGUE.get(f"RC_{name}"):
            return place + 1, found
    return 0, function


def _shape(arg: Any) -> tuple[int, int]:
    return (len(arg), len(arg[0])) if isinstance(arg, list) else (0, 0)


def _grid(value: Any) -> Grid:
    if isinstance(value, np.ndarray):
        return [[_cell(item) for item in row] for row in np.atleast_2d(value).tolist()]
    if not isinstance(value, list):
        return [[_cell(value)]]
    width = max(map(len, value), default=0)
    # In a table, None and the end of a short row are gaps, not errors.
    rows = [["" if item is None else _cell(item) for item in row] + [""] * (width - len(row)) for row in value]
    return rows if width else [[None]]


def _cell(value: Any) -> Any:
    if isinstance(value, np.generic | np.ndarray):
        value = value.item()
    if value is None or isinstance(value, bool | str):
        return value
    return float(value) if math.isfinite(value) else None
