"""A member's pages: its verdict, inputs and drawings, its checks, and their working."""

import re
from collections.abc import Iterator
from typing import Literal, NamedTuple

from rcxl.core.expr import Step, value_of
from rcxl.formulas import symbols
from rcxl.formulas.substitution import result
from rcxl.formulas.typeset import string
from rcxl.reports.members import Member, Rated
from rcxl.reports.pdf import drawing, inputs, markup
from rcxl.reports.pdf.checks import checks_of, printed_ratio
from rcxl.reports.pdf.markup import LINE, Piece, prose
from rcxl.reports.pdf.selection import Selection
from rcxl.reports.pdf.working import Worked
from rcxl.reports.record.calculation import Calculation
from rcxl.reports.record.figures import Plot, Table
from rcxl.reports.record.shown_values import cell_text

Detail = Literal["summary", "short", "full"]

_INPUTS, _DRAWINGS, _PLOT = 0.44, 150, 150
"""The share of the page's width that the inputs take, and the heights of figures in points."""
_SPARE = 60
"""Of two pages, what is left for where the first one breaks, for notes, and for misjudged heights."""
_MOST_ROWS, _LEAST_FOR_A_ROW = 4, 120
"""In a short report: the rows that are worked out, and the height that makes it worth tracing one more."""
_FAILS = re.compile(r"^Fails [\w, ]+\.")
"""How a message names the checks that fail, by their names in results."""


class Digest(NamedTuple):
    """What the front of a package says of a member."""

    size: str = ""
    bars: str = ""
    governs: str = ""
    titles: dict[str, str] = {}  # noqa: RUF012
    """Of what was not checked, by name."""
    assumptions: tuple[str, ...] = ()
    constants: tuple[Step, ...] = ()


def names_in(text: str) -> list[str]:
    return text.split(", ") if text else []


def _each_kind_first(ranked: list[Rated]) -> list[Rated]:
    """Shear is worked out before the flexure of a second face, unless that fails."""
    kinds = [check.name.removeprefix("axial_").split("_")[0] for check in ranked]
    repeats = [check for n, check in enumerate(ranked) if check.status == "OK" and kinds[n] in kinds[:n]]
    return [check for check in ranked if check not in repeats] + repeats


