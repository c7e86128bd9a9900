import openpyxl
import pandas as pd
import pytest

import rcxl
from rcxl.schedules.designing import design_reading
from rcxl.schedules.output.designed import write_designed
from rcxl.schedules.request import Request


@pytest.fixture
def design(tmp_path):
    def run(frame, code=None):
        write_designed(tmp_path / "out.xlsx", *design_reading(Request(pd.DataFrame(frame), code).load(design=True)))
        return pd.read_excel(tmp_path / "out.xlsx", engine="openpyxl"), rcxl.check(tmp_path / "out.xlsx")

    return run


@pytest.fixture
def book(tmp_path):
    """Make a workbook of sheets given as rows. `merged` is for the first sheet."""

    def build(rows=None, *, merged=(), hidden=(), **sheets):
        workbook = openpyxl.Workbook()
        workbook.remove(workbook.active)
        for name, lines in (({"Data": rows} if rows else {}) | sheets).items():
            sheet = workbook.create_sheet(name)
            sheet.sheet_state = "hidden" if name in hidden else "visible"
            for line in lines:
                sheet.append(line)
        for cells in merged:
            workbook.worksheets[0].merge_cells(cells)
        workbook.save(tmp_path / "job.xlsx")
        return tmp_path / "job.xlsx"

    return build
