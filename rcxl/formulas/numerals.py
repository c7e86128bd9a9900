"""Numbers as they are printed: how many figures a value gets, and the form in which a standard prints a constant."""

import math
from fractions import Fraction
from functools import lru_cache

from rcxl.core import kinds
from rcxl.core.editions import Edition
from rcxl.core.expr import Quotient
from rcxl.core.kinds import Kind

_DECIMALS = {  # inch-pound, SI
    kinds.LENGTH: (2, 1),
    kinds.AREA: (2, 0),
    kinds.STRESS: (0, 1),
    kinds.FORCE: (1, 1),
    kinds.MOMENT: (1, 1),
    kinds.INERTIA: (0, 0),
    kinds.SECTION_MODULUS: (0, 0),
    kinds.STIFFNESS: (0, 0),
    kinds.AREA_PER_SPACING: (4, 3),
    kinds.AREA_PER_WIDTH: (3, 0),
    kinds.AREA_LOAD: (0, 2),
    kinds.DENSITY: (0, 0),
    kinds.ANGLE: (1, 1),
    kinds.RATIO: (3, 3),
}
_NOTHING = 1e-9
"""Less than this is what rounding leaves of a zero."""


def decimals(edition: Edition, kind: Kind, value: object = None) -> int:
    """Those usual for the kind, or more where the value needs them for three figures."""
    usual = _DECIMALS.get(kind, (2, 2))[edition.si]
    if not isinstance(value, float) or not 1e-6 < abs(value) < math.inf:
        return usual
    return min(max(usual, 2 - _magnitude(value)), 5)


class Numeral(float):
    """A number as it stands on the page. `places` is negative where it is rounded to tens or more."""

    places: int

    def __new__(cls, value: float, places: int) -> "Numeral":
        # The nudge rounds halves away from zero, as people do.
        made = super().__new__(cls, round(value * (1 + 1e-13), places) + 0.0)
        made.places = places
        return made

    @property
    def text(self) -> str:
        """With commas from five digits."""
        return format(abs(self), f"{',' if abs(self) >= 1e4 else ''}.{max(self.places, 0)}f")

    @property
    def signed(self) -> str:
        return ("−" if self < 0 else "") + self.text

    @property
    def last_place(self) -> float:
        return 10.0**-self.places


def _magnitude(value: float) -> int:
    return math.floor(math.log10(abs(value)))


def exact(value: float, most: int = 4) -> Numeral | None:
    """The value in full, if it has no more than so many figures."""
    if abs(value) < _NOTHING:
        return Numeral(0.0, 0)
    digits, _, power = f"{abs(value):.{most - 1}e}".partition("e")
    if not math.isclose(float(f"{digits}e{power}"), abs(value), rel_tol=1e-11):
        return None
    return Numeral(value, max(len(digits.rstrip("0")) - 2 - int(power), min(0, 3 - int(power))))


def numeral(edition: Edition, kind: Kind, value: float, more: int = 0) -> Numeral:
    """A value in its shown unit: exact if that is short, and else to three or four figures, and `more`."""
    found = exact(value, 4 + (kind is kinds.LENGTH) + more)  # a length often ends in eighths of an inch
    if found is None:
        size = _magnitude(value)
        found = Numeral(value, min(max(decimals(edition, kind), 2 - size), 3 - size) + more)
    return found


@lru_cache(maxsize=1024)
def _as_fraction(value: float) -> tuple[float, float] | None:
    near = Fraction(value).limit_denominator(400)
    if exact(value, 7) is None and math.isclose(near, value, rel_tol=1e-12):
        return near.numerator, near.denominator
    return None


def fraction(value: float) -> tuple[float, float] | None:
    """The two numbers of a constant that is printed as a fraction: 3/40 because its standard does so, and 2/3
    because no decimal gives it."""
    if isinstance(value, Quotient):
        return value.top, value.bottom
    return _as_fraction(value) if math.isfinite(value) else None
