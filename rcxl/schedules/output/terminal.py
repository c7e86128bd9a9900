"""Results as a table to read in a terminal."""

import math
import textwrap
from collections.abc import Callable, Iterable, Iterator

from rcxl.core.calc import figure
from rcxl.schedules.output import omissions
from rcxl.schedules.output.flat import storeys
from rcxl.schedules.results import Members, shown_ratio

_HEADERS = (
    "Storey",
    "Mark",
    "Status",
    "Ratio",
    "Governs",
    "Clause",
    "Demand",
    "Capacity",
    "Unit",
    "Case",
    "Not checked",
)
_NUMERIC = ("Ratio", "Demand", "Capacity")


def lines(table: Members, width: int, style: Callable[[str, str], str], *, bars: bool = False) -> Iterator[str]:
    """A line for each member, with its message beneath. `style(status, text)` colours a status."""
    demand, capacity, unit = table.governing()
    cells: tuple[Iterable[str], ...] = (
        storeys(table),
        table.marks,
        table.status,
        map(shown_ratio, table.ratio),
        table.governs,
        table.clause,
        *(["" if math.isnan(x) else figure(x) for x in values] for values in (demand, capacity)),
        unit,
        table.cases(),
        omissions.own(table),
    )
    texts = {header: [_printable(x) for x in column] for header, column in zip(_HEADERS, cells, strict=True)}
    if bars:
        texts = (
            {header: texts[header] for header in _HEADERS[:5]} | _bars(table) | {"Not checked": texts["Not checked"]}
        )
    columns = {}
    for header, column in texts.items():
        if any(column):
            size = max(len(header), *map(len, column))
            pad = str.rjust if header in _NUMERIC else str.ljust
            columns[header] = [pad(text, size) for text in (header, "-" * size, *column)]
    columns["Status"][2:] = [style(text.strip(), text) for text in columns["Status"][2:]]
    for number, row in enumerate(zip(*columns.values(), strict=True), -2):
        yield "  ".join(row).rstrip()
        if number >= 0:
            remark = _printable(f"{table.message[number]} {_capacities(table, number)}")
            yield from textwrap.wrap(remark.strip(), width, initial_indent="    ", subsequent_indent="    ")


def footer(table: Members, width: int, *, listed: bool) -> Iterator[str]:
    """What was not checked, beyond what the lines of `listed` members show."""
    for sentence in omissions.sentences(table, listed=listed):
        yield from textwrap.wrap(sentence, width, subsequent_indent="    ")


def _bars(table: Members) -> dict[str, list[str]]:
    schedule = table.schedule
    fields = (field for field in schedule.member_type.fields if field.designed and field.name in schedule.columns)
    cells = {field.header: schedule.columns[field.name].cells[table.row].tolist() for field in fields}
    return {header: [_printable(x) if isinstance(x, str) else "" for x in column] for header, column in cells.items()}


def _capacities(table: Members, member: int) -> str:
    if table.status[member] != "UNCHECKED" or table.governs[member]:
        return ""
    known = ((name, check) for name, check in table.checks.items() if check.strength and check.unit)
    return ", ".join(f"{name} {figure(c.capacity[member])} {c.unit}" for name, c in known if c.capacity[member] > 0)


def _printable(text: str) -> str:
    return text if text.isprintable() else "".join(c if c.isprintable() else " " for c in text)
