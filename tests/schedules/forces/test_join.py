"""Schedules joined to exports in the layouts of ETABS, SAP2000 and STAAD."""

import openpyxl
import pandas as pd
import pytest

import rcxl
from rcxl.core.aci.editions import DEFAULT_SI
from rcxl.core.errors import InputError
from rcxl.schedules.forces import join_forces
from rcxl.schedules.reading import read_schedules

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")

STEEL = {"fc (MPa)": 30, "fy (MPa)": 420}
BEAM = {
    "Mark": "B1",
    "b (mm)": 300,
    "h (mm)": 600,
    "Bottom bars": "3Ø25",
    "Top bars": "3Ø25",
    "Stirrups": "Ø10@150",
} | STEEL
COLUMN = {"Mark": "C1", "b (mm)": 400, "h (mm)": 600, "Bars": "12Ø20", "Ties": "Ø10@150"} | STEEL
FOOTING = {"Mark": "1", "B": 3, "L": 3, "h": 650, "c1": 450, "c2": 450, "Bars": "14Ø20", "qa": 250} | STEEL
EFFECTS = ["P", "V2", "V3", "T", "M2", "M3"]
UNITS = ["kN"] * 3 + ["kN-m"] * 3
ULS = "1.2D+1.6L"


def row(label="B1", case=ULS, station=0, *, storey="L1", unique=7, type="Combination", step=None, **effects):
    return [storey, label, unique, case, type, step, station, *(effects.get(name, 0) for name in EFFECTS)]


def frames(*rows, kind="Beam", units=UNITS):
    header = ["Story", kind, "Unique Name", "Output Case", "Case Type", "Step Type", "Station", *EFFECTS]
    return [[f"TABLE:  Element Forces - {kind}s"], header, [None] * 6 + ["m", *units], *rows]


def sections(label, width, depth):
    assigned = [["Story", "Label", "UniqueName", "Section Property"], [], ["L1", label, "7", "R1"]]
    defined = [["Name", "Depth", "Width"], [None, "m", "m"], ["R1", depth, width]]
    return (
        [["TABLE:  Frame Assignments - Section Properties"], *assigned],
        [["TABLE:  Frame Section Property Definitions - Concrete Rectangular"], *defined],
    )


@pytest.fixture
def export(tmp_path):
    def build(*tables):
        workbook = openpyxl.Workbook()
        for table in tables:
            sheet = workbook.create_sheet()
            for line in table:
                sheet.append(line)
        workbook.save(tmp_path / "export.xlsx")
        return tmp_path / "export.xlsx"

    return build


def join(members, path, **options):
    reading = read_schedules(pd.DataFrame(members), partial=True, code=DEFAULT_SI.name)
    return join_forces(reading, path, **options)


def demands(reading, *names):
    """Each row's values, with None for a blank."""
    columns = (reading.schedules[0].as_first_read().columns[name].cells.tolist() for name in names)
    return [
        tuple(round(v, 2) if isinstance(v, float) and v == v else v if v == v else None for v in r)
        for r in zip(*columns, strict=True)
    ]


def test_signs_units_and_the_governing_case(export):
    tonnes = ["tonf"] * 3 + ["tonf-m"] * 3
    path = export(frames(row(P=-1, V2=-10, M3=-20), row(station=3, M3=10), row(case="1.4D", M3=-5), units=tonnes))
    assert demands(join([BEAM], path), "Nu", "Vu", "Mu_pos", "Mu_neg")[:2] == [
        (9.81, 98.07, None, -196.13),
        (0, 0, 98.07, None),
    ]
    result = rcxl.check(pd.DataFrame([BEAM]), forces=path).iloc[0]
    assert (result.status, result.governs, result.case) == ("OK", "flexure_neg", "1.2D+1.6L at 0 m")


