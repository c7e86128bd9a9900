"""The factored effect of a set of loads."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from rcxl.core.calc import Calc
from rcxl.core.expr import value_of
from rcxl.core.loads import combinations
from rcxl.core.loads.combinations import Combination, Options
from rcxl.core.loads.editions import loads_year
from rcxl.core.ops import Num
from rcxl.functions.catalogue import function
from rcxl.functions.definition import Example
from rcxl.inputs import effects
from rcxl.inputs.common import LOAD_CODE
from rcxl.inputs.effects import Effect
from rcxl.inputs.params import REQUIRED, Choice, Switch

TOPIC = "Loads"
OPTIONS = (
    Switch("half_live", "TRUE for 0.5L in combinations 3 to 5; not for garages, assembly or L over 100 psf"),
    Switch("no_directionality", "TRUE for 1.3W: wind without a directionality factor (318-05, 318-08)"),
    Switch("service_seismic", "TRUE for 1.4E: seismic effect at service level"),
    Switch("one_way_wind", "TRUE if W does not reverse"),
    Switch("service_wind", "TRUE for 1.6W and 0.8W: wind at service level (318-11 and later)"),
    Switch("permanent", "TRUE if F and H always act, so that they may resist other loads"),
)
METHOD = Choice(
    "method",
    '"strength", or "asd" for the allowable-stress combinations of ASCE 7',
    ("strength", "asd"),
    "strength",
    {"lrfd": "strength", "allowable": "asd", "allowable stress": "asd", "service": "asd"},
)
LOADS = (
    Effect("D", "Dead load effect", REQUIRED),
    Effect("L", "Live load effect"),
    Effect("Lr", "Roof live load effect"),
    Effect("S", "Snow load effect"),
    Effect("R", "Rain load effect"),
    Effect("W", "Wind effect, which reverses"),
    Effect("E", "Seismic effect, which reverses; include its vertical part"),
)
RARER_LOADS = (
    Effect("F", "Fluid pressure effect"),
    Effect("H", "Soil pressure effect"),
    Effect("T", "Self-straining effect"),
)
_RESULT = Choice(
    "result",
    '"governing" (largest magnitude, with its sign), "max", "min", "name" or "table"',
    ("governing", "max", "min", "name", "table"),
    "governing",
)


def chosen(calc: Calc, method: str, options: Options) -> list[Combination]:
    return (combinations.allowable if method == "asd" else combinations.strength)(calc, options)


@function(
    TOPIC,
    (*LOADS, LOAD_CODE, _RESULT, *RARER_LOADS, *OPTIONS, METHOD),
    None,
    Example((9, None, 5, 6, 7, 8, None, "318-08"), 28.4, "Model-made calculation"),
)
def RC_LOADCOMB(calc: Calc, result: str, method: str, **given: Any) -> Any:
    """The factored effect of service loads, over all the code's combinations.

    The result is in the unit of the bare numbers; unit text becomes the code's unit. Each variable
    load is also tried at zero, and W and E in both directions.
    """
    options = Options(**{name: given.pop(name) for name in Options._fields})
    loads, kind = effects.alike(calc, given)
    rules = chosen(calc, method, options)
    found = combinations.envelope(calc, rules, loads, kind)
    calc.assume("Each variable load may be absent. E includes any vertical seismic effect.")
    calc.warn(
        loads_year(calc.edition) >= 2022 and "S" in loads,
        "These snow factors go with the strength-level snow loads of ASCE 7-22, not with older maps.",
    )
    if result == "table":
        rows = zip(rules, found.highs, found.lows, strict=True)
        return [
            ["Equation", "Combination", "Max", "Min"],
            *([c.label, combinations.describe(c, loads), value_of(hi), value_of(lo)] for c, hi, lo in rows),
        ]
    if result == "name":
        return _name(rules, {name: value_of(load) for name, load in loads.items()}, value_of(found.governing))
    return {"governing": found.governing, "max": found.high, "min": found.low}[result]


def _name(rules: Sequence[Combination], loads: Mapping[str, Num], governing: Num) -> Num:
    """The first of the cases with the fewest loads that gives the governing effect."""
    cases = sorted(combinations.cases(rules, loads), key=lambda case: len(case.factors))
    names = np.full(np.shape(governing), "", object)
    for case in reversed(cases):
        effect = sum(factor * loads[load] for load, factor in case.factors.items())
        names[np.isclose(effect, governing, rtol=1e-12, atol=0)] = f"{case.name} ({case.label})"
    return names if names.ndim else names.item()
