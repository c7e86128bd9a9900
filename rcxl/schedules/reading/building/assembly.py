"""Turns one table into a schedule, and says how it was read."""

from dataclasses import dataclass, replace

import numpy as np

from rcxl.core.arrays import Array, texts
from rcxl.core.editions import Edition
from rcxl.core.plurals import plural
from rcxl.schedules.member_type import MemberType
from rcxl.schedules.reading import unit_systems, vocabulary
from rcxl.schedules.reading.building import bare_sizes, rows, spacings
from rcxl.schedules.reading.building.accounts import Accounts
from rcxl.schedules.reading.building.fields import build_columns
from rcxl.schedules.reading.headers import is_ton, key
from rcxl.schedules.reading.meaning.matching import Match
from rcxl.schedules.reading.meaning.options import Options, Setting, require_one_each
from rcxl.schedules.reading.meaning.roles import LAST_RESORT, MAPPED, Role
from rcxl.schedules.reading.meaning.scopes import closest
from rcxl.schedules.reading.table import Source, Table, listing, shortened
from rcxl.schedules.schedule import FieldColumn, Reading, Schedule


@dataclass
class Plan:
    """A table whose columns have their roles."""

    table: Table
    match: Match
    roles: dict[Role, Source]

    @property
    def kind(self) -> MemberType:
        return self.match.kind

    @property
    def fields(self) -> dict[Role, Source]:
        return {role: source for role, source in self.roles.items() if role.target not in vocabulary.IDENTITY}

    def texts(self, target: str) -> Array | None:
        source = self.roles.get(Role(target))
        return None if source is None else source.texts()

    def only(self, keep: Array) -> "Plan":
        table = self.table.only(keep)
        moved = {source.position: source for source in table.sources}
        roles = {role: replace(moved[s.position], unit=s.unit) for role, s in self.roles.items()}
        return Plan(table, self.match, roles)


def make_schedule(plan: Plan, edition: Edition, options: Options, reading: Reading) -> Schedule | None:
    """None for a table with no members. What there is to say goes to the reading's notes and warnings."""
    whole = plan.table
    reading.notes += [f"{whole.label}: {whole.layout}"] if whole.layout else []
    marks = plan.texts(vocabulary.MARK if Role(vocabulary.MARK) in plan.roles else vocabulary.UNIQUE_NAME)
    marks = texts(len(whole.rows), "") if marks is None else marks
    found = rows.sort_rows(whole, marks, plan.fields.values())
    prose = _tell_of_other_rows(whole, found, reading)
    if not found.members.any():
        return None
    plan = plan.only(found.members)
    if reading.metric:
        plan.roles = {role: replace(s, unit="tonf") if is_ton(s.unit) else s for role, s in plan.roles.items()}
    _drop_sagging_minima(plan)
    table, settings = plan.table, settings_of(plan.kind, options)
    built = build_columns(table, plan.kind, plan.fields, settings, diameters=reading.metric or edition.si)
    schedule = Schedule(
        plan.kind, edition, table.sheet, table.rows, rows.named(marks[found.members], table.rows), built.columns
    )
    schedule.storeys, schedule.cases = (_labels(plan, options, name) for name in (vocabulary.STOREY, vocabulary.CASE))
    schedule.prose = prose
    schedule.in_blocks = bool(whole.layout) and len(set(table.rows.tolist())) > 1
    if _is_last_resort(plan, Role("fc")):
        schedule.columns["fc"].may_be_of_cubes = True
    sizes = [role for role in plan.roles if sorted(role.targets) == ["b", "h"] and role not in built.spare]
    if sizes and reading.metric and edition.si:
        reading.notes += bare_sizes.settle_unit(schedule)
    if any(role.targets[0] == "b" and (role, MAPPED) not in plan.match.claims.values() for role in sizes):
        bare_sizes.doubt_order(schedule)
    if edition.si:
        reading.notes += spacings.settle_centimeters(schedule)
    if schedule.storeys is None:
        schedule.storeys = rows.storeys_from_headings(found, marks, table.title)
    if found.strange_header is not None:
        number = whole.rows[found.strange_header]
        problem = (
            f"{table.label}: row {number} looks like the header of another table, which rcxl does not know. "
            "Move that table to a sheet of its own, or delete the row."
        )
        schedule.errors = dict.fromkeys(np.flatnonzero(table.rows > number).tolist(), problem)
    used = {role: source for role, source in plan.roles.items() if role not in built.spare}
    reading.notes.append(_account(plan, used, settings))
    Accounts(schedule, table, plan.match, used).settle(reading, strict=options.strict)
    if (unique := plan.texts(vocabulary.UNIQUE_NAME)) is not None:
        schedule.unused = [*schedule.unused, FieldColumn(vocabulary.UNIQUE_NAME, unique)]
    return schedule


