"""The least clear cover of cast-in-place concrete."""

from rcxl.core.aci.anchorage.hooks import up_to_no_11
from rcxl.core.calc import Calc
from rcxl.core.kinds import LENGTH
from rcxl.core.ops import Num, choose, where

COVER = "7.7.1; 14: 20.6.1.3.1; 19: 20.5.1.3.1"
EXPOSURES = ("interior", "exposed", "cast on ground")
"""Sheltered; exposed to weather or in contact with ground; cast against ground, and staying in contact."""


def least_cover(calc: Calc, exposure: Num, db: Num, thin: Num = False) -> Num:
    """To a bar of diameter db. `thin` is a slab or joist; any exposure that is not named is interior."""
    sheltered = where(thin & up_to_no_11(calc, db), calc.coef(0.75, 20.0), calc.coef(1.5, 40.0))
    exposed = where(db <= calc.coef(0.63, 16.0), calc.coef(1.5, 40.0), calc.coef(2.0, 50.0))
    value = choose(exposure, {"cast on ground": calc.coef(3.0, 75.0), "exposed": exposed, "interior": sheltered})
    return calc.step("cc_min", value, "Least clear cover", LENGTH, COVER, "by exposure and bar size")
