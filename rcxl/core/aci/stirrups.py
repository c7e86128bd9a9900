"""The spacing of stirrups that a shear needs."""

from rcxl.core.aci import phi, shear
from rcxl.core.aci.editions import ACI
from rcxl.core.aci.shear import Web
from rcxl.core.calc import Calc
from rcxl.core.kinds import AREA, AREA_PER_SPACING, FORCE, LENGTH
from rcxl.core.ops import Num, divide, minimum, where

_VS = "11.5.7.2; 08: 11.4.7.2; 14: 22.5.10.5.3; 19: 22.5.8.5.3"


def spacing(calc: Calc, web: Web, Vu: Num, Av: Num, fyt: Num) -> Num:
    """The greatest spacing for strength, minimum stirrups and the limit along the beam."""
    Vc, factor = shear.concrete(calc, web, has_min=True), phi.for_shear(calc)
    Vs, most = shear.required_stirrup_shear(calc, Vu, Vc), shear.greatest_stirrup_shear(calc, web)
    limit = calc.step("Vu_max", factor * (Vc + most), "Most shear for this section", FORCE, shear.SECTION_LIMIT)
    calc.require(
        Vu <= limit * (1 + 1e-12),
        "Vu = {Vu} is more than the {limit} that this section may carry with any stirrups. "
        "Enlarge bw·d to about {needed}, or raise fc.",
        Vu=(Vu, FORCE),
        limit=(limit, FORCE),
        needed=(web.bw * web.d * Vu / limit, AREA),
    )
    rate = calc.step("Av_s_req", Vs / (fyt * web.d), "Stirrups needed for strength", AREA_PER_SPACING, _VS)
    with calc.part(when=rate > 0):
        by_strength = calc.step("s_req", divide(Av, rate), "Spacing for strength", LENGTH, _VS)
    by_minimum = Av / shear.least_stirrups(calc, web.bw, web.fc, fyt)
    by_minimum = calc.step("s_Av_min", by_minimum, "Spacing for minimum stirrups", LENGTH, shear.MIN_STIRRUPS)
    s = minimum(by_minimum, shear.greatest_spacing(calc, web, Vs))
    if calc.year(ACI) >= 2019:
        shear.greatest_leg_spacing(calc, web, Vs)
        calc.assume("There are enough legs to keep them within s_leg_max across the beam.")
    s = calc.step("s", where(rate > 0, minimum(s, by_strength), s), "Greatest spacing that will do", LENGTH)
    calc.require(
        s >= calc.coef(2, 50),
        "These stirrups would be {s} apart, too close to place concrete. Give Av a larger bar or more legs.",
        s=(s, LENGTH),
    )
    return s


def shear_without(calc: Calc, web: Web, h: Num = None) -> Num:
    """The greatest Vu that needs no stirrups. From 318-19 it needs As, and is 0 without it."""
    if calc.year(ACI) >= 2019 and web.As is None:
        calc.assume("As is not given, so minimum stirrups are kept wherever there is shear.")
        return 0.0
    factor = phi.for_shear(calc)
    with calc.part(suffix="_plain"):
        Vc = shear.concrete(calc, web)
    exempt = h is not None and shear.is_shallow(calc, web.bw, h)
    value = minimum(shear.shear_needing_stirrups(calc, web, Vc, exempt), factor * Vc)
    return calc.step("V_none", value, "Greatest shear with no stirrups", FORCE, shear.MIN_STIRRUPS)
