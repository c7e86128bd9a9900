"""Conversion between the units that engineers write."""

import math
from typing import Any, NamedTuple

import numpy as np

from rcxl.core import kinds
from rcxl.core.calc import Calc, Trace
from rcxl.core.editions import Edition
from rcxl.core.errors import InputError
from rcxl.core.ops import Num
from rcxl.functions.catalogue import function
from rcxl.functions.definition import Example
from rcxl.functions.materials.properties import TOPIC
from rcxl.inputs import units
from rcxl.inputs.params import Param, Quantity, tidy


class Amount(NamedTuple):
    number: Num
    unit: Any
    """As it was written; "" for a bare number."""


class _AnyQuantity(Param):
    absent = Amount(0.0, "")
    _NUMBER = Quantity("", "", kinds.RATIO, (-math.inf, math.inf))

    def wanted(self, edition: Edition) -> str:
        return 'a number, or text with a unit such as "5 ksi"'

    def parse(self, value: Any, edition: Edition, unit: Any) -> Amount:
        try:
            (number, *others), unit = self._NUMBER.split(value, edition, unit)
        except InputError:
            raise InputError(f"is not {self.wanted(edition)}") from None
        if others:
            raise InputError("can be read with a decimal comma or without. Write it with no thousands mark")
        if isinstance(unit, str) and unit:
            units.factor(unit, unit)  # refuses an unknown unit
        return Amount(number, unit)

    def trace(self, calc: Trace, value: Amount) -> Amount:
        kind = kinds.Kind("", str(value.unit), str(value.unit))
        return value._replace(number=calc.input(self.name, value.number, self.help, kind))


class _Unit(Param):
    discrete = True
    absent = ""

    def wanted(self, edition: Edition) -> str:
        return 'a unit such as "MPa", "kip-ft" or "psf"'

    def parse(self, value: Any, edition: Edition, unit: Any) -> str:
        if not isinstance(value, str) or units.expression(value.strip()) is None:
            raise InputError(f"is no unit that rcxl knows. Give {self.wanted(edition)}")
        return value.strip()


def _factor(source: Any, target: str) -> float:
    """NaN where there is no source, or the two measure different things."""
    return (source != "" and units.factor(source, target)) or math.nan


@function(
    TOPIC,
    (
        _AnyQuantity("value", 'Text with a unit, such as "5 ksi"; or a number'),
        _Unit("unit", "The unit wanted; or, with to, the unit of the number"),
        _Unit("to", "The unit wanted, where value is a bare number", None),
    ),
    None,
    Example(("5 ksi", "MPa"), 34.47, "NIST SP 811"),
)
def RC_CONVERT(calc: Calc, value: Amount, unit: str, to: str | None) -> Num:
    """A quantity in another unit: RC_CONVERT("5 ksi", "MPa"), or RC_CONVERT(5, "ksi", "MPa").

    Pounds, kilograms and tonnes are forces, as on drawings.
    """
    own = np.asarray(value.unit, object)
    calc.require((own != "")[()] | (to is not None), 'value has no unit. Write it as "5 ksi", or give both units.')
    source = np.where(own == "", unit, own)
    factors = [np.asarray(np.frompyfunc(_factor, 2, 1)(source, target), float)[()] for target in (unit, to or unit)]
    calc.require(
        np.isfinite(factors[0] * factors[1]),
        f'The units measure different things, so there is no conversion to "{to or unit}". Check them.',
    )
    return tidy(factors[1]) * value.number
