"""Sets what titles and footnotes state against what the members get. A note is never applied, only offered."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from rcxl.core.arrays import Array
from rcxl.core.errors import InputError
from rcxl.inputs.ranges import read_column
from rcxl.schedules.member_type import Field
from rcxl.schedules.reading.cells import blank
from rcxl.schedules.reading.headers import words
from rcxl.schedules.reading.meaning.options import Options
from rcxl.schedules.reading.meaning.roles import Role, field_named
from rcxl.schedules.reading.meaning.statements import Statement, statements
from rcxl.schedules.reading.table import listing, shortened
from rcxl.schedules.schedule import Reading, Schedule, add_sentence

_UNLESS_NOTED = re.compile(
    r"(?i)\bu\.? ?(?:n\.? ?o|o\.? ?n)\b|unless|\btyp\b|typical|salvo|\bs\.i\.c\b|\bmin\b|minimum"
)
_FOR_SOME = re.compile(r"(?i)\b(?:only|except|above|below|up to|solo|excepto|hasta)\b(?! as (?:noted|shown)| where)")
_NORMALWEIGHT = "140 pcf"
_STRENGTHS = ("fc", "fy", "fyt", "qa")
_CLOSE = 0.02  # 60 ksi and 420 MPa are one grade


class _Noted(NamedTuple):
    """What the notes state of one field of a schedule."""

    schedule: Schedule
    field: Field
    said: list[Statement]
    values: list[float]
    """In core units; NaN for one that the field cannot take."""

    @property
    def quoted(self) -> str:
        return listing((f'"{shortened(line, 80)}"' for line in {one.line: None for one in self.said}), 1, 3)

    @property
    def offer(self) -> str:
        """The value for `--set`; "" unless the notes give one, and for every member."""
        line, storeys = self.said[0].line, self.schedule.storeys
        by_story = (
            storeys is not None
            and len(set(storeys)) > 1
            and {"level", "levels", "floor", "floors", "story"} & set(words(line))
        )
        by_mark = not set(re.findall(r"[\w-]*[^\W\d][\w-]*", line)).isdisjoint(self.schedule.marks.tolist())
        single = np.isclose(self.values, self.values[0]).all()
        return self.said[0].value if single and not (by_story or by_mark or _FOR_SOME.search(line)) else ""


def weigh(reading: Reading, options: Options) -> None:
    """A member that gets a default where a note states another value cannot be OK."""
    noted = [one for schedule in reading.schedules for one in _noted(schedule, reading.schedules)]
    lacking = [(one, rows) for one in noted if (rows := _lacking(one)).any()]
    for one, rows in lacking:
        option = _option(one, noted, reading.schedules)
        reading.offers += [option] if option and option not in reading.offers else []
        cure = f"If that holds, give {option}." if option else f"Give each member its {one.field.header} in a column."
        text = f"A title or note gives {one.field.header}, which is not applied: {one.quoted}. {cure}"
        if not one.field.param.required:
            add_sentence(one.schedule.questions, np.flatnonzero(rows).tolist(), text)
        elif not option:
            reading.cautions.append(f"{one.schedule.sheet or 'The table'}: {text}")
    for one in noted:
        _ask_which(one)
        _compare(one, noted, options, reading)
    for schedule in reading.schedules:
        if {"lightweight", "lwc"} & set(_words_of(schedule.prose)) and schedule.columns.keys().isdisjoint(
            ("lam", "wc")
        ):
            text = 'A title or note speaks of lightweight concrete. Give its lam and wc; or --set "lam=1" if it is not.'
            add_sentence(schedule.questions, range(len(schedule.marks)), text)


def _words_of(prose: str) -> Iterator[str]:
    return (word for piece in prose.split() for word in words(piece))


def offered(reading: Reading) -> list[str]:
    """What to tell of the values that the notes give, and that no column or setting does."""
    lead = "Titles or notes give values that rcxl does not apply by itself. If they hold, add: "
    return [*reading.cautions, *([lead + " ".join(reading.offers)] if reading.offers else [])]


def _noted(schedule: Schedule, schedules: Sequence[Schedule]) -> Iterator[_Noted]:
    """A table's own notes come before those of the others on its sheet."""
    found: dict[str, list[Statement]] = {}
    for prose in (schedule.prose, "\n".join(one.prose for one in schedules if one.sheet == schedule.sheet)):
        own = set(found)
        for statement in statements(prose, schedule.member_type):
            if statement.field.name not in own:
                found.setdefault(statement.field.name, []).append(statement)
    for said in found.values():
        field = said[0].field
        yield _Noted(schedule, field, said, [_value(field, one.value, schedule) for one in said])


def _value(field: Field, text: str | None, schedule: Schedule) -> float:
    try:
        value = field.param.read(text, schedule.edition)
    except InputError:
        return np.nan
    return np.nan if value is None else float(value)


def _among(used: Array, values: Sequence[float]) -> Array:
    return np.asarray(np.isclose(used[:, None], values, rtol=_CLOSE, atol=0).any(axis=1))


