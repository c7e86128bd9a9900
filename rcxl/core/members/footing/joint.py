"""Where a column or wall meets its footing: bearing, and the moment and shear that cross the joint.

The joint is a column section whose bars are the dowels. Its strength is taken on straight lines between
points of the interaction curve, which takes no iteration and so stays live on a calc sheet.
"""

import math
from dataclasses import replace
from typing import NamedTuple

from rcxl.core.aci import columns, flexure, foundations, phi
from rcxl.core.aci.anchorage import hooks, splices
from rcxl.core.aci.materials import EPS_CU
from rcxl.core.calc import Calc
from rcxl.core.checks import PASSES, RATIO_CAP, Check
from rcxl.core.kinds import AREA, FLAG, FORCE, LENGTH, MOMENT, RATIO, STRESS, Kind
from rcxl.core.mechanics import layers
from rcxl.core.members.footing.demands import Demands
from rcxl.core.members.footing.loads import Action
from rcxl.core.members.footing.section import Footing, Mat
from rcxl.core.ops import Num, any_of, anywhere, divide, floor, maximum, minimum, negate, otherwise, sqrt, where

_TITLE = "Base of the column"


class _Joint(NamedTuple):
    footing: Footing
    dowels: Mat
    area: Num
    """Of the dowels; 0 where there are none."""
    fc: Num
    """Of the column, or of the footing with its confinement, whichever is weaker."""

    @property
    def dowelled(self) -> Num:
        return self.dowels.db > 0


class _Bending(NamedTuple):
    """Under one combination."""

    action: Action
    suffix: str
    moments: tuple[Num, Num]
    """Magnitudes about x and y; None for one that no row has."""
    needs_bars: Num


def check(calc: Calc, footing: Footing, demands: Demands, dowels: Mat, fc_column: Num) -> list[Check]:
    B, L, h, c1, c2, fc, fy = footing[:7]
    Pu, A1 = demands.worst("Pu", "Greatest factored load", FORCE), calc.step("A1", c1 * c2, "Loaded area", AREA)
    spread = foundations.bearing_spread(calc, L / c1, B / c2, 1 + 4 * h / maximum(c1, c2))
    capacity = foundations.bearing_strength(calc, A1, fc, spread)
    bearing = Check(
        "bearing", "Bearing", foundations.BEARING, Pu, capacity, FORCE, strength=True, made=demands.loaded, needed=True
    )
    if footing.wall:
        return [bearing]
    fc_column = otherwise(fc_column, fc)
    with calc.part(_TITLE):
        weaker = calc.step("fc_joint", minimum(fc_column, spread * fc), "Strength of the weaker side", STRESS)
        joint = _Joint(footing, dowels, dowels.number * dowels.bar_area, weaker)
        cases = [_bending(calc, joint, one.action, f"_u{n}") for n, one in enumerate(demands.factored, 1)]
    has = joint.dowelled
    needs_bars = demands.loaded & any_of(case.needs_bars for case in cases)
    calc.cannot_check(
        needs_bars & negate(has),
        "Bearing alone cannot carry the column's load and moment. Give Dowels, and fc column if it is stronger.",
    )
    sliding = _shear(calc, joint, demands)
    if not anywhere(has):
        unknown = Check("min_dowels", "Least dowels", foundations.DOWELS, 0.0, 0.0, AREA, made=False, needed=True)
        return [bearing, unknown, *sliding]
    with calc.part("Dowels", when=has):
        area = calc.step("As_dowel", joint.area, "Area of the dowels", AREA)
        column = foundations.bearing_strength(calc, A1, fc_column, symbol="phi_Bn_column")
        total = minimum(capacity, column) + phi.BEARING * area * minimum(fy, calc.coef(80_000, 550))
        total = calc.step("phi_Pn", total, "The weaker bearing, with the dowels", FORCE, "15.8.1.2; 14: 16.3.1.2")
        least = foundations.least_dowels(calc, A1)
        ldc = splices.compression_length(calc, dowels.db, fc, fy, footing.lam)
    room = maximum(minimum(*(way.d - way.db / 2 for way in footing.ways)) - dowels.db, 0.0)
    return [
        replace(bearing, capacity=where(has, total, capacity)),
        Check("min_dowels", "Least dowels", foundations.DOWELS, least, area, AREA, made=has, needed=True),
        Check("dowel_development", "Development of the dowels", splices.COMPRESSION, ldc, room, LENGTH, made=has),
        *_moment(calc, joint._replace(area=area), cases, demands.loaded & has, room),
        *sliding,
    ]


