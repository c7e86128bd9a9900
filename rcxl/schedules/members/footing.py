"""Isolated footings in a schedule. Loads act at the top of the footing."""

import numpy as np

from rcxl.core.kinds import FORCE, MOMENT
from rcxl.core.members.common_provisions import EVERY_MEMBER
from rcxl.core.members.footing import checks as footing_checks
from rcxl.core.members.footing import design as footing_design
from rcxl.core.members.footing import loads as footing_loads
from rcxl.core.members.footing.provisions import ISOLATED
from rcxl.inputs import common, footing_params
from rcxl.inputs.footing_params import MatBars
from rcxl.schedules.effects import M2, M3, V2, V3, Acting, Demands, Element, Joining, T, Untaken
from rcxl.schedules.member_type import Design, Field, MemberType, Vocabulary
from rcxl.schedules.members import common_fields as shared
from rcxl.schedules.members import footing_fields

_EFFECTS = {
    "P": "Axial load",
    "Mx": "Moment along L",
    "My": "Moment along B",
    "Vx": "Shear along B",
    "Vy": "Shear along L",
}
_ALIASES = {
    "PD": ("PDL", "DL", "Dead", "Dead load"),
    "PL": ("PLL", "LL", "Live", "Live load"),
    "P": ("Service load", "Pa", "P serv"),
    "Pu": ("Factored load", "Factored axial load"),
}
_FALLBACKS = {"PLr": ("Lr", "Roof live", "Roof live load", "Roof LL"), "PS": ("Snow", "Snow load")}


def _load(header: str, name: str, effect: str, kind: str, *aliases: str) -> Field:
    param = (common.moment if effect[0] == "M" else common.force)(name, f"{_EFFECTS[effect]}, {kind}", None)
    return Field(header, param, (*aliases, *_ALIASES.get(name, ())), demand=True, fallbacks=_FALLBACKS.get(name, ()))


_BY_CASE = [
    _load(effect + load, effect + load, effect, word, f"{effect} {word}")
    for load, word in footing_fields.LOADS.items()
    for effect in footing_loads.EFFECTS[: footing_loads.CASES[load]]
]
_COMBINED = [
    *(_load(f"{effect} service", effect, effect, "service") for effect in _EFFECTS),
    *(_load(f"{e[0]}u{e[1:]}", f"{e[0]}u{e[1:]}", e, "factored", f"{e} factored") for e in _EFFECTS),
]

FIELDS = (
    Field("B", footing_params.B, ("Width", "Footing width")),
    Field("L", footing_params.L, ("Length", "Footing length")),
    footing_fields.H,
    Field("c1", footing_params.C1, ("Column length", "Column depth", "Col length", "cy")),
    Field("c2", footing_params.C2, ("Column width", "Col width", "cx")),
    shared.FC,
    shared.FY,
    Field(
        "Bars",
        footing_params.BARS,
        ("Long bars", "Bars each way", "Bars EW", "Bottom bars", "Reinforcement", "Reinforcing", "Reinf", "Rebar"),
        designed=True,
    ),
    Field("Short bars", footing_params.SHORT, ("Bars short", "Short way bars", "Transverse bars"), designed=True),
    footing_fields.QA,
    *footing_fields.SITE,
    Field("Banded", footing_params.BANDED),
    Field("Top bars", MatBars("top", "Top bars, each way", None), ("Top steel", "Top reinforcement")),
    Field("Dowels", MatBars("dowels", "Dowels", None, spaced=False), ("Starter bars", "Starters")),
    Field(
        "fc column",
        common.FC.but(name="fc_column", help="f'c of the column; fc if blank", default=None),
        ("Column fc",),
    ),
    shared.LAM,
    *_BY_CASE,
    *_COMBINED,
    footing_fields.DEAD_FACTOR,
    footing_fields.EXPOSURE,
    footing_fields.AXIAL_SIGN,
)

_TWIST = 0.01  # the torque that may be neglected, as a share of the axial load times the shorter side


def _demands(acting: Acting) -> Demands:
    places = {"Mx": M2, "My": M3, "Vx": V2, "Vy": V3}
    effects = {"P": acting.axial} | {name: acting.magnitude(effect) for name, effect in places.items()}
    found = {name: np.where(acting.service, values, np.nan) for name, values in effects.items()}
    found |= {f"{name[0]}u{name[1:]}": np.where(acting.service, np.nan, values) for name, values in effects.items()}
    found["dead_factor"] = acting.dead_factor
    side = np.minimum(acting.section("B"), acting.section("L"))
    limit = _TWIST * acting.greatest(np.abs(acting.axial), FORCE) * side
    torque = acting.greatest(acting.magnitude(T), MOMENT)
    return Demands(found, (Untaken("Torque about the vertical", MOMENT, torque, limit),))


TYPE = MemberType(
    name="footing",
    code=common.CODE,
    fields=FIELDS,
    vocabulary=Vocabulary(
        names=footing_fields.NOUNS,
        usual={
            "B": ("Width",),
            "L": ("Length",),
            "h": ("Thickness", "t"),
            "Bars": ("Bottom bars each way", "Bottom each way", "Bottom bars EW", "Bottom EW"),
        },
        sides=dict.fromkeys((*shared.SIZE, "Plan size"), ("B", "L", "h"))
        | dict.fromkeys(("Column size", "Col size", "Pedestal size", "Pier size"), ("c1", "c2")),
        telling=(),
    ),
    check=footing_checks.check,
    provisions=(*ISOLATED, *EVERY_MEMBER),
    example=(
        {"B": 9, "L": 9, "h": 26, "c1": 18, "c2": 18, "fc": 4000, "fy": 60000, "bars": "10#7"}
        | {"PD": 200, "PL": 140, "qa": 5000, "soil_depth": 1.5},
        {"B": 2.8, "L": 2.8, "h": 650, "c1": 450, "c2": 450, "fc": 28, "fy": 420, "bars": "13Ø20"}
        | {"PD": 900, "PL": 620, "qa": 240, "soil_depth": 0.5},
    ),
    essential=footing_fields.ESSENTIAL,
    joining=Joining(
        element=Element.SUPPORT,
        demands=_demands,
        replaces=(*(field.name for field in FIELDS if field.demand), "axial_sign"),
        essential=None,
        service=True,
    ),
    design=Design(footing_design.design, footing_checks.steel),
)
