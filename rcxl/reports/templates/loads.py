"""Load combinations, for strength design and for allowable stress."""

from functools import partial

from rcxl.core import kinds
from rcxl.core.calc import Calc, Trace
from rcxl.core.checks import Check
from rcxl.core.loads import combinations
from rcxl.core.loads.combinations import Options
from rcxl.core.loads.editions import loads_year
from rcxl.core.ops import Num, equals, where
from rcxl.functions.loads.combinations import LOADS, OPTIONS, RARER_LOADS, chosen
from rcxl.inputs.common import CODE
from rcxl.inputs.params import Quantity
from rcxl.reports.record.template import Template

_EFFECTS = [Quantity(load.name, load.help, kinds.RATIO, (-1e9, 1e9), default=0.0) for load in (*LOADS, *RARER_LOADS)]
_EXAMPLE = {"D": 120, "L": 85, "Lr": 12, "S": 20, "W": 45, "E": 60}
_STRENGTH_ONLY = ("half_live", "no_directionality")
_LABELS = {"service_seismic": "E is at service level", "service_wind": "W is at service level (318-11 and later)"}


def _combine(method: str, calc: Calc, **values: Num) -> list[Check]:
    options = Options(**{name: values.pop(name) for name in Options._fields})
    rules = chosen(calc, method, options)
    with calc.part("Combinations"):
        found = combinations.envelope(calc, rules, values)
        for step in (*found.highs, *found.lows) if isinstance(calc, Trace) else ():
            step.description = ""  # its symbol says it, and its formula needs the room
        name: Num = rules[-1].label
        for rule, high, low in reversed(list(zip(rules, found.highs, found.lows, strict=True))[:-1]):
            name = where(equals(high, found.governing) | equals(low, found.governing), rule.label, name)
        calc.step("governs", name, "Governing combination", kinds.TEXT, reads="the first that gives U")
    calc.assume("The effects are of one kind and in one unit, which is also that of the results.")
    calc.assume("Each variable load is also tried at zero. E includes any vertical seismic effect.")
    if loads_year(calc.edition) >= 2022:
        calc.warn(
            abs(values["S"]) > 0,
            "These snow factors go with the strength-level snow loads of ASCE 7-22, not with older maps.",
        )
    return []


def _template(name: str, title: str, summary: str, method: str, without: tuple[str, ...]) -> Template:
    return Template(
        name,
        title,
        summary,
        [*_EFFECTS, *(option for option in OPTIONS if option.name not in without)],
        partial(_combine, method),
        (_EXAMPLE, _EXAMPLE),
        code=CODE,
        absent=[option for option in OPTIONS if option.name in without],
        results=("U_max", "U_min", "U", "governs"),
        labels=_LABELS,
    )


TEMPLATES = (
    _template(
        "load-combinations",
        "Load combinations for strength",
        "The factored envelope of ten kinds of load",
        "strength",
        (),
    ),
    _template(
        "load-combinations-asd",
        "Load combinations for allowable stress",
        "The same for allowable stress, by the edition's ASCE 7",
        "asd",
        _STRENGTH_ONLY,
    ),
)
