"""Several exports in one run, and combinations whose names leave doubt."""

import pandas as pd
import pytest

import rcxl
from rcxl import InputError
from tests.cli import run

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")
# 3Ø20 at d = 540 mm hold about 182 kN·m.
BEAM = {"Mark": "B1", "b (mm)": 300, "h (mm)": 600, "fc (MPa)": 28, "fy (MPa)": 420}
BEAM |= {"Bottom bars": "3Ø20", "Top bars": "3Ø20", "Stirrups": "Ø10@200"}
HEAD = "TABLE:  Element Forces - Beams\nStory,Beam,Output Case,Case Type,Station,P,V2,V3,T,M2,M3\n"
HEAD += ",,,,m,kN,kN,kN,kN-m,kN-m,kN-m\n"


@pytest.fixture
def export(tmp_path):
    def build(name, moments, kind="Combination", beam="B1"):
        rows = (f"L1,{beam},{case},{kind},0,0,50,0,0,0,{moment}\n" for case, moment in moments.items())
        (tmp_path / name).write_text(HEAD + "".join(rows))
        return tmp_path / name

    return build


def check(forces, **options):
    return rcxl.check(pd.DataFrame([BEAM]), forces=forces, **options).iloc[0]


@pytest.mark.parametrize("order", [1, -1])
def test_every_export_is_checked(export, tmp_path, order):
    paths = [export("quake.csv", {"1.2D+L+E": -320}), export("gravity.csv", {"1.2D+1.6L": -120})][::order]
    found = check(paths)
    assert (found.status, found.flexure_neg_demand, found.case) == ("NG", 320, "1.2D+L+E at 0 m")
    pd.DataFrame([BEAM]).to_csv(tmp_path / "beams.csv", index=False)
    assert run("check", tmp_path / "beams.csv", "--forces", paths[0], "--forces", paths[1]).exit_code == 1


def test_combinations_of_one_name_stay_apart(export):
    found = check([export("a.csv", {"ULS1": -320}), export("b.csv", {"ULS1": -120})])
    assert (found.flexure_neg_demand, found.case) == (320, "ULS1 in a.csv at 0 m")


def test_the_loads_of_one_export_combine_with_anothers_and_none_counts_twice(export):
    paths = [
        export("a.csv", {"Dead": -50, "Live": -20}, "LinStatic"),
        export("b.csv", {"Dead": -50, "EQ": 90}, "LinStatic"),
    ]
    assert check(paths, case={"Dead": "D", "Live": "L", "EQ": "E"}).flexure_neg_demand == pytest.approx(60 + 20 + 90)


def test_a_member_that_one_export_lacks_is_pointed_out(export):
    found = check([export("a.csv", {"ULS1": -100}), export("b.csv", {"ULS2": -300}, beam="B2")])
    assert any('B1 at L1 lacks "ULS2"' in warning for warning in found.attrs["warnings"])


@pytest.mark.parametrize("name", ["ULS3 1.2D+1.6S+1.6Drift", "1.2D+1.6Snow drift", "Strength drift"])
def test_factors_outrank_a_word_for_a_purpose(export, name):
    assert check(export("a.csv", {"1.2D+1.6L": -120, name: -320})).status == "NG"


@pytest.mark.parametrize("name", ["Snow drift", "D+L+E", "SERV 1.2D+1.6L", "DEFL2"])
def test_a_combination_that_may_be_factored_is_tried_both_ways(export, name):
    path = export("a.csv", {"1.2D+1.6L": -120, name: -320})
    assert (check(path).status, f'--case "{name}=service"' in check(path).message) == ("UNCHECKED", True)
    assert [check(path, case={name: role}).status for role in ("service", "factored")] == ["OK", "NG"]
    mild = check(export("b.csv", {"1.2D+1.6L": -120, name: -150}))
    assert (mild.status, mild.flexure_neg_demand) == ("OK", 120)


def test_a_combination_that_says_it_is_service_is_not_in_doubt(export):
    assert check(export("a.csv", {"1.2D+1.6L": -120, "SLS drift": -320})).status == "OK"


def test_a_factored_case_of_a_nonlinear_analysis_is_checked(export):
    assert check(export("a.csv", {"Dead": -50, "1.2D+1.6L": -320}, "NonStatic")).flexure_neg_demand == 320


def test_a_case_cannot_be_two_things(export):
    with pytest.raises(InputError, match="disagree"):
        check(export("a.csv", {"Dead": -50}, "LinStatic"), case=["Dead=D", "dead=L"])
