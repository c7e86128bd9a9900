"""Limits on a beam as a whole: its bracing, a joist's proportions, and a perimeter beam's stirrups."""

from rcxl.core.calc import Calc
from rcxl.core.kinds import LENGTH
from rcxl.core.ops import Num, minimum

BRACING = "10.4.1; 14: 9.2.3.1"
COMPRESSION_TIES = "7.11.1; 14: 9.7.6.4"
RIB = "8.11.2; 08: 8.13.2; 14: 9.8.1"
PERIMETER = "7.13.2.2; 14: 9.7.7.1"
GREATEST_RIB_DEPTH = 3.5
"""Over its width."""
GREATEST_UNBRACED = 50.0
"""The length between lateral supports, over the width of the compression face."""


def least_rib_width(calc: Calc) -> float:
    return calc.coef(4.0, 100.0)


def greatest_integrity_spacing(calc: Calc, d: Num, db: Num, db_stirrup: Num) -> Num:
    """Of a perimeter beam's closed stirrups within 2h of a support, from 318-25. `db` is its smallest bar."""
    value = minimum(d / 4, 8 * db, 24 * db_stirrup, calc.coef(12, 300))
    return calc.step("s_max_I", value, "Greatest stirrup spacing at a perimeter beam's ends", LENGTH, PERIMETER)
