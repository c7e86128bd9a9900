"""What is said of the columns that are not read. Those with one cure are told of together."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from rcxl.core.arrays import Array
from rcxl.schedules.reading.headers import words
from rcxl.schedules.reading.meaning import unread
from rcxl.schedules.reading.table import Source, Table, listing
from rcxl.schedules.schedule import Schedule, add_sentence

ONE_SECTION = "A row is one section: give each place a row of its own, under the same mark."
_PLACES = {"left", "right", "mid", "middle", "end", "ends"}
_MOST = 12  # columns that a sentence names


class Objection(NamedTuple):
    source: Source
    sign: str
    """It completes "It is not read, and …"."""
    rows: Array
    """A mask of those that it bears on."""
    binding: bool
    """They cannot be OK."""

    @property
    def label(self) -> str:
        return f'{self.source.label} under "{self.source.group}"' if self.source.group else self.source.label

    @property
    def cause(self) -> str:
        return "place" if is_by_place(self.source.name) else "service" if unread.is_unfactored(self.source) else ""


def is_by_place(header: str) -> bool:
    return not _PLACES.isdisjoint(words(header))


def tell(objections: Sequence[Objection], schedule: Schedule, table: Table) -> list[str]:
    """Returns the warnings. A binding objection goes to the schedule's rows as well."""
    groups: dict[tuple[str, bool], list[Objection]] = {}
    for one in objections:
        groups.setdefault((one.cause, one.binding), []).append(one)
    warnings = []
    for (cause, binding), group in groups.items():
        effect = f", so {'their' if group[1:] else 'its'} rows cannot be OK" if binding else ""
        warnings.append(f"{table.label}: {_problem(group, len(group))}{effect}. {_cure(group, schedule, table)}")
        for part in _by_rows(group) if binding and not cause else [group] if binding else []:
            rows = np.flatnonzero(np.any([one.rows for one in part], axis=0)).tolist()
            problem = _problem(part, _MOST)
            add_sentence(schedule.unchecked, rows, f"{problem[0].upper()}{problem[1:]}{_short_cure(part)}")
    return warnings


def _by_rows(group: list[Objection]) -> list[list[Objection]]:
    parts: dict[bytes, list[Objection]] = {}
    for one in group:
        parts.setdefault(one.rows.tobytes(), []).append(one)
    return list(parts.values())


def _problem(group: list[Objection], most: int) -> str:
    if not group[1:]:
        return f"{group[0].label} is not read, and {group[0].sign}"
    named = (one.label if one.cause else f"{one.label} ({one.sign.removeprefix('is ')})" for one in group)
    return f"{listing(named, len(group), most)} are not read"


def _short_cure(group: list[Objection]) -> str:
    them = "them" if group[1:] else "it"
    return {
        "place": f". {ONE_SECTION}",
        "service": f". Give the factored loads that follow from {them}, and only then ignore {them} with --map.",
        "": f": read {them} with --map, or ignore {'any that' if group[1:] else 'it if it'} has no bearing.",
    }[group[0].cause]


def _cure(group: list[Objection], schedule: Schedule, table: Table) -> str:
    names = [_name(one.source, table) for one in group]
    subject, one = ("They look like service loads", "one") if group[1:] else ("It looks like a service load", "it")
    how = "as in" if group[1:] else "with"
    ignore = f'Only if {one} has no bearing on the checks, use --map "{names[0]}=ignore".'
    if group[0].cause == "place":
        return f"{ONE_SECTION} {ignore}"
    if not group[0].cause:
        which = "any is" if group[1:] else "it is"
        return f'If {which} one of rcxl\'s columns, say which {how} --map "{names[0]}=...". {ignore}'
    loads = [field.header for field in schedule.member_type.fields if field.demand and field.param.kind.us]
    options = " ".join(f'--map "{name}=ignore"' for name in names)
    return (
        f"{subject}. See that {'each' if group[1:] else 'it'} is counted, with its load factor where that is due, in "
        f"{listing(loads, len(loads), 14)}; then leave {'them' if group[1:] else 'it'} out with {options}."
    )


def _name(source: Source, table: Table) -> str:
    """By which `--map` knows it."""
    twinned = source.letter and sum(other.name == source.name for other in table.sources) > 1
    return f"column {source.letter}" if twinned or not source.name else source.name
