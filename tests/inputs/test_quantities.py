import pint
import pytest

from rcxl import InputError
from rcxl.core.aci.editions import DEFAULT, DEFAULT_SI
from rcxl.inputs import common

SPAN, MOMENT, FORCE = common.span("x", ""), common.moment("x", ""), common.force("x", "")
LINE, AREA_LOAD = common.line_load("x", ""), common.area_load("x", "")


def shown(param, value, edition=DEFAULT):
    return edition.show(param.read(value, edition), param.kind)


@pytest.mark.parametrize(
    ("param", "text", "value"),
    [
        *((common.H, text, 18) for text in ["18", " 18in ", '18"', "18''", "18”", "1'-6\"", "1′ 6″", "1 ft-6 in"]),
        *((common.H, text, 1.5) for text in ["1 1/2 in", '1-1/2"', "1½", "1,5", "38.1 mm"]),
        (common.H, "1'-6 1/2\"", 18.5),
        (SPAN, "12'-6\"", 12.5),
        (SPAN, "1,5 m", 1.5 / 0.3048),
        *((common.FC, text, 5000) for text in ["5 ksi", "5KSI", "5,000 psi", "5,000", "5 000 psi", "5e3"]),
        (common.FC, "30 MPa", 4351.132),
        (common.FC, "30 N/mm²", 4351.132),
        (common.FC, "250 kgf/cm2", 3555.836),
        *((MOMENT, text, 120) for text in ["120 k-ft", "120 kip·ft", "120 ft-kips", "1440 kip in", "120kft"]),
        *((MOMENT, text, 62.69278) for text in ["85 kNm", "85 KN-M", "85 kN.m", "85000 N m"]),
        (MOMENT, "−10 tonf-m", -72.33014),
        (FORCE, "12 k", 12),
        *((FORCE, text, -1234.5) for text in ["(1,234.5)", "1234.5-"]),
        (FORCE, "500 lb", 0.5),
        (LINE, "800 plf", 0.8),
        (AREA_LOAD, "2 ksf", 2000),
        (common.AS, "1290.32 mm2", 2),
        (common.AS, "2 sq. in.", 2),
        (common.WC, "2400 kg/m3", 149.8271),
    ],
)
def test_as_typed(param, text, value):
    assert shown(param, text) == pytest.approx(value)


def test_a_conversion_lands_exactly_on_a_threshold():
    assert common.FY.read("60 ksi", DEFAULT) == 60000


def test_pint_quantities_of_any_registry():
    units = pint.UnitRegistry()
    assert shown(common.FC, 4 * units.ksi) == 4000
    assert shown(common.WC, 150 * units.lb / units.ft**3) == pytest.approx(150)
    assert shown(common.H, 0.5 * units.m, DEFAULT_SI) == 500


def test_a_comma_is_read_only_where_one_reading_is_plausible():
    assert shown(common.AS, "1,473 mm2", DEFAULT_SI) == 1473
    with pytest.raises(InputError, match="decimal comma"):
        FORCE.read("1,500 kN", DEFAULT_SI)


@pytest.mark.parametrize(
    ("value", "edition", "cure"),
    [
        (4, DEFAULT, '"4 ksi"'),
        (30, DEFAULT, '"30 MPa", or the code "318M-19"'),
        (4000, DEFAULT_SI, '"4000 psi"'),
        ("4 kip", DEFAULT, "no unit of stress"),
        ("4 furlongs", DEFAULT, "does not know"),
        (-4000, DEFAULT, "implausible"),
        *((value, DEFAULT, "not a number") for value in ["abc", True, float("nan"), float("inf"), 10**400, 1j]),
        ("  ", DEFAULT, "is missing"),
    ],
)
def test_refusals_name_the_cure(value, edition, cure):
    with pytest.raises(InputError, match=cure):
        common.FC.read(value, edition)


@pytest.mark.parametrize("text", ["318M-14", "ACI 318M-14", "aci318m-14", " 318m–14 ", "318M-2014"])
def test_spellings_of_a_code(text):
    assert common.CODE.edition(text).name == "318M-14"


@pytest.mark.parametrize("text", ["318-99", "318", "ASCE 7-16", 19])
def test_an_unknown_code_lists_the_known(text):
    with pytest.raises(InputError, match="318M-19"):
        common.CODE.edition(text)
