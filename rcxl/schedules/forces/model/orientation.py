"""Tells SAP2000's beams from its columns, which share one table of forces."""

from collections.abc import Sequence

import numpy as np

from rcxl.schedules.effects import Element
from rcxl.schedules.forces.tables import ExportTable

_AXES = (("globalx", "xorr"), ("globaly", "y"), ("globalz", "z"))


def is_of_geometry(table: ExportTable) -> bool:
    return table.title in ("connectivityframe", "jointcoordinates")


def frame_elements(tables: Sequence[ExportTable]) -> dict[str, Element]:
    """By each frame's label. One that is steeper than 45° is a column."""
    joints = {}
    for table in tables:
        axes = [table.columns[name] for names in _AXES if (name := table.first(*names))]
        if table.title == "jointcoordinates" and len(axes) == len(_AXES):
            rows = zip(table.texts("joint"), table.grid.cells[table.rows][:, axes].tolist(), strict=True)
            joints.update({joint: np.array(at) for joint, at in rows if all(isinstance(x, float) for x in at)})
    found = {}
    for table in (table for table in tables if table.title == "connectivityframe"):
        for frame, start, end in zip(*map(table.texts, ("frame", "jointi", "jointj")), strict=True):
            if start in joints and end in joints:
                x, y, z = joints[end] - joints[start]
                found[frame] = Element.COLUMN if abs(z) > np.hypot(x, y) else Element.BEAM
    return found
