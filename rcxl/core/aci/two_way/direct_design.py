"""The direct design method for two-way slabs. 318-19 no longer prints it, but permits it (8.2.1)."""

from typing import NamedTuple

from rcxl.core.aci.editions import ACI
from rcxl.core.aci.strength_design import COMBINATIONS
from rcxl.core.calc import Calc, Shown
from rcxl.core.kinds import AREA_LOAD, MOMENT, RATIO, SPAN
from rcxl.core.loads import combinations
from rcxl.core.ops import Num, maximum, minimum, otherwise

LOCATIONS = ("exterior negative", "positive", "interior negative")
STRIPS = ("total", "column", "middle", "beam")
SPLITS = {
    "interior": (0.65, 0.35, 0.65),
    "flat plate": (0.26, 0.52, 0.70),
    "edge beam": (0.30, 0.50, 0.70),
    "beams": (0.16, 0.57, 0.70),
    "unrestrained": (0.0, 0.63, 0.75),
    "restrained": (0.65, 0.35, 0.65),
}
"""Shares of Mo at each location: of an interior span, then of an end span by how its slab is supported."""
_SLACK = 1 + 1e-9
_INSTEAD = "Analyse the slab as a frame or by finite elements."


def _clause(old: str, new: str) -> str:
    return f"13.6.{old}; 14: 8.10.{new}; 19: 318-14 8.10.{new}"


class Frame(NamedTuple):
    """One span of a line of columns. What is None is unknown."""

    l1: Num
    l2: Num
    c1: Num
    qD: Num
    qL: Num
    l1_next: Num = None
    l2_next: Num = None
    edge_distance: Num = None
    """For a line along the slab's edge, from the line to the edge."""
    n_spans: Num = None
    offset: Num = None
    alpha_f1: Num = 0.0
    alpha_f2: Num = None
    beta_t: Num = None


class Static(NamedTuple):
    qu: Num
    ln: Num
    l2: Num
    """The mean of the panels on both sides."""
    width: Num
    Mo: Num


def _conditions(calc: Calc, frame: Frame) -> None:
    l1, l2, _, qD, qL = frame[:5]

    def need(holds: Num, number: int, condition: str, **values: Shown) -> None:
        clause = calc.edition.clause(_clause(f"1.{number}", f"2.{(1, 3, 2, 4, 6, 7)[number - 1]}"))
        calc.require(holds, f"The direct design method needs {condition} ({clause}). {_INSTEAD}", **values)

    if frame.n_spans is None:
        calc.assume("There are at least three continuous spans each way.")
    else:
        need(frame.n_spans >= 3, 1, "at least three continuous spans each way, not {n}", n=(frame.n_spans, RATIO))
    for along in (l1, frame.l1_next):
        for across in (l2, frame.l2_next):
            if along is not None and across is not None:
                holds = maximum(along, across) <= 2 * minimum(along, across) * _SLACK
                need(
                    holds, 2, "panels at most twice as long as wide, not {a} by {b}", a=(along, SPAN), b=(across, SPAN)
                )
    for one, other in ((l1, frame.l1_next), (l2, frame.l2_next)):
        if other is not None:
            holds = 3 * abs(one - other) <= maximum(one, other) * _SLACK
            need(
                holds,
                3,
                "successive spans within a third of the longer, not {a} and {b}",
                a=(one, SPAN),
                b=(other, SPAN),
            )
    calc.assume(
        "Successive spans differ by at most a third of the longer.", frame.l1_next is None or frame.l2_next is None
    )
    if frame.offset is None:
        calc.assume("No column is off its line by more than 10% of the span.")
    else:
        need(
            frame.offset <= 0.1 * _SLACK,
            4,
            "columns within 0.1 of the span from their line, not {x}",
            x=(frame.offset, RATIO),
        )
    need(
        qL <= 2 * qD * _SLACK,
        5,
        "a live load of at most twice the dead, not {L} with {D}",
        L=(qL, AREA_LOAD),
        D=(qD, AREA_LOAD),
    )
    calc.assume("All loads are from gravity, and uniform over each panel.")
    if frame.alpha_f2 is None:
        calc.assume("With beams on all sides, αf1·l2²/(αf2·l1²) is from 0.2 to 5.", frame.alpha_f1 > 0)
    else:
        ratio = frame.alpha_f1 * l2**2 / (frame.alpha_f2 * l1**2)
        holds = (ratio * _SLACK >= 0.2) & (ratio <= 5 * _SLACK)
        need(holds, 6, "beams whose αf1·l2²/(αf2·l1²) is from 0.2 to 5, not {r}", r=(ratio, RATIO))
    calc.assume(
        f"{calc.edition.name} no longer prints the direct design method, but permits it (8.2.1); "
        "the clauses are those of 318-14.",
        calc.year(ACI) >= 2019,
    )


def clear_span(calc: Calc, l1: Num, c1: Num, symbol: str = "ln") -> Num:
    return calc.step(
        symbol, maximum(l1 - c1, 0.65 * l1), "Clear span, at least 0.65 of the span", SPAN, _clause("2.5", "3.2.1")
    )


