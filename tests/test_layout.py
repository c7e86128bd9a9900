"""What the import contracts cannot see."""

import re
from pathlib import Path

import pytest

import rcxl
from rcxl.core.aci.editions import ACI
from rcxl.core.aci.phi import tension_controlled_strain
from rcxl.core.calc import Calc
from rcxl.core.loads.editions import ASCE
from rcxl.core.standards import standards
from rcxl.schedules.members import MEMBER_TYPES
from tests.release.test_detection import RELEASED

PACKAGE = Path(rcxl.__file__).parent
# The standards' own packages; what declares a standard; and the command's help, which gives examples.
MAY_NAME_A_STANDARD = re.compile(
    r"core/(aci|loads|members/\w+)/|core/members/(common_provisions|concrete)|functions/\w+/|inputs/common|"
    r"schedules/members/|reports/templates/|cli/(__init__|options|sheets)|__init__"
)


def test_what_serves_every_standard_names_none():
    names = re.compile("|".join(rf"\b(?:{s.mention}|{s.name.split()[0]})(?![a-z\d])" for s in standards()))
    files = {path.relative_to(PACKAGE).as_posix(): path for path in PACKAGE.rglob("*.py")}
    shared = {name: path for name, path in files.items() if not MAY_NAME_A_STANDARD.match(name)}
    assert len(shared) > 100
    assert [name for name, path in shared.items() if names.search(path.read_text(encoding="utf-8"))] == []


def test_a_provision_never_branches_on_the_year_of_another_standard():
    assert tension_controlled_strain(Calc(ACI.editions["318-14"]), 60_000.0) == 0.005
    with pytest.raises(TypeError, match="ACI 318 is applied under ASCE 7-22"):
        tension_controlled_strain(Calc(ASCE.editions["ASCE 7-22"]), 60_000.0)


def test_a_folder_can_be_taken_in_at_a_glance():
    sizes = {init.parent: len(list(init.parent.glob("[!_]*.py"))) for init in PACKAGE.rglob("__init__.py")}
    assert {folder: size for folder, size in sizes.items() if size > 20} == {}


@pytest.mark.parametrize("kind", MEMBER_TYPES.values(), ids=MEMBER_TYPES)
def test_a_later_type_has_columns_that_no_released_type_has(kind):
    theirs = {field.header for name in RELEASED for field in MEMBER_TYPES[name].fields}
    telling = set(kind.vocabulary.telling)
    assert bool(telling) == (kind.name not in RELEASED)
    assert telling <= {field.header for field in kind.fields} - theirs


@pytest.mark.parametrize("kind", MEMBER_TYPES.values(), ids=MEMBER_TYPES)
def test_a_check_takes_every_field_that_its_type_reads(kind):
    taken, edition = set(), kind.code.usual

    class Watched(dict):
        def __getitem__(self, name):
            taken.add(name)
            return super().__getitem__(name)

        def get(self, name):
            taken.add(name)
            return super().get(name)

    example = kind.example[0] | {"Nu": 10}  # without it, a beam has no use for Axial sign
    read = {field: field.param.read(example.get(field.name), edition) for field in kind.fields}
    kind.check(Calc(edition), Watched({f.name: f.param.absent if x is None else x for f, x in read.items()}))
    assert kind.by_name.keys() <= taken
