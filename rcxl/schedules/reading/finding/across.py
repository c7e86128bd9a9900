"""Finds tables whose members run across the columns, as column schedules are drawn.

Down the side are the names of the values, or the stories, or both. A story is a block of rows, or one row whose
cells have a line for each value.
"""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from rcxl.files.grid import Grid
from rcxl.schedules.reading import stories, vocabulary
from rcxl.schedules.reading.cells import looks_like_data
from rcxl.schedules.reading.finding.locate import Known
from rcxl.schedules.reading.finding.turning import Block, Drawing, Line, kind_of_line, turned
from rcxl.schedules.reading.headers import key, parse_header, unit_in, words
from rcxl.schedules.reading.meaning.roles import identity_of, is_demand, is_mark
from rcxl.schedules.reading.table import Table

_TITLE_ROWS = 30
_MOST_ROWS = 5000
_LIKE_A_MARK = re.compile(
    r"[A-Z]{1,4}(?! \d+\.)[-_./ ]?\d.{0,60}|\d{1,2}[-/]?[A-Z]{1,3}[-\d]*|[A-Z]{1,2}[-/][A-Z]{1,2}"
)
_SHORT = re.compile(r"\w{1,2}|\d{1,4}|[a-z]{1,4}-?\d{1,4}")


class _Head(NamedTuple):
    """The row of marks."""

    row: int
    marks: dict[int, str]
    """By column."""
    corner: tuple[str, ...]
    """What stands to their left."""


def tables_across(grid: Grid, known: Known, upright: list[Table]) -> list[Table]:
    """None where the `upright` tables, which are what the sheet gives with a member to a row, have real headers."""
    headers = ([source.header for source in table.sources] for table in upright)
    if len(grid.cells) > _MOST_ROWS or any(sum(_names_a_value(h, known) for h in row) >= 3 for row in headers):
        return []
    filled = np.not_equal(grid.cells, None)  # type: ignore[call-overload]
    rows = np.flatnonzero(filled.any(axis=1)).tolist()
    near_the_top = [head for row in rows[:_TITLE_ROWS] if (head := _head(grid, row, known))]
    if not near_the_top:
        return []
    first = next((head for head in near_the_top if any(map(is_mark, head.corner))), near_the_top[0])
    if any(table.header_row <= first.row and sum(known(s.header) for s in table.sources) >= 3 for table in upright):
        return []  # it is one of that table's rows
    below = (_head(grid, row, known) for row in rows if row > first.row)
    heads = [first, *(head for head in below if head and _repeats(head, first))]
    tables, top = [], [row for row in rows if row < first.row]
    title = [row for row in top if not _is_labelled(grid, row, first, known)]
    for head, end in zip(heads, [*(head.row for head in heads[1:]), len(filled)], strict=True):
        body = [row for row in rows if head.row < row < end or (head is first and row in top and row not in title)]
        drawing = _drawing(grid, head, body, known, before=max((row for row in rows if row < head.row), default=None))
        if drawing is None:
            return []
        drawing.notes[:0] = [_row_text(grid, row) for row in title]
        tables.append(turned(drawing))
    return tables


def _names_a_value(text: str, known: Known) -> bool:
    """C1 is a footing's c1 too, but here it is a mark."""
    return len(text) <= 80 and known(text) and not identity_of(text) and not _LIKE_A_MARK.fullmatch(text)


def _texts(grid: Grid, row: int) -> dict[int, str]:
    return {col: grid.text(row, col) for col, cell in enumerate(grid.cells[row].tolist()) if cell is not None}


def _row_text(grid: Grid, row: int) -> str:
    return " ".join(" ".join(_texts(grid, row).values()).split())


