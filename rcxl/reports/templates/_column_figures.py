"""What a column's sheet draws: its section, its interaction chart, and the check of its neutral axis."""

import math
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from rcxl.core.calc import Calc
from rcxl.core.expr import Role, value_of
from rcxl.core.kinds import FORCE, LENGTH, MOMENT, RATIO, TEXT
from rcxl.core.mechanics.biaxial import Bars
from rcxl.core.members.column import checks as member
from rcxl.core.members.column import curve as column_curve
from rcxl.core.members.column.section import Column
from rcxl.core.ops import Num, cos, divide, maximum, minimum, negate, otherwise, sin, where
from rcxl.formulas.building import join, rounded
from rcxl.reports.record.figures import Plot, Point, Series, Sketch, Table, dimension, label, rectangle
from rcxl.reports.record.template import View
from rcxl.reports.templates._column_section import Bent

_CASES_NAMED, _CASES_LISTED, _CASES_DRAWN = 6, 15, 60

Curves = tuple[list[Point], list[Point]]
"""Points (M, P) of a nominal and of a design curve."""


class Pictured(NamedTuple):
    """The column of a sheet, with cells for its bars."""

    column: Column
    bars: list[Bars]

    @property
    def complete(self) -> Num:
        """Whether every bar has its cells."""
        return self.column.bars.number <= len(self.bars)


def _circle(look: str, x: Num, y: Num, radius: Num, when: Num) -> Series:
    angles = np.linspace(0, 2 * math.pi, 37).tolist()
    points = [(x + radius * round(math.sin(a), 4), y + radius * round(math.cos(a), 4)) for a in angles]
    return Series(look, points, when=when)


def sketch(view: View, drawn: Pictured) -> Sketch:
    column, notation, unit = drawn.column, view.form.notation, " " + view.calc.edition.unit(LENGTH)
    b, h, ties = column.b, column.h, view.values["ties"]
    size, hoop, tied = maximum(b, h), column.edge - (column.bars.largest + ties.db) / 2, ties.s > 0
    corners = [(x, y) for x in (column.edge, b - column.edge) for y in (column.edge, h - column.edge)]
    series = [
        rectangle("solid", 0.0, 0.0, b, h, negate(column.circular)),
        _circle("solid", b / 2, h / 2, h / 2, column.circular),
        rectangle("steel", hoop, hoop, b - hoop, h - hoop, tied & negate(column.ring)),
        _circle("steel", b / 2, h / 2, minimum(b, h) / 2 - hoop, tied & column.ring),
        Series(
            "bars", [(b / 2 + bar.x, h / 2 + bar.y) for bar in drawn.bars], when=drawn.complete, size=column.bars.db
        ),
        Series("bars", corners, when=column.bars.corner_db > column.bars.db, size=column.bars.corner_db),
        *dimension(join(rounded(b, 2), unit), (0.0, 0.0), (b, 0.0), size, "below"),
        *dimension(join(rounded(h, 2), unit), (0.0, 0.0), (0.0, h), size, "left"),
        label(notation["bars"], b + 0.04 * size, 0.9 * h),
        label(notation["ties"], b + 0.04 * size, 0.72 * h, when=tied),
        _neutral_axis(view, column),
    ]
    return Sketch(b, h, series, "Section, without crossties: x across, y up. Any dashed line is the neutral axis")


def _neutral_axis(view: View, column: Column) -> Series:
    """As far as it lies in the box around the section."""
    c, theta = view.steps["c"], view.steps["theta"] * (math.pi / 180)
    nx, ny = (where(abs(x) < 1e-9, 1e-9, x) for x in (sin(theta), cos(theta)))
    level = where(column.circular, column.h, abs(nx) * column.b + abs(ny) * column.h) / 2 - c
    spans = [(-level * nx / ny, column.b / 2 / abs(ny)), (level * ny / nx, column.h / 2 / abs(nx))]
    first = maximum(*(middle - half for middle, half in spans))
    last = minimum(*(middle + half for middle, half in spans))
    points = [(column.b / 2 + level * nx + t * ny, column.h / 2 + level * ny - t * nx) for t in (first, last)]
    return Series("dashed", points, when=c.when & (first < last))


def require_equilibrium(view: View, column: Column) -> None:
    """The sums are live, and the neutral axis is not: they must still lie along the demand."""
    calc, steps, Pu = view.calc, view.steps, otherwise(view.values["Pu"], 0.0)
    with calc.part(when=steps["c"].when, role=Role.SOLVING):
        scale = steps["DCR_ray"] * steps["phi"]
        miss = abs(scale * steps["Pn"] - Pu) * column.h
        miss = miss + abs(scale * steps["Mnx"] - steps["Mcx"]) + abs(scale * steps["Mny"] - steps["Mcy"])
        miss = calc.step("miss", divide(miss, abs(Pu) * column.h + steps["Mu"]), "Out of balance")
        calc.cannot_check(miss > 1e-4, "The solved neutral axis is not in equilibrium with the demand.")


