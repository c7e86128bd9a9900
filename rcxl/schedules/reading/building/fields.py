"""Makes each field's column from the columns of a table and the user's settings."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from rcxl.core.arrays import Array, texts
from rcxl.inputs.params import Unreadable
from rcxl.schedules.member_type import MemberType
from rcxl.schedules.reading.building import bar_notation, sizes
from rcxl.schedules.reading.cells import blank, cleaned, combined, each, looks_like_data, narrowed, text_of, values_of
from rcxl.schedules.reading.meaning.options import Setting
from rcxl.schedules.reading.meaning.roles import DIAMETER, Role, by_header, holds_bars
from rcxl.schedules.reading.table import Source, Table
from rcxl.schedules.schedule import FieldColumn


@dataclass
class Built:
    columns: dict[str, FieldColumn] = field(default_factory=dict)
    """By field name."""
    spare: list[Role] = field(default_factory=list)
    """The roles that turned out to add nothing."""


def build_columns(
    table: Table, kind: MemberType, roles: Mapping[Role, Source], settings: Mapping[Role, Setting], *, diameters: bool
) -> Built:
    """`roles` are those of fields. With `diameters`, a bar size that is a bare number is in mm."""
    fields, built = by_header(kind), Built()
    own: dict[Role, FieldColumn] = {}
    for role, source in roles.items():
        known = fields.get(role.target)
        # To a design, a dash is the user's choice of no bars, and a blank is bars to choose.
        none = "none" if known and holds_bars(known) and not known.param.required and not role.part else None
        own[role] = table.column(source, cleaned(source.cells, none=none, decimal=table.decimal), source.unit)
    for role, setting in settings.items():
        if role != Role(role.target):
            own[role] = _filled(own.get(role), setting, len(table.rows))
    found: dict[str, FieldColumn] = {}
    for header, known in fields.items():
        pieces = {role: column for role, column in own.items() if role.target == header}
        built.spare += (spare := _spare_pieces(pieces))
        pieces = {role: column for role, column in pieces.items() if role not in spare}
        if pieces.keys() - {Role(header)}:
            found[header] = bar_notation.assemble(pieces, diameters=diameters)
            found[header].pieces = list(pieces.items())
        elif pieces:
            found[header] = _spaced_in_unit(pieces[Role(header)]) if holds_bars(known) else pieces[Role(header)]
    for role, column in own.items():
        if role.part == "sides" and not _add_sides(found, kind, role, column):
            built.spare.append(role)
    for role, setting in settings.items():
        if role == Role(role.target):
            found[role.target] = _filled(found.get(role.target), setting, len(table.rows))
    built.columns = {fields[header].name: column for header, column in found.items()}
    return built


def _spare_pieces(pieces: Mapping[Role, FieldColumn]) -> list[Role]:
    """A spacing or legs with no bars to go with them, and a spacing beside bars that all have their own."""
    if not any(role.part in ("", "size", "count") for role in pieces):
        return list(pieces)
    if not any(role.part for role in pieces):
        return []
    whole = next((column for role, column in pieces.items() if role == Role(role.target)), None)
    given = [cell for cell in values_of(whole.cells) if cell and cell == cell and cell != "none"] if whole else []
    spaced = bool(given) and all("@" in text_of(cell) for cell in given)
    return [role for role in pieces if spaced and role.part in ("spacing", "size") and role.layer == 1]


def _spaced_in_unit(column: FieldColumn) -> FieldColumn:
    """The unit of "Stirrups (cm)" is that of the bare spacings in it."""
    if not column.unit or column.cells.dtype != object:
        return column

    def with_unit(cell: Any) -> Any:
        bare = isinstance(cell, str) and "@" in cell and cell.rpartition("@")[2].strip(" .,/0123456789") == ""
        return f"{cell} {column.unit}" if bare else cell

    return replace(column, cells=each(column.cells, with_unit))


def _add_sides(found: dict[str, FieldColumn], kind: MemberType, role: Role, size: FieldColumn) -> bool:
    """Returns whether the size was of use. Beside columns for its sides it may be only a section's name."""
    sides, rounds = role.targets, "Shape" in by_header(kind) and role.targets[0] in ("b", "h")
    if role == DIAMETER:
        size = replace(size, cells=each(size.cells, sizes.as_diameter))
    named_already = all(side in found for side in sides[:2])
    if named_already and not any(isinstance(c, str) and looks_like_data(c) for c in values_of(size.cells)):
        return False
    for side, cells in zip(sides, sizes.side_cells(size.cells, sides, rounds=rounds), strict=True):
        if side in found:
            found[side] = _agreed(found[side], replace(size, cells=cells))
        elif side in sides[:2] or not blank(cells).all():
            found[side] = replace(size, cells=cells)
    if rounds and not blank(shapes := sizes.shapes(size.cells)).all():
        shape = found.get("Shape", replace(size, unit="", cells=shapes))
        found["Shape"] = replace(shape, cells=np.where(blank(shape.cells), shapes, shape.cells))
    return True


def _agreed(own: FieldColumn, side: FieldColumn) -> FieldColumn:
    """A side's own column, filled from the size where it is blank, and unreadable where they differ."""

    def settle(mine: Any, theirs: Any) -> Any:
        stated = f"{text_of(theirs)} {side.unit}" if isinstance(theirs, float) and side.unit else theirs
        if mine is None:
            return stated
        if theirs is None or isinstance(theirs, Unreadable) or sizes.agree(mine, own.unit, stated):
            return mine
        return Unreadable(text_of(mine), f'differs from the {text_of(stated)} in "{side.header}". Mend one of them')

    pairs, index = combined((own.cells, side.cells))
    return replace(own, cells=narrowed(np.fromiter((settle(*pair) for pair in pairs), object, len(pairs))[index]))


def _filled(column: FieldColumn | None, setting: Setting, size: int) -> FieldColumn:
    """A bare value is in the unit of the column that it fills, as if it were typed there."""
    option = f'--set "{setting.text}"'
    value: Any = setting.value
    if column is None:
        return FieldColumn(option, _repeated(value, size), setting.unit, lambda row: option)
    empty = blank(column.cells)
    if not empty.any():
        return column
    cells = np.where(empty, f"{value} {setting.unit}".strip(), column.cells.astype(object))
    return replace(
        column, cells=cells, place=lambda row: option if empty[row] else column.place(row), home=column.place
    )


def _repeated(value: str, size: int) -> Array:
    if value.isascii() and value.replace(".", "", 1).isdigit():
        return np.full(size, float(value))
    return texts(size, value)
