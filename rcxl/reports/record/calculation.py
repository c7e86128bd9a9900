"""Runs a template on symbols, and keeps what the calculation says."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cache, cached_property
from typing import Any

from rcxl.core.calc import Finding, Trace
from rcxl.core.checks import Check, verdict
from rcxl.core.editions import Edition
from rcxl.core.expr import Expr, Role, Step, value_of
from rcxl.core.ops import Num, any_of, negate
from rcxl.core.provisions import applicable
from rcxl.formulas.building import working
from rcxl.formulas.replay import Shape, shape_of
from rcxl.formulas.simplify import Simplifier
from rcxl.inputs.params import Param
from rcxl.reports.record import bar_inputs  # noqa: F401  (it registers its cells)
from rcxl.reports.record.figures import Plot, Sketch, Table
from rcxl.reports.record.inputs import Form, Row, Typed, enter
from rcxl.reports.record.template import Cases, Template, View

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
    remark: str = ""
    unchecked: str = ""
    """Why the member cannot be OK, if the reason lies outside this sheet."""
    undecided: bool = False
    """It fails as this sheet reads it, but not under another reading."""
    cases: Cases | None = None


class Entered:
    """A template's cells with a job's values in them, before anything is calculated."""

    def __init__(self, template: Template, edition: Edition, job: Job) -> None:
        self.template, self.edition, self.job = template, edition, job
        self.calc = Trace(edition, live=True)
        self.form = form = Form(self.calc, job.changes, spare_layers=not job.in_report)
        self.values = {param.name: _absent(param, edition) for param in template.absent}
        for param in template.inputs:
            typed = job.values.get(param.name, Typed())
            self.values[param.name] = enter(param, form, typed, param.name in template.optional)
        self.several = job.cases is not None and len(job.cases.names) > 1
        """The member has other rows too."""
        self._refusals = [finding.when for finding in self.calc.findings]

    def shape(self, *more: Any) -> Shape:
        """Jobs of one shape have one calculation, in other numbers, unless it has to solve something."""
        job, form = self.job, self.form
        cells = [(row.name, [(entry.step, entry.sound, entry.optional) for entry in row.entries]) for row in form.rows]
        said = (list(job.values), bool(job.remark), job.unchecked, job.undecided, self.several)
        inputs = [self.values[param.name] for param in self.template.inputs]
        return shape_of(
            self.template.name, self.edition.name, said, cells, list(form.sizes), inputs, self._refusals, more
        )


@cache
def _absent(param: Param, edition: Edition) -> Any:
    default = param.read(None, edition)
    return param.absent if default is None else default


class Calculation(Entered):
    """`steps`, `findings` and `checks` are those that some input could bring into play, which is slow to work
    out, and only a live sheet needs. `calc` and `all_checks` have every one."""

    def __init__(self, template: Template, edition: Edition, job: Job) -> None:
        super().__init__(template, edition, job)
        calc, form, values = self.calc, self.form, self.values
        self.simplifier = Simplifier({id(entry.step) for entry in form.entries if entry.optional})
        self.all_checks = [check.as_printed() for check in template.calculate(calc, **values)]
        self.view = view = View(calc, values, {step.symbol: step for step in calc.steps}, form, job.cases)
        self.figures: Sequence[Table | Plot | Sketch] = list(template.figures(view)) if template.figures else ()
        self.sketch = template.sketch(view) if template.sketch else None
        self._require_essentials()
        self.applies = applicable(calc, template.provisions, values)
        self.edited = working("An input differs from the schedule's", False)
        """A live sheet gives it its formula."""
        self._ask_about_doubts()

    @cached_property
    def steps(self) -> list[Step]:
        return [step for step in self.calc.steps if self.possible(step.when)]

    @cached_property
    def findings(self) -> list[Finding]:
        return [finding for finding in self.calc.findings if self.possible(finding.when)]

    @cached_property
    def checks(self) -> list[Check]:
        return [check for check in self.all_checks if self.possible(check.made | check.needed)]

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

    @property
    def solves(self) -> bool:
        """Whether it holds values that no formula gives."""
        return bool(self.form.data) or any(step.formula is None for step in self.calc.steps)

    def whole_shape(self) -> Shape:
        return self.shape(self.calc.steps, self.all_checks, self.calc.findings, self.applies, self.sketch, self.figures)

    def title_of(self, name: str) -> str:
        """What a reader calls a check or a provision that results list by name."""
        checks = [check.description for check in self.all_checks if check.name == name]
        subjects = [
            one.subject.replace("`", "") for one in self.template.provisions if one.name == name or name in one.checks
        ]
        return (checks if len(checks) == 1 else subjects or checks or [name.replace("_", " ").capitalize()])[0]

    def possible(self, condition: Num) -> bool:
        reduced = self.simplifier.reduce(condition)
        return isinstance(reduced, Expr) or bool(reduced)

    def said(self, *severities: str) -> list[Finding]:
        return [finding for finding in self.findings if finding.severity in severities]

    def _require_essentials(self) -> None:
        self.calc.cannot_check(bool(self.job.unchecked), self.job.unchecked.replace("_", " "))
        member_type = self.template.member_type
        for name in member_type.essential if member_type and not self.several else ():
            made = any_of(check.made for check in self.all_checks if check.name == name)
            self.calc.cannot_check(negate(made), f"The loads to check {name} are not given.")

    def _ask_about_doubts(self) -> None:
        """A sheet holds one reading of its input, so it asks for whatever would settle another. In a report
        every reading has been tried, for the inputs as they were written."""
        cells = {row.name for row in self.form.rows}
        for doubt, when in self.calc.doubts.items():
            if doubt.can_undo_a_pass:
                cure = doubt.cure if doubt.field in cells else f"{doubt.cure} That takes a schedule, and rcxl report."
                message = f"The result is {doubt.first}, and may differ {doubt.second}. {cure}"
                self.calc.cannot_check(self.edited & when if self.job.in_report else when, message)

    def _rests_on(self, roots: list[Any]) -> set[int]:
        """The ids of the steps that some values can depend on."""
        reduce = self.simplifier.reduce
        used: set[int] = set()
        roots = list(map(reduce, roots))
        while roots:
            x = roots.pop()
            if isinstance(x, tuple | list):
                roots += x
            elif isinstance(x, Expr) and id(x) not in used:
                used.add(id(x))
                roots += (reduce(x.formula), reduce(x.when)) if isinstance(x, Step) else x.args
        return used

    @cached_property
    def lines(self) -> list[Step]:
        """The steps that a sheet prints. A report leaves out those that no check or finding can need."""
        steps = [step for step in self.steps if step.role is not Role.SOLVING]
        if not self.job.in_report:
            return steps
        roots = [x for one in self.checks if self.possible(one.made) for x in (one.demand, one.capacity, one.made)]
        needed = self._rests_on(roots + [finding.when for finding in self.findings])
        # A balance goes with the neutral axis of its part.
        balanced = {step.part for step in steps if step.stem == "c" and id(step) in needed}
        return [step for step in steps if id(step) in needed or (step.role is Role.BALANCE and step.part in balanced)]

    @cached_property
    def rows(self) -> list[Row]:
        """Of inputs. A report leaves out what the schedule does not give and the calculation does not use."""
        if not self.job.in_report or self.solves:
            return self.form.rows
        roots = [*self.steps, *(x for one in self.checks for x in (one.demand, one.capacity, one.made, one.needed))]
        roots += (x for finding in self.findings for x in (finding.when, *(v for v, _ in finding.values.values())))
        used = self._rests_on([*roots, *self.applies.values(), self.sketch, *self.figures])
        return [
            row
            for row in self.form.rows
            if row.name in self.job.values or any(id(entry.step) in used for entry in row.entries)
        ]
