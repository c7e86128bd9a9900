"""The parameters of footings, which cell functions and schedules share."""

from typing import Any

from rcxl.core import kinds
from rcxl.core.calc import Trace
from rcxl.core.editions import Edition
from rcxl.core.errors import InputError
from rcxl.core.members.footing.section import NO_MAT, Mat
from rcxl.inputs import common
from rcxl.inputs.params import REQUIRED, Param, Quantity, Switch, squeeze
from rcxl.inputs.steel import bars_in


class MatBars(Param):
    """Bars of one size across a footing, by count ("8#11") or by spacing ("#8@12")."""

    absent = NO_MAT

    def __init__(
        self, name: str, help: str, default: Any = REQUIRED, *, counted: bool = True, spaced: bool = True
    ) -> None:
        super().__init__(name, help, default)
        self.counted, self.spaced = counted, spaced

    def wanted(self, edition: Edition) -> str:
        count, spacing = ('"8Ø20"', '"Ø20@200"') if edition.si else ('"8#7"', '"#7@12"')
        allowed = {f"a count such as {count}": self.counted, f"a spacing such as {spacing}": self.spaced}
        forms = [form for form, is_allowed in allowed.items() if is_allowed]
        return "bars of one size, with " + " or ".join(forms)

    def parse(self, value: Any, edition: Edition, unit: Any) -> Mat:
        if squeeze(value) in ("none", "no", "nil", "0", "00") and not self.required:
            return NO_MAT
        found = bars_in(value, edition)
        if found is None or len(found.groups) > 1 or found.continuous is not None:
            raise InputError(f"is not {self.wanted(edition)}")
        (number, bar, _), spacing = found.groups[0], found.spacing
        if not (self.spaced if number is None else self.counted) or not (number or spacing):
            raise InputError(f"is not {self.wanted(edition)}")
        if number is not None and number < 2:
            raise InputError(f"has fewer than two bars. Give {self.wanted(edition)}")
        return Mat(float(number or 0), bar.db, bar.area, spacing or 0.0)

    def trace(self, calc: Trace, value: Mat) -> Mat:
        return Mat(
            calc.input(f"n_{self.name}", value.number, f"{self.help}: number, or 0") if self.counted else 0.0,
            calc.input(f"db_{self.name}", value.db, f"{self.help}: diameter", kinds.LENGTH),
            calc.input(f"Ab_{self.name}", value.bar_area, f"{self.help}: area of one", kinds.AREA),
            calc.input(f"s_{self.name}", value.s, f"{self.help}: spacing, or 0", kinds.LENGTH) if self.spaced else 0.0,
        )


def _side(name: str, help: str) -> Quantity:
    return Quantity(name, help, kinds.SPAN, (1, 60), (0.3, 18))


def column_side(name: str, help: str) -> Quantity:
    return Quantity(name, help, kinds.LENGTH, (4, 360), (100, 9000))


B = _side("B", "Width of the footing, along x")
L = _side("L", "Length of the footing, along y")
H = Quantity("h", "Thickness of the footing", kinds.LENGTH, (6, 144), (150, 3600))
C1 = column_side("c1", "Side of the column along L")
C2 = column_side("c2", "Side of the column along B")
D = Quantity("d", "Effective depth", kinds.LENGTH, (2, 144), (50, 3600))
QA = Quantity("qa", "Gross allowable soil pressure", kinds.AREA_LOAD, (400, 120_000), (20, 6000))
COVER = Quantity("cover", "Clear cover", kinds.LENGTH, (1, 8), (25, 200), (3, 75))
SOIL_DEPTH = Quantity("soil_depth", "Depth of soil above the footing", kinds.SPAN, (0, 20), (0, 6), 0.0)
SOIL_WEIGHT = Quantity(
    "soil_weight", "Unit weight of that soil", kinds.UNIT_WEIGHT, (40, 160), (6, 25), (120, 19), zero=True
)
SURCHARGE = common.area_load("surcharge", "Service load on the ground above", 0.0)
BARS = MatBars("bars", "Bottom bars, long way")
SHORT = MatBars("short", "Bottom bars, short way", None)
HOOKS = Switch("hooks", "The bottom bars end in standard hooks")
BANDED = Switch("banded", "The short bars are gathered in the central band")
