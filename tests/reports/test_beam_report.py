"""The sheets of `rcxl report` for beams with axial force and minor-axis forces."""

import subprocess
import sys

import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import rcxl
from rcxl.reports.filling.member_copies import known_values
from rcxl.reports.members import members
from rcxl.reports.xlsx.calc_layout import RATIO, STATUS
from rcxl.schedules.checking import check_reading
from rcxl.schedules.request import Request
from tests.office import Office, needs_office
from tests.reports.typing_in import read
from tests.schedules.typical import BEAM, without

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


@settings(max_examples=25)
@given(
    Nu=st.integers(-80, 400),
    Muy=st.integers(1, 60),
    Mu=st.integers(20, 250) | st.integers(-250, -20),
    flange=st.sampled_from([{}, *({"bf": 36, "hf": 4, "Flange type": kind} for kind in "TL")]),
    more=st.sampled_from([{}, {"Side bars per face": "2#5", "Tu": 20}, {"Bottom bars": "2#9+1#7 / 2#6"}]),
)
def test_the_bars_and_the_block_that_are_printed_balance_the_demand(Nu, Muy, Mu, flange, more):
    row = without(BEAM, "Mu+", "Mu-") | {"Nu": Nu, "Muy": Muy, "Mu": Mu} | flange | more
    (member,) = members(check_reading(Request(pd.DataFrame([row])).load()))
    known, suffix = known_values(member), "_Npos" if Mu > 0 else "_Nneg"
    bars = [name.removeprefix("Fs") for name in known if name.startswith("Fs_bar") and name.endswith(suffix)]
    Cc, scale = known["Cc" + suffix], known["DCR_ray" + suffix] * known["phi" + suffix]
    P = Cc + sum(known["Fs" + bar] for bar in bars)
    Mx, My = (
        (Cc * known[f"{arm}c{suffix}"] + sum(known["Fs" + bar] * known[arm + bar] for bar in bars)) / 12 for arm in "yx"
    )
    assert [scale * P, scale * Mx, scale * My] == pytest.approx([Nu, Mu, Muy], abs=0.01)
