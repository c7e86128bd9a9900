"""Reads a file or a DataFrame into schedules: finds its tables, and gives each column its meaning."""

from collections import Counter
from collections.abc import Sequence
from typing import Any

from rcxl.core.errors import InputError
from rcxl.schedules.member_type import Field
from rcxl.schedules.reading import unit_systems
from rcxl.schedules.reading.building import editions
from rcxl.schedules.reading.building.accounts import object_to_tables
from rcxl.schedules.reading.building.assembly import Plan, make_schedule
from rcxl.schedules.reading.finding.selection import schedule_tables, typed
from rcxl.schedules.reading.meaning.matching import assign
from rcxl.schedules.reading.meaning.options import Options, parse_options
from rcxl.schedules.reading.meaning.roles import by_header, holds_bars
from rcxl.schedules.reading.table import listing
from rcxl.schedules.schedule import Reading, Schedule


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
    tables, others = schedule_tables(source, options, reading)
    plans = [
        Plan(part, found, assign(part, found, options))
        for table in tables
        for part, found in typed(table, options, source)
    ]
    reading.metric = unit_systems.is_metric(_systems(plans, options))
    taken = editions.settle(plans, asked, options, reading)
    made = (make_schedule(plan, taken[plan.kind], options, reading) for plan in plans)
    reading.schedules = [schedule for schedule in made if schedule is not None]
    if not reading.schedules:
        raise InputError(f"{tables[0].label} has headers but no members. Add a row for each beneath them.")
    options.require_used(tables, [plan.kind for plan in plans])
    object_to_tables(reading.schedules, others)
    reading.notes += editions.reasons((schedule.edition for schedule in reading.schedules), asked, reading)
    if not partial:
        require_columns(reading, design=False)
    return reading


def require_columns(reading: Reading, *, design: bool) -> None:
    """Refuse a schedule that lacks a column which its check, or its design, needs."""
    for schedule in reading.schedules:
        needed = (f for f in schedule.member_type.fields if f.param.required and not (design and f.designed))
        if missing := [field for field in needed if field.name not in schedule.columns]:
            other = (
                " If it has further columns for the members of another sheet, move them there. "
                f'If it has no bearing on them, use --map "{schedule.sheet}=ignore".'
            )
            several = len({one.sheet for one in reading.schedules}) > 1
            raise InputError(_lacks(schedule, missing, reading.metric) + (other if several else ""))


def _lacks(schedule: Schedule, missing: list[Field], metric: bool) -> str:
    kind, first = schedule.member_type, missing[0]
    example = kind.example[metric].get(first.name, "VALUE")
    unit = first.param.kind.si if metric else first.param.kind.us
    headers = " or ".join(filter(None, [", ".join(f.header for f in missing[:-1]), missing[-1].header]))
    value = f"{example} {unit}".strip()
    text = (
        f"{schedule.sheet or 'The table'}, read as {kind.name}s, has no column for "
        f"{headers}. Add {'them' if missing[1:] else 'it'}, give a value as in "
        f'--set "{first.header}={value}", or name your own column as in --map "HEADER={first.header}".'
    )
    if kind.design and all(field.designed for field in missing):
        text += " `rcxl design` chooses bars."
    if unused := [f'"{column.header}"' for column in schedule.unused]:
        text += f" Unused columns: {listing(unused, len(unused), 20)}."
    return text


def _systems(plans: list[Plan], options: Options) -> Counter[str]:
    votes: Counter[str] = Counter()
    for plan in plans:
        fields = by_header(plan.kind)
        votes += unit_systems.stated((s, holds_bars(fields[role.targets[0]])) for role, s in plan.fields.items())
        for setting in options.settings:
            role = setting.role(plan.kind)
            if role and (field := fields.get(role.targets[0])):
                found = unit_systems.system_of(setting.unit) or unit_systems.system_in(
                    setting.value, bars=holds_bars(field)
                )
                votes.update([found] if found else [])
    return votes
