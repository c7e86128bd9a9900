"""Values in titles and footnotes are offered, never applied, and never contradicted in silence."""

import shlex

import pytest

import rcxl
from rcxl import InputError
from rcxl.schedules.members import MEMBER_TYPES
from rcxl.schedules.reading.meaning.statements import statements
from tests.schedules.typical import BEAM, COLUMN, PAD, SLAB, without

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")


def table(member, title="", footnote="", leave=()):
    member = without(member, *leave)
    return [[title or None], list(member), list(member.values()), [footnote or None]]


def offers(text):
    return shlex.split(text.rpartition("add: ")[2])[1::2]


def refusal(path, **options):
    with pytest.raises(InputError) as caught:
        rcxl.check(path, **options)
    return str(caught.value)


@pytest.mark.parametrize(
    ("note", "kind", "stated"),
    [
        ("f'c = 4000 psi, fy = 60 ksi, U.N.O.", "beam", {"fc": "4000 psi", "fy": "60 ksi"}),
        ("F'C=4,000 PSI @ 28 DAYS FY=60,000 PSI", "beam", {"fc": "4,000 PSI", "fy": "60,000 PSI"}),
        ("U.N.O. Allowable bearing 3000 psf", "footing", {"qa": "3000 psf"}),
        ("Net allowable soil bearing pressure is 2.5 ksf", "wall-footing", {"qa": "2.5 ksf"}),
        ("Ultimate bearing capacity 9000 psf", "footing", {}),
        ('Gr. 60 bars. 1 1/2" clear cover to ties', "column", {"fy": "Gr. 60", "cover": "1 1/2 in"}),
        ("5000 psi concrete; Grade 40 stirrups", "beam", {"fc": "5000 psi", "fyt": "Grade 40"}),
        ('Cover: beams 2", slabs 3/4"', "slab", {"cover": "3/4 in"}),
        ("Columns: f'c = 6000 psi, cover 2 in; beams: f'c = 4000 psi", "beam", {"fc": "4000 psi"}),
        ("f'c = 5000 psi for columns, 4000 psi for beams", "beam", {"fc": "4000 psi"}),
        ("Concreto f'c = 210 kg/cm2 y fy = 4200 kg/cm2", "slab", {"fc": "210 kg/cm2", "fy": "4200 kg/cm2"}),
        ("Recubrimiento libre: 4 cm. Solado f'c = 100 kg/cm2", "beam", {"cover": "4 cm"}),
        ("Concrete strength at 28 days: 3000 psi", "beam", {"fc": "3000 psi"}),
        ("f'c (psi) 3000 fy 60000 Cover 3", "beam", {"fc": "3000 psi", "fy": "60000", "cover": "3"}),
        ('4. 2" CLR. TYP.; 1" clr between bars', "beam", {"cover": "2 in"}),
        ("Cover 2 in, camber 1 in", "beam", {"cover": "2 in"}),
        ("CONCRETE BEAM SCHEDULE - LEVEL 2, sheet 3 of 5, job 4000", "beam", {}),
        ("Lap bars 48 in; camber 1 in; f'ci = 3000 psi; grid G-60", "beam", {}),
    ],
)
def test_what_a_note_states(note, kind, stated):
    assert {one.field.name: one.value for one in statements(note, MEMBER_TYPES[kind])} == stated


def test_all_the_values_are_offered_at_once_and_then_serve(book):
    note, lacking = "f'c = 4000 psi, fy = 60 ksi, U.N.O.", ("fc", "fy")
    footings = table(PAD, "fy = 60000 psi; f'c = 4 ksi", "Allowable bearing 5000 psf", (*lacking, "qa"))
    path = book(table(BEAM, note, leave=lacking), Footings=footings)
    given = offers(refusal(path))
    assert given == ["fc=4000 psi", "fy=60 ksi", "qa=5000 psf"]
    found = rcxl.check(path, set=given)
    assert (found.status.tolist(), found.attrs["warnings"]) == (["OK", "OK"], [])


def test_a_value_is_offered_only_to_the_sheets_that_state_it(book):
    path = book(
        Beams=table(BEAM, "f'c = 4000 psi", leave=["fc"]), Columns=table(COLUMN, "f'c = 6000 psi", leave=["fc"])
    )
    assert offers(refusal(path)) == ["Beams!fc=4000 psi", "Columns!fc=6000 psi"]
    assert rcxl.check(path, set=["fc=6000", "beams!fc=4000"]).status.tolist() == ["OK", "OK"]
    found = rcxl.check(path, set=["fc=6000"])
    assert found.status.tolist() == ["UNCHECKED", "OK"]
    assert '--set "Beams!fc=4000 psi"' in found.message[0]
    assert "names none of the sheets: Beams, Columns" in refusal(path, set=["fc=4000", "Walls!fc=3000"])


