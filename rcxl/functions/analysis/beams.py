"""Reactions, diagrams, peaks and factored envelopes of simple, overhanging and continuous beams."""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from rcxl.core import kinds
from rcxl.core.calc import Calc
from rcxl.core.expr import value_of
from rcxl.core.kinds import FORCE, LENGTH, MOMENT, SPAN, Kind
from rcxl.core.mechanics import diagrams
from rcxl.functions.analysis import solving
from rcxl.functions.analysis.solving import Analysed, Extreme
from rcxl.functions.catalogue import function
from rcxl.functions.definition import Example
from rcxl.functions.loads.combinations import OPTIONS
from rcxl.inputs import common
from rcxl.inputs.common import LOAD_CODE
from rcxl.inputs.line_beam import CASE_WORDS, CASES, MOST_SPANS, Loads, Series, Supports
from rcxl.inputs.params import Choice, Quantity

TOPIC = "Beam analysis"
_BEAM = (
    Series("spans", 'Span lengths from the left: a range, or text such as "20, 24, 20"', common.span("span", "")),
    Loads("loads", "A uniform load; or a range with the columns type, load, case, span, from, to, end"),
    LOAD_CODE,
    Supports("supports", '"pin", "fixed" or "free" at each end of a span, as "fixed pin free"; all pins by default'),
    Series(
        "EI",
        "Flexural stiffness, for all spans or for each; needed for deflection",
        Quantity("EI", "", kinds.STIFFNESS, (1e4, 1e12), (30, 3e9)),
        None,
    ),
)
_CASE = Choice(
    "case",
    '"all" for the loads as given; one case, such as "D"; or "factored" for the patterned envelope',
    ("all", "factored", *CASES),
    "all",
    CASE_WORDS | {"envelope": "factored", "strength": "factored", "total": "all"},
)
_HALF_LIVE = next(option for option in OPTIONS if option.name == "half_live")
_POINTS = Quantity(
    "points",
    "Rows below the header; by default 101, or more if needed",
    kinds.RATIO,
    (2, 2000),
    None,
    None,
    integer=True,
)
_RESULT = Choice(
    "result",
    '"moment" (largest magnitude, with its sign), "sagging", "hogging" (negative), "shear" or "deflection"',
    ("moment", "sagging", "hogging", "shear", "deflection"),
    "moment",
    {"positive": "sagging", "negative": "hogging", "V": "shear", "Vu": "shear"},
)
_SPAN_NO = Quantity(
    "span_no", "Which span, from 1; the whole beam by default", kinds.RATIO, (1, MOST_SPANS), None, None, integer=True
).but(discrete=True)
_TWO_SPANS = ("20, 20", [["uniform", 1, "D"], ["uniform", 2, "L"]])


def _table(calc: Calc, columns: dict[str, tuple[Kind, Any]]) -> list[list[Any]]:
    """A header with units, then rows in the units that the user sees."""
    units = [calc.edition.unit(kind) for kind, _ in columns.values()]
    values = [(calc.edition.show(np.asarray(x, float), kind) + 0.0).tolist() for kind, x in columns.values()]
    header = [f"{name} ({unit})" if unit else name for name, unit in zip(columns, units, strict=True)]
    return [header, *map(list, zip(*values, strict=True))]


def _places(beam: Analysed, points: Any) -> tuple[Any, Any]:
    response = beam.response
    marks = (found.peak for span in beam.extremes for found in span.values())
    count = None if points is None else int(value_of(points))
    return diagrams.stations(response.breaks, (response.shear, response.moment), marks, count)


@function(
    TOPIC,
    (*_BEAM, _CASE, _HALF_LIVE),
    None,
    Example(("20, 20", 2), 50, "Closed form: 10wl/8 at the middle of two equal spans", (2, 2)),
    spills=True,
)
def RC_REACTIONS(calc: Calc, case: str, **given: Any) -> list[list[Any]]:
    """The reactions of a beam, upward, with a row for each end of a span.

    A fixed support also gives the moment that it puts on the beam, clockwise. The case "factored"
    gives the greatest and least of each; a negative least reaction is uplift.
    """
    beam = solving.analyse(calc, case, **given)
    nodes = beam.response.breaks[beam.response.first]
    columns = {"Support": (kinds.RATIO, np.arange(len(nodes)) + 1), "x": (SPAN, nodes)}
    effects = {"R": (FORCE, beam.response.forces), "M": (MOMENT, beam.response.couples)}
    for name, (kind, values) in effects.items():
        high, low = beam.loading.bounds(values, abs(values).max())
        bounds = {f"Max {name}": high, f"Min {name}": low} if case == "factored" else {name: high}
        columns |= {title: (kind, bound) for title, bound in bounds.items()}
    return _table(calc, columns)


