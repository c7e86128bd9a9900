"""Lays out a template's sketch, plots and tables."""

from collections.abc import Callable, Sequence

from rcxl.core.expr import Expr, value_of
from rcxl.core.ops import Num, any_of, minimum, where
from rcxl.formulas import symbols
from rcxl.formulas.building import working
from rcxl.formulas.numerals import decimals
from rcxl.reports.record.figures import Plot, Point, Series, Sketch, Table
from rcxl.reports.xlsx import styles
from rcxl.reports.xlsx.live_page import LABELS, LAST, WORK, LivePage
from rcxl.reports.xlsx.page import Chart, Place, Trail

_MARGINS = (62, 38, 100, 20)
"""Room for labels, in pixels: left, below, right, above."""
_OUT_OF_SIGHT = -999.0
_PLOT_ROWS, _LOW_ROWS = 17, 11


def _trails(live: LivePage, series: Sequence[Series], project: Callable[[Series, Point], Point]) -> list[Trail]:
    trails = []
    for one in series:
        rows = [live.working_row() for _ in one.points]
        for row, point in zip(rows, one.points, strict=True):
            for column, value in enumerate(project(one, point), WORK):
                live.put(column, column, value, styles.WORKING._replace(number="0.0"), row)
        named = isinstance(one.name, Expr) or one.name != ""
        name = live.put(LABELS, LABELS, one.name, styles.WORKING, rows[0]) if named else None
        trails.append(Trail(one.look, [(r, WORK) for r in rows], [(r, WORK + 1) for r in rows], name))
    return trails


def draw_sketch(
    live: LivePage, sketch: Sketch, first: Place, last: Place, sound: Num, margins: Sequence[float] = _MARGINS
) -> None:
    """The chart's units are its pixels, so that both directions have one scale."""
    width = live.page.width(first[1], last[1]) - 4
    height = sum(live.page.heights[row] for row in range(first[0], last[0] + 1)) * 4 / 3
    left, below, right, above = margins
    across, up = width - left - right, height - below - above
    scale = working("Sketch: scale", minimum(across / sketch.width, up / sketch.height), when=sound)
    x0 = working("Sketch: left", left + (across - scale * sketch.width) / 2, when=sound)
    y0 = working("Sketch: bottom", below + (up - scale * sketch.height) / 2, when=sound)

    def project(series: Series, point: Point) -> Point:
        x, y = (where(sound & series.when, o + scale * p, _OUT_OF_SIGHT) for o, p in zip((x0, y0), point, strict=True))
        return x, y

    live.working_heading("Points of the sketch", "x", "y")
    series = [
        one._replace(name=where(sound & one.when, one.name, " ")) if value_of(one.name) != "" else one
        for one in sketch.series
        if live.simplifier.reduce(one.when) is not False
    ]
    live.page.charts.append(Chart(first, (width, height), _trails(live, series, project)))


def draw_across(live: LivePage, sketch: Sketch, sound: Num) -> None:
    """A long, low sketch, under its caption."""
    live.band(sketch.caption)
    rows = [live.next_row() for _ in range(_LOW_ROWS)]
    draw_sketch(live, sketch, (rows[0], 1), (rows[-1], LAST), sound, (50, 18, 50, 18))


def draw_plot(live: LivePage, plot: Plot, holds: Callable[..., Num]) -> None:
    """A point that rests on bad or stale input falls on the origin."""
    edition = live.edition
    live.band(plot.title)
    rows = [live.next_row() for _ in range(_PLOT_ROWS)]

    def project(_: Series, point: Point) -> Point:
        x, y = (
            where(holds(*point), edition.show(p, kind), 0.0)
            for p, (_, kind) in zip(point, (plot.x, plot.y), strict=True)
        )
        return x, y

    if plot.note:
        live.next_row()
        live.put(1, LAST, symbols.prose(plot.note), styles.NOTE)
    live.working_heading(f"Points of: {plot.title}", plot.x[0], plot.y[0])
    x, y = (f"{name} ({edition.unit(kind)})".removesuffix(" ()") for name, kind in (plot.x, plot.y))
    trails = _trails(live, plot.series, project)
    live.page.charts.append(
        Chart((rows[0], 1), (live.page.width(1, LAST) - 8, len(rows) * styles.LINE * 4 / 3), trails, titles=(x, y))
    )


def draw_table(live: LivePage, table: Table) -> None:
    """The first column is wide, for a name; the others stand to the right."""
    edition, count = live.edition, len(table.columns)
    spans = [(1, 2), *((column, column) for column in range(3, count + 2))]
    live.band(table.title)
    headings = [symbols.prose(name) + f" ({edition.unit(kind)})".removesuffix(" ()") for name, kind in table.columns]
    tall = max(styles.lines(text, live.page.width(*span) + 10, 8) for text, span in zip(headings, spans, strict=True))
    for texts, line_count in ((headings, tall), ([edition.clause(c) for c in table.clauses], 1)):
        if texts:
            live.next_row(styles.height(line_count))
            for text, span in zip(texts, spans, strict=True):
                style = (
                    styles.QUIET._replace(size=8, align="right", indent=0)
                    if span[0] > 1
                    else styles.QUIET._replace(size=8)
                )
                live.put(*span, text, style)
    for values in table.rows:
        live.needed[live.next_row()] = any_of(step.when for step in values[1:])
        for step, span, (_, kind) in zip(values, spans, table.columns, strict=True):
            places = decimals(edition, kind) if table.places is None else table.places
            style = styles.with_decimals(styles.VALUE._replace(bold=False), places)
            live.settle(step, *span, style if span[0] > 1 else styles.SYMBOL)
