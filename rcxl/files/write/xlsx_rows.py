"""The XML of a table's rows, generated column by column."""

import re
from collections.abc import Iterator, Sequence

from rcxl.files.grid import column_letters
from rcxl.files.write.spelling import Spelling, Values

MAX_TEXT_UNITS = 32_767

_BLOCK_CELLS = 200_000
# What XML cannot hold, and text that would be taken for Excel's escape of such a character.
_NEEDS_ESCAPE = re.compile("[\x00-\x08\x0b-\x1f\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")


def rows_xml(
    columns: Sequence[Values], styles: Sequence[int], first_row: int, heights: Sequence[int] = ()
) -> Iterator[str]:
    """The rows from number `first_row` on, in blocks. `heights` are in points, with 0 for the usual."""
    spellings = [_spelling(style) for style in styles]
    row_ends = {height: f'" ht="{height}" customHeight="1">' if height else '">' for height in set(heights)}
    step = max(1, _BLOCK_CELLS // len(columns))
    stride = 4 + 3 * len(columns)
    for start in range(0, len(columns[0]), step):
        count = min(step, len(columns[0]) - start)
        numbers = list(map(str, range(first_row + start, first_row + start + count)))
        template = ['<row r="', "", '">']
        for col in range(len(columns)):
            template += [f'<c r="{column_letters(col)}', "", ""]
        pieces = [*template, "</row>"] * count
        pieces[1::stride] = numbers
        if heights:
            pieces[2::stride] = [row_ends[height] for height in heights[start : start + count]]
        for col, (values, spelling) in enumerate(zip(columns, spellings, strict=True)):
            pieces[4 + 3 * col :: stride] = numbers
            pieces[5 + 3 * col :: stride] = spelling.column(values[start : start + count])
        yield "".join(pieces)


def _spelling(style: int) -> Spelling:
    """The rest of a cell after its address. Text is an inline string, which is never a formula."""
    start = f'" s="{style}"'
    return Spelling(
        blank=start + "/>",
        false_true=(start + ' t="b"><v>0</v></c>', start + ' t="b"><v>1</v></c>'),
        text=lambda text: f'{start} t="inlineStr"><is>{_text_element(text)}</is></c>',
        around_number=(start + "><v>", "</v></c>"),
    )


def _text_element(text: str) -> str:
    if len(text) > MAX_TEXT_UNITS // 2 or not text.isascii():
        # Excel counts UTF-16 units; a lone surrogate cannot be written at all.
        units = text.encode("utf-16-le", "replace")
        if len(units) > 2 * MAX_TEXT_UNITS:
            text = units[: 2 * MAX_TEXT_UNITS - 2].decode("utf-16-le", "ignore") + "…"
        else:
            text = units.decode("utf-16-le")
    text = text.replace("\r\n", "\n").replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
    text = _NEEDS_ESCAPE.sub(lambda match: f"_x{ord(match[0]):04X}_", text)
    return f'<t xml:space="preserve">{text}</t>' if "\n" in text or text != text.strip() else f"<t>{text}</t>"
