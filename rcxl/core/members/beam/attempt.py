"""One pass through the choice of a beam's bars and stirrups.

Each is found in turn, with the others held at their present choice or at a first estimate. Estimates
only skip candidates; the beam's own checks decide.
"""

from collections.abc import Callable, Iterable
from dataclasses import replace
from typing import Any

import numpy as np

from rcxl.core import bars
from rcxl.core.aci import serviceability, shear, torsion
from rcxl.core.arrays import Array, take, texts
from rcxl.core.bars import Face
from rcxl.core.calc import Calc
from rcxl.core.checks import Check
from rcxl.core.members import concrete
from rcxl.core.members.beam import checks, estimates, stock
from rcxl.core.members.beam import flexure as beam_flexure
from rcxl.core.members.beam import shear as beam_shear
from rcxl.core.members.beam import torsion as beam_torsion
from rcxl.core.members.beam.checks import Loads, Parts
from rcxl.core.members.beam.interaction import chord_force
from rcxl.core.members.beam.minor_shear import Minor
from rcxl.core.members.beam.section import Beam
from rcxl.core.members.beam.stock import Stock
from rcxl.core.members.search import Brief, counted, lightest

Select = Callable[[Parts], Iterable[Check]]

_HEADERS = {"bottom": "bottom bars", "top": "top bars", "stirrups": "stirrups", "side": "side bars"}
_SMALL_FOR_SHEAR = "No stirrups carry this shear or torque: the section is too small. Increase b or h."
_SMALL_FOR_MOMENT = "No bars that fit in three layers carry this moment with enough ductility. Increase h, or b."
_TOO_FLEXIBLE = "No bars that fit carry this moment within the limits on deflection and ductility. Increase h."
_SMALL_FOR_BOTH = "No bars that fit carry the axial force and both moments together. Increase b or h."
_TOO_NARROW = "Two bars do not fit across the width, inside the cover and stirrups. Increase b, or reduce the cover."
_BEYOND_BARS = concrete.CURES | {
    "joist_rib": "The rib is too narrow for a joist. Increase b.",
    "slenderness": "It is too slender for its compression. Increase b or h.",
}
_FACES = ("bottom", "top")
# What each face gains over its estimate, as a share of the mean of both. Up to the modest ones, bars that pass
# without the far face's are preferred to making both faces run through.
_GAINS, _MODEST = np.array([0, 0.1, 0.25, 0.45, 0.7, 1, 1.4, 2, 3, 4.5, 7]), 3


def _all(parts: Parts) -> list[Check]:
    return parts.checks


def _together(parts: Parts) -> list[Check]:
    return [*_both_faces(parts), *parts.together]


def _round_the_bars(parts: Parts) -> list[Check]:
    return parts.web + parts.others


def _named(name: str) -> Select:
    return lambda parts: [check for check in parts.others if check.name == name]


def _web(parts: Parts) -> list[Check]:
    return parts.web


def _deflection(parts: Parts, where: Any) -> list[Check]:
    return [replace(check, made=check.made & where) for check in parts.deflection]


def _bottom_alone(parts: Parts) -> list[Check]:
    """Ductility waits for the far bars, which may supply it."""
    own = [check for check in parts.bottom if check.name != "ductility"]
    return own + _deflection(parts, np.logical_not(parts.cantilever))


def _top_for_bottom(parts: Parts) -> list[Check]:
    own = [check for check in parts.top if check.name != "ductility"]
    ductile = [check for check in parts.bottom if check.name == "ductility"]
    return own + ductile + _deflection(parts, parts.cantilever)


def _both_faces(parts: Parts) -> list[Check]:
    return parts.bottom + parts.top + parts.deflection


