"""Answers LibreOffice's calls, a line of JSON each way, until its standard input closes."""

import json
import math
import sys
from typing import Any

from rcxl.hosts import cells
from rcxl.hosts.buttons.desk import DESK
from rcxl.hosts.cells import Grid
from rcxl.hosts.libreoffice import zeros
from rcxl.hosts.libreoffice.formulas import Formulas
from rcxl.inputs.params import Unreadable

_ERROR = Unreadable("#ERROR")


def answer(request: dict[str, Any], formulas: Formulas, watched: Formulas | None = None) -> Grid:
    """The desk is told of a call that the `watched` formula may have made. Calc does not name the caller."""
    name, sent = request["name"], request["args"]
    args = [_argument(arg) for arg in sent]
    seen = [tuple(arg["at"]) if isinstance(arg, dict) else None if isinstance(arg, list) else arg for arg in sent]
    if places := [place for place, arg in enumerate(sent) if arg == 0]:
        args = zeros.settled(name, args, places, [] if "unseen" in request else formulas.skips(name, seen))
    if watched and watched.skips(name, seen):
        DESK.note(name, args)
    return cells.call(name, args)


def _argument(arg: Any) -> Any:
    rows = arg["rows"] if isinstance(arg, dict) else arg
    return [[_value(cell) for cell in row] for row in rows] if isinstance(rows, list) else _value(arg)


def _value(cell: Any) -> Any:
    if isinstance(cell, str):
        return cell or None
    return _ERROR if cell is None or not math.isfinite(cell) else float(cell)


def main() -> None:
    replies, sys.stdout = sys.stdout, sys.stderr  # a stray print must not pass for an answer
    formulas, watched = Formulas(), None
    for line in sys.stdin.buffer:
        request = json.loads(line)
        if "formulas" in request:
            formulas = Formulas(request["formulas"])
        reply: Any
        if "desk" in request:
            verb, *args = request["desk"]
            watched = Formulas([args.pop()]) if verb == "watch" else None
            reply = DESK.answer(verb, *args)
        else:
            try:
                reply = answer(request, formulas, watched)
            except Exception:  # a fault in rcxl, or a stale add-in: the cell shows #N/A, and the others go on
                reply = None
        print(json.dumps(reply), file=replies, flush=True)


if __name__ == "__main__":
    main()
