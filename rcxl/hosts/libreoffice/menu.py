"""What the entries of the "rcxl" menu do. Like `bridge`, it is copied into the profile and imports nothing of rcxl.

The worker's desk does the work. This hands it the document or the cell, and shows its replies.
"""

from __future__ import annotations

import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from typing import Any, NamedTuple
from urllib.parse import unquote

import uno
import unohelper
from com.sun.star.awt import XCallback

_CALC = "com.sun.star.sheet.SpreadsheetDocument"
_BOXES = {"done": "INFOBOX", "warning": "WARNINGBOX", "failed": "ERRORBOX", "busy": "QUERYBOX"}
_OK, _YES_OR_NO, _YES = 1, 3 | 0x50000, 2  # com.sun.star.awt.MessageBoxButtons, with No as the default; and Results
_URIS_ONLY = 2  # com.sun.star.system.SystemShellExecuteFlags
_BAR = "rcxl"
_POLL = 0.5  # seconds


class _Reply(NamedTuple):
    state: str
    message: str
    file: str
    opens: str


class _Refusal(Exception):
    """Its text is for the user."""


def press(bridge: Any, takes: str, given: tuple[str, ...]) -> None:
    actions: dict[str, Callable[..., None]] = {"Workbook": _on_workbook, "Cell": _on_cell, "Choice": _on_choice}
    _follower.bridge = bridge
    with _failures_told():
        actions[takes](*given)
        _follower.follow(_desktop().getCurrentComponent())


@contextmanager
def _failures_told() -> Iterator[None]:
    try:
        yield
    except _Refusal as refusal:
        _say("failed", str(refusal))
    except Exception as error:
        _say("failed", f"LibreOffice could not do that: {getattr(error, 'Message', '') or repr(error)}")


def _on_workbook(button: str) -> None:
    """The worker gets a copy of the document as it is now, so unsaved changes count and the file is not touched."""
    document = _document()
    folder, _, name = document.getURL().rpartition("/")
    reply = _ask("prepare", button, unquote(name) or document.getTitle())
    if reply.state == "busy":
        if _say("busy", reply.message) == _YES:
            _ask("stop", button)
        return
    with _calculated(document):
        document.storeToURL(uno.systemPathToFileUrl(reply.file), _options(FilterName="Calc MS Excel 2007 XML"))
    places = (f"{folder}/", _service("com.sun.star.util.PathSettings").Work)
    _ask("run", button, *(uno.fileUrlToSystemPath(url) for url in places if url.startswith("file:")))


def _on_cell(button: str) -> None:
    _ask("watch", "")  # if the worker has failed, that is the explanation
    document = _document()
    with _calculated(document), _cursor(document) as cell:
        block = cell.getSpreadsheet().createCursorByRange(cell)
        if cell.getArrayFormula():
            block.collapseToCurrentArray()
        first = block.getCellByPosition(0, 0)
        document.getCurrentController().select(first)
        _ask("watch", first.getFormula())
        _dispatch(document, ".uno:Calculate")  # works out the cursor's cell again, even on a protected sheet
    at, origin = cell.getCellAddress(), first.getCellAddress()
    place = (at.Row - origin.Row, at.Column - origin.Column) if cell.getArrayFormula() else (-1, -1)
    _ask("explain", button, cell.AbsoluteName.replace("$", ""), first.FormulaLocal, cell.getString(), *place)


@contextmanager
def _calculated(document: Any) -> Iterator[None]:
    """Takes in a cell that is being typed, and brings the formulas up to date, as AutoCalculate may be off."""
    _dispatch(document, ".uno:AcceptFormula")
    was_modified = document.isModified()
    document.calculate()
    yield
    if document.isModified() and not was_modified:
        document.setModified(False)


@contextmanager
def _cursor(document: Any) -> Iterator[Any]:
    """The cell under the cursor. The selection is put back afterwards."""
    view = document.getCurrentController()
    selection = view.getSelection()
    view.select(document.createInstance("com.sun.star.sheet.SheetCellRanges"))
    cell = view.getSelection()
    try:
        if not hasattr(cell, "getCellAddress"):
            raise _Refusal("Select a cell first.")
        yield cell
    finally:
        view.select(selection)


