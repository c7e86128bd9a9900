"""Columns in a schedule."""

from rcxl.core import kinds
from rcxl.core.members.column import checks as column_checks
from rcxl.core.members.column import design as column_design
from rcxl.core.members.column import section as column_section
from rcxl.core.members.column.provisions import PROVISIONS
from rcxl.core.members.common_provisions import EVERY_MEMBER
from rcxl.inputs import column_params, common
from rcxl.inputs.params import Quantity, Switch
from rcxl.inputs.steel import SpacedBars
from rcxl.schedules.effects import M2, M3, V2, V3, Acting, Demands, Element, Joining, T
from rcxl.schedules.member_type import Design, Field, MemberType, Vocabulary
from rcxl.schedules.members import common_fields as shared


def _far_end(axis: str) -> tuple[Field, Field]:
    smaller = common.moment(f"M1{axis}", f"The smaller end moment about {axis}, without sign", None, signed=False)
    curvature = column_params.CURVATURE.but(
        name=f"curvature_{axis}", help=f'Curvature about {axis}: "single" or "double"'
    )
    return Field(smaller.name, smaller, demand=True), Field(f"Curvature {axis}", curvature, demand=True)


FIELDS = (
    Field("b", column_params.B, ("Width", "Breadth")),
    Field("h", column_params.H.but(default=None), ("Depth", "Overall depth")),
    shared.FC,
    shared.FY,
    Field(
        "Bars",
        column_params.BARS,
        (
            "Vertical bars",
            "Verticals",
            "Vert bars",
            "Vertical reinforcement",
            "Vert reinf",
            "Main bars",
            "Longitudinal bars",
            "Long bars",
            "Main reinforcement",
            "Reinforcement",
            "Rebar",
        ),
        designed=True,
    ),
    shared.force("Pu", "Factored axial force, compression positive", "Nu", "Axial", "Axial load", "Axial force"),
    shared.moment("Mux", "Factored moment that bends over h; the larger end's", "Mu", "Mx", "M2x"),
    shared.moment("Muy", "Factored moment that bends over b; the larger end's", "My", "M2y"),
    shared.force("Vu", "Factored shear along h, which goes with Mux", "Factored shear"),
    Field(
        "Ties",
        SpacedBars("ties", "Ties or spiral", None, legs=2),
        ("Tie", "Links", "Hoops", "Stirrups", "Transverse reinforcement"),
        designed=True,
    ),
    Field(
        "Cover",
        Quantity("cover", "Clear cover to the ties", kinds.LENGTH, (0.5, 6), (12, 150), column_section.COVER),
        ("cc", "Clear cover"),
    ),
    Field("Edge", column_params.EDGE, ("Edge distance",)),
    Field("nb", column_params.NB, ("Bars on b", "Bars along b"), designed=True, dispensable=True),
    Field("Shape", column_params.SHAPE),
    Field("Spiral", column_params.SPIRAL, ("Tie type", "Confinement")),
    Field("fyt", common.FYT.but(default=None, help="Yield strength of the ties; else fy, to Grade 60"), ("fys", "fyv")),
    shared.force("Vux", "Factored shear along b, which goes with Muy"),
    shared.force("Vuy", "Factored shear along h, the same as Vu"),
    shared.moment("Tu", "Factored torque; it must be below the threshold", "Torsion", "Torque"),
    Field(
        "lu", column_params.LU.but(default=None), ("lux", "Unsupported length", "Unbraced length", "Clear height")
    )._replace(fallbacks=("Height", "Length", "L", "Story height", "Storey height", "Floor height", "Unbraced height")),
    Field(
        "k",
        column_params.K.but(default=None, help="Effective length factor; 1 if blank, and above 1 with sway"),
        ("kx",),
    ),
    Field("luy", column_params.LU.but(name="luy", default=None, help="lu for bending about y, if it differs")),
    Field("ky", column_params.K.but(name="ky", default=None, help="k for bending about y, if it differs")),
    *_far_end("x"),
    *_far_end("y"),
    Field("beta_dns", column_params.BETA_DNS, ("βdns", "beta d", "βd"), demand=True),
    Field("Sway", Switch("sway", "The storey is not braced against sway"), ("Unbraced",)),
    Field("Second order", Switch("second_order", "Mux and Muy already include the effects of sway"), ("P-delta",)),
    shared.LAM,
    shared.WC,
    shared.EXPOSURE,
    shared.AXIAL_SIGN,
)


def _demands(acting: Acting) -> Demands:
    effects = {"Mux": M3, "Muy": M2, "Vu": V2, "Vux": V3, "Tu": T}
    return Demands({"Pu": acting.axial} | {name: acting.magnitude(effect) for name, effect in effects.items()})


TYPE = MemberType(
    name="column",
    code=common.CODE,
    fields=FIELDS,
    vocabulary=Vocabulary(
        names=("column", "columns", "col", "cols"),
        usual={"h": ("D",), "Mux": shared.MOMENT},
        sides=dict.fromkeys(shared.SIZE, ("b", "h")),
        leading_demand="Pu",
        telling=(),
    ),
    check=column_checks.check,
    provisions=(*PROVISIONS, *EVERY_MEMBER),
    example=(
        {"b": 20, "h": 20, "fc": 5000, "fy": 60000, "bars": "12#9", "ties": "3 legs #3@12", "lu": 10}
        | {"Pu": 400, "Mux": 200, "Muy": 150, "Vu": 24},
        {"b": 500, "h": 500, "fc": 35, "fy": 420, "bars": "12Ø25", "ties": "3 legs Ø10@300", "lu": 3}
        | {"Pu": 1800, "Mux": 250, "Muy": 180, "Vu": 105},
    ),
    joining=Joining(
        element=Element.COLUMN,
        demands=_demands,
        replaces=(*(field.name for field in FIELDS if field.demand and field.name != "beta_dns"), "axial_sign"),
        essential=("P", "M2", "M3"),
        sized=True,
        biaxial=True,
        lengths=("lu", "luy"),
    ),
    design=Design(column_design.design, column_checks.steel),
)
