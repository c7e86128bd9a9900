"""Writes an expression as text."""

import math
from collections.abc import Callable
from operator import attrgetter
from typing import Any, NamedTuple

from rcxl.core.expr import Expr, Step, build
from rcxl.formulas.numerals import Numeral, fraction
from rcxl.formulas.operations import ATOM, OPERATIONS, Call, Infix, Pattern, Prefix

_POWERS = {2: "²", 3: "³", 4: "⁴", 1 / 3: "^(1/3)"}
_WITH_PI = {round(value, 12): text for value, text in ((math.pi, "π"), (math.pi**2, "π²"), (2 * math.pi, "2π"))}


class Notation(NamedTuple):
    name: Callable[[Step], str] = attrgetter("symbol")
    between: str = ", "
    """What parts a function's arguments."""
    polished: bool = False
    """For a printed page: (2/3)·x, a − b for a + −b, and a space after "not"."""


class _Written(NamedTuple):
    text: str
    level: int = ATOM

    def at(self, level: int) -> str:
        return self.text if self.level >= level else f"({self.text})"


def as_taken(x: Any) -> Any:
    """The expression with each branch reduced to the one that the present values take."""
    if not isinstance(x, Expr) or isinstance(x, Step):
        return x
    if x.op == "if":
        return as_taken(x.args[1] if x.args[0].value else x.args[2])
    return build(x.op, *map(as_taken, x.args))


def readable(x: Any, notation: Notation = Notation()) -> str:  # noqa: B008
    """The expression as an engineer writes it, such as `As·fy/(0.85·fc·b)`."""
    return _write(x, notation).text


def _write(x: Any, notation: Notation) -> _Written:
    if isinstance(x, Step):
        return _Written(notation.name(x))
    if not isinstance(x, Expr):
        return _constant(x, notation)
    spelling, parts = OPERATIONS[x.op].text, [_write(arg, notation) for arg in x.args]
    if isinstance(spelling, Call):
        name = "not " if notation.polished and x.op == "not" else spelling.name
        return _Written(f"{name}({notation.between.join(part.text for part in parts)})")
    if isinstance(spelling, Pattern):
        return _Written(spelling.text.format(*(part.text for part in parts)))
    if isinstance(spelling, Prefix):
        return _Written(spelling.sign + parts[0].at(spelling.operand_level), spelling.level)
    return _infix(x, spelling, parts[0], parts[1], notation)


def _infix(x: Expr, spelling: Infix, left: _Written, right: _Written, notation: Notation) -> _Written:
    (sign, level), (first, second) = spelling, x.args
    if x.op == "^" and not isinstance(second, Expr) and second in _POWERS:
        return _Written(left.at(ATOM) + _POWERS[second], level)
    if x.op == "*" and not isinstance(first, Expr):  # a negative factor needs no brackets of its own
        return _Written(left.text + sign + right.at(level), min(level, left.level))
    if x.op == "+" and notation.polished and right.at(level).startswith("−"):
        return _Written(f"{left.at(level)} − {right.text[1:]}", level)
    before = left.at(level + 1 if x.op == "^" else level)
    return _Written(before + sign + right.at(level + 1 if x.op in ("-", "/", "^") else level), level)


def _constant(value: Any, notation: Notation) -> _Written:
    if isinstance(value, bool):
        return _Written("yes" if value else "no")
    if isinstance(value, str):
        return _Written(f'"{value}"')
    text = (
        value.text if isinstance(value, Numeral) else f"{abs(value):.0f}" if abs(value) >= 1e4 else f"{abs(value):.5g}"
    )
    if notation.polished and not isinstance(value, Numeral):
        pair = fraction(value if value > 0 else -value)
        text = "({:g}/{:g})".format(*pair) if pair else _WITH_PI.get(round(abs(value), 12), text)
    minus = OPERATIONS["neg"].text
    assert isinstance(minus, Prefix)
    return _Written(minus.sign + text, minus.level) if value < 0 else _Written(text)
