"""What a design adds to the user's table, row by row."""

from collections.abc import Iterator
from functools import cache
from typing import Any, NamedTuple

import numpy as np

from rcxl.core.arrays import Array
from rcxl.core.errors import InputError
from rcxl.schedules.member_type import Field
from rcxl.schedules.output.own_layout.manner import Manner
from rcxl.schedules.output.own_layout.outline import is_typed
from rcxl.schedules.reading.cells import text_of, texts_of
from rcxl.schedules.reading.meaning.roles import Role
from rcxl.schedules.results import Members
from rcxl.schedules.schedule import FieldColumn, Schedule
from rcxl.schedules.values import members_of


class Answer(NamedTuple):
    """The value of one cell."""

    row: int
    """A position in the user's table."""
    role: Role
    column: FieldColumn | None
    """None if the table has none for it."""
    value: str | float | None


def origins(own: Schedule, designed: Schedule) -> Array:
    """For each row of a designed schedule, its position in the user's own: an export gives each of those many."""
    if designed.source is None:
        return np.arange(len(own.marks))

    def keys(schedule: Schedule) -> Iterator[tuple[int, str, str]]:
        storeys = [""] * len(schedule.marks) if schedule.storeys is None else schedule.storeys.tolist()
        return zip(schedule.rows.tolist(), schedule.marks.tolist(), storeys, strict=True)

    places = {key: place for place, key in enumerate(keys(own))}
    return np.array([places[key if key in places else (*key[:2], "")] for key in keys(designed)])


def passing(own: Schedule, table: Members) -> Array:
    """For each of the user's rows, whether every member that it stands for is OK."""
    member, failing = members_of(own), (table.status != "OK")[members_of(table.schedule)]
    return ~np.isin(member, member[origins(own, table.schedule)[failing]])


def answers(own: Schedule, table: Members, *, diameters: bool) -> Iterator[Answer]:
    """`own` is the user's table as it was read, and `table` its design."""
    origin = origins(own, table.schedule)
    for field in own.member_type.fields:
        if field.designed and field.name in table.schedule.columns:
            manner = Manner(own, field, diameters=diameters)
            pieces = cache(manner.pieces)
            for row, chosen in _changes(own, table.schedule, field, origin):
                for role, value in pieces(chosen).items():
                    column = manner.columns.get(role)
                    if not (column and is_typed(column, row) and manner.says_already(role, column.cells[row], value)):
                        yield Answer(row, role, column, value)


def _changes(own: Schedule, designed: Schedule, field: Field, origin: Array) -> Iterator[tuple[int, Any]]:
    """Rows of one member that were alike stay alike, even those that the join to an export left out."""
    column = own.columns.get(field.name)
    given = [""] * len(own.marks) if column is None else texts_of(column.cells).tolist()
    if column and column.home:  # bars that --set gave are written too, lest the schedule show a blank for them
        given = [text if is_typed(column, row) else "" for row, text in enumerate(given)]
    keys = list(zip(members_of(own).tolist(), given, strict=True))
    chosen: dict[tuple[int, str], Any] = {}
    for row, cell in zip(origin.tolist(), designed.columns[field.name].cells.tolist(), strict=True):
        first = chosen.setdefault(keys[row], cell)
        if first is not cell and text_of(first) != text_of(cell):
            both = " and ".join(text_of(one) or "none" for one in (first, cell))
            raise InputError(
                f"{own.marks[row]} stands for several members of the export, and their {field.header} differ: {both}"
            )
    for row, key in enumerate(keys):
        if key in chosen and text_of(chosen[key]) != given[row]:
            yield row, chosen[key]
