"""Two-way slabs: thickness, the direct design method, and the transfer of moment to columns."""

from typing import Any

from rcxl.core import kinds
from rcxl.core.aci import materials, slabs
from rcxl.core.aci.editions import ACI
from rcxl.core.aci.two_way import direct_design, punching
from rcxl.core.aci.two_way import slabs as two_way_slabs
from rcxl.core.aci.two_way.direct_design import LOCATIONS, SPLITS, STRIPS, Frame
from rcxl.core.calc import Calc
from rcxl.core.expr import value_of
from rcxl.core.members.two_way_slab import connection, flat_plate
from rcxl.core.ops import Num, maximum
from rcxl.functions.catalogue import function
from rcxl.functions.definition import Example
from rcxl.functions.slabs.punching import SHAPE, column_of
from rcxl.inputs import common
from rcxl.inputs.common import CODE, FC, FY, LAM
from rcxl.inputs.params import Choice, Quantity, Switch
from rcxl.inputs.two_way_params import C1, C2, L1, L2, OVERHANG, POSITION, QL, SPANS, VU, H

TOPIC = "Two-way slabs"
_BOOK = "McCormac and Brown, 9th ed., Example "


def _stiffness(name: str, help: str, default: Any = None, low: float = 0.0) -> Quantity:
    return Quantity(name, help, kinds.RATIO, (low, 1000), default=default)


_SPAN = (
    L1,
    L2,
    C1.but(help="Side of the columns along l1"),
    common.area_load("qD", "Service dead load, the slab's own weight included"),
    QL,
)
_LAYOUT = (
    L1.but(name="l1_next", help="The next span along the frame", default=None),
    L2.but(name="l2_next", help="The span across on the frame's other side, if not l2", default=None),
    Quantity(
        "edge_distance",
        "For a frame along the slab's edge: column line to that edge",
        kinds.LENGTH,
        (0, 120),
        (0, 3000),
        None,
    ),
    SPANS,
    Quantity("offset", "Greatest offset of a column from its line, over the span", kinds.RATIO, (0, 1), default=None),
)
_BEAMS = (
    Choice(
        "panel",
        '"interior" span; or an end span: "flat plate", "edge beam", "beams", "unrestrained", "restrained"',
        tuple(SPLITS),
        "interior",
        {
            "flat slab": "flat plate",
            "no edge beam": "flat plate",
            "edge beams": "edge beam",
            "fully restrained": "restrained",
        },
    ),
    _stiffness("alpha_f1", "αf of the beam along l1", 0.0),
    _stiffness("alpha_f2", "αf of the beams along l2, for the method's condition", low=0.001),
    _stiffness("beta_t", "βt of the edge beam across the end of the span"),
)
_LOCATION = Choice(
    "location",
    '"positive", "interior negative" or "exterior negative"',
    LOCATIONS,
    synonyms={"negative": "interior negative", "midspan": "positive"},
)
_STRIP_WORDS = {"column strip": "column", "middle strip": "middle"}
_D = common.size("d", "Effective depth of the bars along l1")
_BEAM = (common.BW, common.size("h", "Overall depth of the beam"), H.but(name="hf"))


@function(
    TOPIC,
    (
        common.span("span", "Clear span in the long direction"),
        FY,
        CODE,
        Switch("exterior", "TRUE for a panel with a free edge that has no beam of αf ≥ 0.8"),
        Switch("drop", "TRUE with drop panels"),
        _stiffness("alpha_fm", "Mean αf, for a panel with beams on all sides"),
        Quantity(
            "beta", "The long clear span over the short; needed with alpha_fm", kinds.RATIO, (1, 2.5), default=None
        ),
    ),
    kinds.LENGTH,
    Example((20.75, 60000, "318-11", False, False, 4.2, 1.24), 5.81, _BOOK + "16.4"),
)
def RC_H_MIN_2WAY(calc: Calc, span: Num, fy: Num, exterior: bool, drop: bool, alpha_fm: Num, beta: Num) -> Num:
    """Least thickness of a two-way slab whose deflection is not computed: a flat plate, a flat slab, or a
    slab on beams."""
    calc.require(alpha_fm is None or beta is not None, "beta is missing. Give it with alpha_fm.")
    beta = 1.0 if beta is None else beta
    return two_way_slabs.least_thickness(calc, span, fy, free_edge=exterior, drop=drop, alpha_fm=alpha_fm, beta=beta)


