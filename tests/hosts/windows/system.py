"""The real thing for `tests.hosts.excel`: xlwings' DLL, COM, and Windows' scripting objects."""

import ctypes
import uuid
from ctypes import wintypes

from pyopenvba.interpreter import VBAObject, member, method

from tests.hosts.windows.com import Com, Variant, from_variant


class Windows(VBAObject):
    def __init__(self):
        ctypes.oledll.ole32.CoInitialize(None)
        self.result, self.started, self.create = None, None, Com.create
        # The DLL remembers each command for the life of its process, which here outlives an Excel.
        self._this_excel = uuid.uuid4().hex

    @method
    def Load(self, path):
        load = ctypes.WINFUNCTYPE(wintypes.HMODULE, wintypes.LPCWSTR)(("LoadLibraryW", ctypes.windll.kernel32))
        return int(bool(load(path)))

    @method
    def Activate(self, library, command, mode):
        """As a Declare does, this finds the DLL by its bare name and passes text in the machine's code page."""
        self.started, result = (library, command), Variant()
        text = f"{command} {self._this_excel}".encode("mbcs", "replace")
        status = ctypes.WinDLL(library).XLPyDLLActivateAuto(ctypes.byref(result), text, int(mode))
        self.result = from_variant(result)
        return status

    @member
    def Result(self):
        return self.result

    def end_python(self):
        """As Excel's exit does."""
        if self.started:
            self.Activate(*self.started, -1)
