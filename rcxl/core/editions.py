"""The editions of ACI 318 and ASCE 7, and what differs between them as data."""

import re
from dataclasses import dataclass, replace

from rcxl.core.kinds import Kind
from rcxl.core.ops import Num


@dataclass(frozen=True, eq=False)
class Edition:
    name: str
    year: int
    asce: int
    """Year of the ASCE 7 whose loads this edition goes with."""
    fy_max: tuple[float, float]
    """Greatest fy for flexure and axial force: psi, MPa."""
    phi_spiral: float = 0.75
    phi_plain: float = 0.60
    si: bool = False
    loads_only: bool = False
    changes: tuple[str, ...] = ()
    """What differs from the edition before. Listed only while the edition is provisional."""

    def unit(self, kind: Kind) -> str:
        return kind.si if self.si else kind.us

    def scale(self, kind: Kind) -> float:
        """Core units in one shown unit."""
        return kind.si_scale if self.si else kind.us_scale

    def show(self, value: Num, kind: Kind) -> Num:
        """A core value in the unit that the user sees."""
        scale = self.scale(kind)
        return value if scale == 1 else value / scale

    def clause(self, clauses: str) -> str:
        """This edition's entry in a list such as "11.3.1.1; 08: 11.2.1.1; 14: 22.5.5.1"."""
        first, *later = re.split(r"; (\d\d): ", clauses)
        for year, clause in zip(later[::2], later[1::2], strict=True):
            if self.year >= 2000 + int(year):
                first = clause
        return first

    @property
    def notices(self) -> tuple[str, ...]:
        """What every report made under this edition must say."""
        if not self.changes:
            return ()
        return (
            f"ACI {self.name} is provisional in rcxl: its rules come from secondary sources, not from the "
            "standard. It is 318-19 with the changes that follow, and that list may be incomplete.",
            *self.changes,
        )


_CHANGES_25 = (
    "5.3.1: snow factors follow ASCE 7-22 (1.0S, 0.3S, 0.15S); they are unsafe with older snow maps.",
    "9.7.7.1: a perimeter beam has closer stirrups at its ends.",
    "9.7.7.4: integrity bars are anchored for 1.25fy, which rcxl does not check.",
    "10.6.1.2: an oversized column may have steel down to 0.005Ag; rcxl still counts only its reduced area.",
    "13.2.6.2: a rigid footing on soil takes Vc = 2λ√f'c·b·d [0.17] and no size effect.",
    "21.2.2.3: a column's φ is capped by a line from 0.90 at Pn = 0.1f'c·Ag to its least at Pn,bal.",
    "22.5.5.1.1: Vc need not be below λ√f'c·bw·d [0.083], except in net axial tension.",
    "22.6.5.2, 25.4.9.2: SI coefficients of two-way shear and compression development are re-rounded.",
    "22.6.6.2: enough stirrups remove the size effect in two-way shear.",
    "24.2.2: a cantilever's span in the deflection limits is twice its projection.",
    "25.4.3: hooked bars have a new equation.",
    "25.4.4: headed bars are unconfirmed, and refused.",
)

_INCH_POUND = (
    Edition("318-05", 2005, 2005, (80_000, 550), phi_spiral=0.70, phi_plain=0.55),
    Edition("318-08", 2008, 2005, (80_000, 550)),
    Edition("318-11", 2011, 2010, (80_000, 550)),
    Edition("318-14", 2014, 2010, (80_000, 550)),
    Edition("318-19", 2019, 2016, (100_000, 690)),
    Edition("318-25", 2025, 2022, (100_000, 690), changes=_CHANGES_25),
)
_METRIC = tuple(replace(e, name=e.name.replace("318", "318M"), si=True) for e in _INCH_POUND)

EDITIONS = {edition.name: edition for edition in _INCH_POUND + _METRIC}
LOAD_STANDARDS = {
    name: replace(edition, name=name, loads_only=True, changes=())
    for edition in _INCH_POUND
    for name in [f"ASCE 7-{edition.asce % 100:02}"]
}
DEFAULT = EDITIONS["318-19"]
DEFAULT_SI = EDITIONS["318M-19"]
