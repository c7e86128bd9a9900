"""A beam's section with every bar where it lies. x runs along b, and y up from the gross section's centroid."""

from typing import NamedTuple

import numpy as np

from rcxl.core.aci import flexure
from rcxl.core.arrays import Array
from rcxl.core.bars import Face
from rcxl.core.calc import Calc
from rcxl.core.expr import value_of
from rcxl.core.mechanics import outlines
from rcxl.core.mechanics.biaxial import Bars, Section
from rcxl.core.members.beam.section import Beam
from rcxl.core.members.column.section import Cage, Column
from rcxl.core.members.section_sums import resultants
from rcxl.core.members.surfaces import SharedSurfaces, by_bar_count, plain, spread
from rcxl.core.ops import Num, divide, equals, maximum, where

_STAND_INS = 5.0  # bars, evenly spread, for steel that is given as an area
_CORE = 0.2  # of the web's width: the strip in which a flange on one side is taken to act


class Layout(NamedTuple):
    b: Num
    h: Num
    bf: Num
    hf: Num
    """b and 0 where there is no flange."""
    one_sided: Num
    fc: Num
    fy: Num
    inside: Num
    """From a face to the inside of the stirrup."""
    bottom: Face
    top: Face
    side: Face
    bottom_edge: Num
    top_edge: Num
    """From each face to the centroid of its bars."""
    As_bottom: Num
    As_top: Num
    As_side: Num
    """The areas that count; the last is of one side."""

    @property
    def Ag(self) -> Num:
        return self.b * self.h + (self.bf - self.b) * self.hf

    @property
    def Ast(self) -> Num:
        return self.As_bottom + self.As_top + 2 * self.As_side

    @property
    def centroid(self) -> Num:
        """Its height above the soffit."""
        return self.h / 2 + (self.bf - self.b) * self.hf * (self.h - self.hf) / (2 * self.Ag)

    @property
    def sound(self) -> Num:
        """Where there is a section to solve. Elsewhere the input is refused, or the bars are yet to be designed."""
        room = (2 * self.inside < self.b) & (self.bottom_edge + self.top_edge < self.h) & (self.hf < self.h)
        return room & (self.Ast > 0) & (self.bf >= self.b)

    @property
    def as_column(self) -> Column:
        """What a column's axial limits and φ need to know of the section."""
        no_cage = Cage(0.0, 0.0, 0.0, 0.0, 0.0)
        return Column(self.b, self.h, False, False, no_cage, 0.0, 0.0, 0.0, self.fc, self.fy, self.Ag, self.Ast)

    def less_torsion(self, Al_face: Num, Al_side: Num) -> "Layout":
        """Without the steel that torsion uses in the top, in the bottom, and in each side."""
        return self._replace(
            As_bottom=maximum(self.As_bottom - Al_face, 0.0),
            As_top=maximum(self.As_top - Al_face, 0.0),
            As_side=maximum(self.As_side - Al_side, 0.0),
        )

    def less_far_bars(self, cut: Num, *, hogging: bool) -> "Layout":
        """Without the far face's bars, where they are `cut` off."""
        if hogging:
            return self._replace(As_bottom=where(cut, 0.0, self.As_bottom))
        return self._replace(As_top=where(cut, 0.0, self.As_top))


def lay_out(beam: Beam, *, hogging: bool = False) -> Layout:
    """With all the bars. The top bars lie where flexure of that sense takes them."""
    bottom, top, side = beam.bottom.bars, beam.top.bars, beam.side
    bf, hf = (beam.b, 0.0) if beam.bf is None else (beam.bf, beam.hf)
    return Layout(
        beam.b,
        beam.h,
        bf,
        hf,
        equals(beam.setting.flange, "L"),
        beam.fc,
        beam.fy,
        beam.inside,
        bottom,
        top,
        side,
        beam.bottom.edge,
        beam.h - beam.top.d if hogging else beam.top.edge,
        bottom.area,
        top.area,
        side.area,
    )


class Surfaces(SharedSurfaces):
    def family(self, sections: Layout) -> Array:
        count = sections.bottom.number + sections.top.number + 2 * sections.side.number
        return by_bar_count(count) + (sections.bf > sections.b)

    def built(self, sections: Layout) -> Section:
        materials = flexure.design_materials(Calc(self.edition), sections.fc, sections.fy)
        return Section(_outline(sections), _bars(sections), materials)


