"""The installer and the reading of skipped arguments, without LibreOffice."""

import pytest

from rcxl import InputError
from rcxl.core import kinds
from rcxl.functions import CATALOGUE
from rcxl.functions.catalogue import Function
from rcxl.functions.definition import Example
from rcxl.hosts.libreoffice import install, worker
from rcxl.hosts.libreoffice.formulas import Formulas
from rcxl.inputs.params import Quantity

INDEX = """<?xml version="1.0" encoding="UTF-8"?>
<library:library xmlns:library="http://openoffice.org/2000/library" library:name="Standard">
 <library:element library:name="Mine"/>
</library:library>"""
SETTINGS = '<oor:items>\r\n<item oor:path="/Mine"><node oor:name="rcxl"/></item>\r\n</oor:items>'


@pytest.fixture
def profile(tmp_path, monkeypatch):
    monkeypatch.setattr(install, "_program", lambda: None)
    standard = tmp_path / "user/basic/Standard"
    standard.mkdir(parents=True)
    (standard / "script.xlb").write_text(INDEX)
    (standard / "Mine.xba").write_text("my macros")
    (tmp_path / "user/registrymodifications.xcu").write_bytes(SETTINGS.encode())
    return tmp_path


def files(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def test_installing_twice_and_removing_leaves_the_users_macros_as_they_were(profile):
    before = files(profile)
    install.install(profile)
    once = files(profile)
    install.install(profile / "user")
    assert files(profile) == once
    assert install.status(profile) == (profile, True, [])
    assert install.remove(profile)
    assert files(profile) == before
    assert not install.remove(profile)


def test_an_empty_library_gets_its_first_module(profile):
    index = profile / "user/basic/Standard/script.xlb"
    index.write_text('<library:library library:name="Standard"/>')
    install.install(profile)
    assert index.read_text().endswith('">\n <library:element library:name="rcxl"/>\n</library:library>')


@pytest.mark.parametrize(("name", "said"), [("rcxl.xba", "a Basic module named rcxl"), ("script.xlb", "damaged")])
def test_a_file_that_is_not_ours_is_never_replaced(profile, name, said):
    (profile / "user/basic/Standard" / name).write_text("something else")
    before = files(profile)
    with pytest.raises(InputError, match=said):
        install.install(profile)
    install.remove(profile)
    assert files(profile) == before


def test_an_open_libreoffice_is_left_alone(profile):
    install.install(profile)
    (profile / ".lock").touch()
    before = files(profile)
    for change in (install.install, install.remove):
        with pytest.raises(InputError, match="LibreOffice is open"):
            change(profile)
    assert files(profile) == before


def test_status_sees_that_the_menu_was_lost(profile):
    install.install(profile)
    (profile / "user/registrymodifications.xcu").write_text(SETTINGS)
    assert install.status(profile).problems[0].startswith("Its menu is missing")


def test_no_profile_and_no_libreoffice(profile):
    with pytest.raises(InputError, match="start it once"):
        install.install(profile / "elsewhere")


def test_status_sees_a_module_that_libreoffice_dropped_from_its_list(profile):
    install.install(profile)
    (profile / "user/basic/Standard/script.xlb").write_text(INDEX)
    assert "rcxl addin install libreoffice" in install.status(profile).problems[0]


@pytest.fixture
def ask(monkeypatch):
    """Calls RC_SUM(x, [y]), where y may be 0 but is 5 by default, as LibreOffice's bridge would."""

    def RC_SUM(calc, x, y):
        return x + y

    x = Quantity("x", "", kinds.RATIO, (0, 9))
    entry = Function(RC_SUM, "", (x, x.but(name="y", default=5)), kinds.RATIO, Example((), 0, ""), False)
    monkeypatch.setitem(CATALOGUE, "RC_SUM", entry)
    return lambda args, *formulas, name="RC_SUM": worker.answer({"name": name, "args": args}, Formulas(formulas))


B2, B3 = {"at": [1, 1], "rows": [[1]]}, {"at": [1, 2], "rows": [[1]]}


@pytest.mark.parametrize(
    ("args", "formulas", "wanted"),
    [
        ([1, 0], ["=RC_SUM(1;)"], 6),
        ([1, 0], ["{=RC_SUM(1;)}"], 6),
        ([1, 0], ["=RC_SUM(1;0)"], 1),
        ([1, 0], ["=RC_SUM(1;A1-A1)"], 1),
        ([1, 0], ['=IF(A1="a;)";2*rc_sum( 1 ; );RC_SUM(2;0))'], 6),
        ([1, 0], ["=RC_SUM(SUM({1;0});)"], 6),
        ([B2, 0], ["=RC_SUM($'A;b'.$B$2;)", "=RC_SUM(B3;0)"], 6),
        ([B3, 0], ["=RC_SUM($'A;b'.$B$2;)", "=RC_SUM(B3;0)"], 1),
        ([1, 0], ["=RC_SUM(1;)", "=RC_SUM(1;0)"], None),
        ([1, 0], [], None),
        ([1, "0"], [], 1),
        ([1, ""], [], 6),
        ([0, 2], ["=RC_SUM(;2)"], None),
        ([0, 2], ["=RC_SUM(;2)", "=RC_SUM(0;2)"], None),
        ([0, 2], [], 2),
    ],
)
def test_a_zero_is_skipped_or_typed_as_the_formula_says_and_never_guessed(ask, args, formulas, wanted):
    assert ask(args, *formulas) == [[wanted]]


def test_explain_and_step_share_the_doubt(ask):
    assert "may be a skipped argument" in ask(["RC_SUM", 1, 0], name="RC_EXPLAIN")[1][1]
    assert ask(["y", "RC_SUM", 1, 0], name="RC_STEP") == [[None]]
