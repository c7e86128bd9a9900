"""Load combinations of ASCE 7, for strength design and for allowable stress."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import product
from typing import NamedTuple

from rcxl.core.calc import Calc
from rcxl.core.kinds import RATIO, Kind
from rcxl.core.loads.editions import loads_year, with_loads
from rcxl.core.ops import Num, maximum, minimum, negate, where

DEAD_ALONE, DEAD_AND_LIVE = (1.4, 0.9), (1.2, 1.6)
"""The strength factors where only these two loads act, in every edition."""

Term = tuple[tuple[str, Num], ...]
"""Alternatives of (load, factor), of which one acts. A factor of zero lets the load be absent."""


class Options(NamedTuple):
    """The exceptions that the standards allow or require."""

    half_live: Num = False
    no_directionality: Num = False
    service_wind: Num = False
    service_seismic: Num = False
    one_way_wind: Num = False
    permanent: Num = False


class Combination(NamedTuple):
    label: str
    terms: tuple[Term, ...]


class Case(NamedTuple):
    """One way in which a combination can act."""

    label: str
    factors: dict[str, float]

    @property
    def name(self) -> str:
        text = " + ".join(f"{round(f, 4):g}{load}" for load, f in self.factors.items())
        return text.replace("+ -", "- ")


class Envelope(NamedTuple):
    highs: list[Num]
    lows: list[Num]
    high: Num
    low: Num
    governing: Num


def _dead(factor: float) -> Term:
    return (("D", factor),)


def _any(**factors: Num) -> Term:
    """One of these variable loads, or none."""
    return (*factors.items(), (next(iter(factors)), 0.0))


def _wind(factor: Num, options: Options) -> Term:
    return (("W", factor), ("W", where(options.one_way_wind, 0.0, -factor)), ("W", 0.0))


def _quake(factor: Num) -> Term:
    return (("E", factor), ("E", -factor), ("E", 0.0))


def _lasting(load: str, adding: float, resisting: float, options: Options) -> Term:
    """Fluid or soil pressure, which may resist other loads only if it is permanent."""
    return ((load, adding), (load, where(options.permanent, resisting, 0.0)))


def strength(calc: Calc, options: Options = Options()) -> list[Combination]:  # noqa: B008
    """The seven strength combinations (2.3)."""
    old = loads_year(calc.edition) == 2005
    calc.require(
        old | negate(options.no_directionality),
        f"no_directionality (1.3W) belongs to the loads of ASCE 7-05, not those of {calc.edition.name}. "
        "For wind at service level, use service_wind.",
    )
    low_snow, high_snow, quake_snow = (0.3, 1.0, 0.15) if loads_year(calc.edition) >= 2022 else (0.5, 1.6, 0.2)
    roof, live = _any(Lr=0.5, S=low_snow, R=0.5), _any(L=where(options.half_live, 0.5, 1.0))
    if old:
        wind, light_wind = where(options.no_directionality, 1.3, 1.6), 0.8
    else:
        wind, light_wind = where(options.service_wind, 1.6, 1.0), where(options.service_wind, 0.8, 0.5)
    quake = _quake(where(options.service_seismic, 1.4, 1.0))
    rows: list[tuple[float, list[Term]]] = [
        (1.4, []),
        (1.2, [_any(L=1.6), roof]),
        (1.2, [_any(Lr=1.6, S=high_snow, R=1.6), live[:1] + _wind(light_wind, options)]),
        (1.2, [_wind(wind, options), live, roof]),
        (1.2, [quake, live, _any(S=quake_snow)]),
        (0.9, [_wind(wind, options)]),
        (0.9, [quake]),
    ]
    combinations, labels = [], with_loads(calc.edition).combination_labels
    for number, (dead, terms) in enumerate(rows, 1):
        if number in ((1, 2) if old else (1, 2, 3, 4, 5, 7)):
            terms.append(_lasting("F", dead, dead, options))
        if not old or number in (2, 6, 7):
            terms.append(_lasting("H", 1.6, 0.0 if old else 0.9, options))
        if not old or number == 2:
            terms.append(_any(T=1.2 if old else 1.0))
        combinations.append(Combination(labels[number - 1], (_dead(dead), *terms)))
    return combinations


def allowable(calc: Calc, options: Options = Options()) -> list[Combination]:  # noqa: B008
    """The allowable-stress combinations of the edition's ASCE 7 (2.4)."""
    calc.require(
        negate(options.half_live | options.no_directionality),
        "half_live and no_directionality belong to strength design. Leave them out for allowable stress.",
    )
    old = loads_year(calc.edition) == 2005
    snow = 0.7 if loads_year(calc.edition) >= 2022 else 1.0
    wind = 1.0 if old else where(options.service_wind, 1.0, 0.6)
    quake = where(options.service_seismic, 1.0, 0.7)
    live, roof = _any(L=0.75), _any(Lr=0.75, S=0.75 * snow, R=0.75)
    quake_roof = roof if old else _any(S=0.1 if loads_year(calc.edition) >= 2022 else 0.75)
    rows: list[tuple[float, list[Term]]] = [
        (1.0, []),
        (1.0, [_any(L=1.0)]),
        (1.0, [_any(Lr=1.0, S=snow, R=1.0)]),
        (1.0, [live, roof]),
        (1.0, [_wind(wind, options)]),
        (1.0, [_quake(quake)]),
        (1.0, [_wind(0.75 * wind, options), live, roof]),
        (1.0, [_quake(0.75 * quake), live, quake_roof]),
        (0.6, [_wind(wind, options)]),
        (0.6, [_quake(quake)]),
    ]
    combinations = []
    for number, (dead, terms) in enumerate(rows, 1):
        if number <= 8 or (number == 10 and not old):
            terms.append(_lasting("F", dead, dead, options))
        if number > 1 or not old:
            terms.append(_lasting("H", 1.0, 1.0 if old else 0.6, options))
        if not old or number in (2, 4):
            terms.append(_any(T=0.75 if old and number == 4 else 1.0))
        combinations.append(Combination(f"ASD {number}", (_dead(dead), *terms)))
    return combinations


