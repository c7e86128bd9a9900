"""Puts numbers into a formula, so that a calculator gives the printed result from the printed numbers.

Each symbol's number is in the unit of its own line. Where units differ, the factor between them is written in.
"""

import math
from itertools import product
from typing import Any, NamedTuple

from rcxl.core.editions import Edition
from rcxl.core.expr import EVALUATE, Expr, Step, value_of
from rcxl.core.kinds import Kind
from rcxl.core.ops import Num
from rcxl.formulas.numerals import Numeral, exact, numeral
from rcxl.formulas.operations import COMPARISONS

_ALIKE = ("+", "-", "min", "max", *COMPARISONS)
"""Operations whose arguments must be in one unit."""
_MOST_ADDED, _ADDED_FOR_THE_LAST_DIGIT = 9, 2
_TYPED_FIGURES = 7
_OTHER_UNITS: dict[str, dict[float, str]] = {  # how many of each make one of the first
    "in": {1 / 12: "ft"},
    "ft": {12: "in"},
    "in²": {1 / 144: "ft²"},
    "ft²": {144: "in²"},
    "in²/ft": {1 / 12: "in²/in"},
    "psi": {1e-3: "ksi", 144: "psf"},
    "psf": {1 / 144: "psi", 1e-3: "ksf"},
    "kip": {1e3: "lb"},
    "kip/ft": {1e3: "lb/ft"},
    "kip-ft": {12: "kip-in", 1e3: "lb-ft", 12e3: "lb-in"},
    "kip-ft/ft": {12: "kip-in/ft", 1e3: "lb-ft/ft", 12e3: "lb-in/ft"},
    "kip-in²": {1e3: "lb-in²"},
    "mm": {1e-3: "m"},
    "m": {1e3: "mm"},
    "mm²": {1e-6: "m²"},
    "m²": {1e6: "mm²"},
    "mm²/m": {1e-3: "mm²/mm"},
    "MPa": {1e3: "kPa", 1e-3: "kN/mm²"},
    "kPa": {1e-3: "MPa"},
    "kN": {1e3: "N"},
    "kN/m": {1e3: "N/m"},
    "kN·m": {1e3: "kN·mm", 1e6: "N·mm"},
    "kN·m/m": {1e3: "kN·mm/m", 1e6: "N·mm/m"},
    "kN·m²": {1e9: "N·mm²"},
}
_FEET = {1: "in/ft", 2: "in²/ft²", 3: "in³/ft³", 4: "in⁴/ft⁴"}


class Conversion(float):
    """A factor that only changes a unit."""

    unit: str

    def __new__(cls, value: float, unit: str = "") -> "Conversion":
        made = super().__new__(cls, value)
        made.unit = unit
        return made


class Result(NamedTuple):
    number: Numeral
    unit: str


class Substituted(NamedTuple):
    numbers: Num
    results: tuple[Result, ...]
    """What the numbers give; and then the same in its usual unit, if that is another."""


class _Scaled(NamedTuple):
    x: Num
    scale: float
    """What its value, with each symbol in its shown unit, must be multiplied by to be in core units."""


def result(edition: Edition, kind: Kind, value: float) -> Result:
    return Result(numeral(edition, kind, edition.show(value, kind)), edition.unit(kind))


def as_given(edition: Edition, step: Step) -> Result:
    """An input, with all the figures that it was typed with."""
    found = exact(edition.show(step.value, step.kind), _TYPED_FIGURES)
    return result(edition, step.kind, step.value) if found is None else Result(found, edition.unit(step.kind))


def substitute(edition: Edition, formula: Num, kind: Kind) -> Substituted:
    """The symbols get as many more figures as it takes to give the result to its last digit."""
    final, wanted = result(edition, kind, value_of(formula)), edition.scale(kind)
    x, scale = _scaled(edition, formula, wanted)
    results: tuple[Result, ...] = (final,)
    per = next((per for per in _OTHER_UNITS.get(final.unit, ()) if math.isclose(per, wanted / scale)), None)
    if per is None:
        x = _converted(edition, x, scale / wanted)
    elif final.number:
        results = (Result(_before(final.number, value_of(formula) / scale, per), _OTHER_UNITS[final.unit][per]), final)
    aim = results[0].number
    for more in range(_MOST_ADDED + 1):
        numbers = _filled(edition, x, more)
        allowed = 0.5 if more < _ADDED_FOR_THE_LAST_DIGIT else 1.0
        if abs(_evaluated(numbers) - aim) <= allowed * aim.last_place * (1 + 1e-9):
            break
    return Substituted(numbers, results)


