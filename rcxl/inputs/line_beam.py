"""A beam for analysis, as it is typed: its spans, its supports and a table of its loads."""

import re
from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from rcxl.core import kinds
from rcxl.core.calc import Trace, figure
from rcxl.core.editions import Edition
from rcxl.core.errors import InputError
from rcxl.core.mechanics.statics import SUPPORTS
from rcxl.inputs import common, ranges
from rcxl.inputs.params import REQUIRED, Choice, Param, Quantity, complaint, is_blank, squeeze

MOST_SPANS, MOST_LOADS = 30, 300
CASES = ("D", "L", "Lr", "S", "R", "W", "E")
CASE_WORDS = {
    **dict.fromkeys(("dead", "DL", "SDL", "self weight"), "D"),
    **dict.fromkeys(("live", "LL"), "L"),
    **{"roof live": "Lr", "snow": "S", "rain": "R", "wind": "W", "seismic": "E", "earthquake": "E"},
}
_TYPE = Choice(
    "type",
    "",
    ("uniform", "linear", "point", "couple"),
    synonyms={
        **dict.fromkeys(("UDL", "w", "line", "distributed", "partial"), "uniform"),
        **dict.fromkeys(("varying", "trapezoidal", "triangular"), "linear"),
        **dict.fromkeys(("P", "concentrated", "force"), "point"),
        **dict.fromkeys(("M", "moment"), "couple"),
    },
)
_LINE = Quantity("load", "", kinds.LINE_LOAD, (-100, 100), (-1500, 1500))
_VALUES = {"uniform": _LINE, "linear": _LINE, "point": common.force("load", ""), "couple": common.moment("load", "")}
_FROM = Quantity("from", "", kinds.SPAN, (-6000, 6000), (-1800, 1800), None)
_DETAILS = (
    Choice("case", "", CASES, None, CASE_WORDS),
    Quantity("span", "", kinds.RATIO, (1, MOST_SPANS), default=None, integer=True),
    _FROM,
    _FROM.but(name="to"),
    _LINE.but(name="end", default=None),
)
_COLUMNS = ("type", "load", *(param.name for param in _DETAILS))


class Entry(NamedTuple):
    """A row of the table of loads, in core units, with None for each blank."""

    row: int
    type: str
    load: float
    case: str | None = None
    span: float | None = None
    start: float | None = None
    stop: float | None = None
    end: float | None = None


def _grid(value: Any) -> list[list[Any]]:
    if not isinstance(value, list | tuple | range) and not getattr(value, "ndim", 0):
        return [[value]]
    if isinstance(value, list | tuple) and value and all(isinstance(row, list | tuple) for row in value):
        return [list(row) for row in value]  # from Python, rows may differ in length
    cells, unit = ranges.as_cells(value)
    if cells.ndim > 2:
        raise InputError("has more than two dimensions. Give a rectangular range")
    return [
        [None if isinstance(c, float) and c != c else c if unit == "" else c * unit for c in row]
        for row in np.atleast_2d(cells).tolist()
    ]


def _read(param: Param, cell: Any, edition: Edition, where: str) -> Any:
    try:
        return param.read(cell, edition)
    except InputError as error:
        raise InputError(f"is bad{where}: {complaint(param.name, cell, error)}") from None


class Series(Param):
    """One value for each span or support: a row, a column, or text such as "20, 24, 20" or "3 @ 6 m"."""

    whole = True

    def __init__(self, name: str, help: str, each: Param, default: Any = REQUIRED) -> None:
        super().__init__(name, help, default)
        self.each, self.kind = each, each.kind

    def wanted(self, edition: Edition) -> str:
        return f"a row, a column or a list in text, each {self.each.wanted(edition)}"

    def parse(self, value: Any, edition: Edition, unit: Any) -> tuple[Any, ...] | None:
        grid = _grid(value)
        if len(grid) > 1 and max(map(len, grid)) > 1:
            raise InputError("has several rows and columns. Give one row or one column")
        cells = [cell for row in grid for cell in row]
        while cells and is_blank(cells[-1]):
            cells.pop()
        if len(cells) == 1 and isinstance(cells[0], str):
            cells = list(self.split(cells[0].strip(), edition))
        if len(cells) > MOST_SPANS + 1:
            raise InputError(f"has {len(cells)} entries. A beam may have up to {MOST_SPANS} spans")
        if not cells and self.required:
            raise InputError(f"is empty. Give {self.wanted(edition)}")
        return tuple(_read(self.each, c, edition, f" in entry {n}") for n, c in enumerate(cells, 1)) or None

    def split(self, text: str, edition: Edition) -> Iterator[str]:
        """A comma between digits may be a thousands mark, or in SI a decimal comma."""
        parts = re.split(r";|(?<![eE])\+|,(?!\d)|(?<!\d),", text)
        if not edition.si or (len(parts) == 1 and text.count(",") > 1):
            parts = [piece for part in parts for piece in re.split(r",(?!\d{3}(?!\d))", part)]
        if any(re.match(r"\s*\d+/", part) for part in parts) or (
            len(parts) == 1 and re.search(r"\d,\d\d?(?!\d)", text)
        ):
            raise InputError('can be read as one value or as two. Write "6, 5" for two, or "6.5" for one')
        for part in parts:
            repeat = re.fullmatch(r"\s*([1-9]\d?)\s*[@x×*]\s*(.+)", part)
            yield from [repeat[2]] * int(repeat[1]) if repeat else [part]

    def trace(self, calc: Trace, value: tuple[Any, ...]) -> tuple[Any, ...]:
        shown = (x if isinstance(x, str) else figure(calc.edition.show(x, self.kind)) for x in value)
        calc.input(self.name, ", ".join(shown), self.help, self.kind)
        return value