class Attempt:
    """A generous one starts from more compression steel and larger stirrups."""

    def __init__(self, brief: Brief, *, generous: bool) -> None:
        self.brief, self.generous, self.calc = brief, generous, Calc(brief.edition, brief.member)
        self.everyone = np.arange(brief.size)
        self.names = {field: texts(brief.size) for field in (*_HEADERS, "through")}
        section = brief.section()
        self.trial = {field: section[field] for field in self.names}
        self.stirrups, widest = stock.stirrups(brief), float(np.max(section["b"] - 2 * section["cover"]))
        self.sizes = {field: brief.sizes_for(field, stock.main_sizes(brief.edition)) for field in (*_FACES, "side")}
        self.faces = {field: stock.faces(brief.edition, self.sizes[field], widest) for field in _FACES}
        self.combined, self.twisted = brief.greatest(self._arranged()[1].combined), np.zeros(brief.size, bool)

    def run(self) -> Array:
        """Make every choice, and return which members then pass."""
        self._estimate()
        self._choose_stirrups(_web)
        self._choose_side_bars()
        self._choose_face("bottom", _bottom_alone)
        self._choose_face("top", _top_for_bottom)
        self._choose_face("bottom", _both_faces)
        if self.generous:
            self._choose_face("top", _both_faces)
        hopeful = np.all([(self.names[field] != "") | ~self.brief.blank[field] for field in _FACES], axis=0)
        hopeful &= self._choose_together(hopeful & self.combined)
        passing = self._choose_stirrups(_all, hopeful)
        kept = np.flatnonzero(hopeful & ~self.brief.blank["stirrups"])
        passing[kept] = self._passes(kept, _all)
        return passing

    def reasons(self, members: Array) -> list[str]:
        """What must grow, for members that failed."""
        self._choose_stirrups(_web)
        beam, loads = self._arranged()
        deflects = self.brief.greatest(loads.found.deflects)[members]
        by_bars = np.where(deflects, _TOO_FLEXIBLE, _SMALL_FOR_MOMENT)
        by_bars = np.where(self.combined[members] & self._passes(members, _both_faces), _SMALL_FOR_BOTH, by_bars)
        narrow = self.brief.greatest(beam.b - 2 * beam.inside < self.faces["bottom"].values.width.min())[members]
        reasons = np.select([narrow, self._passes(members, _web)], [_TOO_NARROW, by_bars], _SMALL_FOR_SHEAR).tolist()
        stuck = [(reason, ~self._passes(members, _named(name))) for name, reason in _BEYOND_BARS.items()]
        for i, member in enumerate(members.tolist()):
            kept = " and ".join(words for field, words in _HEADERS.items() if not self.brief.blank[field][member])
            if kept:
                reasons[i] = f"Nothing passes with the {kept} given. Leave them blank, or enlarge the section."
            reasons[i] = " ".join(reason for reason, fails in stuck if fails[i]) or reasons[i]
        return reasons

    def _passes(self, members: Array, select: Select, **trial: Any) -> Array:
        if not len(members):
            return np.zeros(0, bool)
        held = {field: take(value, members) for field, value in self.trial.items()}
        some = self.brief.only(members, **(held | trial))
        together = select in (_all, _together)
        return some.passes(
            lambda calc, values: select(checks.parts(calc, values, together=together, verdict_only=True))
        )

    def set(self, field: str, members: Array, value: Any) -> None:
        if not isinstance(value, tuple):
            self.trial[field] = np.array(np.broadcast_to(self.trial[field], self.brief.size), object)
            self.trial[field][members] = value
            return
        merged = [np.array(np.broadcast_to(part, self.brief.size), float) for part in self.trial[field]]
        for part, new in zip(merged, value, strict=True):
            part[members] = new
        self.trial[field] = type(value)(*merged)

    def _choose(self, field: str, stock: Stock, admissible: Array, select: Select) -> Array:
        """Returns where a candidate was found."""

        def passes(members: Array, candidates: Array) -> Array:
            good = np.ones(len(members), bool)
            # The stirrups are tried on their own checks first, which cost far less than all the bars together.
            for one in (_round_the_bars, select) if select is _all and self.combined.any() else (select,):
                good[good] = self._passes(members[good], one, **{field: take(stock.values, candidates[good])})
            return good

        chosen = lightest(admissible & self.brief.blank[field][:, None], passes, eager=True)
        found = np.flatnonzero(chosen >= 0)
        self._keep(field, stock, found, chosen[found])
        return chosen >= 0

    def _keep(self, field: str, stock: Stock, members: Array, candidates: Array) -> None:
        self.set(field, members, take(stock.values, candidates))
        self.names[field][members] = stock.names[candidates]

    def _arranged(self) -> tuple[Beam, Loads]:
        return checks.arrange(self.calc, self.brief.only(self.everyone, **self.trial).values)

    def _column(self, by_row: Any) -> Array:
        return self.brief.greatest(by_row)[:, None]

    def _estimate(self) -> None:
        """Stand-ins for the blank bars: about the steel that the moments need, in one layer."""
        sizes = list(stock.main_sizes(self.brief.edition).values())
        db = sizes[-1 if self.generous else len(sizes) // 2].db
        blank = {field: np.flatnonzero(mask) for field, mask in self.brief.blank.items()}
        stand_in = Face(2 * sizes[0].area, db, db / 2, db / 2, 0.0, 0.0, db)
        lightest_set = take(self.stirrups.values, 0)
        self.set("stirrups", blank["stirrups"], lightest_set)
        for field in ("bottom", "top"):
            self.set(field, blank[field], stand_in)
        member, loads = self._arranged()
        needs = {
            "bottom": estimates.tension(member, loads, hogging=False),
            "top": estimates.tension(member, loads, hogging=True),
        }
        for field, far in (("bottom", "top"), ("top", "bottom")):
            compression = estimates.compression(self.calc, member, needs[far], hogging=far == "top")
            area = np.maximum(needs[field], needs[far] if self.generous else 1.3 * compression)
            area = np.minimum(np.maximum(area, stand_in.area), 0.06 * member.b * member.h)
            self.set(field, blank[field], stand_in._replace(area=self.brief.greatest(area)[blank[field]]))

    def _choose_face(self, field: str, select: Select) -> None:
        member, loads = self._arranged()
        hogging, found = field == "top", loads.found
        Mu, other = (found.hogging, found.sagging) if hogging else (found.sagging, found.hogging)
        far = member.bottom if hogging else member.top
        chord = chord_force(member, loads.axial, loads.Muy)
        least = beam_flexure.least_steel(self.calc, member, Mu, loads.determinate, chord, hogging=hogging)
        area = np.maximum(estimates.tension(member, loads, hogging=hogging), np.where(Mu.value > 0, least, 0.0))
        if hogging or self.names["top"].any():
            compression = estimates.compression(self.calc, member, far.bars.area, hogging=not hogging)
            area = np.maximum(area, np.where(other.value > 0, compression, 0.0))
        admissible = self._fits(field, member, Mu.value) & (self.faces[field].values.area >= 0.85 * self._column(area))
        self._choose(field, self.faces[field], admissible, select)

    def _fits(self, field: str, member: Beam, Mu: Array) -> Array:
        """For each member, the candidates that its width holds, close enough for crack control."""
        stock, room = self.faces[field].values, self._column(member.b - 2 * member.inside)
        s_max = serviceability.greatest_bar_spacing(self.calc, member.inside, member.fy)
        s_max = -self._column(np.where(Mu > 0, -s_max, -np.inf))
        admissible = stock.width <= room * (1 + 1e-9)
        admissible &= (stock.outer_count - 1) * s_max + 2 * stock.outer >= room * (1 - 1e-9)
        admissible &= stock.area <= self._column(0.04 * member.b * member.h)
        return admissible & (stock.centroid <= self._column(0.2 * member.h))

    def _choose_together(self, wanted: Array) -> Array:
        """Axial force and Muy draw on both faces. Where the bars for flexure alone fall short, both faces grow
        until they pass, and then each gives back what it can. Returns False where no growth is enough."""
        blank, enough = self.brief.blank, np.ones(self.brief.size, bool)
        members = np.flatnonzero(wanted & (blank["bottom"] | blank["top"]))
        members = members[~self._passes(members, _together)]
        if not len(members):
            return enough
        member, loads = self._arranged()
        admissible, needs = {}, {}
        for field, Mu in zip(_FACES, (loads.found.sagging, loads.found.hogging), strict=True):
            stock, now = self.faces[field].values, take(self.trial[field], self.everyone)
            area, across = (np.broadcast_to(x, self.brief.size)[:, None] for x in (now.area, now.outer_count))
            estimate = self._column(estimates.together(self.calc, member, loads, hogging=field == "top"))
            needs[field] = np.maximum(area, estimate)
            admissible[field] = self._fits(field, member, Mu.value) & (stock.area >= np.maximum(area, 0.6 * estimate))
            admissible[field] &= (stock.outer_count >= across) | ~self.twisted[:, None]
        free = (blank["bottom"] & blank["top"] & (self.trial["through"] == ""))[members]
        grown = self._grow(members, admissible, needs, np.where(free, _MODEST, len(_GAINS)))
        if len(through := members[free & ~grown]):
            self.set("through", through, "yes")
            self.names["through"][through] = "yes"
            grown[free & ~grown] = self._grow(through, admissible, needs, np.full(len(through), len(_GAINS)))
        for field in reversed(_FACES):
            stock = self.faces[field]
            lighter = np.cumsum(stock.names == self.names[field][:, None], axis=1) == 0
            lighter &= np.isin(self.everyone, members[grown])[:, None]
            self._choose(field, stock, admissible[field] & lighter, _together)
        enough[members] = grown
        return enough

    def _grow(self, members: Array, admissible: dict[str, Array], needs: dict[str, Array], steps: Array) -> Array:
        """Give both faces the least of their first `steps` gains that passes. Returns where one does."""
        gains = _GAINS * (needs["bottom"] + needs["top"])[members] / 2
        options, fresh = {}, np.zeros(gains.shape, bool)
        usable = np.arange(len(_GAINS)) < steps[:, None]
        for field in _FACES:
            fits, area = admissible[field][members], self.faces[field].values.area
            most = np.where(fits, area, 0.0).max(axis=1, keepdims=True)
            wanted = np.minimum(needs[field][members] + gains, most)
            options[field] = (fits[:, None, :] & (area >= wanted[..., None])).argmax(axis=2)
            blank = self.brief.blank[field][members, None]
            usable &= (most > 0) | ~blank
            fresh |= blank & (np.diff(options[field], axis=1, prepend=-1) != 0)

        def bars_of(field: str, some: Array, steps: Array) -> Face:
            chosen, given = take(self.faces[field].values, options[field][some, steps]), self.trial[field]
            blank = self.brief.blank[field][members[some]]
            return Face(*(np.where(blank, *pair) for pair in zip(chosen, take(given, members[some]), strict=True)))

        def passes(some: Array, steps: Array) -> Array:
            return self._passes(members[some], _together, **{field: bars_of(field, some, steps) for field in _FACES})

        step = lightest(usable & fresh, passes, eager=True)
        for field in _FACES:
            some = np.flatnonzero((step >= 0) & self.brief.blank[field][members])
            self._keep(field, self.faces[field], members[some], options[field][some, step[some]])
        return step >= 0

    def _choose_stirrups(self, select: Select, wanted: Any = True) -> Array:
        member, loads = self._arranged()
        web = beam_shear.web_of(self.calc, member, loads.found, loads.Nu)
        Vs = shear.required_stirrup_shear(self.calc, loads.found.shear.value, shear.concrete(self.calc, web, True))
        least = shear.least_stirrups(self.calc, member.b, member.fc, member.fyt)
        stock = self.stirrups.values
        # Stirrups that are there at all are at least the minimum.
        admissible = stock.rate >= self._column(np.maximum(0.95 * Vs / (member.fyt * web.d), least * (1 - 1e-9)))
        admissible &= stock.s <= 1.05 * -self._column(-shear.greatest_spacing(self.calc, web, 0.9 * Vs))
        admissible &= (stock.legs <= max(stock.legs.min(), 2)) | (
            (stock.legs - 1) * self.calc.coef(3, 75) <= self._column(member.b - 2 * member.cover)
        )
        if self.generous and select is _web and "stirrups" not in self.brief.sizes:
            admissible &= stock.db > stock.db.min()
        return self._choose("stirrups", self.stirrups, admissible & np.reshape(wanted, (-1, 1)), select)

    def _choose_side_bars(self) -> None:
        """The smallest bars, as many as torsion's or the skin's spacing needs."""
        member, loads = self._arranged()
        sheared = beam_shear.check(self.calc, member, loads.found, loads.Nu)
        Vu = loads.found.shear.value
        twisted = beam_torsion.check(self.calc, member, sheared, Vu, loads.Tu, loads.compatibility, Minor())
        self.twisted = self.brief.greatest(twisted.counts)
        name, bar = next(iter(self.sizes["side"].items()))
        skin = serviceability.greatest_bar_spacing(self.calc, member.cover + self.stirrups.values.db.max(), member.fy)
        height = member.h - 2 * member.inside - bar.db
        gaps = np.maximum(
            np.where(twisted.counts, height / torsion.greatest_bar_spacing(self.calc), 0.0),
            np.where(serviceability.needs_skin_steel(self.calc, member.h) & (skin > 0), height / skin, 0.0),
        )
        count = np.ceil(self.brief.greatest(gaps)) - 1
        members = np.flatnonzero(self.brief.blank["side"] & (count > 0))
        self.set("side", members, bars.face(self.brief.edition, [[(count[members], bar)]]))
        self.names["side"][members] = [counted(n, name) for n in count[members].tolist()]
