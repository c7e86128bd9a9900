"""The demands on a beam or one-way slab: given outright, or from service moments, or from a loaded span."""

from typing import NamedTuple

from rcxl.core.aci import serviceability
from rcxl.core.aci.serviceability import SUPPORTS
from rcxl.core.aci.strength_design import COMBINATIONS
from rcxl.core.calc import Calc
from rcxl.core.checks import Check
from rcxl.core.doubts import Doubt
from rcxl.core.expr import Quotient
from rcxl.core.kinds import FORCE, LENGTH, LINE_LOAD, MOMENT, RATIO, SPAN, UNIT_WEIGHT
from rcxl.core.loads.combinations import gravity, greatest
from rcxl.core.members.span import deflection
from rcxl.core.members.span.deflection import Stiffness
from rcxl.core.ops import Num, anywhere, choose, equals, given, maximum, negate, otherwise, where

COEFFICIENTS = "8.3.3 or statics; 14: 6.5 or statics"


def _by_support(*values: float) -> dict[str, float]:
    return dict(zip(SUPPORTS, values, strict=True))


# Shares of w·l² and w·l. A continuous span takes the worst of ACI's coefficients for its position.
SAGGING = _by_support(Quotient(1, 8), Quotient(1, 11), Quotient(1, 16), 0.0)
HOGGING = _by_support(0.0, Quotient(1, 9), Quotient(1, 11), Quotient(1, 2))
SHEAR = _by_support(Quotient(1, 2), Quotient(1.15, 2), Quotient(1, 2), 1.0)
# Δ·EI/(M·l²) under uniform load; for a continuous span (5/48)(1.2 − 0.2·Mo/M), with M from SAGGING.
SHAPE = _by_support(Quotient(5, 48), Quotient(37, 384), Quotient(1, 12), Quotient(1, 4))

_SIGNS = Doubt(
    "with the signs as written, sagging positive",
    "with a cantilever hogging, a simple span sagging and live load adding to dead",
    'Say which with --set "Moment sign=sagging positive" or --set "Moment sign=unsigned".',
    field="moment_sign",
    value="unsigned",
)


def _is_continuous(support: Num) -> Num:
    return equals(support, "one end continuous") | equals(support, "both ends continuous")


class Loading(NamedTuple):
    """What a schedule may say of a member's loads. A blank is NaN, or "" for the support."""

    Mu_pos: Num
    Mu_neg: Num
    Mu: Num
    Vu: Num
    MD: Num
    ML: Num
    VD: Num
    VL: Num
    span: Num
    support: Num
    wD: Num
    wL: Num
    wu: Num
    self_weight: Num
    sustained: Num
    partitions: Num
    wSD: Num
    moment_sign: Num

    @property
    def cantilever(self) -> Num:
        return equals(self.support, "cantilever")

    @property
    def simple(self) -> Num:
        return equals(self.support, "simple")

    @property
    def continuous(self) -> Num:
        return _is_continuous(self.support)


class Demand(NamedTuple):
    value: Num
    """A magnitude; 0 where there is no demand."""
    given: Num


class Demands(NamedTuple):
    sagging: Demand
    hogging: Demand
    shear: Demand
    MD: Num
    ML: Num
    """Service moments at midspan or at a cantilever's root, as magnitudes."""
    deflects: Num
    """Where there is enough to compute deflection."""
    supported: Num
    """Where the span and its supports are known."""


def unit_weight(calc: Calc, wc: Num) -> Num:
    """Of reinforced concrete, in core units: 150 pcf [24 kN/m³], or wc and 5 pcf [80 kg/m³] for the bars."""
    about = "Unit weight of reinforced concrete"
    usual = calc.constant("w_unit", calc.coef(150 / 1728, 24e-6), about, UNIT_WEIGHT)
    if not anywhere(given(wc)):
        return usual
    by_density = (otherwise(wc, 0.0) + calc.coef(5, 80)) * calc.coef(Quotient(1, 1728), 9.80665e-9)
    with calc.part("Loads on the span", when=given(wc)):
        by_density = calc.step("gamma_rc", by_density, about, UNIT_WEIGHT)
    return where(given(wc), by_density, usual)


