"""Strength and detailing of columns."""

import math
from typing import Any

from rcxl.core import kinds
from rcxl.core.aci import columns, materials
from rcxl.core.bars import Bar
from rcxl.core.calc import Calc, Trace
from rcxl.core.checks import PASSES
from rcxl.core.expr import value_of
from rcxl.core.members import sections
from rcxl.core.members.column import checks as member
from rcxl.core.members.column import curve as column_curve
from rcxl.core.members.column import section as column_section
from rcxl.core.members.column import strength as column_strength
from rcxl.core.members.column.section import Cage, Column
from rcxl.core.ops import Num, maximum, minimum
from rcxl.functions.catalogue import function
from rcxl.functions.definition import Example
from rcxl.inputs import common
from rcxl.inputs.column_params import BARS, EDGE, NB, SHAPE, SPIRAL, B, H
from rcxl.inputs.common import CODE, FC, FY, FYT
from rcxl.inputs.params import Quantity
from rcxl.inputs.steel import BarSize, Steel

TOPIC = "Columns"
PU = common.force("Pu", "Factored axial force, compression positive")
ANGLE = Quantity("angle", "Direction of the moment in degrees, atan(Muy/Mux)", kinds.ANGLE, (-360, 360), default=0.0)
_SECTION = (B, H, BARS, FC, FY, CODE, EDGE, NB)
_SQUARE = (20, 20, "12#9", 5000, 60000, "318-19", 2.5)
_PEER = "Model-made calculation, which concreteproperties agrees with"
_STEEL_LIMITS = "The steel is {rho} of the gross area, outside the limits of 0.01 to 0.08."


def _column(calc: Calc, bars: Cage, edge: Num, shape: str, spiral: bool, **rest: Num) -> Column:
    if edge is None:
        edge = column_section.usual_edge(calc, bars, calc.coef(*column_section.COVER), 0.0, spiral)
        edge = calc.step("edge", edge, "Usual cover, least tie and half a bar", kinds.LENGTH)
    column = column_section.lay_out(calc, bars=bars, edge=edge, circular=shape == "round", spiral=spiral, **rest)
    calc.require(column.gap >= 0, column_section.OVERLAP, number=(bars.number, kinds.RATIO))
    materials.warn_of_weak_concrete(calc, column.fc)
    calc.assume("Slenderness is not included: give magnified moments. Bars in the block displace concrete.")
    if isinstance(calc, Trace):  # only RC_EXPLAIN shows warnings, so a plain call skips these limits
        for check in member.detailing(calc, column):
            calc.warn(
                check.ratio > PASSES,
                f"{check.description}: the limit of {calc.edition.clause(check.clause)} is broken.",
            )
    return column


@function(
    TOPIC,
    (B, H, Steel("bars", 'All the bars, such as "12#9", or their area'), FC, FY, CODE, SHAPE, SPIRAL),
    kinds.FORCE,
    Example((16, 16, "8#9", 5000, 60000), 797.7, "StructurePoint, Interaction Diagram - Tied RC Column"),
)
def RC_PHI_PN_MAX(calc: Calc, b: Num, h: Num, bars: Num, fc: Num, fy: Num, shape: str, spiral: bool) -> Num:
    """Design axial strength φPn,max of a tied or spiral column, rectangular or round."""
    Ag = column_section.gross_area(calc, b, h, shape == "round")
    sections.require_room(calc, "bars", bars, Ag)
    materials.warn_of_weak_concrete(calc, fc)
    rho = bars / Ag
    outside = (rho * PASSES < columns.LEAST_STEEL) | (rho > columns.MOST_STEEL * PASSES)
    calc.warn(outside, _STEEL_LIMITS, rho=(rho, kinds.RATIO))
    return columns.greatest_compression(calc, Ag, bars, fc, materials.design_fy(calc, fy), spiral)


@function(TOPIC, (PU, *_SECTION, ANGLE, SHAPE, SPIRAL), kinds.MOMENT, Example((500, *_SQUARE), 412.8, _PEER))
def RC_COLUMN_PHI_MN(calc: Calc, Pu: Num, angle: Num, **section: Any) -> Num:
    """Design moment strength φMn of a column at the axial force Pu, in any direction of the moment.

    By strain compatibility, with the neutral axis turned until the moment points along `angle`. Where
    φ folds the curve so that several moments have φPn = Pu, it is the least.
    """
    column = _column(calc, **section)
    return column_strength.moment_strength(calc, column, column_strength.axial_limits(calc, column), Pu, angle)


@function(
    TOPIC,
    (
        PU,
        common.moment("Mux", "Factored moment that bends over the depth h"),
        common.moment("Muy", "Factored moment that bends over the width b"),
        *_SECTION,
        SHAPE,
        SPIRAL,
    ),
    kinds.RATIO,
    Example((400, 200, 150, *_SQUARE), 0.734, "Model-made calculation"),
)
def RC_COLUMN_DCR(calc: Calc, Pu: Num, Mux: Num, Muy: Num, **section: Any) -> Num:
    """Demand over capacity of a column under axial force and biaxial bending; 1 or less passes.

    It is measured along the ray from the origin to the design surface, the axial limit included. A round
    column has a bar at the end of h that a positive Mux compresses.
    """
    column = _column(calc, **section)
    return column_strength.usage(calc, column, column_strength.axial_limits(calc, column), Pu, [(Mux, Muy)]).ratio


