"""Says what a file or a table is that rcxl does not read, and what to export in its place."""

import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any, NamedTuple

from rcxl.core.errors import InputError
from rcxl.files.grid import Grid
from rcxl.schedules.forces.tables import ExportTable
from rcxl.schedules.reading.meaning.roles import is_known
from rcxl.schedules.reading.table import listing

_FRAMES = "Element Forces (beams, columns or frames)"
_FROM_ETABS = (
    "From ETABS, export the tables Element Forces - Beams, Element Forces - Columns or Joint Reactions, with the "
    "frame section assignments and definitions, to Excel, and give that with --forces."
)
_FROM_SAP = (
    "From SAP2000, export the tables Element Forces - Frames or Joint Reactions, with the frame section "
    "assignments and properties, to Excel, and give that with --forces."
)
_FROM_SAFE = (
    "Export Joint Reactions or Element Forces - Beams from the ETABS model above it; "
    "or type a strip's moment and shear, per unit width, under Mu and Vu in a schedule of slabs."
)
_FROM_STAAD = (
    "From STAAD, copy the table of support reactions, with Node and L/C, to a workbook, and give that with --forces. "
    "Type beams' and columns' forces into a schedule."
)
_BY_HAND = "Type its factored forces into a schedule, under Mu+, Mu-, Vu, Pu and so on, and leave out --forces."
_IN_GENERAL = f"Export {_FRAMES} or Joint Reactions from ETABS or SAP2000, or the support reactions from STAAD."


class Foreign(NamedTuple):
    what: str
    instead: str


_MODELS = {
    ending: Foreign(what, instead)
    for endings, what, instead in (
        (".edb .ebk .e2k .$et", "an ETABS model", _FROM_ETABS),
        (".sdb .sbk .s2k .$2k", "a SAP2000 model", _FROM_SAP),
        (".fdb .fbk .f2k .$sf", "a SAFE model", _FROM_SAFE),
        (".std", "a STAAD model", _FROM_STAAD),
        (".anl", "STAAD's printed output", _FROM_STAAD),
        (".rss .ram", "a RAM Structural System model", _BY_HAND),
        (".cpt", "a RAM Concept model", _BY_HAND),
        (".r3d .rfl .fnd", "a RISA model", _BY_HAND),
        (".rtd", "a Robot model", _BY_HAND),
        (".mgb .mgt .mcb .mct", "a MIDAS model", _BY_HAND),
        (".mdb .accdb", "an Access database", "Export the same tables to Excel."),
        (".ifc .rvt .dwg .dxf", "a drawing or a building model", "Export its schedule of members as .xlsx or .csv."),
    )
    for ending in endings.split()
}
# By the first lines of a text file or a sheet.
_BANNERS = (
    (r"\$ (?:PROGRAM INFORMATION|STORIES - IN|CONTROLS)|PROGRAM +\"?ETABS", _MODELS[".e2k"]),
    (r"ProgramName=\"?SAFE", _MODELS[".f2k"]),
    (r"ProgramName=\"?SAP2000", _MODELS[".s2k"]),
    (r"STAAD (?:SPACE|PLANE|FLOOR)", _MODELS[".std"]),
    (r"\bRAM (?:Frame|Conc|Struct|Steel|Found|Elements|Manager)|\bFloorType_UID", Foreign("a RAM report", _BY_HAND)),
    (r"\bRISA\b", Foreign("a RISA report", _BY_HAND)),
    (r"(?i)\bmidas\b", Foreign("a MIDAS report", _BY_HAND)),
    (r"(?:Bar|Member)/Node/Case|Node/Case", Foreign("a table from Robot", _BY_HAND)),
)
_AS_FRAMES = f"Export {_FRAMES} instead: those are the members that rcxl takes from a model."
# By a table's title and headers, without their case and punctuation. Some resemble tables that rcxl reads.
_LOOKALIKES = (
    (r"^pier(?:design)?forces|\|pier\|", Foreign("forces in wall piers", _AS_FRAMES)),
    (r"^spandrel(?:design)?forces|\|spandrel\|", Foreign("forces in wall spandrels", _AS_FRAMES)),
    (r"^[^|]*brace|\|brace\|", Foreign("forces in braces", _AS_FRAMES)),
    (r"\|link\|", Foreign("forces in links", _AS_FRAMES)),
    (r"\|sectioncut\|", Foreign("forces across section cuts", _AS_FRAMES)),
    (r"\|strip(?:object|name)?\|", Foreign("results for slab design strips, as SAFE gives them", _FROM_SAFE)),
    (r"^nodalreactions", Foreign("SAFE's reactions at the nodes of its mesh", _FROM_SAFE)),
)
_OTHERS = (
    (r"^soilpressure|^[^|]*punchingshear|^slab(?:forces|stresses)", Foreign("slab results, as from SAFE", _FROM_SAFE)),
    (r"^beamforces.*\|line\|", Foreign("SAFE's beam forces", _FROM_SAFE)),
    (r"^story(?:forces|shears)", Foreign("the total forces on each story", f"Export {_FRAMES}.")),
    (r"^basereactions", Foreign("the total reaction of the building", "Export Joint Reactions, for each support.")),
    (r"^[^|]*(?:drift|displacement)", Foreign("displacements", _IN_GENERAL)),
    (r"^modal", Foreign("modes of vibration", _IN_GENERAL)),
    (r"^element(?:forces|stresses)area|^shell", Foreign("forces in shells", _AS_FRAMES)),
    (r"^elementjointforces", Foreign("end forces in global axes", f"Export {_FRAMES}, which are in local axes.")),
    (
        r"^concretecolumn\w*(?:envelope|summary)|^concretedesign1",
        Foreign("column design results, without every combination", "Export Design Forces - Columns."),
    ),
    (
        r"^concretebeam\w*summary|^concretedesign2",
        Foreign("beam design results", "Export Design Forces - Beams, or the beams' flexure and shear envelopes."),
    ),
    (r"^(?:steel|composite)\w*(?:summary|envelope)", Foreign("steel design results", _IN_GENERAL)),
    (r"^(?=\|)(?=.*\|(?:beam|member)\|)(?=.*\|lc\|)", Foreign("STAAD's member forces", _FROM_STAAD)),
)


