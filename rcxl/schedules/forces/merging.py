"""Several exports as one, so that every case of each is checked, and the loads of one combine with another's."""

from collections import Counter
from collections.abc import Hashable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any, TypeVar

import numpy as np

from rcxl.core.arrays import Array
from rcxl.core.editions import Edition
from rcxl.core.errors import InputError
from rcxl.schedules.forces.export import Export, Forces, read_export
from rcxl.schedules.forces.sections import Sections
from rcxl.schedules.reading.table import listing

T = TypeVar("T", bound=Hashable)


def read_exports(paths: Sequence[Any], edition: Edition, warnings: list[str]) -> Export:
    """A file that is named twice is read once."""
    paths = list({Path(path).resolve(): path for path in paths}.values())
    exports = [read_export(path, edition) for path in paths]
    if len(exports) == 1:
        return exports[0]
    files = [Path(path).name for path in paths]
    files = files if len(set(files)) == len(files) else list(map(str, paths))
    alike: dict[Hashable, list[tuple[str, Forces]]] = {}
    for file, export in zip(files, exports, strict=True):
        seen: Counter[Hashable] = Counter()
        for forces in export.forces:
            kind = (forces.holds, forces.axes, tuple(forces.absent))
            seen[kind] += 1
            alike.setdefault((kind, seen[kind]), []).append((file, forces))
    merged = [_merged(tables) for tables in alike.values()]
    warnings += [text for forces in merged for text in _gaps(forces)]
    unread = [name for export in exports for name in export.unread]
    return Export(merged, _sections(files, exports), unread)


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


def _sections(files: Sequence[str], exports: Sequence[Export]) -> Sections:
    """Each file's section names are its own. A member has one size."""
    found = Sections({}, {})
    for file, (_, sections, _) in zip(files, exports, strict=True):
        found.by_name.update({f"{name} in {file}": size for name, size in sections.by_name.items()})
        for member, name in sections.assigned.items():
            if name not in sections.by_name:
                continue
            earlier = found.assigned.setdefault(member, f"{name} in {file}")
            if found.by_name[earlier] != sections.by_name[name]:
                raise InputError(
                    f"The exports disagree on the size of {member[0]}: it is {earlier}, and {name} in {file}. "
                    "Export both from one model, or leave the section tables out of one."
                )
    return found
