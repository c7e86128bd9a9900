"""Reinforcing bars: the standard sizes, and bars as they are placed."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from rcxl.core.editions import Edition
from rcxl.core.ops import Num, divide, maximum, minimum, where

MM_PER_INCH = 25.4

# Size: nominal diameter and area.
INCH_POUND = {  # ASTM A615: in, in²
    **{2: (0.25, 0.05), 3: (0.375, 0.11), 4: (0.5, 0.20), 5: (0.625, 0.31), 6: (0.75, 0.44)},
    **{7: (0.875, 0.60), 8: (1.0, 0.79), 9: (1.128, 1.00), 10: (1.27, 1.27), 11: (1.41, 1.56)},
    **{14: (1.693, 2.25), 18: (2.257, 4.00)},
}
SOFT_METRIC = {  # ASTM A615M: mm, mm²
    **{10: (9.5, 71), 13: (12.7, 129), 16: (15.9, 199), 19: (19.1, 284), 22: (22.2, 387), 25: (25.4, 510)},
    **{29: (28.7, 645), 32: (32.3, 819), 36: (35.8, 1006), 43: (43.0, 1452), 57: (57.3, 2581)},
}
CANADIAN = {  # CSA G30.18: mm, mm²
    **{10: (11.3, 100), 15: (16.0, 200), 20: (19.5, 300), 25: (25.2, 500), 30: (29.9, 700)},
    **{35: (35.7, 1000), 45: (43.7, 1500), 55: (56.4, 2500)},
}
METRIC_DIAMETERS = (8, 10, 12, 14, 16, 20, 25, 28, 32, 36, 40)


class Bar(NamedTuple):
    db: Num
    area: Num


class Spaced(NamedTuple):
    """Bars, stirrups or ties at a spacing. Each has `legs` bars of the given size."""

    legs: Num
    db: Num
    bar_area: Num
    s: Num
    stated: Num = 1.0
    """1 where the user gave the count of legs, if only by writing "none"; 0 where it is presumed."""

    @property
    def area(self) -> Num:
        return self.legs * self.bar_area

    @property
    def rate(self) -> Num:
        """Area per unit length."""
        return divide(self.area, self.s)


class Face(NamedTuple):
    """The bars along one face of a beam. Depths are from the inside of the stirrup."""

    area: Num
    db: Num
    """The largest bar."""
    centroid: Num
    outer: Num
    """Depth to the center of the outer layer."""
    outer_count: Num
    width: Num
    """What the fullest layer needs, at the least clear spacing."""
    smallest: Num
    """The diameter of the smallest bar."""
    number: Num = 0.0
    """Of bars in all the layers. This and the rest place each bar."""
    outer_area: Num = 0.0
    corner_area: Num = 0.0
    """Of the bar at each end of the outer layer: the largest size that it has two of, or else their mean."""
    second_count: Num = 0.0
    second_area: Num = 0.0
    second: Num = 0.0
    """Depth to the centre of the second layer."""


NO_STIRRUPS = Spaced(0.0, 0.0, 0.0, 0.0, 0.0)
NO_BARS = Face(0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0)
Layer = Sequence[tuple[Num, Bar]]
"""Counts and sizes side by side."""


def sized(edition: Edition, db: float, area: float, *, metric: bool) -> Bar:
    """A bar of either system in the edition's units."""
    factor = 1.0 if metric == edition.si else MM_PER_INCH if edition.si else 1 / MM_PER_INCH
    return Bar(db * factor, area * factor**2)


def round_bar(edition: Edition, millimetres: float) -> Bar:
    return sized(edition, millimetres, math.pi * millimetres**2 / 4, metric=True)


def stock(edition: Edition) -> dict[str, Bar]:
    """The usual sizes of the edition's system by name, smallest first."""
    if edition.si:
        return {f"Ø{diameter}": round_bar(edition, diameter) for diameter in METRIC_DIAMETERS}
    return {f"#{size}": Bar(*bar) for size, bar in INCH_POUND.items() if size >= 3}


def least_gap(edition: Edition, db: Num) -> Num:
    """Least clear spacing in a layer, for aggregate up to 3/4 in [19 mm] (7.6.1; 25.2.1)."""
    return maximum(25.0 if edition.si else 1.0, db)


def face(edition: Edition, layers: Sequence[Layer]) -> Face:
    """Layers, outermost first, stacked 1 in [25 mm] clear of each other (7.6.2; 25.2.2)."""
    gap = 25.0 if edition.si else 1.0
    area = moment = depth = 0.0
    sizes, counts, widths, areas, depths = [], [], [], [], []
    for layer in layers:
        count = sum(n for n, _ in layer)
        db = maximum(*(where(n > 0, bar.db, 0.0) for n, bar in layer))
        layer_area = sum(n * bar.area for n, bar in layer)
        area, moment = area + layer_area, moment + layer_area * (depth + db / 2)
        areas.append(layer_area)
        depths.append(depth + db / 2)
        depth = depth + db + gap
        sizes.append(db)
        counts.append(count)
        widths.append(sum(n * bar.db for n, bar in layer) + maximum(count - 1, 0.0) * least_gap(edition, db))
    largest = maximum(*sizes)
    smallest = minimum(*(where(n > 0, bar.db, largest) for layer in layers for n, bar in layer))
    paired = maximum(*(where(n >= 2, bar.area, 0.0) for n, bar in layers[0]))
    outer = (areas[0], where(paired > 0, paired, divide(areas[0], counts[0])))
    second = (counts[1], areas[1], depths[1]) if len(layers) > 1 else ()
    whole = (area, largest, divide(moment, area), sizes[0] / 2, counts[0], maximum(*widths), smallest)
    return Face(*whole, sum(counts), *outer, *second)
