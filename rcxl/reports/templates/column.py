"""Columns: the biaxial sheet, whose neutral axis is solved, and a uniaxial one that is live throughout."""

import math
from collections.abc import Sequence
from functools import partial

from rcxl.core import kinds
from rcxl.core.calc import Calc
from rcxl.core.checks import Check
from rcxl.core.expr import value_of
from rcxl.core.mechanics.biaxial import Bars
from rcxl.core.members.column import checks as member
from rcxl.core.members.column import strength as column_strength
from rcxl.core.members.column.section import Cage, Column, is_odd
from rcxl.core.members.column.strength import Limits, Moments, Usage
from rcxl.core.members.surfaces import plain
from rcxl.core.members.values import Values
from rcxl.core.ops import Num, equals, otherwise
from rcxl.formulas.building import join
from rcxl.inputs.column_params import CageBars
from rcxl.inputs.params import Quantity
from rcxl.inputs.steel import bars_in
from rcxl.reports.record.figures import Plot, Sketch, Table
from rcxl.reports.record.inputs import Form, Group, Typed, enter
from rcxl.reports.record.template import View, member_template
from rcxl.reports.templates import _column_figures as figures
from rcxl.reports.templates._column_figures import Pictured
from rcxl.reports.templates._column_section import Bent, bar_cells, written_out
from rcxl.reports.templates._strains import bar_table, strains
from rcxl.schedules.members.column import TYPE

_COUNT = Quantity("n", "Number of bars", kinds.RATIO, (1, 999), integer=True)
_SLOTS = 32
"""The bars that a blank sheet has cells for. One in a report has its own."""
_SECTION = ("shape", "b", "h", "cover", "exposure", "fc", "fy", "fyt", "bars", "nb", "ties", "spiral")
_SLENDERNESS = ("lu", "k", "M1x", "curvature_x", "M1y", "curvature_y", "beta_dns", "sway", "second_order")
# The ties and the cover reach the solved lines only through d_edge.
_NOT_IN_THE_SOLUTION = ("Vu", "Vux", "Vuy", "Tu", "fyt", "lam", "ties", "cover", "exposure", "edge")
_ORDER = ("Longitudinal", "Axial limits", "Slenderness", "Axial force", "Ties", "Spiral", "Shear", "Torsion", "Cover")
_OPTIONAL = ("h", "fyt", "nb", "edge", "lu", "k", "luy", "ky", "M1x", "M1y", "wc")
_LABELS = {
    "b": "Width, along x; or diameter",
    "h": "Depth, along y; blank if round",
    "fyt": "Yield strength of the ties, if not fy",
    "nb": "Bars on each b face, if the faces differ",
    "spiral": "A spiral in place of ties",
    "Pu": "Factored axial force, compression +",
    "Mux": "Factored moment that bends over h",
    "Muy": "Factored moment that bends over b",
    "Vu": "Factored shear along h",
    "Vux": "Factored shear along b",
    "k": "Effective length factor, if not 1",
    "M1x": "Smaller end moment about x, no sign",
    "M1y": "Smaller end moment about y, no sign",
    "beta_dns": "Share of Pu that is sustained",
    "sway": "The story is free to sway",
    "second_order": "The moments already include sway",
}
_BASIS = (
    "Strength is by strain compatibility, with every bar at its own strain and the neutral axis at any angle.",
    "A ratio is measured along the line from the origin through the demand to the design surface.",
    "A slender column's moments are magnified about each axis, and the minimum moment acts about each in turn.",
)


@enter.register
def _cage(param: CageBars, form: Form, typed: Typed, optional: bool) -> Cage:
    value, written = param.read(typed.value, form.edition), bars_in(typed.value, form.edition)
    sizes = {group.bar.db: group for group in (written.groups if written else ())}
    side = sizes[value.db]
    number, size, bar = form.group(
        param.name, "Bars in all: number, size", _COUNT, Group(value.number, side.size, side.bar)
    )
    if not value.mixed:
        form.notation[param.name] = join(number, "-", size)
        return Cage(number, *bar, *bar)
    entry, corner = form.size(sizes[value.corner_db].size, sizes[value.corner_db].bar, "_corner")
    form.add(param.name, "Of those, the four in the corners", entry)
    form.notation[param.name] = join("4-", entry.step, " + ", number - 4, "-", size)
    return Cage(number, *bar, *corner)


def _column(view: View) -> Column:
    values, steps = view.values, view.steps
    return Column(
        values["b"],
        otherwise(values["h"], values["b"]),
        equals(values["shape"], "round"),
        values["spiral"],
        values["bars"],
        steps["d_edge"],
        steps["n_b"],
        steps["n_h"],
        values["fc"],
        steps["fy_d"],
        steps["Ag"],
        steps["Ast"],
        share=steps["k_A"],
    )


