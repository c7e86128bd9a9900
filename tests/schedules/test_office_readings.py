"""Added bars, stirrup zones and fck can each be read two ways."""

import pytest

from rcxl.core.editions import INCH_POUND
from rcxl.inputs import notation
from tests.schedules.typical import check, without

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")
BEAM = {"Mark": "B1", "b": 12, "h": 24, "fc": 4000, "fy": 60000, "Bottom bars": "3#8", "Stirrups": "#3@8", "Mu+": 50}


@pytest.mark.parametrize(
    ("text", "counts", "continuous"),
    [
        ("2#7 CONT + 2#7 ADD'L", [2, 2], [[2]]),
        ("(3) #8 CONT. / (2) #6 ADD’L. @ MIDSPAN", [3, 2], [[3]]),
        ("2#7 + 1#7 (extra)", [2, 1], [[2]]),
        ('2Ø5/8" corridas + 1Ø5/8" bastón', [2, 1], [[2]]),
        ("2#7 ADD'L", [2], []),
    ],
)
def test_added_bars_are_kept_apart(text, counts, continuous):
    found = notation.parse(text, INCH_POUND)
    assert [group.number for group in found.groups] == counts
    assert [[group.number for group in layer] for layer in found.continuous] == continuous


# d = 21.69 in. On 2#7, φMn = 0.9 × 1.2 × 60 × (21.69 − 0.88) / 12 = 112.35 kip-ft; on 4#7, 215.2.
@pytest.mark.parametrize(("Mu", "status"), [(110, "OK"), (150, "UNCHECKED"), (220, "NG")])
def test_added_bars(Mu, status):
    found = check(BEAM | {"Bottom bars": "2#7 CONT + 2#7 ADD'L", "Mu+": Mu})
    assert (found.status, found.ratio > 1) == (status, status == "NG")
    assert found.flexure_pos_capacity == pytest.approx(215.2, abs=0.1)
    assert ("but fails at 1.34 (flexure_pos) on the continuous bars alone" in found.message) == (Mu == 150)


@pytest.mark.parametrize(
    "member", [BEAM, BEAM | {"d": 21}, without(BEAM, "Bottom bars", "Mu+") | {"Type": "column", "Pu": 100}]
)
def test_bars_that_are_all_added_are_never_ok(member):
    header = "Bars" if "Pu" in member else "Bottom bars"
    assert check(member | {header: "4#8 ADD'L"}).status != "OK"


# d = 21.63 in, and Vc = 32.8 kip. φVn = 0.75 × (32.8 + 0.22 × 60 × 21.63 / s): 51.4 kip at 8 in, and 60.3 at 6.
@pytest.mark.parametrize(("Vu", "status"), [(51, "OK"), (60, "UNCHECKED"), (61, "NG")])
def test_stirrups_in_zones(Vu, status):
    found = check(BEAM | {"Stirrups": '#3: 1@2", 6@6", rest @ 8"', "Vu": Vu})
    assert (found.status, found.shear_capacity) == (status, pytest.approx(51.4, abs=0.1))
    assert ("Give each zone a row of its own" in found.message) == (status == "UNCHECKED")


# With 3#8 at d = 21.63 in, φMn = 212.0 kip-ft at 4000 psi, and 207.4 at 3200.
@pytest.mark.parametrize(("Mu", "status"), [(205, "OK"), (210, "UNCHECKED"), (215, "NG")])
def test_fck_may_be_a_cube_strength(Mu, status):
    member = without(BEAM, "fc") | {"fck (ksi)": 4, "Mu+": Mu}
    assert check(member).status == status
    assert check(member, map=["fck (ksi)=fc"]).status == ("NG" if status == "NG" else "OK")


def test_fck_beside_fc_stays_unread():
    assert check(BEAM | {"fck": 5000}).status == "UNCHECKED"


def test_a_designed_schedule_keeps_the_doubt(design):
    _, checked = design([BEAM | {"Bottom bars": "2#7 CONT + 2#7 ADD'L", "Stirrups": None, "Mu+": 150, "Vu": 30}])
    assert checked.status.tolist() == ["UNCHECKED"]
    assert "on the continuous bars alone" in checked.message[0]