@function(
    TOPIC,
    (*_BEAM, L2.but(help="Span across the beam, center to center"), CODE, Switch("exterior", "TRUE for an edge beam")),
    kinds.RATIO,
    Example((15, 20, 6, 22), 3.32, _BOOK + "16.4"),
)
def RC_ALPHA_F(calc: Calc, bw: Num, h: Num, hf: Num, l2: Num, exterior: bool) -> Num:
    """αf: the flexural stiffness of a beam with its flanges, over that of the slab it carries."""
    return two_way_slabs.beam_stiffness(calc, bw, h, hf, l2, edge=exterior)


@function(
    TOPIC,
    (*_BEAM, L2.but(help="Span of the edge beam, center to center"), CODE),
    kinds.RATIO,
    Example((15, 20, 6, 18), 1.62, _BOOK + "16.4"),
)
def RC_BETA_T(calc: Calc, bw: Num, h: Num, hf: Num, l2: Num) -> Num:
    """βt: the torsional stiffness of an edge beam, over the flexural stiffness of the slab that frames
    into it."""
    return two_way_slabs.torsional_stiffness(calc, bw, h, hf, l2)


@function(TOPIC, (*_SPAN, CODE, *_LAYOUT), kinds.MOMENT, Example((20, 16, 16, 110, 80), 181.2, _BOOK + "16.3"))
def RC_DDM_MO(calc: Calc, **frame: Num) -> Num:
    """Total static moment Mo of a span by the direct design method. A slab outside the method's conditions
    is an error.

    318-19 no longer prints the method, but permits it.
    """
    return direct_design.static_moment(calc, Frame(**frame)).Mo


@function(
    TOPIC,
    (
        *_SPAN,
        _LOCATION,
        Choice("strip", '"column" (its slab), "middle", "beam" or "total"', STRIPS, synonyms=_STRIP_WORDS),
        CODE,
        *_BEAMS,
        *_LAYOUT,
    ),
    kinds.MOMENT,
    Example((20, 16, 16, 110, 80, "interior negative", "column"), -88.4, _BOOK + "16.3"),
)
def RC_DDM_MU(calc: Calc, location: str, strip: str, panel: str, **values: Num) -> Num:
    """Factored moment in a strip by the direct design method, sagging positive.

    "middle" is the frame's two half strips together. Design a support for the larger of its two sides.
    """
    frame = Frame(**values)
    return direct_design.moments(calc, frame, direct_design.static_moment(calc, frame), panel, location)[strip]


def _strip_steel(calc: Calc, Mu: Num, width: Num, h: Num, d: Num, fc: Num, fy: Num) -> Num:
    fy = materials.design_fy(calc, fy)
    needed = flat_plate.steel_for(calc, Mu, width, h, d, fc, fy)
    return calc.step(
        "As",
        maximum(needed, slabs.least_steel(calc, width, h, fy)),
        "Steel in the strip",
        kinds.AREA,
        two_way_slabs.MIN_STEEL,
    )


@function(
    TOPIC,
    (
        *_SPAN,
        _LOCATION,
        Choice("strip", '"column" or "middle"', STRIPS[1:3], synonyms=_STRIP_WORDS),
        H,
        _D,
        FC,
        FY,
        CODE,
        *_BEAMS,
        *_LAYOUT,
    ),
    kinds.AREA,
    Example(
        (20, 16, 16, 110, 80, "interior negative", "column", 7.5, 6.5, 3000, 60000),
        3.22,
        _BOOK + "16.3",
        tolerance=0.01,
    ),
)
def RC_DDM_AS(
    calc: Calc, *, location: str, strip: str, h: Num, d: Num, fc: Num, fy: Num, panel: str, **values: Num
) -> Num:
    """Steel across a whole strip by the direct design method: for its moment, and at least the minimum."""
    frame = Frame(**values)
    static = direct_design.static_moment(calc, frame)
    Mu = direct_design.moments(calc, frame, static, panel, location)[strip]
    width = direct_design.strip_widths(calc, frame, static)[strip == "middle"]
    two_way_slabs.greatest_spacing(calc, h)
    return _strip_steel(calc, Mu, width, h, d, fc, fy)


