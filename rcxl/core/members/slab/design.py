"""Chooses a slab's bars: for each face and for shrinkage, the lightest size and spacing that pass."""

from collections.abc import Collection
from dataclasses import replace
from functools import cache, partial
from typing import Any

import numpy as np

from rcxl.core import bars
from rcxl.core.aci import flexure, serviceability, slabs
from rcxl.core.arrays import Array, stack, take
from rcxl.core.bars import Spaced
from rcxl.core.calc import Calc
from rcxl.core.checks import Check
from rcxl.core.editions import Edition
from rcxl.core.members import concrete
from rcxl.core.members.search import Brief, Proposal, Size, lightest
from rcxl.core.members.slab import checks
from rcxl.core.members.values import Values

_FACES = ("bottom", "top")
_SLACK = 1 + 1e-9
_BENDING = ("flexure_pos", "flexure_neg", "ductility", "min_steel", "bar_spacing", "crack_control")
# Each adds checks to the one before; the first that no bars pass names what must grow.
_HURDLES = (
    (_BENDING[3:], "No bars meet the spacing and crack-control limits at this cover. Reduce it, or increase h."),
    (_BENDING, "No bars carry this moment with enough ductility. Increase h."),
    ((*_BENDING, "shear"), "The concrete cannot carry this shear. Increase h, or fc."),
)
_TOO_FLEXIBLE = "No bars keep the deflection within its limits. Increase h."
_GIVEN_BARS_FAIL = "The slab fails with the bars that are given. Leave them blank, or increase h."


@cache
def stock(edition: Edition, asked: Size | None = None) -> tuple[Array, Spaced]:
    """Names and values of #3 to #9 at whole inches [Ø10 to Ø28 at 25 mm], lightest first. Spacings under
    6 in [150 mm] come after all the others. A size that is `asked` for is the only one."""
    least, most, close = (10, 28, 150) if edition.si else (0.375, 1.128, 6)
    spacings = range(100, 451, 25) if edition.si else range(4, 19)
    usual = {name: bar for name, bar in bars.stock(edition).items() if least <= bar.db <= most}
    found = [
        (f"{name}@{s}", Spaced(1.0, bar.db, bar.area, float(s)))
        for name, bar in ({asked.name: asked.bar} if asked else usual).items()
        for s in spacings
    ]
    found.sort(key=lambda entry: (entry[1].s < close, round(entry[1].rate, 9), -entry[1].s))
    return np.array([name for name, _ in found], object), stack([value for _, value in found])


def design(brief: Brief) -> Proposal:
    with np.errstate(all="ignore"):
        sound = brief.passes(checks.check, names=())
        search = _Search(brief)
        wanted = {}
        for face in _FACES:
            wanted[face] = sound & brief.blank[face] & search.needs(face)
            search.choose(face, wanted[face])
        # Larger top bars bring the critical section for shear nearer to the support.
        search.choose("bottom", wanted["bottom"] & ~search.current().passes(checks.check, ("shear",)))
        search.choose_shrinkage(sound & brief.blank["shrinkage"])
        names, failed = search.names, sound & ~search.current().passes(checks.check)
        for face in _FACES:
            failed |= wanted[face] & (names[face] == "")
        failed |= sound & (names["shrinkage"] == "") & ("shrinkage" in brief.sizes)
        reasons = search.reasons(failed, wanted)
    for chosen in names.values():
        chosen[failed] = ""
    return Proposal(names, reasons)


def _face_checks(face: str, calc: Calc, values: Values) -> list[Check]:
    """The checks that this face's bars answer for."""
    strip, loading, found = checks.arrange(calc, values)
    own = (loading.support == "cantilever") == (face == "top")
    bending = checks.face_checks(calc, strip, checks.duties(strip, found)[_FACES.index(face)], found.shear)
    return bending + [replace(c, made=c.made & own) for c in checks.deflection_checks(calc, strip, loading, found)]


