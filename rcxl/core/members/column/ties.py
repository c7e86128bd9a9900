"""A column's ties or spiral: their detailing, and shear with axial force in both directions."""

from typing import NamedTuple

from rcxl.core.aci import columns, materials, phi, shear, torsion
from rcxl.core.aci.editions import ACI
from rcxl.core.aci.shear import Web
from rcxl.core.bars import Spaced
from rcxl.core.calc import Calc
from rcxl.core.checks import Check
from rcxl.core.kinds import AREA, AREA_PER_SPACING, FORCE, LENGTH, MOMENT, RATIO
from rcxl.core.members.column.section import Column
from rcxl.core.ops import Num, anywhere, divide, given, maximum, minimum, negate, otherwise, sqrt, where

_MIN_TIES = "11.5.6; 08: 11.4.6; 14: 10.6.2"
_SHEAR_SPACING = "11.5.5; 08: 11.4.5; 14: 10.7.6.5.2"


class Ties(NamedTuple):
    """A spacing of 0 means that none are given."""

    bars: Spaced
    fyt: Num
    cover: Num
    """Where they lie."""
    nominal_cover: Num
    """As the drawings would give it."""


class Shears(NamedTuple):
    """A schedule's columns for shear and torsion, by name."""

    Vu: Num
    Vux: Num
    Vuy: Num
    Tu: Num
    lam: Num


def detailing(calc: Calc, column: Column, ties: Ties) -> list[Check]:
    _, db, _, s, stated = ties.bars
    tied, known = negate(column.spiral), s > 0
    calc.cannot_check(column.spiral & negate(known), "The strength relies on a spiral. Give it under Ties.")
    judged = known | (stated > 0)
    with calc.part("Ties", when=judged):
        least = columns.least_tie(calc, column.bars.largest, column.spiral)
    with calc.part("Ties", when=known & tied):
        most = columns.greatest_tie_spacing(calc, column.bars.smallest, db, column.b, column.h)
    checks = [
        Check("tie_spacing", "Tie spacing", columns.TIE_SPACING, s, most, LENGTH, made=known & tied, needed=tied),
        Check("tie_size", "Tie size", columns.TIE_SIZE, least, db, LENGTH, made=judged, needed=True),
        _support(calc, column, ties),
    ]
    return checks + (_spiral(calc, column, ties) if anywhere(column.spiral) else [])


def legs_needed(calc: Calc, column: Column) -> Num:
    """The legs each way that hold a rectangle's bars. A circular tie holds a whole ring."""
    faces = ((column.b, column.nb), (column.h, column.nh))
    legs = maximum(*(columns.least_legs(calc, count, column.widest_gap(side, count)) for side, count in faces))
    return where(column.ring, 2.0, legs)


def _support(calc: Calc, column: Column, ties: Ties) -> Check:
    """Ties that are written without their legs are drawn elsewhere, so the result says how many they need."""
    legs, _, _, s, stated = ties.bars
    on_faces, clause = negate(column.ring), columns.TIE_SUPPORT
    with calc.part("Ties", when=on_faces):
        least = calc.step("n_legs", legs_needed(calc, column), "Legs that hold the bars", RATIO, clause, columns.HELD)
    made = on_faces & (s > 0) & ((stated > 0) | (least <= legs))
    calc.warn(
        on_faces & negate(made) & (least > 2),
        "The bars need ties with {legs} legs, crossties included.",
        legs=(least, RATIO),
    )
    return Check("tie_support", "Legs that hold the bars", clause, least, legs, RATIO, made=made, needed=on_faces)


def _spiral(calc: Calc, column: Column, ties: Ties) -> list[Check]:
    _, db, area, s, _ = ties.bars
    made, needed, clause = column.spiral & (s > 0), column.spiral, columns.SPIRAL_RATIO
    with calc.part("Spiral", when=made):
        Dc = calc.step("Dc", minimum(column.b, column.h) - 2 * ties.cover, "Diameter of the core", LENGTH, clause)
        least = columns.least_spiral_ratio(calc, column.Ag, Dc, column.fc, ties.fyt)
        rho = calc.step("rho_s", divide(columns.spiral_depth(Dc, db, area), s), "Spiral ratio", RATIO, clause)
        gap = calc.step("gap_s", s - db, "Clear spacing of the spiral", LENGTH, columns.SPIRAL_PITCH)
    closest, widest = columns.spiral_gaps(calc)
    pitch = columns.SPIRAL_PITCH
    return [
        Check("spiral_ratio", "Spiral ratio", clause, least, rho, RATIO, made=made, needed=needed),
        Check("spiral_pitch", "Spiral, widest gap", pitch, gap, widest, LENGTH, made=made, needed=needed),
        Check("spiral_pitch", "Spiral, closest gap", pitch, closest, gap, LENGTH, made=made, needed=needed),
    ]


