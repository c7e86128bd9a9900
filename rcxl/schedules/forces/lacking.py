"""The settings that a run with no schedule still needs, all in one message."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from rcxl.core.arrays import Array
from rcxl.schedules.forces.export import Member
from rcxl.schedules.forces.model.sections import Section
from rcxl.schedules.member_type import Field
from rcxl.schedules.reading.table import listing
from rcxl.schedules.schedule import Schedule


@dataclass(eq=False)
class Draft:
    """A schedule of an export's members, before it is joined to their forces."""

    schedule: Schedule
    members: list[Member]
    sections: list[Section | None]
    settings: list[str]
    given: frozenset[str]
    """The fields that those settings give."""

    @cached_property
    def unsized(self) -> Array:
        """The members whose size must be set. One of a shape that rcxl does not take gets none."""
        joining = self.schedule.member_type.joining
        rounds = bool(joining and joining.biaxial)
        return np.array([not s or not (s.is_usable(rounds=rounds) or s.is_odd(rounds=rounds)) for s in self.sections])


def lacking(draft: Draft, *, design: bool) -> list[Field]:
    """What its members cannot do without."""
    return [field for field in _open(draft, design) if field.param.required]


def _open(draft: Draft, design: bool) -> list[Field]:
    """The fields of a usual member that neither the settings nor the export give."""
    kind = draft.schedule.member_type
    assert kind.joining
    given = {*draft.given, *kind.joining.lengths, *(() if draft.unsized.all() else ("b", "h"))}
    if all(section and np.isfinite(section.material.fc) for section in draft.sections):
        given.add("fc")
    usual = (field for field in kind.fields if field.param.required or field.name in kind.example[0])
    return [field for field in usual if not (field.name in given or field.demand or (design and field.designed))]


def tell_what_lacks(drafts: Sequence[Draft], *, design: bool, among: Sequence[Draft] = ()) -> str:
    """`among` are all of the run's schedules, if some others are there."""
    kinds = [draft.schedule.member_type for draft in among or drafts]
    fc, grades = _offered_fc(drafts)
    options: dict[str, str] = {}
    fields = []
    for draft in drafts:
        kind, edition = draft.schedule.member_type, draft.schedule.edition
        for field in _open(draft, design):
            shared = all(field in other.fields for other in kinds)
            example = kind.example[edition.si].get(field.name, "VALUE")
            value = (field.name == "fc" and fc) or f"{example} {edition.unit(field.param.kind)}"
            name = field.header if shared else f"{kind.name.capitalize()} {field.header}"
            options.setdefault(name, example if isinstance(example, str) else value.strip())
            fields.append(field)
    sets = " ".join(f'--set "{name}={value}"' for name, value in options.items())
    text = f"Give these, with your own values: {sets}."
    if grades and any(field.name == "fc" for field in fields):
        text += f" By name the concrete is {listing(grades, len(grades))}."
    if any(field.name == "b" for field in fields):
        text += " For each member's own size, export the frame section assignments and definitions too."
    if any(field.designed for field in fields):
        text += " `rcxl design` chooses bars."
    return text


def _offered_fc(drafts: Sequence[Draft]) -> tuple[str, list[str]]:
    """The least strength that a name shows, and all of them in words."""
    sections = dict.fromkeys(section for draft in drafts for section in draft.sections if section)
    names = {grade: section.material.name or section.name for section in sections if (grade := section.grade)}
    grades = sorted(names, key=lambda grade: grade.in_unit("MPa"))
    words = [f'{grade} in "{names[grade]}"' + (grade.remark and f" ({grade.remark})") for grade in grades]
    return str(grades[0]) if grades else "", words
