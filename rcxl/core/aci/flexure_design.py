"""The steel and the size that a moment needs, and the limits on a section's steel and flange."""

from typing import NamedTuple

from rcxl.core.aci import flexure, phi
from rcxl.core.aci.editions import ACI
from rcxl.core.aci.materials import EPS_CU
from rcxl.core.calc import Calc
from rcxl.core.kinds import AREA, FORCE, LENGTH, MOMENT, RATIO, SECTION_MODULUS, STRESS
from rcxl.core.mechanics.bending import Materials, Section
from rcxl.core.ops import Num, anywhere, divide, equals, given, maximum, minimum, negate, otherwise, where

_BLOCK = "10.2.7.1; 14: 22.2.2.4.1"
FLANGE = "8.10; 08: 8.12; 14: 6.3.2.1"
_USUAL_INDEX = 0.18  # ρ·fy/f'c of an economical beam that seldom deflects too much


class Steel(NamedTuple):
    As: Num
    As_comp: Num


def _depth_at(calc: Calc, symbol: str, dt: Num, eps_t: Num) -> Num:
    value = dt * EPS_CU / (EPS_CU + eps_t)
    return calc.step(symbol, value, "Neutral axis at that strain", LENGTH, "10.2.2; 14: 22.2.1.2")


def _block(section: Section, materials: Materials, a: Num) -> tuple[Num, Num]:
    """The force of a stress block of depth a, and its moment about the tension steel."""
    web = materials.block_stress * section.b * a
    if section.bf is None:
        return web, web * (section.d - a / 2)
    depth = minimum(a, section.hf)
    overhangs = materials.block_stress * (section.bf - section.b) * depth
    return web + overhangs, web * (section.d - a / 2) + overhangs * (section.d - depth / 2)


def _block_depth(section: Section, materials: Materials, fc: Num, Mn: Num) -> Num:
    b, d, _, _, _, bf, hf = section
    if bf is None:
        return flexure.block_depth(Mn, b, d, fc)
    in_flange = flexure.block_depth(Mn, bf, d, fc)
    in_web = flexure.block_depth(Mn - materials.block_stress * (bf - b) * hf * (d - hf / 2), b, d, fc)
    return where(in_flange <= hf, in_flange, in_web)


def _net_stress(calc: Calc, materials: Materials, d_comp: Num, c: Num) -> Num:
    value = materials.steel_stress(d_comp, c) - where(d_comp < materials.beta1 * c, materials.block_stress, 0.0)
    return calc.step("fs_net", value, "Stress in the compression steel, less displaced concrete", STRESS)


def _doubly_depth(section: Section, materials: Materials, Mn: Num, c_tc: Num) -> Num:
    """The block's depth with compression steel: the tension-controlled limit, as a rule.

    Bars just inside that block would also balance just outside a shallower one, where they displace no
    concrete. A check finds that state, so the design stops at their depth.
    """
    a, d_comp = materials.beta1 * c_tc, otherwise(section.d_comp, 0.0)
    Cc, M = _block(section, materials, a)
    Cs = (Mn - M) / (section.d - d_comp)
    area = divide(Cs, materials.steel_stress(d_comp, c_tc) - materials.block_stress)
    at_edge = _block(section, materials, d_comp)[0] + area * materials.steel_stress(materials.beta1, 1.0)
    return where((d_comp < a) & (at_edge >= Cc + Cs), d_comp * (1 - 1e-9), a)


