"""Runs a template on symbols, and derives what its sheet says at the top."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from rcxl.core import kinds
from rcxl.core.calc import Finding, Trace
from rcxl.core.checks import PASSES, Check, verdict
from rcxl.core.editions import Edition
from rcxl.core.expr import Expr, Step, value_of
from rcxl.core.ops import Num, any_of, equals, negate, where
from rcxl.core.provisions import Omissions, applicable, omissions
from rcxl.formulas import wording
from rcxl.formulas.cell import DASH, join, native, working
from rcxl.formulas.simplify import Logic, is_nan
from rcxl.reports.record import bar_inputs  # noqa: F401  (it registers its cells)
from rcxl.reports.record.figures import Plot, Table
from rcxl.reports.record.inputs import Entry, Form, Typed, enter
from rcxl.reports.record.template import Template, View

INPUT_ERROR = "INPUT ERROR"
_STALE = (
    "The lines marked “solved” were found by iteration for other inputs, and are not live. "
    "Put the inputs back, or make the sheet again with rcxl report."
)
_LACKING = "not checked"
_NO_CHECKS = "This sheet gives results, and checks nothing. "
_NO_VALUE = "A line of the calculation has no value. Check the inputs, and that no formula was overwritten."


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


class CheckLine(NamedTuple):
    check: Check
    demand: Step
    capacity: Step
    ratio: Step
    result: Step


class Names(NamedTuple):
    """A list of names that follows the inputs."""

    text: Num
    longest: str


class Problem(NamedTuple):
    """A reason for INPUT ERROR."""

    found: Step
    message: Num
    entry: Entry | None = None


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
        self.logic = Logic({id(entry.step) for entry in form.entries if entry.optional})
        checks = list(template.calculate(calc, **values))
        view = View(calc, values, {step.symbol: step for step in calc.steps}, form, job.cases)
        self.figures: Sequence[Table | Plot] = list(template.figures(view)) if template.figures else ()
        self.sketch = template.sketch(view) if template.sketch else None
        self._require_essentials(checks)
        applies = applicable(calc, template.provisions, values)
        self._ask_about_doubts()
        self.steps = [step for step in calc.steps if self.possible(step.when)]
        self.findings = [finding for finding in calc.findings if self.possible(finding.when)]
        if job.in_report:
            self._drop_idle_defaults(checks, applies)

        # The layout gives these ranges their addresses.
        self.value_cells, self.flags, self.messages = (Step(name, None, "") for name in ("", "", ""))
        self.problems = self._problems()
        first = next((value_of(p.message) for p in self.problems if p.found.value), "")
        pattern = 'IF(ISNA(MATCH(TRUE,{0},0)),"",IFERROR(INDEX({1},MATCH(TRUE,{0},0)),"See the inputs."))'
        self.reason = working("First input error", native(pattern, first, self.flags, self.messages))
        self.sound = working("The input is sound", equals(self.reason, ""))
        self.stale = self._stale()
        self._frozen: dict[int, bool] = {}
        self.current = self.sound
        if self.stale is not False:
            self.current = working("Sound, and not stale", self.sound & negate(self.stale))
        tabled: set[int] = set()
        self.figures = [self._as_steps(f, tabled) if isinstance(f, Table) else f for f in self.figures]
        listed = (check for check in checks if self.possible(check.made | check.needed))
        self.checks = [self._check_line(check) for check in listed]
        self.omissions = [self._listed(names) for names in self._omissions(applies)]
        self.status, self.ratio, self.governs, self.message = self._verdict()

    def possible(self, condition: Num) -> bool:
        reduced = self.logic.reduce(condition)
        return isinstance(reduced, Expr) or bool(reduced)

    def is_frozen(self, x: Num) -> bool:
        """Whether the value rests on a line that was solved by iteration."""
        if self.stale is False or not isinstance(x, Expr):
            return False
        key = self.logic.key(x)
        if key not in self._frozen:
            parts = (x.formula, x.when) if isinstance(x, Step) else x.args
            solved = isinstance(x, Step) and x.formula is None and any(x is step for step in self.steps)
            self._frozen[key] = solved or any(map(self.is_frozen, parts))
        return self._frozen[key]

    def holds(self, *values: Num) -> Step:
        """The condition under which these values may be shown."""
        return self.current if any(map(self.is_frozen, values)) else self.sound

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
            self.edited = working("An input differs from the schedule's", any_of(self._differences(self.form.entries)))
        cells = {row.name for row in self.form.rows}
        for doubt, when in doubts.items():
            cure = doubt.cure if doubt.field in cells else f"{doubt.cure} That takes a schedule, and rcxl report."
            self.calc.cannot_check(
                self.edited & when, f"The result is {doubt.first}, and may differ {doubt.second}. {cure}"
            )

    def _differences(self, entries: Iterable[Entry]) -> Iterator[Num]:
        """Whether each cell differs from what it held when the sheet was made."""
        for entry in entries:
            was = Step(f"Made with {entry.step.symbol}", entry.step.value, "", entry.step.kind)
            yield native('({}&""<>{}&"")', False, *(self.edition.show(step, step.kind) for step in (entry.step, was)))

    def _omissions(self, applies: Mapping[str, Num]) -> Omissions:
        # A line's own cells tell whether its check was made, and far more briefly than the condition does.
        checks = [
            line.check._replace(
                made=negate(equals(line.result, _LACKING) | equals(line.result, DASH)),
                needed=equals(line.result, _LACKING),
            )
            for line in self.checks
        ]
        return omissions(self.template.provisions, checks, applies)

    def _listed(self, names: Mapping[str, Num]) -> Names:
        possible = {name.replace("_", " "): when for name, when in names.items() if self.possible(when)}
        text = join(*(where(when, f", {name}", "") for name, when in possible.items()))
        text = native("MID({},3,999)", value_of(text)[2:], text) if isinstance(text, Expr) else text[2:]
        return Names(working("Not checked", text, kinds.TEXT), ", ".join(possible))

    def _drop_idle_defaults(self, checks: Sequence[Check], applies: Mapping[str, Num]) -> None:
        """Leave out the cells of what the schedule does not give and the calculation does not use."""
        used: set[int] = set()
        roots = [*self.steps, *(f.when for f in self.findings)]
        roots += [value for finding in self.findings for value, _ in finding.values.values()]
        roots += [x for check in checks for x in (check.demand, check.capacity, check.made, check.needed)]
        roots += list(applies.values())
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

    def _problems(self) -> list[Problem]:
        problems = []
        for row in self.form.rows:
            for entry in row.entries:
                text = f"{wording.symbol(entry.step.symbol)} is blank or not accepted. Give {entry.wanted}."
                problems.append(Problem(working("", negate(entry.valid)), text, entry))
        for finding in self.said("error"):
            found = working("", finding.when)
            text = wording.message(self.edition, finding)
            problems.append(
                Problem(
                    found,
                    where(found, text, finding.message.replace("{", "").replace("}", "")) if finding.values else text,
                )
            )
        broken = any(is_nan(step.value) and value_of(step.when) for step in self.steps)
        tests = [problem.found for problem in problems if problem.entry is None]
        pattern = "(SUMPRODUCT(--ISERROR({}))" + "+ISERROR({})" * len(tests) + ">0)"
        return [*problems, Problem(working("", native(pattern, broken, self.value_cells, *tests)), _NO_VALUE)]

    def _stale(self) -> Num:
        if all(step.formula is not None for step in self.steps):
            return False
        names = self.template.solved_from
        rows = (row for row in self.form.rows if names is None or row.name in names)
        changed = list(self._differences(entry for row in rows for entry in row.entries))
        for step in self.steps if names else ():
            if step.symbol in (names or ()) and step.when is True:
                was = Step(f"Solved for {step.symbol}", step.value, "", step.kind)
                changed.append(abs(step - was) > 1e-12 * abs(was))
        return working("An input differs from that solved for", self.sound & any_of(changed))

    def _as_steps(self, table: Table, tabled: set[int]) -> Table:
        """The table with a step of its own in every cell."""

        def step(value: Num, kind: kinds.Kind) -> Step:
            if isinstance(value, Step) and value.formula is not None and id(value) not in tabled:
                tabled.add(id(value))
                return value
            return working("", value, kind)

        kind_list = [kind for _, kind in table.columns]
        return table._replace(rows=[list(map(step, row, kind_list)) for row in table.rows])

    def _check_line(self, check: Check) -> CheckLine:
        holds = self.holds(check.demand, check.capacity, check.made)
        made = holds & check.made
        known = holds & (check.made | check.needed) if check.strength else made
        demand = working("", check.demand, check.kind, made)
        capacity = working("", check.capacity, check.kind, known)
        ratio = working("", check._replace(demand=demand, capacity=capacity).ratio, kinds.RATIO, made)
        idle = where(holds & check.needed, _LACKING, DASH)
        result = working("", where(made, where(ratio <= PASSES, "OK", "NG"), idle), kinds.TEXT)
        return CheckLine(check, demand, capacity, ratio, result)

    def _verdict(self) -> tuple[Step, Step, Step, Step]:
        """The status, the ratio, what governs, and a sentence about them."""
        tabled = [line.check._replace(demand=line.ratio, capacity=1.0) for line in self.checks]
        status, worst = verdict(tabled, self.findings) if tabled else ("INPUT OK", 0.0)
        loaded = any_of(check.made for check in tabled if check.strength)
        ratio = working("", worst, kinds.RATIO, self.current & (loaded | (worst > 0)))
        if self.job.undecided:
            status = where(self.edited, status, "UNCHECKED")
        status = where(self.sound, where(self.stale, "STALE", status), INPUT_ERROR)
        status = working("", native(f'IFERROR({{}},"{INPUT_ERROR}")', value_of(status), status), kinds.TEXT)
        name: Num = ""
        for line in sorted(self.checks, key=lambda line: not line.check.strength)[::-1]:
            name = where(line.ratio.when & equals(line.ratio, ratio), line.check.description, name)
        governs = working("Governing check", where(ratio.when, name, ""), kinds.TEXT)
        return status, ratio, governs, working("", self._sentence(governs, loaded), kinds.TEXT)

    def _sentence(self, governs: Step, loaded: Num) -> Num:
        unchecked: Num = where(loaded, "", "No demand is given. ") if self.checks else ""
        for finding in reversed(self.said("unchecked")):
            unchecked = where(finding.when, join(wording.message(self.edition, finding), " "), unchecked)
        warned = where(any_of(f.when for f in self.said("warning")), "See the warning in the notes.", "")
        lead = where(equals(governs, ""), "", join("Governed by: ", governs, ". ")) if self.checks else _NO_CHECKS
        text = where(self.sound, where(self.stale, _STALE, join(lead, unchecked, warned)), self.reason)
        return native(f'IFERROR({{}},"{_NO_VALUE}")', value_of(text), text)
