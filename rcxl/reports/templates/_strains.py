"""A section at its strength: its strains, its stress block, and the force in each bar."""

from itertools import count, takewhile

from rcxl.core.aci.materials import EPS_CU
from rcxl.core.expr import Step, value_of
from rcxl.core.kinds import TEXT
from rcxl.formulas.numerals import numeral
from rcxl.reports.record.figures import Series, Sketch, Table, label, rectangle
from rcxl.reports.record.template import View

_STRAINS, _GAP, _BLOCK = 0.42, 0.1, 0.1
"""Widths, over the section's depth."""


def strains(view: View, depth: float, suffix: str, caption: str) -> Sketch | None:
    """From the lines that have this suffix, with the compression face up unless the moment is negative."""
    c, a, eps_t = (view.steps.get(stem + suffix) for stem in ("c", "a", "eps_t"))
    if c is None or a is None or eps_t is None or not value_of(c.when) or not c.value > 0:
        return None
    edition, flipped = view.calc.edition, suffix.endswith("neg")
    dt, pulled = c.value * (1 + eps_t.value / EPS_CU), max(eps_t.value, 0.0)
    scale = _STRAINS * depth / (EPS_CU + pulled)
    axis, left = scale * pulled, (_STRAINS + _GAP) * depth

    def level(below: float) -> float:
        return min(below, depth) if flipped else depth - min(below, depth)

    def said(name: str, step: Step) -> str:
        return f"{name} = {numeral(edition, step.kind, step.value).signed} {edition.unit(step.kind)}".strip()

    crushed, steel = (axis + scale * EPS_CU, level(0)), (axis - scale * eps_t.value, level(dt))
    outward, inward = ("below", "above") if flipped else ("above", "below")
    series = [
        Series("block", [(axis, level(0)), crushed, steel, (axis, level(dt)), (axis, level(0))]),
        Series("thin", [(axis, 0.0), (axis, depth)]),
        rectangle("block", left, level(0), left + _BLOCK * depth, level(a.value)),
        Series("thin", [(left, 0.0), (left, depth)]),
        Series("dashed", [(0.0, level(c.value)), (left + _BLOCK * depth, level(c.value))], when=c.value < depth),
        label(f"{EPS_CU}", crushed[0] - 0.12 * depth, level(0), outward),
        label("0.85f′c", left + 1.4 * _BLOCK * depth, level(0), outward),
        label(said("εt", eps_t), axis / 2, level(depth), inward),
        label(said("a", a), left + _BLOCK * depth, level(max(a.value / 2, 0.03 * depth))),
        label(
            said("c", c),
            left + _BLOCK * depth,
            level(max(c.value + 0.04 * depth, a.value / 2 + 0.11 * depth, 0.14 * depth)),
        ),
    ]
    return Sketch(left + _BLOCK * depth, depth, series, caption)


def harder_worked(view: View, depth: float) -> Sketch | None:
    """Of the face whose moment is the greater share of its strength."""

    def ratio(suffix: str) -> float:
        Mu, phi_Mn = (view.steps.get(stem + suffix) for stem in ("M", "phi_Mn"))
        return Mu.value / phi_Mn.value if Mu is not None and phi_Mn is not None and value_of(phi_Mn.when) else -1.0

    suffix = max(("_pos", "_neg"), key=ratio)
    return strains(view, depth, suffix, f"Strains, {'positive' if suffix == '_pos' else 'negative'} moment")


def bar_table(view: View, suffix: str = "") -> Table:
    """Each bar at the solved neutral axis whose lines have this suffix."""
    names = {"x": "x", "y": "y", "A": "Area", "d": "Depth", "fs": "fs", "Fs": "Fs"}
    numbers = takewhile(lambda n: f"x_bar{n}{suffix}" in view.steps, count(1))
    rows = [[f"Bar {n}", *(view.steps[f"{name}_bar{n}{suffix}"] for name in names)] for n in numbers]
    columns = [("", TEXT), *((heading, view.steps[f"{name}_bar1{suffix}"].kind) for name, heading in names.items())]
    title = "Bars at that neutral axis: compression is positive, and Fs is net of displaced concrete"
    return Table(title, columns, rows, part=view.steps["c" + suffix].part)
