"""Checks members again under each other reading of their input. A verdict that depends on the reading is none."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np

from rcxl.core.arrays import Array
from rcxl.core.checks import PASSES
from rcxl.core.doubts import Doubt
from rcxl.schedules import ambiguities
from rcxl.schedules.evaluate import Evaluation
from rcxl.schedules.results import Members, shown_ratio
from rcxl.schedules.schedule import FieldColumn, Schedule
from rcxl.schedules.values import members_of


class _Other(NamedTuple):
    doubt: Doubt
    members: Array
    """A mask of those that it bears on."""
    schedule: Callable[[Array], Schedule]
    """The rows, as the second reading has them, of the members that a mask wants."""


def weigh(whole: Schedule, table: Members, found: Evaluation, check: Callable[..., Members]) -> None:
    """Amend the table, which is of the first reading of `whole`. `check` is what made it, and tries the
    doubts that are left in their turn."""
    fails, sound = table.status == "NG", table.status != "ERROR"
    for doubt, members, schedule in _others(whole, table.schedule, found):
        wanted = members & sound & np.where(fails, doubt.can_undo_a_failure, doubt.can_undo_a_pass)
        if not wanted.any():
            continue
        second, places = check(schedule(wanted)), np.flatnonzero(wanted)
        passed, passes = table.status[places] == "OK", second.status == "OK"
        table.message[places[passed & passes]] += f"It also passes {doubt.second}. "
        # A reading that makes the input an error is no reading.
        differs = (second.status != "ERROR") & ((fails[places] != (second.ratio > PASSES)) | (passed & ~passes))
        for other, place in zip(np.flatnonzero(differs).tolist(), places[differs].tolist(), strict=True):
            text = (
                f"The verdict depends on the reading: it {_outcome(table, place)} {doubt.first}, "
                f"but {_outcome(second, other, settled=not passed[other])} {doubt.second}. {doubt.cure} "
            )
            table.status[place] = "UNCHECKED"
            if doubt.cure not in table.question[place]:  # a designed schedule may have asked already
                table.message[place] = text + table.message[place]
                # Of an export, a designed schedule keeps only the rows that govern under the first reading.
                table.question[place] += "" if doubt.field and whole.source is None else text


def _outcome(table: Members, place: int, *, settled: bool = True) -> str:
    """A member that is not `settled` may pass its checks, and be UNCHECKED all the same."""
    ratio, governs = table.ratio[place], table.governs[place]
    if ratio > PASSES:
        return f"fails at {shown_ratio(ratio)} ({governs})"
    return f"passes at {shown_ratio(ratio)}" if settled and governs else "cannot be fully checked"


def _others(whole: Schedule, first: Schedule, found: Evaluation) -> Iterator[_Other]:
    def changed(columns: dict[str, FieldColumn], wanted: Array) -> Schedule:
        return replace(first, columns=first.columns | columns).only(np.flatnonzero(wanted[found.member]))

    def bearing_on(member: Array) -> Array:
        return np.bincount(member, minlength=len(found.first_row)) > 0

    for doubt, rows, columns in ambiguities.ambiguities(first):
        yield _Other(doubt, bearing_on(found.member[rows]), partial(changed, columns))
    if whole.doubtful is not None:
        (doubt, rows), member = whole.doubtful, members_of(whole)
        every = replace(whole, doubtful=None)
        yield _Other(doubt, bearing_on(member[rows]), lambda wanted: every.only(np.flatnonzero(wanted[member])))
    for doubt, members in found.doubts.items():
        filled = ambiguities.with_value(first, doubt.field, doubt.value)
        yield _Other(doubt, members, partial(changed, filled))