def test_max_and_min_rows_are_taken_at_their_worst_pairings(export):
    rows = [
        row("C1", step="Max", P=100, M3=50, M2=30, V2=5),
        row("C1", step="Max", station=3, P=110, M3=1),
        row("C1", step="Min", P=-900, M3=-80, M2=-10, V2=-9),
        row("C1", step="Min", station=3, P=-890, M3=-2),
    ]
    reading = join([COLUMN], export(frames(*rows, kind="Column")))
    assert demands(reading, "Pu", "Mux", "Muy", "Vu") == [
        (900, 80, 30, 9),
        (890, 2, 0, 0),
        (-100, 80, 30, 9),
        (-110, 2, 0, 0),
    ]
    assert reading.schedules[0].cases[0] == "1.2D+1.6L (greatest P) at 0 m"


def test_an_envelope_without_its_min_rows_is_not_ok(export):
    result = rcxl.check(pd.DataFrame([BEAM]), forces=export(frames(row(step="Max", M3=50))))
    assert result.status[0] == "UNCHECKED"
    assert "lacks the Min rows" in result.message[0]


def test_joins_and_members_on_one_side_only(export):
    path = export(frames(row(M3=10), row(storey="L2", unique=8, M3=20), row("B2", unique=9, M3=30)))
    reading = join([BEAM | {"Storey": "l2"}, BEAM | {"Mark": "B9", "Storey": "L1"}], path)
    assert demands(reading, "Mu_pos") == [(20,), (None,)]
    assert reading.schedules[0].questions == {1: "The export has no forces for B9."}
    assert "not in the export: B9 at L1." in reading.warnings[0]
    assert "not checked: B1 at L1, B2 at L1." in reading.warnings[1]
    assert join([BEAM], path).schedules[0].storeys.tolist() == ["L1", "L2"]
    assert demands(join([BEAM | {"Unique Name": 9}], path), "Mu_pos") == [(30,)]
    typical = join([BEAM | {"Mark": "TB", "Storey": "L1", "Label": "B1, B2"}], path)
    assert typical.schedules[0].cases.tolist() == ["B1 at L1: 1.2D+1.6L at 0 m", "B2 at L1: 1.2D+1.6L at 0 m"]


def test_the_export_replaces_the_schedules_own_demands(export):
    reading = join([BEAM | {"Mu": 999}, BEAM | {"Mu": 5}], export(frames(row(M3=10))))
    assert demands(reading, "Mu_pos") == [(10,)]
    assert "Mu" not in reading.schedules[0].columns
    assert 'replace its own "Mu"' in reading.warnings[0]


def test_sizes_come_from_the_export_or_are_compared_with_it(export):
    path = export(frames(row(M3=10)), *sections("B1", 0.25, 0.5))
    unsized = {name: value for name, value in BEAM.items() if name not in ("b (mm)", "h (mm)")}
    assert demands(join([unsized], path), "b", "h") == [(250, 500)]
    assert "analysed with another size: B1 at L1" in join([BEAM], path).warnings[0]


def test_a_column_that_is_turned_in_the_model_swaps_its_axes(export):
    forces = frames(row("C1", P=-500, M3=80, M2=30, V2=8, V3=3), kind="Column")
    names = ("Mux", "Muy", "Vu", "Vux")
    assert demands(join([COLUMN], export(forces, *sections("C1", 0.4, 0.6))), *names) == [(80, 30, 8, 3)]
    assert demands(join([COLUMN], export(forces, *sections("C1", 0.6, 0.4))), *names) == [(30, 80, 3, 8)]


def test_a_slender_column_gets_its_end_ratios_and_both_larger_moments(export):
    rows = [row("C1", P=-500, M3=100, M2=10), row("C1", station=4, P=-490, M3=-50, M2=40)]
    reading = join([COLUMN | {"lu (m)": 4}], export(frames(*rows, kind="Column")))
    found = demands(reading, "Mux", "M1x", "curvature_x", "Muy", "M1y", "curvature_y")
    assert found[0][:3] == (100, 50, "double")
    assert found[2] == (100, 50, "double", 40, 10, "single")


