"""The rows to check: each member at each station under each combination."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np

from rcxl.core.arrays import Array
from rcxl.schedules.forces.cases import SERVICE
from rcxl.schedules.forces.export import CONCURRENT, MAX, MIN, Forces, together
from rcxl.schedules.reading.case_names import dead_factor

_BY_ROW = ("combination", "member", "station", "side", "low", "high")


class Combination(NamedTuple):
    name: str
    service: bool
    dead_factor: float | None
    case: str = ""
    """The export's name for it, if it is the export's own."""
    doubtful: bool = False
    """It counts only if its name was misread."""


@dataclass
class Points:
    """Each array has a value, or six effects, for each row."""

    combinations: list[Combination]
    combination: Array
    member: Array
    station: Array
    side: Array
    low: Array
    high: Array
    """What can act with the row's own axial force. The two are equal where the effects are concurrent."""
    doubts: dict[int, str] = field(default_factory=dict)
    """Why some members cannot be OK."""

    @classmethod
    def nothing(cls) -> "Points":
        """One row with no member and no effects."""
        zero, effects = np.zeros(1, np.intp), np.full((2, 1, 6), np.nan)
        return cls([Combination("", False, None)], zero, zero - 1, np.full(1, np.nan), zero, *effects)

    def only(self, rows: Array) -> "Points":
        return replace(self, **{name: getattr(self, name)[rows] for name in _BY_ROW})


def joined(parts: Sequence[Points]) -> Points:
    if len(parts) == 1:
        return parts[0]
    starts = np.cumsum([0, *(len(part.combinations) for part in parts)])
    arrays = {name: np.concatenate([getattr(part, name) for part in parts]) for name in _BY_ROW}
    arrays["combination"] += np.repeat(starts[:-1], [len(part.member) for part in parts])
    doubts = {member: doubt for part in parts for member, doubt in part.doubts.items()}
    return Points([one for part in parts for one in part.combinations], **arrays, doubts=doubts)


def places(forces: Forces, rows: Array) -> Array:
    """Which point of which member each row is at. A station that repeats, either side of a point load, is
    told apart by its order."""
    station = np.unique(forces.station[rows], return_inverse=True)[1]
    _, spot = together(forces.member[rows], station, forces.element[rows])
    _, run = together(spot, forces.case[rows], forces.side[rows] + 1)
    order = np.argsort(run, kind="stable")
    counts = np.bincount(run)
    repeat = np.empty(len(rows), np.intp)
    repeat[order] = np.arange(len(rows)) - np.repeat(np.cumsum(counts) - counts, counts)
    return together(spot, repeat)[1]


def bounds(effects: Array, group: Array) -> tuple[Array, Array]:
    """The least and greatest effects of each group of rows."""
    order = np.argsort(group, kind="stable")
    starts, ordered = np.flatnonzero(np.diff(group[order], prepend=-1)), effects[order]
    return np.minimum.reduceat(ordered, starts), np.maximum.reduceat(ordered, starts)


def exported(forces: Forces, roles: Sequence[str], rows: Array, *, doubtful: bool = False) -> Points:
    """The export's own combinations. A Max row and its Min row share their bounds."""
    used = np.bincount(forces.case[rows], minlength=len(roles)) > 0
    combinations = [
        Combination(str(case), role == SERVICE, dead_factor(case.name), case.name, doubtful and bool(is_used))
        for case, role, is_used in zip(forces.cases, roles, used, strict=True)
    ]
    side, low = forces.side[rows], forces.effects[rows]
    found = Points(combinations, forces.case[rows], forces.member[rows], forces.station[rows], side, low, low)
    enveloped = np.flatnonzero(side != CONCURRENT)
    if len(enveloped):
        _, pair = together(places(forces, rows[enveloped]), found.combination[enveloped])
        least, greatest = bounds(low[enveloped], pair)
        found.high = low.copy()
        found.low[enveloped], found.high[enveloped] = least[pair], greatest[pair]
        has_max, has_min = (np.bincount(pair, side[enveloped] == one) > 0 for one in (MAX, MIN))
        alone = enveloped[(has_max != has_min)[pair]]
        for row in alone[np.unique(found.member[alone], return_index=True)[1]].tolist():
            name, lacks = combinations[found.combination[row]].name, "Min" if side[row] == MAX else "Max"
            found.doubts[int(found.member[row])] = f"The export lacks the {lacks} rows of {name}."
    return found