def _dispatch(document: Any, command: str) -> None:
    frame = document.getCurrentController().getFrame()
    _service("com.sun.star.frame.DispatchHelper").executeDispatch(frame, command, "", 0, ())


def _on_choice(button: str, choice: str, answer: str) -> None:
    _ask("choose", button, choice, answer)


class _Follower(unohelper.Base, XCallback):  # type: ignore[misc]
    """Shows each run that ends. Between polls LibreOffice is free; each poll is made in its main thread."""

    def __init__(self) -> None:
        self.bridge: Any = None
        self.running = self.due = False
        self.views: list[Any] = []

    def follow(self, document: Any = None) -> None:
        while True:
            was_running, self.running = self.running, False
            reply = _reply("poll", was_running)
            self.running = reply.state == "running"
            self._show_progress(reply.message if self.running else "", document)
            if reply.state in ("running", "idle"):
                break
            if reply.state == "absent":
                raise _Refusal(reply.message)
            _show(reply)
        if self.running and not self.due:
            self.due = True
            timer = threading.Timer(_POLL, _service("com.sun.star.awt.AsyncCallback").addCallback, (self, None))
            timer.daemon = True
            timer.start()

    def notify(self, _: Any) -> None:
        self.due = False
        with _failures_told():
            self.follow()

    def _show_progress(self, message: str, document: Any) -> None:
        """In a bar above the sheet. Its window may have been closed since, or the bar."""
        with suppress(Exception):
            if message and document is not None and not document.getCurrentController().hasInfobar(_BAR):
                document.getCurrentController().appendInfobar(_BAR, "", message, 0, (), True)
                self.views.append(document.getCurrentController())
        for view in self.views:
            with suppress(Exception):
                view.updateInfobar(_BAR, "", message, 0) if message else view.removeInfobar(_BAR)
        if not message:
            self.views.clear()


def _show(reply: _Reply) -> None:
    state, message = reply.state, reply.message
    if reply.file and not _opened(uno.systemPathToFileUrl(reply.file), reply.opens):
        state, message = "warning", f"LibreOffice could not open the result.\n\n{message}"
    if message:
        _say(state, message)


def _opened(url: str, how: str) -> bool:
    with suppress(Exception):
        if how == "elsewhere":
            _service("com.sun.star.system.SystemShellExecute").execute(url, "", _URIS_ONLY)
            return True
        return _desktop().loadComponentFromURL(url, "_blank", 0, _options(AsTemplate=how == "untitled")) is not None
    return False


def _reply(*request: Any) -> _Reply:
    return _Reply(*_follower.bridge.invoke((request,), (), ())[0])


def _ask(*request: Any) -> _Reply:
    reply = _reply(*request)
    if reply.state in ("failed", "absent"):
        raise _Refusal(reply.message)
    return reply


def _say(state: str, message: str) -> int:
    frame = _desktop().getCurrentFrame()
    box = _service("com.sun.star.awt.Toolkit").createMessageBox(
        frame and frame.getContainerWindow(),
        uno.Enum("com.sun.star.awt.MessageBoxType", _BOXES[state]),
        _YES_OR_NO if state == "busy" else _OK,
        "rcxl",
        message,
    )
    try:
        return box.execute()
    finally:
        box.dispose()


def _document() -> Any:
    document = _desktop().getCurrentComponent()
    if not (hasattr(document, "supportsService") and document.supportsService(_CALC)):
        raise _Refusal("Open a spreadsheet first.")
    return document


def _desktop() -> Any:
    return globals()["XSCRIPTCONTEXT"].getDesktop()


def _service(name: str) -> Any:
    context = globals()["XSCRIPTCONTEXT"].getComponentContext()
    return context.ServiceManager.createInstanceWithContext(name, context)


def _options(**values: Any) -> tuple[Any, ...]:
    return tuple(uno.createUnoStruct("com.sun.star.beans.PropertyValue", Name=k, Value=v) for k, v in values.items())


_follower = _Follower()
g_exportedScripts = ()  # nothing here is a macro to list in the menus
