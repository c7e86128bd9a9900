"""Takes bar notation apart into the columns that a layout has for it: the reverse of reading's `bar_notation`."""

from typing import Any

from rcxl.core.bars import MM_PER_INCH
from rcxl.core.editions import Edition
from rcxl.core.errors import InputError
from rcxl.core.kinds import LENGTH
from rcxl.inputs import notation, units
from rcxl.inputs.notation import Group, Notation
from rcxl.inputs.steel import SpacedBars
from rcxl.schedules.member_type import Field
from rcxl.schedules.reading.building.spacings import is_in_centimeters
from rcxl.schedules.reading.cells import text_of, values_of
from rcxl.schedules.reading.meaning.roles import Role, holds_bars
from rcxl.schedules.schedule import FieldColumn, Schedule

Pieces = dict[Role, str | float | None]


class Manner:
    """How one table writes one field. With `diameters`, a bare size is read in mm."""

    def __init__(self, schedule: Schedule, field: Field, *, diameters: bool) -> None:
        self.field, self.edition, self.diameters = field, schedule.edition, diameters
        self.whole, self.in_centimeters = Role(field.header), is_in_centimeters(schedule)
        column = schedule.columns.get(field.name)
        pieces = column.pieces or [(self.whole, column)] if column else []
        self.columns: dict[Role, FieldColumn] = {Role(*role): piece for role, piece in pieces}

    def pieces(self, answer: Any) -> Pieces:
        """The value for each column. One whose role is not among `columns` needs a new column."""
        text = text_of(answer)
        if not text:  # the size of bars that turned out not to be needed
            return {role: None for role, column in self.columns.items() if not column.header.startswith("--set")}
        bars = _parsed(text, self.edition) if holds_bars(self.field) else None
        if bars is None or bars.zones:
            return {self.whole: answer if isinstance(answer, float) else float(text) if text.isdigit() else text}
        if self.columns.keys() <= {self.whole}:
            stated = "@" in text and bars.spacing and self._length_unit(self.whole)
            return {self.whole: f"{text.partition('@')[0]}@{self._spacing(bars, self.whole)}" if stated else text}
        found: Pieces = {}
        for number, groups in enumerate(bars.layers, 1):
            slots = sorted({role._replace(part="") for role in self.columns if role.layer == number})
            if len(groups) > len(slots):
                layer = self.whole._replace(layer=number)
                found[layer] = " + ".join(self._text(group, bars, layer) for group in groups)
            else:
                for slot, group in zip(slots, groups, strict=False):
                    found |= self._group(slot, group, bars)
        return found

    def says_already(self, role: Role, cell: Any, value: str | float | None) -> bool:
        """Whether the user's cell has this value, perhaps in other words, such as T20 for 20."""
        if text_of(cell) == text_of(value):
            return True
        theirs = _parsed(text_of(cell), self.edition)
        if theirs is None or value is None or role.part not in ("", "size"):
            return False
        return theirs == _parsed(value if isinstance(value, str) else self._bare_size(value), self.edition)

    def _bare_size(self, number: float) -> str:
        return f"{'Ø' if self.diameters else '#'}{number:g}"

    def _group(self, slot: Role, group: Group, bars: Notation) -> Pieces:
        """A column under the field's own name takes whatever has no column of its own."""
        roles = {part: slot._replace(part=part) for part in ("count", "legs", "size", "spacing")}
        own = {part for part, role in roles.items() if role in self.columns}
        counted, number = "legs" if isinstance(self.field.param, SpacedBars) else "count", group.number
        # A tie's legs are judged only once they are stated, so they are never stated on the design's behalf.
        if number is None and isinstance(self.field.param, SpacedBars) and "legs" in own:
            number = self.field.param.legs if self.field.name == "stirrups" else None
        values: dict[str, str | float] = {"size": self._size(group, roles["size"])}
        if number is not None:
            values[counted] = float(number)
        if bars.spacing:
            spacing = self._spacing(bars, roles["spacing"])
            values["spacing"] = spacing if " " in spacing else float(spacing)
        rest = values.keys() - own
        if slot not in self.columns or not rest or {"size", "spacing"} <= own:
            return {roles[part]: value for part, value in values.items()}
        found: Pieces = {roles[part]: values[part] for part in values.keys() & own}
        if rest == {"count"}:
            return found | {slot: values["count"]}
        if rest == {"size"} and values.keys() & own & {"count", "spacing"}:
            return found | {slot: self._size(group, slot)}
        group = group if counted in rest else group._replace(number=None)
        return found | {slot: self._text(group, bars if "spacing" in rest else bars._replace(spacing=None), slot)}

    def _text(self, group: Group, bars: Notation, role: Role) -> str:
        joint = " legs " if isinstance(self.field.param, SpacedBars) else "-" if group.size[0].isdigit() else ""
        text = group.size if group.number is None else f"{group.number}{joint}{group.size}"
        return f"{text}@{self._spacing(bars, role)}" if bars.spacing else text

    def _size(self, group: Group, role: Role) -> str | float:
        """A number where that is read as this bar, unless the column names its other bars as text."""
        by_diameter = group.size.startswith("Ø")
        if unit := self._length_unit(role):
            millimeters = group.bar.db * (1 if self.edition.si else MM_PER_INCH)
            suits = group.size.startswith("#") if units.is_inch_pound(unit) else by_diameter
            return float(f"{millimeters * (units.factor('mm', unit) or 1):.4g}") if suits else group.size
        cells = values_of(self.columns[role].cells) if role in self.columns else ()
        kinds = {type(cell) for cell in cells if text_of(cell)}
        bare = float in kinds or (by_diameter and str not in kinds)
        number = float(group.size.strip("#ØM"))
        return number if bare and self._bare_size(number) == group.size else group.size

    def _spacing(self, bars: Notation, role: Role) -> str:
        """In its column's unit; or else in the code's, which is named if it could be doubted."""
        assert bars.spacing
        own = self.edition.unit(LENGTH)
        if unit := self._length_unit(role):
            # 8 in is 0.666… ft, and rounding that up would break a limit of 8 in.
            return f"{bars.spacing * (units.factor(own, unit) or 1):.12g}"
        return f"{bars.spacing:g} {own}" if self.in_centimeters else f"{bars.spacing:g}"

    def _length_unit(self, role: Role) -> str:
        unit = self.columns[role].unit if role in self.columns else ""
        return unit if unit and units.expression(unit) and units.factor(unit, "mm") else ""


def _parsed(text: str, edition: Edition) -> Notation | None:
    try:
        return notation.parse(text, edition)
    except InputError:
        return None
