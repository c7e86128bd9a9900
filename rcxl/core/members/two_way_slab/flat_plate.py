"""An interior frame of a flat plate with equal spans and no edge beams, by the direct design method."""

from typing import NamedTuple

from rcxl.core.aci import flexure, materials, phi, shear
from rcxl.core.aci.editions import ACI
from rcxl.core.aci.two_way import direct_design, punching
from rcxl.core.aci.two_way import slabs as two_way_slabs
from rcxl.core.aci.two_way.direct_design import Frame, Static
from rcxl.core.bars import Bar, least_gap
from rcxl.core.calc import Calc
from rcxl.core.checks import Check
from rcxl.core.kinds import AREA, AREA_LOAD, FORCE, LENGTH, MOMENT, RATIO, SPAN
from rcxl.core.mechanics.bending import Section
from rcxl.core.members import concrete
from rcxl.core.members.span import demands as span_demands
from rcxl.core.members.two_way_slab import connection
from rcxl.core.ops import Num, maximum, minimum, where

_STRENGTH = "9.1.1; 14: 8.5.1.1"
PLACES = {
    "n_ce": ("Column strip, top, at the edge", "exterior negative", "column"),
    "n_cb": ("Column strip, bottom", "positive", "column"),
    "n_ci": ("Column strip, top, inside", "interior negative", "column"),
    "n_mb": ("Middle strip, bottom", "positive", "middle"),
    "n_mi": ("Middle strip, top", "interior negative", "middle"),
}
"""Each count of bars: where they lie, and the moment of the end span, always the greatest, that they take."""
SUFFIXES = dict(zip(direct_design.LOCATIONS, ("_ext", "_pos", "_int"), strict=True))


class Plate(NamedTuple):
    h: Num
    d: Num
    """To the bars along the frame."""
    d_mean: Num
    bar: Bar
    fc: Num
    fy: Num
    lam: Num


def steel_for(calc: Calc, Mu: Num, b: Num, h: Num, d: Num, fc: Num, fy: Num) -> Num:
    """Tension steel for the moment in a width of slab, which must stay tension-controlled."""
    calc.require(d < h, "d = {d} must be less than h = {h}.", d=(d, LENGTH), h=(h, LENGTH))
    As = calc.step("As_req", flexure.rectangle_steel(abs(Mu), b, d, fc, fy), "Steel that the moment needs", AREA)
    c = As * fy / (0.85 * fc * b * materials.beta1(calc, fc))
    calc.require(
        materials.EPS_CU * (d - c) >= phi.tension_controlled_strain(calc, fy) * c,
        "The moment of {Mu} is too much for a tension-controlled slab with d = {d}. Make it thicker.",
        Mu=(abs(Mu), MOMENT),
        d=(d, LENGTH),
    )
    return As


class Strip(NamedTuple):
    As: Num
    s: Num
    phi_Mn: Num
    eps_t: Num


def _strip(calc: Calc, plate: Plate, count: Num, width: Num) -> Strip:
    As = calc.step("As", count * plate.bar.area, "Area of the bars", AREA)
    result = flexure.strength(calc, Section(width, plate.d, As), plate.fc, plate.fy)
    return Strip(As, calc.step("s", width / count, "Their mean spacing", LENGTH), result.phi_Mn, result.eps_t)


