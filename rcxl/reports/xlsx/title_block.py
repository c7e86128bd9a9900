"""The title block that heads every printed page, and where the pages break."""

from collections.abc import Sequence
from itertools import accumulate
from typing import NamedTuple

from rcxl import __version__
from rcxl.reports.logo import Logo
from rcxl.reports.xlsx import styles
from rcxl.reports.xlsx.page import Cell, Page, Picture, address, on_sheet
from rcxl.schedules.title_block import TitleBlock

TITLE_ROWS = 4
MEMBER = (3, 2)
_CAPTIONS = (("Project", "Made by", "Date"), ("", "Checked by", "Revision"), ("Firm", "Job", "rcxl"))
_SPANS = ((1, 4), (5, 7), (8, 9))
_PAGE_SHAPE = 10.05 / 7.5  # what is printed of Letter, which is shorter than A4


class Heading(NamedTuple):
    """What all the sheets of a workbook have at their top."""

    fields: TitleBlock = TitleBlock()
    logo: Logo | None = None
    source: str = ""
    """The sheet whose cells the others follow."""


def title_block(page: Page, title: str, code: str, heading: Heading, *, what: str = "Member") -> None:
    """Fill the first rows of a page of nine columns, but for the cell at MEMBER."""
    page.heights |= {1: 36 if heading.logo else 27, 2: 16, 3: 16, 4: 16}
    page.put(1, 2 if heading.logo else 1, 6, title, styles.TITLE)
    page.put(1, 7, 9, code, styles.TITLE._replace(size=11, align="right"))
    if heading.logo:
        width = min(page.widths[0] - 6, 44 * heading.logo.aspect)
        height = width / heading.logo.aspect
        page.picture = Picture(heading.logo.png, ((page.widths[0] - width) / 2, (48 - height) / 2, width, height))
    for row, captions in enumerate(_CAPTIONS, 2):
        for (column, last), caption in zip(_SPANS, captions, strict=True):
            page.put(row, column, column, caption or what, styles.CAPTION)
            style = styles.BLANK_TO_FILL._replace(number="yyyy-mm-dd" if caption == "Date" else "@", shrink=True)
            place = page.put(row, column + 1, last, None, style._replace(bold=not caption))
            if caption == "rcxl":
                page.cells[place] = Cell(__version__, style._replace(locked=True))
            elif caption and heading.source not in ("", page.name):
                cell = on_sheet(heading.source, address(place))
                style = style._replace(number="General") if style.number == "@" else style
                page.cells[place] = Cell(heading.fields.said(caption), style, f'IF({cell}="","",{cell})')
            elif caption:
                page.cells[place] = Cell(heading.fields.said(caption) or None, style)
    page.repeated = TITLE_ROWS


def break_pages(page: Page, blocks: Sequence[tuple[int, bool]]) -> None:
    """Keep each block on one page if it must be or is short, and never leave a heading at the foot.

    A block is its first row, and whether it must stay whole.
    """
    assert page.printed
    last_row, last_column = page.printed

    shown = (0 if row in page.hidden else page.heights.get(row, styles.LINE) for row in range(1, last_row + 1))
    bottoms = list(accumulate(shown, initial=0.0))

    def height(first: int, last: int) -> float:
        return bottoms[min(last, last_row)] - bottoms[first - 1]

    room = page.width(1, last_column) * 0.75 * _PAGE_SHAPE - height(1, TITLE_ROWS)
    used = height(TITLE_ROWS + 1, blocks[0][0] - 1)
    for (first, whole), end in zip(blocks, [*(row for row, _ in blocks[1:]), last_row + 1], strict=True):
        needed = height(first, end - 1)
        kept = end - 1 if whole or needed < room / 9 else first + 4
        for row in (row for row in range(first, end) if row not in page.hidden):
            # The last three rows of a block go over together.
            ahead = kept if row == first else end - 1 if row == end - 3 else row
            if used and used + height(row, ahead) > room:
                page.breaks.append(row - 1)
                used = 0.0
            used += height(row, row)
    # A last page with little on it, or only the notes, takes a block from the page before.
    earlier = [
        first for first, _ in blocks if page.breaks and max([0, *page.breaks[:-1]]) + 8 < first <= page.breaks[-1]
    ]
    if earlier and (used < room / 5 or page.breaks[-1] >= blocks[-1][0] - 1) and height(earlier[-1], last_row) < room:
        page.breaks[-1] = earlier[-1] - 1
