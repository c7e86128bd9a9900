"""The lines that a reader follows through one traced calculation: symbols, then numbers, then the result."""

import math
from collections import defaultdict
from collections.abc import Hashable, Iterable, Sequence
from typing import Any, NamedTuple

from rcxl.core.calc import Trace
from rcxl.core.expr import Expr, Quotient, Role, Step, value_of
from rcxl.core.ops import Num
from rcxl.formulas import symbols
from rcxl.formulas.simplify import is_flag, is_operation
from rcxl.formulas.substitution import Result, as_given, compared, result, substitute
from rcxl.formulas.taken import Taken, leaves, shape, size

_LONGEST, _LONGEST_IN_BRIEF, _LONGEST_REASON = 22, 14, 11
"""Symbols and numbers in a formula. A longer one is given in words, if its step has any."""


class Reason(NamedTuple):
    """A comparison that holds."""

    symbols: Expr
    numbers: Expr


class Line(NamedTuple):
    step: Step
    clause: str
    formula: Num = None
    """None where the line has words in its place, or is only a value."""
    numbers: Num = None
    results: tuple[Result, ...] = ()
    words: str = ""
    """How it was found, or the case that it is for; of a flag or a choice, its value."""
    reasons: tuple[Reason, ...] = ()


class _Read(NamedTuple):
    formula: Num
    """None for a value that was solved, or that is given in words."""
    uses: tuple[Step, ...]
    reasons: tuple[Expr, ...] = ()
    clause: str = ""
    """That of a coefficient which is written out in it."""


def in_words(step: Step) -> str:
    """What a line says in place of a formula that is a solver's, or too long to read."""
    return step.reads or "solved from equilibrium"


def _word(value: Any) -> str:
    return ("yes" if value else "no") if isinstance(value, bool) else str(value)


