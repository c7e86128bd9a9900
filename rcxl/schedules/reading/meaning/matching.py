"""Gives each column of a table its role, and the table its member type."""

import re
from collections.abc import Collection
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from rcxl.core.editions import INCH_POUND
from rcxl.core.errors import InputError
from rcxl.core.standards import standards
from rcxl.inputs import units
from rcxl.inputs.steel import FaceBars, SpacedBars
from rcxl.schedules.member_type import Field, MemberType
from rcxl.schedules.members import MEMBER_TYPES
from rcxl.schedules.members.common_fields import SUPERIMPOSED
from rcxl.schedules.reading import vocabulary
from rcxl.schedules.reading.cells import (
    blank,
    looks_like_data,
    text_of,
    texts_of,
    values_of,
)
from rcxl.schedules.reading.headers import key
from rcxl.schedules.reading.meaning import last_resorts
from rcxl.schedules.reading.meaning.appearance import measure_of
from rcxl.schedules.reading.meaning.options import Options, member_type, types_named
from rcxl.schedules.reading.meaning.roles import (
    ALIAS,
    FALLBACK,
    LAST_RESORT,
    MAPPED,
    USUAL,
    Meaning,
    Role,
    by_header,
    holds_bars,
    meaning,
)
from rcxl.schedules.reading.table import Source, Table
from rcxl.schedules.reading.troubles import Troubles

_WEIGHTS = {ALIAS: 0.875, USUAL: 0.75, FALLBACK: 0.0, LAST_RESORT: 0.0}
_TIE = 0.2
_COUNTED = re.compile(r"\(?\d+\)? ?-? ?[^\d@ ][^@]*")

Claims = dict[Source, Meaning]


@dataclass
class Match:
    """A table's columns as one member type reads them."""

    kind: MemberType
    claims: Claims
    ignored: list[Source] = field(default_factory=list)
    """Left out at the user's word."""
    doubts: list[str] = field(default_factory=list)

    @property
    def fields(self) -> list[Field]:
        known = by_header(self.kind)
        headers = (target for found in self.claims.values() for target in found.role.targets)
        return [known[header] for header in dict.fromkeys(headers) if header in known]

    @property
    def marked(self) -> bool:
        return any(one.role.target in (vocabulary.MARK, vocabulary.UNIQUE_NAME) for one in self.claims.values())

    @property
    def score(self) -> float:
        found = (one for one in self.claims.values() if one.role.target not in vocabulary.IDENTITY)
        return sum(_WEIGHTS.get(one.rank, 1.0) for one in found)

    def weight_of(self, targets: Collection[str]) -> float:
        """The part of the score that is for these fields."""
        return sum(_WEIGHTS.get(one.rank, 1.0) for one in self.claims.values() if one.role.target in targets)


def match(table: Table, kind: MemberType, options: Options) -> Match:
    found, mapped = Match(kind, {}), options.mapped(table)
    for source in table.sources:
        if not mapped[source].ours if source in mapped else source.header.startswith(vocabulary.IGNORED):
            found.ignored.append(source)
        elif source in mapped:
            if one := meaning(kind, mapped[source].ours):
                found.claims[source] = Meaning(one.role, MAPPED)
        elif source.name and (one := meaning(kind, source.name, source.group)) and _suits(kind, source, one):
            found.claims[source] = one
    _settle_depth(found)
    _settle_loads(found, options)
    spare = [source for source in table.sources if source not in mapped and source not in found.claims]
    given = [one.role for one in found.claims.values()] + [setting.role(kind) for setting in options.settings]
    found.claims |= last_resorts.claims(kind, spare, filter(None, given))
    return found


def _suits(kind: MemberType, source: Source, one: Meaning) -> bool:
    """Whether the cells bear out a name that has other uses too."""
    target = one.role.target
    if target in vocabulary.IDENTITY and (measure := measure_of(source.unit or _unit_above(source))):
        return target == vocabulary.STOREY and measure == "length"  # Floor (psf) is a load
    if target == vocabulary.TYPE:
        texts = set(map(text_of, values_of(source.cells))) - {""}
        return bool(texts) and all(map(member_type, texts))
    if target == vocabulary.CODE:
        return any(may_name_a_code(text_of(cell)) for cell in values_of(source.cells))
    known = by_header(kind).get(target)
    if known and one.rank == FALLBACK:
        unit = source.unit or source.group_unit
        return fits(unit, known.param.kind.si) if unit else source.name != "L"
    if known and known.name == "exposure":  # but not a class of durability, such as F1
        return any(_reads(known, cell) for cell in values_of(source.cells))
    if known and source.unit and fits(source.unit, "m³"):
        return False
    if known and holds_bars(known) and source.unit and units.expression(source.unit):
        return any(fits(source.unit, unit) for unit in ("mm", "mm²", "mm²/m"))
    return True