def refuse_model(path: Any) -> None:
    """By the ending of its name."""
    if model := _MODELS.get(Path(path).suffix.lower()):
        raise InputError(f"{path}: this is {model.what}, which rcxl does not read. {model.instead}")


def _among(known: Sequence[tuple[str, Foreign]], table: ExportTable) -> Foreign | None:
    text = "|".join([table.title, *table.columns, ""])
    return next((found for pattern, found in known if re.search(pattern, text)), None)


def is_lookalike(table: ExportTable) -> bool:
    return _among(_LOOKALIKES, table) is not None


def _results_in(table: ExportTable) -> Foreign | None:
    """What a table that was not read holds; None if it holds no results."""
    found = _among(_OTHERS, table) or (_among(_LOOKALIKES, table) if table.case_column else None)
    return found or (Foreign("other results", _IN_GENERAL) if table.case_column else None)


def unread(tables: Sequence[ExportTable]) -> list[str]:
    """Those of some tables that hold results, each with what it is."""
    return [f"{table.caption} ({found.what})" for table in tables if (found := _results_in(table))]


def refusal(path: Any, grids: Sequence[Grid], tables: Sequence[ExportTable]) -> InputError:
    """Of a file that has no table of forces."""
    cells = [cell for grid in grids for cell in grid.cells[:30, :30].ravel().tolist() if isinstance(cell, str)]
    for pattern, found in _BANNERS:
        if any(re.search(pattern, cell) for cell in cells):
            return InputError(f"{path}: this is {found.what}, which rcxl does not read. {found.instead}")
    problem = f"{path}: there is no table of forces that rcxl reads."
    if names := unread(tables):
        cures = list(dict.fromkeys(found.instead for found in map(_results_in, tables) if found))
        return InputError(f"{problem} It has {listing(names, len(names))}. {' '.join(cures[:2])}")
    if names := [table.caption for table in tables]:
        return InputError(f"{problem} It has only {listing(names, len(names))}. {_IN_GENERAL}")
    if len(set(filter(is_known, cells))) > 3:
        problem += " If it is a schedule, name it without --forces."
    return InputError(f"{problem} {_IN_GENERAL}")
