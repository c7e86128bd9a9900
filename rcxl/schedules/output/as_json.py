"""Results as JSON, a member to a line."""

import json
from collections.abc import Iterator
from typing import Any, TextIO

import numpy as np

from rcxl.core.arrays import Array
from rcxl.core.editions import names_of
from rcxl.schedules.output.flat import storeys
from rcxl.schedules.results import Members, Results


def write_json(stream: TextIO, results: Results) -> None:
    head = {"code": names_of(results.editions), "notes": results.notes, "warnings": results.warnings}
    stream.write(json.dumps(head)[:-1] + ', "members": [')
    members = (member for table in results.tables for member in _members(table))
    for number, member in enumerate(members):
        stream.write(("," if number else "") + "\n" + json.dumps(member, allow_nan=False))
    stream.write("\n]}\n")


def _numbers(values: Array) -> list[float | None]:
    return np.where(np.isfinite(values), values.astype(object), None).tolist()  # type: ignore[call-overload]


def _members(table: Members) -> Iterator[dict[str, Any]]:
    checks: list[tuple[Any, ...]] = [
        (name, c.unit, c.clause, *map(_numbers, (c.demand, c.capacity, c.ratio)), table.cases(c.row))
        for name, c in table.checks.items()
    ]
    marks, levels, cases, ratios = table.marks, storeys(table), table.cases(), _numbers(table.ratio)
    rows = table.schedule.rows[table.row].tolist()
    for i, status in enumerate(table.status):
        yield {
            "mark": marks[i],
            "type": table.schedule.member_type.name,
            "status": status,
            "ratio": ratios[i],
            "governs": table.governs[i] or None,
            "message": table.message[i],
            "not_checked": table.not_checked[i].split(", ") if table.not_checked[i] else [],
            "outside_scope": table.outside_scope[i].split(", ") if table.outside_scope[i] else [],
            "storey": levels[i],
            "case": cases[i],
            "sheet": table.schedule.sheet,
            "row": rows[i],
            "code": table.schedule.edition.name,
            "checks": [
                {
                    "name": name,
                    "clause": clause[i],
                    "demand": demand[i],
                    "capacity": capacity[i],
                    "unit": unit,
                    "ratio": ratio[i],
                    "case": case[i],
                }
                for name, unit, clause, demand, capacity, ratio, case in checks
                if ratio[i] is not None or (status == "UNCHECKED" and capacity[i] is not None)
            ],
        }
