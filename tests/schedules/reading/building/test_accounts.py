"""Every column is accounted for: it is read, or harmless, or ignored, or its rows are not OK."""

import pandas as pd
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

import rcxl
from rcxl import InputError
from rcxl.schedules.members import MEMBER_TYPES
from rcxl.schedules.reading.meaning.roles import field_named
from tests.schedules.typical import BEAM, COLUMN, MEMBERS, PAD, SLAB, STRIP, check, without

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")
SPAN = {"Span": 20, "Support": "simple"}
LOADED_BEAM = without(BEAM, "Mu+", "Mu-", "Vu") | SPAN
LOADED_SLAB = without(SLAB, "Mu+", "Mu-", "Vu") | SPAN | {"Span": 10}

HARMLESS = {
    "Remarks": "add 2#5 at the opening", "Notes": "see S-301", "Comments": 12, "Loading notes": "as level 2",
    "Description": "14 x 24 girder", "Qty": 4, "No. of members": 3, "Count": 2, "Volume (m3)": 1.3,
    "Concrete (yd3)": 1.7, "Concrete volume": 45, "Formwork (SF)": 120, "Area (ft2)": 300, "Steel (lb)": 410,
    "Rebar weight (kg)": 180, "Weight (kg)": 3200, "No. of stirrups": 31, "Cut length (ft)": 22.5, "Cost": 1250,
    "Unit price ($/ft)": 62, "Rebar cost": 300, "Cost code": "03 30 00", "X (ft)": 24, "Y": 30, "Grid": "A/3",
    "Top elevation (ft)": 112.5, "T.O.F. (ft)": -4, "Base offset (mm)": 50, "Rev": 2, "Revision date": "2024-05-01",
    "Checked by": "QA", "Phase": 2, "Location": "north stair", "φMn (kip-ft)": 210, "Shear capacity (kip)": 55,
    "DCR": 0.71, "Mu/φMn": 0.7, "Status": "OK", "As req (in2)": 1.6, "Deflection (in)": 0.4, "Supplier": "local",
    "Peso acero (kg)": 180, "Top of concrete": "112'-6\"", "Lap (in)": 48, "Bar mark": "5A", "Left support": "C1",
    "Remark": "400 kip-ft at the support", "Steel ratio (kg/m3)": 120,
}  # fmt: skip
STRUCTURAL = {
    "Top bars right": "2#5", "Extra": "#4@12", "Added": "2T16", "Point (k)": 12, "Anything": "12 kN", "Wind": 14,
    "Hanger load": 8, "Equipment weight (kip)": 6, "Finishes (psf)": 15, "Trib (ft)": 12, "Offset (in)": 6,
    "Concrete grade": "C30", "Lightweight": "yes", "Kind": "post-tensioned", "Start SF": 60, "BM": 300, "MEd": 300,
    "qk": 5, "Left": 200, "Empuje": 300, "Carga puntual": 250, "Deflection limit": "L/600", "Shear check (kip)": 90,
    "Load note": 40, "Opening": "12x12", "Sismo (Tn)": 60, "BM (kip-ft)": 400, "Crane capacity (kip)": 20, "Mf": 300,
    "Formwork load (psf)": 400, "Mu left": "400 (Comb3)", "Floor (psf)": 400, "Braced": "no", "Units": "tonf-m",
    "k-ft": 300, "Mn req": 300, "Frame": "sway", "Ultimate steel strength": 90000,
}  # fmt: skip


@pytest.mark.parametrize("member", MEMBERS, ids=lambda member: member["Type"])
def test_remarks_quantities_and_costs_change_nothing(member):
    plain, found = check(member), rcxl.check(pd.DataFrame([member | HARMLESS]), strict=True)
    assert found.attrs["warnings"] == []
    assert found.iloc[0].equals(plain)


