"""One-way slabs, and ACI's coefficients for continuous slabs and beams."""

from typing import Any

from rcxl.core import kinds
from rcxl.core.aci import coefficients, materials, serviceability, slabs
from rcxl.core.aci.coefficients import Run
from rcxl.core.bars import Bar, least_gap
from rcxl.core.calc import Calc
from rcxl.core.members.slab.section import STRIP_AREA, strip_width
from rcxl.core.ops import Num, maximum, minimum
from rcxl.functions.beams.sizing import LEAST_DEPTH
from rcxl.functions.beams.steel_design import MODEL_MADE
from rcxl.functions.beams.stirrups import INCREMENT, round_down
from rcxl.functions.catalogue import function
from rcxl.functions.definition import Example
from rcxl.inputs import common, slab_params
from rcxl.inputs.common import BAR, CODE, FY
from rcxl.inputs.params import Choice, Quantity, Switch
from rcxl.inputs.slab_params import COVER, THICKNESS

TOPIC = "One-way slabs"
_WU = slab_params.LineOrAreaLoad(
    "wu", 'Factored uniform load; for a slab, with its unit: "295 psf"', kinds.LINE_LOAD, (0, 100), (0, 1500)
)
_SPAN = common.span("span", "Clear span")
_SPAN_WORDS = {"exterior span": "end span", "inner span": "interior span"}
_SUPPORT_WORDS = {
    "end support": "exterior support",
    "first interior": "first interior support",
    "other interior support": "interior support",
}
_RUN = (
    common.span("adjacent", "The next clear span; the same as span by default", None),
    Quantity("n_spans", "Number of spans in the run", kinds.RATIO, (1, 100), default=None, integer=True),
    Quantity(
        "live_ratio",
        "Service live load over dead load, to check that it is at most 3",
        kinds.RATIO,
        (0, 100),
        default=None,
    ),
)


def _location(options: tuple[str, ...], synonyms: dict[str, str]) -> Choice:
    return Choice("location", ", ".join(f'"{option}"' for option in options), options, synonyms=synonyms)


@function(TOPIC, LEAST_DEPTH, kinds.LENGTH, Example((12, "simple", 60000), 7.2, MODEL_MADE))
def RC_SLAB_H_MIN(calc: Calc, **member: Num) -> Num:
    """Least thickness of a solid one-way slab whose deflection need not be computed.

    It does not hold where deflection can damage partitions or finishes.
    """
    return serviceability.least_depth(calc, **member, slab=True)


@function(TOPIC, (THICKNESS, FY, CODE), STRIP_AREA, Example((8, 60000), 0.1728, MODEL_MADE))
def RC_SHRINKAGE_STEEL(calc: Calc, h: Num, fy: Num) -> Num:
    """Shrinkage and temperature steel of a slab, per foot [metre]. It is also the minimum flexural steel."""
    slabs.greatest_shrinkage_spacing(calc, h)
    return slabs.least_steel(calc, strip_width(calc), h, materials.design_fy(calc, fy))


@function(
    TOPIC,
    (
        slab_params.PerWidth(
            "As", "Steel needed per foot [metre]; 0 for the minimum", STRIP_AREA, (0.001, 12), (15, 25_000), zero=True
        ),
        *(BAR, THICKNESS, FY, CODE, COVER),
        Switch("shrinkage", "TRUE for shrinkage bars, which may be 5h apart and need no crack control"),
        INCREMENT,
    ),
    kinds.LENGTH,
    Example((0.28, "#4", 8, 60000), 8.571, MODEL_MADE),
)
def RC_SLAB_SPACING(calc: Calc, As: Num, bar: Bar, h: Num, fy: Num, cover: Num, shrinkage: bool, increment: Num) -> Num:
    """Greatest spacing of a slab's bars: for an area, the minimum steel, crack control, 3h and 18 in."""
    b, fy = strip_width(calc), materials.design_fy(calc, fy)
    by_area = bar.area * b / maximum(As, slabs.least_steel(calc, b, h, fy))
    limits = [calc.step("s_area", by_area, "Spacing for the area, or the minimum steel", kinds.LENGTH)]
    if shrinkage:
        limits.append(slabs.greatest_shrinkage_spacing(calc, h))
    else:
        limits += [slabs.greatest_spacing(calc, h), serviceability.greatest_bar_spacing(calc, cover, fy)]
    s = round_down(calc, calc.step("s", minimum(*limits), "Greatest spacing", kinds.LENGTH), increment)
    least = bar.db + least_gap(calc.edition, bar.db)
    calc.require(
        s >= least,
        "These bars would be {s} apart, closer than the {least} that the code allows. Use a larger bar, "
        "a thicker slab or less cover.",
        s=(s, kinds.LENGTH),
        least=(least, kinds.LENGTH),
    )
    return s


@function(
    TOPIC,
    (
        *(_WU, _SPAN),
        _location(coefficients.SPANS + coefficients.SUPPORTS, _SPAN_WORDS | _SUPPORT_WORDS),
        *(CODE, *_RUN),
        Choice(
            "end_support",
            'The outer end: "unrestrained", or built into a "spandrel" or a "column"',
            coefficients.ENDS,
            None,
            {"spandrel beam": "spandrel", "beam": "spandrel", "simple": "unrestrained", "pinned": "unrestrained"},
        ),
        Switch("short_slab", "TRUE for 1/12 at the supports of a slab with no span over 10 ft [3 m]"),
        Switch("stiff_columns", "TRUE for 1/12 where the columns at each end are over 8 times as stiff as the beam"),
    ),
    kinds.MOMENT,
    Example(("295 psf", 11, "interior span"), 2.231, MODEL_MADE),
)
def RC_COEF_MU(calc: Calc, wu: Num, location: str, **given: Any) -> Num:
    """Factored moment of a continuous slab or beam by ACI's coefficients: sagging positive, hogging negative.

    They need two spans or more, neighbours within 20%, uniform load, and live load of at most three
    times the dead. An area load gives the moment per foot [metre].
    """
    run = Run(*(given.pop(name) for name in Run._fields))
    return coefficients.moment(calc, wu, run, location, **given)


@function(
    TOPIC,
    (_WU, _SPAN, _location(coefficients.SUPPORTS, _SUPPORT_WORDS), CODE, *_RUN),
    kinds.FORCE,
    Example((2, 20, "first interior support"), 23.0, MODEL_MADE),
)
def RC_COEF_VU(calc: Calc, wu: Num, location: str, **run: Num) -> Num:
    """Factored shear at the face of a support by ACI's coefficients, on the conditions of RC_COEF_MU.

    "first interior support" is its face in the end span, which takes 15% more.
    """
    return coefficients.shear(calc, wu, Run(**run), location)