class Case(NamedTuple):
    name: str
    Pu: float
    Mcx: float
    Mcy: float
    ratio: float


def load_cases(view: View) -> list[Case]:
    """The member's rows that have an axial force, worst first; none if it has only one row."""
    if view.cases is None or len(view.cases.names) < 2:
        return []
    calc, (names, values) = Calc(view.calc.edition), view.cases
    with np.errstate(all="ignore"):
        arranged = member.arrange(calc, values)
        usage, checks = member.work_out(calc, arranged)
    columns = (np.array(names, object), arranged.Pu, abs(usage.Mx), usage.My, usage.ratio, checks[0].made)
    rows = zip(*(column.tolist() for column in np.broadcast_arrays(*columns)), strict=True)
    return sorted((Case(*row) for *row, made in rows if made), key=lambda case: -case.ratio)


def case_table(view: View, cases: list[Case]) -> Table:
    columns = [("", TEXT), ("Pu", FORCE), ("Mcx", MOMENT), ("Mcy", MOMENT), ("DCR", RATIO)]
    rows = [
        [view.form.datum(name, value, kind) for value, (name, kind) in zip(case, columns, strict=True)]
        for case in cases[:_CASES_LISTED]
    ]
    which = "Load cases" if len(cases) <= _CASES_LISTED else f"The worst {_CASES_LISTED} load cases"
    return Table(f"{which}, with their moments for design, as in the schedule", columns, rows)


def live_curves(view: View, drawn: Pictured, angles: Mapping[str, Num]) -> dict[str, Curves]:
    """For a sheet that is typed into."""
    found = {}
    for name, theta in angles.items():
        pairs = Bent(view.calc, *drawn, theta, name).curve(view.steps["phi_Pn_max"], view.steps["phi_Pnt"])
        nominal, design = (
            [(where(drawn.complete, M, 0.0), where(drawn.complete, P, 0.0)) for M, P in points]
            for points in zip(*pairs, strict=True)
        )
        found[name] = nominal, design
    return found


def solved_curves(view: View, column: Column, angles: Mapping[str, Num]) -> dict[str, Curves]:
    """For a report, where any change to the section makes them stale."""
    found, c = {}, value_of(view.steps["c"])
    for number, (name, theta) in enumerate(angles.items()):
        with np.errstate(all="ignore"):
            nominal, design = column_curve.at_angle(view.calc, column, value_of(theta), c if c > 0 else 1.0)
        found[name] = [] if number else _points(view, nominal.tolist()), _points(view, design.tolist())
    return found


def _points(view: View, points: Iterable[Sequence[float]]) -> list[Point]:
    return [(view.form.datum("M", M, MOMENT), view.form.datum("P", P, FORCE)) for M, P in points]


def chart(view: View, curves: Mapping[str, Curves], cases: list[Case]) -> Plot:
    """The first of the curves is that of the demand. Moments are resultants."""
    steps, Pu = view.steps, otherwise(view.values["Pu"], 0.0)
    Mu, ratio, (first, (nominal, _)) = steps["Mu"], steps["DCR"], next(iter(curves.items()))
    looks = zip(("curve", "dashed", "steel"), curves.items(), strict=False)
    drawings = [
        Series("thin", nominal, f"Nominal, {first}"),
        *(Series(look, design, f"Design, {name}") for look, (name, (_, design)) in looks),
        Series("thin", [(0.0, 0.0), (divide(Mu, ratio), divide(Pu, ratio))], when=ratio.when),
    ]
    points = _points(view, ((math.hypot(case.Mcx, case.Mcy), case.Pu) for case in cases[:_CASES_DRAWN]))
    if points[_CASES_NAMED:]:
        drawings.append(Series("dots", points[_CASES_NAMED:], "Other load cases"))
    for case, point in zip(cases[:_CASES_NAMED], points, strict=False):
        drawings.append(Series("case", [point], view.form.datum("Load case", case.name, TEXT)))
    drawings.append(Series("point", [(Mu, Pu)], "This load case" if cases else "Demand", when=ratio.when))
    note = (
        "This case's curves keep the angle of its neutral axis. Every case is rated at its own angle." if cases else ""
    )
    return Plot("Interaction chart", ("Resultant moment", MOMENT), ("Axial force", FORCE), drawings, note)