def _head(grid: Grid, row: int, known: Known) -> _Head | None:
    texts = {col: " ".join(text.split()) for col, text in _texts(grid, row).items()}
    named = next((col for col, text in texts.items() if is_mark(text)), None)
    marks = {
        col: text
        for col, text in texts.items()
        if (col and _LIKE_A_MARK.fullmatch(text)) or (named is not None and col > named and _SHORT.fullmatch(text))
    }
    if marks or named is not None:  # a member may have a name such as "Corner"
        below, others = range(row + 1, row + _TITLE_ROWS), (col for col in texts if col > (named or 0))
        marks |= {col: texts[col] for col in others if len(_kinds(grid, below, col)) >= (2 if known(texts[col]) else 1)}
    if not marks:
        return None
    # Whatever stands between two marks is one too, however it is spelled.
    marks = {col: text for col, text in texts.items() if min(marks) <= col <= max(marks)}
    corner = tuple(text for col, text in texts.items() if col < min(marks))
    if named is None and (len(marks) < 2 or any(isinstance(grid.cells[row, col], float) for col in texts)):
        return None
    return _Head(row, marks, corner)


def _kinds(grid: Grid, rows: Iterable[int], col: int) -> set[str]:
    """Which of a size, bars and ties some rows of a column hold."""
    cells = (grid.cells[row, col] for row in rows if row < len(grid.cells))
    return {kind_of_line(line) for cell in cells if isinstance(cell, str) for line in cell.splitlines()} - {""}


def _repeats(head: _Head, first: _Head) -> bool:
    """Whether it starts another table like the first."""
    return head.corner == first.corner or (
        bool(head.corner and first.corner) and all(stories.is_story(one.corner[0]) for one in (head, first))
    )


def _is_labelled(grid: Grid, row: int, head: _Head, known: Known) -> bool:
    """Whether a row above the marks has values for the members."""
    texts = _texts(grid, row)
    side = [text for col, text in texts.items() if col < min(head.marks)]
    named = any(known(text) and not _LIKE_A_MARK.fullmatch(text) for text in side)
    return (named and not texts.keys().isdisjoint(head.marks)) or (bool(side) and texts.keys() >= head.marks.keys())


@dataclass
class _Sides:
    """What the columns beside the members hold."""

    labels: int | None
    stories: int | None
    units: int | None
    others: dict[int, str] = field(default_factory=dict)
    """Values for a whole story, such as its f'c; each column with its header."""


def _sides(grid: Grid, head: _Head, body: list[int], known: Known) -> _Sides:
    headers = _texts(grid, head.row)
    beside = {
        col: [grid.text(row, col) for row in body if grid.cells[row, col] is not None]
        for col in range(grid.cells.shape[1])
        if col not in head.marks
    }
    left = [col for col in beside if col < min(head.marks) and beside[col]]
    names = {col: sum(_names_a_value(text, known) for text in beside[col]) for col in left}
    labels = max((col for col in left if names[col] >= 2), key=names.__getitem__, default=None)
    left = [col for col in left if col != labels]
    unit = next((col for col in left if all(unit_in(text) is not None for text in beside[col])), None)
    headed = [col for col in left if identity_of(headers.get(col, "")) == vocabulary.STOREY]
    alike = [
        col
        for col in left
        if not _names_a_value(headers.get(col, ""), known) and any(map(stories.may_be_story, beside[col]))
    ]
    story = next(iter(headed + alike), None)
    others = {col: headers.get(col, "") for col in beside if beside[col] and col not in (labels, story, unit)}
    return _Sides(labels, story, unit, others)


def _drawing(grid: Grid, head: _Head, body: list[int], known: Known, before: int | None) -> Drawing | None:
    """None if the rows do not bear out that it is such a table. The row `before` the marks may name its story."""
    sides = _sides(grid, head, body, known)
    drawing = Drawing(grid, head.row, head.marks, sides.others)
    above = [] if before is None else list(_texts(grid, before).values())
    headings = [text for text in (*head.corner, *(above if len(above) == 1 else ())) if stories.is_story(text)]
    lines = list(_lines(drawing, sides, body, known, headings[0] if headings else ""))
    if sides.labels is None:
        if all(len(_kinds(grid, body, col)) < 2 for col in head.marks):
            return None
    elif not any(looks_like_data(grid.cells[line.row, col]) for line in lines for col in head.marks if line.label):
        return None
    drawing.blocks = _blocks(lines, starts_at_story=sides.labels is None)
    _share_common_lines(drawing, known)
    return drawing


