import importlib.util
import os
import re
import sys
import warnings
from pathlib import Path
from types import SimpleNamespace
from xml.etree import ElementTree
from zipfile import ZipFile

import pytest
from click.testing import CliRunner
from openxml_audit import OpenXmlPackage, OpenXmlPart, OpenXmlValidator
from openxml_audit.context import ValidationContext
from openxml_audit.schema.validator import SchemaValidator, get_constraint_for_tag
from pyopenvba import check_file
from pyopenvba.interpreter import (
    NOTHING,
    HostBridge,
    Interpreter,
    VBAObject,
    VBARuntimeError,
    member,
    method,
    parse_module,
    setter,
)

from rcxl.cli import main
from rcxl.functions import CATALOGUE
from rcxl.hosts import stamp
from rcxl.hosts.excel import install, ribbon, server, trial, udfs, vba
from rcxl.reports import library
from tests.hosts.expected import each_function
from tests.office import needs

# From the VBA language specification, section 3.3.5.2: those that an argument could well be named.
RESERVED = {"as", "type", "len", "mod", "to", "in", "is", "on", "or", "end", "case", "scale", "single", "fix", "date"}


def rcxl(*args):
    return CliRunner().invoke(main, ["addin", *map(str, args)])


@pytest.fixture
def windows(monkeypatch, tmp_path, xlam):
    """Where the add-in goes, on a Windows where nothing stands in its way. tests/hosts/windows has a real one."""
    monkeypatch.setattr(install, "on_windows", lambda: True)
    monkeypatch.setattr(trial, "obstacles", lambda *_: [])
    monkeypatch.setattr(trial, "failures", lambda *_: [])
    monkeypatch.setenv("APPDATA", str(tmp_path))
    return tmp_path / "Microsoft" / "Excel" / "XLSTART" / "rcxl.xlam"


@each_function
def test_names_are_legal_in_vba(function):
    names = vba.argument_names(function)
    lowered = [name.lower() for name in [function.name, *names]]
    assert all(re.fullmatch(r"[a-z][a-z0-9_]{0,254}", name) for name in lowered)
    assert len(set(lowered)) == len(lowered)
    assert not set(lowered) & (RESERVED | {"rcxlcall", "array"})
    assert len(names) <= 60
    assert len(",".join(names)) <= 254


def test_a_reserved_or_repeated_name_gets_an_underscore():
    assert vba.argument_names(SimpleNamespace(names=("As", "d", "D", "b"))) == ["As_", "d", "D_", "b"]


def test_the_modules_are_within_vbas_limits(sources):
    ours = {name: source for name, source in sources.items() if name.startswith(("Rcxl", "This"))}
    everything = "".join(ours.values())
    for name, source in ours.items():
        parse_module(source.replace("WithEvents ", ""), name=name)  # a keyword that pyOpenVBA lacks
    assert everything.isascii()
    assert max(map(len, everything.splitlines())) <= 1023
    assert "volatile" not in everything.lower()
    procedures = re.findall(r"^(?:Public|Private) (?:Function|Sub) (\w+)", everything.lower(), re.M | re.I)
    assert len({*procedures, *map(str.lower, sources)}) == len(procedures) + len(sources)
    variables = re.findall(r"(\w+)(?:\(.*?\))? As (?:Long|String|Boolean|Variant|Object)", everything)
    assert not {name.lower() for name in variables} & vba._RESERVED
    assert re.findall(r"^Public Function (\w+)", sources["RcxlFunctions"], re.M) == list(CATALOGUE)


def test_the_addin_runs_this_python_with_no_shell_whatever_a_workbook_says(sources):
    assert install.setting(sources, "RcxlCommand").startswith(f'"{sys.executable}" -E -P -c ')
    assert "xlwings" not in sources
    assert "ActiveWorkbook" not in sources["RcxlConnection"] + sources["RcxlRuntime"]


@pytest.mark.parametrize("folder", ["李" * 200, "Zoë 𠮷", "$(x)"])
def test_a_python_that_the_dll_cannot_name_is_started_from_its_folder(folder):
    built = stamp.current()._replace(python=str(Path("/", folder, "python.exe")))
    sources = vba.modules(built)
    assert install.setting(sources, "RcxlCommand").startswith(".\\python.exe -E -P -c ")
    assert install.setting(sources, "RcxlFolder") == str(Path("/", folder))
    assert max(map(len, sources["RcxlSettings"].splitlines())) <= 1023


