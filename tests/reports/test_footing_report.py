"""The sheets of `rcxl report` for footings, recalculated, against `rcxl check`."""

import subprocess
import sys

import pandas as pd
import pytest

import rcxl
from rcxl.reports.xlsx.calc_layout import RATIO, STATUS
from tests.office import Office, needs_office
from tests.reports.typing_in import read

SIZE = {"B": 9, "L": 11, "h": 28, "c1": 20, "c2": 16, "fc": 4000, "fy": 60000, "Bars": "12#8", "qa": 6000}
ROWS = {
    "central": {"PD": 200, "PL": 140, "Bars": "#8@10", "Dowels": "4#7", "d": 23},
    "banded": {"PD": 200, "PL": 140, "Short bars": "14#7", "Banded": "yes", "Hooks": "yes"},
    "windy": {"PD": 120, "PL": 60, "PW": 20, "MxW": 380, "VyW": 15, "Top bars": "#5@12"},
    "both": {"PD": 200, "PL": 100, "MxD": 60, "MyL": 50},
    "corner": {"P service": 120, "Mx service": 250, "My service": 180, "Pu": 160, "Mux": 380, "Muy": 260},
    "tipped": {"PD": 20, "MxD": 400},
    "service": {"P service": 300},
}


@needs_office
def test_the_sheets_agree_with_the_check(tmp_path):
    schedule, report = tmp_path / "footings.csv", tmp_path / "report.xlsx"
    pd.DataFrame([{"Mark": mark} | SIZE | row for mark, row in ROWS.items()]).to_csv(schedule, index=False)
    subprocess.run([sys.executable, "-m", "rcxl", "report", schedule, "-o", report], capture_output=True)
    sheets = read(*Office(tmp_path).recalculate(report))
    checked = rcxl.check(schedule)
    assert set(checked.status) == {"OK", "NG", "UNCHECKED"}
    for member in checked.itertuples():
        assert sheets[member.mark][STATUS] == member.status
        assert sheets[member.mark][RATIO] == pytest.approx(member.ratio, rel=1e-9)
