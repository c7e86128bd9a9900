"""The user's `--map` and `--set` texts."""

from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import NamedTuple

from rcxl.core.errors import InputError
from rcxl.inputs import units
from rcxl.schedules.member_type import MemberType
from rcxl.schedules.members import MEMBER_TYPES
from rcxl.schedules.reading import vocabulary
from rcxl.schedules.reading.headers import key, parse_header, words
from rcxl.schedules.reading.meaning.roles import Role, identity_of, is_known, meaning
from rcxl.schedules.reading.table import Source, Table, listing
from rcxl.schedules.reading.troubles import Troubles


class Mapped(NamedTuple):
    text: str
    theirs: str
    ours: str
    """ "" to leave it out."""
    unit: str


class Setting(NamedTuple):
    text: str
    name: str
    unit: str
    value: str
    sheet: str = ""
    """The only one that it is for, as in "Columns!fc=5000"."""

    def role(self, kind: MemberType) -> Role | None:
        found = meaning(kind, self.name)
        return found.role if found else None


@dataclass
class Options:
    mapping: list[Mapped]
    settings: list[Setting]
    strict: bool = False
    """Numbers that are not read keep their rows from being OK."""
    used: set[str] = field(default_factory=set)
    """The texts that have had an effect."""

    def on(self, sheet: str) -> "Options":
        """As they hold for one sheet, whose own settings outrank the others. `used` is shared."""
        own = [one for one in self.settings if one.sheet and one.sheet.casefold() == sheet.casefold()]
        general = [one for one in self.settings if not one.sheet]
        beaten = [one for one in general if any(_are_rivals(one, other) for other in own)]
        self.used |= {one.text for one in beaten}
        return replace(self, settings=[*own, *(one for one in general if one not in beaten)])

    def knows(self, text: str) -> bool:
        """Whether a cell reads as a header, by our names or the user's."""
        return is_known(text) or any(_names(one.theirs, text, exactly=False) for one in self.mapping)

    def leaves_out(self, sheet: str) -> bool:
        found = {m.text for m in self.mapping if not m.ours and m.theirs.casefold() == sheet.casefold()}
        self.used |= found
        return bool(found)

    def mapped(self, table: Table) -> dict[Source, Mapped]:
        """A header that is spelled exactly so comes first, since "D" and "d" may both be there."""
        pairs: list[tuple[Source, Mapped]] = []
        for one in self.mapping:
            sources = [s for s in table.sources if one.theirs.lower() == f"column {s.letter}".lower()]
            for exactly in (True, False):
                sources = sources or [
                    s
                    for s in table.sources
                    if any(_names(one.theirs, text, exactly) for text in (s.header, f"{s.group} {s.header}"))
                ]
            pairs += [(source, one) for source in sources]
        require_one_each([(source, one.text, (one.ours, one.unit)) for source, one in pairs], "--map")
        return dict(pairs)

    def setting(self, target: str) -> Setting | None:
        """The setting of a column that every member type has."""
        kind = next(iter(MEMBER_TYPES.values()))
        found = [one for one in self.settings if one.role(kind) == Role(target)]
        self.used |= {one.text for one in found}
        require_one_each([(target, one.text, one.value) for one in found], "--set")
        return found[0] if found else None

    def require_used(self, tables: Sequence[Table], kinds: Sequence[MemberType]) -> None:
        known = {kind.name: ", ".join(f.header for f in kind.fields) for kind in kinds}
        columns = " ".join(f"A {name} has {headers}." for name, headers in known.items())
        sheets, troubles = list(dict.fromkeys(table.sheet for table in tables)), Troubles()
        for setting in self.settings:
            if setting.sheet and setting.sheet.casefold() not in map(str.casefold, sheets):
                troubles.append(f'--set "{setting.text}" names none of the sheets: {listing(sheets, len(sheets), 40)}.')
            elif setting.text not in self.used:
                troubles.append(f'--set "{setting.text}" names no column that rcxl can set here. {columns}')
        for one in self.mapping:
            if one.text in self.used:
                continue
            if any(one in self.mapped(table).values() for table in tables):
                troubles.append(f'--map "{one.text}": "{one.ours}" is no column of these members. {columns}')
                continue
            headers = list(dict.fromkeys(s.label for table in tables for s in table.sources))
            troubles.append(
                f'--map "{one.text}": the file has no column "{one.theirs}". Its own header comes first, '
                f"as one of {listing(headers, len(headers), 40)}."
            )
        troubles.refuse()


def _are_rivals(first: Setting, second: Setting) -> bool:
    return any(first.role(kind) and first.role(kind) == second.role(kind) for kind in MEMBER_TYPES.values())


def require_one_each(given: Iterable[tuple[Hashable, str, Hashable]], option: str) -> None:
    """Refuse two uses of an option that say different things of one subject. Each is its subject, its
    text, and what it says."""
    first: dict[Hashable, tuple[str, Hashable]] = {}
    for subject, text, says in given:
        earlier, said = first.setdefault(subject, (text, says))
        if said != says:
            raise InputError(f'{option} "{earlier}" and {option} "{text}" disagree. Give only one of them.')


def _names(theirs: str, header: str, exactly: bool) -> bool:
    if exactly:
        return units.plain(theirs) in (units.plain(header), parse_header(header).name)
    return key(theirs) != "" and key(theirs) in (key(header), key(parse_header(header).name))


def parse_options(settings: Sequence[str], mapping: Sequence[str], *, strict: bool = False) -> Options:
    settings, mapping = ([texts] if isinstance(texts, str) else texts for texts in (settings, mapping))
    return Options([_mapped(text) for text in mapping], [_setting(text) for text in settings], strict)


def _mapped(text: str) -> Mapped:
    theirs, _, ours = (part.strip() for part in text.rpartition("="))
    if not theirs:
        raise InputError(f'--map "{text}" is not a header of the file and one of ours. Write it as "My=Mu".')
    return Mapped(text, theirs, *parse_header("" if ours.lower() == "ignore" else ours))


def _setting(text: str) -> Setting:
    name, _, value = (part.strip() for part in text.partition("="))
    sheet, _, name = (part.strip() for part in name.rpartition("!"))
    if not name or not value:
        raise InputError(f'--set "{text}" is not a column and its value. Write it as "fc=30 MPa".')
    setting = Setting(text, *parse_header(name), value, sheet)
    if sheet and identity_of(name) == vocabulary.CODE:
        raise InputError(
            f'--set "{text}": a run has one edition of a standard, for all its sheets. Give it with --code.'
        )
    return setting


def member_type(word: str) -> MemberType | None:
    name = key(word)
    return next((kind for kind in MEMBER_TYPES.values() if name in kind.vocabulary.names), None)


def types_named(text: str) -> set[MemberType]:
    """The types that a title speaks of. "Wall footings" is one, and not also footings."""
    found = words(text)
    pairs = {member_type(first + second) for first, second in pairwise(found)}
    return set(filter(None, pairs)) or set(filter(None, map(member_type, found)))
