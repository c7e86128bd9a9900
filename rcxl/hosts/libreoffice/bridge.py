"""Runs in LibreOffice's own Python, of any version from 3.8, and so imports nothing of rcxl.

`rcxl addin install libreoffice` copies it into the profile. It reads the cells of each call, and pipes
them as a line of JSON to a worker in the Python that has rcxl. The worker ends when the pipe closes.
"""

from __future__ import annotations

import json
import os
import struct
import subprocess
import tempfile
import time
from contextlib import suppress
from typing import Any

COMMAND: list[str] = []  # the installer fills this in

_MOST_CELLS = 1_000_000
_VALUE, _NOT_AVAILABLE = 519, 32767  # Calc's numbers for #VALUE! and #N/A
_ANY_CONTENT, _FORMULA = 1 | 2 | 4 | 16, 16  # com.sun.star.sheet.CellFlags
_PAUSE = 0.2  # seconds between calls that end one recalculation
_NOT_RUNNING = (
    "The RC_ functions show #N/A, because rcxl's Python is not running.\n\n{reason}\n\n"
    "Run `rcxl addin status` in a terminal, and do as it says. Then choose any entry of the rcxl menu."
)


def call(name: str, given: tuple[Any, ...]) -> Any:
    """One value, or a tuple of rows."""
    try:
        request = _request(name, given)
    except OverflowError:
        return _error(_VALUE)
    grid = _worker.ask(request, given)
    if grid is None:
        return _error(_NOT_AVAILABLE)
    rows = tuple(tuple(_error(_VALUE) if cell is None else cell for cell in row) for row in grid)
    return rows[0][0] if len(rows) == len(rows[0]) == 1 else rows


def desk(request: tuple[Any, ...]) -> tuple[str, ...]:
    """The reply to a request of the menu. Only this tries again to start a worker that has failed."""
    had_failed, _worker.failure = _worker.failure, ""
    reply = _worker.ask({"desk": request}, ())
    if reply is None:
        return "absent", _NOT_RUNNING.format(reason=_worker.failure or "It does not answer the menu."), "", ""
    if had_failed:
        for document in _documents(()):
            document.calculateAll()
    return tuple(reply)


def _error(number: int) -> float:
    """Calc keeps an error as a NaN that carries its number."""
    return struct.unpack("<d", struct.pack("<Q", 0x7FF8 << 48 | number))[0]


def _is_range(arg: Any) -> bool:
    return not isinstance(arg, (int, float, str, tuple))


def _request(name: str, given: tuple[Any, ...]) -> dict[str, Any]:
    """A reference goes as its top-left place and its rows, in which null is an error cell."""
    ranges = {i: arg.getCellRange() for i, arg in enumerate(given) if _is_range(arg)}
    areas = {i: cells.getRangeAddress() for i, cells in ranges.items()}
    whole = [i for i, area in areas.items() if _is_open_ended(ranges[i], area)]
    height = max([1, *(_height(ranges[i], areas[i]) for i in whole)])
    args = list(given)
    for i, area in areas.items():
        cells, width, rows = ranges[i], area.EndColumn - area.StartColumn + 1, area.EndRow - area.StartRow + 1
        if i in whole and height < rows:
            cells, rows = cells.getCellRangeByPosition(0, 0, width - 1, height - 1), height
        if rows * width > _MOST_CELLS:
            raise OverflowError
        args[i] = {"at": [area.StartColumn, area.StartRow], "rows": cells.getDataArray()}
    return {"name": name, "args": args}


def _is_open_ended(cells: Any, area: Any) -> bool:
    return area.EndRow > area.StartRow and area.EndRow == cells.getSpreadsheet().getRangeAddress().EndRow


def _height(cells: Any, area: Any) -> int:
    """The rows of a whole column, down to its last entry."""
    filled = cells.queryContentCells(_ANY_CONTENT).getRangeAddresses()
    return max((part.EndRow - area.StartRow + 1 for part in filled), default=1)


def _documents(given: tuple[Any, ...]) -> list[Any]:
    """The documents that may hold the calling cell. One that is still loading is found only by a range."""
    for arg in given:
        if _is_range(arg):
            return [arg.getCellRange().getSpreadsheet().getDrawPage().getForms().getParent()]
    views = [frame and frame.getController() for frame in globals()["XSCRIPTCONTEXT"].getDesktop().getFrames()]
    if any(view is None for view in views):
        return []
    return [view.getModel() for view in views if hasattr(view.getModel(), "getSheets")]


def _formulas(documents: list[Any]) -> list[str]:
    found: set[str] = set()
    for document in documents:
        for sheet in document.getSheets():
            for block in sheet.queryContentCells(_FORMULA):
                found.update(text for row in block.getFormulaArray() for text in row if "RC_" in text.upper())
    return list(found)


class _Worker:
    def __init__(self) -> None:
        self.process: Any = None
        self.log: Any = None
        self.failure = ""
        """Why a new worker gave no answer. While this is set, no cell starts another."""
        self.documents: list[Any] | None = None
        self.trusted_until = self.last_call = 0.0

    def ask(self, request: dict[str, Any], given: tuple[Any, ...]) -> Any:
        """The worker's answer, or None. One that was closed is started again."""
        while not self.failure:
            is_new = self.process is None
            try:
                if is_new:
                    self._start()
                if any(not _is_range(arg) and arg == 0 for arg in given):
                    self._attach_formulas(request, _documents(given))
                self.process.stdin.write(json.dumps(request).encode() + b"\n")
                self.process.stdin.flush()
                return json.loads(self.process.stdout.readline())
            except (OSError, ValueError) as error:
                if is_new:
                    self.failure = self._reason(error)
                if self.process is not None:
                    self.process.kill()
                self.process = self.documents = None
            finally:
                self.last_call = time.monotonic()
        return None

    def _reason(self, error: Exception) -> str:
        if self.process is None:
            return f"{COMMAND[0]} cannot be started: {getattr(error, 'strerror', error)}."
        with suppress(subprocess.TimeoutExpired):
            self.process.wait(2)
        self.log.seek(0)
        said = self.log.read().decode(errors="replace").strip().splitlines()
        return f"{COMMAND[0]} said: {said[-1]}" if said else f"{COMMAND[0]} ended at once, without saying why."

    def _start(self) -> None:
        self.log = tempfile.TemporaryFile()  # noqa: SIM115
        self.process = subprocess.Popen(
            COMMAND,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=self.log,
            env={key: value for key, value in os.environ.items() if key != "LD_LIBRARY_PATH"},
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        )

    def _attach_formulas(self, request: dict[str, Any], documents: list[Any]) -> None:
        """Only a formula's text tells a skipped argument from 0. One recalculation reads it seldom."""
        now = time.monotonic()
        if not documents:
            request["unseen"] = True
        elif documents != self.documents or now > min(self.trusted_until, self.last_call + _PAUSE):
            request["formulas"], self.documents = _formulas(documents), documents
            self.trusted_until = now + 50 * (time.monotonic() - now)


_worker = _Worker()
g_exportedScripts = ()  # nothing here is a macro to list in the menus
