"""Sorts the rows of members by the shape of their calculation, so that each shape is traced and laid out once."""

from collections.abc import Hashable, Iterable, Iterator
from typing import Any, NamedTuple

from rcxl.core.expr import Step
from rcxl.reports.members import Member
from rcxl.reports.record.calculation import Calculation, Entered, Job


class Row(NamedTuple):
    member: Member
    row: int
    job: Job
    values: list[Any]
    """Its own values for the leaves."""


class Alike(NamedTuple):
    record: Calculation
    """That of the first row."""
    leaves: list[Step]
    """The steps of the record that no formula gives."""
    rows: list[Row]


def alike(rows: Iterable[tuple[Member, int]]) -> Iterator[Alike]:
    """A shape that solves something is traced for every row, as only that gives its leaves."""
    groups: dict[Hashable, list[Row]] = {}
    for member, row in rows:
        template, job = member.job(row)
        shape = Entered(template, member.edition, job).shape()
        groups.setdefault(shape.key, []).append(Row(member, row, job, shape.values))
    for group in groups.values():
        record = _traced(group[0])
        if not record.solves:
            yield Alike(record, record.shape().leaves, group)
            continue
        solved: dict[Hashable, Alike] = {}
        for one in group:
            own = record if one is group[0] else _traced(one)
            shape = own.whole_shape()
            solved.setdefault(shape.key, Alike(own, shape.leaves, [])).rows.append(one._replace(values=shape.values))
        yield from solved.values()


def _traced(one: Row) -> Calculation:
    return Calculation(one.member.job(one.row)[0], one.member.edition, one.job)
