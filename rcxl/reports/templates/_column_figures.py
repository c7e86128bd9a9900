"""What a column's sheet draws: its section, its interaction chart, and the check of its neutral axis."""

import math
from typing import NamedTuple

import numpy as np

from rcxl.core.arrays import stack
from rcxl.core.calc import Calc
from rcxl.core.expr import value_of
from rcxl.core.kinds import AREA, FORCE, LENGTH, MOMENT, RATIO, STRESS, TEXT
from rcxl.core.mechanics.biaxial import Bars
from rcxl.core.members.column import checks as member
from rcxl.core.members.column.section import Column
from rcxl.core.ops import Num, cos, divide, maximum, minimum, negate, otherwise, sin, sqrt, where
from rcxl.formulas.building import join, rounded, working
from rcxl.reports.record.figures import Plot, Series, Sketch, Table, dimension, label, rectangle
from rcxl.reports.record.template import View
from rcxl.reports.templates._column_section import Bent

_CASES_DRAWN, _CASES_LISTED = 60, 15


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
    series = [
        rectangle("concrete", 0.0, 0.0, b, h, negate(column.circular)),
        _circle("concrete", b / 2, h / 2, h / 2, column.circular),
        rectangle("steel", hoop, hoop, b - hoop, h - hoop, tied & negate(column.ring)),
        _circle("steel", b / 2, h / 2, minimum(b, h) / 2 - hoop, tied & column.ring),
        Series("bars", [(b / 2 + bar.x, h / 2 + bar.y) for bar in drawn.bars], when=drawn.complete),
        *dimension(join(rounded(b, 2), unit), (0.0, 0.0), (b, 0.0), size, "below"),
        *dimension(join(rounded(h, 2), unit), (0.0, 0.0), (0.0, h), size, "left"),
        label(notation["bars"], b + 0.04 * size, 0.9 * h),
        label(notation["ties"], b + 0.04 * size, 0.72 * h, when=tied),
        _neutral_axis(view, column),
    ]
    return Sketch(b, h, series, "x is across, y is up. Dashed: the neutral axis. Crossties are not drawn")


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


def equilibrium(view: View, bent: Bent) -> Table:
    """Add lines that sum the forces at the solved neutral axis again, and return the bars' forces."""
    calc, steps, column = view.calc, view.steps, bent.column
    c = steps["c"]
    state = bent.at(c)
    with calc.part("Axial force with bending: equilibrium, checked live", when=c.when):
        Ac = calc.step(
            "Ac", working("the outline, to the depth a", state.block.area, AREA), "Area of the stress block", AREA
        )
        calc.step("Cc", bent.materials.block_stress * Ac, "Force in the concrete", FORCE)
        P = calc.step("P_sum", working("Cc + Σ Fs", state.P, FORCE), "Sum of the forces", FORCE)
        Mx = calc.step("Mx_sum", working("Cc·yc + Σ Fs·y", state.Mx, MOMENT), "Their moment about x", MOMENT)
        My = calc.step("My_sum", working("Cc·xc + Σ Fs·x", state.My, MOMENT), "Their moment about y", MOMENT)
        scale = steps["DCR_ray"] * steps["phi"]
        Pu, h = otherwise(view.values["Pu"], 0.0), column.h
        miss = abs(scale * P - Pu) * h + abs(scale * Mx - steps["Mcx"]) + abs(scale * My - steps["Mcy"])
        reads = "DCR,ray·φ·(those sums) against (Pu, Mcx, Mcy); must be 0"
        miss = calc.step("miss", divide(miss, abs(Pu) * h + steps["Mu"]), "Out of balance", reads=reads)
        calc.cannot_check(miss > 1e-4, "The solved neutral axis is not in equilibrium with the demand.")
    rows = []
    for n, bar in enumerate(bent.bars[: int(value_of(column.bars.number))]):
        depth, force = bent.depths[n], state.steel[n]
        cells = ((depth, LENGTH), (bent.materials.steel_stress(depth, c), STRESS), (force, FORCE))
        rows.append([f"Bar {n + 1}", bar.x, bar.y, bar.area, *(working("", x, kind, c.when) for x, kind in cells)])
    headings = [("", TEXT), ("x", LENGTH), ("y", LENGTH), ("Area", AREA), ("Depth", LENGTH)]
    title = "Bars at the solved neutral axis: compression is positive, and Fs is net of displaced concrete"
    return Table(title, [*headings, ("fs", STRESS), ("Fs", FORCE)], rows)


def load_cases(view: View) -> list[tuple[float, ...]]:
    """Pu, Mcx, Mcy and the ratio of each of the member's rows that has them, worst first."""
    if len(view.cases) < 2:
        return []
    calc = Calc(view.calc.edition)
    values = {name: stack([case[name] for case in view.cases]) for name in view.cases[0]}
    with np.errstate(all="ignore"):
        usage, checks = member.work_out(calc, member.arrange(calc, values))
    table = np.array(np.broadcast_arrays(values["Pu"], abs(usage.Mx), usage.My, usage.ratio)).T[checks[0].made]
    return sorted(map(tuple, table.tolist()), key=lambda row: -row[-1])


def case_table(cases: list[tuple[float, ...]]) -> Table:
    shown = "" if len(cases) <= _CASES_LISTED else f"the worst {_CASES_LISTED} of {len(cases)}; "
    return Table(
        f"Load cases: {shown}as solved for the schedule, not live",
        [("", TEXT), ("Pu", FORCE), ("Mcx", MOMENT), ("Mcy", MOMENT), ("DCR", RATIO)],
        [[f"Rank {n}", *row] for n, row in enumerate(cases[:_CASES_LISTED], 1)],
    )


def chart(view: View, drawn: Pictured, bents: list[Bent], cases: list[tuple[float, ...]]) -> Plot:
    """The first of `bents` is that of the demand. Moments are resultants."""
    steps, Pu = view.steps, otherwise(view.values["Pu"], 0.0)

    def series(look: str, points: list[tuple[Num, Num]], name: str) -> Series:
        return Series(look, [(where(drawn.complete, M, 0.0), where(drawn.complete, P, 0.0)) for M, P in points], name)

    curves = [list(bent.curve(steps["phi_Pn_max"], steps["phi_Pnt"])) for bent in bents]
    Mu, ratio = steps["Mu"], steps["DCR"]
    drawings = [
        series("thin", [nominal for nominal, _ in curves[0]], f"Nominal, {bents[0].name}"),
        *(
            series(look, [design for _, design in curve], f"Design, {bent.name}")
            for look, bent, curve in zip(("curve", "dashed", "steel"), bents, curves, strict=False)
        ),
        Series("thin", [(0.0, 0.0), (divide(Mu, ratio), divide(Pu, ratio))]),
    ]
    if cases:
        points = [(math.hypot(Mx, My), P) for P, Mx, My, _ in cases[:_CASES_DRAWN]]
        drawings.append(Series("dots", points, "Load cases (not live)"))
    if len(bents) > 1:
        Mux, Muy = (otherwise(view.values[name], 0.0) for name in ("Mux", "Muy"))
        drawings.append(Series("bars", [(sqrt(Mux**2 + Muy**2), Pu)], "Demand as given"))
    drawings.append(Series("point", [(Mu, Pu)], "Demand for design"))
    return Plot("Interaction chart", ("Resultant moment", MOMENT), ("Axial force", FORCE), drawings)
