"""A page being laid out, whose cells may hold expressions; and the working cells beside it."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any, NamedTuple

from rcxl.core.editions import Edition
from rcxl.core.expr import Expr, Step
from rcxl.core.ops import Num, equals, where
from rcxl.files.write import palette
from rcxl.formulas import symbols
from rcxl.formulas.building import Copy, tidied
from rcxl.formulas.cell import DASH, Writer
from rcxl.formulas.numerals import decimals
from rcxl.formulas.simplify import Simplifier, is_flag, is_nan
from rcxl.reports.xlsx import styles
from rcxl.reports.xlsx.page import Cell, Page, Place, Style, address

WORKING_WIDTHS = (30, 330, 80, 80)
"""In pixels, beyond the nine columns that print: a gap, and three of working cells."""
LAST, LABELS, WORK = 9, 11, 12
_FIRST_WORKING_ROW = 8


class _Pending(NamedTuple):
    place: Place
    value: Num


class Fitting(NamedTuple):
    """A part of the page's look that goes by some values: `fit` takes a copy of the page, and those."""

    fit: Callable[..., None]
    values: tuple[Num, ...]


class LivePage:
    def __init__(self, page: Page, edition: Edition, simplifier: Simplifier) -> None:
        self.page, self.edition, self.simplifier = page, edition, simplifier
        self.row = 0
        self.homes: dict[int, str] = {}
        """The address of each step, by its id."""
        self.live: dict[Place, Num] = {}
        """What gives each cell its value, if that is not a constant."""
        self.fittings: list[Fitting] = []
        self.needed: dict[int, Num] = {}
        """For the rows that may have nothing to say, where they have."""
        self._writer = Writer(edition, simplifier, self.locate, self._park)
        self._pending: list[_Pending] = []
        self._working_row = _FIRST_WORKING_ROW - 1

    def next_row(self, height: float = styles.LINE) -> int:
        self.row += 1
        self.page.heights[self.row] = height
        return self.row

    def put(self, first: int, last: int, value: Num, style: Style, row: int = 0) -> Place:
        """A constant or an expression, in the present row unless another is given."""
        place = self.page.put(row or self.row, first, last, None, style)
        value = self.simplifier.reduce(value)
        self._writer.count(value)
        self._pending.append(_Pending(place, value))
        return place

    def fit_height(self, first: int, last: int, text: Num, size: float = 9, least: float = 0, spare: int = 0) -> None:
        """Make the present row as tall as a text needs in those columns, with room for `spare` more letters."""
        row, width = self.row, self.page.width(first, last)

        def fit(page: Page, text: str) -> None:
            page.heights[row] = max(
                least, styles.height(styles.lines(text.rstrip() + " nnnn" * (spare // 5), width, size))
            )

        self.fittings.append(Fitting(fit, (text,)))

    def fit_decimals(self, places: Sequence[Place], style: Style, *steps: Step) -> None:
        """Give some cells the decimals that the smallest of these values needs."""
        kind, strain = steps[0].kind, steps[0].symbol.startswith(("eps", "rho"))

        def fit(page: Page, *values: Any) -> None:
            fitted = styles.with_decimals(style, 5 if strain else max(decimals(self.edition, kind, x) for x in values))
            for place in places:
                page.restyle(place, fitted)

        numbers = (where(step.when, self.edition.show(step, kind), DASH) for step in steps)
        if not is_flag(steps[0]) and not isinstance(steps[0].value, str):
            self.fittings.append(Fitting(fit, tuple(numbers)))

    def hold(self, place: Place, step: Step) -> Place:
        """Make this the cell of a step that has no formula."""
        self.homes[id(step)] = address(place)
        if isinstance(step.value, str):
            self.live[place] = where(equals(step, ""), None, step)
        else:
            self.live[place] = tidied(self.edition.show(step, step.kind))
        return place

    def settle(self, step: Step, first: int, last: int, style: Style, row: int = 0, *, printed: bool = True) -> Place:
        """Make this the step's own cell. It holds the value in the unit shown, or a dash."""
        value = step.formula
        if value is None and step.when is True:
            place = self.page.put(row or self.row, first, last, None, style)
            return self.hold(place, step)
        if value is None:  # the cell that shows it, or a dash, takes it from one that holds it
            value = Copy(f"Solved: {symbols.name(step)}", step)
        if is_flag(step) and printed:
            value = where(value, "yes", "no")
            self._writer.words.add(id(step))
        elif not is_flag(step) and not isinstance(step.value, str):
            value = self.edition.show(value, step.kind)
        place = self.put(first, last, where(step.when, value, DASH), style, row)
        self.homes[id(step)] = address(place)
        return place

    def band(self, title: Num, *labels: tuple[int, str, str]) -> None:
        """A heading across the page, with the labels of columns: each a column, a text and an alignment."""
        self.next_row(5)
        row = self.next_row(15)
        for column in range(1, LAST + 1):
            self.page.put(row, column, column, None, styles.BAND)
        self.put(1, min((label[0] for label in labels), default=LAST + 1) - 1, title, styles.BAND)
        for column, text, align in labels:
            style = styles.BAND_LABEL._replace(align=align, indent=align == "left")
            self.page.put(row, column, column, text, style)

    def working_row(self, label: Num = None, style: Style = styles.WORKING) -> int:
        self._working_row += 1
        if label is not None:
            self.put(LABELS, LABELS, label, style, self._working_row)
        return self._working_row

    def working_heading(self, title: str, *labels: str) -> None:
        style = styles.WORKING._replace(bold=True, fill=palette.PALE)
        row = self.working_row(title, style)
        for column, text in enumerate((*labels, None, None)[:2], WORK):
            self.put(column, column, text, style, row)

    def locate(self, step: Step) -> str:
        """The step's address. One that has no cell yet gets a working cell."""
        if id(step) not in self.homes:
            row = self.working_row(symbols.name(step))
            self.settle(step, WORK, WORK, styles.WORKING, row, printed=False)
        return self.homes[id(step)]

    def _park(self, value: Num, formula: str) -> str:
        row = self.working_row()
        self.page.put(row, LABELS, LABELS, "Part of a longer formula", styles.WORKING)
        place = self.page.put(row, WORK, WORK, None, styles.WORKING, formula)
        self.live[place] = value
        return address(place)

    def formula(self, value: Num) -> str:
        """For use once every step of the page has its cell."""
        return self._writer.formula(self.simplifier.reduce(value))

    def finish(self, steps: Iterable[Step]) -> None:
        """Write the formulas, with a cell for each of these steps."""
        self.working_heading("Intermediate values")
        for step in steps:
            self.locate(step)
        for place, value in self._pending:  # grows, as steps get working cells
            style = self.page.cells[place].style
            if isinstance(value, Expr):
                self.page.cells[place], self.live[place] = Cell(None, style, self._writer.formula(value)), value
            else:
                self.page.cells[place] = Cell(None if is_nan(value) else value, style)
