"""Development of hooked and headed bars in tension."""

from typing import NamedTuple

from rcxl.core.aci import materials
from rcxl.core.aci.anchorage import development
from rcxl.core.aci.editions import ACI
from rcxl.core.calc import Calc
from rcxl.core.kinds import LENGTH, RATIO, STRESS
from rcxl.core.ops import Num, equals, given, maximum, minimum, negate, otherwise, where

HOOK = "12.5.1; 14: 25.4.3.1"
HOOK_FACTORS = "12.5.3; 14: 25.4.3.2"
HEAD = "12.6.2; 14: 25.4.4.2"
HEAD_FACTORS = "12.6.2; 14: 25.4.4.3"
_SLACK = 1 - 1e-9  # a cover or spacing that is exactly a multiple of db reaches it


class Anchor(NamedTuple):
    """A hooked or headed bar. A cover or spacing that is absent earns no credit."""

    db: Num
    fc: Num
    fy: Num
    side_cover: Num = None
    """Clear, normal to the plane of a hook."""
    spacing: Num = None
    """Centre to center."""
    confined: Num = False
    """Ties as the edition asks: at 3db or less; in 318-19, Ath ≥ 0.4Ahs (hooks) or Att ≥ 0.3Ahs (heads)."""
    in_core: Num = False
    """It ends inside a column's core."""
    coating: Num = "none"
    lam: Num = 1.0


def up_to_no_11(calc: Calc, db: Num) -> Num:
    """Whether a bar is #11 [No. 36, Ø36] or smaller."""
    return db <= calc.coef(1.42, 36.0)


def _coating_factor(calc: Calc, coating: Num, clause: str) -> Num:
    return calc.step("psi_e", where(equals(coating, "epoxy"), 1.2, 1.0), "Coating factor", RATIO, clause)


def _factors_19(calc: Calc, bar: Anchor, ties: str, clause: str) -> Num:
    """ψr (ψp for a head), ψo and ψc of 318-19, multiplied."""
    db, small, side = bar.db, up_to_no_11(calc, bar.db), otherwise(bar.side_cover, 0.0)
    held = small & (bar.confined | (otherwise(bar.spacing, 0.0) >= 6 * db * _SLACK))
    psi_r = calc.step(ties, where(held, 1.0, 1.6), "Factor for ties, or a spacing of 6db", RATIO, clause)
    covered = small & ((side >= 6 * db * _SLACK) | (bar.in_core & (side >= calc.coef(2.5, 65))))
    psi_o = calc.step("psi_o", where(covered, 1.0, 1.25), "Location factor", RATIO, clause)
    psi_c = minimum(bar.fc / calc.coef(15_000, 105) + 0.6, 1.0)
    return psi_r * psi_o * calc.step("psi_c", psi_c, "Concrete-strength factor", RATIO, clause)


def _cover_and_ties(calc: Calc, bar: Anchor, tail_cover: Num, hook: Num) -> Num:
    """The credits of 0.7 and 0.8, of every edition but 318-19, multiplied."""
    small, thick = up_to_no_11(calc, bar.db), calc.coef(2.5, 65)
    tail = equals(hook, "180") | (otherwise(tail_cover, 0.0) >= calc.coef(2, 50))
    covered = where(small & (otherwise(bar.side_cover, 0.0) >= thick) & tail, 0.7, 1.0)
    covered = calc.step("psi_cc" if calc.year(ACI) >= 2025 else "psi_c", covered, "Cover factor", RATIO, HOOK_FACTORS)
    # Where the side cover is thin the hook may be at a discontinuous end, whose ties earn nothing.
    held = small & bar.confined & (otherwise(bar.side_cover, thick) >= thick)
    return covered * calc.step("psi_r", where(held, 0.8, 1.0), "Factor for ties", RATIO, HOOK_FACTORS)


def _size_factor_25(calc: Calc, db: Num) -> Num:
    large = where(up_to_no_11(calc, db), 1.15, where(db <= calc.coef(1.7, 43.1), 1.3, 1.5))
    return calc.step("psi_s", where(db <= calc.coef(1.13, 28.7), 1.0, large), "Size factor", RATIO, HOOK_FACTORS)


def _least(calc: Calc, length: Num, db: Num) -> Num:
    return maximum(length, 8 * db, calc.coef(6, 150))


