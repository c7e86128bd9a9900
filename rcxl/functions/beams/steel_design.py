"""The steel that a section needs, its limits, and bars that provide it."""

from typing import Any

from rcxl.core import kinds
from rcxl.core.aci import flexure, flexure_design, materials, phi
from rcxl.core.bars import Bar
from rcxl.core.calc import Calc
from rcxl.core.mechanics.bending import Section
from rcxl.core.members import sections
from rcxl.core.members.beam import bar_choice
from rcxl.core.members.beam import stock as beam_stock
from rcxl.core.ops import Num, maximum, minimum, where
from rcxl.functions.beams.flexure import DT
from rcxl.functions.catalogue import function
from rcxl.functions.definition import Example
from rcxl.inputs import common
from rcxl.inputs.bar_sizes import SizeName
from rcxl.inputs.common import AS, AS_COMP, BAR, BF, CODE, D_COMP, FC, FY, HF, B, D
from rcxl.inputs.params import Choice, Quantity

TOPIC = "Beam design"
MODEL_MADE = "Model-made calculation"
_SHAPE = (AS_COMP, D_COMP, BF, HF, DT)
_LIMIT = Choice(
    "limit",
    '"ductility", the most that a beam may have, or "tension-controlled", the most with φ = 0.9',
    ("ductility", "tension-controlled"),
    "ductility",
    {"tension": "tension-controlled", "tc": "tension-controlled"},
)


def bent_by(calc: Calc, moment: Num, section: Section) -> Section:
    """The section without its flange wherever a hogging moment puts that in tension."""
    if section.bf is None:
        return section
    bf = where(moment < 0, section.b, section.bf)
    return section._replace(bf=calc.step("b_comp", bf, "Width of the compression face", kinds.LENGTH))


@function(
    TOPIC,
    (
        common.moment("Mu", "Factored moment; a negative one puts the flange in tension"),
        *(B, D, FC, FY, CODE, D_COMP, BF, HF),
        Choice("result", '"As", or "As_comp" for the compression steel', ("As", "As_comp"), "As"),
    ),
    kinds.AREA,
    Example((201.88, 12, 17.56, 4350, 60000, "318-14"), 2.872, "StructurePoint, Simply Supported RC Beam"),
)
def RC_AS_REQ(calc: Calc, Mu: Num, fc: Num, fy: Num, d_comp: Num, result: str, **shape: Num) -> Num:
    """Steel that a moment needs for strength, in a tension-controlled section.

    Compression steel is added at d_comp only where the concrete alone is too little. Minimum steel
    is not applied: take the larger of this and RC_AS_MIN.
    """
    shaped = sections.section(calc, As=0.0, As_comp=0.0, d_comp=d_comp, **shape)
    section = bent_by(calc, Mu, shaped._replace(d_comp=d_comp))
    materials.warn_of_weak_concrete(calc, fc)
    steel = flexure_design.required_steel(calc, section, abs(Mu), fc, materials.design_fy(calc, fy))
    concrete = section.b * section.d + (0.0 if section.bf is None else (section.bf - section.b) * section.hf)
    calc.require(
        maximum(*steel) <= 0.16 * concrete,
        "Mu = {Mu} needs {steel} of steel, more than this section can hold. Enlarge it.",
        Mu=(Mu, kinds.MOMENT),
        steel=(steel.As + steel.As_comp, kinds.AREA),
    )
    calc.warn(steel.As > 0.04 * concrete, "So much steel can hardly be placed. Enlarge the section.")
    calc.assume("The tension steel is in one layer, at d. Minimum steel is not applied.")
    return getattr(steel, result)


@function(
    TOPIC,
    (
        *(B, D, FC, FY, CODE),
        common.width("bf_tension", "Width of a flange that is in tension in a statically determinate beam", None),
    ),
    kinds.AREA,
    Example((14, 30, 4000, 60000), 1.4, "McCormac and Brown, 9th ed., Example 5.2"),
)
def RC_AS_MIN(calc: Calc, b: Num, d: Num, fc: Num, fy: Num, bf_tension: Num) -> Num:
    """Minimum flexural steel of a beam. A slab's is RC_SHRINKAGE_STEEL.

    The code waives it where the steel is a third more than RC_AS_REQ.
    """
    if bf_tension is not None:
        calc.require(bf_tension >= b, "bf_tension is less than b. Give the whole width, web included.")
        b = calc.step("b_min", minimum(bf_tension, 2 * b), "Width to use", kinds.LENGTH, "10.5.2; 14: 9.6.1.2")
    return flexure.least_steel(calc, b, d, fc, materials.design_fy(calc, fy))


def _steel_at(calc: Calc, eps_t: Num, fc: Num, fy: Num, dt: Num, **shape: Num) -> Num:
    section = sections.section(calc, As=0.0, **shape)
    if dt is not None:
        calc.require(
            (dt >= section.d) & (dt <= 1.5 * section.d),
            "dt must lie between d and 1.5d: it is the depth of the outermost layer.",
        )
    return flexure_design.steel_at_strain(calc, section, fc, fy, eps_t, dt)


@function(
    TOPIC,
    (B, D, FC, FY, CODE, _LIMIT, *_SHAPE),
    kinds.AREA,
    Example((12, 20, 4000, 60000, "318-14"), 4.954, MODEL_MADE),
)
def RC_AS_MAX(calc: Calc, fy: Num, limit: str, **section: Num) -> Num:
    """Most tension steel that a beam or slab may have: at εt = 0.004, or from 318-19 at εty + 0.003."""
    fy = materials.design_fy(calc, fy)
    strain = flexure.least_strain if limit == "ductility" else phi.tension_controlled_strain
    return _steel_at(calc, strain(calc, fy), fy=fy, **section)


@function(TOPIC, (B, D, FC, FY, CODE, *_SHAPE), kinds.AREA, Example((12, 20, 4000, 60000), 6.842, MODEL_MADE))
def RC_AS_BAL(calc: Calc, fy: Num, **section: Num) -> Num:
    """Balanced steel: the area that yields just as the concrete crushes. No beam may have so much."""
    fy = materials.design_fy(calc, fy)
    return _steel_at(calc, phi.yield_strain(calc, fy), fy=fy, **section)


@function(
    TOPIC,
    (
        AS.but(help="Steel area to provide", zero=True),
        Quantity("b", "Width of the web", kinds.LENGTH, (4, 120), (100, 3000)),
        CODE,
        SizeName("bar", "Size of bar to use; by default any from #4 to #11 [Ø12 to Ø36]", None),
        common.cover("cover", "Clear cover to the stirrups", (1.5, 40)),
        BAR.but(name="stirrup", help="Size of the stirrups", default=("#3", "Ø10")),
        FY.but(help="Yield strength of the bars, for crack control", default=(60_000, 420)),
    ),
    None,
    Example((2.872, 12), "3#9", "StructurePoint, Simply Supported RC Beam"),
)
def RC_BARS(calc: Calc, As: Num, b: Num, bar: str | None, cover: Num, stirrup: Bar, fy: Num) -> Any:
    """The lightest bars that give an area and fit a width, as text: "3#9", or in two layers "3#9 / 2#9".

    They are at least two, far enough apart to place concrete, and close enough to control cracks.
    """
    sizes = beam_stock.main_sizes(calc.edition) if bar is None else {bar: BAR.read(bar, calc.edition)}
    return bar_choice.choose(calc, sizes, As, b, cover + stirrup.db, materials.design_fy(calc, fy))
