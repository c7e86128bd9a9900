"""Takes a schedule's demands from an ETABS, SAP2000 or STAAD export."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from rcxl.core.arrays import Array
from rcxl.core.editions import Edition
from rcxl.core.errors import InputError
from rcxl.schedules.effects import Element, Joining
from rcxl.schedules.forces.cases import Sorting, parse_choices
from rcxl.schedules.forces.export import Export, Forces, Member
from rcxl.schedules.forces.joining import Pairs, expand
from rcxl.schedules.forces.merging import read_exports
from rcxl.schedules.forces.pairing import pair, section_rows
from rcxl.schedules.forces.points import Points, joined
from rcxl.schedules.forces.selection import select
from rcxl.schedules.forces.sizing import size_from
from rcxl.schedules.members import MEMBER_TYPES
from rcxl.schedules.reading.cells import blank
from rcxl.schedules.reading.table import listing
from rcxl.schedules.schedule import Reading, Schedule, add_sentence

_MOST = 100  # members listed in one warning


def join_forces(reading: Reading, *exports: Any, cases: Sequence[str] = (), combos: Sequence[str] = ()) -> Reading:
    """The reading with a row for each combination and station of the members that can take them.

    `cases` and `combos` are the texts of `--case` and `--combo`.
    """
    sorting = Sorting(parse_choices(cases, combos))
    reading = replace(reading, notes=[*reading.notes], warnings=[*reading.warnings])
    found = read_exports(exports, reading.schedules[0].edition, reading.warnings)  # all have one system of units
    exported = [case for forces in found.forces for case in forces.cases]
    for case in exported:
        sorting.role(case)
    sorting.require_used(list(dict.fromkeys(case.name for case in exported)))
    join = _Join(found, sorting, reading)
    join.reading.schedules = [join.schedule(schedule) for schedule in reading.schedules]
    if not any(schedule.source for schedule in join.reading.schedules):
        served = [name for forces in found.forces for element in forces.holds for name in _types_of(element)]
        holds = " and ".join(dict.fromkeys(f"{name}s" for name in served))
        kinds = " and ".join(dict.fromkeys(f"{s.member_type.name}s" for s in reading.schedules))
        raise InputError(
            f"{' with '.join(map(str, exports))} has forces for {holds}, but the schedule is of {kinds}. "
            "Name another export or, if "
            f'the schedule is misread, say what it holds, as in --set "Type={served[0]}".'
        )
    join.list_the_rest()
    join.reading.notes = list(dict.fromkeys(join.reading.notes))
    join.reading.warnings = list(dict.fromkeys(join.reading.warnings))
    return join.reading


def _types_of(element: Element) -> list[str]:
    return [name for name, kind in MEMBER_TYPES.items() if kind.joining and kind.joining.element is element]


@dataclass
class _Join:
    export: Export
    sorting: Sorting
    reading: Reading
    paired: set[tuple[tuple[Element, ...], Member]] = field(default_factory=set)

    def schedule(self, source: Schedule) -> Schedule:
        joining, label = source.member_type.joining, source.sheet or "The table"
        tables = [forces for forces in self.export.forces if joining and joining.element in forces.holds]
        if joining is None or not tables:
            self.reading.warnings.append(f"{label}: the export has no forces for its members, which keep their own.")
            return source
        members = list(dict.fromkeys(member for forces in tables for member in forces.members))
        own, member = self._pairs(source, members, joining.replaces)
        points = self._points(tables, members, member, joining, source.edition)
        self._doubt(own, member, points)
        turned = np.zeros(len(member), bool)
        if joining.sized:
            paired = [members[number] if number >= 0 else None for number in member.tolist()]
            turned = self._size(own, paired, joining)
        found = expand(Pairs(own, member, turned), points, members, joining)
        found.source = source
        return found

    def _pairs(self, source: Schedule, members: list[Member], gone: Sequence[str]) -> tuple[Schedule, Array]:
        """The schedule with a row for each pair and without its own demands; and each row's member."""
        label = source.sheet or "The table"
        rows = section_rows(source, gone)
        pairs, lacking, by = pair(source, rows, members)
        self.reading.notes.append(f"{label}: joined to the export by {by}.")
        alone = sorted(set(rows.tolist()) - {row for row, _ in pairs})
        row, member = np.array(sorted([*pairs, *((row, -1) for row in alone)])).T
        own = source.only(row)
        own.cases = None
        # A row may stand for members in several storeys, and what is said of it holds for each.
        for said, first in (
            (own.errors, source.errors),
            (own.unchecked, source.unchecked),
            (own.questions, source.questions),
        ):
            said.update({at: first[number] for at, number in enumerate(row.tolist()) if number in first})
        for at in np.flatnonzero(np.isin(row, list(lacking))).tolist():
            add_sentence(own.questions, [at], f"The export has no forces for {lacking[row[at]]}.")
        if lacking:
            names = (_named(source, number, text) for number, text in lacking.items())
            self.reading.warnings.append(f"{label}: not in the export: {listing(names, len(lacking), _MOST)}.")
        if any(one.storey for one in members):
            storeys = np.array([*(one.storey for one in members), ""], object)[member]
            own.storeys = storeys if own.storeys is None else np.where(own.storeys == "", storeys, own.storeys)
        dropped = [own.columns.pop(name) for name in gone if name in own.columns]
        if given := [f'"{column.header}"' for column in dropped if not blank(column.cells).all()]:
            self.reading.warnings.append(f"{label}: the export's forces replace its own {', '.join(given)}.")
        return own, member

    def _points(
        self, tables: list[Forces], members: list[Member], paired: Array, joining: Joining, edition: Edition
    ) -> Points:
        """With members numbered as in `members`."""
        numbers, parts = {member: number for number, member in enumerate(members)}, []
        for forces in tables:
            self._require_effects(forces, joining.essential)
            number = np.array([numbers[member] for member in forces.members])
            wanted = np.isin(number, paired)
            self.paired |= {(forces.holds, forces.members[i]) for i in np.flatnonzero(wanted).tolist()}
            points = select(forces, wanted, self.sorting, edition, self.reading, service=joining.service)
            doubts = {int(number[member]): doubt for member, doubt in points.doubts.items()}
            parts.append(replace(points, member=number[points.member], doubts=doubts))
        return joined(parts)

    def _require_effects(self, forces: Forces, essential: Sequence[str] | None) -> None:
        if lacking := [name for name in forces.absent if essential is None or name in essential]:
            raise InputError(f"{forces.name} has no {' or '.join(lacking)} column. Export the whole table.")
        if forces.absent:
            self.reading.warnings.append(f"{forces.name} has no {' or '.join(forces.absent)}: taken as zero.")

    def _doubt(self, own: Schedule, member: Array, points: Points) -> None:
        for at in np.flatnonzero((member >= 0) & ~np.isin(member, points.member)).tolist():
            add_sentence(own.questions, [at], "The export has none of the chosen combinations for it.")
        for at in np.flatnonzero(np.isin(member, list(points.doubts))).tolist():
            add_sentence(own.questions, [at], points.doubts[member[at]])

    def _size(self, own: Schedule, members: list[Member | None], joining: Joining) -> Array:
        sections = [member and self.export.sections.of(*member) for member in members]
        sized, label = size_from(own, sections, biaxial=joining.biaxial), own.sheet or "The table"

        def listed(mask: Array) -> str:
            return listing((members[row] for row in np.flatnonzero(mask).tolist()), int(mask.sum()), _MOST)

        if count := int(sized.taken.sum()):
            self.reading.notes.append(f"{label}: b and h are the export's for {count:,} of {len(members):,}.")
        if sized.turned.any():
            self.reading.notes.append(f"{label}: b is the export's depth, so M2 is Mux, for {listed(sized.turned)}.")
        if sized.differs.any():
            self.reading.warnings.append(f"{label}: analysed with another size: {listed(sized.differs)}.")
        if joining.biaxial and not all(sections):
            self.reading.notes.append(f"{label}: h is taken along local axis 2, so that M3 is Mux.")
        return sized.turned

    def list_the_rest(self) -> None:
        for forces in self.export.forces:
            if rest := [member for member in forces.members if (forces.holds, member) not in self.paired]:
                names = listing(rest, len(rest), _MOST)
                self.reading.warnings.append(f"{forces.name}: not in the schedule, so not checked: {names}.")
        if self.export.unread:
            self.reading.notes.append(f"Not read from the export: {', '.join(self.export.unread)}.")


def _named(schedule: Schedule, row: int, text: str) -> str:
    storey = "" if schedule.storeys is None else schedule.storeys[row]
    return f"{text} at {storey}" if storey else text
