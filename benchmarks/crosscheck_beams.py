"""Compares beams under Nu, Mux and Muy with concreteproperties, on random sections and load directions.

    python benchmarks/crosscheck_beams.py [COUNT]

The peer gives a point of the nominal surface, and φ is applied here, from ACI 318-19 Table 21.2.2. A schedule with
that point as its demand must have an `axial_flexure` ratio of 1. Exits with 1 if one differs by more than 0.5%.
"""

import math
import random
import sys
from typing import NamedTuple

import pandas as pd
from concreteproperties.concrete_section import ConcreteSection
from concreteproperties.pre import add_bar
from crosscheck_columns import LIMIT, peer_materials, reduction
from sectionproperties.pre.geometry import Geometry
from shapely import Polygon

import rcxl

BARS = {
    4: (0.5, 0.2),
    5: (0.625, 0.31),
    6: (0.75, 0.44),
    7: (0.875, 0.6),
    8: (1, 0.79),
    9: (1.128, 1),
    10: (1.27, 1.27),
}
INSIDE = 2.0  # the cover and a #4 stirrup


class Beam(NamedTuple):
    """In inches and ksi. A layer is a count and a size."""

    b: float
    h: float
    bf: float
    hf: float
    fc: float
    fy: float
    bottom: list[tuple[int, int]]
    top: list[tuple[int, int]]
    side: tuple[int, int]

    @property
    def row(self):
        def written(layers):
            return " / ".join(f"{count}#{size}" for count, size in layers if count) or None

        row = {"Type": "beam", "b": self.b, "h": self.h, "fc": self.fc * 1e3, "fy": self.fy * 1e3, "Stirrups": "#4@6"}
        row |= {"Bottom bars": written(self.bottom), "Top bars": written(self.top)}
        row |= {"Side bars per face": written([self.side])}
        return row | ({"bf": self.bf, "hf": self.hf, "Flange type": "T"} if self.hf else {})

    @property
    def outline(self):
        right = [
            (self.b / 2, 0),
            (self.b / 2, self.h - self.hf),
            (self.bf / 2, self.h - self.hf),
            (self.bf / 2, self.h),
        ]
        right = list(dict.fromkeys(right))
        return Polygon(right + [(-x, y) for x, y in reversed(right)])

    def _layers(self, layers):
        """Each bar's x, depth from its face, and area."""
        depth = INSIDE
        for count, size in layers:
            db, area = BARS[size]
            x = self.b / 2 - INSIDE - db / 2
            yield from ((x * (2 * i / (count - 1) - 1), depth + db / 2, area) for i in range(count))
            depth += db + 1

    @property
    def bars(self):
        """Each bar's x, height above the soffit, and area."""
        bottom = list(self._layers(self.bottom))
        top = [(x, self.h - depth, area) for x, depth, area in self._layers(self.top)]
        low, high = (sum(y * a for _, y, a in face) / sum(a for *_, a in face) for face in (bottom, top))
        count, (db, area) = self.side[0], BARS[self.side[1]]
        heights = (low + (high - low) * (i + 1) / (count + 1) for i in range(count))
        return bottom + top + [(sign * (self.b / 2 - INSIDE - db / 2), y, area) for y in heights for sign in (-1, 1)]


def random_beam(rng):
    """A third have a flange; a face has up to three layers, and a side up to three bars."""
    b, h = rng.randrange(12, 26, 2), rng.randrange(22, 42, 2)
    hf = rng.choice((0, 0, 0, 0, 4, 6))

    def face():
        outer = rng.randint(2, b // 4 + 1)
        return [(rng.randint(2, outer) if n else outer, rng.randint(5, 10)) for n in range(rng.choice((1, 1, 2, 3)))]

    materials = rng.choice((3, 4, 5, 6, 8)), rng.choice((60, 80))
    side = rng.choice((0, 0, 1, 2, 3)), rng.randint(4, 6)
    return Beam(b, h, b + rng.randint(2, 10) * hf, hf, *materials, face(), face(), side)


def peer_point(beam, rng):
    """φPn in kip, and φMnx and φMny in kip-ft, at a random axial force and angle of the neutral axis."""
    concrete, steel = peer_materials(beam.fc, beam.fy)
    shape, outline, bars = Geometry(beam.outline, concrete), beam.outline, beam.bars
    for x, y, area in bars:
        shape = add_bar(shape, area, steel, x, y, 8)
    section = ConcreteSection(shape, moment_centroid=(0.0, outline.centroid.y))
    Ast = sum(area for *_, area in bars)
    squash = 0.85 * beam.fc * (outline.area - Ast) + beam.fy * Ast
    Pn = rng.choice(
        (rng.uniform(-0.8 * beam.fy * Ast, 0), rng.uniform(0, 0.15 * squash), rng.uniform(0, 0.78 * squash))
    )
    theta = rng.choice((rng.uniform(0, math.pi), rng.uniform(0, 0.3), math.pi - rng.uniform(0, 0.3)))
    # The peer's theta turns anticlockwise, so a negative one compresses the side of +x.
    found = section.ultimate_bending_capacity(-theta, Pn)
    nx, ny = math.sin(theta), math.cos(theta)
    dt = max(nx * x + ny * y for x, y in outline.exterior.coords) - min(nx * x + ny * y for x, y, _ in bars)
    phi = reduction(dt, found.d_n, beam.fy)
    return {"Nu": phi * Pn, "Mu": phi * found.m_x / 12, "Muy": phi * found.m_y / 12}


def main(count):
    rng = random.Random(15)
    beams = [random_beam(rng) for _ in range(count)]
    rows = pd.DataFrame([{"Mark": f"B{i}"} | beam.row | peer_point(beam, rng) for i, beam in enumerate(beams)])
    errors = (rcxl.check(rows).axial_flexure_ratio - 1).abs()
    flanged, sided = sum(beam.hf > 0 for beam in beams), sum(beam.side[0] > 0 for beam in beams)
    print(f"{count} beams: {flanged} flanged, {sided} with side bars, {(rows.Nu < 0).sum()} in tension")
    print(f"Ratio at the peer's point: at most {errors.max(skipna=False):.3%} from 1")
    return not errors.max(skipna=False) <= LIMIT


if __name__ == "__main__":
    sys.exit(main(int(sys.argv[1]) if len(sys.argv) > 1 else 100))
