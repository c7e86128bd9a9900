"""What a header can mean to a member type."""

import re
from functools import cache, lru_cache
from typing import NamedTuple

from rcxl.inputs.params import Choice, Quantity, Switch
from rcxl.inputs.steel import FaceBars, SpacedBars
from rcxl.schedules.member_type import Field, MemberType
from rcxl.schedules.members import MEMBER_TYPES
from rcxl.schedules.reading import vocabulary
from rcxl.schedules.reading.headers import key, keys, parse_header, words

MAPPED, PLAIN, ALIAS, USUAL, FALLBACK, LAST_RESORT = 0, 1, 2, 3, 4, 100
"""How surely a header has its role, surest first."""


class Role(NamedTuple):
    target: str
    """A field's plain header, or one of `names.IDENTITY`; for a size, its sides joined by " x "."""
    part: str = ""
    """"sides" for a size; or the piece of bar notation that the column holds."""
    layer: int = 1
    group: int = 0
    """Tells apart the sizes of bar that share a layer."""

    @property
    def targets(self) -> list[str]:
        return self.target.split(" x ") if self.part == "sides" else [self.target]

    def __str__(self) -> str:
        if self == DIAMETER:
            return "Diameter"
        part = "" if self.part == "sides" else self.part
        return " ".join(filter(None, (self.target, f"layer {self.layer}" if self.layer > 1 else "", part)))


DIAMETER = Role("b x h", "sides", group=1)
"""A size that is a round section's diameter."""


class Meaning(NamedTuple):
    role: Role
    rank: int


@cache
def by_header(kind: MemberType) -> dict[str, Field]:
    return {field.header: field for field in kind.fields}


def holds_bars(field: Field) -> bool:
    chosen = field.designed and not isinstance(field.param, Quantity | Switch | Choice)
    return chosen or isinstance(field.param, FaceBars | SpacedBars)


def meaning(kind: MemberType, name: str, group: str = "") -> Meaning | None:
    """The meaning of a name, under the heading that it may share with its neighbours."""
    if not group:
        return _meaning(kind, name)
    if _is_size(kind, group) and (side := _side(kind, name)):
        return Meaning(Role(side), ALIAS)
    if found := _meaning(kind, f"{group} {name}"):
        return found
    # "Span" and "Support" beneath "Mu" are places.
    above = field_named(kind, group)
    if above and above.demand and vocabulary.PLACES.issuperset(words(name)):
        return None
    found = _meaning(kind, name)
    if found is None or found.rank == PLAIN:
        return found
    # "Shear" beneath "Capacity" or "Service" is no factored shear, nor "Size" beneath "Dowels" a section's.
    field, heading = by_header(kind).get(found.role.target), set(words(group))
    if found.rank == FALLBACK and field:
        return found if heading <= vocabulary.OVER_FALLBACKS else None
    if field and field.demand and heading & (vocabulary.NOT_FACTORED | vocabulary.NOT_A_LOAD):
        return None
    return None if heading & {"bars", "stirrups", "ties", "dowels"} and not (field and holds_bars(field)) else found


def field_named(kind: MemberType, name: str) -> Field | None:
    return _field(kind, _meaning(kind, name))


def _field(kind: MemberType, found: Meaning | None) -> Field | None:
    return by_header(kind).get(found.role.target) if found else None


@lru_cache(maxsize=4096)
def is_known(text: str) -> bool:
    """Whether a cell reads as a header of any member type."""
    name = parse_header(text).name
    return any(_meaning(kind, name) for kind in MEMBER_TYPES.values())


@lru_cache(maxsize=4096)
def identity_of(text: str) -> str:
    """Which of `vocabulary.IDENTITY` a header is to some member type; "" if none."""
    found = (_meaning(kind, parse_header(text).name) for kind in MEMBER_TYPES.values())
    return next((one.role.target for one in found if one and one.role.target in vocabulary.IDENTITY), "")


def is_mark(text: str) -> bool:
    return identity_of(text) == vocabulary.MARK


