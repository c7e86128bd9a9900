"""The rules for a beam that no one moment or shear decides: cover, proportions, skin steel, and ties round bars."""

from collections.abc import Callable

from rcxl.core.aci import beams, columns, flexure_design, serviceability
from rcxl.core.aci.editions import ACI
from rcxl.core.bars import Face
from rcxl.core.calc import Calc
from rcxl.core.checks import Check
from rcxl.core.kinds import LENGTH, RATIO, SPAN
from rcxl.core.members import concrete
from rcxl.core.members.beam.section import Beam
from rcxl.core.members.span.demands import Loading
from rcxl.core.ops import Num, anywhere, divide, given, maximum, minimum, negate, otherwise, where


def checks(calc: Calc, beam: Beam, loading: Loading, hogs: Num) -> list[Check]:
    setting, largest = beam.setting, maximum(beam.bottom.bars.db, beam.top.bars.db)
    return [
        *_skin_steel(calc, beam),
        concrete.strength_check(calc, beam.fc),
        concrete.caged_cover_check(
            calc, setting.exposure, beam.cover, "stirrups", beam.stirrups.db, largest, thin=setting.joist
        ),
        *_flange(beam, loading.span),
        *_bracing(calc, beam, loading.span, hogs),
        *_rib(calc, beam),
        *_perimeter(calc, beam),
    ]


def _skin_steel(calc: Calc, beam: Beam) -> list[Check]:
    deep = serviceability.needs_skin_steel(calc, beam.h)
    if not anywhere(deep):
        return []
    count = beam.side.outer_count
    calc.cannot_check(deep & (count <= 0), "A beam this deep needs skin steel. Give it under Side bars per face.")
    with calc.part("Crack control"):
        most = serviceability.greatest_bar_spacing(calc, beam.inside, beam.fy)
    made = deep & (count > 0)
    with calc.part("Crack control", when=made):
        s = calc.step("s_skin", beam.side_height / (count + 1), "Spacing of the side bars", LENGTH, serviceability.SKIN)
    return [Check("skin_steel", "Skin steel", serviceability.SKIN, s, most, LENGTH, made=made, needed=deep)]


def _flange(beam: Beam, span: Num) -> list[Check]:
    """The width that counts is always within its limit, but that limit is whole only with the span."""
    if beam.bf is None:
        return []
    flanged, about = beam.slab > beam.b, "Width of flange that counts"
    made = flanged & given(span)
    return [
        Check("flange_width", about, flexure_design.FLANGE, beam.bf, beam.bf_max, LENGTH, made=made, needed=flanged)
    ]


def _bracing(calc: Calc, beam: Beam, span: Num, hogs: Num) -> list[Check]:
    """A span of up to 50 widths needs no bracing between its supports. Of a longer one, rcxl knows too little."""
    if not anywhere(given(span)):
        return []
    width = beam.b if beam.bf is None else where(hogs, beam.b, beam.bf)
    most, length = beams.GREATEST_UNBRACED * width, otherwise(span, 0.0)
    calc.warn(length > most, "The span needs lateral bracing at {most} or less.", most=(most, SPAN))
    made = given(span) & (length <= most)
    return [Check("lateral_bracing", "Span without lateral bracing", beams.BRACING, length, most, SPAN, made=made)]


def _rib(calc: Calc, beam: Beam) -> list[Check]:
    joist = beam.setting.joist
    if not anywhere(joist):
        return []
    depth = beam.h if beam.hf is None else beam.h - beam.hf
    return [
        Check("joist_rib", "Width of the rib", beams.RIB, beams.least_rib_width(calc), beam.b, LENGTH, made=joist),
        Check("joist_rib", "Depth of the rib", beams.RIB, depth, beams.GREATEST_RIB_DEPTH * beam.b, LENGTH, made=joist),
    ]


def _perimeter(calc: Calc, beam: Beam) -> list[Check]:
    """What one section shows of a perimeter beam's integrity steel: two bars on each face, in stirrups."""
    perimeter, stirrups, clause = beam.setting.perimeter, beam.stirrups, beams.PERIMETER
    if not anywhere(perimeter):
        return []
    bottom, top = beam.bottom.bars, beam.top.bars
    counted = negate(((bottom.area > 0) & (bottom.db <= 0)) | ((top.area > 0) & (top.db <= 0)))
    fewest = minimum(bottom.outer_count, top.outer_count, stirrups.legs)
    about = "Perimeter beam: bars on each face, and legs"
    found = [Check("perimeter_steel", about, clause, 2.0, fewest, RATIO, made=perimeter & counted, needed=perimeter)]
    if calc.year(ACI) >= 2025:
        made = perimeter & counted & (fewest > 0)
        with calc.part("Shear", when=made):
            d, db = minimum(beam.bottom.d, beam.top.d), minimum(bottom.smallest, top.smallest)
            most = beams.greatest_integrity_spacing(calc, d, db, stirrups.db)
        about = "Perimeter beam: stirrup spacing"
        found.append(Check("perimeter_steel", about, clause, stirrups.s, most, LENGTH, made=made))
    return found


def compression_ties(calc: Calc, beam: Beam, top_needed: Num, bottom_needed: Num, heavy: Num) -> list[Check]:
    """Bars that are needed in compression are tied as a column's are, and under a `heavy` axial compression all
    bars are (22.4.2.4). Where both faces are, the worse counts."""
    top_needed = top_needed | (heavy & (beam.top.bars.area > 0))
    bottom_needed = bottom_needed | (heavy & (beam.bottom.bars.area > 0))
    needed = top_needed | bottom_needed
    if not anywhere(needed):
        return []
    legs, db_tie, _, s, _ = beam.stirrups

    def worse(pick: Callable[..., Num], of: Callable[[Face], Num]) -> Num:
        top, bottom = of(beam.top.bars), of(beam.bottom.bars)
        return where(top_needed, where(bottom_needed, pick(top, bottom), top), bottom)

    def legs_for(bars: Face) -> Num:
        gap = divide(beam.b - 2 * (beam.inside + bars.outer), bars.outer_count - 1) - bars.smallest
        return columns.least_legs(calc, bars.outer_count, gap)

    smallest = worse(minimum, lambda bars: bars.smallest)
    tied = needed & (smallest > 0) & (s > 0)
    with calc.part("Ties round compression bars", when=needed):
        least = columns.least_tie(calc, worse(maximum, lambda bars: bars.db))
        with calc.part(when=tied):
            most = columns.greatest_tie_spacing(calc, smallest, db_tie, beam.b, beam.h)
            about = "Legs that hold the bars"
            held = calc.step("n_legs", worse(maximum, legs_for), about, RATIO, columns.TIE_SUPPORT, columns.HELD)
    sides = heavy & (beam.side.area > 0)
    calc.warn(sides, "With this much compression the side bars need crossties, as a column's bars do.")
    name, clause = "compression_ties", beams.COMPRESSION_TIES
    # Steel that is given as an area fails without stirrups, and cannot be checked with them.
    judged = tied | (needed & (s <= 0))
    return [
        Check(name, "Ties round compression bars: size", clause, least, db_tie, LENGTH, made=judged, needed=needed),
        Check(name, "Ties round compression bars: spacing", clause, s, most, LENGTH, made=tied),
        Check(name, "Ties round compression bars: legs", clause, held, legs, RATIO, made=tied),
        *(
            [
                Check(
                    "side_ties",
                    "Crossties for the side bars",
                    columns.TIE_SUPPORT,
                    0.0,
                    0.0,
                    RATIO,
                    made=False,
                    needed=sides,
                )
            ]
            if anywhere(sides)
            else []
        ),
    ]
