"""The user's workbook with the answers in it, and a sheet of verdicts. It counts only once it has been read back."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from rcxl import __version__
from rcxl.core.arrays import Array
from rcxl.core.checks import PASSES
from rcxl.core.errors import InputError
from rcxl.files.patch.additions import put_sheet
from rcxl.files.patch.package import Package
from rcxl.files.properties import own_properties
from rcxl.files.write.tables import Sheet, TableColumn
from rcxl.schedules.designing import Designed
from rcxl.schedules.output.designed import figures
from rcxl.schedules.output.flat import joined, repeated, storeys
from rcxl.schedules.output.own_layout.answers import answers, origins, passing
from rcxl.schedules.output.own_layout.editing import Editor
from rcxl.schedules.output.own_layout.options import carry_options
from rcxl.schedules.output.own_layout.outline import cell_of
from rcxl.schedules.reading.headers import key
from rcxl.schedules.reading.vocabulary import VERDICTS
from rcxl.schedules.request import Request
from rcxl.schedules.results import Members, Results
from rcxl.schedules.schedule import Reading, Schedule
from rcxl.schedules.values import members_of

_LEGEND = "What rcxl chose is in italics: on blue, or on red where the member is not OK."


def enter_design(
    package: Package, request: Request, folder: Path, read: Reading, results: Results, designs: Sequence[Designed]
) -> list[str]:
    """`folder` is where the file will belong, and `read` has the schedules before their design. Returns what the
    user must be told."""
    editor, schedules = Editor(request.source, package), [schedule.source or schedule for schedule in read.schedules]
    for own, table, designed in zip(schedules, results.tables, designs, strict=True):
        editor.enter(own, answers(own, table, diameters=read.metric or own.edition.si), passing(own, table))
        _renew_figures(editor, own, table, designed)
    carried = carry_options(editor, request, folder)
    remarks = editor.finish(schedules)
    put_sheet(package, editor.styles, _verdicts(results, designs, remarks))
    package.set_properties(own_properties("schedule", *results.editions))
    return [f'{_LEGEND} Each verdict, and what was not checked, is on the sheet "{VERDICTS}".', *carried, *remarks]


def _renew_figures(editor: Editor, own: Schedule, table: Members, designed: Designed) -> None:
    """A plain designed schedule that is designed again has columns of old verdicts."""
    new = {key(column.header): column.values for column in figures(table, designed, weighed_over=True)}
    old = [column for column in own.unused if key(column.header) in new]
    if not old:
        return
    origin = origins(own, table.schedule)[np.unique(members_of(table.schedule), return_index=True)[1]]
    member = {row: place for place, row in enumerate(origin.tolist())}
    if len(member) < len(origin):
        raise InputError(f'a row of {own.sheet} stands for several members, and has one cell under "{old[0].header}"')
    for column in old:
        values = new[key(column.header)]
        for row in range(len(own.marks)):
            value = values[member[row]] if row in member else None
            if cell := cell_of(column, row):
                editor.put(cell, None if value == "" or value != value else value)


def _verdicts(results: Results, designs: Sequence[Designed], remarks: list[str]) -> Sheet:
    def column(header: str, values: Array) -> list[TableColumn]:
        return [TableColumn(header, values)] if (values != "").any() else []

    weighed_over = any(np.isfinite(designed.length).any() for designed in designs)
    each = [figures(*pair, weighed_over=weighed_over) for pair in zip(results.tables, designs, strict=True)]
    columns = [
        *column("Mark", joined(results, lambda table: table.marks)),
        *column("Storey", joined(results, storeys)),
        *column("Sheet", joined(results, lambda table: repeated(table, table.schedule.sheet))),
        *column("Code", joined(results, lambda table: repeated(table, table.schedule.edition.name))),
        *(replace(same[0], values=np.concatenate([one.values for one in same])) for same in zip(*each, strict=True)),
    ]
    notes = [
        f"{results.tally}. {' '.join(edition.notices[0] for edition in results.editions if edition.notices)}".strip(),
        f"As designed by rcxl {__version__}. This sheet does not follow the schedule: after a change, check it again.",
        " ".join([_LEGEND, *remarks]),
    ]
    return Sheet(VERDICTS, columns, "Design results", notes)


def require_same_verdicts(designed: Results, again: Results) -> None:
    """`again` is the check of the written file."""

    def members(results: Results) -> list[tuple[Any, ...]]:
        return [
            (table.schedule.member_type, table.schedule.edition, table.marks.tolist(), storeys(table).tolist())
            for table in results.tables
        ]

    if members(designed) != members(again):
        raise InputError("a check of it would find other members, or take another edition")
    for ours, theirs in zip(designed.tables, again.tables, strict=True):
        for member in np.flatnonzero(~_agree(ours, theirs))[:1].tolist():
            status = theirs.status[member]
            found = "other ratios" if status == ours.status[member] else f"{status} in place of {ours.status[member]}"
            why = f" ({theirs.message[member].rstrip('.')})" if status == "ERROR" else ""
            raise InputError(f"a check of it would give {ours.marks[member]} {found}{why}")


def _agree(ours: Members, theirs: Members) -> Array:
    """A member that design gave up on has its status from that, and its check may be an error for want of bars."""
    same = (ours.status == theirs.status) & (ours.not_checked == theirs.not_checked)
    for name in ours.checks.keys() | theirs.checks.keys():
        first, second = (table.checks[name].ratio if name in table.checks else np.nan for table in (ours, theirs))
        same &= np.isclose(first, second, rtol=1e-6, equal_nan=True)
    given_up = np.isin(ours.status, ("NG", "ERROR")) & ~(ours.ratio > PASSES)
    return same | (given_up & (theirs.status != "OK"))