def _signed(calc: Calc, loading: Loading) -> Loading:
    """The loads with sagging positive. Signs that go against the support, or live load against dead, may be
    real; or the user may have left the signs out, or written them by another convention."""
    if anywhere(reversed_ := equals(loading.moment_sign, "hogging positive")):
        turn = where(reversed_, -1.0, 1.0)
        loading = loading._replace(Mu=turn * loading.Mu, MD=turn * loading.MD, ML=turn * loading.ML)
    Mu_pos, Mu_neg, Mu, MD = (otherwise(x, 0.0) for x in (loading.Mu_pos, loading.Mu_neg, loading.Mu, loading.MD))
    sags, hogs = (Mu_pos > 0) | (Mu > 0), (abs(Mu_neg) > 0) | (Mu < 0)
    hanging = loading.cantilever & sags & negate(calc.in_any_row(hogs))
    lifted = loading.simple & (Mu < 0) & negate(calc.in_any_row(sags))
    arched = loading.simple & (MD < 0)
    relieves = MD * otherwise(loading.ML, 0.0) < 0
    relieves_shear = otherwise(loading.VD, 0.0) * otherwise(loading.VL, 0.0) < 0
    calc.doubt(equals(loading.moment_sign, "") & (hanging | lifted | arched | relieves | relieves_shear), _SIGNS)
    unsigned = equals(loading.moment_sign, "unsigned")
    if not anywhere(unsigned):
        return loading
    hanging, turn = unsigned & hanging, where(unsigned & arched, -1.0, 1.0)
    return loading._replace(
        Mu_pos=where(hanging, 0.0 * loading.Mu_pos, loading.Mu_pos),
        Mu=where(hanging, -maximum(Mu_pos, Mu), where(unsigned & lifted, -loading.Mu, loading.Mu)),
        MD=turn * loading.MD,
        ML=turn * where(unsigned & relieves, -loading.ML, loading.ML),
        VL=where(unsigned & relieves_shear, -loading.VL, loading.VL),
    )


def demands(calc: Calc, loading: Loading, own_weight: Num, d: Num) -> Demands:
    """The envelope of all that is given. `own_weight` is per length; shear is taken `d` from the face."""
    Mu_pos, Mu_neg, Mu, Vu, MD, ML, VD, VL, span, support, wD, wL, wu, self_weight, *_ = _signed(calc, loading)
    signed = otherwise(Mu, 0.0)
    calc.require(
        otherwise(Mu_pos, 0.0) >= 0,
        "Mu+ = {Mu} is negative. Give the sagging moment as a positive number, and hogging under Mu-.",
        Mu=(Mu_pos, MOMENT),
    )
    sagging = [Demand(otherwise(Mu_pos, 0.0), given(Mu_pos)), Demand(maximum(signed, 0.0), given(Mu) & (signed >= 0))]
    hogging = [Demand(abs(otherwise(Mu_neg, 0.0)), given(Mu_neg)), Demand(maximum(-signed, 0.0), signed < 0)]
    shear = [Demand(abs(otherwise(Vu, 0.0)), given(Vu))]
    cantilever = loading.cantilever
    supported = given(span) & negate(equals(support, ""))
    span = otherwise(span, 0.0)

    by_moments, by_shears = given(MD) | given(ML), given(VD) | given(VL)
    calc.require(given(MD) | negate(given(ML)), "ML is given without MD. Give the dead-load moment too.")
    calc.require(given(VD) | negate(given(VL)), "VL is given without VD. Give the dead-load shear too.")
    MD, ML, VD, VL = (otherwise(x, 0.0) for x in (MD, ML, VD, VL))
    if anywhere(by_moments | by_shears):
        with calc.part("Factored service effects", when=by_moments):
            # A cantilever's moment hogs, whichever sign it is written with.
            turn = where(cantilever & (MD > 0), -1.0, 1.0)
            high = calc.step("Mu_max", greatest(turn * MD, turn * ML), "Greatest moment", MOMENT, COMBINATIONS)
            low = calc.step("Mu_min", -greatest(-turn * MD, -turn * ML), "Least moment", MOMENT, COMBINATIONS)
        high, low = where(by_moments, high, 0.0), where(by_moments, low, 0.0)
        sagging.append(Demand(maximum(high, 0.0), high > 0))
        hogging.append(Demand(maximum(-low, 0.0), low < 0))
        shear.append(Demand(maximum(greatest(VD, VL), greatest(-VD, -VL)), by_shears))
    at_section = by_moments & (cantilever | (MD > 0))
    MD, ML = abs(MD), abs(ML)

    by_service = given(wD) | given(loading.wSD) | given(wL)
    by_span = by_service | given(wu)
    if anywhere(by_span):
        calc.require(supported | negate(by_span), "A distributed load needs Span and Support. Give both.")
        with calc.part("Loads on the span", when=by_service):
            dead = otherwise(wD, 0.0) + otherwise(loading.wSD, 0.0) + where(self_weight, own_weight, 0.0)
            dead = calc.step("w_D", dead, "Whole dead load", LINE_LOAD)
        dead, live = where(by_service, dead, 0.0), otherwise(wL, 0.0)
        with calc.part("Loads on the span", when=by_span):
            limit_live_load(calc, support, dead, live)
            w = calc.step(
                "w_u", maximum(gravity(dead, live), otherwise(wu, 0.0)), "Factored load", LINE_LOAD, COMBINATIONS
            )
            k_pos = calc.step("k_pos", choose(support, SAGGING), "Coefficient, positive moment", RATIO, COEFFICIENTS)
            k_neg = calc.step("k_neg", choose(support, HOGGING), "Coefficient, negative moment", RATIO, COEFFICIENTS)
            k_V = calc.step("k_V", choose(support, SHEAR), "Coefficient for shear", RATIO, COEFFICIENTS)
        k_pos, k_neg = where(by_span, k_pos, 0.0), where(by_span, k_neg, 0.0)
        w = where(by_span, w, 0.0)
        sagging.append(Demand(k_pos * w * span**2, k_pos > 0))
        hogging.append(Demand(k_neg * w * span**2, k_neg > 0))
        shear.append(Demand(where(by_span, w * maximum(k_V * span - d, 0.0), 0.0), by_span))
        k = where(cantilever, k_neg, k_pos)
        MD, ML = maximum(MD, k * dead * span**2), maximum(ML, k * live * span**2)

    with calc.part("Demands"):
        return Demands(
            _envelope(calc, "M_pos", sagging, "Factored positive moment"),
            _envelope(calc, "M_neg", hogging, "Factored negative moment"),
            _envelope(calc, "V", shear, "Factored shear"),
            MD,
            ML,
            supported & (by_service | at_section),
            supported,
        )


