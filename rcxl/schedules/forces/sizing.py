"""Each pair's section: the schedule's own, filled in from the export's and compared with it."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from rcxl.core.arrays import Array
from rcxl.core.kinds import LENGTH
from rcxl.inputs.ranges import read_column
from rcxl.schedules.forces.model.sections import Section
from rcxl.schedules.reading.cells import blank, narrowed
from rcxl.schedules.schedule import FieldColumn, Schedule

_SAME = 0.02


class Sized(NamedTuple):
    taken: Array
    """The rows that have the export's size."""
    crosswise: Array
    """The rows whose b is the export's depth, and h its width."""
    differs: Array
    named: Array
    """The export's size is known only from the section's name."""

    @property
    def turned(self) -> Array:
        """A name does not show which side is the depth, so it turns no column."""
        return self.crosswise & ~self.named


def values(schedule: Schedule, name: str) -> Array:
    """A field in core units; NaN where it is blank or bad."""
    column = schedule.columns.get(name)
    if column is None:
        return np.full(len(schedule.marks), np.nan)
    return read_column(schedule.member_type.by_name[name].param, column.cells, schedule.edition, column.unit).values


def is_unsized(schedule: Schedule) -> Array:
    """The rows that give neither b nor h."""
    return is_blank(schedule, "b") & is_blank(schedule, "h")


def is_blank(schedule: Schedule, name: str) -> Array:
    column = schedule.columns.get(name)
    return np.ones(len(schedule.marks), bool) if column is None else blank(column.cells)


def size_from(schedule: Schedule, sections: Sequence[Section | None], *, biaxial: bool) -> Sized:
    """Fill in the rows that give neither b nor h. `sections` has one for each row."""
    usable = [one if one and one.is_usable(rounds=biaxial) else Section("") for one in sections]
    width, depth, round_, named = np.array([(s.width, s.depth, s.round, bool(s.named)) for s in usable], float).T
    b, h = values(schedule, "b"), values(schedule, "h")
    h = np.where(np.isnan(h) & biaxial, b, h)
    same = np.isclose(b, width, _SAME) & np.isclose(h, depth, _SAME)
    crosswise = ~same & np.isclose(b, depth, _SAME) & np.isclose(h, width, _SAME) & (biaxial | (named == 1))
    differs = np.isfinite(b + h + width) & ~same & ~crosswise
    taken = np.isfinite(width) & is_unsized(schedule)
    unit = schedule.edition.unit(LENGTH)
    if taken.any():
        fill(schedule, "b", taken, width, unit)
        fill(schedule, "h", taken, depth, unit)
    if (rounds := taken & (round_ == 1)).any():
        fill(schedule, "shape", rounds, np.full(len(rounds), "round", object), "")
    return Sized(taken, crosswise, differs, named == 1)


def fill(schedule: Schedule, name: str, rows: Array, given: Array, unit: str) -> None:
    column = schedule.columns.get(name)
    if column is None:
        column = FieldColumn(schedule.member_type.by_name[name].header, np.full(len(rows), None), unit, _row(schedule))
    rows = rows & blank(column.cells)
    cells = column.cells.astype(object)
    cells[rows] = given[rows] if column.unit == unit else [f"{value:.6g} {unit}" for value in given[rows]]
    schedule.columns[name] = replace(column, cells=narrowed(cells))


def _row(schedule: Schedule) -> Callable[[int], str]:
    return lambda row: f"{schedule.sheet} row {schedule.rows[row]}".lstrip()
