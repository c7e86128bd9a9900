"""A worksheet as plain data, ready for `workbook.write_book`."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field, replace
from functools import cache
from typing import Any, NamedTuple

from rcxl.files.grid import column_letters
from rcxl.files.write import palette

Place = tuple[int, int]
"""Row and column, both counted from 1."""


class Style(NamedTuple):
    size: float = 9
    font: str = "Calibri"
    bold: bool = False
    italic: bool = False
    underline: bool = False
    colour: str = palette.INK
    fill: str = ""
    align: str = "left"
    top: bool = False
    """Text starts at the top of the cell, not in its middle."""
    indent: int = 0
    wrap: bool = False
    shrink: bool = False
    number: str = "General"
    edges: str = ""
    """Which of "left right top bottom" are ruled."""
    rule: str = palette.RULE
    locked: bool = True


class Cell(NamedTuple):
    value: Any
    """A constant, or the formula's present value. None is a blank, and NaN an error value."""
    style: Style
    formula: str = ""


class Highlight(NamedTuple):
    """A conditional format. The formula is written for the first cell of the range."""

    cells: str
    formula: str
    colour: str = ""
    fill: str = ""


class Validation(NamedTuple):
    cells: str
    wanted: str
    """What to give: "a number from 4 to 120 in"."""
    kind: str = ""
    """"decimal", "whole", "list" or "custom"; "" shows `wanted` as a hint and refuses nothing."""
    formulas: tuple[str, ...] = ()
    strict: bool = True
    """Otherwise another value may be entered, after a warning."""


class Trail(NamedTuple):
    """A series of a chart: the cells of its x, its y and its name."""

    look: str
    x: Sequence[Place]
    y: Sequence[Place]
    name: Place | None


class Chart(NamedTuple):
    """An x-y chart whose upper left corner is that of a cell."""

    corner: Place
    size: tuple[float, float]
    """In pixels."""
    trails: Sequence[Trail]
    titles: tuple[str, str] | None = None
    """Of the x and y axes. A drawing has no axes, and its units are its pixels."""


class Picture(NamedTuple):
    """A PNG in the top left corner of a page."""

    png: bytes
    box: tuple[float, float, float, float]
    """Its left, top, width and height, in pixels."""


@dataclass
class Page:
    name: str
    widths: Sequence[float]
    """Of the columns, in pixels."""
    cells: dict[Place, Cell] = field(default_factory=dict)
    heights: dict[int, float] = field(default_factory=dict)
    """Of rows, in points."""
    hidden: Collection[int] = ()
    merges: list[str] = field(default_factory=list)
    highlights: list[Highlight] = field(default_factory=list)
    validations: list[Validation] = field(default_factory=list)
    charts: list[Chart] = field(default_factory=list)
    picture: Picture | None = None
    links: dict[Place, str] = field(default_factory=dict)
    """Cells that lead to the top of another sheet, by its name."""
    column_styles: dict[int, Style] = field(default_factory=dict)
    breaks: list[int] = field(default_factory=list)
    """Rows that end a printed page."""
    printed: Place | None = None
    """The last cell that prints."""
    repeated: int = 0
    """Rows that head every printed page."""
    frozen: Place | None = None
    """The first cell that scrolls."""
    form: bool = True
    """Upright, without grid lines, and locked (with no password) but for its inputs."""

    def put(self, row: int, first: int, last: int, value: Any, style: Style, formula: str = "") -> Place:
        """Fill the columns from `first` to `last` as one cell."""
        self.cells[row, first] = Cell(value, style, formula)
        if last > first:
            self.merges.append(area((row, first), (row, last)))
            for column in range(first + 1, last + 1):
                self.cells[row, column] = Cell(None, style)
        return row, first

    def set(self, place: Place, value: Any) -> None:
        """Give a cell another value."""
        _, style, formula = self.cells[place]
        self.cells[place] = Cell(value, style, formula)

    def restyle(self, place: Place, style: Style) -> None:
        value, _, formula = self.cells[place]
        self.cells[place] = Cell(value, style, formula)

    def copy(self, name: str) -> "Page":
        """One whose cells, heights, hidden rows and breaks are its own."""
        return replace(self, name=name, cells=dict(self.cells), heights=dict(self.heights), breaks=[])

    def width(self, first: int, last: int) -> float:
        return sum(self.widths[first - 1 : last])


@cache
def address(place: Place, *, fixed: bool = False) -> str:
    mark = "$" if fixed else ""
    return f"{mark}{column_letters(place[1] - 1)}{mark}{place[0]}"


def area(first: Place, last: Place, *, fixed: bool = False) -> str:
    return address(first, fixed=fixed) + ("" if first == last else ":" + address(last, fixed=fixed))


def on_sheet(name: str, cells: str) -> str:
    quoted = name.replace("'", "''")
    return f"'{quoted}'!{cells}"
