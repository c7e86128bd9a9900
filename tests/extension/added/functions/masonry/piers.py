"""A cell function of the invented standard."""

from rcxl.core.toy import piers
from rcxl.core.toy.editions import TOY

from rcxl.core import kinds
from rcxl.functions.catalogue import function
from rcxl.functions.definition import Example
from rcxl.inputs.codes import Code
from rcxl.inputs.common import FC, B, H


@function("Piers", (B, H, FC.but(name="fm"), Code("Edition", TOY)), kinds.FORCE, Example((12, 24, 2000), 125.8, ""))
def RC_PIER(calc, b, h, fm):
    """Axial strength of a pier."""
    return piers.strength(calc, b, h, fm)
