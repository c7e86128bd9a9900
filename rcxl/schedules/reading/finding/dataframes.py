"""A pandas DataFrame as tables."""

from collections.abc import Hashable
from typing import Any

import numpy as np

from rcxl.files.grid import Grid
from rcxl.inputs.ranges import as_cells
from rcxl.schedules.reading.cells import each, text_of
from rcxl.schedules.reading.finding.locate import Known, find_tables
from rcxl.schedules.reading.headers import parse_header, unit_in
from rcxl.schedules.reading.meaning.roles import is_mark
from rcxl.schedules.reading.table import Source, Table


def frame_tables(frame: Any, known: Known) -> list[Table]:
    """Its rows are numbered from 1. One with title rows or stacked headers is read as a sheet would be."""
    columns = [(label, frame.iloc[:, place]) for place, label in enumerate(frame.columns)]
    columns = _index_columns(frame) + columns
    levels = [[_level(level) for level in (label if isinstance(label, tuple) else (label,))] for label, _ in columns]
    cells = [as_cells(values)[0] for _, values in columns]
    flat = all(len(level) == 1 for level in levels)
    first = [text_of(column[0]) for column in cells if len(column) and column.dtype == object]
    if flat and 2 * sum(not level[0] for level in levels) < len(levels) and not any(map(unit_in, first)):
        headers = [level[0] for level in levels]
        if sum(map(known, headers)) >= min(2, len(headers)):
            sources = [Source(i, h, *parse_header(h), cells[i]) for i, h in enumerate(headers)]
            return [Table("", np.arange(1, len(frame) + 1), sources)]
    return _as_sheet(levels, cells, known)


def _index_columns(frame: Any) -> list[tuple[Any, Any]]:
    index = frame.index
    named = [(name, index.get_level_values(name)) for name in index.names if name and name not in frame.columns]
    marked = any(is_mark(str(label)) for label in frame.columns)
    return [("Mark", index)] if not named and not marked and index.inferred_type == "string" else named


def _level(label: Any) -> str:
    text = " ".join(text_of(label).split())
    return "" if text.startswith("Unnamed: ") else text


def _as_sheet(levels: list[list[str]], columns: list[Any], known: Known) -> list[Table]:
    if not columns:
        return []
    depth = max(map(len, levels))
    cells = np.full((depth + len(columns[0]), len(columns)), None, object)
    for col, (labels, column) in enumerate(zip(levels, columns, strict=True)):
        cells[: len(labels), col] = [label or None for label in labels]
        cells[depth:, col] = each(column, _plain)
    tables = find_tables(Grid("", cells), known, spreads=depth == 1)
    for table in tables:
        table.rows[:] -= depth
    return tables


def _plain(value: Any) -> Any:
    if isinstance(value, str):
        return value.strip() or None
    if type(value) is int:
        return float(value)
    return value if isinstance(value, Hashable) else str(value)
