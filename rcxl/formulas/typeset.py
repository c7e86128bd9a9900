"""Writes an expression as Typst's mathematics, and tells about how much room it takes."""

import math
import re
from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import NamedTuple

from rcxl.core.expr import Expr, Step
from rcxl.core.ops import Num
from rcxl.formulas import symbols
from rcxl.formulas.numerals import Numeral, exact, fraction
from rcxl.formulas.operations import ATOM, OPERATIONS, Call, Infix, Prefix
from rcxl.formulas.substitution import Conversion

_SUM, _PRODUCT, _POWER = 4, 5, 6
_LARGE = 1e8
"""From here a number is written with a power of ten."""
_DIGIT, _SIGN, _BRACKETS = 0.5, 1.25, 0.8  # widths, in ems
_LETTER, _NO_SYMBOLS = re.compile(r"[^\W\dπ]"), re.compile(r"conv\([^)]*\)|[a-z]{2,}")
_UNPRINTABLE = re.compile("[\x00-\x09\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


class Math(NamedTuple):
    text: str
    width: float
    """In ems."""
    level: int = ATOM
    tall: bool = False
    """It holds a stacked fraction."""

    def at(self, level: int) -> "Math":
        return self if self.level >= level else Math(f"({self.text})", self.width + _BRACKETS, ATOM, self.tall)


def string(text: str) -> str:
    """Any text as Typst's string, which prints as it is and is never taken for markup."""
    text = _UNPRINTABLE.sub(" ", text).replace("\\", "\\\\").replace('"', '\\"')
    return '"' + text.replace("\n", "\\n") + '"'


@lru_cache(maxsize=4096)
def symbol(name: str) -> Math:
    glyphs = symbols.glyphs(name)
    texts, width = [], 0.0
    for base, below, above in glyphs:
        text = base if len(base) == 1 else string(base)
        text = {"/": "\\/", "√": "√"}.get(base, text) + ("'" if above == "′" else "")
        text += (f"_{string(below)}" if below else "") + (f"^({above})" if above not in ("", "′") else "")
        texts.append(text)
        width += 0.25 + 0.45 * len(base) + 0.36 * max(len(below), len(above))
    compound = any(base == "/" for base, _, _ in glyphs)
    text = f"sqrt({' '.join(texts[1:])})" if texts[0] == "√" else " ".join(texts)
    return Math(text.replace(" \\/ ", "\\/"), width, _SUM if compound else ATOM)


def number(value: Numeral) -> Math:
    power = math.floor(math.log10(abs(value))) if value else 0
    if abs(value) >= _LARGE:
        digits = Numeral(abs(value) / 10**power, value.places + power).text
        found = Math(f"{digits} × 10^{power}", _DIGIT * len(digits) + 3, _PRODUCT)
    else:
        found = Math(f'"{value.text}"' if "," in value.text else value.text, _DIGIT * len(value.text))
    return Math("-" + found.text, found.width + 0.8, _SUM) if value < 0 else found


def _constant(value: float) -> Math:
    if isinstance(value, Numeral):
        return number(value)
    if isinstance(value, Conversion):
        power = round(math.log10(value))
        digits = f"10^{power}" if power > 3 and value == 10**power else f"{value:.6g}"
        return Math(f"conv({digits}, {string(value.unit)})", _DIGIT * (len(digits) + 0.7 * len(value.unit)))
    whole = exact(value, 9)
    return number(Numeral(value, 5 - math.floor(math.log10(abs(value)))) if whole is None else whole)


def _spelled_out(value: float) -> Expr | None:
    """A constant that holds π or is a fraction, as an expression."""
    if isinstance(value, Numeral | Conversion) or not value:
        return None
    if pair := fraction(value if value > 0 else -value):  # abs would make a Quotient a plain float
        top, bottom = (exact(float(part), 9) for part in pair)
        found = Expr("fraction", (top, bottom), abs(value))
        return Expr("neg", (found,), value) if value < 0 else found
    for power in (1, 2, -1) if exact(value, 9) is None else ():
        rest = value / math.pi**power
        pi = Expr("^", (_PI, 2), None) if power == 2 else _PI
        if (whole := exact(rest, 3)) is not None:
            return pi if float(whole) == 1 and power > 0 else Expr("*" if power > 0 else "/", (whole, pi), value)
        if power > 0 and (whole := exact(1 / rest, 3)) is not None:
            return Expr("/", (pi, whole), value)
    return None


_PI = Step("pi", math.pi, "")


class Typesetter:
    """`name` gives the name that a step is printed under."""

    def __init__(self, name: Callable[[Step], str]) -> None:
        self.name = name

    def math(self, x: Num, *, flat: bool = False) -> Math:
        """With `flat`, a quotient is written with a slash."""
        if isinstance(x, Step):
            return symbol("pi" if x is _PI else self.name(x))
        if not isinstance(x, Expr):
            spelled = _spelled_out(x)
            return _constant(x) if spelled is None else self.math(spelled, flat=flat)
        if x.op == "fraction":
            return _quotient(*map(number, x.args), flat=flat)
        if x.op in ("*", "/"):
            return self._product(x, flat)
        if x.op == "^":
            base, power = self.math(x.args[0], flat=flat).at(ATOM), self.math(x.args[1], flat=True)
            text = f"({base.text})" if "^" in base.text and base.text[-1] != ")" else base.text
            text = f"({text})" if text.endswith(("^(+)", "^(-)")) or "'" in text[-6:] else text
            return Math(f"{text}^({power.text})", base.width + 0.7 * power.width, _POWER, base.tall)
        spelling = OPERATIONS[x.op].typeset
        parts = [self.math(arg, flat=flat) for arg in x.args]
        if isinstance(spelling, Call):
            inside = _joined(parts, ", med ", 0.75, ATOM)
            name = 0.2 if x.op in ("sqrt", "abs", "floor") else _DIGIT * len(spelling.name)
            return Math(f"{spelling.name}({inside.text})", inside.width + name + _BRACKETS, ATOM, inside.tall)
        if isinstance(spelling, Prefix):
            operand = parts[0].at(spelling.operand_level)
            return Math(spelling.sign + operand.text, operand.width + 0.8, spelling.level, operand.tall)
        assert isinstance(spelling, Infix), x.op
        bracketed = x.op == "-" or parts[1].text.startswith("-")
        right = parts[1].at(spelling.level + bracketed) if spelling.level == _SUM else parts[1]
        return _joined([parts[0], right], spelling.sign, _SIGN, spelling.level)

    def _product(self, x: Expr, flat: bool) -> Math:
        """One fraction for a whole chain of factors, behind any fraction that the standard prints."""
        above: list[Num] = []
        below: list[Num] = []
        _factors(x, above, below)
        leading = [one for one in above if isinstance(one, Expr) and one.op == "fraction"][:1]
        above = [one for one in above if not leading or one is not leading[0]]
        # A slash will do before one symbol or number, unless there is a sum to go over it.
        slight = len(below) == 1 and not _is_compound(below[0]) and not (len(above) == 1 and _is_sum(above[0]))
        stacked = bool(below) and not flat and not (slight and (len(above) <= 2 or isinstance(below[0], Conversion)))
        rest = self._side(above, flat or stacked, alone=stacked)
        if below:
            rest = _quotient(rest, self._side(below, True, alone=stacked), flat=not stacked)
        if not leading:
            return rest
        first = self.math(leading[0], flat=flat).at(_POWER)
        return _joined([first, rest.at(_PRODUCT)], *_between(rest), _PRODUCT) if above or below else first

    def _side(self, factors: Sequence[Num], flat: bool, *, alone: bool) -> Math:
        parts = [self.math(one, flat=flat) for one in factors] or [Math("1", _DIGIT)]
        if len(parts) == 1:
            return parts[0] if alone else parts[0].at(_PRODUCT)
        found = parts[0].at(_PRODUCT)
        for part in (part.at(_PRODUCT) for part in parts[1:]):
            found = _joined([found, part], *_between(part), _PRODUCT)
        return found


def _is_compound(x: Num) -> bool:
    return isinstance(x, Expr) and not isinstance(x, Step)


def _is_sum(x: Num) -> bool:
    return isinstance(x, Expr) and x.op in ("+", "-", "min", "max")


def _factors(x: Num, above: list[Num], below: list[Num]) -> None:
    if not isinstance(x, Expr) and (spelled := _spelled_out(x)) is not None:
        x = spelled
    if isinstance(x, Expr) and x.op == "*":
        for arg in x.args:
            _factors(arg, above, below)
    elif isinstance(x, Expr) and x.op == "/":
        _factors(x.args[0], above, below)
        _factors(x.args[1], below, above)
    elif isinstance(x, Expr) and x.op == "fraction" and x.args[0] == 1:
        below.append(x.args[1])
    else:
        above.append(x)


def _between(following: Math) -> tuple[str, float]:
    """Symbols stand side by side, but a number needs a sign before it."""
    numeric = re.match(r'"?\d', following.text) or not _LETTER.search(_NO_SYMBOLS.sub("", following.text))
    return (" × ", _SIGN) if numeric else (" thin ", 0.17)


def _joined(parts: Sequence[Math], sign: str, width: float, level: int) -> Math:
    total = sum(part.width for part in parts) + width * (len(parts) - 1)
    return Math(sign.join(part.text for part in parts), total, level, any(part.tall for part in parts))


def _quotient(top: Math, bottom: Math, *, flat: bool) -> Math:
    if flat:
        return _joined([top.at(_PRODUCT), bottom.at(_POWER)], "\\/", _DIGIT, _SUM + 1)
    return Math(f"frac({top.text}, {bottom.text})", max(top.width, bottom.width) + 0.3, _POWER, tall=True)
