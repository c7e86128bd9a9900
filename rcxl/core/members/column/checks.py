"""The checks of a column, and the steel in it."""

import math
from collections.abc import Callable
from typing import NamedTuple

from rcxl.core.aci import columns, materials
from rcxl.core.bars import Spaced
from rcxl.core.calc import Calc
from rcxl.core.checks import PASSES, Check
from rcxl.core.expr import value_of
from rcxl.core.kinds import FORCE, LENGTH, MOMENT, RATIO, SPAN
from rcxl.core.members import concrete, sections
from rcxl.core.members.column import section, slenderness, strength
from rcxl.core.members.column import ties as column_ties
from rcxl.core.members.column.section import Cage, Column
from rcxl.core.members.column.slenderness import Framing, Magnified
from rcxl.core.members.column.strength import Usage
from rcxl.core.members.column.ties import Shears, Ties
from rcxl.core.members.values import Values, pick
from rcxl.core.ops import Num, anywhere, divide, equals, given, maximum, minimum, negate, otherwise, where


class Drawn(NamedTuple):
    """A column's section as a schedule gives it, by field name."""

    b: Num
    h: Num
    fc: Num
    fy: Num
    fyt: Num
    bars: Cage
    ties: Spaced
    cover: Num
    edge: Num
    nb: Num
    shape: Num
    spiral: Num


class Member(NamedTuple):
    column: Column
    ties: Ties
    framing: Framing
    shears: Shears
    Pu: Num
    Mux: Num
    Muy: Num
    exposure: Num


def arrange(calc: Calc, values: Values) -> Member:
    """A schedule's values as a column and its loads."""
    framing, shears = pick(Framing, values), pick(Shears, values)
    with calc.part("Section and materials"):
        column, ties = _place(calc, pick(Drawn, values))
    materials.check_concrete(calc, shears.lam, framing.wc)
    Pu = sections.signed_axial(values["Pu"], values["axial_sign"])
    return Member(column, ties, framing, shears, Pu, values["Mux"], values["Muy"], values["exposure"])


def _place(calc: Calc, drawn: Drawn) -> tuple[Column, Ties]:
    """A given `edge` places the bars, whatever the cover."""
    b, bars, cover, spiral = drawn.b, drawn.bars, drawn.cover, drawn.spiral
    circular = equals(drawn.shape, "round")
    calc.require(given(drawn.h) | circular, 'h is missing. Give the depth, or "round" as the Shape.')
    usual = section.usual_edge(calc, bars, cover, drawn.ties.db, spiral)
    edge = calc.step("d_edge", otherwise(drawn.edge, usual), "From a face to the bars' centers", LENGTH)
    column = section.lay_out(calc, b, otherwise(drawn.h, b), bars, drawn.fc, drawn.fy, edge, drawn.nb, circular, spiral)
    share = columns.effective_area(calc, column.Ag, column.Ast) / column.Ag
    column = column._replace(share=calc.step("k_A", share, "Share of the concrete that counts", RATIO))
    materials.beta1(calc, drawn.fc)
    fyt = otherwise(drawn.fyt, minimum(drawn.fy, calc.coef(60_000, 420)))
    placed = cover + edge - usual
    # An edge distance is a round number, so it stands for the cover unless it leaves clearly less.
    nominal = where(given(drawn.edge) & (placed >= cover - calc.coef(0.25, 6)), maximum(placed, cover), placed)
    return column, Ties(drawn.ties, fyt, placed, where(given(drawn.edge), nominal, cover))


def check(calc: Calc, values: Values) -> list[Check]:
    return work_out(calc, arrange(calc, values))[1]


