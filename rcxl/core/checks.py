"""A check is data. Its ratio, and a member's status, are derived here and nowhere else."""

from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass, replace
from typing import NamedTuple

from rcxl.core.calc import Finding
from rcxl.core.kinds import Kind
from rcxl.core.ops import Num, divide, maximum, minimum, negate, where

RATIO_CAP = 999.0
"""The ratio reported for a demand with no capacity at all."""
PASSES = 1 + 1e-9
"""The greatest ratio that passes: 1, forgiving the last bits of rounding."""


@dataclass(frozen=True, eq=False)
class Check:
    """Demand against capacity, both in core units and both magnitudes.

    Checks may share a name (one for each face of a beam); a schedule reports the worst of them.
    """

    name: str
    description: str
    clause: str
    demand: Num
    capacity: Num
    kind: Kind
    _: KW_ONLY
    strength: bool = False
    """A strength check answers to a load; the others are detailing."""
    made: Num = True
    """Where the check could be made. Elsewhere its demand means nothing."""
    needed: Num = False
    """Where a check that was not made is listed as not checked."""
    in_units: tuple[Num, Num, Kind] | None = None
    """Of a check whose results are a ratio against 1: a demand and a capacity with that ratio, for a reader."""

    def as_printed(self) -> "Check":
        if self.in_units is None:
            return self
        demand, capacity, kind = self.in_units
        return replace(self, demand=demand, capacity=capacity, kind=kind, in_units=None)

    @property
    def ratio(self) -> Num:
        unbounded = where(self.demand > 0, RATIO_CAP, 0.0)
        return minimum(divide(self.demand, self.capacity, unbounded), RATIO_CAP)


class Verdict(NamedTuple):
    status: Num
    ratio: Num
    """The worst strength ratio, unless a detailing check fails worse."""


def verdict(checks: Sequence[Check], findings: Sequence[Finding] = ()) -> Verdict:
    """OK, NG or UNCHECKED for a member whose input is sound."""
    strength: list[Num] = [0.0]
    detailing: list[Num] = [0.0]
    loaded: Num = False
    for check in checks:
        (strength if check.strength else detailing).append(where(check.made, check.ratio, 0.0))
        if check.strength:
            loaded = loaded | check.made
    complete = loaded
    for finding in findings:
        if finding.severity == "unchecked":
            complete = complete & negate(finding.when)
    worst_detail = maximum(*detailing)
    ratio = maximum(*strength, where(worst_detail > PASSES, worst_detail, 0.0))
    # Written so that a ratio which is not a number can never pass.
    sound = (ratio <= PASSES) & (worst_detail <= PASSES)
    return Verdict(where(sound, where(complete, "OK", "UNCHECKED"), "NG"), ratio)
