"""The bars and stirrups that a beam's design may choose from, in order of preference."""

from typing import Any, NamedTuple

import numpy as np

from rcxl.core import bars
from rcxl.core.arrays import Array, stack, take
from rcxl.core.bars import Bar, Spaced
from rcxl.core.editions import Edition
from rcxl.core.members.search import Brief, counted

# Weight decides, but placing costs too: each bar and each further layer counts as a little more steel.
_PER_BAR = 0.35  # of the smallest bar's area
_PER_LAYER = 0.10
_PER_CLOSE_SET = 0.5  # for stirrups closer than 4 in [100 mm]
_PER_LEG = 0.25  # beyond two


class Stock(NamedTuple):
    names: Array
    values: Any

    def some(self, which: Array) -> "Stock":
        return Stock(self.names[which], take(self.values, which))


def _sizes(edition: Edition, low: tuple[str, str], high: tuple[str, str]) -> dict[str, Bar]:
    stock = bars.stock(edition)
    least, most = stock[low[edition.si]].db, stock[high[edition.si]].db
    # Ø14 and Ø28 are not rolled everywhere.
    return {name: bar for name, bar in stock.items() if least <= bar.db <= most and name not in ("Ø14", "Ø28")}


def main_sizes(edition: Edition) -> dict[str, Bar]:
    return _sizes(edition, ("#4", "Ø12"), ("#11", "Ø36"))


def faces(edition: Edition, sizes: dict[str, Bar], widest: float) -> Stock:
    """Bars of one size in up to three layers: two across, or as many as `widest` holds."""
    names, counts, chosen = [], [], []
    for name, bar in sizes.items():
        gap = bars.least_gap(edition, bar.db)
        for outer in range(2, max(int((widest + gap) / (bar.db + gap)), 2) + 1):
            inner = range(2, outer + 1) if outer <= 6 else (outer // 3, outer // 2, 3 * outer // 4, outer)
            for layers in [(outer,), *((outer, n) for n in inner), *((outer, outer, n) for n in {2, outer})]:
                names.append(" / ".join(counted(n, name) for n in layers))
                counts.append((*layers, 0, 0)[:3])
                chosen.append(bar)
    n = np.array(counts, float).reshape(-1, 3).T
    bar = Bar(*np.array(chosen).reshape(-1, 2).T)
    values = bars.face(edition, [[(count, bar)] for count in n])
    cost = values.area * (1 + _PER_LAYER * (n[1:] > 0).sum(axis=0)) + _PER_BAR * min(sizes.values()).area * n.sum(
        axis=0
    )
    return Stock(np.array(names, object), values).some(np.argsort(cost, kind="stable"))


def stirrups(brief: Brief) -> Stock:
    edition, usual_legs = brief.edition, (2, 3, 4, 6, 8, 12)
    step = 25 if edition.si else 1
    options = [
        (
            bar.area * (legs + 1) / s * (1 + _PER_LEG * (legs - 2) + _PER_CLOSE_SET * (s < 4 * step)),
            f"{f'{legs} legs ' if legs != 2 else ''}{name}@{s}",
            Spaced(float(legs), bar.db, bar.area, float(s)),
        )
        for name, bar in brief.sizes_for("stirrups", _sizes(edition, ("#3", "Ø10"), ("#5", "Ø16"))).items()
        for legs in brief.legs_for("stirrups", usual_legs)
        for s in (step * n for n in (2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 14, 16, 18, 20, 24))
    ]
    _, names, values = zip(*sorted(options), strict=True)
    return Stock(np.array(names, object), stack(values))
