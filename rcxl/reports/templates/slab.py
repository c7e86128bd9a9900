"""One-way slabs: from factored moments and shear, and from a loaded span."""

from typing import Any

from rcxl.core.bars import Spaced
from rcxl.core.expr import value_of
from rcxl.core.kinds import LENGTH
from rcxl.core.ops import Num, divide, floor, maximum, otherwise, where
from rcxl.formulas.building import join, rounded, working
from rcxl.reports.record.figures import Series, Sketch, dimension, label, rectangle, spread
from rcxl.reports.record.template import Template, View, member_template
from rcxl.reports.templates._strains import harder_worked
from rcxl.schedules.members.slab import TYPE

_SECTION = ("h", "cover", "top_cover", "exposure", "fc", "fy", "lam", "bottom", "top", "shrinkage")
_ORDER = ("Flexure", "Shear", "Minimum", "Bar spacing", "Cover", "Least depth", "Deflection")
_LABELS = {
    "Mu_pos": "Factored positive moment",
    "Mu_neg": "Factored negative moment",
    "d": "Effective depth",
}
_BASIS = (
    "A strip of unit width is checked. Each face is checked without the other's bars.",
    "From a loaded span, the shear is that at d from the face, and deflection has the limits for floors.",
)


def sketch(view: View) -> Sketch:
    """A piece of the slab, cut across its main bars."""
    values, notation = view.values, view.form.notation
    h, bottom, top, across = (values[name] for name in ("h", "bottom", "top", "shrinkage"))
    width = working("Sketch: width", maximum(2 * h, bottom.s + h, top.s + h, view.calc.coef(18, 450)))
    low = values["cover"] + bottom.db / 2
    high = h - otherwise(values["top_cover"], values["cover"]) - top.db / 2
    level = where(bottom.s > 0, low + (bottom.db + across.db) / 2, high - (top.db + across.db) / 2)
    thickness = join(rounded(h, 2), " " + view.calc.edition.unit(LENGTH))
    series = [
        rectangle("solid", 0.0, 0.0, width, h),
        Series("steel", [(0.0, level), (width, level)], when=across.s > 0),
        _bars("bottom", bottom, width, low),
        _bars("top", top, width, high),
        *dimension(thickness, (0.0, 0.0), (0.0, h), width, "left"),
    ]
    places = {
        "bottom": (" bottom", width / 2, 0.0, "below"),
        "top": (" top", width / 2, h, "above"),
        "shrinkage": ("", width, level, "right"),
    }
    for name, (words, x, y, side) in places.items():
        if name in notation:
            series.append(label(join(notation[name], words), x, y, side, values[name].s > 0))
    return Sketch(width, h, series, "Cut across the main bars")


def _bars(name: str, bars: Spaced, width: Num, y: Num) -> Series:
    gaps = working(f"Sketch: gaps, {name}", floor(divide(0.95 * width, bars.s)))
    half = gaps * bars.s / 2
    return spread(gaps + 1, (width / 2 - half, y), (width / 2 + half, y), bars.db)._replace(when=bars.s > 0)


def _template(name: str, title: str, summary: str, fields: tuple[str, ...], **more: Any) -> Template:
    return member_template(
        TYPE,
        name,
        title,
        summary,
        (*_SECTION, *fields),
        optional=("top_cover", "wc"),
        sketch=sketch,
        diagram=lambda view: harder_worked(view, value_of(view.values["h"])),
        size=("h",),
        basis=_BASIS,
        labels=_LABELS,
        last_parts=_ORDER,
        **more,
    )


TEMPLATES = (
    _template(
        "slab",
        "One-way slab",
        "A strip of one-way slab: flexure of both faces, shear, bar spacing and shrinkage steel",
        ("Mu_pos", "Mu_neg", "Vu"),
        example=({"Mu_pos": 3.2, "Mu_neg": 4.0, "Vu": 1.6}, {"Mu_pos": 14, "Mu_neg": 17, "Vu": 23}),
    ),
    _template(
        "slab-span",
        "One-way slab under uniform load",
        "A one-way slab from its span and service loads, with deflection",
        ("wc", "span", "support", "wD", "wL", "self_weight", "sustained", "partitions"),
    ),
)
