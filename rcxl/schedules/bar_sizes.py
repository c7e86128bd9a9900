"""Cells that give only a bar's size, for design to count or space."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from rcxl.core.arrays import Array
from rcxl.core.members.search import Size
from rcxl.inputs.ranges import distinct
from rcxl.inputs.steel import SpacedBars, size_alone
from rcxl.schedules.reading.meaning.roles import holds_bars
from rcxl.schedules.schedule import Schedule


class Asked(NamedTuple):
    """Of one field."""

    sizes: list[Size]
    place: Array
    """Each row's among those sizes; -1 for none."""


def set_aside(schedule: Schedule) -> tuple[Schedule, dict[str, Asked]]:
    """The schedule with those cells blank, and what they held."""
    columns, asked = dict(schedule.columns), {}
    for name, column in schedule.columns.items():
        field = schedule.member_type.by_name[name]
        if not (field.designed and holds_bars(field) and column.cells.dtype == object):
            continue
        has_legs = isinstance(field.param, SpacedBars) and field.param.legs > 1
        cells, index = distinct(column.cells)
        read = [size_alone(cell, schedule.edition) for cell in cells]
        sizes = list(dict.fromkeys(size for size in read if size and (has_legs or not size.legs)))
        if sizes:
            place = np.array([sizes.index(size) if size in sizes else -1 for size in read])[index]
            asked[name] = Asked(sizes, place)
            columns[name] = replace(column, cells=np.where(place < 0, column.cells, None))  # type: ignore[call-overload]
    return replace(schedule, columns=columns), asked


def alike(asked: dict[str, Asked], rows: Array) -> Iterator[tuple[Array, dict[str, Size]]]:
    """The places among some rows that ask for the same sizes, with those sizes."""
    if not asked:
        yield np.arange(len(rows)), {}
        return
    patterns, index = np.unique([one.place[rows] for one in asked.values()], axis=1, return_inverse=True)
    for number, pattern in enumerate(patterns.T.tolist()):
        sizes = {name: one.sizes[i] for (name, one), i in zip(asked.items(), pattern, strict=True) if i >= 0}
        yield np.flatnonzero(index.ravel() == number), sizes
