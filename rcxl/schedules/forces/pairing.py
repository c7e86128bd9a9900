"""Pairs the rows of a schedule with the members of an export."""

import re
from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from rcxl.core.arrays import Array
from rcxl.inputs.params import squeeze
from rcxl.inputs.ranges import distinct
from rcxl.schedules.forces.export import Member, together
from rcxl.schedules.reading import vocabulary
from rcxl.schedules.reading.cells import texts_of
from rcxl.schedules.schedule import Schedule

_LABELS = {"label", "labels", "frame", "frames", "joint", "joints", "node", "nodes", "etabslabel"}


def section_rows(schedule: Schedule, replaced: Sequence[str]) -> Array:
    """The schedule's rows, less those that differ from an earlier one only in the demands to be replaced."""
    size = len(schedule.marks)
    marks = distinct(schedule.marks)
    if len(marks[0]) == size:
        return np.arange(size)
    columns = [column.cells for name, column in schedule.columns.items() if name not in replaced]
    columns += [
        cells for cells in (schedule.storeys, _column(schedule, _LABELS), _unique(schedule)) if cells is not None
    ]
    for said in (schedule.errors, schedule.unchecked, schedule.questions):
        columns.append(np.array([said.get(row) for row in range(size)], object))
    return np.sort(together(marks[1], *(distinct(cells)[1] for cells in columns))[0])


def _column(schedule: Schedule, headers: set[str]) -> Array | None:
    return next((texts_of(c.cells) for c in schedule.unused if squeeze(c.header) in headers), None)


def _unique(schedule: Schedule) -> Array | None:
    return _column(schedule, {squeeze(vocabulary.UNIQUE_NAME)})


def _plain(text: str) -> str:
    return "".join(text.casefold().split())


class Pairing(NamedTuple):
    pairs: list[tuple[int, int]]
    """Each row with each of its members."""
    lacking: dict[int, str]
    """For a row, the names in it that the export lacks."""
    by: str


def pair(schedule: Schedule, rows: Array, members: Sequence[Member]) -> Pairing:
    """A row is found by its unique name, or else by its label or mark, in its storey or in every one.
    A cell of unique names or labels may list several."""
    by_unique, by_label = _indexed(members)
    storeys = schedule.storeys if any(member.storey for member in members) else None
    uniques, labels = _unique(schedule), _column(schedule, _LABELS)
    by = "unique name" if uniques is not None else "label" if labels is not None else "mark"
    marks = set(map(_plain, schedule.marks[rows].tolist()))
    if by == "mark" and marks & by_unique.keys() and not any((mark, "") in by_label for mark in marks):
        uniques, by = schedule.marks, "mark, as the unique name"
    pairing = Pairing([], {}, by if storeys is None or uniques is not None else f"{by} and storey")
    for row in rows.tolist():
        if uniques is not None and uniques[row]:
            found = {name: by_unique.get(_plain(name)) for name in _listed(uniques[row])}
        else:
            storey = "" if storeys is None else _plain(storeys[row])
            own = _listed(labels[row]) if labels is not None and labels[row] else [schedule.marks[row]]
            found = {name: by_label.get((_plain(name), storey)) for name in own}
        pairing.pairs.extend((row, number) for numbers in found.values() for number in numbers or ())
        if missing := [name for name, numbers in found.items() if not numbers]:
            pairing.lacking[row] = ", ".join(missing)
    return pairing


def _indexed(members: Sequence[Member]) -> tuple[dict[str, list[int]], dict[tuple[str, str], list[int]]]:
    """The members by unique name, and by label and storey ("" for any). With no storeys a label is unique."""
    by_unique: dict[str, list[int]] = defaultdict(list)
    by_label: dict[tuple[str, str], list[int]] = defaultdict(list)
    for number, member in enumerate(members):
        if unique := member.unique or ("" if member.storey else member.label):
            by_unique[_plain(unique)].append(number)
        for storey in {"", _plain(member.storey)}:
            by_label[_plain(member.label), storey].append(number)
    return by_unique, by_label


def _listed(text: str) -> list[str]:
    return [name.strip() for name in re.split(r"[,;]", text) if name.strip()] or [text]
