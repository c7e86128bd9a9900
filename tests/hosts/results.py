"""What a button must give: the workbook that the command itself writes."""

from io import BytesIO
from pathlib import Path

import openpyxl

from tests.cli import run

BEAMS = Path(__file__).parents[2] / "workbooks/beams.xlsx"
AWKWARD_NAME = "-L2 & 'Zoë' $(x) %TEMP%;"


def values(workbook):
    """The stored values of a file, or of its bytes, by sheet."""
    book = openpyxl.load_workbook(BytesIO(workbook) if isinstance(workbook, bytes) else workbook, data_only=True)
    return {sheet.title: list(sheet.values) for sheet in book}


def from_the_command(folder, *args):
    """The values that it writes, and its tally."""
    folder.mkdir(exist_ok=True)
    printed = run(*args, "-o", folder / "expected.xlsx").stdout.splitlines()
    return values(folder / "expected.xlsx"), next((line for line in reversed(printed) if " to ACI " in line), None)


def edited(path, changes):
    """beams.xlsx with some cells changed, saved at `path`."""
    book = openpyxl.load_workbook(BEAMS)
    for cell, value in changes.items():
        book.active[cell] = value
    path.parent.mkdir(exist_ok=True)
    book.save(path)
    return path


def steps(rows, symbol):
    """The values of a symbol in the rows of an explanation."""
    return [row[3] for row in rows if row[0] == symbol]
