"""Finds what a schedule's cells could also mean: another sign, unit or support."""

import re
from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from rcxl.core import kinds
from rcxl.core.arrays import Array, texts
from rcxl.core.doubts import Doubt, Tried
from rcxl.core.editions import Edition
from rcxl.core.errors import InputError
from rcxl.inputs.footing_params import MatBars
from rcxl.inputs.notation import WIDEST_IN_CM, Notation
from rcxl.inputs.params import Choice, Quantity
from rcxl.inputs.ranges import read_column
from rcxl.inputs.steel import SpacedBars, bars_in
from rcxl.schedules.member_type import Field
from rcxl.schedules.reading import unit_systems
from rcxl.schedules.reading.building.spacings import is_in_centimeters
from rcxl.schedules.reading.cells import blank, each, values_of
from rcxl.schedules.reading.headers import key, parse_header
from rcxl.schedules.reading.meaning.roles import holds_bars
from rcxl.schedules.schedule import FieldColumn, Schedule

_BARE_SPACING = re.compile(
    r"""(?i)(?:@|\bat\b|(?<=\d) ?[-/]) ?(\d{1,2}(?:\.\d+)?)(?![\d.,/]| ?(?:[cm]?m\b|in|["'#ø]))"""
)
_CUBE_TO_CYLINDER = 0.8
_ADDED_BARS = Doubt(
    "with the added bars",
    "on the continuous bars alone",
    "Give each place a row of its own under the same mark, with the demands and the plain bars that are there.",
    Tried.IF_IT_PASSES,
)
_ZONES = Doubt(
    "at the widest spacing of its zones",
    "at the closest",
    "Give each zone a row of its own under the same mark, with its spacing and the greatest demands within it.",
    Tried.IF_IT_FAILS,
)
_LEGS = Doubt(
    "with the count as the legs of each set",
    "with it as the number of sets",
    'Write "legs" after a count of legs, as in "4 legs #3@8"; leave any other count out.',
    Tried.IF_IT_PASSES,
)
_NAMES_LEGS = re.compile(r"(?i)\d\)? ?-? ?(?:legs?|legged|l|ramas?)(?![a-z])")
_GROUPED = re.compile(r"\s*([-+]?[1-9]\d{0,2})\.(\d{3}(?!\d) ?[^\d.,]*\d?)")
_DECIMAL_POINT = re.compile(r"\s*[-+]?\d*\.\d+(?![\d.,])")
_TENSION_POSITIVE = re.compile(
    r"(?i)(?:tensi[oó]n|tensile|tracci[oó]n)(?: forces?)?(?: is| are| es)?[ =:(]+(?:positiv|\+)"
    r"|compress?i[oó]n(?: is| es)?[ =:(]+(?:negativ|-\))"
    r"|(?:positive|\+\)?)(?: values?| forces?| axial| is| are| means?| indicates?| denotes?| in| for|[ =:])+tension"
    r"|(?:negative|-\))(?: values?| forces?| axial| is| are| means?| indicates?| denotes?| in| for|[ =:])+compression"
)
_BY_SYSTEM = {
    unit_systems.KILOGRAM_FORCE: ("tonf", "tonf-m", "tonf-m/m", "tonf/m", "tonf/m²"),
    unit_systems.SI: ("kN", "kN·m", "kN·m/m", "kN/m", "kPa"),
    unit_systems.INCH_POUND: ("kip", "kip-ft", "kip-ft/ft", "kip/ft", "psf"),
}
_STRESSES = re.compile(r"(?i)psi|ksi|mpa|.*/[cm]m.?2")


class Ambiguity(NamedTuple):
    doubt: Doubt
    rows: Array
    """A mask of those that it bears on."""
    columns: dict[str, FieldColumn]
    """As the second reading has them."""


