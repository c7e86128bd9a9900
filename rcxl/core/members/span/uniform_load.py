"""A uniformly loaded span: the load that it can carry, and the stirrups along it."""

from typing import NamedTuple

from rcxl.core.aci import stirrups
from rcxl.core.aci.shear import Web
from rcxl.core.aci.strength_design import COMBINATIONS
from rcxl.core.calc import Calc
from rcxl.core.expr import value_of
from rcxl.core.kinds import FORCE, LINE_LOAD, MOMENT
from rcxl.core.loads.combinations import DEAD_AND_LIVE, gravity
from rcxl.core.members.span import demands
from rcxl.core.ops import Num, ceil, floor, minimum

_CRITICAL = "11.1.3.1; 14: 9.4.3.2"


class Zone(NamedTuple):
    """A stretch from a support's face, with the greatest Vu in it. With no stirrups, `s` is 0."""

    start: float
    end: float
    Vu: float
    s: float
    sets: int


def safe_load(
    calc: Calc, span: Num, support: str, phi_Mn: Num, phi_Mn_neg: Num = None, phi_Vn: Num = None, d: Num = None
) -> Num:
    """The greatest wu. `phi_Mn` is at midspan or a cantilever's root; shear is taken `d` from the face."""
    k_pos, k_neg = demands.SAGGING[support], demands.HOGGING[support]
    continuous = k_pos > 0 and k_neg > 0
    clause = demands.COEFFICIENTS if continuous else ""
    limits = [calc.step("w_M", phi_Mn / ((k_pos or k_neg) * span**2), "Load by flexure", LINE_LOAD, clause)]
    if continuous:
        calc.require(phi_Mn_neg is not None, "phi_Mn_neg is missing. A continuous span needs its hogging strength.")
        limits.append(
            calc.step("w_M_neg", abs(phi_Mn_neg) / (k_neg * span**2), "Load by negative moment", LINE_LOAD, clause)
        )
        calc.assume("Moments are from ACI's coefficients: they need uniform load, and spans within 20%.")
    else:
        calc.require(phi_Mn_neg is None, f"phi_Mn_neg does not apply to a {support} span. Give phi_Mn alone.")
    if phi_Vn is not None:
        length = demands.SHEAR[support] * span
        if d is not None:
            calc.require(2 * d < length, "d is too deep for this span: it is a deep beam. Check both.")
            length = length - d
        limits.append(calc.step("w_V", phi_Vn / length, "Load by shear", LINE_LOAD, _CRITICAL))
    calc.assume("Shear is not checked.", phi_Vn is None)
    calc.assume("Deflection is not checked.")
    return calc.step("wu", minimum(*limits), "Greatest factored load", LINE_LOAD)


def safe_live_load(calc: Calc, wu: Num, wD: Num, support: str) -> Num:
    """The service live load that may join wD: on a continuous span, no more than 3wD."""
    calc.require(
        gravity(wD, 0.0) <= wu,
        "The span cannot carry its dead load: 1.4wD = {dead} is more than wu = {wu}. Strengthen or shorten it.",
        dead=(gravity(wD, 0.0), LINE_LOAD),
        wu=(wu, LINE_LOAD),
    )
    live = (wu - DEAD_AND_LIVE[0] * wD) / DEAD_AND_LIVE[1]
    if "continuous" in support:
        live = minimum(live, 3 * wD)
    return calc.step("wL", live, "Greatest service live load", LINE_LOAD, COMBINATIONS)


def rounded_down(length: Num, increment: Num) -> Num:
    return floor(length / increment) * increment


def stirrup_zones(
    calc: Calc, web: Web, Av: Num, fyt: Num, h: Num, wu: Num, wL: Num, span: Num, support: str
) -> list[Zone]:
    """Zones from a support's face to midspan, or to a cantilever's tip: up to three spacings in whole
    inches [25 mm], the first stirrup half a spacing from the face. `wL` may cover half the span."""
    cantilever = support == "cantilever"
    reach = span if cantilever else span / 2
    calc.require(
        reach > 2 * (web.d if h is None else h), "With this span it is a deep beam. Use a strut-and-tie model."
    )
    calc.require(gravity(0.0, wL) <= wu, "1.6wL is more than wu. Give wu as the whole factored load.")
    face = calc.step("V_face", demands.SHEAR[support] * wu * span, "Shear at the face", FORCE)
    far = face - wu * reach + (0.0 if cantilever else gravity(0.0, wL) * span / 8)
    far = calc.step("V_end", far, "Shear at the tip" if cantilever else "Shear at midspan", FORCE)
    Vu = calc.step("Vu", face - (face - far) * web.d / reach, "Shear at d from the face", FORCE, _CRITICAL)
    if support == "simple":
        calc.step("Mu", wu * web.d * (span - web.d) / 2, "Moment at d from the face", MOMENT)
    calc.assume("The load is on top, and the support below, so the critical section is d from the face.")
    stirrups.spacing(calc, web, Vu, Av, fyt)
    bare = stirrups.shear_without(calc, web, h)
    numbers = map(value_of, (Av, fyt, face, far, reach, bare))
    return _lay_out(Calc(calc.edition), Web(*map(value_of, web)), *numbers)


def _lay_out(
    calc: Calc, web: Web, Av: float, fyt: float, face: float, far: float, reach: float, bare: float
) -> list[Zone]:
    """Set out stirrups one by one, widening the spacing as soon as the shear at the last one allows."""
    increment = calc.coef(1.0, 25.0)

    def shear_at(x: float) -> float:
        return face - (face - far) * max(x, web.d) / reach

    def allowed(x: float) -> float:
        return float(rounded_down(stirrups.spacing(calc, web, shear_at(x), Av, fyt), increment))

    if shear_at(0) <= bare:
        return [Zone(0.0, reach, shear_at(0), 0.0, 0)]
    closest, widest = allowed(0), allowed(reach)
    choices = [closest, widest]
    if widest - closest >= 4 * increment:
        choices.append(float(ceil((closest * widest) ** 0.5 / increment)) * increment)
    x = closest / 2
    zones = [Zone(0.0, x, shear_at(0), closest, 1)]
    while x < reach and shear_at(x) > bare:
        s = max(choice for choice in choices if choice <= allowed(x))
        if s != zones[-1].s:
            zones.append(Zone(x, x, shear_at(x), s, 0))
        x += s
        zones[-1] = zones[-1]._replace(end=min(x, reach), sets=zones[-1].sets + 1)
    return [*zones, Zone(x, reach, shear_at(x), 0.0, 0)] if x < reach else zones
