"""Piers in a schedule. They take so many of the other types' columns that only `telling` keeps them apart."""

from rcxl.core.members.pier import checks
from rcxl.core.toy.editions import TOY

from rcxl.inputs import common
from rcxl.inputs.codes import Code
from rcxl.schedules.effects import Demands, Element, Joining
from rcxl.schedules.member_type import Field, MemberType, Vocabulary
from rcxl.schedules.members import common_fields as shared

TYPE = MemberType(
    name="pier",
    code=Code("Edition", TOY),
    fields=(
        Field("b", common.B, ("Width",)),
        Field("h", common.H, ("Depth", "Thickness")),
        Field("fm", common.FC.but(name="fm", default=(2000, 14))),
        Field("fc", common.FC.but(default=None)),
        Field("fy", common.FY.but(default=None)),
        shared.force("Pu", "Factored axial force"),
    ),
    vocabulary=Vocabulary(names=("pier", "piers"), telling=("fm",)),
    check=checks.check,
    provisions=checks.PROVISIONS,
    example=({"b": 12, "h": 24, "fm": 2000, "Pu": 100}, {"b": 300, "h": 600, "fm": 14, "Pu": 400}),
    joining=Joining(
        element=Element.COLUMN,
        demands=lambda acting: Demands({"Pu": acting.axial}),
        replaces=("Pu",),
        essential=("P",),
    ),
)
