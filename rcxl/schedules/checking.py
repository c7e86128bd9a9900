"""Checks a file's schedules, and gives each member its status, governing check and message."""

from collections.abc import Mapping

import numpy as np

from rcxl.core.arrays import Array, texts
from rcxl.core.calc import Finding
from rcxl.core.checks import PASSES, verdict
from rcxl.core.editions import Edition
from rcxl.core.provisions import omissions
from rcxl.schedules import second_readings
from rcxl.schedules.evaluate import Evaluation, Progress, Worst, evaluate
from rcxl.schedules.results import CheckResult, Members, Results, in_output_order
from rcxl.schedules.schedule import Reading, Schedule


def check_reading(reading: Reading, progress: Progress | None = None) -> Results:
    tables = [check_schedule(schedule, progress) for schedule in reading.schedules]
    return Results(reading, tables)


def check_schedule(schedule: Schedule, progress: Progress | None = None) -> Members:
    """Every member's verdict, under every reading of its input. All that checks a schedule comes through here."""
    first = schedule.as_first_read()
    found = evaluate(first, progress)
    table = _first_reading(first, found)
    second_readings.weigh(schedule, table, found, check_schedule)
    failing = {name: (table.status == "NG") & (check.ratio > PASSES) for name, check in table.checks.items()}
    table.message = _names(failing, len(table.row), "Fails {}. ") + table.message
    spoken = np.flatnonzero(table.message != "")
    table.message[spoken] = [text.rstrip() for text in table.message[spoken].tolist()]
    return table


def _first_reading(schedule: Schedule, found: Evaluation) -> Members:
    size, worst, said = len(found.first_row), found.worst, found.messages
    error = said["error"] != ""
    made = {name: one.check.made & ~error for name, one in worst.items()}
    _note_what_is_unchecked(found, schedule, made)
    checks = [one.check for one in worst.values()]
    with np.errstate(all="ignore"):
        incomplete = Finding("unchecked", (said["unchecked"] != "") | (said["question"] != ""), "", {})
        status, ratio = verdict(checks, [incomplete])
    status = status.astype(object)
    status[error] = "ERROR"

    governs, clause, row = texts(size), texts(size), found.first_row.copy()
    open_ = ~error
    for name, one in sorted(worst.items(), key=lambda item: not item[1].check.strength):
        here = open_ & (one.ratio == ratio) & (one.check.strength | (one.ratio > PASSES))
        governs[here], clause[here], row[here] = name, one.clause[here], one.row[here]
        open_ &= ~here

    left_out = omissions(schedule.member_type.provisions, checks, found.applies)
    not_checked, outside = (_names({n: when & ~error for n, when in part.items()}, size, "{}") for part in left_out)
    return Members(
        schedule=schedule,
        row=row,
        row_count=found.row_count,
        status=status,
        ratio=np.where(governs == "", np.nan, ratio),
        governs=governs,
        clause=clause,
        message=np.where(error, said["error"], said["unchecked"] + said["question"] + said["warning"]),
        not_checked=not_checked,
        outside_scope=outside,
        question=said["question"].copy(),
        checks={name: _result(schedule.edition, worst[name], made[name], error) for name in in_output_order(worst)},
    )


def _note_what_is_unchecked(found: Evaluation, schedule: Schedule, made: Mapping[str, Array]) -> None:
    size = len(found.first_row)
    loaded = np.zeros(size, bool)
    for name, one in found.worst.items():
        loaded |= made[name] & one.check.strength
    silent = (found.messages["unchecked"] == "") & (found.messages["question"] == "")
    found.say("unchecked", ~loaded & silent, "No demand is given, so only the capacities are reported.")
    lacking = {name: loaded & ~made.get(name, np.False_) for name in schedule.member_type.essential}
    found.messages["unchecked"] += _names(lacking, size, "No row has the loads to check {}. ")


def _names(masks: Mapping[str, Array], size: int, sentence: str) -> Array:
    """For each member, the sentence with the names whose masks hold for it; "" if none does."""
    masks = {name: mask for name, mask in masks.items() if mask.any()}
    bits = np.zeros(size, np.int64)
    for place, mask in enumerate(masks.values()):
        bits |= mask.astype(np.int64) << place
    patterns, index = np.unique(bits, return_inverse=True)
    lists = (
        ", ".join(name for place, name in enumerate(masks) if pattern >> place & 1) for pattern in patterns.tolist()
    )
    return np.array([names and sentence.format(names) for names in lists], object)[index]


def _result(edition: Edition, worst: Worst, made: Array, error: Array) -> CheckResult:
    check = worst.check
    known = made | (check.strength & check.needed & ~error & (check.capacity > 0))
    return CheckResult(
        edition.unit(check.kind),
        check.strength,
        worst.clause,
        np.where(made, edition.show(check.demand, check.kind), np.nan),
        np.where(known, edition.show(check.capacity, check.kind), np.nan),
        np.where(made, worst.ratio, np.nan),
        worst.row,
    )
