"""Design as a search: each member takes the first candidate, in order of weight, that passes."""

from collections.abc import Callable, Collection, Iterable, Mapping
from types import MappingProxyType
from typing import Any, NamedTuple

import numpy as np

from rcxl.core.arrays import Array, take
from rcxl.core.bars import Bar
from rcxl.core.calc import Calc
from rcxl.core.checks import PASSES, Check
from rcxl.core.editions import Edition
from rcxl.core.members.values import Values

_MOST_PAIRS = 4096  # that an eager search tries at once: beyond this, a batch costs more than another round


class Size(NamedTuple):
    """A bar that the user chose, for design to count or space."""

    name: str
    bar: Bar
    legs: int = 0
    """Of stirrups or ties, if they were given too."""


class Brief(NamedTuple):
    """Members to design. Each has one row for every load case, and the same section in all of them."""

    edition: Edition
    values: dict[str, Any]
    """What the member's check takes, with a value for every row."""
    member: Array
    """Each row's member, counted from 0, in ascending order."""
    blank: dict[str, Array]
    """For each field that design may fill, the members that leave it blank."""
    sizes: Mapping[str, Size] = MappingProxyType({})
    """For some of those fields, the size that every one of these members must get."""

    @property
    def size(self) -> int:
        return int(self.member[-1]) + 1

    @property
    def first_rows(self) -> Array:
        return np.flatnonzero(np.diff(self.member, prepend=-1))

    def section(self) -> dict[str, Any]:
        """The values of each member's first row."""
        rows = self.first_rows
        return {name: take(value, rows) for name, value in self.values.items()}

    def greatest(self, by_row: Any) -> Array:
        """Each member's greatest value over its rows; NaN only where all of them are."""
        return np.fmax.reduceat(np.broadcast_to(by_row, self.member.shape), self.first_rows)

    def rows_of(self, members: Array) -> tuple[Array, Array]:
        """The rows of some members, which may repeat; and each row's place among those members."""
        first = self.first_rows
        counts = np.diff(first, append=len(self.member))[members]
        member = np.repeat(np.arange(len(members)), counts)
        return np.arange(len(member)) + (first[members] - (np.cumsum(counts) - counts))[member], member

    def only(self, members: Array, **trial: Any) -> "Brief":
        """Some members, which may repeat, with trial values (one for each) in place of their own."""
        rows, member = self.rows_of(members)
        values = {name: take(value, rows) for name, value in self.values.items() if name not in trial}
        values |= {name: take(value, member) for name, value in trial.items()}
        return self._replace(values=values, member=member, blank={name: b[members] for name, b in self.blank.items()})

    def with_rows(self, kept: Array) -> "Brief":
        """With only the rows of a mask, which has at least one of every member's."""
        values = {name: take(value, kept) for name, value in self.values.items()}
        return self._replace(values=values, member=self.member[kept])

    def sizes_for(self, field: str, usual: dict[str, Bar]) -> dict[str, Bar]:
        """The sizes of bar that the field may take, by name."""
        asked = self.sizes.get(field)
        return {asked.name: asked.bar} if asked else usual

    def legs_for(self, field: str, usual: tuple[int, ...]) -> tuple[int, ...]:
        asked = self.sizes.get(field)
        return (asked.legs,) if asked and asked.legs else usual

    def passes(self, check: Callable[[Calc, Values], Iterable[Check]], names: Collection[str] | None = None) -> Array:
        """Which members pass the named checks (by default, all) in every row, under every reading of their
        input, with none of it refused."""
        return self.greatest(self.ratios(check, names)) <= PASSES

    def ratios(self, check: Callable[[Calc, Values], Iterable[Check]], names: Collection[str] | None = None) -> Array:
        """Each row's worst ratio in those checks, under the first reading that its member fails; infinite where the
        input is refused."""
        calc = Calc(self.edition, self.member)
        worst = np.zeros(len(self.member))
        with np.errstate(all="ignore"):
            for one in check(calc, self.values):
                if names is None or one.name in names:
                    worst = np.maximum(worst, np.where(one.made, one.ratio, 0.0))
        worst[np.isnan(worst)] = np.inf
        for finding in calc.findings:
            if finding.severity == "error":
                worst = np.where(finding.when, np.inf, worst)
        for doubt, when in calc.doubts.items():
            again = np.flatnonzero((self.greatest(worst) <= PASSES) & self.greatest(when) & doubt.can_undo_a_pass)
            if len(again):
                worst[self.rows_of(again)[0]] = self.only(again, **{doubt.field: doubt.value}).ratios(check, names)
        return worst


def counted(number: float, size: str) -> str:
    """Bars as a schedule writes them: "4#9", "4-20M"."""
    return f"{number:.0f}{'-' if size[0].isdigit() else ''}{size}"


class Proposal(NamedTuple):
    bars: dict[str, Array]
    """For each field, every member's bars as a schedule writes them; "" leaves the cell as it is."""
    reasons: dict[int, str]
    """For each member that nothing fits, what must grow."""


def lightest(admissible: Array, passes: Callable[[Array, Array], Array], *, eager: bool = False) -> Array:
    """Each member's first candidate that passes, or -1.

    `admissible[member, candidate]` rules out what cannot work, with the candidates in order of
    preference. `passes(members, candidates)` tries pairs of a member and a candidate. It gets each
    member once, unless the search is `eager`: then the few that go on failing try many at a time.
    """
    owner, candidate = np.nonzero(admissible)
    left = np.bincount(owner, minlength=len(admissible))
    next_ = np.cumsum(left) - left
    chosen = np.full(len(admissible), -1)
    members = np.flatnonzero(left)
    batch = 1
    while len(members):
        counts = np.minimum(left[members], batch)
        pairs = np.arange(counts.sum()) + np.repeat(next_[members] - (np.cumsum(counts) - counts), counts)
        good = pairs[passes(owner[pairs], candidate[pairs])]
        good = good[np.diff(owner[good], prepend=-1) != 0]
        chosen[owner[good]] = candidate[good]
        next_[members] += counts
        left[members] -= counts
        members = members[(chosen[members] < 0) & (left[members] > 0)]
        if eager:
            batch = max(1, min(4 * batch, _MOST_PAIRS // max(len(members), 1)))
    return chosen
