"""Spacings in cm that do not say so, as in "#3@15" beside sections in cm."""

import re
from dataclasses import replace
from typing import Any

from rcxl.core import kinds
from rcxl.inputs import units
from rcxl.inputs.footing_params import MatBars
from rcxl.inputs.notation import WIDEST_IN_CM
from rcxl.inputs.steel import SpacedBars
from rcxl.schedules.reading import unit_systems
from rcxl.schedules.reading.cells import each, values_of
from rcxl.schedules.schedule import Schedule

_LAST = re.compile(r"(.*@ ?(\d+(?:[.,]\d+)?))((?: ?c/ ?e\D*)?)")
_PLAIN = re.compile(r"[^@/]*@ ?(?:3[5-9]|[4-9]\d)\b[^@]*")


def is_in_centimeters(schedule: Schedule) -> bool:
    """Whether its sections are sized in cm or m, so that a bare spacing may be in cm."""
    fields = schedule.member_type.by_name
    sizes = [column for name, column in schedule.columns.items() if fields[name].param.kind is kinds.LENGTH]
    stated = [column.unit for column in sizes]
    for column in (column for column in sizes if column.cells.dtype == object):
        stated += [cell.lstrip("0123456789., ") for cell in values_of(column.cells) if isinstance(cell, str)]
    return "cm" in unit_systems.units_in_prose(schedule.prose) or any(
        "meter" in (e := units.expression(u) or "") and "milli" not in e for u in stated
    )


def settle_centimeters(schedule: Schedule) -> list[str]:
    """Give their unit to the bare spacings that cannot be in mm, and say so. One that can is tried both ways."""

    def with_unit(cell: Any) -> Any:
        match = _LAST.fullmatch(cell) if isinstance(cell, str) and not _PLAIN.fullmatch(cell) else None
        in_cm = match and 1 <= float(match[2].replace(",", ".")) <= WIDEST_IN_CM
        return f"{match[1]} cm{match[3]}" if match and in_cm else cell

    notes = []
    for name, column in schedule.columns.items():
        spaced = isinstance(schedule.member_type.by_name[name].param, SpacedBars | MatBars)
        if (
            spaced
            and any(with_unit(cell) is not cell for cell in values_of(column.cells))
            and is_in_centimeters(schedule)
        ):
            schedule.columns[name] = replace(column, cells=each(column.cells, with_unit))
            notes.append(f'{schedule.sheet or "The table"}: bare spacings in "{column.header}" are read in cm.')
    return notes
