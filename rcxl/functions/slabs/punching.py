"""Two-way shear at a column: strength, stress with moment, stirrups and studs."""

import math

from rcxl.core import kinds
from rcxl.core.aci import materials
from rcxl.core.aci.two_way import punching, punching_steel
from rcxl.core.aci.two_way.punching import Junction
from rcxl.core.aci.two_way.punching_steel import Reinforcement
from rcxl.core.bars import Spaced
from rcxl.core.calc import Calc
from rcxl.core.members.two_way_slab import connection
from rcxl.core.ops import Num, maximum, otherwise
from rcxl.functions.catalogue import function
from rcxl.functions.definition import Example
from rcxl.inputs import column_params, common, two_way_params
from rcxl.inputs.common import CODE, FC, FYT, LAM
from rcxl.inputs.params import REQUIRED, Switch
from rcxl.inputs.steel import StirrupArea
from rcxl.inputs.two_way_params import AT_COLUMN, C1, C2, MU1, MU2, OVERHANG, POSITION, STUDS, VU, D

TOPIC = "Two-way shear"
SHAPE = column_params.SHAPE.but(help='Column: "rect", or "round" with its diameter as c1 and c2')
_PRINCIPAL = Switch("principal", "TRUE to bend a corner's section about its principal axes")
_AV = StirrupArea("Av", 'All legs or studs on one line round the column: an area, or "8 legs #3@4"', None, legs=0)
_S = common.spacing("s", "Spacing of the lines, unless Av has it", None)
_MODEL = "Model-made calculation"


def column_of(calc: Calc, c1: Num, c2: Num, d: Num, position: str, overhang: Num, shape: str) -> Junction:
    """A round column counts as the square of equal area (13.6.2.5; 22.6.4.1.2)."""
    if position == "interior":
        calc.require(overhang <= 0, 'overhang is given for an interior column. Give position "edge" or "corner".')
    if shape == "round":
        calc.require(abs(c1 - c2) <= 1e-6 * c1, "A round column takes its diameter as both c1 and c2.")
        c1 = c2 = calc.step("c", math.sqrt(math.pi) / 2 * c1, "Side of the square of equal area", kinds.LENGTH)
    return Junction(c1, c2, d, position, overhang)


def _steel(calc: Calc, Av: Spaced, s: Num, fyt: Num, studs: bool) -> Reinforcement:
    calc.require(Av.area > 0, 'Av has no area. Count every leg or stud on one line, as in "8 legs #3@4".')
    s = otherwise(s, Av.s)
    calc.require(s > 0, 's is missing. Give the spacing, or write Av as "8 legs #3@4".')
    calc.require((Av.s <= 0) | (abs(Av.s - s) <= 1e-6 * s), "s differs from the spacing in Av. Give it once.")
    return Reinforcement(Av.area, s, fyt, studs, Av.db)


@function(
    TOPIC,
    (
        C1,
        C2,
        D,
        FC,
        CODE,
        POSITION,
        LAM,
        OVERHANG,
        SHAPE,
        Switch("footing", "TRUE for a footing on soil, which has no size effect"),
    ),
    kinds.FORCE,
    Example((16, 12, 6.25, 3000, "318-11"), 83.185, "McCormac and Brown, 9th ed., Example 16.3"),
)
def RC_PHI_VC_2WAY(calc: Calc, fc: Num, lam: Num, footing: bool, **place: Num) -> Num:
    """Punching strength φVc of a slab without shear reinforcement, as a force, on the section d/2 from the
    column.

    From 318-19 it takes the size effect, unless it is a footing (13.2.6.2).
    """
    column = column_of(calc, **place)
    materials.warn_of_weak_concrete(calc, fc)
    bo = punching.perimeter(calc, column).bo
    unit = punching.unit_stress(calc, fc, lam, column.d, size_effect=not footing)
    calc.assume("No opening cuts the section. An unbalanced moment needs RC_PUNCHING_DCR.")
    return punching.concrete_strength(calc, punching.concrete_stress(calc, column, bo, unit), bo, column.d)


