"""The factored envelope of a continuous beam under dead and patterned live load, in closed form."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import product
from typing import NamedTuple

from rcxl.core.aci.strength_design import COMBINATIONS
from rcxl.core.calc import Calc
from rcxl.core.kinds import FORCE, MOMENT, RATIO, SPAN, Kind
from rcxl.core.loads.combinations import DEAD_ALONE, DEAD_AND_LIVE, greatest
from rcxl.core.mechanics import three_moments
from rcxl.core.mechanics.three_moments import Acting, Span
from rcxl.core.ops import Num, equals, maximum, minimum, where

MOST_SPANS = 4
SUPPORTS = "ABCDE"
SPANS = range(1, MOST_SPANS + 1)
"""The bays that are not overhangs."""


class Bay(NamedTuple):
    """A span or an overhang. An overhang's point load is at its tip."""

    title: str
    used: Num
    span: Span
    loads: Mapping[str, tuple[Num, Num]]
    """The uniform and the point load, for "D" and for "L"."""

    @property
    def point_load(self) -> Num:
        return self.loads["D"][1] + self.loads["L"][1]


class Beam(NamedTuple):
    bays: Sequence[Bay]
    """The left overhang, the spans, and the right overhang. Span i lies between the supports i − 1 and i."""
    count: Num
    fixed: tuple[Num, Num]


class Bounds(NamedTuple):
    """An effect at one place."""

    dead: Num
    live_high: Num
    live_low: Num

    @property
    def high(self) -> Num:
        return greatest(self.dead, self.live_high)

    @property
    def low(self) -> Num:
        return -greatest(-self.dead, -self.live_low)


def bounds(dead: Num, lives: Iterable[Num]) -> Bounds:
    """Each of the live effects acts only where it adds."""
    each = list(lives)
    return Bounds(dead, sum(maximum(x, 0.0) for x in each), sum(minimum(x, 0.0) for x in each))


