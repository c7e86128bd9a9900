"""A continuous beam under patterned live load."""

from collections.abc import Iterator, Mapping
from itertools import accumulate
from typing import NamedTuple

from rcxl.core.calc import Calc
from rcxl.core.checks import Check
from rcxl.core.kinds import FORCE, LINE_LOAD, MOMENT, RATIO, SPAN, TEXT, Kind
from rcxl.core.mechanics.three_moments import Span
from rcxl.core.members.span import continuous
from rcxl.core.members.span.continuous import MOST_SPANS, SPANS, SUPPORTS, Bay, Beam, Bounds, Solved
from rcxl.core.ops import Num, equals, maximum, negate, where
from rcxl.formulas.building import join, rounded, working
from rcxl.inputs import common
from rcxl.inputs.common import CODE
from rcxl.inputs.params import Quantity, Switch
from rcxl.reports.record.figures import Plot, Series, Sketch, Table, label, rectangle
from rcxl.reports.record.template import Template, View

_TITLES = ("Left overhang", *(f"Span {i}" for i in SPANS), "Right overhang")
_STEPS = 5  # to each side of the point load


class _Station(NamedTuple):
    x: Num
    M_max: Num
    M_min: Num
    V_max: Num
    V_min: Num


def _inputs() -> Iterator[Quantity | Switch]:
    yield Quantity("n_spans", f"Number of spans, 1 to {MOST_SPANS}", RATIO, (1, MOST_SPANS), integer=True)
    yield from (Switch(f"fixed_{end}", f"The {end} support is fixed, not pinned") for end in ("left", "right"))
    for i, title in enumerate(_TITLES):
        inside = i in SPANS
        yield common.span(f"l{i}", f"{title}: length{'' if inside else '; 0 for none'}").but(zero=i != 1)
        yield common.line_load(f"wD{i}", f"{title}: uniform dead load, with own weight")
        yield common.line_load(f"wL{i}", f"{title}: uniform live load")
        for case, name in (("D", "dead"), ("L", "live")):
            text = f"{title}: {name} point load{'' if inside else ' at the tip'}"
            yield common.force(f"P{case}{i}", text, signed=False)
        if inside:
            yield common.span(f"a{i}", f"{title}: from its left end to the point load").but(zero=True)


def _beam(values: Mapping[str, Num]) -> Beam:
    bays = []
    for i, title in enumerate(_TITLES):
        length = values[f"l{i}"]
        used = (i == 1 or values["n_spans"] >= i) if i in SPANS else length > 0
        loads = {case: (values[f"w{case}{i}"], values[f"P{case}{i}"]) for case in "DL"}
        bays.append(Bay(title, used, Span(length, values.get(f"a{i}", 0.0)), loads))
    return Beam(bays, values["n_spans"], (values["fixed_left"], values["fixed_right"]))


def _analyse(calc: Calc, **values: Num) -> list[Check]:
    continuous.analyse(calc, _beam(values))
    return []


def _cells(effect: Bounds, kind: Kind, when: Num) -> list[Num]:
    """Its three parts, and the factored values that follow from those cells."""
    parts = Bounds(*(working("", x, kind, when) for x in effect))
    return [*parts, working("", parts.high, kind, when), working("", parts.low, kind, when)]


def _headings(symbol: str, kind: Kind) -> list[tuple[str, Kind]]:
    names = (f"{symbol}D", f"Σ⁺{symbol}L", f"Σ⁻{symbol}L", f"Max {symbol}u", f"Min {symbol}u")
    return [(name, kind) for name in names]


def _support_moments(view: View) -> Table:
    def row(title: str, name: str) -> list[Num]:
        return [title, *(view.steps[f"M{support}_{name}"] for support in SUPPORTS)]

    dead, live = (
        [row(f"{name} load on: {title.lower()}", f"{case}{i}") for i, title in enumerate(_TITLES)]
        for case, name in (("D", "Dead"), ("L", "Live"))
    )
    return Table(
        "Service moments at the supports: each is carried over a span by −kL or −kR",
        [("", TEXT), *((f"At {support}", MOMENT) for support in SUPPORTS)],
        [*dead, row("All dead load", "D"), *live],
    )


def _reactions(view: View, solved: Solved) -> Table:
    rows = []
    for j, support in enumerate(SUPPORTS):
        there = j == 0 or solved.bays[j].used
        cells = _cells(solved.reaction(j), FORCE, there)
        rows.append([f"Support {support}", *cells])
        view.calc.warn(there & (cells[-1] < 0), f"Support {support} must hold the beam down.")
    return Table("Reactions, upward", [("", TEXT), *_headings("R", FORCE)], rows)


