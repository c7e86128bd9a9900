"""Beams: the everyday sheet, one with torsion, and one for a loaded span."""

import math
from typing import Any

from rcxl.core.expr import value_of
from rcxl.core.kinds import LENGTH
from rcxl.core.ops import Num, equals, maximum, minimum, otherwise, where
from rcxl.formulas.building import join, rounded, working
from rcxl.reports.record.figures import Series, Sketch, Table, dimension, label, rectangle, spread
from rcxl.reports.record.template import Template, View, member_template
from rcxl.reports.templates._strains import bar_table, harder_worked, strains
from rcxl.schedules.members.beam import TYPE

_SECTION = (
    "b",
    "h",
    "bf",
    "hf",
    "flange",
    "cover",
    "exposure",
    "fc",
    "fy",
    "fyt",
    "lam",
    "bottom",
    "top",
    "through",
    "stirrups",
)
_NOT_IN_THE_SOLUTION = ("Vu", "Vux", "VD", "VL", "exposure", "sustained", "partitions", "joist", "perimeter")
_ORDER = (
    "Flexure",
    "Crack",
    "Shear",
    "Torsion",
    "Slenderness",
    "Axial limits",
    "Axial force",
    "Ties",
    "Cover",
    "Least depth",
    "Deflection",
)
_COMBINED = ("_Npos", "_Nneg")
"""The suffixes of the lines for axial force with each sense of moment."""
_MOST_LEGS = 6
_LABELS = {
    "bf": "Effective flange width, if any",
    "hf": "Flange thickness, if any",
    "flange": "Slab on both sides (T), or on one (L)",
    "through": "The top and bottom bars run through",
    "side": "Bars on each side face: number, size",
    "fyt": "Yield strength of the stirrups, if not fy",
    "Mu_pos": "Factored positive moment",
    "Mu_neg": "Factored negative moment",
    "Nu": "Factored axial force, compression +",
    "Muy": "Factored moment that bends over b",
    "Vux": "Factored shear along b",
    "d": "Effective depth",
}
_BASIS = (
    "Flexure is by strain compatibility. The far face's bars count at their own strain, unless they may be cut off.",
    "From a loaded span, the shear is that at d from the face, and deflection has the limits for floors.",
)


def sketch(view: View) -> Sketch:
    """The section. A flange lies on both sides unless it is named an L, and a wide one is cut short."""
    values, unit = view.values, " " + view.calc.edition.unit(LENGTH)
    b, h, cover, stirrups = values["b"], values["h"], values["cover"], values["stirrups"]
    bf, hf = otherwise(values["bf"], 0.0), otherwise(values["hf"], 0.0)
    one_sided, flanged = equals(values["flange"], "L"), bf > b
    overhangs = working("Sketch: overhangs", minimum(maximum(bf - b, 0.0), where(one_sided, 0.3, 0.6) * h))
    wing, width = working("Sketch: left overhang", where(one_sided, overhangs, overhangs / 2)), b + overhangs
    size, right = working("Sketch: size", maximum(width, h)), wing + b
    soffit, hoop = where(flanged, h - hf, h), cover + stirrups.db / 2
    outline = [(wing, 0.0), (right, 0.0), (right, soffit), (width, soffit), (width, h), (0.0, h)]
    flange = join("flange ", rounded(bf, 2), " × ", rounded(hf, 2), unit, where(overhangs < bf - b, ", cut short", ""))
    series = [
        Series("solid", [*outline, (0.0, soffit), (wing, soffit), (wing, 0.0)]),
        rectangle("steel", wing + hoop, hoop, right - hoop, h - hoop, stirrups.s > 0),
        _inner_legs(stirrups.legs, wing + hoop, right - hoop, hoop, h - hoop),
        *dimension(join(rounded(b, 2), unit), (wing, 0.0), (right, 0.0), size, "below"),
        *dimension(join(rounded(h, 2), unit), (0.0, 0.0), (0.0, h), size, "left"),
        label(flange, width / 2, h, "above", flanged),
        *_bars(view, wing, width),
    ]
    return Sketch(width, h, series, "Section", "up to 12 bars a layer")


def _inner_legs(legs: Num, left: Num, right: Num, bottom: Num, top: Num) -> Series:
    """One line that runs up and down each inner leg, and along the hoop between them."""
    gaps = maximum(minimum(legs, _MOST_LEGS) - 1, 1.0)
    points = []
    for leg in range(1, _MOST_LEGS - 1):
        x = left + (right - left) * minimum(leg, gaps) / gaps
        points += [(x, bottom), (x, top)][:: 1 if leg % 2 else -1]
    return Series("steel", points, when=legs > 2)


