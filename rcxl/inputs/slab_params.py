"""Parameters of a one-way slab, which is taken a foot [a metre] of width at a time."""

from typing import Any

from rcxl.core import kinds
from rcxl.core.editions import Edition
from rcxl.core.errors import InputError
from rcxl.core.members.slab.section import STRIP_LOAD, STRIP_MOMENT, STRIP_SHEAR
from rcxl.inputs import common, units
from rcxl.inputs.params import REQUIRED, Quantity


class PerWidth(Quantity):
    """A moment or shear per width. A unit that leaves the width out ("kip-ft", "kN") is per foot or per
    metre, as that unit is inch-pound or metric."""

    def factor(self, unit: Any, edition: Edition) -> float:
        try:
            return super().factor(unit, edition)
        except InputError:
            if not isinstance(unit, str) or units.expression(unit) is None:
                raise
            per_width = f"{unit}/{'ft' if units.is_inch_pound(unit) else 'm'}"
            factor = units.expression(per_width) and units.factor(per_width, edition.unit(self.kind))
            if not factor:
                raise
            return factor


class LineOrAreaLoad(Quantity):
    """A line load, or an area load on a strip one foot [metre] wide."""

    def factor(self, unit: Any, edition: Edition) -> float:
        area = kinds.AREA_LOAD
        known = not isinstance(unit, str) or units.expression(unit) is not None
        as_area = units.factor(unit, edition.unit(area)) if known else None
        if as_area is None:
            return super().factor(unit, edition)
        return as_area * edition.scale(STRIP_LOAD) / edition.scale(self.kind)


def moment(name: str, help: str, default: Any = REQUIRED) -> Quantity:
    return PerWidth(name, help, STRIP_MOMENT, (-2000, 2000), (-9000, 9000), default)


def shear(name: str, help: str, default: Any = REQUIRED) -> Quantity:
    return PerWidth(name, help, STRIP_SHEAR, (-200, 200), (-3000, 3000), default)


def load(name: str, help: str, default: Any = REQUIRED) -> Quantity:
    return common.area_load(name, help, default).but(kind=STRIP_LOAD)


THICKNESS = Quantity("h", "Thickness of the slab", kinds.LENGTH, (2, 72), (50, 1800))
COVER = Quantity("cover", "Clear cover to the main bars", kinds.LENGTH, (0.5, 6), (12, 150), (0.75, 20))