def ambiguities(schedule: Schedule) -> Iterator[Ambiguity]:
    yield from _spacings_in_centimeters(schedule)
    yield from _units_of_demands(schedule)
    yield from _cube_strength(schedule)
    yield from _points_in_thousands(schedule)
    yield from _counts_of_stirrups(schedule)
    yield from _bars_along_the_member(schedule)
    if schedule.source is None:  # an export's signs are known
        yield from _sign_of_axial_force(schedule)
        yield from _cantilevers(schedule)


def with_value(schedule: Schedule, name: str, value: str | float) -> dict[str, FieldColumn]:
    """A field's column with a value, in the unit that the user sees, in every blank."""
    field = schedule.member_type.by_name[name]
    cell = value if isinstance(value, str) else f"{value:g} {schedule.edition.unit(field.param.kind)}"
    column = schedule.columns.get(name)
    if column is None:
        return {name: FieldColumn(field.header, texts(len(schedule.marks), cell))}
    return {name: replace(column, cells=np.where(blank(column.cells), cell, column.cells.astype(object)))}


def _fields(schedule: Schedule) -> list[tuple[Field, FieldColumn]]:
    return [(schedule.member_type.by_name[name], column) for name, column in schedule.columns.items()]


def _sign_of_axial_force(schedule: Schedule) -> Iterator[Ambiguity]:
    """Analysis programs write tension as positive. Columns are mostly in compression, which shows their
    convention; a beam's shows only in rcxl's own header, and a note outweighs both."""
    fields = schedule.member_type.by_name
    sign = fields["axial_sign"].param if "axial_sign" in fields else None
    name = next((name for name in ("Pu", "Nu") if name in schedule.columns), None)
    if name is None or not (isinstance(sign, Choice) and "tension positive" in sign.options):
        return
    column = schedule.columns[name]
    rows = blank(schedule.columns["axial_sign"].cells) if "axial_sign" in schedule.columns else True
    forces = np.nan_to_num(read_column(fields[name].param, column.cells, schedule.edition, column.unit).values) * rows
    own_header = key(parse_header(column.header).name) in ("pu", "nu") or column.header.startswith("--set")
    noted = bool(_TENSION_POSITIVE.search(schedule.prose))
    if noted or (forces.sum() < 0 if name == "Pu" else not own_header):
        doubt = Doubt(
            f'with compression positive in "{column.header}"',
            "with tension positive",
            'Say which with --set "Axial sign=compression positive" or --set "Axial sign=tension positive".',
            Tried.IF_IT_PASSES if own_header and not noted else Tried.ALWAYS,
        )
        yield Ambiguity(doubt, forces != 0, with_value(schedule, "axial_sign", "tension positive"))


def _cantilevers(schedule: Schedule) -> Iterator[Ambiguity]:
    """A title may be all that says which way a moment without a sign bends."""
    supports = "support" in schedule.member_type.by_name and "support" not in schedule.columns
    if supports and re.search(r"(?i)cantilever|voladizo", f"{schedule.sheet} {schedule.prose}"):
        columns = with_value(schedule, "support", "cantilever")
        columns |= with_value(schedule, "moment_sign", "unsigned")
        doubt = Doubt(
            "as written", "as the cantilever that a title or note speaks of", "Give its Support.", Tried.IF_IT_PASSES
        )
        yield Ambiguity(doubt, np.ones(len(schedule.marks), bool), columns)


def _spacings_in_centimeters(schedule: Schedule) -> Iterator[Ambiguity]:
    def in_cm(cell: Any) -> Any:
        match = _BARE_SPACING.search(cell) if isinstance(cell, str) else None
        if match is None or float(match[1]) > WIDEST_IN_CM:
            return cell
        return f"{cell[: match.start()]}@{match[1]} cm{cell[match.end() :]}"

    spaced = [
        (f, c) for f, c in _fields(schedule) if isinstance(f.param, SpacedBars | MatBars) and c.cells.dtype == object
    ]
    if not spaced or not is_in_centimeters(schedule):
        return
    columns = {field.name: replace(column, cells=each(column.cells, in_cm)) for field, column in spaced}
    changed = {f.name: columns[f.name].cells != column.cells for f, column in spaced}
    if example := next((column.header for field, column in spaced if changed[field.name].any()), None):
        header = next(field.header for field, column in spaced if column.header == example)
        cure = f'Write the unit after each spacing, or state it as in --map "{example}={header} (cm)".'
        doubt = Doubt(f"with bare spacings in {schedule.edition.unit(kinds.LENGTH)}", "with them in cm", cure)
        yield Ambiguity(doubt, np.any(list(changed.values()), axis=0), columns)


