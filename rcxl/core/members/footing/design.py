"""Chooses a footing's bars: the lightest that pass, straight before hooked, and open before crowded."""

from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from rcxl.core import bars
from rcxl.core.arrays import Array, take
from rcxl.core.calc import Calc
from rcxl.core.checks import Check
from rcxl.core.members import concrete
from rcxl.core.members.footing import checks as footing_checks
from rcxl.core.members.footing import directions
from rcxl.core.members.footing.section import NO_MAT, Mat
from rcxl.core.members.search import Brief, Proposal, counted, lightest
from rcxl.core.members.values import Values

_CURES: dict[tuple[str, ...], str] = {
    ("uplift",): "The footing lifts: B, L or h must grow.",
    ("overturning",): "The resultant lies outside the footing: B and L must grow.",
    ("soil_pressure",): "The soil pressure exceeds qa: the footing's plan must grow.",
    ("two_way_shear",): "Two-way shear fails: h, the column or fc must grow.",
    ("min_depth",): "The depth above the bars is under the least allowed: h must grow.",
    ("bearing", "min_dowels"): "Bearing fails: the column, fc or the dowels must grow.",
    ("dowel_moment", "base_shear"): "The column's base fails under its moment or shear: the dowels must grow.",
    **{(name,): cure for name, cure in concrete.CURES.items()},
    ("dowel_development",): "The dowels cannot be developed: h must grow, or they must be smaller.",
    ("flexure_top",): "The end that lifts fails in hogging: h or the top bars must grow.",
    ("shrinkage_steel", "shrinkage_spacing"): "The long bars given are too few: they must grow.",
}
_TOO_THIN = "No bars carry the moment and the one-way shear: h must grow."
_TOO_SHORT = "No bars that pass can be developed: the projection, or h for hooks, must grow."
_GIVEN_FAIL = "The short bars given fail: they must change."
_MORE_HELPS = (
    *("flexure", "band_steel", "one_way_shear", "min_steel", "punching_steel"),
    *("shrinkage_steel", "shrinkage_spacing"),
)
_CROWDED, _HOOKED = 1e2, 1e4  # penalties on the weight


class _Choice(NamedTuple):
    """Bars for some members: a place in the sizes, and an amount, which is -1 where none will do."""

    size: Array
    amount: Array


