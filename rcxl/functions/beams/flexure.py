"""Flexural strength of a section."""

from rcxl.core import kinds
from rcxl.core.aci import flexure, materials
from rcxl.core.calc import Calc, Trace
from rcxl.core.members import sections
from rcxl.core.ops import Num
from rcxl.functions.catalogue import function
from rcxl.functions.definition import Example
from rcxl.inputs import common
from rcxl.inputs.common import AS, AS_COMP, BF, CODE, D_COMP, FC, FY, HF, B, D

TOPIC = "Flexure"
DT = common.size("dt", "Depth to the extreme tension steel, which sets εt and φ; d by default", None)
SECTION = (B, D, AS, FC, FY, CODE, AS_COMP, D_COMP, BF, HF, DT)


def section_strength(calc: Calc, fc: Num, fy: Num, dt: Num = None, **shape: Num) -> flexure.Flexure:
    """The strength of a section as the arguments of RC_PHI_MN give it, with warnings of broken limits."""
    section = sections.section(calc, **shape)
    if dt is not None:
        calc.require(
            (dt >= section.d) & (dt <= 1.5 * section.d),
            "dt = {dt} must lie between d = {d} and 1.5d: it is the depth of the outermost layer.",
            dt=(dt, kinds.LENGTH),
            d=(section.d, kinds.LENGTH),
        )
    materials.warn_of_weak_concrete(calc, fc)
    fy = materials.design_fy(calc, fy)
    result = flexure.strength(calc, section, fc, fy, dt)
    calc.assume("No axial force. εty = fy/Es. The tension steel acts at its centroid.")
    calc.assume("Compression steel in the stress block displaces concrete.", section.As_comp is not None)
    if isinstance(calc, Trace):  # only RC_EXPLAIN shows warnings, so a plain call skips these limits
        eps_min, As_min = (flexure.least_strain(calc, fy), flexure.least_steel(calc, section.b, section.d, fc, fy))
        calc.warn(
            result.eps_t < eps_min,
            "εt = {eps_t} is below {least}: the section fails the ductility limit of a beam or slab. "
            "Deepen it, or add compression steel.",
            eps_t=(result.eps_t, kinds.RATIO),
            least=(eps_min, kinds.RATIO),
        )
        calc.warn(section.As < As_min, "As is below a beam's minimum steel of {As}.", As=(As_min, kinds.AREA))
    return result


@function(TOPIC, SECTION, kinds.MOMENT, Example((12, 20, "3#10", 5000, 60000), 304.48, "Model-made calculation"))
def RC_PHI_MN(calc: Calc, **section: Num) -> Num:
    """Design flexural strength φMn of a rectangular, doubly reinforced or flanged section.

    By strain compatibility: steel need not yield, and φ follows εt through the transition zone.
    A section that breaks the ductility limit still gets its strength; RC_EXPLAIN warns.
    """
    return section_strength(calc, **section).phi_Mn


@function(
    TOPIC,
    SECTION,
    kinds.MOMENT,
    Example((300, 430, 1530, 28, 420, "318M-11"), 247.4, "McCormac and Brown, 9th ed., Example 2.10"),
)
def RC_MN(calc: Calc, **section: Num) -> Num:
    """Nominal flexural strength Mn of a rectangular, doubly reinforced or flanged section."""
    return section_strength(calc, **section).Mn
