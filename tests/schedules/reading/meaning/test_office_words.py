"""Headers and cells as offices write them, in English and in Spanish."""

import pandas as pd
import pytest

import rcxl
from rcxl.inputs.units import unaccented
from rcxl.schedules.reading import read_schedules, spanish
from tests.schedules.typical import BEAM, PAD, check, without

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")
MATERIALS = {"f'c (kg/cm²)": 280, "fy (kg/cm2)": 4200}
KINDS = {
    "beam": {
        "Viga": ("Mark", "V-101"),
        "Nivel": ("Storey", "2"),
        "Base (cm)": ("b (cm)", 30),
        "Peralte (cm)": ("h (cm)", 60),
        "Recubrimiento (cm)": ("Cover (cm)", 4),
        "Acero superior": ("Top bars", "3#6"),
        "Refuerzo inferior": ("Bottom bars", "3#5"),
        "Estribos": ("Stirrups", "#3@20 cm"),
        "Momento positivo (ton-m)": ("Mu+ (tonf-m)", 8),
        "Momento negativo (Tn.m)": ("Mu- (tonf-m)", 12),
        "Cortante último (ton)": ("Vu (tonf)", 10),
    },
    "column": {
        "Eje": ("Mark", "A-1"),
        "Sección (cm)": ("Size (cm)", "40x50"),
        "Acero longitudinal": ("Bars", "8#6"),
        "Estribos": ("Ties", "#3@20 cm"),
        "Altura libre (m)": ("lu (m)", 3),
        "Carga axial última (Tn)": ("Pu (tonf)", 120),
    },
    "slab": {
        "Losa": ("Mark", "L1"),
        "Espesor (cm)": ("h (cm)", 15),
        "Luz libre (m)": ("Span (m)", 3.5),
        "Condición de apoyo": ("Support", "simple"),
        "CM (kg/m2)": ("wD (kg/m2)", 100),
        "S/C (kg/m2)": ("wL (kg/m2)", 200),
        "Acero inferior": ("Bottom bars", "#4@20 cm"),
        "Acero de temperatura": ("Shrinkage bars", "#3@25 cm"),
    },
    "footing": {
        "Zapata": ("Mark", "Z1"),
        "Ancho (m)": ("B (m)", 2.2),
        "Largo (m)": ("L (m)", 2.4),
        "Peralte (cm)": ("h (cm)", 55),
        "Columna (cm)": ("Column size (cm)", "40x40"),
        "Carga muerta (t)": ("PD (t)", 60),
        "CV (t)": ("PL (t)", 20),
        "Parrilla en ambos sentidos": ("Bars", "#5@18 cm"),
        "Capacidad portante (kg/cm2)": ("qa (kg/cm2)", 2),
    },
}


@pytest.mark.parametrize("spell", [str, unaccented, str.upper])
@pytest.mark.parametrize("kind", KINDS)
def test_a_spanish_schedule_is_checked_as_its_english_twin(kind, spell):
    own = {spell(header): value for header, (_, value) in KINDS[kind].items()} | MATERIALS
    found, expected = check(own), check(dict(KINDS[kind].values()) | MATERIALS | {"Type": kind})
    assert (found.type, found.status, found.code) == (kind, "OK", "318M-19")
    pd.testing.assert_series_equal(found, expected)


@pytest.mark.parametrize(
    ("name", "kind"), [("Vigas", "beam"), ("Cuadro de columnas", "column"), ("Zapatas corridas", "wall-footing")]
)
def test_a_spanish_sheet_names_its_type(book, name, kind):
    rows = [["Marca", "Ancho", "h", "fc", "fy"], ["M1", 12, 24, 4000, 60000]]
    assert read_schedules(book(**{name: rows}), partial=True).schedules[0].member_type.name == kind