@pytest.mark.parametrize(
    ("effects", "status"), [({"M2": 5, "V3": 30}, "OK"), ({"M2": -160}, "NG"), ({"V3": -400}, "NG")]
)
def test_a_beam_takes_the_minor_axis_forces(export, effects, status):
    # All six bars yielding at half the width give under 0.9 × 2945 × 420 × 0.14 = 156 kN·m.
    assert rcxl.check(pd.DataFrame([BEAM]), forces=export(frames(row(M3=50, **effects)))).status[0] == status


def test_the_least_moment_of_an_envelope_counts_beside_tension(export):
    def ratio(*moments):
        rows = (row(step=step, P=120, M2=45, M3=M3) for step, M3 in zip(("Max", "Min"), moments, strict=True))
        return rcxl.check(pd.DataFrame([BEAM | {"Top bars": "2Ø12"}]), forces=export(frames(*rows))).ratio[0]

    assert ratio(110, 1) == pytest.approx(ratio(0, 0))
    assert ratio(110, 1) > 1.1 * ratio(110, 110)


def test_unfactored_cases_are_combined_only_as_the_user_says(export):
    loads = {"Dead": 50, "SDL": 10, "Live": 30, "EQX": 100, "EQY": 20}
    rows = [row(case=name, type="LinStatic", M3=moment) for name, moment in loads.items()]
    path = export(frames(*rows, row(case="Modal", type="LinModEigen", step="Mode", M3=1e4)))
    with pytest.raises(InputError, match=r'no factored combination .* --case "Dead=D"'):
        join([BEAM], path)
    with pytest.raises(InputError, match='does not say what "SDL", "EQX", "EQY" are'):
        join([BEAM], path, cases=["Dead=D", "Live=L"])
    reading = join([BEAM], path, cases=["Dead=D", "SDL=D", "Live=L", "EQ*=E"])
    found = dict(zip(reading.schedules[0].cases, demands(reading, "Mu_pos", "Mu_neg"), strict=True))
    assert found["1.2D + 1.6L at 0 m"] == (120, None)
    assert max(high or 0 for high, _ in found.values()) == 1.2 * 60 + 30 + 100
    assert found["0.9D - 1E(EQX) at 0 m"] == (None, -46)


def test_a_response_spectrum_has_no_sign(export):
    rows = [
        row("C1", "D", type="LinStatic", P=-1000, M3=-10),
        row("C1", "RS", type="LinRespSpec", step="Max", P=200, M3=50),
    ]
    found = demands(join([COLUMN], export(frames(*rows, kind="Column")), cases=["D=D", "RS=E"]), "Pu", "Mux")
    assert {(1400, 62), (1000, 62), (700, 59), (1100, 59)} <= set(found)


def test_stations_that_repeat_are_combined_in_order(export):
    rows = [row(case=case, type="LinStatic", station=2, V2=shear) for case in "DL" for shear in (10, -30)]
    found = demands(join([BEAM], export(frames(*rows)), cases=["D=D", "L=L"]), "Vu")
    assert {(28,), (84,)} <= set(found)


def test_service_combinations_are_left_out_and_others_can_be_picked(export):
    names = [ULS, "SLS 1", "D+L", "0.9D+W", "Comb7"]
    path = export(frames(*(row(case=name, M3=number) for number, name in enumerate(names))))
    reading = join([BEAM], path)
    assert demands(reading, "Mu_pos") == [(0,), (3,), (4,)]
    assert ['"D+L"' in reading.warnings[0], '"Comb7"' in reading.warnings[1]] == [True, True]
    assert demands(join([BEAM], path, combos=["!comb*"]), "Mu_pos") == [(0,), (3,)]
    assert demands(join([BEAM], path, combos=["D+L"], cases=["D+L=factored"]), "Mu_pos") == [(2,)]
    with pytest.raises(InputError, match=r'--combo "ULS.*" matches no case'):
        join([BEAM], path, combos=["ULS*"])


