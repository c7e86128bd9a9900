"""Columns that several member types share."""

from rcxl.inputs import common
from rcxl.inputs.params import Choice, Switch
from rcxl.schedules.member_type import Field

SIZE = ("Size", "Section", "Section size", "Cross section", "Dimensions", "Dimension", "Dims")
"""Names of a cell such as 300 x 600."""
MOMENT = ("Moment", "Bending moment")
SUPERIMPOSED = ("SDL", "wSDL", "SIDL", "Superimposed dead", "Superimposed dead load")
"""Names of a dead load that is wD by itself, and wSD beside another."""

FC = Field("fc", common.FC, ("f'c", "fc'", "fpc", "Concrete strength", "Concrete"))
FY = Field("fy", common.FY, ("Steel strength", "Yield strength", "fy main"))
LAM = Field("lam", common.LAM, ("lambda", "λ"))
WC = Field("wc", common.WC, ("Density", "Concrete density"))

SPAN = Field(
    "Span", common.span("span", "Span; the clear span where it is continuous", None), ("ln", "Clear span")
)._replace(fallbacks=("Length", "L", "Span length"))
SUPPORT = Field(
    "Support", common.SUPPORT.but(default=None), ("Supports", "End conditions", "End condition", "Support type")
)
SELF_WEIGHT = Field(
    "Self weight", Switch("self_weight", "Add the member's own weight to wD", True), ("Add self weight",)
)
SUSTAINED = Field("Sustained", common.SUSTAINED, ("Sustained live",))
PARTITIONS = Field("Partitions", common.PARTITIONS, ("Fragile partitions",))
EXPOSURE = Field("Exposure", common.EXPOSURE)
MOMENT_SIGN = Field(
    "Moment sign",
    Choice(
        "moment_sign",
        'Signs of moments: "sagging positive", "hogging positive", or "unsigned" to go by the support',
        ("sagging positive", "hogging positive", "unsigned"),
        None,
    ),
)
AXIAL_SIGN = Field(
    "Axial sign",
    Choice(
        "axial_sign",
        'Sign of axial force: "compression positive" or "tension positive"',
        ("compression positive", "tension positive"),
        None,
        {"compression negative": "tension positive", "tension negative": "compression positive"},
    ),
)


def force(name: str, help: str, *aliases: str) -> Field:
    return Field(name, common.force(name, help, None), aliases, demand=True)


def moment(name: str, help: str, *aliases: str) -> Field:
    return Field(name, common.moment(name, help, None), aliases, demand=True)
