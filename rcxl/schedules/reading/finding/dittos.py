"""Ditto marks, which repeat the cell above."""

from typing import Any

import numpy as np

from rcxl.core.arrays import Array
from rcxl.files.grid import BadCell
from rcxl.schedules.reading.cells import each, narrowed

_ABOVE = (
    '"',
    '""',
    "''",
    "”",
    "“",
    "″",
    "〃",
    '-"-',
    "do",
    "-do-",
    "ditto",
    "same",
    "same as above",
    "idem",
    "ídem",
    "igual",
)
_DIRECTIONS = {
    spell(word) + stop: step
    for step, words in ((-1, _ABOVE), (1, ("same as below",)))
    for word in words
    for spell in (str, str.upper, str.title, str.capitalize)
    for stop in ("", ".")
}


def direction(cell: Any) -> int:
    """-1 for a cell that repeats the one above, 1 for the one below, and else 0."""
    return _DIRECTIONS.get(cell, 0)


def of_nothing(cell: Any) -> BadCell:
    """Its text is no ditto, since in a schedule that is written anew it would repeat another cell."""
    return BadCell(
        f"{cell} (ditto)", "it repeats a cell that holds nothing; type the value, or clear it to be designed"
    )


def repeated(cells: Array, filled: Array) -> Array:
    """A column with each ditto as the cell that it repeats. `filled` is a mask of the table's cells, by which
    headings and notes are passed over. A blank is not passed over: the bars beyond it are another member's."""
    if cells.dtype != object or _DIRECTIONS.keys().isdisjoint(cells.tolist()):
        return cells
    rows = np.flatnonzero(filled.sum(axis=1) > 1)
    steps, cells = each(cells[rows], direction), cells.copy()
    for step in (-1, 1):
        for place in np.flatnonzero(steps == step)[::-step].tolist():
            other = cells[rows[place + step]] if 0 <= place + step < len(rows) else None
            cells[rows[place]] = of_nothing(cells[rows[place]]) if other is None or direction(other) else other
    return narrowed(cells)
