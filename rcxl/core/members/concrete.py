"""What the concrete of every member answers for: its strength, its cover, and a density that is not given."""

from dataclasses import replace

from rcxl.core.aci import cover, materials
from rcxl.core.calc import Calc
from rcxl.core.checks import Check
from rcxl.core.doubts import Doubt
from rcxl.core.kinds import DENSITY, LENGTH, STRESS
from rcxl.core.ops import Num, given, maximum, negate

CURES = {
    "concrete_strength": "The concrete is too weak. Increase fc.",
    "cover": "The cover is under the least allowed. Increase it.",
}
"""For the checks of this module, which no choice of bars can mend."""

_SAND_LIGHTWEIGHT = 0.85


def strength_check(calc: Calc, fc: Num) -> Check:
    least = materials.least_strength(calc)
    return Check("concrete_strength", "Least f'c", materials.LEAST_STRENGTH, least, fc, STRESS)


def cover_check(
    calc: Calc, exposure: Num, clear: Num, db: Num, bars: str, *, thin: Num = False, made: Num = True
) -> Check:
    """Of the clear cover to some bars, whose diameter is db. `thin` is a slab or a joist."""
    with calc.part("Cover", f"_{bars.split()[0]}", when=made):
        least = cover.least_cover(calc, exposure, db, thin)
    return Check("cover", f"Cover to the {bars}", cover.COVER, least, clear, LENGTH, made=made)


def caged_cover_check(
    calc: Calc, exposure: Num, clear: Num, ties: str, db_tie: Num, db: Num, *, thin: Num = False
) -> Check:
    """Of the cover to the ties. Weather asks more over a large bar, so the bars inside them may set it."""
    check = cover_check(calc, exposure, clear, db_tie, ties, thin=thin)
    over_bars = cover.least_cover(Calc(calc.edition), exposure, db, thin)
    return replace(check, demand=maximum(check.demand, over_bars - db_tie))


def doubt_density(calc: Calc, lam: Num, wc: Num, matters: Num) -> None:
    """Lightweight concrete with no density is tried as the lightest of its kind too, which is the least stiff."""
    unknown = matters & (lam < 1) & negate(given(wc))
    all_light = lam < _SAND_LIGHTWEIGHT
    for kind, density in ((all_light, calc.coef(90.0, 1440.0)), (negate(all_light), calc.coef(105.0, 1680.0))):
        second = f"with a density of {density:g} {calc.edition.unit(DENSITY)}"
        cure = "The concrete is lightweight: give its density as wc."
        calc.doubt(
            unknown & kind,
            Doubt("with the stiffness of normalweight concrete", second, cure, field="wc", value=density),
        )
