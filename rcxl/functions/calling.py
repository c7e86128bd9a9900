"""Runs a catalogue function on what the user gave: single values, ranges, or symbols."""

from collections.abc import Iterator
from functools import cache
from itertools import takewhile
from typing import Any, NamedTuple

import numpy as np

from rcxl.core.arrays import Array, item, take
from rcxl.core.calc import Calc, Trace
from rcxl.core.editions import Edition
from rcxl.core.errors import InputError
from rcxl.functions.definition import Definition
from rcxl.inputs.params import Param, Quantity, complaint
from rcxl.inputs.ranges import Read, as_cells, distinct, read_column
from rcxl.inputs.steel import Steel

_SINGLE = frozenset((float, int, str, bool, type(None)))
_BLOCK = 16_384  # rows at a time: the arrays of one block stay in the processor's cache
_NO_ANSWER = "These arguments give no finite result. Check their values and units."


class Outcome(NamedTuple):
    value: Any
    """A float, text, a list of rows, or an array with NaN (or None among text) at each error."""
    errors: dict[int, str]
    """The reason for each bad element of an array, by its flat position."""

    def first_error(self) -> str:
        first = min(self.errors)
        index = ", ".join(str(i) for i in np.unravel_index(first, self.value.shape))
        more = f" ({len(self.errors) - 1} more elements are bad too.)" if len(self.errors) > 1 else ""
        return f"At index {index}: {self.errors[first]}{more}"


def is_range(value: Any) -> bool:
    if type(value) in _SINGLE:
        return False
    return isinstance(value, list | tuple | range) or getattr(value, "ndim", 0) > 0


def evaluate(function: Definition, given: dict[str, Any]) -> Outcome:
    plain = _SINGLE.issuperset(map(type, given.values()))
    ranges = [] if plain else [p for p in function.params if not p.whole and is_range(given.get(p.name))]
    if ranges and not function.spills:
        return _evaluate_ranges(function, given, ranges)
    if ranges:
        given = singles(function, given)
    edition = edition_of(function, given)
    result = function.body(Calc(edition), **read_all(function, edition, given))
    return Outcome(_finished(function, edition, result), {})


def trace(function: Definition, given: dict[str, Any], calc: Trace) -> Any:
    """The result as an expression in core units, with its inputs and steps kept in `calc`."""
    values = read_all(function, calc.edition, singles(function, given))
    symbols = {p.name: None if values[p.name] is None else p.trace(calc, values[p.name]) for p in function.arguments}
    return function.body(calc, **symbols)


def singles(function: Definition, given: dict[str, Any]) -> dict[str, Any]:
    """The arguments with each one-cell range as its value."""
    given = dict(given)
    for param in function.params:
        if not param.whole and is_range(given.get(param.name)):
            cells, unit = _cells(param, given[param.name])
            if cells.size != 1:
                raise InputError(f"{param.name} is a range, but here {function.name} takes one value for it.")
            value = distinct(cells.ravel())[0][0]
            given[param.name] = value if unit == "" else value * unit
    return given


def edition_of(function: Definition, given: dict[str, Any]) -> Edition:
    return function.code.edition(given.get("code")) if function.code else function.usual_edition


def _read(param: Param, value: Any, edition: Edition) -> Any:
    if isinstance(value, np.generic) or (isinstance(value, np.ndarray) and not value.ndim):
        value = value.item()
    try:
        return param.read(value, edition)
    except InputError as error:
        raise InputError(complaint(param.name, None if is_range(value) else value, error)) from None


class _Plan(NamedTuple):
    """What need not be worked out at each call."""

    defaults: dict[str, Any]
    quantities: list[tuple[str, float, float, float]]
    """The name, range and scale of the leading arguments that are plain quantities."""
    required: int


@cache
def _plan(function: Definition, edition: Edition) -> _Plan:
    leading = takewhile(lambda p: type(p) in (Quantity, Steel) and not getattr(p, "integer", False), function.params)
    return _Plan(
        {p.name: p.read(None, edition) for p in function.arguments if not p.required},
        [(p.name, *p.limits(edition), edition.scale(p.kind)) for p in leading if isinstance(p, Quantity)],
        max((place for place, p in enumerate(function.params, 1) if p.required), default=1),
    )


def bare(function: Definition, args: tuple[Any, ...]) -> Any:
    """A short cut for the commonest call: plausible bare numbers, then perhaps a code. None for any other."""
    edition, count = function.usual_edition, len(args)
    if count and type(args[-1]) is str and function.code and function.names[count - 1 : count] == ("code",):
        if args[-1] not in function.code.known:
            return None
        edition, count = function.code.known[args[-1]], count - 1
    defaults, quantities, required = _plan(function, edition)
    if not required <= count <= len(quantities):
        return None
    values = defaults.copy()
    for place in range(count):
        value, (name, low, high, scale) = args[place], quantities[place]
        if not ((type(value) is float or type(value) is int) and low <= value <= high):
            return None
        values[name] = value * scale
    return _finished(function, edition, function.body(Calc(edition), **values))


