"""Takes a schedule's demands from an ETABS, SAP2000 or STAAD export."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from rcxl.core.arrays import Array
from rcxl.core.editions import Edition
from rcxl.core.errors import InputError
from rcxl.schedules.forces import demands
from rcxl.schedules.forces.cases import Sorting, parse_choices
from rcxl.schedules.forces.export import Export, Forces, Member
from rcxl.schedules.forces.joining import Pairs, expand, replaced
from rcxl.schedules.forces.merging import read_exports
from rcxl.schedules.forces.pairing import pair, section_rows
from rcxl.schedules.forces.points import Points, joined
from rcxl.schedules.forces.selection import select
from rcxl.schedules.forces.sizing import size_from
from rcxl.schedules.model import Reading, Schedule, add_sentence
from rcxl.schedules.reading.cells import blank
from rcxl.schedules.reading.table import listing

_MOST = 100  # members listed in one warning


def join_forces(
    reading: Reading, *exports: Any, code: Edition, cases: Sequence[str] = (), combos: Sequence[str] = ()
) -> Reading:
    """The reading with a row for each combination and station of its beams, columns and footings.

    `cases` and `combos` are the texts of `--case` and `--combo`.
    """
    sorting = Sorting(parse_choices(cases, combos))
    reading = replace(reading, notes=[*reading.notes], warnings=[*reading.warnings])
    found = read_exports(exports, code, reading.warnings)
    exported = [case for forces in found.forces for case in forces.cases]
    for case in exported:
        sorting.role(case)
    sorting.require_used(list(dict.fromkeys(case.name for case in exported)))
    join = _Join(found, sorting, code, reading)
    join.reading.schedules = [join.schedule(schedule) for schedule in reading.schedules]
    if not any(schedule.source for schedule in join.reading.schedules):
        holds = " and ".join(dict.fromkeys(f"{kind}s" for forces in found.forces for kind in forces.holds))
        kinds = " and ".join(dict.fromkeys(f"{s.member_type.name}s" for s in reading.schedules))
        raise InputError(
            f"{' with '.join(map(str, exports))} has forces for {holds}, but the schedule is of {kinds}. "
            "Name another export or, if "
            f'the schedule is misread, say what it holds, as in --set "Type={found.forces[0].holds[0]}".'
        )
    join.list_the_rest()
    join.reading.notes = list(dict.fromkeys(join.reading.notes))
    join.reading.warnings = list(dict.fromkeys(join.reading.warnings))
    return join.reading


@dataclass
class _Join:
    export: Export
    sorting: Sorting
    edition: Edition
    reading: Reading
    paired: set[tuple[tuple[str, ...], Member]] = field(default_factory=set)

    def schedule(self, source: Schedule) -> Schedule:
        kind, label = source.member_type, source.sheet or "The table"
        tables = [forces for forces in self.export.forces if kind.name in forces.holds]
        if not tables:
            self.reading.warnings.append(f"{label}: the export has no forces for its members, which keep their own.")
            return source
        members = list(dict.fromkeys(member for forces in tables for member in forces.members))
        own, member = self._pairs(source, members)
        points = self._points(tables, members, member, kind.name)
        self._doubt(own, member, points)
        turned = np.zeros(len(member), bool)
        if kind.name != "footing":
            turned = self._size(own, [members[number] if number >= 0 else None for number in member.tolist()])
        found = expand(Pairs(own, member, turned), points, members, self.edition)
        found.source = source
        return found

    def _pairs(self, source: Schedule, members: list[Member]) -> tuple[Schedule, Array]:
        """The schedule with a row for each pair and without its own demands; and each row's member."""
        label, gone = source.sheet or "The table", replaced(source.member_type)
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

    def _points(self, tables: list[Forces], members: list[Member], paired: Array, kind: str) -> Points:
        """With members numbered as in `members`."""
        numbers, parts = {member: number for number, member in enumerate(members)}, []
        for forces in tables:
            self._require_effects(forces, kind)
            number = np.array([numbers[member] for member in forces.members])
            wanted = np.isin(number, paired)
            self.paired |= {(forces.holds, forces.members[i]) for i in np.flatnonzero(wanted).tolist()}
            points = select(forces, wanted, self.sorting, self.edition, self.reading)
            doubts = {int(number[member]): doubt for member, doubt in points.doubts.items()}
            parts.append(replace(points, member=number[points.member], doubts=doubts))
        return joined(parts)

    def _require_effects(self, forces: Forces, kind: str) -> None:
        essential = demands.ESSENTIAL[kind]
        if lacking := [name for name in forces.absent if essential is None or name in essential]:
            raise InputError(f"{forces.name} has no {' or '.join(lacking)} column. Export the whole table.")
        if forces.absent:
            self.reading.warnings.append(f"{forces.name} has no {' or '.join(forces.absent)}: taken as zero.")

    def _doubt(self, own: Schedule, member: Array, points: Points) -> None:
        for at in np.flatnonzero((member >= 0) & ~np.isin(member, points.member)).tolist():
            add_sentence(own.questions, [at], "The export has none of the chosen combinations for it.")
        for at in np.flatnonzero(np.isin(member, list(points.doubts))).tolist():
            add_sentence(own.questions, [at], points.doubts[member[at]])

    def _size(self, own: Schedule, members: list[Member | None]) -> Array:
        sections = [member and self.export.sections.of(*member) for member in members]
        sized, label = size_from(own, sections, self.edition), own.sheet or "The table"

        def listed(mask: Array) -> str:
            return listing((members[row] for row in np.flatnonzero(mask).tolist()), int(mask.sum()), _MOST)

        if count := int(sized.taken.sum()):
            self.reading.notes.append(f"{label}: b and h are the export's for {count:,} of {len(members):,}.")
        if sized.turned.any():
            self.reading.notes.append(f"{label}: b is the export's depth, so M2 is Mux, for {listed(sized.turned)}.")
        if sized.differs.any():
            self.reading.warnings.append(f"{label}: analysed with another size: {listed(sized.differs)}.")
        if own.member_type.name == "column" and not all(sections):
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
