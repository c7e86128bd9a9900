"""Tells of the columns that schedules lack: those of every sheet, each lack once."""

from collections.abc import Callable

from rcxl.schedules.member_type import Field
from rcxl.schedules.reading.building.objections import ONE_SECTION, is_by_place
from rcxl.schedules.reading.table import listing
from rcxl.schedules.schedule import Reading, Schedule


def lacks(reading: Reading, excused: Callable[[Field], bool]) -> list[str]:
    """A line for each set of required columns that some schedule has not."""
    lacking: dict[tuple[str, ...], list[Schedule]] = {}
    for schedule in reading.schedules:
        needed = (f for f in schedule.member_type.fields if f.param.required and not excused(f))
        if missing := tuple(field.name for field in needed if field.name not in schedule.columns):
            lacking.setdefault(missing, []).append(schedule)
    return [_lack(schedules, missing, reading) for missing, schedules in lacking.items()]


def _lack(schedules: list[Schedule], names: tuple[str, ...], reading: Reading) -> str:
    kind = schedules[0].member_type
    missing = [kind.by_name[name] for name in names]
    headers = " or ".join(filter(None, [", ".join(f.header for f in missing[:-1]), missing[-1].header]))
    who = list(dict.fromkeys(f"{one.sheet or 'The table'}, read as {one.member_type.name}s" for one in schedules))
    more = f"; and {len(who) - 8} more" if who[8:] else ""
    text = f"{'; '.join(who[:8])}{more}, {'have' if who[1:] else 'has'} no column for {headers}."
    open_ = [f for f in missing if not all(_is_offered(f, schedule, reading) for schedule in schedules)]
    if not open_:
        return text
    placed = [f'"{c.header}"' for c in schedules[0].unused if is_by_place(c.header)]
    if placed and all(field.designed for field in open_):
        return f"{text} It has {listing(placed, len(placed))}, which are not read. {ONE_SECTION}"
    first, several = open_[0], len({one.sheet for one in reading.schedules}) > 1
    unit = first.param.kind.si if reading.metric else first.param.kind.us
    value = f"{kind.example[reading.metric].get(first.name, 'VALUE')} {unit}".strip()
    text += (
        f" Add {'them' if missing[1:] else 'it'}, give a value as in "
        f'--set "{first.header}={value}", or name your own column as in --map "HEADER={first.header}".'
    )
    if kind.design and all(field.designed for field in open_):
        text += " `rcxl design` chooses bars."
    if unused := list(dict.fromkeys(f'"{column.header}"' for one in schedules for column in one.unused)):
        text += f" Unused columns: {listing(unused, len(unused), 20)}."
    if several and not who[1:]:
        text += (
            " If it has further columns for the members of another sheet, move them there. "
            f'If it has no bearing on them, use --map "{schedules[0].sheet}=ignore".'
        )
    return text


def _is_offered(field: Field, schedule: Schedule, reading: Reading) -> bool:
    starts = tuple(f'--set "{sheet}{field.header}=' for sheet in ("", f"{schedule.sheet}!"))
    return any(offer.startswith(starts) for offer in reading.offers)
