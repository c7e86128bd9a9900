"""Writes expressions as formulas that Excel 2016 and LibreOffice both evaluate."""

import re
from collections import Counter
from collections.abc import Callable
from typing import Any, NamedTuple

from rcxl.core.editions import Edition
from rcxl.core.expr import Expr, Step, value_of
from rcxl.core.kinds import Kind
from rcxl.core.ops import Num, where
from rcxl.formulas.operations import ATOM, COMPARISONS, OPERATIONS, Call, Infix, Pattern, Prefix, Spelling
from rcxl.formulas.simplify import Simplifier, is_flag, is_nan, is_operation

DASH = "–"
"""What a line shows where it does not apply."""

_LEVELS = {op: one.cell.level for op, one in OPERATIONS.items() if isinstance(one.cell, Infix)}
# A part gets a working cell of its own beyond these; Excel allows 8,192 characters and 64 levels.
_LONGEST_SHARED, _LONGEST, _DEEPEST = 60, 900, 24
_LITERAL = 250  # Excel allows 255 characters between quotes

Path = tuple[tuple[Expr, bool], ...]
"""The conditions that lead to a part of a formula, outermost first."""


class NativePattern(str):
    equal: Num
    """An expression or a constant with the same value, for as long as every cell holds what it should."""


def native(pattern: str, equal: Num, *args: Num) -> Expr:
    """A formula that only a spreadsheet has, such as "ISBLANK({})". No record holds one."""
    made = NativePattern(pattern)
    made.equal = equal
    return Expr("native", (made, *args), value_of(equal))


class _Written(NamedTuple):
    text: str
    level: int = ATOM
    depth: int = 0
    fragile: bool = False
    """It may give an error value, or meet a dash, off the path that leads to it."""

    def at(self, level: int) -> str:
        return self.text if self.level >= level else f"({self.text})"


class Writer:
    """Writes reduced expressions. `locate` gives a step's address; `park(value, formula)` puts a
    formula in a working cell and gives the address of that."""

    def __init__(
        self, edition: Edition, simplifier: Simplifier, locate: Callable[[Step], str], park: Callable[[Num, str], str]
    ) -> None:
        self.edition, self.simplifier, self.locate, self.park = edition, simplifier, locate, park
        self.words: set[int] = set()
        """The ids of the flags whose cells say "yes" or "no"."""
        self._uses: Counter[int] = Counter()
        self._done: dict[Any, _Written] = {}

    def count(self, x: Num) -> None:
        """Note a formula that will be written, so that the parts which it shares are written once."""
        if is_operation(x):
            key = self.simplifier.key(x)
            self._uses[key] += 1
            if self._uses[key] == 1:
                for arg in x.args:
                    self.count(arg)

    def formula(self, x: Num) -> str:
        return (self._spell(x, ()) if is_operation(x) else self._write(x, ())).text

    def _write(self, x: Num, path: Path) -> _Written:
        if isinstance(x, Step):
            return self._step(x)
        if not isinstance(x, Expr):
            return _constant(x)
        key = self.simplifier.key(x)
        here = (key, *((self.simplifier.key(condition), truth) for condition, truth in path))
        written = self._done.get(key) or self._done.get(here)
        if written is None:
            written = self._spell(x, path)
            longest = _LONGEST_SHARED if self._uses[key] > 1 else _LONGEST
            if len(written.text) > longest or written.depth > _DEEPEST:
                written = self._set_aside(x, written, path if written.fragile else ())
            self._done[here if written.fragile else key] = written
        return written

    def _set_aside(self, x: Expr, written: _Written, path: Path) -> _Written:
        """A fragile part takes its path along, so that its cell is as lazy as its formula was."""
        text, value = written.text, x
        for length, (condition, truth) in reversed(list(enumerate(path))):
            branches = f'{text},"{DASH}"' if truth else f'"{DASH}",{text}'
            text = f"IF({self._write(condition, path[:length]).text},{branches})"
            value = where(condition, value, DASH) if truth else where(condition, DASH, value)
        return _Written(self.park(value, text), fragile=written.fragile)

    def _step(self, step: Step, wrapper: str = "{}") -> _Written:
        cell, scale = wrapper.format(self.locate(step)), self.edition.scale(step.kind)
        if id(step) in self.words:
            return _Written(f'{cell}="yes"', _LEVELS["="])
        fragile = step.when is not True and wrapper == "{}"
        if scale == 1:
            return _Written(cell, fragile=fragile)
        scaled = f"{cell}*{_number(scale)}" if scale > 1 else f"{cell}/{_number(round(1 / scale, 9))}"
        return _Written(scaled, _LEVELS["*"], fragile=fragile)

    def _spell(self, x: Expr, path: Path) -> _Written:
        op, args = x.op, x.args
        if op == "or_zero":
            return self._step(args[0], _name(op) + "({})")
        if op == "given":
            return _Written(f"{_name(op)}({self.locate(args[0])})", depth=1)
        if op == "/" and isinstance(args[0], Step) and self._is_scale(args[1], args[0].kind):
            return _Written(self.locate(args[0]), fragile=args[0].when is not True)
        if op in ("if", "and", "or"):
            return self._branch(x, path)
        if op == "native":
            return _spelled(Pattern(args[0]), [self._write(arg, path) for arg in args[1:]], fragile=True)
        by_a_constant = op == "/" and not isinstance(args[1], Expr)
        fragile = OPERATIONS[op].may_fail and not by_a_constant
        return _spelled(OPERATIONS[op].cell, [self._write(arg, path) for arg in args], fragile=fragile)

    def _is_scale(self, x: Num, kind: Kind) -> bool:
        return not isinstance(x, Expr) and x == self.edition.scale(kind)

    def _branch(self, x: Expr, path: Path) -> _Written:
        first = self._write(x.args[0], path)
        second = self._write(x.args[1], (*path, (x.args[0], x.op != "or")))
        if x.op == "if":
            return _call(_name("if"), [first, second, self._write(x.args[2], (*path, (x.args[0], False)))])
        name = _name(x.op)
        if second.fragile:
            # AND and OR evaluate every argument.
            return _call(
                _name("if"), [first, second, _constant(False)] if x.op == "and" else [first, _constant(True), second]
            )
        parts = [
            part._replace(text=part.text[len(name) + 1 : -1])
            if part.level == ATOM and part.text.startswith(f"{name}(")
            else part
            for part in (first, second)
        ]
        return _call(name, parts)


