"""Finds what is said of several members alike, so that the terminal can tell it once."""

import re
from collections.abc import Sequence
from itertools import groupby
from typing import NamedTuple

_CURE = r"Give |Write |Did you |If |Say |State |Mend |Increase |Add |End |It passes |A row |Move |Once "
_STATEMENTS = re.compile(rf"(?<=[a-z\d\")%²][.?]) (?=[A-Z\"]|[^\s!]+!|row \d)(?!{_CURE})")
_CELL = re.compile(r"(?:(?<=!)[A-Z]{1,3}|\brow )\d+(?: \([^()]*\))?(?=: )")
_NUMBER = re.compile(r"\d+(?:\.\d+)?")


class Repeat(NamedTuple):
    text: str
    """As it is said of the first member."""
    members: list[int]
    cells: list[str]
    """For each of them; "" where it is about no cell."""


def gather(messages: Sequence[str]) -> tuple[list[str], list[Repeat]]:
    """What is left to say of each member alone, and the repeats. Faults in cells are alike whatever their numbers.
    Which checks a member fails stays with the member."""
    parts = {message: _parts(message) for message in dict.fromkeys(messages)}
    holders: dict[str, list[int]] = {}
    for member, message in enumerate(messages):
        for kind in parts[message]:
            holders.setdefault(kind, []).append(member)
    shared = {kind: members for kind, members in holders.items() if members[1:] and not kind.startswith("Fails ")}
    left = {
        message: " ".join(text for kind, text in own.items() if kind not in shared) for message, own in parts.items()
    }
    repeats = []
    # Neighbours that are said of the same members are one passage, which the split may have cut too finely.
    for members, run in groupby(shared, shared.__getitem__):
        kinds = list(run)
        cells = (_CELL.search(parts[messages[member]][kinds[0]]) for member in members)
        text = " ".join(parts[messages[members[0]]][kind] for kind in kinds)
        repeats.append(Repeat(text, members, [cell[0] if cell else "" for cell in cells]))
    return [left[message] for message in messages], repeats


def _parts(message: str) -> dict[str, str]:
    """Each statement with its cure, by what it shares with its like."""
    parts: dict[str, str] = {}
    for text in filter(None, _STATEMENTS.split(message)):
        kind = _NUMBER.sub("9", _CELL.sub("", text)) if _CELL.search(text) else text
        parts[kind] = f"{parts[kind]} {text}" if kind in parts else text
    return parts
