"""Chooses a column's bars and ties."""

from collections.abc import Collection
from typing import Any, NamedTuple

import numpy as np

from rcxl.core import bars as sizes
from rcxl.core.aci import columns
from rcxl.core.arrays import Array, stack, take
from rcxl.core.bars import Spaced
from rcxl.core.calc import Calc
from rcxl.core.checks import PASSES, Check
from rcxl.core.kinds import AREA, FORCE
from rcxl.core.members import concrete
from rcxl.core.members.column import checks, strength, ties
from rcxl.core.members.column.section import Cage
from rcxl.core.members.search import Brief, Proposal, counted, lightest
from rcxl.core.members.values import Values
from rcxl.core.ops import otherwise

_BAR_CHECKS = ("axial_flexure", "axial", "slenderness", "steel_ratio", "bar_count", "bar_spacing")
_COUNTS = (*range(4, 41, 2), *range(44, 81, 4))
# Penalties, so that a few large bars, equal on all faces, beat many small ones that weigh a little less.
_PER_BAR = (0.08, 50.0)  # in², mm²
_UNEQUAL = 0.08
_LEGS = (2, 3, 4, 5, 6, 7, 8, 10, 12, 16, 21)
_MOST_FOR_SHEAR = 6  # legs, beyond those that hold the bars
_ROUNDS = 3
_MEMBERS_AT_ONCE = 500  # each is laid out with every candidate
# Layouts of a rectangle's bars. The last two, crowded onto one pair of faces, are a last resort.
_EVEN, _EQUAL, _WIDE, _DEEP = range(4)


class _Options(NamedTuple):
    """Candidates, lightest first."""

    text: Array
    values: Any
    layout: Array
    usual: Array


def _bar_options(brief: Brief) -> _Options:
    edition = brief.edition
    least, greatest = (16, 32) if edition.si else (0.625, 1.41)
    usual = {name: bar for name, bar in sizes.stock(edition).items() if bar.db >= least}
    found = [
        (counted(n, name), Cage(float(n), *bar, *bar), layout, bar.db <= greatest and layout <= _EQUAL)
        for name, bar in brief.sizes_for("bars", usual).items()
        for n in _COUNTS
        for layout in (_EVEN, _EQUAL, _WIDE, _DEEP)
        if layout != _EQUAL or n % 4 == 0
    ]

    def cost(cage: Cage) -> float:
        return cage.area * (1 + _UNEQUAL * (cage.number % 4 > 0)) + _PER_BAR[edition.si] * cage.number

    found.sort(key=lambda option: cost(option[1]))
    return _Options(*(stack(field) for field in zip(*found, strict=True)))


def _tie_options(brief: Brief) -> _Options:
    """`layout` is 1 for a spiral."""
    edition = brief.edition
    least, greatest, closest = (10, 20, 75) if edition.si else (0.375, 0.75, 3)
    spacings = (50, *range(75, 301, 25), 350, 400, 450) if edition.si else (2, *range(3, 11), *range(12, 25, 2))
    pitches = range(40, 96, 5) if edition.si else np.arange(1.5, 3.8, 0.25).tolist()
    sets = [(2, s, 1) for s in pitches] + [(legs, s, 0) for legs in brief.legs_for("ties", _LEGS) for s in spacings]
    usual_sizes = {name: bar for name, bar in sizes.stock(edition).items() if least <= bar.db <= greatest}
    found = [
        (
            f"{f'{legs} legs ' if legs > 2 else ''}{name}@{s:g}",
            Spaced(float(legs), *bar, float(s)),
            spiral,
            spiral or s >= closest,
        )
        for name, bar in brief.sizes_for("ties", usual_sizes).items()
        for legs, s, spiral in sets
    ]
    found.sort(key=lambda option: (round(option[1].rate, 9), option[1].db, option[1].legs))
    text, values, layout, usual = (stack(field) for field in zip(*found, strict=True))
    return _Options(text, values, layout, usual.astype(bool))


def _section_checks(calc: Calc, values: Values) -> list[Check]:
    """What the bars must pass that needs no neutral axis."""
    member = checks.arrange(calc, values)
    Pu = otherwise(member.Pu, 0.0)
    limit = strength.axial_limits(calc, member.column).toward(Pu)
    axial = Check("axial", "", "", abs(Pu), limit, FORCE)
    # A reduced area is for the engineer to choose, since a special moment frame may not have one.
    whole = Check("steel_ratio", "", "", columns.LEAST_STEEL * member.column.Ag, member.column.Ast, AREA)
    return [axial, whole, *checks.detailing(calc, member.column)]


