"""The provisions of an isolated footing, and of a wall's."""

from rcxl.core.members.common_provisions import ALONG, CHECKED, OUTSIDE, WHERE_NEEDED
from rcxl.core.provisions import Provision

_BOTH = (
    Provision("soil_pressure", "13.3.1.1", "Soil pressure", CHECKED, ("soil_pressure",)),
    Provision("stability", "13.2.6.1", "Overturning and uplift", WHERE_NEEDED, ("overturning", "uplift")),
    Provision("sliding", "13.2.6.1", "Sliding", OUTSIDE),
    Provision("settlement", "13.2.6.1", "Settlement", OUTSIDE),
    Provision("min_depth", "13.3.1.2", "Least depth", CHECKED, ("min_depth",)),
    Provision("flexure", "13.2.7.1, 7.5.2", "Flexure", CHECKED, ("flexure", "flexure_top", "ductility")),
    Provision("one_way_shear", "13.2.7.2, 7.5.3", "One-way shear", CHECKED, ("one_way_shear",)),
    Provision("development", "13.2.8", "Development", WHERE_NEEDED, ("development", "hook_fit")),
    Provision("min_steel", "7.6.1, 7.7.2", "Minimum steel, and spacing", CHECKED, ("min_steel", "bar_spacing")),
    Provision("bar_spread", "13.3.2.2, 13.3.3", "Bars across the whole width", WHERE_NEEDED, ("bar_spread",)),
    Provision("bearing", "16.3.3.4", "Bearing", CHECKED, ("bearing",)),
    Provision("other_shapes", "13.3.1.3, 13.3.4", "Stepped, off-center and combined footings, and mats", OUTSIDE),
)
ISOLATED = (
    *_BOTH,
    Provision("two_way_shear", "8.5.3, 8.6.1.2", "Two-way shear", WHERE_NEEDED, ("two_way_shear", "punching_steel")),
    Provision("band_steel", "13.3.3.3", "The central band", WHERE_NEEDED, ("band_steel",)),
    Provision(
        "column_base",
        "16.3.1, 16.3.3",
        "Moment and shear at the column's base",
        WHERE_NEEDED,
        ("dowel_moment", "base_shear"),
        "UNCHECKED if they need dowels that are not given",
    ),
    Provision(
        "dowels", "16.3.4.1, 16.3.5", "Dowels, and their embedment", CHECKED, ("min_dowels", "dowel_development")
    ),
    Provision("dowel_splices", "16.3.5", "Laps of the dowels above the footing", ALONG),
    Provision("base_plate", "13.2.7.1", "Steel base plates", OUTSIDE, note="c1 and c2 are taken as concrete"),
)
UNDER_A_WALL = (
    *_BOTH,
    Provision("shrinkage_steel", "7.6.4", "Steel along the wall", CHECKED, ("shrinkage_steel", "shrinkage_spacing")),
    Provision("wall_dowels", "16.3.1, 16.3.4.2", "The wall's base: its dowels, bearing, moment and shear", OUTSIDE),
)
