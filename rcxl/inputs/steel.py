"""Parameters that take bar notation."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from rcxl.core import bars, kinds
from rcxl.core.bars import Bar, Face, Spaced
from rcxl.core.calc import Trace
from rcxl.core.editions import Edition
from rcxl.core.errors import InputError
from rcxl.core.members.search import Size
from rcxl.core.ops import Num
from rcxl.inputs import notation, units
from rcxl.inputs.notation import Notation
from rcxl.inputs.params import REQUIRED, Param, Quantity, squeeze

_NONE = ("none", "no", "nil", "0", "00")


def bars_in(value: Any, edition: Edition) -> Notation | None:
    return notation.parse(value, edition) if isinstance(value, str) else None


def size_alone(value: Any, edition: Edition) -> Size | None:
    """The bar of a cell that gives its size, and perhaps its legs, but no count or spacing."""
    try:
        found = bars_in(value, edition)
    except InputError:
        return None
    if found is None or found.spacing is not None or len(found.groups) > 1:
        return None
    number, bar, name = found.groups[0]
    return Size(name, bar, number or 0) if number is None or (number and "leg" in value.lower()) else None


class _Area(NamedTuple):
    area: Num
    rate: Num


class Steel(Quantity):
    """A steel area, or the bars that make it. Bars at a spacing fill the argument named by `width`."""

    def __init__(self, name: str, help: str, default: Any = REQUIRED, *, width: str = "", zero: bool = False) -> None:
        super().__init__(name, help, kinds.AREA, (0.005, 1000), (10, 650_000), default, zero=zero)
        self.width = width

    def wanted(self, edition: Edition) -> str:
        return f"{super().wanted(edition)}, or bars such as {notation.example(edition)}"

    def parse(self, value: Any, edition: Edition, unit: Any) -> Any:
        found = bars_in(value, edition)
        if found is None:
            return super().parse(value, edition, unit)
        if found.area == 0 and not self.zero:
            raise InputError(f"has no bars. Give {self.wanted(edition)}")
        if found.spacing is None:
            return found.area
        if not self.width:
            raise InputError(f"gives a spacing, but no width to fill. Give {self.wanted(edition)}")
        return _Area(0.0, found.area / found.spacing)

    def widen(self, area: Any) -> _Area:
        """A bare area in the form that bars at a spacing have, so that a column can hold both."""
        return _Area(area, 0.0 * area)

    def resolve(self, value: Any, others: Mapping[str, Any]) -> Any:
        return value.area + value.rate * others[self.width] if isinstance(value, _Area) else value


class BarSize(Param):
    """One bar. A bare number is its size in inch-pound units, and its diameter in mm in SI."""

    absent = Bar(0.0, 0.0)

    def wanted(self, edition: Edition) -> str:
        return 'a bar such as "Ø20" or 20' if edition.si else 'a bar such as "#8" or 8'

    def parse(self, value: Any, edition: Edition, unit: Any) -> Bar:
        found = bars_in(value, edition)
        if found is not None:
            if len({group.bar for group in found.groups}) > 1:
                raise InputError(f"has bars of several sizes. Give {self.wanted(edition)}")
            return found.groups[0].bar
        try:
            (size, *_), unit = Quantity("", "", kinds.LENGTH, (0, 0)).split(value, edition, unit)
            to_millimetres = units.factor(unit, "mm") if unit != "" else 1.0
        except InputError:
            to_millimetres = None
        if to_millimetres is None:
            raise InputError(f"is not a bar. Give {self.wanted(edition)}")
        if unit == "" and not edition.si:
            return notation.numbered(size, edition)
        return notation.by_diameter(size * to_millimetres, edition)

    def trace(self, calc: Trace, value: Bar) -> Bar:
        suffix = "" if self.name == "bar" else f"_{self.name}"
        db = calc.input("db" + suffix, value.db, f"{self.help}: diameter", kinds.LENGTH)
        return Bar(db, calc.input("Ab" + suffix, value.area, f"{self.help}: area", kinds.AREA))


class SpacedBars(Param):
    """Bars of one size at a spacing: "#4@8". `legs` is their number where the text gives none."""

    absent = bars.NO_STIRRUPS

    def __init__(self, name: str, help: str, default: Any = REQUIRED, *, legs: int = 1) -> None:
        super().__init__(name, help, default)
        self.legs = legs

    def wanted(self, edition: Edition) -> str:
        return f"a size and a spacing, such as {notation.example(edition, spaced=True)}"

    def parse(self, value: Any, edition: Edition, unit: Any) -> Spaced:
        if squeeze(value) in _NONE and not self.required:
            return self.absent._replace(stated=1.0)
        found = bars_in(value, edition)
        if found is None:
            raise InputError(f"is not {self.wanted(edition)}")
        if found.spacing is None:
            raise InputError(f"lacks a spacing. Give {self.wanted(edition)}")
        return self.spaced(found, edition)

    def spaced(self, found: Notation, edition: Edition) -> Spaced:
        (count, bar, _), *others = found.groups
        if others or count == 0:
            raise InputError(f"is not one size of bar. Give {self.wanted(edition)}")
        return Spaced(float(count or self.legs), bar.db, bar.area, found.spacing or 0.0, float(count is not None))

    def trace(self, calc: Trace, value: Spaced) -> Spaced:
        return Spaced(
            calc.input(f"n_{self.name}", value.legs, f"{self.help}: legs or bars in a set"),
            calc.input(f"db_{self.name}", value.db, f"{self.help}: diameter", kinds.LENGTH),
            calc.input(f"Ab_{self.name}", value.bar_area, f"{self.help}: area of one", kinds.AREA),
            calc.input(f"s_{self.name}", value.s, f"{self.help}: spacing", kinds.LENGTH),
        )


class StirrupArea(SpacedBars):
    """Av as an area, or as stirrups with or without their spacing. A spacing of 0 means none was given."""

    kind = kinds.AREA
    _AREA = Quantity("", "", kinds.AREA, (0.02, 20), (15, 13_000), zero=True)

    def wanted(self, edition: Edition) -> str:
        return f"the area of all legs, or stirrups such as {notation.example(edition, spaced=True)}"

    def parse(self, value: Any, edition: Edition, unit: Any) -> Spaced:
        found = bars_in(value, edition)
        if found is None:
            return Spaced(1.0, 0.0, self._AREA.parse(value, edition, unit), 0.0)
        return self.spaced(found, edition)

    def trace(self, calc: Trace, value: Spaced) -> Spaced:
        area = calc.input(self.name, value.area, self.help, kinds.AREA)
        return Spaced(1.0, value.db, area, value.s and calc.input("s", value.s, "Spacing", kinds.LENGTH))


class FaceBars(Param):
    """The counted bars along one face of a beam, in layers from the outside in: "3#9 / 2#9"."""

    fit_clause = ""
    """Of the least clear spacing, which a calc sheet shows beside the width that the bars need."""
    absent = bars.NO_BARS
    _AREA = Quantity("", "", kinds.AREA, (0.05, 200), (30, 130_000), zero=True)

    def wanted(self, edition: Edition) -> str:
        return f"a count and a size, such as {notation.example(edition)}"

    def parse(self, value: Any, edition: Edition, unit: Any) -> Face:
        if squeeze(value) in _NONE:
            return self.absent
        found = bars_in(value, edition)
        if found is None:
            return self._bare_area(value, edition, unit)
        if found.spacing is not None or any(group.number is None for group in found.groups):
            raise InputError(f"lacks a count of bars. Give {self.wanted(edition)}")
        layers = [[(float(g.number), g.bar) for g in layer if g.number] for layer in found.layers]
        return bars.face(edition, [layer for layer in layers if layer]) if any(layers) else self.absent

    def _bare_area(self, value: Any, edition: Edition, unit: Any) -> Face:
        """An area counts only with its unit: a bare number may as well be a count."""
        try:
            _, own = self._AREA.split(value, edition, unit)
        except InputError:
            raise InputError(f"is not {self.wanted(edition)}") from None
        if own == "":
            raise InputError(f"is a count that lacks a size. Give {self.wanted(edition)}")
        try:
            return self.absent._replace(area=self._AREA.parse(value, edition, unit))
        except InputError:
            raise InputError(f"is not {self.wanted(edition)}") from None

    def trace(self, calc: Trace, value: Face) -> Face:
        return Face(
            calc.input(f"As_{self.name}", value.area, f"{self.help}: area", kinds.AREA),
            calc.input(f"db_{self.name}", value.db, f"{self.help}: largest diameter", kinds.LENGTH),
            calc.input(f"y_{self.name}", value.centroid, f"{self.help}: stirrup to centroid", kinds.LENGTH),
            calc.input(f"y1_{self.name}", value.outer, f"{self.help}: stirrup to outer layer", kinds.LENGTH),
            calc.input(f"n1_{self.name}", value.outer_count, f"{self.help}: bars in the outer layer"),
            calc.input(f"w_{self.name}", value.width, f"{self.help}: width of the fullest layer", kinds.LENGTH),
            calc.input(f"db_min_{self.name}", value.smallest, f"{self.help}: smallest diameter", kinds.LENGTH),
        )
