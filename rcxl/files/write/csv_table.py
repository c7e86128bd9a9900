"""Write a table as comma-separated text."""

import re
from collections.abc import Mapping
from typing import TextIO

from rcxl.files.write.spelling import Spelling, Values, common_length

_BLOCK_ROWS = 10_000
# Text that already looks guarded is guarded again, so that reading gives it back unchanged.
_FORMULA_START = re.compile("'*[-=+@\t\r]")
# Other locales split at semicolons or tabs, which could start a formula in the middle of a text.
_NEEDS_QUOTES = re.compile('[,;"\t\r\n]')


def write_csv(stream: TextIO, columns: Mapping[str, Values]) -> None:
    """Write a header and the rows, with numbers in full and lines ended by "\\n".

    None, NaN and infinities are blank. Text that a spreadsheet would run as a formula gets a leading
    apostrophe, which `read_grids` takes off again.
    """
    rows = common_length(columns.values())
    # An empty line is no row to most readers.
    spelling = Spelling('""' if len(columns) == 1 else "", ("FALSE", "TRUE"), _field)
    stream.write(",".join(map(spelling.one, columns)) + "\n")
    for start in range(0, rows, _BLOCK_ROWS):
        block = [spelling.column(values[start : start + _BLOCK_ROWS]) for values in columns.values()]
        stream.write("\n".join(map(",".join, zip(*block, strict=True))) + "\n")


def _field(text: str) -> str:
    if _FORMULA_START.match(text):
        text = "'" + text
    return '"' + text.replace('"', '""') + '"' if _NEEDS_QUOTES.search(text) else text
