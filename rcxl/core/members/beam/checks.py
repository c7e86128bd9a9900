"""The checks of a beam, and the steel in it."""

from typing import NamedTuple

from rcxl.core.aci import phi
from rcxl.core.calc import Calc
from rcxl.core.checks import Check
from rcxl.core.doubts import Doubt, Tried
from rcxl.core.kinds import FORCE, SPAN
from rcxl.core.mechanics.bending import Section
from rcxl.core.members import concrete, sections
from rcxl.core.members.beam import detailing, flexure, shear, torsion
from rcxl.core.members.beam.section import Beam, Drawn, Setting, place
from rcxl.core.members.span import deflection
from rcxl.core.members.span import demands as span_demands
from rcxl.core.members.span.demands import Demands, Loading
from rcxl.core.members.values import Values, pick
from rcxl.core.ops import Num, anywhere, divide, equals, given, maximum, minimum, negate, otherwise, where

_CUT_OFF = Doubt(
    "with the bars of both faces",
    "without the far face's bars, which may be cut off",
    'If both faces\' bars run the whole length, say so with "yes" under Bars run through.',
    Tried.IF_IT_PASSES,
    "through",
    "no",
)


class Loads(NamedTuple):
    loading: Loading
    found: Demands
    Nu: Num
    """None where no row has any."""
    Tu: Num
    compatibility: Num

    @property
    def pull(self) -> Num:
        return 0.0 if self.Nu is None else maximum(-self.Nu, 0.0)

    @property
    def cantilever(self) -> Num:
        return self.loading.cantilever

    @property
    def determinate(self) -> Num:
        return self.loading.cantilever | self.loading.simple


def arrange(calc: Calc, values: Values) -> tuple[Beam, Loads]:
    """A schedule's values as a beam and its loads."""
    loading, Nu = pick(Loading, values), values["Nu"]
    beam = place(calc, pick(Setting, values), loading.span, pick(Drawn, values))
    # The slab's own weight belongs to wD, so a flanged beam adds only its stem.
    stem = beam.b * (beam.h if beam.hf is None else beam.h - beam.hf)
    d = minimum(beam.bottom.d, beam.top.d)
    found = span_demands.demands(calc, loading, span_demands.unit_weight(calc, beam.wc) * stem, d)
    axial = sections.signed_axial(otherwise(Nu, 0.0), values["axial_sign"]) if anywhere(given(Nu)) else None
    return beam, Loads(loading, found, axial, values["Tu"], values["compatibility"])


class Parts(NamedTuple):
    """A beam's checks, by the steel that answers for them. In the first three, strength comes first."""

    bottom: list[Check]
    top: list[Check]
    web: list[Check]
    deflection: list[Check]
    others: list[Check]
    cantilever: Num
    """Where the top bars control deflection, and not the bottom bars."""

    @property
    def checks(self) -> list[Check]:
        bottom, top, web, deflection, others, _ = self
        return [bottom[0], top[0], web[0], *bottom[1:], *top[1:], *web[1:], *others, *deflection]


def parts(calc: Calc, values: Values) -> Parts:
    beam, loads = arrange(calc, values)
    loading, found = loads.loading, loads.found
    span_demands.refuse_deep(calc, loading.span, loading.support, beam.h)
    _limit_axial_force(calc, beam, loads)
    sheared = shear.check(calc, beam, found, loads.Nu)
    twisted = torsion.check(calc, beam, sheared, found.shear.value, loads.Tu, loads.compatibility)
    hogs = found.hogging.value > 0
    sags = (found.sagging.value > 0) | negate(hogs)
    duties = (loads.determinate, twisted.Al_face, loads.pull)
    bottom = flexure.check(calc, beam, found.sagging, sags, *duties, hogging=False)
    top = flexure.check(calc, beam, found.hogging, hogs, *duties, hogging=True)
    _doubt_far_bars(calc, beam, loads, bottom.leans | top.leans)
    concrete.doubt_density(calc, beam.lam, beam.wc, found.supported)
    others = [
        *detailing.compression_ties(calc, beam, top_needed=bottom.squeezes, bottom_needed=top.squeezes),
        *detailing.checks(calc, beam, loading, hogs),
        *span_demands.depth_checks(calc, loading, found, beam.h, beam.fy, beam.wc),
    ]
    return Parts(
        [*bottom.checks, *twisted.bottom],
        [*top.checks, *twisted.top],
        [*sheared.checks, *twisted.web],
        _deflection(calc, beam, loads),
        [*twisted.sides, *others],
        loads.cantilever,
    )


