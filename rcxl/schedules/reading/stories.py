"""The names of stories, and of ranges of them."""

import re
from collections import Counter
from collections.abc import Iterable

from rcxl.inputs import units

_WORD = (
    r"(?:level|lvl|lev|stor[ei]?(?:y|es)|floor|flr|fl|nivel(?:es)?|niv|pisos?|planta|entrepiso|basement|sotano)s?\.?"
)
_ORDINAL = r"(?:st|nd|rd|th|er|ro|do|to|vo|no|[oa°])"
_NAMED = r"roof|rf|r/f|gf|g/f|ground|mezz\.?|mezzanine|penthouse|azotea|techo|cubierta|pb|planta baja|basement|sotano"
_SURELY = re.compile(
    rf"{_WORD}[ _-]*[a-z]?\d.*|.*[\d ]{_ORDINAL}? ?(?<![a-z]){_WORD}|b?\d+ ?/?f|\d+(?:st|nd|rd|th)|(?:{_NAMED})(?: .*)?"
    r"|n(?:\.?[pt]\.?t\.?)? ?[-+] ?\d+[.,]\d+"
)
_PERHAPS = re.compile(r"(?:[lnpbs]|ph)[ -]?\d{1,3}")
_RANGE = re.compile(r"(?i)(.*?\S)(?: ?[-~] ?| (?:to|thru|through|al?|hasta) )(\S.*)")
_NUMBERED = re.compile(r"(\D*)(\d+)(\D*)")
_MOST = 200  # stories in a range


def _plain(text: str) -> str:
    return units.unaccented(units.plain(text)).lower().rstrip(":")


def is_story(text: str) -> bool:
    """Whether it can hardly be anything else: "LEVEL 2", "2F", "Roof", "Piso 3"."""
    return len(text) <= 40 and bool(_SURELY.fullmatch(_plain(text)))


def may_be_story(text: str) -> bool:
    """Also "L2" and "B1", which may as well be marks; and a range."""
    return any(is_story(end) or _PERHAPS.fullmatch(_plain(end)) for end in (text, *_ends(text)))


def _ends(label: str) -> tuple[str, ...]:
    match = _RANGE.fullmatch(units.plain(label))
    return match.groups() if match else ()


def spelled_out(labels: Iterable[str]) -> dict[str, list[str]]:
    """The stories of each label: L2, L3 and L4 for "L2-L4". Ranges that meet, as "1 to 3" and "3 to 5" do, run
    from floor to floor. Offices name the stories between in two ways, so those stay as they are written."""
    labels = list(dict.fromkeys(labels))
    ends = Counter(_plain(end) for label in labels for end in _ends(label) if re.search(r"\d", end))
    found = {label: _each_story(label) for label in labels}
    counts = Counter(story for stories in found.values() for story in stories)
    meet = any(count > 1 for count in (*ends.values(), *counts.values()))
    return {label: [label] for label in labels} if meet else found


def _each_story(label: str) -> list[str]:
    matches = [match for end in _ends(label) if (match := _NUMBERED.fullmatch(end))]
    if len(matches) < 2:
        return [label]
    (before, first, after), (again, last, ending) = (match.groups() for match in matches)
    alike = before.strip().endswith(again.strip()) and after in ("", ending)
    ordinal = re.match(rf"(?i){_ORDINAL}\b", ending)
    step = 1 if int(last) >= int(first) else -1
    numbers = range(int(first), int(last) + step, step)
    if not alike or ordinal or len(numbers) > _MOST:
        return [label]
    before = re.sub(r"(?i)(level|floor|piso)s|(nivel)es", r"\1\2", before)
    return [f"{before}{number:0{len(first) if first[0] == '0' else 1}}{ending}" for number in numbers]
