"""The checks of an isolated footing and of a wall's, and the steel in them."""

from typing import NamedTuple

from rcxl.core.aci import foundations, slabs
from rcxl.core.aci.anchorage import hooks
from rcxl.core.aci.editions import ACI
from rcxl.core.aci.two_way import punching
from rcxl.core.calc import Calc
from rcxl.core.checks import PASSES, Check
from rcxl.core.doubts import Doubt, Tried
from rcxl.core.kinds import AREA, AREA_LOAD, FORCE, LENGTH, SPAN
from rcxl.core.members import concrete
from rcxl.core.members.footing import directions, joint, section, soil
from rcxl.core.members.footing import loads as footing_loads
from rcxl.core.members.footing.demands import Demands, unstable
from rcxl.core.members.footing.loads import Actions
from rcxl.core.members.footing.section import NO_MAT, Footing, Mat
from rcxl.core.members.values import Values, pick
from rcxl.core.ops import Num, any_of, anywhere, equals, given, maximum, minimum, negate, otherwise, where

WALL_LOADS = {
    **{f"w{load}": f"P{load}" for load in footing_loads.CASES},
    **{f"M{load}": f"My{load}" for load in "DLWE"},
    **{"w": "P", "M": "My", "wu": "Pu", "Mu": "Muy"},
}
"""A wall's loads per length, and what each is on a strip."""
_ON_A_MUD_SLAB = Doubt(
    "cast against the ground",
    "cast on a mud slab",
    'Say which under Exposure, "cast on ground" or "exposed".',
    Tried.IF_IT_FAILS,
    "exposure",
    "exposed",
)


class Site(NamedTuple):
    """What a schedule gives beside the section and its loads, by field name."""

    qa: Num
    soil_depth: Num
    soil_weight: Num
    surcharge: Num
    exposure: Num
    long: Mat = NO_MAT
    """Under a wall."""
    dowels: Mat = NO_MAT
    fc_column: Num = None


class Outcome(NamedTuple):
    footing: Footing
    demands: Demands
    whole: list[Check]
    """The checks that belong to neither direction."""
    by_way: list[list[Check]]

    @property
    def checks(self) -> list[Check]:
        """Strength first, with the checks of one name together."""
        found = [*self.whole, *(check for checks in self.by_way for check in checks)]
        names = [check.name for check in found]
        return sorted(found, key=lambda check: (not check.strength, names.index(check.name)))


def arrange(calc: Calc, values: Values) -> tuple[Footing, Actions]:
    """A schedule's values, of either type, as a footing and its loads."""
    with calc.part("Section and materials"):
        if "wall" not in values:
            footing = section.isolated(calc, pick(section.Pad, values))
            return footing, footing_loads.gather(calc, values)
        footing = section.strip(calc, pick(section.Strip, values))
    loads = {name: values[own] * footing.L for own, name in WALL_LOADS.items() if anywhere(given(values[own]))}
    return footing, footing_loads.gather(
        calc, loads | {name: values[name] for name in ("dead_factor", "axial_sign")}, "wD"
    )


def examine(calc: Calc, values: Values) -> Outcome:
    (footing, actions), site = arrange(calc, values), pick(Site, values)
    with calc.part("Section and materials"):
        overburden = soil.overburden(calc, footing.h, site.soil_depth, site.soil_weight)
    demands = Demands(calc, footing, actions, overburden, site.surcharge)
    with calc.part("Soil pressure and stability"):
        whole = _soil(calc, footing, demands, overburden, site.qa)
    by_way = [directions.check(calc, footing, way, demands) for way in footing.ways]
    if footing.wall:
        with calc.part("Bars along the wall", "_long"):
            whole += long_bars(calc, footing, site.long)
    else:
        with calc.part("Two-way shear"):
            two_way, near = _two_way(calc, footing, demands)
        whole.append(two_way)
        for checks, check in zip(by_way, near, strict=False):
            checks.append(check)
    with calc.part("Bearing"):
        whole += joint.check(calc, footing, demands, site.dowels, site.fc_column)
    least = minimum(*(way.d for way in footing.ways))
    whole.append(Check("min_depth", "Least depth", foundations.LEAST_DEPTH, calc.coef(6.0, 150.0), least, LENGTH))
    weakest = minimum(footing.fc, otherwise(site.fc_column, footing.fc))
    whole += [concrete.strength_check(calc, weakest), _cover(calc, footing, site.exposure)]
    return Outcome(footing, demands, whole, by_way)


def check(calc: Calc, values: Values) -> list[Check]:
    return examine(calc, values).checks


