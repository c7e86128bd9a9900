"""Reads a whole column of cells for one parameter, doing the work once for each distinct value."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from rcxl.core.arrays import Array, stack, take
from rcxl.core.editions import Edition
from rcxl.core.errors import InputError
from rcxl.inputs.params import Param, Quantity, complaint, tidy
from rcxl.inputs.steel import Steel

_NUMERIC = {float, int, type(None), np.float64}


class Read(NamedTuple):
    values: Any
    """An array, or a NamedTuple of arrays. Blank and bad rows hold the parameter's `absent`."""
    missing: Array
    """The rows that are blank and have no default."""
    errors: dict[int, str]
    """For each bad row, a sentence that begins with the name."""


def as_cells(value: Any) -> tuple[Array, Any]:
    """A list, array, Series or pint array as floats (NaN for a blank) or as objects; and its unit."""
    unit: Any = ""
    if hasattr(value, "magnitude"):
        value, unit = value.magnitude, value.units
    if hasattr(value, "isna") and np.asarray(value).dtype.kind not in "fiu":
        value = np.where(np.asarray(value.isna()), None, value.to_numpy(dtype=object))
    elif isinstance(value, np.ma.MaskedArray):
        value = np.where(np.ma.getmaskarray(value), None, value.data.astype(object))  # type: ignore[call-overload]
    cells = _objects(value) if isinstance(value, Sequence) else np.asarray(value)
    if cells.dtype.kind in "fiu" or (cells.dtype == object and set(map(type, cells.flat)) <= _NUMERIC):
        return cells.astype(float, copy=False), unit
    return cells.astype(object, copy=False), unit


def _objects(rows: Sequence[Any]) -> Array:
    """Filled in by hand, because numpy would unpack pint quantities and turn mixed lists to text."""
    if len(rows) and isinstance(rows[0], list | tuple | np.ndarray):
        width = len(rows[0])
        if not all(isinstance(row, list | tuple | np.ndarray) and len(row) == width for row in rows):
            raise InputError("has rows of different lengths. Give a rectangular range")
        return np.fromiter((cell for row in rows for cell in row), object).reshape(len(rows), width)
    return np.fromiter(rows, object, len(rows))


def distinct(cells: Array) -> tuple[list[Any], Array]:
    """The distinct values of a flat array (None for NaN), and each cell's place among them."""
    if cells.dtype != object:
        numbers, index = np.unique(cells, return_inverse=True)
        return [None if number != number else number for number in numbers.tolist()], index
    items = keys = cells.tolist()
    if set(map(type, items)) <= _NUMERIC | {str}:
        values = known = list(dict.fromkeys(items))
    else:  # TRUE equals 1 in Python, but is no number here; and not every object can be hashed
        keys = [item if type(item) in (str, float, int) else (id(item),) for item in items]
        found = dict(zip(keys, items, strict=True))
        values, known = list(found.values()), list(found)
    places = dict(zip(known, range(len(known)), strict=True))
    index = np.fromiter(map(places.__getitem__, keys), np.intp, len(keys))
    return [None if isinstance(value, float) and value != value else value for value in values], index


def read_column(param: Param, cells: Array, edition: Edition, unit: Any = "", name: str = "") -> Read:
    """Read a flat array from `as_cells`. `name` is how messages call the parameter."""
    if cells.dtype == object or not isinstance(param, Quantity):
        return _read_each(param, cells, edition, unit, name or param.name)
    try:
        numbers = cells if unit == "" else tidy(cells * param.factor(unit, edition))
    except InputError:
        numbers = np.full(len(cells), np.nan)
    with np.errstate(all="ignore"):
        others = np.flatnonzero(~param.plausible(numbers, edition))
        values, missing = numbers * edition.scale(param.kind), np.zeros(len(cells), bool)
    if not len(others):
        return Read(values, missing, {})
    rest = _read_each(param, cells[others], edition, unit, name or param.name)
    values[others], missing[others] = rest.values, rest.missing
    return Read(values, missing, {int(others[row]): message for row, message in rest.errors.items()})


def _read_each(param: Param, cells: Array, edition: Edition, unit: Any, name: str) -> Read:
    raw, index = distinct(cells)
    values, missing, problems = [], np.zeros(len(raw), bool), {}
    for place, cell in enumerate(raw):
        value = None
        try:
            value = param.read(cell, edition, unit)
            missing[place] = value is None
        except InputError as error:
            problems[place] = complaint(name, cell, error)
        values.append(param.absent if value is None else value)
    if isinstance(param, Steel) and any(isinstance(value, tuple) for value in values):
        values = [value if isinstance(value, tuple) else param.widen(value) for value in values]
    bad = np.flatnonzero(np.isin(index, list(problems))).tolist() if problems else []
    return Read(take(stack(values), index), missing[index], {row: problems[index[row]] for row in bad})
