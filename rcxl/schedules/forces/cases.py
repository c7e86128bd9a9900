"""What each case of an export is: factored, service, one unfactored load, or no demand at all."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from rcxl.core.errors import InputError
from rcxl.inputs.params import squeeze
from rcxl.schedules.forces.export import LoadCase
from rcxl.schedules.reading.options import require_one_each

FACTORED, SERVICE, IGNORED = "factored", "service", "ignore"
PRESUMED, UNFACTORED, MODAL = "presumed", "unfactored", "modal"
"""A combination whose name does not show what it is; a load case with no load named for it; a mode."""
LOADS = ("D", "L", "Lr", "S", "R", "W", "E", "F", "H", "T")

_WORDS = {word.lower(): word for word in (*LOADS, FACTORED, SERVICE, IGNORED)} | {
    "dead": "D", "live": "L", "rooflive": "Lr", "snow": "S", "rain": "R", "wind": "W", "seismic": "E",
    "earthquake": "E", "strength": FACTORED,
}  # fmt: skip
_SERVICE = re.compile(r"(?i)(?<![a-z])(?:sls|els|asd|serv(?!ices)|unfact|working|allow)")
_PURPOSE = re.compile(
    r"(?i)(?<![a-z])(?:defl|drift)"
)  # but snow drifts too, and story drift may be under factored loads
_STRENGTH = re.compile(r"(?i)(?<![a-z])(?:uls|elu|lrfd|strength|ult|factored|u?dcon|u ?\d)")
_COMBINATION = re.compile(r"(?i)(?<![a-z])(?:comb|env)")
_TERM = re.compile(r"(?i)(?<![\d.])(\d?[.,]\d+) ?[*x×]? ?(\(|[a-z]+)")
_DEAD = re.compile(r"(?i)d|dl|dead|g|gk|cm")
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
        if role == SERVICE and not (is_called_service(case.name) and not _looks_factored(case.name)):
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
    by_name = _by_name(case.name)
    if case.type:
        return (by_name or PRESUMED) if case.type.startswith("comb") else UNFACTORED
    if _COMBINATION.search(case.name):
        return by_name or PRESUMED
    return by_name or UNFACTORED


def _by_name(name: str) -> str | None:
    if is_called_service(name):
        return SERVICE
    if _looks_factored(name):
        return FACTORED
    dead = dead_factor(name)
    if _PURPOSE.search(name) or dead == 0.6:
        return SERVICE
    if dead is not None and dead != 1:
        return None
    return SERVICE if "+" in name and any(map(_DEAD.fullmatch, re.findall(r"[A-Za-z]+", name))) else None


def _looks_factored(name: str) -> bool:
    if _STRENGTH.search(name):
        return True
    dead = dead_factor(name)
    if dead is not None and dead != 1:
        # Allowable-stress combinations have 0.6D, or a little more or less than D with the vertical quake.
        return dead >= 1.2 or dead == 0.9
    factors = (float(factor.replace(",", ".")) for factor, _ in _TERM.findall(name))
    return bool(re.search(r"[+(]", name)) and any(1.2 <= factor <= 2 for factor in factors)


def is_called_service(name: str) -> bool:
    return bool(_SERVICE.search(name))


def dead_factor(name: str) -> float | None:
    """The factor on dead load, where a name such as "0.9D+W" shows it."""
    factors = {float(factor.replace(",", ".")) for factor, load in _TERM.findall(name) if _DEAD.fullmatch(load)}
    return factors.pop() if len(factors) == 1 and 0.4 <= min(factors) <= 1.6 else None
