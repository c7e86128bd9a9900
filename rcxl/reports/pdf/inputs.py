"""What a member's pages say of its input: its values, its load cases, and its size and bars in brief."""

from collections.abc import Collection, Iterator, Sequence

from rcxl.core.arrays import item
from rcxl.core.expr import Step, value_of
from rcxl.formulas import typeset
from rcxl.formulas.numerals import numeral
from rcxl.formulas.substitution import as_given
from rcxl.formulas.typeset import string
from rcxl.inputs.params import Choice, Quantity, Switch, shown
from rcxl.inputs.steel import bars_in
from rcxl.reports.members import Member, typed
from rcxl.reports.pdf import markup
from rcxl.reports.pdf.lines import quantity
from rcxl.reports.pdf.markup import LETTER, Piece, lines_of, prose
from rcxl.reports.record.calculation import Calculation
from rcxl.reports.record.inputs import Row
from rcxl.schedules.member_type import Field

_VALUE_WIDTH, _SYMBOL_WIDTH = 52, 43
_EVERY_CASE_UP_TO, _LONG_CASE = 6, 24
_MOST_COLUMNS = 9


def _defined(record: Calculation, step: Step) -> str:
    return f"${typeset.symbol(step.symbol).text} = {quantity(as_given(record.edition, step)).text}$"


def _is_plain(rows: Sequence[Row]) -> bool:
    return len(rows) == len(rows[0].entries) == 1 and rows[0].entries[0].step.symbol == rows[0].name


def _bar_symbols(record: Calculation, rows: Sequence[Row], used: Collection[int]) -> list[str]:
    steps = (
        step for row in rows for entry in row.entries for step in record.form.bars.get(id(entry.step), [entry.step])
    )
    return [_defined(record, step) for step in steps if id(step) in used]


def _as_typed(record: Calculation, name: str) -> str:
    """What a cell says of other places along the member than this section."""
    cell = record.job.values[name].value if name in record.job.values else None
    found = bars_in(cell, record.edition)
    return f" (of {cell})" if found and (found.zones or found.continuous is not None) else ""


def values(record: Calculation, used: Collection[int], by_case: Collection[str], width: float, case: str) -> Piece:
    """Those that the schedule gives, and the defaults that the calculation takes. `used` has the ids of the steps
    that its lines name. Of the fields that go `by_case`, only bars are here, to define their symbols in this `case`."""
    by_field: dict[str, list[Row]] = {}
    for row in record.form.rows:
        if row.entries[0].held is not None:
            by_field.setdefault(row.name, []).append(row)
    assert record.template.member_type
    cells, lines = [], 0
    for name, rows in by_field.items():
        step, given = rows[0].entries[0].step, name in record.job.values
        if not _is_plain(rows):
            title, written = record.template.member_type.by_name[name].header, value_of(record.form.notation[name])
            title += f", {case}" if name in by_case else ""
            written += _as_typed(record, name)
            said, defined = f"[#{string(title)} #h(2pt) #strong({string(written)})]", _bar_symbols(record, rows, used)
            length = (len(title) + len(written) + 2) * LETTER + _SYMBOL_WIDTH * len(defined)
        elif name not in by_case and (given or id(step) in used):
            title = record.template.label(name, rows[0].description).split(":")[0].removesuffix(", if any")
            said = prose(title if given else f"{title}†")
            defined = [string(step.value) if isinstance(step.value, str) else _defined(record, step)]
            length = len(title) * LETTER + (len(step.value) * LETTER if isinstance(step.value, str) else _VALUE_WIDTH)
        else:
            continue
        cells.append([f"given({said}, {markup.array(defined)})"])
        lines += int(length // (width - 8))
    return markup.table([('""', "1fr", "left")], cells, lines)


def varying(member: Member) -> list[Field]:
    """The fields that go with a load case: its demands, and any other that differs from row to row."""
    columns, rows = member.table.schedule.columns, member.rows.tolist()
    found = []
    for field in member.table.schedule.member_type.fields if len(rows) > 1 else ():
        cells = {typed(columns.get(field.name), row).value for row in rows}
        if len(cells) > 1 or (field.demand and cells != {None}):
            found.append(field)
    return found


class Cases:
    """All of a member's load cases if they are few; of many, those that govern a check. Where they are `listed`,
    those with long names go by their numbers."""

    def __init__(self, member: Member, governing: Collection[int], *, listed: bool) -> None:
        every = member.rows.tolist()
        self.member = member
        self.rows = [row for row in every if len(every) <= _EVERY_CASE_UP_TO or row in governing or row == member.row]
        self.numbered = listed and any(len(member.case(row)) > _LONG_CASE for row in self.rows)

    def short(self, row: int) -> str:
        """ "" for a member's only row."""
        if len(self.member.rows) == 1:
            return ""
        return f"case {self.rows.index(row) + 1}" if self.numbered else self.member.case(row)

    def tables(self, fields: Sequence[Field]) -> Iterator[Piece]:
        member, count = self.member, len(self.member.rows)
        yield markup.band(
            "Load cases", f"the {len(self.rows)} of {count} that govern a check" * (len(self.rows) < count)
        )
        names = [f"{n}.\u2002" * self.numbered + member.case(row) for n, row in enumerate(self.rows, 1)]
        for start in range(0, len(fields), _MOST_COLUMNS):
            some = fields[start : start + _MOST_COLUMNS]
            columns = [('"Case"', "1fr", "left"), *((self._heading(field), "auto", "right") for field in some)]
            cells = [
                [string(name), *(self._cell(field, row) for field in some)]
                for name, row in zip(names, self.rows, strict=True)
            ]
            yield markup.table(columns, cells, sum(lines_of(name, 500 - 44 * len(some)) - 1 for name in names))

    def _heading(self, field: Field) -> str:
        if not isinstance(field.param, Quantity):
            return string(field.header)
        unit = self.member.edition.unit(field.param.kind)
        return f"${typeset.symbol(field.name).text}$" + (f"+{string(f' ({unit})')}" if unit else "")

    def _cell(self, field: Field, row: int) -> str:
        member, edition = self.member, self.member.edition
        value = typed(member.table.schedule.columns.get(field.name), row).value
        if value is None or not isinstance(field.param, Quantity):
            return string("–" if value is None else shown(value).strip('"'))
        kind = field.param.kind
        return string(numeral(edition, kind, edition.show(item(member.values[field.name], row), kind)).signed)


def size(record: Calculation) -> str:
    """Such as "8 × 11 ft × 30 in"."""
    steps = (record.values[name] for name in record.template.size)
    sides = [as_given(record.edition, step) for step in steps if isinstance(step, Step) and step.value == step.value]
    if value_of(record.values.get("shape")) == "round":
        return f"{sides[0].number.text} {sides[0].unit} round"
    units = [*(side.unit for side in sides[1:]), ""]
    return " × ".join(
        side.number.text + ("" if side.unit == unit else f" {side.unit}")
        for side, unit in zip(sides, units, strict=False)
    )


def bars(record: Calculation) -> str:
    """Such as "Bottom 3-#8; Top 2-#9"."""
    assert record.template.member_type
    said = []
    for field in record.template.member_type.fields:
        written = value_of(record.form.notation.get(field.name))
        if isinstance(written, str) and written != "none" and not isinstance(field.param, Choice | Switch):
            header = "Spiral" if field.name == "ties" and value_of(record.values.get("spiral")) else field.header
            said.append(
                f"{header.removesuffix(' bars')} {written}".removeprefix("Bars ").replace(" @ ", "\u00a0@\u00a0")
            )
    return "; ".join(said)
