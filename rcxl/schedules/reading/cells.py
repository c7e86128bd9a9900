"""Cells as a schedule's columns hold them."""

import re
from collections.abc import Callable, Iterable
from typing import Any

import numpy as np

from rcxl.core.arrays import Array
from rcxl.files.grid import BadCell
from rcxl.inputs import units
from rcxl.inputs.params import Unreadable
from rcxl.inputs.ranges import distinct
from rcxl.schedules.reading import vocabulary

_NUMERIC = {float, type(None)}
_WORD = re.compile(r"[^\W\d_]{3,}")
_DATA = re.compile(r"[-+(]?\.?\d|(?:[#øφϕ⌀∅]|no\.|dia\.?) ?\d|[a-z]{1,2}\d+ ?@", re.I)
_SIDE = r"""\d[\d.,/'" -]*(?:[cm]?m|in|ft)?\.? ?"""
_SIZE = re.compile(rf"(?i){_SIDE}(?:[x×] ?{_SIDE}|sq\.?|square|dia\.?|round|[øφ⌀∅])|[øφ⌀∅] ?{_SIDE}")
_GROUPED = re.compile(r"[-+]?[1-9]\d{0,2}\.\d{3} ?[^\d.,]+\d?")


def narrowed(cells: Array) -> Array:
    """As floats, with NaN for a blank, if there is nothing else."""
    return cells.astype(float) if cells.dtype == object and set(map(type, cells.tolist())) <= _NUMERIC else cells


def blank(cells: Array) -> Array:
    return np.equal(cells, None) if cells.dtype == object else np.isnan(cells)  # type: ignore[call-overload]


def values_of(cells: Array) -> Iterable[Any]:
    """The distinct values, in no order."""
    try:
        return set(cells.tolist())
    except TypeError:
        return distinct(cells)[0]


def each(cells: Array, convert: Callable[[Any], Any]) -> Array:
    """The function of every cell, called once for each distinct one."""
    values, index = distinct(cells)
    return np.fromiter(map(convert, values), object, len(values))[index]


def is_none(value: Any) -> bool:
    return isinstance(value, str) and len(value) < 12 and units.plain(value).lower() in vocabulary.NONE


def looks_like_data(value: Any) -> bool:
    """A number, a size or bars, as against a name or a sentence."""
    if not isinstance(value, str):
        return isinstance(value, float | int | BadCell | Unreadable) or hasattr(value, "magnitude")
    return bool(_DATA.match(units.plain(value))) and len(_WORD.findall(value)) < 3


def is_size(value: Any) -> bool:
    """Whether it looks like a section's: 18x18, 30 x 60 cm, 18" SQ., Ø500."""
    return isinstance(value, str) and bool(_SIZE.fullmatch(units.plain(value)))


def cleaned(cells: Array, *, none: str | None = None, decimal: str = ".") -> Array:
    """With `none` for a dash, None for empty text, and `Unreadable` for a cell that cannot be trusted."""

    def clean(value: Any) -> Any:
        if isinstance(value, BadCell):
            return Unreadable(value.text, f"cannot be read: {value.problem}")
        if not isinstance(value, str):
            return value
        if decimal == "," and _GROUPED.fullmatch(value):
            return Unreadable(value, "may have a thousands mark or a decimal point. Write it with neither")
        return none if is_none(value) else value if value.strip() else None

    if cells.dtype != object or all(clean(value) is value for value in values_of(cells)):
        return cells
    return narrowed(each(cells, clean))


def text_of(value: Any) -> str:
    """A cell as a mark or a name."""
    if isinstance(value, str):
        return value.strip()
    if isinstance(value, float):
        return "" if value != value else f"{value:.15g}"
    if isinstance(value, BadCell | Unreadable):
        return value.text
    return "" if value is None else str(value).removesuffix(" 00:00:00")


def texts_of(cells: Array) -> Array:
    try:
        return np.fromiter(map(str.strip, cells.tolist()), object, len(cells))
    except TypeError:
        return each(cells, text_of)


def combined(columns: Iterable[Array]) -> tuple[list[tuple[Any, ...]], Array]:
    """The distinct rows of some columns, and each row's place among them."""
    found = [distinct(cells) for cells in columns]
    index = np.zeros(len(found[0][1]), np.int64)
    for values, places in found:
        _, first, index = np.unique(index * len(values) + places, return_index=True, return_inverse=True)
    return list(zip(*([values[i] for i in places[first]] for values, places in found), strict=True)), index
