"""The checks of a one-way slab, and the steel in it. Each face is checked without the other's bars."""

from typing import NamedTuple

from rcxl.core import bars
from rcxl.core.aci import flexure, phi, serviceability, shear, slabs
from rcxl.core.calc import Calc
from rcxl.core.checks import Check
from rcxl.core.kinds import LENGTH, RATIO
from rcxl.core.mechanics.bending import Section
from rcxl.core.members import concrete
from rcxl.core.members.slab.section import STRIP_AREA, STRIP_MOMENT, STRIP_SHEAR, Drawn, Mat, Slab, place, strip_width
from rcxl.core.members.span import deflection
from rcxl.core.members.span import demands as span_demands
from rcxl.core.members.span.demands import Demand, Demands, Loading
from rcxl.core.members.values import Values, pick
from rcxl.core.ops import Num, anywhere, equals, negate, otherwise, where

_STRENGTH = "9.1.1; 14: 7.5.1.1"
_DUCTILITY = "10.3.5; 14: 7.3.3.1"
_GAP = "7.6.1; 14: 25.2.1"


class Duty(NamedTuple):
    """What is asked of one face."""

    name: str
    sense: str
    suffix: str
    mat: Mat
    Mu: Demand
    stretched: Num
    """Where the face is held to the rules for tension steel."""


def arrange(calc: Calc, values: Values) -> tuple[Slab, Loading, Demands]:
    """A schedule's values as a strip and its loads."""
    slab, loading = place(calc, pick(Drawn, values)), pick(Loading, values)
    own_weight = span_demands.unit_weight(calc, slab.wc) * slab.b * slab.h
    d = where(slab.bottom.d <= slab.top.d, slab.bottom.d, slab.top.d)
    return slab, loading, span_demands.demands(calc, loading, own_weight, d)


def duties(slab: Slab, found: Demands) -> tuple[Duty, Duty]:
    """The bottom's and the top's. With no moment the bottom is in tension, unless only the top has bars."""
    hogs = found.hogging.value > 0
    sags = (found.sagging.value > 0) | (negate(hogs) & ((slab.bottom.As > 0) | (slab.top.As <= 0)))
    return (
        Duty("bottom", "positive moment", "_pos", slab.bottom, found.sagging, sags),
        Duty("top", "negative moment", "_neg", slab.top, found.hogging, hogs | negate(sags)),
    )


def check(calc: Calc, values: Values) -> list[Check]:
    slab, loading, found = arrange(calc, values)
    span_demands.refuse_deep(calc, loading.span, loading.support, slab.h)
    concrete.doubt_density(calc, slab.lam, slab.wc, found.supported)
    bottom, top = (face_checks(calc, slab, duty, found.shear) for duty in duties(slab, found))
    return [
        bottom[0],
        top[0],
        bottom[1],
        top[1],
        *bottom[2:],
        *top[2:],
        *shrinkage_checks(calc, slab),
        concrete.strength_check(calc, slab.fc),
        *span_demands.depth_checks(calc, loading, found, slab.h, slab.fy, slab.wc, slab=True),
        *deflection_checks(calc, slab, loading, found),
    ]


def face_checks(calc: Calc, slab: Slab, duty: Duty, Vu: Demand) -> list[Check]:
    """Flexure, shear with this face in tension, then the limits on its bars."""
    _, sense, suffix, mat, Mu, stretched = duty
    has_bars, words = mat.As > 0, f"{duty.name} bars"
    phi_Mn, limits = 0.0, []
    if anywhere(has_bars):
        with calc.part(f"Flexure, {sense}: {words} in tension", suffix, when=has_bars):
            result = flexure.strength(calc, Section(slab.b, mat.d, mat.As), slab.fc, slab.fy)
            eps_min = flexure.least_strain(calc, slab.fy)
        phi_Mn, made = where(has_bars, result.phi_Mn, 0.0), has_bars & stretched
        limits = [
            Check("ductility", f"Ductility, {words}", _DUCTILITY, eps_min, result.eps_t, RATIO, made=made),
            *_spacing(calc, slab, duty),
            _cover(calc, slab, duty),
        ]
    with calc.part(f"Shear, {words} in tension", suffix, when=stretched):
        web = shear.Web(slab.b, mat.d, slab.fc, slab.lam, mat.As)
        Vc = shear.concrete(calc, web)
        phi_Vc = calc.step(
            "phi_Vc", phi.for_shear(calc) * Vc, "Design shear strength", STRIP_SHEAR, "9.3.1; 14: 21.2.1"
        )
    with calc.part("Minimum and shrinkage steel"):
        As_min = slabs.least_steel(calc, slab.b, slab.h, slab.fy)
    phi_Vc, sheared = where(stretched, phi_Vc, 0.0), Vu.given & stretched
    return [
        Check(
            "flexure" + suffix,
            f"Flexure, {sense}",
            _STRENGTH,
            Mu.value,
            phi_Mn,
            STRIP_MOMENT,
            strength=True,
            made=Mu.given,
            needed=True,
        ),
        Check(
            "shear",
            f"Shear, {words} in tension",
            _STRENGTH,
            Vu.value,
            phi_Vc,
            STRIP_SHEAR,
            strength=True,
            made=sheared,
            needed=stretched,
        ),
        Check("min_steel", f"Minimum steel, {words}", slabs.MIN_STEEL, As_min, mat.As, STRIP_AREA, made=stretched),
        *limits,
    ]


