"""Bars, for the functions that name or measure them."""

from typing import Any, NamedTuple

from rcxl.core import kinds
from rcxl.core.calc import Trace
from rcxl.core.editions import Edition
from rcxl.core.errors import InputError
from rcxl.core.ops import Num
from rcxl.inputs.common import BAR
from rcxl.inputs.params import Param
from rcxl.inputs.steel import bars_in


class SizeName(Param):
    """One size of bar, as the text that names it: "#9", "Ø20" or "20M"."""

    discrete = True
    absent = ""

    def wanted(self, edition: Edition) -> str:
        return BAR.wanted(edition)

    def parse(self, value: Any, edition: Edition, unit: Any) -> str:
        bar, found = BAR.parse(value, edition, unit), bars_in(value, edition)
        if found is not None:
            return found.groups[0].size
        if edition.si:
            return f"Ø{bar.db:g}"
        numbered = (f"#{size}" for size in (*range(2, 12), 14, 18))
        return next((name for name in numbered if BAR.parse(name, edition, "") == bar), f"Ø{bar.db * 25.4:g}")


class Counted(NamedTuple):
    area: Num
    spacing: Num
    """0 for bars that are counted."""


class AnyBars(Param):
    """Bars in any notation. A bare number is the size of one bar, never an area."""

    kind = kinds.AREA
    absent = Counted(0.0, 0.0)

    def wanted(self, edition: Edition) -> str:
        return 'bars such as "Ø20", "4Ø20" or "Ø12@200"' if edition.si else 'bars such as "#8", "3#9" or "#4@12"'

    def parse(self, value: Any, edition: Edition, unit: Any) -> Counted:
        found = bars_in(value, edition)
        if found is not None:
            return Counted(found.area, found.spacing or 0.0)
        if isinstance(value, str) and not value.strip()[0].isdigit():
            raise InputError(f"is not {self.wanted(edition)}")
        return Counted(BAR.parse(value, edition, unit).area, 0.0)

    def trace(self, calc: Trace, value: Counted) -> Counted:
        area = calc.input(self.name, value.area, f"{self.help}: area", kinds.AREA)
        return Counted(area, value.spacing and calc.input("s", value.spacing, "Spacing", kinds.LENGTH))
