"""Each member's section, from an export's own tables of sections or else from the section's name."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np

from rcxl.core.editions import Edition
from rcxl.core.kinds import LENGTH
from rcxl.inputs import units
from rcxl.inputs.params import squeeze, tidy
from rcxl.schedules.forces.model import section_names as names
from rcxl.schedules.forces.model.materials import CONCRETE, Material, is_of_materials, read_materials
from rcxl.schedules.forces.tables import ExportTable

_RECTANGLES = {"concreterectangular", "rectangular"}
_CIRCLES = {"concretecircle", "circle"}
_NULL = {"none", "null", "na"}
_METAL = re.compile(r"steel|coldformed|alumin|joist|bucklingrestrained")
_USUALLY_METAL = re.compile(r"iwideflange|(?:double)?(?:channel|angle)|boxtube|pipe")
_SHAPE_IN_TITLE = re.compile(
    r"(?i)definitions? - (?!.*reinforcing)((?:concrete|precast|steel|filled|cold|nonprism|section des|general).*)"
)
_ASSIGNMENTS = ("sectionproperty", "analysissection", "analsect")


@dataclass(frozen=True, eq=False)
class Section:
    """In shown units. M3 bends over the depth."""

    name: str
    shape: str = ""
    """As the export has it; "" if it does not say."""
    material: Material = field(default_factory=Material)
    width: float = np.nan
    depth: float = np.nan
    round: bool = False
    named: names.Size | None = None
    """What its name says, if that is where the size is from."""
    unit_in_doubt: bool = False
    other: str = ""
    """What it is, if it is not concrete."""
    presumed: bool = False
    """Nothing but a name or a shape shows that."""
    designed_as: str = ""
    """The section that the analysis program designed a member with, where that is another."""

    def __str__(self) -> str:
        return f'"{self.name}" ({self.shape})' if self.shape else f'"{self.name}"'

    def is_usable(self, *, rounds: bool) -> bool:
        return bool(np.isfinite(self.width)) and (rounds or not self.round)

    def is_odd(self, *, rounds: bool) -> bool:
        """Whether its shape is known to be one that rcxl does not take from an export."""
        return squeeze(self.shape) not in {"", *_RECTANGLES, *(_CIRCLES if rounds else ())} or self.round > rounds

    @property
    def grade(self) -> names.Grade | None:
        return names.grade_in(self.material.name, material=True) or names.grade_in(self.name, material=False)


class Sections(NamedTuple):
    assigned: dict[tuple[str, str], Section]
    """By label and storey, or by unique name and "#"."""

    def of(self, label: str, storey: str, unique: str) -> Section | None:
        return self.assigned.get((unique, "#")) or self.assigned.get((label, storey))


def _assignment(table: ExportTable) -> str | None:
    if table.is_beam_envelope:
        return table.first("section", "designsection", "designsect")
    return table.first(*_ASSIGNMENTS) if "frame" in table.title else None


def _defines(table: ExportTable) -> bool:
    return table.title.startswith("framesec") and not _assignment(table) and bool(table.first("name", "sectionname"))


def describes_members(table: ExportTable) -> bool:
    return bool(_assignment(table)) or _defines(table) or is_of_materials(table)


def read_sections(tables: Sequence[ExportTable], edition: Edition, *, metric: bool) -> Sections:
    """Only rectangles and circles have sizes. `metric` is of the export's own units."""
    materials = read_materials(tables, edition)
    known: dict[str, Section] = {}
    for table in filter(_defines, tables):
        _define(known, table, materials, edition)
    tabulated = {section.round for section in known.values() if section.is_usable(rounds=True)}
    assigned: dict[tuple[str, str], tuple[str, str]] = {}
    designed: set[str] = set()
    for table in sorted(filter(_assignment, tables), key=lambda table: not table.is_beam_envelope):
        given = table.texts(_assignment(table) or "").tolist()
        labels = zip(table.texts("label", "frame").tolist(), table.texts("story").tolist(), strict=True)
        pairs = list(zip(given, table.texts("designsection", "designsect").tolist(), strict=True))
        assigned.update(zip(labels, pairs, strict=True))
        assigned.update({(one, "#"): pair for one, pair in zip(table.texts("uniquename"), pairs, strict=True) if one})
        for name, shape in set(zip(given, table.texts("shape", "sectiontype").tolist(), strict=True)):
            section = known.get(name, Section(name))
            known[name] = replace(section, shape=section.shape or shape)
        designed.update(given if table.is_beam_envelope else ())
    known = {name: section if name in designed else _judged(section) for name, section in known.items()}
    known |= _sized_by_name(
        [known[name] for name in {name for name, _ in assigned.values()}], tabulated, edition, metric
    )
    sections = {
        (name, other): known[name]
        if squeeze(other) in {"", squeeze(name), *_NULL}
        else replace(known[name], designed_as=other)
        for name, other in set(assigned.values())
    }
    return Sections({member: sections[pair] for member, pair in assigned.items() if pair[0]})


