"""The sheets of `rcxl report` for beams with axial force and minor-axis forces, recalculated, against `rcxl check`."""

import subprocess
import sys

import pandas as pd
import pytest

import rcxl
from rcxl.reports.xlsx.calc_sheet import RATIO, STATUS
from tests.office import Office, needs_office
from tests.reports.typing_in import read
from tests.schedules.typical import BEAM

ROWS = {
    "all six": {"Nu": -20, "Muy": 15, "Vux": 8, "Tu": 15, "Side bars per face": "1#5", "Stirrups": "#4@6", "Mu+": 110},
    "strut": {"Nu": 300, "Muy": 10, "Mu+": 260, "Mu-": None, "bf": 48, "hf": 5, "Span": 22},
    "tie": {"Nu": -100, "Mu+": None, "Mu-": None},
    "no top bars": {"Nu": -40, "Top bars": None, "Mu-": None},
    "cut off": {"Mu+": 20, "Mu-": 20, "Muy": 65},
    "sideways": {"Vux": 45},
    "as areas": {"Bottom bars": "2.4 in2", "Top bars": "1.8 in2", "d": 21.5, "Nu": 10, "Muy": 8},
    "none": {"Nu": 0, "Muy": 0, "Vux": 0},
}


@needs_office
def test_the_sheets_agree_with_the_check(tmp_path):
    schedule, report = tmp_path / "beams.csv", tmp_path / "report.xlsx"
    pd.DataFrame([BEAM | {"Mark": mark} | row for mark, row in ROWS.items()]).to_csv(schedule, index=False)
    subprocess.run([sys.executable, "-m", "rcxl", "report", schedule, "-o", report], capture_output=True)
    sheets = read(*Office(tmp_path).recalculate(report))
    checked = rcxl.check(schedule)
    assert set(checked.status) == {"OK", "NG", "UNCHECKED"}
    for member in checked.itertuples():
        assert sheets[member.mark][STATUS] == member.status
        assert sheets[member.mark][RATIO] == pytest.approx(member.ratio, rel=1e-9)
        solved = any("solved, not live" in str(row) for row in sheets[member.mark].rows)
        assert solved == (member.mark not in ("sideways", "none"))