class Working:
    """A step that is only another value, 0, or a fraction k has no line, and that value stands in for it. With
    `brief`, neither has a cap that does not govern, a factor k of 1, a small step that is as well written out where
    it is used, or one that has the numbers of an earlier one."""

    def __init__(self, calc: Trace, *, brief: bool) -> None:
        self.edition, self.brief = calc.edition, brief
        self.inputs = {id(step): step for step in calc.inputs}
        self.steps = {id(step): step for step in calc.steps}
        self._stand_ins: dict[int, Num] = {}
        self._read: dict[int, _Read] = {}
        self._twins: dict[Any, Step] = {}
        self._parts: dict[int, list[str]] = defaultdict(list)
        self.consulted: set[int] = set()
        """The ids of the steps on which the cases of the lines so far depend."""

    def add(self, step: Step) -> Step:
        """Make it a line, after the others."""
        self.steps[id(step)] = step
        return step

    def stand_in(self, step: Step) -> Num:
        if id(step) not in self._stand_ins:
            self._stand_ins[id(step)] = self._find_stand_in(step)
        return self._stand_ins[id(step)]

    def taken(self, x: Num) -> Num:
        return Taken(self.stand_in, brief=self.brief).of(x)

    def _find_stand_in(self, step: Step) -> Num:
        if id(step) not in self.steps:
            return 0.0 if id(step) in self.inputs and step.value == 0 else step
        if step.formula is None or step.role is Role.SOLVING or isinstance(step.value, str):
            self._read[id(step)] = _Read(None, ())
            return step
        read = self._read[id(step)] = self._reading(step)
        formula = read.formula
        if is_flag(step):
            return self._twin_of(step, tuple(shape(part, by_value=self.brief) for part in read.reasons) or id(step))
        if formula is None:
            return self._twin_of(step, step.value if self.brief else id(step))
        coefficient = step.stem.startswith("k_") and isinstance(formula, Quotient)
        if isinstance(formula, Step) or coefficient or formula == 0 or not value_of(step.when):
            return formula
        if self.brief and (simpler := self._simpler(step, formula)) is not None:
            return simpler
        return self._twin_of(step, tuple(shape(part, by_value=self.brief) for part in (formula, *read.reasons)))

    def _twin_of(self, step: Step, working: Hashable) -> Step:
        twin = self._twins.setdefault((step.stem, step.kind, working), step)
        self._parts[id(twin)].append(step.part)
        return twin

    def _reading(self, step: Step) -> _Read:
        reader = Taken(self.stand_in, brief=self.brief)
        if is_flag(step):
            reader.reasons, formula = reader.deciding(step.formula), step.value
        else:
            plain = step.plain is not None and math.isclose(value_of(step.plain), step.value, rel_tol=1e-7)
            formula = step.plain if plain else step.formula
            if step.role is Role.WORST and is_operation(formula) and formula.op == "max":
                formula = max(formula.args, key=value_of)
            formula = reader.of(formula)
        self.consulted.update(map(id, reader.consulted))
        reasons = list({shape(one): one for one in reader.reasons if self._tells(one, step, formula)}.values())
        # The last of a chain of comparisons says which case it is.
        last = [one for one in reasons if is_operation(one)][-1:]
        reasons = reasons if is_flag(step) else [one for one in reasons if not is_operation(one)] + last
        uses = [leaf for part in (formula, *reasons) for leaf in leaves(part)]
        hidden = any(leaf.role is Role.SOLVING for leaf in uses) or not math.isfinite(value_of(formula))
        long = size(formula) + sum(map(size, reasons)) > (_LONGEST_IN_BRIEF if self.brief else _LONGEST)
        if hidden or (step.reads and long):
            return _Read(None, () if hidden else tuple(uses))
        folded = (one.clause for one in reader.met if isinstance(self.stand_in(one), Quotient))
        return _Read(formula, tuple(uses), tuple(reasons), next(folded, ""))

    def _tells(self, reason: Expr, step: Step, formula: Num) -> bool:
        """Whether a reader needs the reason to see why the line takes this case."""
        if isinstance(reason, Step):
            return reason.role is Role.LINE and (is_flag(reason) or not isinstance(formula, Expr))
        if is_flag(step):
            return True
        if step.reads or not all(isinstance(side, Expr) for side in reason.args) or size(reason) > _LONGEST_REASON:
            return False
        telling = not isinstance(formula, Expr) or any(map(is_operation, reason.args))
        return telling and not any(leaf.role is Role.SOLVING for leaf in leaves(reason))

    def _simpler(self, step: Step, formula: Num) -> Num | None:
        if step.stem.startswith("k_") and math.isclose(step.value, 1.0):
            return 1.0
        if not is_operation(formula):
            return None
        if formula.op == "min" and len(formula.args) == 2:
            least = min(formula.args, key=value_of)
            return least if self._is_input(least) else None
        halved = formula.op == "/" and not step.clause and size(formula) == 2 and not isinstance(formula.args[1], Expr)
        return formula if halved or self._is_input(formula) else None

    def _is_input(self, x: Num) -> bool:
        """Or the root of one."""
        return id(x.args[0] if is_operation(x) and x.op == "sqrt" else x) in self.inputs

    def has_line(self, step: Step) -> bool:
        listed = id(step) in self.steps and step.role is not Role.SOLVING
        return listed and bool(value_of(step.when)) and self.stand_in(step) is step

    def every(self) -> list[Step]:
        return [step for step in self.steps.values() if self.has_line(step)]

    def behind(self, values: Iterable[Num]) -> list[Step]:
        """The lines that these values rest on, in order; with the balance that shows a solved one to be right."""
        found: set[int] = set()
        todo = [leaf for value in values for leaf in leaves(self.taken(value))]
        while todo:
            step = todo.pop()
            if id(step) not in found and self.has_line(step):
                found.add(id(step))
                read = self._read[id(step)]
                todo += read.uses
                if read.formula is None:
                    todo += (one for one in self.steps.values() if one.role is Role.BALANCE and one.part == step.part)
        return [step for key, step in self.steps.items() if key in found]

    def is_in_words(self, step: Step) -> bool:
        return self._read[id(step)].formula is None and not is_flag(step)

    def parts(self, step: Step) -> list[str]:
        """Those that have this line, its own first."""
        return list(dict.fromkeys((step.part, *self._parts[id(step)])))

    def uses(self, step: Step) -> tuple[Step, ...]:
        return self._read[id(step)].uses

    def names(self, placed: Sequence[tuple[Step, str]]) -> dict[int, str]:
        """Of some lines, each with its heading. One goes by its stem wherever that cannot be mistaken, and else by
        its whole symbol."""
        steps, parts = [step for step, _ in placed], defaultdict(set)
        for step, title in placed:
            for one in (step, *self.uses(step)):
                parts[id(one)].add(title)
        alike: dict[str, list[Step]] = defaultdict(list)
        for step in (*steps, *self.inputs.values()):
            alike[symbols.symbol(step.stem)].append(step)
        names = {}
        for step in steps:
            others = [one for one in alike[symbols.symbol(step.stem)] if one is not step]
            apart = len(parts[id(step)]) == 1 and not any(
                id(one) in self.inputs
                or parts[id(step)] & parts[id(one)]
                or (one.symbol == one.stem and len(parts[id(one)]) > 1)
                for one in others
            )
            names[id(step)] = step.stem if apart or not others else step.symbol
        return names

    def given(self, step: Step) -> Line:
        """The line of an input."""
        if isinstance(step.value, float | int) and not is_flag(step):
            return Line(step, "", results=(as_given(self.edition, step),))
        return Line(step, "", words=_word(step.value))

    def line(self, step: Step) -> Line:
        formula, _, reasons, clause = self._read[id(step)]
        clause = step.clause or clause
        comparisons = tuple(Reason(one, compared(self.edition, one)) for one in reasons if is_operation(one))
        if isinstance(step.value, bool | str):
            return Line(step, clause, words=_word(step.value), reasons=comparisons)
        if not math.isfinite(step.value):
            return Line(step, clause, words="no value")
        results = (result(self.edition, step.kind, step.value),)
        if formula is None:
            return Line(step, clause, results=results, words=in_words(step))
        choices = ", ".join(one.value for one in reasons if isinstance(one.value, str) and one.value != "yes")
        if not isinstance(formula, Expr):
            return Line(step, clause, formula, None, results, choices, comparisons)
        return Line(step, clause, formula, *substitute(self.edition, formula, step.kind), choices, comparisons)
