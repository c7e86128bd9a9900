"""The parameters of a column that its functions and its schedule share."""

from typing import Any

from rcxl.core import kinds
from rcxl.core.bars import Bar
from rcxl.core.calc import Trace
from rcxl.core.editions import Edition
from rcxl.core.errors import InputError
from rcxl.core.members.column.section import Cage
from rcxl.inputs.params import Choice, Param, Quantity, Switch, squeeze
from rcxl.inputs.steel import bars_in


class CageBars(Param):
    """All the longitudinal bars of a column: "12#9", or "4#10+8#8" with the four in the corners."""

    absent = Cage(0.0, 0.0, 0.0, 0.0, 0.0)

    def wanted(self, edition: Edition) -> str:
        return f'a count and a size, such as "{"8Ø20" if edition.si else "8#9"}"'

    def parse(self, value: Any, edition: Edition, unit: Any) -> Cage:
        found = bars_in(value, edition)
        if found is None or found.spacing is not None or len(found.layers) > 1 or found.continuous is not None:
            raise InputError(f"is not {self.wanted(edition)}")
        counts: dict[Bar, int] = {}
        for number, bar, _ in found.groups:
            if number is None:
                raise InputError(f"lacks a count of bars. Give {self.wanted(edition)}")
            if number:
                counts[bar] = counts.get(bar, 0) + number
        if not counts:
            raise InputError(f"has no bars. Give {self.wanted(edition)}")
        corner = max(counts, key=lambda bar: (counts[bar] == 4, bar))
        sides = [bar for bar in counts if bar != corner]
        if sides and (len(sides) > 1 or counts[corner] != 4):
            raise InputError(
                "has sizes whose places are not known. Give one size, or four corner bars and one other size"
            )
        return Cage(float(sum(counts.values())), *(sides[0] if sides else corner), *corner)

    def trace(self, calc: Trace, value: Cage) -> Cage:
        number = calc.input("n", value.number, "Number of bars")
        db = calc.input("db", value.db, "Diameter of a bar", kinds.LENGTH)
        area = calc.input("Ab", value.bar_area, "Area of a bar", kinds.AREA)
        if not value.mixed:
            return Cage(number, db, area, db, area)
        corner_db = calc.input("db_corner", value.corner_db, "Diameter of a corner bar", kinds.LENGTH)
        corner_area = calc.input("Ab_corner", value.corner_area, "Area of a corner bar", kinds.AREA)
        return Cage(number, db, area, corner_db, corner_area)


class SpiralSwitch(Switch):
    """Also takes the words that a schedule has for it."""

    def parse(self, value: Any, edition: Edition, unit: Any) -> bool:
        words = dict.fromkeys(("spiral", "spirals", "espiral", "zuncho"), True)
        words |= dict.fromkeys(("tied", "ties", "estribos"), False)
        return words[squeeze(value)] if squeeze(value) in words else super().parse(value, edition, unit)


B = Quantity("b", "Width, along x; the diameter of a round column", kinds.LENGTH, (4, 240), (100, 6000))
H = B.but(name="h", help="Depth, along y, which Mux bends over; the diameter of a round column")
BARS = CageBars("bars", 'All the bars, such as "12#9"; or "4#10+8#8", with the four in the corners')
EDGE = Quantity(
    "edge", "From a face to the bars' centres; else from the cover and tie", kinds.LENGTH, (0.75, 12), (20, 300), None
)
NB = Quantity(
    "nb",
    "Bars on each face of width b, corners included; else equal on all faces",
    kinds.RATIO,
    (2, 200),
    default=None,
    zero=True,
    integer=True,
)
SHAPE = Choice(
    "shape",
    'Shape: "rect" or "round"',
    ("rect", "round"),
    "rect",
    dict.fromkeys(("rectangle", "rectangular", "square", "sq", "cuadrada", "cuadrado"), "rect")
    | dict.fromkeys(("circle", "circular", "circ", "redonda", "redondo"), "round"),
)
SPIRAL = SpiralSwitch("spiral", "TRUE for a spiral in place of ties; the bars then lie on a circle")

LU = Quantity("lu", "Unsupported length", kinds.SPAN, (1, 100), (0.3, 30))
K = Quantity("k", "Effective length factor", kinds.RATIO, (0.5, 20), default=1.0)
BETA_DNS = Quantity(
    "beta_dns", "Share of Pu that is sustained, 0 to 1; all of it if blank", kinds.RATIO, (0, 1), default=1.0
)
CURVATURE = Choice(
    "curvature",
    'Curvature between the ends: "single" or "double"',
    ("single", "double"),
    "single",
    {"single curvature": "single", "double curvature": "double", "reverse": "double"}
    | {"simple": "single", "doble": "double"},
)
