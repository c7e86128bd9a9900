"""Settles the edition that each table is checked to. A run has one for each standard, and one system of units."""

from collections.abc import Iterable, Sequence

from rcxl.core.editions import Edition, Standard
from rcxl.core.errors import InputError
from rcxl.inputs.codes import Code
from rcxl.schedules.member_type import MemberType
from rcxl.schedules.members import MEMBER_TYPES
from rcxl.schedules.reading import vocabulary
from rcxl.schedules.reading.building.assembly import Plan
from rcxl.schedules.reading.meaning.options import Options
from rcxl.schedules.schedule import Reading

_ANY = Code("", *dict.fromkeys(standard for kind in MEMBER_TYPES.values() for standard in kind.code.standards))

ByStandard = dict[Standard, Edition]


def asked_for(codes: str | Sequence[str] | None) -> ByStandard:
    """The editions of `--code`."""
    texts = codes if isinstance(codes, list | tuple) else [] if codes is None else [codes]
    return _one_each(map(_ANY.edition, texts), "--code is given as both {} and {}. Give it once for each standard.")


def settle(plans: Sequence[Plan], asked: ByStandard, options: Options, reading: Reading) -> dict[MemberType, Edition]:
    """What was asked for outranks what the file names, and that the standard's default."""
    kinds = list(dict.fromkeys(plan.kind for plan in plans))
    _require_taken(asked, kinds)
    own = _named_by_the_file(plans, kinds, options, reading)
    stated = asked | {standard: edition for standard, edition in own.items() if standard not in asked}
    named = {kind: next((e for e in stated.values() if e.standard in kind.code.standards), None) for kind in kinds}
    si = next((edition.si for edition in named.values() if edition), reading.metric)
    found = {kind: edition or kind.code.usual.standard.default(si=si) for kind, edition in named.items()}
    first, *others = found.values()
    if odd := next((edition for edition in others if edition.si != first.si), None):
        raise InputError(
            f"{first.name} and {odd.name} are in different units, and a run has one system. Give --code for each."
        )
    return found


def reasons(editions: Iterable[Edition], asked: ByStandard, reading: Reading) -> list[str]:
    """Why each edition is taken, unless it was asked for or is the usual one."""
    notes = []
    for edition in dict.fromkeys(editions):
        if edition.standard in asked:
            continue
        if edition.name in reading.codes:
            why = "The schedule names it"
        elif edition.si:
            why = "The schedule's units are metric" if reading.metric else "Another code is in SI"
        else:
            continue
        notes.append(f"{why}, so the code is {edition.name}. Give --code for another edition.")
    return notes


def _one_each(editions: Iterable[Edition], conflict: str) -> ByStandard:
    found: ByStandard = {}
    for edition in editions:
        if (earlier := found.setdefault(edition.standard, edition)) is not edition:
            raise InputError(conflict.format(earlier.name, edition.name))
    return found


def _require_taken(editions: ByStandard, kinds: Sequence[MemberType]) -> None:
    for standard, edition in editions.items():
        if not any(standard in kind.code.standards for kind in kinds):
            takes = "; ".join(f"a {kind.name} is checked to {kind.code.takes}" for kind in kinds)
            raise InputError(f"The code {edition.name} is for none of these members: {takes}. Give another, or none.")


def _named_by_the_file(
    plans: Sequence[Plan], kinds: Sequence[MemberType], options: Options, reading: Reading
) -> ByStandard:
    """The Code columns outrank a setting of Code, and that the document's properties. `reading.codes` follows."""
    in_cells = {
        plan.kind.code.edition(text)
        for plan in plans
        if (texts := plan.texts(vocabulary.CODE)) is not None
        for text in set(texts)
        if plan.kind.code.is_mentioned_in(text)
    }
    conflict = "The Code column names {} and {}. A run has one edition of a standard: split the file."
    found = {edition.standard: edition for edition in map(_ANY.edition, reading.codes)}
    if setting := options.setting(vocabulary.CODE):
        _require_taken(given := asked_for(setting.value), kinds)
        found |= given
    found |= _one_each(sorted(in_cells, key=lambda edition: edition.name), conflict)
    reading.codes = [edition.name for edition in found.values()]
    return found