@pytest.mark.parametrize(("header", "cell"), STRUCTURAL.items())
def test_a_structural_column_keeps_only_its_own_rows_from_being_ok(header, cell):
    table = pd.DataFrame([BEAM | {header: cell}, BEAM | {"Mark": "M2"}])
    found = rcxl.check(table)
    assert (found.status.tolist(), header in found.message[0]) == (["UNCHECKED", "OK"], True)
    assert rcxl.check(table, map=[f"{header}=ignore"]).status.tolist() == ["OK", "OK"]


@pytest.mark.parametrize(("header", "cell"), [*STRUCTURAL.items(), *HARMLESS.items()])
def test_a_designed_schedule_judges_it_alike(design, header, cell):
    assert design([BEAM | {header: cell}])[1].status[0] == ("OK" if header in HARMLESS else "UNCHECKED")


def test_numbers_with_no_sign_get_a_warning_unless_the_run_is_strict():
    table = pd.DataFrame([BEAM | {"Lot": 17}])
    with pytest.warns(UserWarning, match='"Lot" is not read, and holds numbers'):
        assert rcxl.check(table).status[0] == "OK"
    assert rcxl.check(table, strict=True).status[0] == "UNCHECKED"
    assert rcxl.check(table, strict=True, map=["Lot=ignore"]).status[0] == "OK"


@pytest.mark.parametrize(
    ("member", "own", "plain"),
    [
        (LOADED_SLAB, {"SDL (psf)": 25, "LL (psf)": 250}, {"wD": 25, "wL": 250}),
        (LOADED_SLAB, {"DL": 30, "SDL": 25, "Live": 100}, {"wD": 55, "wL": 100}),
        (LOADED_BEAM, {"wD (klf)": 0.8, "LL (plf)": 2000}, {"wD": 0.8, "wL": 2}),
        (LOADED_BEAM, {"SDL (klf)": 0.3, "DL (klf)": 0.5, "LL": 1}, {"wD": 0.8, "wL": 1}),
        (without(LOADED_BEAM, "Span") | {"wu": 3}, {"Length (ft)": 20}, {"Span": 20}),
        (LOADED_BEAM | {"wu": 3}, {"Length (ft)": 21.5}, {}),
        (COLUMN, {"Height (ft)": 22}, {"lu": 22}),
        (COLUMN | {"lu": 10}, {"Story height (ft)": 12}, {}),
        (without(STRIP, "wD", "wL"), {"DL (klf)": 9, "LL (klf)": 6}, {"wD": 9, "wL": 6}),
    ],
)
def test_everyday_names_are_read(member, own, plain):
    found, expected = check(member | own), check(member | plain)
    assert (found.status, found.ratio) == (expected.status, pytest.approx(expected.ratio))
    assert found.status in ("OK", "NG")


@pytest.mark.parametrize("extra", [{"LL (psf)": 100}, {"DL (k)": 12}, {"wL": 0.5, "LL": 2}])
def test_a_load_that_is_not_on_the_span_is_not_taken_for_one(extra):
    assert check(LOADED_BEAM | {"wD": 0.5} | extra).status == "UNCHECKED"


@pytest.mark.parametrize("code", ["AASHTO LRFD 9", "EC2", "IS 456:2000", "CSA A23.3"])
def test_another_standard_is_an_error_for_its_row(code):
    found = rcxl.check(pd.DataFrame([BEAM | {"Code": code}, BEAM | {"Mark": "M2", "Code": "318-14"}]))
    assert (found.status.tolist(), code in found.message[0]) == (["ERROR", "OK"], True)


def test_a_code_that_names_no_standard_is_harmless():
    assert check(BEAM | {"Code": "B-101"}).status == "OK"


@pytest.mark.parametrize("mapping", [[], ["PD=Pu"], ["PD=Pu", "PL=ignore"], ["PD=ignore", "PL=ignore"]])
def test_no_map_makes_a_factored_load_of_a_service_one(mapping):
    found = check(without(COLUMN, "Pu", "Mux") | {"PD": 500, "PL": 400}, map=mapping)
    assert found.status == "UNCHECKED"
    assert not any('"PD=..."' in warning for warning in found.attrs["warnings"])


