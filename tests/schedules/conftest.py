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