class Solved:
    """Writes the steps up to the moments at the supports, and gives the effects that follow from them."""

    def __init__(self, calc: Calc, beam: Beam) -> None:
        self.calc, self.beam, self.bays = calc, beam, beam.bays
        self._require()
        self.to_left, self.to_right = self._ratios()
        dead = [self._support_moments(i, "D") for i in range(len(self.bays))]
        self.live = [self._support_moments(i, "L") for i in range(len(self.bays))]
        self.dead = [self._at_support(j, "D", sum(row[j] for row in dead)) for j in range(len(SUPPORTS))]

    def moment(self, i: int, x: Num) -> Bounds:
        dead, *lives = (three_moments.moment(self.bays[i].span, acting, x) for acting in self._acting(i))
        return bounds(dead, lives)

    def shear(self, i: int, x: Num, *, past: bool) -> Bounds:
        dead, *lives = self._shears(i, x, past=past)
        return bounds(dead, lives)

    def overhang(self, i: int, reach: Num) -> tuple[Bounds, Bounds]:
        """Moment and shear at `reach` from the tip."""
        (MD, VD), (ML, VL) = (three_moments.cantilever(reach, *load) for load in self.bays[i].loads.values())
        sign = 1 if i else -1
        return Bounds(MD, 0.0, ML), bounds(sign * VD, [sign * VL])

    def reaction(self, j: int) -> Bounds:
        sides = [
            [where(self.bays[i].used, sign * V, 0.0) for V in self._shears(i, x, past=sign < 0)]
            for i, x, sign in ((j, self.bays[j].span.length, -1), (j + 1, 0.0, 1))
            if i in SPANS
        ]
        dead, *lives = (sum(forces) for forces in zip(*sides, strict=True))
        i, here = (MOST_SPANS + 1, equals(self.beam.count, j)) if j else (0, True)
        bay = self.bays[i]
        roots = (three_moments.cantilever(bay.span.length, *load) for load in bay.loads.values())
        D, L = (where(bay.used & here, V, 0.0) for _, V in roots)
        lives[i] = lives[i] + L
        return bounds(dead + D, lives)

    def sagging(self, i: int) -> Num:
        """The exact peak. All live loads to one side of a span bend it in one shape, so eight patterns hold it."""
        dead, *lives = self._acting(i)
        (_, *from_left), (_, *from_right) = (
            bounds(0.0, (one.left for one in lives[:i])),
            bounds(0.0, (one.right for one in lives[i + 1 :])),
        )
        cases = [[factor * x for x in dead] for factor in DEAD_ALONE]
        for own, left, right in product((lives[i], Acting(0.0, 0.0, 0.0, 0.0)), from_left, from_right):
            live = own._replace(
                left=own.left + left - self.to_left[i] * right, right=own.right + right - self.to_right[i] * left
            )
            cases.append([DEAD_AND_LIVE[0] * D + DEAD_AND_LIVE[1] * L for D, L in zip(dead, live, strict=True)])
        return maximum(0.0, *(three_moments.peak(self.bays[i].span, Acting(*case)) for case in cases))

    def _acting(self, i: int) -> list[Acting]:
        """On span i: all the dead load, and then the live load of each bay."""
        loads = self.bays[i].loads
        lives = (
            Acting(*(loads["L"] if k == i else (0.0, 0.0)), *row[i - 1 : i + 1]) for k, row in enumerate(self.live)
        )
        return [Acting(*loads["D"], *self.dead[i - 1 : i + 1]), *lives]

    def _shears(self, i: int, x: Num, *, past: bool) -> list[Num]:
        return [three_moments.shear(self.bays[i].span, acting, x, past=past) for acting in self._acting(i)]

    def _require(self) -> None:
        for i in SPANS:
            _, used, (length, a), loads = self.bays[i]
            with self.calc.part(when=used):
                self.calc.require(length > 0, f"Span {i} has no length. Give one, or fewer spans.")
                self.calc.require(
                    loads["D"][0] > 0, f"Span {i} has no uniform dead load. Give at least its own weight."
                )
                self.calc.require(
                    (self.bays[i].point_load <= 0) | ((a > 0) & (a < length)),
                    f"The point load at {{a}} is not inside span {i}. Give a place between 0 and {{length}}.",
                    a=(a, SPAN),
                    length=(length, SPAN),
                )

    def _line(self, i: int, symbol: str, value: Num, description: str, kind: Kind) -> Num:
        """A step of one bay, which counts as 0 where the beam has no such bay."""
        bay = self.bays[i]
        with self.calc.part(bay.title, str(i), bay.used):
            return where(bay.used, self.calc.step(symbol, value, description, kind), 0.0)

    def _at_support(self, j: int, name: str, value: Num, when: Num = True) -> Num:
        when = when & (self.bays[j].used if j else True)
        with self.calc.part(when=when):
            return where(when, self.calc.step(f"M{SUPPORTS[j]}_{name}", value, "", MOMENT), 0.0)

    def _ratios(self) -> tuple[dict[int, Num], dict[int, Num]]:
        lengths = [bay.span.length for bay in self.bays]
        at_left, at_right = (where(fixed, 0.5, 0.0) for fixed in self.beam.fixed)
        to_left: dict[int, Num] = {}
        to_right: dict[int, Num] = {}
        for i in SPANS:
            ratio = three_moments.carry_over(lengths[i], lengths[i - 1], to_left[i - 1]) if i > 1 else at_left
            to_left[i] = self._line(i, "kL", ratio, "Carry-over to its left end", RATIO)
        for i in reversed(SPANS):
            ratio = at_right
            if i < MOST_SPANS:
                inner = three_moments.carry_over(lengths[i], lengths[i + 1], to_right[i + 1])
                ratio = where(self.bays[i + 1].used, inner, at_right)
            to_right[i] = self._line(i, "kR", ratio, "Carry-over to its right end", RATIO)
        return to_left, to_right

    def _own_moments(self, i: int, case: str) -> dict[int, Num]:
        """At the supports of bay i, from its own load. An overhang's stops at a fixed support."""
        bay, name = self.bays[i], {"D": "dead", "L": "live"}[case]
        if i not in SPANS:
            M, _ = three_moments.cantilever(bay.span.length, *bay.loads[case])
            root = self._line(i, f"M{case}", M, f"Moment at its root, {name}", MOMENT)
            return dict.fromkeys(SPANS if i else [0], where(self.beam.fixed[i > 0], 0.0, root))
        terms = three_moments.load_terms(bay.span, *bay.loads[case])
        A = self._line(i, f"A{case}", terms[0], f"Load term at its left end, {name}", MOMENT)
        B = self._line(i, f"B{case}", terms[1], f"Load term at its right end, {name}", MOMENT)
        kL, kR = self.to_left[i], self.to_right[i]
        left, right = three_moments.end_moment(kL, kR, A, B), three_moments.end_moment(kR, kL, B, A)
        return {
            i - 1: self._line(i, f"Ma{case}", left, f"Own moment at left end, {name}", MOMENT),
            i: self._line(i, f"Mb{case}", right, f"Own moment at right end, {name}", MOMENT),
        }

    def _support_moments(self, i: int, case: str) -> list[Num]:
        """At every support, from the load on bay i alone."""
        own = self._own_moments(i, case)
        found: dict[int, Num] = {}
        for j in range(i, len(SUPPORTS)):
            value = own[j] if j == i else -self.to_right[j] * found[j - 1]
            found[j] = self._at_support(j, f"{case}{i}", value, self.bays[i].used)
        for j in reversed(range(i)):
            value = own[j] if j == i - 1 else -self.to_left[j + 1] * found[j + 1]
            if i > MOST_SPANS > j > 0:  # the right overhang begins at the last support that there is
                value = where(equals(self.beam.count, j), own[j], value)
            found[j] = self._at_support(j, f"{case}{i}", value, self.bays[i].used)
        return [found[j] for j in range(len(SUPPORTS))]


