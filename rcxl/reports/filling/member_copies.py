"""Fills a firm's own workbook, whose cells are named like schedule columns or results, once for each member."""

import math
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from rcxl.core.editions import Edition
from rcxl.core.errors import InputError
from rcxl.core.expr import value_of
from rcxl.files.write.safe import PathName, refuse_overwrite, replacing, safe_file_names
from rcxl.inputs.params import Choice, Quantity, Switch, squeeze, tidy
from rcxl.reports.filling.named_cells import Original
from rcxl.reports.members import Member, typed
from rcxl.reports.record.calculation import Calculation

# A column that is blank takes what the calculation used in its place.
_STAND_INS = {"Mu": "M", "Mu_pos": "M_pos", "Mu_neg": "M_neg", "Vu": "V", "fyt": "fyt_d"}
_FORMER_NAMES = {"sqrt_fc_x": "sqrt_fc_y", "P_sum": "Pn", "Mx_sum": "Mnx", "My_sum": "Mny"}
"""Lines of a column that 0.1.0 had twice, and the one that is left of each."""
_STEEL = {"_pos": "As_bot", "_neg": "As_top"}


class Filled(NamedTuple):
    files: list[Path]
    matched: list[str]
    unmatched: dict[str, str]
    """Each name that was left as it is, and why."""
    losses: list[str]


def fill(
    template: Path,
    members: Sequence[Member],
    folder: Path,
    inputs: Sequence[PathName] = (),
    progress: Callable[[int], None] = lambda _: None,
) -> Filled:
    """A member whose input is bad gets no copy."""
    original = Original(template)
    names = list(dict.fromkeys(target.name for target in original.targets))
    sound, values = [member for member in members if member.status != "ERROR"], []
    for member in sound:
        values.append(_pick(names, known_values(member)))
        progress(1)
    matched = [name for name in names if any(name in own for own in values)]
    if sound and not matched:
        listed = (
            f"Its names are {', '.join([*names, *original.refused][:12])}"
            if names or original.refused
            else "It has no names"
        )
        raise InputError(
            f"{template}: no cell that can be filled is named like a column or a result. {listed}. "
            "Name cells such as b, fc, phi_Mn and status; or use `rcxl report` for rcxl's own sheets."
        )
    unmatched = {name: "it is no column or result" for name in names if sound and name not in matched}
    losses = original.losses()
    original.prepare([target for target in original.targets if target.name in matched])
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(f"{folder}: the folder cannot be made ({error.strerror}). Choose another.") from None
    files = [folder / (name + template.suffix.lower()) for name in safe_file_names(member.name for member in sound)]
    for file in files:
        refuse_overwrite(file, [template, *inputs])
    for file, own in zip(files, values, strict=True):
        with replacing(file) as temporary:
            original.copy(temporary, own)
    return Filled(files, matched, unmatched | original.refused, losses)


def _pick(names: Sequence[str], known: Mapping[str, Any]) -> dict[str, Any]:
    """A name matches exactly, or else without its case and punctuation, so that `_c1` stands for c1."""
    loose: dict[str, str] = {}
    for key in known:
        loose.setdefault(squeeze(key), key)
    keys = {name: name.strip("_") if name.strip("_") in known else loose.get(squeeze(name)) for name in names}
    return {name: known[key] for name, key in keys.items() if key}


def known_values(member: Member) -> dict[str, Any]:
    """Everything that a cell may be named after, in the units shown. None is a blank."""
    table, place, edition = member.table, member.place, member.edition
    known: dict[str, Any] = {
        "mark": member.mark,
        "storey": member.storey,
        "type": table.schedule.member_type.name,
        "case": member.case(member.row),
        "code": edition.title,
        "status": member.status,
        "ratio": float(table.ratio[place]),
        "governs": table.governs[place],
        "message": " ".join((member.message, *edition.notices[:1])).strip(),
        "not_checked": table.not_checked[place],
        "outside_scope": table.outside_scope[place],
    }
    steps = _steps(member, edition)
    for field in table.schedule.member_type.fields:
        value = _cell(member, field.name, edition)
        known[field.name] = steps.get(_STAND_INS.get(field.name, field.name)) if value is None else value
    for name, result in table.checks.items():
        known.setdefault(name, float(result.ratio[place]))  # cover is a column before it is a check
        known |= {f"{name}_{what}": float(getattr(result, what)[place]) for what in ("ratio", "demand", "capacity")}
    headers = {field.header: known[field.name] for field in table.schedule.member_type.fields}
    unused = {column.header: typed(column, member.row).value for column in table.schedule.unused}
    for name, value in (*steps.items(), *headers.items(), *unused.items()):
        known.setdefault(name, value)
    return {name: value if _is_writable(value) else None for name, value in known.items()}


def _is_writable(value: Any) -> bool:
    return math.isfinite(value) if isinstance(value, float | int) else isinstance(value, str) and value != ""


def _cell(member: Member, name: str, edition: Edition) -> Any:
    """A column's value, or its default: a number in the code's unit, or bars as they were typed."""
    schedule = member.table.schedule
    param, cell = schedule.member_type.by_name[name].param, typed(schedule.columns.get(name), member.row)
    if not isinstance(param, Quantity | Choice | Switch):
        return param.default_for(edition) if cell.value is None else cell.value
    value = param.read(cell.value, edition, cell.unit)
    return (
        tidy(float(edition.show(value, param.kind)))
        if isinstance(param, Quantity) and isinstance(value, float | int)
        else value
    )


def _steps(member: Member, edition: Edition) -> dict[str, Any]:
    """The lines of the governing row. Without _pos or _neg, a symbol is that of the face that works harder."""
    template, job = member.job(member.row)
    made = Calculation(template, edition, job)
    steps = {
        step.symbol: None
        if not value_of(step.when)
        else step.value
        if isinstance(step.value, bool | str)
        else float(edition.show(step.value, step.kind))
        for step in made.calc.steps
    }
    ratios = {check.name: value_of(check.ratio) for check in made.checks if value_of(check.made)}
    steps = {former: steps[name] for former, name in _FORMER_NAMES.items() if name in steps} | steps
    face = "_neg" if ratios.get("flexure_neg", -1) > ratios.get("flexure_pos", 0) else "_pos"
    bare = {symbol.removesuffix(face): value for symbol, value in steps.items() if symbol.endswith(face)}
    return bare | ({"As": steps[_STEEL[face]]} if _STEEL[face] in steps else {}) | steps
