"""Read a .csv, .tsv or .txt file as one grid."""

from collections.abc import Iterator
from itertools import zip_longest
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from rcxl.core.errors import InputError
from rcxl.files.grid import Grid
from rcxl.files.read import limits
from rcxl.files.read.text_rows import open_text, split_rows
from rcxl.files.read.text_values import choose_marks, field_value, marks_shown

_BLOCK_CELLS = 300_000
_TEXT = np.dtypes.StringDType()


def read_text(path: Path) -> Grid:
    """Gather the fields first and convert them after, since the last row may show the decimal mark."""
    blocks: list[tuple[int, int, NDArray[Any]]] = []
    shown: list[set[str]] = []
    top = height = width = 0
    with open_text(path) as stream:
        separator, rows = split_rows(stream)
        presumed = "" if stream.encoding.startswith("utf") else stream.encoding
        for block in _blocks(rows):
            for col, column in enumerate(zip_longest(*block, fillvalue="")):
                fields = list(map(str.strip, column))
                while fields and not fields[-1]:
                    fields.pop()
                if fields:
                    height, width = max(height, top + len(fields)), max(width, col + 1)
                    limits.check_extent(path.name, height, width, limits.MAX_CELLS)
                    shown += [set() for _ in range(width - len(shown))]
                    shown[col] |= marks_shown(set(fields))
                    blocks.append((top, col, np.array(fields, dtype=_TEXT)))
            top += len(block)
    if not blocks:
        raise InputError("the file is empty; save or export it again")

    decimal, marks = choose_marks(shown, separator)
    cells, spellings = np.empty((height, width), dtype=object), np.empty((height, width), dtype=_TEXT)
    while blocks:
        top, col, typed = blocks.pop()
        fields = typed.tolist()
        mark, settled = marks[col]
        values = {field: field_value(field, mark, settled) for field in set(fields)}
        cells[top : top + len(fields), col] = np.fromiter(map(values.__getitem__, fields), dtype=object)
        spellings[top : top + len(fields), col] = typed
    return Grid(path.name, cells, decimal=decimal, spellings=spellings, presumed_encoding=presumed)


def _blocks(rows: Iterator[list[str]]) -> Iterator[list[list[str]]]:
    block: list[list[str]] = []
    width = 1
    for row in rows:
        if len(row) > width:
            width = len(row)
        if block and len(block) * width > _BLOCK_CELLS:
            yield block
            block, width = [], max(1, len(row))
        block.append(row)
    yield block
