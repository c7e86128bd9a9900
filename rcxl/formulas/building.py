"""Expressions that a report needs, and a provision does not: live text, and values with no line of their own."""

from collections.abc import Callable
from typing import Any

from rcxl.core.expr import EVALUATE, Expr, Role, Step, value_of
from rcxl.core.kinds import RATIO, Kind
from rcxl.core.ops import Num

EVALUATE_ANY: dict[str, Callable[..., Any]] = EVALUATE | {
    "join": lambda *parts: "".join(part if isinstance(part, str) else f"{part + 0.0:.15g}" for part in parts),
    "after": lambda text, start: text[start - 1 :],
    "repeat": lambda text, times: text * int(times if times > 0 else 0),
    "lookup": lambda key, table, column: table[key][column - 2],
    "round": lambda x, places: round(x * (1 + 1e-14), places),
    "tidy": lambda x: float(f"{x:.13g}"),
    "differs": lambda now, before: False,
}
"""The value of each operation of a provision or of a report."""


class Copy(Step):
    """A value as it was when the sheet was made."""

    __slots__ = ("source",)

    def __init__(self, label: str, source: Step) -> None:
        super().__init__(label, source.value, "", source.kind)
        self.source = source


def _made(op: str, *args: Num) -> Num:
    value = EVALUATE_ANY[op](*map(value_of, args))
    return Expr(op, args, value) if any(isinstance(arg, Expr) for arg in args) else value


def join(*parts: Num) -> Num:
    """Text and numbers run together."""
    text = EVALUATE_ANY["join"](*map(value_of, parts))
    if not any(isinstance(part, Expr) for part in parts):
        return text
    kept = [p if isinstance(p, Expr) else join(p) for p in parts if isinstance(p, Expr) or p != ""]
    return Expr("join", tuple(kept) if len(kept) > 1 else (*kept, ""), text)


def without_first(text: Num, letters: int) -> Num:
    return _made("after", text, letters + 1)


def repeated(text: str, times: Num) -> Num:
    return _made("repeat", text, times)


def looked_up(key: Step, table: Step, column: int) -> Expr:
    """What the key's row of a table holds in a column, counted from 1. The table's value has its rows by key."""
    return _made("lookup", key, table, column)


def differs(a: Num, b: Num) -> Expr:
    """Whether two values that are now the same have come to differ. A blank differs from 0."""
    return _made("differs", a, b)


def rounded(x: Num, places: int) -> Num:
    """Rounded as spreadsheets do it, with halves away from zero."""
    return _made("round", x, places)


def tidied(x: Num) -> Num:
    """For a cell that holds a number: without the last bits that a change of unit leaves."""
    return _made("tidy", x)


def working(label: str, value: Num, kind: Kind = RATIO, when: Num = True, role: Role = Role.SOLVING) -> Step:
    """A named value that is no line of the calculation. It is printed only if a table holds it."""
    step = Step(label, value, label, kind)
    step.formula, step.when, step.role = value, when, role
    return step
