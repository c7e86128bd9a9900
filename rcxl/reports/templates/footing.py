"""Footings: under a central load, with moments, and under a wall."""

from typing import Any

from rcxl.core import kinds
from rcxl.core.members.footing.section import Mat
from rcxl.core.ops import Num, floor, maximum, minimum, where
from rcxl.formulas.building import join, rounded, working
from rcxl.inputs.footing_params import MatBars
from rcxl.inputs.params import Quantity
from rcxl.inputs.steel import bars_in
from rcxl.reports.record.bar_inputs import COUNT, counted
from rcxl.reports.record.figures import Series, Sketch, dimension, label, rectangle, spread
from rcxl.reports.record.inputs import Form, Group, Typed, enter
from rcxl.reports.record.template import Template, View, member_template
from rcxl.schedules.members import footing, wall_footing

_MATERIALS = ("cover", "exposure", "fc", "fy", "lam")
_GROUND = ("qa", "soil_depth", "soil_weight", "surcharge")
_LABELS = {"d": "Effective depth"}
_BASIS = (
    "The footing is rigid, its load is at its center, and the soil takes no tension.",
    "The soil pressure is gross: it includes the footing, the soil on it and any surcharge.",
    "Loads by case are put through every allowable-stress and strength combination, and the worst is shown.",
)


@enter.register
def _mat(param: MatBars, form: Form, typed: Typed, optional: bool) -> Mat:
    """The cells follow the value's form: a count, a spacing, or both."""
    value = param.read(typed.value, form.edition, typed.unit) or param.absent
    found = bars_in(typed.value, form.edition) if value.db else None
    name = found.groups[0].size if found else form.calc.coef("#5", "Ø16")
    given = Group(value.number, name, found.groups[0].bar if found else form.sizes[name])
    if value.number or not value.s:
        count = COUNT.but(us=(2, 999), si=(2, 999), zero=not param.required)
        group = form.group(
            param.name, f"{param.help}: number{'' if param.required else ' (0 for none)'}, size", count, given
        )
        written, present = counted(group), True if param.required else group.number > 0
    else:
        form.bar_count += 1
        size, bar = form.size(given.size, given.bar, str(form.bar_count))
        form.add(param.name, f"{param.help}: size", size)
        group, written, present = Group(0.0, size.step, bar), size.step, True
    s: Num = 0.0
    if value.s:
        entry = form.number(Quantity(f"s{form.bar_count}", "Spacing", kinds.LENGTH, (1, 60), (40, 1500)), value.s)
        form.add(param.name, f"{param.help}: spacing", entry)
        s, written = entry.step, join(written, " @ ", entry.step)
    form.notation[param.name] = where(present, written, "none")
    return Mat(group.number, where(present, group.bar.db, 0.0), group.bar.area, s)


def length_text(view: View, value: Num, kind: kinds.Kind = kinds.SPAN, name: str = "") -> Num:
    edition = view.calc.edition
    return join(name and f"{name} = ", rounded(edition.show(value, kind), 2), " " + edition.unit(kind))


def centered(look: str, x: Num, y: Num, width: Num, height: Num, when: Num = True) -> Series:
    return rectangle(look, x - width / 2, y - height / 2, x + width / 2, y + height / 2, when)


def plan(view: View) -> Sketch:
    """One bar stands for each layer. The critical sections for shear are dashed."""
    B, L, c1, c2, cover, short = (view.values[name] for name in ("B", "L", "c1", "c2", "cover", "short"))
    steps, written = view.steps, view.form.notation
    size, d = working("Sketch: size", maximum(B, L)), steps["d_mean"]
    other = where(short.db > 0, written.get("short", ""), written["bars"])
    x, y = steps["xv_B"], L - steps["xv_L"]
    left, top = steps["x_B"], L - steps["x_L"]
    closes = (c2 + d < B) & (c1 + d < L)
    series = [
        rectangle("solid", 0.0, 0.0, B, L),
        centered("dashed", B / 2, L / 2, c2 + d, c1 + d, closes),
        Series("dashed", [(x, 0.0), (x, L)], when=x > 0),
        Series("dashed", [(0.0, y), (B, y)], when=y < L),
        Series("thin", [(left, 0.0), (left, L)]),
        Series("thin", [(0.0, top), (B, top)]),
        centered("block", B / 2, L / 2, c2, c1),
        Series("steel", [(0.88 * B, cover), (0.88 * B, L - cover)]),
        Series("steel", [(cover, 0.12 * L), (B - cover, 0.12 * L)]),
        label(join(where(L >= B, written["bars"], other), " along L"), 0.88 * B, L, "above"),
        label(join(where(L >= B, other, written["bars"]), " along B"), B, 0.12 * L),
        label("one-way shear", B, y, when=y < L),
        label("moment", B, top),
        Series("thin", [((B + c2 + d) / 2, (L - c1 - d) / 2), (B, (L - c1 - d) / 2)], when=closes),
        label("two-way shear", B, (L - c1 - d) / 2, when=closes),
        *dimension(length_text(view, B, name="B"), (0.0, 0.0), (B, 0.0), size, "below"),
        *dimension(length_text(view, L, name="L"), (0.0, 0.0), (0.0, L), size, "left"),
    ]
    return Sketch(B, L, series, "Plan with the critical sections. One bar stands for each layer")


