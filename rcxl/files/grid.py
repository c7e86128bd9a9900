"""A sheet as a grid of plain values, whatever the format of its file."""

import re
from dataclasses import dataclass, field
from datetime import date, datetime, time
from typing import Any

import numpy as np
from numpy.typing import NDArray

Range = tuple[int, int, int, int]
"""First row, first column, last row, last column; 0-based and inclusive."""
Position = tuple[int, int]
"""Row and column; 0-based."""

_CORNER = re.compile(r"\$?([A-Za-z]{1,3})\$?(\d+)")


@dataclass(frozen=True)
class BadCell:
    """A cell that is not blank, yet has no value to trust."""

    text: str
    """What the cell shows."""
    problem: str
    """The reason and the cure, worded to follow the cell's address and text."""


def error_cell(text: str) -> BadCell:
    """A cell that shows an error value such as #DIV/0!."""
    return BadCell(text, "the cell holds an error value; mend its formula or type the value")


def uncalculated_cell(formula: str) -> BadCell:
    """A formula whose result was never stored in the file."""
    return BadCell(
        "=" + formula.removeprefix("="),
        "the formula was never calculated; open the file in Excel or LibreOffice, recalculate and save it",
    )


def column_letters(col: int) -> str:
    """The letters of a 0-based column: 2 gives "C"."""
    high, low = divmod(col, 26)
    return (column_letters(high - 1) if high else "") + chr(ord("A") + low)


def address(row: int, col: int) -> str:
    """The address of a 0-based position: (6, 2) gives "C7"."""
    return f"{column_letters(col)}{row + 1}"


def column_number(letters: str) -> int:
    """The 0-based column of some letters: "C" gives 2."""
    number = 0
    for letter in letters.upper():
        number = number * 26 + ord(letter) - ord("A") + 1
    return number - 1


def range_of(reference: str) -> Range:
    """The range of "B2:C7", or of one cell."""
    corners = [(int(digits) - 1, column_number(letters)) for letters, digits in _CORNER.findall(reference)]
    return (*corners[0], *corners[-1])


def reference_of(block: Range) -> str:
    """The reverse of `range_of`."""
    return f"{address(*block[:2])}:{address(*block[2:])}"


def holds(block: Range, position: Position) -> bool:
    return block[0] <= position[0] <= block[2] and block[1] <= position[1] <= block[3]


@dataclass(frozen=True, eq=False)
class Grid:
    """One sheet, from A1 to its last row and column that hold anything."""

    name: str
    """The sheet's name, or the file's name for a text file."""
    cells: NDArray[np.object_]
    """None, float, bool, stripped non-empty str, date or datetime, or BadCell; [0, 0] is A1."""
    merged: tuple[Range, ...] = ()
    """Merged ranges. The value is in the first cell of each, and a range may reach past `cells`."""
    hidden: bool = False
    decimal: str = "."
    """A text file's decimal mark, for text such as "2,5 m". A workbook states none, and has "."."""
    spellings: NDArray[Any] | None = field(default=None, repr=False)
    """For a text file, each field as it was typed, so that the mark "1.10" is not taken for "1.1"."""

    presumed_encoding: str = ""
    """The code page of a text file that is not Unicode, which nothing in the file confirms."""

    address = staticmethod(address)

    def text(self, row: int, col: int) -> str:
        """A cell as text, for marks and messages; "" for a blank."""
        value = self.cells[row, col]
        if self.spellings is not None and isinstance(value, float):
            return str(self.spellings[row, col])
        return _shown(value)

    def column_text(self, col: int) -> list[str]:
        """`text` of every cell of a column, from row 1."""
        values = self.cells[:, col].tolist()
        if self.spellings is None:
            return list(map(_shown, values))
        typed = self.spellings[:, col].tolist()
        return [t if isinstance(v, float) else _shown(v) for v, t in zip(values, typed, strict=True)]


def _shown(value: object) -> str:
    if isinstance(value, str):
        return value
    if value is None:
        return ""
    if isinstance(value, float):
        return f"{value:.15g}"
    if isinstance(value, BadCell):
        return value.text
    if isinstance(value, datetime) and value.time() == time():
        return str(value.date())
    return str(value) if isinstance(value, date) else str(value).upper()