@pytest.mark.parametrize("note", ["f'c = 6000 psi up to level 3, 4000 psi above", "f'c = 6000 psi for M1"])
def test_a_value_for_some_members_is_not_offered(book, note):
    said = refusal(book(table(COLUMN, note, leave=["fc"])))
    assert ('6000 psi"' not in said.replace(note, ""), "Give each member its fc" in said) == (True, True)


@pytest.mark.parametrize(
    ("member", "note", "cure"),
    [
        (BEAM, "Cover 2 in", "Cover=2 in"),
        (BEAM, "Stirrups are Grade 40", "fyt=Grade 40"),
        (PAD, "Surcharge = 100 psf", "Surcharge=100 psf"),
        (without(SLAB, "Mu+", "Mu-", "Vu") | {"Span": 10, "Support": "simple", "wD": 20}, "LL = 50 psf", "wL=50 psf"),
    ],
)
@pytest.mark.parametrize("where", ["title", "footnote"])
def test_a_default_that_a_note_contradicts(book, member, note, cure, where):
    path = book(table(member, **{where: note}))
    found = rcxl.check(path)
    assert (found.status[0], offers(found.attrs["warnings"][-1])) == ("UNCHECKED", [cure])
    assert rcxl.check(path, set=[cure]).status[0] in ("OK", "NG")


@pytest.mark.parametrize(
    "note",
    ['Cover 1 1/2"', "Grade 60 stirrups", "wc = 150 pcf", "LL = 50 psf", "f'c = 3000 psi U.N.O.", "Slab cover 1 in"],
)
def test_a_note_that_changes_nothing(book, note):
    found = rcxl.check(book(table(BEAM, note)))
    assert (found.status[0], found.attrs["warnings"]) == ("OK", [])


def test_a_cell_or_a_setting_outranks_a_note_with_a_warning(book):
    assert "fc in Data!" in rcxl.check(book(table(BEAM, "f'c = 3000 psi"))).attrs["warnings"][0]
    found = rcxl.check(book(table(BEAM, "f'c = 3000 psi", leave=["fc"])), set=["fc=4000"])
    assert (found.status[0], "The setting is used" in found.attrs["warnings"][0]) == ("OK", True)


def test_lightweight_concrete_in_a_note(book):
    path = book(table(BEAM, "Lightweight concrete"))
    assert [rcxl.check(path, set=given).status[0] for given in ([], ["lam=1"])] == ["UNCHECKED", "OK"]


def test_a_note_that_stands_where_a_heading_would(book):
    assert rcxl.check(book([[None, None, "Clear cover 3 in"], *table(BEAM)[1:]])).status[0] == "UNCHECKED"


@pytest.mark.parametrize(("fc", "status"), [(6000, "UNCHECKED"), (5000, "UNCHECKED"), (4000, "OK")])
def test_one_setting_stands_for_two_grades_only_if_it_is_the_weaker(book, fc, status):
    path = book(table(COLUMN, "f'c = 6000 PSI BELOW LEVEL 3, 4000 PSI ABOVE", leave=["fc"]))
    assert rcxl.check(path, set={"fc": fc}).status.tolist() == [status]


@pytest.mark.parametrize(
    "note", ["Axial force: tension positive", "Compression is negative", "(+) = tension", "Tracción positiva"]
)
def test_a_note_on_the_sign_of_axial_force_is_not_passed_over(book, note):
    """All its bars yield at 0.9 × 60 × 4.74 = 256 kip."""
    path = book(table(BEAM | {"Nu": 120, "Bars run through": "yes", "Mu+": 160}, note))
    found = rcxl.check(path).iloc[0]
    assert (found.status, "with tension positive" in found.message) == ("UNCHECKED", True)
    assert rcxl.check(path, set={"Axial sign": "tension positive"}).status.tolist() == ["NG"]


def test_a_note_on_the_order_of_a_size_is_not_passed_over(book):
    path = book(table(BEAM | {"SIZE": "14x24"}, "SIZES ARE DEPTH x WIDTH", leave=["b", "h"]))
    statuses = [rcxl.check(path, map=said).status[0] for said in ([], ["SIZE=h x b"], ["SIZE=b x h"])]
    assert statuses == ["UNCHECKED", "NG", "OK"]