@pytest.mark.parametrize(
    ("cases", "status"), [(["SLS"], "UNCHECKED"), (["Dead", "D+L"], "UNCHECKED"), (["D+L", "U2"], "OK")]
)
def test_a_member_needs_a_case_that_is_not_named_as_a_service_one(cases, status):
    assert rcxl.check(pd.DataFrame([BEAM | {"Load case": case} for case in cases])).status.tolist() == [status]


@pytest.mark.parametrize("title", ["All moments are unfactored", "CANTILEVER BEAM SCHEDULE", "Momentos en t.m"])
def test_a_title_that_changes_what_a_moment_means(book, title):
    member = without(BEAM, "Mu+", "Mu-") | {"Mu": 190}
    tables = ([[text], list(member), list(member.values())] for text in (title, "Level 2"))
    assert [rcxl.check(book(rows)).status[0] for rows in tables] == ["UNCHECKED", "OK"]


def test_a_word_in_a_cell_is_harmless_where_a_column_says_the_same():
    member = without(BEAM, "Mu+") | {"Span": 8, "Kind": "Cantilever"}
    assert [check(member | {"Support": support}).status for support in ("cantilever", "simple")] == ["OK", "UNCHECKED"]


def test_an_ultimate_bearing_capacity_is_no_allowable_pressure():
    assert check(without(PAD, "qa") | {"Ultimate bearing capacity (ksf)": 4}).status == "UNCHECKED"


@pytest.mark.parametrize("headers", [["Mark", "Level", "Hoist (kip)"], ["Mark", "M left", "M right"]])
def test_a_table_that_is_not_read_holds_back_the_members_that_it_names(book, headers):
    beams = [list(BEAM), list(BEAM.values()), ["M2", *list(BEAM.values())[1:]]]
    path = book(Beams=beams, Extra=[headers, ["M2", 2, 9]])
    assert rcxl.check(path).status.tolist() == ["OK", "UNCHECKED"]
    assert rcxl.check(path, map=["Extra=ignore"]).status.tolist() == ["OK", "OK"]


@pytest.mark.parametrize(
    "options",
    [
        {"set": ["fy=60000", "Yield strength=40000"]},
        {"set": ["Code=318-14", "Code=318-19"]},
        {"map": ["Vu=Tu", "Vu=ignore"]},
    ],
)
def test_options_that_disagree_are_refused(options):
    with pytest.raises(InputError, match="disagree"):
        check(without(BEAM, "fy"), **{"set": ["fy=60000"]} | options)


