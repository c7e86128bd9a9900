"""One-way shear: strength, minimum stirrups and their spacing. Nu is positive in compression."""

from typing import NamedTuple

from rcxl.core.aci import materials, phi
from rcxl.core.aci.editions import ACI
from rcxl.core.calc import Calc
from rcxl.core.kinds import AREA_PER_SPACING, FLAG, FORCE, LENGTH, MOMENT, RATIO, STRESS
from rcxl.core.ops import Num, clamp, divide, maximum, minimum, negate, sqrt, where

MIN_STIRRUPS = "11.5.6; 08: 11.4.6; 14: 9.6.3"
SPACING = "11.5.5; 08: 11.4.5; 14: 9.7.6.2.2"
SECTION_LIMIT = "11.5.7.9; 08: 11.4.7.9; 14: 22.5.1.2"
ROOT_CAP = "11.1.2; 14: 22.5.3"
_VC = "Shear strength of the concrete"


class Web(NamedTuple):
    """`As` may be None before 318-19 or with minimum stirrups; `Ag` is needed only with `Nu`."""

    bw: Num
    d: Num
    fc: Num
    lam: Num = 1.0
    As: Num = None
    Nu: Num = None
    Ag: Num = None


class Shear(NamedTuple):
    Vc: Num
    Vs: Num
    phi_Vc: Num
    phi_Vn: Num


def size_factor(calc: Calc, d: Num) -> Num:
    """λs of 318-19."""
    value = minimum(sqrt(2 / (1 + d / calc.coef(10, 250))), 1.0)
    return calc.step("lam_s", value, "Size-effect factor", RATIO, "22.5.5.1.3")


def least_stirrups(calc: Calc, bw: Num, fc: Num, fyt: Num) -> Num:
    """Av,min/s."""
    value = maximum(calc.coef(0.75, 0.062) * sqrt(fc), calc.coef(50, 0.35)) * bw / fyt
    return calc.step("Av_s_min", value, "Minimum stirrup area per spacing", AREA_PER_SPACING, MIN_STIRRUPS)


def meets_minimum(calc: Calc, web: Web, Av_s: Num, fyt: Num) -> Num:
    enough = Av_s >= least_stirrups(calc, web.bw, web.fc, fyt) * (1 - 1e-9)
    return calc.step("has_min", enough, "Minimum stirrups are provided", FLAG, MIN_STIRRUPS, "Av/s ≥ Av,min/s")


def crossing_a_crack(Av_s: Num, s: Num, d: Num) -> Num:
    """Av/s, or nothing where the stirrups are over d apart, so that a crack at 45° can pass between two."""
    return where(s <= d, Av_s, 0.0)


def concrete(calc: Calc, web: Web, has_min: Num = False, *, size_effect: bool = True, beam: bool = True) -> Num:
    """Vc by the edition's usual equation. `has_min` is whether Av ≥ Av,min, which lifts the cap on √f'c
    only in a beam (22.5.3.2)."""
    root = materials.capped_root(calc, web.fc, ROOT_CAP, lifted=has_min if beam else False)
    if calc.year(ACI) >= 2019:
        return _concrete_19(calc, web, root, has_min, size_effect)
    value = calc.coef(2, 0.17) * web.lam * root * web.bw * web.d
    if web.Nu is None:
        return calc.step("Vc", value, _VC, FORCE, "11.3.1.1; 08: 11.2.1.1; 14: 22.5.5.1")
    return calc.step("Vc", _axial_factor(calc, web) * value, _VC, FORCE, "11.3; 08: 11.2; 14: 22.5.5 to 7")


def _axial_factor(calc: Calc, web: Web) -> Num:
    compression = 1 + web.Nu / (calc.coef(2000, 14) * web.Ag)
    value = where(web.Nu >= 0, compression, maximum(_axial_term(calc, web), 0.0))
    return calc.step("k_N", value, "Axial-force factor", RATIO, "11.3; 08: 11.2; 14: 22.5.6, 22.5.7")


def _axial_term(calc: Calc, web: Web) -> Num:
    if calc.edition.si and calc.year(ACI) < 2014:
        return 1 + 0.29 * web.Nu / web.Ag
    return 1 + web.Nu / (calc.coef(500, 3.5) * web.Ag)


def _concrete_19(calc: Calc, web: Web, root: Num, has_min: Num, size_effect: bool) -> Num:
    """Table 22.5.5.1. With minimum stirrups, the larger of (a) and (b) when As is known."""
    bw, d, fc, lam, As, Nu, Ag = web
    vc = calc.coef(2, 0.17) * lam * root
    if As is None:
        calc.require(
            has_min,
            f"As is missing: without minimum stirrups, Vc under {calc.edition.name} depends on the "
            "tension steel. Give As.",
        )
    else:
        rho = calc.step("rho_w", As / (bw * d), "Tension steel ratio", RATIO, "22.5.5.1")
        by_steel = calc.coef(8, 0.66) * lam * rho ** (1 / 3) * root
        with calc.part(when=negate(has_min)):
            lam_s = size_factor(calc, d) if size_effect else 1.0
        vc = where(has_min, maximum(vc, by_steel), lam_s * by_steel)
    vc = calc.step("vc", vc, "Shear stress of the concrete", STRESS, "22.5.5.1")
    least: Num = calc.coef(1, 0.083) * lam * root if calc.year(ACI) >= 2025 else 0.0
    if Nu is not None:
        axial = minimum(Nu / (6 * Ag), 0.05 * fc)
        vc = vc + calc.step("v_N", axial, "Axial-force term", STRESS, "22.5.5.1.2")
        least = where(Nu < 0, 0.0, least) if calc.year(ACI) >= 2025 else least
    return calc.step("Vc", clamp(vc, least, calc.coef(5, 0.42) * lam * root) * bw * d, _VC, FORCE, "22.5.5.1")


