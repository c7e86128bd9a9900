"""Puts a design's answers into the cells of a workbook, and keeps account of what else that changes."""

from collections.abc import Iterable, Mapping
from functools import cached_property
from itertools import chain, filterfalse
from typing import Any

from rcxl.core.arrays import Array
from rcxl.core.errors import InputError
from rcxl.files.grid import Grid, Position, address, column_letters
from rcxl.files.patch.additions import take_in
from rcxl.files.patch.dependents import dependents
from rcxl.files.patch.package import Package
from rcxl.files.patch.sheet import Value
from rcxl.files.patch.styles import Styles
from rcxl.files.read.any_format import read_grids
from rcxl.files.write import palette
from rcxl.schedules.output.own_layout.answers import Answer
from rcxl.schedules.output.own_layout.outline import Outline, cell_of, columns_of, is_typed, pieces_of
from rcxl.schedules.reading.cells import is_none, text_of
from rcxl.schedules.reading.table import listing
from rcxl.schedules.schedule import Schedule

_LOOKS = {True: (palette.CHOSEN, palette.CHOSEN_FILL), False: (palette.RED, palette.RED_FILL)}
_ADDED_WIDTH = 14

Cell = tuple[str, Position]


def named(cell: Cell) -> str:
    return f"{cell[0]}!{address(*cell[1])}"


class Editor:
    """What cannot be done is an InputError, worded to follow "since"."""

    def __init__(self, path: Any, package: Package) -> None:
        self.package, self.styles, self._path = package, Styles(package), path
        self.written: dict[Cell, Value] = {}
        self._replaced: list[str] = []
        self._added: list[str] = []
        self._slots: dict[tuple[str, int, int], dict[str, int]] = {}
        """The added columns of each table, which may hold several types of member."""

    @cached_property
    def grids(self) -> Mapping[str, Grid]:
        return {grid.name: grid for grid in read_grids(self._path)}

    def enter(self, own: Schedule, answers: Iterable[Answer], passing: Array) -> None:
        """`passing` is a mask of the rows that are OK."""
        self._mark_anew(own, passing)
        outline = None
        for row, role, column, value in answers:
            cell = cell_of(column, row) if column else None
            keeps_format = bool(cell) and not (isinstance(value, float) and value % 1)  # 7.5 must not show as 8
            if column and cell:
                old = text_of(column.cells[row]) if is_typed(column, row) else ""
                if old not in ("0", "") and not is_none(old) and not (isinstance(value, str) and old in value):
                    self.note_replaced(cell, old)
            elif column and not column.header.startswith("--set"):
                raise InputError(f'{own.marks[row]} has no cell of its own for "{column.header}": {column.place(row)}')
            else:
                outline = outline or Outline(own, self.grids)
                cell = outline.sheet, outline.turned((outline.line_of(row), self._slot(outline, str(role))))
            sheet = self.package.sheet(cell[0])
            self.put(
                cell, value, self.styles.marked(sheet.style(sheet.anchor(cell[1])), *_LOOKS[passing[row]], keeps_format)
            )

    def _mark_anew(self, own: Schedule, passing: Array) -> None:
        """The answers of an earlier design take the colour of today's verdict."""
        designed = (column for name, column in own.columns.items() if own.member_type.by_name[name].designed)
        for column in chain.from_iterable(map(pieces_of, designed)):
            for row, passes in enumerate(passing.tolist()):
                if cell := cell_of(column, row):
                    sheet = self.package.sheet(cell[0])
                    if self._is_marked(style := sheet.style(cell[1])):
                        sheet.restyle(cell[1], self.styles.marked(style, *_LOOKS[passes], True))

    def _is_marked(self, style: int) -> bool:
        return self.styles.colours(style) in _LOOKS.values()

    def note_replaced(self, cell: Cell, old: str) -> None:
        self._replaced.append(f"{named(cell)} (was {old})")

    def put(self, cell: Cell, value: Value, style: int | None = None) -> None:
        sheet = self.package.sheet(cell[0])
        cell = cell[0], sheet.anchor(cell[1])
        if sheet.has_formula(cell[1]):
            raise InputError(f"{named(cell)} holds a formula, which an answer would replace")
        if cell not in self.written:
            sheet.put(cell[1], value, style)
        elif (earlier := self.written[cell]) != value:
            raise InputError(f"the one cell {named(cell)} would need both {text_of(earlier)} and {text_of(value)}")
        self.written[cell] = value

    def _slot(self, outline: Outline, header: str) -> int:
        """The column with this header, which is added after the table's last, and in its style."""
        slots = self._slots.setdefault((outline.sheet, outline.header_lines[-1], outline.end), {})
        if header in slots:
            return slots[header]
        if outline.is_blocked:
            raise InputError(f'{outline.sheet} has no row for "{header}". Give each story one')
        slot = slots[header] = outline.end + len(slots)
        sheet, heading = self.package.sheet(outline.sheet), outline.turned((outline.header_lines[-1], slot))
        if not outline.is_empty(slot) or sheet.anchor(heading) != heading:
            raise InputError(f'{outline.sheet} has no column for "{header}", and no room for one beside the table')
        for line in outline.lines:
            beside = (sheet.style(outline.turned((line, other))) for other in reversed(range(outline.end)))
            sheet.restyle(outline.turned((line, slot)), next(filterfalse(self._is_marked, beside), 0))
        self.put((outline.sheet, heading), header, self.styles.wrapped(sheet.style(heading)))
        if not outline.across:
            sheet.show_column(slot, max(_ADDED_WIDTH, len(header) + 3))
        take_in(self.package, outline.sheet, outline.block(slot), header)
        where = f"row {slot + 1}" if outline.across else f"column {column_letters(slot)}"
        self._added.append(f'"{header}" as {where} of {outline.sheet}')
        return slot

    def finish(self, schedules: Iterable[Schedule]) -> list[str]:
        """Drops the stored results that no longer hold, and returns what the user must be told."""
        changed: dict[str, list[Position]] = {}
        for name, position in self.written:
            changed.setdefault(name, []).append(position)
        found = dependents(self.package, changed)
        stale, unknown = ([(name, one.position) for name, one in formulas] for formulas in (found.stale, found.unknown))
        _refuse_circles(schedules, set(stale))
        for name, formula in found.stale:
            self.package.sheet(name).drop_result(formula)
        if changed and self.package.sheets_with_formulas():
            self.package.ask_for_calculation()
        uncounted = " Your own formulas take no account of these." if stale else ""
        said = (
            ("Added, for answers that had no cell: {}." + uncounted, self._added),
            ("Replaced: {}.", list(dict.fromkeys(self._replaced))),
            (
                "Formulas that use the answers are blank until Excel or LibreOffice opens the file: {}.",
                list(map(named, stale)),
            ),
            (
                "Formulas that may use the answers show their old results until they are recalculated: {}.",
                list(map(named, unknown)) if changed else [],
            ),
        )
        losses = self.package.losses(results_dropped=bool(stale), charts_changed=found.charts)
        return [text.format(listing(items, len(items))) for text, items in said if items] + losses


def _refuse_circles(schedules: Iterable[Schedule], stale: set[Cell]) -> None:
    """An input that follows from the bars is no longer the one that they were designed for."""
    for schedule in schedules if stale else ():
        for column in columns_of(schedule):
            for row in range(len(schedule.marks)):
                if (cell := cell_of(column, row)) and cell in stale:
                    raise InputError(
                        f'the formula in {named(cell)} uses the answers, and is itself read as "{column.header}"'
                    )
