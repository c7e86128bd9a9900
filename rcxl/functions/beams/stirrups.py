"""Stirrups for a shear, and along a span."""

from typing import Any

from rcxl.core import kinds
from rcxl.core.aci import materials, stirrups
from rcxl.core.bars import Spaced
from rcxl.core.calc import Calc
from rcxl.core.members.span import uniform_load
from rcxl.core.ops import Num
from rcxl.functions.beams.shear import AS_W, NU, web_of
from rcxl.functions.beams.steel_design import MODEL_MADE, TOPIC
from rcxl.functions.catalogue import function
from rcxl.functions.definition import Example
from rcxl.inputs import common
from rcxl.inputs.common import BW, CODE, FC, FYT, LAM, SUPPORT, D, H
from rcxl.inputs.params import Quantity
from rcxl.inputs.steel import StirrupArea

INCREMENT = Quantity(
    "increment", "Round the spacing down to a multiple of this", kinds.LENGTH, (0.125, 6), (1, 100), None
)
_WEB = (
    *(BW, D, FC, CODE),
    AS_W.but(help="Tension steel: from 318-19 it can raise Vc, and tells where no stirrups are needed"),
    StirrupArea("Av", 'Stirrups: the area of all legs, or "#3" (two legs), or "4 legs #4"', ("#3", "Ø10"), legs=2),
    FYT,
)
_H = H.but(default=None)


def _area(calc: Calc, Av: Spaced) -> Num:
    calc.require(Av.area > 0, 'Av is zero. Give a stirrup such as "#3" or "Ø10".')
    calc.require(Av.s <= 0, 'Av has a spacing, which is what this finds. Give the size alone, such as "#3" or "Ø10".')
    return Av.area


def round_down(calc: Calc, s: Num, increment: Num) -> Num:
    if increment is None:
        return s
    calc.require(increment <= s, "increment is more than the spacing of {s}. Give less.", s=(s, kinds.LENGTH))
    rounded = uniform_load.rounded_down(s, increment)
    return calc.step("s_used", rounded, "Spacing to use", kinds.LENGTH, reads="s, rounded down")


@function(
    TOPIC,
    (common.force("Vu", "Factored shear"), *_WEB, NU, _H, LAM, INCREMENT),
    kinds.LENGTH,
    Example((87, 16, 31.6, 4500, "318-19", None, 0.22, 40000), 5.77, "Wight, 9th ed., Example 6-2"),
)
def RC_STIRRUP_SPACING(calc: Calc, Vu: Num, Av: Spaced, fyt: Num, increment: Num, **section: Num) -> Num:
    """Greatest stirrup spacing for a shear: by strength, minimum stirrups and the code's spacing limit.

    A shear that needs no stirrups (up to the step V_none) gets the spacing of minimum stirrups. A
    section that is too small for its shear is an error.
    """
    web = web_of(calc, **section)
    stirrups.shear_without(calc, web, section["h"])
    s = stirrups.spacing(calc, web, abs(Vu), _area(calc, Av), materials.design_fyt(calc, fyt))
    return round_down(calc, s, increment)


@function(
    TOPIC,
    (
        common.line_load("wu", "Factored uniform load, own weight included"),
        common.span("span", "Clear span"),
        *(*_WEB, _H, LAM),
        SUPPORT.but(default="simple"),
        common.line_load("wL", "The service live load in wu, which may cover half the span", 0.0),
    ),
    None,
    Example((3.3, 22, 12, 17, 4000, "318-14"), 8.0, MODEL_MADE, cell=(1, 3)),
    spills=True,
)
def RC_STIRRUP_ZONES(
    calc: Calc, wu: Num, span: Num, Av: Spaced, fyt: Num, support: str, wL: Num, **section: Num
) -> list[list[Any]]:
    """Stirrup zones along a uniformly loaded span, from the face of each support to midspan.

    The first stirrup is half a spacing from the face. Where they run all the way, the last is at midspan,
    or at a cantilever's tip. A span with one end continuous takes that end's shear at both.
    """
    web, fyt = web_of(calc, Nu=None, **section), materials.design_fyt(calc, fyt)
    zones = uniform_load.stirrup_zones(calc, web, _area(calc, Av), fyt, section["h"], wu, wL, span, support)
    show, unit = calc.edition.show, calc.edition.unit
    along, force = kinds.SPAN, kinds.FORCE
    return [
        [
            f"From ({unit(along)})",
            f"To ({unit(along)})",
            f"Vu ({unit(force)})",
            f"s ({unit(kinds.LENGTH)})",
            "Stirrups",
        ],
        *([show(z.start, along), show(z.end, along), show(z.Vu, force), z.s or "none", float(z.sets)] for z in zones),
    ]
