"""From the arguments of the beam-analysis functions to a solved beam, with its working."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np

from rcxl.core.calc import Calc
from rcxl.core.errors import InputError
from rcxl.core.kinds import FORCE, LENGTH, MOMENT, SPAN, Kind
from rcxl.core.loads import combinations
from rcxl.core.mechanics import diagrams, statics
from rcxl.core.mechanics.diagrams import Loading, Peak
from rcxl.core.mechanics.statics import Beam, Load, Response
from rcxl.inputs.line_beam import CASES, MOST_SPANS, Entry

TITLES = {"M_max": "Max M", "M_min": "Min M", "V_max": "Max V", "V_min": "Min V", "delta": "Deflection"}
_PATTERNED = ("L", "Lr")
_SLACK = 1e-9  # of a length, for rounding in a conversion of units


class Extreme(NamedTuple):
    peak: Peak
    x: float
    kind: Kind


class Analysed(NamedTuple):
    response: Response
    loading: Loading
    deflects: bool
    extremes: list[dict[str, Extreme]]
    """For each span, by the keys of TITLES."""


def analyse(
    calc: Calc,
    case: str,
    spans: tuple[float, ...],
    loads: tuple[Entry, ...],
    supports: tuple[str, ...] | None,
    EI: tuple[float, ...] | None,
    half_live: bool = False,
) -> Analysed:
    beam = _beam(spans, supports, EI)
    for entry in loads:
        if case != "all" and entry.case is None:
            raise InputError(
                f'loads has no case in row {entry.row}, and "{case}" needs one. '
                f"Give a table of loads, with one of {', '.join(CASES)} in its third column."
            )
    response = statics.analyse(beam, [load for entry in loads for load in _placed(calc, beam, entry)])
    loading, deflects = _loading(calc, response.groups, case, half_live), bool(EI) and case != "factored"
    calc.assume("Linear-elastic bending on rigid supports. Effects are at their centers, with no redistribution.")
    calc.assume("Self-weight is not added. All spans have one stiffness unless EI differs between them.")
    calc.assume("The loads act as they are given: not factored, and not patterned.", case != "factored")
    high, low = loading.bounds(response.forces, abs(response.forces).max())
    for number, (force, least) in enumerate(zip(high.tolist(), low.tolist(), strict=True), 1):
        calc.solved(f"R_{number}", force, f"Reaction at support {number}", FORCE, reads="elastic analysis")
        calc.warn(least < 0, f"Support {number} must hold the beam down, with {{R}}.", R=(-least, FORCE))
    extremes = [_extremes(calc, response, loading, number, deflects) for number in range(1, len(spans) + 1)]
    return Analysed(response, loading, deflects, extremes)


def _beam(spans: tuple[float, ...], supports: tuple[str, ...] | None, EI: tuple[float, ...] | None) -> Beam:
    count = len(spans)
    if count > MOST_SPANS:
        raise InputError(f"spans has {count} entries. Give up to {MOST_SPANS}.")
    if supports is None or supports == ("pin",):
        supports = ("pin",) * (count + 1)
    if len(supports) != count + 1:
        raise InputError(
            f"supports has {len(supports)} entries, but the beam needs {count + 1}: one at each end of a span. "
            'Give "free" for the tip of an overhang.'
        )
    EI = EI or (1.0,)
    if len(EI) not in (1, count):
        raise InputError(f"EI has {len(EI)} entries. Give one, or one for each of the {count} spans.")
    return Beam(spans, supports, EI * (count // len(EI)))


def _placed(calc: Calc, beam: Beam, entry: Entry) -> Iterator[Load]:
    """The parts of a load that lie in each span. A group is a case, and for live load a span too."""
    nodes = beam.nodes
    own, start, stop = _extent(calc, nodes, entry)
    values = (entry.load, entry.load if entry.end is None else entry.end)
    for span in own:
        group, (left, right) = ((entry.case, span if entry.case in _PATTERNED else None), nodes[span : span + 2])
        if entry.type in ("point", "couple"):
            if start <= right * (1 + _SLACK):
                yield Load(group, "point" if entry.type == "point" else "couple", entry.load, start, start, 0.0)
                return
        elif (a := max(start, left)) < (b := min(stop, right)):
            first, last = np.interp((a, b), (start, stop), values)
            yield Load(group, "distributed", first, a, b, last)


def _extent(calc: Calc, nodes: Any, entry: Entry) -> tuple[range, float, float]:
    """The spans that a load is placed on, and where it starts and stops, from the left end of the beam."""
    count, bad = len(nodes) - 1, f"loads is bad in row {entry.row}:"
    own = range(count) if entry.span is None else range(int(entry.span) - 1, int(entry.span))
    if own.stop > count:
        raise InputError(f"{bad} there is no span {own.stop}. Give 1 to {count}, or a blank for the whole beam.")
    origin, length = nodes[own.start], nodes[own.stop] - nodes[own.start]
    start, stop = entry.start or 0.0, length if entry.stop is None else entry.stop
    for name, x in (("from", start), ("to", stop)):
        if not -_SLACK <= x / length <= 1 + _SLACK:
            where = "the beam" if entry.span is None else f"span {own.stop}"
            place, most = (f"{calc.edition.show(v, SPAN):.6g} {calc.edition.unit(SPAN)}" for v in (x, length))
            raise InputError(f"{bad} {name} = {place} is off {where}. Give 0 to {most}, from its left end.")
    if entry.type in ("uniform", "linear") and stop - start <= 1e3 * _SLACK * length:
        raise InputError(f"{bad} the load has no length. Give a `to` that lies beyond `from`.")
    return own, origin + min(max(start, 0.0), length), origin + min(stop, length)


def _loading(calc: Calc, groups: Sequence[Any], case: str, half_live: bool) -> Loading:
    cases = [own for own, _ in groups]
    if case != "factored":
        return Loading(np.array([[float(case in ("all", own)) for own in cases]]), np.zeros(len(cases), bool))
    ways = combinations.cases(combinations.strength(calc, combinations.Options(half_live=half_live)), {"D", *cases})
    calc.assume(f"Combinations: {'; '.join(way.name for way in ways)}.")
    calc.assume("L and Lr act on whichever spans make each effect worst. Other loads act on all or none.")
    calc.warn("D" not in cases, "There is no dead load. Add the beam's own weight to the loads.")
    factors = [[way.factors.get(own, 0.0) for own in cases] for way in ways]
    return Loading(np.array(factors), np.isin(cases, _PATTERNED))


def _extremes(calc: Calc, response: Response, loading: Loading, span: int, deflects: bool) -> dict[str, Extreme]:
    segments = range(response.first[span - 1], response.first[span])
    moments, shears = (diagrams.peaks(curve, loading, segments) for curve in (response.moment, response.shear))
    peaks = [(peak, MOMENT) for peak in moments] + [(peak, FORCE) for peak in shears]
    if deflects:
        peaks.append((max(diagrams.peaks(response.deflection, loading, segments), key=lambda p: abs(p.value)), LENGTH))
    found = {}
    for (name, title), (peak, kind) in zip(TITLES.items(), peaks, strict=False):
        found[name] = Extreme(peak, float(diagrams.position(response.breaks, peak.segment, peak.t)), kind)
        calc.solved(f"{name}_{span}", peak.value, f"{title} in span {span}", kind, reads="elastic analysis")
        calc.solved(f"x_{name}_{span}", found[name].x, "Its place, from the left end", SPAN)
    return found
