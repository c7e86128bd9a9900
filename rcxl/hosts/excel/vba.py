"""The add-in's VBA: the modules beside this file, a wrapper and help for each function, a macro for each button."""

import re
from itertools import starmap
from pathlib import Path
from struct import iter_unpack
from textwrap import shorten

from rcxl.functions import CATALOGUE
from rcxl.functions.catalogue import Function
from rcxl.hosts import wording
from rcxl.hosts.buttons import BUTTONS, Button
from rcxl.hosts.excel import launch
from rcxl.hosts.stamp import Stamp
from rcxl.inputs.params import Param

_LONGEST_HELP = 255
_RESERVED = frozenset(
    """abs addressof and any array as attribute boolean byref byte byval call case cbool cbyte ccur cdate cdbl
    cdec cdecl cint circle clng clnglng clngptr close const csng cstr currency cvar cverr date debug decimal
    declare defbool defbyte defcur defdate defdbl defdec defint deflng deflnglng deflngptr defobj defsng defstr
    defvar dim do doevents double each else elseif empty end endif enum eqv erase event exit false fix for
    friend function get global gosub goto if imp implements in input inputb int integer is lbound len lenb let
    like lineinput lock long longlong longptr loop lset me mod new next not nothing null on open option
    optional or paramarray preserve print private pset public put raiseevent redim rem resume return rset scale
    seek select set sgn shared single spc static stop string sub tab then to true type typeof ubound unlock
    until variant wend while with withevents write xor""".split()  # noqa: SIM905
)

THIS_WORKBOOK = """Option Explicit

Private WithEvents RcxlHost As Application

Private Sub Workbook_Open()
    Set RcxlHost = Application
    RcxlDescribe
End Sub

Private Sub RcxlHost_WorkbookActivate(ByVal Wb As Workbook)
    RcxlDescribe
End Sub

Private Sub RcxlHost_AfterCalculate()
    RcxlTellFailure
End Sub
"""

_PRIVATE = "Option Explicit\nOption Private Module\n"
_WINDOWS = """#If Win64 Then
Public Const RcxlLibrary = "xlwings64-{xlwings}.dll"
Public Declare PtrSafe Function XLPyDLLActivateAuto Lib "xlwings64-{xlwings}.dll" {activate}
#Else
Public Const RcxlLibrary = "xlwings32-{xlwings}.dll"
Public Declare PtrSafe Function XLPyDLLActivateAuto Lib "xlwings32-{xlwings}.dll" {activate}
#End If
Public Declare PtrSafe Function LoadLibraryW Lib "kernel32" (ByVal fileName As LongPtr) As LongPtr
"""
_ACTIVATE = "(ByRef result As Variant, ByVal commandLine As String, ByVal mode As Long) As Long"


def modules(stamp: Stamp) -> dict[str, str]:
    """The source of each standard module, by its name."""
    functions, here = list(CATALOGUE.values()), Path(__file__).parent
    copied = {f"Rcxl{path.stem.capitalize()}": path.read_text(encoding="ascii") for path in sorted(here.glob("*.bas"))}
    return copied | {
        "RcxlWindows": "\n".join([_PRIVATE, _WINDOWS.format(xlwings=stamp.xlwings, activate=_ACTIVATE)]),
        "RcxlSettings": "\n".join([_PRIVATE, *starmap(_setting, launch.settings(stamp.python).items())]),
        "RcxlFunctions": "\n".join([stamp.comment(), "Option Explicit\n", *map(_wrapper, functions)]),
        "RcxlHelp": "\n".join([_PRIVATE, _descriptions(functions), *map(_description, functions)]),
        "RcxlRibbon": "\n".join([_PRIVATE, *map(_callback, BUTTONS.values())]),
    }


def argument_names(function: Function) -> list[str]:
    """The arguments' names, with an underscore after one that VBA reserves or sees as a repeat."""
    taken, names = set(_RESERVED), []
    for name in function.names:
        while name.lower() in taken:
            name += "_"
        taken.add(name.lower())
        names.append(name)
    return names


def quoted(text: str) -> str:
    """A VBA expression for the text, in ASCII, because VBA reads its source in the machine's code page."""
    units = "".join(chr(unit) for (unit,) in iter_unpack(">H", text.encode("utf-16-be")))
    parts = re.findall(r"[ -~]+|[^ -~]", units) or [""]
    return " & ".join(
        wording.literal(part) if part.isascii() and part.isprintable() else f"ChrW({ord(part)})" for part in parts
    )


def _wrapper(function: Function) -> str:
    # Every argument is optional to VBA, so that a missing one gets rcxl's own error.
    names = argument_names(function)
    return (
        f"Public Function {function.name}({', '.join(f'Optional {name}' for name in names)})\n"
        f'    {function.name} = RcxlCall("{function.name}", Array({", ".join(names)}))\n'
        "End Function\n"
    )


def _setting(name: str, value: str) -> str:
    """A piece to a line, since a long path in another alphabet would not fit on one."""
    lines = (f"    {name} = {name} & {quoted(value[start : start + 30])}\n" for start in range(0, len(value), 30))
    return f"Public Function {name}() As String\n{''.join(lines)}End Function\n"


def _callback(button: Button) -> str:
    given = [quoted(button.name)]
    if button.menu:
        given += ["control.Tag", quoted(button.menu.question), quoted(button.menu.usual_answer)]
    return f"Public Sub {button.macro}(control As Object)\n    RcxlOn{button.takes} {', '.join(given)}\nEnd Sub\n"


def _descriptions(functions: list[Function]) -> str:
    lines = [
        "' How many functions Excel refused to describe. One refusal does not skip the rest.",
        "Public Function RcxlDescribeEach() As Long",
        "    Dim described As Long",
        "    On Error Resume Next",
        *(f"    described = described + Describe_{function.name}()" for function in functions),
        f"    RcxlDescribeEach = {len(functions)} - described",
        "End Function\n",
    ]
    return "\n".join(lines)


def _description(function: Function) -> str:
    unit = wording.unit(function.returns)
    lines = [
        f"Private Function Describe_{function.name}() As Long",
        f"    Dim about As String, notes(1 To {len(function.params)}) As String",
        f"    about = {_fitted(function.summary, f' In {unit}.' if unit else '')}",
        *(f"    notes({n}) = {_argument_help(param)}" for n, param in enumerate(function.params, 1)),
        f'    Application.MacroOptions Macro:="\'" & ThisWorkbook.Name & "\'!{function.name}", _',
        f"        Description:=about, Category:={quoted(f'rcxl: {function.topic}'[:32])}, _",
        "        ArgumentDescriptions:=notes",
        f"    Describe_{function.name} = 1",
        "End Function\n",
    ]
    return "\n".join(lines)


def _argument_help(param: Param) -> str:
    unit, default = wording.unit(param.kind), wording.default(param)
    need = "" if param.required else f" Default {default}." if default else " Optional."
    return _fitted(param.help.rstrip(".") + ".", (f" In {unit}." if unit else "") + need)


def _fitted(text: str, ending: str) -> str:
    return quoted(shorten(text, _LONGEST_HELP - len(ending), placeholder="…") + ending)
