"""The checks of a beam, and the steel in it."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from rcxl.core.calc import Calc
from rcxl.core.checks import Check
from rcxl.core.doubts import Doubt, Tried
from rcxl.core.kinds import SPAN
from rcxl.core.mechanics.bending import Section
from rcxl.core.members import concrete, sections
from rcxl.core.members.beam import detailing, flexure, interaction, minor_shear, shear, slenderness, torsion
from rcxl.core.members.beam.flexure import Bent
from rcxl.core.members.beam.section import Beam, Drawn, Setting, place
from rcxl.core.members.span import deflection
from rcxl.core.members.span import demands as span_demands
from rcxl.core.members.span.demands import Demands, Loading
from rcxl.core.members.values import Values, pick
from rcxl.core.ops import Num, anywhere, divide, equals, given, negate, otherwise, where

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
    Muy: Num
    """A magnitude."""
    Vux: Num

    @property
    def axial(self) -> Num:
        return 0.0 if self.Nu is None else self.Nu

    @property
    def combined(self) -> Num:
        """Where there is axial force or minor-axis moment."""
        return (abs(self.axial) > 0) | (self.Muy > 0)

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
    d = where(beam.bottom.d <= beam.top.d, beam.bottom.d, beam.top.d)
    found = span_demands.demands(calc, loading, span_demands.unit_weight(calc, beam.wc) * stem, d)
    axial = sections.signed_axial(otherwise(Nu, 0.0), values["axial_sign"]) if anywhere(given(Nu)) else None
    Muy = abs(otherwise(values["Muy"], 0.0))
    return beam, Loads(loading, found, axial, values["Tu"], values["compatibility"], Muy, values["Vux"])


class Parts(NamedTuple):
    """A beam's checks, by the steel that answers for them. In the first three, strength comes first."""

    bottom: list[Check]
    top: list[Check]
    web: list[Check]
    deflection: list[Check]
    others: list[Check]
    cantilever: Num
    """Where the top bars control deflection, and not the bottom bars."""
    together: Sequence[Check] = ()
    """Of axial force and minor-axis moment, which all the bars answer for."""

    @property
    def checks(self) -> list[Check]:
        bottom, top, web, deflection, others, _, together = self
        return [bottom[0], top[0], web[0], *bottom[1:], *top[1:], *web[1:], *others, *deflection, *together]


def parts(calc: Calc, values: Values, *, together: bool = True, verdict_only: bool = False) -> Parts:
    """Design wants the `verdict_only`; and until it has chosen bars, no check that takes all of them `together`."""
    beam, loads = arrange(calc, values)
    loading, found = loads.loading, loads.found
    span_demands.refuse_deep(calc, loading.span, loading.support, beam.h)
    sheared = shear.check(calc, beam, found, loads.Nu)
    minor = minor_shear.check(calc, beam, sheared, loads.Vux)
    twisted = torsion.check(calc, beam, sheared, found.shear.value, loads.Tu, loads.compatibility, minor)
    hogs = found.hogging.value > 0
    sags = (found.sagging.value > 0) | negate(hogs)
    combined = anywhere(loads.combined)
    chord = interaction.chord_force(beam, loads.axial, loads.Muy) if combined else 0.0
    duties = (loads.determinate, twisted.Al_face, chord)
    bottom = flexure.check(calc, beam, found.sagging, sags, *duties, hogging=False)
    top = flexure.check(calc, beam, found.hogging, hogs, *duties, hogging=True)
    heavy = interaction.is_heavy(beam, loads.axial) if anywhere(loads.axial > 0) else False
    slender = slenderness.check(calc, beam, loading, loads.axial, heavy)
    interacting: list[Check] = []
    if combined and together:
        actions = interaction.Actions(found, loads.axial, loads.Muy, twisted, slender)
        bottom, top, interacting = interaction.check(calc, beam, actions, [bottom, top], verdict_only=verdict_only)
    if anywhere(heavy):
        bottom, top = _free_of_strain_limit(bottom, heavy), _free_of_strain_limit(top, heavy)
    _doubt_far_bars(calc, beam, loads, bottom.leans | top.leans)
    concrete.doubt_density(calc, beam.lam, beam.wc, found.supported)
    others = [
        *detailing.compression_ties(calc, beam, top_needed=bottom.squeezes, bottom_needed=top.squeezes, heavy=heavy),
        *slender.checks,
        *detailing.checks(calc, beam, loading, hogs),
        *span_demands.depth_checks(calc, loading, found, beam.h, beam.fy, beam.wc),
    ]
    return Parts(
        [*bottom.checks, *twisted.bottom],
        [*top.checks, *twisted.top],
        [*sheared.checks, *twisted.web, *minor.checks],
        _deflection(calc, beam, loads),
        [*twisted.sides, *others],
        loads.cantilever,
        interacting,
    )


def check(calc: Calc, values: Values) -> list[Check]:
    return parts(calc, values).checks


def _free_of_strain_limit(bent: Bent, heavy: Num) -> Bent:
    """The least net tensile strain holds only under 0.1f'c·Ag (10.3.5; 9.3.3.1)."""
    return bent._replace(
        checks=[replace(c, made=c.made & negate(heavy)) if c.name == "ductility" else c for c in bent.checks]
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
