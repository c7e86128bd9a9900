"""What a header means."""

import pytest
from hypothesis import given, seed, settings
from hypothesis import strategies as st

from rcxl.core.aci.editions import DEFAULT, DEFAULT_SI
from rcxl.core.errors import InputError
from rcxl.schedules.members import MEMBER_TYPES
from rcxl.schedules.reading.headers import parse_header
from rcxl.schedules.reading.meaning.roles import meaning


@pytest.mark.parametrize(
    ("text", "name", "unit"),
    [
        ("b (mm)", "b", "mm"),
        ("Mu [kN·m]", "Mu", "kN·m"),
        ("Mu_kNm", "Mu", "kNm"),
        ("Mu_kN_m", "Mu", "kN_m"),
        ("Mu-\n(kip-ft)", "Mu-", "kip-ft"),
        ("Mu (-) (kN m)", "Mu (-)", "kN m"),
        ("Fx kN", "Fx", "kN"),
        ("h in mm", "h", "mm"),
        ("b, in", "b", "in"),
        ("fc （MPa）", "fc", "MPa"),
        ("Vu k", "Vu", "k"),
        ("Mu (ton-m)", "Mu", "ton-m"),
        ("k (-)", "k", ""),
        ("n_bar (pieces)", "n_bar", ""),
        ("d_t", "d_t", ""),
        ("M_n_kNm", "M_n", "kNm"),
        ("Moment M3", "Moment M3", ""),
        ("Bars (top)", "Bars (top)", ""),
    ],
)
def test_a_header_splits_into_name_and_unit(text, name, unit):
    assert parse_header(text) == (name, unit)


@pytest.mark.parametrize(
    ("kind", "role", "spellings"),
    [
        ("beam", "Mark", "MARK; Beam; Beam Name; Beam No.; Label"),
        ("beam", "b", "B; bw; Beam width; Width, b; WIDTH"),
        ("beam", "fc", "f'c; F’C; fc'; f'_c; Concrete Strength"),
        ("beam", "Mu+", "MU+; +Mu; Mu (+); Mu +ve; Mu_pos; MuPos; Factored positive moment"),
        ("beam", "Mu-", "Mu−; -Mu; Mu (-); Mu -ve; Mu_neg; Hogging moment"),
        ("beam", "Vu", "Vu max; Design shear; V_u"),
        ("beam", "Bottom bars", "BottomBars; BOT. REINF.; Btm steel; Bars (bottom); As_pos"),
        ("beam", "Bottom bars count", "No. of bottom bars; n_bar_pos; Bot qty; # Bottom bars"),
        ("beam", "Top bars size", "Top bar size; dia_As_neg; Top Ø; Top bar #"),
        ("beam", "Bottom bars layer 2", "Bottom layer 2; Bottom bars 2nd layer"),
        ("beam", "Stirrups spacing", "Stirrup spacing; Link spacing; s"),
        ("beam", "b x h", "SIZE; b x h; B×D; Size (W x D); Section"),
        ("beam", "h x b", "h x b; Size (DxW)"),
        ("column", "Bars count", "No. of bars; Vertical bars qty"),
        ("column", "Ties size", "Tie size; Link dia"),
        ("footing", "L x B x h", "L x B x T"),
        ("footing", "c1 x c2", "Column size"),
        ("footing", "c2", "Column width"),
        ("wall-footing", "Long bars size", "Long bar size"),
    ],
)
def test_usual_names(kind, role, spellings):
    for name in spellings.split("; "):
        assert str(meaning(MEMBER_TYPES[kind], name).role) == role, name


@pytest.mark.parametrize(
    "name", ["d'", "dt", "φMn", "Mu/φMn", "As req", "Steel", "Steel weight", "Design note", "Side bars", "Mu left"]
)
def test_names_that_are_no_field_of_a_beam(name):
    assert meaning(MEMBER_TYPES["beam"], name) is None


@pytest.mark.parametrize(("group", "name"), [("Capacity", "Shear"), ("Service", "Moment"), ("Side bars", "Size")])
def test_a_heading_can_take_a_name_its_meaning(group, name):
    assert meaning(MEMBER_TYPES["beam"], name, group) is None


@pytest.mark.parametrize("kind", MEMBER_TYPES.values(), ids=MEMBER_TYPES)
def test_every_header_and_alias_means_its_own_field_in_any_case(kind):
    for field in kind.fields:
        for name in (field.header, *field.aliases):
            for spelled in (name, name.upper(), name.lower()):
                assert str(meaning(kind, parse_header(spelled).name).role) == field.header, spelled


_PIECES = [
    *"0123456789 .,-+/()[]#@'\"x×_^%°½²Øφ−·\n\0٣",
    *["Mu", "b", "top", "layer", "size", "bars", "No.", "mm", "kN", "ft", "in", "legs", "T", "M", "e", "1e999"],
]
_TEXTS = st.lists(st.sampled_from(_PIECES), max_size=9).map("".join) | st.text(max_size=30)
_PARAMS = list({(type(f.param), f.param.kind): f.param for t in MEMBER_TYPES.values() for f in t.fields}.values())


@seed(7)
@settings(max_examples=600, deadline=None, database=None)
@given(_TEXTS, _TEXTS)
def test_any_header_has_a_meaning_or_none(text, group):
    name, _ = parse_header(text)
    for kind in MEMBER_TYPES.values():
        found = meaning(kind, name, group)
        assert found is None or str(found.role)


@seed(7)
@settings(max_examples=600, deadline=None, database=None)
@given(_TEXTS, st.sampled_from(["", "mm", "kN", "ton", "%"]), st.sampled_from([DEFAULT, DEFAULT_SI]))
def test_any_quantity_or_bars_give_a_finite_value_or_an_input_error(text, unit, edition):
    for param in _PARAMS:
        try:
            value = param.read(text, edition, unit)
        except InputError:
            continue
        assert "inf" not in repr(value) or isinstance(value, str)
