"""Expressions: what a provision yields when it is called with symbols."""

from __future__ import annotations

import math
import operator
from collections.abc import Callable
from enum import Enum
from typing import Any

from rcxl.core.kinds import RATIO, Kind


def is_given(value: Any) -> bool:
    """Whether one value is present; None and NaN stand for a blank."""
    return value is not None and value == value


EVALUATE: dict[str, Callable[..., Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": math.pow,
    "neg": operator.neg,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "=": operator.eq,
    "and": lambda a, b: bool(a and b),
    "or": lambda a, b: bool(a or b),
    "not": operator.not_,
    "if": lambda condition, yes, no: yes if condition else no,
    "given": is_given,
    "abs": abs,
    "sqrt": math.sqrt,
    "sin": math.sin,
    "cos": math.cos,
    "tan": math.tan,
    "acos": math.acos,
    "exp": math.exp,
    "log": math.log,
    "min": min,
    "max": max,
    "floor": lambda x: float(math.floor(x)),
}


def _binary(op: str, *, swapped: bool = False) -> Callable[[Expr, Any], Any]:
    return (lambda a, b: build(op, b, a)) if swapped else (lambda a, b: build(op, a, b))


class Expr:
    """An operation on expressions and constants, with its present value."""

    __slots__ = ("args", "op", "value")
    __array_ufunc__ = None  # numpy scalars defer to the operators below

    def __init__(self, op: str, args: tuple[Any, ...], value: Any) -> None:
        self.op, self.args, self.value = op, args, value

    __add__, __radd__ = _binary("+"), _binary("+", swapped=True)
    __sub__, __rsub__ = _binary("-"), _binary("-", swapped=True)
    __mul__, __rmul__ = _binary("*"), _binary("*", swapped=True)
    __truediv__, __rtruediv__ = _binary("/"), _binary("/", swapped=True)
    __pow__, __rpow__ = _binary("^"), _binary("^", swapped=True)
    __and__, __rand__ = _binary("and"), _binary("and", swapped=True)
    __or__, __ror__ = _binary("or"), _binary("or", swapped=True)
    __lt__, __le__, __gt__, __ge__ = _binary("<"), _binary("<="), _binary(">"), _binary(">=")

    def __neg__(self) -> Any:
        return build("neg", self)

    def __abs__(self) -> Any:
        return build("abs", self)

    def __bool__(self) -> bool:
        raise TypeError("a provision may not branch on a value; use where()")


class Quotient(float):
    """A constant that the standard prints as a fraction, such as 3/40. In arithmetic it is a plain float."""

    top: float
    bottom: float

    def __new__(cls, top: float, bottom: float) -> Quotient:
        made = super().__new__(cls, top / bottom)
        made.top, made.bottom = top, bottom
        return made

    def __getnewargs__(self) -> tuple[float, float]:  # type: ignore[override]
        return self.top, self.bottom


class Role(Enum):
    """What a step is to a reader."""

    LINE = "a line of the calculation"
    SOLVING = "a solver's bookkeeping, which is not printed"
    BALANCE = "nothing rests on it, but it shows that a solved value is right"
    WORST = "the greatest under any combination, of which print has only the one that governs"


class Step(Expr):
    """A named value: an input, or one line of a calculation."""

    __slots__ = ("clause", "description", "formula", "kind", "part", "plain", "reads", "role", "stem", "symbol", "when")

    def __init__(self, symbol: str, value: Any, description: str, kind: Kind = RATIO) -> None:
        super().__init__("step", (), value_of(value))
        self.symbol, self.description, self.kind = symbol, description, kind
        self.stem = symbol
        """The symbol without what tells it from its like in other parts."""
        self.role = Role.LINE
        self.formula: Any = None
        """An expression or a constant; None for an input or a value found by iteration."""
        self.reads = ""
        """Words to show in place of the formula."""
        self.plain: Any = None
        """An equal expression to print, where the formula is arranged for the machine's sake."""
        self.clause = ""
        self.part = ""
        self.when: Any = True
        """The condition under which the line applies; otherwise its value means nothing."""


def value_of(x: Any) -> Any:
    """The present value of an expression; anything else as it is."""
    return x.value if isinstance(x, Expr) else x


def _plain(x: Any) -> Any:
    """The present value as Python's own type: numpy's scalars warn where a float raises."""
    value = x.value if isinstance(x, Expr) else x
    return value.item() if type(value) is not float and getattr(value, "shape", None) == () else value


def build(op: str, *args: Any) -> Any:
    """The expression `op(*args)`, without the terms that a constant 0, 1, True or False makes idle."""
    symbolic = isinstance(args[0], Expr), isinstance(args[-1], Expr)
    if len(args) == 2 and symbolic != (True, True):
        for constant, other, second in ((args[1], args[0], True), (args[0], args[1], False)):
            if isinstance(constant, Expr):
                continue
            if op in ("and", "or"):
                return other if bool(constant) == (op == "and") else bool(constant)
            if constant == 0 and (op == "*" or (op == "/" and not second)):
                return 0.0
            if constant == 0 and op in ("+", "-"):
                return other if second or op == "+" else build("neg", other)
            if constant == 1 and (op == "*" or (op in ("/", "^") and second)):
                return other
            if constant == -1 and op == "*":
                return build("neg", other)
    try:
        value = EVALUATE[op](*map(_plain, args))
    except (ArithmeticError, ValueError):
        value = math.nan  # the branch that is not taken may divide by zero
    return Expr(op, args, value) if True in symbolic or any(isinstance(arg, Expr) for arg in args) else value


class Keys:
    """Numbers expressions, with one number for all that are written alike."""

    def __init__(self) -> None:
        self._numbers: dict[Any, int] = {}
        # Each expression is held, so that no other can take its id.
        self._seen: dict[int, tuple[Expr, int]] = {}

    def of(self, x: Any) -> int:
        if known := self._seen.get(id(x)):
            return known[1]
        if not isinstance(x, Expr):
            return self._numbers.setdefault((isinstance(x, bool), x), len(self._numbers))
        shape = id(x) if isinstance(x, Step) else (x.op, None, *map(self.of, x.args))
        number = self._numbers.setdefault(shape, len(self._numbers))
        self._seen[id(x)] = x, number
        return number
