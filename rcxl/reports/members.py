"""The members of checked schedules, and the calculation of each of their rows."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from difflib import get_close_matches
from functools import cache, cached_property
from typing import Any, NamedTuple

import numpy as np

from rcxl.core.arrays import Array, item, take
from rcxl.core.calc import Calc
from rcxl.core.checks import PASSES
from rcxl.core.editions import Edition
from rcxl.core.errors import InputError
from rcxl.core.expr import is_given, value_of
from rcxl.core.kinds import Kind
from rcxl.inputs.params import Quantity, is_blank
from rcxl.reports.record.calculation import Calculation, Job
from rcxl.reports.record.inputs import Typed
from rcxl.reports.record.template import Cases, Template, member_template
from rcxl.reports.templates import TEMPLATES
from rcxl.schedules.member_type import Field, MemberType
from rcxl.schedules.results import Members, Results
from rcxl.schedules.schedule import FieldColumn
from rcxl.schedules.values import members_of, read_values


def typed(column: FieldColumn | None, row: int) -> Typed:
    value = None if column is None else item(column.cells, row)
    value = value.item() if isinstance(value, np.generic) else value
    if column is None or is_blank(value) or (isinstance(value, float) and value != value):
        return Typed()
    return Typed(value, column.unit)


class Rated(NamedTuple):
    """A check that was made, from the row where it is worst."""

    name: str
    description: str
    clause: str
    kind: Kind
    strength: bool
    row: int
    demand: float
    capacity: float
    ratio: float

    @property
    def status(self) -> str:
        return "OK" if self.ratio <= PASSES else "NG"


@dataclass(frozen=True, eq=False)
class Member:
    table: Members
    place: int
    rows: Array
    """All of its rows, as positions in the schedule."""
    values: dict[str, Any]
    """Of the whole schedule, by field and in core units."""

    @property
    def row(self) -> int:
        return int(self.table.row[self.place])

    @property
    def edition(self) -> Edition:
        return self.table.schedule.edition

    @property
    def mark(self) -> str:
        return str(self.table.schedule.marks[self.row])

    @property
    def storey(self) -> str:
        storeys = self.table.schedule.storeys
        return "" if storeys is None else str(storeys[self.row])

    @property
    def name(self) -> str:
        return f"{self.storey} {self.mark}" if self.storey else self.mark

    @property
    def status(self) -> str:
        return self.table.status[self.place]

    @property
    def message(self) -> str:
        return self.table.message[self.place]

    def case(self, row: int) -> str:
        """What to call a row; "" if it is the only one, and has no name."""
        schedule = self.table.schedule
        named = "" if schedule.cases is None else str(schedule.cases[row])
        return named or (f"row {schedule.rows[row]}" if len(self.rows) > 1 else "")

    def governing(self) -> dict[int, list[str]]:
        """The governing row, then any other that governs a strength or a failed check; each with those checks."""
        rows: dict[int, list[str]] = {self.row: []}
        for name, result in self.table.checks.items():
            if result.ratio[self.place] > (0 if result.strength else PASSES):
                rows.setdefault(int(result.row[self.place]), []).append(name)
        return rows

    def numbers(self, name: str) -> set[float]:
        """The values that its rows have for a field, in core units."""
        values = np.ravel(take(self.values[name], self.rows)).tolist() if self.status != "ERROR" else ()
        return {value for value in values if is_given(value)}

    def rated(self, record: Calculation) -> list[Rated]:
        """Each check by itself, where results have only the worst of those that share a name. `record` is that
        of the governing row."""
        checks = record.all_checks
        if len(self.rows) > 1:
            calc = Calc(self.edition, np.zeros(len(self.rows), int))
            with np.errstate(all="ignore"):
                checks = [one.as_printed() for one in self.table.schedule.member_type.check(calc, self.cases.values)]
        found = []
        for check in checks:
            with np.errstate(all="ignore"):
                parts = (check.made, check.demand, check.capacity, check.ratio)
                made, *values = (np.broadcast_to(value_of(part), len(self.rows)) for part in parts)
            if made.any():
                # Of rows that are as bad, the governing one is taken.
                worst = int(np.where(made, values[-1] * np.where(self.rows == self.row, 1 + 1e-12, 1), -1).argmax())
                about = (check.name, check.description, self.edition.clause(check.clause), check.kind, check.strength)
                found.append(Rated(*about, int(self.rows[worst]), *(float(column[worst]) for column in values)))
        return found

    def calculation(self, row: int) -> Calculation:
        """Of one row. It claims no more than the member's own verdict."""
        template, job = self.job(row)
        record = Calculation(template, self.edition, job)
        if self.status == "OK" or self.agrees_with(row, alone := record.status):
            return record
        return Calculation(template, self.edition, replace(job, undecided=alone == "NG", unchecked=self.message))

    def agrees_with(self, row: int, alone: str) -> bool:
        """Whether a row's own status may stand. If not, the reason lies in another row, or another reading."""
        undecided = self.status == "UNCHECKED" and alone == "NG"
        return not undecided and not (self.status != "OK" and row == self.row and alone == "OK")

    def job(self, row: int) -> tuple[Template, Job]:
        """The template of its type, cut down to what the row uses."""
        schedule, kind = self.table.schedule, self.table.schedule.member_type
        usual = template_of(kind)
        cells = ((kind.by_name[name], typed(column, row)) for name, column in schedule.columns.items())
        given = {f.name: cell for f, cell in cells if _says_something(f, cell, usual, self.edition)}
        unchecked = " ".join(schedule.objections(self.rows.tolist()))
        name = self.name if row == self.row else f"{self.name}: {self.case(row)} only"
        job = Job(given, name, in_report=True, remark=self._remark(row), unchecked=unchecked, cases=self.cases)
        return _cut_down(kind, frozenset(given)), job

    def _remark(self, row: int) -> str:
        if len(self.rows) == 1:
            return f"Load case: {self.case(row)}." if self.case(row) else ""
        governed = ", ".join(self.governing().get(row, ())).replace("_", " ")
        whole = f"The member is {self.status}. " if self.status != "OK" else ""
        return (
            f"{whole}This is {self.case(row)}, one of {len(self.rows)} rows of this member"
            + (f"; it governs {governed}. " if governed else ". ")
            + "A change here does not reach the other rows."
        )

    @cached_property
    def cases(self) -> Cases:
        values = {name: take(value, self.rows) for name, value in self.values.items()} if len(self.rows) > 1 else {}
        return Cases([self.case(row) for row in self.rows.tolist()], values)