def section(view: View) -> Sketch:
    B, h, wall, cover, bars, long = (view.values[name] for name in ("B", "h", "wall", "cover", "bars", "long"))
    written, top = view.form.notation, working("Sketch: height", h + maximum(h, 0.25 * B))
    size, left, y = working("Sketch: size", maximum(B, top)), view.steps["x_B"], cover + bars.db / 2
    x, end = view.steps["xv_B"], where(view.values["hooks"], minimum(y + 12 * bars.db, 0.85 * h), y)
    count = where(long.db > 0, where(long.number > 0, long.number, floor(B / maximum(long.s, 1.0))), 0.0)
    above = y + 0.02 * size
    series = [
        rectangle("solid", 0.0, 0.0, B, h),
        Series("concrete", [(left, top), (left, h), (left + wall, h), (left + wall, top)]),
        Series("dashed", [(x, 0.0), (x, h)], when=x > 0),
        Series("steel", [(cover, end), (cover, y), (B - cover, y), (B - cover, end)]),
        spread(count, (1.3 * cover, above), (B - 1.3 * cover, above), long.db)._replace(look="dots"),
        label(join(written["bars"], " across"), B, 0.0),
        label(join(written.get("long", ""), " along"), B, h, when=long.db > 0),
        *dimension(length_text(view, B), (0.0, 0.0), (B, 0.0), size, "below"),
        *dimension(length_text(view, h, kinds.LENGTH), (0.0, 0.0), (0.0, h), size, "left"),
    ]
    return Sketch(B, top, series, "Section. The critical section for shear is dashed")


def _isolated(name: str, title: str, summary: str, loads: tuple[str, ...], **more: Any) -> Template:
    fields: tuple[str, ...] = (
        "B",
        "L",
        "h",
        "c1",
        "c2",
        *_MATERIALS,
        "bars",
        "short",
        "hooks",
        "banded",
        "dowels",
        "fc_column",
    )
    fields += (*_GROUND, "PD", "PL", *loads)
    return member_template(
        footing.TYPE,
        name,
        title,
        summary,
        fields,
        optional=("exposure", "fc_column"),
        sketch=plan,
        size=("B", "L", "h"),
        basis=_BASIS,
        labels=_LABELS,
        **more,
    )


TEMPLATES = (
    _isolated("footing", "Isolated footing", "A square or oblong footing under a central load", ()),
    _isolated(
        "footing-moments",
        "Isolated footing with moments",
        "The same with dead and live moments along L, and partial contact",
        ("MxD", "MxL"),
        example=(
            {"L": 11.5, "h": 28, "bars": "10#8", "short": "14#7", "dowels": "8#7", "MxD": 70, "MxL": 50},
            {"L": 3.5, "h": 700, "bars": "11Ø25", "short": "16Ø20", "dowels": "8Ø20", "MxD": 80, "MxL": 60},
        ),
    ),
    member_template(
        wall_footing.TYPE,
        "wall-footing",
        "Wall footing, for a unit length",
        "A continuous footing under a concrete or masonry wall",
        ("B", "h", "wall", "masonry", *_MATERIALS, "bars", "hooks", "long", *_GROUND, "wD", "wL"),
        optional=("exposure",),
        sketch=section,
        size=("B", "h"),
        basis=("A strip of unit length is checked.", *_BASIS),
        labels=_LABELS,
    ),
)
