"""An export's materials: what each is, and a concrete's strength."""

import re
from collections.abc import Sequence
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from rcxl.core.editions import Edition
from rcxl.core.errors import InputError
from rcxl.core.kinds import STRESS
from rcxl.inputs.params import squeeze, tidy
from rcxl.schedules.forces.model.section_names import grade_in
from rcxl.schedules.forces.tables import ExportTable

CONCRETE = "concrete"
_CUBE_OVER_CYLINDER = 1.14  # at the least


class Material(NamedTuple):
    name: str = ""
    kind: str = ""
    """As the export has it, in lower case; "" if it does not say."""
    fc: float = np.nan
    """In shown units."""
    lightweight: bool = False

    @property
    def is_light(self) -> bool:
        """By its properties or by its name."""
        return self.lightweight or bool(re.search(r"(?i)(?<![a-z])lwc?(?![a-z])|light ?w|liviano|ligero", self.name))


def is_of_materials(table: ExportTable) -> bool:
    return table.title.startswith(("materialprop", "matprop")) and bool(table.first("material", "name"))


def read_materials(tables: Sequence[ExportTable], edition: Edition) -> dict[str, Material]:
    found: dict[str, Material] = {}
    for table in filter(is_of_materials, tables):
        of_all = next((kind for kind in (CONCRETE, "steel") if kind in table.title), "")
        light = table.texts("ltwtconc", "lightweight", "islightweight", "lightweightconcrete")
        rows = zip(table.texts("material", "name"), table.texts("type"), _strengths(table, edition), light, strict=True)
        for name, kind, fc, is_light in rows:
            known = found.get(name, Material(name))
            known = known._replace(kind=of_all or squeeze(kind) or known.kind)
            if fc > 0 and not _is_cube_strength(name, fc, edition):
                known = known._replace(fc=tidy(fc))
            found[name] = known._replace(lightweight=known.lightweight or is_light.lower() in ("yes", "true"))
    return found


def _strengths(table: ExportTable, edition: Edition) -> list[float]:
    """Where they cannot be read, the run asks for f'c as it would without this table."""
    if "fc" in table.columns:
        with suppress(InputError):
            return list(table.numbers("fc", STRESS, edition, blanks=True).tolist())
    return [np.nan] * len(table.rows)


def _is_cube_strength(name: str, fc: float, edition: Edition) -> bool:
    """Under some standards a model holds the 25 of M25, or the 55 of C45/55."""
    grade = grade_in(name, material=True)
    return (
        grade is not None and "cube" in grade.remark and fc > _CUBE_OVER_CYLINDER * grade.in_unit(edition.unit(STRESS))
    )
