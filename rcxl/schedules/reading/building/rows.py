"""Tells a table's members from its notes, headings and totals, and names each member's row."""

import re
from collections.abc import Collection
from typing import NamedTuple

import numpy as np

from rcxl.core.arrays import Array
from rcxl.schedules.reading import stories
from rcxl.schedules.reading.cells import blank, each, is_none, looks_like_data, text_of
from rcxl.schedules.reading.table import Source, Table

_TOTAL = re.compile(r"(?i)(?:grand |sub[- ]?)?totals?\b.*|(?:sum|σ)[.:]?")
_SUMMARY = re.compile(r"(?i)(?:max|min|maximum|minimum|average)[.:]?")
_INITIALS = [spell(s) for s in ("gr", "su", "to", "σ", "ma", "mi", "av") for spell in (str, str.title, str.upper)]
_MARK = re.compile(r"(?=.*\d)(?=.*[^\W\d])[^\s:]{2,16}")
_NOTATION = re.compile(r"(?i)\d ?[-#øφ@xt] ?\d|[#øφ]\d")
_FEW = 2000


class Sorted(NamedTuple):
    members: Array
    """A mask of the rows."""
    passed_over: dict[int, str]
    """The text of each other row that has any, by its position."""
    headings: dict[int, str]
    """Of those, the ones that are a single cell."""
    strange_header: int | None
    """The first that looks like the header of another table."""


def sort_rows(table: Table, marks: Array, fields: Collection[Source]) -> Sorted:
    """A row with a value in any field is a member; so is one with only a mark like the others'."""
    members = np.zeros(len(marks), bool)
    for source in sorted(fields, key=lambda source: source.cells.dtype == object):
        rows = np.flatnonzero(~members)
        cells = source.cells[rows]
        members[rows] = each(cells, looks_like_data).astype(bool) if cells.dtype == object else ~blank(cells)
    valued = members.copy()
    shapes = {_shape(mark) for mark in marks[members][:_FEW].tolist()} if not members.all() else set()
    for row in np.flatnonzero(~members & (marks != "")).tolist():
        mark = marks[row]
        alone = not shapes and len(mark.split()) <= 2 and not mark.endswith(":")
        members[row] = alone or _shape(mark) in shapes or bool(_MARK.fullmatch(mark))
    members[_totals(table, marks, fields)] = False
    dashed = _dashed(marks, members & ~valued, valued, fields)
    members[dashed] = False
    levels = _stories(table, marks, ~valued & (marks != ""), valued & members)
    members[levels] = False

    found = Sorted(members, {}, {}, None)
    used = np.any([~blank(source.cells[~members]) for source in table.sources], axis=0)
    for row in np.flatnonzero(~members)[used].tolist():
        texts = [text for s in table.sources if (text := text_of(s.cells[row])) and not is_none(text)]
        if texts:
            found.passed_over[row] = " ".join(" ".join(texts).split())
        if row in levels or (len(texts) == 1 and row not in dashed):
            found.headings[row] = marks[row] or texts[0]
        names = [s for s in fields if isinstance(s.cells[row], str) and not is_none(s.cells[row])]
        if len(names) >= 3 and found.strange_header is None and not _TOTAL.fullmatch(texts[0]):
            found = found._replace(strange_header=row)
    return found


def _dashed(marks: Array, bare: Array, valued: Array, fields: Collection[Source]) -> list[int]:
    """Rows of dashes, which say that a member of other stories is not at this one."""
    rows = np.flatnonzero(bare).tolist()
    known = set(marks[valued].tolist()) if rows else set()
    cells = {row: [s.cells[row] for s in fields if text_of(s.cells[row])] for row in rows if marks[row] in known}
    return [row for row, own in cells.items() if len(own) > 1 and all(map(is_none, own))]


def _stories(table: Table, marks: Array, bare: Array, valued: Array) -> list[int]:
    """Rows that name a story where a mark would be. "L2" may be a member that lacks its values, so such names
    count only where they tell equal marks apart."""
    rows = [row for row in np.flatnonzero(bare).tolist() if stories.may_be_story(marks[row]) and valued[row:].any()]
    if not rows:
        return []
    own = marks[valued].tolist()
    series = {re.sub(r"\d+", "9", mark) for mark in set(own)}
    rows = [row for row in rows if re.sub(r"\d+", "9", marks[row]) not in series]
    under = np.searchsorted(rows, np.flatnonzero(valued)).tolist()
    tell_apart = len(set(zip(under, own, strict=True))) > len(set(own))
    alone = (row for row in rows if sum(bool(text_of(source.cells[row])) for source in table.sources) == 1)
    return rows if tell_apart else [row for row in alone if stories.is_story(marks[row])]


def _shape(mark: str) -> str:
    return re.sub(r"\d+", "9", re.sub(r"[^\W\d]", "a", mark))


def _totals(table: Table, marks: Array, fields: Collection[Source]) -> list[int]:
    """Rows that say "Total" for a mark or, having none, in their first cell; and have no bars or size."""
    labels, open_ = marks.copy(), marks == ""
    for source in table.sources:
        rows = np.flatnonzero(open_)
        rows = rows[~blank(source.cells[rows])]
        open_[rows] = False
        if source.cells.dtype == object:
            labels[rows] = each(source.cells[rows], text_of)
    return [
        row
        for row in np.flatnonzero(np.isin(labels.astype("U2"), _INITIALS)).tolist()
        if _TOTAL.fullmatch(labels[row]) or _SUMMARY.fullmatch(marks[row])
        if not any(isinstance(s.cells[row], str) and _NOTATION.search(s.cells[row]) for s in fields)
    ]


def named(marks: Array, rows: Array) -> Array:
    """The marks, with "row 7" for each blank one."""
    unnamed = np.flatnonzero(marks == "")
    marks[unnamed] = [f"row {number}" for number in rows[unnamed].tolist()]
    return marks


def storeys_from_headings(found: Sorted, marks: Array, title: str) -> Array | None:
    """Each member's heading, such as "LEVEL 2", if those are what tell equal marks apart."""
    starts = [row for row in found.headings if found.members[row:].any()]
    if not starts:
        return None
    headings = np.array([title.rpartition("\n")[2], *(found.headings[row] for row in starts)], object)
    storeys = headings[np.searchsorted(starts, np.flatnonzero(found.members))]
    own = marks[found.members].tolist()
    return storeys if len(set(zip(storeys.tolist(), own, strict=True))) > len(set(own)) else None