def schema_errors(path):
    """By the Open XML SDK's schemas. The validator leaves the ribbon out unless it is handed that part."""
    with OpenXmlPackage(path) as package:
        part = OpenXmlPart(package, "/" + ribbon.PART)
        in_ribbon = SchemaValidator(validate_unknown_elements=True).validate_part(part, ValidationContext(package))
        undeclared = [
            name
            for element in part.xml.iter()
            for name in set(element.attrib)
            - {a.local_name for a in get_constraint_for_tag(element.tag, element).attributes}
        ]
    return [error.description for error in (*OpenXmlValidator().validate(path).errors, *in_ribbon)] + undeclared


def test_the_addin_and_its_ribbon_are_valid(xlam):
    assert not check_file(xlam).issues
    assert schema_errors(xlam) == []


@pytest.mark.parametrize(("sound", "broken"), [(b'"large"', b'"huge"'), (b"supertip=", b"tip="), (b"tabs>", b"tab>")])
def test_a_faulty_ribbon_would_be_noticed(tmp_path, monkeypatch, sound, broken):
    faulty = ribbon.xml().replace(sound, broken)
    monkeypatch.setattr(ribbon, "xml", lambda: faulty)
    install.build(tmp_path / "faulty.xlam")
    assert schema_errors(tmp_path / "faulty.xlam")


def test_the_tab_has_the_buttons_and_each_has_its_macro(xlam, sources):
    with ZipFile(xlam) as archive:
        assert f'ui/extensibility" Target="{ribbon.PART}"' in archive.read("_rels/.rels").decode()
        (tab,) = ElementTree.fromstring(archive.read(ribbon.PART)).findall(".//{*}tab")
    labels = [control.get("label") for group in tab for control in group]
    assert (tab.get("label"), labels) == ("rcxl", ["Check", "Design", "Report", "Explain this cell", "New calc sheet"])
    assert len({element.get("id") for element in tab.iter()}) == len(list(tab.iter()))
    reports, templates = tab.findall(".//{*}menu")
    assert [entry.get("label") for entry in reports] == ["PDF package", "Live sheets"]
    assert [entry.get("tag") for entry in templates] == list(library.summaries())
    for button in tab.findall(".//{*}button"):
        assert f"Public Sub {button.get('onAction')}(control As Object)" in sources["RcxlRibbon"]


def test_text_of_any_alphabet_survives_as_vba():
    text = 'C:\\Users\\Zoë "李"\\python.exe'
    basic = Interpreter()
    basic.add_module(f"Function F()\nF = {vba.quoted(text)}\nEnd Function", name="M")
    assert basic.run("F") == text


class _Excel(VBAObject, HostBridge):
    """Application and ThisWorkbook, as far as describing the functions needs them."""

    def __init__(self, sources, refuses=lambda host, name: False):
        self.described, self.refuses, self.is_addin, self.showing = {}, refuses, True, self
        self.basic = Interpreter(self)
        for name in ("RcxlHelp", "RcxlWizard"):
            self.basic.add_module(sources[name], name=name)

    def global_object(self, name):
        return self if name in ("application", "thisworkbook") else super().global_object(name)

    @member
    def Name(self):
        return "rcxl.xlam"

    @setter("Saved")
    def save(self, value):
        pass

    @setter("IsAddin")
    def hide(self, value):
        self.is_addin = value

    @member
    def ActiveWorkbook(self):
        return self.showing

    @method
    def Activate(self):
        self.basic.run("RcxlDescribe")  # as the add-in's event handler does

    @method
    def MacroOptions(self, Macro, Description, Category, ArgumentDescriptions):
        if self.refuses(self, Macro.split("!")[1]):
            raise VBARuntimeError(1004, "Cannot edit a macro on a hidden workbook.")
        self.described[Macro.split("!")[1]] = (Category, Description, ArgumentDescriptions.elements())


def test_the_wizard_gets_a_category_a_description_and_each_unit(sources):
    host = _Excel(sources)
    host.Activate()
    assert list(host.described) == list(CATALOGUE)
    for name, (category, about, notes) in host.described.items():
        assert len(category) <= 32
        assert len(notes) == len(CATALOGUE[name].params)
        assert all(0 < len(text) <= 255 for text in [about, *notes])
    category, about, notes = host.described["RC_PHI_MN"]
    assert category == "rcxl: Flexure"
    assert "φMn" in about
    assert about.endswith("In kip-ft [kN·m].")
    assert notes[3].endswith("In psi [MPa].")
    assert notes[5].endswith('Default "318-19".')


