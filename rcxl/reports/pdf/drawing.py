"""A record's sketches and plots as vector drawings, from their present values."""

import math
from collections.abc import Callable, Iterator, Sequence

from rcxl.core.editions import Edition
from rcxl.core.expr import value_of
from rcxl.files.write import palette
from rcxl.formulas.typeset import string
from rcxl.reports.pdf.markup import LETTER, LINE, Piece, joined, lines_of, prose, spaced
from rcxl.reports.record.figures import CASE_MARKS, LINES, MARKS, SIDES, Plot, Series, Sketch

Point = tuple[float, float]
Mark = tuple[str, float, str]

_FILLS = {"solid": "F1F3F6", "block": "D5DDEA"}
_PEN = 0.6
"""Print takes finer lines and smaller marks than a screen."""
_LETTER = LETTER * 7.5 / 9
_ABOVE, _BELOW = 14.0, 22.0
_LEAST_BAR, _APART, _SHRINKINGS = 1.6, 4.0, 50
_LEGEND_LETTERS = 44


def _points(series: Series) -> list[Point]:
    points = [(value_of(x), value_of(y)) for x, y in series.points]
    if series.count is None or value_of(series.count) < 2:
        return points if series.count is None else points[:1]
    (x1, y1), (x2, y2), gaps = points[0], points[-1], round(value_of(series.count)) - 1
    return [(x1 + (x2 - x1) * n / gaps, y1 + (y2 - y1) * n / gaps) for n in range(gaps + 1)]


def _shown(series: Sequence[Series]) -> list[tuple[Series, list[Point]]]:
    found = ((one, _points(one)) for one in series if value_of(one.when))
    return [(one, points) for one, points in found if all(math.isfinite(x + y) for x, y in points)]


def _line(look: str, points: Sequence[Point]) -> str:
    (colour, width), fill = LINES[look], _FILLS.get(look)
    dash, path = '"dashed"' if look == "dashed" else "none", ",".join(f"({x:.1f},{y:.1f})" for x, y in points)
    return f'trace("{colour}",{max(width * _PEN, 0.4):.2f},{dash},{string(fill) if fill else "none"},{path})'


def _marks(mark: Mark, points: Sequence[Point]) -> Iterator[str]:
    colour, size, shape = mark
    return (f'mark("{colour}",{size:.1f},"{shape}",{x:.1f},{y:.1f})' for x, y in dict.fromkeys(points))


def _note(point: Point, side: str, text: str) -> str:
    return f'note({point[0]:.1f},{point[1]:.1f},"{side}",{string(spaced(text))})'


def _drawn(series: Series, points: list[Point], mark: Mark | None) -> list[str]:
    if series.look in SIDES:
        return [_note(points[0], series.look, value_of(series.name))]
    return list(_marks(mark, points)) if mark else [_line(series.look, points)]


def _extents(shown: list[tuple[Series, list[Point]]]) -> list[tuple[float, float, float]]:
    """For each thing, its x in the sketch, and the points that it reaches to the left and right of that."""
    found = []
    for series, points in shown:
        width = len(value_of(series.name)) * _LETTER + 4 if series.look in SIDES else 2.0
        left = {"left": width, "right": 0.0}.get(series.look, width / 2)
        found += [(x, left, width - left) for x in (min(points)[0], max(points)[0])]
    return found


def _reach(extents: list[tuple[float, float, float]], scale: float) -> Point:
    """How far to the left and right a sketch goes with its labels, in points."""
    return min(x * scale - left for x, left, _ in extents), max(x * scale + right for x, _, right in extents)


def sketches(drawn: Sequence[Sketch], width: float, height: float) -> Piece:
    """Side by side and all to one scale, as large as fits. Wide ones stand one above the other."""
    if len(drawn) > 1 and value_of(drawn[0].width) > 2 * value_of(drawn[0].height):
        return joined(sketches([one], width, height / len(drawn) + _BELOW / 2) for one in drawn)
    scale = (height - _ABOVE - _BELOW) / max(value_of(one.height) for one in drawn)
    extents = [_extents(_shown(one.series)) for one in drawn]
    for _ in range(_SHRINKINGS):
        reaches = [_reach(own, scale) for own in extents]
        spare = (width - sum(right - left for left, right in reaches)) / len(drawn)
        if spare >= _APART:
            break
        scale *= 0.93
    pieces = [
        _sketch(one, scale, spare / 2 - left, right - left + spare)
        for one, (left, right) in zip(drawn, reaches, strict=True)
    ]
    return Piece(f"stack(dir: ltr, {','.join(one.source for one in pieces)})", max(one.height for one in pieces))


