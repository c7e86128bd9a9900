"""The numbers of every printed line give its printed result, and the lines read as an engineer writes them."""

import re

import pandas as pd
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

import rcxl
from rcxl.functions import CATALOGUE
from rcxl.reports.members import members
from rcxl.reports.pdf.member import MemberPages
from rcxl.schedules.checking import check_reading
from rcxl.schedules.request import Request
from tests.reports.calculator import disagreements
from tests.schedules.typical import BEAM, COLUMN, MEMBERS, PAD, SLAB, STRIP, without
from workbooks.make_all import ROOT
from workbooks.make_schedules import SCHEDULES

SPAN = {"Span": 14, "Support": "one end continuous", "wD": 1.1, "wL": 0.9}
LOADED = (
    without(BEAM, "Mu+", "Mu-", "Vu") | SPAN | {"bf": 48, "hf": 5, "Sustained": 0.3, "Bars run through": "yes"},
    BEAM | {"Tu": 14, "Side bars per face": "1#5", "Top bars": "3#8 / 2#6"},
    BEAM | {"Nu": 60, "Muy": 12, "Vux": 4},
    without(SLAB, "Mu+", "Mu-", "Vu") | SPAN | {"wD": 30, "wL": 80, "wc": 115, "lam": 0.85},
    COLUMN | {"lu": 16, "Muy": 35, "Vu": 30, "Vux": 12, "M1x": 20},
    COLUMN | {"Shape": "round", "Spiral": "yes", "Ties": "#4@2.5", "Bars": "7#8", "Vu": 10},
    PAD | {"L": 10, "MxD": 40, "MxW": 330, "VyW": 14, "Hooks": "yes", "Dowels": "8#7"},
    PAD | {"MxD": 150, "MyD": 140},
    STRIP | {"MD": 4},
)
SOLVERS_WORDS = re.compile(
    r"yields|in the block|Out of balance|pairing|Rank|Elastic steel|0\.0909|0\.0868|agging|ogging"
)


def sources(schedule, detail, code=None):
    found = members(check_reading(Request(schedule, code).load()))
    return [MemberPages(member, detail, 522, 670).source() for member in found if member.status != "ERROR"]


def source(row, detail="short", code=None):
    (found,) = sources(pd.DataFrame([row]), detail, code)
    return found


def agree(text, at_least):
    wrong, count = disagreements(text)
    assert not wrong
    assert count >= at_least


def test_the_calculator_finds_a_wrong_number():
    text = source(BEAM)
    assert "3 × 0.79" in text
    assert len(disagreements(text.replace("3 × 0.79", "3 × 0.78"))[0]) == 1
    assert disagreements(text.replace('"kip-in"', '"lb-in"'))[0]


@pytest.mark.parametrize("detail", ["short", "full"])
@pytest.mark.parametrize("name", SCHEDULES)
def test_the_example_schedules(name, detail):
    for text in sources(ROOT / "workbooks" / name, detail):
        agree(text, 15)
        assert not SOLVERS_WORDS.search(text)


@pytest.mark.parametrize("name", [name for name, function in CATALOGUE.items() if not function.forwards])
def test_the_example_of_every_function(name):
    explanation = rcxl.explain(name, *CATALOGUE[name].example.args)
    agree(explanation.source(), 0)
    assert repr(explanation).startswith(name)


@settings(max_examples=60, deadline=None, derandomize=True)
@given(
    row=st.sampled_from((*MEMBERS, *LOADED)),
    factors=st.lists(st.floats(0.6, 1.7), min_size=30, max_size=30),
    code=st.sampled_from(["318-05", "318-14", "318-19", "318-25", "318M-11", "318M-19"]),
    detail=st.sampled_from(["short", "full"]),
)
def test_any_member_in_any_edition(row, factors, code, detail):
    kind = rcxl.schedules.members.MEMBER_TYPES[row["Type"].replace(" ", "-")]
    units = {field.header: field.param.kind.us for field in kind.fields}
    varied = {
        header: f"{value * factor:.4g} {units[header]}" if units.get(header) and not isinstance(value, str) else value
        for (header, value), factor in zip(row.items(), factors, strict=False)
    }
    varied |= {header: f"{value} in" for header, value in row.items() if "@" in str(value)}
    varied |= {"h": varied["b"]} if "Shape" in row else {}
    texts = sources(pd.DataFrame([varied]), detail, code)
    assume(texts)
    agree(texts[0], 1)


def test_constants_are_as_the_standard_prints_them():
    text = source(LOADED[0], "full")
    assert r"ℓ^(2)\/11" in text
    assert r"ℓ^(2)\/8" in source(LOADED[0] | {"Support": "simple"})
    assert "frac(1.15, 2)" in text
    assert 'E_"s" × 0.003' in text
    assert re.search(r"150 × 14 × \(24 - 5\)", text)
    assert "frac(3, 40)" in source(PAD, "full")


