"""The editions of ASCE 7, and what another standard's edition needs in order to take its loads."""

from dataclasses import dataclass

from rcxl.core.editions import Edition, Standard

ASCE = STANDARD = Standard("ASCE 7", mention="ASCE", padding=r"sei|(?<=7)20(?=\d\d$)")


@dataclass(frozen=True, eq=False, kw_only=True)
class WithLoads(Edition):
    loads_year: int
    """Of the ASCE 7 that it goes with."""
    combination_labels: tuple[str, ...]
    """What it calls the seven strength combinations."""


def with_loads(edition: Edition) -> WithLoads:
    if not isinstance(edition, WithLoads):
        raise TypeError(f"{edition.title} does not take the loads of ASCE 7")
    return edition


def loads_year(edition: Edition) -> int:
    return with_loads(edition).loads_year


def _edition(year: int) -> WithLoads:
    if year < 2016:
        labels = tuple(f"2.3.2({number})" for number in range(1, 8))
    else:
        labels = ("2.3.1(1)", "2.3.1(2)", "2.3.1(3)", "2.3.1(4)", "2.3.6(6)", "2.3.1(5)", "2.3.6(7)")
    return WithLoads(ASCE, f"ASCE 7-{year % 100:02}", year, loads_year=year, combination_labels=labels)


ASCE.enter(*map(_edition, (2005, 2010, 2016, 2022)), defaults=("ASCE 7-16",))