def test_the_help_waits_for_a_workbook_and_survives_excels_refusals(sources):
    first, *others = CATALOGUE
    host = _Excel(sources, lambda host, name: host.is_addin or name == first)
    host.showing = NOTHING
    host.Activate()
    assert not host.described
    host.showing = host
    host.Activate()
    assert (list(host.described), host.is_addin) == (others, True)


@needs("oletools", importlib.util.find_spec("oletools"))
def test_oletools_reads_the_addin_back(xlam, sources):
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        from oletools.olevba import VBA_Parser

        parser = VBA_Parser(str(xlam))
        parser.no_xlm = parser.disable_pcode = True
        found = {name.rpartition(".")[0]: code for _, _, name, code in parser.extract_macros()}
        parser.close()
    assert found == sources


def test_xlwings_import_functions_finds_nothing_to_wrap(excel):
    assert udfs.RC_PHI_MN.__xlfunc__["name"] == "RC_PHI_MN"
    assert not [name for name in dir(udfs) if hasattr(getattr(udfs, name), "__xlfunc__")]


def test_install_status_and_remove(windows):
    assert (rcxl("status", "excel").exit_code, rcxl("install", "excel").exit_code) == (1, 0)
    assert windows.exists()
    assert "up to date" in rcxl("status", "excel").output
    assert "removed" in rcxl("remove", "excel").output
    assert not windows.exists()
    assert "not installed" in rcxl("remove", "excel").output


@pytest.mark.parametrize(
    ("change", "said"),
    [({"python": "/moved/python"}, "has moved"), ({"xlwings": "0.1"}, "xlwings 0.1"), ({"contents": "0"}, "stale")],
)
def test_status_names_the_fault_and_its_cure(windows, monkeypatch, change, said):
    earlier = stamp.current()._replace(**change)
    monkeypatch.setattr(stamp, "current", lambda: earlier)
    install.install()
    result = rcxl("status", "excel")
    assert result.exit_code == 1
    assert said in result.output
    assert "rcxl addin install excel" in result.output


def test_status_sees_a_damaged_addin(windows):
    windows.parent.mkdir(parents=True)
    windows.write_bytes(b"not a workbook")
    assert "damaged" in rcxl("status", "excel").output


STORE = r"C:\Program Files\WindowsApps\PythonSoftwareFoundation.Python.3.11_x64__qbz5n2kfra8p0\python3.11.exe"


def test_what_cannot_work_is_named_with_its_cure(tmp_path, monkeypatch):
    built = stamp.current()._replace(python=str(tmp_path / "Scripts" / "python.exe"))
    assert "virtual environment" in trial.obstacles(built, r"C:\Python311\python.exe")[0]
    (tmp_path / f"xlwings64-{built.xlwings}.dll").touch()
    assert trial.obstacles(built, r"C:\Python311\python.exe") == []
    assert "Install Python from python.org" in trial.obstacles(built, STORE)[0]


def test_a_refused_install_leaves_the_earlier_addin(windows, monkeypatch):
    windows.parent.mkdir(parents=True)
    windows.write_bytes(b"earlier")
    monkeypatch.setattr(trial, "failures", lambda *_: ["It ended at once."])
    result = rcxl("install", "excel")
    assert (result.exit_code, "not installed.\nIt ended at once." in result.output) == (2, True)
    assert [path.read_bytes() for path in windows.parent.iterdir()] == [b"earlier"]


def test_condas_folders_come_first_on_the_path(tmp_path, monkeypatch):
    monkeypatch.setenv("PATH", "elsewhere")
    (tmp_path / "Library/bin").mkdir(parents=True)
    server.activate_conda(tmp_path)
    assert os.environ["PATH"] == "elsewhere"
    (tmp_path / "conda-meta").mkdir()
    server.activate_conda(tmp_path)
    assert os.environ["PATH"].split(os.pathsep) == [str(tmp_path), str(tmp_path / "Library/bin"), "elsewhere"]


def test_a_mac_is_told_what_works_instead(monkeypatch):
    monkeypatch.setattr(sys, "platform", "darwin")
    result = rcxl("install")
    assert result.exit_code == 2
    assert "need Excel on Windows" in result.output
    assert "rcxl addin install libreoffice" in result.output


def test_build_refuses_another_ending(tmp_path):
    assert rcxl("build", "-o", tmp_path / "rcxl.xlsx").exit_code == 2
    assert not list(tmp_path.iterdir())
