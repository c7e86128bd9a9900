"""What is known of an expression where it is used, and the expression without what that makes idle."""

import math
from collections.abc import Collection, Iterator
from typing import Any

from rcxl.core.expr import EVALUATE, Expr, Keys, Step, build, value_of
from rcxl.core.ops import Num
from rcxl.formulas.operations import COMPARISONS

Facts = frozenset[tuple[int, bool]]
"""Conditions, by key, each with the truth value that it is known to have."""

NOTHING: Facts = frozenset()


def is_nan(x: Any) -> bool:
    return isinstance(x, float) and math.isnan(x)


def is_flag(x: Any) -> bool:
    return isinstance(value_of(x), bool)


def is_operation(x: Any) -> bool:
    return isinstance(x, Expr) and not isinstance(x, Step)


class Simplifier:
    """Reduces the expressions of one sheet. `optional` holds the ids of the inputs that may be blank."""

    def __init__(self, optional: Collection[int]) -> None:
        self.optional = optional
        self.key = Keys().of
        self._reduced: dict[tuple[int, Facts], Any] = {}

    def assume(self, facts: Facts, condition: Num, truth: bool = True) -> Facts:
        return facts.union(self._implied(condition, truth))

    def _implied(self, condition: Num, truth: bool) -> Iterator[tuple[int, bool]]:
        if isinstance(condition, Expr):
            yield self.key(condition), truth
            if condition.op == "not":
                yield from self._implied(condition.args[0], not truth)
            elif condition.op == ("and" if truth else "or"):
                for arg in condition.args:
                    yield from self._implied(arg, truth)

    def reduce(self, x: Num, facts: Facts = NOTHING) -> Num:
        """The expression where the facts hold, in a form that a spreadsheet evaluates as Python does.

        A line that may not apply is wrapped in "or_zero", unless it is known to.
        """
        if not isinstance(x, Expr):
            return x.item() if hasattr(x, "item") else x
        memo = (self.key(x), facts)
        if memo not in self._reduced:
            reduced = self._known(x, facts)
            if reduced is x:
                reduced = self._step(x, facts) if isinstance(x, Step) else self._operation(x, facts)
                reduced = self._known(reduced, facts)
            self._reduced[memo] = reduced
        return self._reduced[memo]

    def _known(self, x: Num, facts: Facts) -> Num:
        if facts and isinstance(x, Expr):
            key = self.key(x)
            return True if (key, True) in facts else False if (key, False) in facts else x
        return x

    def _step(self, step: Step, facts: Facts) -> Num:
        if step.when is True and isinstance(step.formula, float) and step.formula == 0:
            return 0.0
        if step.when is True or is_flag(step) or isinstance(step.value, str):
            return step
        applies = self.reduce(step.when, facts)
        if not isinstance(applies, Expr):
            return step if applies else 0.0
        return Expr("or_zero", (step,), step.value if applies.value else 0.0)

    def _operation(self, x: Expr, facts: Facts) -> Num:
        if x.op == "or_zero":
            return self.reduce(x.args[0], facts)
        if x.op == "given":
            return self._given(x.args[0], facts)
        if x.op in ("if", "and", "or"):
            return self._branch(x, facts)
        args = [self.reduce(arg, facts) for arg in x.args]
        if x.op not in EVALUATE:
            return Expr(x.op, tuple(args), x.value)
        if x.op in ("min", "max"):
            args = list({self.key(arg): arg for arg in args}.values())
            return args[0] if len(args) == 1 else build(x.op, *args)
        if x.op == "-" and self.key(args[0]) == self.key(args[1]):
            return 0.0
        if x.op not in COMPARISONS:
            return build(x.op, *args)
        if any(map(is_nan, args)):
            return False
        # A blank cell compares as 0, but a blank in Python compares as nothing.
        compared = build(x.op, *args)
        for blank in self._blanks(compared):
            compared = build("and", self._given(blank, facts), compared)
        return compared

    def _branch(self, x: Expr, facts: Facts) -> Num:
        first = self.reduce(x.args[0], facts)

        def given_that(truth: bool, arg: Num) -> Num:
            return self.reduce(arg, self.assume(self.assume(facts, x.args[0], truth), first, truth))

        if x.op != "if":
            return build(x.op, first, given_that(x.op == "and", x.args[1]))
        if not isinstance(first, Expr):
            return self.reduce(x.args[1 if first else 2], facts)
        yes, no = given_that(True, x.args[1]), given_that(False, x.args[2])
        if self.key(yes) == self.key(no):
            return yes
        return first if yes is True and no is False else build("if", first, yes, no)

    def _given(self, x: Num, facts: Facts) -> Num:
        if not isinstance(x, Expr):
            return build("given", x)
        if isinstance(x, Step):
            if x.formula is not None:
                return self._given(x.formula, facts)
            return self._known(build("given", x), facts) if id(x) in self.optional else True
        present = [self._given(arg, facts) for arg in x.args]
        if x.op == "if":
            return self.reduce(build("if", x.args[0], *present[1:]), facts)
        every: Num = True
        for one in present:
            every = build("and", every, one)
        return every

    def _blanks(self, x: Num) -> Iterator[Step]:
        """The optional numbers that the expression uses whether or not they are given."""
        if isinstance(x, Step):
            if id(x) in self.optional and not isinstance(x.value, str):
                yield x
        elif isinstance(x, Expr) and x.op != "if":
            for arg in x.args:
                yield from self._blanks(arg)