def written_out(calc: Calc, layout: Layout, theta: Num, c: Num) -> tuple[Num, Num, Num]:
    """Pn, Mnx and Mny of one section at a solved neutral axis, as lines that a reader can sum."""
    materials, one = flexure.design_materials(calc, layout.fc, layout.fy), spread(plain(layout), 1)
    outline, bars = _outline(one), _bars(one)
    nx, ny = np.sin([value_of(theta)]), np.cos([value_of(theta)])
    bottom, top = outline.extent(nx, ny)
    block = outline.beyond(nx, ny, np.maximum(top - value_of(materials.beta1 * c), bottom))
    columns = (values.ravel().tolist() for values in (*bars, top - nx * bars.x - ny * bars.y))
    placed = [(Bars(*bar), depth) for *bar, depth in zip(*columns, strict=True)]
    return resultants(calc, calc.solved, materials, outlines.Part(*(values.item() for values in block)), placed, c)


def _outline(layout: Layout) -> outlines.Polygon | outlines.Flanged:
    """A flange on one side is held straight by its slab, and lies on the wrong side for one sense of Muy. So it
    acts in the middle of the web, where it carries axial force and Mux, and next to nothing of Muy."""
    b, h, bf, hf, one_sided, *_ = layout
    if not (bf > b).any():
        return outlines.rectangle(b, h)
    soffit, top = -layout.centroid, h - layout.centroid
    web = outlines.rectangle(b, h).raised(soffit + h / 2)
    width = np.where(one_sided, _CORE * b, bf)
    flange = outlines.rectangle(width, hf).raised(top - hf / 2)
    stem = outlines.rectangle(b, h - hf).raised(soffit + (h - hf) / 2)
    web = outlines.Polygon(*np.where(one_sided, web, stem))
    return outlines.Flanged(web, flange, np.where(one_sided, (bf - b) / width, 1.0))


def _bars(layout: Layout) -> Bars:
    low, high = layout.bottom_edge - layout.centroid, layout.h - layout.top_edge - layout.centroid
    groups = [
        *_face(layout, layout.bottom, layout.As_bottom, low, 1.0),
        *_face(layout, layout.top, layout.As_top, high, -1.0),
        *_sides(layout, low, high),
    ]
    x, y, area, db = (np.concatenate(values) for values in zip(*groups, strict=True))
    # Each section's own bars come first. The places left over repeat its first bar, with no area.
    order = np.argsort(area <= 0, axis=0, kind="stable")[: (area > 0).sum(axis=0).max()]
    x, y, area, db = (np.take_along_axis(values, order, axis=0) for values in (x, y, area, db))
    x, y, db = (np.where(area > 0, values, values[0]) for values in (x, y, db))
    return Bars(x, y, area, db)


def _places(count: Array) -> Array:
    return np.arange(count.max())[:, None] + 0 * count


def _diameter(area: Array) -> Array:
    return np.sqrt(4 / np.pi * area)


def _face(layout: Layout, face: Face, As: Array, level: Array, inward: float) -> list[Bars]:
    """Each layer is spread across the stirrup, and their centroid is at `level`. Those beyond the second are taken
    together. Every bar gives up the same share of its area, to leave As."""
    counted, share = face.number > 0, divide(As, face.area)
    outer_count = np.where(counted, face.outer_count, _STAND_INS * (face.area > 0))
    outer_area = np.where(counted, face.outer_area, face.area)
    rest_count, rest_area = (
        face.number - face.outer_count - face.second_count,
        face.area - outer_area - face.second_area,
    )
    rest = divide(face.area * face.centroid - outer_area * face.outer - face.second_area * face.second, rest_area)
    layers = (
        (outer_count, outer_area, np.where(counted, face.corner_area, face.area / _STAND_INS), face.outer),
        (face.second_count, face.second_area, divide(face.second_area, face.second_count), face.second),
        (rest_count, rest_area, divide(rest_area, rest_count), rest),
    )
    found = []
    for count, area, corner, depth in layers:
        place = _places(count)
        at_end = (place == 0) | (place == count - 1)
        each = np.where(place < count, np.where(at_end, corner, divide(area - 2 * corner, count - 2)), 0.0)
        x = (layout.b / 2 - layout.inside - _diameter(corner) / 2) * divide(2 * place - count + 1, count - 1)
        y = level + inward * (depth - face.centroid)
        found.append(Bars(x, y + 0 * x, each * share, _diameter(each)))
    return found


def _sides(layout: Layout, low: Array, high: Array) -> list[Bars]:
    """Evenly spread between the bottom bars and the top bars."""
    side = layout.side
    count = np.where(side.number > 0, side.number, _STAND_INS * (side.area > 0))
    place, db = _places(count), _diameter(divide(side.area, count))
    y = low + (high - low) * (place + 1) / (count + 1)
    area = np.where(place < count, divide(layout.As_side, count), 0.0)
    x = layout.b / 2 - layout.inside - db / 2
    return [Bars(sign * x + 0 * y, y, area, db + 0 * y) for sign in (-1, 1)]
