"""Elastic sections: cracking, the cracked section, service stresses and allowable moment."""

from rcxl.core import kinds
from rcxl.core.aci import materials, serviceability
from rcxl.core.calc import Calc
from rcxl.core.mechanics import elastic, working_stress
from rcxl.core.members import sections
from rcxl.core.ops import Num
from rcxl.functions.beams.steel_design import MODEL_MADE, bent_by
from rcxl.functions.catalogue import function
from rcxl.functions.definition import Example
from rcxl.inputs import common
from rcxl.inputs.common import AS, AS_COMP, BF, CODE, D_COMP, FC, FY, HF, LAM, WC, B, D, H
from rcxl.inputs.params import Choice, Quantity, Switch

TOPIC = "Working stress"
N = Quantity("n", "Modular ratio; Es/Ec by default", kinds.RATIO, (3, 40), default=None)
_REST = (AS_COMP, D_COMP, BF, HF, N, WC)


def _modular_ratio(calc: Calc, n: Num, fc: Num, wc: Num) -> Num:
    return serviceability.modular_ratio(calc, materials.concrete_modulus(calc, fc, wc)) if n is None else n


@function(
    TOPIC,
    (
        *(B, H, FC, CODE),
        AS.but(help="Tension steel: with d, selects the transformed section", default=None),
        *(D.but(default=None), *_REST, LAM),
        Switch("hogging", "TRUE if the flange is in tension"),
    ),
    kinds.MOMENT,
    Example((12, 20, 4350), 32.98, "StructurePoint, Simply Supported RC Beam"),
)
def RC_MCR(calc: Calc, h: Num, fc: Num, n: Num, wc: Num, lam: Num, hogging: bool, **shape: Num) -> Num:
    """Cracking moment Mcr: of the gross section, or with As and d of the transformed section.

    The code's deflection rules take the gross section. Transformed steel counts as (n − 1)·As.
    """
    materials.warn_of_weak_concrete(calc, fc)
    materials.check_concrete(calc, lam, wc)
    steel: list[tuple[Num, Num]] = []
    if shape["As"] is None:
        calc.require(shape["As_comp"] is None, "As is missing. Give it with As_comp, or give neither.")
        b, (bf, hf) = shape["b"], sections.flange(calc, shape["b"], shape["bf"], shape["hf"])
        calc.require(hf is None or hf < h, "hf must be less than h, the overall depth.")
    else:
        calc.require(shape["d"] is not None, "d is missing. Give it with As, for the transformed section.")
        b, d, As, As_comp, d_comp, bf, hf = sections.section(calc, **shape)
        calc.require(d < h, "h = {h} must exceed d = {d}.", h=(h, kinds.LENGTH), d=(d, kinds.LENGTH))
        added = _modular_ratio(calc, n, fc, wc) - 1
        layers = [(As, d)] if As_comp is None else [(As, d), (As_comp, d_comp)]
        steel = [(added * area, h - depth if hogging else depth) for area, depth in layers]
    depth, inertia = elastic.uncracked(calc, b, h, bf, hf, tuple(steel))
    yt = calc.step("yt", depth if hogging else h - depth, "From the centroid to the tension face", kinds.LENGTH)
    return serviceability.cracking_moment(calc, materials.rupture_modulus(calc, fc, lam), inertia, yt)


@function(
    TOPIC,
    (B, D, AS, FC, CODE, *_REST),
    kinds.INERTIA,
    Example(
        (12, 17.56, 3, 4350, None, None, None, None, None, None, 150), 3759, "StructurePoint, Simply Supported RC Beam"
    ),
)
def RC_ICR(calc: Calc, fc: Num, n: Num, wc: Num, **shape: Num) -> Num:
    """Moment of inertia Icr of the cracked transformed section, with its k and j as steps.

    k·d is the depth of the neutral axis, and j·d the lever arm. Compression steel counts as (n − 1)·As.
    """
    section = sections.section(calc, **shape)
    return working_stress.cracked(calc, section, _modular_ratio(calc, n, fc, wc)).inertia


@function(
    TOPIC,
    (
        common.moment("Ma", "Service moment; a negative one puts the flange in tension"),
        *(B, D, AS, FC, FY, CODE, *_REST),
        Choice(
            "result",
            '"fs" in the tension steel, "f_c" in the concrete, or "fs_comp"',
            ("fs", "f_c", "fs_comp"),
            "fs",
            {"steel": "fs", "concrete": "f_c"},
        ),
    ),
    kinds.STRESS,
    Example((138, 12, 23, 3, 4000, 60000, None, None, None, None, None, 8), 27_090, MODEL_MADE),
)
def RC_SERVICE_STRESS(calc: Calc, Ma: Num, fc: Num, fy: Num, n: Num, wc: Num, result: str, **shape: Num) -> Num:
    """Stress in the steel or the concrete of a cracked section under a service moment.

    A moment that would yield the steel or crush the concrete is an error.
    """
    section = bent_by(calc, Ma, sections.section(calc, **shape))
    found = working_stress.stresses(calc, section, _modular_ratio(calc, n, fc, wc), abs(Ma))
    calc.require(
        (found.steel <= fy) & (found.concrete <= fc),
        "Ma is beyond the elastic range: it would give {steel} in the steel and {concrete} in the concrete. "
        "Give the service moment, or enlarge the section.",
        steel=(found.steel, kinds.STRESS),
        concrete=(found.concrete, kinds.STRESS),
    )
    calc.require(result != "fs_comp" or found.steel_comp is not None, "As_comp is missing. Give it with d_comp.")
    calc.warn(found.concrete > fc / 2, "Above about f'c/2 concrete is not linear, so the stresses are rough.")
    calc.assume("The section is cracked, even if Ma is below Mcr. Creep is not counted.")
    return {"fs": found.steel, "f_c": found.concrete, "fs_comp": found.steel_comp}[result]


@function(
    TOPIC,
    (
        *(B, D, AS, FC, FY, CODE, *_REST),
        Quantity("fc_limit", "Allowable stress of the concrete over f'c", kinds.RATIO, (0.1, 0.85), default=0.45),
        Quantity("fs_limit", "Allowable stress of the steel over fy", kinds.RATIO, (0.1, 1), default=0.4),
    ),
    kinds.MOMENT,
    Example((20, 17.5, "4#11", 6000, 60000, *[None] * 8, 0.6), 229, MODEL_MADE),
)
def RC_M_ALLOW(calc: Calc, fc: Num, fy: Num, n: Num, wc: Num, fc_limit: Num, fs_limit: Num, **shape: Num) -> Num:
    """Allowable service moment by working stress: 0.45f'c in the concrete and 0.4fy in the steel by default.

    None of these editions has working-stress design, so the limits are yours to set. The steps
    M_concrete and M_steel give each moment.
    """
    section, ratio = sections.section(calc, **shape), _modular_ratio(calc, n, fc, wc)
    fc_allow = calc.step("fc_allow", fc_limit * fc, "Allowable stress of the concrete", kinds.STRESS)
    fs_allow = calc.step("fs_allow", fs_limit * fy, "Allowable stress of the steel", kinds.STRESS)
    return working_stress.allowable_moment(calc, section, ratio, fc_allow, fs_allow)
