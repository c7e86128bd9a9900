"""Development of straight bars in tension."""

from typing import NamedTuple

from rcxl.core.aci import materials
from rcxl.core.aci.editions import ACI
from rcxl.core.calc import Calc
from rcxl.core.expr import Quotient
from rcxl.core.kinds import LENGTH, RATIO
from rcxl.core.ops import Num, equals, given, maximum, minimum, negate, otherwise, where

ROOT_CAP = "12.1.2; 14: 25.4.1.4"
FACTORS = "12.2.4; 14: 25.4.2.4; 19: 25.4.2.5"
GENERAL = "12.2.3; 14: 25.4.2.3; 19: 25.4.2.4"
SIMPLIFIED = "12.2.2; 14: 25.4.2.2; 19: 25.4.2.3"


class Embedment(NamedTuple):
    """A bar and its surroundings. `cover` is clear and `spacing` is center to center."""

    db: Num
    fc: Num
    fy: Num
    cover: Num = None
    spacing: Num = None
    top: Num = False
    coating: Num = "none"
    lam: Num = 1.0
    Ktr: Num = 0.0


def lightweight_factor(calc: Calc, lam: Num) -> Num:
    """λ for development: 0.75 for any lightweight concrete. 318-05 multiplies the length by 1.3."""
    value = where(lam < 1, Quotient(1, 1.3) if calc.year(ACI) == 2005 else 0.75, 1.0)
    return calc.step("lam_d", value, "Lightweight factor for development", RATIO, FACTORS)


def basic_length(calc: Calc, bar: Embedment) -> Num:
    """ld before its floor: the general equation with cover and spacing, else the simplified one."""
    db, fc, fy, cover, spacing, top, coating, lam, Ktr = bar
    general = given(cover) & given(spacing)
    calc.require(
        general | negate(given(cover) | given(spacing)),
        "cover and spacing go together: give both for the general equation, or neither for the simplified.",
    )
    cover, spacing = otherwise(cover, 0.0), otherwise(spacing, db)
    calc.require(
        negate(general) | (spacing > db),
        "spacing = {s} is no more than the bar's diameter of {db}. Give it from center to center.",
        s=(spacing, LENGTH),
        db=(db, LENGTH),
    )
    root = materials.capped_root(calc, fc, ROOT_CAP)
    lam = lightweight_factor(calc, lam)
    psi_t = calc.step("psi_t", where(top, 1.3, 1.0), "Casting-position factor", RATIO, FACTORS)
    epoxy = where((cover < 3 * db) | (spacing - db < 6 * db), 1.5, 1.2)
    psi_e = calc.step("psi_e", where(equals(coating, "epoxy"), epoxy, 1.0), "Coating factor", RATIO, FACTORS)
    psi = calc.step("psi_te", minimum(psi_t * psi_e, 1.7), "Their product, capped", RATIO, FACTORS)
    if calc.year(ACI) >= 2019:
        grade = where(materials.above_grade(calc, fy, 60), 1.15, 1.0)
        grade = where(materials.above_grade(calc, fy, 80), 1.3, grade)
        psi = psi * calc.step("psi_g", grade, "Grade factor", RATIO, FACTORS)
        calc.warn(
            (fy >= calc.coef(79_700, 550)) & (spacing < calc.coef(6, 150)) & (Ktr < 0.5 * db),
            "Bars of Grade 80 [550] and above closer than 6 in [150 mm] need Ktr ≥ 0.5db (25.4.2.2).",
        )
    small = db <= calc.coef(0.753, 19.1)

    with calc.part(when=general):
        psi_s = calc.step("psi_s", where(small, 0.8, 1.0), "Size factor", RATIO, FACTORS)
        cb = minimum(cover + db / 2, spacing / 2)
        cb = calc.step("cb", cb, "Cover to the bar's center, or half the spacing", LENGTH, GENERAL)
        K = calc.step("K", minimum((cb + Ktr) / db, 2.5), "Confinement term", RATIO, GENERAL)
        by_general = calc.coef(Quotient(3, 40), Quotient(1, 1.1)) * fy * psi * psi_s * db / (lam * root * K)
        by_general = calc.step("ld_general", by_general, "Length by the general equation", LENGTH, GENERAL)
    with calc.part(when=negate(general)):
        calc.assume(
            "Simplified equation: clear cover is at least db, and clear spacing at least 2db (db with "
            "minimum stirrups). Ktr is not counted."
        )
        k = calc.step("k", where(small, calc.coef(25, 2.1), calc.coef(20, 1.7)), "Divisor", RATIO, SIMPLIFIED)
        by_table = fy * psi * db / (k * lam * root)
        by_table = calc.step("ld_simple", by_table, "Length by the simplified equation", LENGTH, SIMPLIFIED)
    return where(general, by_general, by_table)


def tension_length(calc: Calc, bar: Embedment, excess: Num = 1.0) -> Num:
    """ld. `excess`, As required over As provided, applies before the floor (12.2.5; 25.4.10)."""
    value = maximum(excess * basic_length(calc, bar), calc.coef(12, 300))
    return calc.step("ld", value, "Development length in tension", LENGTH, "12.2.1; 14: 25.4.2.1")
