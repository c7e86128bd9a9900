"""What a column's slenderness needs from both of its ends under one combination."""

from dataclasses import replace

import numpy as np

from rcxl.core.arrays import Array
from rcxl.schedules.effects import M2, M3
from rcxl.schedules.forces.export import CONCURRENT, together
from rcxl.schedules.forces.points import Points

_STRAIGHT = 0.05


def end_moments(points: Points, pair: Array) -> dict[str, Array]:
    """M1 and the curvature, at the ends' ratio to each row's own moment. They stay blank, which is safe, for
    an envelope and where a load between the ends bends the diagram."""
    _, group = together(pair, points.combination)
    order = np.lexsort((points.station, group))
    starts = np.flatnonzero(np.diff(group[order], prepend=-1))
    first, last = order[starts][group], order[np.append(starts[1:], len(order)) - 1][group]
    length = points.station[last] - points.station[first]
    found = {}
    with np.errstate(all="ignore"):
        along = (points.station - points.station[first]) / length
        for axis, effect in (("x", M3), ("y", M2)):
            moment = points.high[:, effect]
            near, far = moment[first], moment[last]
            larger = np.maximum(np.abs(near), np.abs(far))
            on_line = np.abs(moment - near - along * (far - near)) <= _STRAIGHT * larger
            bent = np.bincount(group, ~on_line | (points.side != CONCURRENT)) > 0
            known = ~bent[group] & (larger > 0) & (moment != 0)
            ratio = np.minimum(np.abs(near), np.abs(far)) / larger
            found[f"M1{axis}"] = np.where(known, ratio * np.abs(moment), np.nan)
            found[f"curvature_{axis}"] = np.array([None, "single", "double"])[known * (1 + (near * far < 0))]
    return found


def both_larger_ends(points: Points, pair: Array) -> tuple[Array, Points]:
    """A slender column's magnified moments act together even if they come from opposite ends. So for each
    combination whose larger moments do: the row with the larger M3, given the larger M2 as well."""
    _, group = together(pair, points.combination, points.side + 1)
    size = [np.maximum(np.abs(points.low[:, effect]), np.abs(points.high[:, effect])) for effect in (M3, M2)]
    ends = np.cumsum(np.bincount(group)) - 1
    about_3, about_2 = (np.lexsort((moment, group))[ends] for moment in size)
    apart = (size[1][about_2] > size[1][about_3]) & (size[0][about_3] > size[0][about_2])
    rows, others = about_3[apart], about_2[apart]
    extra = points.only(rows)
    low, high = extra.low.copy(), extra.high.copy()
    low[:, M2], high[:, M2] = points.low[others, M2], points.high[others, M2]
    return np.stack([rows, others]), replace(extra, low=low, high=high, station=np.full(len(rows), np.inf))
