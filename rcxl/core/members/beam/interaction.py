"""A beam under axial force or minor-axis moment: by strain compatibility, as a column is checked."""

from dataclasses import replace
from functools import partial
from typing import NamedTuple

from rcxl.core.aci import columns
from rcxl.core.aci.materials import EPS_CU
from rcxl.core.calc import Calc, Trace
from rcxl.core.checks import PASSES, Check
from rcxl.core.doubts import Doubt, Tried
from rcxl.core.expr import value_of
from rcxl.core.kinds import AREA, FORCE, LENGTH, MOMENT, RATIO
from rcxl.core.mechanics.surface import Point
from rcxl.core.members.beam import flexure
from rcxl.core.members.beam.flexure import Bent
from rcxl.core.members.beam.layout import Layout, lay_out, written_out
from rcxl.core.members.beam.rating import Rating
from rcxl.core.members.beam.section import Beam
from rcxl.core.members.beam.slenderness import Slender
from rcxl.core.members.beam.torsion import Twisted
from rcxl.core.members.column import strength
from rcxl.core.members.span.demands import Demand, Demands
from rcxl.core.members.surfaces import plain
from rcxl.core.ops import Num, any_of, anywhere, clamp, cos, divide, equals, maximum, minimum, negate, sin, where

CLAUSE = "10.3.1; 14: 9.5.2, 22.4"
_UNCRACKED = 0.01  # of f'c·b·h: a tension that is far below cracking
_ONE_SIDED = Doubt(
    "with slab on both sides",
    "with slab on one side",
    'Say which under Flange type, "T" or "L".',
    Tried.IF_IT_PASSES,
    "flange",
    "L",
)


class Actions(NamedTuple):
    found: Demands
    Nu: Num
    Muy: Num
    twisted: Twisted
    slender: Slender


class Interaction(NamedTuple):
    bottom: Bent
    top: Bent
    """Each face's flexure, amended for the axial force and Muy."""
    checks: list[Check]


class _Case(NamedTuple):
    """Nu and Muy with the major-axis moment of one sense."""

    layout: Layout
    made: Num
    Nu: Num
    Mux: Num
    """Negative if it hogs."""
    Muy: Num
    hogging: bool

    @property
    def sense(self) -> float:
        return -1.0 if self.hogging else 1.0

    @property
    def sign(self) -> str:
        return "negative" if self.hogging else "positive"

    def rating(self, calc: Calc, when: Num = True) -> Rating:
        return Rating(calc, self.layout, self.made & when, self.Nu, self.Mux, self.Muy, self.sense)


def is_heavy(beam: Beam, Nu: Num) -> Num:
    """Where the compression reaches 0.1f'c·Ag: the limit on strain ends there, and a column's ties begin."""
    return Nu >= columns.light_load(beam.fc, lay_out(beam).Ag)


def chord_force(beam: Beam, Nu: Num, Muy: Num) -> Num:
    """About the tension that Nu and Muy put into each of the top and the bottom."""
    return maximum(-Nu, 0.0) / 2 + divide(Muy, beam.b - 2 * beam.inside)