@function(
    TOPIC,
    (VU, C1, C2, D, CODE, POSITION, MU1, MU2, OVERHANG, SHAPE, AT_COLUMN, _PRINCIPAL),
    kinds.STRESS,
    Example(
        (50.4, 15, 15, 6.75, "318-11", "edge", 66.45), 239, "McCormac and Brown, 9th ed., Example 16.5", tolerance=0.01
    ),
)
def RC_PUNCHING_STRESS(calc: Calc, Vu: Num, Mu1: Num, Mu2: Num, at_column: bool, principal: bool, **place: Num) -> Num:
    """Greatest two-way shear stress d/2 from a column, under a shear and unbalanced moments about both axes.

    A gravity moment at an edge or corner is positive. Jc is that of the commentary.
    """
    load = connection.Load(abs(Vu), Mu1, Mu2, at_column, principal)
    return connection.stress(calc, column_of(calc, **place), load).vu


@function(
    TOPIC,
    (C1, C2, D, FC, _AV.but(default=REQUIRED), CODE, POSITION, _S, STUDS, FYT, LAM, OVERHANG, SHAPE),
    kinds.FORCE,
    Example((12, 12, 6.5, 4000, "8 legs #3@3"), 131.43, _MODEL),
)
def RC_PHI_VN_2WAY(calc: Calc, fc: Num, Av: Spaced, s: Num, studs: bool, fyt: Num, lam: Num, **place: Num) -> Num:
    """Punching strength φVn with stirrups or studs, as a force, on the section d/2 from the column.

    A spacing, a depth or an amount of studs that the code forbids is an error.
    """
    column = column_of(calc, **place)
    bo = punching.perimeter(calc, column).bo
    unit = punching.unit_stress(calc, fc, lam, column.d)
    stress = punching_steel.design_stress(calc, column, bo, _steel(calc, Av, s, fyt, studs), fc, unit)
    calc.assume("The section beyond the reinforcement is not checked here: see RC_PUNCHING_DCR.")
    return calc.step("phi_Vn", stress * bo * column.d, "Design two-way strength", kinds.FORCE)


@function(
    TOPIC,
    (
        VU,
        C1,
        C2,
        D,
        FC,
        CODE,
        POSITION,
        MU1,
        MU2,
        _AV,
        _S,
        two_way_params.REACH,
        STUDS,
        FYT,
        LAM,
        OVERHANG,
        SHAPE,
        AT_COLUMN,
        _PRINCIPAL,
    ),
    kinds.RATIO,
    Example((82.47, 16, 12, 6.25, 3000, "318-11"), 0.9914, "McCormac and Brown, 9th ed., Example 16.3"),
)
def RC_PUNCHING_DCR(
    calc: Calc,
    *,
    Vu: Num,
    fc: Num,
    Mu1: Num,
    Mu2: Num,
    Av: Spaced | None,
    s: Num,
    reach: Num,
    studs: bool,
    fyt: Num,
    lam: Num,
    at_column: bool,
    principal: bool,
    **place: Num,
) -> Num:
    """Two-way shear stress over design strength, with unbalanced moments.

    With stirrups or studs it is the worse of the section at d/2 and the one d/2 beyond `reach`.
    """
    calc.require(
        Av is not None or (s is None and reach is None and not studs), "Av is missing. Give it with s, reach and studs."
    )
    materials.warn_of_weak_concrete(calc, fc)
    steel = None if Av is None else _steel(calc, Av, s, fyt, studs)
    load = connection.Load(abs(Vu), Mu1, Mu2, at_column, principal)
    checks = connection.check(calc, column_of(calc, **place), load, fc, lam, steel, reach)
    return calc.step("DCR", maximum(*(one.demand / one.capacity for one in checks)), "Demand over capacity")