# For each type: a passing member, and values for its demands of which any one makes it fail.
FAILING = {
    "beam": [
        (BEAM, {"Mu+": 260, "Mu-": 200, "Vu": 90, "Tu": 45, "Nu": -120}),
        (LOADED_BEAM | {"wD": 0.6, "wL": 0.6}, {"wD": 3, "wL": 2.5, "wu": 5}),
        (without(BEAM, "Mu+", "Mu-") | {"MD": 70, "ML": 30}, {"ML": 90, "MD": 170}),
    ],
    "slab": [(SLAB, {"Mu+": 9, "Mu-": 9, "Vu": 7}), (LOADED_SLAB | {"wD": 20, "wL": 50}, {"wD": 400, "wL": 350})],
    "column": [(COLUMN | {"lu": 8}, {"Pu": 800, "Mux": 400, "Muy": 400, "Vu": 110, "Vux": 110})],
    "footing": [(PAD, {"PD": 200, "PL": 150, "PS": 190, "PW": 260, "MxD": 120, "MyL": 120, "MxW": 300})],
    "wall-footing": [(STRIP, {"wD": 15, "wL": 12, "wS": 14, "MD": 6, "MW": 14})],
}
MOMENTS = ["M", "BM", "Moment", "MEd", "M3", "My", "Mmax", "Bending", "Momento", "Design M", "Mom.", "M*"]
SHEARS = ["V", "SF", "Shear force", "VEd", "V2", "Vz", "Vmax", "Cortante", "Start SF", "Reaction", "V*"]
FORCES = ["P", "N", "Axial", "NEd", "Fz", "Load", "Carga", "Reaction", "Pmax"]
LOADS = ["q", "w", "UDL", "Imposed", "Superimposed", "G", "Qk", "Floor load", "Sobrecarga", "LL", "DL", "SDL", "Roof"]
NAMES = {"M": MOMENTS, "T": ["T", "Torsion", "TEd", "Mt"], "V": SHEARS, "N": FORCES, "P": FORCES + LOADS, "w": LOADS}
# Units, and how many of each make the code's own.
UNITS = {
    "M": {"kip-ft": 1, "k-in": 12, "lb-ft": 1000, "kN·m": 1.356, "t-m": 0.1383},
    "V": {"kip": 1, "lb": 1000, "kN": 4.448, "tonf": 0.4536},
    "w": {"klf": 1, "plf": 1000, "kN/m": 14.59, "kg/m": 1488},
    "area": {"psf": 1, "ksf": 0.001, "kPa": 0.04788, "kg/m2": 4.882},
}
DECORATIONS = ["{}", "{} max", "Max {}", "{} left", "{} at support", "{}_env", "ULS {}", "{} (rev B)", "{} 2", "New {}"]


def units_of(kind, header):
    if header[0] == "w":
        return UNITS["area" if kind == "slab" else "w"]
    found = UNITS["M" if header[0] in "MT" else "V"]
    return {f"{unit}/ft": factor for unit, factor in found.items()} if kind in ("slab", "wall-footing") else found


@st.composite
def rewritten(draw, kind):
    """A failing member as a table, with the demand that fails it written another way."""
    member, demands = draw(st.sampled_from(FAILING[kind]))
    header = draw(st.sampled_from(sorted(demands)))
    assert check(member | {header: demands[header]}).status != "OK", header
    value, heading = demands[header], ""
    name = draw(st.sampled_from(DECORATIONS)).format(draw(st.sampled_from([header] * 4 + NAMES[header[0]])))
    # The usual name of another demand makes another member: Moment is no way to write ML.
    named = field_named(MEMBER_TYPES[kind], name)
    assume(named is None or named.header == header)
    # A sign under rcxl's own header for a signed effect is the user's statement, and makes another member.
    if header != "Nu" and draw(st.booleans()):
        value = -value
    unit, factor = draw(st.sampled_from(sorted(units_of(kind, header).items())))
    where = draw(st.sampled_from(["nowhere", "brackets", "suffix", "cell", "heading"]))
    if where != "nowhere":
        value = round(value * factor, 3)
        name = {"brackets": f"{name} ({unit})", "suffix": f"{name} {unit}"}.get(where, name)
        value = f"{value} {unit}" if where == "cell" else value
        heading = f"Loads ({unit})" * (where == "heading")
    columns = [(("", own), cell) for own, cell in without(member, header).items()]
    columns.insert(draw(st.integers(0, len(columns))), ((heading, name), value))
    return pd.DataFrame([[cell for _, cell in columns]], columns=pd.MultiIndex.from_tuples([key for key, _ in columns]))


@pytest.mark.parametrize("kind", FAILING)
@settings(max_examples=150)
@given(data=st.data())
def test_a_failing_member_is_never_ok_however_its_demand_is_written(kind, data):
    table = data.draw(rewritten(kind))
    try:
        statuses = rcxl.check(table, "318-19").status.tolist()
    except InputError:
        statuses = ["refused"]
    assert "OK" not in statuses, table.iloc[0].to_dict()
