"""One calculation: its edition, and what the provisions have to say along the way.

Every provision takes a `Calc` first. A plain `Calc` keeps no steps; a `Trace` keeps them all.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, Literal, NamedTuple

import numpy as np

from rcxl.core.arrays import Array
from rcxl.core.doubts import Doubt
from rcxl.core.editions import Edition, Standard
from rcxl.core.errors import InputError
from rcxl.core.expr import Keys, Role, Step, value_of
from rcxl.core.kinds import RATIO, Kind
from rcxl.core.ops import Num, anywhere, negate

Shown = tuple[Num, Kind]
Plain = Callable[[], Num] | None
Severity = Literal["error", "unchecked", "warning", "assumption"]


def figure(value: float) -> str:
    """A number for a message: four figures, and no exponent for large ones."""
    return f"{value:.0f}" if 1e3 <= abs(value) < 1e15 else f"{value:.4g}"


class Finding(NamedTuple):
    """Something to tell the user wherever `when` holds."""

    severity: Severity
    when: Num
    message: str
    values: dict[str, Shown]

    def text(self, edition: Edition, row: int = 0) -> str:
        """The message, with each {name} replaced by that row's value and its unit."""
        if not self.values:
            return self.message
        shown = {}
        for name, (values, kind) in self.values.items():
            value = value_of(values)
            value = value[row] if np.ndim(value) else value
            text = value if isinstance(value, str) else figure(edition.show(value, kind))
            shown[name] = f"{text} {edition.unit(kind)}".strip()
        return self.message.format(**shown)


class Scope(NamedTuple):
    """What the `part` blocks around a step say of it."""

    title: str = ""
    suffix: str = ""
    when: Num = True
    role: Role = Role.LINE


class Calc:
    """Evaluates provisions on floats or arrays. `member` says which rows are load cases of one member: it
    has each row's number, in ascending order."""

    def __init__(self, edition: Edition, member: Array | None = None) -> None:
        self.edition, self.member = edition, member
        self.findings: list[Finding] = []
        self.doubts: dict[Doubt, Num] = {}
        self.scope = Scope()

    def year(self, standard: Standard) -> int:
        """The edition's year. A provision names its own standard, so that it never branches on another's years."""
        if self.edition.standard is not standard:
            raise TypeError(f"a provision of {standard.name} is applied under {self.edition.title}")
        return self.edition.year

    def coef(self, inch_pound: Any, si: Any) -> Any:
        """A coefficient as this edition prints it: those of SI are rounded on their own, not converted."""
        return si if self.edition.si else inch_pound

    def constant(self, symbol: str, value: float, description: str, kind: Kind = RATIO) -> Num:
        """A constant that formulas show by its symbol. It has no line of its own."""
        return value

    def step(
        self,
        symbol: str,
        value: Num,
        description: str,
        kind: Kind = RATIO,
        clause: str = "",
        reads: str = "",
        plain: Plain = None,
    ) -> Num:
        """Name a result. `clause` is as in `Edition.clause`; `reads` stands in for a long formula; and `plain`
        gives the formula as the standard prints it, if `value` has to be arranged otherwise."""
        return value

    def solved(
        self, symbol: str, value: Num, description: str, kind: Kind = RATIO, clause: str = "", reads: str = ""
    ) -> Num:
        """Name a result that was found by iteration, and so has no formula."""
        return value

    def part(self, title: str = "", suffix: str = "", when: Num = True, role: Role | None = None) -> _Part:
        """A `with` block whose steps get a heading, a suffix or a role, and which applies only `when`."""
        outer = self.scope
        return _Part(self, Scope(title or outer.title, outer.suffix + suffix, outer.when & when, role or outer.role))

    def require(self, holds: Num, message: str, **values: Shown) -> None:
        """Refuse the input unless this holds. In an array only the rows concerned are refused."""
        if holds is not True:
            self._find("error", negate(holds), message, values)

    def cannot_check(self, when: Num, message: str, **values: Shown) -> None:
        """Mark a member that has a demand which rcxl cannot check."""
        self._find("unchecked", when, message, values)

    def warn(self, when: Num, message: str, **values: Shown) -> None:
        if when is not False:
            self._find("warning", when, message, values)

    def assume(self, message: str, when: Num = True) -> None:
        """State an assumption in the calculation's record."""

    def doubt(self, when: Num, doubt: Doubt) -> None:
        """Mark the members whose verdict may depend on a field that is blank."""
        when = self.scope.when & when
        if anywhere(when):
            self.doubts[doubt] = self.doubts.get(doubt, False) | when

    def in_any_row(self, condition: Num) -> Num:
        """For each row, whether the condition holds in some row of its member."""
        if self.member is None or not isinstance(condition, np.ndarray):
            return condition
        starts = np.flatnonzero(np.diff(self.member, prepend=-1))
        if len(starts) == len(condition):
            return condition
        return np.repeat(np.logical_or.reduceat(condition, starts), np.diff(starts, append=len(condition)))

    def _find(self, severity: Severity, when: Num, message: str, values: dict[str, Shown]) -> None:
        when = self.scope.when & when
        if when is False or not anywhere(when):
            return
        finding = Finding(severity, when, message, values)
        if severity == "error" and self._stops(when):
            raise InputError(finding.text(self.edition))
        self.findings.append(finding)

    def _stops(self, when: Num) -> bool:
        return not isinstance(when, np.ndarray)


