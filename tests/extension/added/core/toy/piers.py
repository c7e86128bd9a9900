"""Its one provision, which takes every operation that ACI 318 has no use for."""

from rcxl.core.toy.editions import TOY

from rcxl.core.kinds import FORCE
from rcxl.core.ops import exp, log, tan

STRENGTH = "1.1; 20: 2.1"


def strength(calc, b, h, fm):
    phi = 0.6 if calc.year(TOY) >= 2020 else 0.5
    value = phi * fm * b * h * exp(-b / h) * log(1 + h / b) * tan(b / h)
    return calc.step("phi_Pn", value, "Axial strength", FORCE, STRENGTH)