def is_demand(text: str) -> bool:
    fields = (field_named(kind, parse_header(text).name) for kind in MEMBER_TYPES.values())
    return any(field and field.demand for field in fields)


def _meaning(kind: MemberType, name: str) -> Meaning | None:
    if name in by_header(kind):
        return Meaning(Role(name), PLAIN)
    found = words(name)
    own = tuple(word for word in found if word not in nouns_of(kind))
    if found and not own:
        return Meaning(Role(vocabulary.MARK), ALIAS)
    short = tuple(word for word in own if word not in vocabulary.FILLERS)
    return (
        _listed(kind, found)
        or _listed(kind, own)
        or _without_fillers(kind, own, short)
        or _greatest(kind, short)
        or _sides(kind, name)
        or _bar_part(kind, own, name)
        or _with_symbol(kind, short)
    )


@cache
def _index(kind: MemberType) -> dict[str, Meaning]:
    listed = [(field.header, Role(field.header), PLAIN) for field in kind.fields]
    listed += [(alias, Role(f.header), ALIAS) for f in kind.fields for alias in f.aliases]
    for name, sides in kind.vocabulary.sides.items():
        listed.append((name, Role(" x ".join(sides), "sides"), ALIAS))
    listed += [(name, DIAMETER, ALIAS) for name in vocabulary.DIAMETER if "Shape" in by_header(kind)]
    listed += [(name, Role(f.header), USUAL) for f in kind.fields for name in _usual(kind, f)]
    for f in kind.fields:
        listed += [(name, Role(f.header), FALLBACK) for name in (*f.fallbacks, *vocabulary.FALLBACKS.get(f.header, ()))]
    for target, spellings in vocabulary.IDENTITY.items():
        listed += [(name, Role(target), PLAIN + 2 * place) for place, name in enumerate(spellings)]
    for place, name in enumerate(vocabulary.IDENTITY[vocabulary.MARK]):
        if name in ("Mark", "Label", "Name", "ID", "No"):  # run together with the member, as in BeamID
            listed += [(f"{noun}{name.lower()}", Role(vocabulary.MARK), PLAIN + 2 * place) for noun in nouns_of(kind)]
    index: dict[str, Meaning] = {}
    for name, role, rank in listed:
        for one in keys(words(name)):
            index.setdefault(one, Meaning(role, rank))
    return index


def nouns_of(kind: MemberType) -> tuple[str, ...]:
    return kind.vocabulary.nouns or kind.vocabulary.names


def _usual(kind: MemberType, field: Field) -> list[str]:
    return [*vocabulary.USUAL.get(field.header, ()), *kind.vocabulary.usual.get(field.header, ())]


def _listed(kind: MemberType, found: tuple[str, ...]) -> Meaning | None:
    return next(filter(None, map(_index(kind).get, keys(found))), None)


def _without_fillers(kind: MemberType, own: tuple[str, ...], short: tuple[str, ...]) -> Meaning | None:
    """But an ultimate bearing capacity is no allowable one, and an ultimate strength no yield strength."""
    found = _listed(kind, short)
    field = _field(kind, found)
    changes = field and not field.demand and field.name != "fc" and {"ultimate", "factored"} & set(own)
    return None if changes else found


def _greatest(kind: MemberType, found: tuple[str, ...]) -> Meaning | None:
    """A demand such as "Vu max"."""
    field = _field(kind, _listed(kind, tuple(word for word in found if word not in ("max", "maximum"))))
    return Meaning(Role(field.header), USUAL) if field and field.demand else None


def _with_symbol(kind: MemberType, found: tuple[str, ...]) -> Meaning | None:
    """A name and its symbol, such as "Width, b", when both mean the same."""
    for cut in range(1, len(found)):
        first, second = _listed(kind, found[:cut]), _listed(kind, found[cut:])
        if first and second and first.role == second.role:
            return Meaning(first.role, FALLBACK if first.rank == second.rank == FALLBACK else ALIAS)
    return None


