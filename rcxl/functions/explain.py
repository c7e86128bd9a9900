"""RC_EXPLAIN and RC_STEP: any function's working, line by line."""

from collections.abc import Callable, Sequence
from difflib import get_close_matches
from typing import Any, NamedTuple

import numpy as np

from rcxl.core import kinds
from rcxl.core.calc import Trace
from rcxl.core.errors import InputError
from rcxl.core.expr import Step, value_of
from rcxl.formulas import text as formula_text
from rcxl.functions import calling
from rcxl.functions.calling import Outcome
from rcxl.functions.catalogue import ENTERED, Function, complete
from rcxl.functions.definition import Example
from rcxl.inputs.params import Param, Text, Unreadable, complaint, is_blank
from rcxl.inputs.ranges import as_cells

HEADER = ["Symbol", "Description", "Formula", "Value", "Unit", "Clause"]
FORWARDED = 28
"""How many of another function's arguments a cell can pass on."""

_FUNCTION = Text("function", 'Name of the function, such as "RC_PHI_MN"')
_ARGUMENTS = [Param(f"arg{n}", f"Its argument {n}", None) for n in range(1, FORWARDED + 1)]
_EXAMPLE = ("RC_PHI_MN", 12, 20, 3.81, 5000, 60000)
_SOURCE = "Model-made calculation"


class _Forwarding(Function):
    """An entry whose body takes the arguments of another function as they were typed."""

    def evaluate(self, *args: Any, **kwargs: Any) -> Outcome:
        result = self.body(*args, **kwargs)
        return result if isinstance(result, Outcome) else Outcome(result, {})


def _forwarding(params: Sequence[Param], example: Example, *, spills: bool) -> Callable[[Any], Function]:
    def enter(body: Any) -> Function:
        entry = _Forwarding(body, "Showing the work", [*params, *_ARGUMENTS], None, example, spills)
        entry.forwards = True
        ENTERED[entry.name] = entry
        return entry

    return enter


def _find(function: Any, args: Sequence[Any], kwargs: dict[str, Any]) -> tuple[Function, dict[str, Any]]:
    name = str(getattr(function, "name", function)).strip().upper()
    known = {key: entry for key, entry in complete().items() if not entry.forwards}
    found = known.get(name) or known.get(f"RC_{name}")
    if found is None:
        near = " or ".join(f'"{match}"' for match in get_close_matches(name, known) or ["RC_PHI_MN"])
        raise InputError(complaint("function", function, f"names no function. Give a name such as {near}"))
    while len(args) > len(found.params) and is_blank(args[-1]):
        args = args[:-1]
    return found, found.bind(args, kwargs)


def _traced(function: Function, given: dict[str, Any]) -> tuple[Trace, Any]:
    given = calling.singles(function, given)
    calc = Trace(calling.edition_of(function, given))
    return calc, calling.trace(function, given, calc)


class Call(NamedTuple):
    """One call of a function, traced."""

    function: Function
    calc: Trace
    last: Step | None
    """Its result, if that is one value and is not its last step."""
    remarks: list[tuple[str, str]]
    """Each with its label."""


def traced_call(function: Any, args: Sequence[Any], kwargs: dict[str, Any]) -> Call:
    """`function` is one, or its name."""
    return _call(*_find(function, args, kwargs))


def _call(function: Function, given: dict[str, Any]) -> Call:
    (calc, result), last = _traced(function, given), None
    if not isinstance(result, list) and not (calc.steps and result is calc.steps[-1]):
        last = Step("result", result, function.summary, function.returns or kinds.RATIO)
        last.formula = result if value_of(result) is not result else None
    remarks = [("Code", calc.edition.name)] if function.code else []
    for severity in ("assumption", "warning"):
        texts = [f.text(calc.edition) for f in calc.findings if f.severity == severity and value_of(f.when)]
        remarks += [(severity.title(), text) for text in dict.fromkeys(texts)]
    return Call(function, calc, last, remarks + [("Provisional", notice) for notice in calc.edition.notices])


def _applying(calc: Trace) -> list[Step]:
    return [step for step in calc.inputs + calc.steps if value_of(step.when)]


def _value(calc: Trace, step: Step) -> Any:
    value = step.value.item() if isinstance(step.value, np.generic | np.ndarray) else step.value
    if isinstance(value, bool | str):
        return value
    return float(calc.edition.show(value, step.kind)) + 0.0 if isinstance(value, int | float) else str(value)