@cache
def template_of(kind: MemberType) -> Template:
    return TEMPLATES.get(kind.name) or member_template(kind, kind.name, kind.name.capitalize(), "", ())


@cache
def _cut_down(kind: MemberType, given: frozenset[str]) -> Template:
    usual = template_of(kind)
    order = [param.name for param in usual.inputs]
    fields = [f for f in kind.fields if f.name in given or f.param.default is not None or f.name in usual.offered]
    fields.sort(key=lambda f: (f.demand, order.index(f.name) if f.name in order else len(order)))
    return replace(
        usual,
        inputs=[field.param for field in fields],
        absent=[field.param for field in kind.fields if field not in fields],
        optional=[name for name in usual.offered if name not in given],
    )


def _says_something(field: Field, cell: Typed, template: Template, edition: Edition) -> bool:
    """Whether the cell differs in effect from a blank: "none" for bars does not, nor a torque of 0."""
    param = field.param
    if cell.value is None or param.default is not None:
        return cell.value is not None
    value = param.read(cell.value, edition, cell.unit)
    if isinstance(param, Quantity):
        return value != 0 or field.name not in template.idle_at_zero
    return value != param.absent


def members(results: Results, marks: Sequence[str] = ()) -> list[Member]:
    """Those with these marks, in any letter case; or all."""
    found = [member for table in results.tables for member in _members(table)]
    if not marks:
        return found
    chosen: set[int] = set()
    for mark in marks:
        same = [i for i, m in enumerate(found) if mark.strip() in (m.mark, m.name)]
        same = same or [i for i, m in enumerate(found) if mark.strip().lower() in (m.mark.lower(), m.name.lower())]
        if not same:
            known = list(dict.fromkeys(member.mark for member in found))
            near = ", ".join(get_close_matches(mark, known) or known[:5])
            raise InputError(f'--mark "{mark}" is no member of the schedule. Give a mark such as {near}.')
        chosen.update(same)
    return [found[i] for i in sorted(chosen)]


def _members(table: Members) -> Iterator[Member]:
    values = read_values(table.schedule).by_name
    order = np.argsort(members_of(table.schedule), kind="stable")
    for place, end in enumerate(np.cumsum(table.row_count).tolist()):
        yield Member(table, place, order[end - table.row_count[place] : end], values)