class Supports(Series):
    def __init__(self, name: str, help: str) -> None:
        words = dict.fromkeys(("pinned", "roller", "simple", "simply supported", "continuous"), "pin")
        words |= dict.fromkeys(("fix", "clamped"), "fixed") | {"none": "free"}
        super().__init__(name, help, Choice("support", "", SUPPORTS, synonyms=words), None)

    def split(self, text: str, edition: Edition) -> Iterator[str]:
        named = {"cantilever": "fixed free", "simplysupported": "pin"}
        yield from re.findall(r"[^\s,;/+–-]+", named.get(squeeze(text), text)) or [text]


class Loads(Param):
    """A table with the columns type, load, case, span, from, to, end; or one uniform load."""

    whole = True

    def wanted(self, edition: Edition) -> str:
        return f"a uniform load, or a range with the columns {', '.join(_COLUMNS)} (the first two at least)"

    def parse(self, value: Any, edition: Edition, unit: Any) -> tuple[Entry, ...]:
        grid = _grid(value)
        if len(grid) == len(grid[0]) == 1 and not is_blank(grid[0][0]):
            return (Entry(1, "uniform", _read(_LINE, grid[0][0], edition, "")),)
        rows = [(n, row) for n, row in enumerate(grid, 1) if not all(map(is_blank, row))]
        if rows and squeeze(rows[0][1][0]) == "type":
            self._check_header(rows.pop(0)[1])
        if not rows or any(not all(map(is_blank, row[len(_COLUMNS) :])) for _, row in rows):
            raise InputError(f"{'has too many columns' if rows else 'is empty'}. Give {self.wanted(edition)}")
        if len(rows) > MOST_LOADS:
            raise InputError(f"has {len(rows)} rows. Give up to {MOST_LOADS}")
        return tuple(_entry(n, row + [None] * len(_COLUMNS), edition) for n, row in rows)

    def _check_header(self, row: list[Any]) -> None:
        """Columns go by their place, so a header in another order or with units would mislead."""
        for cell, name in zip(row, _COLUMNS, strict=False):
            if not is_blank(cell) and squeeze(cell) != name:
                raise InputError(
                    f"has a header that is not {', '.join(_COLUMNS)}. Give the columns in that order, "
                    "with any unit in the cells; or leave the header out of the range"
                )

    def trace(self, calc: Trace, value: tuple[Entry, ...]) -> tuple[Entry, ...]:
        for entry in value:
            about = f"{entry.type.title()} load{f' of case {entry.case}' if entry.case else ''}"
            calc.input(f"load_{entry.row}", entry.load, about, _VALUES[entry.type].kind)
        return value


def _entry(number: int, row: list[Any], edition: Edition) -> Entry:
    where = f" in row {number}"
    kind = _read(_TYPE, row[0], edition, where)
    values = (_read(p, cell, edition, where) for p, cell in zip((_VALUES[kind], *_DETAILS), row[1:], strict=False))
    entry = Entry(number, kind, *values)
    concentrated = kind in ("point", "couple")
    for wrong, problem in (
        (concentrated and entry.start is None, f"a {kind} load needs its place in `from`"),
        (concentrated and entry.stop not in (None, entry.start), f"a {kind} load acts at `from`, and has no `to`"),
        (kind == "linear" and entry.end is None, "a linear load needs its last value in `end`"),
        (kind != "linear" and entry.end not in (None, entry.load), 'only a "linear" load has an `end`'),
    ):
        if wrong:
            raise InputError(f"is bad{where}: {problem}")
    return entry