def shear_checks(calc: Calc, column: Column, ties: Ties, Pu: Num, loads: Shears) -> list[Check]:
    """Along h, then along b. A round column takes the resultant."""
    _refuse_torsion(calc, column, Pu, loads)
    Vy, Vx = (maximum(abs(otherwise(loads.Vu, 0.0)), abs(otherwise(loads.Vuy, 0.0))), abs(otherwise(loads.Vux, 0.0)))
    along_h = given(loads.Vu) | given(loads.Vuy) | (column.circular & given(loads.Vux))
    along_b = given(loads.Vux) & negate(column.circular)
    with calc.part("Shear along h", "_y"):
        Vy = where(column.circular, sqrt(Vx**2 + Vy**2), Vy)
        Vy = calc.step("Vu", Vy, "Shear; in a round column, the resultant", FORCE)
        checks = _along_h(calc, column, ties, Pu, loads.lam, Vy, along_h, "h")
    if not anywhere(along_b):
        return checks
    with calc.part("Shear along b", "_x", when=along_b):
        across = _along_h(calc, column.turned, ties, Pu, loads.lam, Vx, along_b, "b")
    if calc.year(ACI) >= 2019:
        first, second = checks[0].ratio, across[0].ratio
        made = along_h & along_b & (first > 0.5) & (second > 0.5)
        across.append(
            Check("shear_biaxial", "Shear both ways", "22.5.1.11", first + second, 1.5, RATIO, strength=True, made=made)
        )
    return checks + across


def _web(calc: Calc, column: Column, Pu: Num, lam: Num) -> Web:
    """Bars on a circle take d = 0.8D, and count a quarter of their area; bars on faces, the far row."""
    bars = column.bars
    beyond = where(column.ring, minimum(0.3 * minimum(column.b, column.h), column.radius), column.h / 2 - column.edge)
    clause = "11.3.3; 08: 11.2.3; 14: 22.5.2"
    d = calc.step("d", column.h / 2 + beyond, "Depth for shear", LENGTH, clause, plain=lambda: column.h - column.edge)
    As = where(column.ring, column.Ast / 4, 2 * bars.corner_area + (column.nb - 2) * bars.bar_area)
    if calc.year(ACI) >= 2019:
        As = calc.step("As", As, "Tension steel for shear", AREA)
    return Web(column.b, d, column.fc, lam, As, Pu, column.Ag)


def _along_h(calc: Calc, column: Column, ties: Ties, Pu: Num, lam: Num, Vu: Num, made: Num, side: str) -> list[Check]:
    web, fyt = _web(calc, column, Pu, lam), materials.design_fyt(calc, ties.fyt)
    legs, _, area, s, _ = ties.bars
    # A leg counts only if there is a bar for it to hook round.
    Av_s = divide(where(column.ring, 2.0, minimum(legs, column.nb)) * area, s)
    Av_s = calc.step("Av_s", Av_s, "Tie area per spacing", AREA_PER_SPACING)
    has_min = shear.meets_minimum(calc, web, Av_s, fyt)
    least = shear.least_stirrups(calc, web.bw, web.fc, fyt)
    web = web._replace(bw=web.bw * column.share, Ag=web.Ag * column.share)
    Vc = shear.concrete(calc, web, has_min, beam=False)
    phi_Vn = shear.strength(calc, web, Vc, Av_s, fyt).phi_Vn
    V_min = calc.step("V_min", 0.5 * phi.for_shear(calc) * Vc, "Shear above which Av,min applies", FORCE, _MIN_TIES)
    needs = made & (Vu > V_min)
    with calc.part(when=needs):
        s_max = shear.greatest_spacing(calc, web, shear.required_stirrup_shear(calc, Vu, Vc))
    return [
        Check(
            "shear",
            f"Shear along {side}",
            columns.STRENGTH,
            Vu,
            phi_Vn,
            FORCE,
            strength=True,
            made=made,
            needed=side == "h",
        ),
        Check("min_ties", f"Minimum ties along {side}", _MIN_TIES, least, Av_s, AREA_PER_SPACING, made=needs),
        Check("tie_spacing", f"Spacing for shear along {side}", _SHEAR_SPACING, s, s_max, LENGTH, made=needs & (s > 0)),
    ]


def _refuse_torsion(calc: Calc, column: Column, Pu: Num, loads: Shears) -> None:
    Tu = abs(otherwise(loads.Tu, 0.0))
    if not anywhere(Tu > 0):
        return
    with calc.part("Torsion", when=Tu > 0):
        perimeter = where(column.circular, 4 * column.Ag / column.h, 2 * (column.b + column.h))
        most = torsion.threshold(
            calc, torsion.Outline(column.Ag * column.share, perimeter), column.fc, loads.lam, Pu / column.Ag
        )
        calc.cannot_check(
            Tu > most,
            "Tu = {Tu} is above the threshold of {most}, and torsion of columns is not checked.",
            Tu=(Tu, MOMENT),
            most=(most, MOMENT),
        )