def concrete_detailed(calc: Calc, web: Web, has_min: Num, Vu: Num, Mu: Num) -> Num:
    """The detailed Vc of 318-14 and before. Axial tension has no detailed form, and takes the usual one."""
    bw, d, fc, lam, As, Nu, Ag = web
    clause = "11.3.2; 08: 11.2.2; 14: 22.5.5.1, 22.5.6.1"
    root = materials.capped_root(calc, fc, ROOT_CAP, lifted=has_min)
    rho = calc.step("rho_w", As / (bw * d), "Tension steel ratio", RATIO, clause)
    cap = calc.coef(3.5, 0.29) * lam * root

    def stress(span_ratio: Num) -> Num:
        return calc.coef(1.9, 0.16) * lam * root + calc.coef(2500, 17) * rho * span_ratio

    vc = minimum(stress(minimum(divide(Vu * d, Mu, where(Vu > 0, 1.0, 0.0)), 1.0)), cap)
    if Nu is not None:
        with calc.part(when=Nu > 0):
            Mm = calc.step("Mm", Mu - Nu * (4 * Ag / bw - d) / 8, "Moment net of axial force", MOMENT, clause)
        cap = cap * sqrt(maximum(_axial_term(calc, web), 0.0))
        compressed = where(Mm > 0, minimum(stress(divide(Vu * d, Mm)), cap), cap)
        with calc.part(when=Nu < 0):
            stretched = _axial_factor(calc, web) * calc.coef(2, 0.17) * lam * root
        vc = where(Nu > 0, compressed, where(Nu < 0, stretched, vc))
    return calc.step("Vc", vc * bw * d, f"{_VC}, detailed", FORCE, clause)


def greatest_stirrup_shear(calc: Calc, web: Web) -> Num:
    value = calc.coef(8, 0.66) * sqrt(web.fc) * web.bw * web.d
    return calc.step("Vs_max", value, "Most that stirrups may carry", FORCE, SECTION_LIMIT)


def strength(calc: Calc, web: Web, Vc: Num, Av_s: Num = 0.0, fyt: Num = 0.0) -> Shear:
    """φVn with vertical stirrups of area Av_s per unit length."""
    Vs = minimum(Av_s * fyt * web.d, greatest_stirrup_shear(calc, web))
    Vs = calc.step(
        "Vs", Vs, "Shear strength of the stirrups", FORCE, "11.5.7.2; 08: 11.4.7.2; 14: 22.5.10.5.3; 19: 22.5.8.5.3"
    )
    Vn = calc.step("Vn", Vc + Vs, "Nominal shear strength", FORCE, "11.1.1; 14: 22.5.1.1")
    factor = phi.for_shear(calc)
    phi_Vc = calc.step("phi_Vc", factor * Vc, "Design strength of the concrete", FORCE, "9.3.1; 14: 21.2.1")
    phi_Vn = calc.step("phi_Vn", factor * Vn, "Design shear strength", FORCE, "9.3.1; 14: 21.2.1")
    return Shear(Vc, Vs, phi_Vc, phi_Vn)


def required_stirrup_shear(calc: Calc, Vu: Num, Vc: Num) -> Num:
    value = maximum(Vu / phi.for_shear(calc) - Vc, 0.0)
    return calc.step("Vs_req", value, "Shear that the stirrups must carry", FORCE, "11.1.1; 14: 22.5.1.1")


def is_shallow(calc: Calc, bw: Num, h: Num, hf: Num = None) -> Num:
    """Whether a beam's depth exempts it from minimum stirrups: a thin one, or a band cast with its slab."""
    thin = h <= calc.coef(10, 250)
    if hf is None:
        return thin
    return thin | ((hf > 0) & (h <= minimum(maximum(2.5 * hf, 0.5 * bw), calc.coef(24, 600))))


def shear_needing_stirrups(calc: Calc, web: Web, Vc: Num, exempt: Num = False) -> Num:
    """The Vu above which a beam needs minimum stirrups. A joist or a shallow beam is `exempt`, up to φVc."""
    factor = phi.for_shear(calc)
    if calc.year(ACI) >= 2019:
        root = materials.capped_root(calc, web.fc, ROOT_CAP)
        value = factor * calc.coef(1, 0.083) * web.lam * root * web.bw * web.d
    else:
        value = 0.5 * factor * Vc
    value = where(exempt, factor * Vc, value)
    return calc.step("V_min", value, "Shear above which stirrups are required", FORCE, MIN_STIRRUPS)


def greatest_spacing(calc: Calc, web: Web, Vs_req: Num) -> Num:
    """Greatest stirrup spacing along the member."""
    value = _crowding(calc, web, Vs_req) * minimum(web.d / 2, calc.coef(24, 600))
    return calc.step("s_max", value, "Greatest stirrup spacing", LENGTH, SPACING)


def greatest_leg_spacing(calc: Calc, web: Web, Vs_req: Num) -> Num:
    """Greatest spacing of stirrup legs across the member, from 318-19."""
    value = _crowding(calc, web, Vs_req) * minimum(web.d, calc.coef(24, 600))
    return calc.step("s_leg_max", value, "Greatest spacing of legs across the beam", LENGTH, SPACING)


def _crowding(calc: Calc, web: Web, Vs_req: Num) -> Num:
    value = where(Vs_req > calc.coef(4, 0.33) * sqrt(web.fc) * web.bw * web.d, 0.5, 1.0)
    return calc.step("k_s", value, "High shear halves the spacing limits", RATIO, SPACING)
