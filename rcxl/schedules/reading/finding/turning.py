"""Turns a table with its members across the columns into one with a row for each member and story."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from itertools import product
from typing import Any, NamedTuple

import numpy as np

from rcxl.files.grid import Grid, address
from rcxl.inputs import units
from rcxl.schedules.reading import stories, vocabulary
from rcxl.schedules.reading.cells import is_none, is_size, narrowed
from rcxl.schedules.reading.finding import dittos
from rcxl.schedules.reading.headers import key, parse_header
from rcxl.schedules.reading.meaning.appearance import bars_named
from rcxl.schedules.reading.meaning.roles import identity_of
from rcxl.schedules.reading.table import Source, Table, listing

_NAMED = re.compile(r"([^\W\d][^=:#@]*?) ?[=:] ?(\S.*)")
_NUMBER = re.compile(r"-?\d+(?:\.\d{1,2})?")


class Line(NamedTuple):
    """A row of the sheet."""

    row: int
    label: str
    story: str
    """As its own row names it."""
    heading: str
    """The story that a row of its own named last."""


@dataclass(eq=False)
class Block:
    story: str
    lines: list[Line]

    @property
    def labels(self) -> set[str]:
        return {line.label for line in self.lines if line.label}


@dataclass
class Drawing:
    grid: Grid
    header_row: int
    marks: dict[int, str]
    beside: dict[int, str]
    """By column: the marks, and the headers of values that hold for a whole story."""
    blocks: list[Block] = field(default_factory=list)
    common: list[Line] = field(default_factory=list)
    """The rows that hold for every story."""
    stray: list[Line] = field(default_factory=list)
    """Those of the first or the last story that may be meant for all."""
    notes: list[str] = field(default_factory=list)

    @cached_property
    def _origins(self) -> dict[tuple[int, int], tuple[int, int]]:
        height, width = self.grid.cells.shape
        return {
            (row, col): (top, left)
            for top, left, bottom, right in self.grid.merged
            if top != self.header_row
            for row in range(top, min(bottom + 1, height))
            for col in range(left, min(right + 1, width))
            if col == left or (col in self.marks and left in self.marks)
        }

    def origin(self, row: int, col: int) -> tuple[int, int]:
        """The cell that holds the value of a merged range. A note at the side does not reach the members."""
        return self._origins.get((row, col), (row, col))

    def text(self, row: int, col: int) -> str:
        return self.grid.text(*self.origin(row, col))


class _Entry(NamedTuple):
    value: Any
    address: str


_Values = dict[str, _Entry]
"""One member's at one story, by header."""


def kind_of_line(text: str) -> str:
    """The header for a value that has no label, by its look; "" if that does not tell."""
    if bars := bars_named(text):
        return "Ties" if bars.spacing else "Vertical bars"
    return "Size" if is_size(text) else ""


def turned(drawing: Drawing) -> Table:
    names = stories.spelled_out(block.story for block in drawing.blocks)
    by_mark = {col: [_values(drawing, block.lines, col) for block in drawing.blocks] for col in drawing.marks}
    _repeat_dittos(list(by_mark.values()))
    members: list[_Values] = []
    rows, absent = [], []
    for number, block in enumerate(drawing.blocks):
        stray = [one._replace(label=f"{one.label} of another story") for one in drawing.stray if one not in block.lines]
        for story, (col, mark) in product(names[block.story], drawing.marks.items()):
            own = by_mark[col][number]
            if _is_empty(own) and not all(map(_is_empty, by_mark[col])):
                absent.append(f"{mark} at {story}" if story else mark)
                continue
            named = {vocabulary.MARK: _Entry(mark, address(drawing.header_row, col))}
            named |= {vocabulary.STOREY: _Entry(story, "")} if story else {}
            common = _values(drawing, [*drawing.common, *stray], col)
            members.append(_together([named, own, common, *_of_the_story(drawing, block)]))
            rows.append((block.lines[0].row, col))
    places = [address(*drawing.origin(*cell)) for cell in rows]
    headers = list(dict.fromkeys(header for member in members for header in member))
    return Table(
        drawing.grid.name,
        np.array([row + 1 for row, _ in rows], int),
        [_source(position, header, members, places) for position, header in enumerate(headers)],
        "\n".join(drawing.notes),
        drawing.header_row + 1,
        drawing.grid.decimal,
        layout=_layout(drawing, names, absent),
    )


