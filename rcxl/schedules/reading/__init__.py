"""Reads a file or a DataFrame into schedules: finds its tables, and gives each column its meaning."""

from collections import Counter
from collections.abc import Sequence
from typing import Any

from rcxl.core.errors import InputError
from rcxl.schedules.reading import unit_systems
from rcxl.schedules.reading.building import editions, notes
from rcxl.schedules.reading.building.accounts import object_to_tables
from rcxl.schedules.reading.building.assembly import Plan, make_schedule
from rcxl.schedules.reading.building.requirements import lacks
from rcxl.schedules.reading.finding.selection import schedule_tables, typed
from rcxl.schedules.reading.meaning.matching import assign
from rcxl.schedules.reading.meaning.options import Options, parse_options
from rcxl.schedules.reading.meaning.roles import by_header, holds_bars
from rcxl.schedules.reading.troubles import Troubles, told_once
from rcxl.schedules.schedule import Reading


def read_schedules(
    source: Any,
    *,
    settings: Sequence[str] = (),
    mapping: Sequence[str] = (),
    partial: bool = False,
    code: str | Sequence[str] | None = None,
    strict: bool = False,
) -> Reading:
    """Every schedule of a file or a DataFrame.

    `settings` and `mapping` are the texts of `--set` and `--map`. With `partial`, columns may be missing
    until `require_columns`. `code` is the edition asked for, or one for each of several standards.
    """
    if not (hasattr(source, "columns") or isinstance(source, str) or hasattr(source, "__fspath__")):
        raise InputError(f"A schedule is a file's path or a pandas DataFrame, not a {type(source).__name__}.")
    asked = editions.asked_for(code)
    options, reading = parse_options(settings, mapping, strict=strict), Reading([])
    troubles = Troubles()
    tables, others = schedule_tables(source, options, reading, troubles)
    plans = []
    for table in tables:
        with troubles.gathered():
            own = options.on(table.sheet)
            plans += [Plan(part, found, assign(part, found, own)) for part, found in typed(table, own, source)]
    if not plans:
        troubles.refuse()
    reading.metric = unit_systems.is_metric(_systems(plans, options))
    with troubles.gathered():
        taken = editions.settle(plans, asked, options, reading)
        for plan in plans:
            with troubles.gathered():
                schedule = make_schedule(plan, taken[plan.kind], options.on(plan.table.sheet), reading)
                reading.schedules += [schedule] if schedule else []
    if not reading.schedules and not troubles:
        raise InputError(f"{tables[0].label} has headers but no members. Add a row for each beneath them.")
    if not troubles:  # an option may be for a table that was refused
        with troubles.gathered():
            options.require_used(tables, [plan.kind for plan in plans])
    notes.weigh(reading, options)
    if troubles or not partial:
        # What design or an export may yet supply is not lacking so far.
        troubles += lacks(reading, lambda field: partial and (field.designed or field.header in ("b", "h")))
        troubles.refuse(*notes.offered(reading))
    object_to_tables(reading.schedules, others)
    reading.notes += editions.reasons((schedule.edition for schedule in reading.schedules), asked, reading)
    reading.warnings = told_once([*reading.warnings, *notes.offered(reading)], (table.sheet for table in tables))
    return reading


def require_columns(reading: Reading, *, design: bool) -> None:
    """Refuse the schedules that lack a column which their check, or their design, needs."""
    Troubles(lacks(reading, lambda field: design and field.designed)).refuse(*notes.offered(reading))


def _systems(plans: list[Plan], options: Options) -> Counter[str]:
    votes: Counter[str] = Counter()
    for plan in plans:
        fields = by_header(plan.kind)
        votes += unit_systems.stated((s, holds_bars(fields[role.targets[0]])) for role, s in plan.fields.items())
        for setting in options.on(plan.table.sheet).settings:
            role = setting.role(plan.kind)
            if role and (field := fields.get(role.targets[0])):
                found = unit_systems.system_of(setting.unit) or unit_systems.system_in(
                    setting.value, bars=holds_bars(field)
                )
                votes.update([found] if found else [])
    return votes