def _is_last_resort(plan: Plan, role: Role) -> bool:
    return (role, LAST_RESORT) in plan.match.claims.values()


def _drop_sagging_minima(plan: Plan) -> None:
    """Where "Mu min" is positive, and no more than the greatest moment, the member never hogs."""
    least, most = plan.roles.get(Role("Mu-")), plan.roles.get(Role("Mu")) or plan.roles.get(Role("Mu+"))
    if (
        least is None
        or most is None
        or least.unit != most.unit
        or least.cells.dtype == object
        or most.cells.dtype == object
    ):
        return
    if _is_last_resort(plan, Role("Mu-")):
        sags = (least.cells > 0) & (least.cells <= most.cells)
        plan.roles[Role("Mu-")] = replace(least, cells=np.where(sags, np.nan, least.cells))


def settings_of(kind: MemberType, options: Options) -> dict[Role, Setting]:
    found = [(setting.role(kind), setting) for setting in options.settings]
    own = [(role, setting) for role, setting in found if role and role.target not in vocabulary.IDENTITY]
    options.used |= {setting.text for _, setting in own}
    own = closest(own, kind)
    require_one_each([(role, setting.text, (setting.value, setting.unit)) for role, setting in own], "--set")
    return dict(own)


def _labels(plan: Plan, options: Options, target: str) -> Array | None:
    own, setting = plan.texts(target), options.setting(target)
    if setting is None:
        return own
    filler = texts(len(plan.table.rows), setting.value)
    return filler if own is None else np.where(own == "", filler, own)


def _tell_of_other_rows(table: Table, found: rows.Sorted, reading: Reading) -> str:
    """Returns their text, with the title."""
    if others := found.passed_over:
        said = (f'row {table.rows[row]} "{shortened(text)}"' for row, text in others.items())
        reading.notes.append(f"{table.label}: not read as members: {listing(said, len(others))}.")
    prose = [*table.title.splitlines(), *others.values()]
    if naming := next(filter(unit_systems.units_in_prose, prose), None):
        reading.warnings.append(
            f'{table.label}: "{shortened(naming, 80)}" names a unit, but rcxl reads units only in headers and '
            'cells. If a column is in another than the code\'s, say so, as in --map "Mu=Mu (kip-in)".'
        )
    return "\n".join(prose)


def _account(plan: Plan, used: dict[Role, Source], settings: dict[Role, Setting]) -> str:
    said = []
    for role, source in sorted(used.items(), key=lambda item: item[1].position):
        name = source.name if key(source.name) == key(str(role)) else f"{source.name or source.label} as {role}"
        said.append(f"{name} ({source.unit})" if source.unit and role.target not in vocabulary.IDENTITY else name)
    count = len(plan.table.rows)
    text = f"{plan.table.label}: {count:,} {plan.kind.name} {plural('row', count)}. Read: {', '.join(said)}."
    return text + (f" Set: {', '.join(one.text for one in settings.values())}." if settings else "")
