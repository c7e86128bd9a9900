"""The XML of a table's rows, generated column by column."""

from collections.abc import Iterator, Sequence

from rcxl.files.grid import column_letters
from rcxl.files.write.spelling import Spelling, Values
from rcxl.files.write.xlsx_text import inline_string

_BLOCK_CELLS = 200_000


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
        text=lambda text: f'{start} t="inlineStr">{inline_string(text)}</c>',
        around_number=(start + "><v>", "</v></c>"),
    )
