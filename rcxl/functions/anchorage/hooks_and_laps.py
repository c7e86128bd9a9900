"""Hooks, heads, development in compression, and laps."""

from rcxl.core import kinds
from rcxl.core.aci.anchorage import hooks, splices
from rcxl.core.aci.anchorage.development import Embedment
from rcxl.core.aci.anchorage.hooks import Anchor
from rcxl.core.bars import Bar
from rcxl.core.calc import Calc
from rcxl.core.ops import Num
from rcxl.functions.anchorage.development import EMBEDMENT, EXCESS, TOPIC
from rcxl.functions.catalogue import function
from rcxl.functions.definition import Example
from rcxl.inputs import common
from rcxl.inputs.common import BAR, COATING, CODE, FC, FY, LAM
from rcxl.inputs.params import Choice, Quantity, Switch

SIDE_COVER = Quantity(
    "side_cover", "Clear side cover, normal to the plane of a hook", kinds.LENGTH, (0.375, 240), (10, 6000), None
)
TAIL_COVER = SIDE_COVER.but(name="tail_cover", help="Clear cover beyond the extension of a 90° hook")
SPACING = common.spacing("spacing", "Spacing of the bars, center to center", None)
CONFINED = Switch("confined", "TRUE with ties along the hook: at 3db or less; under 318-19, Ath ≥ 0.4Ahs")
IN_CORE = Switch("in_core", "TRUE if the bar ends inside a column's core (318-19)")
HOOK = Choice(
    "hook",
    "Angle of the hook: 90 or 180",
    ("90", "180"),
    "90",
    {f"{angle} {word}": angle for angle in ("90", "180") for word in ("deg", "degree", "degrees")},
)
LAP_CLASS = Choice(
    "lap_class",
    '"B"; or "A", with twice the steel needed and at most half of it spliced',
    ("A", "B"),
    "B",
    {"class A": "A", "class B": "B"},
)
CONFINEMENT = Choice(
    "confinement",
    'In a column: "ties" of at least 0.0015h·s each way, "spiral", or "none"',
    ("none", "ties", "spiral"),
    "none",
    {"tied": "ties", "tie": "ties", "spirals": "spiral"},
)


@function(
    TOPIC,
    (BAR, FC, FY, CODE, SIDE_COVER, SPACING, CONFINED, IN_CORE, COATING, LAM, TAIL_COVER, HOOK, EXCESS),
    kinds.LENGTH,
    Example(("#5", 5000, 60000, "318-19", 4, 12), 7.1, "ACI MNL-17(21), Shear Wall Example 2", tolerance=0.01),
)
def RC_LDH(calc: Calc, bar: Bar, tail_cover: Num, hook: str, excess: Num, **surroundings: Num) -> Num:
    """Development length ldh of a standard hook in tension.

    It takes no credit for cover, spacing or ties unless they are given: under 318-19 that means
    ψr = 1.6 and ψo = 1.25. The steps `bend` and `l_ext` give the hook's shape.
    """
    hooks.hook_shape(calc, bar.db, hook)
    return hooks.hook_length(calc, Anchor(bar.db, **surroundings), tail_cover, hook, excess)


@function(
    TOPIC,
    (
        *(BAR, FC, FY, CODE, SIDE_COVER.but(help="Clear side cover to the bar"), SPACING),
        CONFINED.but(help="TRUE with parallel ties in a beam-column joint, Att ≥ 0.3Ahs (318-19)"),
        *(IN_CORE, COATING, LAM, common.cover("cover", "Least clear cover to the bar", None)),
    ),
    kinds.LENGTH,
    Example(("#8", 4000, 60000, "318-14"), 15.18, "Model-made calculation"),
)
def RC_LDT(calc: Calc, bar: Bar, cover: Num, **surroundings: Num) -> Num:
    """Development length ldt of a headed bar in tension, from 318-08 to 318-19.

    For bars to #11 in normalweight concrete, with a head of net area 4Ab or more. A cover or spacing
    that is too small is an error. It takes no credit for cover, spacing or ties unless they are given.
    """
    return hooks.head_length(calc, Anchor(bar.db, **surroundings), cover)


@function(
    TOPIC,
    (
        *(BAR, FC, FY, CODE),
        CONFINED.but(help="TRUE within a spiral, or #4 [No. 13] ties at 4 in [100 mm] or less"),
        *(LAM, EXCESS),
    ),
    kinds.LENGTH,
    Example(("#8", 4000, 60000), 18.97, "Model-made calculation"),
)
def RC_LDC(calc: Calc, bar: Bar, **others: Num) -> Num:
    """Development length ldc of a bar in compression. A hook adds nothing to it."""
    return splices.compression_length(calc, bar.db, **others)


@function(TOPIC, (*EMBEDMENT, LAP_CLASS), kinds.LENGTH, Example(("#8", 4000, 60000), 61.66, "Model-made calculation"))
def RC_LAP(calc: Calc, bar: Bar, lap_class: str, **surroundings: Num) -> Num:
    """Length of a lap splice in tension: Class B unless lap_class is "A".

    It takes ld as RC_LD does, without its floor. Bars larger than #11 may not be lapped.
    """
    return splices.tension_lap(calc, Embedment(bar.db, **surroundings), lap_class)


@function(
    TOPIC,
    (*EMBEDMENT[:4], CONFINEMENT, *EMBEDMENT[4:]),
    kinds.LENGTH,
    Example(("#8", 4000, 60000), 30.0, "Model-made calculation"),
)
def RC_LAP_COMP(calc: Calc, bar: Bar, confinement: str, **surroundings: Num) -> Num:
    """Length of a lap splice of bars that are in compression under every load combination.

    The arguments from cover on matter only above Grade 80, where 318-19 asks for a tension lap too.
    """
    return splices.compression_lap(calc, Embedment(bar.db, **surroundings), confinement)