def compared(edition: Edition, comparison: Expr) -> Expr:
    """A comparison with each side as a number, and with enough figures to show that it holds."""
    first, second = comparison.args
    kind = next((side.kind for side in (first, second) if isinstance(side, Step)), None)
    scale = _scaled(edition, first if isinstance(first, Expr) else second, 1.0).scale
    values = [value_of(side) / (edition.scale(kind) if kind else scale) for side in (first, second)]
    for more in range(_MOST_ADDED + 1):
        sides = tuple(numeral(edition, kind or Kind("", "", ""), value, more) for value in values)
        if EVALUATE[comparison.op](*sides):
            break
    return Expr(comparison.op, sides, True)


def _before(final: Numeral, value: float, per: float) -> Numeral:
    """The result before its change of unit, with the figures that it takes to give the final one."""
    found = exact(value)
    if found is not None:
        return found
    for figures in range(4, 4 + _MOST_ADDED):
        found = Numeral(value, figures - 1 - math.floor(math.log10(abs(value))))
        if Numeral(found / per, final.places) == final:
            break
    return found  # type: ignore[return-value]


def _node(op: str, *args: Num) -> Expr:
    return Expr(op, args, None)


def _scaled(edition: Edition, x: Num, wanted: float) -> _Scaled:
    """`wanted` is the scale that a sum takes, if one of its terms has it."""
    if isinstance(x, Step):
        return _Scaled(x, edition.scale(x.kind))
    if not isinstance(x, Expr):
        return _Scaled(x, 1.0)
    parts = [_scaled(edition, arg, wanted) for arg in x.args]
    scales = [part.scale for part in parts]
    if x.op in _ALIKE:
        scales = [scale for (term, scale) in parts if isinstance(term, Expr) or term != 0] or [1.0]
        constant = any(not isinstance(arg, Expr) and arg != 0 for arg in x.args)
        common = 1.0 if constant else next((scale for scale in scales if math.isclose(scale, wanted)), scales[0])
        return _Scaled(_node(x.op, *(_converted(edition, term, scale / common) for term, scale in parts)), common)
    same = _node(x.op, *(part.x for part in parts))
    if x.op in ("neg", "abs", "*", "/"):
        return _Scaled(same, scales[0] / scales[1] if x.op == "/" else math.prod(scales))
    power = 0.5 if x.op == "sqrt" else x.args[1] if x.op == "^" else None
    if isinstance(power, float | int) and _powers(scales[0] ** power):
        return _Scaled(same, scales[0] ** power)
    return _Scaled(_node(x.op, *(_converted(edition, *part) for part in parts)), 1.0)


def _powers(factor: float) -> tuple[int, int] | None:
    """The factor as powers of 12 and of 1000."""
    if factor == 1:
        return 0, 0
    pairs = product(sorted(range(-4, 5), key=abs), range(-6, 7))
    return next(((a, b) for a, b in pairs if math.isclose(12.0**a * 1000.0**b, factor)), None)


def _converted(edition: Edition, x: Num, factor: float) -> Num:
    if math.isclose(factor, 1) or (not isinstance(x, Expr) and x == 0):
        return x
    powers = _powers(factor)
    if powers is None:
        return _node("*", x, Conversion(factor))
    feet, thousands = powers
    force = "lb/kip" if abs(thousands) == 1 and not edition.si else ""
    for base, power, unit in ((12, feet, _FEET.get(abs(feet), "")), (1000, thousands, force)):
        if power:
            x = _node("*" if power > 0 else "/", x, Conversion(base ** abs(power), unit))
    return x


def _filled(edition: Edition, x: Num, more: int) -> Num:
    if isinstance(x, Step):
        return numeral(edition, x.kind, edition.show(x.value, x.kind), more)
    return _node(x.op, *(_filled(edition, arg, more) for arg in x.args)) if isinstance(x, Expr) else x


def _evaluated(x: Num) -> Any:
    if not isinstance(x, Expr):
        return x
    try:
        return EVALUATE[x.op](*map(_evaluated, x.args))
    except (ArithmeticError, ValueError):
        return math.nan