def _sketch(drawn: Sketch, scale: float, x0: float, width: float) -> Piece:
    y0, parts = _ABOVE + value_of(drawn.height) * scale, []
    for series, points in _shown(drawn.series):
        mark = MARKS.get(series.look)
        if mark:
            mark = mark[0], max(value_of(series.size) * scale, _LEAST_BAR), mark[2]
        parts += _drawn(series, [(x0 + x * scale, y0 - y * scale) for x, y in points], mark)
    canvas = f"canvas({width:.0f},{y0 + _BELOW:.0f},{','.join(parts)})"
    used = y0 + _BELOW + lines_of(drawn.caption, width, 8) * LINE
    return Piece(f"block(width: {width:.0f}pt, captioned({canvas}, {prose(drawn.caption)}))", used)


def _ticks(values: Sequence[float]) -> list[float]:
    """Round numbers that take in all the values, and 0."""
    low, high = min(0.0, *values), max(0.0, *values)
    rough = (high - low or 1.0) / 7
    power = 10.0 ** math.floor(math.log10(rough))
    step = next(power * n for n in (1, 2, 5, 10) if power * n >= rough)
    first = math.floor(low / step)
    return [n * step for n in range(first, max(math.ceil(high / step), first + 1) + 1)]


def _along(ticks: Sequence[float], start: float, end: float) -> Callable[[float], float]:
    return lambda value: start + (end - start) * (value - ticks[0]) / (ticks[-1] - ticks[0])


def plot(edition: Edition, drawn: Plot, width: float, height: float) -> Piece:
    """With its legend to the right."""
    (x_name, x_kind), (y_name, y_kind) = drawn.x, drawn.y
    shown = [
        (series, [(edition.show(x, x_kind), edition.show(y, y_kind)) for x, y in points])
        for series, points in _shown(drawn.series)
        if points
    ]
    xs, ys = (_ticks([point[axis] for _, points in shown for point in points]) for axis in (0, 1))
    left, right, top, bottom = 42.0, width * 0.6, 5.0, height - 26
    across, up = _along(xs, left, right), _along(ys, bottom, top)
    parts = [
        _note(((left + right) / 2, bottom + 11), "below", f"{x_name} ({edition.unit(x_kind)})"),
        f"upright(8,{(top + bottom) / 2:.0f},{string(f'{y_name} ({edition.unit(y_kind)})')})",
    ]
    rules = [(x, (across(x), top), (across(x), bottom), "below") for x in xs]
    rules += [(y, (right, up(y)), (left, up(y)), "left") for y in ys]
    for value, first, last, side in sorted(rules, key=lambda rule: not rule[0]):
        path = f"({first[0]:.1f},{first[1]:.1f}),({last[0]:.1f},{last[1]:.1f})"
        parts.append(f'trace("{palette.RULE if value else palette.GREY}",0.4,none,none,{path})')
        parts.append(_note(last, side, f"{value:g}".replace("-", "−")))
    marks, entry = iter(CASE_MARKS), top + 6
    # The mark of the case that is worked out lies beneath that case's own.
    for series, points in sorted(shown, key=lambda one: one[0].look == "case"):
        mark = next(marks) if series.look == "case" else MARKS.get(series.look)
        mark = mark and (mark[0], mark[1] * (1.25 if series.look == "point" else 0.75), mark[2])
        parts += _drawn(series, [(across(x), up(y)) for x, y in points], mark)
        if (name := value_of(series.name)) and series.look not in SIDES:
            parts += _drawn(series, [(right + 23, entry)] if mark else [(right + 14, entry), (right + 32, entry)], mark)
            short = name if len(name) <= _LEGEND_LETTERS else name[: _LEGEND_LETTERS - 1] + "…"
            parts.append(_note((right + 34, entry), "right", short))
            entry += 11
    if drawn.note:
        box = f"block(width: {width - right - 14:.0f}pt, small(emph({prose(drawn.note)})))"
        parts.append(f"place(dx: {right + 14:.0f}pt, dy: {entry:.0f}pt, {box})")
        height = max(height, entry + LINE * lines_of(drawn.note, width - right - 14, 8))
    return Piece(f"block(canvas({width:.0f},{height:.0f},{','.join(parts)}))", height + 3)
