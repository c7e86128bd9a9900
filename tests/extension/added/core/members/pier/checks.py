"""The checks of a pier, and its provisions."""

from rcxl.core.toy import piers

from rcxl.core.checks import Check
from rcxl.core.kinds import FORCE
from rcxl.core.ops import given, otherwise
from rcxl.core.provisions import Provision, Standing

PROVISIONS = (
    Provision("crushing", "2.1", "Axial strength", Standing.CHECKED, ("crushing",)),
    Provision("frost", "9", "Frost", Standing.OUTSIDE),
)


def check(calc, values):
    Pu, phi_Pn = values["Pu"], piers.strength(calc, values["b"], values["h"], values["fm"])
    demand = otherwise(Pu, 0.0)
    return [Check("crushing", "Crushing", piers.STRENGTH, demand, phi_Pn, FORCE, strength=True, made=given(Pu))]
