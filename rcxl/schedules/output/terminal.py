"""Results as a table to read in a terminal."""

import math
import textwrap
from collections.abc import Callable, Iterable, Iterator

import numpy as np

from rcxl.core.arrays import Array, texts
from rcxl.core.calc import figure
from rcxl.schedules.output import omissions, repeats
from rcxl.schedules.output.flat import storeys
from rcxl.schedules.reading.table import listing
from rcxl.schedules.results import Members, shown_ratio

_HEADERS = ("Storey", "Mark", "Status", "Ratio", "Governs", "Clause", "Demand", "Capacity", "Unit", "Case")
_NUMERIC = ("Ratio", "Demand", "Capacity")
_MOST_MARKS, _MOST_REPEATS = 8, 20


def lines(
    table: Members, width: int, style: Callable[[str, str], str], *, bars: bool = False, most: int | None = None
) -> Iterator[str]:
    """A line for each member, with its message beneath; what is said of several follows them, once.
    Of more than `most` members, that many of the worst are listed. `style(status, text)` colours a status."""
    messages, repeated = repeats.gather(table.message.tolist())
    listed, see = _worst(table, most), texts(len(messages))
    told = repeated if most is None else sorted(repeated, key=lambda one: -len(one.members))[:_MOST_REPEATS]
    for number, repeat in enumerate(told, 1):
        see[repeat.members] += f"[{number}]"
    for repeat in repeated if len(told) < len(repeated) else ():
        for member in repeat.members if repeat not in told else ():
            messages[member] = table.message[member]
    if len(listed):
        header, rule, *rows = _rows(table, listed, see, style, bars)
        yield from (header, rule)
        for member, row in zip(listed.tolist(), rows, strict=True):
            yield row
            yield from _wrapped(f"{messages[member]} {_capacities(table, member)}", width, "    ")
        if left := len(messages) - len(listed):
            yield f"These are the {len(listed)} worst. For the other {left:,}, give -o OUT.xlsx or --format csv."
    for number, repeat in enumerate(told, 1):
        yield from _wrapped(f"[{number}] {_who(table, repeat)}: {repeat.text}", width, "")
    if len(told) < len(repeated):
        yield f"And {len(repeated) - len(told):,} more that repeat, which an output file has in full."


def _worst(table: Members, most: int | None) -> Array:
    """In the schedule's order."""
    if most is None or len(table.row) <= most:
        return np.arange(len(table.row))
    rank = np.select([table.status == status for status in ("ERROR", "NG", "UNCHECKED")], [0, 1, 2], 3)
    return np.sort(np.lexsort((-np.nan_to_num(table.ratio), rank))[:most])


def _rows(table: Members, listed: Array, see: Array, style: Callable[[str, str], str], bars: bool) -> list[str]:
    demand, capacity, unit = table.governing()
    cells: tuple[Iterable[str], ...] = (
        np.asarray(storeys(table), object)[listed],
        table.marks[listed],
        table.status[listed],
        map(shown_ratio, table.ratio[listed]),
        table.governs[listed],
        table.clause[listed],
        *(["" if math.isnan(x) else figure(x) for x in values[listed]] for values in (demand, capacity)),
        unit[listed],
        table.cases()[listed],
    )
    found = dict(zip(_HEADERS, cells, strict=True))
    if bars:
        found = {header: found[header] for header in _HEADERS[:5]} | _bars(table, listed)
    found |= {"See": see[listed], "Not checked": np.array(omissions.own(table), object)[listed]}
    columns = {}
    for header, values in found.items():
        if any(column := [_printable(x) for x in values]):
            size = max(len(header), *map(len, column))
            pad = str.rjust if header in _NUMERIC else str.ljust
            columns[header] = [pad(text, size) for text in (header, "-" * size, *column)]
    columns["Status"][2:] = [style(text.strip(), text) for text in columns["Status"][2:]]
    return ["  ".join(row).rstrip() for row in zip(*columns.values(), strict=True)]


def _who(table: Members, repeat: repeats.Repeat) -> str:
    schedule, names = table.schedule, []
    for member, cell in zip(repeat.members[:_MOST_MARKS], repeat.cells, strict=False):
        row = table.row[member]
        story = "" if schedule.storeys is None else schedule.storeys[row]
        names.append(schedule.marks[row] + (story and f" at {story}") + (cell and f" in {cell}"))
    count = len(repeat.members)
    return f"{count:,} members ({listing(names, count, _MOST_MARKS)})"


def _wrapped(text: str, width: int, indent: str) -> list[str]:
    text = _printable(text).strip()
    return textwrap.wrap(text, width, initial_indent=indent, subsequent_indent="    ", break_on_hyphens=False)


def footer(table: Members, width: int, *, listed: bool) -> Iterator[str]:
    """What was not checked, beyond what the lines of `listed` members show."""
    for sentence in omissions.sentences(table, listed=listed):
        yield from textwrap.wrap(sentence, width, subsequent_indent="    ")


def _bars(table: Members, listed: Array) -> dict[str, list[str]]:
    schedule = table.schedule
    fields = (field for field in schedule.member_type.fields if field.designed and field.name in schedule.columns)
    cells = {field.header: schedule.columns[field.name].cells[table.row[listed]].tolist() for field in fields}
    return {header: [_printable(x) if isinstance(x, str) else "" for x in column] for header, column in cells.items()}


def _capacities(table: Members, member: int) -> str:
    if table.status[member] != "UNCHECKED" or table.governs[member]:
        return ""
    known = ((name, check) for name, check in table.checks.items() if check.strength and check.unit)
    return ", ".join(f"{name} {figure(c.capacity[member])} {c.unit}" for name, c in known if c.capacity[member] > 0)


def _printable(text: str) -> str:
    return text if text.isprintable() else "".join(c if c.isprintable() else " " for c in text)