def _lines(drawing: Drawing, sides: _Sides, body: list[int], known: Known, heading: str) -> Iterator[Line]:
    """The rows that have values, or await them. The others are headings of stories, or go to the notes."""
    spellings: dict[tuple[str, str], str] = {}
    group = ""
    for row in body:
        label, story, unit = (
            "" if c is None else drawing.text(row, c) for c in (sides.labels, sides.stories, sides.units)
        )
        label, story = (" ".join(text.split()) for text in (label, story))
        own = _texts(drawing.grid, row)
        valued = any(drawing.text(row, col) for col in (*drawing.marks, *sides.others))
        alone = next(iter(own.values())) if len(own) == 1 else ""
        named = bool(story) or (stories.may_be_story(alone) and not known(alone))
        if alone and named and (not valued or (stories.is_story(alone) and not story)):
            heading = alone
        elif valued or (label and known(label)):
            stated = unit_in(unit) and not parse_header(label).unit
            beside = (drawing.text(row, col) for col in sides.others if col < (sides.labels or 0))
            group = next((text for text in beside if text and not looks_like_data(text)), group)
            label = _under(group, f"{label} ({unit_in(unit)})" if stated else label, known)
            name, own_unit = parse_header(label)
            # One story's "SIZE" is another's "Size"; but D is not d.
            label = spellings.setdefault((key(name) if name[2:] else name, own_unit), label)
            yield Line(row, label, story, heading)
        elif own:
            drawing.notes.append(_row_text(drawing.grid, row))


def _under(group: str, label: str, known: Known) -> str:
    """A label with the heading at its side, where that changes its meaning: "Top" and "Bars"; "Service" and "Axial"."""
    unfactored = is_demand(label) and set(words(group)) & (vocabulary.NOT_FACTORED | vocabulary.NOT_A_LOAD)
    return f"{group} {label}" if group and label and (unfactored or known(f"{group} {label}")) else label


def _blocks(lines: list[Line], *, starts_at_story: bool) -> list[Block]:
    """A block ends where a label comes again or another story is named, so its name may stand in any of its rows."""
    blocks: list[Block] = []
    for previous, line in zip([None, *lines], lines, strict=False):
        block = blocks[-1] if blocks else None
        if (
            block is None
            or previous is None
            or line.heading != previous.heading
            or (line.label and line.label in block.labels)
            or (line.story and line.story != block.story and (block.story or starts_at_story))
        ):
            # Rows may be in order of label, and not of story.
            open_ = (one for one in blocks if line.story and one.story == line.story and line.label not in one.labels)
            block = next(open_, None) or Block("", [])
            blocks += [] if block.lines else [block]
        block.story = block.story or line.story
        block.lines.append(line)
    for block in blocks:
        block.story = block.story or block.lines[0].heading
    return blocks


def _share_common_lines(drawing: Drawing, known: Known) -> None:
    """A value that is given once, above or below all the stories, holds for each. A demand stays with its story.
    So does a value that may be that story's own, but the others must then account for it."""
    blocks = drawing.blocks
    for block in (blocks[0], blocks[-1]) if blocks[1:] else ():
        others = [other for other in blocks if other is not block]
        usual = {label for other in others for label in other.labels}
        inwards = block.lines if block is blocks[0] else block.lines[::-1]
        for line in inwards:
            if line.label in usual:
                break
            if not line.label or line.story or (block.story and is_demand(line.label)):
                continue
            if not known(line.label) or _stands_outside(line, block, others):
                drawing.common.append(line)
            else:
                drawing.stray.append(line)
    kept = (Block(block.story, [line for line in block.lines if line not in drawing.common]) for block in blocks)
    drawing.blocks = [block for block in kept if block.lines]


def _stands_outside(line: Line, block: Block, others: list[Block]) -> bool:
    """Whether a row that names no story is plainly no part of the one that it adjoins."""
    if not block.story or all(one.story for other in others for one in other.lines):
        return True
    before = [one for one in block.lines if one.row <= line.row]
    if line.row < others[0].lines[0].row:
        return bool(others[0].lines[0].story) and not any(one.story for one in before)
    return line.row - before[0].row >= len(before)  # an empty row is between