class Trace(Calc):
    """Evaluates provisions on symbols, and keeps their steps.

    A live trace is for a calc sheet, whose inputs will change: a requirement that the present
    inputs break is kept with the other findings, not raised.
    """

    def __init__(self, edition: Edition, *, live: bool = False) -> None:
        super().__init__(edition)
        self.live = live
        self.inputs: list[Step] = []
        self.steps: list[Step] = []
        self.constants: dict[str, Step] = {}
        self._symbols: set[str] = set()
        self._keys = Keys()
        self._written: dict[Any, Step] = {}

    def input(self, symbol: str, value: Any, description: str, kind: Kind = RATIO) -> Step:
        step = Step(self._unique(symbol), value, description, kind)
        self.inputs.append(step)
        return step

    def constant(self, symbol: str, value: float, description: str, kind: Kind = RATIO) -> Num:
        if symbol not in self.constants:
            self.constants[symbol] = Step(symbol, value, description, kind)
            self.constants[symbol].formula = value
        return self.constants[symbol]

    def step(
        self,
        symbol: str,
        value: Num,
        description: str,
        kind: Kind = RATIO,
        clause: str = "",
        reads: str = "",
        plain: Plain = None,
    ) -> Num:
        # A provision that is reached twice with the same arguments is written once.
        key, when = (symbol, self._keys.of(value)), self._keys.of(self.scope.when)
        known = self._written.get((key, self._keys.of(True)), self._written.get((key, when)))
        if known is None:
            known = self._written[key, when] = self.solved(symbol, value, description, kind, clause, reads)
            known.formula, known.plain = value, plain and plain()
        return known

    def solved(
        self, symbol: str, value: Num, description: str, kind: Kind = RATIO, clause: str = "", reads: str = ""
    ) -> Num:
        title, suffix, when, role = self.scope
        step = Step(self._unique(symbol + suffix), value, description, kind)
        step.part, step.when, step.reads, step.clause = title, when, reads, self.edition.clause(clause)
        step.stem, step.role = symbol, role
        self.steps.append(step)
        return step

    def assume(self, message: str, when: Num = True) -> None:
        self._find("assumption", when, message, {})

    def _stops(self, when: Num) -> bool:
        return not self.live and bool(value_of(when))

    def _unique(self, symbol: str) -> str:
        unique, count = symbol, 1
        while unique in self._symbols:
            count += 1
            unique = f"{symbol}_{count}"
        self._symbols.add(unique)
        return unique


class _Part:
    def __init__(self, calc: Calc, inner: Scope) -> None:
        self.calc, self.outer, self.inner = calc, calc.scope, inner

    def __enter__(self) -> None:
        self.calc.scope = self.inner

    def __exit__(self, *_: object) -> None:
        self.calc.scope = self.outer
