"""Immediate and long-term deflection of a span, from the section at midspan or at a cantilever's root."""

from typing import NamedTuple

from rcxl.core.aci import materials, serviceability
from rcxl.core.aci.editions import ACI
from rcxl.core.calc import Calc
from rcxl.core.checks import Check
from rcxl.core.kinds import LENGTH, RATIO, SPAN
from rcxl.core.mechanics import elastic
from rcxl.core.mechanics.bending import Section
from rcxl.core.ops import Num, where

_IMMEDIATE = "9.5.2.2; 14: 24.2.3"
_LONG_TERM = "9.5.2.5; 14: 24.2.4"


class Stiffness(NamedTuple):
    Ec: Num
    Ig: Num
    Icr: Num
    Mcr: Num
    rho_comp: Num


class Deflection(NamedTuple):
    dead: Num
    live: Num
    immediate: Num
    creep: Num
    """What creep and shrinkage add under the sustained load."""
    after: Num
    """What partitions must follow: creep, and the live load."""


def stiffness(
    calc: Calc, section: Section, h: Num, fc: Num, lam: Num = 1.0, wc: Num = None, hogging: Num = False
) -> Stiffness:
    """Where `hogging`, the flange is in tension: it stiffens the gross section but not the cracked one."""
    b, d, _, As_comp, _, bf, hf = section
    Ec = materials.concrete_modulus(calc, fc, wc)
    depth, Ig = elastic.uncracked(calc, b, h, bf, hf)
    fr = materials.rupture_modulus(calc, fc, lam)
    Mcr = serviceability.cracking_moment(calc, fr, Ig, where(hogging, depth, h - depth))
    face = b if bf is None else where(hogging, b, bf)
    compressed = section if bf is None else section._replace(bf=face)
    Icr = elastic.cracked(calc, compressed, serviceability.modular_ratio(calc, Ec)).inertia
    rho = 0.0 if As_comp is None else As_comp / (face * d)
    return Stiffness(Ec, Ig, Icr, Mcr, calc.step("rho_comp", rho, "Compression steel ratio", RATIO, _LONG_TERM))


def deflect(
    calc: Calc, member: Stiffness, span: Num, shape: Num, MD: Num, ML: Num, sustained: Num = 0.0, xi: Num = 2.0
) -> Deflection:
    """`shape` is Δ·EI/(M·l²); `sustained` is the share of the live load that stays."""

    def under(moment: Num, load: str, words: str) -> Num:
        Ie = serviceability.effective_inertia(calc, moment, member.Mcr, member.Ig, member.Icr, load)
        value = shape * moment * span**2 / (member.Ec * Ie)
        return calc.step(f"delta_{load}", value, f"Immediate deflection, {words}", LENGTH, _IMMEDIATE)

    dead, total = under(MD, "D", "dead load"), under(MD + ML, "DL", "dead and live load")
    live = calc.step("delta_L", total - dead, "Immediate deflection, live load", LENGTH, _IMMEDIATE)
    lasting = under(MD + sustained * ML, "sus", "sustained load")
    creep = serviceability.long_term_factor(calc, xi, member.rho_comp) * lasting
    creep = calc.step("delta_cs", creep, "Added by creep and shrinkage", LENGTH, _LONG_TERM)
    after = calc.step("delta_LT", creep + live, "Long-term plus live-load deflection", LENGTH, _LONG_TERM)
    return Deflection(dead, live, total, creep, after)


def limits(calc: Calc, found: Deflection, span: Num, cantilever: Num, fragile: Num, made: Num = True) -> list[Check]:
    """A floor's limits: l/360 under live load; l/240 after partitions go in, l/480 if they are `fragile`."""
    clause = serviceability.LIMITS
    if calc.year(ACI) >= 2025:
        span = where(cantilever, 2.0, 1.0) * span
        span = calc.step("l_delta", span, "Span for the limits: twice a cantilever's projection", SPAN, clause)
    live = calc.step("delta_L_max", span / 360, "Limit under live load", LENGTH, clause)
    after = calc.step("delta_LT_max", span / where(fragile, 480, 240), "Long-term limit", LENGTH, clause)
    return [
        Check("deflection_live", "Live-load deflection", clause, found.live, live, LENGTH, made=made),
        Check("deflection_long_term", "Long-term deflection", clause, found.after, after, LENGTH, made=made),
    ]