def _name(op: str) -> str:
    spelling = OPERATIONS[op].cell
    assert isinstance(spelling, Call)
    return spelling.name


def _spelled(spelling: Spelling, parts: list[_Written], *, fragile: bool) -> _Written:
    if isinstance(spelling, Call):
        return _call(spelling.name, parts, fragile)
    if isinstance(spelling, Pattern):
        return _combine(spelling.text.format(*(part.text for part in parts)), ATOM, parts, fragile)
    if isinstance(spelling, Prefix):
        return _combine(spelling.sign + parts[0].at(spelling.operand_level), spelling.level, parts, fragile)
    sign, level = spelling
    left = parts[0].at(level + 1 if sign in ("^", *COMPARISONS) else level)
    rest = (part.at(level if sign in ("*", "&") else level + 1) for part in parts[1:])
    return _combine(sign.join((left, *rest)), level, parts, fragile)


def _combine(text: str, level: int, parts: list[_Written], fragile: bool = False) -> _Written:
    depth = max((part.depth for part in parts), default=0) + (level == ATOM)
    return _Written(text, level, depth, fragile or any(part.fragile for part in parts))


def _call(name: str, parts: list[_Written], fragile: bool = False) -> _Written:
    return _combine(f"{name}({','.join(part.text for part in parts)})", ATOM, parts, fragile)


def _number(value: float) -> str:
    return f"{value:.15g}".upper()


def _constant(value: Any) -> _Written:
    if is_flag(value):
        return _Written(str(value).upper())
    if isinstance(value, str):
        pieces = re.findall(rf"\n|[^\n]{{1,{_LITERAL}}}", value) or [""]
        text = "&".join("CHAR(10)" if p == "\n" else '"' + p.replace('"', '""') + '"' for p in pieces)
        return _Written(text, ATOM if len(pieces) == 1 else _LEVELS["join"])
    if value is None or is_nan(value):
        return _Written("NA()", fragile=True)
    if abs(value) == float("inf"):
        value = 1e300 if value > 0 else -1e300
    if value > 0 and float(_number(value)) != value and (inverse := round(1 / value, 9)) % 1 == 0 < inverse:
        return _Written(f"1/{inverse:.0f}", _LEVELS["/"])
    return _Written(_number(value + 0.0), ATOM if value >= 0 else _LEVELS["-"])