def _drawn(view: View) -> Pictured:
    column = _column(view)
    number = int(value_of(column.bars.number))
    if view.cases:  # its bars have their steps already
        steps = ([view.steps[f"{name}_bar{n}"] for name in ("x", "y", "A")] for n in range(1, number + 1))
        return Pictured(column, [Bars(x.formula, y.formula, area.formula, column.bars.db) for x, y, area in steps])
    return Pictured(column, bar_cells(column, max(number, _SLOTS)))


def _sketch(view: View) -> Sketch:
    return figures.sketch(view, _drawn(view))


def _diagram(view: View) -> Sketch | None:
    """Square to the neutral axis."""
    column, theta = plain(_column(view)), math.radians(view.steps["theta"].value)
    depth = column.h if column.circular else abs(math.sin(theta)) * column.b + abs(math.cos(theta)) * column.h
    return strains(view, depth, "", "Strains square to the neutral axis")


def _rate_with_sums(calc: Calc, column: Column, limits: Limits, Pu: Num, moments: Moments) -> Usage:
    sums = partial(written_out, calc, column, int(value_of(column.bars.number)))
    return column_strength.usage(calc, column, limits, Pu, moments, sums)


def _biaxial(calc: Calc, values: Values) -> list[Check]:
    return member.work_out(calc, member.arrange(calc, values), _rate_with_sums)[1]


def _biaxial_figures(view: View) -> Sequence[Table | Plot]:
    column, cases = _column(view), figures.load_cases(view)
    figures.require_equilibrium(view, column)
    angles = {"this case": view.steps["theta"] * (math.pi / 180), "about x": 0.0, "about y": math.pi / 2}
    if view.cases:
        curves = figures.solved_curves(view, column, angles)
    else:
        curves = figures.live_curves(view, _drawn(view), angles)
    return [bar_table(view), figures.chart(view, curves, cases), *([figures.case_table(view, cases)] if cases else [])]


def _rate_by_formulas(calc: Calc, column: Column, limits: Limits, Pu: Num, moments: Moments) -> Usage:
    number, Mx = column.bars.number, moments[0][0]
    calc.require(number <= _SLOTS, f"This sheet holds at most {_SLOTS} bars. Use rcxl report for more.")
    calc.cannot_check(is_odd(number), "An odd number of bars must be bent in both senses. Use rcxl report.")
    point = Bent(calc, column, bar_cells(column, _SLOTS), 0.0, "By bisection").on_ray(Pu, Mx)
    return column_strength.usage_at(
        calc, column, limits, Pu, Mx, 0.0, point, partial(written_out, calc, column, _SLOTS)
    )


def _uniaxial(calc: Calc, values: Values) -> list[Check]:
    calc.assume("Slenderness is not checked: give the magnified moment.")
    return member.work_out(calc, member.arrange(calc, values), _rate_by_formulas)[1]


def _uniaxial_figures(view: View) -> Sequence[Plot]:
    return [figures.chart(view, figures.live_curves(view, _drawn(view), {"about x": 0.0}), [])]


TEMPLATES = (
    member_template(
        TYPE,
        "column",
        "Reinforced concrete column",
        "A rectangular or round column: biaxial bending, slenderness, shear and detailing",
        (*_SECTION, "Pu", "Mux", "Muy", "Vu", "Vux", *_SLENDERNESS),
        example=({"Vux": 18, "lu": 14, "beta_dns": 0.6}, {"Vux": 80, "lu": 4.2, "beta_dns": 0.6}),
        optional=_OPTIONAL,
        sketch=_sketch,
        diagram=_diagram,
        check=_biaxial,
        figures=_biaxial_figures,
        size=("b", "h"),
        pictured="axial_flexure",
        basis=_BASIS,
        solved_from=["d_edge", *(f.name for f in TYPE.fields if f.name not in _NOT_IN_THE_SOLUTION)],
        last_parts=_ORDER,
        labels=_LABELS,
    ),
    member_template(
        TYPE,
        "column-uniaxial",
        "Reinforced concrete column, bent about one axis",
        "A short column bent about one axis, live throughout",
        (*_SECTION, "Pu", "Mux", "Vu"),
        example=({"Mux": 320}, {"Mux": 400}),
        check=_uniaxial,
        optional=_OPTIONAL,
        sketch=_sketch,
        figures=_uniaxial_figures,
        last_parts=_ORDER,
        labels=_LABELS,
    ),
)
