"""Input cells for bars: a count, a size from a list, and a spacing."""

from itertools import pairwise

from rcxl.core import bars, kinds
from rcxl.core.bars import Bar, Face, Spaced
from rcxl.core.ops import Num, equals, where
from rcxl.formulas.building import join
from rcxl.inputs import common
from rcxl.inputs.params import Quantity
from rcxl.inputs.steel import BarSize, FaceBars, SpacedBars, bars_in
from rcxl.reports.record.inputs import SECTION, Form, Group, Typed, enter

COUNT = Quantity("n", "Number of bars", kinds.RATIO, (0, 999), integer=True)
_SPACING = Quantity("s", "Spacing", kinds.LENGTH, (1, 60), (40, 1500))
_AREA = Quantity("As", "Area", kinds.AREA, (0.05, 200), (30, 130_000), zero=True)


def counted(group: Group) -> Num:
    """The group as a schedule writes it: "4#9", "4-20M"."""
    return join(group.number, "-", group.size)


def _no_bars(form: Form, like: Group | None = None) -> Group:
    name = "Ø12" if form.edition.si else "#4"
    return like._replace(number=0.0) if like else Group(0.0, name, form.sizes[name])


@enter.register
def _bar_size(param: BarSize, form: Form, typed: Typed, optional: bool) -> Bar:
    bar = param.read(typed.value, form.edition, typed.unit)
    millimetres = bar.db * (1 if form.edition.si else bars.MM_PER_INCH)
    found = bars_in(typed.value, form.edition)
    form.bar_count += param is not common.BAR
    name = found.groups[0].size if found else f"Ø{millimetres:.6g}"
    entry, bar = form.size(name, bar, "" if param is common.BAR else str(form.bar_count))
    form.add(param.name, param.help, entry)
    form.notation[param.name] = entry.step
    return bar


@enter.register
def _spaced(param: SpacedBars, form: Form, typed: Typed, optional: bool) -> Spaced:
    value = param.read(typed.value, form.edition, typed.unit) or param.absent
    found = bars_in(typed.value, form.edition) if value.s else None
    given = Group(value.legs, found.groups[0].size, found.groups[0].bar) if found else _no_bars(form)
    legs = param.legs > 1
    count = COUNT.but(us=(param.required, 999), si=(param.required, 999))
    what = ("legs" if legs else "bars in a set") + ("" if param.required else " (0 for none)")
    group = form.group(param.name, f"{param.help}: {what}, size", count, given)
    name = "s" if legs else f"s{form.bar_count}"
    s = form.number(_SPACING.but(name=name), value.s or form.calc.coef(12, 300))
    form.add(param.name, f"{param.help}: spacing", s)
    present = True if param.required else group.number > 0
    form.layers[param.name] = [[group]]
    # A report takes two legs where the schedule gave no count, which is no statement that there are only two.
    presumed = legs and not value.stated and not form.spare_layers
    stated = where(equals(group.number, param.legs), 0.0, 1.0) if presumed else 1.0
    sets = (
        where(stated > 0, join(group.number, " legs "), "")
        if legs
        else where(group.number > 1, join(group.number, "-"), "")
    )
    form.notation[param.name] = where(present, join(sets, group.size, " @ ", s.step), "none")
    db = where(present, group.bar.db, 0.0)
    if db is not group.bar.db:
        with form.calc.part(SECTION):
            db = form.calc.step("db_s" if legs else f"db_{param.name}", db, f"{param.help}: diameter", kinds.LENGTH)
    return Spaced(group.number, db, group.bar.area, where(present, s.step, 0.0), stated)


@enter.register
def _face(param: FaceBars, form: Form, typed: Typed, optional: bool) -> Face:
    value = param.read(typed.value, form.edition, typed.unit) or param.absent
    if value.area and not value.db:
        area = form.number(_AREA.but(name=f"As_{param.name}"), value.area)
        form.add(param.name, f"{param.help}: area", area)
        form.notation[param.name] = join(area.step, " " + form.edition.unit(kinds.AREA))
        return param.absent._replace(area=area.step)
    found = bars_in(typed.value, form.edition) if value.area else None
    given = [[Group(g.number, g.size, g.bar) for g in layer if g.number] for layer in (found.layers if found else ())]
    given = [layer for layer in given if layer] or [[_no_bars(form)]]
    if form.spare_layers and len(given) == 1 and param.name != "side":
        given.append([_no_bars(form, given[0][0])])
    layers = form.layers[param.name] = [
        [form.group(param.name, _label(param, given, number, place), COUNT, group) for place, group in enumerate(layer)]
        for number, layer in enumerate(given)
    ]
    counts = [sum(group.number for group in layer) for layer in layers]
    for number, (outer, inner) in enumerate(pairwise(counts), 1):
        form.calc.require(
            (outer > 0) | (inner <= 0), f"{param.help}: layer {number} is empty. Fill the layers from the outside in."
        )
    form.notation[param.name] = where(counts[0] > 0, _written(layers), "none")
    return _named(form, param, bars.face(form.edition, [[(g.number, g.bar) for g in layer] for layer in layers]))


def _label(param: FaceBars, layers: list[list[Group]], number: int, place: int) -> str:
    layer = f", layer {number + 1}" if len(layers) > 1 else ""
    return f"{param.help}{layer}: {'and also' if place else 'number, size'}"


def _written(layers: list[list[Group]]) -> Num:
    parts: list[Num] = []
    for layer in layers:
        for place, group in enumerate(layer):
            mark = " + " if place else " / " if parts else ""
            parts.append(where(group.number > 0, join(mark, counted(group)), ""))
    return join(*parts)


def _named(form: Form, param: FaceBars, face: Face) -> Face:
    """The face, with a line for each property that a reader will meet in a formula."""
    calc, name, words = (form.calc, param.name[:3] if param.name == "bottom" else param.name, param.help.split(",")[0])
    with calc.part(SECTION):
        area = calc.step(f"As_{name}", face.area, f"{words}: area", kinds.AREA)
        if param.name == "side":
            return face._replace(area=area)
        if len(form.layers[param.name]) == 1:
            reads = "half the diameter of the largest bar"
            y = calc.step(f"y_{name}", face.outer, f"{words}: from stirrup to center", kinds.LENGTH, reads=reads)
            return face._replace(area=area, centroid=y, outer=y, width=_width(form, param, face, name, words))
        reads = "Σ n·Ab·y / Σ n·Ab, with y to the center of each layer"
        centroid = calc.step(
            f"y_{name}", face.centroid, f"{words}: from stirrup to centroid", kinds.LENGTH, reads=reads
        )
        reads = "half the diameter of its largest bar"
        outer = calc.step(f"y1_{name}", face.outer, f"{words}: from stirrup to layer 1", kinds.LENGTH, reads=reads)
        return face._replace(area=area, centroid=centroid, outer=outer, width=_width(form, param, face, name, words))


def _width(form: Form, param: FaceBars, face: Face, name: str, words: str) -> Num:
    reads = f"Σ n·db + (n − 1)·max(db; {form.calc.coef(1, 25)})"
    return form.calc.step(
        f"w_{name}", face.width, f"{words}: width of the fullest layer", kinds.LENGTH, param.fit_clause, reads
    )
