"""Which of two settings holds for a member type, where both name one of its columns."""

from collections.abc import Sequence

from rcxl.schedules.member_type import MemberType
from rcxl.schedules.members import MEMBER_TYPES
from rcxl.schedules.reading.headers import key, words
from rcxl.schedules.reading.meaning.options import Setting
from rcxl.schedules.reading.meaning.roles import Role

_FOR_ANOTHER, _FOR_ANY, _FOR_IT = range(3)


def _aim(setting: Setting, kind: MemberType) -> int:
    """ "Beam cover" is aimed at beams. "Ties" is a column's own header, and only serves for a beam's stirrups."""
    if not set(words(setting.name)).isdisjoint(kind.vocabulary.names):
        return _FOR_IT
    owners = [one for one in MEMBER_TYPES.values() if any(key(f.header) == key(setting.name) for f in one.fields)]
    return _FOR_ANOTHER if owners and kind not in owners else _FOR_ANY


def closest(given: Sequence[tuple[Role, Setting]], kind: MemberType) -> list[tuple[Role, Setting]]:
    """For each role, the settings that are aimed most closely at this type."""
    best = {role: max(_aim(one, kind) for other, one in given if other == role) for role, _ in given}
    return [(role, setting) for role, setting in given if _aim(setting, kind) == best[role]]


def replaces(new: Setting, old: Setting) -> bool:
    """Whether one sets all that the other does, however each is spelled."""
    if new.sheet.casefold() != old.sheet.casefold():
        return False
    kinds = [kind for kind in MEMBER_TYPES.values() if old.role(kind) and _aim(old, kind) != _FOR_ANOTHER]
    same = (new.role(kind) == old.role(kind) and _aim(new, kind) >= _aim(old, kind) for kind in kinds)
    return key(new.name) == key(old.name) or (bool(kinds) and all(same))
