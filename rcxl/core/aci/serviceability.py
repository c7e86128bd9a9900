"""Deflection, least depth, crack control and skin steel."""

from rcxl.core.aci import materials
from rcxl.core.aci.editions import ACI
from rcxl.core.calc import Calc
from rcxl.core.kinds import INERTIA, LENGTH, MOMENT, RATIO, STRESS
from rcxl.core.ops import Num, choose, divide, given, maximum, minimum, otherwise, where

SUPPORTS = ("simple", "one end continuous", "both ends continuous", "cantilever")
CRACKS = "10.6.4; 14: 24.3.2"
SKIN = "10.6.7; 14: 9.7.2.3"
LIMITS = "9.5.2.6; 14: 24.2.2"
LEAST_DEPTH = "9.5.2.1; 14: 9.3.1.1"
LEAST_THICKNESS = "9.5.2.1; 14: 7.3.1.1"


def least_depth(calc: Calc, span: Num, support: Num, fy: Num, wc: Num = None, *, slab: bool = False) -> Num:
    """The depth from which deflection need not be computed, unless it can damage partitions."""
    clause = LEAST_THICKNESS if slab else LEAST_DEPTH
    divisors = (20, 24, 28, 10) if slab else (16, 18.5, 21, 8)
    divisor = calc.step(
        "span_h", choose(support, dict(zip(SUPPORTS, divisors, strict=True))), "Span over depth", RATIO, clause
    )
    grade = calc.step("k_fy", 0.4 + fy / calc.coef(100_000, 700), "Factor for the steel's grade", RATIO, clause)
    density = otherwise(wc, calc.coef(145, 2320))
    light = where(density <= calc.coef(115, 1840), maximum(1.65 - calc.coef(0.005, 0.0003) * density, 1.09), 1.0)
    light = calc.step("k_wc", light, "Factor for lightweight concrete", RATIO, clause)
    return calc.step(
        "h_min", span / divisor * grade * light, "Least depth without computing deflection", LENGTH, clause
    )


def modular_ratio(calc: Calc, Ec: Num) -> Num:
    return calc.step("n", materials.steel_modulus(calc) / Ec, "Modular ratio", RATIO)


def cracking_moment(calc: Calc, fr: Num, inertia: Num, yt: Num) -> Num:
    return calc.step("Mcr", fr * inertia / yt, "Cracking moment", MOMENT, "9.5.2.3; 14: 24.2.3.5")


def effective_inertia(calc: Calc, Ma: Num, Mcr: Num, Ig: Num, Icr: Num, load: str = "") -> Num:
    """Ie: Branson's to 318-14, Bischoff's from 318-19; never above Ig. `load` tells several apart."""
    if calc.year(ACI) >= 2019:
        value = Icr / (1 - minimum(divide(2 / 3 * Mcr, Ma, 1.0), 1.0) ** 2 * (1 - Icr / Ig))
    else:
        value = Icr + minimum(divide(Mcr, Ma, 1.0), 1.0) ** 3 * (Ig - Icr)
    symbol = f"Ie_{load}" if load else "Ie"
    return calc.step(symbol, minimum(value, Ig), "Effective moment of inertia", INERTIA, "9.5.2.3; 14: 24.2.3.5")


def time_factor(calc: Calc, months: Num) -> Num:
    """ξ: linear between the code's values at 3, 6, 12 and 60 months, and 1.0 before the first."""
    early = maximum(1.0, minimum(0.8 + months / 15, 1.0 + months / 30))
    value = where(months <= 12, early, minimum(1.25 + months / 80, 2.0))
    return calc.step("xi", value, "Time-dependent factor", RATIO, "9.5.2.5; 14: 24.2.4.1.3")


def long_term_factor(calc: Calc, xi: Num, rho_comp: Num) -> Num:
    value = xi / (1 + 50 * rho_comp)
    return calc.step("lam_delta", value, "Long-term multiplier", RATIO, "9.5.2.5; 14: 24.2.4.1.1")


def greatest_bar_spacing(calc: Calc, cc: Num, fy: Num, fs: Num = None) -> Num:
    """Spacing for crack control, from the clear cover to the bar. fs is (2/3)fy unless it is given."""
    fs = calc.step("fs_service", where(given(fs), fs, 2 / 3 * fy), "Steel stress in service", STRESS, CRACKS)
    q = calc.coef(40_000, 280) / fs
    value = maximum(minimum(calc.coef(15, 380) * q - 2.5 * cc, calc.coef(12, 300) * q), 0.0)
    return calc.step("s_crack", value, "Greatest bar spacing for crack control", LENGTH, CRACKS)


def needs_skin_steel(calc: Calc, h: Num) -> Num:
    return h > calc.coef(36, 900)
