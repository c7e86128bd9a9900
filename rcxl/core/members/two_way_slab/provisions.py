"""The provisions of a two-way slab, as far as its calc sheets go."""

from rcxl.core.members import common_provisions
from rcxl.core.members.common_provisions import ALONG, CHECKED, DEVELOPMENT, LEAST_STRENGTH, OUTSIDE, WHERE_NEEDED
from rcxl.core.provisions import Provision

_PUNCHING = Provision("two_way_shear", "8.4.4, 8.5.3", "Two-way shear", CHECKED, ("two_way_shear", "outer_shear"))
_OPENINGS = Provision("openings", "8.5.4, 22.6.4.3", "Openings", OUTSIDE)
_TRANSFER = ("moment_transfer", "punching_steel")

FLAT_PLATE = (
    *common_provisions.EVERY_MEMBER,
    Provision("min_thickness", "8.3.1", "Least thickness", CHECKED, ("min_thickness",)),
    Provision("ductility", "8.3.3", "Least net tensile strain", CHECKED, ("ductility",)),
    Provision("pattern_load", "6.4.3", "Patterned live load", WHERE_NEEDED, note="within the method's coefficients"),
    Provision("flexure", "8.5.2", "Flexure", CHECKED, ("flexure",)),
    Provision("one_way_shear", "8.5.3", "One-way shear", CHECKED, ("one_way_shear",)),
    _PUNCHING,
    Provision("moment_transfer", "8.4.2.2, 8.6.1.2", "Steel over the columns", CHECKED, _TRANSFER),
    Provision("min_steel", "8.6.1, 8.7.2", "Minimum steel, and spacing", CHECKED, ("min_steel", "bar_spacing")),
    DEVELOPMENT,
    Provision("cutoffs", "8.7.4.1", "Lengths of bars", ALONG),
    Provision("integrity", "8.7.4.2", "Continuous bottom bars", ALONG),
    Provision("corner_steel", "8.7.3", "Corner steel", OUTSIDE),
    Provision("drop_panels", "8.2.4, 8.2.5", "Drop panels and shear caps", OUTSIDE),
    _OPENINGS,
)
AT_A_COLUMN = (
    LEAST_STRENGTH,
    _PUNCHING,
    Provision("moment_transfer", "8.4.2.2, 8.6.1.2", "Steel over the column", OUTSIDE),
    Provision("stud_layout", "8.7.6, 8.7.7", "The first line, and gaps round the column", OUTSIDE),
    _OPENINGS,
)
