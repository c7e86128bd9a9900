"""How many decimals a value is shown with, by itself and within a message."""

import math
from string import Formatter

from rcxl.core import kinds
from rcxl.core.calc import Finding
from rcxl.core.editions import Edition
from rcxl.core.expr import value_of
from rcxl.core.kinds import Kind
from rcxl.core.ops import Num
from rcxl.formulas.building import join, rounded
from rcxl.formulas.symbols import prose

_DECIMALS = {  # inch-pound, SI
    kinds.LENGTH: (2, 1),
    kinds.AREA: (2, 0),
    kinds.STRESS: (0, 1),
    kinds.FORCE: (1, 1),
    kinds.MOMENT: (1, 1),
    kinds.INERTIA: (0, 0),
    kinds.SECTION_MODULUS: (0, 0),
    kinds.STIFFNESS: (0, 0),
    kinds.AREA_PER_SPACING: (4, 3),
    kinds.AREA_PER_WIDTH: (3, 0),
    kinds.AREA_LOAD: (0, 2),
    kinds.DENSITY: (0, 0),
    kinds.ANGLE: (1, 1),
    kinds.RATIO: (3, 3),
}


def decimals(edition: Edition, kind: Kind, value: object = None) -> int:
    """Those usual for the kind, or more where the value needs them for three figures."""
    usual = _DECIMALS.get(kind, (2, 2))[edition.si]
    if not isinstance(value, float) or not 1e-6 < abs(value) < math.inf:
        return usual
    return min(max(usual, 2 - math.floor(math.log10(abs(value)))), 5)


def message(edition: Edition, finding: Finding) -> Num:
    """The finding's text, with live values."""
    if not finding.values:
        return prose(finding.message)
    parts: list[Num] = []
    for literal, name, _, _ in Formatter().parse(finding.message):
        parts.append(prose(literal))
        if name:
            value, kind = finding.values[name]
            if not isinstance(value_of(value), str):
                value = rounded(edition.show(value, kind), decimals(edition, kind) + 1)
            parts += [value, f" {edition.unit(kind)}".rstrip()]
    return join(*parts)
