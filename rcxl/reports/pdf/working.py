"""The working of a member's checks: which lines are printed, and under what headings."""

import math
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import cached_property
from itertools import groupby
from typing import NamedTuple

from rcxl.core.checks import Check
from rcxl.core.expr import Expr, Step, value_of
from rcxl.core.ops import Num
from rcxl.formulas.lines import Working
from rcxl.formulas.substitution import result
from rcxl.reports.members import Rated
from rcxl.reports.pdf import lines, markup
from rcxl.reports.pdf.markup import BAND, Piece, prose
from rcxl.reports.record.calculation import Calculation
from rcxl.reports.record.figures import Table
from rcxl.reports.record.inputs import SECTION
from rcxl.reports.record.shown_values import cell_text

_ACROSS = 12
"""The rows of a table that stand side by side when it is turned."""
_TOO_FEW, _SIDE_BY_SIDE = 2, 3


class Item(NamedTuple):
    """A row of the working, or a table in it."""

    row: int
    """Of the schedule."""
    part: str
    order: float
    piece: Piece
    terse: tuple[lines.Equation, ...] = ()
    """Its values without their working, if it may be cut to those."""
    whole: bool = False
    """It is no row, but stands by itself."""


class Worked:
    """The working of one row of a member."""

    def __init__(self, record: Calculation, row: int, width: float, *, brief: bool) -> None:
        self.record, self.row, self.width = record, row, width
        self.working = Working(record.calc, brief=brief)
        self.checks = {(check.name, check.description): check for check in record.checks if value_of(check.made)}
        self.sides = {key: self._sides(check) for key, check in self.checks.items()}
        self.steps = (
            self.working.behind(x for pair in self.sides.values() for x in pair) if brief else self.working.every()
        )
        self.order = {id(step): place for place, step in enumerate(self.working.steps.values())}
        self._parts = self._parted()
        self._items: dict[int, Item] = {}

    def _sides(self, check: Check) -> list[Num]:
        """Its demand and capacity. One that is a formula gets a line."""
        sides = []
        for x, what in ((check.demand, "demand" if check.strength else "needed"), (check.capacity, "capacity")):
            taken = self.working.taken(x)
            if isinstance(taken, Expr) and not isinstance(taken, Step):
                step = Step("", x, f"{check.description}: {what}".removesuffix(": needed"), check.kind)
                behind = self.working.behind([check.demand, check.capacity])
                step.formula, step.part = x, behind[-1].part if behind else "Detailing"
                taken = self.working.stand_in(self.working.add(step))
            sides.append(taken)
        return sides

    @cached_property
    def rows(self) -> lines.Rows:
        return lines.Rows(self.working.names(self.steps, self.part_of), self.width)

    def used(self) -> set[int]:
        """The ids of all that its lines and checks name or depend on."""
        named = [x for pair in self.sides.values() for x in pair]
        return self.working.consulted | {
            id(x) for x in (*named, *(leaf for step in self.steps for leaf in self.working.uses(step)))
        }

    def _parted(self) -> dict[int, str]:
        """A line that several parts have goes under what their headings share. A part with only a line or two,
        which rest on the inputs alone, joins the first."""
        working, parts = self.working, {}
        for step in self.steps:
            shared = {title.split(",")[0] for title in working.parts(step)}
            common = shared.pop() if len(shared) == 1 else SECTION
            rests_on = {parts[id(one)] for one in working.uses(step) if id(one) in parts}
            free = len(working.parts(step)) > 1 and not rests_on & working.parts(step) - {common, SECTION}
            parts[id(step)] = (common if free else step.part) or SECTION
        counts = Counter(parts.values())
        judged = {id(x) for pair in self.sides.values() for x in pair}
        for step in self.steps:
            early = all(parts.get(id(one), SECTION) == SECTION for one in working.uses(step))
            if (
                early
                and counts[parts[id(step)]] <= _TOO_FEW
                and (id(step) not in judged or len(working.parts(step)) > 1)
            ):
                parts[id(step)] = SECTION
        return parts

    def part_of(self, step: Step) -> str:
        return self._parts[id(step)]

    @cached_property
    def _together(self) -> dict[int, list[Step]]:
        """Values that follow each other, and were found in the same way, share a row."""

        def how(step: Step) -> object:
            return (self.part_of(step), step.reads) if self.working.is_in_words(step) and step.reads else id(step)

        groups = (list(group) for _, group in groupby(self.steps, how))
        return {
            id(step): group[n // _SIDE_BY_SIDE * _SIDE_BY_SIDE :][:_SIDE_BY_SIDE]
            for group in groups
            for n, step in enumerate(group)
        }

    def item(self, step: Step) -> Item:
        if id(step) not in self._items:
            own = [self.working.line(one) for one in self._together[id(step)]]
            piece = self.rows.line(own[0]) if len(own) == 1 else self.rows.values(own)
            terse = tuple(self.rows.value(line) for line in own if line.results and line.step.symbol)
            self._items[id(step)] = Item(self.row, self.part_of(step), self.order[id(own[-1].step)], piece, terse)
        return self._items[id(step)]

    def items_for(self, rated: Rated) -> list[Item]:
        """The lines behind a check, then its verdict. There are none if it only compares given values, or if it
        takes the member's other rows to get its ratio."""
        key = rated.name, rated.description
        if key not in self.checks or not math.isclose(value_of(self.checks[key].ratio), rated.ratio, rel_tol=1e-6):
            return []
        steps = self.working.behind(self.sides[key])
        if not any(self.working.uses(step) for step in steps):
            return []
        items, edition = list(map(self.item, steps)), self.record.edition
        sides = [
            (x if isinstance(x, Step) and x.symbol else None, result(edition, rated.kind, value))
            for x, value in zip(self.sides[key], (rated.demand, rated.capacity), strict=True)
        ]
        place = self.record.template.place_of
        own = [self.item(x) for x in self.sides[key] if isinstance(x, Step) and self.working.has_line(x)]
        last = max(own or items, key=lambda item: (place(item.part), item.order))
        verdict = self.rows.verdict(rated.description, sides, rated.status, rated.clause)
        last = last if last.part != SECTION else max(items, key=lambda item: (item.part != SECTION, item.order))
        return [*items, Item(self.row, last.part, last.order + 0.5, verdict)]

    @cached_property
    def tables(self) -> list[Item]:
        """Those that belong with a part of the working."""
        tables = (one for one in self.record.figures if isinstance(one, Table) and one.part)
        return [Item(self.row, one.part, len(self.order), self._turned(one), whole=True) for one in tables]

    def _turned(self, table: Table) -> Piece:
        """With its rows across the page, to save its height."""
        edition, pieces = self.record.edition, [Piece(f"block(sticky: true, small({prose(table.title)}))", 12)]
        for start in range(0, len(table.rows), _ACROSS):
            rows = table.rows[start : start + _ACROSS]
            columns = [('""', "auto", "left"), *((prose(row[0]), "1fr", "right") for row in rows)]
            cells = [
                [prose(f"{name} ({edition.unit(kind)})"), *(prose(cell_text(edition, row[n], kind)) for row in rows)]
                for n, (name, kind) in enumerate(table.columns[1:], 1)
            ]
            made = markup.table(columns, cells)
            pieces.append(Piece(f"block(breakable: false, text(size: 7.5pt, {made.source}))", made.height))
        return markup.joined(pieces)


class Selection:
    """The items to be printed. A line that another row of the member has printed alike is not repeated."""

    def __init__(self, worked: Mapping[int, Worked]) -> None:
        self.worked = worked
        self.items: dict[tuple[str, str], Item] = {}
        self.cut: set[tuple[int, str]] = set()
        """The parts that give their values without the working."""

    def add(self, items: Iterable[Item], room: float = math.inf) -> bool:
        """All of them, if everything then fits in so much room; else none."""
        before = self.items
        self.items = before | {key: item for item in items if (key := (item.part, item.piece.source)) not in before}
        if room < math.inf and self.height > room:
            self.items = before
            return False
        return True

    def cut_to(self, room: float) -> None:
        """The parts that come first lose their working first, and the last one never does."""
        for row, title, _ in list(self._parts())[:-1]:
            if self.height > room:
                self.cut.add((row, title))

    @property
    def height(self) -> float:
        return sum(
            BAND + lines.height_of(rows) + sum(one.height for one in tables) for _, _, rows, tables in self._blocks()
        )

    def _parts(self) -> Iterator[tuple[int, str, list[Item]]]:
        parts: dict[int, dict[str, list[Item]]] = {row: {} for row in self.worked}
        for item in sorted(self.items.values(), key=lambda item: (item.part != SECTION, item.order)):
            parts[item.row].setdefault(item.part, []).append(item)
        for row, own in parts.items():
            for title in sorted(own, key=self.worked[row].record.template.place_of):
                yield row, title, own[title]

    def _blocks(self) -> Iterator[tuple[int, str, list[Piece], list[Piece]]]:
        for row, title, items in self._parts():
            rows = [item.piece for item in items if not item.whole]
            if (row, title) in self.cut:
                values = self.worked[row].rows.row("Worked in the full report", (e for i in items for e in i.terse), "")
                rows = [values, *(item.piece for item in items if not item.terse and not item.whole)]
            yield row, title, rows, [item.piece for item in items if item.whole]

    def pieces(self, case: Callable[[int], str]) -> Iterator[Piece]:
        """`case` gives what to call a row."""
        for row, title, rows, tables in self._blocks():
            yield markup.band(title, case(row))
            yield lines.block(rows)
            yield from tables