@pytest.mark.parametrize(
    "header",
    [
        *spanish.STRUCTURAL.split()[1:], "Sismo", "Viento", "Tabiquería", "Acabados", "Reacción", "Peso propio",
        "Ancho tributario", "Momento izquierda", "Carga de servicio", "Profundidad de desplante", "CM", "Sobrecarga",
    ],
)  # fmt: skip
def test_a_spanish_structural_column_is_never_dropped(header):
    assert check(BEAM | {header: 12}).status == "UNCHECKED"


@pytest.mark.parametrize("header", ["Observaciones", "Cantidad", "Volumen de concreto", "Costo", "Ubicación", "Eje"])
def test_a_harmless_spanish_column_changes_nothing(header):
    assert rcxl.check(pd.DataFrame([BEAM | {header: 3}]), strict=True).status[0] == "OK"


def test_the_depth_of_a_footing_is_not_its_thickness():
    assert check(PAD | {"Depth": 60}).status == check(PAD | {"Profundidad": 60}).status == "UNCHECKED"


@pytest.mark.parametrize(("stirrups", "spacing"), [("#3@20", 200), ("Ø3/8@40", 400), ("Ø8: 1@5, 6@10, resto@45", 450)])
def test_bare_spacings_that_can_only_be_in_centimeters(stirrups, spacing):
    beam = {"Viga": "V1", "b (cm)": 30, "h (cm)": 60, "Bottom bars": "3#6", "Vu (kN)": 150} | MATERIALS
    assert check(beam | {"Estribos": stirrups}).stirrup_spacing_demand == spacing


@pytest.mark.parametrize("header", ["BeamID", "BEAMID", "beam_id"])
def test_a_mark_that_is_run_together_with_its_member(header):
    assert check(without(BEAM, "Mark") | {header: "B7"}).mark == "B7"


ENVELOPE = without(BEAM, "Mu+", "Mu-")


def test_the_greatest_and_least_of_an_envelope():
    rows = [{"Mark": "B1", "Mu_max": 90, "Mu_min": -120}, {"Mark": "B2", "Mu_max": 90, "Mu_min": 40}]
    found = rcxl.check(pd.DataFrame([ENVELOPE | row for row in rows]))
    assert (found.status.tolist(), found.flexure_pos_demand.tolist()) == (["OK", "OK"], [90, 90])
    assert found.flexure_neg_demand.fillna(0).tolist() == [120, 0]


@pytest.mark.parametrize("more", [{"Mu_min": 120}, {"Mu_min": -120, "Moment sign": "hogging positive"}])
def test_a_least_moment_whose_sense_is_not_plain_stays_unread(more):
    assert check(ENVELOPE | {"Mu_max": 90} | more).status == "UNCHECKED"


def test_a_base_beside_a_width_stays_unread():
    assert check(BEAM | {"Base": 300}).status == "UNCHECKED"


def test_a_footing_as_it_is_drawn(cells):
    row = {"MARK": "F2", "SIZE": '5\'-0" SQ. x 14"', "COLUMN": "16x18", "DL (k)": 42, "Lr (k)": 2.5}
    (schedule,) = read_schedules(pd.DataFrame([row | {"REINF. EA. WAY": "6-#5"}]), partial=True).schedules
    found = [cells(schedule, name)[0] for name in ("B", "L", "h", "c1", "c2", "PLr", "bars")]
    assert found == ["5'-0\"", "5'-0\"", '14"', 16, 18, 2.5, "6-#5"]


@pytest.mark.parametrize(
    ("loads", "status"),
    [
        ({"DL (klf)": 0.8, "LL (klf)": 0.5}, "OK"),
        ({"DL": 0.8, "LL": 0.5}, "UNCHECKED"),
        ({"DL (klf)": 0.8}, "UNCHECKED"),
    ],
)
def test_a_tributary_width_is_idle_only_beside_stated_line_loads(loads, status):
    assert check(without(ENVELOPE, "Vu") | {"Span": 20, "Support": "simple", "TRIB (ft)": 12} | loads).status == status


def test_no_map_makes_a_cylinder_strength_of_a_cube_strength():
    assert check(without(BEAM, "fc") | {"fcu": 5000}, map=["fcu=fc"]).status == "UNCHECKED"
