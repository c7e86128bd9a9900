"""Continuous footings under walls in a schedule. Loads and results are for a unit length."""

from rcxl.core import kinds
from rcxl.core.members.common_provisions import EVERY_MEMBER
from rcxl.core.members.footing import checks as footing_checks
from rcxl.core.members.footing import design as footing_design
from rcxl.core.members.footing.provisions import UNDER_A_WALL
from rcxl.inputs import common, footing_params
from rcxl.inputs.footing_params import MatBars
from rcxl.inputs.params import Quantity, Switch
from rcxl.schedules.member_type import Design, Field, MemberType, Vocabulary
from rcxl.schedules.members import common_fields as shared
from rcxl.schedules.members import footing_fields


def _load(header: str, name: str, kind: str, *aliases: str) -> Field:
    param = Quantity(name, f"Load on the footing, {kind}", kinds.LINE_LOAD, (-500, 500), (-7500, 7500), None)
    fallbacks = {"wD": ("DL", "Dead"), "wL": ("LL", "Live")}.get(name, ())
    return Field(header, param, aliases, demand=True, fallbacks=fallbacks)


def _moment(header: str, name: str, kind: str) -> Field:
    param = Quantity(
        name, f"Moment at the wall's base, {kind}", kinds.MOMENT_PER_WIDTH, (-2000, 2000), (-9000, 9000), None
    )
    return Field(header, param, demand=True)


FIELDS = (
    Field("B", footing_params.B.but(help="Width of the footing"), ("Width", "Footing width")),
    footing_fields.H,
    Field(
        "Wall",
        footing_params.column_side("wall", "Thickness of the wall"),
        ("Wall thickness", "Wall width", "tw", "Stem"),
    ),
    shared.FC,
    shared.FY,
    Field(
        "Bars",
        MatBars("bars", "Bars across the footing", counted=False),
        ("Transverse bars", "Short bars", "Main bars", "Transverse"),
        designed=True,
    ),
    Field(
        "Long bars",
        MatBars("long", "Bars along the wall", None),
        ("Longitudinal bars", "Continuous bars", "Longitudinal"),
        designed=True,
    ),
    footing_fields.QA,
    *footing_fields.SITE,
    Field("Masonry", Switch("masonry", "The wall is masonry"), ("Masonry wall", "CMU")),
    shared.LAM,
    *(_load(f"w{load}", f"w{load}", word, f"P{load}", f"{word} load") for load, word in footing_fields.LOADS.items()),
    *(_moment(f"M{load}", f"M{load}", footing_fields.LOADS[load]) for load in "DLWE"),
    _load("w service", "w", "service", "Service load"),
    _moment("M service", "M", "service"),
    _load("wu", "wu", "factored", "Pu", "Factored load"),
    _moment("Mu", "Mu", "factored"),
    footing_fields.DEAD_FACTOR,
    footing_fields.EXPOSURE,
    footing_fields.AXIAL_SIGN,
)

TYPE = MemberType(
    name="wall-footing",
    code=common.CODE,
    fields=FIELDS,
    vocabulary=Vocabulary(
        names=tuple(way + noun for way in ("wall", "strip", "continuous") for noun in ("footing", "footings")),
        nouns=footing_fields.NOUNS,
        telling=(),
    ),
    check=footing_checks.check,
    provisions=(*UNDER_A_WALL, *EVERY_MEMBER),
    example=(
        {"B": 6, "h": 15, "wall": 12, "fc": 4000, "fy": 60000, "bars": "#5@9", "long": "7#5"}
        | {"wD": 12, "wL": 8, "qa": 4000, "soil_depth": 2},
        {"B": 1.8, "h": 400, "wall": 300, "fc": 28, "fy": 420, "bars": "Ø16@225", "long": "7Ø16"}
        | {"wD": 170, "wL": 115, "qa": 190, "soil_depth": 0.6},
    ),
    essential=footing_fields.ESSENTIAL,
    design=Design(footing_design.design, footing_checks.steel),
)
