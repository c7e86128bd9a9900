"""Results as a workbook: a summary, every check of each schedule, and how the file was read."""

from collections.abc import Sequence
from pathlib import Path

import numpy as np

from rcxl import __version__
from rcxl.core.arrays import Array
from rcxl.files.properties import own_properties
from rcxl.files.write.tables import Sheet, TableColumn
from rcxl.files.write.xlsx_tables import write_tables
from rcxl.schedules.output import omissions
from rcxl.schedules.output.flat import joined, repeated, storeys
from rcxl.schedules.results import Members, Results

_SIGNS = {"OK": "", "NG": "✗", "UNCHECKED": "?", "ERROR": "!"}
_ANY_SIZE = "[<0.1]0.00000;[<10]0.000;#,##0.0"
_WRAPS_AT = 20
_DECIMALS = ("0.00000", "0.0000", "0.000", "0.00", "0.0")


def write_results(path: Path, results: Results, source: str) -> None:
    sheets = [_summary(results, source), *(_details(table) for table in results.tables), _notes(results)]
    write_tables(path, sheets, own_properties("results", *results.editions))


def _notes(results: Results) -> Sheet:
    lines = [*(f"Warning: {warning}" for warning in results.warnings), *results.notes]
    lines.append("A ratio is demand over capacity. A check that was not made has no ratio, and is not a pass.")
    return Sheet("Notes", [TableColumn("Notes", lines, width=130, wrap=True)])


def _summary(results: Results, source: str) -> Sheet:
    demand, capacity, unit = map(np.concatenate, zip(*(t.governing() for t in results.tables), strict=True))
    status = joined(results, lambda t: t.status)
    messages = joined(results, lambda t: t.message)
    for_messages = 34 if (messages != "").any() else 12
    columns = [
        TableColumn("Mark", joined(results, lambda t: t.marks)),
        *_if_any("Storey", joined(results, storeys)),
        TableColumn("Type", joined(results, lambda t: repeated(t, t.schedule.member_type.name))),
        TableColumn("Status", status, status=True),
        TableColumn("Flag", [_SIGNS[s] for s in status.tolist()]),
        TableColumn("Ratio", joined(results, lambda t: t.ratio), "0.00", width=12, bar=True),
        TableColumn("Governs", joined(results, lambda t: t.governs)),
        TableColumn("Clause", joined(results, lambda t: t.clause)),
        TableColumn("Demand", demand, _ANY_SIZE, width=12),
        TableColumn("Capacity", capacity, _ANY_SIZE, width=12),
        TableColumn("Unit", unit),
        *_if_any("Case", joined(results, lambda t: t.cases())),
        TableColumn("Not checked", joined(results, lambda t: t.not_checked), width=70 - for_messages, wrap=True),
        TableColumn("Message", messages, width=for_messages, wrap=True),
        TableColumn("Outside rcxl", joined(results, lambda t: t.outside_scope), width=110, printed=False),
    ]
    notes = [results.tally, f"Checked by rcxl {__version__}.", *(e.notices[0] for e in results.editions if e.notices)]
    # The last column does not print, so this line says it. A line of its own would move the table's rows.
    notes[1] = " ".join(
        [notes[1], *dict.fromkeys(text for table in results.tables for text in omissions.outside(table))]
    )
    if results.warnings:
        notes.append("There are warnings: see the Notes sheet.")
    return Sheet("Summary", columns, f"Check of {source}", notes)


def _details(table: Members) -> Sheet:
    columns = [
        TableColumn("Mark", table.marks),
        *_if_any("Storey", storeys(table)),
        TableColumn("Status", table.status, status=True),
    ]
    for name, check in table.checks.items():
        known = check.capacity[np.isfinite(check.capacity)]
        if len(known):
            digits = int(np.clip(np.floor(np.log10(max(np.median(known), 1e-9))) + 3, 0, len(_DECIMALS) - 1))
            label, unit = name.replace("_", " "), f" ({check.unit})" if check.unit else ""
            columns += [
                TableColumn(f"{label} demand{unit}", check.demand, _DECIMALS[digits], width=13),
                TableColumn(f"{label} capacity{unit}", check.capacity, _DECIMALS[digits], width=13),
                TableColumn(f"{label} ratio", check.ratio, "0.00", width=13, bar=True),
            ]
    kind = table.schedule.member_type.name
    return Sheet(f"{kind.capitalize()} checks", columns, f"Every check of each {kind}, from the row where it is worst")


def _if_any(header: str, texts: Array) -> Sequence[TableColumn]:
    long = max(map(len, set(texts.tolist())), default=0) > _WRAPS_AT
    return [TableColumn(header, texts, width=_WRAPS_AT if long else None, wrap=long)] if (texts != "").any() else []
