"""What a cell function is made of: its body, arguments, help and example."""

import inspect
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from rcxl.core.editions import INCH_POUND
from rcxl.core.errors import InputError
from rcxl.core.kinds import Kind
from rcxl.inputs.codes import Code
from rcxl.inputs.params import Param


class Example(NamedTuple):
    """A call, in positional arguments (None skips one), and its answer from outside rcxl."""

    args: tuple[Any, ...]
    expected: Any
    """For a table, the value at `cell`."""
    source: str
    cell: tuple[int, int] | None = None
    tolerance: float = 0.002


class Definition:
    """Its body takes a `Calc`, then every argument but `code` by name: in core units, as floats, arrays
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
        self.usual_edition = self.code.usual if self.code else INCH_POUND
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