def _cover(calc: Calc, slab: Slab, duty: Duty) -> Check:
    """Only the underside can be cast against ground; the top of such a slab is taken as exposed."""
    mat, exposure = duty.mat, slab.exposure
    if duty.name == "top":
        exposure = where(equals(exposure, "cast on ground"), "exposed", exposure)
    return concrete.cover_check(calc, exposure, mat.cover, mat.bars.db, f"{duty.name} bars", thin=True, made=mat.As > 0)


def _spacing(calc: Calc, slab: Slab, duty: Duty) -> list[Check]:
    (count, db, _, s, _), words, has_bars = duty.mat.bars, f"{duty.name} bars", duty.mat.As > 0
    tension = has_bars & duty.stretched
    with calc.part("Bar spacing"):
        s_max = slabs.greatest_spacing(calc, slab.h)
    with calc.part("Bar spacing", duty.suffix, when=has_bars):
        s_min = count * db + bars.least_gap(calc.edition, db)
        s_min = calc.step("s_min", s_min, f"Least spacing of the {words}", LENGTH, _GAP)
        s_crack = serviceability.greatest_bar_spacing(calc, duty.mat.cover, slab.fy)
    return [
        Check("bar_spacing", f"Greatest spacing, {words}", slabs.SPACING, s, s_max, LENGTH, made=tension),
        Check("bar_spacing", f"Least spacing, {words}", _GAP, s_min, s, LENGTH, made=has_bars),
        Check("crack_control", f"Crack control, {words}", serviceability.CRACKS, s, s_crack, LENGTH, made=tension),
    ]


def shrinkage_checks(calc: Calc, slab: Slab) -> list[Check]:
    s = slab.shrinkage.s
    made = (s > 0) | (slab.shrinkage.stated > 0)
    with calc.part("Minimum and shrinkage steel"):
        least = slabs.least_steel(calc, slab.b, slab.h, slab.fy)
        area = calc.step("As_st", slab.shrinkage.rate * slab.b, "Shrinkage steel", STRIP_AREA)
        s_max = slabs.greatest_shrinkage_spacing(calc, slab.h)
    return [
        Check("shrinkage_steel", "Shrinkage steel", slabs.SHRINKAGE, least, area, STRIP_AREA, made=made, needed=True),
        Check("shrinkage_spacing", "Shrinkage bar spacing", slabs.SHRINKAGE_SPACING, s, s_max, LENGTH, made=s > 0),
    ]


def deflection_checks(calc: Calc, slab: Slab, loading: Loading, found: Demands) -> list[Check]:
    root = loading.cantilever
    As, d = where(root, slab.top.As, slab.bottom.As), where(root, slab.top.d, slab.bottom.d)
    found = found._replace(deflects=found.deflects & (As > 0))
    if not anywhere(found.deflects):
        return []
    with calc.part("Deflection", when=found.deflects):
        stiffness = deflection.stiffness(calc, Section(slab.b, d, As), slab.h, slab.fc, slab.lam, slab.wc)
        return span_demands.deflection_checks(calc, loading, found, stiffness)


def steel(calc: Calc, values: Values) -> tuple[Num, Num]:
    """The volume of steel in a strip over the span, or over a unit length: all bars run through."""
    slab, loading, _ = arrange(calc, values)
    length = otherwise(loading.span, strip_width(calc))
    return (slab.bottom.As + slab.top.As + slab.shrinkage.rate * slab.b) * length, length