def read_all(function: Definition, edition: Edition, given: dict[str, Any]) -> dict[str, Any]:
    values = dict(_plan(function, edition).defaults)
    for param in function.arguments:
        if (value := given.get(param.name)) is not None or param.name not in values:
            values[param.name] = _read(param, value, edition)
    return _resolved(function, values)


def _resolved(function: Definition, values: dict[str, Any]) -> dict[str, Any]:
    return {param.name: param.resolve(values[param.name], values) for param in function.arguments}


def _finished(function: Definition, edition: Edition, result: Any) -> Any:
    if type(result) is not float:
        result = result.item() if isinstance(result, np.ndarray | np.generic) else result
        if isinstance(result, list | str | bool):
            return result
    result = float(result if function.returns is None else edition.show(result, function.returns))
    if result - result != 0:
        raise InputError(_NO_ANSWER)
    return result + 0.0  # no negative zero


def _cells(param: Param, value: Any) -> tuple[Array, Any]:
    try:
        return as_cells(value)
    except InputError as error:
        raise InputError(complaint(param.name, None, error)) from None


def _evaluate_ranges(function: Definition, given: dict[str, Any], ranges: list[Param]) -> Outcome:
    cells = {param.name: _cells(param, given[param.name]) for param in ranges}
    try:
        shape = np.broadcast_shapes(*(array.shape for array, _ in cells.values()))
    except ValueError:
        sizes = ", ".join(f"{name} is {'×'.join(map(str, a.shape))}" for name, (a, _) in cells.items())
        raise InputError(f"The ranges do not match: {sizes}. Give ranges of one size.") from None
    flat = {name: (np.broadcast_to(array, shape).ravel(), unit) for name, (array, unit) in cells.items()}
    size = int(np.prod(shape))
    results: Array = np.full(size, np.nan)
    errors: dict[int, str] = {}
    for rows, values, edition in _alike(function, given, flat, size, errors):
        calc = Calc(edition)
        try:
            with np.errstate(all="ignore"):
                result = function.body(calc, **_resolved(function, values))
        except InputError as error:
            errors.update(dict.fromkeys(rows.tolist(), str(error)))
            continue
        if isinstance(result, list):
            if size == 1:
                return evaluate(function, singles(function, given))
            raise InputError(f"{function.name} gives a table for single values only. Give no ranges.")
        if np.asarray(result).dtype.kind in "UOb":
            results = results.astype(object)
        else:
            result = result if function.returns is None else edition.show(result, function.returns)
            broken = np.broadcast_to(~np.isfinite(result), rows.shape)
            errors.update(dict.fromkeys(rows[broken].tolist(), _NO_ANSWER))
        results[rows] = result
        for finding in reversed(calc.findings):
            if finding.severity == "error":
                errors.update({int(rows[i]): finding.text(edition, i) for i in np.flatnonzero(finding.when).tolist()})
    results[list(errors)] = None if results.dtype == object else np.nan
    return Outcome(results.reshape(shape), errors)


def _alike(
    function: Definition, given: dict[str, Any], flat: dict[str, tuple[Array, Any]], size: int, errors: dict[int, str]
) -> Iterator[tuple[Array, dict[str, Any], Edition]]:
    """Blocks of good rows that share their edition, their choices and which arguments are absent."""
    codes, index = distinct(flat["code"][0]) if "code" in flat else ([given.get("code")], None)
    for place, code in enumerate(codes):
        rows = np.arange(size) if index is None else np.flatnonzero(index == place)
        try:
            edition = edition_of(function, {"code": code})
            fixed = {p.name: _read(p, given.get(p.name), edition) for p in function.arguments if p.name not in flat}
        except InputError as error:
            if index is None:
                raise
            errors.update(dict.fromkeys(rows.tolist(), str(error)))
            continue
        reads, key, good = {}, np.zeros(len(rows), np.int64), np.ones(len(rows), bool)
        for param in reversed([p for p in function.arguments if p.name in flat]):
            cells, unit = flat[param.name]
            read = reads[param] = read_column(param, cells if index is None else cells[rows], edition, unit)
            errors.update({int(rows[row]): message for row, message in read.errors.items()})
            good[list(read.errors)] = False
            if param.discrete or read.missing.any():
                variant = distinct(read.values.astype(object))[1] if param.discrete else read.missing
                key = np.unique(key * (len(rows) + 1) + variant, return_inverse=True)[1]
        for group in range(key.max(initial=0) + 1):
            alike = np.flatnonzero(good & (key == group))
            for start in range(0, len(alike), _BLOCK):
                block = alike[start : start + _BLOCK]
                yield (rows[block], fixed | {p.name: _block(p, read, block) for p, read in reads.items()}, edition)


def _block(param: Param, read: Read, rows: Array) -> Any:
    if read.missing[rows[0]]:
        return None
    return item(read.values, rows[0]) if param.discrete else take(read.values, rows)
