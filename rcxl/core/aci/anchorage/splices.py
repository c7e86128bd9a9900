"""Development in compression, and lap splices."""

from rcxl.core.aci import materials
from rcxl.core.aci.anchorage import development
from rcxl.core.aci.anchorage.development import Embedment
from rcxl.core.aci.anchorage.hooks import up_to_no_11
from rcxl.core.aci.editions import ACI
from rcxl.core.calc import Calc
from rcxl.core.kinds import LENGTH, RATIO
from rcxl.core.ops import Num, anywhere, choose, equals, maximum, where

COMPRESSION = "12.3.2; 14: 25.4.9.2"
TENSION_LAP = "12.15.1; 14: 25.5.2.1"
COMPRESSION_LAP = "12.16.1; 14: 25.5.5.1"
LAP_CONFINEMENT = {"ties": 0.83, "spiral": 0.75, "none": 1.0}


def compression_length(
    calc: Calc, db: Num, fc: Num, fy: Num, lam: Num = 1.0, confined: Num = False, excess: Num = 1.0
) -> Num:
    """ldc. `confined` is by a spiral, or by #4 [No. 13] ties at 4 in [100 mm]. 318-05 has no λ here."""
    root = materials.capped_root(calc, fc, development.ROOT_CAP)
    lam = development.lightweight_factor(calc, lam) if calc.year(ACI) > 2005 else 1.0
    psi_r = calc.step("psi_rc", where(confined, 0.75, 1.0), "Factor for ties", RATIO, "12.3.3; 14: 25.4.9.3")
    a = calc.coef(0.02, 1 / 4.2 if calc.year(ACI) >= 2025 else 0.24) * fy * psi_r * db / (lam * root)
    a = calc.step("ldc_a", a, "Length by the concrete's strength", LENGTH, COMPRESSION)
    b = calc.step("ldc_b", calc.coef(0.0003, 0.043) * fy * psi_r * db, "Length by fy alone", LENGTH, COMPRESSION)
    value = maximum(excess * maximum(a, b), calc.coef(8, 200))
    return calc.step("ldc", value, "Development length in compression", LENGTH, "12.3.1; 14: 25.4.9.1")


def _require_lappable(calc: Calc, db: Num) -> None:
    calc.require(
        up_to_no_11(calc, db),
        "Bars larger than #11 [No. 36] may not be lapped to each other "
        f"({calc.edition.clause('12.14.2.1; 14: 25.5.1.1')}). Use a mechanical or welded splice.",
    )


def tension_lap(calc: Calc, bar: Embedment, lap_class: Num = "B") -> Num:
    """lst, from ld without its floor or any credit for excess steel."""
    _require_lappable(calc, bar.db)
    ld = development.basic_length(calc, bar)
    class_a = equals(lap_class, "A")
    calc.assume("Class A: twice the steel that is needed, and no more than half of it spliced.", class_a)
    factor = calc.step("k_lap", where(class_a, 1.0, 1.3), "Factor for the class of lap", RATIO, TENSION_LAP)
    return calc.step("lst", maximum(factor * ld, calc.coef(12, 300)), "Lap in tension", LENGTH, TENSION_LAP)


def compression_lap(calc: Calc, bar: Embedment, confinement: Num = "none") -> Num:
    """lsc. `confinement` is a column's "ties" or "spiral". From 318-19, bars above Grade 80 [550] take
    no less than a Class B lap in tension."""
    db, fc, fy, floor = bar.db, bar.fc, bar.fy, calc.coef(12, 300)
    _require_lappable(calc, db)
    strong = materials.above_grade(calc, fy, 60)
    value = where(strong, calc.coef(0.0009, 0.13) * fy - 24, calc.coef(0.0005, 0.071) * fy) * db
    value = calc.step("lsc_eq", maximum(value, floor), "Length by the equation", LENGTH, COMPRESSION_LAP)
    stronger = materials.above_grade(calc, fy, 80)
    if calc.year(ACI) >= 2019 and anywhere(stronger):
        with calc.part(when=stronger):
            value = where(stronger, maximum(value, tension_lap(calc, bar)), value)
    weak = where(fc < calc.coef(3000, 21), 4 / 3, 1.0)
    weak = calc.step("k_fc", weak, "Factor for f'c below 3000 psi [21 MPa]", RATIO, COMPRESSION_LAP)
    held = choose(confinement, LAP_CONFINEMENT)
    held = calc.step("k_ties", held, "Factor for a column's ties or spiral", RATIO, "12.17.2; 14: 10.7.5.2.1")
    return calc.step("lsc", maximum(weak * held * value, floor), "Lap in compression", LENGTH, COMPRESSION_LAP)