def _soil(calc: Calc, footing: Footing, demands: Demands, overburden: Num, qa: Num) -> list[Check]:
    q = demands.worst("q", "Greatest service pressure", AREA_LOAD, "q_max")
    made = demands.sized & given(qa)
    checks = [
        Check(
            "soil_pressure",
            "Soil pressure",
            soil.SIZING,
            q,
            otherwise(qa, 0.0),
            AREA_LOAD,
            strength=True,
            made=made,
            needed=True,
        )
    ]
    calc.cannot_check(demands.sized & negate(given(qa)), "qa is missing, so the soil pressure is not checked.")
    pull, weight = demands.greatest("uplift"), overburden * footing.B * footing.L
    lifts = pull >= weight
    if anywhere(pulls := pull > 0):
        with calc.part(when=pulls):
            pull = demands.worst("uplift", "Greatest pull, over its combination's factor on dead load", FORCE, "P_up")
            weight = calc.step("W", weight, "Weight of the footing and its soil", FORCE)
        checks.append(Check("uplift", "Uplift against weight", soil.SIZING, pull, weight, FORCE, made=pulls))
    for name, side in (("L", footing.L), ("B", footing.B)):
        if demands.has(f"e_{name}"):
            e = demands.worst(f"e_{name}", f"Greatest eccentricity along {name}", SPAN)
            checks.append(
                Check(
                    "overturning",
                    f"Resultant along {name}",
                    soil.SIZING,
                    e,
                    soil.EDGE * side,
                    SPAN,
                    made=e > 0,
                )
            )
    calc.cannot_check(lifts, "The footing lifts: the load pulls more than it and its soil weigh. Add weight.")
    calc.cannot_check(
        unstable(demands.all) & negate(lifts),
        "The resultant lies outside the footing, which overturns. Make it larger or heavier.",
    )
    calc.cannot_check(
        (demands.greatest("pull") > 0) & negate(lifts),
        "A factored load pulls on the footing: its anchorage and the reversed forces are not checked.",
    )
    calc.warn(demands.greatest("lift") > 1 + 1e-9, "Part of the base lifts under a service load.")
    sideways = [abs(V) > 0 for one in demands.all for V in (one.action.Vx, one.action.Vy) if V is not None]
    calc.warn(any_of(sideways), "Sliding is not checked.")
    return checks


def _two_way(calc: Calc, footing: Footing, demands: Demands) -> tuple[Check, list[Check]]:
    """The check, and the least steel that goes with it in each direction. Where the section at d/2 does not
    close inside the footing, the footing acts one way."""
    column = punching.Junction(footing.c1, footing.c2, footing.d)
    b1, b2, bo = punching.perimeter(calc, column)
    closes = (b1 < footing.L) & (b2 < footing.B)
    Vu = demands.worst("Vu_2way", "Greatest two-way shear", FORCE)
    unit = punching.unit_stress(calc, footing.fc, footing.lam, footing.d, size_effect=False)
    phi_Vc = punching.concrete_strength(calc, punching.concrete_stress(calc, column, bo, unit), bo, footing.d)
    made = closes & demands.loaded
    check = Check(
        "two_way_shear", "Two-way shear", punching.CONCRETE, Vu, phi_Vc, FORCE, strength=True, made=made, needed=closes
    )
    if calc.year(ACI) < 2019:
        return check, []
    with calc.part(when=made):
        width = minimum(punching.transfer_width(calc, column, footing.h), footing.B)
        direct = demands.worst("Vuv", "Greatest two-way shear, without the moments", FORCE)
        least = punching.least_top_steel(calc, column, bo, direct / (bo * footing.d), unit, width, footing.fy)
    return check, [directions.near_the_column(calc, footing, way, width, least, made) for way in footing.ways]


def _cover(calc: Calc, footing: Footing, exposure: Num) -> Check:
    unnamed = equals(exposure, "")
    largest = maximum(*(way.db for way in footing.ways))
    check = concrete.cover_check(calc, where(unnamed, "cast on ground", exposure), footing.cover, largest, "bars")
    calc.doubt(unnamed & (check.ratio > PASSES), _ON_A_MUD_SLAB)
    return check


def long_bars(calc: Calc, footing: Footing, bars: Mat) -> list[Check]:
    """The shrinkage and temperature steel along a wall's footing."""
    has = bars.db > 0
    with calc.part(when=has):
        least = slabs.least_steel(calc, footing.B, footing.h, footing.fy)
        area = calc.step("As", bars.area(footing.B), "Area of the bars", AREA)
        s = calc.step("s", bars.spacing(footing.B, footing.cover), "Their spacing", LENGTH)
        most = slabs.greatest_shrinkage_spacing(calc, footing.h)
    return [
        Check("shrinkage_steel", "Steel along the wall", slabs.SHRINKAGE, least, area, AREA, made=has, needed=True),
        Check("shrinkage_spacing", "Spacing of that steel", slabs.SHRINKAGE_SPACING, s, most, LENGTH, made=has),
        *directions.spread(footing, bars, footing.B, "along the wall"),
    ]


def steel(calc: Calc, values: Values) -> tuple[Num, Num]:
    """The volume of the mats, with 90° hooks and no dowels; for a wall, of a unit length."""
    footing, _ = arrange(calc, values)
    volume: Num = 0.0
    for way in footing.ways:
        bend, tail = hooks.hook_shape(calc, way.db, "90")
        straight = way.length - 2 * footing.cover
        volume = volume + way.As * (straight + where(footing.hooks, 2 * tail + bend / 2, 0.0))
        volume = volume + footing.top.area(way.width) * straight
    if footing.wall:
        return volume + values["long"].area(footing.B) * footing.L, footing.L
    return volume, float("nan")