def test_a_change_of_unit_is_written_out():
    # 0.85 × 4000 × 12 × a = 0.31 × 60,000 gives a = 0.456 in, so Mn = 18.6 × (5.9375 − 0.228) = 106.2 kip-in.
    assert '$= 106.2 med "kip-in"$,$= bold(8.85) med "kip-ft"$' in source(SLAB)
    assert 'conv(12, "in/ft")' in source(PAD)


def test_a_neutral_axis_is_shown_by_its_equilibrium():
    text = source(BEAM)
    tension, compression = (re.search(rf"M\(\${force} = .*?bold\(([\d.]+)\)", text)[1] for force in "TC")
    assert tension == compression == "142.2"  # 3 × 0.79 × 60


def test_nothing_is_printed_that_does_not_apply():
    text = source(without(BEAM, "Mu-", "Top bars"))
    for idle in ("top bars in tension", "Torsion", "Deflection", "overhangs", "Far bars", "Size-effect"):
        assert idle not in text
    assert "Spiral ratio" not in source(COLUMN, "full")


def test_a_column_has_a_real_demand_and_capacity():
    checked = rcxl.check(pd.DataFrame([COLUMN | {"Mux": 200}])).iloc[0]
    demand, capacity = re.search(
        r'"Bending with axial force"\),"","([\d.]+)","([\d.]+)"', source(COLUMN | {"Mux": 200})
    ).groups()
    assert (float(demand), 200 / float(capacity)) == (200, pytest.approx(checked.ratio, abs=1e-3))


def test_a_notebook_shows_the_lines():
    explanation = rcxl.explain("RC_PHI_MN", 12, 20, 3.81, 5000, 60000)
    # T = 3.81 × 60 = 228.6 kip, a = 228.6/(0.85 × 5 × 12) = 4.48 in, Mn = 228.6 × (20 − 2.24) = 4060 kip-in.
    assert "Mn = Cc·(d − a/2) = 228.6·(20 − 4.48/2) = 4060 kip-in = 338.3 kip-ft" in repr(explanation)
    assert '$= 4060 med "kip-in"$' in explanation.source()
    assert explanation._repr_svg_().startswith("<svg")


@pytest.mark.parametrize(
    ("args", "said"),
    [(("RC_PHI_MM", 12), "RC_PHI_MN"), (("RC_PHI_MN", 12, 20, 3.81, 5, 60000), "fc = 5"), (("RC_PHI_MN", 12), "d ")],
)
def test_a_notebook_gets_the_functions_own_errors(args, said):
    with pytest.raises(rcxl.InputError, match=said):
        rcxl.explain(*args)


def test_a_footing_prints_only_the_combination_that_governs():
    """0.9 × 20 − 60 is a pull of 42 kip."""
    text = source(without(PAD, "PL") | {"PD": 20, "PW": -60})
    assert re.findall(r'band\("((?:Demands|Soil pressure) under .*?)"', text) == ["Demands under 0.9D + W"]
    assert "0.9 × 20 + (-60)" in text


def test_a_verdict_follows_the_lines_that_it_rests_on():
    text = source(LOADED[3])
    assert text.rindex('("Design flexural strength")') < text.rindex('strong("Flexure, negative moment"),M(')
    assert text.index('("Net tensile strain")') < text.index('strong("Ductility')


def test_the_full_report_finds_no_strength_that_nothing_asks_for():
    text = source(without(BEAM, "Mu-"), "full")
    assert text.count('("Design flexural strength")') == 1
    assert 'strong("Fit of the top bars"),M(' in text


def test_the_chart_is_of_the_worst_bending_whatever_else_fails():
    rows = [COLUMN | {"Ties": "#3@36", "Case": name, "Mux": M} for name, M in (("light", 10), ("heavy", 330))]
    (text,) = sources(pd.DataFrame(rows), "short")
    assert 'band("Interaction chart", aside: "heavy")' in text


def test_a_column_that_buckles_has_no_point_on_its_chart():
    assert '"right","Demand"' in source(COLUMN).replace(", ", ",")
    assert '"right","Demand"' not in source(COLUMN | {"lu": 45, "Pu": 500}).replace(", ", ",")


def test_a_member_with_no_demand_has_its_capacities():
    """3#8 at d = 21.625 in: 0.9 × 2.37 × 60 × (21.625 − 1.494) / 12."""
    text = source(without(BEAM, "Mu+", "Mu-", "Vu", "Top bars") | {"Bottom bars": "3#8", "Stirrups": "#3@10"})
    assert '"Flexure, positive moment","214.7 kip-ft"' in text