def limit_live_load(calc: Calc, support: Num, dead: Num, live: Num) -> None:
    """The condition of ACI's coefficients that one span can show, and a reminder of the others."""
    continuous = _is_continuous(support)
    calc.require(
        negate(continuous) | (live <= 3 * dead),
        "The live load is over three times the dead load, so ACI's moment coefficients do not apply. "
        "Take the moments and shears from an analysis.",
    )
    calc.warn(continuous, "Moments are from ACI's coefficients: they need uniform load, and spans within 20%.")


def _envelope(calc: Calc, symbol: str, sources: list[Demand], description: str) -> Demand:
    stated: Num = False
    for source in sources:
        stated = stated | source.given
    value = maximum(*(source.value for source in sources))
    kind = FORCE if symbol == "V" else MOMENT
    return Demand(calc.step(symbol, value, description, kind, reads="the greatest that is given or derived"), stated)


def depth_checks(
    calc: Calc, loading: Loading, found: Demands, h: Num, fy: Num, wc: Num, *, slab: bool = False
) -> list[Check]:
    """Least depth, which stands in for deflection where that cannot be computed."""
    by_depth = found.supported & negate(found.deflects)
    unknown = given(loading.span) & negate(found.deflects)
    if not anywhere(unknown):
        return []
    with calc.part("Least depth", when=by_depth):
        least = serviceability.least_depth(calc, otherwise(loading.span, 0.0), loading.support, fy, wc, slab=slab)
    least = where(by_depth, least, 0.0)
    enough = by_depth & (h >= least * (1 - 1e-9)) & negate(loading.partitions)
    calc.cannot_check(
        by_depth & negate(enough),
        "Deflection must be computed, as h is below {least} or partitions can be damaged. "
        "Give the service loads wD and wL, or the moments MD and ML.",
        least=(least, LENGTH),
    )
    clause = serviceability.LEAST_THICKNESS if slab else serviceability.LEAST_DEPTH
    return [Check("min_depth", "Least depth", clause, least, h, LENGTH, made=enough, needed=unknown)]


def deflection_checks(calc: Calc, loading: Loading, found: Demands, member: Stiffness) -> list[Check]:
    """Call within a part that applies where `found.deflects`."""
    shape = calc.step("k_delta", choose(loading.support, SHAPE), "Deflection factor, uniform load", RATIO)
    MD = calc.step("M_D", found.MD, "Service moment, dead load", MOMENT, reads="given, or from the span")
    ML = calc.step("M_L", found.ML, "Service moment, live load", MOMENT, reads="given, or from the span")
    result = deflection.deflect(calc, member, loading.span, shape, MD, ML, loading.sustained)
    return deflection.limits(calc, result, loading.span, loading.cantilever, loading.partitions, found.deflects)


def refuse_deep(calc: Calc, span: Num, support: Num, h: Num) -> None:
    """A deep beam (10.7.1; 9.9.1.1) does not bend as a plane section."""
    length = otherwise(span, 0.0) * where(equals(support, "cantilever"), 2.0, 1.0)
    calc.cannot_check(
        given(span) & (length <= 4 * h),
        "With a span of {span} this is a deep beam, which needs a strut-and-tie model.",
        span=(span, SPAN),
    )
