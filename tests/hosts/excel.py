"""The VBA of a built add-in, in pyOpenVBA's interpreter and its model of Excel.

The interpreter cannot call a DLL or make a COM object. Those go to a `windows` object: the imitation in
`tests.hosts.imitation`, or the real thing in `tests.hosts.windows`.
"""

import re
import time
from pathlib import Path

from openpyxl.formula import Tokenizer
from pyopenvba.apps.excel import ExcelApplication
from pyopenvba.interpreter import EMPTY, MISSING, VBAArray, VBAErrorValue, VBAObject, member, method

from rcxl.hosts import wording

VALUE, DIV0, NA = VBAErrorValue(2015), VBAErrorValue(2007), VBAErrorValue(2042)
FIRST_ERROR = 0x800A0000 - 2**32
_DECLARED = """
Public System As Object
Public Sub Connect(given)
    Set System = given
End Sub
Public Function XLPyDLLActivateAuto(ByRef result, ByVal commandLine As String, ByVal mode As Long) As Long
    Dim status As Long
    status = System.Activate("{library}", commandLine, mode)
    If status = 0 Then Set result = System.Result Else result = System.Result
    XLPyDLLActivateAuto = status
End Function
Public Function LoadLibraryW(ByVal fileName)
    LoadLibraryW = System.Load(fileName)
End Function
Public Function StrPtr(ByVal given As String)
    StrPtr = given
End Function
"""


class Excel:
    def __init__(self, patch, sources, windows):
        self.windows, self.app, self.caller, self.due, self.untitled = windows, ExcelApplication(), None, [], []
        self.program_folder, self.documents = r"C:\Program Files\Microsoft Office\root\Office16", ""
        self.scratch = self.app.add_workbook().active_sheet
        self.app.interpreter.host.create = windows.create
        for name, source in sources.items():
            if name.startswith("Rcxl"):
                self.app.add_module(_undeclared(source), name=name)
        self.run("Connect", windows)
        self._next_row, self.others, self.followed = 1, {}, []
        _complete_the_model(patch, self)

    def run(self, macro, *args):
        return self.app.interpreter.run(macro, list(args))

    def range(self, value, sheet=None):
        """A value, or rows of values, put in fresh cells."""
        rows = wording.rows(value) if isinstance(value, list | tuple) else [[value]]
        corner = (sheet or self.scratch).vba_get("Range", [f"AA{self._next_row}"])
        cells = corner.vba_get("Resize", [len(rows), len(rows[0])])
        cells.vba_set("Value2", to_vba([[_as_typed(cell) for cell in row] for row in rows]))
        self._next_row += len(rows)
        return cells

    def at(self, address):
        """On the active sheet."""
        return self.app.application.vba_get("Range", [address])

    def call(self, name, *args):
        """The result as rows. None skips an argument, and a list is an array constant."""
        given = [MISSING if arg is None else arg if isinstance(arg, VBAObject) else _constant(arg) for arg in args]
        result = self.run(name, *given)
        if not isinstance(result, VBAArray):
            return [[result]]
        return _rows(result) if result.dimensions == 2 else [result.elements()]

    def calculate(self, cell, results=None):
        """The value of a cell's formula. The model calls no VBA, so each RC_ call is made here, into `results`."""
        sheet, self.caller = cell.vba_get("Worksheet"), cell
        frames = [["", ""]]
        for token in Tokenizer(cell.vba_get("Formula")).items:
            if token.subtype == "OPEN":
                frames.append([token.value, ""])
            elif token.subtype == "ARG" and frames[-1][0] != "{":
                frames[-1].append("")
            elif token.subtype != "CLOSE":
                frames[-1][-1] += token.value
            elif (frame := frames.pop())[0].startswith("RC_"):
                rows = self.call(frame[0][:-1], *(sheet.Evaluate(arg) if arg.strip() else None for arg in frame[1:]))
                frames[-1][-1] += self.range(rows, sheet).vba_get("Address")
                if results is not None:
                    results.append(rows)
            else:
                frames[-1][-1] += frame[0] + ",".join(frame[1:]) + token.value
        value = sheet.Evaluate(frames[0][1])
        value = value.vba_get("Value2") if isinstance(value, VBAObject) else value
        return value.elements()[0] if isinstance(value, VBAArray) else value

    def recalculate(self, cells):
        """As Range.Calculate, which also reaches other cells: the keys of `others`, which get their values."""
        for cell in self.others:
            self.others[cell] = self.calculate(cell)
        if cells and (first := cells.vba_get("Cells", [1, 1])).vba_get("HasFormula"):
            self.calculate(first)

    def press(self, macro, tag="", *, wait=True):
        """Click a control of the ribbon, and be idle until nothing is due. Gives the messages that were shown."""
        before = len(self.app.dialogs)
        self.run(macro, _Control(tag))
        while wait and self.due:
            time.sleep(0.1)
            self.run(self.due.pop().rpartition("!")[2])
        return [prompt for kind, prompt, *_ in self.app.dialogs[before:] if kind == "MsgBox"]


