"""Kinds of quantity: the unit each is shown in, and how many core units that is."""

from typing import NamedTuple


class Kind(NamedTuple):
    name: str
    us: str
    si: str
    us_scale: float = 1.0
    si_scale: float = 1.0


RATIO = Kind("number", "", "")
FLAG = Kind("yes or no", "", "")
TEXT = Kind("text", "", "")
ANGLE = Kind("angle", "deg", "deg")

LENGTH = Kind("length", "in", "mm")
SPAN = Kind("length", "ft", "m", 12.0, 1e3)
AREA = Kind("area", "in²", "mm²")
PLAN_AREA = Kind("area", "ft²", "m²", 144.0, 1e6)
SECTION_MODULUS = Kind("section modulus", "in³", "mm³")
INERTIA = Kind("moment of inertia", "in⁴", "mm⁴")
AREA_PER_SPACING = Kind("area per length", "in²/in", "mm²/mm")
AREA_PER_WIDTH = Kind("area per width", "in²/ft", "mm²/m", 1 / 12, 1e-3)

STRESS = Kind("stress", "psi", "MPa")
FORCE = Kind("force", "kip", "kN", 1e3, 1e3)
MOMENT = Kind("moment", "kip-ft", "kN·m", 12e3, 1e6)
MOMENT_PER_WIDTH = Kind("moment per width", "kip-ft/ft", "kN·m/m", 1e3, 1e3)
LINE_LOAD = Kind("force per length", "kip/ft", "kN/m", 1e3 / 12, 1.0)
AREA_LOAD = Kind("pressure", "psf", "kPa", 1 / 144, 1e-3)
UNIT_WEIGHT = Kind("unit weight", "pcf", "kN/m³", 1 / 1728, 1e-6)
STIFFNESS = Kind("flexural stiffness", "kip-in²", "kN·m²", 1e3, 1e9)

# Empirical formulas take wc as printed, so the core keeps it in that unit.
DENSITY = Kind("density", "pcf", "kg/m³")
