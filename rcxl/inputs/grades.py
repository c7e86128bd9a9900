"""A yield strength, which drawings also give as a grade: "Gr 60", "A615 Grade 60", "Grado 420"."""

import re
from typing import Any

from rcxl.core.editions import Edition
from rcxl.inputs.params import Quantity

_UNIT_OF = dict.fromkeys((40, 50, 60, 75, 80, 100), "ksi") | dict.fromkeys((280, 350, 420, 500, 520, 550, 690), "MPa")
GRADE = rf"(?i:(?:(?:astm )?a-?\d{{3}}m?,? )?(?:grade|grado|gr)[-. ]*({'|'.join(map(str, _UNIT_OF))}))"


class YieldStrength(Quantity):
    def split(self, value: Any, edition: Edition, unit: Any) -> tuple[tuple[float, ...], Any]:
        if isinstance(value, str) and (match := re.fullmatch(GRADE, " ".join(value.split()))):
            return (float(match[1]),), _UNIT_OF[int(match[1])]
        return super().split(value, edition, unit)