def _tie_checks(calc: Calc, values: Values) -> list[Check]:
    return checks.transverse(calc, checks.arrange(calc, values))


def _materials_checks(calc: Calc, values: Values) -> list[Check]:
    """These hold whatever the bars, which may be yet to be chosen."""
    member = checks.arrange(Calc(calc.edition), values)
    cover = concrete.cover_check(calc, member.exposure, member.ties.nominal_cover, 0.0, "ties")
    return [concrete.strength_check(calc, member.column.fc), cover]


def _by_member(value: Any, size: int) -> Any:
    if isinstance(value, tuple):
        return type(value)(*(_by_member(field, size) for field in value))
    return np.array(np.broadcast_to(value, size))


def _put(values: Any, members: Array, new: Any) -> None:
    for field, part in zip(values, new, strict=True):
        field[members] = part


class _Search:
    """The bars, nb and ties of every member, as they stand."""

    def __init__(self, brief: Brief) -> None:
        self.brief, self.section = brief, {k: _by_member(v, brief.size) for k, v in brief.section().items()}
        self.bars, self.nb, self.ties = (self.section[name] for name in ("bars", "nb", "ties"))
        self.ring = (self.section["shape"] == "round") | self.section["spiral"]
        self.free_nb = brief.blank["nb"] & brief.blank["bars"] & ~self.ring
        self.bar_options, self.tie_options = _bar_options(brief), _tie_options(brief)
        self.text = {name: np.full(brief.size, "", object) for name in ("bars", "nb", "ties")}

    def now(self, members: Array, **trial: Any) -> Brief:
        chosen = {"bars": take(self.bars, members), "nb": self.nb[members], "ties": take(self.ties, members)}
        return self.brief.only(members, **chosen | trial)

    def choose_bars(self, members: Array, names: Collection[str] | None) -> Array:
        """Give each member the lightest bars that pass the named checks. Returns where there are such."""
        options, (nb, fits, close) = self.bar_options, self._layouts(members)
        chosen = np.full(len(members), -1)
        for tier in (options.usual & close, options.usual & ~close, ~options.usual):

            def passes(some: Array, candidates: Array) -> Array:
                trial = self.now(members[some], bars=take(options.values, candidates), nb=nb[some, candidates])
                return trial.passes(checks.check, names)

            chosen = np.maximum(chosen, lightest(fits & tier & (chosen < 0)[:, None], passes, eager=True))
        found = np.flatnonzero(chosen >= 0)
        _put(self.bars, members[found], take(options.values, chosen[found]))
        self.nb[members[found]] = nb[found, chosen[found]]
        self.text["bars"][members[found]] = options.text[chosen[found]]
        return chosen >= 0

    def _layouts(self, members: Array) -> tuple[Array, Array, Array]:
        """For each member and candidate: nb; whether it can work; whether its bars are no further apart
        than is usual."""
        options, calc = self.bar_options, Calc(self.brief.edition)
        b, h = (self.section["b"][members, None], otherwise(self.section["h"], self.section["b"])[members, None])
        number, db, free = options.values.number, options.values.db, self.free_nb[members, None]
        inset = 2 * (self.section["cover"] + np.maximum(self.ties.db, calc.coef(0.5, 12.0)))[members, None] + db
        inset = otherwise(2 * self.section["edge"][members, None], inset)
        wide, deep, pitch = b - inset, h - inset, db + columns.least_bar_gap(calc, db)
        even = np.rint(number / 2 * wide / (wide + deep)) + 1
        crowded = np.floor(wide / pitch) + 1, number / 2 + 1 - np.floor(deep / pitch)
        nb = np.clip(np.choose(options.layout, [even, number / 4 + 1, *crowded]), 2, number / 2)
        fresh = (options.layout == _EVEN) | (free & (nb != np.clip(even, 2, number / 2)))
        nb = np.where(free, nb, self.nb[members, None])
        apart = np.maximum(wide / (nb - 1), deep / (number / 2 + 1 - nb))
        apart = np.where(self.ring[members, None], np.pi * np.minimum(wide, deep) / number, apart)
        ratio = options.values.area / (b * h)
        fits = fresh & (ratio <= columns.MOST_STEEL * PASSES) & (ratio >= columns.LEAST_STEEL * np.pi / 4 / PASSES)
        fits &= ~self.ring[members, None] | (number >= 6)
        some, candidates = np.nonzero(fits)
        values = {name: take(value, members[some]) for name, value in self.section.items()}
        values |= {"bars": take(options.values, candidates), "nb": nb[some, candidates]}
        values["Pu"] = self.brief.greatest(self.brief.values["Pu"])[members[some]]
        if len(some):
            fits[some, candidates] = Brief(calc.edition, values, np.arange(len(some)), {}).passes(_section_checks)
        return nb, fits, apart <= calc.coef(14, 350)

    def _legs_needed(self, members: Array) -> Array:
        """With the ties as they stand. Larger ones move the bars together, and may save a leg."""
        if not len(members):
            return np.zeros(0)
        calc = Calc(self.brief.edition)
        column = checks.arrange(calc, self.now(members).section()).column
        return np.broadcast_to(ties.legs_needed(calc, column), len(members))

    def choose_ties(self, members: Array, *, with_bars: bool) -> Array:
        """Give each member the lightest ties that pass, and `with_bars` leave its bars passing too."""
        options = self.tie_options
        fits = options.layout == self.section["spiral"][members, None]
        legs, needed = options.values.legs, self._legs_needed(members)[:, None]
        fits &= (legs == 2) | ~self.ring[members, None]
        fits &= (legs >= needed - 1) & (
            legs <= np.maximum(1.5 * needed, max(_MOST_FOR_SHEAR, *self.brief.legs_for("ties", (0,))))
        )

        def passes(some: Array, candidates: Array) -> Array:
            trial = self.now(members[some], ties=take(options.values, candidates))
            good = trial.passes(_tie_checks)
            if with_bars and good.any():
                good[good] = trial.only(np.flatnonzero(good)).passes(checks.check)
            return good

        chosen = lightest(fits & options.usual, passes, eager=True)
        chosen = np.maximum(chosen, lightest(fits & ~options.usual & (chosen < 0)[:, None], passes, eager=True))
        found = chosen >= 0
        _put(self.ties, members[found], take(options.values, chosen[found]))
        self.text["ties"][members[found]] = options.text[chosen[found]]
        return found

    def settle(self, members: Array) -> dict[int, str]:
        """Design these members. Returns why some cannot be."""
        blank_bars, blank_ties = self.brief.blank["bars"], self.brief.blank["ties"]
        own_ties = members[blank_bars[members] & ~blank_ties[members]]
        failed = own_ties[~self.choose_bars(own_ties, None)]
        mendable = self.choose_bars(failed, _BAR_CHECKS)
        reasons = dict.fromkeys(failed[~mendable].tolist(), _NO_BARS) | dict.fromkeys(
            failed[mendable].tolist(), _OWN_TIES
        )
        own_bars = members[blank_ties[members] & ~blank_bars[members]]
        failed = own_bars[~self.choose_ties(own_bars, with_bars=True)]
        reasons |= dict.fromkeys(failed[~self.choose_ties(failed, with_bars=False)].tolist(), _NO_TIES)
        # Larger ties move the bars inwards, so bars and ties are chosen in turn until they agree.
        left = members[blank_bars[members] & blank_ties[members]]
        for _ in range(_ROUNDS):
            found = self.choose_bars(left, _BAR_CHECKS)
            reasons |= dict.fromkeys(left[~found].tolist(), _NO_BARS)
            left = left[found][~self.choose_ties(left[found], with_bars=True)]
            found = self.choose_ties(left, with_bars=False)
            reasons |= dict.fromkeys(left[~found].tolist(), _NO_TIES)
            left = left[found]
        return reasons | dict.fromkeys(left.tolist(), _NO_BARS)


_NO_BARS = "No bars up to 8% fit and carry the loads. Increase b, h or f'c."
_NO_TIES = "No ties or spiral pass. Increase b, h or f'c for the shear, or the core for a spiral."
_OWN_TIES = "No bars pass with the given ties. Make them larger or closer, or leave them blank."


def design(brief: Brief) -> Proposal:
    search = _Search(brief)
    reasons: dict[int, str] = {}
    with np.errstate(all="ignore"):
        for first in range(0, brief.size, _MEMBERS_AT_ONCE):
            reasons |= search.settle(np.arange(first, min(first + _MEMBERS_AT_ONCE, brief.size)))
        if reasons:
            failed = np.array(list(reasons))
            for name, reason in concrete.CURES.items():
                reasons |= dict.fromkeys(failed[~search.now(failed).passes(_materials_checks, [name])].tolist(), reason)
    # nb is written where the faces differ.
    uneven = search.free_nb & (search.text["bars"] != "") & (search.nb != search.bars.number / 4 + 1)
    search.text["nb"][uneven] = [f"{nb:g}" for nb in search.nb[uneven].tolist()]
    for text in search.text.values():
        text[list(reasons)] = ""
    return Proposal(search.text, reasons)