def _bending(calc: Calc, joint: _Joint, action: Action, suffix: str) -> _Bending:
    """Bearing alone will do if the part of the base that is centered under the load can carry it."""
    moments = (None if action.Mx is None else abs(action.Mx), None if action.My is None else abs(action.My))
    area: Num = 1.0
    for side, M in zip((joint.footing.c1, joint.footing.c2), moments, strict=True):
        area = area * (side if M is None else maximum(side - 2 * divide(M, action.P, where(M > 0, side, 0.0)), 0.0))
    held = foundations.bearing_strength(Calc(calc.edition), area, joint.fc)
    with calc.part(suffix=suffix, when=action.acts):
        about, reads = f"Dowels are needed under {action.name}", "Pu > φ·0.85·fc·(c1 − 2·e1)·(c2 − 2·e2)"
        needs = calc.step(
            "needs_dowels", (held * PASSES < action.P) | (area <= 0), about, FLAG, foundations.JOINT, reads
        )
    return _Bending(action, suffix, moments, action.acts & needs)


def _to_the_dowels(calc: Calc) -> Num:
    return calc.constant("cc_dowel", calc.coef(1.875, 50.0), "A column's usual cover and tie, to its dowels", LENGTH)


def _on_a_face(dowels: Mat) -> Num:
    """The dowels lie round the column, as many on each face as they allow."""
    return minimum(floor(dowels.number / 4) + 1, floor(dowels.number / 2))


def _curve(calc: Calc, joint: _Joint, b: Num, h: Num) -> list[tuple[Num, Num]]:
    """Points (φPn, φMn) for bending over h, from pure tension to pure compression."""
    fy, silent = joint.footing.fy, Calc(calc.edition)
    materials = flexure.design_materials(silent, joint.fc, fy)
    edge = minimum(_to_the_dowels(calc) + joint.dowels.db / 2, h / 2)
    d = calc.step("d", h - edge, "Depth to the far dowels", LENGTH)
    face = calc.step("As_face", _on_a_face(joint.dowels) * joint.dowels.bar_area, "Dowels on each face", AREA)
    steel = [(face, h - d), (joint.area - 2 * face, h / 2), (face, d)]
    strains = (phi.tension_controlled_strain(silent, fy), phi.yield_strain(silent, fy))
    ductile, balanced = (d * EPS_CU / (EPS_CU + strain) for strain in strains)
    ductile = calc.step("c_tc", ductile, "Neutral axis at the tension-controlled limit", LENGTH)
    balanced = calc.step("c_b", balanced, "Neutral axis at the balanced strain", LENGTH)
    depths = [*(share * ductile for share in (0.25, 0.45, 0.7, 1.0)), (ductile + balanced) / 2, balanced, 0.8 * h, h]
    P_balanced = layers.resultants(b, h, steel, materials, balanced)[0]
    points = [(-columns.greatest_tension(silent, joint.area, fy), 0.0)]
    for number, c in enumerate(depths, 1):
        P, M = layers.resultants(b, h, steel, materials, c)
        light = columns.light_load(joint.fc, b * h)
        factor = columns.reduction(silent, EPS_CU * (d - c) / c, fy, False, P, P_balanced, light)
        about, reads = f"Point {number} of the interaction curve", f"the block and the dowels, summed at point {number}"
        points.append(
            (
                calc.step(f"phi_P{number}", factor * P, about, FORCE, foundations.JOINT, reads),
                calc.step(f"phi_M{number}", factor * M, "Its moment", MOMENT, foundations.JOINT, reads),
            )
        )
    squash = columns.greatest_compression(silent, b * h, joint.area, joint.fc, fy, False)
    return [*points, (squash / columns.accidental_factor(False), 0.0)]


def _moment(calc: Calc, joint: _Joint, cases: list[_Bending], known: Num, room: Num) -> list[Check]:
    """Moments about both axes are added as ratios, which is on the safe side. The root of their squares is
    on the other, and between the two rcxl does not decide."""
    bends = [any_of(M > 0 for M in case.moments if M is not None) & case.needs_bars & known for case in cases]
    bent = any_of(bends)
    if not anywhere(bent):
        return []
    c1, c2, curves = joint.footing.c1, joint.footing.c2, {}
    for axis, (name, b, h) in enumerate((("x", c2, c1), ("y", c1, c2))):
        if any(case.moments[axis] is not None for case in cases):
            with calc.part(f"Dowels in bending, about {name}", f"_{name}", when=bent):
                curves[axis] = name, _curve(calc, joint, b, h)
    outcomes, fails_surely = [], False
    for case, applies in zip(cases, bends, strict=True):
        with calc.part("Dowels in bending", case.suffix, when=applies):
            ratios = []
            for axis, (name, points) in curves.items():
                if (M := case.moments[axis]) is not None:
                    about, reads = f"Strength about {name} under {case.action.name}", "between the points, at Pu"
                    phi_Mn = layers.moment_at(points, case.action.P)
                    phi_Mn = calc.step(f"phi_Mn{name}", phi_Mn, about, MOMENT, foundations.JOINT, reads)
                    ratios.append(divide(M, phi_Mn, where(M > 0, RATIO_CAP, 0.0)))
            if ratios:
                ratio = calc.step("DCR", sum(ratios), "Moment over strength", RATIO, reads="Σ Mu/(φ·Mn)")
                outcomes.append((applies, sqrt(sum(M**2 for M in case.moments if M is not None)), ratio))
                fails_surely = fails_surely | (applies & (sum(part**2 for part in ratios) > PASSES))
    with calc.part("Dowels in bending", when=bent):
        Mu, ratio = _governing(calc, outcomes, "Mu_joint", MOMENT)
    undecided = bent & (ratio > PASSES) & negate(fails_surely)
    calc.cannot_check(
        undecided, "The dowels are near their strength under both moments. Add dowels, or check the base as a column."
    )
    made, about = bent & negate(undecided), "Moment at the column's base"
    pulled = any_of(
        when & (_half_bearing(calc, joint) > case.action.P) for case, when in zip(cases, bends, strict=True)
    )
    return [
        Check("dowel_moment", about, foundations.JOINT, Mu, divide(Mu, ratio), MOMENT, made=made, needed=bent),
        _hooks(calc, joint, pulled, room),
    ]


