import pytest

from rcxl.functions import RC_EXPLAIN
from tests.hosts.excel import DIV0, NA, VALUE
from tests.hosts.expected import SECTION, agree, each_function, in_python, is_refusal, phi_Mn, spoilt


@each_function
def test_typed_and_omitted_arguments_give_what_python_gives(excel, function):
    agree(excel.call(function.name, *function.example.args), in_python(function))


@each_function
def test_references_and_blank_cells_give_the_same(excel, function):
    args = [*function.example.args, *[None] * (len(function.params) - len(function.example.args))]
    agree(excel.call(function.name, *map(excel.range, args)), in_python(function))


@each_function
def test_an_error_cell_in_any_argument_is_refused(excel, function):
    for args in spoilt(function, DIV0):
        given = [excel.range(arg) if arg is DIV0 or isinstance(arg, list) else arg for arg in args]
        assert is_refusal(function, excel.call(function.name, *given), VALUE), args


@each_function
def test_a_required_argument_may_be_neither_blank_nor_omitted(excel, function):
    for place in (place for place, param in enumerate(function.params) if param.required):
        for nothing in (None, excel.range(None)):
            args = [nothing if i == place else arg for i, arg in enumerate(function.example.args)]
            assert is_refusal(function, excel.call(function.name, *args), VALUE), function.names[place]


@each_function
def test_in_a_range_only_the_bad_row_fails(excel, function):
    args, wanted = list(function.example.args), in_python(function)
    place = 2 if function.forwards else next((i for i, p in enumerate(function.params) if not p.whole), 99)
    if place >= len(args) or isinstance(args[place], list | tuple) or len(wanted) * len(wanted[0]) > 1:
        agree(excel.call(function.name, *map(excel.range, args[:1]), *args[1:]), wanted)
        return
    good = "318-19" if args[place] is None else args[place]
    args[place] = excel.range([good, NA, good])
    found = excel.call(function.name, *args)
    agree(found, [[VALUE]] if function.spills else [*wanted, [VALUE], *wanted])


def test_a_row_spills_as_a_row_and_a_row_against_a_column_as_a_table(excel):
    assert excel.call("RC_PHI_MN", excel.range([[12, "x", 14]]), *SECTION) == [[phi_Mn(12), VALUE, phi_Mn(14)]]
    table = excel.call("RC_PHI_MN", excel.range([[12, 14]]), excel.range([20, 20]), *SECTION[1:])
    assert table == [[phi_Mn(12), phi_Mn(14)]] * 2


def test_whole_columns_are_cut_at_their_last_entry(excel):
    for address, value in {"X1": 12.0, "X3": 14.0, "Y1": 20.0, "Y2": 20.0, "Y3": 20.0, "Y4": 20.0, "Z9": 1.0}.items():
        excel.at(address).vba_set("Value2", value)
    found = excel.call("RC_PHI_MN", excel.at("X:X"), excel.at("Y:Y"), *SECTION[1:])
    assert found == [[phi_Mn(12)], [VALUE], [phi_Mn(14)], [VALUE]]
    assert excel.call("RC_PHI_MN", excel.at("W:W"), *SECTION) == [[VALUE]]


@pytest.mark.parametrize("address", ["A1:B600000", "X1,X3"])
def test_a_huge_or_scattered_range_is_refused_before_python(excel, address):
    excel.call("RC_PHI_MN")
    excel.windows.server.received = None
    assert excel.call("RC_PHI_MN", excel.at(address), *SECTION) == [[VALUE]]
    assert excel.windows.server.received is None


def test_explain_names_the_error_cell(excel):
    assert excel.call("RC_EXPLAIN", "RC_PHI_MN", excel.range(DIV0), *SECTION)[1][1].startswith("b = #DIV/0! is an")


def test_the_first_cell_of_a_failing_explanation_is_its_reason(excel):
    assert excel.call("RC_EXPLAIN", "RC_PHI_MN", 12, 20, 3, 4, 60000)[0][0].startswith("Error: fc = 4 ")
    assert excel.call("RC_EXPLAIN", "RC_PHI_MN", [12, "x"], *SECTION)[0][0].startswith("Error: Element 2: b = ")
    assert excel.call("RC_EXPLAIN", "RC_PHIMN")[0][0].startswith('Error: function = "RC_PHIMN" names no function')
    assert excel.call("RC_EXPLAIN", "RC_PHI_MN", 12, *SECTION)[0][0] == "Symbol"


def test_a_long_explanation_continues_below_within_excels_limit(excel, monkeypatch):
    words = " ".join(f"word{n}" for n in range(100))
    monkeypatch.setattr(RC_EXPLAIN, "body", lambda *_: [[words, "Description"], ["Warning", words]])
    header, *rows = excel.call("RC_EXPLAIN", "RC_PHI_MN")
    assert header == [words[:254] + "…", "Description"]
    assert [label for label, _ in rows] == ["Warning", "", ""]
    assert " ".join(text for _, text in rows) == words
    assert max(len(text) for _, text in rows) <= 255
