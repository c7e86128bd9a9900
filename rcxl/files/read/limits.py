"""How large a file may be. An export of a million rows by 15 columns is well inside every limit."""

from rcxl.core.errors import InputError
from rcxl.files.grid import address

MB = 1_000_000

MAX_FILE_BYTES = 500 * MB
MAX_UNPACKED_BYTES = 2_000 * MB
# Real sheets pack 5 to 100 times; padding meant to exhaust memory packs about 1,000 times.
MAX_PACKING_RATIO = 400
# The most that is held at once: one row of a sheet, or a workbook's list of sheets or styles.
MAX_PIECE_BYTES = 32 * MB
MAX_SHARED_STRINGS = 5_000_000
MAX_MERGED_RANGES = 5_000_000
MAX_ROWS = 5_000_000
MAX_COLUMNS = 16_384
# Summed over a file's sheets, each from A1 to its last used row and column.
MAX_CELLS = 50_000_000


def too_large(what: str, limit: int, unit: str) -> InputError:
    """The refusal of a file that is past a limit."""
    return InputError(f"{what} the limit of {limit:,} {unit}; keep only the tables needed, or split the file")


def check_extent(sheet: str, rows: int, columns: int, room: int) -> None:
    """Refuse a sheet that needs more than the `room` cells left, before any grid is allocated."""
    if rows * columns > room or rows > MAX_ROWS or columns > MAX_COLUMNS:
        raise InputError(
            f"sheet {sheet!r} reaches to {address(rows - 1, columns - 1)}, past the limits of "
            f"{MAX_CELLS:,} cells in a file and {MAX_ROWS:,} rows by {MAX_COLUMNS:,} columns in a sheet; "
            "delete stray cells far from the table, or split the file"
        )
