"""What a cell such as 30x50 leaves unsaid: its unit, and which side is the depth."""

import re
from dataclasses import replace

import numpy as np

from rcxl.schedules.reading.cells import each, values_of
from rcxl.schedules.schedule import Schedule, add_sentence

_DEPTH_FIRST = re.compile(
    r"(?i)\b(?:depth|deep|height|peralte|canto|altura|[dh]) ?(?:[x×]|by|por) ?(?:width|wide|ancho|base|[bw])\b"
)
_MOST_METERS, _MOST_CENTIMETERS = 3, 200
_LEAST_MILLIMETERS = 50


def settle_unit(schedule: Schedule) -> list[str]:
    """In a metric file, sizes that cannot be in mm are in m, or in cm if they are in fives. Says so."""
    b, h = schedule.columns["b"], schedule.columns["h"]
    bare = [cell for column in (b, h) for cell in values_of(column.cells) if isinstance(cell, float) and cell == cell]
    if b.unit or not bare or min(bare) >= _LEAST_MILLIMETERS:
        return []
    if not all(side < _MOST_METERS or (side <= _MOST_CENTIMETERS and side % 5 == 0) for side in bare):
        return []
    units = {side: "m" if side < _MOST_METERS else "cm" for side in bare}
    written = {side: f"{side:g} {unit}" for side, unit in units.items()}
    for name, column in (("b", b), ("h", h)):
        cells = each(np.asarray(column.cells, object), lambda cell: written.get(cell, cell if cell == cell else None))
        schedule.columns[name] = replace(column, cells=cells)
    said = " or ".join(sorted(set(units.values())))
    return [f'{schedule.sheet or "The table"}: bare sizes in "{b.header}" are read in {said}.']


def doubt_order(schedule: Schedule) -> None:
    """For sizes that were read as b x h."""
    if found := _DEPTH_FIRST.search(schedule.prose):
        header = schedule.columns["b"].header
        text = f'A title or note says "{found[0]}". Say how "{header}" is written, as in --map "{header}=h x b".'
        add_sentence(schedule.questions, range(len(schedule.marks)), text)