@function(
    TOPIC,
    (*_SPAN, H, _D, FC, FY, CODE, *_BEAMS, *_LAYOUT),
    None,
    Example((20, 16, 16, 110, 80, 7.5, 6.5, 3000, 60000), 38.1, _BOOK + "16.3", cell=(1, 3)),
    spills=True,
)
def RC_DDM_TABLE(calc: Calc, *, h: Num, d: Num, fc: Num, fy: Num, panel: str, **values: Num) -> list[list[Any]]:
    """A span's moments and steel by the direct design method: a row for each location, with the frame,
    beam, column strip and middle strip."""
    frame, edition = Frame(**values), calc.edition
    static = direct_design.static_moment(calc, frame)
    widths = direct_design.strip_widths(calc, frame, static)
    columns = [(f"Mu {strip}", kinds.MOMENT) for strip in ("total", "beam", "column", "middle")]
    columns += [(f"As {strip}", kinds.AREA) for strip in ("column", "middle")]
    rows: list[list[Any]] = [["Location", *(f"{name} ({edition.unit(kind)})" for name, kind in columns)]]
    for location, suffix in list(zip(LOCATIONS, ("_ext", "_pos", "_int"), strict=True))[panel == "interior" :]:
        with calc.part(location.capitalize(), suffix):
            found = direct_design.moments(calc, frame, static, panel, location)
            row = [found[strip] for strip in ("total", "beam", "column", "middle")]
            for strip, width in zip(("column", "middle"), widths, strict=True):
                with calc.part(suffix=f"_{strip}"):
                    row.append(_strip_steel(calc, found[strip], width, h, d, fc, fy))
        shown = (float(edition.show(value_of(x), kind)) + 0.0 for x, (_, kind) in zip(row, columns, strict=True))
        rows.append([location, *shown])
    return rows


@function(
    TOPIC,
    (
        *_SPAN,
        CODE,
        Choice(
            "position", 'The column: "interior", or "edge" at the end of the frame', ("interior", "edge"), "interior"
        ),
        *_LAYOUT,
    ),
    kinds.MOMENT,
    Example((20, 18, 15, 100, 100, "318-11", "edge"), 66.45, _BOOK + "16.5"),
)
def RC_DDM_MSC(calc: Calc, position: str, **values: Num) -> Num:
    """Gravity moment that a slab transfers to a column by the direct design method: 0.3Mo at an edge, or
    that of half the live load on one side."""
    frame = Frame(**values)
    static = direct_design.static_moment(calc, frame)
    if position == "edge":
        return direct_design.edge_transfer(calc, static)
    return direct_design.interior_transfer(calc, frame, static)


@function(
    TOPIC,
    (
        common.moment("Mu", "Unbalanced moment along c1"),
        VU,
        C1,
        C2,
        H,
        common.D,
        FC,
        FY,
        CODE,
        POSITION,
        LAM,
        OVERHANG,
        SHAPE,
    ),
    kinds.AREA,
    Example((57.6, 50.4, 15, 15, 8, 6.75, 3000, 60000, "318-11", "edge"), 1.245, "Model-made calculation"),
)
def RC_AS_TRANSFER(calc: Calc, *, Mu: Num, Vu: Num, h: Num, fc: Num, fy: Num, lam: Num, **place: Num) -> Num:
    """Top steel along c1 within 1.5h of a column's sides: for the moment γf·Mu, the slab's minimum, and
    from 318-19 the minimum against punching."""
    column, fy = column_of(calc, **place), materials.design_fy(calc, fy)
    section, width = punching.perimeter(calc, column), punching.transfer_width(calc, column, h)
    needed = flat_plate.steel_for(calc, connection.transfer_moment(calc, section, Mu), width, h, column.d, fc, fy)
    least = [slabs.least_steel(calc, width, h, fy)]
    if calc.year(ACI) >= 2019:
        vuv = calc.step("vuv", abs(Vu) / (section.bo * column.d), "Stress from the shear alone", kinds.STRESS)
        unit = punching.unit_stress(calc, fc, lam, column.d)
        least.append(punching.least_top_steel(calc, column, section.bo, vuv, unit, width, fy))
    return calc.step("As", maximum(needed, *least), "Steel within b_slab", kinds.AREA)