def static_moment(calc: Calc, frame: Frame) -> Static:
    """Mo, once the method's conditions are met."""
    _conditions(calc, frame)
    calc.require(frame.c1 < frame.l1 / 2, "c1 is over half of l1 = {l1}. Check the units of both.", l1=(frame.l1, SPAN))
    calc.require(
        frame.edge_distance is None or frame.l2_next is None,
        "A line along the edge has no l2_next. Give one of the two.",
    )
    qu = calc.step("qu", combinations.gravity(frame.qD, frame.qL), "Factored load", AREA_LOAD, COMBINATIONS)
    ln = clear_span(calc, frame.l1, frame.c1)
    l2 = frame.l2 if frame.l2_next is None else (frame.l2 + frame.l2_next) / 2
    width = l2
    if frame.edge_distance is not None or frame.l2_next is not None:
        width = l2 if frame.edge_distance is None else l2 / 2 + frame.edge_distance
        width = calc.step("l2_frame", width, "Width of the frame", SPAN, _clause("2.3, 13.6.2.4", "3.2.2, 8.10.3.2.3"))
    Mo = calc.step("Mo", qu * width * ln**2 / 8, "Total static moment", MOMENT, _clause("2.2", "3.2"))
    return Static(qu, ln, l2, width, Mo)


def strip_widths(calc: Calc, frame: Frame, static: Static) -> tuple[Num, Num]:
    """The column strip, and the half middle strips together."""
    l1, l2 = frame.l1, frame.l2
    column = minimum(l1, l2) / 2
    if frame.edge_distance is not None:
        column = column / 2 + frame.edge_distance
    elif frame.l2_next is not None:
        column = (minimum(l1, l2) + minimum(l1, frame.l2_next)) / 4
    column = calc.step("b_column", column, "Width of the column strip", SPAN, "13.2.1; 14: 8.4.1.5")
    return column, calc.step(
        "b_middle", static.width - column, "Width of the middle strip", SPAN, "13.2.2; 14: 8.4.1.6"
    )


def _beam_effect(calc: Calc, frame: Frame, static: Static) -> Num:
    if isinstance(frame.alpha_f1, float) and frame.alpha_f1 == 0:
        return 0.0
    value = minimum(frame.alpha_f1 * static.l2 / frame.l1, 1.0)
    return calc.step("alpha_l", value, "αf1·l2/l1, at most 1", RATIO, _clause("4.1", "5.1"))


def _column_share(calc: Calc, frame: Frame, static: Static, panel: str, location: str) -> Num:
    """The tables of 13.6.4; 8.10.5, with their interpolation. A wall takes its moment evenly."""
    alpha, aspect = _beam_effect(calc, frame, static), static.l2 / frame.l1
    if location == "positive":
        return 0.6 + 0.3 * alpha * (1.5 - aspect)
    inner = 0.75 + 0.3 * alpha * (1 - aspect)
    if location == "interior negative" or panel == "interior":
        return inner
    if panel == "restrained":
        return strip_widths(calc, frame, static)[0] / static.width
    calc.require(
        frame.beta_t is not None or panel not in ("edge beam", "beams"),
        "beta_t is missing. The exterior moment of a span with an edge beam needs it: see RC_BETA_T.",
    )
    return 1 - minimum(otherwise(frame.beta_t, 0.0) / 2.5, 1.0) * (1 - inner)


def moments(calc: Calc, frame: Frame, static: Static, panel: str, location: str) -> dict[str, Num]:
    """The moment of each of STRIPS, sagging positive. "column" is the slab's part of that strip."""
    if panel == "beams":
        calc.require(frame.alpha_f1 > 0, "alpha_f1 is missing. A slab on beams needs it: see RC_ALPHA_F.")
    elif panel in ("flat plate", "edge beam") and frame.edge_distance is None:
        calc.require(
            frame.alpha_f1 <= 0, f'alpha_f1 is given, but panel "{panel}" has no interior beams. Give "beams".'
        )
    split = SPLITS[panel][LOCATIONS.index(location)] * (1 if location == "positive" else -1)
    total = calc.step("M_total", split * static.Mo, f"Moment across the frame, {location}", MOMENT, _clause("3", "4"))
    share = _column_share(calc, frame, static, panel, location)
    share = calc.step("k_column", share, "Share of the column strip", RATIO, _clause("4", "5"))
    beam: Num = 0.85 * _beam_effect(calc, frame, static) * share * total
    if not isinstance(beam, float) or beam:
        beam = calc.step("M_beam", beam, "In the beam, besides loads that stand on it", MOMENT, _clause("5", "5.7"))
    column = calc.step("M_column", share * total - beam, "In the slab of the column strip", MOMENT, _clause("4", "5"))
    middle = calc.step("M_middle", (1 - share) * total, "In the middle strip", MOMENT, _clause("6", "6"))
    return dict(zip(STRIPS, (total, column, middle, beam), strict=True))


def edge_transfer(calc: Calc, static: Static) -> Num:
    return calc.step("Msc", 0.3 * static.Mo, "Moment transferred to an edge column", MOMENT, _clause("3.6", "4.6"))


def interior_transfer(calc: Calc, frame: Frame, static: Static) -> Num:
    """Half the live load on the longer of the two spans, and none on the other."""
    ln, other = (
        static.ln,
        static.ln if frame.l1_next is None else clear_span(calc, frame.l1_next, frame.c1, "ln_next"),
    )
    value = 0.5 * 1.6 * frame.qL * ln**2
    if frame.l1_next is not None:
        long, short = maximum(ln, other), minimum(ln, other)
        value = maximum(
            1.2 * frame.qD * (long**2 - short**2) + 0.5 * 1.6 * frame.qL * long**2,
            1.4 * frame.qD * (long**2 - short**2),
        )
    return calc.step(
        "Msc", 0.07 * static.width * value, "Moment transferred to an interior column", MOMENT, _clause("9.2", "7.2")
    )
