"""The checks of a footing in one direction: flexure, one-way shear, and the bars that span that way."""

from rcxl.core import bars
from rcxl.core.aci import flexure, foundations, shear, slabs
from rcxl.core.aci.anchorage import development
from rcxl.core.aci.anchorage import hooks as anchorage
from rcxl.core.aci.editions import ACI
from rcxl.core.aci.two_way import punching
from rcxl.core.aci.two_way import slabs as two_way_slabs
from rcxl.core.calc import Calc
from rcxl.core.checks import Check
from rcxl.core.kinds import AREA, FLAG, FORCE, LENGTH, MOMENT, RATIO
from rcxl.core.mechanics.bending import Section
from rcxl.core.members.footing.demands import Demands
from rcxl.core.members.footing.section import Footing, Mat, Way
from rcxl.core.ops import Num, anywhere, maximum, minimum, negate, where

STRENGTH = "9.1.1; 14: 7.5.1.1"
_DEVELOPMENT = "15.6; 14: 13.2.8"
_FIT = "7.6.1; 14: 25.2.1"
TOO_WIDE = "Greatest spacing"


def check(calc: Calc, footing: Footing, way: Way, demands: Demands) -> list[Check]:
    along, suffix, loaded = f"along {way.name}", f"_{way.name}", demands.loaded
    with calc.part(f"Flexure, bars {along}", suffix):
        Mu = demands.worst("Mu" + suffix, "Greatest moment", MOMENT, "Mu")
        result = flexure.strength(calc, Section(way.width, way.d, way.As), footing.fc, footing.fy)
        eps_min = flexure.least_strain(calc, footing.fy)
        As_min = slabs.least_steel(calc, way.width, footing.h, footing.fy)
        band, closest, widest = _band(calc, footing, way, Mu, loaded)
    with calc.part(f"One-way shear, span {along}", suffix):
        Vu = demands.worst("Vu" + suffix, "Greatest shear, at its critical section", FORCE, "Vu")
        phi_Vc = foundations.one_way_strength(calc, shear.Web(way.width, way.d, footing.fc, footing.lam, way.As))
    with calc.part(f"Spacing and development, bars {along}", suffix):
        rule = slabs if footing.wall or calc.year(ACI) < 2014 else two_way_slabs
        s_max = rule.greatest_spacing(calc, footing.h)
        s_min = calc.step("s_min", way.db + bars.least_gap(calc.edition, way.db), "Least spacing", LENGTH, _FIT)
        anchored = _development(calc, footing, way, closest, _needs_bars(calc, footing, way, loaded, Mu, Vu))
    return [
        Check(
            "one_way_shear",
            f"One-way shear {along}",
            STRENGTH,
            Vu,
            phi_Vc,
            FORCE,
            strength=True,
            made=loaded,
            needed=True,
        ),
        Check(
            "flexure", f"Flexure {along}", STRENGTH, Mu, result.phi_Mn, MOMENT, strength=True, made=loaded, needed=True
        ),
        *band,
        *_hogging(calc, footing, way, demands),
        Check("ductility", f"Ductility {along}", flexure.MIN_STRAIN, eps_min, result.eps_t, RATIO),
        Check("min_steel", f"Minimum steel {along}", slabs.MIN_STEEL, As_min, way.As, AREA),
        Check("bar_spacing", f"{TOO_WIDE} {along}", rule.SPACING, widest, s_max, LENGTH),
        Check("bar_spacing", f"Least spacing {along}", _FIT, s_min, closest, LENGTH),
        *spread(footing, way.bars, way.width, along),
        *anchored,
    ]


def spread(footing: Footing, mat: Mat, width: Num, along: str) -> list[Check]:
    """Bars with both a count and a spacing must reach to within one spacing of the cover at each edge."""
    both = (mat.number > 0) & (mat.s > 0)
    if not anywhere(both):
        return []
    bare, about = (width - (mat.number - 1) * mat.s) / 2, f"Edge left without bars {along}"
    return [Check("bar_spread", about, foundations.SPREAD, bare, footing.cover + mat.s, LENGTH, made=both)]


def near_the_column(calc: Calc, footing: Footing, way: Way, width: Num, least: Num, made: Num) -> Check:
    """The steel within `width` of slab under the column, against the `least` that keeps punching from
    starting in flexure."""
    beta = way.width / way.length
    gathered = where(footing.banded & (beta > 1), beta * foundations.band_share(Calc(calc.edition), beta), 1.0)
    about, area = f"Steel under the column along {way.name}", gathered * way.As * width / way.width
    return Check("punching_steel", about, punching.LEAST_STEEL, least, area, AREA, made=made & (least > 0))


