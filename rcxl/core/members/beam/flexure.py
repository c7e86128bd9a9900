"""Flexure of one face of a beam: strength, ductility, minimum steel, bar fit and crack control."""

from dataclasses import replace
from typing import NamedTuple

from rcxl.core.aci import flexure, phi, serviceability
from rcxl.core.calc import Calc
from rcxl.core.checks import PASSES, Check
from rcxl.core.kinds import AREA, FLAG, LENGTH, MOMENT, RATIO
from rcxl.core.mechanics.bending import Section
from rcxl.core.members.beam.section import Beam
from rcxl.core.members.span.demands import Demand
from rcxl.core.ops import Num, anywhere, divide, maximum, minimum, where

STRENGTH = "9.1.1; 14: 9.5.1.1"
COMBINED = "11.6.3.8; 08: 11.5.3.8; 14: 9.5.4.3"
_FIT = "7.6.1; 14: 25.2.1"


class Bent(NamedTuple):
    checks: list[Check]
    """The strength check, then the rest."""
    leans: Num = False
    """Where the face passes only with the far bars' help."""
    squeezes: Num = False
    """Where that help is as compression steel."""


def section(beam: Beam, *, hogging: bool) -> Section:
    """The section as that moment bends it. The far bars are compression steel."""
    own, far = (beam.top, beam.bottom) if hogging else (beam.bottom, beam.top)
    area = beam.far_steel(far)
    compression = (area, far.edge) if anywhere(area > 0) else (None, None)
    return Section(beam.b, own.d, own.bars.area, *compression, *((None, None) if hogging else (beam.bf, beam.hf)))


def least_steel(calc: Calc, beam: Beam, Mu: Demand, determinate: Num, chord: Num, *, hogging: bool) -> Num:
    """As,min, or 4/3 of the steel needed where that is less. `chord` is the tension that the face has besides."""
    d, bw = (beam.top if hogging else beam.bottom).d, beam.b
    if hogging and beam.bf is not None:
        bw = where(determinate, minimum(beam.bf, 2 * bw), bw)
    least = flexure.least_steel(calc, bw, d, beam.fc, beam.fy)
    needed = flexure.rectangle_steel(Mu.value, beam.b, d, beam.fc, beam.fy)
    needed = calc.step("As_req", needed, "Steel that Mu needs in the web alone", AREA)
    if anywhere(chord > 0):
        needed = needed + chord / (phi.TENSION * beam.fy)
        needed = calc.step("As_req_all", needed, "With that for axial tension and Muy", AREA)
    value = where(Mu.given & (4 / 3 * needed < least), 4 / 3 * needed, least)
    return calc.step("As_least", value, "Minimum, or 4/3 of the steel needed", AREA, "10.5.3; 14: 9.6.1.3")


def _net_of_torsion(calc: Calc, shape: Section, phi_Mn: Num, Al: Num) -> Num:
    """φMn less the share of the steel that torsion uses."""
    value = phi_Mn * maximum(1 - Al / shape.As, 0.0)
    return calc.step("phi_Mn_net", value, "Less the steel for torsion", MOMENT, COMBINED)


def _without_far_bars(calc: Calc, beam: Beam, shape: Section, dt: Num, Al: Num) -> tuple[Num, Num]:
    """φMn, less torsion's share, and εt. Their working is that of the whole section, so it is not repeated."""
    silent, reads = Calc(calc.edition), "as above, with no far bars"
    alone = flexure.strength(silent, shape._replace(As_comp=None, d_comp=None), beam.fc, beam.fy, dt)
    phi_Mn = calc.step("phi_Mn_alone", alone.phi_Mn, "Strength without the far bars", MOMENT, reads=reads)
    if anywhere(Al > 0):
        phi_Mn = _net_of_torsion(silent, shape, phi_Mn, Al)
    return phi_Mn, calc.step("eps_t_alone", alone.eps_t, "Net tensile strain without them", RATIO, reads=reads)