def analyse(calc: Calc, beam: Beam) -> None:
    """Writes the whole calculation, with the peaks of each bay and of the beam."""
    solved, found = Solved(calc, beam), []
    for i, bay in enumerate(beam.bays):
        length = bay.span.length
        with calc.part(bay.title, str(i), bay.used):
            if i in SPANS:
                ends = (solved.moment(i, 0.0), solved.moment(i, length))
                V = maximum(solved.shear(i, 0.0, past=False).high, -solved.shear(i, length, past=True).low)
                peak = _peak(
                    calc, "Mp", solved.sagging(i), "Factored positive moment", "the exact peak of the worst pattern"
                )
                M, reads = maximum(0.0, *(-end.low for end in ends)), "the worse end, from its table"
            else:
                root, shear = solved.overhang(i, length)
                peak, M, V, reads = 0.0, -root.low, shear.high if i else -shear.low, "at its root"
            M = _peak(calc, "Mh", M, "Factored negative moment", reads)
            V = calc.step("Vu", V, "Factored shear", FORCE, COMBINATIONS, reads)
        found.append([where(bay.used, x, 0.0) for x in (peak, M, V)])
    peaks, hogging, shears = zip(*found, strict=True)
    with calc.part("Whole beam"):
        _peak(calc, "Mu_pos", maximum(*peaks), "Greatest factored positive moment", "the greatest of the spans")
        _peak(calc, "Mu_neg", maximum(*hogging), "Greatest factored negative moment", "the greatest above")
        calc.step("Vu", maximum(*shears), "Greatest factored shear", FORCE, COMBINATIONS, "the greatest above")
    calc.assume("Linear-elastic bending with one stiffness, on rigid supports. Effects are at their centers.")
    calc.assume("Combinations: 1.4D; 1.2D + 1.6L, with L on whichever spans make each effect worst; 0.9D.")
    calc.assume("Σ⁺ and Σ⁻ sum the positive and the negative effects of the live load on each span and overhang.")
    calc.assume("Self-weight is not added, and moments are not redistributed.")
    calc.assume("The inputs of a span beyond the last, and of an overhang with no length, are not used.")


def _peak(calc: Calc, symbol: str, value: Num, description: str, reads: str) -> Num:
    return calc.step(symbol, value, description, MOMENT, COMBINATIONS, reads)
