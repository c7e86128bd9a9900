"""Several exports as one, so that every case of each is checked, and the loads of one combine with another's."""

from collections import Counter
from collections.abc import Hashable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple, TypeVar

import numpy as np

from rcxl.core.arrays import Array
from rcxl.core.editions import Edition
from rcxl.core.errors import InputError
from rcxl.schedules.effects import Element
from rcxl.schedules.forces.envelopes import read_envelopes
from rcxl.schedules.forces.export import Forces, Member, layout_of, read_forces
from rcxl.schedules.forces.model.sections import Section, Sections, read_sections
from rcxl.schedules.forces.opening import Opened
from rcxl.schedules.reading.table import listing

T = TypeVar("T", bound=Hashable)


class Export(NamedTuple):
    forces: list[Forces]
    sections: Sections
    unread: list[str]
    """Tables of results that rcxl has no use for."""

    def section(self, forces: Forces, member: Member) -> Section | None:
        """A joint has none, though it may share a frame's unique name."""
        return None if Element.SUPPORT in forces.holds else self.sections.of(*member)


def read_exports(opened: Sequence[Opened], edition: Edition, warnings: list[str]) -> Export:
    files = [Path(one.path).name for one in opened]
    files = files if len(set(files)) == len(files) else [str(one.path) for one in opened]
    alike: dict[Hashable, list[tuple[str, Forces]]] = {}
    sections = []
    for file, one in zip(files, opened, strict=True):
        tables, own_sections = _read(one, edition)
        sections.append(own_sections)
        seen: Counter[Hashable] = Counter()
        for forces in tables:
            kind = (forces.holds, forces.axes, tuple(forces.absent))
            seen[kind] += 1
            alike.setdefault((kind, seen[kind]), []).append((file, forces))
    merged = [_merged(tables) if opened[1:] else tables[0][1] for tables in alike.values()]
    warnings += [text for forces in merged if opened[1:] for text in _gaps(forces)]
    if envelopes := [table for one in opened for table in one.with_forces if table.is_beam_envelope]:
        merged.append(read_envelopes(envelopes, edition, warnings))
    return Export(merged, _sections(files, sections), [name for one in opened for name in one.unread])


def _read(opened: Opened, edition: Edition) -> tuple[list[Forces], Sections]:
    layouts = [(table, layout_of(table)) for table in opened.with_forces]
    try:
        forces = [read_forces(table, layout, edition) for table, layout in layouts if layout]
        return forces, read_sections(opened.tables, edition, metric=opened.metric)
    except InputError as error:
        raise InputError(f"{opened.path}: {error}") from None


def _pooled(lists: Sequence[Sequence[T]], indices: Sequence[Array]) -> tuple[list[T], Array]:
    """The distinct items of some lists, and each row's place among them."""
    places = {item: place for place, item in enumerate(dict.fromkeys(item for items in lists for item in items))}
    moved = (np.array([places[item] for item in items])[index] for items, index in zip(lists, indices, strict=True))
    return list(places), np.concatenate(list(moved))


def _merged(tables: list[tuple[str, Forces]]) -> Forces:
    """Cases of one name stay apart, since they may come from different models."""
    parts = [forces for _, forces in tables]
    uses = Counter(name for forces in parts for name in {case.name for case in forces.cases})
    own_cases = [
        [case._replace(origin=file) if uses[case.name] > 1 else case for case in f.cases] for file, f in tables
    ]
    members, member = _pooled([part.members for part in parts], [part.member for part in parts])
    cases, case = _pooled(own_cases, [part.case for part in parts])
    elements, element = _pooled([part.elements for part in parts], [part.element for part in parts])
    return replace(
        parts[0],
        name=" and ".join(file if file == forces.name else f"{file} ({forces.name})" for file, forces in tables),
        members=members,
        member=member,
        cases=cases,
        case=case,
        elements=elements,
        element=element,
        side=np.concatenate([part.side for part in parts]),
        station=np.concatenate([part.station for part in parts]),
        effects=np.concatenate([part.effects for part in parts]),
    )


def _gaps(forces: Forces) -> list[str]:
    """Of the members that lack some case which others have."""
    names, name = _pooled([[case.name for case in forces.cases]], [forces.case])
    labels, label = _pooled(
        [[member._replace(unique="") if member.label else member for member in forces.members]], [forces.member]
    )
    has = np.zeros((len(labels), len(names)), bool)
    has[label, name] = True
    lacking = [f'{labels[i]} lacks "{names[has[i].argmin()]}"' for i in np.flatnonzero(~has.all(axis=1)).tolist()]
    return [f"{forces.name}: not every member has every case: {listing(lacking, len(lacking))}."] if lacking else []


def _sections(files: Sequence[str], parts: Sequence[Sections]) -> Sections:
    """Each file's section names are its own. A member has one size, and a table of it outranks a name."""

    def standing(section: Section) -> tuple[bool, bool, bool]:
        sized = section.is_usable(rounds=True)
        return sized and not section.named, bool(section.shape), sized

    found: dict[tuple[str, str], tuple[Section, str]] = {}
    for file, sections in zip(files, parts, strict=True):
        for member, section in sections.assigned.items():
            earlier, its_file = found.setdefault(member, (section, file))
            sizes = {(one.width, one.depth, one.round) for one in (earlier, section) if one.is_usable(rounds=True)}
            if len(sizes) > 1 and bool(earlier.named) == bool(section.named):
                raise InputError(
                    f"The exports disagree on the size of {member[0]}: it is {earlier.name} in {its_file}, and "
                    f"{section.name} in {file}. Export both from one model, or leave the section tables out of one."
                )
            if standing(section) > standing(earlier):
                found[member] = section, file
    return Sections({member: section for member, (section, _) in found.items()})
