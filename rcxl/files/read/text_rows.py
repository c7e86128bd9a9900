"""Split delimited text into rows of fields: its encoding, its separator and its quotes."""

import codecs
import csv
import re
from collections import Counter, deque
from collections.abc import Iterable, Iterator
from itertools import chain, islice
from pathlib import Path
from typing import TextIO

from rcxl.core.errors import InputError
from rcxl.files.read import limits

# In order of preference when they fit equally well.
_SEPARATORS = "\t;,|"
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_SAMPLE_LINES = 500
_LINES_IN_A_RECORD = 100
_DECLARED = re.compile(r'"?sep=(.)"?[,;\t ]*', re.I)
_CONTROL = re.compile("[\x00-\x08\x0e-\x19\x1c-\x1f]")
_WHOLE_FIELD = re.compile(r"[^\t;,|]*|[-+]?[\d.]*,[\d.]+[^\t;,|]*")
_NOT_TEXT = "the file is damaged, or is neither a workbook nor text; save it again as .xlsx or .csv"


def open_text(path: Path) -> TextIO:
    """Open a file in the first likely encoding that decodes all of it, having checked its size."""
    for encoding in _encodings(path):
        try:
            with path.open(encoding=encoding) as stream:
                _survey(stream)
        except UnicodeError:
            continue
        return path.open(encoding=encoding)
    raise InputError(_NOT_TEXT)


def split_rows(stream: TextIO) -> tuple[str, Iterator[list[str]]]:
    """The separator and the rows. As in Excel, a first line `sep=;` is obeyed and is no row."""
    lines = _lines(stream)
    sample = list(islice(lines, _SAMPLE_LINES))
    if sample and (declared := _DECLARED.fullmatch(sample[0])):
        return declared[1], _records(chain(sample[1:], lines), declared[1])
    separator = max(_SEPARATORS, key=lambda candidate: _fit(sample, candidate))
    return separator, _records(chain(sample, lines), separator)


def _encodings(path: Path) -> tuple[str, ...]:
    with path.open("rb") as stream:
        head = stream.read(4096)
    for mark, encoding in _MARKS:
        if head.startswith(mark):
            return (encoding,)
    even, odd = head[::2].count(0), head[1::2].count(0)
    if max(even, odd) > len(head) // 8:
        return ("utf-16-le" if odd > even else "utf-16-be",)
    # Five bytes have no meaning in cp1252; Latin-1 takes any.
    return ("utf-8-sig",) if head.startswith(codecs.BOM_UTF8) else ("utf-8", "cp1252", "latin-1")


def _survey(stream: TextIO) -> None:
    """Refuse binary or oversized content, at the speed of counting."""
    counts: Counter[str] = Counter()
    while chunk := stream.read(limits.MB):
        if "\0" in chunk or (not counts and len(_CONTROL.findall(chunk)) > 1 + len(chunk) // 100):
            raise InputError(_NOT_TEXT)
        counts.update({character: chunk.count(character) for character in _SEPARATORS + "\n"})
        if counts["\n"] > limits.MAX_ROWS:
            raise limits.too_large("the file is past", limits.MAX_ROWS, "rows")
        if max(counts.values()) > limits.MAX_CELLS:
            raise limits.too_large("the file is past", limits.MAX_CELLS, "cells")


def _lines(stream: TextIO) -> Iterator[str]:
    while line := stream.readline(limits.MB):
        if len(line) == limits.MB:
            raise limits.too_large("a line is past", limits.MB, "characters")
        # Joined files carry a byte-order mark midway, and DOS programs end with Ctrl-Z.
        yield line.strip("\n\ufeff\x1a")


def _fit(sample: list[str], separator: str) -> int:
    """How many fields the separator frees of the other separators.

    Rows of a common width count most, so that a title's commas cannot outvote a short table.
    """
    rows = [row for row in _records(sample, separator) if len(row) > 1]
    widths = Counter(map(len, rows))
    return sum(
        (4 if widths[len(row)] > 1 else 1) * sum(bool(_WHOLE_FIELD.fullmatch(field)) for field in row[:200])
        for row in rows
    )


def _records(lines: Iterable[str], separator: str) -> Iterator[list[str]]:
    """Split as RFC 4180 says where the quotes allow; any other quote is an inch or a ditto mark."""
    source = iter(lines)
    ahead: deque[str] = deque()
    width = 0
    while (line := ahead.popleft() if ahead else next(source, None)) is not None:
        if '"' not in line:
            row = line.split(separator)
        elif (strict := _strictly(line, separator)) is not None:
            # Two ditto marks side by side look like a quoted separator, but leave the row short.
            row = _loosely(line, separator) if separator in strict and len(strict) < width else strict
        else:
            ahead.extend(islice(source, _LINES_IN_A_RECORD - len(ahead)))
            row = _across_lines(line, ahead, separator) or _loosely(line, separator)
        width = len(row)
        yield row


def _strictly(record: str, separator: str) -> list[str] | None:
    try:
        return next(csv.reader([record], delimiter=separator, strict=True, skipinitialspace=True))
    except csv.Error:
        return None


def _across_lines(first: str, ahead: deque[str], separator: str) -> list[str] | None:
    """The record whose quoted field runs on from `first`, taking its other lines from `ahead`."""
    if _strictly(first + '\n"', separator) is None:
        return None
    record = first
    for taken, line in enumerate(ahead, 1):
        record += "\n" + line
        if '"' not in line:
            continue
        # Ditto marks or stray quotes in two whole rows must not fuse them and all that lies between.
        ends = first.split(separator), line.split(separator)
        if all('"' in map(str.strip, end) for end in ends) and len(ends[0]) == len(ends[1]):
            return None
        if (row := _strictly(record, separator)) is None:
            continue
        if min(map(len, ends)) >= max(len(row), 2):
            return None
        for _ in range(taken):
            ahead.popleft()
        return row
    return None


def _loosely(line: str, separator: str) -> list[str]:
    """One line whose quotes are unpaired or, as in "12" x 24"", not doubled."""
    s = re.escape(separator)
    fields = re.findall(f' *"(?!{s})((?:[^"]|""|"(?! *{s}))*?)" *{s}|([^{s}]*){s}', line + separator)
    return [quoted.replace('""', '"') or bare for quoted, bare in fields]
