"""Live loads, their reduction, and self-weight."""

from typing import Any

from rcxl.core import kinds
from rcxl.core.calc import Calc
from rcxl.core.loads import live
from rcxl.core.loads.occupancies import occupancies, table_name
from rcxl.core.members import sections
from rcxl.core.members.span import demands as span_demands
from rcxl.core.ops import Num, otherwise
from rcxl.functions.catalogue import function
from rcxl.functions.definition import Example
from rcxl.functions.loads.combinations import TOPIC
from rcxl.inputs import common
from rcxl.inputs.common import BF, HF, LOAD_CODE, B, H
from rcxl.inputs.occupancy import OccupancyName
from rcxl.inputs.params import Choice, Quantity

_MODEL_MADE = "Model-made calculation"
_AREA = Quantity("area", "Tributary area", kinds.PLAN_AREA, (1, 1e6), (0.1, 1e5))
_WEIGHT = Quantity(
    "unit_weight",
    "Of the reinforced concrete; 150 pcf [24 kN/m³] by default",
    kinds.UNIT_WEIGHT,
    (70, 300),
    (11, 47),
    None,
)
_MEMBER = Choice(
    "member",
    '"column", "beam", "one-way slab", "two-way slab", "cantilever beam"…, or KLL itself: 1 to 4',
    tuple(live.ELEMENT_FACTORS),
    synonyms={
        **dict.fromkeys(("4", "interior column", "exterior column"), "column"),
        **dict.fromkeys(("2", "interior beam", "edge beam", "girder"), "beam"),
        **{"3": "edge column with cantilever", "1": "other"},
    },
)


@function(
    TOPIC,
    (
        OccupancyName("occupancy", 'Occupancy or use, such as "offices" or "library stacks"'),
        LOAD_CODE,
        Choice(
            "result",
            '"uniform", "concentrated" (a force), or "name" for the row that was found',
            ("uniform", "concentrated", "name"),
            "uniform",
            {"point": "concentrated"},
        ),
    ),
    None,
    Example(("offices",), 50.0, "ASCE 7, table of minimum live loads"),
)
def RC_LIVE_LOAD(calc: Calc, occupancy: str, result: str) -> Any:
    """Minimum live load for an occupancy, from the ASCE 7 that goes with the code: 7-16 by default.

    The words may come in any order. Where they fit several rows, or none, the error lists the nearest.
    The building code in force may ask for more.
    """
    edition, source = calc.edition, table_name(calc.edition)
    row = next(row for row in occupancies(edition) if row.name == occupancy)
    calc.assume(f'{source}: "{row.name}". {row.note}'.strip())
    if result == "name":
        return row.name
    if result == "concentrated":
        calc.assume("The table has no concentrated load for this use.", not row.pounds)
        value, symbol, kind = row.concentrated(edition), "P", kinds.FORCE
    else:
        calc.require(row.psf > 0, f'The table has no uniform load for "{row.name}". Ask for "concentrated".')
        value, symbol, kind = row.uniform(edition), "Lo", kinds.AREA_LOAD
    return calc.solved(
        symbol, value, f"Minimum {result} live load", kind._replace(us_scale=1, si_scale=1), source, "from the table"
    )


@function(TOPIC, (LOAD_CODE,), None, Example((), 50.0, "ASCE 7, table of minimum live loads", cell=(1, 1)), spills=True)
def RC_LIVE_LOADS(calc: Calc) -> list[list[Any]]:
    """The occupancies that RC_LIVE_LOAD knows, with their loads, under the name of the table's edition."""
    edition = calc.edition
    return [
        [
            table_name(edition),
            f"Uniform ({edition.unit(kinds.AREA_LOAD)})",
            f"Concentrated ({edition.unit(kinds.FORCE)})",
            "Note",
        ],
        *(
            [row.name, row.uniform(edition) or "", row.concentrated(edition) or "", row.note]
            for row in occupancies(edition)
        ),
    ]


@function(
    TOPIC,
    (
        common.area_load("Lo", "Unreduced live load"),
        _AREA.but(help="Tributary area, summed over the floors that the member carries"),
        *(_MEMBER, LOAD_CODE),
        Quantity("floors", "Number of floors that the member carries", kinds.RATIO, (1, 200), default=1, integer=True),
        Choice(
            "use",
            '"ordinary", "garage" or "assembly"',
            ("ordinary", "garage", "assembly"),
            "ordinary",
            {"parking": "garage", "public assembly": "assembly"},
        ),
        common.span("span", "Span of a one-way slab", None),
    ),
    kinds.AREA_LOAD,
    Example((50, 900, "column"), 25.0, _MODEL_MADE),
)
def RC_LIVE_REDUCED(calc: Calc, **given: Any) -> Num:
    """Floor live load reduced for its tributary area, within ASCE 7's limits.

    It is at least half of Lo for one floor, and 0.4Lo for more. Garages and loads over 100 psf lose at
    most 20%, and only under two floors or more. Assembly loads are not reduced.
    """
    return live.reduced(calc, **given)


@function(
    TOPIC,
    (_AREA, LOAD_CODE, Quantity("rise", "Rise of the roof in a run of 12", kinds.RATIO, (0, 48), default=0.0)),
    kinds.AREA_LOAD,
    Example((400, None, 6), 14.4, _MODEL_MADE),
)
def RC_ROOF_LIVE(calc: Calc, area: Num, rise: Num) -> Num:
    """Live load Lr on an ordinary roof: 20 psf, reduced for area and slope to no less than 12 psf."""
    return live.roof(calc, area, rise)


def _unit_weight(calc: Calc, given: Num) -> Num:
    value = otherwise(given, span_demands.unit_weight(calc, None))
    return calc.step("gamma", value, "Unit weight", kinds.UNIT_WEIGHT, reads="150 pcf [24 kN/m³], unless given")


@function(TOPIC, (B, H, LOAD_CODE, _WEIGHT, BF, HF), kinds.LINE_LOAD, Example((10, 20), 0.2083, _MODEL_MADE))
def RC_SELF_WEIGHT(calc: Calc, b: Num, h: Num, unit_weight: Num, bf: Num, hf: Num) -> Num:
    """Weight of a beam or column per unit length; with its flange, if bf and hf are given."""
    area = b * h
    bf, hf = sections.flange(calc, b, bf, hf)
    if bf is not None:
        calc.require(hf <= h, "hf is more than h. Give h as the overall depth, flange included.")
        area = area + (bf - b) * hf
    return calc.step("w", _unit_weight(calc, unit_weight) * area, "Self-weight", kinds.LINE_LOAD)


@function(TOPIC, (H.but(help="Thickness"), LOAD_CODE, _WEIGHT), kinds.AREA_LOAD, Example((8,), 100.0, _MODEL_MADE))
def RC_SLAB_WEIGHT(calc: Calc, h: Num, unit_weight: Num) -> Num:
    """Weight of a solid slab or wall per unit area."""
    return calc.step("w", _unit_weight(calc, unit_weight) * h, "Self-weight", kinds.AREA_LOAD)
