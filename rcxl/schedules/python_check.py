"""Checking from Python, with the results as a DataFrame."""

import warnings
from collections.abc import Mapping, Sequence
from typing import Any

import pandas as pd

from rcxl.core.editions import names_of
from rcxl.schedules.checking import check_reading
from rcxl.schedules.output import flat
from rcxl.schedules.request import Request

Pairs = Mapping[str, Any] | Sequence[str] | str


def check(
    schedule: Any = None,
    code: str | Sequence[str] | None = None,
    *,
    set: Pairs = (),
    map: Pairs = (),
    forces: Any = None,
    case: Pairs = (),
    combo: Sequence[str] | str = (),
    strict: bool | None = None,
    settings: Any = None,
) -> pd.DataFrame:
    """Check a schedule, given as a path or a DataFrame, and return a row for each member.

    The keywords are the options of `rcxl check`: `set={"fc": "30 MPa"}` or `set=["fc=30 MPa"]`.
    `forces` is the path of an export, or a list of them; `code` may be a list too, with one for each standard.
    With `forces` and no schedule, the members are the export's. `settings` is the path of a table of options.
    The frame's `attrs` hold the code, each check's unit, and the notes on how the columns were read.
    """
    request = Request(schedule, code, _texts(set), _texts(map), forces, _texts(case), _texts(combo), strict, settings)
    results = check_reading(request.load())
    for warning in results.warnings:
        warnings.warn(warning, stacklevel=2)
    frame = pd.DataFrame(flat.columns(results), copy=False)
    frame.attrs = {
        "code": names_of(results.editions),
        "units": flat.units(results),
        "notes": results.notes,
        "warnings": results.warnings,
    }
    return frame


def _texts(pairs: Pairs) -> list[str]:
    if isinstance(pairs, Mapping):
        return [f"{name}={value}" for name, value in pairs.items()]
    return [pairs] if isinstance(pairs, str) else list(pairs)
