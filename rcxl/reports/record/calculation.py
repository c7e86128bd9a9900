"""Runs a template on symbols, and keeps what the calculation says."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from rcxl.core.calc import Finding, Trace
from rcxl.core.checks import Check, verdict
from rcxl.core.editions import Edition
from rcxl.core.expr import Expr, Step, value_of
from rcxl.core.ops import Num, any_of, negate
from rcxl.core.provisions import applicable
from rcxl.formulas.building import differs, working
from rcxl.formulas.simplify import Simplifier
from rcxl.reports.record import bar_inputs  # noqa: F401  (it registers its cells)
from rcxl.reports.record.figures import Plot, Table
from rcxl.reports.record.inputs import Entry, Form, Typed, enter
from rcxl.reports.record.template import Template, View

INPUT_ERROR, INPUT_OK = "INPUT ERROR", "INPUT OK"


@dataclass
class Job:
    """What one sheet is filled with."""

    values: Mapping[str, Typed]
    member: str = ""
    changes: Mapping[str, Any] = field(default_factory=dict)
    """What to put in input cells instead, by symbol."""
    in_report: bool = False
    """It has just the cells that these values need."""
    remarks: Sequence[str] = ()
    unchecked: str = ""
    """Why the member cannot be OK, if the reason lies outside this sheet."""
    undecided: bool = False
    """It fails as this sheet reads it, but not under another reading."""
    cases: Sequence[Mapping[str, Any]] = ()


class Calculation:
    def __init__(self, template: Template, edition: Edition, job: Job) -> None:
        self.template, self.edition, self.job = template, edition, job
        self.calc = calc = Trace(edition, live=True)
        self.form = form = Form(calc, job.changes, spare_layers=not job.in_report)
        values = {}
        for param in template.absent:
            default = param.read(None, edition)
            values[param.name] = param.absent if default is None else default
        for param in template.inputs:
            typed = job.values.get(param.name, Typed())
            values[param.name] = enter(param, form, typed, param.name in template.optional)
        self.simplifier = Simplifier({id(entry.step) for entry in form.entries if entry.optional})
        checks = list(template.calculate(calc, **values))
        view = View(calc, values, {step.symbol: step for step in calc.steps}, form, job.cases)
        self.figures: Sequence[Table | Plot] = list(template.figures(view)) if template.figures else ()
        self.sketch = template.sketch(view) if template.sketch else None
        self._require_essentials(checks)
        self.applies = applicable(calc, template.provisions, values)
        self._ask_about_doubts()
        self.steps = [step for step in calc.steps if self.possible(step.when)]
        self.findings = [finding for finding in calc.findings if self.possible(finding.when)]
        if job.in_report:
            self._drop_idle_defaults(checks)
        self.checks = [check for check in checks if self.possible(check.made | check.needed)]

    @property
    def status(self) -> str:
        """With the inputs as they are now."""
        findings = [finding._replace(when=value_of(finding.when)) for finding in self.findings]
        refused = any(finding.when for finding in findings if finding.severity == "error")
        if refused or not all(entry.sound for entry in self.form.entries):
            return INPUT_ERROR
        if not self.checks:
            return INPUT_OK
        checks = [
            replace(check, demand=value_of(check.demand), capacity=value_of(check.capacity), made=value_of(check.made))
            for check in self.checks
        ]
        return "UNCHECKED" if self.job.undecided else verdict(checks, findings).status

    def possible(self, condition: Num) -> bool:
        reduced = self.simplifier.reduce(condition)
        return isinstance(reduced, Expr) or bool(reduced)

    def said(self, *severities: str) -> list[Finding]:
        return [finding for finding in self.findings if finding.severity in severities]

    def _require_essentials(self, checks: Sequence[Check]) -> None:
        self.calc.cannot_check(bool(self.job.unchecked), self.job.unchecked.replace("_", " "))
        member_type = self.template.member_type
        for name in member_type.essential if member_type and len(self.job.cases) <= 1 else ():
            made = any_of(check.made for check in checks if check.name == name)
            self.calc.cannot_check(negate(made), f"The loads to check {name} are not given.")

    def _ask_about_doubts(self) -> None:
        """A sheet holds one reading of its input, so it asks for whatever would settle another. In a report
        every reading has been tried, for the inputs as they were written."""
        doubts = {
            doubt: when for doubt, when in self.calc.doubts.items() if doubt.can_undo_a_pass and self.possible(when)
        }
        self.edited: Num = True
        if self.job.in_report and (doubts or self.job.undecided):
            self.edited = working("An input differs from the schedule's", any_of(self.differences(self.form.entries)))
        cells = {row.name for row in self.form.rows}
        for doubt, when in doubts.items():
            cure = doubt.cure if doubt.field in cells else f"{doubt.cure} That takes a schedule, and rcxl report."
            self.calc.cannot_check(
                self.edited & when, f"The result is {doubt.first}, and may differ {doubt.second}. {cure}"
            )

    def differences(self, entries: Iterable[Entry]) -> Iterator[Num]:
        """Whether each cell differs from what it held when the sheet was made."""
        for entry in entries:
            was = Step(f"Made with {entry.step.symbol}", entry.step.value, "", entry.step.kind)
            yield differs(*(self.edition.show(step, step.kind) for step in (entry.step, was)))

    def _drop_idle_defaults(self, checks: Sequence[Check]) -> None:
        """Leave out the cells of what the schedule does not give and the calculation does not use."""
        used: set[int] = set()
        roots = [*self.steps, *(f.when for f in self.findings)]
        roots += [value for finding in self.findings for value, _ in finding.values.values()]
        roots += [x for check in checks for x in (check.demand, check.capacity, check.made, check.needed)]
        roots += list(self.applies.values())
        drawn = [figure for figure in (self.sketch, *self.figures) if figure]
        while roots or drawn:
            x = roots.pop() if roots else drawn.pop()
            if isinstance(x, tuple | list):
                roots += x
            elif isinstance(x, Expr) and id(x) not in used:
                used.add(id(x))
                roots += (x.formula, x.when) if isinstance(x, Step) else x.args
        solved = any(step.formula is None for step in self.steps)
        self.form.rows = [
            row
            for row in self.form.rows
            if solved or row.name in self.job.values or any(id(entry.step) in used for entry in row.entries)
        ]
