"""A schedule of members, as it was read."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from rcxl.core.arrays import Array
from rcxl.core.doubts import Doubt
from rcxl.core.editions import Edition
from rcxl.schedules.member_type import MemberType


@dataclass
class FieldColumn:
    header: str
    """As the user wrote it; for a `--set` value, the option."""
    cells: Array
    """A cell for each row, as `inputs.columns.as_cells` gives them, with `Unreadable` for a bad one."""
    unit: str = ""
    """The unit of its bare numbers, if the header or a units row states one."""
    may_be_of_cubes: bool = field(default=False, kw_only=True)
    """It is a strength of concrete that some codes measure on cubes, and the user has not said which it is."""
    place: Callable[[int], str] = lambda row: ""
    """Where a row's cell is, for a message: "Beams!C7"."""
    pieces: Sequence[tuple[tuple[str, str, int, int], "FieldColumn"]] = ()
    """The role and the column of each piece, where bars were put together from a count, a size and so on."""
    home: Callable[[int], str] | None = None
    """As `place`, for a column of the user's whose blanks `--set` has filled: the cell, and never the option."""


@dataclass
class Schedule:
    """One table of members of one type. Rows that share a storey and a mark are one member's load cases."""

    member_type: MemberType
    edition: Edition
    sheet: str
    rows: Array
    """Each row's number in the user's sheet; where members run across the columns, the first row of its story."""
    marks: Array
    """Text, never blank."""
    columns: dict[str, FieldColumn]
    """By field name. A field may have no column, even a required one when the schedule is to be designed."""
    storeys: Array | None = None
    cases: Array | None = None
    """What to call each row's load case, such as "1.2D+1.6L at 3.5 m"."""
    unused: Sequence[FieldColumn] = ()
    errors: dict[int, str] = field(default_factory=dict)
    """Rows that are bad for a reason beyond one cell's value."""
    unchecked: dict[int, str] = field(default_factory=dict)
    """Rows with a demand that is not passed to the check, and so cannot be OK."""
    questions: dict[int, str] = field(default_factory=dict)
    """Rows that cannot be OK for a reason which no cell shows, so that a designed schedule must carry it."""
    prose: str = ""
    """Its title and notes, a line each."""
    in_blocks: bool = False
    """Its members run across the sheet with a block of rows for each story, so no row can be added for them all."""
    doubtful: tuple[Doubt, Array] | None = None
    """A mask of rows that count only under the second reading of a doubt."""
    source: "Schedule | None" = None
    """The user's own table, if these rows came from joining it to an analysis export."""

    def only(self, rows: Array) -> "Schedule":
        """Some rows, in ascending order and perhaps repeated. What is said of one goes to its first copy."""

        def moved(column: FieldColumn) -> FieldColumn:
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
    """Whether its stated units are metric, so that it is checked in SI unless a code says otherwise."""
    codes: list[str] = field(default_factory=list)
    """The editions that the file itself names, as one written by `rcxl design` does."""
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    offers: list[str] = field(default_factory=list)
    """The `--set` options that would apply what titles and footnotes state."""
    cautions: list[str] = field(default_factory=list)
    """Of what they state that no option could apply, since it is not for all the members."""