def check(
    calc: Calc, beam: Beam, Mu: Demand, stretched: Num, determinate: Num, Al: Num, chord: Num, *, hogging: bool
) -> Bent:
    """`stretched` is where this face is held to the tension rules, `Al` the torsion steel that it must
    spare, and `chord` the tension that it has from other demands."""
    bars, dt = (beam.top.bars, beam.top.dt) if hogging else (beam.bottom.bars, beam.bottom.dt)
    sense, face, suffix = ("negative moment", "top", "_neg") if hogging else ("positive moment", "bottom", "_pos")
    has_bars, counted = bars.area > 0, bars.outer_count > 0
    strength = Check(
        "flexure" + suffix,
        f"Flexure, {sense}",
        STRENGTH,
        Mu.value,
        0.0,
        MOMENT,
        strength=True,
        made=Mu.given,
        needed=True,
    )
    if not anywhere(has_bars):
        return Bent([strength])
    shape = section(beam, hogging=hogging)
    with calc.part(f"Flexure, {sense}: {face} bars in tension", suffix, when=has_bars):
        result = flexure.strength(calc, shape, beam.fc, beam.fy, dt)
        combined, available = [], result.phi_Mn
        if anywhere(shared := Al > 0):
            with calc.part(when=shared):
                net = _net_of_torsion(calc, shape, result.phi_Mn, Al)
            about, made = f"Flexure with torsion, {sense}", Mu.given & has_bars & shared
            combined = [Check("flexure_combined", about, COMBINED, Mu.value, net, MOMENT, strength=True, made=made)]
            available = where(shared, net, available)
        eps_min = flexure.least_strain(calc, beam.fy)
        leans = squeezes = False
        if shape.As_comp is not None:
            with calc.part(when=(helped := stretched & (shape.As_comp > 0))):
                phi_Mn, eps_t = _without_far_bars(calc, beam, shape, dt, Al)
                for_strength = (Mu.value > phi_Mn * PASSES) & (Mu.value <= available * PASSES)
                for_ductility = (eps_min > eps_t * PASSES) & (eps_min <= result.eps_t * PASSES)
                reads = "the section passes with them, and not without"
                leans = calc.step("leans", for_strength | for_ductility, "The far bars are needed", FLAG, reads=reads)
            leans = has_bars & helped & leans
            squeezes = leans & (result.c > shape.d_comp)
        As_min = least_steel(calc, beam, Mu, determinate, chord, hogging=hogging)
        with calc.part(when=counted):
            width = calc.step("b_req", 2 * beam.inside + bars.width, "Width that the bars need", LENGTH, _FIT)
            s = divide(beam.b - 2 * (beam.inside + bars.outer), bars.outer_count - 1, beam.b)
            s = calc.step("s_bar", maximum(s, 0.0), "Spacing of the outer bars", LENGTH, serviceability.CRACKS)
    with calc.part("Crack control"):
        s_max = serviceability.greatest_bar_spacing(calc, beam.inside, beam.fy)
    tension = has_bars & stretched
    checks = [
        replace(strength, capacity=where(has_bars, result.phi_Mn, 0.0)),
        *combined,
        Check("ductility", f"Ductility, {face} bars", flexure.MIN_STRAIN, eps_min, result.eps_t, RATIO, made=tension),
        Check("min_steel", f"Minimum steel, {face} bars", flexure.MIN_STEEL, As_min, bars.area, AREA, made=tension),
        Check("bar_spacing", f"Fit of the {face} bars", _FIT, width, beam.b, LENGTH, made=counted, needed=has_bars),
        Check(
            "crack_control",
            f"Crack control, {face} bars",
            serviceability.CRACKS,
            s,
            s_max,
            LENGTH,
            made=tension & counted,
            needed=tension,
        ),
    ]
    return Bent(checks, leans, squeezes)