@function(
    TOPIC,
    (*_BEAM, _CASE.but(help='"all" for the loads as given, or one case, such as "D"'), _POINTS),
    None,
    Example((20, 2), 100, "Closed form: wl²/8 at midspan", (51, 2)),
    spills=True,
)
def RC_DIAGRAM(calc: Calc, case: str, points: Any, **given: Any) -> list[list[Any]]:
    """Shear and moment along a beam, and its deflection if EI is given, ready to chart.

    The rows include every support, load and exact peak, and both sides of each jump.
    """
    calc.require(case != "factored", 'case = "factored" has an upper and a lower curve. Use RC_ENVELOPE.')
    beam = solving.analyse(calc, case, **given)
    response, places = beam.response, _places(beam, points)
    curves = {"V": (FORCE, response.shear), "M": (MOMENT, response.moment)}
    if beam.deflects:
        curves["Deflection"] = (LENGTH, response.deflection)
    columns = {name: (kind, diagrams.along(curve, beam.loading, *places)[0]) for name, (kind, curve) in curves.items()}
    return _table(calc, {"x": (SPAN, diagrams.position(response.breaks, *places))} | columns)


@function(
    TOPIC,
    (*_BEAM, _POINTS, _HALF_LIVE),
    None,
    Example(_TWO_SPANS, 37, "Closed form: (3/8·1.2D + 7/16·1.6L)·l at the end of two equal spans", (1, 1)),
    spills=True,
)
def RC_ENVELOPE(calc: Calc, points: Any, **given: Any) -> list[list[Any]]:
    """The factored envelope of shear and moment along a beam, under patterned live load.

    It covers every strength combination of the code, with L and Lr on any choice of spans. Each load
    needs its case.
    """
    beam = solving.analyse(calc, "factored", **given)
    response, places = beam.response, _places(beam, points)
    columns = {"x": (SPAN, diagrams.position(response.breaks, *places))}
    for name, kind, curve in (("Vu", FORCE, response.shear), ("Mu", MOMENT, response.moment)):
        high, low = diagrams.along(curve, beam.loading, *places)
        columns |= {f"Max {name}": (kind, high), f"Min {name}": (kind, low)}
    return _table(calc, columns)


@function(
    TOPIC,
    (*_BEAM, _CASE, _HALF_LIVE),
    None,
    Example(("20, 20", 2), 56.25, "Closed form: 9wl²/128 in two equal spans", (1, 1)),
    spills=True,
)
def RC_PEAKS(calc: Calc, case: str, **given: Any) -> list[list[Any]]:
    """The exact peaks of each span and where they lie: moment and shear, and deflection if EI is given."""
    beam = solving.analyse(calc, case, **given)
    columns: dict[str, tuple[Kind, Any]] = {"Span": (kinds.RATIO, np.arange(len(beam.extremes)) + 1)}
    for name in beam.extremes[0]:
        found = [span[name] for span in beam.extremes]
        columns[solving.TITLES[name]] = (found[0].kind, [one.peak.value for one in found])
        columns[f"x of {solving.TITLES[name]}"] = (SPAN, [one.x for one in found])
    return _table(calc, columns)


@function(
    TOPIC,
    (*_BEAM, _CASE, _RESULT, _SPAN_NO, _HALF_LIVE),
    None,
    Example((*_TWO_SPANS, None, None, None, "factored"), -220, "Closed form: −wu·l²/8 between two equal spans"),
)
def RC_PEAK(calc: Calc, case: str, result: str, span_no: Any, **given: Any) -> Any:
    """One exact peak of a beam or of one span: a moment, the shear by magnitude, or the deflection.

    With the case "factored" it is Mu or Vu, at the centers of the supports. Sagging or hogging that does
    not occur is 0. Units are kip-ft [kN·m], kip [kN] and in [mm].
    """
    beam = solving.analyse(calc, case, **given)
    spans = beam.extremes
    if span_no is not None:
        number = int(value_of(span_no))
        calc.require(
            number <= len(spans), f"span_no = {number} is not on a beam of {len(spans)}. Give 1 to {len(spans)}."
        )
        spans = spans[number - 1 : number]
    calc.require(result != "deflection" or beam.deflects, 'A deflection needs EI, and a case other than "factored".')
    value, found = max(_offered(spans, result), key=lambda pair: round(abs(pair[0]), 6))
    calc.solved("x", found.x, "Place of the peak, from the left end", SPAN)
    as_shown = found.kind._replace(us_scale=1.0, si_scale=1.0)
    return calc.solved("peak", calc.edition.show(value, found.kind), f"Peak {result}", as_shown)


def _offered(spans: Sequence[dict[str, Extreme]], result: str) -> Iterator[tuple[float, Extreme]]:
    for span in spans:
        sagging, hogging = span["M_max"], span["M_min"]
        if result in ("moment", "sagging"):
            yield max(sagging.peak.value, 0.0), sagging
        if result in ("moment", "hogging"):
            yield min(hogging.peak.value, 0.0), hogging
        if result == "shear":
            yield from ((abs(span[name].peak.value), span[name]) for name in ("V_max", "V_min"))
        if result == "deflection":
            yield span["delta"].peak.value, span["delta"]