def envelope(calc: Calc, combinations: Sequence[Combination], loads: Mapping[str, Num], kind: Kind = RATIO) -> Envelope:
    """The greatest and least effect of each combination, and of them all. Absent loads are left out."""
    highs, lows = [], []
    for number, (label, terms) in enumerate(combinations, 1):
        effects = [_effects(term, loads) for term in terms]
        high = sum(maximum(*options) for options in effects)
        low = sum(minimum(*options) for options in effects)
        highs.append(calc.step(f"U{number}_max", high, f"Combination {number}, greatest", kind, label))
        lows.append(calc.step(f"U{number}_min", low, f"Combination {number}, least", kind, label))
    high = calc.step("U_max", maximum(*highs), "Greatest effect", kind)
    low = calc.step("U_min", minimum(*lows), "Least effect", kind)
    governing = calc.step("U", where(high >= -low, high, low), "Governing effect, with its sign", kind)
    return Envelope(highs, lows, high, low, governing)


def _effects(term: Term, loads: Mapping[str, Num]) -> list[Num]:
    acting = [factor * loads[load] for load, factor in term if load in loads and not _is_zero(factor)]
    return acting if len(acting) == len(term) else [*acting, 0.0]


def _is_zero(factor: Num) -> bool:
    return isinstance(factor, float) and factor == 0


def gravity(dead: Num, live: Num) -> Num:
    """The strength envelope of dead and live load that act the same way."""
    return maximum(DEAD_ALONE[0] * dead, DEAD_AND_LIVE[0] * dead + DEAD_AND_LIVE[1] * live)


def greatest(dead: Num, live: Num) -> Num:
    """The same for effects of either sign: dead load alone may resist, and live load may be absent."""
    return maximum(gravity(dead, live), DEAD_ALONE[1] * dead)


def cases(combinations: Sequence[Combination], present: Iterable[str]) -> list[Case]:
    """Every distinct way in which the combinations can act with the loads that are present."""
    loads = set(present)
    found: dict[frozenset[tuple[str, float]], Case] = {}
    for label, terms in combinations:
        choices = [dict.fromkeys((n, f) if n in loads and f else None for n, f in term) for term in terms]
        for choice in product(*choices):
            factors = dict(pair for pair in choice if pair)
            if factors:
                found.setdefault(frozenset(factors.items()), Case(label, factors))
    return list(found.values())


def describe(combination: Combination, present: Iterable[str]) -> str:
    """A combination as the standard prints it, such as "1.2D + 1.6L + (0.5Lr or 0.5S)"."""
    loads, parts = set(present), []
    for term in combination.terms:
        options = [
            f"{'±' if (load, -factor) in term else ''}{round(factor, 4):g}{load}"
            for load, factor in dict.fromkeys(term)
            if load in loads and factor > 0
        ]
        if options:
            parts.append(options[0] if len(options) == 1 else f"({' or '.join(options)})")
    return " + ".join(parts).replace("+ ±", "± ")