def may_name_a_code(text: str) -> bool:
    """As against a number, such as a cost code."""
    return bool(re.search(r"[^\W\d]{2}", text)) or any(standard.is_mentioned_in(text) for standard in standards())


def _unit_above(source: Source) -> str:
    """A heading may spread over its neighbours, so its unit counts only over numbers."""
    return "" if source.cells.dtype == object else source.group_unit


def _reads(field: Field, cell: Any) -> bool:
    try:
        field.param.read(None if cell != cell else cell, INCH_POUND)
    except InputError:
        return False
    return True


def fits(unit: str, like: str) -> bool:
    """Whether two units measure the same thing."""
    return unit == like or (bool(units.expression(unit)) and units.factor(unit, like) is not None)


def _settle_loads(found: Match, options: Options) -> None:
    """DL and LL are loads on a span only where there is one. A superimposed load beside another adds to it."""
    if "wSD" not in by_header(found.kind):
        return
    given = {one.role for one in found.claims.values()} | {setting.role(found.kind) for setting in options.settings}
    if not {Role("Span"), Role("Support")} <= given:
        loads = (Role("wD"), Role("wL"))
        found.claims = {s: one for s, one in found.claims.items() if not (one.rank == FALLBACK and one.role in loads)}
    dead = [source for source, one in found.claims.items() if one.role == Role("wD")]
    added = [s for s in dead if key(s.name) in map(key, SUPERIMPOSED) and found.claims[s].rank != MAPPED]
    if len(dead) == 2 and len(added) == 1 and Role("wSD") not in given:
        found.claims[added[0]] = Meaning(Role("wSD"), FALLBACK)


def _settle_depth(found: Match) -> None:
    """To many offices D is the overall depth, and d the effective one."""
    as_d = [source for source, one in found.claims.items() if one.role == Role("d")]
    capital = next((s for s in as_d if s.name == "D" and found.claims[s].rank != MAPPED), None)
    if capital is None:
        return
    depths = [source for source, one in found.claims.items() if "h" in one.role.targets]
    if len(as_d) > 1 and not depths:
        found.claims[capital] = Meaning(Role("h"), ALIAS)
    elif not any(source.name.isupper() for source in depths):
        found.doubts.append(
            f'{capital.label} may be the overall depth or the effective depth. Say which with --map "D=h" '
            'or --map "D=d", or leave it out with --map "D=ignore".'
        )


def assign(table: Table, found: Match, options: Options) -> dict[Role, Source]:
    """One column for each role, with its unit. Columns that disagree about a role are an error."""
    troubles = Troubles(f"{table.label}: {doubt}" for doubt in found.doubts)
    mapped, roles = options.mapped(table), dict[Role, Source]()
    options.used |= {one.text for source, one in mapped.items() if source in (*found.claims, *found.ignored)}
    settings = {setting.role(found.kind) for setting in options.settings}
    for source, (role, rank) in sorted(found.claims.items(), key=lambda claim: claim[1].rank):
        rival = roles.get(role)
        yields = rank == FALLBACK and role.target not in vocabulary.IDENTITY
        if yields and role in settings and not by_header(found.kind)[role.target].demand:
            continue
        if rival is None or (blank(rival.cells).all() and found.claims[rival].rank != MAPPED):
            roles[role] = source
        elif (
            not yields
            and role.target not in vocabulary.IDENTITY
            and (found.claims[rival].rank == MAPPED) == (rank == MAPPED)
        ):
            with troubles.gathered():
                _require_agreement(table, role, rival, source)
    with troubles.gathered():
        _require_signs(table, found, roles)
    troubles.refuse()
    return {
        role: replace(source, unit=(source in mapped and mapped[source].unit) or _unit(found.kind, role, source))
        for role, source in roles.items()
    }


def _require_agreement(table: Table, role: Role, first: Source, second: Source) -> None:
    same = first.unit == second.unit and np.array_equal(texts_of(first.cells), texts_of(second.cells))
    if same or blank(second.cells).all():
        return
    labels = [
        s.header if first.header != second.header or not s.letter else f"column {s.letter}" for s in (first, second)
    ]
    raise InputError(
        f'{table.label}: "{labels[0]}" and "{labels[1]}" could both be {role}, and they differ. Say which '
        f'with --map "{labels[0]}={role}" or --map "{labels[1]}={role}".'
    )


