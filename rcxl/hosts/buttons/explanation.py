"""The working of the calls that one cell made, as a workbook.

The host calculates the cell again and notes each call as it arrives. So names, nested calls and the branch
that an IF takes are the spreadsheet's own, and no formula is evaluated a second way.
"""

import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from rcxl.core.editions import INCH_POUND
from rcxl.core.errors import InputError
from rcxl.core.standards import every_edition
from rcxl.files.write import palette
from rcxl.functions import CATALOGUE
from rcxl.functions.catalogue import Function
from rcxl.functions.explain import HEADER
from rcxl.hosts import cells
from rcxl.reports.xlsx import styles
from rcxl.reports.xlsx.page import Page, Place, Style
from rcxl.reports.xlsx.workbook import write_book

_WIDTHS = (96, 250, 250, 80, 60, 110)


class Working(NamedTuple):
    title: str
    rows: cells.Grid
    """RC_EXPLAIN's, below its header."""

    @property
    def errors(self) -> list[str]:
        return [row[1] for row in self.rows if row[0] == "Error"]


def workings(calls: Sequence[tuple[str, Sequence[Any]]], cell: str, formula: str, place: Place | None) -> list[Working]:
    """Raises InputError, with the reason, if there is no working to show. `place` is the cell's in an array."""
    if not calls and re.search(r"\bRC_\w+\(", formula, re.IGNORECASE):
        raise InputError(
            f"No call of {cell} reached rcxl. An IF may have passed it by, or its name may be misspelt, "
            f"or a range may be in several pieces or have over {cells.MOST_CELLS:,} cells."
        )
    if not calls:
        raise InputError(f"{cell} calls no RC_ function. Select a cell that does, such as =RC_PHI_MN(…).")
    distinct = {repr(call): call for call in calls}.values()
    found = [_working(CATALOGUE[name], cells.unwrapped(args), place) for name, args in distinct]
    if all(working.errors for working in found):
        raise InputError("\n\n".join(f"{cell}: {one.title} fails.\n{one.errors[0]}" for one in found))
    return found


def _working(called: Function, args: list[Any], place: Place | None) -> Working:
    start, function = cells.target(called, args)
    if function.forwards:  # it names no function, and RC_EXPLAIN says so
        return _explained(called.name, args[called.names.index("function") :])
    title, own = function.name, args[start:]
    ranges = {
        index: np.array(arg, object)
        for index, (arg, param) in enumerate(zip(own, function.params, strict=False))
        if isinstance(arg, list) and not param.whole and not function.spills
    }
    if ranges and (element := _element(function, own, place)):
        title += f" for row {element[0] + 1}, column {element[1] + 1} of its ranges"
        for index, spread in zip(ranges, np.broadcast_arrays(*ranges.values()), strict=True):
            own[index] = spread[element]
    working = _explained(title, [function.name, *own])
    if called is not function and not working.errors:
        try:
            called.evaluate(*args)
        except InputError as error:
            return Working(called.name, [["Error", str(error)]])
    return working


def _element(function: Function, args: list[Any], place: Place | None) -> Place | None:
    """Of a call on ranges: the element at the cell's own place; or else the first that fails, or the first."""
    if cells.call(function.name, args) == [[None]]:
        return None
    outcome = function.evaluate(*args)
    height, width = outcome.value.shape
    if place and place[0] < height and place[1] < width:
        return place
    return divmod(min(outcome.errors, default=0), width)


def _explained(title: str, args: list[Any]) -> Working:
    return Working(title, cells.call("RC_EXPLAIN", args)[1:] or [["Error", "Its ranges have too many cells."]])


def write(path: Path, cell: str, formula: str, shown: str, found: Sequence[Working]) -> None:
    page, last = Page("Explanation", _WIDTHS), len(_WIDTHS)
    page.heights[1] = 27
    page.put(1, 1, last, f"The working of {cell}", styles.TITLE)
    about = (("Formula", formula), ("It shows", shown), ("Note", "These are values, and do not follow the cell."))
    for row, remark in enumerate(about, 2):
        _put_line(page, row, remark)
    row = len(about) + 1
    for working in found:
        page.put(row := row + 2, 1, last, working.title, styles.BAND)
        row += 1
        for column, text in enumerate(HEADER, 1):
            page.put(row, column, column, text, styles.QUIET._replace(align="right" if text == "Value" else "left"))
        for line in working.rows:
            _put_line(page, row := row + 1, line)
    codes = (every_edition().get(line[1]) for working in found for line in working.rows if line[0] == "Code")
    write_book(path, [page], [next(codes, None) or INCH_POUND], "explanation")


def _put_line(page: Page, row: int, line: Sequence[Any]) -> None:
    page.put(row, 1, 1, line[0], styles.SYMBOL)
    if all(cell == "" for cell in line[2:]):
        alarming = line[0] in ("Error", "Warning")
        page.put(row, 2, len(_WIDTHS), line[1], styles.TEXT._replace(colour=palette.RED) if alarming else styles.TEXT)
        page.heights[row] = styles.height(styles.lines(line[1], page.width(2, len(_WIDTHS))))
        return
    looks = (styles.TEXT, styles.TEXT, _value_style(line[3]), styles.QUIET, styles.QUIET)
    for column, (value, style) in enumerate(zip(line[1:], looks, strict=True), 2):
        page.put(row, column, column, value, style)
    texts = ((text, width) for text, width in zip(line[1:], _WIDTHS[1:], strict=True) if isinstance(text, str))
    page.heights[row] = styles.height(max(styles.lines(*text) for text in texts))


def _value_style(value: Any) -> Style:
    """A number shows four figures, or all of its whole part."""
    if not isinstance(value, float):
        return styles.VALUE._replace(wrap=True)
    decimals = len(np.format_float_positional(value, 4, fractional=False).partition(".")[2])
    return styles.with_decimals(styles.VALUE._replace(shrink=True), min(decimals, 8))