def required_steel(calc: Calc, section: Section, Mu: Num, fc: Num, fy: Num) -> Steel:
    """The least steel of a tension-controlled section: compression steel only where the concrete alone
    would be too little. The section's own areas are not used; `d_comp` may be absent."""
    materials, d = flexure.design_materials(calc, fc, fy), section.d
    factor = calc.step("phi", phi.TENSION, "Strength reduction factor", RATIO, "9.3.2.1; 14: 21.2.2")
    Mn = calc.step("Mn", Mu / factor, "Nominal strength needed", MOMENT, "9.1.1; 14: 9.5.1.1")
    c_tc = _depth_at(calc, "c_tc", d, phi.tension_controlled_strain(calc, fy))
    most = _block(section, materials, materials.beta1 * c_tc)[1]
    most = calc.step("Mn_tc", most, "Most that tension steel alone gives", MOMENT, _BLOCK)
    doubly = Mn > most * (1 + 1e-12)
    a = _block_depth(section, materials, fc, Mn)
    if anywhere(doubly):
        a = where(doubly, _doubly_depth(section, materials, Mn, c_tc), a)
    a = calc.step("a", a, "Depth of the stress block", LENGTH, _BLOCK)
    c = calc.step("c", a / materials.beta1, "Depth of the neutral axis", LENGTH, _BLOCK)
    C, M = _block(section, materials, a)
    C = calc.step("Cc", C, "Force in the concrete", FORCE, _BLOCK)
    As_comp: Num = 0.0
    if anywhere(doubly):
        d_comp = otherwise(section.d_comp, 0.0)
        with calc.part(when=doubly):
            calc.require(
                d_comp > 0,
                "Mu = {Mu} needs compression steel: a tension-controlled section gives {most} without it. "
                "Give d_comp, or enlarge the section.",
                Mu=(Mu, MOMENT),
                most=(factor * most, MOMENT),
            )
            fs = _net_stress(calc, materials, d_comp, where(doubly, c, c_tc))
            calc.require(
                fs > 0,
                "Mu needs compression steel, but at d_comp = {d_comp} it would not be in compression: the "
                "neutral axis is at {c}. Deepen the section.",
                d_comp=(d_comp, LENGTH),
                c=(c_tc, LENGTH),
            )
            Cs = calc.step("Cs", (Mn - M) / (d - d_comp), "Force in the compression steel", FORCE)
        # A mere trace of steel would be refused as an argument of RC_PHI_MN.
        C, As_comp = C + where(doubly, Cs, 0.0), where(doubly, maximum(divide(Cs, fs), calc.coef(0.01, 10)), 0.0)
    As_comp = calc.step("As_comp", As_comp, "Compression steel needed", AREA)
    return Steel(calc.step("As", C / fy, "Tension steel needed", AREA), As_comp)


def steel_at_strain(calc: Calc, section: Section, fc: Num, fy: Num, eps_t: Num, dt: Num = None) -> Num:
    """The tension steel with which the net tensile strain is `eps_t`. The section's own As is not used."""
    materials = flexure.design_materials(calc, fc, fy)
    c = _depth_at(calc, "c", section.d if dt is None else dt, eps_t)
    a = calc.step("a", materials.beta1 * c, "Depth of the stress block", LENGTH, _BLOCK)
    C = calc.step("Cc", _block(section, materials, a)[0], "Force in the concrete", FORCE, _BLOCK)
    if section.As_comp is not None:
        C = C + section.As_comp * _net_stress(calc, materials, section.d_comp, c)
    fs = calc.step("fs", -materials.steel_stress(section.d, c), "Stress in the tension steel", STRESS)
    calc.require(
        (C > 0) & (fs > 0),
        "No tension steel gives this strain, with the neutral axis at {c}. Check d, dt and d_comp.",
        c=(c, LENGTH),
    )
    As = calc.step("As", divide(C, fs), "Tension steel at that strain", AREA)
    calc.step("rho", As / (section.b * section.d), "Its ratio to b·d")
    return As


def section_for(calc: Calc, Mu: Num, fc: Num, fy: Num, rho: Num = None) -> Num:
    """b·d² of a tension-controlled rectangle with the steel ratio ρ: by default, 0.18f'c/fy."""
    materials = flexure.design_materials(calc, fc, fy)
    depth = materials.beta1 * EPS_CU / (EPS_CU + phi.tension_controlled_strain(calc, fy))
    most = calc.step("rho_tc", materials.block_stress * depth / fy, "Greatest tension-controlled steel ratio")
    rho = calc.step("rho_used", otherwise(rho, minimum(_USUAL_INDEX * fc / fy, most)), "Steel ratio")
    calc.require(
        rho <= most,
        "rho = {rho} is above {most}, the most for a tension-controlled section. Give less, or leave it out.",
        rho=(rho, RATIO),
        most=(most, RATIO),
    )
    Rn = rho * fy * (1 - rho * fy / (2 * materials.block_stress))
    Rn = calc.step("Rn", Rn, "Nominal strength over b·d²", STRESS, _BLOCK)
    return calc.step("bd2", Mu / (phi.TENSION * Rn), "b·d² needed", SECTION_MODULUS)


def flange_width(calc: Calc, bw: Num, hf: Num, span: Num, gap: Num, flange: Num = "T") -> Num:
    """Effective width of an "L" flange, or else of a T. `gap` is clear to the next web; it may be None, and
    the span blank."""
    tee = negate(equals(flange, "L"))
    by_thickness, length = where(tee, 8.0, 6.0) * hf, otherwise(span, 0.0)
    by_span = where(tee, length / 8 if calc.year(ACI) >= 2014 else maximum(length / 4 - bw, 0.0) / 2, length / 12)
    overhang = where(given(span), minimum(by_thickness, by_span), by_thickness)
    if gap is not None:
        overhang = minimum(overhang, gap / 2)
    overhang = calc.step("overhang", overhang, "Effective overhang on a side", LENGTH, FLANGE)
    return calc.step("bf", bw + where(tee, 2.0, 1.0) * overhang, "Effective flange width", LENGTH, FLANGE)
