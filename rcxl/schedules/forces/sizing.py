"""Each pair's section: the schedule's own, filled in from the export's and compared with it."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from rcxl.core.arrays import Array
from rcxl.core.kinds import LENGTH
from rcxl.inputs.ranges import read_column
from rcxl.schedules.forces.sections import Section
from rcxl.schedules.reading.cells import blank, narrowed
from rcxl.schedules.schedule import FieldColumn, Schedule

_SAME = 0.02


class Sized(NamedTuple):
    taken: Array
    """The rows that have the export's size."""
    turned: Array
    """The columns whose b is the export's depth, and h its width."""
    differs: Array


def values(schedule: Schedule, name: str) -> Array:
    """A field in core units; NaN where it is blank or bad."""
    column = schedule.columns.get(name)
    if column is None:
        return np.full(len(schedule.marks), np.nan)
    return read_column(schedule.member_type.by_name[name].param, column.cells, schedule.edition, column.unit).values


def size_from(schedule: Schedule, sections: Sequence[Section | None], *, biaxial: bool) -> Sized:
    """Fill in the rows that give neither b nor h. `sections` has one for each row."""
    usable = [one if one and (biaxial or not one.round) else Section(np.nan, np.nan, False) for one in sections]
    width, depth, round_ = np.array(usable, float).reshape(-1, 3).T
    b, h = values(schedule, "b"), values(schedule, "h")
    h = np.where(np.isnan(h) & biaxial, b, h)
    same = np.isclose(b, width, _SAME) & np.isclose(h, depth, _SAME)
    turned = ~same & np.isclose(b, depth, _SAME) & np.isclose(h, width, _SAME) & biaxial
    differs = np.isfinite(b + h + width) & ~same & ~turned
    taken = np.isfinite(width)
    for name in ("b", "h"):
        if name in schedule.columns:
            taken &= blank(schedule.columns[name].cells)
    unit = schedule.edition.unit(LENGTH)
    if taken.any():
        _fill(schedule, "b", taken, width, unit)
        _fill(schedule, "h", taken, depth, unit)
    if (rounds := taken & (round_ == 1)).any():
        _fill(schedule, "shape", rounds, np.full(len(rounds), "round", object), "")
    return Sized(taken, turned, differs)


def _fill(schedule: Schedule, name: str, rows: Array, given: Array, unit: str) -> None:
    column = schedule.columns.get(name)
    if column is None:
        column = FieldColumn(schedule.member_type.by_name[name].header, np.full(len(rows), None), unit, _row(schedule))
    rows = rows & blank(column.cells)
    cells = column.cells.astype(object)
    cells[rows] = given[rows] if column.unit == unit else [f"{value:.6g} {unit}" for value in given[rows]]
    schedule.columns[name] = replace(column, cells=narrowed(cells))


def _row(schedule: Schedule) -> Callable[[int], str]:
    return lambda row: f"{schedule.sheet} row {schedule.rows[row]}".lstrip()
