"""Columns that isolated and wall footings share."""

from rcxl.core import kinds
from rcxl.inputs import common, footing_params
from rcxl.inputs.params import Choice, Quantity
from rcxl.schedules.member_type import Field

NOUNS = ("footing", "footings", "ftg", "ftgs", "pad", "pads", "foundation", "foundations")
LOADS = {"D": "dead", "L": "live", "Lr": "roof live", "S": "snow", "R": "rain", "W": "wind", "E": "seismic"}
ESSENTIAL = ("soil_pressure", "one_way_shear", "flexure")

H = Field("h", footing_params.H, ("Thickness", "t", "Footing thickness", "Thk", "Overall depth"))
QA = Field(
    "qa",
    footing_params.QA.but(default=None),
    (
        "q allow",
        "q allowable",
        "qall",
        "Allowable pressure",
        "Allowable bearing",
        "Allowable soil pressure",
        "Bearing capacity",
        "SBC",
    ),
)
SITE = (
    Field(
        "d",
        footing_params.D.but(default=None, help="Effective depth, in place of the one from the bars"),
        ("Effective depth", "d eff"),
    ),
    Field("Cover", footing_params.COVER, ("cc", "Clear cover")),
    Field("Soil depth", footing_params.SOIL_DEPTH, ("Soil above", "Depth of soil", "Soil cover", "Fill depth")),
    Field("Soil weight", footing_params.SOIL_WEIGHT, ("Soil unit weight", "Soil density", "gamma soil", "γs")),
    Field("Surcharge", footing_params.SURCHARGE),
    Field("Hooks", footing_params.HOOKS, ("Hooked", "Hook"), designed=True),
)
EXPOSURE = Field(
    "Exposure",
    Choice(
        "exposure",
        'For the least cover: "cast on ground"; or "exposed", on a mud slab',
        ("cast on ground", "exposed"),
        None,
        {word: meaning for word, meaning in common.EXPOSURE.synonyms.items() if meaning != "interior"},
    ),
)
AXIAL_SIGN = Field(
    "Axial sign",
    Choice(
        "axial_sign",
        'Signs of gravity loads: "compression positive"; or "unsigned", if they all act downward',
        ("compression positive", "unsigned"),
        None,
    ),
)
DEAD_FACTOR = Field(
    "Dead factor",
    Quantity(
        "dead_factor",
        "Factor on the footing's and soil's weight in the loads given",
        kinds.RATIO,
        (0.3, 1.7),
        default=None,
    ),
    demand=True,
)