def hook_length(calc: Calc, bar: Anchor, tail_cover: Num = None, hook: Num = "90", excess: Num = 1.0) -> Num:
    """ldh of a standard hook, "90" or "180". 318M-25 misprints its divisor, so 318M-14's 0.24 is used."""
    root = materials.capped_root(calc, bar.fc, development.ROOT_CAP)
    lam = development.lightweight_factor(calc, bar.lam)
    psi = _coating_factor(calc, bar.coating, HOOK_FACTORS)
    if calc.year(ACI) == 2019:
        psi = psi * _factors_19(calc, bar, "psi_r", HOOK_FACTORS)
        value = bar.fy * psi * bar.db**1.5 / (calc.coef(55, 23) * lam * root)
    else:
        psi = psi * _cover_and_ties(calc, bar, tail_cover, hook)
        if calc.year(ACI) >= 2025:
            psi = psi * _size_factor_25(calc, bar.db)
        value = calc.coef(0.02, 0.24) * bar.fy * psi * bar.db / (lam * root)
    value = calc.step("ldh_eq", value, "Length by the equation", LENGTH, HOOK)
    if calc.year(ACI) >= 2019:
        calc.require(
            excess >= 1,
            f"excess = {{excess}} may not shorten a hook in {calc.edition.name} (25.4.10.2). Leave it out.",
            excess=(excess, RATIO),
        )
    else:
        value = excess * value
    return calc.step("ldh", _least(calc, value, bar.db), "Development length of a standard hook", LENGTH, HOOK)


def hook_shape(calc: Calc, db: Num, hook: Num) -> tuple[Num, Num]:
    """The least inside diameter of a standard hook's bend, and its straight extension."""
    diameters = where(db <= calc.coef(1.0, 25.4), 6.0, where(up_to_no_11(calc, db), 8.0, 10.0))
    bend = calc.step("bend", diameters * db, "Least inside diameter of the bend", LENGTH, "7.2.1; 14: 25.3.1")
    tail = where(equals(hook, "180"), maximum(4 * db, calc.coef(2.5, 65)), 12 * db)
    return bend, calc.step("l_ext", tail, "Straight extension beyond the bend", LENGTH, "7.1; 14: 25.3.1")


def _require_headed(calc: Calc, bar: Anchor, cover: Num) -> None:
    """The conditions of 12.6.1; 25.4.4.1."""
    db, name = bar.db, calc.edition.name
    calc.require(calc.year(ACI) > 2005, f"{name} has no rule for headed bars. Use a later edition, or a hook.")
    calc.require(
        calc.year(ACI) < 2025,
        f"The headed-bar equation of {name} is unconfirmed, so rcxl does not give it. Use the 2019 edition.",
    )
    calc.require(up_to_no_11(calc, db), "A headed bar may be no larger than #11 [No. 36]. Use smaller bars.")
    calc.require(bar.lam >= 1, "Headed bars are allowed in normalweight concrete only. Use a hook.")
    for label, clear in (("cover", cover), ("side_cover", bar.side_cover)):
        calc.require(
            otherwise(clear, 2 * db) >= 2 * db * _SLACK,
            f"{label} = {{clear}} is less than the 2db = {{least}} that a headed bar needs.",
            clear=(clear, LENGTH),
            least=(2 * db, LENGTH),
        )
    least = (3 if calc.year(ACI) >= 2019 else 5) * db
    calc.require(
        otherwise(bar.spacing, least) >= least * _SLACK,
        "spacing = {s} is less than the {least}, center to center, that headed bars need.",
        s=(bar.spacing, LENGTH),
        least=(least, LENGTH),
    )
    if calc.year(ACI) < 2019:
        calc.require(
            negate(materials.above_grade(calc, bar.fy, 60)),
            f"fy = {{fy}} is above Grade 60 [420], the most for a headed bar under {name}. Use a hook.",
            fy=(bar.fy, STRESS),
        )
    calc.assume("The head's net bearing area is at least 4Ab.")
    calc.assume("Clear cover is at least 2db.", negate(given(cover)))
    calc.assume(f"The bars are at least {3 if calc.year(ACI) >= 2019 else 5}db apart.", negate(given(bar.spacing)))


def head_length(calc: Calc, bar: Anchor, cover: Num = None) -> Num:
    """ldt of a headed bar. Before 318-19 f'c counts only to 6000 psi [40 MPa]."""
    _require_headed(calc, bar, cover)
    psi = _coating_factor(calc, bar.coating, HEAD_FACTORS)
    if calc.year(ACI) >= 2019:
        root = materials.capped_root(calc, bar.fc, development.ROOT_CAP)
        psi = psi * _factors_19(calc, bar, "psi_p", HEAD_FACTORS)
        value = bar.fy * psi * bar.db**1.5 / (calc.coef(75, 31) * root)
    else:
        root = materials.capped_root(calc, minimum(bar.fc, calc.coef(6000, 40)), HEAD)
        value = calc.coef(0.016, 0.19) * psi * bar.fy * bar.db / root
    value = calc.step("ldt_eq", value, "Length by the equation", LENGTH, HEAD)
    return calc.step("ldt", _least(calc, value, bar.db), "Development length of a headed bar", LENGTH, HEAD)
