"""Finds a call among a document's formulas, to see which of its arguments were skipped.

Calc hands Basic a skipped argument as 0, and does not say which cell is calling. So a call is matched,
by its literal values and its references, against the text of every formula.
"""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import Any

_TOKEN = re.compile(r""""(?:[^"]|"")*"|'(?:[^']|'')*'|\{(?:"(?:[^"]|"")*"|[^}"])*\}|[\w.]*\(|.""", re.DOTALL)
_NUMBER = re.compile(r"-?(\d+\.?\d*|\.\d+)(E[-+]?\d+)?", re.IGNORECASE)
_TEXT = re.compile(r'"((?:[^"]|"")*)"')
_REFERENCE = re.compile(r"(?:\$?(?:\w+|'[^']*')\.)?\$?([A-Z]{1,3})\$?(\d+)(?::\$?[A-Z]{1,3}\$?\d+)?")


class Formulas:
    """The RC_ calls of a document, whose formulas are written as Calc's API gives them."""

    def __init__(self, formulas: Iterable[str] = ()) -> None:
        # By name and count, then by the places whose values the text shows, then by those values.
        self._calls: dict[Any, Any] = defaultdict(lambda: defaultdict(lambda: defaultdict(set)))
        for formula in formulas:
            for name, args in _calls(formula.removeprefix("{")):  # the braces of an array formula
                known = [_known(arg) for arg in args]
                places = tuple(i for i, value in enumerate(known) if value is not None)
                skips = frozenset(i for i, arg in enumerate(args) if not arg)
                self._calls[name, len(args)][places][tuple(known[i] for i in places)].add(skips)

    def skips(self, name: str, seen: Sequence[Any]) -> list[frozenset[int]]:
        """The skipped places of each formula that may be the caller. A reference is seen as (column, row)."""
        return [
            skipped
            for places, calls in self._calls.get((name, len(seen)), {}).items()
            for skipped in calls.get(tuple(_rounded(seen[i]) for i in places), ())
        ]


def _calls(formula: str) -> Iterator[tuple[str, list[str]]]:
    """Each RC_ call, however deeply nested, with the text of its arguments."""
    open_calls: list[tuple[str, list[int]]] = []
    for token in _TOKEN.finditer(formula):
        if token[0].endswith("("):
            open_calls.append((token[0][:-1].upper(), [token.end()]))
        elif token[0] in (";", ")") and open_calls:
            name, marks = open_calls[-1]
            marks.append(token.end())
            if token[0] == ")" and open_calls.pop() and name.startswith("RC_"):
                yield name, [formula[start : end - 1].strip() for start, end in pairwise(marks)]


def _known(arg: str) -> Any:
    """How an argument reaches Basic, if its text alone tells."""
    if not arg or _NUMBER.fullmatch(arg):
        return _rounded(float(arg or 0))
    if match := _TEXT.fullmatch(arg):
        return match[1].replace('""', '"')
    if match := _REFERENCE.fullmatch(arg):
        column = sum((ord(letter) - 64) * 26**power for power, letter in enumerate(reversed(match[1])))
        return column - 1, int(match[2]) - 1
    return None


def _rounded(value: Any) -> Any:
    """A formula's text keeps fewer digits than its numbers have."""
    return float(f"{value:.12g}") if isinstance(value, int | float) else value
