"""Development of a straight bar, and a table of development and lap lengths for general notes."""

from collections.abc import Iterator

from rcxl.core import bars, kinds
from rcxl.core.aci.anchorage import development, hooks, splices
from rcxl.core.aci.anchorage.development import Embedment
from rcxl.core.aci.anchorage.hooks import Anchor
from rcxl.core.aci.editions import ACI
from rcxl.core.bars import Bar
from rcxl.core.calc import Calc
from rcxl.core.checks import Check
from rcxl.core.ops import Num, ceil, given, otherwise
from rcxl.formulas.building import join
from rcxl.functions.anchorage.development import EMBEDMENT, EXCESS
from rcxl.inputs.common import COATING, CODE, FC, FY, LAM
from rcxl.inputs.params import Quantity
from rcxl.reports.record.figures import Table
from rcxl.reports.record.template import Template, View

_LENGTH = "12.2.1; 14: 25.4.2.1"
_AVAILABLE = Quantity("available", "Straight length that is available", kinds.LENGTH, (1, 1200), (25, 30_000), None)
_STRENGTHS = [FC.but(name=f"fc_{n}", help=f"Strength of the concrete in table {n}") for n in (1, 2, 3)]
_COLUMNS = {
    "Straight,\nother bars": development.SIMPLIFIED,
    "Straight,\ntop bars": development.SIMPLIFIED,
    "Class B lap,\nother bars": splices.TENSION_LAP,
    "Class B lap,\ntop bars": splices.TENSION_LAP,
    "Standard\nhook": hooks.HOOK,
    "Straight,\ncompr.": splices.COMPRESSION,
    "Lap in\ncompression": splices.COMPRESSION_LAP,
}


def _develop(calc: Calc, bar: Bar, excess: Num, available: Num, **surroundings: Num) -> list[Check]:
    with calc.part("Development length"):
        calc.step("d_b", bar.db, "Diameter of the bar", kinds.LENGTH)
        ld = development.tension_length(calc, Embedment(bar.db, **surroundings), excess)
    room = otherwise(available, 0.0)
    return [
        Check(
            "development",
            "Development",
            _LENGTH,
            ld,
            room,
            kinds.LENGTH,
            strength=True,
            made=given(available),
            needed=True,
        )
    ]


def _state_conditions(calc: Calc, **_: Num) -> list[Check]:
    for text in (
        f"Lengths are rounded up to a whole {calc.coef('inch', '10 mm')}.",
        "Top bars have over 12 in [300 mm] of fresh concrete below them.",
        "Straight bars and tension laps have clear cover of at least db, and clear spacing of at least 2db "
        "(db with minimum stirrups). Epoxy-coated bars take the factor for thin cover.",
        "Hooks and bars in compression take no credit for cover, spacing or ties.",
        "Bars larger than #11 [No. 36] may not be lapped, and are not listed.",
    ):
        calc.assume(text)
    if calc.year(ACI) >= 2019:
        calc.assume("Bars of Grade 80 [550] and above closer than 6 in [150 mm] need Ktr ≥ 0.5db (25.4.2.2).")
    return []


def _lengths(calc: Calc, bar: Embedment) -> Iterator[Num]:
    """In the order of the table's columns."""
    for length in (development.tension_length, splices.tension_lap):
        yield from (length(calc, bar._replace(top=top)) for top in (False, True))
    yield hooks.hook_length(calc, Anchor(bar.db, bar.fc, bar.fy, coating=bar.coating, lam=bar.lam))
    yield splices.compression_length(calc, bar.db, bar.fc, bar.fy, bar.lam)
    yield splices.compression_lap(calc, bar)


def _tables(view: View) -> Iterator[Table]:
    # A plain Calc keeps no lines, so each cell gets its whole formula.
    calc, values = Calc(view.calc.edition), view.values
    step = calc.coef(1, 10)
    sizes = {name: bar for name, bar in bars.stock(calc.edition).items() if hooks.up_to_no_11(calc, bar.db)}
    for strength in _STRENGTHS:
        fc = values[strength.name]
        like = Embedment(0.0, fc, values["fy"], coating=values["coating"], lam=values["lam"])
        yield Table(
            join(
                "f′c = ",
                fc,
                f" {calc.edition.unit(kinds.STRESS)}, fy = ",
                like.fy,
                f" {calc.edition.unit(kinds.STRESS)}",
            ),
            [("Bar", kinds.TEXT), *((name, kinds.LENGTH) for name in _COLUMNS)],
            [
                [name, *(step * ceil(length / step) for length in _lengths(calc, like._replace(db=bar.db)))]
                for name, bar in sizes.items()
            ],
            places=0,
            clauses=("", *_COLUMNS.values()),
        )


TEMPLATES = (
    Template(
        "development-length",
        "Development of a straight bar in tension",
        "Development length by the general or the simplified equation",
        [*(param for param in EMBEDMENT if param is not CODE), EXCESS, _AVAILABLE],
        _develop,
        (
            {"bar": "#8", "fc": 4000, "fy": 60000, "cover": 2, "spacing": 6, "available": 36},
            {"bar": "Ø25", "fc": 28, "fy": 420, "cover": 50, "spacing": 150, "available": 900},
        ),
        code=CODE,
        optional=("cover", "spacing", "available"),
        results=("ld",),
        labels={"top": "Top bar, with over 12 in [300 mm] of fresh concrete below it"},
    ),
    Template(
        "lap-table",
        "Development and lap lengths",
        "Development, hook and lap lengths by bar size and f'c, for general notes",
        [*_STRENGTHS, FY, COATING, LAM],
        _state_conditions,
        ({"fc_1": 3000, "fc_2": 4000, "fc_3": 5000, "fy": 60000}, {"fc_1": 25, "fc_2": 30, "fc_3": 40, "fy": 420}),
        code=CODE,
        widths=(70, 74, *[95] * 7),
        figures=_tables,
    ),
)
