"""Puts a section together from its dimensions, refusing those that cannot belong to one section."""

from rcxl.core.calc import Calc
from rcxl.core.kinds import AREA, LENGTH
from rcxl.core.mechanics.bending import Section
from rcxl.core.ops import Num, equals, otherwise, where

_MOST_STEEL = 0.16  # of the concrete's area: twice what any member may hold


def flange(calc: Calc, b: Num, bf: Num, hf: Num) -> tuple[Num, Num]:
    """bf and hf: (None, None) if neither is given, and (b, 0) in any row that has no flange."""
    if bf is None and hf is None:
        return None, None
    bf, hf = otherwise(bf, 0.0), otherwise(hf, 0.0)
    calc.require((bf > 0) | (hf <= 0), "hf = {hf} is given without bf. Give both, or neither.", hf=(hf, LENGTH))
    calc.require(
        (bf <= 0) | (bf >= b),
        "bf = {bf} is less than the web's width of {b}. Give the whole effective width, web included.",
        bf=(bf, LENGTH),
        b=(b, LENGTH),
    )
    calc.require((bf <= b) | (hf > 0), "bf = {bf} is given without hf. Give both, or neither.", bf=(bf, LENGTH))
    return where(bf > 0, bf, b), hf


def require_room(calc: Calc, name: str, steel: Num, concrete: Num) -> None:
    calc.require(
        steel <= _MOST_STEEL * concrete,
        f"{name} = {{steel}} is more steel than a section of {{concrete}} can hold. Check the units of both.",
        steel=(steel, AREA),
        concrete=(concrete, AREA),
    )


def refuse_excess_depth(calc: Calc, d: Num, room: Num, allowance: Num) -> None:
    """A given d may be rounded, but one that the cover and bars cannot give overstates every strength."""
    calc.cannot_check(
        d > room + allowance,
        "d = {d} is more than the {room} that the cover and the bars leave. Mend d or the cover, or leave d blank.",
        d=(d, LENGTH),
        room=(room, LENGTH),
    )


def axial_area(b: Num, h: Num, bf: Num, hf: Num, Nu: Num) -> Num:
    """Ag for Nu/Ag. A compression spreads over the flange too; a tension is taken on the web alone."""
    if bf is None or Nu is None:
        return b * h
    return b * h + where(Nu > 0, (bf - b) * hf, 0.0)


def signed_axial(force: Num, sign: Num) -> Num:
    """An axial force with compression positive."""
    return where(equals(sign, "tension positive"), -force, force)


def section(
    calc: Calc, b: Num, d: Num, As: Num, As_comp: Num = None, d_comp: Num = None, bf: Num = None, hf: Num = None
) -> Section:
    bf, hf = flange(calc, b, bf, hf)
    concrete = b * d
    if bf is not None:
        calc.require(hf < d, "hf = {hf} must be less than d = {d}.", hf=(hf, LENGTH), d=(d, LENGTH))
        concrete = concrete + (bf - b) * hf
    require_room(calc, "As", As, concrete)
    if As_comp is None:
        return Section(b, d, As, None, None, bf, hf)
    d_comp = otherwise(d_comp, 0.0)
    calc.require((As_comp <= 0) | (d_comp > 0), "d_comp is missing. Give the depth to the compression steel.")
    calc.require(
        d_comp < d,
        "d_comp = {d_comp} must be less than d = {d}. Measure both from the compression face.",
        d_comp=(d_comp, LENGTH),
        d=(d, LENGTH),
    )
    require_room(calc, "As_comp", As_comp, concrete)
    return Section(b, d, As, As_comp, where(d_comp > 0, d_comp, d / 2), bf, hf)
