"""Windows, imitated: the add-in's VBA reaches xlwings' real call path in this process, with no COM between."""

import importlib
import sys
from types import SimpleNamespace
from unittest.mock import MagicMock

import xlwings
from pyopenvba.interpreter import VBAObject, VBARuntimeError, member, method

from tests.hosts.excel import to_python, to_vba

_PYWIN32 = (
    "pythoncom", "pywintypes", "win32api", "win32event", "win32com", "win32com.client", "win32com.server",
    "win32com.server.dispatcher", "win32com.server.policy", "win32com.server.util",
)  # fmt: skip
_EXITED = "Python process exited before it was possible to create the interface object.\nCommand: python"


class Server(VBAObject):
    """One Python process. It dies at any call of a function in `fatal`."""

    def __init__(self, python, fatal):
        self.python, self.fatal, self.alive, self.received = python, fatal, True, ()

    @method
    def CallUDF(self, module, name, args):
        self.alive = self.alive and name not in self.fatal
        if not self.alive:
            raise VBARuntimeError(462, "The remote server machine does not exist")
        self.received = to_python(args)
        try:
            return to_vba(self.python.CallUDF(module, name, self.received))
        except Exception as error:
            raise VBARuntimeError(-2147467259, f"Unexpected Python Error: {error!r}") from error


class Windows(VBAObject):
    """It forbids the scripting objects, as a firm's policy may."""

    def __init__(self, patch):
        self.python, self.server, self.starts = _xlwings_server(patch), None, 0
        self.exits_at_once, self.has_library, self.fatal = False, True, set()

    def create(self, name):
        raise VBARuntimeError(429, f"ActiveX component can't create object {name}")

    @method
    def Load(self, path):
        return int(self.has_library)

    @method
    def Activate(self, library, command, mode):
        self.starts += 1
        self.server = None if self.exits_at_once else Server(self.python, self.fatal)
        return 0 if self.server else -1

    @member
    def Result(self):
        return self.server or _EXITED


def _xlwings_server(patch):
    if sys.platform != "win32":
        pywin32 = MagicMock()
        pywin32.server.util.unwrap.side_effect = ValueError
        for name in _PYWIN32:
            patch.setitem(sys.modules, name, pywin32)
        windows = SimpleNamespace(Range=MagicMock(), is_range_instance=lambda _: False)
        patch.setattr(xlwings, "_xlwindows", windows, raising=False)
        patch.setattr(xlwings, "engines", MagicMock())
    udfs = importlib.import_module("xlwings.udfs")
    for name in ("func", "arg", "ret"):
        patch.setattr(xlwings, name, getattr(udfs, f"xl{name}"))
    return importlib.import_module("xlwings.com_server").XLPython()
