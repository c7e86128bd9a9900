"""Results as columns with a row for each member: the DataFrame and the CSV."""

from collections.abc import Callable
from operator import attrgetter

import numpy as np

from rcxl.core.arrays import Array, texts
from rcxl.schedules.results import Members, Results, in_output_order

_MEMBER_FIELDS = ("status", "ratio", "governs", "clause", "message", "not_checked")


def joined(results: Results, column: Callable[[Members], Array]) -> Array:
    return np.concatenate([column(table) for table in results.tables])


def repeated(table: Members, text: str) -> Array:
    return texts(len(table.row), text)


def storeys(table: Members) -> Array:
    return repeated(table, "") if table.storeys is None else table.storeys


def columns(results: Results) -> dict[str, Array]:
    """The member's fields, then the demand, capacity and ratio of each check; NaN where it has none; then
    what is outside rcxl."""
    found = {
        "mark": joined(results, lambda t: t.marks),
        "type": joined(results, lambda t: repeated(t, t.schedule.member_type.name)),
        **{name: joined(results, attrgetter(name)) for name in _MEMBER_FIELDS},
        "storey": joined(results, storeys),
        "case": joined(results, lambda t: t.cases()),
        "code": joined(results, lambda t: repeated(t, t.schedule.edition.name)),
    }
    for name in units(results):
        for part in ("demand", "capacity", "ratio"):
            found[f"{name}_{part}"] = np.concatenate(
                [
                    getattr(t.checks[name], part) if name in t.checks else np.full(len(t.row), np.nan)
                    for t in results.tables
                ]
            )
    return found | {"outside_scope": joined(results, lambda t: t.outside_scope)}


def units(results: Results) -> dict[str, str]:
    """Each check's unit; both, where two member types give one name different units."""
    found: dict[str, dict[str, None]] = {}
    for table in results.tables:
        for name, check in table.checks.items():
            found.setdefault(name, {})[check.unit] = None
    return {name: " or ".join(found[name]) for name in in_output_order(found)}