class _Control(VBAObject):
    def __init__(self, tag):
        self.tag = tag

    @member
    def Tag(self):
        return self.tag


def _undeclared(source):
    """Each Declare becomes a call of the `windows` object."""
    if "Declare" not in source:
        return source
    library = re.search(r'#If Win64.*?XLPyDLLActivateAuto Lib "(.*?)"', source, re.DOTALL)[1]
    return re.sub("^Public Declare .*$", "", source, flags=re.MULTILINE) + _DECLARED.format(library=library)


def _complete_the_model(patch, excel):
    """The members of Excel that pyOpenVBA lacks, or has only in part."""

    class Application(VBAObject):
        Caller = member(lambda _: excel.caller, name="Caller")
        Path = member(lambda _: excel.program_folder, name="Path")
        Visible = member(lambda _: True, name="Visible")
        DefaultFilePath = member(lambda _: excel.documents, name="DefaultFilePath")
        CalculateFull = method(lambda _: excel.recalculate(None), name="CalculateFull")
        OnTime = method(lambda _, EarliestTime, Procedure: excel.due.append(Procedure), name="OnTime")

    class Workbooks(VBAObject):
        @method
        def Add(self, Template=MISSING):
            book = type(self).Add(self) if Template is MISSING else self.Open(Template)
            if Template is not MISSING:
                excel.untitled.append(Path(Template).read_bytes())
                book.name, book.path = f"{Path(Template).stem}{len(excel.untitled)}", ""
            return book

    class Workbook(VBAObject):
        FollowHyperlink = method(lambda _, Address: excel.followed.append(Address), name="FollowHyperlink")

        @method
        def SaveCopyAs(self, Filename):
            kept = self.name, self.path, self.saved
            self.SaveAs(Filename)
            self.name, self.path, self.saved = kept

    class Range(VBAObject):
        Calculate = method(lambda cells: excel.recalculate(cells), name="Calculate")

    application = excel.app.application
    real = (application, application.workbooks_, excel.app.workbook, excel.at("A1"))
    for extra, target in zip((Application, Workbooks, Workbook, Range), real, strict=True):
        for name, spec in extra._vba_members.items():
            patch.setitem(type(target)._vba_members, name, spec)


def _as_typed(cell):
    return f"'{cell}" if isinstance(cell, str) else cell


def _constant(arg):
    return to_vba(wording.rows(arg) if isinstance(arg, list | tuple) else arg)


def _rows(array):
    (top, bottom), (left, right) = array.bounds
    return [[array.get([i, j]) for j in range(left, right + 1)] for i in range(top, bottom + 1)]


def to_python(value):
    if isinstance(value, VBAArray):
        if value.dimensions == 1:
            return tuple(map(to_python, value.elements()))
        return tuple(tuple(map(to_python, row)) for row in _rows(value))
    if isinstance(value, VBAErrorValue):
        return FIRST_ERROR + value.number
    assert not isinstance(value, VBAObject), "a range must be read in VBA, not over COM"
    return None if value is EMPTY else float(value) if isinstance(value, int) and not isinstance(value, bool) else value


def to_vba(value):
    if not isinstance(value, list | tuple):
        return EMPTY if value is None else float(value) if type(value) is int else value
    if not isinstance(value[0], list | tuple):
        return VBAArray([(0, len(value) - 1)], items=list(map(to_vba, value)))
    items = [to_vba(cell) for column in zip(*value, strict=True) for cell in column]
    return VBAArray([(0, len(value) - 1), (0, len(value[0]) - 1)], items=items)
