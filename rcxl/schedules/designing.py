"""Fills in the blank bars of a file's schedules, then checks the result as `rcxl check` would."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from rcxl.core.arrays import Array, stack, take, texts
from rcxl.core.calc import Calc
from rcxl.core.kinds import LENGTH, SPAN
from rcxl.core.members.search import Brief, Proposal
from rcxl.inputs.params import is_blank
from rcxl.schedules import bar_sizes
from rcxl.schedules.checking import check_reading
from rcxl.schedules.evaluate import Evaluation, Progress, blocks, evaluate
from rcxl.schedules.member_type import Design, MemberType
from rcxl.schedules.reading.building.spacings import is_in_centimeters
from rcxl.schedules.results import Members, Results
from rcxl.schedules.schedule import FieldColumn, Reading, Schedule
from rcxl.schedules.values import members_of, read_values

_BLOCK = 4096  # members at a time, which bounds the search's table of members by candidates
_ROWS_AS_ONE = 16  # a member with more rows than this counts as several
_STEEL_DENSITY = {False: 490 / 1728, True: 7850e-9}  # lb/in³, kg/mm³


Reasons = dict[int, tuple[str, str]]
"""The status of each member that no bars make pass, and why."""


class Designed(NamedTuple):
    """What design adds to one schedule's results, for each member."""

    weight: Array
    length: Array
    """What the weight is for, in span units; NaN for a whole member."""


def design_reading(reading: Reading, progress: Progress | None = None) -> tuple[Results, list[Designed]]:
    filled = [_fill(schedule, progress) for schedule in reading.schedules]
    undesigned = dict.fromkeys(one.member_type.name for one in reading.schedules if not one.member_type.design)
    warnings = [*reading.warnings, *(f"rcxl designs no {name}s, so they are only checked." for name in undesigned)]
    results = check_reading(replace(reading, schedules=[schedule for schedule, _ in filled], warnings=warnings))
    for table, (_, reasons) in zip(results.tables, filled, strict=True):
        for member, (status, reason) in reasons.items():
            if table.status[member] == "UNCHECKED" and status == "NG":  # it fails under some reading, but not all
                table.message[member] += f" {reason}"
            else:
                table.status[member], table.message[member] = status, f"{reason} {table.question[member]}".strip()
    return results, [_weigh(table) for table in results.tables]


