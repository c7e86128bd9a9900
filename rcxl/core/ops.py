"""The operations that provisions share. Each takes floats, numpy arrays or expressions.

Arithmetic, comparisons, `abs`, `&` and `|` work as they are. Write `negate(x)` for `not x` and
`equals(a, b)` for `a == b`. `where` evaluates both branches, so neither may divide by zero.
"""

import math
import operator
from collections.abc import Iterable, Mapping
from functools import reduce
from typing import Any, TypeAlias

import numpy as np

from rcxl.core.expr import Expr, build, is_given

Num: TypeAlias = Any
"""A float, a numpy array or an expression."""

_PLAIN = (float, int)
_TRUTH = (bool, np.bool_)


def _symbolic(*values: Num) -> bool:
    return any(isinstance(value, Expr) for value in values)


def sqrt(x: Num) -> Num:
    if isinstance(x, _PLAIN):
        return math.sqrt(x) if x >= 0 else math.nan
    return build("sqrt", x) if isinstance(x, Expr) else np.sqrt(x)


def sin(radians: Num) -> Num:
    return build("sin", radians) if isinstance(radians, Expr) else np.sin(radians)


def cos(radians: Num) -> Num:
    return build("cos", radians) if isinstance(radians, Expr) else np.cos(radians)


def tan(radians: Num) -> Num:
    return build("tan", radians) if isinstance(radians, Expr) else np.tan(radians)


def acos(x: Num) -> Num:
    return build("acos", x) if isinstance(x, Expr) else np.arccos(x)


def exp(x: Num) -> Num:
    return build("exp", x) if isinstance(x, Expr) else np.exp(x)


def log(x: Num) -> Num:
    """The natural logarithm; NaN where x is not positive."""
    return build("log", x) if isinstance(x, Expr) else np.log(where(x > 0, x, math.nan))


def _extreme(op: str, pairwise: np.ufunc, values: tuple[Num, ...]) -> Num:
    return build(op, *values) if len(values) > 1 and _symbolic(*values) else reduce(pairwise, values)


def minimum(*values: Num) -> Num:
    for value in values:
        if not isinstance(value, _PLAIN):
            return _extreme("min", np.minimum, values)
    return min(values)


def maximum(*values: Num) -> Num:
    for value in values:
        if not isinstance(value, _PLAIN):
            return _extreme("max", np.maximum, values)
    return max(values)


def clamp(x: Num, low: Num, high: Num) -> Num:
    if isinstance(x, _PLAIN) and isinstance(low, _PLAIN) and isinstance(high, _PLAIN):
        return high if x > high or low > high else low if x < low else x
    return minimum(maximum(x, low), high)


def where(condition: Num, yes: Num, no: Num) -> Num:
    if condition is True or condition is False or isinstance(condition, np.bool_):
        return yes if condition else no
    if not isinstance(condition, Expr):
        return np.where(condition, yes, no)
    return yes if isinstance(yes, float) and isinstance(no, float) and yes == no else build("if", condition, yes, no)


def negate(condition: Num) -> Num:
    if isinstance(condition, _TRUTH):
        return not condition
    return build("not", condition) if isinstance(condition, Expr) else ~condition


def any_of(conditions: Iterable[Num]) -> Num:
    return reduce(operator.or_, conditions, False)


def equals(a: Num, b: Num) -> Num:
    return build("=", a, b) if _symbolic(a, b) else a == b


def choose(key: Num, options: Mapping[Any, Num]) -> Num:
    """The option that `key` names. A key that names none gets the last."""
    *others, (_, chosen) = options.items()
    for name, value in reversed(others):
        chosen = where(equals(key, name), value, chosen)
    return chosen


def divide(a: Num, b: Num, instead: Num = 0.0) -> Num:
    """a/b where b is positive, else `instead`."""
    if isinstance(b, _PLAIN):
        return a / b if b > 0 else instead
    if isinstance(b, Expr):
        return where(b > 0, a / b, instead)
    return np.where(b > 0, a / np.where(b > 0, b, 1.0), instead)


def floor(x: Num) -> Num:
    """The whole number at or below x, forgiving the last bits of rounding."""
    return build("floor", x + 1e-9) if isinstance(x, Expr) else np.floor(x + 1e-9)


def ceil(x: Num) -> Num:
    return -floor(-x)


def given(x: Num) -> Num:
    """Whether an optional number is present: not None, NaN or a blank cell."""
    if x is None:
        return False
    if isinstance(x, np.ndarray):
        return ~np.isnan(x)
    return build("given", x) if isinstance(x, Expr) else is_given(x)


def otherwise(x: Num, default: Num) -> Num:
    """An optional number, or its default where it is absent."""
    return where(given(x), x, default)


def anywhere(condition: Num) -> bool:
    """Whether the condition can hold at all, so that work that no row needs can be skipped."""
    if isinstance(condition, np.ndarray):
        return bool(condition.any())
    return isinstance(condition, Expr) or bool(condition)
