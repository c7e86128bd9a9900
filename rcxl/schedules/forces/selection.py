"""Chooses which cases of a table are checked, and says so."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from rcxl.core.arrays import Array
from rcxl.core.editions import Edition
from rcxl.core.errors import InputError
from rcxl.core.plurals import plural
from rcxl.schedules.forces import cases
from rcxl.schedules.forces.combining import combined
from rcxl.schedules.forces.export import Forces
from rcxl.schedules.forces.points import Points, exported, joined
from rcxl.schedules.reading.case_names import is_called_service
from rcxl.schedules.reading.table import listing
from rcxl.schedules.schedule import Reading

_MOST = 12


def select(
    forces: Forces, wanted: Array, sorting: cases.Sorting, edition: Edition, reading: Reading, *, service: bool
) -> Points:
    """The points of the members that a mask wants: under factored combinations, and perhaps `service` ones."""
    roles = [sorting.role(case) for case in forces.cases]
    taken = (cases.FACTORED, cases.PRESUMED, *([cases.SERVICE] if service else []))
    _require_enough(forces, roles, taken)
    _tell(forces, roles, taken, edition, reading)
    _warn(forces, roles, taken, sorting, reading)
    parts = []
    if len(rows := _rows(forces, roles, taken, wanted)):
        parts.append(exported(forces, roles, rows))
    if len(rows := _rows(forces, roles, cases.LOADS, wanted)):
        parts.append(combined(forces, roles, rows, edition, service=service))
    if not parts:
        return exported(forces, roles, rows)
    others = [sorting.other_role(case) for case in forces.cases]
    loaded = np.isin(np.arange(len(wanted)), np.concatenate([part.member for part in parts]))
    if len(rows := _rows(forces, others, taken, loaded)):
        parts.append(replace(exported(forces, others, rows, doubtful=True), doubts={}))
    return joined(parts)


def _rows(forces: Forces, roles: Sequence[str], taken: Sequence[str], wanted: Array) -> Array:
    return np.flatnonzero(np.isin(roles, taken)[forces.case] & wanted[forces.member])


def _names(forces: Forces, roles: Sequence[str], *among: str) -> list[str]:
    return list(dict.fromkeys(case.name for case, role in zip(forces.cases, roles, strict=True) if role in among))


def _listed(names: Sequence[str]) -> str:
    return listing((f'"{name}"' for name in names), len(names), _MOST)


def _require_enough(forces: Forces, roles: Sequence[str], taken: Sequence[str]) -> None:
    unfactored, combining = _names(forces, roles, cases.UNFACTORED), not set(roles).isdisjoint(cases.LOADS)
    if combining and unfactored:
        raise InputError(
            f"{forces.name}: --case does not say what {_listed(unfactored)} "
            f'{"are" if unfactored[1:] else "is"}. Name each one\'s load, as in --case "{unfactored[0]}=L", '
            f'or leave it out with --case "{unfactored[0]}=ignore".'
        )
    if combining and "D" not in roles:
        raise InputError(f'{forces.name}: no case is the dead load. Name it, as in --case "Dead=D".')
    if combining or not set(roles).isdisjoint(taken):
        return
    problem = f"{forces.name} has no factored combination to check."
    if unfactored:
        problem += f' Say which load each of {_listed(unfactored)} is, as in --case "{unfactored[0]}=D".'
    if service := _names(forces, roles, cases.SERVICE):
        problem += f' Service, by name: {_listed(service)}. If not, use --case "{service[0]}=factored".'
    if left_out := _names(forces, roles, cases.IGNORED):
        problem += f" Left out: {_listed(left_out)}."
    raise InputError(problem)


def _tell(forces: Forces, roles: Sequence[str], taken: Sequence[str], edition: Edition, reading: Reading) -> None:
    said = {
        "Factored": _names(forces, roles, cases.FACTORED, cases.PRESUMED),
        "Service" if cases.SERVICE in taken else "Service, so not used": _names(forces, roles, cases.SERVICE),
        **{f"Combined by {edition.name} as {load}": _names(forces, roles, load) for load in cases.LOADS},
        "Unfactored, so not used": _names(forces, roles, cases.UNFACTORED),
        "Left out": _names(forces, roles, cases.IGNORED, cases.MODAL),
    }
    sentences = [f"{what}: {_listed(names)}." for what, names in said.items() if names]
    axes = f" with {forces.axes}" if forces.axes else ""
    count = len(forces.case)
    reading.notes.append(f"{forces.name}: {count:,} {plural('row', count)}{axes}. {' '.join(sentences)}")


def _warn(forces: Forces, roles: Sequence[str], taken: Sequence[str], sorting: cases.Sorting, reading: Reading) -> None:
    """Of the combinations that were sorted on weak evidence."""
    service = [name for name in _names(forces, roles, cases.SERVICE) if not is_called_service(name)]
    service = [name for name in service if not any(cases.matches(one[1], name) for one in sorting.choices.cases)]
    if service and cases.SERVICE not in taken:
        reading.warnings.append(
            f"{forces.name}: taken as service combinations, though their names do not say so: {_listed(service)}. "
            f'A member that fails under one is UNCHECKED until you say what it is, as in --case "{service[0]}=service".'
        )
    if presumed := _names(forces, roles, cases.PRESUMED):
        reading.warnings.append(
            f"{forces.name}: taken as factored, though their names do not show it: {_listed(presumed)}. "
            f'Say what they are, as in --case "{presumed[0]}=factored" or --case "{presumed[0]}=service".'
        )