def _fill(schedule: Schedule, progress: Progress | None) -> tuple[Schedule, Reasons]:
    """The schedule with bars in its blank cells, and why for the members that get none."""
    design, edition = schedule.member_type.design, schedule.edition
    if design is None:
        return schedule, {}
    member = members_of(schedule)
    written = _shared_within_members(schedule, member)
    schedule, asked = bar_sizes.set_aside(written)
    values, blank, _ = read_values(schedule, design=True)
    if schedule.in_blocks:
        idle = (f.name for f in schedule.member_type.fields if f.dispensable and f.name not in schedule.columns)
        blank |= dict.fromkeys(idle, np.zeros(len(member), bool))
    found = evaluate(schedule, design=True)
    errors = found.messages["error"]
    order, row_count = np.argsort(member, kind="stable"), np.bincount(member)
    wanted = np.bincount(member, np.any(list(blank.values()), axis=0)) > 0
    wanted &= errors == ""
    counted = wanted[member] if schedule.doubtful is None else wanted[member] & ~schedule.doubtful[1]
    chosen = {name: texts(len(row_count)) for name in blank}
    reasons = {i: ("ERROR", errors[i].strip()) for i in np.flatnonzero(errors != "").tolist()}
    ends = np.concatenate([[0], np.cumsum(row_count)]).tolist()
    for block_members, _ in blocks(np.maximum(row_count // _ROWS_AS_ONE, 1), _BLOCK):
        span = slice(ends[block_members.start], ends[block_members.stop])
        rows = order[span][counted[order[span]]]
        if len(rows):
            members, first, index = np.unique(member[rows], return_index=True, return_inverse=True)
            block = {name: take(value, rows) for name, value in values.items()}
            brief = Brief(edition, block, index, {name: mask[rows[first]] for name, mask in blank.items()})
            for places, sizes in bar_sizes.alike(asked, rows[first]):
                proposal = _propose(design, schedule.member_type, brief.only(places)._replace(sizes=sizes))
                some = members[places]
                for name, bars in proposal.bars.items():
                    chosen[name][some] = bars
                reasons |= {int(some[i]): ("NG", why + _asked(found, some[i])) for i, why in proposal.reasons.items()}
        if progress:
            progress(span.stop - span.start)
    columns = dict(schedule.columns)
    for name, (_, place) in asked.items():  # a member that gets no bars keeps the sizes that it was given
        kept = (place >= 0) & np.isin(member, list(reasons))
        chosen[name][member[kept]] = ""
        columns[name] = replace(columns[name], cells=np.where(kept, written.columns[name].cells, columns[name].cells))
    unit = f" {edition.unit(LENGTH)}" if is_in_centimeters(schedule) else ""
    for name, bars in chosen.items():
        if unit:
            bars = np.array([text + unit if "@" in text else text for text in bars.tolist()], object)
        rows = np.flatnonzero(blank[name] & (bars[member] != ""))
        if len(rows):
            header = schedule.member_type.by_name[name].header
            column = columns.get(name) or FieldColumn(header, np.full(len(member), None, object))
            columns[name] = replace(column, cells=column.cells.astype(object))
            columns[name].cells[rows] = bars[member[rows]]
    return replace(schedule, columns=columns), reasons


def _asked(found: Evaluation, member: int) -> str:
    """The doubts that a member's bars had to meet as well, since settling one may be all that it takes."""
    doubts = (doubt for doubt, members in found.doubts.items() if members[member] and doubt.can_undo_a_pass)
    return "".join(f" It must pass {doubt.second} too. {doubt.cure}" for doubt in doubts)


def _propose(design: Design, kind: MemberType, brief: Brief) -> Proposal:
    """Where the bars that were given are what fails, the blanks are filled as if those were chosen too."""
    proposal = design.choose(brief)
    given = {name: ~blank | (name in brief.sizes) for name, blank in brief.blank.items()}
    stuck = np.array([i for i in proposal.reasons if any(mask[i] for mask in given.values())], int)
    if not len(stuck):
        return proposal
    fields = [field for field in kind.fields if field.designed]
    absent = {f.name: stack([f.param.absent] * len(stuck)) for f in fields}
    all_blank = dict.fromkeys(absent, np.ones(len(stuck), bool))
    free = design.choose(brief.only(stuck, **absent)._replace(blank=all_blank, sizes={}))
    for place, member in enumerate(stuck.tolist()):
        found = {name: bars[place] for name, bars in free.bars.items() if bars[place]}
        instead = [f"{f.header} = {found[f.name]}" for f in fields if f.name in found and given[f.name][member]]
        if place in free.reasons:
            proposal.reasons[member] = free.reasons[place]
        elif instead:
            proposal.reasons[member] = f"Nothing passes with what is given. It passes with {' and '.join(instead)}."
            for name, bars in found.items():
                proposal.bars[name][member] = bars
    return proposal


def _shared_within_members(schedule: Schedule, member: Array) -> Schedule:
    """Bars that are given in one of a member's rows hold for its blank rows too."""
    if member.max() + 1 == len(member):
        return schedule
    columns = dict(schedule.columns)
    for field in schedule.member_type.fields:
        if field.designed and field.name in columns:
            cells = columns[field.name].cells.astype(object)
            blank = np.array([is_blank(cell) or cell != cell for cell in cells.tolist()])
            given = np.full(member.max() + 1, None, object)
            given[member[~blank][::-1]] = cells[~blank][::-1]
            columns[field.name] = replace(columns[field.name], cells=np.where(blank, given[member], cells))
    return replace(schedule, columns=columns)


def _weigh(table: Members) -> Designed:
    design, edition = table.schedule.member_type.design, table.schedule.edition
    weight, length = np.full((2, len(table.row)), np.nan)
    members = np.flatnonzero(table.governs != "")
    if design and len(members):
        values = read_values(table.schedule).by_name
        with np.errstate(all="ignore"):
            block = {name: take(value, table.row[members]) for name, value in values.items()}
            volume, extent = design.steel(Calc(edition), block)
            weight[members], length[members] = volume * _STEEL_DENSITY[edition.si], edition.show(extent, SPAN)
    return Designed(weight, length)
