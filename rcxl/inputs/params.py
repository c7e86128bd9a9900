"""Parameters: what an argument or a schedule column means, and how one value of it is read.

`Param.read` raises an InputError that says what is wrong with a value ("is not a number. Give …");
`complaint` puts the name and the value in front.
"""

from __future__ import annotations

import copy
import math
import re
from collections.abc import Mapping, Sequence
from numbers import Real
from typing import Any, Self

import numpy as np

from rcxl.core import kinds
from rcxl.core.calc import Trace, figure
from rcxl.core.editions import Edition
from rcxl.core.errors import InputError
from rcxl.core.kinds import Kind
from rcxl.inputs import numbers, units

REQUIRED: Any = type("Required", (), {"__repr__": lambda _: "REQUIRED"})()

# Units to try on an implausible bare number, to suggest the one that was meant.
_LIKELY_UNITS = {
    "length": ("in", "mm", "ft", "m", "cm"),
    "area": ("in²", "mm²", "cm²"),
    "stress": ("ksi", "MPa", "psi", "kgf/cm²", "kPa"),
    "pressure": ("ksf", "kPa", "psf", "kgf/m²"),
    "force": ("lb", "N"),
    "moment": ("kip-in", "lb-ft", "lb-in", "N·m", "N·mm"),
    "force per length": ("plf", "kN/m", "kgf/m"),
    "unit weight": ("pcf", "kN/m³", "kg/m³", "kcf"),
    "density": ("pcf", "kg/m³", "kN/m³"),
}


class Unreadable:
    """A cell that holds no usable value, such as #DIV/0!. It is an error in any argument."""

    def __init__(self, text: str, problem: str = "is an error value. Mend the cell that it comes from") -> None:
        self.text, self.problem = text, problem


def is_blank(value: Any) -> bool:
    return value is None or (isinstance(value, str) and not value.strip())


def shown(value: Any) -> str:
    """A value as a message quotes it."""
    if isinstance(value, Unreadable):
        return value.text
    if isinstance(value, bool | np.bool_):
        return str(value).upper()
    if isinstance(value, float):
        return f"{value:.10g}"
    text = " ".join(str(value).split())
    text = text if len(text) <= 60 else text[:57] + "..."
    return f'"{text}"' if isinstance(value, str) else text


def complaint(name: str, value: Any, problem: object) -> str:
    text = f"{name} {problem}" if is_blank(value) else f"{name} = {shown(value)} {problem}"
    return text if text.endswith((".", "?")) else text + "."


class Param:
    """`default` is REQUIRED, None (the value may be absent), a value as a user would type it, or a
    pair of those for inch-pound and SI."""

    kind: Kind = kinds.TEXT
    discrete = False
    """Its values select among branches, so a function's body gets one at a time."""
    whole = False
    """It takes a whole range as one value, and does not broadcast."""
    absent: Any = None
    """What stands for a blank in a schedule's column, where there is no default."""

    def __init__(self, name: str, help: str, default: Any = REQUIRED) -> None:
        self.name, self.help, self.default = name, help, default

    def but(self, **changes: Any) -> Self:
        """A copy with another name, help, default or any other attribute."""
        other = copy.copy(self)
        for attribute, value in changes.items():
            getattr(other, attribute)
            setattr(other, attribute, value)
        return other

    @property
    def required(self) -> bool:
        return self.default is REQUIRED

    def default_for(self, edition: Edition) -> Any:
        return self.default[edition.si] if isinstance(self.default, tuple) else self.default

    def read(self, value: Any, edition: Edition, unit: Any = "") -> Any:
        """The value in core units; None if it is absent. `unit` is that of a bare number."""
        if is_blank(value):
            if self.default is REQUIRED:
                raise InputError(f"is missing. Give {self.wanted(edition)}")
            default = self.default_for(edition)
            return None if default is None else self.parse(default, edition, "")
        if isinstance(value, Unreadable):
            raise InputError(value.problem)
        return self.parse(value, edition, unit)

    def parse(self, value: Any, edition: Edition, unit: Any) -> Any:
        """Read a value that is not blank: to a float, a bool, text, or a NamedTuple of floats."""
        raise NotImplementedError

    def wanted(self, edition: Edition) -> str:
        """What to give, for a message: "a number, in psi"."""
        return "a value"

    def resolve(self, value: Any, others: Mapping[str, Any]) -> Any:
        """The value that the calculation gets, once every argument is read. Bare numbers stay as they are."""
        return value

    def trace(self, calc: Trace, value: Any) -> Any:
        """Record the value as an input, and return it as symbols."""
        calc.input(self.name, value, self.help, self.kind)
        return value