def check(calc: Calc, beam: Beam, actions: Actions, faces: list[Bent], *, verdict_only: bool) -> Interaction:
    """`faces` is the flexure of the bottom and the top, with neither Nu nor Muy. With `verdict_only`, a check that
    can fail only beside another is left out."""
    found, Nu, Muy, twisted, slender = actions
    acts = (abs(Nu) > 0) | (Muy > 0)
    with calc.part("Axial limits", when=acts):
        calc.assume("Nu acts at the centroid of the gross section, together with Muy and each major-axis moment.")
        column = lay_out(beam).as_column
        Ag = calc.step("Ag", column.Ag, "Gross area", AREA)
        column = column._replace(Ag=Ag, Ast=calc.step("Ast", column.Ast, "Area of all the bars", AREA))
        limits = strength.axial_limits(calc, column)
        limits, checks = _axial(
            calc, lay_out(beam).less_torsion(twisted.Al_face, twisted.Al_side), limits, found, Nu, Muy
        )
    senses = ((found.sagging, found.sagging.given | negate(found.hogging.given)), (found.hogging, found.hogging.given))
    amended = []
    for hogging, bent, (Mu, applies) in zip((False, True), faces, senses, strict=True):
        cut = equals(beam.setting.through, "no") & _has_far_face(beam.h, Nu, Mu)
        layout = lay_out(beam, hogging=hogging).less_torsion(twisted.Al_face, twisted.Al_side)
        Mux = slender.x.applied(Mu.value)
        layout, Mux = layout.less_far_bars(cut, hogging=hogging), -Mux if hogging else Mux
        case = _Case(layout, acts & applies, Nu, Mux, slender.y.applied(Muy), hogging)
        if anywhere(case.made):
            title = f"Axial force with {case.sign} moment"
            with calc.part(title, "_Nneg" if hogging else "_Npos", when=case.made):
                calc.assume("The steel that torsion needs is left out of the section.", twisted.counts)
                bent, own = _bending(calc, case, limits, Mu, bent)
                _doubt_flange(calc, beam, case)
                if not verdict_only:
                    strongest, *rest = bent.checks
                    bent = bent._replace(checks=[strongest, *_in_tension(calc, case, Mu), *rest])
                checks.append(own)
        amended.append(bent)
    return Interaction(amended[0], amended[1], checks)


def _has_far_face(h: Num, Nu: Num, Mu: Demand) -> Num:
    """Whether the moment leaves one face free of tension, so that its bars may have been cut off."""
    return Mu.value > maximum(-Nu, 0.0) * h / 2


def _axial(
    calc: Calc, layout: Layout, limits: strength.Limits, found: Demands, Nu: Num, Muy: Num
) -> tuple[strength.Limits, list[Check]]:
    """Nu alone. Somewhere along a beam the moment vanishes, and there the weaker face must hold its share."""
    loaded = abs(Nu) > 0
    if not anywhere(loaded):
        return limits, []
    unbent = (found.sagging.value <= 0) & (found.hogging.value <= 0) & (Muy <= 0)
    rated = Rating(calc, layout, (Nu < 0) | (loaded & unbent), Nu, 0.0, 0.0).concentric()
    with calc.part(when=rated.solved):
        about, reads = "Design axial strength with no moment", "by strain compatibility"
        centered = calc.solved("phi_Pn_0", rated.value, about, FORCE, CLAUSE, reads)
    centered = where(rated.solved, centered, limits.toward(Nu))
    counts = (-Nu > _UNCRACKED * layout.fc * layout.b * layout.h) | unbent | (-Nu <= centered)
    pushed, pulled = minimum(limits.compression, centered), minimum(limits.tension, centered)
    calc.warn(
        counts & (-Nu > pulled * PASSES) & (-Nu <= limits.tension),
        "Where the moment is small, the weaker face cannot hold its share of the tension. Add steel there.",
    )
    checks = [
        Check("axial", "Axial compression", columns.AXIAL_LIMIT, Nu, pushed, FORCE, strength=True, made=Nu > 0),
        Check("axial", "Axial tension", columns.TENSION, -Nu, pulled, FORCE, strength=True, made=(Nu < 0) & counts),
    ]
    return strength.Limits(*(where(unbent, *pair) for pair in zip((pushed, pulled), limits, strict=True))), checks