def _is_size(kind: MemberType, name: str) -> bool:
    found = _meaning(kind, name)
    return found is not None and found.role.part == "sides" and "h" in found.role.targets


def _side(kind: MemberType, name: str) -> str | None:
    found = _listed(kind, words(vocabulary.SIDE_LETTERS.get(name, name)))
    field = _field(kind, found) if found and found.rank != FALLBACK else None
    return field.header if field and field.param.kind.name == "length" else None


def _sides(kind: MemberType, name: str) -> Meaning | None:
    """A size that names its sides: "b x h", "Size (W x D)", "LxBxT"."""
    match = re.fullmatch(r"(?:(.*?)[ (\[]+)??([a-z]+\d?(?: ?[x×*] ?[a-z]+\d?){1,2})[)\]]?", name, re.I)
    if not match or (match[1] and not ((one := _meaning(kind, match[1])) and one.role.part == "sides")):
        return None
    sides = [_side(kind, side) or "" for side in re.split(r" ?[xX×*] ?", match[2])]
    if match[1] and not _is_size(kind, match[1]) and not set(sides) <= {"c1", "c2"}:
        return _meaning(kind, match[1])
    return Meaning(Role(" x ".join(sides), "sides"), ALIAS) if all(sides) and len(set(sides)) == len(sides) else None


@cache
def _stems(kind: MemberType) -> dict[frozenset[str], Field]:
    """The words that tell each field of bars from the others."""
    stems: dict[frozenset[str], Field] = {}
    for field in filter(holds_bars, kind.fields):
        for name in (field.header, *field.aliases, *_usual(kind, field)):
            stems.setdefault(frozenset(words(name)) - vocabulary.BAR_FILLERS, field)
    return stems


def _bar_part(kind: MemberType, found: tuple[str, ...], name: str) -> Meaning | None:
    """A piece of bar notation, or a further layer: "Top bar size", "n_bar_pos", "Bottom layer 2"."""
    ties = _stems(kind).get(frozenset({"stirrups"}))
    if ties and key(name) in vocabulary.STIRRUP_PARTS:
        return Meaning(Role(ties.header, vocabulary.STIRRUP_PARTS[key(name)]), USUAL)
    found = tuple(filter(None, (vocabulary.ORDINALS.get(word, word) for word in found)))
    numbers = [int(word) for word in found if word.isascii() and word.isdigit()]
    parts = {vocabulary.BAR_PARTS[word] for word in found if word in vocabulary.BAR_PARTS}
    layered = not vocabulary.LAYER_WORDS.isdisjoint(found)
    rest = frozenset(word for word in found if not word.isdigit() and word not in vocabulary.BAR_PARTS)
    stem = frozenset(
        vocabulary.BAR_FACES.get(word, word) for word in rest - vocabulary.BAR_FILLERS - vocabulary.LAYER_WORDS
    )
    field = _stems(kind).get(stem) or _stems(kind).get(stem - vocabulary.MAIN_BARS)
    # "Size" and "No." alone are a section's size and a member's number.
    if field is None or not (stem or "bars" in found or "db" in found) or (layered and not numbers):
        return None
    if re.search(r"(?i)\bbar ?(no\.?|#)$", name):
        parts = {"size"}
    part = "legs" if "legs" in parts else parts.pop() if len(parts) == 1 else None if parts else ""
    if part is None or not _takes(field, part) or (numbers and not (part or layered)):
        return None
    if layered:
        after = found[next(i for i, word in enumerate(found) if word in vocabulary.LAYER_WORDS) + 1 :]
        layer = int(after[0]) if after and after[0] in map(str, numbers) else numbers[0]
        numbers.remove(layer)
    return Meaning(Role(field.header, part, layer if layered else 1, numbers[-1] if numbers else 0), ALIAS)


def _takes(field: Field, part: str) -> bool:
    """A count of stirrups is how many the member has, which no check needs."""
    if isinstance(field.param, SpacedBars):
        return part != "count"
    return part != "legs" and not (part == "spacing" and isinstance(field.param, FaceBars))