def work_out(calc: Calc, member: Member, rate: Callable[..., Usage] = strength.usage) -> tuple[Usage, list[Check]]:
    """The checks, with the moments that they were made for. A sheet may `rate` by its own formulas."""
    column, Pu, loaded = member.column, otherwise(member.Pu, 0.0), given(member.Pu)
    others = given(member.Mux) | given(member.Muy)
    for shear in (member.shears.Vu, member.shears.Vux, member.shears.Vuy, member.shears.Tu):
        others = others | given(shear)
    calc.cannot_check(others & negate(loaded), "Pu is blank. Give it, even if it is 0.")
    with calc.part("Axial limits"):
        limits = strength.axial_limits(calc, column)
    Mux, Muy = abs(otherwise(member.Mux, 0.0)), abs(otherwise(member.Muy, 0.0))
    x, y = slenderness.magnify(calc, column, member.framing, member.Pu, Mux, Muy)
    concrete.doubt_density(calc, member.shears.lam, member.framing.wc, x.slender | y.slender)
    made = loaded & x.stable & y.stable
    with calc.part("Axial force with bending", when=made):
        usage = rate(calc, column, limits, Pu, _pairings(column, x, y))
    checks = [
        Check(
            "axial_flexure",
            "Bending with axial force",
            columns.STRENGTH,
            usage.ratio,
            1.0,
            RATIO,
            strength=True,
            made=made,
            needed=True,
            in_units=(usage.Mu, where(made, usage.phi_Mn, 0.0), MOMENT),
        ),
        Check(
            "axial",
            "Axial force",
            columns.AXIAL_LIMIT,
            abs(Pu),
            limits.toward(Pu),
            FORCE,
            strength=True,
            made=loaded & (Pu >= 0),
            needed=Pu >= 0,
        ),
        Check("axial", "Axial tension", columns.TENSION, -Pu, limits.tension, FORCE, strength=True, made=Pu < 0),
        *x.checks,
        *y.checks,
        *detailing(calc, column),
        *transverse(calc, member),
        concrete.strength_check(calc, column.fc),
    ]
    return usage, checks


def _pairings(column: Column, x: Magnified, y: Magnified) -> list[tuple[Num, Num]]:
    """The minimum moment acts about each axis in turn; an odd ring of bars is bent in both senses."""
    pairs = [(x.at_least, y.moment)]
    if y.at_least is not y.moment:
        pairs.append((x.moment, y.at_least))
    odd = section.is_odd(column.bars.number)
    return pairs + [(where(odd, -Mx, Mx), My) for Mx, My in pairs if anywhere(value_of(odd))]


def detailing(calc: Calc, column: Column) -> list[Check]:
    """Of the longitudinal bars."""
    with calc.part("Longitudinal bars"):
        rho = calc.step("rho_g", column.Ast / column.Ag, "Steel ratio", RATIO, columns.STEEL_LIMITS)
        gap = calc.step("gap", maximum(column.gap, 0.0), "Clear spacing of the bars", LENGTH, reads="from the layout")
        least_gap = columns.least_bar_gap(calc, column.bars.largest)
    calc.warn(column.gap < 0, section.OVERLAP, number=(column.bars.number, RATIO))
    fewest = columns.least_bars(column.spiral)
    reduced = column.share < 1 - 1e-9
    calc.warn(
        reduced & (rho * PASSES >= columns.LEAST_STEEL / 2),
        "The bars are under 1%, so the strength is that of a reduced area. A special moment frame may not do this.",
    )
    least = where(reduced, columns.LEAST_STEEL / 2, columns.LEAST_STEEL)
    return [
        Check("steel_ratio", "Minimum steel", columns.STEEL_LIMITS, least, rho, RATIO),
        Check("steel_ratio", "Maximum steel", columns.STEEL_LIMITS, rho, columns.MOST_STEEL, RATIO),
        Check("bar_count", "Number of bars", columns.BAR_COUNT, fewest, column.bars.number, RATIO),
        Check("bar_spacing", "Clear spacing of the bars", columns.BAR_SPACING, least_gap, gap, LENGTH),
    ]


def transverse(calc: Calc, member: Member) -> list[Check]:
    """All that the ties answer for."""
    column, ties, Pu = member.column, member.ties, otherwise(member.Pu, 0.0)
    with calc.part("Ties"):
        db_tie = where(ties.bars.db > 0, ties.bars.db, columns.least_tie(calc, column.bars.largest, column.spiral))
    return [
        *column_ties.detailing(calc, column, ties),
        *column_ties.shear_checks(calc, column, ties, Pu, member.shears),
        concrete.caged_cover_check(calc, member.exposure, ties.nominal_cover, "ties", db_tie, column.bars.largest),
    ]


def steel(calc: Calc, values: Values) -> tuple[Num, Num]:
    """The volume of steel in lu, or in a unit length, with no laps."""
    column, ties, framing, *_ = arrange(calc, values)
    legs, db, bar_area, s, _ = ties.bars
    b, h = column.b - 2 * ties.cover - db, column.h - 2 * ties.cover - db
    straight = minimum(legs, column.nb) * h + minimum(legs, column.nh) * b
    hoop = where(column.ring, math.pi * minimum(b, h), straight) + where(column.spiral, 0.0, 12 * db)
    length = otherwise(framing.lu, calc.edition.scale(SPAN))
    return (column.Ast + divide(bar_area * hoop, s)) * length, length
