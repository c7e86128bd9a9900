"""A standard, and an edition of it. Each standard's package defines its own, in a module of this name."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field

from rcxl.core.kinds import Kind
from rcxl.core.ops import Num


@dataclass(eq=False)
class Standard:
    name: str
    """In full, without a year."""
    mention: str
    """A pattern for any text that speaks of it."""
    prefix: str = ""
    """What a title puts before an edition's name."""
    padding: str = ""
    """A pattern for what people may add to an edition's name, once that is in lower case and without punctuation."""
    editions: dict[str, "Edition"] = field(default_factory=dict, init=False, repr=False)
    defaults: tuple["Edition", ...] = field(default=(), init=False, repr=False)

    def enter(self, *editions: "Edition", defaults: tuple[str, ...]) -> None:
        """Of `defaults`, the first is in inch-pound units; the second, if there is one, in SI."""
        self.editions = {edition.name: edition for edition in editions}
        self.defaults = tuple(self.editions[name] for name in defaults)

    def default(self, *, si: bool = False) -> "Edition":
        return self.defaults[-1 if si else 0]

    def is_mentioned_in(self, text: str) -> bool:
        return re.search(self.mention, text, re.IGNORECASE) is not None


@dataclass(frozen=True, eq=False)
class Edition:
    """A standard may extend this with what differs between its editions as data."""

    standard: Standard
    name: str
    """As it is typed."""
    year: int
    """Provisions ask for it with `Calc.year`."""
    si: bool = field(default=False, kw_only=True)
    notices: tuple[str, ...] = field(default=(), kw_only=True)
    """What every report must say while the edition is provisional; the first sums up the rest."""

    @property
    def title(self) -> str:
        return self.standard.prefix + self.name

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


def names_of(editions: Iterable[Edition]) -> str:
    """For a program to read: each once, parted by semicolons."""
    return "; ".join(dict.fromkeys(edition.name for edition in editions))


def titles_of(editions: Iterable[Edition]) -> str:
    return " and ".join(dict.fromkeys(edition.title for edition in editions))


_UNITS = Standard("units alone", mention="(?!)")
INCH_POUND, SI = Edition(_UNITS, "inch-pound units", 0), Edition(_UNITS, "SI", 0, si=True)
"""For work that needs a system of units, and no standard."""
