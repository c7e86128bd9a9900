"""Decides whether each bare 0 that Calc sends was typed, or is a skipped argument."""

from collections.abc import Sequence
from typing import Any

from rcxl.core.editions import INCH_POUND
from rcxl.core.errors import InputError
from rcxl.functions import CATALOGUE
from rcxl.functions.catalogue import Function
from rcxl.hosts import cells
from rcxl.hosts.cells import Grid
from rcxl.inputs.params import Param, Unreadable

_IN_DOUBT = Unreadable(
    "0",
    "may be a skipped argument, which LibreOffice passes as 0, and here the two differ. "
    'Recalculate (Ctrl+Shift+F9); or write "" for the default and "0" for zero',
)


def settled(name: str, args: Sequence[Any], zeros: list[int], skips: list[frozenset[int]]) -> list[Any]:
    """The arguments with None for each skipped one. `skips` is what the possible callers skip."""
    args, open_places = list(args), []
    for place in zeros:
        verdicts = {place in skipped for skipped in skips}
        if verdicts == {True}:
            args[place] = None
        elif verdicts != {False}:
            open_places.append(place)
    return _by_effect(CATALOGUE[name], args, open_places, seen=bool(skips)) if open_places else args


def _by_effect(function: Function, args: list[Any], places: list[int], *, seen: bool) -> list[Any]:
    """Where the formulas do not tell: an optional argument is skipped, unless 0 gives another answer,
    and then the call fails. A required one is 0, unless a formula was `seen` that skips it.
    """
    start, target = cells.target(function, args)
    params = dict(enumerate(target.params, start))
    optional = [place for place in places if place not in params or not params[place].required]
    args = [None if place in optional else arg for place, arg in enumerate(args)]
    if seen and len(optional) < len(places):
        return [_IN_DOUBT if place in places and arg == 0 else arg for place, arg in enumerate(args)]
    rivals = [place for place in optional if place in params and _zero_is_a_choice(params[place])]
    if not rivals:
        return args
    name, first = (target.name, start) if function.spills else (function.name, 0)
    skipped = cells.call(name, args[first:])
    for trial in [[place] for place in rivals] + ([rivals] if len(rivals) > 1 else []):
        typed = cells.call(name, [0.0 if place in trial else arg for place, arg in enumerate(args)][first:])
        if _differs(typed, skipped):
            args[trial[0]] = _IN_DOUBT
            break
    return args


def _zero_is_a_choice(param: Param) -> bool:
    try:
        param.read(0.0, INCH_POUND)
    except InputError:
        return False
    return param.default != 0


def _differs(typed: Grid, skipped: Grid) -> bool:
    """Whether 0 gives an answer that skipping does not. A table may differ in its words."""
    if typed == [[None]]:
        return False
    if (len(typed), len(typed[0])) != (len(skipped), len(skipped[0])):
        return True
    has_numbers = any(isinstance(cell, float) for row in typed for cell in row)
    return any(
        one is not None and not (has_numbers and isinstance(one, str)) and not _same(one, other)
        for row, other_row in zip(typed, skipped, strict=True)
        for one, other in zip(row, other_row, strict=True)
    )


def _same(one: Any, other: Any) -> bool:
    if isinstance(one, float) and isinstance(other, float):
        return abs(one - other) <= 1e-11 * abs(one)
    return one == other