class _Stock:
    """An amount is a count of bars, or under a wall a place in the spacings, widest first."""

    def __init__(self, brief: Brief, field: str) -> None:
        edition, spaced = brief.edition, field == "bars" and "wall" in brief.values
        low, high, self.open, self.close = (12, 36, 150.0, 100.0) if edition.si else (0.5, 1.42, 6.0, 4.0)
        sizes = {name: bar for name, bar in bars.stock(edition).items() if low <= bar.db <= high}
        sizes = brief.sizes_for(field, sizes)
        self.names, (self.db, self.area) = list(sizes), np.array(list(sizes.values())).T
        spacings = np.arange(450.0, 99, -25) if edition.si else np.arange(18.0, 3, -1)
        self.spacings = spacings if spaced else None

    def mat(self, choice: _Choice) -> Mat:
        amount, none = np.maximum(choice.amount, 0), np.zeros(len(choice.size))
        if self.spacings is None:
            return Mat(amount + 2.0, self.db[choice.size], self.area[choice.size], none)
        return Mat(none, self.db[choice.size], self.area[choice.size], self.spacings[amount])

    def most(self, room: Array) -> Array:
        if self.spacings is None:
            return np.maximum(room // self.close - 1, 0).astype(int)
        return np.full(len(room), len(self.spacings) - 1)

    def text(self, choice: _Choice) -> Array:
        mat = self.mat(choice)
        written = [
            "" if amount < 0 else counted(number, self.names[size]) if number else f"{self.names[size]}@{s:g}"
            for size, amount, number, s in zip(*choice, mat.number, mat.s, strict=True)
        ]
        return np.array(written, object)


def _checks_of(field: str, *, growing: bool = False) -> Callable[[Calc, Values], list[Check]]:
    """The checks that answer to one field's bars; if `growing`, only those that more bars help."""

    def check(calc: Calc, values: Values) -> list[Check]:
        if field == "long":
            return footing_checks.long_bars(calc, footing_checks.arrange(calc, values)[0], values["long"])
        outcome, found = footing_checks.examine(calc, values), []
        section = outcome.footing
        B, L = section.B, section.L
        each_way = (L == B) & (values.get("short", NO_MAT).db <= 0)
        for way, checks in zip(section.ways, outcome.by_way, strict=True):
            own = np.asarray(section.wall | each_way | (L >= B if way.name == "L" else B > L))
            found += [replace(one, made=one.made & (own if field == "bars" else ~own)) for one in checks]
        return [
            one for one in found if not growing or one.name in _MORE_HELPS or directions.TOO_WIDE in one.description
        ]

    return check


def _width(brief: Brief, field: str) -> Array:
    """Across which the field's bars are spread."""
    values = brief.section()
    B, L = values["B"], values.get("L", values["B"])
    return np.broadcast_to(np.maximum(B, L) if field == "short" else np.minimum(B, L), brief.size)


def _fewest(brief: Brief, field: str, stock: _Stock) -> tuple[_Choice, Array]:
    """For each member and size, by bisection, the least amount that is enough; and its cost."""
    members, size = np.divmod(np.arange(brief.size * len(stock.names)), len(stock.names))
    width, cover = _width(brief, field)[members], take(brief.section()["cover"], members)
    most = stock.most(width - 2 * cover - stock.db[size])
    low, high, enough = np.zeros_like(most), most + 1, _checks_of(field, growing=True)
    while len(left := np.flatnonzero(low < high)):
        middle = (low[left] + high[left]) // 2
        good = brief.only(members[left], **{field: stock.mat(_Choice(size[left], middle))}).passes(enough)
        high[left[good]], low[left[~good]] = middle[good], middle[~good] + 1
    choice = _Choice(size, np.where(high <= most, high, -1))
    mat = stock.mat(choice)
    cost = mat.area(width) * np.where(mat.spacing(width, cover) < stock.open, _CROWDED, 1.0)
    return choice, np.where(choice.amount < 0, np.inf, cost).reshape(brief.size, -1)


def _cheapest(cost: Array, passes: Callable[[Array, Array], Array]) -> Array:
    """Each member's cheapest candidate that passes, or -1."""
    order = np.argsort(cost, axis=1, kind="stable")
    admissible = np.isfinite(np.take_along_axis(cost, order, axis=1))
    rank = lightest(admissible, lambda members, ranks: passes(members, order[members, ranks]))
    return np.where(rank < 0, -1, order[np.arange(len(cost)), rank])


def _last_bars(brief: Brief, field: str, stock: _Stock, check: Callable[[Calc, Values], list[Check]]) -> _Choice:
    """The one field that is still blank."""
    choices, cost = _fewest(brief, field, stock)

    def pick(members: Array, size: Array) -> _Choice:
        return take(choices, members * len(stock.names) + size)

    size = _cheapest(cost, lambda m, size: brief.only(m, **{field: stock.mat(pick(m, size))}).passes(check))
    return _Choice(size, np.where(size < 0, -1, pick(np.arange(brief.size), size).amount))


def _blocked(brief: Brief, stock: _Stock) -> dict[int, str]:
    """The members that no bars can save, as the smallest bars show."""
    everyone = np.arange(brief.size)
    trial = brief.only(everyone, bars=stock.mat(_Choice(0 * everyone, 0 * everyone)))
    reasons: dict[int, str] = {}
    stuck = np.flatnonzero(~trial.passes(footing_checks.check, [name for names in _CURES for name in names]))
    for names, cure in _CURES.items() if len(stuck) else ():
        for member in stuck[~trial.only(stuck).passes(footing_checks.check, names)].tolist():
            reasons[member] = f"{reasons.get(member, '')} {cure}".strip()
    return reasons


def _mats(brief: Brief, stock: _Stock) -> Proposal:
    """The main bars, the short ones of an oblong footing, and hooks only where nothing straight passes."""
    section, sizes, short_stock = brief.section(), len(stock.names), _Stock(brief, "short")
    choices, cost = _fewest(brief, "bars", stock)
    hooked = np.broadcast_to(section["hooks"], brief.size)
    cost = np.hstack(
        [
            np.where(hooked[:, None], np.inf, cost),
            np.where((hooked | brief.blank["hooks"])[:, None], cost * _HOOKED, np.inf),
        ]
    )
    oblong = brief.blank.get("short", np.zeros(brief.size, bool)) & (
        (section["B"] != section.get("L")) | ("short" in brief.sizes)
    )
    short = _Choice(np.zeros(brief.size, int), np.full(brief.size, -1))

    def pick(members: Array, candidates: Array) -> _Choice:
        return take(choices, members * sizes + candidates % sizes)

    def passes(members: Array, candidates: Array) -> Array:
        trial = brief.only(members, bars=stock.mat(pick(members, candidates)), hooks=candidates >= sizes)
        good = np.where(oblong[members], trial.passes(_checks_of("bars")), trial.passes(footing_checks.check))
        if len(more := np.flatnonzero(good & oblong[members])):
            found = _last_bars(trial.only(more), "short", short_stock, footing_checks.check)
            short.size[members[more]], short.amount[members[more]] = found
            good[more] = found.amount >= 0
        return good

    chosen = _cheapest(cost, passes)
    main = pick(np.arange(brief.size), chosen)
    texts = {"bars": np.where(chosen < 0, "", stock.text(main)), "hooks": np.where(chosen >= sizes, "yes", "")}
    if "short" in brief.blank:
        texts["short"] = short_stock.text(short)
    failed = np.flatnonzero(chosen < 0)
    return Proposal(
        texts, dict(zip(failed.tolist(), _why(brief.only(failed), stock), strict=True)) if len(failed) else {}
    )


def _why(brief: Brief, stock: _Stock) -> list[str]:
    """Whether bars that pass all but development exist, each way."""

    def exist(some: Brief, field: str, *, developed: bool) -> Array:
        def check(calc: Calc, values: Values) -> list[Check]:
            skipped = () if developed else ("development", "hook_fit")
            return [one for one in _checks_of(field)(calc, values) if one.name not in skipped]

        return _last_bars(some, field, _Stock(some, field), check).amount >= 0

    everyone = np.arange(brief.size)
    brief = brief.only(everyone, hooks=brief.blank["hooks"] | brief.section()["hooks"])
    strong, developed = (exist(brief, "bars", developed=flag) for flag in (False, True))
    given = np.zeros(brief.size, bool)
    if "short" in brief.blank:
        trial = brief.only(everyone, bars=stock.mat(_Choice(0 * everyone, 0 * everyone)))
        given = ~brief.blank["short"] & ~trial.passes(_checks_of("short"))
        strong, developed = (
            strong & exist(trial, "short", developed=False),
            developed & exist(trial, "short", developed=True),
        )
    return np.select([given, strong & ~developed], [_GIVEN_FAIL, _TOO_SHORT], _TOO_THIN).tolist()


def design(brief: Brief) -> Proposal:
    """Bars that are given are kept; given alone, they run each way."""
    wall, stock, along = "wall" in brief.values, _Stock(brief, "bars"), _Stock(brief, "long")
    proposal = Proposal({name: np.full(brief.size, "", object) for name in brief.blank}, {})
    members = np.flatnonzero(brief.blank["bars"])
    if len(members):
        blocked = _blocked(brief.only(members), stock)
        proposal.reasons.update({int(members[i]): reason for i, reason in blocked.items()})
        members = np.delete(members, list(blocked))
    if len(members):
        found = _mats(brief.only(members), stock)
        proposal.reasons.update({int(members[i]): reason for i, reason in found.reasons.items()})
        for name, texts in found.bars.items():
            proposal.bars[name][members] = texts
    if wall and len(members := np.setdiff1d(np.flatnonzero(brief.blank["long"]), list(proposal.reasons))):
        trial = brief.only(members, bars=stock.mat(_Choice(0 * members, 0 * members)))
        proposal.bars["long"][members] = along.text(_last_bars(trial, "long", along, _checks_of("long")))
    if "short" in brief.sizes and len(members := np.flatnonzero(~brief.blank["bars"])):
        across = _Stock(brief, "short")
        found_short = _last_bars(brief.only(members), "short", across, _checks_of("short"))
        proposal.bars["short"][members] = across.text(found_short)
        proposal.reasons.update(dict.fromkeys(members[found_short.amount < 0].tolist(), _TOO_THIN))
    return proposal
