"""Pieces of Typst's source, each with about the height that it takes on a page."""

import math
from collections.abc import Iterable, Sequence
from importlib.resources import files
from typing import NamedTuple

from rcxl.core.editions import Edition
from rcxl.formulas import symbols
from rcxl.formulas.typeset import string

LETTER = 4.2
"""The mean width of a letter of the text, in points."""
LINE, ROW, BAND = 9.0, 10.6, 22.0
"""Heights, in points: of a line of text, of a table's row, and of a heading with the space around it."""


class Piece(NamedTuple):
    source: str
    """An expression that gives content."""
    height: float = 0.0


class Paper(NamedTuple):
    """In points."""

    name: str
    width: float
    height: float
    """Of what lies between the side margins, and above the bottom one."""


def paper_for(edition: Edition) -> Paper:
    return Paper("a4", 505, 800) if edition.si else Paper("us-letter", 522, 750)


def style() -> str:
    """The definitions that every source begins with."""
    return files(__package__).joinpath("style.typ").read_text(encoding="utf-8") + "#show: house\n"


def prose(text: str) -> str:
    """rcxl's own words, with their symbols as a reader knows them. A user's go through `string`."""
    return string(spaced(symbols.prose(text)))


def spaced(text: str) -> str:
    """The font's f would hide its prime."""
    return text.replace("f′", "f\u200a\u200a′")


def lines_of(text: str, width: float, size: float = 9) -> int:
    return max(math.ceil(len(text) * LETTER * size / 9 / width), 1)


def array(items: Iterable[str]) -> str:
    return f"({''.join(f'{item},' for item in items)})"


def joined(pieces: Iterable[Piece]) -> Piece:
    """One beneath the other."""
    pieces = list(pieces)
    return Piece("{" + "\n".join(piece.source for piece in pieces) + "}", sum(piece.height for piece in pieces))


def paragraph(text: str, width: float, look: str = "text") -> Piece:
    return Piece(f"par({look}({string(text)}))", lines_of(text, width) * LINE + 2)


def band(title: str, aside: str = "") -> Piece:
    return Piece(f"band({string(title)}, aside: {string(aside)})", BAND)


def table(
    columns: Sequence[tuple[str, str, str]], rows: Sequence[Sequence[str]], extra_lines: int = 0, pad: float = 4
) -> Piece:
    """A column is its heading's source, its width and its side. `extra_lines` are those that wrapped cells add."""
    headings, widths, sides = zip(*columns, strict=True)
    headed = any(heading != '""' for heading in headings)
    cells = ",\n".join(",".join(row) for row in rows)
    source = f"listing({array(widths)}, {array(sides)}, {array(headings if headed else ())}, pad: {pad}pt,\n{cells})"
    return Piece(source, (len(rows) + headed) * ROW + extra_lines * LINE)
