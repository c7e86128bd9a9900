"""What each case of an export is: factored, service, one unfactored load, or no demand at all."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from rcxl.core.errors import InputError
from rcxl.inputs.params import squeeze
from rcxl.schedules.forces.export import ENVELOPE, LoadCase
from rcxl.schedules.reading import case_names
from rcxl.schedules.reading.case_names import by_name, is_called_service, is_one_load, looks_factored
from rcxl.schedules.reading.meaning.options import require_one_each

FACTORED, SERVICE, IGNORED = case_names.FACTORED, case_names.SERVICE, "ignore"
PRESUMED, UNFACTORED, MODAL = "presumed", "unfactored", "modal"
"""A combination whose name does not show what it is; a load case with no load named for it; a mode."""
LOADS = ("D", "L", "Lr", "S", "R", "W", "E", "F", "H", "T")

_WORDS = {word.lower(): word for word in (*LOADS, FACTORED, SERVICE, IGNORED)} | {
    "dead": "D", "live": "L", "rooflive": "Lr", "snow": "S", "rain": "R", "wind": "W", "seismic": "E",
    "earthquake": "E", "strength": FACTORED,
}  # fmt: skip
_COMBINATION = re.compile(r"(?i)(?<![a-z])(?:comb|env)")
_MODAL = re.compile(r"(?i)mode|.*(?:eigen|ritz|modal|buckling)")


class Choices(NamedTuple):
    """The user's `--case` and `--combo` texts."""

    cases: list[tuple[str, str, str]]
    """The text, its pattern and what it says those cases are."""
    combos: list[str]


def parse_choices(cases: Sequence[str], combos: Sequence[str]) -> Choices:
    found = []
    for text in [cases] if isinstance(cases, str) else cases:
        pattern, _, word = (part.strip() for part in text.rpartition("="))
        if not pattern or squeeze(word) not in _WORDS:
            raise InputError(
                f'--case "{text}" is not a case and what it is. Write it as "Dead=D", with one of '
                f"{', '.join(LOADS)}, {FACTORED}, {SERVICE} or {IGNORED}."
            )
        found.append((text, pattern, _WORDS[squeeze(word)]))
    require_one_each([(pattern.lower(), text, word) for text, pattern, word in found], "--case")
    return Choices(found, [combos] if isinstance(combos, str) else list(combos))


def matches(pattern: str, name: str) -> bool:
    """With * for any text and ? for any character, in either case."""
    expression = ".*".join(".".join(map(re.escape, part.split("?"))) for part in re.split(r"\*+", pattern))
    return bool(re.fullmatch(expression, name, re.I))


@dataclass
class Sorting:
    """Sorts cases by the user's word, and otherwise by the export's case type and by their names."""

    choices: Choices
    used: set[str] = field(default_factory=set)

    def role(self, case: LoadCase) -> str:
        said = [one for one in self.choices.cases if matches(one[1], case.name)]
        picks = [text for text in self.choices.combos if matches(text.removeprefix("!"), case.name)]
        self.used |= {*(text for text, _, _ in said), *picks}
        if case.type == ENVELOPE:  # without the combination that governs, it would not show the next
            return FACTORED
        if _MODAL.fullmatch(case.type) or (not case.type and re.match(r"(?i)modal\b", case.name)):
            return MODAL
        # A case's own name outranks a wildcard.
        said.sort(key=lambda one: one[1].lower() == case.name.lower())
        role = said[-1][2] if said else _by_itself(case)
        if role not in (FACTORED, SERVICE, PRESUMED):
            return role
        wanted = any(not text.startswith("!") for text in self.choices.combos)
        if any(text.startswith("!") for text in picks) or (wanted and not picks):
            return IGNORED
        return role

    def other_role(self, case: LoadCase) -> str:
        """What else a combination may be, where neither the user nor its name settles it; or IGNORED."""
        role = self.role(case)
        if any(matches(pattern, case.name) for _, pattern, _ in self.choices.cases):
            return IGNORED
        if role == SERVICE and not (is_called_service(case.name) and not looks_factored(case.name)):
            return FACTORED
        return SERVICE if role == PRESUMED else IGNORED

    def require_used(self, names: Sequence[str]) -> None:
        given = [("--case", one[0]) for one in self.choices.cases] + [("--combo", c) for c in self.choices.combos]
        for option, text in given:
            if text not in self.used:
                raise InputError(f'{option} "{text}" matches no case of the export. It has: {", ".join(names)}.')


def _by_itself(case: LoadCase) -> str:
    if case.name.startswith("~"):  # ETABS's own working cases
        return IGNORED
    named = by_name(case.name)
    if case.type.startswith("comb"):
        return SERVICE if is_one_load(case.name) else named or PRESUMED
    if case.type:
        # A P-delta analysis runs each factored combination as a case of its own.
        return FACTORED if named == FACTORED and (case.type.startswith("non") or "+" in case.name) else UNFACTORED
    return named or (PRESUMED if _COMBINATION.search(case.name) else UNFACTORED)
