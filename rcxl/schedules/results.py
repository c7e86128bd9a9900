"""The results of checking schedules, by column."""

import math
from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from rcxl.core.arrays import Array, texts
from rcxl.core.checks import PASSES
from rcxl.core.editions import Edition, titles_of
from rcxl.core.plurals import plural
from rcxl.schedules.schedule import Reading, Schedule

STATUSES = ("OK", "NG", "UNCHECKED", "ERROR")
_APPENDED = (
    *("concrete_strength", "cover", "flange_width", "lateral_bracing", "compression_ties", "torsion_bar_size"),
    *("joist_rib", "perimeter_steel", "tie_support", "punching_steel", "bar_spread", "dowel_moment", "base_shear"),
    *("shear_minor", "minor_leg_spacing", "side_ties"),
)
_ADDED_BEYOND_COLUMNS = ("axial_flexure", "axial", "slenderness", "shear_biaxial")
"""These keep their places among a column's checks, which `steel_ratio` shows to be there."""


def in_output_order(names: Iterable[str]) -> list[str]:
    """A check that is added goes last, so that a formula which reads a column of results keeps its column."""
    names = list(names)
    last = _APPENDED if "steel_ratio" in names else _APPENDED + _ADDED_BEYOND_COLUMNS
    return sorted(names, key=lambda name: last.index(name) if name in last else -1)


def tally_of(counts: Mapping[str, int], editions: Iterable[Edition]) -> str:
    """`counts` has the number of members with each status."""
    total = sum(counts.values())
    listed = ", ".join(f"{counts[status]} {status}" for status in STATUSES if counts[status])
    return f"{total} {plural('member', total)} to {titles_of(editions)}: {listed}"


def exit_status_of(counts: Mapping[str, int]) -> int:
    return 2 if counts["ERROR"] else 1 if counts["NG"] or counts["UNCHECKED"] else 0


def shown_ratio(ratio: float) -> str:
    """Two decimals; a ratio that fails is never shown as 1.00."""
    if math.isnan(ratio):
        return ""
    return f"{max(ratio, 1.01) if ratio > PASSES else ratio:.2f}"


class CheckResult(NamedTuple):
    """One check for every member, from the row where it is worst, in the units that the user sees."""

    unit: str
    strength: bool
    clause: Array
    demand: Array
    capacity: Array
    ratio: Array
    """NaN where the check was not made; a strength's capacity is known even then."""
    row: Array
    """The row, as a position in the schedule."""


@dataclass(eq=False)
class Members:
    """The members of one schedule. Every array has a value for each."""

    schedule: Schedule
    row: Array
    """The governing row, as a position in the schedule."""
    row_count: Array
    status: Array
    ratio: Array
    governs: Array
    clause: Array
    message: Array
    not_checked: Array
    outside_scope: Array
    """Names, joined by ", ": of what was not checked, and of the provisions that are outside rcxl."""
    question: Array
    """What keeps a member from being OK that a designed schedule would not show."""
    checks: dict[str, CheckResult]

    @property
    def marks(self) -> Array:
        return self.schedule.marks[self.row]

    @property
    def storeys(self) -> Array | None:
        return None if self.schedule.storeys is None else self.schedule.storeys[self.row]

    def governing(self) -> tuple[Array, Array, Array]:
        """The demand, capacity and unit of each member's governing check."""
        demand, capacity = np.full((2, len(self.row)), np.nan)
        unit = texts(len(self.row))
        for name, check in self.checks.items():
            here = self.governs == name
            demand[here], capacity[here], unit[here] = check.demand[here], check.capacity[here], check.unit
        return demand, capacity, unit

    def cases(self, rows: Array | None = None) -> Array:
        """What to call each member's governing row, or the given one; "" if its only row has no name."""
        rows = self.row if rows is None else rows
        names = texts(len(rows)) if self.schedule.cases is None else self.schedule.cases[rows].astype(object)
        unnamed = np.flatnonzero((self.row_count > 1) & (names == ""))
        names[unnamed] = [f"row {number}" for number in self.schedule.rows[rows[unnamed]].tolist()]
        return names


@dataclass
class Results:
    reading: Reading
    tables: list[Members]

    @property
    def editions(self) -> list[Edition]:
        """One for each standard, all in one system of units."""
        return list(dict.fromkeys(table.schedule.edition for table in self.tables))

    @property
    def notices(self) -> list[str]:
        return [notice for edition in self.editions for notice in edition.notices]

    @property
    def notes(self) -> list[str]:
        """How the file was read, and why these editions."""
        return [*self.reading.notes, *self.notices]

    @property
    def warnings(self) -> list[str]:
        return self.reading.warnings

    @property
    def counts(self) -> dict[str, int]:
        counts = Counter(status for table in self.tables for status in table.status.tolist())
        return {status: counts[status] for status in STATUSES}

    @property
    def tally(self) -> str:
        return tally_of(self.counts, self.editions)

    @property
    def exit_status(self) -> int:
        return exit_status_of(self.counts)