@function(
    TOPIC,
    (*_SECTION, ANGLE, SHAPE, SPIRAL),
    None,
    Example(_SQUARE, 1231.9, "Model-made calculation", cell=(1, 1)),
    spills=True,
)
def RC_PM(calc: Calc, angle: Num, **section: Any) -> list[list[Any]]:
    """A column's closed interaction curve, for a scatter chart: φMn, φPn, Mn, Pn, φ, c, εt, and the names
    of the control points.

    It runs from pure compression through moments along `angle` to pure tension, and back through the
    opposite moments, which are negative. The design curve is cut off at φPn,max.
    """
    column, edition = _column(calc, **section), calc.edition
    column_strength.axial_limits(calc, column)
    shown = {"phi_Mn": kinds.MOMENT, "phi_Pn": kinds.FORCE, "Mn": kinds.MOMENT, "Pn": kinds.FORCE}
    shown |= {"phi": kinds.RATIO, "c": kinds.LENGTH, "eps_t": kinds.RATIO}
    rows: list[list[Any]] = [
        [*(f"{name} ({edition.unit(kind)})".removesuffix(" ()") for name, kind in shown.items()), "Point"]
    ]
    for station in column_curve.curve(calc, column, math.radians(value_of(angle))):
        values = (edition.show(getattr(station, name), kind) for name, kind in shown.items())
        rows.append([*("" if math.isnan(value) else value for value in values), station.name])
    return rows


@function(
    TOPIC,
    (PU, B, H, FC, FY, CODE, SHAPE, SPIRAL),
    kinds.AREA,
    Example((2600, 400, 400, 28, 350, "318M-11"), 3654, "McCormac and Brown, 9th ed., Example 9.3"),
)
def RC_AST_REQ(calc: Calc, Pu: Num, b: Num, h: Num, fc: Num, fy: Num, shape: str, spiral: bool) -> Num:
    """Steel that a short column needs for an axial force alone: at least 1% of Ag, and an error above 8%."""
    Ag = column_section.gross_area(calc, b, h, shape == "round")
    needed = columns.required_steel(calc, Pu, Ag, fc, materials.design_fy(calc, fy), spiral)
    calc.require(
        needed <= columns.MOST_STEEL * Ag * PASSES,
        "Pu = {Pu} needs {needed} of steel, more than 8% of the section. Increase b, h or fc.",
        Pu=(Pu, kinds.FORCE),
        needed=(needed, kinds.AREA),
    )
    value = maximum(needed, columns.LEAST_STEEL * Ag)
    return calc.step("Ast", value, "Steel required, with the minimum", kinds.AREA, columns.STEEL_LIMITS)


@function(
    TOPIC,
    (
        B,
        H,
        BarSize("bar", "Size of the longitudinal bars"),
        CODE,
        BarSize("tie", "Size of the ties; else the least allowed", None),
    ),
    kinds.LENGTH,
    Example((20, 20, "#8"), 16, "Model-made calculation"),
)
def RC_TIE_SPACING(calc: Calc, b: Num, h: Num, bar: Bar, tie: Bar | None) -> Num:
    """Greatest spacing of a column's ties: 16 bar diameters, 48 tie diameters or the least side.

    Shear may need them closer.
    """
    least = columns.least_tie(calc, bar.db)
    if tie is not None:
        _require_size(calc, "tie", tie, least)
    return columns.greatest_tie_spacing(calc, bar.db, least if tie is None else tie.db, b, h)


def _require_size(calc: Calc, name: str, bar: Bar, least: Num) -> None:
    calc.require(
        bar.db * PASSES >= least,
        f"{name} has a diameter of {{db}}, but the code asks for {{least}}. Use a larger size.",
        db=(bar.db, kinds.LENGTH),
        least=(least, kinds.LENGTH),
    )


@function(
    TOPIC,
    (
        H.but(help="Diameter of the column"),
        BarSize("bar", "Size of the spiral"),
        FC,
        CODE,
        common.cover("cover", "Clear cover to the spiral", column_section.COVER),
        FYT.but(help="Yield strength of the spiral"),
    ),
    kinds.LENGTH,
    Example((18, "#3", 4000), 2.167, "Model-made calculation"),
)
def RC_SPIRAL_PITCH(calc: Calc, h: Num, bar: Bar, fc: Num, cover: Num, fyt: Num) -> Num:
    """Greatest pitch of a round column's spiral, from the least spiral ratio and the clear spacing."""
    _require_size(calc, "bar", bar, columns.least_tie(calc, bar.db, spiral=True))
    calc.require(h > 3 * cover, "cover = {cover} leaves almost no core. Check it and h.", cover=(cover, kinds.LENGTH))
    Dc = calc.step("Dc", h - 2 * cover, "Diameter of the core", kinds.LENGTH, columns.SPIRAL_RATIO)
    least = columns.least_spiral_ratio(calc, column_section.gross_area(calc, h, h, True), Dc, fc, fyt)
    closest, widest = columns.spiral_gaps(calc)
    pitch = minimum(columns.spiral_depth(Dc, *bar) / least, widest + bar.db)
    pitch = calc.step("s_max", pitch, "Greatest pitch", kinds.LENGTH, columns.SPIRAL_PITCH)
    calc.require(
        pitch >= closest + bar.db,
        "The spiral needs a pitch of {pitch}, which leaves less than {closest} clear. Use a larger bar.",
        pitch=(pitch, kinds.LENGTH),
        closest=(closest, kinds.LENGTH),
    )
    return pitch
