"""Provisions that several member types answer to."""

from collections.abc import Mapping

from rcxl.core.aci import materials
from rcxl.core.aci.editions import ACI
from rcxl.core.calc import Calc
from rcxl.core.ops import Num
from rcxl.core.provisions import Provision, Standing

CHECKED, WHERE_NEEDED, ALONG, OUTSIDE = Standing
DEFLECTION_CHECKS = ("min_depth", "deflection_live", "deflection_long_term")


def _grade_80(calc: Calc, values: Mapping[str, Num]) -> Num:
    return calc.year(ACI) >= 2019 and materials.above_grade(calc, values["fy"], 60)


LEAST_STRENGTH = Provision("concrete_strength", "19.2.1.1", "Least f'c", CHECKED, ("concrete_strength",))
EVERY_MEMBER = (
    Provision("yield_strength", "20.2.2.4", "Caps on fy and fyt", WHERE_NEEDED, note="counted only up to the caps"),
    LEAST_STRENGTH,
    Provision("cover", "20.5.1.3", "Cover", CHECKED, ("cover",), "for the `Exposure` given"),
    Provision("durability", "19.3", "f'c and mix by exposure class", OUTSIDE),
    Provision("aggregate", "25.2", "Bar spacing for aggregate over 3/4 in [19 mm]", OUTSIDE),
    Provision("fire", "4.11", "Fire resistance", OUTSIDE),
    Provision("seismic", "18", "Detailing for earthquakes", OUTSIDE),
)
DEVELOPMENT = Provision("development", "25.4, 25.5", "Development and laps", ALONG)
BUNDLES = Provision("bundles", "25.6", "Bundled bars", OUTSIDE, note="bars are taken to lie apart")
GRADE_80 = Provision(
    "grade_80_confinement",
    "9.7.1.4, 10.7.1.3",
    "Ktr ≥ 0.5db along development and laps",
    ALONG,
    note="above Grade 60",
    applies=_grade_80,
)
