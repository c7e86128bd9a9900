"""The editions of ACI 318, and what differs between them as data."""

from dataclasses import dataclass

from rcxl.core.editions import Edition, Standard
from rcxl.core.loads.editions import WithLoads

ACI = STANDARD = Standard("ACI 318", mention="318", prefix="ACI ", padding=r"^aci|(?<=[8m])20(?=\d\d$)")

CHANGES_25 = (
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
_LOADS_YEARS = {2005: 2005, 2008: 2005, 2011: 2010, 2014: 2010, 2019: 2016, 2025: 2022}


@dataclass(frozen=True, eq=False, kw_only=True)
class AciEdition(WithLoads):
    fy_max: tuple[float, float]
    """Greatest fy for flexure and axial force: psi, MPa."""
    phi_spiral: float
    phi_plain: float


def as_aci(edition: Edition) -> AciEdition:
    if not isinstance(edition, AciEdition):
        raise TypeError(f"a provision of ACI 318 is applied under {edition.title}")
    return edition


def _edition(year: int, *, si: bool) -> AciEdition:
    name = f"{'318M' if si else '318'}-{year % 100:02}"
    provisional = (
        f"ACI {name} is provisional in rcxl: its rules come from secondary sources, not from the "
        "standard. It is 318-19 with the changes that follow, and that list may be incomplete."
    )
    labels = [f"5.3.1{letter}" for letter in "abcdefg"] if year >= 2014 else [f"9-{n}" for n in range(1, 8)]
    return AciEdition(
        ACI,
        name,
        year,
        si=si,
        notices=(provisional, *CHANGES_25) if year == 2025 else (),
        loads_year=_LOADS_YEARS[year],
        combination_labels=tuple(labels),
        fy_max=(100_000, 690) if year >= 2019 else (80_000, 550),
        phi_spiral=0.75 if year >= 2008 else 0.70,
        phi_plain=0.60 if year >= 2008 else 0.55,
    )


ACI.enter(*(_edition(year, si=si) for si in (False, True) for year in _LOADS_YEARS), defaults=("318-19", "318M-19"))
EDITIONS = ACI.editions
DEFAULT, DEFAULT_SI = ACI.defaults
