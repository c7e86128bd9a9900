"""Development of straight bars in tension."""

from rcxl.core import kinds
from rcxl.core.aci.anchorage import development
from rcxl.core.bars import Bar
from rcxl.core.calc import Calc
from rcxl.core.ops import Num
from rcxl.functions.catalogue import function
from rcxl.functions.definition import Example
from rcxl.inputs import common
from rcxl.inputs.common import BAR, COATING, CODE, FC, FY, LAM, TOP
from rcxl.inputs.params import Quantity

TOPIC = "Anchorage"
EMBEDMENT = (
    BAR,
    FC,
    FY,
    CODE,
    common.cover("cover", "Clear cover to the bar: with spacing, selects the general equation", None),
    common.spacing("spacing", "Spacing of the bars, center to center", None),
    TOP,
    COATING,
    LAM,
    Quantity("Ktr", "Transverse reinforcement index", kinds.LENGTH, (0, 20), (0, 500), 0.0),
)
EXCESS = Quantity("excess", "As required over As provided", kinds.RATIO, (0.01, 1), default=1.0)


@function(TOPIC, (*EMBEDMENT, EXCESS), kinds.LENGTH, Example(("#8", 4000, 60000), 47.43, "Model-made calculation"))
def RC_LD(calc: Calc, bar: Bar, excess: Num, **surroundings: Num) -> Num:
    """Development length ld of a straight bar in tension.

    With cover and spacing, by the general equation. With neither, by the simplified one, which
    presumes clear cover of db and clear spacing of 2db (db with minimum stirrups).
    """
    return development.tension_length(calc, development.Embedment(bar.db, **surroundings), excess)
