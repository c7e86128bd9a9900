"""A table as it stands in a sheet, before its columns have a meaning."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import islice

import numpy as np

from rcxl.core.arrays import Array
from rcxl.schedules.reading.cells import narrowed, texts_of
from rcxl.schedules.schedule import FieldColumn


@dataclass(frozen=True, eq=False)
class Source:
    """One column."""

    position: int
    header: str
    """As it was typed."""
    name: str
    unit: str
    cells: Array
    letter: str = ""
    """Its letters in the sheet. A DataFrame has none."""
    group: str = ""
    """The heading above it, which it may share with its neighbours."""
    group_unit: str = ""
    spelled: Array | None = None
    """The cells as a text file spells them."""
    addresses: Array | None = None
    """Of each cell, where the sheet's members run across its columns: "C7"; or, for a value with no cell of its
    own, "C7 (line 2)", "C7 (ditto)" or "C7 (no Ties)"."""

    def only(self, keep: Array) -> "Source":
        spelled, addresses = (None if cells is None else cells[keep] for cells in (self.spelled, self.addresses))
        return replace(self, cells=narrowed(self.cells[keep]), spelled=spelled, addresses=addresses)

    @property
    def label(self) -> str:
        return f'"{self.header}"' if self.header else f"column {self.letter} (no header)"

    def texts(self) -> Array:
        texts = texts_of(self.cells)
        if self.spelled is not None:
            numbers = np.fromiter((type(cell) is float and cell == cell for cell in self.cells.tolist()), bool)
            texts[numbers] = self.spelled[numbers].astype(object)
        return texts


@dataclass(frozen=True, eq=False)
class Table:
    sheet: str
    rows: Array
    """Each row's number as the user sees it."""
    sources: Sequence[Source]
    title: str = ""
    """The text above its header."""
    header_row: int = 0
    decimal: str = "."
    layout: str = ""
    """How it was read, if its members run across the columns. `rows` then has the first row of each one's story."""

    @property
    def label(self) -> str:
        return self.sheet or "The table"

    def only(self, keep: Array) -> "Table":
        """The rows that a mask keeps."""
        if keep.all():
            return self
        return replace(self, rows=self.rows[keep], sources=[source.only(keep) for source in self.sources])

    def place(self, source: Source) -> Callable[[int], str]:
        if (addresses := source.addresses) is not None:
            return lambda row: f"{self.sheet}!{addresses[row]}"
        rows, start = self.rows, f"{self.sheet}!{source.letter}" if self.sheet else "row "
        return lambda row: f"{start}{rows[row]}"

    def column(self, source: Source, cells: Array, unit: str = "") -> FieldColumn:
        return FieldColumn(source.header or f"Column {source.letter}", cells, unit, self.place(source))


def shortened(text: str, most: int = 30) -> str:
    return text if len(text) <= most else text[: most - 3] + "..."


def listing(items: Iterable[object], count: int, most: int = 8) -> str:
    """The first few of `count` items, for a message."""
    text = ", ".join(map(str, islice(items, most)))
    return text if count <= most else f"{text} and {count - most:,} more"
