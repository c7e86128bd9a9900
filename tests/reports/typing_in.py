"""Types into a sheet's input cells, and reads back what LibreOffice makes of it."""

import re
from functools import lru_cache

from openpyxl.utils.cell import coordinate_to_tuple
from openpyxl.worksheet.cell_range import CellRange
from python_calamine import CalamineWorkbook

from rcxl.core.aci.editions import DEFAULT, DEFAULT_SI
from rcxl.reports.templates import TEMPLATES
from rcxl.reports.xlsx.calc_layout import MESSAGE, RATIO, STATUS
from rcxl.reports.xlsx.page import Cell, Page, Style

_REFERENCE = re.compile(r"\b[A-M]\d+(?::[A-M]\d+)?\b")
SHIPPED = [(name, edition) for name in TEMPLATES for edition in (DEFAULT, DEFAULT_SI)]


def label(case):
    return f"{case[0]}-{case[1].name}"


@lru_cache(maxsize=1)
def _bare(sheet):
    """The cells that the status, the lines and the checks rest on, without their looks or stored results."""
    cells, made = {}, sheet.guarded
    todo = [STATUS, MESSAGE, RATIO, *(coordinate_to_tuple(sheet.cell(step)) for step in lines(made))]
    while todo:
        place = todo.pop()
        cell = sheet.page.cells.get(place)
        if cell and place not in cells and (cell.formula or cell.value is not None):
            cells[place] = Cell(None if cell.formula else cell.value, Style(), cell.formula)
            for reference in _REFERENCE.findall(re.sub('"[^"]*"', "", cell.formula).replace("$", "")):
                # The scan for error values covers the wording of the formulas too, which is tested elsewhere.
                todo += [] if reference == sheet.cell(made.value_cells) else CellRange(reference).cells
    return cells


def lines(made):
    """Every step that has a value on the printed page."""
    tabled = [step for table in made.figures for row in getattr(table, "rows", ()) for step in row]
    return [
        *made.record.steps,
        *tabled,
        *(step for line in made.checks for step in (line.demand, line.capacity, line.ratio)),
    ]


def typed_in(sheet, name, changes):
    """A copy of the sheet with these cells changed, by symbol."""
    cells = dict(_bare(sheet))
    for entry in sheet.guarded.record.form.entries:
        if entry.step.symbol in changes:
            place, value = coordinate_to_tuple(sheet.cell(entry.step)), changes[entry.step.symbol]
            is_formula = isinstance(value, str) and value.startswith("=")
            cells[place] = Cell(None, Style(), value[1:]) if is_formula else Cell(value, Style())
    return Page(name, sheet.page.widths, cells)


class Values:
    """The values of a sheet, by address or by place. An error value reads as a blank."""

    def __init__(self, rows):
        self.rows = rows

    def __getitem__(self, cell):
        row, column = coordinate_to_tuple(cell) if isinstance(cell, str) else cell
        return self.rows[row - 1][column - 1] if row <= len(self.rows) and column <= len(self.rows[0]) else ""


def read(path):
    book = CalamineWorkbook.from_path(path)
    return {name: Values(book.get_sheet_by_name(name).to_python(skip_empty_area=False)) for name in book.sheet_names}
