"""The catalogue: each entry is a cell function with its arguments, help and example."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import cache
from importlib import import_module
from pathlib import Path
from pkgutil import iter_modules
from typing import Any

from rcxl.core.errors import InputError
from rcxl.core.kinds import Kind
from rcxl.functions import calling
from rcxl.functions.calling import Outcome
from rcxl.functions.definition import Definition, Example
from rcxl.inputs.params import Param

ENTERED: dict[str, Function] = {}
"""The functions of the modules that have been imported so far."""
# The modules that are imported first, and listed first within their topics.
_FIRST = (
    "beams.flexure",
    "beams.shear",
    "loads.combinations",
    "anchorage.development",
    "beams.steel_design",
    "materials.properties",
    "beams.working_stress",
    "columns.strength",
)


class Function(Definition):
    """A cell function, as a cell or a program calls it."""

    def evaluate(self, *args: Any, **kwargs: Any) -> Outcome:
        """The result as a spreadsheet needs it: in an array, only the bad elements fail."""
        return calling.evaluate(self, self.bind(args, kwargs))

    def __call__(self, *args: Any, **kwargs: Any) -> Any:
        if not kwargs and (quick := calling.bare(self, args)) is not None:
            return quick
        outcome = self.evaluate(*args, **kwargs)
        if outcome.errors:
            raise InputError(outcome.first_error())
        return outcome.value


def function(
    topic: str, params: Sequence[Param], returns: Kind | None, example: Example, *, spills: bool = False
) -> Callable[[Callable[..., Any]], Function]:
    """Enter a body in the catalogue. One that `spills` a table takes one value for each argument."""

    def enter(body: Callable[..., Any]) -> Function:
        entry = ENTERED[body.__name__] = Function(body, topic, params, returns, example, spills)
        return entry

    return enter


@cache
def _modules() -> list[str]:
    """Those of every subject's package, and then the one that explains them."""
    here = Path(__file__).parent
    subjects = (package.name for package in iter_modules([str(here)]) if package.ispkg)
    found = (f"{subject}.{module.name}" for subject in subjects for module in iter_modules([str(here / subject)]))
    return [f"{__package__}.{name}" for name in dict.fromkeys((*_FIRST, *found, "explain"))]


def find(name: str) -> Function | None:
    """Imports modules until one enters the function."""
    for module in _modules():
        if name in ENTERED:
            break
        import_module(module)
    return ENTERED.get(name)


@cache
def complete() -> dict[str, Function]:
    """Every function, in an order that does not depend on what was asked for before."""
    modules = [import_module(module).__name__ for module in _modules()]
    return dict(sorted(ENTERED.items(), key=lambda item: modules.index(item[1].body.__module__)))
