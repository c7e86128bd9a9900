"""Expressions that a report needs, and a provision does not: live text, and values with no line of their own."""

from typing import Any

from rcxl.core.expr import Expr, Step, value_of
from rcxl.core.kinds import RATIO, Kind
from rcxl.core.ops import Num


def join(*parts: Num) -> Num:
    """Text and numbers run together."""
    text = "".join(v if isinstance(v, str) else f"{v + 0.0:.15g}" for v in map(value_of, parts))
    if not any(isinstance(part, Expr) for part in parts):
        return text
    kept = [p if isinstance(p, Expr) else join(p) for p in parts if isinstance(p, Expr) or p != ""]
    return Expr("join", tuple(kept) if len(kept) > 1 else (*kept, ""), text)


def without_first(text: Num, letters: int) -> Num:
    rest = value_of(text)[letters:]
    return Expr("after", (text, letters + 1), rest) if isinstance(text, Expr) else rest


def looked_up(key: Step, table: Step, column: int, value: Any) -> Expr:
    """What the key's row of a table holds in a column, counted from 1; at present, `value`."""
    return Expr("lookup", (key, table, column), value)


def differs(a: Num, b: Num) -> Expr:
    """Whether two values that are now the same have come to differ. A blank differs from 0."""
    return Expr("differs", (a, b), False)


def rounded(x: Num, places: int) -> Num:
    """Rounded as spreadsheets do it, with halves away from zero."""
    value = value_of(x)
    value = round(value * (1 + 1e-14), places)
    return Expr("round", (x, places), value) if isinstance(x, Expr) else value


def working(label: str, value: Num, kind: Kind = RATIO, when: Num = True) -> Step:
    """A named value that is no line of the calculation. It is printed only if a table holds it."""
    step = Step(label, value, label, kind)
    step.formula, step.when = value, when
    return step