def _require_signs(table: Table, found: Match, roles: dict[Role, Source]) -> None:
    """Beside Mu+ alone, a Mu with no negative value may be the hogging moment that lost its sign."""
    signed = roles.get(Role("Mu"))
    if signed is None or Role("Mu+") not in roles or Role("Mu-") in roles or found.claims[signed].rank == MAPPED:
        return
    texts = set(map(text_of, values_of(signed.cells))) - {""}
    if texts and not any(units.plain(text).startswith("-") for text in texts):
        raise InputError(
            f"{table.label}: beside Mu+, {signed.label} may be the hogging moment or a "
            f'signed one. Say which with --map "{signed.header}=Mu-" or --map "{signed.header}=Mu".'
        )


def _unit(kind: MemberType, role: Role, source: Source) -> str:
    """A heading's unit goes to those of its columns that it can measure."""
    known = by_header(kind).get(role.targets[0])
    if source.unit or not source.group_unit or known is None:
        return source.unit
    like = "mm" if role.part in ("size", "spacing") else known.param.kind.si
    doubtful = not units.expression(source.group_unit) and known.demand
    return source.group_unit if like and (doubtful or fits(source.group_unit, like)) else ""


def _candidates(table: Table, options: Options) -> list[Match]:
    """The table as each type that it may be taken for."""
    stated = options.setting(vocabulary.TYPE)
    matches = (match(table, kind, options) for kind in MEMBER_TYPES.values())
    return [one for one in matches if _is_told(one) or (stated and member_type(stated.value) is one.kind)]


def _is_told(found: Match) -> bool:
    """Whether the table has what sets the type apart: a telling column, or the type's name under Type."""
    telling = found.kind.vocabulary.telling
    if not telling or any(field.header in telling for field in found.fields):
        return True
    types = (source for source, one in found.claims.items() if one.role.target == vocabulary.TYPE)
    return any(member_type(text_of(cell)) is found.kind for source in types for cell in values_of(source.cells))


def best_match(table: Table, options: Options) -> Match:
    return max(_candidates(table, options), key=lambda one: (one.score, one.marked))


def choose(table: Table, options: Options, file: str) -> Match:
    """The type whose columns these are. The names of the marks, table, sheet and file settle a near tie."""
    matches = _candidates(table, options)
    merit = {one.kind: one.score - _lacking(one, options) - _misfits(one) for one in matches}
    best = max(merit.values())
    marks = (s.name for one in matches for s, found in one.claims.items() if found.role.target == vocabulary.MARK)
    for text in (" ".join(marks), table.title, table.sheet, file):
        named = types_named(text) & merit.keys()
        hinted = [one for one in matches if named == {one.kind} and merit[one.kind] >= best - 1]
        if hinted:
            return hinted[0]
    own = {one.kind: merit[one.kind] - one.weight_of(one.kind.vocabulary.borrowed) for one in matches}
    leaders = [one for one in matches if own[one.kind] > max(own.values()) - _TIE]
    leaders = [one for one in leaders if merit[one.kind] > max(merit[other.kind] for other in leaders) - _TIE]
    if len(leaders) > 1:
        choices = " or ".join(f'--set "Type={one.kind.name}"' for one in leaders)
        raise InputError(
            f"{table.label}: the columns do not show what type of member it holds. Add a Type column, name "
            f"the sheet for the type, or use {choices}.{leave_out(table)}"
        )
    return leaders[0]


def leave_out(table: Table) -> str:
    """How to pass over a workbook's sheet, for a message."""
    in_workbook = table.sheet and table.sources[0].spelled is None and not table.layout
    return f' If this sheet is no schedule, use --map "{table.sheet}=ignore".' if in_workbook else ""


def _lacking(found: Match, options: Options) -> float:
    """Half a point for each required column that neither design nor an export would supply."""
    roles = filter(None, (setting.role(found.kind) for setting in options.settings))
    given: Collection[str] = {f.header for f in found.fields} | {t for role in roles for t in role.targets}
    needed = (f for f in found.kind.fields if f.param.required and not f.designed and not f.demand)
    leading = found.kind.vocabulary.leading_demand
    unloaded = bool(leading) and leading not in given and any(f.demand for f in found.fields)
    return 0.5 * (sum(f.header not in given for f in needed) + unloaded)


def _misfits(found: Match) -> int:
    """How many columns hold counted bars where this type has them at a spacing, or the reverse."""
    fields, count = by_header(found.kind), 0
    pieced = {one.role.target for one in found.claims.values() if one.role.part}
    for source, (role, _) in found.claims.items():
        if role.target in fields.keys() - pieced and source.cells.dtype == object:
            texts = [text for text in texts_of(source.cells[:20]).tolist() if looks_like_data(text)]
            counted = sum(bool(_COUNTED.fullmatch(text)) for text in texts)
            spaced = sum("@" in text for text in texts)
            param = fields[role.target].param
            count += (isinstance(param, SpacedBars) and counted > spaced) or (
                isinstance(param, FaceBars) and spaced > counted
            )
    return count