def _line(calc: Trace, step: Step) -> list[Any]:
    written = step.reads or ("given" if step in calc.inputs else "")
    if not written and step.formula is not None:
        written = formula_text.readable(formula_text.as_taken(step.formula))
    return [step.symbol, step.description, written, _value(calc, step), calc.edition.unit(step.kind), step.clause]


def _remark(label: str, text: str) -> list[Any]:
    return [label, text, "", "", "", ""]


def _failure(reasons: list[str]) -> list[list[Any]]:
    """The first reason is also in the top left corner, which is all that a single cell shows."""
    return [[f"Error: {reasons[0]}", *HEADER[1:]], *(_remark("Error", reason) for reason in reasons)]


@_forwarding([_FUNCTION], Example(_EXAMPLE, 12.0, _SOURCE, cell=(1, 3)), spills=True)
def RC_EXPLAIN(function: Any = None, *args: Any, **kwargs: Any) -> list[list[Any]]:
    """The working of any function as a table, then its assumptions and warnings; or why the call fails.

    Give the function's name, then its arguments. Formulas show the branch that was taken, and hold in
    consistent units (lb, in, psi or N, mm, MPa); values are in the units beside them.
    """
    try:
        entry, given = _find(function, args, kwargs)
        outcome = calling.evaluate(entry, given)
        if outcome.errors:
            reasons = sorted(outcome.errors.items())[:100]
            return _failure([f"Element {i + 1}: {why}" for i, why in reasons])
        call = _call(entry, given)
    except InputError as error:
        return _failure([str(error)])
    steps = _applying(call.calc) + ([] if call.last is None else [call.last])
    return [HEADER, *(_line(call.calc, step) for step in steps), *(_remark(*pair) for pair in call.remarks)]


@_forwarding(
    [Text("symbol", 'A symbol from RC_EXPLAIN, such as "eps_t"'), _FUNCTION],
    Example(("eps_t", *_EXAMPLE), 0.00771, _SOURCE),
    spills=False,
)
def RC_STEP(symbol: Any = None, function: Any = None, *args: Any, **kwargs: Any) -> Any:
    """One value from RC_EXPLAIN's table, by its symbol."""
    entry, given = _find(function, args, kwargs)
    if is_blank(symbol) or isinstance(symbol, Unreadable):
        raise InputError(complaint("symbol", symbol, 'is needed. Give one from RC_EXPLAIN, such as "eps_t"'))
    ranges = [p.name for p in entry.params if not p.whole and calling.is_range(given.get(p.name))]
    if not ranges and not calling.is_range(symbol):
        return _step(symbol, entry, given)
    return _steps(symbol, entry, given, ranges)


def _step(symbol: Any, function: Function, given: dict[str, Any]) -> Any:
    calc, _ = _traced(function, given)
    steps = {step.symbol: step for step in _applying(calc)}
    wanted = str(symbol).strip()
    alike = [step for name, step in steps.items() if name.lower() == wanted.lower()]
    if wanted not in steps and len(alike) != 1:
        raise InputError(complaint("symbol", symbol, f"is no step of this call. Give one of {', '.join(steps)}"))
    return _value(calc, steps[wanted] if wanted in steps else alike[0])


def _steps(symbol: Any, function: Function, given: dict[str, Any], ranges: list[str]) -> Outcome:
    """Each element on its own, since the steps differ with the branch that it takes."""
    symbols = as_cells(symbol if calling.is_range(symbol) else [symbol])
    try:
        cells = [symbols, *(as_cells(given[name]) for name in ranges)]
        arrays = np.broadcast_arrays(*(array for array, _ in cells))
    except ValueError:
        raise InputError("The ranges do not match. Give rectangular ranges of one size.") from None
    values, errors = np.full(arrays[0].size, None, object), {}
    for i, row in enumerate(zip(*(array.ravel().tolist() for array in arrays), strict=True)):
        wanted, *args = (
            None if x != x else x if unit == "" else x * unit for x, (_, unit) in zip(row, cells, strict=True)
        )
        try:
            values[i] = _step(wanted, function, given | dict(zip(ranges, args, strict=True)))
        except InputError as error:
            errors[i] = str(error)
    numeric = all(value is None or isinstance(value, float) for value in values)
    return Outcome((values.astype(float) if numeric else values).reshape(arrays[0].shape), errors)