class Quantity(Param):
    """A number, with the range that is plausible in each system's shown units."""

    absent = math.nan

    def __init__(
        self,
        name: str,
        help: str,
        kind: Kind,
        us: tuple[float, float],
        si: tuple[float, float] | None = None,
        default: Any = REQUIRED,
        *,
        zero: bool = False,
        integer: bool = False,
    ) -> None:
        super().__init__(name, help, default)
        self.kind, self.us, self.si = kind, us, si or us
        self.zero, self.integer = zero, integer  # zero: 0 is allowed, though outside the range

    def limits(self, edition: Edition) -> tuple[float, float]:
        return self.si if edition.si else self.us

    def plausible(self, x: Any, edition: Edition) -> Any:
        low, high = self.si if edition.si else self.us
        within = (x >= low) & (x <= high)
        if self.zero:
            within = within | (x == 0)
        return within & (x % 1 == 0) if self.integer else within

    def wanted(self, edition: Edition) -> str:
        low, high = self.limits(edition)
        number = "a whole number" if self.integer else "a number"
        return f"{number} from {figure(low)} to {figure(high)} {edition.unit(self.kind)}".strip()

    def factor(self, unit: Any, edition: Edition) -> float:
        """Shown units in one `unit`."""
        try:
            factor = units.factor(unit, edition.unit(self.kind))
        except InputError as error:
            raise InputError(f"{error}. Give {self.wanted(edition)}") from None
        if factor is None:
            raise InputError(f'is in "{unit}", which is no unit of {self.kind.name}. Give {self.wanted(edition)}')
        return factor

    def parse(self, value: Any, edition: Edition, unit: Any) -> Any:
        if type(value) in (float, int) and unit == "" and self.plausible(value, edition):
            return value * edition.scale(self.kind)
        readings, unit = self.split(value, edition, unit)
        if unit != "":
            factor = self.factor(unit, edition)
            readings = tuple(tidy(reading * factor) for reading in readings)
        fitting = [reading for reading in readings if self.plausible(reading, edition)]
        if len(fitting) > 1:
            raise InputError("can be read with a decimal comma or without. Write it with no thousands mark")
        if not fitting:
            raise InputError(self._implausible(readings[0], edition, bare=unit == ""))
        return fitting[0] * edition.scale(self.kind)

    def split(self, value: Any, edition: Edition, unit: Any) -> tuple[tuple[float, ...], Any]:
        """The readings of a value's number, and its unit."""
        if hasattr(value, "magnitude"):
            value, unit = value.magnitude, value.units
        try:
            if isinstance(value, str):
                inch_pound = units.is_inch_pound(str(unit)) if unit != "" else not edition.si
                readings, own = numbers.split(value, inch_pound=inch_pound)
                return readings, own or unit
            if isinstance(value, Real) and not isinstance(value, bool) and math.isfinite(value):
                return (float(value),), unit
        except (InputError, OverflowError):
            pass
        raise InputError(f"is not a number. Give {self.wanted(edition)}")

    def _implausible(self, x: float, edition: Edition, *, bare: bool) -> str:
        own = edition.unit(self.kind)
        problem = f"is implausible{f' as {figure(x)} {own}' if own else ''}. Give {self.wanted(edition)}"
        likely = [
            f'"{x:g} {unit}"'
            for unit in (_LIKELY_UNITS.get(self.kind.name, ()) if bare and x > 0 else ())
            if self.plausible(x * self.factor(unit, edition), edition)
        ]
        if not likely:
            return problem
        others = (other for other in edition.standard.defaults if other.si != edition.si and self.plausible(x, other))
        switch = "".join(f', or the code "{other.name}"' for other in others)
        return f"{problem}. Did you mean {' or '.join(likely[:2])}{switch}?"

    def trace(self, calc: Trace, value: Any) -> Any:
        return calc.input(self.name, value, self.help, self.kind)


def tidy(x: Any) -> Any:
    """A converted value without the conversion's last bits, so that "60 ksi" is exactly 60000 psi."""
    if isinstance(x, float):
        return float(f"{x:.13g}")
    with np.errstate(all="ignore"):
        scale = 10.0 ** (12 - np.floor(np.log10(np.abs(x))))
        return np.where(np.isfinite(scale) & (scale >= 1), np.round(x * scale) / scale, x)


def squeeze(text: object) -> str:
    """Text without its case, accents, spaces and punctuation, for a forgiving comparison."""
    return re.sub(r"[\W_]+", "", units.unaccented(str(text)).lower())


class Choice(Param):
    """One of a few words, in any case or spacing. `synonyms` maps other words to them."""

    discrete = True
    absent = ""

    def __init__(
        self,
        name: str,
        help: str,
        options: Sequence[str],
        default: Any = REQUIRED,
        synonyms: Mapping[str, str] | None = None,
    ) -> None:
        super().__init__(name, help, default)
        self.options, self.synonyms = tuple(options), dict(synonyms or {})
        spanish = {"sí": "yes"} if "yes" in options else {}
        self._known = {squeeze(k): v for k, v in ({o: o for o in options} | spanish | self.synonyms).items()}

    def wanted(self, edition: Edition) -> str:
        return "one of " + ", ".join(f'"{option}"' for option in self.options)

    def parse(self, value: Any, edition: Edition, unit: Any) -> str:
        if isinstance(value, str) and value in self.options:
            return value
        found = self._known.get(squeeze(f"{value:g}" if isinstance(value, float) else value))
        if found is None:
            raise InputError(f"is not known. Give {self.wanted(edition)}")
        return found


class Switch(Param):
    kind = kinds.FLAG
    discrete = True
    absent = False
    _WORDS = dict.fromkeys(("true", "yes", "y", "1", "1.0", "sí", "si", "verdadero"), True) | dict.fromkeys(
        ("false", "no", "n", "0", "0.0", "falso"), False
    )

    def __init__(self, name: str, help: str, default: bool | None = False) -> None:
        super().__init__(name, help, default)

    def wanted(self, edition: Edition) -> str:
        return "TRUE or FALSE"

    def parse(self, value: Any, edition: Edition, unit: Any) -> bool:
        found = self._WORDS.get(str(value).strip().lower())
        if found is None:
            raise InputError("is not a switch. Give TRUE or FALSE")
        return found


class Text(Param):
    discrete = True
    absent = ""

    def parse(self, value: Any, edition: Edition, unit: Any) -> str:
        return f"{value:.15g}" if isinstance(value, float) else str(value).strip()
