"""Values as text: live within a finding, and as they now are in a table."""

import math
from string import Formatter

from rcxl.core.calc import Finding
from rcxl.core.editions import Edition
from rcxl.core.expr import value_of
from rcxl.core.kinds import Kind
from rcxl.core.ops import Num
from rcxl.formulas.building import join, rounded
from rcxl.formulas.numerals import Numeral, decimals
from rcxl.formulas.symbols import prose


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


def cell_text(edition: Edition, value: Num, kind: Kind) -> str:
    """The present value of a table's cell, with the decimals that are usual for its kind."""
    present = value_of(value)
    if isinstance(present, str):
        return present
    if not value_of(getattr(value, "when", True)) or not math.isfinite(present):
        return "–"
    return Numeral(edition.show(present, kind), decimals(edition, kind)).signed
