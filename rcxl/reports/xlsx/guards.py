"""What keeps a live sheet honest once its inputs change: tests of each cell, stale lines, and a status that follows."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import replace
from typing import NamedTuple

from rcxl.core import kinds
from rcxl.core.checks import PASSES, Check, verdict
from rcxl.core.expr import Expr, Step
from rcxl.core.ops import Num, any_of, equals, given, negate, where
from rcxl.core.provisions import Omissions, omissions
from rcxl.formulas import symbols
from rcxl.formulas.building import Copy, differs, join, without_first, working
from rcxl.formulas.cell import DASH, native
from rcxl.reports.record import shown_values
from rcxl.reports.record.calculation import INPUT_ERROR, INPUT_OK, Calculation
from rcxl.reports.record.figures import Table
from rcxl.reports.record.inputs import Entry

_STALE = (
    "The lines marked “solved” were found by iteration for other inputs, and are not live. "
    "Put the inputs back, or make the sheet again with rcxl report."
)
_LACKING = "not checked"
_NO_CHECKS = "This sheet gives results, and checks nothing. "
_NO_VALUE = "A line of the calculation has no value. Check the inputs, and that no formula was overwritten."


class CheckLine(NamedTuple):
    check: Check
    demand: Step
    capacity: Step
    ratio: Step
    result: Step


class Problem(NamedTuple):
    """A reason for INPUT ERROR."""

    found: Step
    message: Num
    entry: Entry | None = None


class Guarded:
    """A record, with the cells that a sheet needs beside its lines."""

    def __init__(self, record: Calculation) -> None:
        self.record = record
        self.entries = [entry for row in record.rows for entry in row.entries]
        record.edited.formula = any_of(self._differences(self.entries))
        # The layout gives these ranges their addresses.
        self.value_cells, self.flags, self.messages, self.size_names = (Step("", None, "") for _ in range(4))
        self.problems = self._problems()
        first: Num = ""
        for problem in reversed(self.problems):
            first = where(problem.found, problem.message, first)
        pattern = 'IF(ISNA(MATCH(TRUE,{0},0)),"",IFERROR(INDEX({1},MATCH(TRUE,{0},0)),"See the inputs."))'
        self.reason = working("First input error", native(pattern, first, self.flags, self.messages))
        self.sound = working("The input is sound", equals(self.reason, ""))
        self.stale = self._stale()
        self._frozen: dict[int, bool] = {}
        self._solved = {id(step) for step in (*record.steps, *record.form.data) if step.formula is None}
        self.current = self.sound
        if self.stale is not False:
            self.current = working("Sound, and not stale", self.sound & negate(self.stale))
        tabled: set[int] = set()
        self.figures = [self._as_steps(f, tabled) if isinstance(f, Table) else f for f in record.figures]
        self.checks = [self._check_line(check) for check in record.checks]
        not_checked, outside = self._omissions()
        self.omissions = [
            self._listed(not_checked, record.title_of),
            self._listed(outside, lambda n: n.replace("_", " ")),
        ]
        self.status, self.ratio, self.governs, self.message = self._verdict()

    def is_frozen(self, x: Num) -> bool:
        """Whether the value rests on a line that was solved by iteration."""
        if self.stale is False or not isinstance(x, Expr):
            return False
        key = self.record.simplifier.key(x)
        if key not in self._frozen:
            parts = (x.formula, x.when) if isinstance(x, Step) else x.args
            self._frozen[key] = id(x) in self._solved or any(map(self.is_frozen, parts))
        return self._frozen[key]

    def holds(self, *values: Num) -> Step:
        """The condition under which these values may be shown."""
        return self.current if any(map(self.is_frozen, values)) else self.sound

    def _omissions(self) -> Omissions:
        # A line's own cells tell whether its check was made, and far more briefly than the condition does.
        checks = [
            replace(
                line.check,
                made=negate(equals(line.result, _LACKING) | equals(line.result, DASH)),
                needed=equals(line.result, _LACKING),
            )
            for line in self.checks
        ]
        return omissions(self.record.template.provisions, checks, self.record.applies)

    def _listed(self, names: Mapping[str, Num], title_of: Callable[[str], str]) -> Step | None:
        """A list that follows the inputs; None if it can never hold a name."""
        possible = [(symbols.prose(title_of(name)), when) for name, when in names.items() if self.record.possible(when)]
        text = without_first(join(*(where(when, f"; {title}", "") for title, when in possible)), 2)
        return working("Not checked", text, kinds.TEXT) if possible else None

    def _accepts(self, entry: Entry) -> Expr:
        """Whether an input cell holds what it should. Validation does not stop a value that is pasted."""
        edition, quantity = self.record.edition, entry.quantity
        if quantity:
            low, high = quantity.limits(edition)
            tests = [f"{{0}}>={low:.15g}", f"{{0}}<={high:.15g}"]
            if quantity.integer:
                tests.append("{0}=INT({0})")
            within = f"AND({','.join(tests)})"
            within = f"OR({{0}}=0,{within})" if quantity.zero else within
            pattern = f"IF(ISNUMBER({{0}}),{within},{'ISBLANK({0})' if entry.optional else 'FALSE'})"
            return native(pattern, entry.sound, edition.show(entry.step, quantity.kind))
        if entry.options:
            tests = [f'EXACT({{0}},"{option}")' for option in entry.options]
            if entry.optional:
                tests.append("ISBLANK({0})")
            return native(f"IFERROR(OR({','.join(tests)}),FALSE)", entry.sound, entry.step)
        return native("IFERROR(SUMPRODUCT(--EXACT({},{}))>0,FALSE)", entry.sound, self.size_names, entry.step)

    def _problems(self) -> list[Problem]:
        problems = []
        for entry in self.entries:
            text = f"{symbols.symbol(entry.step.symbol)} is blank or not accepted. Give {entry.wanted}."
            problems.append(Problem(working("", negate(self._accepts(entry))), text, entry))
        for finding in self.record.said("error"):
            found = working("", finding.when)
            text = shown_values.message(self.record.edition, finding)
            problems.append(
                Problem(
                    found,
                    where(found, text, finding.message.replace("{", "").replace("}", "")) if finding.values else text,
                )
            )
        broken = any_of(step.when & negate(given(step)) for step in self.record.steps)
        tests = [problem.found for problem in problems if problem.entry is None]
        pattern = "(SUMPRODUCT(--ISERROR({}))" + "+ISERROR({})" * len(tests) + ">0)"
        return [*problems, Problem(working("", native(pattern, broken, self.value_cells, *tests)), _NO_VALUE)]

    def _differences(self, entries: Iterable[Entry]) -> Iterator[Num]:
        """Whether each cell differs from what it held when the sheet was made."""
        for entry in entries:
            was = Copy(f"Made with {entry.step.symbol}", entry.step)
            yield differs(*(self.record.edition.show(step, step.kind) for step in (entry.step, was)))

    def _stale(self) -> Num:
        if all(step.formula is not None for step in self.record.steps):
            return False
        names = self.record.template.solved_from
        rows = (row for row in self.record.rows if names is None or row.name in names)
        changed = list(self._differences(entry for row in rows for entry in row.entries))
        for step in self.record.steps if names else ():
            if step.symbol in (names or ()) and step.when is True:
                was = Copy(f"Solved for {step.symbol}", step)
                changed.append(abs(step - was) > 1e-12 * abs(was))
        return working("An input differs from that solved for", self.sound & any_of(changed))

    def _as_steps(self, table: Table, tabled: set[int]) -> Table:
        """The table with a step of its own in every cell."""
        inputs = {id(step) for step in self.record.calc.inputs}

        def step(value: Num, kind: kinds.Kind) -> Step:
            if isinstance(value, Step) and id(value) not in inputs and id(value) not in tabled:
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
        ratio = working("", replace(check, demand=demand, capacity=capacity).ratio, kinds.RATIO, made)
        idle = where(holds & check.needed, _LACKING, DASH)
        result = working("", where(made, where(ratio <= PASSES, "OK", "NG"), idle), kinds.TEXT)
        return CheckLine(check, demand, capacity, ratio, result)

    def _verdict(self) -> tuple[Step, Step, Step, Step]:
        """The status, the ratio, what governs, and a sentence about them."""
        tabled = [replace(line.check, demand=line.ratio, capacity=1.0) for line in self.checks]
        status, worst = verdict(tabled, self.record.findings) if tabled else (INPUT_OK, 0.0)
        loaded = any_of(check.made for check in tabled if check.strength)
        ratio = working("", worst, kinds.RATIO, self.current & (loaded | (worst > 0)))
        if self.record.job.undecided:
            status = where(self.record.edited, status, "UNCHECKED")
        status = where(self.sound, where(self.stale, "STALE", status), INPUT_ERROR)
        status = working("", native(f'IFERROR({{}},"{INPUT_ERROR}")', status, status), kinds.TEXT)
        name: Num = ""
        for line in sorted(self.checks, key=lambda line: not line.check.strength)[::-1]:
            name = where(line.ratio.when & equals(line.ratio, ratio), line.check.description, name)
        governs = working("Governing check", where(ratio.when, name, ""), kinds.TEXT)
        return status, ratio, governs, working("", self._sentence(governs, loaded), kinds.TEXT)

    def _sentence(self, governs: Step, loaded: Num) -> Num:
        unchecked: Num = where(loaded, "", "No demand is given. ") if self.checks else ""
        for finding in reversed(self.record.said("unchecked")):
            unchecked = where(finding.when, join(shown_values.message(self.record.edition, finding), " "), unchecked)
        warned = where(any_of(f.when for f in self.record.said("warning")), "See the warning in the notes.", "")
        lead = where(equals(governs, ""), "", join("Governed by: ", governs, ". ")) if self.checks else _NO_CHECKS
        text = where(self.sound, where(self.stale, _STALE, join(lead, unchecked, warned)), self.reason)
        return native(f'IFERROR({{}},"{_NO_VALUE}")', text, text)
