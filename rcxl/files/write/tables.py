"""What a table workbook holds, for `write_tables`."""

from collections.abc import Sequence
from dataclasses import dataclass

from rcxl.files.write.spelling import Values


@dataclass(frozen=True, eq=False)
class TableColumn:
    """A header over its values: numbers, text or truth values, with None, NaN and infinities blank."""

    header: str
    values: Values
    number_format: str = "General"
    width: float | None = None
    """In characters; None fits the header and the values."""
    wrap: bool = False
    bar: bool = False
    """A data bar that is empty at 0 and full at 1."""
    status: bool = False
    """OK in green; NG, ERROR and UNCHECKED bold and filled."""
    printed: bool = True
    """Only the last columns can be left off the page."""


@dataclass(frozen=True, eq=False)
class Sheet:
    """One table. A title and notes take a row each above it, followed by one blank row."""

    name: str
    columns: Sequence[TableColumn]
    title: str = ""
    notes: Sequence[str] = ()

    @property
    def header_row(self) -> int:
        """The number of the header's row, counted from 1."""
        lines = bool(self.title) + len(self.notes)
        return lines + 2 if lines else 1
