"""The catalogue: each entry is a cell function with its arguments, help and example."""

from __future__ import annotations

import inspect
from collections.abc import Callable, Sequence
from functools import cache
from importlib import import_module
from pathlib import Path
from pkgutil import iter_modules
from typing import Any, NamedTuple

from rcxl.core.errors import InputError
from rcxl.core.kinds import Kind
from rcxl.functions import calling
from rcxl.functions.calling import Outcome
from rcxl.inputs.params import Code, Param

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


class Example(NamedTuple):
    """A call, in positional arguments (None skips one), and its answer from outside rcxl."""

    args: tuple[Any, ...]
    expected: Any
    """For a table, the value at `cell`."""
    source: str
    cell: tuple[int, int] | None = None
    tolerance: float = 0.002


class Function:
    """A cell function.

    Its body takes a `Calc`, then every argument but `code` by name: in core units, as floats, arrays
    or symbols, and None where absent. Choices and switches always arrive one value at a time. It
    returns a value of kind `returns`; where that is None, a value that is ready to show: a number,
    text, or a list of rows, which spills.
    """

    def __init__(
        self,
        body: Callable[..., Any],
        topic: str,
        params: Sequence[Param],
        returns: Kind | None,
        example: Example,
        spills: bool,
    ) -> None:
        self.body, self.topic, self.params = body, topic, tuple(params)
        self.returns, self.example, self.spills = returns, example, spills
        self.name = self.__name__ = body.__name__
        self.__doc__ = inspect.cleandoc(body.__doc__ or "")
        self.names = tuple(param.name for param in params)
        self.code = next((param for param in params if isinstance(param, Code)), None)
        self.arguments = tuple(param for param in params if param is not self.code)
        self.forwards = False
        """Its last arguments are those of another function, and reach its body as they were typed."""

    @property
    def summary(self) -> str:
        """The first paragraph of the help."""
        return " ".join((self.__doc__ or "").split("\n\n")[0].split())

    @property
    def __signature__(self) -> inspect.Signature:
        kind, empty = inspect.Parameter.POSITIONAL_OR_KEYWORD, inspect.Parameter.empty
        defaults = [empty if p.required else None if isinstance(p.default, tuple) else p.default for p in self.params]
        return inspect.Signature(
            [inspect.Parameter(name, kind, default=d) for name, d in zip(self.names, defaults, strict=True)]
        )

    def __repr__(self) -> str:
        return f"{self.name}({', '.join(p.name if p.required else f'[{p.name}]' for p in self.params)})"

    def bind(self, args: Sequence[Any], kwargs: dict[str, Any]) -> dict[str, Any]:
        if len(args) > len(self.names):
            raise InputError(f"{self.name} takes at most {len(self.names)} arguments: {self!r}.")
        given = dict(zip(self.names, args, strict=False))
        for name, value in kwargs.items():
            if name in given or name not in self.names:
                raise TypeError(f"{self!r} got {'two values for' if name in given else 'no argument'} {name!r}")
            given[name] = value
        return given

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
