"""Shear along a beam's width, which the top and bottom legs of its closed stirrups carry."""

from collections.abc import Sequence
from typing import NamedTuple

from rcxl.core.aci import shear
from rcxl.core.aci.editions import ACI
from rcxl.core.aci.shear import Web
from rcxl.core.bars import Face
from rcxl.core.calc import Calc
from rcxl.core.checks import PASSES, Check
from rcxl.core.kinds import AREA, AREA_PER_SPACING, FORCE, LENGTH, RATIO, STRESS
from rcxl.core.members.beam.flexure import STRENGTH
from rcxl.core.members.beam.section import Beam
from rcxl.core.members.beam.shear import Sheared
from rcxl.core.ops import Num, anywhere, divide, maximum, negate, otherwise, where

_TRIFLE = 0.001  # of f'c·b·h: a Vux that needs no stirrups, even where axial tension leaves the concrete no strength
_BOTH_WAYS = "22.5.1.11"


class Minor(NamedTuple):
    stress: Num = 0.0
    """Vux/(h·d)."""
    per_leg: Num = 0.0
    """The area per spacing that it takes of each horizontal leg."""
    checks: Sequence[Check] = ()


def _in_corner(bars: Face) -> Num:
    """One bar at the end of the outer layer; or a fifth of steel that is given as an area."""
    return where(bars.outer_count > 0, bars.corner_area, bars.area / 5)


def _web(calc: Calc, beam: Beam, major: Web) -> Web:
    """The web on its side. Its tension steel is the corner bars and side bars of one side."""
    bottom, top = beam.bottom.bars, beam.top.bars
    edge = where(bottom.db > 0, beam.inside + maximum(bottom.db, top.db) / 2, beam.bottom.edge)
    d = calc.step("d", maximum(beam.b - edge, beam.b / 2), "Depth across the width", LENGTH)
    As = _in_corner(bottom) + _in_corner(top) + beam.side.area
    if calc.year(ACI) >= 2019:
        As = calc.step("As", As, "Tension steel along one side", AREA, reads="its corner bars and side bars")
    return major._replace(bw=beam.h, d=d, As=As)


def check(calc: Calc, beam: Beam, major: Sheared, Vux: Num) -> Minor:
    Vux = abs(otherwise(Vux, 0.0))
    loaded = Vux > 0
    if not anywhere(loaded):
        return Minor()
    legs, db, bar_area, s, _ = beam.stirrups
    with calc.part("Shear along the width", "_x", when=loaded):
        calc.assume("The stirrups are closed.", legs >= 2)
        web = _web(calc, beam, major.web)
        rate = where(legs >= 2, divide(2 * bar_area, s), 0.0)
        Av_s = shear.crossing_a_crack(rate, s, web.d)
        Av_s = calc.step("Av_s", Av_s, "Area per spacing of the two horizontal legs", AREA_PER_SPACING)
        Vc = shear.concrete(calc, web, shear.meets_minimum(calc, web, Av_s, beam.fyt))
        phi_Vn = shear.strength(calc, web, Vc, Av_s, beam.fyt).phi_Vn
        counts = Vux > _TRIFLE * beam.fc * beam.b * beam.h
        exempt = beam.setting.joist | shear.is_shallow(calc, beam.h, beam.b)
        needs = counts & (Vux > shear.shear_needing_stirrups(calc, web, Vc, exempt))
        least = shear.least_stirrups(calc, web.bw, beam.fc, beam.fyt)
        Vs_req = shear.required_stirrup_shear(calc, Vux, Vc)
        with calc.part(when=needs):
            s_max = shear.greatest_spacing(calc, web, Vs_req)
        stress = calc.step("vu", Vux / (web.bw * web.d), "Shear stress", STRESS)
        made = counts | (loaded & (Vux <= phi_Vn))
        strength = Check("shear_minor", "Shear along the width", STRENGTH, Vux, phi_Vn, FORCE, strength=True, made=made)
        checks = [
            strength,
            Check(
                "min_stirrups",
                "Minimum stirrups for Vux",
                shear.MIN_STIRRUPS,
                least,
                rate,
                AREA_PER_SPACING,
                made=needs,
            ),
            Check("stirrup_spacing", "Stirrup spacing for Vux", shear.SPACING, s, s_max, LENGTH, made=needs & (s > 0)),
        ]
        if calc.year(ACI) >= 2019:
            relied_on = counts & (Vs_req > 0) & (s > 0)
            checks += [
                _both_ways(major.checks[0], strength),
                _legs(calc, web, Vs_req, beam.h - 2 * beam.cover - db, relied_on),
            ]
    per_leg = Vs_req / (2 * beam.fyt * web.d)
    return Minor(where(loaded, stress, 0.0), where(loaded, per_leg, 0.0), checks)


def _both_ways(major: Check, minor: Check) -> Check:
    first, second = major.ratio, minor.ratio
    made = major.made & minor.made & (first > 0.5) & (second > 0.5)
    return Check("shear_biaxial", "Shear both ways", _BOTH_WAYS, first + second, 1.5, RATIO, strength=True, made=made)


def _legs(calc: Calc, web: Web, Vs_req: Num, apart: Num, relied_on: Num) -> Check:
    """A schedule cannot show crossties between the sides, so the result says where they are needed."""
    with calc.part(when=relied_on):
        most = shear.greatest_leg_spacing(calc, web, Vs_req)
        close = apart <= most * PASSES
        calc.warn(negate(close), "Vux needs horizontal legs or crossties at {most} or less.", most=(most, LENGTH))
    about = "Horizontal legs over the depth"
    return Check(
        "minor_leg_spacing", about, shear.SPACING, apart, most, LENGTH, made=relied_on & close, needed=relied_on
    )
