"""A column's section: its outline, and where its bars lie. b runs along x, and h along y."""

import math
from typing import NamedTuple

from rcxl.core.aci import columns, flexure, materials
from rcxl.core.calc import Calc
from rcxl.core.kinds import AREA, INERTIA, LENGTH, RATIO
from rcxl.core.mechanics.bending import Materials
from rcxl.core.mechanics.biaxial import Bars
from rcxl.core.members import sections
from rcxl.core.ops import Num, cos, divide, equals, floor, maximum, minimum, negate, otherwise, sin, where

COVER = (1.5, 40)
"""Usual clear cover to the ties: in, mm."""
OVERLAP = "{number} bars overlap when laid out as asked. Use fewer and larger bars, another nb or a larger section."


class Cage(NamedTuple):
    """The longitudinal bars. The four in the corners may have a size of their own."""

    number: Num
    db: Num
    bar_area: Num
    corner_db: Num
    corner_area: Num

    @property
    def mixed(self) -> Num:
        return False if self.corner_db is self.db else negate(equals(self.corner_db, self.db))

    @property
    def area(self) -> Num:
        return self.number * self.bar_area + where(self.mixed, 4 * (self.corner_area - self.bar_area), 0.0)

    @property
    def largest(self) -> Num:
        return where(self.mixed, maximum(self.db, self.corner_db), self.db)

    @property
    def smallest(self) -> Num:
        return where(self.mixed, minimum(self.db, self.corner_db), self.db)


class Column(NamedTuple):
    b: Num
    h: Num
    circular: Num
    spiral: Num
    bars: Cage
    edge: Num
    nb: Num
    """Bars on each face of width b, corners included."""
    nh: Num
    fc: Num
    fy: Num
    Ag: Num
    Ast: Num
    sound: Num = True
    """Where the bars could be laid out."""
    share: Num = 1.0
    """Of the concrete, that counts for strength: under 1 in a column that is larger than its loads need."""

    @property
    def ring(self) -> Num:
        """Whether the bars lie on a circle, as they do inside any spiral."""
        return self.circular | self.spiral

    @property
    def radius(self) -> Num:
        return minimum(self.b, self.h) / 2 - self.edge

    @property
    def turned(self) -> "Column":
        """The column with x and y exchanged."""
        return self._replace(b=self.h, h=self.b, nb=self.nh, nh=self.nb)

    @property
    def gap(self) -> Num:
        """The least clear distance between two bars."""
        bars = self.bars

        def along(side: Num, count: Num) -> Num:
            # Bars of the side's size are neighbours only where a face has four or more.
            at_corner = where(bars.mixed & (count > 2), (bars.db + bars.corner_db) / 2, bars.corner_db)
            width = where(bars.mixed & (count > 3), maximum(at_corner, bars.db), at_corner)
            return divide(side - 2 * self.edge, count - 1) - width

        chord = 2 * self.radius * sin(divide(math.pi, bars.number))
        return where(self.ring, chord - bars.db, minimum(along(self.b, self.nb), along(self.h, self.nh)))

    def widest_gap(self, side: Num, count: Num) -> Num:
        """The greatest clear distance between neighbours among `count` bars along a side."""
        bars = self.bars
        beside_corner = where(bars.mixed, (bars.db + bars.corner_db) / 2, bars.db)
        width = where(bars.mixed & (count > 3), minimum(beside_corner, bars.db), beside_corner)
        return divide(side - 2 * self.edge, count - 1) - width

    def materials(self, calc: Calc) -> Materials:
        """A reduced area is spread over the whole outline, as if the section were narrowed."""
        whole = flexure.design_materials(calc, self.fc, self.fy)
        return whole._replace(block_stress=whole.block_stress * self.share)

    @property
    def steel_inertia(self) -> Num:
        """Ise about x."""
        bars, nh = self.bars, self.nh
        between = 2 * (self.nb - 2) + divide(2 * (nh - 2) * (nh - 3), 3 * (nh - 1))
        on_faces = (4 * bars.corner_area + between * bars.bar_area) * (self.h / 2 - self.edge) ** 2
        return where(self.ring, self.Ast * self.radius**2 / 2, on_faces)

    def bar(self, index: Num) -> Bars:
        """A bar, counted from 0 at the top of a circle or the top right corner. Past the last, none."""
        bars, nb, half = self.bars, self.nb, self.bars.number / 2
        exists = index < bars.number
        index = where(exists, index, 0.0)
        sign, place = where(index < half, 1.0, -1.0), where(index < half, index, index - half)
        x = sign * (self.b / 2 - self.edge) * (1 - 2 * divide(minimum(place, nb - 1), nb - 1))
        y = sign * (self.h / 2 - self.edge) * (1 - 2 * divide(maximum(place - nb + 1, 0.0), self.nh - 1))
        angle = divide(2 * math.pi * index, bars.number)
        corner = bars.mixed & (equals(place, 0) | equals(place, nb - 1))
        return Bars(
            where(self.ring, self.radius * sin(angle), x),
            where(self.ring, self.radius * cos(angle), y),
            where(exists, where(corner, bars.corner_area, bars.bar_area), 0.0),
            where(corner, bars.corner_db, bars.db),
        )


