"""Shear of a beam: strength, minimum stirrups, and their spacing along and across it."""

from typing import NamedTuple

from rcxl.core.aci import shear
from rcxl.core.aci.editions import ACI
from rcxl.core.aci.shear import Web
from rcxl.core.calc import Calc
from rcxl.core.checks import Check
from rcxl.core.kinds import AREA, AREA_PER_SPACING, FORCE, LENGTH
from rcxl.core.members import sections
from rcxl.core.members.beam.flexure import STRENGTH
from rcxl.core.members.beam.section import Beam
from rcxl.core.members.span.demands import Demands
from rcxl.core.ops import Num, anywhere, divide, minimum, where


class Sheared(NamedTuple):
    web: Web
    Vc: Num
    Vs_req: Num
    checks: list[Check]
    """The strength check, then the rest."""


def web_of(calc: Calc, beam: Beam, found: Demands, Nu: Num) -> Web:
    """Shear takes d and As from the face in tension; from the lesser of each, if both may be."""
    hogs, sags = found.hogging.value > 0, found.sagging.value > 0

    def in_tension(bottom: Num, top: Num) -> Num:
        return where(hogs, where(sags, minimum(bottom, top), top), bottom)

    d = calc.step("d_v", in_tension(beam.bottom.d, beam.top.d), "Depth for shear", LENGTH)
    As = in_tension(beam.bottom.bars.area, beam.top.bars.area)
    if calc.year(ACI) >= 2019:
        As = calc.step("As_v", As, "Tension steel for shear", AREA)
    return Web(beam.b, d, beam.fc, beam.lam, As, Nu, sections.axial_area(beam.b, beam.h, beam.slab, beam.hf, Nu))


def check(calc: Calc, beam: Beam, found: Demands, Nu: Num) -> Sheared:
    stirrups, Vu = beam.stirrups, found.shear
    has_stirrups = stirrups.s > 0
    with calc.part("Shear"):
        web = web_of(calc, beam, found, Nu)
        Av_s = shear.crossing_a_crack(stirrups.rate, stirrups.s, web.d)
        Av_s = calc.step("Av_s", Av_s, "Stirrup area per spacing", AREA_PER_SPACING)
        Vc = shear.concrete(calc, web, shear.meets_minimum(calc, web, Av_s, beam.fyt))
        phi_Vn = shear.strength(calc, web, Vc, Av_s, beam.fyt).phi_Vn
        exempt = beam.setting.joist | shear.is_shallow(calc, beam.b, beam.h, beam.hf)
        needs = Vu.value > shear.shear_needing_stirrups(calc, web, Vc, exempt)
        least = where(needs, shear.least_stirrups(calc, beam.b, beam.fc, beam.fyt), 0.0)
        Vs_req = shear.required_stirrup_shear(calc, Vu.value, Vc)
        checks = [
            Check("shear", "Shear", STRENGTH, Vu.value, phi_Vn, FORCE, strength=True, made=Vu.given, needed=True),
            Check(
                "min_stirrups",
                "Minimum stirrups",
                shear.MIN_STIRRUPS,
                least,
                stirrups.rate,
                AREA_PER_SPACING,
                made=Vu.given,
                needed=True,
            ),
        ]
        if anywhere(has_stirrups):
            checks += _spacing(calc, beam, web, Vs_req)
    return Sheared(web, Vc, Vs_req, checks)


def _spacing(calc: Calc, beam: Beam, web: Web, Vs_req: Num) -> list[Check]:
    legs, db, _, s, _ = beam.stirrups
    s_max = shear.greatest_spacing(calc, web, Vs_req)
    checks = [Check("stirrup_spacing", "Stirrup spacing", shear.SPACING, s, s_max, LENGTH, made=s > 0)]
    if calc.year(ACI) >= 2019:
        span = beam.b - 2 * beam.cover - db
        across = calc.step("s_leg", divide(span, legs - 1, span), "Spacing of legs across the beam", LENGTH)
        most = shear.greatest_leg_spacing(calc, web, Vs_req)
        checks.append(
            Check("leg_spacing", "Stirrup legs across the beam", shear.SPACING, across, most, LENGTH, made=s > 0)
        )
    return checks
