"""Isolated footings in a schedule. Loads act at the top of the footing."""

from rcxl.core.members import footing, footing_design, footing_loads
from rcxl.core.members.provisions.footing import ISOLATED
from rcxl.inputs import common, footings
from rcxl.inputs.footings import MatBars
from rcxl.schedules.members import _fields as shared
from rcxl.schedules.members import _footings
from rcxl.schedules.model import Field, MemberType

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


def _load(header: str, name: str, effect: str, kind: str, *aliases: str) -> Field:
    param = (common.moment if effect[0] == "M" else common.force)(name, f"{_EFFECTS[effect]}, {kind}", None)
    return Field(header, param, (*aliases, *_ALIASES.get(name, ())), demand=True)


_BY_CASE = [
    _load(effect + load, effect + load, effect, word, f"{effect} {word}")
    for load, word in _footings.LOADS.items()
    for effect in footing_loads.EFFECTS[: footing_loads.CASES[load]]
]
_COMBINED = [
    *(_load(f"{effect} service", effect, effect, "service") for effect in _EFFECTS),
    *(_load(f"{e[0]}u{e[1:]}", f"{e[0]}u{e[1:]}", e, "factored", f"{e} factored") for e in _EFFECTS),
]

FIELDS = (
    Field("B", footings.B, ("Width", "Footing width")),
    Field("L", footings.L, ("Length", "Footing length")),
    _footings.H,
    Field("c1", footings.C1, ("Column length", "Column depth", "Col length", "cy")),
    Field("c2", footings.C2, ("Column width", "Col width", "cx")),
    shared.FC,
    shared.FY,
    Field(
        "Bars",
        footings.BARS,
        ("Long bars", "Bars each way", "Bars EW", "Bottom bars", "Reinforcement", "Reinforcing", "Reinf", "Rebar"),
        designed=True,
    ),
    Field("Short bars", footings.SHORT, ("Bars short", "Short way bars", "Transverse bars"), designed=True),
    _footings.QA,
    *_footings.SITE,
    Field("Banded", footings.BANDED),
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
    _footings.DEAD_FACTOR,
    _footings.EXPOSURE,
    _footings.AXIAL_SIGN,
)

TYPE = MemberType(
    "footing",
    FIELDS,
    footing.check,
    footing_design.design,
    footing.steel,
    ISOLATED,
    (
        {"B": 9, "L": 9, "h": 26, "c1": 18, "c2": 18, "fc": 4000, "fy": 60000, "bars": "10#7"}
        | {"PD": 200, "PL": 140, "qa": 5000, "soil_depth": 1.5},
        {"B": 2.8, "L": 2.8, "h": 650, "c1": 450, "c2": 450, "fc": 28, "fy": 420, "bars": "13Ø20"}
        | {"PD": 900, "PL": 620, "qa": 240, "soil_depth": 0.5},
    ),
    _footings.ESSENTIAL,
)
