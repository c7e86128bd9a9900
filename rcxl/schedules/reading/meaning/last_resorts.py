"""Reads the names of `vocabulary.LAST_RESORTS`."""

from collections.abc import Iterable

from rcxl.schedules.member_type import MemberType
from rcxl.schedules.reading import vocabulary
from rcxl.schedules.reading.cells import is_none, is_size, values_of
from rcxl.schedules.reading.headers import key, words
from rcxl.schedules.reading.meaning.appearance import amount, measure_of
from rcxl.schedules.reading.meaning.roles import LAST_RESORT, Meaning, Role, by_header
from rcxl.schedules.reading.table import Source


def claims(kind: MemberType, spare: Iterable[Source], taken: Iterable[Role]) -> dict[Source, Meaning]:
    """Of the columns that have no meaning yet, for the roles that no other column or setting has."""
    given, found = {target for role in taken for target in role.targets}, {}
    for source in spare:
        role = _role(kind, source.name) if set(words(source.group)) <= vocabulary.OVER_FALLBACKS | {"section"} else None
        if role and given.isdisjoint(role.targets) and _bears_out(role, source, given):
            found[source] = Meaning(role, LAST_RESORT)
            given.update(role.targets)
    return found


def _role(kind: MemberType, name: str) -> Role | None:
    for target, names in vocabulary.LAST_RESORTS.items():
        role = Role(target, "sides") if " x " in target else Role(target)
        if key(name) in map(key, names) and by_header(kind).keys() >= set(role.targets):
            return role
    return None


def _bears_out(role: Role, source: Source, given: set[str]) -> bool:
    cells = [cell for cell in values_of(source.cells) if cell is not None and cell == cell and not is_none(cell)]
    if role.part == "sides":
        return any(map(is_size, cells))
    amounts = [amount(cell)[0] or 0.0 for cell in cells]
    if role == Role("Mu-"):  # the least of an envelope, whose greatest is read too
        return min(amounts, default=0.0) < 0 and not given.isdisjoint(("Mu", "Mu+")) and "Moment sign" not in given
    return any(amounts) and measure_of(source.unit) in ("", "stress or load" if role == Role("fc") else "length")