def _half_bearing(calc: Calc, joint: _Joint) -> Num:
    """Under a lighter load than this, dowels that are needed are needed in tension."""
    return foundations.bearing_strength(Calc(calc.edition), joint.footing.c1 * joint.footing.c2 / 2, joint.fc)


def _hooks(calc: Calc, joint: _Joint, pulled: Num, room: Num) -> Check:
    footing, dowels = joint.footing, joint.dowels
    with calc.part("Dowels in tension", "_dowel", when=pulled):
        calc.assume("The dowels end in standard hooks, on the bottom bars.")
        inside = minimum(footing.c1, footing.c2) - 2 * _to_the_dowels(calc) - dowels.db
        spacing = divide(inside, _on_a_face(dowels) - 1, math.pi * inside)
        side_cover = minimum(*(way.projection for way in footing.ways)) + _to_the_dowels(calc)
        anchor = hooks.Anchor(dowels.db, footing.fc, footing.fy, side_cover, spacing, lam=footing.lam)
        ldh = hooks.hook_length(calc, anchor, side_cover)
    about = "Hooks of the dowels in tension"
    return Check("dowel_development", about, hooks.HOOK, ldh, room + dowels.db, LENGTH, made=pulled)


def _shear(calc: Calc, joint: _Joint, demands: Demands) -> list[Check]:
    """By shear friction. Without dowels, friction under the load is all that is known."""
    footing, outcomes = joint.footing, []
    for number, action in enumerate((one.action for one in demands.factored), 1):
        if shears := [V for V in (action.Vx, action.Vy) if V is not None]:
            Vu = sqrt(sum(V**2 for V in shears))
            applies = demands.loaded & action.acts & (Vu > 0)
            with calc.part(_TITLE, f"_u{number}", when=applies):
                area, about = footing.c1 * footing.c2, f"Shear friction under {action.name}"
                fc = minimum(joint.fc, footing.fc)
                phi_Vn = foundations.friction_strength(calc, joint.area, footing.fy, action.P, area, fc, footing.lam)
                phi_Vn = calc.step("phi_Vn_joint", phi_Vn, about, FORCE, foundations.BASE_SHEAR)
            outcomes.append((applies, Vu, divide(Vu, phi_Vn, RATIO_CAP)))
    sheared = any_of(applies for applies, _, _ in outcomes)
    if not anywhere(sheared):
        return []
    with calc.part(_TITLE, when=sheared):
        Vu, ratio = _governing(calc, outcomes, "Vu_joint", FORCE)
    unknown = sheared & negate(joint.dowelled) & (ratio > PASSES)
    calc.cannot_check(unknown, "Friction alone cannot carry the shear at the column's base. Give Dowels.")
    made, about = sheared & negate(unknown), "Shear at the column's base"
    return [Check("base_shear", about, foundations.BASE_SHEAR, Vu, divide(Vu, ratio), FORCE, made=made, needed=sheared)]


def _governing(calc: Calc, outcomes: list[tuple[Num, Num, Num]], symbol: str, kind: Kind) -> tuple[Num, Num]:
    """The demand and ratio of the worst combination. Each outcome is where it applies, its demand and its ratio."""
    ratios = [where(applies, ratio, 0.0) for applies, _, ratio in outcomes]
    worst = calc.step(f"DCR_{symbol}", maximum(*ratios), "Greatest ratio", RATIO, reads="of any combination")
    # Against the exact maximum, a spreadsheet's last digit could pick no combination at all.
    demand = maximum(*(where(r * PASSES >= worst, one[1], 0.0) for r, one in zip(ratios, outcomes, strict=True)))
    return calc.step(symbol, demand, "Demand under that combination", kind, reads="the resultant"), worst
