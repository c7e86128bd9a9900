"""Required average strength, and acceptance of strength tests."""

from typing import Any

import numpy as np

from rcxl.core import kinds
from rcxl.core.aci import quality
from rcxl.core.aci.quality import Judged
from rcxl.core.calc import Calc, figure
from rcxl.core.expr import value_of
from rcxl.core.ops import Num
from rcxl.functions.catalogue import function
from rcxl.functions.definition import Example
from rcxl.functions.materials.properties import TOPIC
from rcxl.inputs.common import CODE, FC
from rcxl.inputs.params import Choice, Quantity
from rcxl.inputs.tables import Rows, Table

_MODEL_MADE = "Model-made calculation"
_TEST = Quantity("strength", "A strength test", kinds.STRESS, (300, 30_000), (2, 200))
_NAMED = 5  # faults that the verdict names


@function(
    TOPIC,
    (
        *(FC, CODE),
        Quantity(
            "s",
            "Sample standard deviation of the tests; blank with no record",
            kinds.STRESS,
            (30, 2500),
            (0.2, 17),
            None,
        ),
        Quantity("n", "Number of tests; 30 or more by default", kinds.RATIO, (0, 1e6), default=None, integer=True),
    ),
    kinds.STRESS,
    Example((6000, None, 580, 20), 6860, _MODEL_MADE),
)
def RC_FCR(calc: Calc, fc: Num, s: Num, n: Num) -> Num:
    """Required average strength f'cr of a mix, from the standard deviation of n tests or with no record.

    Fewer than 15 tests are no record.
    """
    return quality.required_average(calc, fc, s, n)


def _faults(calc: Calc, number: int, test: Judged, fc: float) -> list[str]:
    unit, faults = calc.edition.unit(kinds.STRESS), []
    if test.low:
        least = value_of(quality.least_test(Calc(calc.edition), fc))
        faults.append(f"test {number} ({test.strength:g} {unit}) is below {figure(least)}")
    if test.low_average:
        faults.append(f"tests {number - 2} to {number} average {test.average:.6g} {unit}, below {figure(fc)}")
    return faults


@function(
    TOPIC,
    (
        Table("tests", "Strength tests in the order made, each the average of its cylinders", (_TEST,)),
        *(FC, CODE),
        Choice(
            "result",
            '"verdict", "table", "mean", or "s" for the standard deviation',
            ("verdict", "table", "mean", "s"),
            "verdict",
        ),
    ),
    None,
    Example(([4590, 4750, 5280, 4210, 4460, 4170, 3750, 5110, 4640, 4170], 4000), "Accepted", _MODEL_MADE),
    spills=True,
)
def RC_ACCEPTANCE(calc: Calc, tests: Rows, fc: Num, result: str) -> Any:
    """Whether a series of strength tests is accepted: "Accepted", or text that names the tests that fail.

    Every three tests in a row must average f'c or more, and none may be over 500 psi [3.5 MPa] short,
    or 10% where f'c is above 5000 psi [35 MPa]. Blank cells are skipped, and not counted.
    """
    strengths = tests.column(0)
    judged = quality.judge(calc, strengths, fc)
    mean = calc.solved("mean", float(np.mean(strengths)), "Mean of the tests", kinds.STRESS)
    if result == "mean":
        return mean
    calc.require(result != "s" or len(strengths) > 1, "A standard deviation needs two tests or more.")
    if len(strengths) > 1:
        s = calc.solved("s", float(np.std(strengths, ddof=1)), "Their sample standard deviation", kinds.STRESS)
        if result == "s":
            return s
    faults = [_faults(calc, number, test, value_of(fc)) for number, test in enumerate(judged, 1)]
    if result == "table":
        rows = enumerate(zip(judged, faults, strict=True), 1)
        return [
            ["Test", "Strength", "Average of three", "Status"],
            *([float(n), t.strength, t.average or "", f"NG: {'; '.join(f)}" if f else "OK"] for n, (t, f) in rows),
        ]
    found = [fault for some in faults for fault in some]
    if found:
        more = f"; and {len(found) - _NAMED} more" if len(found) > _NAMED else ""
        return f"Not accepted: {'; '.join(found[:_NAMED])}{more}"
    return "Accepted" if len(judged) >= 3 else "Incomplete: no test is low, but the average needs three"