def _units_of_demands(schedule: Schedule) -> Iterator[Ambiguity]:
    """A force has no implausible range that would show it to be in another unit than the code's. So bare ones
    are also tried in the units that a note names, and in any other system that the columns use."""
    bare = [
        (field, column)
        for field, column in _fields(schedule)
        if field.demand and field.param.kind.us and not column.unit and _has_bare_numbers(column.cells)
    ]
    if not bare:
        return
    votes = unit_systems.stated((column, holds_bars(field)) for field, column in _fields(schedule))
    in_prose = [unit for unit in unit_systems.units_in_prose(schedule.prose) if not _STRESSES.fullmatch(unit)]
    # A note that names a force's unit implies a moment's.
    implied = [unit for named in in_prose for unit in _BY_SYSTEM.get(unit_systems.system_of(named) or "", ())]
    for candidates in ([*in_prose, *implied], *(_BY_SYSTEM[name] for name in votes)):
        other = {field.name: _other_unit(field, candidates, schedule.edition) for field, _ in bare}
        changed = [(field, column) for field, column in bare if other[field.name]]
        if changed:
            field, column = changed[0]
            own, unit = schedule.edition.unit(field.param.kind), other[field.name]
            cure = f'State the unit of each in its header, or as in --map "{column.header}={field.header} ({unit})".'
            headers = ", ".join(f.header for f, _ in changed)
            doubt = Doubt(f"with {headers} in the code's units, such as {own}", f"in {unit}", cure, Tried.IF_IT_PASSES)
            rows = np.any([~blank(column.cells) for _, column in changed], axis=0)
            columns = {f.name: replace(c, unit=other[f.name] or schedule.edition.unit(f.param.kind)) for f, c in bare}
            yield Ambiguity(doubt, rows, columns)


def _has_bare_numbers(cells: Array) -> bool:
    if cells.dtype != object:
        return not blank(cells).all()
    return any(re.fullmatch(r"[-+(\d.,) ]+", str(cell)) for cell in values_of(cells))


def _other_unit(field: Field, candidates: Any, edition: Edition) -> str:
    """The first that can measure the field; "" if there is none, or it is the code's own."""
    for unit in candidates if isinstance(field.param, Quantity) else ():
        try:
            factor = field.param.factor(unit, edition)  # type: ignore[attr-defined]
        except InputError:
            continue
        return "" if abs(factor - 1) < 1e-9 else unit
    return ""


def _cube_strength(schedule: Schedule) -> Iterator[Ambiguity]:
    """fck is of cylinders in Europe, and of cubes in India."""
    column = schedule.columns.get("fc")
    if column is not None and column.may_be_of_cubes:
        param, edition = schedule.member_type.by_name["fc"].param, schedule.edition
        strength = edition.show(read_column(param, column.cells, edition, column.unit).values, param.kind)
        cure = (
            f'If it is of cylinders, say so with --map "{column.header}=fc". If it is of cubes, give the cylinder '
            f'strength as fc, with --map "{column.header}=ignore".'
        )
        first = f'with "{column.header}" as a cylinder strength'
        second = f'with "{column.header}" as a cube strength, of which {_CUBE_TO_CYLINDER} counts'
        cubes = FieldColumn(column.header, _CUBE_TO_CYLINDER * strength, place=column.place)
        yield Ambiguity(Doubt(first, second, cure, Tried.IF_IT_PASSES), np.isfinite(strength), {"fc": cubes})


