"""Bars of one size that give a steel area, and fit a beam's width."""

from collections.abc import Mapping

import numpy as np

from rcxl.core import bars
from rcxl.core.aci import serviceability
from rcxl.core.bars import Bar
from rcxl.core.calc import Calc
from rcxl.core.expr import value_of
from rcxl.core.kinds import AREA, LENGTH
from rcxl.core.members.search import counted
from rcxl.core.ops import Num, ceil, floor

_PER_BAR = 0.01  # each bar counts as this share more steel, so that few bars win a near tie
_SECOND_LAYER = 1e3  # any single layer comes before two


def choose(calc: Calc, sizes: Mapping[str, Bar], As: Num, b: Num, inside: Num, fy: Num) -> Num:
    """The lightest bars, as a schedule writes them: in one layer if any fit, and close enough for crack
    control. `inside` is the clear cover to the bars."""
    room = calc.step("b_clear", b - 2 * inside, "Width inside the stirrups", LENGTH)
    s_max = serviceability.greatest_bar_spacing(calc, inside, fy)
    need, room, s_max = (np.asarray(value_of(x), float)[..., None] for x in (As, room, s_max))
    db, area = np.array(list(sizes.values())).T
    gap = bars.least_gap(calc.edition, db)
    across = floor((room + gap) / (db + gap))
    fewest = np.maximum(ceil((room - db) / np.maximum(s_max, 1e-9)) + 1, 2)
    count = np.maximum(ceil(need / area), fewest)
    second = np.where(count > across, np.maximum(count - across, 2), 0)
    first = np.where(count > across, np.maximum(count - second, np.maximum(fewest, second)), count)
    total = first + second
    cost = total * area * (1 + _PER_BAR * total) * np.where(second > 0, _SECOND_LAYER, 1)
    cost = np.where(first <= across, cost, np.inf)
    best = cost.argmin(axis=-1)

    def of_best(values: Num) -> Num:
        return np.take_along_axis(np.broadcast_to(values, cost.shape), best[..., None], -1)[..., 0][()]

    calc.require(
        np.isfinite(of_best(cost)),
        "No bars give As = {As} in two layers within b = {b}, at the spacings that the code allows. "
        "Widen the beam, deepen it, or allow another size of bar.",
        As=(As, AREA),
        b=(b, LENGTH),
    )
    calc.solved("As_provided", of_best(total * area), "Area of the bars", AREA, reads="the lightest that fit")
    calc.warn(of_best(second) > 0, "A second layer makes d smaller. Check the strength again.")
    return np.frompyfunc(_written, 3, 1)(of_best(np.array(list(sizes))), of_best(first), of_best(second))


def _written(size: str, first: float, second: float) -> str:
    return " / ".join(counted(count, size) for count in (first, second) if count)
