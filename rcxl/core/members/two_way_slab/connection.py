"""Where a slab meets a column: two-way shear with moment, and the steel that transfers the rest."""

from dataclasses import replace
from typing import NamedTuple

from rcxl.core.aci.two_way import punching, punching_steel
from rcxl.core.aci.two_way.punching import Junction, Perimeter, Shape
from rcxl.core.aci.two_way.punching_steel import Reinforcement
from rcxl.core.calc import Calc
from rcxl.core.checks import Check
from rcxl.core.kinds import LENGTH, MOMENT, STRESS
from rcxl.core.ops import Num, anywhere, given, negate, otherwise, where


class Load(NamedTuple):
    """A moment is positive where it adds to the stress on the face away from a free edge."""

    Vu: Num
    Mu1: Num = None
    Mu2: Num = None
    at_column: Num = False
    """The moments are about the column's center, not the centroid of the section at d/2."""
    principal: bool = False


class Stressed(NamedTuple):
    section: Perimeter
    form: Shape
    moments: tuple[Num, Num]
    """About the section's centroid."""
    vu: Num


def stress(calc: Calc, column: Junction, load: Load) -> Stressed:
    """The greatest stress at d/2. Toward a free edge a moment that is not given is 0, not absent."""
    section = punching.perimeter(calc, column)
    moments = [0.0 if M is None and free else M for M, free in ((load.Mu1, column.open1), (load.Mu2, column.open2))]
    form = punching.shape(
        calc, column, section, (moments[0] is not None, moments[1] is not None), principal=load.principal
    )
    for i, (axis, free) in enumerate(zip(form.axes, (column.open1, column.open2), strict=True)):
        if axis and free and anywhere(load.at_column):
            moments[i] = _shifted(calc, i, moments[i] - where(load.at_column, load.Vu * axis.offset, 0.0))
    calc.assume(
        "At a corner the two moments are added about axes along the edges, as the commentary does.",
        column.open2 and not load.principal,
    )
    calc.assume("No opening or other column lies near enough to cut the critical section.")
    pair = (moments[0], moments[1])
    return Stressed(section, form, pair, punching.stress(calc, section, form, load.Vu, pair))


def _shifted(calc: Calc, i: int, M: Num) -> Num:
    return calc.step(f"Msc{i + 1}", M, f"Moment {i + 1} about the section's centroid", MOMENT)


def _outer_stress(calc: Calc, column: Junction, load: Load, inner: Stressed, reach: Num) -> Num:
    """With the whole of Vu, and the γv of the section at d/2."""
    moments = list(inner.moments)
    bent = (moments[0] is not None, moments[1] is not None)
    form = punching_steel.outer_shape(calc, column, reach, bent, principal=load.principal)
    for i, (near, far, free) in enumerate(zip(inner.form.axes, form.axes, (column.open1, column.open2), strict=True)):
        if near and far and free:
            moments[i] = _shifted(calc, i, moments[i] - load.Vu * (far.offset - near.offset))
    return punching.stress(calc, inner.section, form, load.Vu, (moments[0], moments[1]))


def check(
    calc: Calc, column: Junction, load: Load, fc: Num, lam: Num, steel: Reinforcement | None = None, reach: Num = None
) -> list[Check]:
    """At d/2 from the column; and where there is steel, d/2 beyond its last line, `reach` from the column."""
    inner = stress(calc, column, load)
    unit = punching.unit_stress(calc, fc, lam, column.d)
    reinforced = steel is not None and steel.Av > 0
    capacity: Num = 0.0
    if anywhere(negate(reinforced)):
        with calc.part(when=negate(reinforced)):
            capacity = punching.design_stress(calc, punching.concrete_stress(calc, column, inner.section.bo, unit))
    first = Check(
        "two_way_shear",
        f"Two-way shear, {column.position} column",
        punching.CONCRETE,
        inner.vu,
        capacity,
        STRESS,
        strength=True,
    )
    if steel is None or not anywhere(reinforced):
        return [first]
    with calc.part("Stirrups or studs", when=reinforced):
        calc.require(given(reach), "reach is missing. Give the distance from the column's face to the last line.")
        reach = otherwise(reach, steel.s)
        calc.require(
            reach >= steel.s, "reach = {reach} leaves room for one line only. Give at least s.", reach=(reach, LENGTH)
        )
        with_steel = punching_steel.design_stress(calc, column, inner.section.bo, steel, fc, unit)
    with calc.part("Beyond the stirrups or studs", "_out", when=reinforced):
        vu = _outer_stress(calc, column, load, inner, reach)
        limit = punching_steel.outer_design_stress(calc, unit)
    return [
        replace(first, capacity=where(reinforced, with_steel, capacity)),
        Check(
            "outer_shear",
            "Beyond the reinforcement",
            punching_steel.OUTER,
            vu,
            limit,
            STRESS,
            strength=True,
            made=reinforced,
        ),
    ]


def transfer_moment(calc: Calc, section: Perimeter, Mu: Num) -> Num:
    value = punching.flexure_share(calc, section.b1, section.b2) * abs(Mu)
    return calc.step("M_f", value, "Moment transferred by flexure", MOMENT, punching.BY_FLEXURE)