def _bending(calc: Calc, case: _Case, limits: strength.Limits, Mu: Demand, bent: Bent) -> tuple[Bent, Check]:
    """The check of all three demands together; and what it shows of the face's own flexure."""
    layout, Nu, bends = case.layout, case.Nu, (abs(case.Mux) > 0) | (case.Muy > 0)
    short = (Nu > 0) & any_of(one.made & (one.ratio > PASSES) for one in bent.checks if one.strength)
    far = (layout.As_bottom if case.hogging else layout.As_top) > 0
    alone = case._replace(layout=layout.less_far_bars(True, hogging=case.hogging))
    without = alone.rating(calc, far & _has_far_face(layout.h, Nu, Mu)).failing()
    relies = without.solved & negate(without.value <= PASSES)
    rated = case.rating(calc, bends).worst(short | relies, abs(Nu) / limits.toward(Nu))
    column = layout.as_column._replace(sound=rated.solved)
    sums = partial(written_out, calc, layout) if isinstance(calc, Trace) and rated.solved else None
    usage = strength.usage_at(calc, column, limits, Nu, case.Mux, case.Muy, rated.point, sums, flexure.STRENGTH)
    ratio = usage.ratio
    # A section with no bars left has no strength; a row that was not solved cannot govern.
    bare = negate(layout.Ast > 0)
    made = case.made & (rated.solved | negate(bends) | bare)
    about, capacity = f"Axial force with {case.sign} moment", where(bare, 0.0, 1.0)
    own = Check("axial_flexure", about, CLAUSE, where(bare, 1.0, ratio), capacity, RATIO, strength=True, made=made)
    own = replace(own, in_units=(usage.Mu, where(bare, 0.0, usage.phi_Mn), MOMENT))
    leans = relies & (rated.value <= PASSES)
    if anywhere(value_of(leans)):
        with calc.part(when=leans):
            calc.solved("DCR_alone", without.value, "The same without the far bars", RATIO, reads="they are needed")
    squeezes = leans & (_far_strain(plain(layout), rated.point, hogging=case.hogging) > 0)
    has_bars = (layout.As_top if case.hogging else layout.As_bottom) > 0
    checks = [_helped(calc, case, one, ratio, has_bars) if one.strength else one for one in bent.checks]
    return Bent(checks, bent.leans | leans, bent.squeezes | squeezes), own


def _far_strain(layout: Layout, point: Point, *, hogging: bool) -> Num:
    """At the centroid of the far bars, with compression positive."""
    nx, ny = abs(sin(point.theta)), cos(point.theta)
    top, width = layout.h - layout.centroid, where(layout.one_sided, layout.b, layout.bf)
    corners = ((width, top), (width, top - layout.hf), (layout.b, -layout.centroid))
    extreme = maximum(*(nx * x / 2 + ny * y for x, y in corners))
    level = layout.bottom_edge - layout.centroid if hogging else top - layout.top_edge
    return EPS_CU * (1 - divide(extreme - ny * level, point.c))


def _helped(calc: Calc, case: _Case, check: Check, ratio: Num, has_bars: Num) -> Check:
    """Flexure counts a compression only where it fails without. The compression adds no more than its own moment
    about the far face, so that the strength does not jump as it starts."""
    short = case.made & has_bars & (case.Nu > 0) & check.made & (check.ratio > PASSES)
    if not anywhere(short):
        return check
    with calc.part(when=short):
        value = clamp(divide(check.demand, ratio), check.capacity, check.capacity + case.Nu * case.layout.h / 2)
        value = calc.step("phi_Mn_N", value, "Flexural strength with the help of Nu", MOMENT, CLAUSE)
        calc.warn(
            check.demand <= value * PASSES,
            f"The {case.sign} moment is carried only with the help of Nu. Check the least Nu that can act with it.",
        )
    return replace(check, capacity=where(short, value, check.capacity))


def _doubt_flange(calc: Calc, beam: Beam, case: _Case) -> None:
    """A flange that is not named is taken as a T's, which resists Muy. That of an L does not."""
    unnamed = equals(beam.setting.flange, "") & (case.layout.bf > beam.b) & (case.Muy > 0)
    if anywhere(unnamed):
        rated = case._replace(layout=case.layout._replace(one_sided=True)).rating(calc, unnamed).failing()
        calc.doubt(rated.solved & negate(rated.value <= PASSES), _ONE_SIDED)


def _in_tension(calc: Calc, case: _Case, Mu: Demand) -> list[Check]:
    """What is left for the major-axis moment at the given tension."""
    pulled = (case.Nu < 0) & (Mu.value > 0)
    if not anywhere(pulled):
        return []
    rated = case.rating(calc, pulled).in_tension()
    with calc.part(when=pulled):
        reads = "with φ·Pn = Nu, and no Muy"
        calc.solved("c_N", rated.point.c, "Depth of the neutral axis at this tension", LENGTH, CLAUSE, reads)
        phi_Mn = calc.solved("phi_Mn_N", rated.value, "Design flexural strength at this tension", MOMENT, CLAUSE, reads)
    about, made = f"Flexure with tension, {case.sign} moment", case.made & pulled & rated.solved
    return [Check("flexure_combined", about, flexure.COMBINED, Mu.value, phi_Mn, MOMENT, strength=True, made=made)]
