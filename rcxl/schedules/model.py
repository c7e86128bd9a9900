"""What a member type is, and a schedule of such members as it was read."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from rcxl.core.arrays import Array
from rcxl.core.checks import Check
from rcxl.core.doubts import Doubt
from rcxl.core.members.common_provisions import EVERY_MEMBER
from rcxl.core.members.search import Brief, Proposal
from rcxl.core.provisions import Provision
from rcxl.inputs.params import Param


class Field(NamedTuple):
    """A column that a member type reads. The check takes it under the parameter's name."""

    header: str
    param: Param
    aliases: tuple[str, ...] = ()
    """Other usual headers for it."""
    demand: bool = False
    """It changes from one load case to the next."""
    designed: bool = False
    """`rcxl design` fills it in where it is blank."""
    fallbacks: tuple[str, ...] = ()
    """Headers that have other uses too. One is read only where no surer header is, and its unit suits."""

    @property
    def name(self) -> str:
        return self.param.name

    @property
    def factored(self) -> bool:
        return self.demand and "factored" in self.param.help.lower()


@dataclass(frozen=True, eq=False)
class MemberType:
    """`check(calc, **values)` takes every field: floats, arrays or symbols in core units. A blank with
    no default arrives as its parameter's `absent` (NaN, no bars, ""), never as None, and choices vary
    from row to row. `steel(calc, **values)` is the volume of steel, and the length that it is for
    (NaN for a whole member)."""

    name: str
    fields: tuple[Field, ...]
    check: Callable[..., list[Check]]
    design: Callable[[Brief], Proposal]
    steel: Callable[..., tuple[Any, Any]]
    own_provisions: tuple[Provision, ...]
    """Beside those of every member. Each check belongs to one."""
    example: tuple[dict[str, Any], dict[str, Any]]
    """A member that passes, by field name and as typed: in inch-pound units, and in SI."""
    essential: tuple[str, ...] = ()
    """Checks that some row of a member must make, or else the member is UNCHECKED."""

    @property
    def provisions(self) -> tuple[Provision, ...]:
        return (*self.own_provisions, *EVERY_MEMBER)

    @cached_property
    def by_name(self) -> dict[str, Field]:
        return {field.name: field for field in self.fields}


@dataclass
class Column:
    header: str
    """As the user wrote it; for a `--set` value, the option."""
    cells: Array
    """A cell for each row, as `inputs.columns.as_cells` gives them, with `Unreadable` for a bad one."""
    unit: str = ""
    """The unit of its bare numbers, if the header or a units row states one."""
    place: Callable[[int], str] = lambda row: ""
    """Where a row's cell is, for a message: "Beams!C7"."""


@dataclass
class Schedule:
    """One table of members of one type. Rows that share a storey and a mark are one member's load cases."""

    member_type: MemberType
    sheet: str
    rows: Array
    """Each row's number in the user's sheet."""
    marks: Array
    """Text, never blank."""
    columns: dict[str, Column]
    """By field name. A field may have no column, even a required one when the schedule is to be designed."""
    storeys: Array | None = None
    cases: Array | None = None
    """What to call each row's load case, such as "1.2D+1.6L at 3.5 m"."""
    unused: Sequence[Column] = ()
    errors: dict[int, str] = field(default_factory=dict)
    """Rows that are bad for a reason beyond one cell's value."""
    unchecked: dict[int, str] = field(default_factory=dict)
    """Rows with a demand that is not passed to the check, and so cannot be OK."""
    questions: dict[int, str] = field(default_factory=dict)
    """Rows that cannot be OK for a reason which no cell shows, so that a designed schedule must carry it."""
    prose: str = ""
    """Its title and notes, a line each."""
    doubtful: tuple[Doubt, Array] | None = None
    """A mask of rows that count only under the second reading of a doubt."""
    source: "Schedule | None" = None
    """The user's own table, if these rows came from joining it to an analysis export."""

    def only(self, rows: Array) -> "Schedule":
        """Some rows, in ascending order and perhaps repeated. What is said of one goes to its first copy."""

        def moved(column: Column) -> Column:
            return replace(column, cells=column.cells[rows], place=lambda row: column.place(int(rows[row])))

        def carried(said: dict[int, str]) -> dict[int, str]:
            places = zip(np.searchsorted(rows, list(said)).tolist(), said.items(), strict=True)
            return {at: text for at, (row, text) in places if row in rows[at : at + 1]}

        return replace(
            self,
            rows=self.rows[rows],
            marks=self.marks[rows],
            columns={name: moved(column) for name, column in self.columns.items()},
            storeys=None if self.storeys is None else self.storeys[rows],
            cases=None if self.cases is None else self.cases[rows],
            unused=[moved(column) for column in self.unused],
            errors=carried(self.errors),
            unchecked=carried(self.unchecked),
            questions=carried(self.questions),
            doubtful=None if self.doubtful is None else (self.doubtful[0], self.doubtful[1][rows]),
        )

    def as_first_read(self) -> "Schedule":
        """Without its doubtful rows."""
        return self if self.doubtful is None else replace(self.only(np.flatnonzero(~self.doubtful[1])), doubtful=None)

    def objections(self, rows: Iterable[int]) -> list[str]:
        """Why these rows cannot be OK, whatever their checks say."""
        said = (text for row in rows for text in (self.unchecked.get(row), self.questions.get(row)) if text)
        return list(dict.fromkeys(said))


def add_sentence(said: dict[int, str], rows: Iterable[int], text: str) -> None:
    """Add to what is said of some rows."""
    for row in rows:
        said[row] = f"{said[row]} {text}" if row in said else text


@dataclass
class Reading:
    """All the schedules of a file, and how they were understood."""

    schedules: list[Schedule]
    metric: bool = False
    """Whether its stated units are metric, so that it is checked to 318M unless a code is given."""
    code: str | None = None
    """The edition that the file itself names, as one written by `rcxl design` does."""
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
