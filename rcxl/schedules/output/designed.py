"""A designed schedule, under the plain headers, for `rcxl check` to read."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from rcxl.core.arrays import Array
from rcxl.core.kinds import SPAN
from rcxl.files.properties import own_properties
from rcxl.files.write.tables import Sheet, TableColumn
from rcxl.files.write.xlsx_tables import write_tables
from rcxl.inputs.params import Quantity, Unreadable
from rcxl.schedules.designing import Designed
from rcxl.schedules.reading import vocabulary
from rcxl.schedules.reading.headers import key
from rcxl.schedules.results import Members, Results
from rcxl.schedules.schedule import FieldColumn
from rcxl.schedules.values import members_of

_CLEAR = "Once that is settled, clear the cell under Open question."


def write_designed(path: Path, results: Results, designs: Sequence[Designed]) -> None:
    sheets = [_sheet(*pair) for pair in zip(results.tables, designs, strict=True)]
    write_tables(path, sheets, own_properties("schedule", *results.editions))


def figures(table: Members, designed: Designed, *, weighed_over: bool) -> list[TableColumn]:
    """What design says of each member. `weighed_over` adds the length that a weight is for."""
    edition = table.schedule.edition
    length = TableColumn(f"Steel weighed over ({edition.unit(SPAN)})", designed.length, "0.00", width=15)
    return [
        TableColumn(f"Steel weight ({'kg' if edition.si else 'lb'})", designed.weight, "#,##0.0", width=13),
        *([length] if weighed_over else []),
        TableColumn("Design status", table.status, status=True, width=13),
        TableColumn("Design ratio", table.ratio, "0.00", width=12, bar=True),
        TableColumn("Design note", table.message, width=50, wrap=True),
        TableColumn("Design: not checked", table.not_checked, width=44, wrap=True),
        TableColumn("Design: outside rcxl", table.outside_scope, width=60, wrap=True),
    ]


def _sheet(table: Members, designed: Designed) -> Sheet:
    schedule, edition = table.schedule, table.schedule.edition
    rows = _rows(table)
    member = members_of(schedule)[rows]
    columns = [TableColumn("Mark", schedule.marks[rows])]
    for header, cells in (("Storey", schedule.storeys), ("Case", schedule.cases)):
        if cells is not None:
            columns.append(TableColumn(header, cells[rows]))
    for field in schedule.member_type.fields:
        column = schedule.columns.get(field.name)
        if column is not None:
            unit = column.unit or (edition.unit(field.param.kind) if isinstance(field.param, Quantity) else "")
            columns.append(TableColumn(f"{field.header} ({unit})" if unit else field.header, _cells(column, rows)))
        elif field.param.required:
            columns.append(TableColumn(field.header, [None] * len(rows)))
    # A member's own figures stand in its first row, so that a column of weights can be summed.
    first = np.zeros(len(rows), bool)
    first[np.unique(member, return_index=True)[1]] = True

    columns.append(TableColumn("Code", [edition.name] * len(rows)))
    for figure in figures(table, designed, weighed_over=bool(np.isfinite(designed.length).any())):
        once = np.where(first, np.asarray(figure.values)[member].astype(object), None)  # type: ignore[call-overload]
        columns.append(replace(figure, values=once))
    questions = _open_questions(table, rows, member)
    if any(questions):
        columns.append(TableColumn(vocabulary.OPEN_QUESTION, questions, width=60, wrap=True))
    for column in schedule.unused:
        if len(column.cells) == len(schedule.marks) and not key(column.header).startswith(vocabulary.DESIGN_OUTPUT):
            columns.append(TableColumn(column.header, _cells(column, rows)))
    return Sheet(schedule.sheet or f"{schedule.member_type.name.capitalize()}s", columns)


def _open_questions(table: Members, rows: Array, member: Array) -> list[str | None]:
    """What a check of this schedule could not find again, since its cause stays behind in the user's files."""
    said = (
        f"{table.schedule.errors.get(row, '')} {table.question[i]}".strip()
        for row, i in zip(rows.tolist(), member, strict=True)
    )
    return [f"{text.replace(_CLEAR, '').strip()} {_CLEAR}" if text else None for text in said]


def _rows(table: Members) -> Array:
    """Every row of the user's own; of an analysis export, the rows that govern some check."""
    if table.schedule.source is None:
        return np.arange(len(table.schedule.marks))
    governing = [check.row[np.isfinite(check.ratio)] for check in table.checks.values()]
    return np.unique(np.concatenate([table.row, *governing]))


def _cells(column: FieldColumn, rows: Array) -> Any:
    cells = column.cells[rows]
    if cells.dtype != object:
        return cells
    return [cell.text if isinstance(cell, Unreadable) else cell for cell in cells.tolist()]
