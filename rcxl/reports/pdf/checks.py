"""A member's tables of checks."""

from collections.abc import Iterator, Sequence

from rcxl.core.checks import RATIO_CAP
from rcxl.core.editions import Edition
from rcxl.formulas.substitution import result
from rcxl.formulas.typeset import string
from rcxl.reports.members import Member, Rated
from rcxl.reports.pdf import markup
from rcxl.reports.pdf.inputs import Cases
from rcxl.reports.pdf.markup import Piece, prose
from rcxl.schedules.results import shown_ratio

_NARROW = (27, 21)
"""The letters that a check's name has room for in half a page: beside inch-pound units, and beside SI's on A4."""
_FIGURES = [
    ('"Demand"', "auto", "right"),
    ('"Capacity"', "auto", "right"),
    ('""', "auto", "left"),
    ('"Ratio"', "auto", "right"),
    ('""', "auto", "left"),
    ('"Clause"', "auto", "left"),
]


def printed_ratio(ratio: float) -> str:
    return "∞" if ratio >= RATIO_CAP else shown_ratio(ratio)


def _gauge(check: Rated) -> str:
    return f"gauge({min(check.ratio, 1.0):.2f},{string(check.status)})"


def checks_of(member: Member, checks: Sequence[Rated], cases: Cases) -> Iterator[Piece]:
    """Those of strength and those that fail across the page, and the others in two columns."""
    leading = [check for check in checks if check.strength or check.status != "OK"]
    others, several = [check for check in checks if check not in leading], len(member.rows) > 1
    if checks:
        yield markup.band("Checks", "each in the case where it is worst" if several else "")
    if leading:
        rows = [
            [f"strong({title})", string(cases.short(check.row)), *figures[:3], _gauge(check), *figures[3:]]
            for check, (title, *figures) in ((check, _cells(member.edition, check)) for check in leading)
        ]
        columns = [('"Check"', "auto", "left"), ('"Case"' if several else '""', "1fr", "left")]
        yield markup.table([*columns, *_FIGURES[:3], ('""', "auto", "left"), *_FIGURES[3:]], rows)
    if others:
        half, columns = (len(others) + 1) // 2, [('"Limits"', "1fr", "left"), *_FIGURES]
        narrow = _NARROW[member.edition.si]
        tables = [
            markup.table(
                columns,
                [_cells(member.edition, check) for check in some],
                sum(len(check.description) > narrow for check in some),
                pad=2.2,
            )
            for some in (others[:half], others[half:])
            if some
        ]
        both = f"grid(columns: (1fr, 1fr), column-gutter: 8pt, {','.join(one.source for one in tables)})"
        yield Piece(f"pad(x: 1.8pt, text(size: 8pt, {both}))", max(one.height for one in tables) + 2)


def _cells(edition: Edition, check: Rated) -> list[str]:
    demand, capacity = (result(edition, check.kind, value) for value in (check.demand, check.capacity))
    return [
        prose(check.description),
        string(demand.number.signed),
        string(capacity.number.signed),
        f"small({string(demand.unit)})",
        string(printed_ratio(check.ratio)),
        f"status({string(check.status)})",
        f"small({string(check.clause)})",
    ]
