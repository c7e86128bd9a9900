"""Opens the files of `--forces`, and sorts their tables by what rcxl can do with them."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from rcxl.files.read.any_format import read_grids
from rcxl.schedules.forces import foreign
from rcxl.schedules.forces.export import layout_of
from rcxl.schedules.forces.model.orientation import is_of_geometry
from rcxl.schedules.forces.model.sections import describes_members
from rcxl.schedules.forces.tables import ExportTable, export_tables
from rcxl.schedules.reading import unit_systems


@dataclass(frozen=True)
class Opened:
    """A file that has forces."""

    path: Any
    tables: list[ExportTable]

    @property
    def with_forces(self) -> list[ExportTable]:
        return list(filter(_has_forces, self.tables))

    @property
    def metric(self) -> bool:
        """By its forces, since each table may have units of its own."""
        stated = (unit for table in self.with_forces for unit in table.units.values())
        return unit_systems.is_metric(Counter(filter(None, map(unit_systems.system_of, stated))))

    @property
    def unread(self) -> list[str]:
        return foreign.unread([table for table in self.tables if not _has_forces(table)])


def _has_forces(table: ExportTable) -> bool:
    return table.is_beam_envelope or (not foreign.is_lookalike(table) and layout_of(table) is not None)


def open_exports(paths: Sequence[Any]) -> list[Opened]:
    """A file that is named twice is read once. One that only describes the members, as a text file of sections does,
    serves for all the others."""
    found, shared, refusals = [], [], []
    for path in {Path(path).resolve(): path for path in paths}.values():
        foreign.refuse_model(path)
        grids = read_grids(path)
        tables = [table for grid in grids for table in export_tables(grid) if len(table.rows)]
        if any(map(_has_forces, tables)):
            found.append(Opened(path, tables))
            continue
        refusals.append(foreign.refusal(path, grids, tables))
        if foreign.unread(tables) or not any(describes_members(table) or is_of_geometry(table) for table in tables):
            raise refusals[-1]
        shared += tables
    if not found:
        raise refusals[0]
    return [replace(one, tables=[*shared, *one.tables]) for one in found]
