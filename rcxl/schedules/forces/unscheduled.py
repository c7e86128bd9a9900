"""Schedules made from an export and `--set` alone: a row for each of its concrete members."""

from collections import Counter
from collections.abc import Collection, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from rcxl.core.arrays import Array
from rcxl.core.editions import Edition
from rcxl.core.errors import InputError
from rcxl.core.kinds import LENGTH
from rcxl.core.plurals import plural
from rcxl.inputs.params import Quantity
from rcxl.inputs.ranges import read_column
from rcxl.schedules.effects import Element
from rcxl.schedules.forces import join_export, types_of
from rcxl.schedules.forces.cases import parse_choices
from rcxl.schedules.forces.export import Member
from rcxl.schedules.forces.lacking import Draft, lacking, tell_what_lacks
from rcxl.schedules.forces.merging import Export, read_exports
from rcxl.schedules.forces.model.orientation import frame_elements
from rcxl.schedules.forces.opening import Opened, open_exports
from rcxl.schedules.forces.sizing import fill
from rcxl.schedules.member_type import MemberType
from rcxl.schedules.reading import vocabulary
from rcxl.schedules.reading.building import editions
from rcxl.schedules.reading.building.assembly import settings_of
from rcxl.schedules.reading.building.fields import build_columns
from rcxl.schedules.reading.cells import narrowed
from rcxl.schedules.reading.meaning.options import Options, member_type, parse_options
from rcxl.schedules.reading.meaning.roles import by_header
from rcxl.schedules.reading.table import Table, listing
from rcxl.schedules.schedule import FieldColumn, Reading, Schedule

_KINDS = {element: types_of(element)[0] for element in Element}


def read_without_schedule(
    exports: Sequence[Any],
    settings: Sequence[str],
    *,
    code: str | Sequence[str] | None,
    cases: Sequence[str],
    combos: Sequence[str],
    design: bool,
) -> Reading:
    """The export's members, joined to their forces. With `design`, the settings need not give bars."""
    options, choices, opened = parse_options(settings, ()), parse_choices(cases, combos), open_exports(exports)
    name = " with ".join(Path(one.path).name for one in opened)
    reading = Reading([], metric=opened[0].metric)
    edition = _edition(opened, code, options, reading)
    export = read_exports(opened, edition, reading.warnings)
    members = _members(export, opened, options, name)
    drafts = [_draft(kind, members[kind], export, edition, _meant_for(kind, members, options)) for kind in members]
    options.require_used([Table(draft.schedule.sheet, draft.schedule.rows, []) for draft in drafts], list(members))
    wanted = [draft for draft in drafts if _is_wanted(draft, drafts, options, design)]
    if any(lacking(draft, design=design) for draft in wanted):
        raise InputError(f"With no schedule, {name} needs more settings. {tell_what_lacks(wanted, design=design)}")
    for draft in drafts:
        schedule = draft.schedule
        if draft in wanted:
            reading.schedules.append(schedule)
            _tell(draft, reading)
            _take_lengths(draft, export, reading)
        else:
            reading.notes.append(
                f"{schedule.sheet} are left out. {tell_what_lacks([draft], design=design, among=drafts)}"
            )
    held = {draft.schedule.member_type for draft in drafts if draft not in wanted}
    used = [forces for forces in export.forces if not held.issuperset(_KINDS[one] for one in forces.holds)]
    return join_export(reading, export._replace(forces=used), name, choices)


def _edition(opened: Sequence[Opened], code: str | Sequence[str] | None, options: Options, reading: Reading) -> Edition:
    """What was asked for; or else, in the export's units, the edition of its design envelopes or the usual one."""
    takes = _KINDS[Element.BEAM].code
    setting = options.setting(vocabulary.CODE)
    if asked := editions.asked_for(code) or editions.asked_for(setting and setting.value):
        taken, *_ = (takes.edition(edition.name) for edition in asked.values())  # which refuses another standard's
        return taken
    tables = [table for one in opened for table in one.tables]

    def among(names: Sequence[str]) -> Edition | None:
        """Exports name the inch-pound edition whatever their units."""
        years = {edition.year for edition in takes.known.values() if edition.title in names}
        return next((e for e in takes.known.values() if {e.year} == years and e.si == reading.metric), None)

    designed = among([table.caption.rpartition(" - ")[2].strip() for table in tables if table.is_beam_envelope])
    edition = designed or takes.usual.standard.default(si=reading.metric)
    why = "The export's units are " + ("metric" if reading.metric else "inch-pound")
    note = f"{why}{' and its envelopes name the edition' if designed else ''}, so the code is {edition.name}."
    # A model has this preference whether or not anyone chose it.
    preferred = among([name for table in tables for name in table.labels("concfrmcode", "conccode")[0]])
    if preferred and preferred is not edition:
        reading.notes.append(f"{note} For the one in the model's preferences, give --code {preferred.name}.")
    else:
        reading.notes.append(f"{note} Give --code for another edition.")
    return edition


def _members(export: Export, opened: Sequence[Opened], options: Options, name: str) -> dict[MemberType, list[Member]]:
    """The concrete ones. A setting of Type picks one type, and is that of frames whose own is not known."""
    setting = options.setting(vocabulary.TYPE)
    only = member_type(setting.value) if setting else None
    if setting and only not in _KINDS.values():
        raise InputError(f'--set "{setting.text}": give {", ".join(kind.name for kind in _KINDS.values())}.')
    elements = frame_elements([table for one in opened for table in one.tables])
    found: dict[MemberType | None, dict[Member, None]] = {kind: {} for kind in (*_KINDS.values(), None)}
    for forces in export.forces:
        stand_in = only if only in map(_KINDS.get, forces.holds) else None
        for member in forces.members:
            section = export.section(forces, member)
            if not (section and section.other):
                element = elements.get(member.label) if forces.holds[1:] else forces.holds[0]
                found[_KINDS[element] if element else stand_in][member] = None
    if not only and (unknown := found[None]):
        raise InputError(
            f"{name} does not show whether these frames are beams or columns: {listing(unknown, len(unknown))}. "
            'Export Connectivity - Frame and Joint Coordinates too; or, if all are alike, give --set "Type=beam" or '
            '--set "Type=column".'
        )
    if chosen := {kind: list(members) for kind, members in found.items() if kind and members and only in (None, kind)}:
        return chosen
    raise InputError(f"{name} has forces for no concrete {only.name if only else 'member'}s. Name another export.")


