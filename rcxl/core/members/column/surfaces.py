"""The strength surfaces of a column's rows, and φ on them."""

import numpy as np

from rcxl.core.aci import columns
from rcxl.core.aci.materials import EPS_CU
from rcxl.core.arrays import Array, take
from rcxl.core.calc import Calc
from rcxl.core.mechanics import outlines
from rcxl.core.mechanics.biaxial import Section
from rcxl.core.mechanics.surface import Point
from rcxl.core.members.column.section import Column
from rcxl.core.members.surfaces import SharedSurfaces, by_bar_count
from rcxl.core.ops import Num


class Surfaces(SharedSurfaces):
    @property
    def column(self) -> Column:
        return self.section

    def family(self, sections: Column) -> Array:
        return by_bar_count(sections.bars.number) + sections.circular

    def built(self, sections: Column) -> Section:
        bars = sections.bar(np.arange(sections.bars.number.max())[:, None])
        round_ = sections.circular[0]
        outline = outlines.Circle(sections.h / 2) if round_ else outlines.rectangle(sections.b, sections.h)
        return Section(outline, bars, sections.materials(Calc(self.edition)))

    def phi(self, rows: Array, point: Point) -> Array:
        return reduction(Calc(self.edition), take(self.column, rows), point)


def net_strain(point: Point) -> Num:
    return EPS_CU * (point.dt - point.c) / point.c


def reduction(calc: Calc, column: Column, point: Point) -> Num:
    """φ at a point of the nominal surface."""
    eps_t = calc.step("eps_t", net_strain(point), "Net tensile strain", clause="10.2.2; 14: 22.2.1.2")
    light = columns.light_load(column.fc, column.Ag * column.share)
    return columns.reduction(calc, eps_t, column.fy, column.spiral, point.P, point.P_balanced, light)
