"""An expression as the present values take it, without what a reader of one calculation does not need."""

import math
from collections.abc import Callable, Iterator
from typing import Any

from rcxl.core.expr import Expr, Step, build, value_of
from rcxl.core.ops import Num
from rcxl.formulas.operations import COMPARISONS
from rcxl.formulas.simplify import is_operation

_SLACK = 1e-6
"""A constant this near to idle only forgives rounding."""
_OPPOSITES = {"<": ">=", "<=": ">", ">": "<=", ">=": "<"}


def leaves(x: Num) -> Iterator[Step]:
    if isinstance(x, Step):
        yield x
    elif isinstance(x, Expr):
        for arg in x.args:
            yield from leaves(arg)


def size(x: Num) -> int:
    """How many symbols and numbers it has."""
    return sum(map(size, x.args)) if is_operation(x) else 1


def _is(x: Num, op: str) -> bool:
    return isinstance(x, Expr) and x.op == op


def _near(x: Num, constant: float) -> bool:
    return not isinstance(x, Expr) and abs(x - constant) < _SLACK


class Taken:
    """Reads one formula. `stand_in` gives what is printed for a step: itself, another, or an expression.
    With `brief`, a bound that does not govern is left out."""

    def __init__(self, stand_in: Callable[[Step], Num], *, brief: bool) -> None:
        self.stand_in, self.brief = stand_in, brief
        self.reasons: list[Expr] = []
        """The comparisons that chose its cases, each as it holds; and the steps that did, being flags or choices."""
        self.met: list[Step] = []
        """The steps of the cases that are taken."""
        self.consulted: list[Step] = []
        """Every step that a case depends on."""

    def of(self, x: Num) -> Num:
        if isinstance(x, Step):
            self.met.append(x)
            return self.stand_in(x)
        if not isinstance(x, Expr):
            return x.item() if hasattr(x, "item") else x
        if x.op == "if":
            self.reasons += self.deciding(x.args[0])
            self.consulted += leaves(x.args[0])
            return self.of(x.args[1] if value_of(x.args[0]) else x.args[2])
        if x.op in ("min", "max"):
            return self._extreme(x)
        if x.op == "*" and any(isinstance(value_of(arg), bool | str) for arg in x.args):
            return x.value
        return _tidy(x.op, [self.of(arg) for arg in x.args])

    def deciding(self, condition: Num) -> list[Expr]:
        """The parts of a condition that settle it. A test for a blank or for zero tells a reader nothing."""
        if isinstance(condition, Step):
            return [condition]
        if not isinstance(condition, Expr) or condition.op == "given":
            return []
        holds, args = bool(condition.value), condition.args
        if condition.op == "not":
            return self.deciding(args[0])
        if condition.op in ("and", "or"):
            if holds != (condition.op == "and"):
                args = [arg for arg in args if bool(value_of(arg)) == holds][:1]  # type: ignore[assignment]
            return [part for arg in args for part in self.deciding(arg)]
        if condition.op == "=":
            return [args[0]] if holds and isinstance(args[0], Step) and isinstance(args[1], str) else []
        sides = [Taken(self.stand_in, brief=self.brief).of(arg) for arg in args]
        if any(_near(side, 0) or not math.isfinite(value_of(side)) for side in sides):
            return []
        return [Expr(condition.op if holds else _OPPOSITES[condition.op], tuple(sides), True)]

    def _extreme(self, x: Expr) -> Num:
        """Terms that are nil or repeated are left out. So are the idle bounds of a value that is kept between two."""
        inner = x.args[0]
        between = x.op == "min" and len(x.args) == 2 and _is(inner, "max") and len(inner.args) == 2
        if between and (self.brief or _near(inner.args[1], 0)):
            value, low, high = inner.args[0], inner.args[1], x.args[1]
            if value_of(value) < value_of(low) <= value_of(high):
                return self._extreme(inner)
            if self.brief and value_of(value) <= value_of(high):
                return self.of(value)
            x = Expr("min", (value, high), x.value)
        terms: dict[Any, Num] = {}
        for arg in map(self.of, x.args):
            for term in arg.args if _is(arg, x.op) else (arg,):
                terms.setdefault(shape(term), term)
        found = list(terms.values())
        governing = (max if x.op == "max" else min)(found, key=lambda term: (value_of(term), isinstance(term, Expr)))
        found = [term for term in found if term is governing or not _near(term, 0)]
        if self.brief and x.op == "min" and isinstance(governing, Step) and governing.formula is None:
            found = [term for term in found if isinstance(term, Expr)]  # the caps on an input
        one_quantity = all(isinstance(term, Step) and term.stem == found[0].stem for term in found)
        return governing if len(found) == 1 or (self.brief and one_quantity) else build(x.op, *found)


def shape(x: Num, *, by_value: bool = False) -> Any:
    """A key that is equal for expressions that are printed alike; with `by_value`, once their numbers are put in."""
    if isinstance(x, Step):
        return (x.value, x.kind) if by_value else id(x)
    return (x.op, *(shape(arg, by_value=by_value) for arg in x.args)) if isinstance(x, Expr) else (x,)


def _unsigned(x: Num) -> Num | None:
    """Without the minus that it begins with; None if it has none."""
    if _is(x, "neg"):
        return x.args[0]
    if not isinstance(x, Expr):
        return -x if x < 0 else None
    return None


def _tidy(op: str, args: list[Num]) -> Num:
    """The operation without idle terms, and with its minus signs gathered."""
    first, second = args[0], args[-1]
    if op == "abs" and value_of(first) >= 0:
        return first
    if op == "sqrt" and _is(first, "^") and _near(first.args[1], 2):
        return _tidy("abs", [first.args[0]])
    if op == "neg" and _is(first, "neg"):
        return first.args[0]
    if op in ("+", "-"):
        if _near(second, 0):
            return first
        if op == "-" and shape(first) == shape(second):
            return 0.0
        if op == "-" and _is(second, "-") and shape(first) == shape(second.args[0]):
            return second.args[1]
        if op == "-" and _is(first, "+") and shape(first.args[0]) == shape(second):
            return first.args[1]
        if isinstance(first, Expr) and (bare := _unsigned(second)) is not None:
            return build("-" if op == "+" else "+", first, bare)
    if op in ("*", "/"):
        if _near(second, 1):
            return first
        if op == "/" and shape(first) == shape(second):
            return 1.0
        for place, arg in enumerate(args):
            if any(isinstance(one, Expr) for one in args) and (bare := _unsigned(arg)) is not None:
                return _tidy("neg", [_tidy(op, [bare if n == place else one for n, one in enumerate(args)])])
    if op in ("*", "/", *COMPARISONS) and not any(isinstance(arg, Expr) for arg in args) and op != "=":
        # Two of a standard's constants stay two, so that each can be found in it.
        product = build(op, *args)
        return product if 0 in args or first == 1 else Expr(op, tuple(args), product)
    return build(op, *args)