def _points_in_thousands(schedule: Schedule) -> Iterator[Ambiguity]:
    """A workbook keeps "25.000" as text where its program took the point for no decimal mark."""
    typed = [(f, c) for f, c in _fields(schedule) if f.demand and c.cells.dtype == object and schedule.edition.si]
    cells = [cell for _, column in typed for cell in values_of(column.cells) if isinstance(cell, str)]
    whole = {cell: "".join(match.groups()) for cell in cells if (match := _GROUPED.fullmatch(cell))}
    if whole and not any(cell not in whole and _DECIMAL_POINT.match(cell) for cell in cells):
        columns = {f.name: replace(c, cells=each(c.cells, lambda cell: whole.get(cell, cell))) for f, c in typed}
        rows = np.any([each(column.cells, whole.__contains__).astype(bool) for _, column in typed], axis=0)
        first = f'with a decimal point in text such as "{next(iter(whole))}"'
        doubt = Doubt(first, "with it as a thousands mark", "Type each as a number.", Tried.IF_IT_PASSES)
        yield Ambiguity(doubt, rows, columns)


def _counts_of_stirrups(schedule: Schedule) -> Iterator[Ambiguity]:
    """On a drawing, "12-#3@8" is twelve stirrups."""
    yield from _rewritten(schedule, _LEGS, _without_count, lambda field: isinstance(field.param, SpacedBars))


def _bars_along_the_member(schedule: Schedule) -> Iterator[Ambiguity]:
    """A row is one section, and does not say whether that is where the added bars or the close stirrups are."""
    yield from _rewritten(schedule, _ADDED_BARS, _continuous_bars, holds_bars)
    yield from _rewritten(schedule, _ZONES, _end_zone, holds_bars)


def _rewritten(
    schedule: Schedule, doubt: Doubt, rewrite: Callable[[Any, Edition], str], wanted: Callable[[Field], bool]
) -> Iterator[Ambiguity]:
    """`rewrite` gives a cell's second reading, or "" if it has none."""
    columns, rows = {}, np.zeros(len(schedule.marks), bool)
    for field, column in _fields(schedule):
        if wanted(field) and column.cells.dtype == object:
            other = {cell: text for cell in values_of(column.cells) if (text := rewrite(cell, schedule.edition))}
            if other:
                cells = each(column.cells, lambda cell, other=other: other.get(cell, cell))  # type: ignore[misc]
                columns[field.name] = replace(column, cells=cells)
                rows |= each(column.cells, other.__contains__).astype(bool)
    if columns:
        yield Ambiguity(doubt, rows, columns)


def _bars(cell: Any, edition: Edition) -> Notation | None:
    try:
        return bars_in(cell, edition)
    except InputError:
        return None


def _continuous_bars(cell: Any, edition: Edition) -> str:
    """ "" where no bars are added."""
    found = _bars(cell, edition)
    if found is None or found.continuous is None:
        return ""
    return " / ".join(" + ".join(f"{g.number}-{g.size}" for g in layer) for layer in found.continuous) or "none"


def _end_zone(cell: Any, edition: Edition) -> str:
    """At the closest spacing, but for the one from the face to the first stirrup; "" where there are no zones."""
    found = _bars(cell, edition)
    if found is None or not found.zones:
        return ""
    legs, _, size = found.groups[0]
    closest = min(zone.spacing for zone in found.zones if zone.spaces != 1)
    return f"{f'{legs} legs ' if legs else ''}{size}@{closest:g} {edition.unit(kinds.LENGTH)}"


def _without_count(cell: Any, edition: Edition) -> str:
    """ "" unless it has a count over 2 that is not said to be of legs."""
    found = _bars(cell, edition)
    if found is None or found.spacing is None or (found.groups[0].number or 0) <= 2 or _NAMES_LEGS.search(cell):
        return ""
    return f"{found.groups[0].size}@{found.spacing:g} {edition.unit(kinds.LENGTH)}"
