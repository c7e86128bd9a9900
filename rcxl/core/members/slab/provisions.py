"""A one-way slab's provisions."""

from rcxl.core.members.common_provisions import ALONG, CHECKED, DEFLECTION_CHECKS, DEVELOPMENT, OUTSIDE
from rcxl.core.provisions import Provision

PROVISIONS = (
    Provision("openings", "7.2.1", "Openings", OUTSIDE),
    Provision("point_loads", "7.2.1", "Concentrated loads", OUTSIDE),
    Provision(
        "deflection",
        "7.3.1, 7.3.2",
        "Least thickness, or deflection",
        CHECKED,
        DEFLECTION_CHECKS,
        "without `Span`, listed as `deflection`",
    ),
    Provision("ductility", "7.3.3", "Least net tensile strain", CHECKED, ("ductility",)),
    Provision("flexure", "7.5.2", "Flexure", CHECKED, ("flexure_pos", "flexure_neg")),
    Provision("shear", "7.5.3, 7.6.3", "Shear", CHECKED, ("shear",)),
    Provision("bars_over_beams", "7.5.2.3, 7.7.2.4", "Top bars across a parallel T-beam", OUTSIDE),
    Provision("min_steel", "7.6.1", "Minimum steel", CHECKED, ("min_steel",)),
    Provision("shrinkage_steel", "7.6.4, 7.7.6", "Shrinkage steel", CHECKED, ("shrinkage_steel", "shrinkage_spacing")),
    Provision("bar_spacing", "7.7.2, 25.2", "Spacing, and crack control", CHECKED, ("bar_spacing", "crack_control")),
    DEVELOPMENT,
    Provision("cutoffs", "7.7.3.3 to 7.7.3.5", "Where bars may end", ALONG),
    Provision("support_anchorage", "7.7.3.8", "Bars at supports and points of inflection", ALONG),
    Provision("integrity", "7.7.7", "Continuous bottom bars", ALONG),
)