def _bars(view: View, wing: Num, width: Num) -> list[Series]:
    values, form = view.values, view.form
    b, h = values["b"], values["h"]
    inside = working("Sketch: to the inside of the stirrup", values["cover"] + values["stirrups"].db)
    series = []
    for name in ("bottom", "top"):
        depth = inside
        for layer in form.layers.get(name, ()):
            count, db = sum(g.number for g in layer), maximum(*(g.bar.db for g in layer))
            y, edge = depth + db / 2, inside + db / 2
            y = y if name == "bottom" else h - y
            ends = (wing + edge, y), (wing + b - edge, y)
            series.append(spread(count, *ends, minimum(*(g.bar.db for g in layer))))
            if layer[1:]:  # the largest lie in the corners, or one alone in the middle
                largest = sum(where(g.bar.db >= db, g.number, 0.0) for g in layer)
                series.append(spread(minimum(largest, 2.0), *ends, db))
            depth = depth + db + view.calc.coef(1.0, 25.0)
    for name, share in (("bottom", 0.1), ("stirrups", 0.4), ("side", 0.62), ("top", 0.9)):
        if name in form.notation:
            present = values[name].area > 0
            text = join(form.notation[name], " each side" if name == "side" else "")
            series.append(label(text, width if name == "top" else wing + b, share * h, "right", present))
    count = values["side"].outer_count
    gap = (h - 2 * inside) / (count + 1)
    for x in (wing + inside + values["side"].outer, wing + b - inside - values["side"].outer):
        series.append(
            spread(count, (x, inside + gap), (x, h - inside - gap), values["side"].db, 8)._replace(look="dots")
        )
    return series


def _diagram(view: View) -> Sketch | None:
    """With axial force or Muy, the strains that they cause; else those of flexure."""
    b, h, steps = value_of(view.values["b"]), value_of(view.values["h"]), view.steps
    solved = [suffix for suffix in _COMBINED if "x_bar1" + suffix in steps and value_of(steps["c" + suffix].when)]
    if not solved:
        return harder_worked(view, h)
    suffix = max(solved, key=lambda suffix: steps["DCR" + suffix].value)
    theta = math.radians(steps["theta" + suffix].value)
    depth = max(abs(math.sin(theta)) * b + abs(math.cos(theta)) * h, steps["dt" + suffix].value)
    return strains(view, depth, suffix, "Strains square to the neutral axis")


def _bar_tables(view: View) -> list[Table]:
    return [bar_table(view, suffix) for suffix in _COMBINED if "x_bar1" + suffix in view.steps]


def _template(name: str, title: str, summary: str, fields: tuple[str, ...], **more: Any) -> Template:
    optional = ("bf", "hf", "flange", "through", "fyt", "wc")
    return member_template(
        TYPE,
        name,
        title,
        summary,
        (*_SECTION, *fields),
        optional=optional,
        offered=("through",),
        sketch=sketch,
        diagram=_diagram,
        figures=_bar_tables,
        size=("b", "h"),
        basis=_BASIS,
        labels=_LABELS,
        last_parts=_ORDER,
        idle_at_zero=("Tu", "Nu", "Muy", "Vux", "bf", "hf"),
        solved_from=[field.name for field in TYPE.fields if field.name not in _NOT_IN_THE_SOLUTION],
        **more,
    )


TEMPLATES = (
    _template(
        "beam",
        "Reinforced concrete beam",
        "A rectangular or flanged beam: flexure of both faces, shear and detailing",
        ("side", "Mu_pos", "Mu_neg", "Vu"),
    ),
    _template(
        "beam-torsion",
        "Reinforced concrete beam with torsion",
        "The same with torsion and side bars",
        ("side", "Mu_pos", "Mu_neg", "Vu", "Tu", "compatibility"),
        example=(
            {"b": 16, "side": "2#5", "stirrups": "#4@6", "Mu_pos": 250, "Mu_neg": 150, "Vu": 48, "Tu": 24},
            {"b": 400, "side": "2Ø16", "stirrups": "Ø12@150", "Mu_pos": 290, "Mu_neg": 200, "Vu": 210, "Tu": 32},
        ),
    ),
    _template(
        "beam-span",
        "Reinforced concrete beam under uniform load",
        "A beam from its span and service loads, with deflection",
        ("side", "wc", "span", "support", "wD", "wL", "self_weight", "sustained", "partitions"),
        example=(
            {"bf": 60, "hf": 5, "span": 24, "support": "simple", "wD": 1.3, "wL": 1.2, "top": "2#6"},
            {"bf": 1500, "hf": 125, "span": 7.2, "support": "simple", "wD": 16, "wL": 15, "top": "2Ø20"},
        ),
    ),
)