def _column(
    calc: Calc, plate: Plate, column: punching.Junction, static: Static, load: tuple[Num, Num], count: Num
) -> tuple[list[Check], Strip]:
    """`load` is the reaction and the moment that is transferred; `count` is the top bars within b_slab."""
    section = punching.perimeter(calc, column)
    Vu = calc.step("Vu", load[0] - static.qu * section.b1 * section.b2, "Shear on the critical section", FORCE)
    checks = connection.check(calc, column, connection.Load(Vu, load[1]), plate.fc, plate.lam)
    width, Mf = (punching.transfer_width(calc, column, plate.h), connection.transfer_moment(calc, section, load[1]))
    strip, name = _strip(calc, plate, count, width), f"{column.position} column"
    checks.append(
        Check(
            "moment_transfer", f"Moment transfer, {name}", punching.BY_FLEXURE, Mf, strip.phi_Mn, MOMENT, strength=True
        )
    )
    if calc.year(ACI) >= 2019:
        unit = punching.unit_stress(calc, plate.fc, plate.lam, column.d)
        least = punching.least_top_steel(calc, column, section.bo, Vu / (section.bo * column.d), unit, width, plate.fy)
        checks.append(
            Check("punching_steel", f"Least steel over the {name}", punching.LEAST_STEEL, least, strip.As, AREA)
        )
    return checks, strip


def _one_way(calc: Calc, plate: Plate, static: Static, reaction: Num, top: Num) -> Check:
    Vu = calc.step("Vu", reaction - static.qu * static.width * plate.d, "Shear d from the first interior column", FORCE)
    web = shear.Web(static.width, plate.d, plate.fc, plate.lam, top)
    phi_Vc = calc.step("phi_Vc", phi.for_shear(calc) * shear.concrete(calc, web), "Design shear strength", FORCE)
    return Check("one_way_shear", "One-way shear", _STRENGTH, Vu, phi_Vc, FORCE, strength=True)


def _detailing(calc: Calc, plate: Plate, strips: dict[str, Strip], widths: list[Num], near: list[Strip]) -> list[Check]:
    """Each is the worst of all the strips."""
    every = [*strips.values(), *near]
    rho = minimum(*(strip.As / (width * plate.h) for strip, width in zip(strips.values(), widths, strict=True)))
    rho = calc.step("rho", rho, "Least steel of any strip, over its gross area", RATIO, reads="min(As/(b·h))")
    s_min = plate.bar.db + least_gap(calc.edition, plate.bar.db)
    return [
        Check(
            "min_steel",
            "Minimum steel, worst strip",
            two_way_slabs.MIN_STEEL,
            flexure.least_slab_ratio(calc, plate.fy),
            rho,
            RATIO,
        ),
        Check(
            "ductility",
            "Ductility, worst strip",
            "10.3.5; 14: 8.3.3.1",
            flexure.least_strain(calc, plate.fy),
            minimum(*(s.eps_t for s in every)),
            RATIO,
        ),
        Check(
            "bar_spacing",
            "Greatest spacing",
            two_way_slabs.SPACING,
            maximum(*(s.s for s in every)),
            two_way_slabs.greatest_spacing(calc, plate.h),
            LENGTH,
        ),
        Check("bar_spacing", "Least spacing", "7.6.1; 14: 25.2.1", s_min, minimum(*(s.s for s in every)), LENGTH),
    ]


def _outside(calc: Calc, plate: Plate, column: punching.Junction, width: Num, count: Num, near: Num) -> Num:
    """The spacing of a column strip's top bars outside b_slab."""
    calc.require(near <= count, f"More bars lie over the {column.position} column than its whole strip has.")
    rest = maximum(width - punching.transfer_width(calc, column, plate.h), 0.0)
    return calc.step("s_rest", rest / (count - near + 1), "Spacing of the strip's other top bars", LENGTH)


