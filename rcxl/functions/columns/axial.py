"""The load in an axial member at a given stress or strain."""

from rcxl.core import kinds
from rcxl.core.aci import materials
from rcxl.core.calc import Calc
from rcxl.core.mechanics import axial
from rcxl.core.members import sections
from rcxl.core.ops import Num
from rcxl.functions.beams.working_stress import TOPIC, N
from rcxl.functions.catalogue import function
from rcxl.functions.definition import Example
from rcxl.inputs.common import AS, CODE, FC, FY
from rcxl.inputs.params import Quantity
from rcxl.inputs.tables import Rows, Table

_STRESS = Quantity("stress", "Compressive stress in the concrete", kinds.STRESS, (50, 25_000), (0.3, 170))
_STRAIN = Quantity("strain", "Compressive strain", kinds.RATIO, (1e-6, 0.02))


def _state(calc: Calc, strain: Num, stress: Num, n: Num, fc: Num, curve: Rows | None) -> tuple[Num, Num]:
    if strain is not None and stress is not None:
        calc.require(n is None and curve is None, "With both stress and strain, leave n and curve out.")
        return strain, stress
    calc.require(strain is not None or stress is not None, "stress and strain are missing. Give one, or both.")
    if curve is not None:
        calc.require(n is None, "n and curve both say how the concrete behaves. Give one of them.")
        return axial.on_curve(calc, curve.rows, strain, stress)
    calc.require(n is not None or fc is not None, "Give n, fc or curve, to tell how the concrete behaves.")
    Ec = materials.concrete_modulus(calc, fc) if n is None else materials.steel_modulus(calc) / n
    strain, stress = axial.on_line(calc, Ec, strain, stress)
    calc.assume("The concrete is linear, as it is to about half its strength.")
    if fc is not None:
        calc.require(stress <= fc, "A stress of {stress} is above fc. Give less.", stress=(stress, kinds.STRESS))
    return strain, stress


@function(
    TOPIC,
    (
        Quantity("Ag", "Gross area of the section", kinds.AREA, (9, 1e5), (6000, 6e7)),
        AS.but(help="Longitudinal steel, as an area or as bars", width=""),
        *(FY, CODE, _STRESS.but(default=None), _STRAIN.but(default=None), N),
        FC.but(help="Strength of the concrete, for Ec where n is not given", default=None),
        Table(
            "curve",
            "The concrete's curve: a range with a column of strains and one of stresses",
            (_STRAIN.but(zero=True), _STRESS.but(zero=True)),
            None,
        ),
    ),
    kinds.FORCE,
    Example((480, "6#11", 60000, None, 1400, None, 8), 764, "Model-made calculation"),
)
def RC_AXIAL_LOAD(calc: Calc, Ag: Num, As: Num, fy: Num, **concrete: Num) -> Num:
    """Concentric load on a member at a given concrete stress or strain, elastic or beyond.

    Give one of them with n, fc or the concrete's curve; or give both. The steel is elastic until it
    yields, and the step `share` is its part of the load. For a design strength, see RC_PHI_PN_MAX.
    """
    sections.require_room(calc, "As", As, Ag)
    return axial.load(calc, Ag, As, fy, materials.steel_modulus(calc), *_state(calc, **concrete))