def _define(known: dict[str, Section], table: ExportTable, materials: dict[str, Material], edition: Edition) -> None:
    sides = table.first("width", "t2", "diameter"), table.first("depth", "t3", "diameter")
    width, depth = (
        table.numbers(side, LENGTH, edition, blanks=True) if side and table.unit(side) else [np.nan] * len(table.rows)
        for side in sides
    )
    in_title = found[1] if (found := _SHAPE_IN_TITLE.search(table.caption)) else ""
    rows = zip(table.texts("name", "sectionname"), table.texts("shape"), table.texts("material"), strict=True)
    for row, (name, shape, material) in enumerate(rows):
        section = known.get(name, Section(name))
        section = replace(section, shape=shape or in_title or section.shape)
        if material:
            section = replace(section, material=materials.get(material, Material(material)))
        round_ = squeeze(section.shape) in _CIRCLES
        across = depth[row] if round_ else width[row]
        if not section.is_odd(rounds=True) and section.shape and np.isfinite(across + depth[row]):
            section = replace(section, width=tidy(float(across)), depth=tidy(float(depth[row])), round=round_)
        known[name] = section


def _judged(section: Section) -> Section:
    """With what it is, if that is not concrete. Timber is often given a concrete's shape."""
    shape, kind = squeeze(section.shape), section.material.kind
    if squeeze(section.name) in _NULL:
        return replace(section, other="no section")
    if kind == CONCRETE:
        return section
    by_name = names.material_in(section.material.name)
    if kind == "other":
        return replace(section, other=by_name or f'of the material "{section.material.name}"', presumed=not by_name)
    if kind or _METAL.search(shape):
        return replace(section, other=kind or section.shape)
    if by_name or _USUALLY_METAL.fullmatch(shape) or (not shape and names.is_steel_shape(section.name)):
        return replace(section, other=by_name or "steel", presumed=True)
    return section


def _sized_by_name(
    sections: Sequence[Section], tabulated: set[bool], edition: Edition, metric: bool
) -> dict[str, Section]:
    """`tabulated` holds whether circles, and whether rectangles, have a table. What that lacks is not of its shape."""
    sizes = {}
    for section in sections:
        if not (section.other or section.is_odd(rounds=True) or section.is_usable(rounds=True)):
            shape = squeeze(section.shape)
            size = names.size_in(section.name, metric=metric, round_=shape in _CIRCLES)
            if size and (size.round == (shape in _CIRCLES) if shape else size.round not in tabulated):
                sizes[section] = size
    doubt = names.may_be_centimeters(sizes.values())
    found = {}
    for section, size in sizes.items():
        scale = units.factor(size.unit, edition.unit(LENGTH)) or np.nan
        sized = replace(section, width=tidy(size.width * scale), depth=tidy(size.depth * scale), round=size.round)
        found[section.name] = replace(sized, named=size, unit_in_doubt=doubt and not size.stated)
    return found
