"""Takes a schedule's demands from an ETABS, SAP2000 or STAAD export."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from rcxl.core.arrays import Array
from rcxl.core.editions import Edition
from rcxl.core.errors import InputError
from rcxl.schedules.effects import Element, Joining
from rcxl.schedules.forces.cases import Choices, Sorting, parse_choices
from rcxl.schedules.forces.export import ENVELOPE, Forces, Member
from rcxl.schedules.forces.joining import Pairs, expand
from rcxl.schedules.forces.merging import Export, read_exports
from rcxl.schedules.forces.model.sections import Section
from rcxl.schedules.forces.modelled import MOST, Modelled, ask, take_sections, tell_of_other_materials
from rcxl.schedules.forces.opening import open_exports
from rcxl.schedules.forces.pairing import pair, section_rows
from rcxl.schedules.forces.points import Points, joined
from rcxl.schedules.forces.selection import select
from rcxl.schedules.forces.sizing import is_unsized
from rcxl.schedules.member_type import MemberType
from rcxl.schedules.members import MEMBER_TYPES
from rcxl.schedules.reading.cells import blank
from rcxl.schedules.reading.table import listing
from rcxl.schedules.schedule import Reading, Schedule


def join_forces(reading: Reading, *exports: Any, cases: Sequence[str] = (), combos: Sequence[str] = ()) -> Reading:
    """The reading with a row for each combination and station of the members that can take them.

    `cases` and `combos` are the texts of `--case` and `--combo`.
    """
    choices = parse_choices(cases, combos)
    reading = replace(reading, notes=[*reading.notes], warnings=[*reading.warnings])
    edition = reading.schedules[0].edition  # all have one system of units
    found = read_exports(open_exports(exports), edition, reading.warnings)
    return join_export(reading, found, " with ".join(map(str, exports)), choices)


def join_export(reading: Reading, found: Export, name: str, choices: Choices) -> Reading:
    """As `join_forces`, with exports that have been read. The reading itself is changed."""
    sorting = Sorting(choices)
    exported = [case for forces in found.forces for case in forces.cases]
    for case in exported:
        sorting.role(case)
    sorting.require_used(list(dict.fromkeys(case.name for case in exported)))
    join = _Join(found, sorting, reading)
    schedules = [join.schedule(schedule) for schedule in reading.schedules]
    if not any(schedules):
        raise InputError(f"By {name}, none of the schedule's members is concrete. If one is, give its b and h.")
    if all(schedule and not schedule.source for schedule in schedules):
        served = [kind.name for forces in found.forces for element in forces.holds for kind in types_of(element)]
        holds = " and ".join(dict.fromkeys(f"{kind}s" for kind in served))
        kinds = " and ".join(dict.fromkeys(f"{s.member_type.name}s" for s in reading.schedules))
        raise InputError(
            f"{name} has forces for {holds}, but the schedule is of {kinds}. "
            "Name another export or, if "
            f'the schedule is misread, say what it holds, as in --set "Type={served[0]}".'
        )
    reading.schedules = list(filter(None, schedules))
    if (choices.cases or choices.combos) and any(case.type == ENVELOPE for case in exported):
        reading.warnings.append("--case and --combo do not pick from design envelopes, which are checked whole.")
    join.list_the_rest()
    join.reading.notes = list(dict.fromkeys(join.reading.notes))
    join.reading.warnings = list(dict.fromkeys(join.reading.warnings))
    return join.reading


def types_of(element: Element) -> list[MemberType]:
    return [kind for kind in MEMBER_TYPES.values() if kind.joining and kind.joining.element is element]


@dataclass
class _Join:
    export: Export
    sorting: Sorting
    reading: Reading
    paired: set[tuple[tuple[Element, ...], Member]] = field(default_factory=set)

    def schedule(self, source: Schedule) -> Schedule | None:
        """None if all of its members are left out."""
        joining, label = source.member_type.joining, source.sheet or "The table"
        tables = [forces for forces in self.export.forces if joining and joining.element in forces.holds]
        if joining is None or not tables:
            self.reading.warnings.append(f"{label}: the export has no forces for its members, which keep their own.")
            return source
        members = list(dict.fromkeys(member for forces in tables for member in forces.members))
        sections = [self.export.section(tables[0], member) for member in members]
        gone = [name for name in joining.replaces if not all(name in forces.leaves for forces in tables)]
        if (paired := self._pairs(source, members, sections, gone)) is None:
            return None
        own, member = paired
        points = self._points(tables, members, member, joining, source.edition)
        self._doubt(own, member, points)
        turned = np.zeros(len(member), bool)
        if joining.sized:
            modelled = [Modelled(members[i], sections[i]) if i >= 0 else Modelled(None, None) for i in member.tolist()]
            turned = take_sections(own, modelled, self.reading, biaxial=joining.biaxial)
        found = expand(Pairs(own, member, turned), points, members, joining)
        found.source = source
        return found

    def _pairs(
        self, source: Schedule, members: list[Member], sections: list[Section | None], gone: Sequence[str]
    ) -> tuple[Schedule, Array] | None:
        """The schedule with a row for each pair and without its own demands; and each row's member. A member that
        is not concrete is left out, unless its row gives it a size."""
        label = source.sheet or "The table"
        rows = section_rows(source, gone)
        pairs, lacking, by = pair(source, rows, members)
        self.reading.notes.append(f"{label}: joined to the export by {by}.")
        alone = sorted(set(rows.tolist()) - {row for row, _ in pairs})
        unsized, others = is_unsized(source), {i for i, section in enumerate(sections) if section and section.other}
        pairs = [(row, number) for row, number in pairs if not (unsized[row] and number in others)]
        alone += sorted(lacking.keys() - {row for row, _ in pairs} - set(alone))
        if not pairs and not alone:
            return None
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
            ask(own, [at], f"The export has no forces for {lacking[row[at]]}.")
        if lacking:
            names = (_named(source, number, text) for number, text in lacking.items())
            self.reading.warnings.append(f"{label}: not in the export: {listing(names, len(lacking), MOST)}.")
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
            doubts = {int(number[member]): doubt for member, doubt in (points.doubts | forces.doubts).items()}
            parts.append(replace(points, member=number[points.member], doubts=doubts))
        return joined(parts)

    def _require_effects(self, forces: Forces, essential: Sequence[str] | None) -> None:
        if lacking := [name for name in forces.absent if essential is None or name in essential]:
            raise InputError(f"{forces.name} has no {' or '.join(lacking)} column. Export the whole table.")
        if forces.absent:
            self.reading.warnings.append(f"{forces.name} has no {' or '.join(forces.absent)}: taken as zero.")

    def _doubt(self, own: Schedule, member: Array, points: Points) -> None:
        for at in np.flatnonzero((member >= 0) & ~np.isin(member, points.member)).tolist():
            ask(own, [at], "The export has none of the chosen combinations for it.")
        for at in np.flatnonzero(np.isin(member, list(points.doubts))).tolist():
            ask(own, [at], points.doubts[member[at]])

    def list_the_rest(self) -> None:
        others: dict[Member, Section] = {}
        for forces in self.export.forces:
            rest = {m: self.export.section(forces, m) for m in forces.members if (forces.holds, m) not in self.paired}
            others |= {member: section for member, section in rest.items() if section and section.other}
            if concrete := [member for member in rest if member not in others]:
                names = listing(concrete, len(concrete), MOST)
                self.reading.warnings.append(f"{forces.name}: not in the schedule, so not checked: {names}.")
        tell_of_other_materials(others, self.reading)
        if self.export.unread:
            self.reading.notes.append(f"Not read from the export: {', '.join(dict.fromkeys(self.export.unread))}.")


def _named(schedule: Schedule, row: int, text: str) -> str:
    storey = "" if schedule.storeys is None else schedule.storeys[row]
    return f"{text} at {storey}" if storey else text