def is_odd(number: Num) -> Num:
    return number > 2 * floor(number / 2)


def require_diameter(calc: Calc, b: Num, h: Num, circular: Num) -> None:
    calc.require(
        negate(circular) | (abs(b - h) <= 1e-6 * h),
        "b = {b} and h = {h} differ, but the column is round. Give its diameter as both.",
        b=(b, LENGTH),
        h=(h, LENGTH),
    )


def gross_area(calc: Calc, b: Num, h: Num, circular: Num) -> Num:
    require_diameter(calc, b, h, circular)
    return calc.step("Ag", where(circular, math.pi * h**2 / 4, b * h), "Gross area", AREA)


def gross_inertia(calc: Calc, b: Num, h: Num, circular: Num) -> Num:
    """Ig about x."""
    return calc.step("Ig", where(circular, math.pi * h**4 / 64, b * h**3 / 12), "Gross inertia", INERTIA)


def usual_edge(calc: Calc, bars: Cage, cover: Num, db_tie: Num, spiral: Num) -> Num:
    """From a face to the bars' centers. A `db_tie` of 0 stands for the least that the code allows."""
    return cover + where(db_tie > 0, db_tie, columns.least_tie(calc, bars.largest, spiral)) + bars.largest / 2


def lay_out(
    calc: Calc, b: Num, h: Num, bars: Cage, fc: Num, fy: Num, edge: Num, nb: Num, circular: Num, spiral: Num
) -> Column:
    """Place the bars, refusing what cannot be built. A blank or 0 `nb` puts as many on every face."""
    Ag = gross_area(calc, b, h, circular)
    Ast = calc.step("Ast", bars.area, "Area of the bars", AREA)
    sections.require_room(calc, "bars", Ast, Ag)
    asked = otherwise(nb, 0.0)
    with calc.part(when=negate(circular | spiral)):
        nb = where(asked > 0, asked, bars.number / 4 + 1)
        nb = calc.step("n_b", nb, "Bars on each face of width b")
        nh = calc.step("n_h", bars.number / 2 + 2 - nb, "Bars on each face of depth h")
    column = Column(b, h, circular, spiral, bars, edge, nb, nh, fc, materials.design_fy(calc, fy), Ag, Ast)
    sound = bars.number > 0  # a column that is still to be designed has none
    for holds, message in _rules(column, asked):
        calc.require(
            holds | negate(sound),
            message,
            number=(bars.number, RATIO),
            nb=(asked, RATIO),
            most=(bars.number / 2, RATIO),
            edge=(edge, LENGTH),
        )
        sound = sound & holds
    return column._replace(sound=sound)


def _rules(column: Column, asked: Num) -> list[tuple[Num, str]]:
    bars, ring = column.bars, column.ring
    return [
        (bars.number >= where(ring, 3, 4), "{number} bars are too few for a column. Give at least 4."),
        (
            ring | negate(is_odd(bars.number)),
            "{number} bars cannot lie symmetrically in a rectangle. Give an even number.",
        ),
        (
            ring | equals(column.nb, floor(column.nb)),
            "{number} bars cannot be shared equally by four faces. Give nb, the bars on each face of "
            "width b, corners included: 2 to {most}.",
        ),
        (
            ring | ((column.nb >= 2) & (column.nh >= 2)),
            "nb = {nb} cannot be laid out with {number} bars. Give 2 to {most}: the bars on each face of "
            "width b, corners included.",
        ),
        (
            column.circular | negate(column.spiral) | (asked <= 0),
            "nb = {nb} does not apply: the bars inside a spiral lie on a circle. Leave it blank.",
        ),
        (negate(ring & bars.mixed), "The bars have two sizes, but a circle has no corners. Give one size."),
        (
            (column.edge > bars.largest / 2) & (column.radius > 0),
            "The bars' centers, {edge} from the faces, leave them no place in the section. Check b, h and "
            "the edge distance or cover.",
        ),
    ]
