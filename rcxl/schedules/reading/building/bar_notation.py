"""Puts bar notation together from columns that hold its count, size, spacing, legs and layers."""

import re
from collections.abc import Mapping
from itertools import groupby
from typing import Any, NamedTuple

import numpy as np

from rcxl.core.bars import INCH_POUND, MM_PER_INCH
from rcxl.core.errors import InputError
from rcxl.inputs import numbers, units
from rcxl.inputs.params import Unreadable, shown
from rcxl.schedules.reading.cells import combined, is_none, text_of
from rcxl.schedules.reading.meaning.roles import Role
from rcxl.schedules.schedule import FieldColumn


class _Cell(NamedTuple):
    value: Any
    column: FieldColumn

    @property
    def text(self) -> str:
        return "" if is_none(self.value) else units.plain(text_of(self.value))

    @property
    def number(self) -> float | None:
        """Its value, if it is a number and no more."""
        return float(self.text.replace(",", ".")) if re.fullmatch(r"\d+([.,]\d+)?", self.text) else None

    @property
    def empty(self) -> bool:
        return not self.text or self.number == 0


class _Fault(Exception):
    def __init__(self, cell: _Cell, problem: str) -> None:
        self.column = cell.column
        self.value = cell.value if isinstance(cell.value, Unreadable) else Unreadable(shown(cell.value), problem)


def assemble(pieces: Mapping[Role, FieldColumn], *, diameters: bool) -> FieldColumn:
    """One field's column. With `diameters`, a size that is a bare number is in mm; without, a bar number."""
    roles = sorted(pieces, key=lambda role: (role.layer, role.group, role.part))
    columns = [pieces[role] for role in roles]
    rows, index = combined(column.cells for column in columns)
    texts, blamed = np.empty(len(rows), object), [columns[0]] * len(rows)
    for place, row in enumerate(rows):
        try:
            texts[place] = _notation(dict(zip(roles, map(_Cell, row, columns), strict=True)), diameters)
        except _Fault as fault:
            texts[place], blamed[place] = fault.value, fault.column
    header = " + ".join(column.header for column in columns)
    return FieldColumn(header, texts[index], place=lambda row: blamed[index[row]].place(row))


def _notation(cells: dict[Role, _Cell], diameters: bool) -> str | None:
    for cell in cells.values():
        if isinstance(cell.value, Unreadable):
            raise _Fault(cell, "")
    layers = []
    for _, in_layer in groupby(cells, lambda role: role.layer):
        groups = groupby(in_layer, lambda role: role.group)
        texts = (_group({role.part: cells[role] for role in roles}, diameters) for _, roles in groups)
        layers.append(" + ".join(filter(None, texts)))
    if any(layers) and not layers[0]:
        raise _Fault(next(cell for cell in cells.values() if not cell.empty), "is a layer with none outside it")
    dashed = any(is_none(cell.value) for role, cell in cells.items() if not role.part and role.layer == 1)
    return " / ".join(filter(None, layers)) or ("none" if dashed else None)


def _group(parts: dict[str, _Cell], diameters: bool) -> str:
    """Bars of one size. A column under the field's own name holds whatever the others leave out."""
    whole = parts.pop("", None)
    if whole is not None and not whole.empty:
        if "size" in parts and whole.number is not None and "spacing" not in parts:
            parts.setdefault("count", whole)
        elif whole.number is None or "size" not in parts:
            return _completed(whole, parts, diameters)
        else:
            raise _Fault(whole, "is a bare number beside a size and a spacing. Write the bars in full")
    count, size, spacing = (
        parts[name] if name in parts and not parts[name].empty else None for name in ("count", "size", "spacing")
    )
    if size is None:
        if lone := count or spacing:
            raise _Fault(lone, f"is a {'count' if count else 'spacing'} that lacks a size. Give the size of bar")
        return ""
    # A size with no count or spacing is how a sheet that awaits its design says that there are no bars yet.
    if count is None and spacing is None:
        return ""
    return _written(_size(size, diameters), parts)


def _completed(whole: _Cell, parts: dict[str, _Cell], diameters: bool) -> str:
    """The field's own cell, with those of the other parts that it does not have."""
    if whole.number is not None and parts.keys() & {"count", "spacing"}:
        return _written(_size(whole, diameters), parts)
    if whole.number is not None and not whole.column.unit:
        raise _Fault(whole, "is a count that lacks a size. Give the size of bar")
    text = f"{whole.text} {whole.column.unit}" if whole.number is not None else whole.text
    counted = re.match(r"\(?\d+(?![\d.]| ?(?:mm|M\b|[øφϕØ] ?(?:@|$)|@))", text) or "leg" in text.lower()
    own = {"count": counted, "legs": counted, "spacing": re.search(r"@|\bat\b", text)}
    return _written(text, {name: cell for name, cell in parts.items() if not own.get(name)})


def _written(size: str, parts: Mapping[str, _Cell]) -> str:
    text = size
    for name, form in (("count", "{}-{}"), ("legs", "{} legs {}")):
        if name in parts and not parts[name].empty:
            number = parts[name].number
            if number is None and name == "legs" and (match := re.match(r"(?i)(\d+) ?-?l", parts[name].text)):
                number = float(match[1])
            if number is None or number % 1:
                raise _Fault(parts[name], f"is not a count of {'legs' if name == 'legs' else 'bars'}")
            text = form.format(int(number), text).replace("-#", "#").replace("-Ø", "Ø")
    if "spacing" in parts and not parts["spacing"].empty:
        spacing = parts["spacing"]
        amount = spacing.text.removeprefix("@").strip()
        bare = re.fullmatch(r"[\d.,/ ]+", amount)
        text += f"@{amount} {spacing.column.unit if bare else ''}".rstrip()
    return text


def _size(cell: _Cell, diameters: bool) -> str:
    number, unit = cell.number, cell.column.unit
    if number is not None and not unit:
        return f"{'Ø' if diameters else '#'}{number:g}"
    try:
        (length, *_), own = numbers.split(cell.text, inch_pound=False)
        factor = None if own == "M" else units.factor(own or unit, "mm")
    except InputError:
        factor = None
    if factor is None:
        return cell.text
    if not units.is_inch_pound(own or unit):
        return f"Ø{length * factor:.4g}"
    for size, (diameter, _) in INCH_POUND.items():
        if abs(length * factor / MM_PER_INCH - diameter) < 0.006:
            return f"#{size}"
    raise _Fault(cell, 'is the diameter of no bar. Give its size, such as "#8"')
