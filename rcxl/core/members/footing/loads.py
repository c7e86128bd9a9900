"""The loads on a footing: combinations of its load cases, and service or factored loads given as they are."""

import re
from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

from rcxl.core.calc import Calc
from rcxl.core.doubts import Doubt, Tried
from rcxl.core.editions import Edition
from rcxl.core.kinds import FORCE, MOMENT
from rcxl.core.loads import combinations
from rcxl.core.loads.combinations import Case
from rcxl.core.ops import Num, any_of, anywhere, equals, given, negate, otherwise, where

EFFECTS = ("P", "Mx", "My", "Vx", "Vy")
CASES = {"D": 3, "L": 3, "Lr": 1, "S": 1, "R": 1, "W": 5, "E": 5}
"""How many of the effects each load may have."""
_FACTORED = ("Pu", "Mux", "Muy", "Vux", "Vuy")
NAMES = (*(e + load for load, n in CASES.items() for e in EFFECTS[:n]), *EFFECTS, *_FACTORED, "dead_factor")
_GRAVITY = ("PD", "PL", "PLr", "PS", "PR")
_UPWARD = Doubt(
    "with its negative gravity load acting upward",
    "with that load acting downward",
    'Say which with --set "Axial sign=compression positive" or --set "Axial sign=unsigned".',
    Tried.IF_IT_PASSES,
    "axial_sign",
    "unsigned",
)


class Action(NamedTuple):
    """One combination, at the top of the footing. An effect that no row has is None."""

    name: str
    acts: Num
    dead: Num
    """The factor on the weight of the footing and its soil."""
    P: Num
    Mx: Num
    My: Num
    Vx: Num
    Vy: Num


class Actions(NamedTuple):
    service: list[Action]
    factored: list[Action]


def _covered(case: Case, others: Sequence[Case]) -> bool:
    """Whether the case, per unit of dead load, lies between two others that carry no less dead load.

    Soil pressure and the footing's demands are convex in the loads and scale with them, so such a case
    cannot govern.
    """

    def shares(one: Case) -> dict[str, float]:
        return {load: round(one.factors.get(load, 0.0) / one.factors["D"], 9) for load in CASES}

    own = shares(case)
    heavier = [shares(one) for one in others if one is not case and one.factors["D"] >= case.factors["D"]]
    for load in CASES:
        line = [one[load] for one in heavier if one | {load: own[load]} == own]
        if line and min(line) <= own[load] <= max(line):
            return True
    return False


@lru_cache(maxsize=256)
def _cases(edition: Edition, loads: frozenset[str], *, service: bool) -> list[Case]:
    rule = combinations.allowable if service else combinations.strength
    found = combinations.cases(rule(Calc(edition)), loads | {"D"})
    return [case for case in found if not _covered(case, found)]


def _gravity_loads(calc: Calc, present: Mapping[str, Num], sign: Num) -> dict[str, Num]:
    """A negative one may be real uplift, or a load written with down as negative."""
    loads = {name: present[name] for name in _GRAVITY if name in present}
    calc.doubt(equals(sign, "") & any_of(load < 0 for load in loads.values()), _UPWARD)
    return {name: where(equals(sign, "unsigned"), abs(load), load) for name, load in loads.items()}


def gather(calc: Calc, values: Mapping[str, Num], dead_name: str = "PD") -> Actions:
    """Every combination that can govern. `values` has any of NAMES, and `axial_sign`; `dead_name` is what
    the user calls PD."""
    present = {name: values[name] for name in NAMES if anywhere(given(values.get(name)))}
    present |= _gravity_loads(calc, present, values["axial_sign"])
    by_case = {(e, load): present[e + load] for load, n in CASES.items() for e in EFFECTS[:n] if e + load in present}
    found = Actions([], [])
    if by_case:
        acts = given(present.get("PD"))
        calc.require(
            acts | negate(any_of(map(given, by_case.values()))),
            f"{dead_name} is missing. Loads by case need the dead load, even if it is 0.",
        )
        loads = frozenset(load for _, load in by_case)
        for actions, service in ((found.service, True), (found.factored, False)):
            for case in _cases(calc.edition, loads, service=service):
                terms = [
                    [f * otherwise(by_case[e, load], 0.0) for load, f in case.factors.items() if (e, load) in by_case]
                    for e in EFFECTS
                ]
                name = re.sub(r"(?<![\d.])1(?=[A-Z])", "", case.name)
                actions.append(Action(name, acts, case.factors["D"], *(sum(t) if t else None for t in terms)))
    for actions, names, label, dead in (
        (found.service, EFFECTS, "service", 1.0),
        (found.factored, _FACTORED, "factored", 0.9),
    ):
        effects = [present.get(name) for name in names]
        if any(effect is not None for effect in effects):
            acts = given(effects[0])
            calc.require(
                acts | negate(any_of(map(given, effects))),
                f"A {label} moment or shear is given without the {label} axial load. Give that too.",
            )
            effects = [None if effect is None else otherwise(effect, 0.0) for effect in effects]
            actions.append(
                Action(f"the {label} load given", acts, otherwise(present.get("dead_factor"), dead), *effects)
            )
    return Actions(*([a for a in actions if a.P is not None] for actions in found))


def at_base(calc: Calc, action: Action, h: Num) -> tuple[Num, Num, Num]:
    """P, and the magnitudes of Mx and My at the underside. A shear always adds to its moment."""
    P = calc.step("P", action.P, "Load from above", FORCE)
    moments = []
    for name, M, V, side in (("Mx", action.Mx, action.Vy, "L"), ("My", action.My, action.Vx, "B")):
        terms = ([] if M is None else [abs(M)]) + ([] if V is None else [abs(V) * h])
        moments.append(calc.step(name, sum(terms), f"Moment at the base, along {side}", MOMENT) if terms else None)
    return P, moments[0], moments[1]
