"""A column's provisions."""

from collections.abc import Mapping

from rcxl.core.calc import Calc
from rcxl.core.members.common_provisions import ALONG, BUNDLES, CHECKED, GRADE_80, OUTSIDE, WHERE_NEEDED
from rcxl.core.ops import Num, otherwise
from rcxl.core.provisions import Provision


def _sways(calc: Calc, values: Mapping[str, Num]) -> Num:
    return (
        values["sway"] | values["second_order"] | (otherwise(values["k"], 1.0) > 1) | (otherwise(values["ky"], 1.0) > 1)
    )


PROVISIONS = (
    Provision("axial_flexure", "10.5.2", "Axial force with bending", CHECKED, ("axial_flexure", "axial")),
    Provision("slenderness", "6.2.5, 6.6.4.5", "Slenderness between the ends", CHECKED, ("slenderness",), "needs `lu`"),
    Provision(
        "sway",
        "6.6.4.6, 6.2.5.3",
        "A story's sway, and the limit of 1.4 on its moments",
        OUTSIDE,
        note="a slender column with first-order moments is UNCHECKED",
        applies=_sways,
    ),
    Provision("shear", "10.5.3", "Shear", CHECKED, ("shear", "shear_biaxial")),
    Provision("torsion", "10.5.4", "Torsion", WHERE_NEEDED, note="above the threshold it is UNCHECKED"),
    Provision(
        "steel_ratio",
        "10.3.1.2, 10.6.1, 10.7.3",
        "Steel ratio and number of bars",
        CHECKED,
        ("steel_ratio", "bar_count"),
        "under 1%, on a reduced area",
    ),
    Provision("bar_spacing", "25.2.3", "Clear spacing", CHECKED, ("bar_spacing",)),
    Provision("min_ties", "10.6.2, 10.7.6.5", "Ties for shear", WHERE_NEEDED, ("min_ties",)),
    Provision("ties", "25.7.2.1, 25.7.2.2", "Size and spacing of ties", CHECKED, ("tie_size", "tie_spacing")),
    Provision("tie_support", "25.7.2.3", "Crossties", WHERE_NEEDED, ("tie_support",), "needs the number of legs"),
    Provision("spiral", "25.7.3", "A spiral's ratio and pitch", WHERE_NEEDED, ("spiral_ratio", "spiral_pitch")),
    Provision("splices", "10.7.5, 25.4", "Splices and development", ALONG),
    Provision("offset_bars", "10.7.4, 10.7.6.4", "Offset bars", ALONG),
    Provision("end_ties", "10.7.6.2, 10.7.6.3", "Ties at the ends", ALONG),
    GRADE_80,
    Provision("tie_anchorage", "25.7.2.4, 25.7.3.4", "Hooks of ties; a spiral's end turns and laps", OUTSIDE),
    Provision("anchor_bolts", "10.7.6.1.5", "Ties round anchor bolts", OUTSIDE),
    Provision("joints", "15.2 to 15.5", "Joints, and weaker floor concrete", OUTSIDE),
    BUNDLES,
)