def _span(solved: Solved, i: int) -> tuple[Table, list[_Station]]:
    """With no point load, the rows are the tenth points."""
    title, used, (length, a), _ = solved.bays[i]
    middle = working(f"{title}: middle row", where(solved.bays[i].point_load > 0, a, length / 2), SPAN)
    rows, stations = [], []
    for past, start, stop in ((False, 0.0, middle), (True, middle, length)):
        for step in range(_STEPS + 1):
            x = working("", start + (stop - start) * step / _STEPS, SPAN, used)
            moments, shear = _cells(solved.moment(i, x), MOMENT, used), solved.shear(i, x, past=past)
            parts = Bounds(*(working(f"{title}: shear", part, FORCE, used) for part in shear))
            high, low = (working(f"{title}: factored shear", V, FORCE, used) for V in (parts.high, parts.low))
            rows.append(["", x, *moments, working("", where(high >= -low, high, low), FORCE, used)])
            stations.append(_Station(x, moments[-2], moments[-1], high, low))
    rows[0][0], rows[-1][0] = f"Support {SUPPORTS[i - 1]}", f"Support {SUPPORTS[i]}"
    rows[_STEPS][0], rows[_STEPS + 1][0] = "Left of the point load, or midspan", "Right of it"
    columns = [("", TEXT), ("x", SPAN), *_headings("M", MOMENT), ("Worse Vu", FORCE)]
    return Table(f"{title}: envelope", columns, rows), stations


def _overhang(solved: Solved, i: int) -> list[_Station]:
    length, stations = solved.bays[i].span.length, []
    for step in range(_STEPS + 1):
        x = length * step / _STEPS
        M, V = solved.overhang(i, length - x if i else x)
        stations.append(_Station(x, M.high, M.low, V.high, V.low))
    return stations


def _starts(solved: Solved) -> list[Num]:
    """Where each bay begins, and the last one ends. A bay that the beam lacks has no length."""
    lengths = (where(bay.used, bay.span.length, 0.0) for bay in solved.bays)
    return [working("Start of a bay", x, SPAN) for x in accumulate(lengths, initial=0.0)]


def _figure(view: View, value: Num, kind: Kind, places: int = 1) -> Num:
    return rounded(view.calc.edition.show(value, kind), places)


def _loading(view: View, solved: Solved, starts: list[Num]) -> Sketch:
    """Lengths are to scale, and loads are not."""
    length, edition, series = starts[-1], view.calc.edition, []
    beam, top, arrow = (share * length for share in (0.035, 0.065, 0.135))
    for i, (bay, start, end) in enumerate(zip(solved.bays, starts, starts[1:], strict=False)):
        (wD, PD), (wL, PL), middle = bay.loads["D"], bay.loads["L"], (start + end) / 2
        x, pointed = start + bay.span.a if i in SPANS else end if i else start, bay.used & (bay.point_load > 0)
        spread, loaded = join(_figure(view, wD, LINE_LOAD, 3), " + ", _figure(view, wL, LINE_LOAD, 3)), wD + wL > 0
        head = [(x - 0.006 * length, top + 0.015 * length), (x, top), (x + 0.006 * length, top + 0.015 * length)]
        series += [
            rectangle("dashed", start, beam, end, top, bay.used & loaded),
            label(spread, middle, (beam + top) / 2, "center", bay.used & loaded),
            Series("steel", [(x, arrow), (x, top), *head], when=pointed),
            label(join(_figure(view, PD, FORCE), " + ", _figure(view, PL, FORCE)), x, arrow, "above", pointed),
            label(
                join(_figure(view, bay.span.length, SPAN, 2), f" {edition.unit(SPAN)}"), middle, beam, "below", bay.used
            ),
        ]
    series.append(Series("concrete", [(0.0, beam), (length, beam)]))
    for j, name in enumerate(SUPPORTS):
        there, x = j == 0 or solved.bays[j].used, starts[j + 1]
        fixed = solved.beam.fixed[j > 0] & (j == 0 or equals(solved.beam.count, j))
        series += [
            Series("support", [(x, 0.75 * beam)], when=there & negate(fixed)),
            Series("concrete", [(x, 0.4 * beam), (x, 1.6 * beam)], when=fixed),
            label(name, x, 0.45 * beam, "below", there),
        ]
    units = f"{edition.unit(LINE_LOAD)} and {edition.unit(FORCE)}"
    return Sketch(length, arrow, series, f"Service loads, dead + live, in {units}")