class MemberPages:
    """`room` is the height of a page's text, in points."""

    def __init__(self, member: Member, detail: Detail, width: float, room: float) -> None:
        self.member, self.detail, self.width, self.room = member, detail, width, room
        self._worked: dict[int, Worked] = {}
        self.record = self.worked(member.row).record
        self.checks = [check for check in member.rated(self.record) if check.demand or check.capacity]
        self.ranked = sorted(self.checks, key=lambda check: (check.status == "OK", not check.strength, -check.ratio))
        drawn = (check.row for check in self.checks if check.name == self.record.template.pictured)
        self.pictured = next(drawn, member.row)
        """The row that the figures are of."""
        self.by_case = inputs.varying(member)
        self.cases = inputs.Cases(member, {check.row for check in self.checks}, listed=bool(self.by_case))
        table = member.table
        omitted = names_in(table.not_checked[member.place]) + names_in(table.outside_scope[member.place])
        self.titles = {name: self.record.title_of(name) for name in omitted}

    def worked(self, row: int) -> Worked:
        if row not in self._worked:
            template, job = self.member.job(row)
            record = Calculation(template, self.member.edition, job)
            self._worked[row] = Worked(record, row, self.width, brief=self.detail != "full")
        return self._worked[row]

    def source(self, less: float = 0.0) -> str:
        """With `less` room than it is thought to have."""
        top = markup.joined(
            [
                *self._verdict(),
                *self._input(),
                *checks_of(self.member, self.checks, self.cases),
                *self._capacities(),
                *self._figures(),
            ]
        )
        working = self._working(2 * self.room - top.height - _SPARE - less)
        return f"#pages(job, {string(self.member.name)}, {markup.joined([top, *working]).source})\n"

    def digest(self) -> Digest:
        """Once the source is made."""
        records, edition = [worked.record for worked in self._worked.values()], self.member.edition
        findings = (finding for record in records for finding in record.calc.findings)
        said = (one.text(edition) for one in findings if one.severity == "assumption" and value_of(one.when))
        used = self.worked(self.member.row).used()
        constants = tuple(step for step in self.record.calc.constants.values() if id(step) in used)
        differ = any(field.designed for field in self.by_case)
        bars = inputs.bars(self.record) + (f" in {self.member.case(self.member.row)}; others differ" if differ else "")
        about = inputs.size(self.record), bars, self._governs()
        return Digest(*about, self.titles, tuple(dict.fromkeys(said)), constants)

    def _governs(self) -> str:
        name = self.member.table.governs[self.member.place]
        for check in self.ranked:
            if check.name == name:
                return check.description
        # Bending is not listed where there is no moment, and then the axial check has its ratio.
        return self.titles.get(name) or (self.ranked[0].description if self.ranked else "")

    def _verdict(self) -> Iterator[Piece]:
        member, table = self.member, self.member.table
        ratio = printed_ratio(float(table.ratio[member.place]))
        said = ratio and f"{symbols.prose(self._governs())}: ratio {ratio}".removeprefix(": ")
        parts = (member.name, self.record.template.title, member.status, said)
        yield Piece(f"banner({', '.join(map(string, parts))})", 20)
        if len(member.rows) == 1 and member.case(member.row):
            yield markup.paragraph(f"Load case: {member.case(member.row)}", self.width)
        failing = "; ".join(check.description for check in self.checks if check.status == "NG")
        if message := _FAILS.sub(lambda _: symbols.prose(f"Fails: {failing}."), member.message):
            yield markup.paragraph(message, self.width, "strong" if member.status != "OK" else "text")
        # The summary says at length what is outside rcxl.
        lacking = "; ".join(self.titles[name] for name in names_in(table.not_checked[member.place]))
        outside = table.outside_scope[member.place].replace("_", " ")
        text = " ".join(
            f"{lead}: {names}." for lead, names in (("Not checked", lacking), ("Outside rcxl", outside)) if names
        )
        if text:
            yield Piece(
                f"par(text(size: 8pt, caution({prose(text)})))", markup.lines_of(text, self.width, 8) * LINE + 2
            )

    def _input(self) -> Iterator[Piece]:
        record, by_case, pictured = self.record, self.by_case, self.worked(self.pictured).record
        diagram = pictured.template.diagram and pictured.template.diagram(pictured.view)
        sketches = [sketch for sketch in (pictured.sketch, diagram) if sketch]
        left = self.width * (_INPUTS if sketches else 1)
        used = self.worked(self.member.row).used()
        values = inputs.values(record, used, [field.name for field in by_case], left, self.cases.short(self.member.row))
        asides = {
            f"drawn for {self.member.case(self.pictured)}": sketches and by_case,
            "† by default": "†" in values.source,
        }
        yield markup.band("Input", "; ".join(text for text, applies in asides.items() if applies))
        right, height = self.width - left - 8, min(max(values.height - 12, _DRAWINGS), 1.4 * _DRAWINGS)
        if sketches:
            drawn = drawing.sketches(sketches, right, height)
            source = f"grid(columns: ({left:.0f}pt, auto), column-gutter: 8pt,\n{values.source},\n{drawn.source})"
            values = Piece(source, max(values.height, drawn.height))
        yield values
        if by_case:
            yield from self.cases.tables(by_case)

    def _capacities(self) -> Iterator[Piece]:
        """Of a member that has no demand."""
        if any(check.strength for check in self.checks) or self.member.status != "UNCHECKED":
            return
        known = (
            one
            for one in self.record.all_checks
            if one.strength and value_of(one.needed) and value_of(one.capacity) > 0
        )
        found = {one.description: result(self.member.edition, one.kind, value_of(one.capacity)) for one in known}
        if found:
            yield markup.band("Capacities")
            rows = [[prose(name), string(f"{one.number.signed} {one.unit}")] for name, one in found.items()]
            yield markup.table([('""', "auto", "left"), ('""', "1fr", "left")], rows)

    def _figures(self) -> Iterator[Piece]:
        edition = self.member.edition
        for figure in self.worked(self.pictured).record.figures:
            if isinstance(figure, Plot):
                yield markup.band(figure.title, self.member.case(self.pictured))
                yield drawing.plot(edition, figure, self.width, _PLOT)
            elif isinstance(figure, Table) and self.detail == "full" and not figure.part:
                yield from self._table(figure)

    def _table(self, table: Table) -> Iterator[Piece]:
        edition = self.member.edition
        headings = [f"{name} ({edition.unit(kind)})".removesuffix(" ()") for name, kind in table.columns]
        columns = [(prose(text), "1fr", "right" if place else "left") for place, text in enumerate(headings)]
        kinds = [kind for _, kind in table.columns]
        yield markup.band(symbols.prose(value_of(table.title)))
        yield markup.table(
            columns,
            [[string(cell_text(edition, *pair)) for pair in zip(row, kinds, strict=True)] for row in table.rows],
        )

    def _working(self, room: float) -> Iterator[Piece]:
        if self.detail == "summary":
            return
        chosen, several = Selection(self._worked), len(self.member.rows) > 1
        whole = self._choose_all(chosen) if self.detail == "full" else self._choose(chosen, room)
        yield from chosen.pieces(lambda row: self.member.case(row) if several else "")
        if not whole:
            yield Piece('par(small(emph("Checks that are not worked out here are in the full report.")))')

    def _choose_all(self, chosen: Selection) -> bool:
        for check in self.ranked:
            chosen.add(self.worked(check.row).items_for(check))
        for worked in self._worked.values():
            chosen.add([*map(worked.item, worked.that_apply()), *worked.tables])
        return True

    def _choose(self, chosen: Selection, room: float) -> bool:
        """The check that governs, and then as many as fit: those that fail, those of strength, and the limits.
        Returns whether that is all of them."""
        # A square footing's second way has the same working as its first.
        distinct = {(check.name, check.demand, check.capacity): check for check in reversed(self.ranked)}.values()
        checks, whole = [check for check in self.ranked if check in distinct], True
        for check in checks[:1]:
            chosen.add(items := self.worked(check.row).items_for(check))
            chosen.cut_to(room)
            parts = {item.parts for item in items}
            chosen.add([table for table in self.worked(check.row).tables if table.parts in parts], room)
        limits = [check for check in checks[1:] if check.status == "OK" and not check.strength]
        for check in (check for check in _each_kind_first(checks)[1:] if check not in limits):
            affordable = check.row in self._worked or (
                len(self._worked) < _MOST_ROWS and chosen.height < room - _LEAST_FOR_A_ROW
            )
            whole &= affordable and chosen.add(self.worked(check.row).items_for(check), room)
        # Those with the most behind them are the hardest to take on trust.
        rest = [self.worked(check.row).items_for(check) for check in limits if check.row in self._worked]
        added = [chosen.add(items, room) for items in sorted(rest, key=len, reverse=True)]
        return whole and sum(added) == len(limits)
