"""The clauses that belong to footings: one-way shear, the short direction's band, bearing, plain concrete."""

from rcxl.core.aci import materials, phi, shear
from rcxl.core.aci.editions import ACI, as_aci
from rcxl.core.calc import Calc
from rcxl.core.kinds import AREA, FORCE, LENGTH, MOMENT, RATIO
from rcxl.core.ops import Num, maximum, minimum, sqrt

BAND = "15.4.4.2; 14: 13.3.3.3"
BEARING = "10.17.1; 08: 10.14.1; 14: 22.8.3.2"
DOWELS = "15.8.2.1; 14: 16.3.4.1"
JOINT = "15.8.1.3; 14: 16.3.3.3"
BASE_SHEAR = "15.8.1.4; 14: 16.3.3.5"
SPREAD = "15.4.3; 14: 13.3.3.2"
LEAST_DEPTH = "15.7; 14: 13.3.1.2"
PLAIN_FLEXURE = "22.5.1; 14: 14.5.2.1"


def one_way_strength(calc: Calc, web: shear.Web) -> Num:
    """φVc with no size effect (13.2.6.2). Only in 318-19 does it depend on the steel."""
    calc.assume("The size effect is neglected, as 13.2.6.2 permits for a footing.", calc.year(ACI) >= 2019)
    if calc.year(ACI) >= 2025:
        root = materials.capped_root(calc, web.fc, shear.ROOT_CAP)
        Vc = calc.coef(2, 0.17) * web.lam * root * web.bw * web.d
        Vc = calc.step("Vc", Vc, "Shear strength of a rigid footing on soil", FORCE, "13.2.6.2")
    else:
        Vc = shear.concrete(calc, web, size_effect=False)
    return calc.step("phi_Vc", phi.for_shear(calc) * Vc, "Design shear strength", FORCE, "9.3.1; 14: 21.2.1")


def band_share(calc: Calc, beta: Num) -> Num:
    """γs, where β is the footing's long side over its short."""
    return calc.step("gamma_s", 2 / (beta + 1), "Share of the short bars in the central band", RATIO, BAND)


def bearing_strength(calc: Calc, A1: Num, fc: Num, spread: Num = 1.0, symbol: str = "phi_Bn") -> Num:
    """φBn. `spread` is from `bearing_spread`."""
    return calc.step(symbol, phi.BEARING * (0.85 * fc) * A1 * spread, "Design bearing strength", FORCE, BEARING)


def bearing_spread(calc: Calc, *ratios: Num) -> Num:
    """√(A2/A1), from the most that each limit lets the loaded area be scaled."""
    return calc.step("k_A", minimum(*ratios, 2.0), "√(A2/A1), at most 2", RATIO, BEARING)


def least_dowels(calc: Calc, Ag: Num) -> Num:
    return calc.step("As_dowel_min", 0.005 * Ag, "Least area of dowels", AREA, DOWELS)


def friction_strength(calc: Calc, Avf: Num, fy: Num, Nu: Num, Ac: Num, fc: Num, lam: Num) -> Num:
    """φVn across a joint that was not roughened, with the axial force Nu on it (11.6.4; 22.9.4)."""
    clamping = maximum(Avf * minimum(fy, calc.coef(60_000, 420)) + Nu, 0.0)
    return phi.SHEAR * minimum(0.6 * lam * clamping, minimum(0.2 * fc, calc.coef(800, 5.5)) * Ac)


def _plain_depth(calc: Calc, h: Num) -> Num:
    value = maximum(h - calc.coef(2, 50), 0.0)
    return calc.step(
        "h_plain", value, "Depth of plain concrete cast on soil", LENGTH, "22.4.8; 08: 22.4.7; 14: 14.5.1.7"
    )


def plain_moment(calc: Calc, b: Num, h: Num, fc: Num, lam: Num) -> Num:
    value = as_aci(calc.edition).phi_plain * (calc.coef(5, 0.42) * lam) * sqrt(fc) * b * _plain_depth(calc, h) ** 2 / 6
    return calc.step("phi_Mn_plain", value, "Design moment of the plain concrete", MOMENT, PLAIN_FLEXURE)


def plain_shear(calc: Calc, b: Num, h: Num, fc: Num, lam: Num) -> Num:
    value = as_aci(calc.edition).phi_plain * (calc.coef(4 / 3, 0.11) * lam) * sqrt(fc) * b * _plain_depth(calc, h)
    return calc.step("phi_Vn_plain", value, "Design shear of the plain concrete", FORCE, "22.5.4; 14: 14.5.5.1")