class _Search:
    """The bars that are chosen so far."""

    def __init__(self, brief: Brief) -> None:
        self.brief, self.calc = brief, Calc(brief.edition, brief.member)
        self.stock = {field: stock(brief.edition, brief.sizes.get(field)) for field in brief.blank}
        section = brief.section()
        self.names = {field: np.full(brief.size, "", object) for field in brief.blank}
        self.chosen = {
            field: Spaced(*(np.array(np.broadcast_to(part, brief.size), float) for part in section[field]))
            for field in brief.blank
        }

    def current(self) -> Brief:
        return self.brief.only(np.arange(self.brief.size), **self.chosen)

    def needs(self, face: str) -> Array:
        """The top needs bars where it is in tension; the bottom also wherever the slab is no cantilever."""
        strip, loading, found = checks.arrange(self.calc, self.current().values)
        stretched = checks.duties(strip, found)[_FACES.index(face)].stretched
        if face == "bottom":
            return self._most(stretched | (loading.support != "cantilever"))[:, 0] > 0
        return self._most(stretched | (loading.support == "cantilever"))[:, 0] > 0

    def choose(self, face: str, members: Array) -> None:
        self._keep(face, self._first(face, members))

    def choose_shrinkage(self, members: Array) -> None:
        strip = checks.arrange(self.calc, self.brief.values)[0]
        fits = self._between("shrinkage", strip, 0.0, slabs.greatest_shrinkage_spacing(self.calc, strip.h))
        self._keep("shrinkage", np.where(members & fits.any(axis=1), fits.argmax(axis=1), -1))

    def reasons(self, failed: Array, wanted: dict[str, Array]) -> dict[int, str]:
        stuck = {face: failed & wanted[face] & (self.names[face] == "") for face in _FACES}
        all_blank = np.all(list(self.brief.blank.values()), axis=0)
        reasons = np.where(all_blank, _HURDLES[-1][1], _GIVEN_BARS_FAIL).astype(object)
        reasons[stuck["bottom"] | stuck["top"]] = _TOO_FLEXIBLE
        for names, reason in reversed(_HURDLES):
            for face in _FACES:
                reasons[stuck[face] & (self._first(face, stuck[face], names) < 0)] = reason
        usual = stock(self.brief.edition)[1]
        smallest = take(usual, np.full(self.brief.size, usual.db.argmin()))
        trial = self.brief.only(np.arange(self.brief.size), bottom=smallest, top=smallest)
        for name, cure in concrete.CURES.items() if failed.any() else ():
            reasons[~trial.passes(checks.check, (name,))] = cure
        return {member: reasons[member] for member in np.flatnonzero(failed).tolist()}

    def _first(self, face: str, members: Array, names: Collection[str] | None = None) -> Array:
        """Each of these members' first candidate for the face that passes the named checks, or -1."""
        if not members.any():
            return np.full(len(members), -1)
        current = self.current()
        strip, _, found = checks.arrange(self.calc, current.values)
        duty = checks.duties(strip, found)[_FACES.index(face)]
        Mu = duty.Mu.value if names is None or "ductility" in names else 0.0
        deepest = duty.mat.d + duty.mat.bars.db / 2
        area = flexure.rectangle_steel(Mu, strip.b, deepest, strip.fc, strip.fy)
        s_crack = serviceability.greatest_bar_spacing(self.calc, duty.mat.cover, strip.fy)
        fits = self._between(face, strip, area, np.minimum(slabs.greatest_spacing(self.calc, strip.h), s_crack))

        def passes(some: Array, candidates: Array) -> Array:
            trial = current.only(some, **{face: take(self.stock[face][1], candidates)})
            return trial.passes(partial(_face_checks, face), names)

        return lightest(fits & members[:, None], passes, eager=True)

    def _between(self, field: str, strip: Any, area: Any, s_max: Any) -> Array:
        """For each member, the candidates with this area and the minimum steel, within this spacing."""
        area = np.maximum(area, slabs.least_steel(self.calc, strip.b, strip.h, strip.fy))
        values = self.stock[field][1]
        enough = values.rate * strip.b * _SLACK >= self._most(area)
        return enough & (values.s <= -self._most(-s_max) * _SLACK)

    def _most(self, by_row: Any) -> Array:
        return self.brief.greatest(np.asarray(by_row, float))[:, None]

    def _keep(self, field: str, candidates: Array) -> None:
        found = np.flatnonzero(candidates >= 0)
        names, values = self.stock[field]
        self.names[field][found] = names[candidates[found]]
        for part, new in zip(self.chosen[field], take(values, candidates[found]), strict=True):
            part[found] = new
