"""Checks every row of a schedule, a block at a time, and keeps each member's worst."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

import numpy as np

from rcxl.core.arrays import Array, take, texts
from rcxl.core.calc import Calc, Finding
from rcxl.core.checks import Check
from rcxl.core.doubts import Doubt
from rcxl.core.editions import Edition
from rcxl.core.errors import InputError
from rcxl.core.provisions import applicable
from rcxl.schedules.schedule import Schedule
from rcxl.schedules.values import members_of, read_values

Progress = Callable[[int], None]
"""Told how many more rows are done."""

_BLOCK = 16_384  # rows at a time: memory stays flat, and a block's arrays stay in the processor's cache


class Worst(NamedTuple):
    """One check for every member, from the row where it is worst."""

    check: Check
    """With an array for each of demand, capacity, made and needed."""
    clause: Array
    ratio: Array
    """-1 where the check was not made."""
    row: Array


@dataclass
class Evaluation:
    member: Array
    """Each row's."""
    first_row: Array
    row_count: Array
    worst: dict[str, Worst] = field(default_factory=dict)
    messages: dict[str, Array] = field(default_factory=dict)
    """For each severity, every member's sentences."""
    doubts: dict[Doubt, Array] = field(default_factory=dict)
    applies: dict[str, Array] = field(default_factory=dict)
    """Masks of the members that each doubt, and each provision with a condition, bears on."""

    def say(self, severity: str, members: Any, text: Any) -> None:
        said = self.messages[severity]
        said[members] = said[members] + text + " "


def blocks(row_count: Array, size: int = _BLOCK) -> Iterator[tuple[slice, slice]]:
    """Runs of whole members with about `size` rows: the members, and their rows in order of member."""
    ends = np.cumsum(row_count)
    first = 0
    while first < len(ends):
        start = int(ends[first] - row_count[first])
        last = max(first + 1, int(np.searchsorted(ends, start + size, side="right")))
        yield slice(first, last), slice(start, int(ends[last - 1]))
        first = last


def evaluate(schedule: Schedule, progress: Progress | None = None, *, design: bool = False) -> Evaluation:
    """With `design` the bars may be blank, and only the errors mean anything."""
    values, _, errors = read_values(schedule, design=design)
    member = members_of(schedule)
    order, row_count = np.argsort(member, kind="stable"), np.bincount(member)
    found = Evaluation(member, order[np.cumsum(row_count) - row_count], row_count)
    found.messages = {s: texts(len(row_count)) for s in ("error", "unchecked", "question", "warning")}
    for severity, sentences in (("error", errors), ("unchecked", schedule.unchecked), ("question", schedule.questions)):
        _say_by_row(found, severity, sentences, member)
    sound = np.ones(len(member), bool)
    sound[list(errors)] = False
    for _, span in blocks(row_count):
        rows = order[span][sound[order[span]]]
        if len(rows):
            block = {name: take(value, rows) for name, value in values.items()}
            _check_block(found, schedule, Calc(schedule.edition, member[rows]), block, rows, member[rows], design)
        if progress:
            progress(span.stop - span.start)
    return found


def _say_by_row(found: Evaluation, severity: str, sentences: dict[int, str], member: Array) -> None:
    """A member with many rows gets the first few of their distinct messages."""
    said: dict[int, dict[str, None]] = {}
    for row in sorted(sentences):
        known = said.setdefault(int(member[row]), {})
        if len(known) < 3:
            known[sentences[row]] = None
    found.say(severity, list(said), np.array([" ".join(known) for known in said.values()], object))


def _check_block(
    found: Evaluation, schedule: Schedule, calc: Calc, values: dict[str, Any], rows: Array, member: Array, design: bool
) -> None:
    starts = np.flatnonzero(np.diff(member, prepend=-1))
    try:
        with np.errstate(all="ignore"):
            checks = schedule.member_type.check(calc, values)
            ratios = [np.broadcast_to(np.where(c.made, c.ratio, -1.0), rows.shape) for c in checks]
            applies = applicable(calc, schedule.member_type.provisions, values)
    except InputError as error:
        found.say("error", member[starts], str(error))
        return
    _mark(found.doubts, calc.doubts, member, len(found.first_row))
    _mark(found.applies, applies, member, len(found.first_row))
    refused = np.zeros(len(rows), bool)
    errors_first = sorted(calc.findings, key=lambda finding: finding.severity != "error")
    for finding in errors_first:
        when = np.broadcast_to(finding.when, rows.shape) & ~refused
        _report(found, schedule, finding, np.flatnonzero(when), rows, member)
        if finding.severity == "error":
            refused |= when
    for check, ratio in zip(checks, ratios, strict=True):
        broken = np.isnan(ratio) & ~refused
        if broken.any() and not design:
            finding = Finding("error", broken, f"{check.name} has no finite result. Check this row's values.", {})
            _report(found, schedule, finding, np.flatnonzero(broken), rows, member)
            refused |= broken
        _keep_worst(found, calc.edition, check, ratio, rows, member, starts)


def _mark(by_member: dict[Any, Array], by_row: Mapping[Any, Any], member: Array, size: int) -> None:
    """Mark each member that has a row where the condition holds."""
    for name, when in by_row.items():
        by_member.setdefault(name, np.zeros(size, bool))[member[np.broadcast_to(when, member.shape)]] = True


def _report(found: Evaluation, schedule: Schedule, finding: Finding, hits: Array, rows: Array, member: Array) -> None:
    """Say the finding once for each member, from its first row that has it."""
    hits = hits[np.diff(member[hits], prepend=-1) != 0]
    sentences: Any = finding.message
    if finding.values or finding.severity == "error":
        sentences = np.array([finding.text(schedule.edition, hit) for hit in hits.tolist()], object)
    if finding.severity == "error":
        numbers = schedule.rows[rows[hits]].tolist()
        sentences = np.array([f"{schedule.sheet} row {n}: ".lstrip() for n in numbers], object) + sentences
    found.say(finding.severity, member[hits], sentences)


def _keep_worst(
    found: Evaluation, edition: Edition, check: Check, ratio: Array, rows: Array, member: Array, starts: Array
) -> None:
    if check.name not in found.worst:
        size = len(found.first_row)
        (demand, capacity), (made, needed) = np.full((2, size), np.nan), np.zeros((2, size), bool)
        empty = replace(check, demand=demand, capacity=capacity, made=made, needed=needed)
        clauses = texts(size, edition.clause(check.clause))
        found.worst[check.name] = Worst(empty, clauses, np.full(size, -2.0), found.first_row.copy())
    kept, kept_clause, kept_ratio, kept_row = found.worst[check.name]
    members, at, needed = member[starts], starts, np.broadcast_to(check.needed, rows.shape)
    if len(starts) < len(rows):
        peak = np.repeat(np.fmax.reduceat(ratio, starts), np.diff(starts, append=len(rows)))
        places = np.where((ratio == peak) | np.isnan(peak), np.arange(len(rows)), len(rows))
        at, needed = np.minimum.reduceat(places, starts), np.logical_or.reduceat(needed, starts)
    kept.needed[members] |= needed
    worse = ratio[at] > kept_ratio[members]
    members, at = members[worse], at[worse]
    kept_ratio[members], kept_row[members], kept.made[members] = ratio[at], rows[at], ratio[at] >= 0
    kept.demand[members], kept.capacity[members] = take(check.demand, at), take(check.capacity, at)
    kept_clause[members] = texts(1, edition.clause(check.clause))
