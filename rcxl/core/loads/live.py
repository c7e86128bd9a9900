"""Reduction of floor and roof live loads (ASCE 7 4.8 and 4.9; from 7-10, 4.7 and 4.8)."""

from rcxl.core.calc import Calc
from rcxl.core.kinds import AREA_LOAD, PLAN_AREA, RATIO
from rcxl.core.ops import Num, clamp, maximum, minimum, sqrt, where

ELEMENT_FACTORS = {
    "column": 4.0,
    "edge column with cantilever": 3.0,
    "corner column with cantilever": 2.0,
    "beam": 2.0,
    "edge beam with cantilever": 1.0,
    "cantilever beam": 1.0,
    "one-way slab": 1.0,
    "two-way slab": 1.0,
    "other": 1.0,
}
_FLOOR = "ASCE 7 4.8; 10: ASCE 7 4.7"
_ROOF = "ASCE 7 4.9.1; 10: ASCE 7 4.8.2"


def reduced(calc: Calc, Lo: Num, area: Num, member: str, floors: Num, use: str, span: Num = None) -> Num:
    """L for a member that carries `area` over all its floors. `use` is "ordinary", "garage" or "assembly"."""
    if member == "one-way slab":
        calc.require(span is not None, "span is missing. A one-way slab's area counts only to 1.5·span².")
        area = calc.step("AT", minimum(area, 1.5 * span**2), "Area that counts", PLAN_AREA, _FLOOR)
    KLL = calc.step("KLL", ELEMENT_FACTORS[member], "Live-load element factor", RATIO, _FLOOR)
    influence = calc.step("KLL_AT", KLL * area, "Influence area", PLAN_AREA, _FLOOR)
    # The printed 15 ft [4.57 m], in the core's inches [mm]. The share reaches 1 at 400 ft² [37.16 m²].
    share = minimum(0.25 + calc.coef(180, 4570) / sqrt(influence), 1.0)
    share = calc.step("R", share, "Share of Lo by the influence area", RATIO, _FLOOR)
    heavy = (Lo > calc.coef(100, 4.8) * calc.edition.scale(AREA_LOAD) * (1 + 1e-9)) | (use == "garage")
    least = where(floors > 1, where(heavy, 0.8, 0.4), where(heavy, 1.0, 0.5))
    least = calc.step("R_min", 1.0 if use == "assembly" else least, "Least share for this use", RATIO, _FLOOR)
    calc.assume("The floor is neither a garage nor a place of assembly.", use == "ordinary")
    return calc.step("L", Lo * maximum(share, least), "Reduced live load", AREA_LOAD, _FLOOR)


def roof(calc: Calc, area: Num, rise: Num) -> Num:
    """Lr of an ordinary flat or pitched roof. `rise` is per 12 of run."""
    show, scale = calc.edition.show, calc.edition.scale(AREA_LOAD)
    R1 = clamp(1.2 - calc.coef(0.001, 0.011) * show(area, PLAN_AREA), 0.6, 1.0)
    R1 = calc.step("R1", R1, "Factor for the area", RATIO, _ROOF, "1.2 − 0.001·area [0.011], from 0.6 to 1")
    R2 = calc.step("R2", clamp(1.2 - 0.05 * rise, 0.6, 1.0), "Factor for the slope", RATIO, _ROOF)
    value = maximum(calc.coef(20, 0.96) * R1 * R2, calc.coef(12, 0.58)) * scale
    return calc.step("Lr", value, "Roof live load", AREA_LOAD, _ROOF, "max(20·R1·R2, 12) psf [0.96, 0.58 kPa]")
