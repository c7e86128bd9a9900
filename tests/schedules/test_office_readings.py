"""Cells of an office's schedule that can be read two ways."""

import pytest

import rcxl
from rcxl.core.editions import INCH_POUND, SI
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
        ("2#7 THRU + 3#7 @ SUPPORT", [2, 3], [[2]]),
        ("2 Vs #6 + 1 Vs #5 en apoyos", [2, 1], [[2]]),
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


# As above: two legs at 8 in give 51.4 kip, and four give 78.1.
@pytest.mark.parametrize(
    ("stirrups", "Vu", "status"),
    [
        ("12-#3@8", 51, "OK"),
        ("12-#3@8", 68, "UNCHECKED"),
        ("(4) #3 @ 8", 68, "UNCHECKED"),
        ("4 nos #3@8", 68, "UNCHECKED"),
        ("4 legs #3@8", 68, "OK"),
        ("#3@8 (4 legs)", 68, "OK"),
        ("4-#3@8", 79, "NG"),
    ],
)
def test_a_count_of_stirrups_may_not_be_their_legs(stirrups, Vu, status):
    assert check(BEAM | {"Stirrups": stirrups, "Vu": Vu}).status == status


@pytest.mark.parametrize(
    ("text", "edition", "spacings"),
    [
        ("#3@4/10", INCH_POUND, [4, 10]),
        ('#3 @ 4" ENDS, @ 10" MID', INCH_POUND, [4, 10]),
        ("Ø10@100/200", SI, [100, 200]),
        ("Ø10@10/20 cm", SI, [100, 200]),
        ('Ø3/8"@.10/.25', SI, [100, 250]),
        ("Ø8mm@.10 (extremos), @.25 (centro)", SI, [100, 250]),
    ],
)
def test_two_spacings_are_of_the_ends_and_the_middle(text, edition, spacings):
    found = notation.parse(text, edition)
    assert ([zone.spacing for zone in found.zones], found.spacing) == (spacings, spacings[1])


def test_a_fraction_is_one_spacing():
    assert notation.parse("#3@7 1/2", INCH_POUND)[1:3] == (7.5, ())


# 3Ø16 at d = 542 mm hold 119 kN·m, which is 12,100 kgf·m.
@pytest.mark.parametrize(
    ("Mu", "Vu", "status"),
    [("25.000", "950", "UNCHECKED"), ("11.000", "950", "OK"), ("25.000", "0.950", "OK"), (25.0, 950, "OK")],
)
def test_a_point_in_text_may_mark_the_thousands(book, Mu, Vu, status):
    header = ["Mark", "b (mm)", "h (mm)", "fc", "fy", "Bottom bars", "Stirrups", "Mu (kgf·m)", "Vu (kgf)"]
    path = book([header, ["V1", 300, 600, 28, 420, "3Ø16", "Ø10@150", Mu, Vu]])
    assert rcxl.check(path).status.tolist() == [status]


@pytest.mark.parametrize("size", ["30x60", "0,30x0,60", "0.3 x 0.6", "300x600"])
def test_a_bare_size_is_in_the_only_metric_unit_that_it_can_be(size):
    member = {"Mark": "V1", "Sección": size, "fc (MPa)": 28, "fy (MPa)": 420, "Bottom bars": "3Ø16", "Mu+": 50}
    assert check(member | {"Stirrups": "Ø10@150"}).flexure_pos_capacity == pytest.approx(119.5, abs=0.1)
    assert check(member | {"Sección": "12x24"}).status == "ERROR"
