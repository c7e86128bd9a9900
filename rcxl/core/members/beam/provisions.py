"""A beam's provisions."""

from collections.abc import Mapping

from rcxl.core.calc import Calc
from rcxl.core.members.common_provisions import (
    ALONG,
    BUNDLES,
    CHECKED,
    DEFLECTION_CHECKS,
    DEVELOPMENT,
    GRADE_80,
    OUTSIDE,
    WHERE_NEEDED,
)
from rcxl.core.ops import Num, otherwise
from rcxl.core.provisions import Provision


def _flanged(calc: Calc, values: Mapping[str, Num]) -> Num:
    return otherwise(values["bf"], 0.0) > values["b"]


def _ribbed(calc: Calc, values: Mapping[str, Num]) -> Num:
    return _flanged(calc, values) | values["joist"]


def _twisted(calc: Calc, values: Mapping[str, Num]) -> Num:
    return abs(otherwise(values["Tu"], 0.0)) > 0


_TORSION = ("torsion", "torsion_section", "torsion_steel", "flexure_combined")
PROVISIONS = (
    Provision(
        "lateral_bracing", "9.2.3.1", "Lateral bracing", CHECKED, ("lateral_bracing",), "needs a `Span` of up to 50b"
    ),
    Provision("flange_width", "9.2.4.2", "Flange width", WHERE_NEEDED, ("flange_width",), "`bf` is cut to its limit"),
    Provision(
        "flange_layout",
        "6.3.2, 9.8.1.4",
        "Gap to the next web; an isolated T; an edge beam that `Flange type` does not name",
        OUTSIDE,
        applies=_ribbed,
    ),
    Provision(
        "torsion_flange", "9.2.4.4", "Flanges in torsion", WHERE_NEEDED, note="the overhangs count in Tth and Tcr"
    ),
    Provision(
        "deflection",
        "9.3.1, 9.3.2",
        "Least depth, or deflection",
        CHECKED,
        DEFLECTION_CHECKS,
        "without `Span`, listed as `deflection`",
    ),
    Provision("ductility", "9.3.3", "Least net tensile strain", WHERE_NEEDED, ("ductility",), "under Nu = 0.1f'c·Ag"),
    Provision(
        "point_loads",
        "9.4.3.2, 9.9",
        "Loads near a support, or hung from below",
        OUTSIDE,
        note="a span's shear is taken at d",
    ),
    Provision("flexure", "9.5.2", "Flexure about the major axis", CHECKED, ("flexure_pos", "flexure_neg")),
    Provision(
        "axial_flexure",
        "9.5.2, 22.4",
        "Axial force, and bending about both axes",
        WHERE_NEEDED,
        ("axial_flexure", "axial"),
        "with `Nu` or `Muy`",
    ),
    Provision(
        "slenderness",
        "6.2.5, 6.6.4",
        "Slenderness",
        WHERE_NEEDED,
        ("slenderness",),
        "from Nu = 0.1f'c·Ag; needs `Span`",
    ),
    Provision("shear", "9.5.3", "Shear", CHECKED, ("shear",)),
    Provision(
        "shear_minor", "9.5.3, 22.5.1.11", "Shear along the width", WHERE_NEEDED, ("shear_minor", "shear_biaxial")
    ),
    Provision("torsion", "9.5.4, 9.6.4", "Torsion of a solid section", WHERE_NEEDED, _TORSION),
    Provision("min_steel", "9.6.1", "Minimum steel", CHECKED, ("min_steel",)),
    Provision("min_stirrups", "9.6.3", "Minimum stirrups", CHECKED, ("min_stirrups",)),
    Provision("bar_spacing", "25.2", "Clear spacing", CHECKED, ("bar_spacing",)),
    Provision("crack_control", "9.7.2.2", "Spacing for crack control", CHECKED, ("crack_control",)),
    Provision("skin_steel", "9.7.2.3", "Skin steel", WHERE_NEEDED, ("skin_steel",)),
    Provision(
        "torsion_bars",
        "9.7.5.1, 9.7.5.2",
        "Spacing and size of bars for torsion",
        WHERE_NEEDED,
        ("torsion_bar_spacing", "torsion_side_bars", "torsion_bar_size"),
    ),
    Provision(
        "stirrup_spacing",
        "9.7.6.2, 9.7.6.3",
        "Stirrup spacing",
        WHERE_NEEDED,
        ("stirrup_spacing", "leg_spacing", "minor_leg_spacing"),
    ),
    Provision(
        "compression_ties",
        "9.7.6.4, 22.4.2.4",
        "Ties round compression bars",
        WHERE_NEEDED,
        ("compression_ties", "side_ties"),
    ),
    Provision("perimeter_steel", "9.7.7.1", "A perimeter beam's section", WHERE_NEEDED, ("perimeter_steel",)),
    Provision("joist_rib", "9.8", "A joist's rib", WHERE_NEEDED, ("joist_rib",)),
    Provision("deep_beam", "9.9", "Deep beams", WHERE_NEEDED, note="a span of 4h or less is UNCHECKED"),
    DEVELOPMENT,
    Provision("cutoffs", "9.7.3.3 to 9.7.3.5", "Where bars may end", ALONG),
    Provision("support_anchorage", "9.7.3.8", "Bars at supports and points of inflection", ALONG),
    Provision("integrity", "9.7.7", "Continuous bars, and their anchorage", ALONG),
    Provision("flange_bars", "24.3.4", "Bars across a flange in tension", ALONG, applies=_flanged),
    Provision("torsion_extent", "9.7.5.3, 9.7.6.3.2", "Extent of torsion steel", ALONG, applies=_twisted),
    GRADE_80,
    Provision("stirrup_anchorage", "25.7.1", "Hooks of stirrups", OUTSIDE, note="taken as closed where that is needed"),
    BUNDLES,
)
