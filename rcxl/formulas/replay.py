"""Evaluates traced expressions again for other inputs, so that calculations of one shape are traced once."""

import dataclasses
import math
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from itertools import repeat
from typing import Any, NamedTuple

from rcxl.core.expr import Expr, Step
from rcxl.core.ops import Num
from rcxl.formulas.building import EVALUATE_ANY, Copy


class Shape(NamedTuple):
    key: Hashable
    """Equal for things that differ only in the values of their leaves."""
    leaves: list[Step]
    """The steps that have no formula, in an order that goes with the key."""

    @property
    def values(self) -> list[Any]:
        return [leaf.value for leaf in self.leaves]


def shape_of(*things: Any) -> Shape:
    """Of expressions and constants, and of the sequences, mappings and dataclasses that hold them."""
    numbers: dict[int, tuple[int]] = {}
    nodes: list[Hashable] = []
    leaves: list[Step] = []

    def key(x: Any) -> Hashable:
        if isinstance(x, Expr):
            if id(x) not in numbers:
                nodes.append(step_key(x) if isinstance(x, Step) else (x.op, *map(key, x.args)))
                numbers[id(x)] = (len(nodes),)
            return numbers[id(x)]
        if isinstance(x, float | int | str):
            return x if x == x else None
        if isinstance(x, tuple | list):
            return ("items", *map(key, x))
        if isinstance(x, Mapping):
            return key(list(x.items()))
        return key(vars(x)) if dataclasses.is_dataclass(x) else x

    def step_key(step: Step) -> Hashable:
        if step.formula is None:
            leaves.append(step)
        return step.symbol, step.description, step.kind, step.part, key(step.formula), key(step.when)

    top = key(things)
    return Shape((top, *nodes), leaves)


class Replay:
    """The values of some expressions, for any values of `leaves`. Each operation is done for all the sets at once."""

    def __init__(self, wanted: Iterable[Num], leaves: Sequence[Step]) -> None:
        self._places: dict[Any, int] = {id(leaf): place for place, leaf in enumerate(leaves)}
        self._count = len(leaves)
        self._program: list[tuple[Callable[..., Any] | None, Any]] = []
        self._held: list[Num] = []  # so that no other object takes the id of one
        self._wanted = [self._place(x) for x in wanted]

    def _place(self, x: Num) -> int:
        if id(x) not in self._places:
            self._held.append(x)
            self._places[id(x)] = self._entered(x)
        return self._places[id(x)]

    def _entered(self, x: Num) -> int:
        if isinstance(x, Copy):
            return self._place(x.source)
        if isinstance(x, Step):
            return self._place(x.value if x.formula is None else x.formula)
        if not isinstance(x, Expr):
            return self._added(id(x), None, x.item() if hasattr(x, "item") else x)
        if x.op == "native":
            return self._place(x.args[0].equal)
        op, args = ("if", (x.args[0].when, x.args[0], 0.0)) if x.op == "or_zero" else (x.op, x.args)
        places = tuple(map(self._place, args))
        return self._added((op, places), EVALUATE_ANY[op], places)

    def _added(self, key: Hashable, function: Callable[..., Any] | None, args: Any) -> int:
        if key not in self._places:
            self._places[key] = self._count + len(self._program)
            self._program.append((function, args))
        return self._places[key]

    def values(self, sets: Sequence[Sequence[Any]]) -> list[tuple[Any, ...]]:
        """For each set of the leaves' values, those of the expressions."""
        columns: list[Sequence[Any]] = list(zip(*sets, strict=True))
        for function, args in self._program:
            if function is None:
                columns.append(tuple(repeat(args, len(sets))))
                continue
            operands = [columns[place] for place in args]
            try:
                columns.append(list(map(function, *operands)))
            except (ArithmeticError, ValueError):
                columns.append([_or_nan(function, row) for row in zip(*operands, strict=True)])
        return list(zip(*(columns[place] for place in self._wanted), strict=True))


def _or_nan(function: Callable[..., Any], args: Sequence[Any]) -> Any:
    """The branch that is not taken may divide by zero."""
    try:
        return function(*args)
    except (ArithmeticError, ValueError):
        return math.nan