def check(
    calc: Calc,
    *,
    l1: Num,
    l2: Num,
    n_spans: Num,
    c1: Num,
    c2: Num,
    overhang: Num,
    h: Num,
    cover: Num,
    bar: Bar,
    outer: Num,
    fc: Num,
    fy: Num,
    lam: Num,
    qSD: Num,
    qL: Num,
    **counts: Num,
) -> list[Check]:
    """`counts` has the bars of PLACES, and `n_edge` and `n_inner`: those of them that lie within b_slab."""
    with calc.part("Slab and loads"):
        calc.require(h > cover + 2 * bar.db, "h = {h} leaves no room for the cover and bars.", h=(h, LENGTH))
        calc.require(c2 < l2 / 2, "c2 is over half of l2 = {l2}. Check the units of both.", l2=(l2, SPAN))
        d = calc.step("d", h - cover - where(outer, 0.5, 1.5) * bar.db, "Depth to the bars along the frame", LENGTH)
        mean = calc.step("d_mean", h - cover - bar.db, "Mean depth of the two layers", LENGTH)
        plate = Plate(h, d, mean, bar, fc, materials.design_fy(calc, fy), lam)
        long = calc.step("ln_long", maximum(l1 - c1, l2 - c2), "Longer clear span", SPAN)
        h_min = two_way_slabs.least_thickness(calc, long, fy, free_edge=True)
        qD = calc.step("qD", qSD + span_demands.unit_weight(calc, None) * h, "Dead load, with the slab", AREA_LOAD)
        frame = Frame(l1, l2, c1, qD, qL, n_spans=n_spans)
        static = direct_design.static_moment(calc, frame)
        widths = dict(zip(("column", "middle"), direct_design.strip_widths(calc, frame, static), strict=True))
    moments = {}
    for location, suffix in SUFFIXES.items():
        with calc.part("Moments of the end span", suffix):
            moments[location] = direct_design.moments(calc, frame, static, "flat plate", location)
    checks, strips = [], {}
    for name, (title, location, strip) in PLACES.items():
        with calc.part(title, name[1:]):
            strips[name] = _strip(calc, plate, counts[name], widths[strip])
        checks.append(
            Check(
                "flexure", title, _STRENGTH, abs(moments[location][strip]), strips[name].phi_Mn, MOMENT, strength=True
            )
        )
    with calc.part("One-way shear"):
        extra = (moments["exterior negative"]["total"] - moments["interior negative"]["total"]) / static.ln
        extra = calc.step("V_M", extra, "Shear from the unequal end moments", FORCE)
        checks.append(
            _one_way(calc, plate, static, static.qu * l2 * static.ln / 2 + extra, strips["n_ci"].As + strips["n_mi"].As)
        )
    near: list[Strip] = []
    rest: list[Num] = []
    for position, name, count in (("interior", "n_inner", "n_ci"), ("edge", "n_edge", "n_ce")):
        column = punching.Junction(c1, c2, mean, position, overhang)
        with calc.part(f"{'First interior' if position == 'interior' else 'Edge'} column", f"_{position[0]}"):
            if position == "interior":
                reaction, Msc = (static.qu * l1 * l2 + extra, direct_design.interior_transfer(calc, frame, static))
            else:
                reaction, Msc = (static.qu * l2 * ((l1 + c1) / 2 + overhang), direct_design.edge_transfer(calc, static))
            reaction = calc.step("Ru", reaction, "Reaction", FORCE)
            found, over = _column(calc, plate, column, static, (reaction, Msc), counts[name])
            rest.append(_outside(calc, plate, column, widths["column"], counts[count], counts[name]))
        checks, near = checks + found, [*near, over]
    with calc.part("Detailing"):
        checks += _detailing(calc, plate, strips, [widths[strip] for _, _, strip in PLACES.values()], near)
        checks.append(
            Check(
                "bar_spacing",
                "Spacing beside the columns",
                two_way_slabs.SPACING,
                maximum(*rest),
                two_way_slabs.greatest_spacing(calc, h),
                LENGTH,
            )
        )
    calc.assume("Interior spans have the bars of the end span, and the middle strip has its top bars at the edge too.")
    calc.assume("Not covered: the other direction, edge frames and corner columns. The slab is not exposed.")
    return [
        *checks,
        Check("min_thickness", "Least thickness", two_way_slabs.THICKNESS, h_min, h, LENGTH),
        concrete.strength_check(calc, fc),
        concrete.cover_check(calc, "interior", cover, bar.db, "bars", thin=True),
    ]