def _band(calc: Calc, footing: Footing, way: Way, Mu: Num, loaded: Num) -> tuple[list[Check], Num, Num]:
    """The short bars of an oblong footing; and the closest and widest spacing of the bars this way."""
    short = way.width > way.length
    if footing.wall or not anywhere(short):
        return [], way.s, way.s
    banded = short & footing.banded
    with calc.part(when=short):
        beta = calc.step("beta_f", way.width / way.length, "Footing's long side over its short", RATIO)
        share = foundations.band_share(calc, beta)
        needed = flexure.rectangle_steel(Mu, way.width, way.d, footing.fc, footing.fy)
        needed = calc.step("As_req", needed, "Steel that the moment needs", AREA)
        given = way.As * where(banded, share, 1 / beta)
        given = calc.step("As_band", given, "Steel in the band, as wide as the short side", AREA, foundations.BAND)
    closest = widest = way.s
    if anywhere(banded):
        with calc.part(when=banded):
            inside = calc.step("s_band", way.s / (beta * share), "Spacing inside the band", LENGTH)
            outside = calc.step("s_outer", 2 * inside, "Spacing outside it", LENGTH)
        closest, widest = where(banded, inside, way.s), where(banded, outside, way.s)
    description = f"Central band, bars along {way.name}"
    band = Check(
        "band_steel",
        description,
        foundations.BAND,
        share * needed,
        given,
        AREA,
        strength=True,
        made=short & loaded,
        needed=short,
    )
    return [band], closest, widest


def _hogging(calc: Calc, footing: Footing, way: Way, demands: Demands) -> list[Check]:
    """An end that lifts hangs on the plain concrete, or on the top bars where they are stronger."""
    symbol, top = f"Mtop_{way.name}", footing.top
    hogs = demands.loaded & (demands.greatest(symbol) > 0)
    if not anywhere(hogs):
        return []
    with calc.part(f"Negative moment, span along {way.name}", f"_top_{way.name}", when=hogs):
        Mu = demands.worst(symbol, "Greatest negative moment", MOMENT, "Mu")
        capacity = foundations.plain_moment(calc, way.width, footing.h, footing.fc, footing.lam)
        if anywhere(top.db > 0):
            with calc.part(when=top.db > 0):
                d = calc.step("d", footing.h - footing.cover - 1.5 * top.db, "Depth to the top bars", LENGTH)
                As = calc.step("As", top.area(way.width), "Area of the top bars", AREA)
                phi_Mn = flexure.strength(calc, Section(way.width, d, As), footing.fc, footing.fy).phi_Mn
            capacity = where(top.db > 0, maximum(capacity, phi_Mn), capacity)
    return [
        Check(
            "flexure_top",
            f"Negative moment along {way.name}",
            foundations.PLAIN_FLEXURE,
            Mu,
            capacity,
            MOMENT,
            strength=True,
            made=hogs,
        )
    ]


def _needs_bars(calc: Calc, footing: Footing, way: Way, loaded: Num, Mu: Num, Vu: Num) -> Num:
    """A narrow wall footing that is strong enough as plain concrete has no bar force to develop."""
    if not footing.wall:
        return way.projection > 0
    section = (way.width, footing.h, footing.fc, footing.lam)
    plain = (Mu <= foundations.plain_moment(calc, *section)) & (Vu <= foundations.plain_shear(calc, *section))
    plain = plain & (footing.h >= calc.coef(8, 200))
    plain = calc.step(
        "plain", plain, "Plain concrete would do", FLAG, "22.7; 14: 14.3.2", "Mu ≤ φMn and Vu ≤ φVn, plain"
    )
    return negate(plain) & loaded


def _development(calc: Calc, footing: Footing, way: Way, s: Num, needed: Num) -> list[Check]:
    """From the critical section for moment to the cover, with no credit for excess steel."""
    if not anywhere(way.db > 0):  # the bars are yet to be designed
        return []
    db, fc, fy, cover, lam, hooks = way.db, footing.fc, footing.fy, footing.cover, footing.lam, footing.hooks
    room = calc.step("l_avail", maximum(way.arm - cover, 0.0), "Length available", LENGTH, _DEVELOPMENT)
    s = where(s - db - 0.01 > 0, s, db + 0.01)  # bars that overlap fail the spacing check
    length: Num = 0.0
    if anywhere(negate(hooks)):
        with calc.part(when=negate(hooks)):
            length = development.tension_length(calc, development.Embedment(db, fc, fy, cover, s, lam=lam))
    fit = []
    if anywhere(hooks):
        with calc.part(when=hooks):
            anchor = anchorage.Anchor(db, fc, fy, cover, s, lam=lam)
            length = where(hooks, anchorage.hook_length(calc, anchor, cover), length)
            height = anchorage.hook_shape(calc, db, "180")[0] + 2 * db
            height = calc.step("h_hook", height, "Height of a 180° hook, the lowest", LENGTH)
        headroom = maximum(way.d + db / 2 - minimum(cover, calc.coef(1.5, 40)), 0.0)
        fit = [
            Check(
                "hook_fit", f"Room for hooks along {way.name}", "7.1; 14: 25.3.1", height, headroom, LENGTH, made=hooks
            )
        ]
    return [
        Check("development", f"Development along {way.name}", _DEVELOPMENT, length, room, LENGTH, made=needed),
        *fit,
    ]
