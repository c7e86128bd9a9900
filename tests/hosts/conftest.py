import pytest

from rcxl.hosts.buttons.desk import Desk
from rcxl.hosts.excel import install, udfs
from tests.hosts.excel import Excel
from tests.hosts.imitation import Windows


@pytest.fixture(scope="session")
def xlam(tmp_path_factory):
    path = tmp_path_factory.mktemp("addin") / "rcxl.xlam"
    install.build(path)
    return path


@pytest.fixture(scope="session")
def sources(xlam):
    return install.modules_in(xlam)


@pytest.fixture(scope="module")
def excel(sources):
    with pytest.MonkeyPatch.context() as patch:
        yield Excel(patch, sources, Windows(patch))


@pytest.fixture
def new_excel(sources, monkeypatch):
    """One that has not yet started Python."""
    monkeypatch.setattr(udfs, "DESK", desk := Desk())
    yield Excel(monkeypatch, sources, Windows(monkeypatch))
    desk.close()
