"""Slenderness of columns by the moment magnifier.

End moments are magnitudes, with the curvature said apart, since the sign of M1/M2 changed in 318-14.
"""

import math

from rcxl.core.aci.editions import ACI
from rcxl.core.calc import Calc
from rcxl.core.kinds import FLAG, FORCE, LENGTH, MOMENT, RATIO, STIFFNESS
from rcxl.core.ops import Num, divide, given, maximum, minimum, otherwise, where

LIMIT = "10.12.2, 10.13.2; 08: 10.10.1; 14: 6.2.5; 19: 6.2.5.1"
MAGNIFIER = "10.12.3; 08: 10.10.6; 14: 6.6.4.5.2"
SECOND_ORDER = "10.10.2.1; 14: 6.2.6; 19: 6.2.5.3"
MOST_MAGNIFIED = 1.4
"""From 318-08, the most that second-order effects may multiply a moment by."""
STIFFNESS_FACTOR = 0.75

_STIFFNESS = "10.12.3; 08: 10.10.6.1; 14: 6.6.4.4.4"
_SWAY = "10.13.4; 08: 10.10.7; 14: 6.6.4.6.2"


def gyration(calc: Calc, h: Num, circular: Num) -> Num:
    value = where(circular, 0.25, 0.3) * h
    return calc.step("r", value, "Radius of gyration", LENGTH, "10.11.2; 08: 10.10.1.2; 14: 6.2.5.1; 19: 6.2.5.2")


def ratio(calc: Calc, k: Num, lu: Num, r: Num) -> Num:
    return calc.step("klu_r", k * lu / r, "Slenderness ratio", RATIO, LIMIT)


def end_ratio(calc: Calc, M1: Num, M2: Num, double: Num, names: tuple[str, str] = ("M1", "M2")) -> Num:
    """M1/M2 with this edition's sign. Without M1, or with no moment, the moment is taken as uniform."""
    M1, double = otherwise(M1, M2), double & given(M1)
    calc.require(
        M1 <= M2 * (1 + 1e-9),
        f"{names[0]} = {{M1}} is more than {names[1]} = {{M2}}. {names[0]} is the smaller end moment.",
        M1=(M1, MOMENT),
        M2=(M2, MOMENT),
    )
    single = divide(where(double, -M1, M1), M2, 1.0)
    if calc.year(ACI) >= 2014:
        return calc.step("M1_M2", -single, "End moment ratio, negative in single curvature", RATIO, LIMIT)
    return calc.step("M1_M2", single, "End moment ratio, positive in single curvature", RATIO, LIMIT)


def limit(calc: Calc, M1_M2: Num, sway: Num) -> Num:
    """The klu/r up to which slenderness may be neglected."""
    braced = 34 + 12 * M1_M2 if calc.year(ACI) >= 2014 else 34 - 12 * M1_M2
    return calc.step("klu_r_max", where(sway, 22.0, minimum(braced, 40.0)), "Slenderness limit", RATIO, LIMIT)


def counts(calc: Calc, klu_r: Num, most: Num) -> Num:
    return calc.step("slender", klu_r > most * (1 + 1e-10), "Slenderness counts", FLAG, LIMIT, "klu/r > its limit")


def gradient_factor(calc: Calc, M1_M2: Num) -> Num:
    """Cm. It has a floor of 0.4 in 318-05 only."""
    value = 0.6 - 0.4 * M1_M2 if calc.year(ACI) >= 2014 else 0.6 + 0.4 * M1_M2
    value = maximum(value, 0.4) if calc.year(ACI) < 2008 else value
    return calc.step("Cm", value, "Equivalent-moment factor", RATIO, "10.12.3.1; 08: 10.10.6.4; 14: 6.6.4.5.3")


def stiffness_of_concrete(Ec: Num, Ig: Num) -> Num:
    return 0.4 * Ec * Ig


def stiffness_with_steel(Ec: Num, Ig: Num, Es: Num, Ise: Num) -> Num:
    return 0.2 * Ec * Ig + Es * Ise


def sustained_stiffness(calc: Calc, short_term: Num, beta_dns: Num) -> Num:
    return calc.step("EI", short_term / (1 + beta_dns), "Effective stiffness", STIFFNESS, _STIFFNESS)


def critical_load(calc: Calc, EI: Num, k: Num, lu: Num) -> Num:
    value = math.pi**2 * divide(EI, (k * lu) ** 2)
    return calc.step("Pc", value, "Critical buckling load", FORCE, "10.12.3; 08: 10.10.6; 14: 6.6.4.4.2")


def buckling_limit(Pc: Num) -> Num:
    """The greatest Pu that has a magnifier: just short of 0.75Pc."""
    return STIFFNESS_FACTOR * Pc * (1 - 1e-8)


def _magnified(factor: Num, Pu: Num, Pc: Num) -> Num:
    return maximum(divide(factor, 1 - divide(Pu, STIFFNESS_FACTOR * Pc, 1.0)), 1.0)


def nonsway_magnifier(calc: Calc, Cm: Num, Pu: Num, Pc: Num) -> Num:
    """δ. It means nothing beyond the `buckling_limit`."""
    return calc.step("delta_ns", _magnified(Cm, Pu, Pc), "Nonsway magnifier", RATIO, MAGNIFIER)


def least_moment(calc: Calc, Pu: Num, h: Num) -> Num:
    value = maximum(Pu, 0.0) * (calc.coef(0.6, 15) + 0.03 * h)
    return calc.step("M2_min", value, "Minimum moment", MOMENT, "10.12.3.2; 08: 10.10.6.5; 14: 6.6.4.5.4")


def stability_index(calc: Calc, sum_Pu: Num, drift: Num, Vus: Num, lc: Num) -> Num:
    value = sum_Pu * drift / (Vus * lc)
    return calc.step("Q", value, "Stability index", RATIO, "10.11.4.2; 08: 10.10.5.2; 14: 6.6.4.4.1")


def sway_magnifier(calc: Calc, sum_Pu: Num, sum_Pc: Num) -> Num:
    """δs. It means nothing beyond the `buckling_limit`."""
    return calc.step("delta_s", _magnified(1.0, sum_Pu, sum_Pc), "Sway magnifier", RATIO, _SWAY)


def sway_magnifier_by_index(calc: Calc, Q: Num) -> Num:
    calc.require(
        Q <= 1 / 3 + 1e-12,
        "Q = {Q} makes δs more than 1.5, where this method stops. Stiffen the story, or use RC_DELTA_S.",
        Q=(Q, RATIO),
    )
    return calc.step("delta_s", divide(1.0, 1 - Q), "Sway magnifier", RATIO, _SWAY)