def _meant_for(kind: MemberType, kinds: Collection[MemberType], options: Options) -> Options:
    """Beside footings, B and L are theirs, though a beam would take B for its width and a column L for its length."""
    footing = _KINDS[Element.SUPPORT]
    theirs = by_header(footing).keys() - by_header(kind).keys() if footing in kinds else set()
    own = options.on(_sheet(kind))
    return replace(own, settings=[setting for setting in own.settings if setting.sheet or setting.name not in theirs])


def _sheet(kind: MemberType) -> str:
    return f"{kind.name.capitalize()}s"


def _draft(kind: MemberType, members: list[Member], export: Export, edition: Edition, options: Options) -> Draft:
    """The settings in every row, except that a size is the export's wherever it has one."""
    assert kind.joining
    sheet, rows = _sheet(kind), np.arange(1, len(members) + 1)
    settings = settings_of(kind, options)
    columns = build_columns(Table(sheet, rows, []), kind, {}, settings, diameters=edition.si).columns
    for field, column in ((kind.by_name[name], column) for name, column in columns.items()):
        if errors := read_column(field.param, column.cells[:1], edition, column.unit, field.header).errors:
            raise InputError(f"{column.header}, for the {kind.name}s: {errors[0]}")
    schedule = Schedule(kind, edition, sheet, rows, _marks(members), columns)
    if any(member.storey for member in members):
        schedule.storeys = np.array([member.storey for member in members], object)
    if any(member.unique for member in members):
        schedule.unused = [FieldColumn(vocabulary.UNIQUE_NAME, np.array([one.unique for one in members], object))]
    sections = [export.sections.of(*member) if kind.joining.sized else None for member in members]
    draft = Draft(schedule, members, sections, [setting.text for setting in settings.values()], frozenset(columns))
    if kind.joining.sized:
        for name in ("b", "h"):
            columns.setdefault(name, FieldColumn(name, np.full(len(rows), np.nan), edition.unit(LENGTH)))
        for name in columns.keys() & {"b", "h", "shape"}:
            cells = columns[name].cells.astype(object)
            cells[~draft.unsized] = None
            columns[name] = replace(columns[name], cells=narrowed(cells))
    return draft


def _marks(members: Sequence[Member]) -> Array:
    """The labels; with the unique names too, where a story repeats one."""
    uses = Counter((member.label, member.storey) for member in members if member.unique)
    repeated = {member for member in members if member.label and member.unique and uses[member[:2]] > 1}
    return np.array([f"{m.label} ({m.unique})" if m in repeated else m.label or m.unique for m in members], object)


def _is_wanted(draft: Draft, drafts: Sequence[Draft], options: Options, design: bool) -> bool:
    """Beside beams or columns, footings are made only if the settings describe them."""
    kind = draft.schedule.member_type
    if kind is not _KINDS[Element.SUPPORT] or len(drafts) == 1 or not lacking(draft, design=design):
        return True
    others = [text for other in drafts if other is not draft for text in other.settings]
    return any(one.text not in others and one.text in draft.settings for one in options.settings)


def _tell(draft: Draft, reading: Reading) -> None:
    schedule, count = draft.schedule, len(draft.members)
    made = f"{schedule.sheet}: {count:,} {plural(schedule.member_type.name, count)} from the export."
    reading.notes.append(made + (f" Set: {', '.join(draft.settings)}." if draft.settings else ""))
    if "b" in draft.given and (kept := int((~draft.unsized).sum())):
        rest = [member for member, unsized in zip(draft.members, draft.unsized, strict=True) if unsized]
        reading.warnings.append(
            f"{schedule.sheet}: {kept:,} keep the export's section. "
            f"The size that is set is for {listing(rest, len(rest)) or 'none'}."
        )


def _take_lengths(draft: Draft, export: Export, reading: Reading) -> None:
    """Without its length a column would pass as a short one, and one setting cannot give each its own."""
    schedule, joining = draft.schedule, draft.schedule.member_type.joining
    if not joining or not joining.lengths or draft.given.intersection(joining.lengths[:1]):
        return
    lengths: dict[Member, float] = {}
    for forces in (forces for forces in export.forces if joining.element in forces.holds):
        first, last = np.full(len(forces.members), np.inf), np.full(len(forces.members), -np.inf)
        np.minimum.at(first, forces.member, forces.station)
        np.maximum.at(last, forces.member, forces.station)
        for member, length in zip(forces.members, (last - first).round(4).tolist(), strict=True):
            lengths[member] = max(length, lengths.get(member, 0.0))
    field = schedule.member_type.by_name[joining.lengths[0]]
    assert isinstance(field.param, Quantity)
    given = np.array([lengths[member] for member in draft.members])
    if (taken := field.param.plausible(given, schedule.edition)).any():
        fill(schedule, field.name, taken, given, schedule.edition.unit(field.param.kind))
        reading.notes.append(
            f"{schedule.sheet}: {field.header} is from the first station to the last for {int(taken.sum()):,} of "
            f"{len(taken):,}, as if braced at both ends. Give {field.header}, k or Sway where that is not so."
        )
