"""The limits on a one-way slab's bars."""

from rcxl.core.aci import flexure
from rcxl.core.calc import Calc
from rcxl.core.kinds import AREA, LENGTH
from rcxl.core.ops import Num, minimum

MIN_STEEL = "10.5.4; 14: 7.6.1.1"
SPACING = "7.6.5; 14: 7.7.2.3"
SHRINKAGE = "7.12.2.1; 14: 24.4.3.2"
SHRINKAGE_SPACING = "7.12.2.2; 14: 24.4.3.3"


def least_steel(calc: Calc, b: Num, h: Num, fy: Num) -> Num:
    """The least flexural steel, which is also the shrinkage and temperature steel."""
    value = flexure.least_slab_ratio(calc, fy) * b * h
    return calc.step("As_min", value, "Minimum steel", AREA, MIN_STEEL)


def greatest_spacing(calc: Calc, h: Num) -> Num:
    value = minimum(3 * h, calc.coef(18, 450))
    return calc.step("s_max", value, "Greatest spacing of main bars", LENGTH, SPACING)


def greatest_shrinkage_spacing(calc: Calc, h: Num) -> Num:
    value = minimum(5 * h, calc.coef(18, 450))
    return calc.step("s_max_st", value, "Greatest spacing of shrinkage bars", LENGTH, SHRINKAGE_SPACING)