def _peaks(view: View, solved: Solved, starts: list[Num], stations: list[list[_Station]]) -> list[list[Series]]:
    """Labels for the moments and for the shears: of each span, and at each support."""

    def peak(x: Num, value: Num, kind: Kind, side: str, shown: Num) -> Series:
        text = where(shown, join(_figure(view, value, kind)), " ")
        return label(text, where(shown, x, 0.0), where(shown, value, 0.0), side)

    moments, shears = [], []
    for i in SPANS:
        used, own, Mp = solved.bays[i].used, stations[i], view.steps[f"Mp{i}"]
        highest = working("Highest station", maximum(*(one.M_max for one in own)), MOMENT, used)
        x = maximum(*(where(one.M_max >= highest - 1e-9 * abs(highest), one.x, 0.0) for one in own))
        moments.append(peak(starts[i] + x, Mp, MOMENT, "above", used & (Mp > 0)))
        ends = [(starts[i], own[0])] * (i == 1) + [(starts[i + 1], own[-1])]
        moments += (peak(x, end.M_min, MOMENT, "below", used & (end.M_min < -1e-6)) for x, end in ends)
        shears += [
            peak(starts[i], own[0].V_max, FORCE, "right", used),
            peak(starts[i + 1], own[-1].V_min, FORCE, "below", used),
        ]
    shears += [
        peak(starts[1], stations[0][-1].V_min, FORCE, "below", solved.bays[0].used),
        peak(starts[-2], stations[-1][0].V_max, FORCE, "above", solved.bays[-1].used),
    ]
    return [moments, shears]


def _plots(view: View, solved: Solved, starts: list[Num], stations: list[list[_Station]]) -> Iterator[Plot]:
    """A bay that the beam lacks has all its points where the one before it ends."""
    points = [_Station(0.0, 0.0, 0.0, 0.0, 0.0)]
    for bay, start, own in zip(solved.bays, starts, stations, strict=False):
        last = points[-1]
        for station in own:
            pairs = zip(station._replace(x=start + station.x), last, strict=True)
            points.append(_Station(*(where(bay.used, here, before) for here, before in pairs)))
    supports = Series("support", [(start, 0.0) for start in starts[1:-1]], "Supports")
    effects = zip((("moment", MOMENT, 1), ("shear", FORCE, 3)), _peaks(view, solved, starts, stations), strict=True)
    for (name, kind, column), labels in effects:
        curves = [
            Series(look, [(point.x, point[column + n]) for point in points], title)
            for n, (look, title) in enumerate((("curve", "Greatest"), ("steel", "Least")))
        ]
        axes = ("From the left end", SPAN), (name.capitalize(), kind)
        yield Plot(f"Factored {name}", *axes, [*curves, supports, *labels])


def _figures(view: View) -> list[Table | Plot | Sketch]:
    solved = Solved(view.calc, _beam(view.values))  # a step that is reached again is the same step
    (tables, stations), starts = zip(*(_span(solved, i) for i in SPANS), strict=True), _starts(solved)
    plots = _plots(view, solved, starts, [_overhang(solved, 0), *stations, _overhang(solved, MOST_SPANS + 1)])
    return [_loading(view, solved, starts), *plots, _support_moments(view), _reactions(view, solved), *tables]


def _example(spans: tuple[float, ...], wD: float, wL: float) -> dict[str, float | str]:
    """Uniform loads alone, so that nothing is left behind when a beam of the user's own is typed over it."""
    found: dict[str, float | str] = {param.name: 0 for param in _inputs()}
    for i, length in enumerate(spans, 1):
        found |= {f"l{i}": length, f"wD{i}": wD, f"wL{i}": wL}
    return found | {"n_spans": len(spans), "fixed_left": "no", "fixed_right": "no"}


TEMPLATES = (
    Template(
        "continuous-beam",
        "Continuous beam: factored moments, shears and reactions",
        "Up to four spans and two overhangs, under patterned live load",
        list(_inputs()),
        _analyse,
        (_example((20, 24, 24, 20), 1.4, 0.8), _example((6, 7.2, 7.2, 6), 20, 12)),
        code=CODE,
        results=("Mu_pos", "Mu_neg", "Vu"),
        last_parts=("Right overhang", "Whole beam"),
        widths=(78, 200, *[78] * 7),
        figures=_figures,
    ),
)
