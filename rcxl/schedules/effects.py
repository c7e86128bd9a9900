"""The six effects of an analysis export, and how a member type takes them as its demands."""

from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum
from typing import NamedTuple

import numpy as np

from rcxl.core.arrays import Array
from rcxl.core.editions import Edition
from rcxl.core.kinds import Kind

P, V2, V3, T, M2, M3 = range(6)
"""The places of the six effects. P is compression. Of a reaction, 2 and 3 are the horizontal axes."""


class Element(Enum):
    """What a table of forces is for, in the analysis program's own terms."""

    BEAM = "beam"
    COLUMN = "column"
    SUPPORT = "support"


@dataclass
class Acting:
    """The effects on the joined rows, in shown units. A pair is a schedule's row with a member of the export."""

    edition: Edition
    axial: Array
    low: Array
    high: Array
    """Six for each row: the bounds of what can act with its axial force."""
    service: Array
    dead_factor: Array
    """Of each row's combination; NaN where its name does not show the factor."""
    starts: Array
    """The first row of each pair."""
    section: Callable[[str], Array]
    """A field's value for each pair, in core units."""

    def magnitude(self, effect: int) -> Array:
        return np.maximum(np.abs(self.low[:, effect]), np.abs(self.high[:, effect]))

    def greatest(self, by_row: Array, kind: Kind) -> Array:
        """For each pair, in core units."""
        return np.fmax.reduceat(by_row, self.starts) * self.edition.scale(kind)


class Untaken(NamedTuple):
    """A demand that the check does not take, with a value for each pair."""

    name: str
    kind: Kind
    value: Array
    limit: Array
    """What may be neglected."""


class Demands(NamedTuple):
    by_field: dict[str, Array]
    """For each row, in shown units; NaN for a blank."""
    untaken: tuple[Untaken, ...] = ()


@dataclass(frozen=True, kw_only=True)
class Joining:
    element: Element
    demands: Callable[[Acting], Demands]
    replaces: tuple[str, ...]
    """The schedule's own fields that give way to the export."""
    essential: tuple[str, ...] | None
    """The effects that the export must have, such as "M3"; None for all."""
    service: bool = False
    """It takes service combinations too."""
    sized: bool = False
    """Its b and h are compared with the export's section, and taken from that where they are blank."""
    biaxial: bool = False
    """It bends about both axes, so its section may be round, or turned from the export's."""
    lengths: tuple[str, ...] = ()
    """Fields that make it slender where they are given, so that it needs M1 and the curvature about each axis."""
