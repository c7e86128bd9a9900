"""Chooses a beam's bars and stirrups.

Each is found in turn, with the others held at their present choice or at a first estimate. Estimates
only skip candidates; the beam's own checks decide.
"""

from collections.abc import Callable, Iterable
from dataclasses import replace
from typing import Any

import numpy as np

from rcxl.core import bars
from rcxl.core.aci import flexure, materials, phi, serviceability, shear, torsion
from rcxl.core.arrays import Array, take, texts
from rcxl.core.bars import Face
from rcxl.core.calc import Calc
from rcxl.core.checks import Check
from rcxl.core.members import concrete
from rcxl.core.members.beam import checks, stock
from rcxl.core.members.beam import flexure as beam_flexure
from rcxl.core.members.beam import shear as beam_shear
from rcxl.core.members.beam import torsion as beam_torsion
from rcxl.core.members.beam.checks import Loads, Parts
from rcxl.core.members.beam.section import Beam
from rcxl.core.members.beam.stock import Stock
from rcxl.core.members.search import Brief, Proposal, lightest

Select = Callable[[Parts], Iterable[Check]]

_HEADERS = {"bottom": "bottom bars", "top": "top bars", "stirrups": "stirrups", "side": "side bars"}
_SMALL_FOR_SHEAR = "No stirrups carry this shear or torque: the section is too small. Increase b or h."
_SMALL_FOR_MOMENT = "No bars that fit in three layers carry this moment with enough ductility. Increase h, or b."
_TOO_FLEXIBLE = "No bars that fit carry this moment within the limits on deflection and ductility. Increase h."
_BEYOND_BARS = concrete.CURES | {"joist_rib": "The rib is too narrow for a joist. Increase b."}


def design(brief: Brief) -> Proposal:
    """Bars that pass without the far face's. Where there are none such, both faces are made to run through."""
    proposal = _design(brief)
    through = proposal.bars["through"] = texts(brief.size)
    failed = np.array([member for member in proposal.reasons if brief.blank["through"][member]], int)
    if len(failed):
        second = _design(brief.only(failed, through="yes"))
        for place, member in enumerate(failed.tolist()):
            if place in second.reasons:
                proposal.reasons[member] = second.reasons[place]
                continue
            del proposal.reasons[member]
            for field, chosen in second.bars.items():
                proposal.bars[field][member] = chosen[place]
            # Whether bars that the user gave run through is for the user to say.
            if brief.blank["bottom"][member] and brief.blank["top"][member]:
                through[member] = "yes"
    return proposal


def _design(brief: Brief) -> Proposal:
    with np.errstate(all="ignore"):
        first = _Attempt(brief, generous=False)
        again = np.flatnonzero(~first.run())
        names, reasons = first.names, {}
        if len(again):
            second = _Attempt(brief.only(again), generous=True)
            failed = np.flatnonzero(~second.run())
            for field, chosen in second.names.items():
                chosen[failed] = ""
                names[field][again] = chosen
            if len(failed):
                reasons = dict(zip(again[failed].tolist(), second.reasons(failed), strict=True))
    return Proposal(names, reasons)


def _all(parts: Parts) -> list[Check]:
    return parts.checks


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