def check(calc: Calc, values: Values) -> list[Check]:
    return parts(calc, values).checks


def _limit_axial_force(calc: Calc, beam: Beam, loads: Loads) -> None:
    """Flexure neglects a small compression (10.3.5; 9.5.2.1). A tension must be one that both faces
    can hold without help from a moment, unless it is far below cracking."""
    if loads.Nu is None:
        return
    squash = beam.fc * beam.b * beam.h
    calc.cannot_check(
        abs(loads.Nu) >= 0.1 * squash,
        "Nu = {Nu} reaches 0.1f'c·Ag = {limit}, too much for a beam. Check it as a column.",
        Nu=(loads.Nu, FORCE),
        limit=(0.1 * squash, FORCE),
    )
    held = 2 * phi.TENSION * beam.fy * minimum(beam.bottom.bars.area, beam.top.bars.area)
    calc.cannot_check(
        (loads.pull > maximum(held, 0.01 * squash)) & (loads.pull < 0.1 * squash),
        "The axial tension of {pull} is over twice what the weaker face can hold. Add steel there.",
        pull=(loads.pull, FORCE),
    )


def _doubt_far_bars(calc: Calc, beam: Beam, loads: Loads, leans: Num) -> None:
    """Where the member bends both ways, each face's bars are for their own moment, and may stop short of
    the other's section."""
    found = loads.found
    both_ways = calc.in_any_row(found.sagging.value > 0) & calc.in_any_row(found.hogging.value > 0)
    stiffen = found.deflects & (beam.bottom.bars.area > 0) & (beam.top.bars.area > 0)
    unknown = equals(beam.setting.through, "") & (both_ways | loads.loading.continuous)
    calc.doubt(unknown & (leans | stiffen), _CUT_OFF)


def _deflection(calc: Calc, beam: Beam, loads: Loads) -> list[Check]:
    root, bottom, top = loads.cantilever, beam.bottom, beam.top
    As = where(root, top.bars.area, bottom.bars.area)
    found = loads.found._replace(deflects=loads.found.deflects & (As > 0))
    if not anywhere(found.deflects):
        return []
    far, edge = where(root, beam.far_steel(bottom), beam.far_steel(top)), where(root, bottom.edge, top.edge)
    section = Section(beam.b, where(root, top.d, bottom.d), As, far, edge, beam.bf, beam.hf)
    with calc.part("Deflection", when=found.deflects):
        stiffness = deflection.stiffness(calc, section, beam.h, beam.fc, beam.lam, beam.wc, root)
        return span_demands.deflection_checks(calc, loads.loading, found, stiffness)


def steel(calc: Calc, values: Values) -> tuple[Num, Num]:
    """The volume of steel in the span, or in a unit length: all bars run through, with no laps or hooks."""
    beam, loads = arrange(calc, values)
    legs, db, bar_area, s, _ = beam.stirrups
    hoop = legs * (beam.h - 2 * beam.cover) + 2 * (beam.b - 2 * beam.cover) + 12 * db
    area = beam.bottom.bars.area + beam.top.bars.area + 2 * beam.side.area + divide(bar_area * hoop, s)
    length = otherwise(loads.loading.span, calc.edition.scale(SPAN))
    return area * length, length