def _used(schedule: Schedule, field: Field) -> Array:
    """The value that each row gives; NaN for a blank."""
    column = schedule.columns.get(field.name)
    if column is None:
        return np.full(len(schedule.marks), np.nan)
    found = read_column(field.param.but(default=None), column.cells, schedule.edition, column.unit)
    return np.asarray(found.values, float)


def _lacking(one: _Noted) -> Array:
    """The rows that leave the field blank, and so get something else than the notes state."""
    schedule, field = one.schedule, one.field
    column, kind = schedule.columns.get(field.name), schedule.member_type
    rows = np.ones(len(schedule.marks), bool) if column is None else blank(column.cells)
    if field.demand:  # a factored demand has the note's load in it already
        given = [blank(c.cells) for name, c in schedule.columns.items() if kind.by_name[name].factored]
        return rows & np.all(given, axis=0) & any(name in schedule.columns for name in ("span", "wD", "wL"))
    if field.name == "wc":
        return rows & (min(one.values) < _value(field, _NORMALWEIGHT, schedule))
    stands_in = {"fyt": "fy", "top_cover": "cover"}.get(field.name)
    default = _used(schedule, kind.by_name[stands_in]) if stands_in else np.array([_value(field, None, schedule)])
    return rows & ~np.all([_among(default, [value]) for value in one.values], axis=0)


def _option(one: _Noted, noted: Sequence[_Noted], schedules: Sequence[Schedule]) -> str:
    """The `--set` for the whole file, or else for the sheet, if it gives no table a value that is not its own."""
    agreeing = [
        other
        for other in noted
        if other.field.header == one.field.header and other.offer and np.isclose(other.values[0], one.values[0])
    ]
    reached = [schedule for schedule in schedules if _would_take(schedule, one.field.header)]
    strangers = [schedule for schedule in reached if not any(schedule is other.schedule for other in agreeing)]
    if not one.offer or any(schedule.sheet == one.schedule.sheet for schedule in strangers):
        return ""
    sheet = f"{one.schedule.sheet}!" if strangers else ""
    return "" if re.search(r'["$`%\\=]', sheet) else f'--set "{sheet}{one.field.header}={agreeing[0].offer}"'


def _would_take(schedule: Schedule, header: str) -> bool:
    field = field_named(schedule.member_type, header)
    column = schedule.columns.get(field.name) if field else None
    return field is not None and (column is None or bool(blank(column.cells).any()))


def _ask_which(one: _Noted) -> None:
    """One setting cannot stand for values that differ from member to member, unless it is the weakest of them."""
    schedule, field = one.schedule, one.field
    if (
        field.name not in schedule.columns
        or np.isnan(one.values).any()
        or _among(np.array(one.values), one.values[:1]).all()
    ):
        return
    used, place = _used(schedule, field), schedule.columns[field.name].place
    is_safe = (used <= (1 + _CLOSE) * min(one.values)) & (field.name in _STRENGTHS)
    rows = [row for row in np.flatnonzero(~is_safe).tolist() if place(row).startswith("--set")]
    if rows:
        text = f"{place(rows[0])} is for every member, but titles or notes give several values: {one.quoted}."
        add_sentence(schedule.questions, rows, f"{text} Give each member its {field.header} in a column.")


def _compare(one: _Noted, noted: Sequence[_Noted], options: Options, reading: Reading) -> None:
    """Tell of cells and settings that differ from the notes. They outrank them, unless a setting for the whole
    file is the value of another sheet's note."""
    schedule, field = one.schedule, one.field
    used = _used(schedule, field)
    rows = np.flatnonzero(np.isfinite(used) & ~_among(used, one.values))
    if not len(rows) or np.isnan(one.values).any():
        return
    place = schedule.columns[field.name].place
    set_rows = [row for row in rows.tolist() if place(row).startswith("--set")]
    if set_rows:
        settings = options.on(schedule.sheet).settings
        setting = next(
            s for s in settings if s.role(schedule.member_type) == Role(field.header) and s.text in place(set_rows[0])
        )
        text = f"{place(set_rows[0])} differs from a title or note: {one.quoted}."
        elsewhere = (o for o in noted if o.schedule.sheet != schedule.sheet and o.field.header == field.header)
        if not setting.sheet and any(_among(used[set_rows[:1]], other.values)[0] for other in elsewhere):
            cure = f'Give this sheet its own, as in --set "{schedule.sheet}!{field.header}={one.said[0].value}".'
            add_sentence(schedule.questions, set_rows, f"{text} {cure}")
        else:
            reading.warnings.append(f"{schedule.sheet or 'The table'}: {text} The setting is used.")
    elif not any(_UNLESS_NOTED.search(said.line) for said in one.said):
        cells = listing(map(place, rows.tolist()), len(rows), 3)
        text = f"{field.header} in {cells} differs from a title or note: {one.quoted}. The cells are used."
        reading.warnings.append(f"{schedule.sheet or 'The table'}: {text}")