def test_sap2000_frames_in_a_text_file(tmp_path):
    lines = [
        "TABLE:  Element Forces - Frames,,,,,,,,,",
        "Frame,Station,OutputCase,CaseType,P,V2,V3,T,M2,M3",
        "Text,ft,Text,Text,Kip,Kip,Kip,Kip-ft,Kip-ft,Kip-ft",
        "12,10,DCON2,Combination,0,10,0,0,0,100",
        "",
        "TABLE:  Frame Section Assignments,,,,,,,,,",
        "Frame,SectionType,AnalSect",
        "Text,Text,Text",
        "12,Rectangular,R1",
        "TABLE:  Frame Section Properties 01 - General,,,,,,,,,",
        "SectionName,Shape,t3,t2",
        "Text,Text,in,in",
        "R1,Rectangular,24,12",
    ]
    (tmp_path / "sap.csv").write_text("\n".join(lines))
    reading = join([{"Mark": 12, "Bottom bars": "3Ø25"} | STEEL], tmp_path / "sap.csv")
    assert demands(reading, "b", "h", "Vu", "Mu_pos") == [(304.8, 609.6, 44.48, 135.58)]


def test_older_etabs_has_the_step_in_the_name(export):
    head = [
        ["TABLE:  Beam Forces"],
        ["Story", "Beam", "Load Case/Combo", "Station", *EFFECTS],
        [None] * 3 + ["m", *UNITS],
    ]
    rows = [["L1", "B1", name, 0, 0, 0, 0, 0, 0, m] for name, m in (("Dead", 9), ("DCon3 Max", 40), ("DCon3 Min", -60))]
    assert demands(join([BEAM], export(head + rows)), "Mu_pos", "Mu_neg") == [(40, -60)] * 2


def test_etabs_reactions_give_service_and_factored_rows(export):
    head = ["Story", "Label", "Unique Name", "Output Case", "Case Type", "FX", "FY", "FZ", "MX", "MY", "MZ"]
    rows = [["Base", 1, 3, case, "LinStatic", 1, 2, load, 3, 4, 0] for case, load in (("Dead", 900), ("Live", 500))]
    path = export([["TABLE:  Joint Reactions"], head, [None] * 5 + UNITS, *rows])
    reading = join([FOOTING], path, cases=["Dead=D", "Live=L"])
    assert (1880, 8.4, 11.2, 2.8, 5.6, 1.2) in demands(reading, "Pu", "Mux", "Muy", "Vux", "Vuy", "dead_factor")
    assert (1400, 6, 8, None) in demands(reading, "P", "Mx", "My", "Pu")
    assert rcxl.check(pd.DataFrame([FOOTING]), forces=path, case=["Dead=D", "Live=L"]).status[0] == "OK"


def test_staad_reactions_have_y_vertical_and_name_a_node_once(export):
    head = [[None, None, "Horizontal", "Vertical", "Horizontal", "Moment"]]
    head.append(["Node", "L/C", "Fx kN", "Fy kN", "Fz kN", "Mx kNm", "My kNm", "Mz kNm"])
    rows = [
        [1, "1 DL", 0, 5, 0, 0, 0, 0],
        [None, "101 DL + LL", 1, 700, 2, 3, 0, 4],
        [None, "201 1.2DL + 1.6LL", 0, 950, 0, 0, 0, 0],
    ]
    path = export(head + rows)
    assert demands(join([FOOTING], path), "P", "Vx", "Vy", "Mx", "My", "Pu") == [
        (700, 1, 2, 3, 4, None),
        (None, None, None, None, None, 950),
    ]
    assert rcxl.check(pd.DataFrame([FOOTING]), forces=path, combo=["101*"]).status[0] == "UNCHECKED"


@pytest.mark.parametrize(
    ("table", "problem"),
    [
        (frames(row(M3=5), units=[None] * 6), '"P" has no unit'),
        (frames(row(M3="oops")), 'M4: M3 = "oops" is not a number'),
        (frames(row(M3=None)), "M4: M3 is missing"),
        ([line[:-1] if len(line) > 1 else line for line in frames(row())], "has no M3 column"),
        (frames(row("C1"), kind="Column"), "has forces for columns, but the schedule is of beams"),
        ([["Mark", "Mu"], ["B1", 5]], "no table of forces"),
    ],
)
def test_bad_exports(export, table, problem):
    with pytest.raises(InputError, match=problem):
        join([BEAM], export(table))
