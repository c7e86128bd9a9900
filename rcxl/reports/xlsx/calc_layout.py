"""Lays a calculation out as a sheet: status, checks, inputs and sketch, the working, then the notes."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from rcxl.core.expr import Expr, Step
from rcxl.core.ops import Num, any_of, equals, minimum, negate, where
from rcxl.files.write import palette
from rcxl.formulas import line_formula, symbols
from rcxl.formulas.building import join, repeated, rounded
from rcxl.formulas.cell import DASH, native
from rcxl.reports.record import shown_values
from rcxl.reports.record.figures import Plot, Sketch, Table
from rcxl.reports.record.inputs import Entry, Row
from rcxl.reports.xlsx import figure_layout, styles, title_block
from rcxl.reports.xlsx.guards import CheckLine, Guarded
from rcxl.reports.xlsx.live_page import LABELS, LAST, WORK, Fitting, LivePage
from rcxl.reports.xlsx.page import Highlight, Page, Place, Style, Validation, address, area

STATUS, MESSAGE, RATIO = (5, 1), (5, 3), (5, 9)
"""Where every sheet has these."""
_VALUE = 7
_COLUMNS = ((_VALUE, "Value", "right"), (8, "Unit", "left"), (LAST, "Clause", "left"))
_SKETCH_ROWS = 16
_OMISSION_LEADS = ("Not checked: ", "Outside rcxl: ")
_SPARE_LETTERS = 100  # for the names that a change of input may add
_BAR = 16  # blocks at a ratio of 1


class Layout(LivePage):
    def lay_out(self, made: Guarded) -> None:
        self.made, self.record, self.row = made, made.record, title_block.TITLE_ROWS
        self.blocks: list[tuple[int, bool]] = []
        self._status()
        top = self.row + 1
        self._results()
        self._checks()
        self._bar_table()
        self._inputs()
        self._drawings()
        first = self.row + 1
        self._working()
        self.homes[id(made.value_cells)] = area((first, 3), (self.row, LAST))
        self.homes[id(self._values)] = area((top, _VALUE), (self.row, _VALUE))
        working = area((first, 1), (self.row, LAST))
        self._notes()
        self.page.printed, self.page.frozen = (self.row, LAST), (STATUS[0] + 1, 1)
        self.finish(self.record.steps)
        self._grey_out(working, first)

    @contextmanager
    def _block(self, *, whole: bool) -> Iterator[None]:
        """Rows that go together. Its heading is needed only if one of its lines is."""
        first = self.row + 1
        self.blocks.append((first, whole))
        yield
        rows = range(first, self.row + 1)
        if lines := [self.needed[row] for row in rows if row in self.needed]:
            self.needed |= dict.fromkeys((row for row in rows if row not in self.needed), any_of(lines))

    def _status(self) -> None:
        made, page = self.made, self.page
        self.next_row()
        self.fit_height(MESSAGE[1], LAST - 2, made.message, least=38)
        self.settle(made.status, 1, 2, styles.STATUS)
        self.fittings.append(Fitting(_colour_status, (made.status,)))
        page.highlights += styles.status_colours(address(STATUS), address(STATUS), filled=True)
        panel = styles.TEXT._replace(fill=palette.PALE, edges="")
        self.settle(made.message, MESSAGE[1], LAST - 2 if made.checks else LAST, panel)
        if made.checks:
            self.put(LAST - 1, LAST - 1, "Ratio", panel._replace(colour=palette.GREY, align="right", indent=0))
            self.settle(
                made.ratio,
                LAST,
                LAST,
                panel._replace(size=15, bold=True, align="center", indent=0, number="0.000", wrap=False),
            )
        self._remarks()
        page.put(STATUS[0], LABELS, WORK + 1, _ABOUT_WORKING, styles.WORKING._replace(wrap=True, italic=True))

    def _remarks(self) -> None:
        made, job, amber = self.made, self.record.job, styles.TEXT._replace(colour=palette.AMBER, edges="")
        self._values = Step("", None, "")
        texts = [
            where(negate(equals(names, "")), join(lead, names, ".  "), "")
            for lead, names in zip(_OMISSION_LEADS, made.omissions, strict=True)
            if names is not None
        ]
        if job.in_report:
            texts.insert(0, where(native("(COUNT({0})>SUBTOTAL(102,{0}))", False, self._values), _NOW_HIDDEN, ""))
        if texts:
            self._remark(where(made.sound, join(*texts), ""), amber, spare=_SPARE_LETTERS)
        if job.remark:
            self.remark_row = self.page.put(self.next_row(), 1, LAST, None, amber._replace(italic=True))[0]
        if self.edition.notices:
            self._remark(f"{self.edition.title} is provisional in rcxl: see the notes.", amber._replace(italic=True))

    def _remark(self, text: Num, style: Style, spare: int = 0) -> None:
        self.next_row()
        self.fit_height(1, LAST, text, style.size, spare=spare)
        self.put(1, LAST, text, style)

    def _results(self) -> None:
        steps = {step.symbol: step for step in self.record.steps}
        if self.record.template.results:
            self.band("Results", *_COLUMNS)
        for step in (steps[symbol] for symbol in self.record.template.results):
            self.next_row(17)
            self.put(1, 1, symbols.symbol(step.symbol), styles.SYMBOL._replace(size=10))
            text = isinstance(step.value, str)
            self.put(2, 2 if text else _VALUE - 1, symbols.prose(step.description), styles.TEXT._replace(size=10))
            value = where(self.made.holds(step) & step.when, step if text else self.edition.show(step, step.kind), DASH)
            style = styles.VALUE._replace(size=10)
            self.fit_decimals([self.put(3 if text else _VALUE, _VALUE, value, style)], style, step)
            self._unit_and_clause(step)

    def _checks(self) -> None:
        if not self.made.checks:
            return
        labels = ((3, "Demand", "right"), (4, "Capacity", "right"), (5, "Unit", "left"), (_VALUE, "Ratio", "right"))
        self.band("Checks", *labels, (8, "Result", "center"), (LAST, "Clause", "left"))
        first = self.row + 1
        for line in self.made.checks:
            self._check(line)
        results, result = area((first, 8), (self.row, 8)), f"$H{first}"
        self.page.highlights += [
            Highlight(results, f'{result}="NG"', palette.WHITE, palette.RED),
            Highlight(results, f'{result}="{DASH}"', palette.FAINT),
            Highlight(results, f'{result}<>"OK"', palette.AMBER),
            Highlight(area((first, 1), (self.row, 5)), f'{result}="{DASH}"', palette.FAINT),
            Highlight(area((first, 6), (self.row, _VALUE)), f'{result}="NG"', palette.RED),
        ]

    def _check(self, line: CheckLine) -> None:
        check, clause = line.check, self.edition.clause(line.check.clause)
        self.next_row(styles.height(styles.lines(clause, self.page.width(LAST, LAST), 8)))
        self.put(1, 2, symbols.prose(check.description), styles.TEXT._replace(bold=check.strength))
        self.needed[self.row] = check.made | check.needed
        plain = styles.VALUE._replace(bold=False)
        places = [self.settle(line.demand, 3, 3, plain), self.settle(line.capacity, 4, 4, plain)]
        self.fit_decimals(places, plain, line.demand, line.capacity)
        self.put(5, 5, self.edition.unit(check.kind), styles.QUIET._replace(wrap=False))
        bar = repeated("█", rounded(minimum(line.ratio, 1.0) * _BAR, 0))
        self.put(6, 6, where(line.ratio.when, bar, ""), styles.BAR)
        self.settle(line.ratio, _VALUE, _VALUE, styles.VALUE._replace(number="0.000"))
        self.settle(line.result, 8, 8, styles.VALUE._replace(align="center", colour=palette.GREEN, shrink=True))
        self.put(LAST, LAST, clause, styles.QUIET._replace(size=8))

    def _bar_table(self) -> None:
        form = self.record.form
        if any(not entry.quantity and not entry.options for entry in self.made.entries):
            self.working_heading("Bar sizes", "Diameter", "Area")
            rows = []
            for name, bar in form.sizes.items():
                rows.append(self.working_row(name))
                for column, value in enumerate(bar, WORK):
                    self.put(column, column, value, styles.WORKING, rows[-1])
            self.homes[id(self.made.size_names)] = area((rows[0], LABELS), (rows[-1], LABELS), fixed=True)
            self.homes[id(form.size_table)] = area((rows[0], LABELS), (rows[-1], WORK + 1), fixed=True)

    def _inputs(self) -> None:
        made = self.made
        self.blocks.append((self.row + 1, True))
        optional = "; pale ones may be blank" if any(entry.optional for entry in made.entries) else ""
        self.band("Input", (3, f"Type in the yellow cells{optional}", "left"))
        self.page.put(self.row, 3, LAST, self.page.cells[self.row, 3].value, self.page.cells[self.row, 3].style)
        first = self.row + 1
        places = {id(e.step): place for row in self.record.rows for e, place in self._input(row)}
        self._problems(places)
        if self.record.sketch:
            while self.row < first + _SKETCH_ROWS:
                self.next_row()
            figure_layout.draw_sketch(self, self.record.sketch, (first, 5), (self.row - 1, LAST), made.sound)
            caption = ": ".join(filter(None, (self.record.sketch.caption, self.record.sketch.limits)))
            self.put(5, LAST, caption, styles.WORKING._replace(align="center", italic=True))

    def _input(self, row: Row) -> list[tuple[Entry, Place]]:
        """Without a sketch, the description has the width of the page, and the cells stand by the values."""
        start = 3 if self.record.sketch else _VALUE
        text = symbols.prose(self.record.template.label(row.name, row.description))
        names = ", ".join(symbols.name(entry.step) for entry in row.entries)
        self.next_row(styles.height(styles.lines(text, self.page.width(2, start - 1))) + 1)
        self.put(1, 1, names, styles.SYMBOL)
        self.put(2, start - 1, text, styles.TEXT)
        entry = row.entries[0]
        wide = len(row.entries) == 1 and any(len(option) > 9 for option in entry.options)
        self.put(start + 1, start + 1, self.edition.unit(entry.step.kind) or None, styles.QUIET._replace(wrap=False))
        if not self.record.sketch:
            self.put(LAST, LAST, None, styles.QUIET)
        places = []
        for column, entry in enumerate(row.entries, start):
            style = styles.OPTIONAL_ENTRY if entry.optional else styles.ENTRY
            place = self.page.put(self.row, column, column + wide, None, style)
            self.hold(place, entry.step)
            self.page.validations.append(self._validation(entry, address(place)))
            places.append((entry, place))
        return places

    def _validation(self, entry: Entry, cell: str) -> Validation:
        if entry.quantity is None:
            source = f'"{",".join(entry.options)}"' if entry.options else self.locate(self.made.size_names)
            return Validation(cell, entry.wanted, "list", (source,))
        low, high = entry.quantity.limits(self.edition)
        limits = (f"{min(low, 0) if entry.quantity.zero else low:.15g}", f"{high:.15g}")
        return Validation(cell, entry.wanted, "whole" if entry.quantity.integer else "decimal", limits)

    def _problems(self, places: dict[int, Place]) -> None:
        self.working_heading("Input errors", "Found")
        rows = []
        for problem in self.made.problems:
            rows.append(self.working_row(problem.message))
            flag = self.settle(problem.found, WORK, WORK, styles.WORKING, rows[-1], printed=False)
            if problem.entry:
                cell = address(places[id(problem.entry.step)])
                self.page.highlights.append(Highlight(cell, address(flag, fixed=True), palette.WHITE, palette.RED))
        self.homes[id(self.made.flags)] = area((rows[0], WORK), (rows[-1], WORK))
        self.homes[id(self.made.messages)] = area((rows[0], LABELS), (rows[-1], LABELS))

    def _working(self) -> None:
        tables = [figure for figure in self.made.figures if isinstance(figure, Table)]
        tabled = {id(value) for table in tables for row in table.rows for value in row}
        parts: dict[str, list[Step]] = {}
        for step in self.record.lines:
            if id(step) not in tabled:
                parts.setdefault(step.part or "Calculation", []).append(step)
        for title in sorted(parts, key=self.record.template.place_of):
            with self._block(whole=False):
                self.band(title, *_COLUMNS)
                for step in parts[title]:
                    self._line(step)
            self._tables(table for table in tables if table.part == title)
        self._tables(table for table in tables if table.part not in parts)

    def _tables(self, tables: Iterable[Table]) -> None:
        for table in tables:
            with self._block(whole=len(table.rows) < 30):
                figure_layout.draw_table(self, table)

    def _drawings(self) -> None:
        for figure in self.made.figures:
            if not isinstance(figure, Table):
                self.blocks.append((self.row + 1, True))
            if isinstance(figure, Plot):
                figure_layout.draw_plot(self, figure, self.made.holds)
            elif isinstance(figure, Sketch):
                figure_layout.draw_across(self, figure, self.made.sound)

    def _line(self, step: Step) -> None:
        description, symbol = symbols.prose(step.description), symbols.name(step)
        style = styles.TEXT
        if step.formula is None:
            texts = [f"solved, not live: {symbols.prose(step.reads)}" if step.reads else "solved, not live"]
            formula, style = texts[0], style._replace(colour=palette.AMBER, italic=True)
        else:
            formula, texts = line_formula.formula_text(self.simplifier, step)
        if isinstance(formula, Expr):
            formula = where(step.when, formula, "does not apply")
        width = self.page.width
        start = 3 if description else 2
        sizes = [styles.lines(description, width(2, 2))]
        sizes += [styles.lines(step.clause, width(LAST, LAST), 8), *(styles.lines(t, width(start, 6)) for t in texts)]
        self.next_row(styles.height(max(sizes)))
        self.needed[self.row] = step.when
        self.put(1, 1, symbol, styles.SYMBOL)
        if description:
            self.put(2, 2, description, styles.TEXT)
        self.put(start, _VALUE - 1, formula, style)
        style = styles.VALUE._replace(shrink=True)
        self.fit_decimals([self.settle(step, _VALUE, _VALUE, style)], style, step)
        self._unit_and_clause(step)

    def _unit_and_clause(self, step: Step) -> None:
        self.put(8, 8, self.edition.unit(step.kind) or None, styles.QUIET._replace(wrap=False, shrink=True))
        self.put(LAST, LAST, step.clause or None, styles.QUIET._replace(size=8))

    def _grey_out(self, cells: str, first: int) -> None:
        """Fade the lines that do not apply, and the values that bad or stale input has made meaningless."""
        made = self.made
        frozen = " ".join(self.homes[id(step)] for step in self.record.steps if made.is_frozen(step))
        for values, holds in ((self.homes[id(made.value_cells)], made.sound), (frozen, made.current)):
            if values:
                self.page.highlights.append(Highlight(values, f"NOT({_fixed(self.locate(holds))})", palette.PALE))
        self.page.highlights.append(Highlight(cells, f'AND($G{first}="{DASH}",ISTEXT($C{first}))', palette.FAINT))

    def _notes(self) -> None:
        """Those that may not apply share a cell, so that they leave no gaps."""
        self.blocks.append((self.row + 1, True))
        self.band("Notes")
        style = styles.NOTE
        units = "N, mm and MPa" if self.edition.si else "lb, in and psi"
        idle = "Lines that do not apply are hidden." if self.record.job.in_report else _DASHES
        for text in (
            f"Formulas hold in {units}; each value is shown in the unit beside it. {idle} {_CASES}",
            *self.edition.notices,
        ):
            self._remark("•  " + symbols.prose(text), style)
        said: dict[str, tuple[Num, Num]] = {}
        for finding in self.record.said("assumption", "warning", "unchecked"):
            lead = {"warning": "Warning: ", "unchecked": "Not checked: "}.get(finding.severity, "")
            text = join("•  " + lead, shown_values.message(self.edition, finding), "\n")
            same = finding.message + str([self.simplifier.key(value) for value, _ in finding.values.values()])
            said[same] = (said.get(same, (False,))[0] | finding.when, text)
        if said:
            notes = where(self.made.sound, join(*(where(when, text, "") for when, text in said.values())), "")
            self._remark(notes, style, spare=_SPARE_LETTERS * min(len(said), 4))


def _colour_status(page: Page, status: str) -> None:
    page.restyle(STATUS, styles.STATUS._replace(fill=styles.STATUS_FILLS[status]))


_ABOUT_WORKING = (
    "Working cells, which do not print. The sheet is protected, without a password, "
    "so that a formula is not typed over by mistake."
)
_DASHES = "A dash marks a line that does not apply."
_CASES = "Where a line has cases, its formula shows the one in use."
_NOW_HIDDEN = "Some hidden rows apply to these inputs: select all the rows, and unhide them.  "


def _fixed(cell: str) -> str:
    return f"${cell[0]}${cell[1:]}"
