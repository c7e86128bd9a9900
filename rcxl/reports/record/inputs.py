"""The input cells of a sheet, and the symbols that a calculation gets from them.

`enter` makes the cells for one parameter. Register a function with it for a new class of parameter.
"""

import math
from collections.abc import Mapping, Sequence
from functools import cache, singledispatch
from typing import Any, NamedTuple

from rcxl.core import bars, kinds
from rcxl.core.bars import Bar
from rcxl.core.calc import Trace
from rcxl.core.editions import Edition
from rcxl.core.expr import Role, Step
from rcxl.core.ops import Num, equals
from rcxl.formulas.building import looked_up, working
from rcxl.inputs import notation
from rcxl.inputs.params import Choice, Param, Quantity, Switch, tidy

SECTION = "Section and materials"
"""The heading of the first part of a member's working."""

_MORE_METRIC = (6, 18, 22)
_OR_BLANK = ", or leave it blank"


class Typed(NamedTuple):
    """A value as a user would type it into a schedule, and the unit of its column."""

    value: Any = None
    unit: Any = ""


class Entry(NamedTuple):
    """An input cell."""

    step: Step
    held: Any
    """What the cell holds: a number in the unit shown, text, or None."""
    wanted: str
    sound: bool
    """Whether what it holds is accepted."""
    optional: bool = False
    quantity: Quantity | None = None
    options: tuple[str, ...] = ()
    """The words that it takes. With no quantity and no options, it takes a bar size."""


class Row(NamedTuple):
    """A line of the inputs: one or two cells."""

    name: str
    """Of the parameter that it belongs to."""
    description: str
    entries: tuple[Entry, ...]


class Group(NamedTuple):
    """Bars of one size."""

    number: Num
    size: Num
    bar: Bar


class Form:
    """`changes` holds what to put in cells instead of the values given, by symbol."""

    def __init__(self, calc: Trace, changes: Mapping[str, Any], spare_layers: bool) -> None:
        self.calc, self.edition, self.changes = calc, calc.edition, changes
        self.spare_layers = spare_layers
        """Whether to offer a second layer of bars where the value has one or none."""
        self.rows: list[Row] = []
        self.notation: dict[str, Num] = {}
        """Each parameter as a schedule would hold it, such as "4#9 / 2#8": live text, for labels."""
        self.layers: dict[str, list[list[Group]]] = {}
        self.sizes = dict(_sizes(calc.edition))
        self.size_table = Step("bars", self.sizes, "")
        """Stands for `sizes` in an expression: a row for each, with its name, diameter and area."""
        self.bars: dict[int, Bar] = {}
        """The diameter and area that go with each cell for a size, by the id of its step."""
        self.bar_count = 0
        self.data: list[Step] = []

    @property
    def entries(self) -> list[Entry]:
        return [entry for row in self.rows for entry in row.entries]

    def add(self, name: str, description: str, *entries: Entry) -> None:
        self.rows.append(Row(name, description, entries))

    def datum(self, label: str, value: Any, kind: kinds.Kind = kinds.RATIO) -> Step:
        """A value that is found for this member when its sheet is made, and follows no cell."""
        self.data.append(Step(label, value, label, kind))
        return self.data[-1]

    def number(self, param: Quantity, value: float | None, *, optional: bool = False) -> Entry:
        """A cell for a quantity, whose present `value` is in core units."""
        held = None if value is None else tidy(float(self.edition.show(value, param.kind)))
        held = self.changes.get(param.name, held)
        core = math.nan if held is None else held * self.edition.scale(param.kind)
        step = self.calc.input(param.name, core, param.help, param.kind)
        sound = optional if held is None else bool(param.plausible(held, self.edition))
        wanted = Quantity.wanted(param, self.edition)
        if param.zero and param.limits(self.edition)[0] > 0:
            wanted += ", or 0"
        return Entry(step, held, wanted + _OR_BLANK if optional else wanted, sound, optional, param)

    def word(self, name: str, options: Sequence[str], value: str | None, *, optional: bool = False) -> Entry:
        """A cell with a list to pick from."""
        held = self.changes.get(name, value)
        step = self.calc.input(name, held or "", name, kinds.TEXT)
        sound, wanted = held in options or (optional and not held), "one of " + ", ".join(options)
        return Entry(step, held, wanted + _OR_BLANK if optional else wanted, sound, optional, options=tuple(options))

    def size(self, name: str, bar: Bar, suffix: str = "") -> tuple[Entry, Bar]:
        """A cell for a bar size, whose symbol is db and the suffix; and that bar, looked up."""
        name = next((known for known, same in self.sizes.items() if same == bar), name)
        self.sizes.setdefault(name, bar)
        held = self.changes.get(f"db{suffix}", name)
        step = self.calc.input(f"db{suffix}", held, "Bar size", kinds.TEXT)
        columns = enumerate((("db", kinds.LENGTH), ("Ab", kinds.AREA)), 2)
        found = Bar(
            *(
                working(name + suffix, looked_up(step, self.size_table, column), kind, role=Role.LINE)
                for column, (name, kind) in columns
            )
        )
        self.bars[id(step)] = found
        return Entry(step, held, "a bar size from the list", sound=True), found

    def group(self, name: str, description: str, count: Quantity, value: Group) -> Group:
        """A line with a count and a size. Their symbols are numbered down the sheet: n₁ and db₁."""
        self.bar_count += 1
        number = self.number(count.but(name=f"n{self.bar_count}"), value.number)
        size, bar = self.size(value.size, value.bar, str(self.bar_count))
        self.add(name, description, number, size)
        return Group(number.step, size.step, bar)


@cache
def _sizes(edition: Edition) -> dict[str, Bar]:
    if not edition.si:
        return bars.stock(edition)
    names = [f"Ø{size}" for size in sorted((*bars.METRIC_DIAMETERS, *_MORE_METRIC))]
    # No. 10 soft metric is written #3, as "#10" is ambiguous.
    names += ["#3", *(f"#{size}" for size in bars.SOFT_METRIC if size != 10)]
    names += [f"{size}M" for size in bars.CANADIAN]
    return {name: found.groups[0].bar for name in names if (found := notation.parse(name, edition))}


def described(param: Param) -> str:
    """A parameter's help as the label of a cell that takes yes or no, or has a list."""
    text = param.help.split(': "')[0].removeprefix("TRUE if ").removeprefix("TRUE for ")
    return text[0].upper() + text[1:] if text[0].isascii() else text


@singledispatch
def enter(param: Param, form: Form, typed: Typed, optional: bool) -> Num:
    """Add the parameter's cells to the form, and return its value as symbols."""
    raise TypeError(f"a sheet has no cells for {param.name}, a {type(param).__name__}")


@enter.register
def _quantity(param: Quantity, form: Form, typed: Typed, optional: bool) -> Num:
    entry = form.number(param, param.read(typed.value, form.edition, typed.unit), optional=optional)
    form.add(param.name, param.help, entry)
    form.notation[param.name] = form.edition.show(entry.step, param.kind)
    return entry.step


@enter.register
def _choice(param: Choice, form: Form, typed: Typed, optional: bool) -> Num:
    entry = form.word(param.name, param.options, param.read(typed.value, form.edition), optional=optional)
    form.add(param.name, described(param), entry)
    form.notation[param.name] = entry.step
    return entry.step


@enter.register
def _switch(param: Switch, form: Form, typed: Typed, optional: bool) -> Num:
    entry = form.word(param.name, ("yes", "no"), "yes" if param.read(typed.value, form.edition) else "no")
    form.add(param.name, described(param), entry)
    form.notation[param.name] = entry.step
    return equals(entry.step, "yes")
