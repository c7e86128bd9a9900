"""Turns a schedule's cells into the values that a member's check takes."""

from typing import Any, NamedTuple

import numpy as np

from rcxl.core.arrays import Array
from rcxl.inputs.ranges import distinct, read_column
from rcxl.schedules.schedule import Schedule


class FieldValues(NamedTuple):
    by_name: dict[str, Any]
    """Each field in core units: a value for every row, or one for them all where there is no column."""
    blank: dict[str, Array]
    """For each field that design may fill, the rows that leave it blank."""
    errors: dict[int, str]


def read_values(schedule: Schedule, *, design: bool = False) -> FieldValues:
    """With `design`, the bars may be blank."""
    size, edition = len(schedule.marks), schedule.edition
    found = FieldValues({}, {}, dict(schedule.errors))
    for field in schedule.member_type.fields:
        param = field.param.but(default=None) if design and field.designed else field.param
        column = schedule.columns.get(field.name)
        if column is None and not param.required:
            default = param.read(None, edition)
            found.by_name[field.name] = param.absent if default is None else default
            missing = np.ones(size, bool)
        else:
            cells, unit = (np.full(size, np.nan), "") if column is None else (column.cells, column.unit)
            found.by_name[field.name], missing, errors = read_column(param, cells, edition, unit, field.header)
            for row, error in errors.items():
                place = column.place(row) if column else ""
                message = f"{place}: {error}" if place else error
                if row not in schedule.errors or message not in found.errors[row]:
                    found.errors[row] = f"{found.errors.get(row, '')} {message}".strip()
        if field.designed:
            found.blank[field.name] = missing
    return found


def members_of(schedule: Schedule) -> Array:
    """Each row's member, counted from 0 in order of first appearance."""
    if len(set(schedule.marks.tolist())) == len(schedule.marks):
        return np.arange(len(schedule.marks))
    marks, member = distinct(schedule.marks.astype(object))
    if schedule.storeys is None:
        return member
    pairs = distinct(schedule.storeys.astype(object))[1] * len(marks) + member
    _, first, member = np.unique(pairs, return_index=True, return_inverse=True)
    return np.argsort(np.argsort(first))[member]
