"""The title block that heads every printed page, and where the pages break."""

from collections.abc import Mapping, Sequence

from rcxl import __version__
from rcxl.reports.xlsx import styles
from rcxl.reports.xlsx.page import Cell, Page, Place, address, on_sheet

TITLE_ROWS = 3
SHARED: Mapping[str, Place] = {"Project": (2, 2), "Made by": (2, 6), "Checked by": (3, 6), "Date": (2, 9)}
"""The cells of the title block that a report's sheets take from its summary."""
_PAGE_SHAPE = 9.7 / 7.5  # what is printed of Letter, which is shorter than A4


def title_block(page: Page, title: str, member: str, code: str, source: str = "", *, what: str = "Member") -> None:
    """Fill the first rows of a page of nine columns. `source` names a sheet to take the shared cells from."""
    page.heights |= {1: 27, 2: 17, 3: 17}
    page.put(1, 1, 6, title, styles.TITLE)
    page.put(1, 7, 9, code, styles.TITLE._replace(size=11, align="right"))
    for row, (first, second, third) in enumerate((("Project", "Made by", "Date"), (what, "Checked by", "rcxl")), 2):
        for column, last, caption in ((1, 4, first), (5, 7, second), (8, 9, third)):
            page.put(row, column, column, caption, styles.CAPTION)
            page.put(
                row,
                column + 1,
                last,
                None,
                styles.BLANK_TO_FILL._replace(number="yyyy-mm-dd" if caption == "Date" else "@"),
            )
    page.cells[3, 2] = Cell(member or None, styles.BLANK_TO_FILL._replace(bold=True, number="@"))
    page.cells[3, 9] = Cell(__version__, styles.BLANK_TO_FILL._replace(locked=True))
    for place in SHARED.values() if source else ():
        cell, style = on_sheet(source, address(place)), page.cells[place].style
        style = style._replace(number="General") if style.number == "@" else style
        page.cells[place] = Cell("", style, f'IF({cell}="","",{cell})')
    page.repeated = TITLE_ROWS


def break_pages(page: Page, blocks: Sequence[tuple[int, bool]]) -> None:
    """Keep each block on one page if it must be or is short, and never leave a heading at the foot.

    A block is its first row, and whether it must stay whole.
    """
    assert page.printed
    last_row, last_column = page.printed

    def height(first: int, last: int) -> float:
        return sum(page.heights.get(row, styles.LINE) for row in range(first, last + 1))

    room = page.width(1, last_column) * 0.75 * _PAGE_SHAPE - height(1, TITLE_ROWS)
    used = height(TITLE_ROWS + 1, blocks[0][0] - 1)
    for (first, whole), end in zip(blocks, [*(row for row, _ in blocks[1:]), last_row + 1], strict=True):
        needed = height(first, end - 1)
        kept = end - 1 if whole or needed < room / 9 else first + 4
        for row in range(first, end):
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
