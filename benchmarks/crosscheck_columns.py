"""Compares column strengths with concreteproperties on random sections and load directions.

    python benchmarks/crosscheck_columns.py [COUNT]

The peer gives the nominal strength and the bars' strains; φ is applied here, from ACI 318-19 Table 21.2.2.
Exits with 1 if a moment or a ratio differs by more than 0.5%.
"""

import math
import random
import sys
from typing import NamedTuple

from concreteproperties import stress_strain_profile as profiles
from concreteproperties.concrete_section import ConcreteSection
from concreteproperties.material import Concrete, SteelBar
from concreteproperties.pre import add_bar
from scipy.optimize import brentq
from sectionproperties.pre.library import circular_section_by_area, rectangular_section

from rcxl.functions import RC_COLUMN_DCR, RC_COLUMN_PHI_MN, RC_PHI_PN_MAX

AREAS = {6: 0.44, 7: 0.60, 8: 0.79, 9: 1.00, 10: 1.27, 11: 1.56}
ES, EDGE, LIMIT = 29_000.0, 2.5, 0.005


class Column(NamedTuple):
    """In inches and ksi. A round one has nb = 0."""

    b: float
    h: float
    number: int
    size: int
    nb: int
    fc: float
    fy: float

    @property
    def arguments(self):
        """As rcxl's column functions take them by name."""
        section = {"b": self.b, "h": self.h, "bars": f"{self.number}#{self.size}"}
        return section | {"fc": self.fc * 1e3, "fy": self.fy * 1e3, "shape": "rect" if self.nb else "round"}

    @property
    def layout(self):
        return {"edge": EDGE, "nb": self.nb or None}

    @property
    def area(self):
        return self.b * self.h * (1 if self.nb else math.pi / 4)

    @property
    def places(self):
        x, y = self.b / 2 - EDGE, self.h / 2 - EDGE
        if not self.nb:
            turns = (2 * math.pi * i / self.number for i in range(self.number))
            return [(x * math.sin(turn), x * math.cos(turn)) for turn in turns]
        nh = self.number // 2 + 2 - self.nb
        rows = [(x * (2 * i / (self.nb - 1) - 1), side * y) for i in range(self.nb) for side in (-1, 1)]
        return rows + [(side * x, y * (2 * i / (nh - 1) - 1)) for i in range(1, nh - 1) for side in (-1, 1)]


def random_column(rng):
    """Square, oblong up to 1:3, or round; Grade 60 or 80; 1% to 6% of steel."""
    while True:
        b, kind = rng.randrange(12, 32, 2), rng.choice(("square", "oblong", "oblong", "round"))
        h = round(b * rng.uniform(1.3, 3)) if kind == "oblong" else b
        b, h = rng.choice(((b, h), (h, b)))
        nb, nh = (rng.randint(2, min(6, int((side - 5) / 3.5) + 1)) for side in (b, h))
        number, nb = (rng.randint(6, b // 2), 0) if kind == "round" else (2 * (nb + nh) - 4, nb)
        column = Column(
            b, h, number, rng.choice(list(AREAS)), nb, rng.choice((3, 4, 5, 6, 8, 10)), rng.choice((60, 80))
        )
        if 0.01 <= number * AREAS[column.size] / column.area <= 0.06:
            return column


def peer_materials(fc, fy):
    """The concrete and the steel."""
    beta1 = min(0.85, max(0.65, 0.85 - 0.05 * (fc - 4)))
    concrete = Concrete(
        name="concrete",
        density=1,
        stress_strain_profile=profiles.ConcreteLinear(elastic_modulus=57 * math.sqrt(fc * 1e3)),
        ultimate_stress_strain_profile=profiles.RectangularStressBlock(fc, 0.85, beta1, 0.003),
        flexural_tensile_strength=0.0,
        colour="grey",
    )
    return concrete, SteelBar("steel", 1, profiles.SteelElasticPlastic(fy, ES, 1.0), "black")


def reduction(dt, c, fy):
    eps_t = 0.003 * (dt - c) / c
    return min(0.9, max(0.65, 0.65 + 0.25 * (eps_t - fy / ES) / 0.003))


def peer_section(column, bar_sides=4):
    """concreteproperties draws a bar as a square unless it is given more sides."""
    concrete, steel = peer_materials(column.fc, column.fy)
    if column.nb:
        shape = rectangular_section(column.h, column.b, concrete).shift_section(-column.b / 2, -column.h / 2)
    else:
        shape = circular_section_by_area(column.area, 64, concrete)
    for x, y in column.places:
        shape = add_bar(shape, AREAS[column.size], steel, x, y, bar_sides)
    return ConcreteSection(shape, moment_centroid=(0.0, 0.0))


def peer_capacity(section, column, Pn, angle):
    """φPn in kip and φMn in kip-ft, at the nominal force Pn and a moment `angle` degrees from Mux."""
    found = {}

    def aside(theta):
        # The peer's theta turns anticlockwise, so a negative one compresses the side of +x.
        found[theta] = result = section.ultimate_bending_capacity(-theta, Pn)
        return math.atan2(result.m_y, result.m_x) - math.radians(angle)

    theta = brentq(aside, -0.3, math.pi / 2 + 0.3, xtol=1e-5)
    result = found[theta]
    nx, ny = math.sin(theta), math.cos(theta)
    top = (abs(nx) * column.b + abs(ny) * column.h) / 2 if column.nb else column.h / 2
    dt = top - min(nx * x + ny * y for x, y in column.places)
    phi = reduction(dt, result.d_n, column.fy)
    return phi * Pn, phi * math.hypot(result.m_x, result.m_y) / 12


def compare(column, rng):
    """The error of rcxl's DCR at the peer's point, and that of its φMn."""
    tension = column.number * AREAS[column.size] * column.fy
    Pn, angle = rng.uniform(-0.8 * tension, RC_PHI_PN_MAX(**column.arguments) / 0.65), rng.uniform(0, 90)
    P, M = peer_capacity(peer_section(column), column, Pn, angle)
    given = column.arguments | column.layout
    Mx, My = M * math.cos(math.radians(angle)), M * math.sin(math.radians(angle))
    return RC_COLUMN_DCR(P, Mx, My, **given) - 1, RC_COLUMN_PHI_MN(P, angle=angle, **given) / M - 1


def main(count):
    rng = random.Random(6)
    columns = [random_column(rng) for _ in range(count)]
    ratios, moments = zip(*(compare(column, rng) for column in columns), strict=True)
    oblong, circular = sum(c.b != c.h for c in columns), sum(not c.nb for c in columns)
    print(f"{count} sections: {oblong} oblong, {circular} round, {sum(c.fy == 80 for c in columns)} Grade 80")
    print(f"DCR of the peer's point: at most {max(map(abs, ratios)):.3%} from 1")
    print(f"φMn at the peer's φPn: at most {max(map(abs, moments)):.3%} apart")
    return max(map(abs, ratios + moments)) > LIMIT


if __name__ == "__main__":
    sys.exit(main(int(sys.argv[1]) if len(sys.argv) > 1 else 100))
