"""The effects that act together in each load combination."""

from collections.abc import Iterator, Sequence
from itertools import product
from typing import Any

from rcxl.core.calc import Calc
from rcxl.core.loads import combinations
from rcxl.core.loads.combinations import Case, Options
from rcxl.functions.catalogue import function
from rcxl.functions.definition import Example
from rcxl.functions.loads.combinations import METHOD, OPTIONS, TOPIC, chosen
from rcxl.inputs import effects
from rcxl.inputs.common import LOAD_CODE
from rcxl.inputs.effects import Effect
from rcxl.inputs.load_cases import LoadCase, LoadName
from rcxl.inputs.tables import Rows, Table

_EFFECT = Effect("effect", "A load effect", 0.0)
_CASES = Table(
    "cases",
    "A range with a row for each load case: its name (D, L, Lr, S, R, W, E…), then its P, M, V…",
    (LoadName("name", "The load case"), _EFFECT),
    more=_EFFECT,
)
_ONE_AT_A_TIME = ("W", "E")


def _actings(case: Case, loads: Sequence[LoadCase]) -> Iterator[tuple[str, dict[int, float]]]:
    """The case's name and each row's factor, for each choice among the wind and the seismic rows."""
    choices = []
    for load in case.factors:
        rows = [i for i, one in enumerate(loads) if one.load == load]
        apart = load in _ONE_AT_A_TIME and len(rows) > 1
        choices.append([(f"({loads[i].name})", [i]) for i in rows] if apart else [(load, rows)])
    for choice in product(*choices):
        terms = list(zip(choice, case.factors.values(), strict=True))
        name = Case(case.label, {label: factor for (label, _), factor in terms}).name
        yield name, {i: factor for (_, rows), factor in terms for i in rows}


@function(
    TOPIC,
    (_CASES, LOAD_CODE, METHOD, *OPTIONS),
    None,
    Example(([["D", 100, 20], ["L", 50, 30]],), 72.0, "Model-made calculation", cell=(2, 3)),
    spills=True,
)
def RC_COMBOS(calc: Calc, cases: Rows, method: str, **options: bool) -> list[list[Any]]:
    """The concurrent P, M, V… of every load combination, from a table of load cases.

    Rows of one kind add, except wind and seismic rows, which act one at a time and in both directions.
    Each variable load is also tried at zero. A first row of headers is kept; a blank effect is zero.
    """
    loads: list[LoadCase] = cases.column(0)
    calc.require(
        any(one.load == "D" for one in loads), 'cases has no dead load. Add a row named "D", if only of zeros.'
    )
    width = len(cases.rows[0])
    for place in range(1, width):
        effects.alike(calc, {f"Row {i}, column {place + 1} of cases": e for i, e in enumerate(cases.column(place), 1)})
    names = [(cases.header[place] if cases.header else "") or f"Effect {place}" for place in range(1, width)]
    table: list[list[Any]] = [["Equation", "Combination", *names]]
    for case in combinations.cases(chosen(calc, method, Options(**options)), (one.load for one in loads)):
        for name, factors in _actings(case, loads):
            sums = (sum(f * cases.rows[i][place].value for i, f in factors.items()) for place in range(1, width))
            table.append([case.label, name, *(total + 0.0 for total in sums)])
    calc.assume("; ".join(f"{one.name} is {one.load}" for one in loads) + ". E includes any vertical effect.")
    return table