def _layout(drawing: Drawing, names: dict[str, list[str]], absent: list[str]) -> str:
    said = {
        "For every story": [f'"{line.label}"' for line in drawing.common],
        "Ranges": [f'"{label}" as {len(each)} stories' for label, each in names.items() if len(each) > 1],
        "Blank or dashed, and so no member": absent,
    }
    sentences = (f" {lead}: {listing(items, len(items))}." for lead, items in said.items() if items)
    return f"its members run across row {drawing.header_row + 1}.{''.join(sentences)}"


def _source(position: int, header: str, members: list[_Values], places: list[str]) -> Source:
    entries = [
        one.get(header, _Entry(None, f"{place} (no {header})")) for one, place in zip(members, places, strict=True)
    ]
    cells = np.fromiter((entry.value for entry in entries), object, len(entries))
    addresses = np.array([entry.address for entry in entries], object)
    return Source(position, header, *parse_header(header), narrowed(cells), addresses=addresses)


def _is_empty(values: _Values) -> bool:
    return all(entry.value is None or is_none(entry.value) for entry in values.values())


def _of_the_story(drawing: Drawing, block: Block) -> Iterator[_Values]:
    for col, header in drawing.beside.items():
        for cell in dict.fromkeys(drawing.origin(line.row, col) for line in block.lines):
            if drawing.grid.cells[cell] is not None:
                yield {header or vocabulary.OTHER_LINES: _Entry(drawing.grid.cells[cell], address(*cell))}


def _together(parts: list[_Values]) -> _Values:
    """A second value under one header is kept apart, so that it is accounted for."""
    found: _Values = {}
    for header, entry in (item for part in parts for item in part.items()):
        if header not in found or found[header].value is None:
            found[header] = entry
        elif entry.value is not None and entry.value != found[header].value:
            other = found.get(vocabulary.OTHER_LINES)
            text = f"{entry.value}" if other is None else f"{other.value}; {entry.value}"
            found[vocabulary.OTHER_LINES] = _Entry(text, entry.address)
    return found


def _values(drawing: Drawing, lines: list[Line], col: int) -> _Values:
    parts: list[_Values] = []
    cells = [drawing.origin(line.row, col) for line in lines]
    for line, cell in zip(lines, cells, strict=True):
        value, place = drawing.grid.cells[cell], address(*cell)
        labels = {other.label for other, origin in zip(lines, cells, strict=True) if origin == cell}
        if line.label and (len(labels) == 1 or value is None):
            parts.append({line.label: _Entry(drawing.text(*cell) or None if identity_of(line.label) else value, place)})
        elif isinstance(value, str) and not dittos.direction(value) and not is_none(value):
            parts += _by_look(value, place)
        elif value is not None:
            # A ditto stands for what its neighbours in the row are.
            alike = (drawing.text(line.row, other) for other in drawing.marks if lines[1:] and dittos.direction(value))
            parts.append({next(filter(None, map(kind_of_line, alike)), vocabulary.OTHER_LINES): _Entry(value, place)})
    return _together(parts)


def _by_look(text: str, place: str) -> Iterator[_Values]:
    lines = [units.plain(line) for line in text.splitlines() if line.strip()]
    for number, line in enumerate(lines, 1):
        header, value = kind_of_line(line), line
        if not header and (match := _NAMED.fullmatch(line)) and key(match[1]):
            header, value = match.groups()
        entry = _Entry(float(value) if _NUMBER.fullmatch(value) else value, f"{place} (line {number})")
        yield {header or vocabulary.OTHER_LINES: entry}


def _repeat_dittos(by_mark: list[list[_Values]]) -> None:
    """A ditto repeats the story above; or, where there is only one, the member on its left. One that stands alone
    in its story repeats all of that."""
    for run in by_mark if len(by_mark[0]) > 1 else [[blocks[0] for blocks in by_mark]]:
        for step in (-1, 1):
            for place in range(len(run))[::-step]:
                own, other = run[place], run[place + step] if 0 <= place + step < len(run) else {}
                repeats = [header for header, entry in own.items() if dittos.direction(entry.value) == step]
                given = [header for header, entry in own.items() if entry.value is not None]
                if len(given) == 1 and given == repeats and not _is_empty(other):
                    cell = own.pop(repeats[0]).address
                    own |= {header: _Entry(entry.value, f"{cell} (ditto)") for header, entry in other.items()}
                    continue
                for header in repeats:
                    value = other[header].value if header in other else None
                    own[header] = own[header]._replace(
                        value=dittos.of_nothing(own[header].value) if value is None else value
                    )
