"""Torsion of a beam together with its shear. The stirrups are taken to be closed."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from rcxl.core.aci import shear, torsion
from rcxl.core.bars import Face
from rcxl.core.calc import Calc
from rcxl.core.checks import Check
from rcxl.core.doubts import Doubt, Tried
from rcxl.core.kinds import AREA, AREA_PER_SPACING, LENGTH, MOMENT, STRESS
from rcxl.core.members.beam.minor_shear import Minor
from rcxl.core.members.beam.section import Beam
from rcxl.core.members.beam.shear import Sheared
from rcxl.core.ops import Num, anywhere, divide, equals, maximum, minimum, negate, otherwise, sqrt, where

_ONE_SIDED = Doubt(
    "with slab on both sides",
    "with slab on one side",
    'Say which under Flange type, "T" or "L".',
    Tried.IF_IT_FAILS,
    "flange",
    "L",
)


class Twisted(NamedTuple):
    counts: Num = False
    """Where the torque is above the threshold."""
    Al_face: Num = 0.0
    """The longitudinal steel that the bottom and the top must each spare."""
    web: Sequence[Check] = ()
    bottom: Sequence[Check] = ()
    top: Sequence[Check] = ()
    sides: Sequence[Check] = ()
    Al_side: Num = 0.0
    """And that which each side must."""


def check(calc: Calc, beam: Beam, sheared: Sheared, Vu: Num, Tu: Num, compatibility: Num, minor: Minor) -> Twisted:
    Tu = abs(otherwise(Tu, 0.0))
    twisted = Tu > 0
    if not anywhere(twisted):
        return Twisted()
    web, Vc, Vs_req, _ = sheared
    legs, db, bar_area, s, _ = beam.stirrups
    axial, limits = None if web.Nu is None else web.Nu / web.Ag, torsion.SECTION_LIMIT
    with calc.part("Torsion", when=twisted):
        calc.assume("The stirrups are closed.")
        shape = torsion.outline(calc, beam.b, beam.h, beam.slab, beam.hf, torsion.fewest_sides(beam.setting.flange))
        phi_Tth = torsion.threshold(calc, shape, beam.fc, beam.lam, axial)
        counts = torsion.counts(calc, Tu, phi_Tth)
    counts = where(twisted, counts, False)
    with calc.part("Torsion", when=counts):
        T = torsion.design_torque(
            calc, Tu, compatibility, _largest_outline(calc, beam, shape, compatibility), web, axial
        )
        ring = torsion.hoop(calc, beam.b, beam.h, beam.cover + db / 2)
        stress, limit = torsion.combined_stress(calc, web, ring, Vu, T), torsion.stress_limit(calc, web, Vc)
        At_s = torsion.stirrups(calc, ring, T, beam.fyt)
        for_shear = divide(Vs_req / (beam.fyt * web.d), legs)
        if anywhere(minor.stress > 0):
            stress = calc.step("v_VxT", sqrt(stress**2 + minor.stress**2), "With that from Vux", STRESS, limits)
            for_shear = maximum(for_shear, minor.per_leg)
        spare = divide(bar_area, s) - for_shear
        spare = where(legs >= 2, maximum(spare, 0.0), 0.0)
        spare = calc.step("At_s_spare", spare, "What shear leaves of an outer leg", AREA_PER_SPACING, torsion.STIRRUPS)
        phi_Tn = spare * torsion.torque_per_leg(calc, ring, beam.fyt)
        phi_Tn = calc.step("phi_Tn", phi_Tn, "Design torsional strength", MOMENT, torsion.STIRRUPS)
        s_max = torsion.greatest_spacing(calc, ring)
        calc.assume(
            "The flange counts in Tth and Tcr. The torsion steel, with its minimum, is the web's.",
            beam.slab is not None and beam.slab > beam.b,
        )
        stem = shape if beam.slab is None else torsion.Outline(beam.b * beam.h, 2 * (beam.b + beam.h))
        Al = torsion.longitudinal(calc, web, stem, ring, At_s, beam.fy, beam.fyt)
        # Side bars count for no more than their share of the perimeter.
        n = beam.side.outer_count
        in_sides = minimum(2 * beam.side.area, Al * 2 * ring.y * n / (n + 1) / ring.ph)
        Al_face = calc.step(
            "Al_face", (Al - in_sides) / 2, "Of that, in each of the top and bottom", AREA, torsion.LONGITUDINAL
        )
        least = shear.least_stirrups(calc, beam.b, beam.fc, beam.fyt)
        db_min = torsion.least_bar(calc, s)

    demand, capacity = where(counts, T, Tu), where(counts, phi_Tn, where(twisted, phi_Tth, 0.0))
    rate = beam.stirrups.rate
    return Twisted(
        counts,
        where(counts, Al_face, 0.0),
        (
            Check(
                "torsion",
                "Torsion, with shear",
                torsion.STIRRUPS,
                demand,
                capacity,
                MOMENT,
                strength=True,
                made=twisted,
            ),
            Check("torsion_section", "Section for torsion", limits, stress, limit, STRESS, strength=True, made=counts),
            Check(
                "min_stirrups",
                "Minimum closed stirrups",
                shear.MIN_STIRRUPS,
                least,
                rate,
                AREA_PER_SPACING,
                made=counts,
            ),
            Check("stirrup_spacing", "Closed-stirrup spacing", torsion.SPACING, s, s_max, LENGTH, made=counts),
        ),
        _face(calc, beam, beam.bottom.bars, "bottom", Al_face, counts),
        _face(calc, beam, beam.top.bars, "top", Al_face, counts),
        [*_sides(calc, beam, counts), _bar_size(calc, beam, db_min, counts)],
        where(counts, in_sides / 2, 0.0),
    )


def _largest_outline(calc: Calc, beam: Beam, smallest: torsion.Outline, compatibility: Num) -> torsion.Outline:
    """A flange that is not named may lie on both sides, which raises a compatibility torque."""
    unnamed = equals(beam.setting.flange, "")
    if beam.slab is None or not anywhere(unnamed & compatibility):
        return smallest
    with calc.part(suffix="_T"):
        shape = torsion.outline(calc, beam.b, beam.h, beam.slab, beam.hf, torsion.most_sides(beam.setting.flange))
    calc.doubt(unnamed & compatibility & (shape.Acp > smallest.Acp), _ONE_SIDED)
    return shape


def _bar_size(calc: Calc, beam: Beam, least: Num, counts: Num) -> Check:
    """Of the smallest bar. Steel that is given as an area has no size."""
    bottom = beam.bottom.bars.smallest
    others = (where(face.smallest > 0, face.smallest, bottom) for face in (beam.top.bars, beam.side))
    return Check(
        "torsion_bar_size",
        "Size of the bars for torsion",
        torsion.BAR_SIZE,
        least,
        minimum(bottom, *others),
        LENGTH,
        made=counts & (bottom > 0),
        needed=counts,
    )


def _face(calc: Calc, beam: Beam, bars: Face, name: str, Al: Num, counts: Num) -> list[Check]:
    # A face with one bar has none in its corners, and fails.
    gap = divide(beam.b - 2 * (beam.inside + bars.outer), bars.outer_count - 1, 2 * torsion.greatest_bar_spacing(calc))
    return [
        Check(
            "torsion_steel",
            f"Torsion steel, {name}",
            torsion.LONGITUDINAL,
            Al,
            bars.area,
            AREA,
            strength=True,
            made=counts,
        ),
        _gap(calc, name, gap, counts, bars.outer_count > 0),
    ]


def _sides(calc: Calc, beam: Beam, counts: Num) -> list[Check]:
    most, count = torsion.greatest_bar_spacing(calc), beam.side.outer_count
    known = (count > 0) | (beam.side_height <= most)
    calc.cannot_check(
        counts & negate(known),
        "Torsion needs side bars at {most} or less. Give them under Side bars per face.",
        most=(most, LENGTH),
    )
    gap = _gap(calc, "side", beam.side_height / (count + 1), counts, known)
    return [replace(gap, name="torsion_side_bars")]


def _gap(calc: Calc, name: str, gap: Num, counts: Num, known: Num) -> Check:
    most, description = torsion.greatest_bar_spacing(calc), f"Spacing of {name} bars for torsion"
    return Check(
        "torsion_bar_spacing", description, torsion.BAR_SPACING, gap, most, LENGTH, made=counts & known, needed=counts
    )
