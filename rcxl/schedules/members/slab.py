"""One-way slabs in a schedule. A slab has no width: its bars are at a spacing, and its loads per width."""

from rcxl.core.members.common_provisions import EVERY_MEMBER
from rcxl.core.members.slab import checks as slab_checks
from rcxl.core.members.slab import design as slab_design
from rcxl.core.members.slab.provisions import PROVISIONS
from rcxl.inputs import common, slab_params
from rcxl.inputs.params import Quantity
from rcxl.inputs.steel import SpacedBars
from rcxl.schedules.member_type import Design, Field, MemberType, Vocabulary
from rcxl.schedules.members import beam
from rcxl.schedules.members import common_fields as shared


def _as_in_a_beam(param: Quantity | SpacedBars, *aliases: str) -> Field:
    """The beam's column of that name, under the same headers, with a slab's meaning."""
    field = beam.TYPE.by_name[param.name]
    return field._replace(param=param, aliases=(*field.aliases, *aliases))


FIELDS = (
    _as_in_a_beam(slab_params.THICKNESS, "Thickness", "Slab thickness", "Slab depth", "t"),
    shared.FC,
    shared.FY,
    _as_in_a_beam(SpacedBars("bottom", "Bottom bars", None), "Main bars", "Main steel"),
    _as_in_a_beam(SpacedBars("top", "Top bars", None)),
    Field(
        "Shrinkage bars",
        SpacedBars("shrinkage", "Shrinkage bars", None),
        (
            *("Shrinkage steel", "Shrinkage", "Temperature bars", "Temperature steel", "Temp bars", "Temp steel"),
            *("S&T bars", "Shrinkage and temperature", "Distribution bars", "Distribution steel"),
        ),
        designed=True,
    ),
    _as_in_a_beam(slab_params.COVER, "Bottom cover"),
    Field(
        "Top cover",
        slab_params.COVER.but(name="top_cover", help="Clear cover to the top bars, if it differs", default=None),
        ("Cover top",),
    ),
    _as_in_a_beam(common.size("d", "Effective depth, in place of the one from cover and bars", None)),
    _as_in_a_beam(slab_params.moment("Mu_pos", "Factored sagging moment", None)),
    _as_in_a_beam(slab_params.moment("Mu_neg", "Factored hogging moment, with either sign", None)),
    _as_in_a_beam(slab_params.moment("Mu", "Factored moment, sagging positive", None)),
    _as_in_a_beam(slab_params.shear("Vu", "Factored shear", None)),
    shared.LAM,
    shared.WC,
    shared.SPAN,
    shared.SUPPORT,
    _as_in_a_beam(slab_params.load("wD", "Service dead load, beyond the slab's own weight", None), "SDL"),
    _as_in_a_beam(slab_params.load("wL", "Service live load", None)),
    _as_in_a_beam(slab_params.load("wu", "Factored load, own weight included", None)),
    shared.SELF_WEIGHT,
    _as_in_a_beam(slab_params.moment("MD", "Service moment from all dead load, sagging positive", None)),
    _as_in_a_beam(slab_params.moment("ML", "Service moment from live load", None)),
    _as_in_a_beam(slab_params.shear("VD", "Service shear from all dead load", None)),
    _as_in_a_beam(slab_params.shear("VL", "Service shear from live load", None)),
    shared.SUSTAINED,
    shared.PARTITIONS,
    _as_in_a_beam(slab_params.load("wSD", "Further service dead load, added to wD", None)),
    shared.EXPOSURE,
    shared.MOMENT_SIGN,
)

TYPE = MemberType(
    name="slab",
    code=common.CODE,
    fields=FIELDS,
    vocabulary=Vocabulary(
        names=("slab", "slabs"),
        usual={"h": ("Thickness", "Depth", "t"), "Mu": shared.MOMENT},
        telling=(),
    ),
    check=slab_checks.check,
    provisions=(*PROVISIONS, *EVERY_MEMBER),
    example=(
        {"h": 6, "fc": 4000, "fy": 60000, "bottom": "#4@12", "top": "#4@10", "shrinkage": "#4@18"}
        | {"span": 12, "support": "one end continuous", "wD": 25, "wL": 80},
        {"h": 150, "fc": 28, "fy": 420, "bottom": "Ø10@200", "top": "Ø12@225", "shrinkage": "Ø10@275"}
        | {"span": 3.6, "support": "one end continuous", "wD": 1.2, "wL": 4},
    ),
    design=Design(slab_design.design, slab_checks.steel),
)
