"""Takes the presses of both hosts' buttons. No request waits for a run: the host polls."""

import atexit
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from rcxl.core.errors import InputError
from rcxl.hosts.buttons import BUTTONS
from rcxl.hosts.buttons.reply import Reply
from rcxl.hosts.buttons.runs import Run


class Desk:
    def __init__(self) -> None:
        self._runs: dict[str, Run] = {}
        self._shown: list[Run] = []
        self._calls: list[tuple[str, Sequence[Any]]] = []

    def answer(self, verb: str, *args: Any) -> Reply:
        """Calls the method that `verb` names."""
        try:
            return getattr(self, verb)(*args) or Reply("idle")
        except InputError as error:
            return Reply("failed", str(error))
        except OSError as error:
            return Reply("failed", f"{error.filename or 'A file'} cannot be used: {error.strerror or error}.")
        except Exception as error:
            return Reply("failed", f"rcxl met a fault of its own ({error!r}). Run `rcxl addin status` in a terminal.")

    def prepare(self, button: str, workbook: str) -> Reply:
        """The first half of a press on a workbook."""
        earlier = self._runs.get(button)
        if earlier and earlier.process:
            return Reply("busy", f"{earlier.progress()} has not ended. Stop it?")
        return Reply("save", file=str(self._begin(button, workbook).copy))

    def run(self, button: str, *folders: str) -> None:
        """The second half. A workbook that is new, or on a web server, has no folder: others stand by."""
        run = self._runs[button]
        homes = [home for home in map(Path, folders) if home.is_absolute()]
        own = Path(folders[0]) if folders and Path(folders[0]).is_absolute() else None
        run.start([str(run.copy)], list(dict.fromkeys([*homes, Path.home()])), own)

    def stop(self, button: str) -> None:
        if run := self._runs.get(button):
            run.discard()
            run.ended = Reply("done")

    def choose(self, button: str, choice: str, answer: str) -> None:
        menu = BUTTONS[button].menu
        assert menu
        self._begin(button, choice).start([choice, f"{menu.option}={answer}"])

    def watch(self) -> None:
        """A cell is about to be calculated, to be explained."""
        self._calls.clear()

    def note(self, function: str, args: Sequence[Any]) -> None:
        """A call that the cell to be explained has just made."""
        self._calls.append((function, args))

    def explain(self, button: str, cell: str, formula: str, shown: str, down: float, across: float) -> None:
        """`down` and `across` are the cell's place in its array, from 0; or -1."""
        from rcxl.hosts.buttons import explanation  # slow to import, and no cell needs it

        workings = explanation.workings(self._calls, cell, formula, None if down < 0 else (int(down), int(across)))
        run = self._begin(button, "Explanation")
        explanation.write(run.output, cell, formula, shown, workings)
        run.ended = Reply("done", "", str(run.output), "untitled")

    def poll(self, expected: bool = False) -> Reply:
        """The next run that has ended, or else the progress of the others. A host `expected` one, if it saw one."""
        while self._shown:
            self._shown.pop().discard()
        for button, run in self._runs.items():
            if outcome := run.outcome():
                self._shown.append(self._runs.pop(button))
                return outcome
        if running := [run.progress() for run in self._runs.values() if run.process]:
            return Reply("running", f"rcxl is working: {'; '.join(running)}")
        return Reply("failed", "Python was closed before the run ended. Try again.") if expected else Reply("idle")

    def close(self) -> None:
        for run in (*self._runs.values(), *self._shown):
            run.discard()

    def _begin(self, button: str, name: str) -> Run:
        if button in self._runs:
            self._runs.pop(button).discard()
        self._runs[button] = Run(BUTTONS[button], name)
        return self._runs[button]


DESK = Desk()
atexit.register(DESK.close)
