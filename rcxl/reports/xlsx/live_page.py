"""A page being laid out, whose cells may hold expressions; and the working cells beside it."""

import math
from typing import Any, NamedTuple

from rcxl.core.editions import Edition
from rcxl.core.expr import Expr, Step, value_of
from rcxl.core.ops import Num, where
from rcxl.files.write import palette
from rcxl.formulas import symbols
from rcxl.formulas.cell import DASH, Writer
from rcxl.formulas.simplify import Simplifier, is_flag
from rcxl.reports.record import shown_values
from rcxl.reports.xlsx import styles
from rcxl.reports.xlsx.page import Cell, Page, Place, Style, address

WORKING_WIDTHS = (30, 330, 80, 80)
"""In pixels, beyond the nine columns that print: a gap, and three of working cells."""
LAST, LABELS, WORK = 9, 11, 12
_FIRST_WORKING_ROW = 8


class _Pending(NamedTuple):
    place: Place
    value: Num


class LivePage:
    def __init__(self, page: Page, edition: Edition, simplifier: Simplifier) -> None:
        self.page, self.edition, self.simplifier = page, edition, simplifier
        self.row = 0
        self.homes: dict[int, str] = {}
        """The address of each step, by its id."""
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

    def settle(self, step: Step, first: int, last: int, style: Style, row: int = 0, *, printed: bool = True) -> Place:
        """Make this the step's own cell. It holds the value in the unit shown, or a dash."""
        value = step.value if step.formula is None else step.formula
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

    def number_style(self, style: Style, step: Step) -> Style:
        value = step.value if isinstance(step.value, str) else self.edition.show(step.value, step.kind)
        places = 5 if step.symbol.startswith(("eps", "rho")) else shown_values.decimals(self.edition, step.kind, value)
        return style._replace(number=styles.number_format(places))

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

    def _park(self, value: Any, formula: str) -> str:
        row = self.working_row()
        self.page.put(row, LABELS, LABELS, "Part of a longer formula", styles.WORKING)
        return address(self.page.put(row, WORK, WORK, value, styles.WORKING, formula))

    def formula(self, value: Num) -> str:
        """For use once every step of the page has its cell."""
        return self._writer.formula(self.simplifier.reduce(value))

    def finish(self) -> None:
        """Write the formulas."""
        self.working_heading("Intermediate values")
        for place, value in self._pending:  # grows, as steps get working cells
            formula = self._writer.formula(value) if isinstance(value, Expr) else ""
            present = value_of(value)
            if not formula and isinstance(present, float) and math.isnan(present):
                present = None
            self.page.cells[place] = Cell(present, self.page.cells[place].style, formula)