class _Attempt:
    """One pass through the choices. A generous one starts from more compression steel and larger stirrups."""

    def __init__(self, brief: Brief, *, generous: bool) -> None:
        self.brief, self.generous, self.calc = brief, generous, Calc(brief.edition, brief.member)
        self.everyone = np.arange(brief.size)
        self.names = {field: texts(brief.size) for field in _HEADERS}
        section = brief.section()
        self.trial = {field: section[field] for field in _HEADERS}
        self.stirrups = stock.stirrups(brief.edition)
        self.faces = stock.faces(brief.edition, float(np.max(section["b"] - 2 * section["cover"])))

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
        self._choose_stirrups(_all)
        chosen = [(self.names[field] != "") | ~self.brief.blank[field] for field in ("bottom", "top", "stirrups")]
        return self._passes(self.everyone, _all) & np.all(chosen, axis=0)

    def reasons(self, members: Array) -> list[str]:
        """What must grow, for members that failed."""
        self._choose_stirrups(_web)
        deflects = self.brief.greatest(self._arranged()[1].found.deflects)[members]
        by_bars = np.where(deflects, _TOO_FLEXIBLE, _SMALL_FOR_MOMENT)
        reasons = np.where(self._passes(members, _web), by_bars, _SMALL_FOR_SHEAR).tolist()
        stuck = [(reason, ~self._passes(members, _named(name))) for name, reason in _BEYOND_BARS.items()]
        for i, member in enumerate(members.tolist()):
            kept = " and ".join(words for field, words in _HEADERS.items() if not self.brief.blank[field][member])
            if kept:
                reasons[i] = f"Nothing passes with the {kept} given. Leave them blank, or enlarge the section."
            reasons[i] = " ".join(reason for reason, fails in stuck if fails[i]) or reasons[i]
        return reasons

    def _passes(self, members: Array, select: Select, **trial: Any) -> Array:
        held = {field: take(value, members) for field, value in self.trial.items()}
        some = self.brief.only(members, **(held | trial))
        return some.passes(lambda calc, values: select(checks.parts(calc, values)))

    def _set(self, field: str, members: Array, value: Any) -> None:
        merged = [np.array(np.broadcast_to(part, self.brief.size), float) for part in self.trial[field]]
        for part, new in zip(merged, value, strict=True):
            part[members] = new
        self.trial[field] = type(value)(*merged)

    def _choose(self, field: str, stock: Stock, admissible: Array, select: Select) -> None:
        def passes(members: Array, candidates: Array) -> Array:
            return self._passes(members, select, **{field: take(stock.values, candidates)})

        chosen = lightest(admissible & self.brief.blank[field][:, None], passes, eager=True)
        found = np.flatnonzero(chosen >= 0)
        self._set(field, found, take(stock.values, chosen[found]))
        self.names[field][found] = stock.names[chosen[found]]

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
        self._set("stirrups", blank["stirrups"], lightest_set)
        for field in ("bottom", "top"):
            self._set(field, blank[field], stand_in)
        member, loads = self._arranged()
        needs = {
            "bottom": self._tension(member, loads, hogging=False),
            "top": self._tension(member, loads, hogging=True),
        }
        for field, far in (("bottom", "top"), ("top", "bottom")):
            compression = self._compression(member, needs[far], hogging=far == "top")
            area = np.maximum(needs[field], needs[far] if self.generous else 1.3 * compression)
            area = np.minimum(np.maximum(area, stand_in.area), 0.06 * member.b * member.h)
            self._set(field, blank[field], stand_in._replace(area=self.brief.greatest(area)[blank[field]]))

    def _tension(self, member: Beam, loads: Loads, *, hogging: bool) -> Array:
        """About the least tension steel for each row's moment, however much compression steel helps."""
        Mu = (loads.found.hogging if hogging else loads.found.sagging).value
        shape, far = beam_flexure.section(member, hogging=hogging), member.bottom if hogging else member.top
        a = flexure.block_depth(Mu / phi.TENSION, shape.b if shape.bf is None else shape.bf, shape.d, member.fc)
        return Mu / (phi.TENSION * member.fy * (shape.d - np.minimum(a / 2, np.maximum(far.edge, a / 4))))

    def _compression(self, member: Beam, As: Array, *, hogging: bool) -> Array:
        """The least far steel that could keep this tension steel ductile."""
        shape = beam_flexure.section(member, hogging=hogging)
        dt = (member.top if hogging else member.bottom).dt
        c = dt * materials.EPS_CU / (materials.EPS_CU + flexure.least_strain(self.calc, member.fy))
        a = materials.beta1(self.calc, member.fc) * c
        area = shape.b * a if shape.bf is None else shape.b * a + (shape.bf - shape.b) * np.minimum(a, shape.hf)
        return np.maximum(As - 0.85 * member.fc * area / member.fy, 0.0)

    def _choose_face(self, field: str, select: Select) -> None:
        member, loads = self._arranged()
        hogging, found = field == "top", loads.found
        Mu, other = (found.hogging, found.sagging) if hogging else (found.sagging, found.hogging)
        far = member.bottom if hogging else member.top
        least = beam_flexure.least_steel(self.calc, member, Mu, loads.determinate, hogging=hogging)
        area = np.maximum(self._tension(member, loads, hogging=hogging), np.where(Mu.value > 0, least, 0.0))
        if hogging or self.names["top"].any():
            compression = self._compression(member, far.bars.area, hogging=not hogging)
            area = np.maximum(area, np.where(other.value > 0, compression, 0.0))
        stock, room = self.faces.values, self._column(member.b - 2 * member.inside)
        s_max = serviceability.greatest_bar_spacing(self.calc, member.inside, member.fy)
        s_max = -self._column(np.where(Mu.value > 0, -s_max, -np.inf))
        admissible = (stock.width <= room * (1 + 1e-9)) & (stock.area >= 0.85 * self._column(area))
        admissible &= (stock.outer_count - 1) * s_max + 2 * stock.outer >= room * (1 - 1e-9)
        admissible &= stock.area <= self._column(0.04 * member.b * member.h)
        admissible &= stock.centroid <= self._column(0.2 * member.h)
        self._choose(field, self.faces, admissible, select)

    def _choose_stirrups(self, select: Select) -> None:
        member, loads = self._arranged()
        web = beam_shear.web_of(self.calc, member, loads.found, loads.Nu)
        Vs = shear.required_stirrup_shear(self.calc, loads.found.shear.value, shear.concrete(self.calc, web, True))
        least = shear.least_stirrups(self.calc, member.b, member.fc, member.fyt)
        stock = self.stirrups.values
        # Stirrups that are there at all are at least the minimum.
        admissible = stock.rate >= self._column(np.maximum(0.95 * Vs / (member.fyt * web.d), least * (1 - 1e-9)))
        admissible &= stock.s <= 1.05 * -self._column(-shear.greatest_spacing(self.calc, web, 0.9 * Vs))
        admissible &= (stock.legs <= 2) | (
            (stock.legs - 1) * self.calc.coef(3, 75) <= self._column(member.b - 2 * member.cover)
        )
        if self.generous and select is _web:
            admissible &= stock.db > stock.db.min()
        self._choose("stirrups", self.stirrups, admissible, select)

    def _choose_side_bars(self) -> None:
        """The smallest bars, as many as torsion's or the skin's spacing needs."""
        member, loads = self._arranged()
        sheared = beam_shear.check(self.calc, member, loads.found, loads.Nu)
        twisted = beam_torsion.check(self.calc, member, sheared, loads.found.shear.value, loads.Tu, loads.compatibility)
        name, bar = next(iter(stock.main_sizes(self.brief.edition).items()))
        skin = serviceability.greatest_bar_spacing(self.calc, member.cover + self.stirrups.values.db.max(), member.fy)
        height = member.h - 2 * member.inside - bar.db
        gaps = np.maximum(
            np.where(twisted.counts, height / torsion.greatest_bar_spacing(self.calc), 0.0),
            np.where(serviceability.needs_skin_steel(self.calc, member.h) & (skin > 0), height / skin, 0.0),
        )
        count = np.ceil(self.brief.greatest(gaps)) - 1
        members = np.flatnonzero(self.brief.blank["side"] & (count > 0))
        self._set("side", members, bars.face(self.brief.edition, [[(count[members], bar)]]))
        self.names["side"][members] = [f"{n:.0f}{name}" for n in count[members].tolist()]
