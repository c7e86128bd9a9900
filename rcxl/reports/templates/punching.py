"""Two-way shear at an interior, an edge and a corner column."""

from functools import partial

from rcxl.core import kinds
from rcxl.core.aci.two_way import punching_steel
from rcxl.core.aci.two_way.punching import Junction
from rcxl.core.calc import Calc
from rcxl.core.checks import Check
from rcxl.core.members import concrete
from rcxl.core.members.two_way_slab import connection, provisions
from rcxl.core.ops import Num, given, maximum, otherwise, where
from rcxl.formulas.building import working
from rcxl.inputs import common, two_way_params
from rcxl.inputs.common import CODE
from rcxl.inputs.params import Quantity
from rcxl.reports.record.figures import Series, Sketch, label
from rcxl.reports.record.template import Template, View
from rcxl.reports.templates.footing import centered, length_text

_AV = Quantity("Av", "Area of all legs or studs on one line; blank for none", kinds.AREA, (0.1, 60), (60, 40_000), None)
_S = common.spacing("s", "Spacing of the lines", None)


def _punching(
    position: str,
    calc: Calc,
    *,
    c1: Num,
    c2: Num,
    d: Num,
    fc: Num,
    lam: Num,
    Vu: Num,
    Mu1: Num,
    Mu2: Num,
    Av: Num,
    s: Num,
    reach: Num,
    studs: Num,
    fyt: Num,
    overhang: Num = 0.0,
    at_column: Num = False,
) -> list[Check]:
    calc.require(given(s) | (otherwise(Av, 0.0) <= 0), "s is missing. Give it with Av.")
    steel = punching_steel.Reinforcement(otherwise(Av, 0.0), otherwise(s, d / 2), fyt, studs)
    with calc.part("Section at d/2 from the column"):
        load = connection.Load(abs(Vu), Mu1, Mu2, at_column)
        checks = connection.check(calc, Junction(c1, c2, d, position, overhang), load, fc, lam, steel, reach)
    return [*checks, concrete.strength_check(calc, fc)]


def _sections(position: str, view: View) -> Sketch:
    """c1 runs across the page, and the free edges are at the left and the bottom."""
    values = view.values
    c1, c2, d = values["c1"], values["c2"], values["d"]
    column = Junction(c1, c2, d, position, values.get("overhang", 0.0))
    steel = otherwise(values["Av"], 0.0) > 0
    reach = working("Sketch: reach", where(steel, otherwise(values["reach"], 0.0), 0.0))
    far = working("Sketch: margin", maximum(reach + d, 2 * d))
    x, y = (
        working(f"Sketch: center {name}", c / 2 + (column.overhang if free else far))
        for name, c, free in (("x", c1, column.open1), ("y", c2, column.open2))
    )
    width, height = x + c1 / 2 + far, y + c2 / 2 + far
    right, top = x + (c1 + d) / 2, y + (c2 + d) / 2
    left, bottom = right - view.steps["b1"], top - view.steps["b2"]
    inner = [(left, bottom), (right, bottom), (right, top), (left, top), (left, bottom)]
    edges = [(0.0, height), (0.0, 0.0), (width, 0.0)]
    outer = [(x + u, y + v) for u, v in punching_steel.outline(column, reach + d / 2)]
    series = [
        centered("concrete", x, y, c1, c2),
        Series("dashed", inner[column.open2 : 5 - column.open1]),
        Series("dashed", outer, when=steel),
        Series("concrete", edges[: 2 + column.open2], when=column.open1),
        *(Series("steel", [(x + c1 / 2, v), (x + c1 / 2 + reach, v)], when=steel) for v in (y - c2 / 2, y + c2 / 2)),
        *(Series("steel", [(u, y + c2 / 2), (u, y + c2 / 2 + reach)], when=steel) for u in (x - c1 / 2, x + c1 / 2)),
        *(
            Series("steel", [(x - c1 / 2, v), (x - c1 / 2 - reach, v)], when=steel & (not column.open1))
            for v in (y - c2 / 2, y + c2 / 2)
        ),
        *(
            Series("steel", [(u, y - c2 / 2), (u, y - c2 / 2 - reach)], when=steel & (not column.open2))
            for u in (x - c1 / 2, x + c1 / 2)
        ),
        label(length_text(view, view.steps["bo"], kinds.LENGTH, "bo"), width, y),
        label("c1 →", x, y, "center"),
    ]
    return Sketch(width, height, series, "Plan. The critical sections are dashed")


def _connection(position: str, us: dict[str, float], si: dict[str, float]) -> Template:
    free = position != "interior"
    return Template(
        f"punching-{position}",
        f"Two-way shear at {'a' if position == 'corner' else 'an'} {position} column",
        f"Punching with unbalanced moments and any stirrups or studs: {position} column",
        (
            *(
                two_way_params.C1,
                two_way_params.C2,
                two_way_params.D,
                *([two_way_params.OVERHANG] if free else []),
                common.FC,
                common.LAM,
            ),
            *(two_way_params.VU, two_way_params.MU1, two_way_params.MU2, *([two_way_params.AT_COLUMN] if free else [])),
            *(
                _AV,
                _S,
                two_way_params.REACH,
                two_way_params.STUDS,
                common.FYT.but(help="Yield strength of the stirrups or studs"),
            ),
        ),
        partial(_punching, position),
        (
            {"c1": 20, "c2": 20, "d": 7.5, "fc": 4000, "s": 3.75, "reach": 30, "studs": "yes", "fyt": 51_000} | us,
            {"c1": 500, "c2": 500, "d": 190, "fc": 28, "s": 95, "reach": 760, "studs": "yes", "fyt": 350} | si,
        ),
        code=CODE,
        optional=("Av", "s", "reach"),
        sketch=partial(_sections, position),
        provisions=provisions.AT_A_COLUMN,
    )


TEMPLATES = (
    _connection(
        "interior", {"Vu": 160, "Mu1": 40, "Mu2": 20, "Av": 1.57}, {"Vu": 710, "Mu1": 55, "Mu2": 25, "Av": 1010}
    ),
    _connection("edge", {"Vu": 75, "Mu1": 80, "Mu2": 10, "Av": 1.18}, {"Vu": 330, "Mu1": 110, "Mu2": 15, "Av": 760}),
    _connection("corner", {"Vu": 35, "Mu1": 45, "Mu2": 40, "Av": 0.79}, {"Vu": 155, "Mu1": 60, "Mu2": 55, "Av": 505}),
)
