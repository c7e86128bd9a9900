"""The house style: cell styles, number formats, and how much room text takes."""

from functools import cache, lru_cache

from rcxl.files.write import palette
from rcxl.files.write.palette import FAINT, GREEN, GREY, NAVY, PALE, PURPLE, WHITE
from rcxl.reports.xlsx.page import Highlight, Style

LINE = 13.5
"""Height of a row, in points."""

TEXT = Style(edges="bottom", wrap=True, indent=1)
SYMBOL = TEXT._replace(bold=True, colour=NAVY, wrap=False, shrink=True)
QUIET = TEXT._replace(colour=GREY)
VALUE = Style(edges="bottom", align="right", bold=True)
BAND = Style(9.5, bold=True, colour=NAVY, fill=PALE, indent=1, edges="top", rule=NAVY)
BAND_LABEL = BAND._replace(size=8, bold=False, colour=GREY)
ENTRY = Style(
    colour="0000C8", fill="FFF4C2", align="center", edges="left right top bottom", rule="D8C67C", locked=False
)
OPTIONAL_ENTRY = ENTRY._replace(fill="FFFCEE")
TITLE = Style(15, bold=True, colour=WHITE, fill=NAVY, indent=1)
CAPTION = Style(8, colour=GREY, indent=1, edges="left top bottom", rule=FAINT)
BLANK_TO_FILL = Style(10, edges="right top bottom", rule=FAINT, locked=False)
STATUS = Style(13, bold=True, colour=WHITE, fill=PURPLE, align="center")
BAR = Style(5, "Arial", colour=palette.RATIO_BAR, edges="bottom")
NOTE = TEXT._replace(size=8, edges="", top=True)
LINK = Style(colour="0B57A4", underline=True, indent=1, edges="bottom", wrap=True)
WORKING = Style(8, colour=GREY)

# A sheet's statuses, each as the one of a schedule that it looks like.
_LIKE = {
    "OK": "OK",
    "INPUT OK": "OK",
    "NG": "NG",
    "UNCHECKED": "UNCHECKED",
    "STALE": "UNCHECKED",
    "INPUT ERROR": "ERROR",
}
STATUS_FILLS = {status: palette.STATUSES[like] for status, like in _LIKE.items()}

# Of Calibri at 9 points, in pixels; any other character takes 6.4.
_WIDTHS = {
    **dict.fromkeys(",.·:;′'ilj", 3.2),
    **dict.fromkeys("()/-tfr²³⁴⁺⁻₁₂₃₄₅", 4.2),
    **dict.fromkeys("cszxykv", 5.4),
}
_WIDTHS |= dict.fromkeys("mwMW", 9.8)


@cache
def with_decimals(style: Style, places: int) -> Style:
    return style._replace(number="#,##0" + ("." + "0" * places if places else ""))


def status_colours(cells: str, first: str, *, filled: bool) -> list[Highlight]:
    """Colour a range by the status in each cell. `first` is the address of its first."""
    return [
        Highlight(cells, f'{first}="{status}"', *((WHITE, fill) if filled or fill != GREEN else (fill, "")))
        for status, fill in STATUS_FILLS.items()
    ]


@lru_cache(maxsize=8192)
def lines(text: str, pixels: float, size: float = 9) -> int:
    """How many lines the text wraps to in a cell so wide, with some to spare."""
    room, count = (pixels - 14) * 9 / size, 0
    for paragraph in text.split("\n"):
        used, count = 0.0, count + 1
        for word in paragraph.split(" "):
            width = sum(_WIDTHS.get(c, 6.4) for c in word)
            if used and used + width > room:
                used, count = 0.0, count + 1
            used += width
            count += int(used // room)
            used = used % room + 3
    return count


def height(line_count: int) -> float:
    """Of a row with that many lines, up to the most that Excel allows."""
    return min(LINE + 11.5 * (line_count - 1), 409)
