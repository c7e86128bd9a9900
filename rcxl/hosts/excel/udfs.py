"""The xlwings module: each function of the catalogue, as the add-in's VBA calls it.

The functions are made on demand, so xlwings' own "Import Functions" finds none here. Its wrappers
would show an error as text, and in Excel any text is greater than any number.
"""

from collections.abc import Callable
from functools import cache, partial
from itertools import zip_longest
from textwrap import wrap
from typing import Any

import xlwings

from rcxl.functions import CATALOGUE
from rcxl.hosts import cells
from rcxl.hosts.buttons.desk import DESK
from rcxl.hosts.cells import Grid
from rcxl.hosts.excel import server
from rcxl.inputs.params import Unreadable

FAILED = "#VALUE!"
"""Stands for an error on the way to the VBA, which turns it into a real one."""

_LONGEST = 255  # characters: Excel refuses a whole array from VBA if one element is longer
# COM delivers the error value n of a cell as this integer plus n.
_FIRST_ERROR = -0x7FF60000
_ERRORS = {2000: "#NULL!", 2007: "#DIV/0!", 2015: "#VALUE!", 2023: "#REF!", 2029: "#NAME?", 2036: "#NUM!", 2042: "#N/A"}
_SPELLINGS = str.maketrans(
    {"≤": "<=", "≥": ">=", "−": "-", "√": "sqrt ", "′": "'", "⁴": "^4"}
    | {
        "α": "alpha",
        "β": "beta",
        "γ": "gamma",
        "δ": "delta",
        "ε": "eps",
        "λ": "lambda",
        "ρ": "rho",
        "φ": "phi",
        "ψ": "psi",
    }
)


def __getattr__(name: str) -> Callable[..., Grid]:
    if name not in CATALOGUE and name not in _SERVICES:
        raise AttributeError(f"rcxl has no function {name!r}")
    return _udf(name)


@cache
def _udf(name: str) -> Callable[..., Grid]:
    body = _SERVICES.get(name) or partial(_cells, name)

    def udf(*args: Any) -> Grid:
        return body(*map(_argument, args))

    udf.__name__ = name
    # Raw, because xlwings' converters would read an error cell as a blank.
    return xlwings.func(xlwings.arg("args", "raw")(xlwings.ret("raw")(udf)))


def _cells(name: str, *args: Any) -> Grid:
    grid = cells.call(name, args)
    if CATALOGUE[name].forwards and CATALOGUE[name].spills:
        grid[1:] = [line for row in grid[1:] for line in _continued(row)]
    return [[_shown(cell) for cell in row] for row in grid]


def _ping(*_: Any) -> Grid:
    server.reached()
    return [[True]]


def _note(name: str, *args: Any) -> Grid:
    DESK.note(name, args)
    return [[True]]


def _desk(*request: Any) -> Grid:
    reply = DESK.answer(*request)
    return [list(reply._replace(message=_spelt_out(reply.message)))]


_SERVICES: dict[str, Callable[..., Grid]] = {"ping": _ping, "note": _note, "desk": _desk}
"""What the VBA calls beside the functions."""


def _spelt_out(message: str) -> str:
    """VBA's message box has only the machine's code page, and would show ≤ as =."""
    return message.translate(_SPELLINGS)


def _argument(arg: Any) -> Any:
    if not isinstance(arg, tuple | list):
        return _value(arg)
    rows = arg if arg and isinstance(arg[0], tuple | list) else [arg]
    return [[_value(cell) for cell in row] for row in rows]


def _value(cell: Any) -> Any:
    if type(cell) is int and 0 <= cell - _FIRST_ERROR <= 0xFFFF:
        return Unreadable(_ERRORS.get(cell - _FIRST_ERROR, "#ERROR"))
    return cell


def _continued(row: list[Any]) -> Grid:
    """A row of RC_EXPLAIN, with any text that is too long carried on in rows below."""
    parts = [wrap(cell, _LONGEST) if isinstance(cell, str) and len(cell) > _LONGEST else [cell] for cell in row]
    return [list(line) for line in zip_longest(*parts, fillvalue="")]


def _shown(cell: Any) -> Any:
    if cell is None:
        return FAILED
    return cell[: _LONGEST - 1] + "…" if isinstance(cell, str) and len(cell) > _LONGEST else cell
