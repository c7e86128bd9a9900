"""Beams in a schedule."""

import numpy as np

from rcxl.core import kinds
from rcxl.core.members.beam import checks as beam_checks
from rcxl.core.members.beam import design as beam_design
from rcxl.core.members.beam.provisions import PROVISIONS
from rcxl.core.members.common_provisions import EVERY_MEMBER
from rcxl.inputs import common
from rcxl.inputs.params import Choice, Quantity, Switch
from rcxl.inputs.steel import FaceBars, SpacedBars
from rcxl.schedules.effects import M2, M3, V2, V3, Acting, Demands, Element, Joining, T
from rcxl.schedules.member_type import Design, Field, MemberType, Vocabulary
from rcxl.schedules.members import common_fields as shared

_FIT = "7.6.1; 14: 25.2.1"


def _load(name: str, help: str, *aliases: str) -> Field:
    return Field(name, common.line_load(name, help, None), aliases, demand=True)


FIELDS = (
    Field("b", Quantity("b", "Width of the web", kinds.LENGTH, (4, 120), (100, 3000)), ("bw", "Width", "Breadth")),
    Field(
        "h",
        Quantity("h", "Overall depth", kinds.LENGTH, (4, 144), (100, 3600)),
        ("Height", "Overall depth", "Total depth"),
    ),
    shared.FC,
    shared.FY,
    Field(
        "Bottom bars",
        FaceBars("bottom", "Bottom bars").but(fit_clause=_FIT),
        ("Bottom", "Bot", "Bot bars", "Bottom steel", "Bottom reinforcement", "Bottom reinf", "Bottom rebar"),
        designed=True,
    ),
    Field(
        "Top bars",
        FaceBars("top", "Top bars", None).but(fit_clause=_FIT),
        ("Top", "Top steel", "Top reinforcement", "Top reinf", "Top rebar"),
        designed=True,
    ),
    Field(
        "Stirrups",
        SpacedBars("stirrups", "Stirrups", None, legs=2),
        ("Stirrup", "Links", "Shear reinforcement", "Shear reinf"),
        designed=True,
    ),
    Field(
        "Cover",
        Quantity("cover", "Clear cover to the stirrups", kinds.LENGTH, (0.5, 6), (12, 150), (1.5, 40)),
        ("cc", "Clear cover"),
    ),
    Field(
        "d",
        common.size("d", "Effective depth, in place of the one from cover and bars", None),
        ("Effective depth", "d eff"),
    ),
    Field(
        "fyt", common.FYT.but(default=None, help="Yield strength of the stirrups; fy if blank"), ("fys", "fyv", "fyw")
    ),
    Field("bf", common.BF, ("Flange width", "beff", "be")),
    Field("hf", common.HF, ("Flange thickness", "tf", "Slab thickness")),
    shared.moment(
        "Mu_pos", "Factored sagging moment", "+Mu", "Mu pos", "M+", "Mu positive", "Positive moment", "Mu sagging"
    )._replace(header="Mu+"),
    shared.moment(
        "Mu_neg",
        "Factored hogging moment, with either sign",
        "-Mu",
        "Mu neg",
        "M-",
        "Mu negative",
        "Negative moment",
        "Mu hogging",
    )._replace(header="Mu-"),
    shared.moment("Mu", "Factored moment, sagging positive", "Factored moment")._replace(fallbacks=("Mux",)),
    shared.force("Vu", "Factored shear", "Factored shear")._replace(fallbacks=("Vuy",)),
    shared.moment("Tu", "Factored torque", "Torsion", "Torque"),
    shared.force("Nu", "Factored axial force, compression positive"),
    Field(
        "Side bars per face",
        FaceBars("side", "Bars on each side face, spread evenly", None),
        ("Side bars each face", "Side bars EF", "Skin bars per face", "Skin bars each face"),
        designed=True,
    ),
    Field(
        "Compatibility",
        Switch("compatibility", "Tu can redistribute, and is reduced to φTcr"),
        ("Compatibility torsion",),
    ),
    shared.LAM,
    shared.WC,
    shared.SPAN,
    shared.SUPPORT,
    _load("wD", "Service dead load, beyond the beam's own weight", "wDL", "Dead load")._replace(
        fallbacks=("DL", "Dead", "qD", *shared.SUPERIMPOSED)
    ),
    _load("wL", "Service live load", "wLL", "Live load")._replace(fallbacks=("LL", "Live", "qL", "Imposed load")),
    _load("wu", "Factored load, own weight included", "Factored load"),
    shared.SELF_WEIGHT,
    shared.moment("MD", "Service moment from all dead load, sagging positive", "MDL"),
    shared.moment("ML", "Service moment from live load", "MLL"),
    shared.force("VD", "Service shear from all dead load", "VDL"),
    shared.force("VL", "Service shear from live load", "VLL"),
    shared.SUSTAINED,
    shared.PARTITIONS,
    _load("wSD", "Further service dead load, added to wD"),
    shared.EXPOSURE,
    Field("Flange type", common.FLANGE),
    Field(
        "Bars run through",
        Choice(
            "through",
            "The top and bottom bars run the whole length, so each face counts for the other",
            ("yes", "no"),
            None,
            {"y": "yes", "true": "yes", "1": "yes", "n": "no", "false": "no", "0": "no"},
        ),
        designed=True,
    ),
    Field("Joist construction", Switch("joist", "It is a rib of a one-way joist floor", None)),
    Field("Perimeter beam", Switch("perimeter", "It lies along the building's perimeter", None)),
    shared.MOMENT_SIGN,
    shared.AXIAL_SIGN,
    shared.moment("Muy", "Factored moment about the minor axis, which bends over b", "Minor-axis moment"),
    shared.force("Vux", "Factored shear along b, which goes with Muy", "Minor-axis shear"),
)


