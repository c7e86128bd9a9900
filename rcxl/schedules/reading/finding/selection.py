"""Picks the tables of a file that are schedules, and accounts for all the others."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from rcxl.core.errors import InputError
from rcxl.files.grid import Grid
from rcxl.files.properties import codes_in, read_properties
from rcxl.files.read.any_format import read_grids
from rcxl.schedules.members import MEMBER_TYPES
from rcxl.schedules.reading import vocabulary
from rcxl.schedules.reading.cells import blank, each, text_of
from rcxl.schedules.reading.finding.across import tables_across
from rcxl.schedules.reading.finding.dataframes import frame_tables
from rcxl.schedules.reading.finding.locate import find_tables
from rcxl.schedules.reading.headers import key, words
from rcxl.schedules.reading.meaning.matching import Match, best_match, choose, match
from rcxl.schedules.reading.meaning.options import Options, member_type
from rcxl.schedules.reading.meaning.roles import Role
from rcxl.schedules.reading.meaning.unread import is_structural
from rcxl.schedules.reading.table import Table
from rcxl.schedules.reading.troubles import Troubles
from rcxl.schedules.schedule import Reading

_NO_SCHEDULE = (
    "no schedule was found. It needs a row of headers such as Mark, b, h, fc, fy and Bottom bars, with "
    'members beneath. Name headers of your own with --map, as in --map "Breite=b".'
)
_EXPORT = "this is an analysis export, not a schedule. Give it with --forces, beside a schedule or by itself."
RESULTS = "these are results, not a schedule. Name the schedule that they came from."


def schedule_tables(
    source: Any, options: Options, reading: Reading, troubles: Troubles
) -> tuple[list[Table], list[Table]]:
    """The tables that have members, and the others that may be about them. Small ones with no demand or bars
    count only where there is no other."""
    is_frame = hasattr(source, "columns")
    passed_over: list[str] = []
    strange: list[Table] = []
    tables = (
        frame_tables(source, options.knows)
        if is_frame
        else _file_tables(source, options, reading, passed_over, strange, troubles)
    )
    if any(map(_is_results, tables)):
        passed_over.append(RESULTS)
        reading.notes += [f"{t.label}: not read, since it holds results." for t in tables if _is_results(t)]
    if any(map(_is_export, tables)):
        passed_over.append(_EXPORT)
        reading.notes += [f"{t.label}: not read, since it is an analysis export." for t in tables if _is_export(t)]
    matches = {t: best_match(t, options.on(t.sheet)) for t in tables if not _is_results(t) and not _is_export(t)}
    chosen = [t for t, found in matches.items() if _is_schedule(found)]
    # One member with its values down a column is more often a calculation beside the schedule.
    chosen = [t for t in chosen if not t.layout or len(t.rows) > 1] or chosen
    chosen = chosen or [t for t, found in matches.items() if found.marked or len(found.fields) > 1]
    if not chosen:
        troubles.refuse()
        raise InputError(f"{'The DataFrame' if is_frame else source}: {(passed_over or [_NO_SCHEDULE])[0]}")
    others = [table for table in matches if table not in chosen and len(table.rows)]
    reading.warnings += [
        f"{table.label}: the table at row {table.header_row} is not read, since it has "
        + ("one member, down a column." if table.layout and len(table.rows) == 1 else "too few known columns.")
        for table in others
    ]
    return chosen, others + strange


def _file_tables(
    path: Any, options: Options, reading: Reading, passed_over: list[str], strange: list[Table], troubles: Troubles
) -> list[Table]:
    """Why a sheet was passed over goes to `passed_over`; and a table under unknown headers, to `strange`."""
    grids, properties = read_grids(path), read_properties(path)
    if properties.get("rcxl_kind") in ("report", "sheet"):
        raise InputError(f"{path}: these are calc sheets, not a schedule. Name a schedule of the members.")
    reading.codes = codes_in(properties)
    tables = []
    for grid in grids:
        if grid.presumed_encoding:
            reading.notes.append(
                f"{grid.name} is not Unicode, and is read as Western text ({grid.presumed_encoding}). "
                "If its letters come out wrong, save it as CSV UTF-8."
            )
        if options.leaves_out(grid.name):
            reading.notes.append(f"{grid.name}: left out, as asked.")
        elif _is_guide(grid) or _is_settings(grid) or grid.name == vocabulary.VERDICTS:
            continue
        elif _is_csi_table(grid):
            passed_over.append(_EXPORT)
            reading.notes.append(f"{grid.name}: not read, since it is an analysis export.")
        elif grid.hidden and grid.cells.size:
            reading.warnings.append(f"{grid.name}: not read, since the sheet is hidden.")
        elif grid.cells.size:
            with troubles.gathered():
                tables += _sheet_tables(grid, options, reading, strange)
    return tables


def _sheet_tables(grid: Grid, options: Options, reading: Reading, strange: list[Table]) -> list[Table]:
    upright = find_tables(grid, options.knows)
    found = tables_across(grid, options.knows, upright) or upright
    if not found:
        numbers = sum(isinstance(cell, float) for cell in grid.cells[:50].ravel().tolist())
        said = reading.warnings if numbers > 2 else reading.notes
        said.append(f"{grid.name}: not read, since it has no headers that rcxl knows.")
        strange += find_tables(grid, lambda text: options.knows(text) or any(map(is_structural, words(text)[:1])))
    elif found[0].title.count("\n") > 5 and not found[0].layout:
        reading.warnings.append(f"{grid.name}: nothing above the header in row {found[0].header_row} is read.")
    return found


def _is_settings(grid: Grid) -> bool:
    """Its header may stand beneath a title."""
    rows = ([key(cell) for cell in row if isinstance(cell, str)] for row in grid.cells[:30].tolist())
    return grid.name.strip().casefold() == vocabulary.SETTINGS and any(row[:2] == ["option", "value"] for row in rows)


def _is_guide(grid: Grid) -> bool:
    """Whether it is the sheet that explains a blank schedule."""
    if grid.name != vocabulary.GUIDE or not grid.cells.size:
        return False
    title = grid.text(0, 0)
    return " schedule for " in title and any(kind.code.is_mentioned_in(title) for kind in MEMBER_TYPES.values())


def _is_csi_table(grid: Grid) -> bool:
    """Anyone may title a table "TABLE: Beams"; ETABS and SAP2000 put two spaces there."""
    return bool(grid.cells.size) and grid.text(0, 0).startswith("TABLE:  ")


def _keys(table: Table) -> set[str]:
    return {key(source.name) for source in table.sources}


def _is_results(table: Table) -> bool:
    found = _keys(table)
    return "status" in found and any(name.endswith("demand") for name in found) and not found & {"h", "fc", "size"}


def _is_export(table: Table) -> bool:
    found = _keys(table)
    forces = {"fx", "fy", "fz", "mx", "mz"} <= found or {"p", "v2", "v3", "m2", "m3"} <= found
    return forces and not found & {"h", "fc", "size"}


def _is_schedule(found: Match) -> bool:
    fields = found.fields
    loaded = any(field.demand or field.designed for field in fields)
    return (len(fields) >= 2 and (found.marked or loaded)) or (found.marked and loaded)


def typed(table: Table, options: Options, source: Any) -> Iterator[tuple[Table, Match]]:
    """The table with its member type; or, where a Type column names several, the rows of each."""
    setting = options.setting(vocabulary.TYPE)
    given = member_type(setting.value) if setting else None
    if setting and given is None:
        raise InputError(f'--set "{setting.text}" names no type of member. Give {", ".join(MEMBER_TYPES)}.')
    claims = best_match(table, options).claims
    column = next((s for s, one in claims.items() if one.role == Role(vocabulary.TYPE)), None)
    if column is None:
        file = "" if hasattr(source, "columns") else Path(source).stem
        yield table, match(table, given, options) if given else choose(table, options, file)
        return
    kinds = each(column.cells, lambda cell: member_type(text_of(cell)) or given)
    stated = list(dict.fromkeys(filter(None, kinds.tolist())))
    if len(stated) == 1:
        yield table, match(table, stated[0], options)
        return
    for kind in stated:
        part = table.only(kinds == kind)
        yield part, match(part, kind, options)
    if (untyped := blank(kinds)).any():
        part = table.only(untyped)
        yield part, best_match(part, options)
