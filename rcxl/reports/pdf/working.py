"""The working of one row of a member, as the items that its checks need."""

import math
from collections.abc import Callable
from functools import cached_property
from itertools import groupby
from typing import NamedTuple

from rcxl.core.checks import Check
from rcxl.core.expr import Expr, Step, value_of
from rcxl.core.ops import Num
from rcxl.formulas.lines import Line, Working
from rcxl.formulas.substitution import result
from rcxl.reports.members import Rated
from rcxl.reports.pdf import markup
from rcxl.reports.pdf.lines import Rows
from rcxl.reports.pdf.markup import Piece, prose
from rcxl.reports.record.calculation import Calculation
from rcxl.reports.record.figures import Table
from rcxl.reports.record.inputs import SECTION
from rcxl.reports.record.shown_values import cell_text

_ACROSS = 12
"""The rows of a table that stand side by side when it is turned."""
_VALUES_IN_A_ROW = 3


class Item(NamedTuple):
    """A row of the working, or a table in it."""

    row: int
    """Of the schedule."""
    parts: tuple[str, ...]
    """Those that it belongs to, its own first."""
    order: float
    render: Callable[[Rows], Piece]
    draft: Piece
    """As it is before its symbols are settled."""
    lines: tuple[Line, ...] = ()
    is_table: bool = False
    follows: frozenset[int] = frozenset()
    """Of a verdict: the ids of the steps behind it."""


class Worked:
    def __init__(self, record: Calculation, row: int, width: float, *, brief: bool) -> None:
        self.record, self.row, self.width = record, row, width
        self.working = working = Working(record.calc, brief=brief)
        self.checks = {(check.name, check.description): check for check in record.all_checks if value_of(check.made)}
        self.sides = {key: self._sides(check) for key, check in self.checks.items()}
        self.steps = working.behind(x for pair in self.sides.values() for x in pair) if brief else working.every()
        self._order = {id(step): place for place, step in enumerate(working.steps.values())}
        self._drafts = Rows({id(step): step.stem for step in self.steps}, width)
        self._items: dict[int, Item] = {}

    def _sides(self, check: Check) -> list[Num]:
        """Its demand and capacity. One that is a formula gets a line."""
        sides = []
        for x, what in ((check.demand, "demand"), (check.capacity, "capacity")):
            taken = self.working.taken(x)
            if isinstance(taken, Expr) and not isinstance(taken, Step):
                step = Step("", x, f"{check.description}: {what}", check.kind)
                parts = [one.part for one in self.working.behind([check.demand, check.capacity])]
                step.formula, step.part = x, parts[-1] if parts and parts[-1] != SECTION else "Other limits"
                taken = self.working.stand_in(self.working.add(step))
            sides.append(taken)
        return sides

    def that_apply(self) -> list[Step]:
        """Its lines, without the parts that only find a strength for which there is no demand."""
        strengths = [check for check in self.record.all_checks if check.strength]
        made, idle = (
            {
                step.part
                for step in self.working.behind(c.capacity for c in strengths if bool(value_of(c.made)) == wanted)
            }
            for wanted in (True, False)
        )
        return [step for step in self.steps if not made or step.part in made or step.part not in idle]

    def used(self) -> set[int]:
        """The ids of all that its lines and checks name or depend on."""
        named = [x for pair in self.sides.values() for x in pair]
        named += (leaf for step in self.steps for leaf in self.working.uses(step))
        return self.working.consulted | set(map(id, named))

    @cached_property
    def _together(self) -> dict[int, list[Step]]:
        """Values that follow each other, and were found in the same way, share a row."""

        def how(step: Step) -> object:
            return (step.part, step.reads) if self.working.is_in_words(step) and step.reads else id(step)

        runs = [list(run) for _, run in groupby(self.steps, how)]
        rows = (run[n : n + _VALUES_IN_A_ROW] for run in runs for n in range(0, len(run), _VALUES_IN_A_ROW))
        return {id(step): row for row in rows for step in row}

    def _item(self, parts: tuple[str, ...], order: float, render: Callable[[Rows], Piece]) -> Item:
        return Item(self.row, parts, order, render, render(self._drafts))

    def item(self, step: Step) -> Item:
        if id(step) not in self._items:
            own = tuple(map(self.working.line, self._together[id(step)]))
            parts = tuple(part or SECTION for part in self.working.parts(step))
            made = self._item(parts, self._order[id(own[-1].step)], lambda rows: rows.of(own))._replace(lines=own)
            self._items |= {id(line.step): made for line in own}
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
        items, place = list(map(self.item, steps)), self.record.template.place_of
        sides = [
            (x if isinstance(x, Step) and x.symbol else None, result(self.record.edition, rated.kind, value))
            for x, value in zip(self.sides[key], (rated.demand, rated.capacity), strict=True)
        ]
        last = max(items, key=lambda item: (item.parts[0] != SECTION, place(item.parts[0]), item.order))

        def verdict(rows: Rows) -> Piece:
            return rows.verdict(rated.description, sides, rated.status, rated.clause)

        return [*items, self._item(last.parts, last.order + 0.5, verdict)._replace(follows=frozenset(map(id, steps)))]

    @cached_property
    def tables(self) -> list[Item]:
        """Those that belong with a part of the working."""
        tables = (one for one in self.record.figures if isinstance(one, Table) and one.part)
        return [self._turned(one) for one in tables if value_of(one.rows[0][-1].when)]

    def _turned(self, table: Table) -> Item:
        """With its rows across the page, to save its height."""
        edition, pieces = (
            self.record.edition,
            [Piece(f"block(sticky: true, pad(x: 4pt, small({prose(table.title)})))", 12)],
        )
        for start in range(0, len(table.rows), _ACROSS):
            rows = table.rows[start : start + _ACROSS]
            columns = [('""', "auto", "left"), *((prose(row[0]), "1fr", "right") for row in rows)]
            cells = [
                [prose(f"{name} ({edition.unit(kind)})"), *(prose(cell_text(edition, row[n], kind)) for row in rows)]
                for n, (name, kind) in enumerate(table.columns[1:], 1)
            ]
            made = markup.table(columns, cells)
            pieces.append(Piece(f"block(breakable: false, text(size: 7.5pt, {made.source}))", made.height))
        return self._item((table.part,), math.inf, lambda _: markup.joined(pieces))._replace(is_table=True)
