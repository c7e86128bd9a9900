"""One-way shear strength of a section."""

from rcxl.core import kinds
from rcxl.core.aci import materials, shear
from rcxl.core.aci.editions import ACI
from rcxl.core.bars import Spaced
from rcxl.core.calc import Calc
from rcxl.core.members import sections
from rcxl.core.ops import Num, divide, equals, negate, where
from rcxl.functions.catalogue import function
from rcxl.functions.definition import Example
from rcxl.inputs import common
from rcxl.inputs.common import AS, BW, CODE, FC, FYT, LAM, D, H
from rcxl.inputs.steel import StirrupArea

TOPIC = "Shear"
AS_W = AS.but(default=None, width="bw", help="Tension steel: needed from 318-19 without minimum stirrups")
NU = common.force("Nu", "Factored axial force, compression positive; needs h", None)
WEB = (
    BW,
    D,
    FC,
    CODE,
    AS_W,
    StirrupArea("Av", 'Stirrups: the area of all legs, or "#3@8" (two legs), or "4 legs #4@6"', None, legs=2),
    common.spacing("s", "Stirrup spacing, unless Av has it", None),
    FYT,
    NU,
    H.but(default=None),
    LAM,
    common.force("Vu", "Factored shear: with Mu, selects the detailed Vc of 318-14 and before", None),
    common.moment("Mu", "Factored moment at the same section", None),
)


def web_of(calc: Calc, bw: Num, d: Num, fc: Num, As: Num, Nu: Num, h: Num, lam: Num) -> shear.Web:
    if As is not None:
        sections.require_room(calc, "As", As, bw * d)
    if h is not None:
        calc.require(h > d, "h = {h} must exceed d = {d}.", h=(h, kinds.LENGTH), d=(d, kinds.LENGTH))
    elif Nu is not None:
        calc.require(equals(Nu, 0), "h is missing. Give it with Nu, for the gross area bw·h.")
        Nu = None
    return shear.Web(bw, d, fc, lam, As, Nu, None if Nu is None else bw * h)


def _stirrup_rate(calc: Calc, Av: Spaced, s: Num, d: Num) -> Num:
    if s is None:
        s = Av.s
        calc.require((s > 0) | (Av.area <= 0), 's is missing. Give the spacing, or write Av as "#3@8".')
    else:
        calc.require(
            (Av.s <= 0) | (abs(Av.s - s) <= 1e-6 * s),
            "s = {s} differs from the spacing of {written} in Av. Give it once.",
            s=(s, kinds.LENGTH),
            written=(Av.s, kinds.LENGTH),
        )
        s = where(Av.s > 0, Av.s, s)
    calc.warn((Av.area > 0) & (s > d / 2 * (1 + 1e-9)) & (s <= d), "The stirrups are further apart than d/2.")
    calc.warn((Av.area > 0) & (s > d), "The stirrups are further apart than d, so a crack can miss them: none count.")
    return calc.step(
        "Av_s", shear.crossing_a_crack(divide(Av.area, s), s, d), "Stirrup area per spacing", kinds.AREA_PER_SPACING
    )


def _strength(calc: Calc, Av: Spaced | None, s: Num, fyt: Num, Vu: Num, Mu: Num, **given: Num) -> shear.Shear:
    web = web_of(calc, **given)
    materials.warn_of_weak_concrete(calc, web.fc)
    Av_s: Num = 0.0
    has_min: Num = False
    if Av is not None:
        Av_s, fyt = _stirrup_rate(calc, Av, s, web.d), materials.design_fyt(calc, fyt)
        has_min = shear.meets_minimum(calc, web, Av_s, fyt)
        calc.warn((Av_s > 0) & negate(has_min), "The stirrups are less than the minimum, Av_s_min.")
    detailed = Vu is not None or Mu is not None
    if detailed and calc.year(ACI) < 2019:
        calc.require(
            Vu is not None and Mu is not None and web.As is not None,
            "The detailed Vc needs Vu, Mu and As. Give all three, or leave Vu and Mu out.",
        )
        Vc = shear.concrete_detailed(calc, web, has_min, abs(Vu), abs(Mu))
    else:
        calc.assume("Vu and Mu are not used: this edition has no detailed Vc.", detailed)
        Vc = shear.concrete(calc, web, has_min)
    result = shear.strength(calc, web, Vc, Av_s, fyt)
    calc.warn(Av_s * fyt * web.d > result.Vs, "Vs is capped by the section's size; more stirrups add nothing.")
    calc.assume("Stirrups are vertical. The member is not deep, hollow or prestressed.")
    return result


@function(TOPIC, WEB, kinds.FORCE, Example((12, 17, 4000, "318-19", 6, "#3@8"), 44.93, "Model-made calculation"))
def RC_PHI_VN(calc: Calc, **web: Num) -> Num:
    """Design shear strength φVn of concrete and stirrups; of the concrete alone without Av.

    From 318-19, Vc takes the size effect without minimum stirrups; with them, it is the larger of the
    two permitted forms when As is given. √f'c, fyt and Vs are capped. Stirrups that are further apart than d
    count for nothing.
    """
    return _strength(calc, **web).phi_Vn


@function(TOPIC, WEB, kinds.FORCE, Example((12, 36, 4000, "318-19", 2.16), 18.48, "Model-made calculation"))
def RC_PHI_VC(calc: Calc, **web: Num) -> Num:
    """The concrete's share φVc of the design shear strength.

    It takes the stirrups too, since minimum stirrups change which equation applies.
    """
    return _strength(calc, **web).phi_Vc
