"""The values that a title or a footnote states, as in "f'c = 4000 psi, Grade 60 bars, U.N.O."."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from rcxl.inputs import units
from rcxl.inputs.grades import GRADE
from rcxl.schedules.member_type import Field, MemberType
from rcxl.schedules.members import MEMBER_TYPES
from rcxl.schedules.reading.headers import is_unit, parse_header, words
from rcxl.schedules.reading.meaning.matching import fits
from rcxl.schedules.reading.meaning.roles import field_named, nouns_of
from rcxl.schedules.reading.vocabulary import word_set

_STATED = word_set("fc fy fyt cover top_cover qa wc lam soil_depth soil_weight surcharge lu wD wSD wL")
"""The fields that a note gives for all its members."""
_BY_A_WORD = {"cover": "cover", "bearing": "qa", "fc": "fc", "fy": "fy"}
"""Words that name a field in whatever sentence: "clear cover to ties shall be 2 in"."""
_IDLE = word_set("shall be is are of to use min minimum for all typ typical net gross assumed sera es")
_NOUNS = {noun for kind in MEMBER_TYPES.values() for noun in nouns_of(kind)}
_ELSEWHERE = word_set("above below elsewhere otherwise others level levels floor floors u")
"""With these or a member, a value goes on from the last: "6000 psi for columns, 4000 psi elsewhere"."""
_OF_STIRRUPS = word_set("stirrups ties hoops spiral spirals")
_OF_ALL_BARS = word_set("main longitudinal including cover")
_OF_SOMETHING_ELSE = word_set("lean blinding mud grout masonry cube solado plantilla ultimate factored wwf mesh")
_CLAUSE = re.compile(r"(?i);|,(?!\d)|(?<!\bgr)(?<!\bmin)(?<!\bno)(?<!\ballow)(?<!\bconc)\. | (?:and|y|&) (?=\S+ ?=)")
_AGE = re.compile(r"(?i)(?:\bat |@ ?|\ba los )?\b28[- ](?:days?|d[ií]as)\b")
_NUMBER = r"""\d+'-? ?\d+"|(?:\d+[ -])?\d+/\d+|\d+(?:[.,]\d+)*"""
_VALUE = re.compile(
    rf"""(?<![\w#.,/@-])(?:(?P<grade>{GRADE})(?!\d)|(?P<number>{_NUMBER}) ?(?P<unit>["']|[^\W\d][\w/^]*)?)"""
)
_LONGEST_NAME = 4  # words


class Statement(NamedTuple):
    field: Field
    value: str
    """As `--set` takes it."""
    line: str


def statements(prose: str, kind: MemberType) -> Iterator[Statement]:
    """Those that bear on members of the type. A member that is named ahead of a value holds for the next ones."""
    for line in map(units.plain, prose.splitlines()):
        subjects: set[str] = set()
        last: Field | None = None
        for clause in _CLAUSE.split(_AGE.sub(" ", line)):
            said = set(words(clause))
            first = _VALUE.search(clause)
            subjects = (set(words(clause[: first.start()] if first else clause)) & _NOUNS) or subjects
            about = (said & _NOUNS) or subjects
            for field, value in _in_clause(clause, kind, last):
                last = field
                if field.name == "fy" and said & _OF_STIRRUPS and not (said & _OF_ALL_BARS or {"bars", "and"} <= said):
                    field = kind.by_name.get("fyt", field._replace(header=""))
                mine = not about or not about.isdisjoint(nouns_of(kind))
                if mine and field.header and said.isdisjoint(_OF_SOMETHING_ELSE):
                    yield Statement(field, value, line)


def _in_clause(clause: str, kind: MemberType, last: Field | None) -> Iterator[tuple[Field, str]]:
    """A value goes by the name before it, else by that after it, else by the `last` one named."""
    start = 0
    for match in _VALUE.finditer(clause):
        own_unit = match["unit"] if match["unit"] and is_unit(match["unit"]) else ""
        end = match.end() if own_unit or match["grade"] else match.end("number")
        before, after = clause[start : match.start()], clause[end:]
        if match["grade"]:
            start = end
            yield kind.by_name["fy"], match["grade"]
            continue
        name, unit = parse_header(before.strip(" =:≥>"))
        unit = own_unit or unit
        ahead = [word for word in words(name) if word not in _IDLE]
        behind = [word for word in words(re.split(r"[=:\d]", after)[0]) if word not in _IDLE]
        names = [ahead[-count:] for count in range(_LONGEST_NAME, 0, -1)]
        if unit and not re.match(r"[^\d]*[=:]", after):
            names += [behind[:count] for count in range(_LONGEST_NAME, 0, -1)]
        named = [field_named(kind, " ".join(name)) for name in names if name]
        if unit:
            named += [kind.by_name.get(_BY_A_WORD[word]) for word in ahead if word in _BY_A_WORD]
            clear = behind[:1] == ["clr"] or behind == ["clear"]
            named += [kind.by_name.get("cover")] if clear and "between" not in behind else []
            goes_on = _NOUNS.union(_ELSEWHERE).issuperset(ahead[-1:] + behind[:1])
            named += [last] if goes_on and "=" not in before else []
        elif not (before.rstrip().endswith(("=", ":")) or ahead[-1:] in (["fc"], ["fy"], ["cover"])):
            continue
        field = next((one for one in named if one and _measures(unit, one)), None)
        if field is None:
            continue
        start, last = end, field
        if field.name in _STATED:
            yield field, f"{match['number']} {'in' if unit == chr(34) else 'ft' if unit == chr(39) else unit}".strip()


def _measures(unit: str, field: Field) -> bool:
    """A load on an area counts for a beam, though only its user can make a line load of it."""
    likes = (field.param.kind.si, "kPa") if field.demand else (field.param.kind.si,)
    return not unit or any(like and fits(unit, like) for like in likes)
