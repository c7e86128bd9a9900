"""Slenderness of a column about each axis, and the moments that its section must then carry."""

from dataclasses import replace
from typing import NamedTuple

from rcxl.core.aci import materials, slenderness
from rcxl.core.aci.editions import ACI
from rcxl.core.calc import Calc
from rcxl.core.checks import Check
from rcxl.core.kinds import FORCE, INERTIA, MOMENT, RATIO
from rcxl.core.members.column.section import Column, gross_inertia
from rcxl.core.ops import Num, anywhere, divide, equals, given, maximum, minimum, negate, otherwise, where


class Framing(NamedTuple):
    """A schedule's columns about slenderness, by name."""

    lu: Num
    k: Num
    luy: Num
    ky: Num
    sway: Num
    second_order: Num
    beta_dns: Num
    wc: Num
    M1x: Num
    M1y: Num
    curvature_x: Num
    curvature_y: Num


class Magnified(NamedTuple):
    """About one axis."""

    moment: Num
    at_least: Num
    """The same, from a first-order moment of no less than M2,min."""
    stable: Num
    checks: list[Check]
    slender: Num = False


def magnify(calc: Calc, column: Column, framing: Framing, Pu: Num, Mux: Num, Muy: Num) -> list[Magnified]:
    """About x, then about y. The moments are magnitudes, and Pu may be blank."""
    lu, k = framing.lu, framing.k
    calc.require(given(lu) | negate(given(framing.luy)), "luy is given without lu. Give both, or lu alone.")
    sways = framing.sway | (otherwise(k, 1.0) > 1) | (otherwise(framing.ky, 1.0) > 1)
    calc.cannot_check(
        sways & negate(given(lu) | framing.second_order),
        "The column sways, so its slenderness must be checked. Give lu and k.",
    )
    if not anywhere(given(lu)):
        unknown = [_check("Slenderness", slenderness.LIMIT, 0.0, 0.0, False, True)]
        return [Magnified(Mux, Mux, True, unknown), Magnified(Muy, Muy, True, [])]
    about_y = framing._replace(
        lu=otherwise(framing.luy, lu), k=otherwise(framing.ky, k), M1x=framing.M1y, curvature_x=framing.curvature_y
    )
    with calc.part("Slenderness", when=given(lu)):
        Ec = materials.concrete_modulus(calc, column.fc, framing.wc)
    found = []
    for axis, section, own, M2 in (("x", column, framing, Mux), ("y", column.turned, about_y, Muy)):
        with calc.part(f"Slenderness, bending about {axis}", f"_{axis}", when=given(lu)):
            found.append(_about_x(calc, section, own, Ec, Pu, M2, axis))
    return found


def _classify(calc: Calc, column: Column, framing: Framing, M1_M2: Num, axis: str) -> tuple[Num, Num, Num]:
    """klu/r, its limit, and whether the column is slender."""
    k, first_order = otherwise(framing.k, 1.0), negate(framing.second_order)
    sways = framing.sway | (k > 1)
    calc.require(negate(framing.sway) | (k >= 1), "k = {k} is below 1, but the column sways. Check both.", k=(k, RATIO))
    calc.cannot_check(
        framing.sway & first_order & negate(given(framing.k)), "The column sways, so k is above 1. Give k."
    )
    r = slenderness.gyration(calc, column.h, column.circular)
    klu_r = slenderness.ratio(calc, k, otherwise(framing.lu, 0.0), r)
    limit = slenderness.limit(calc, M1_M2, sways)
    slender = slenderness.counts(calc, klu_r, limit)
    calc.cannot_check(
        sways & first_order & slender,
        f"The column sways and is slender about {axis}, so its moments depend on the whole story. Give "
        "moments that include sway (by RC_DELTA_S, or a P-delta analysis), and set Second order to TRUE.",
    )
    if calc.year(ACI) < 2008:
        calc.cannot_check(klu_r > 100, f"klu/r about {axis} is above 100, where the moment magnifier stops.")
    return klu_r, limit, given(framing.lu) & slender


def _about_x(calc: Calc, column: Column, framing: Framing, Ec: Num, Pu: Num, M2: Num, axis: str) -> Magnified:
    known, loaded, pushed = given(framing.lu), given(Pu), maximum(otherwise(Pu, 0.0), 0.0)
    double = equals(framing.curvature_x, "double")
    M1_M2 = slenderness.end_ratio(calc, framing.M1x, M2, double, (f"M1{axis}", f"Mu{axis}"))
    klu_r, limit, slender = _classify(calc, column, framing, M1_M2, axis)
    with calc.part(when=slender):
        Ig = gross_inertia(calc, column.b, column.h, column.circular)
        Ise = calc.step("Ise", column.steel_inertia, "Inertia of the bars", INERTIA, reads="Σ area·distance²")
        with_steel = slenderness.stiffness_with_steel(Ec, Ig, materials.steel_modulus(calc), Ise)
        EI = maximum(slenderness.stiffness_of_concrete(Ec, Ig), with_steel)
        EI = slenderness.sustained_stiffness(calc, EI, framing.beta_dns)
        # Moments that include sway are magnified only between the ends, as if these were braced.
        k = otherwise(framing.k, 1.0)
        Pc = slenderness.critical_load(calc, EI, where(framing.second_order, minimum(k, 1.0), k), framing.lu)
        most = slenderness.buckling_limit(Pc)
        buckles = slender & (pushed > most)
        calc.warn(
            buckles,
            f"Pu = {{Pu}} reaches 0.75Pc = {{most}} about {axis}: the column buckles. Enlarge or brace it.",
            Pu=(pushed, FORCE),
            most=(most, FORCE),
        )
    counts = slender & negate(buckles)
    with calc.part(when=counts):
        delta = slenderness.nonsway_magnifier(calc, slenderness.gradient_factor(calc, M1_M2), pushed, Pc)
        least = slenderness.least_moment(calc, pushed, column.h)
        Mc = calc.step("Mc", delta * maximum(M2, least), "Magnified moment", MOMENT, slenderness.MAGNIFIER)
    about = f"Buckling about {axis}: 0.75Pc"
    buckling = _check(about, slenderness.MAGNIFIER, divide(pushed, most), 1.0, loaded & slender, slender)
    checks = [
        _check(f"Short about {axis}: klu/r", slenderness.LIMIT, klu_r, limit, known & negate(slender), negate(known)),
        replace(buckling, in_units=(pushed, most, FORCE)),
    ]
    if calc.year(ACI) >= 2008:
        most = slenderness.MOST_MAGNIFIED
        checks.append(_check(f"Magnifier about {axis}", slenderness.SECOND_ORDER, delta, most, loaded & counts, counts))
    grows = (pushed > 0) & counts
    return Magnified(where(grows, delta * M2, M2), where(grows, Mc, M2), negate(buckles), checks, slender)


def _check(description: str, clause: str, demand: Num, capacity: Num, made: Num, needed: Num) -> Check:
    return Check("slenderness", description, clause, demand, capacity, RATIO, made=made, needed=needed)
