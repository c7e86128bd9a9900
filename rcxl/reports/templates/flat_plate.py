"""A frame of a flat plate."""

from rcxl.core import kinds
from rcxl.core.aci.two_way import direct_design
from rcxl.core.calc import Calc
from rcxl.core.members.two_way_slab import flat_plate, provisions
from rcxl.core.ops import maximum
from rcxl.formulas.building import join, working
from rcxl.inputs import common, two_way_params
from rcxl.inputs.common import CODE
from rcxl.inputs.params import REQUIRED, Quantity, Switch
from rcxl.reports.record.figures import Series, Sketch, Table, dimension, label, rectangle
from rcxl.reports.record.template import Template, View
from rcxl.reports.templates.footing import centered, length_text


def _count(name: str, help: str) -> Quantity:
    return Quantity(name, help, kinds.RATIO, (1, 300), integer=True)


_PLATE = (
    two_way_params.L1,
    two_way_params.L2,
    two_way_params.SPANS.but(default=REQUIRED),
    two_way_params.C1.but(help="Side of the columns along the frame"),
    two_way_params.C2.but(help="Their side across it"),
    two_way_params.OVERHANG.but(help="Slab beyond the edge column's face"),
    two_way_params.H,
    common.cover("cover", "Clear cover"),
    common.FC,
    common.FY,
    common.LAM,
    common.area_load("qSD", "Service dead load, besides the slab"),
    two_way_params.QL,
    common.BAR,
    Switch("outer", "These bars are the outer layer"),
    *(_count(name, f"Bars: {title[0].lower()}{title[1:]}") for name, (title, _, _) in flat_plate.PLACES.items()),
    _count("n_edge", "Top bars within 1.5h of the edge column"),
    _count("n_inner", "Top bars within 1.5h of an interior column"),
)


def _frame(view: View) -> Sketch:
    """The end span, with the counts of its bars where they lie."""
    values, strip = view.values, view.steps["b_column"]
    l1, l2, c1, c2 = (values[name] for name in ("l1", "l2", "c1", "c2"))
    first = working("Sketch: edge column", values["overhang"] + c1 / 2)
    width, middle, low = working("Sketch: width", first + 1.2 * l1), l2 / 2, (l2 - strip) / 2
    size = working("Sketch: size", maximum(width, l2))
    places = {"n_ce": (0.13, 0.6), "n_cb": (0.5, 0.5), "n_ci": (1.0, 0.6), "n_mb": (0.5, 0.89), "n_mi": (1.0, 0.89)}
    series = [
        rectangle("concrete", 0.0, 0.0, width, l2),
        *(centered("concrete", x, middle, c1, c2) for x in (first, first + l1)),
        *(Series("dashed", [(0.0, y), (width, y)]) for y in (low, l2 - low)),
        *(
            label(join(values[name], " bottom" if name[-1] == "b" else " top"), first + x * l1, y * l2, "center")
            for name, (x, y) in places.items()
        ),
        label("column strip", width, middle),
        label("middle strip", width, l2 - low / 2),
        *dimension(length_text(view, l1), (first, 0.0), (first + l1, 0.0), size, "below"),
        *dimension(length_text(view, l2), (0.0, 0.0), (0.0, l2), size, "left"),
    ]
    return Sketch(width, l2, series, "Plan of the end span, with the number of bars")


def _moments(view: View) -> list[Table]:
    """The end span's lines, and an interior span's for comparison."""
    steps = view.steps
    l1, l2, c1, qL = (view.values[name] for name in ("l1", "l2", "c1", "qL"))
    frame = direct_design.Frame(l1, l2, c1, steps["qD"], qL)
    static = direct_design.Static(steps["qu"], steps["ln"], frame.l2, frame.l2, steps["Mo"])
    rows = []
    for panel, name, locations in (
        ("flat plate", "End", direct_design.LOCATIONS),
        ("interior", "Interior", direct_design.LOCATIONS[1:]),
    ):
        for location in locations:
            found = direct_design.moments(Calc(view.calc.edition), frame, static, panel, location)
            rows.append([f"{name} span, {location}", *(found[strip] for strip in ("total", "column", "middle"))])
    columns = [("Location", kinds.TEXT), *((name, kinds.MOMENT) for name in ("Frame", "Column strip", "Middle strip"))]
    return [Table("Moments of every span", columns, rows)]


_BARS = {"outer": "yes", "n_ce": 9, "n_cb": 8, "n_ci": 13, "n_mb": 7, "n_mi": 7, "n_edge": 5, "n_inner": 7}
TEMPLATES = (
    Template(
        "flat-plate",
        "Flat plate: an interior frame by the direct design method",
        "A frame of a flat plate: strip moments and steel, punching and moment transfer",
        _PLATE,
        flat_plate.check,
        (
            {"l1": 20, "l2": 18, "n_spans": 4, "c1": 20, "c2": 20, "h": 8, "cover": 0.75, "fc": 4000, "fy": 60_000}
            | {"qSD": 20, "qL": 50, "bar": "#5"}
            | _BARS,
            {"l1": 6, "l2": 5.5, "n_spans": 4, "c1": 500, "c2": 500, "h": 200, "cover": 20, "fc": 28, "fy": 420}
            | {"qSD": 1, "qL": 2.4, "bar": "Ø16"}
            | _BARS,
        ),
        code=CODE,
        sketch=_frame,
        figures=_moments,
        provisions=provisions.FLAT_PLATE,
    ),
)