def _demands(acting: Acting) -> Demands:
    high, low, Muy = acting.high[:, M3], acting.low[:, M3], acting.magnitude(M2)
    # Beside axial force or Muy, the least moment of an envelope may be the worst. No moment at all stands for it.
    none = np.where((low < high) & ((acting.axial != 0) | (Muy > 0)), 0.0, np.nan)
    Vux = acting.magnitude(V3)
    found = {
        "Mu_pos": np.where(high >= 0, high, none),
        "Mu_neg": np.where(low < 0, low, none),
        "Vu": acting.magnitude(V2),
        "Tu": acting.magnitude(T),
        "Nu": acting.axial,
        "Muy": np.where(Muy > 0, Muy, np.nan),
        "Vux": np.where(Vux > 0, Vux, np.nan),
    }
    return Demands(found)


TYPE = MemberType(
    name="beam",
    code=common.CODE,
    fields=FIELDS,
    vocabulary=Vocabulary(
        names=("beam", "beams", "girder", "girders", "joist", "joists", "lintel", "lintels", "bm"),
        usual={
            "b": ("Web width",),
            "h": ("Depth",),
            "Bottom bars": ("Tension bars", "Pos bars"),
            "Top bars": ("Neg bars",),
            "Stirrups": ("Ties", "Hoops", "Transverse bars"),
            "Mu": shared.MOMENT,
            "Nu": ("Pu", "Axial", "Axial force", "Axial load"),
        },
        sides=dict.fromkeys(shared.SIZE, ("b", "h")),
        borrowed=("Muy", "Vux"),
        telling=(),
    ),
    check=beam_checks.check,
    provisions=(*PROVISIONS, *EVERY_MEMBER),
    example=(
        {"b": 14, "h": 24, "fc": 4000, "fy": 60000, "bottom": "4#9", "top": "3#8", "stirrups": "#4@8"}
        | {"Mu_pos": 290, "Mu_neg": 180, "Vu": 58},
        {"b": 350, "h": 600, "fc": 28, "fy": 420, "bottom": "4Ø25", "top": "3Ø25", "stirrups": "Ø10@150"}
        | {"Mu_pos": 310, "Mu_neg": 230, "Vu": 240},
    ),
    joining=Joining(
        element=Element.BEAM,
        demands=_demands,
        # Its service loads stay, for its deflection.
        replaces=("Mu_pos", "Mu_neg", "Mu", "Vu", "Tu", "Nu", "Muy", "Vux", "axial_sign"),
        essential=("M3", "V2"),
        sized=True,
    ),
    design=Design(beam_design.design, beam_checks.steel),
)
