"""Gives a schedule's rows the model's sections and concrete, and says where those came from or differ."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from rcxl.core.arrays import Array
from rcxl.core.kinds import STRESS
from rcxl.schedules.forces.export import Member
from rcxl.schedules.forces.model.sections import Section
from rcxl.schedules.forces.sizing import Sized, fill, is_blank, is_unsized, size_from, values
from rcxl.schedules.reading.table import listing
from rcxl.schedules.schedule import Reading, Schedule, add_sentence

MOST = 100  # members listed in one warning
_STRONGER = 1.03  # so that 28 MPa passes for 4000 psi
_DEFINITIONS = "Export the frame section definitions too, or give its b and h in a schedule."


class Modelled(NamedTuple):
    member: Member | None
    section: Section | None


def ask(own: Schedule, rows: Iterable[int], question: str) -> None:
    """A designed schedule may have asked it already."""
    add_sentence(own.questions, [row for row in rows if question not in own.questions.get(row, "")], question)


def take_sections(own: Schedule, rows: Sequence[Modelled], reading: Reading, *, biaxial: bool) -> Array:
    """Fill in what the rows leave blank. Returns the columns that are turned from the export's."""
    sized = size_from(own, [row.section for row in rows], biaxial=biaxial)
    taking = _Taking(own, rows, reading, biaxial)
    taking.tell_of_sizes(sized)
    taking.doubt_names(sized)
    taking.doubt_redesigned(sized)
    taking.tell_of_shapes()
    taking.take_concrete()
    return sized.turned


@dataclass
class _Taking:
    own: Schedule
    rows: Sequence[Modelled]
    reading: Reading
    biaxial: bool

    def tell_of_sizes(self, sized: Sized) -> None:
        if count := int((sized.taken & ~sized.named).sum()):
            self._note(f"b and h are the export's for {count:,} of {len(self.rows):,}.")
        if (by_name := sized.taken & sized.named).any():
            sizes = [_as_named(section) for section in self._sections(by_name)]
            self._warn(
                f"the export has no size for {int(by_name.sum()):,} of {len(self.rows):,}, so b and h are taken from "
                f"their sections' names, which can be out of date: {listing(sizes, len(sizes), 20)}."
            )
        if sized.turned.any():
            self._note(f"b is the export's depth, so M2 is Mux, for {self._listed(sized.turned)}.")
        if (differs := sized.differs & ~sized.named).any():
            self._warn(f"analysed with another size: {self._listed(differs)}.")
        if (differs := sized.differs & sized.named).any():
            self._warn(f"its section's name in the export shows another size: {self._listed(differs)}.")
        if self.biaxial and not self._where(lambda one: one.is_usable(rounds=True) and not one.named).all():
            self._note("h is taken along local axis 2, so that M3 is Mux.")

    def doubt_names(self, sized: Sized) -> None:
        """A beam's name gives its width first, and a beam is seldom wider than deep. Columns follow no such custom."""
        for row in np.flatnonzero(sized.taken & sized.named).tolist():
            section = self.rows[row].section
            assert section and section.named
            either_way = section.width != section.depth if self.biaxial else section.width > section.depth
            if section.unit_in_doubt:
                doubt = "its figures may be in cm"
            elif either_way and not section.named.labelled:
                doubt = "the depth may be the first figure"
            else:
                continue
            ask(self.own, [row], f"Its size is by name, {_as_named(section)}, and {doubt}. {_DEFINITIONS}")
        for row in np.flatnonzero(sized.crosswise & sized.named & self.biaxial).tolist():
            doubt = f"Its b and h are the reverse of those in its section's name, {self.rows[row].section}"
            ask(self.own, [row], f"{doubt}, so M3 may bend over b. Export the frame section definitions too.")

    def doubt_redesigned(self, sized: Sized) -> None:
        for row in np.flatnonzero(sized.taken).tolist():
            section = self.rows[row].section
            if section and section.designed_as:
                doubt = f'It was analysed as "{section.name}", and designed as "{section.designed_as}".'
                ask(self.own, [row], f"{doubt} Give its b and h in a schedule, or analyse the model again.")

    def tell_of_shapes(self) -> None:
        unsized = is_unsized(self.own)
        unlike = self._where(lambda one: bool(one.other) or one.is_odd(rounds=self.biaxial))
        if (given := unlike & ~unsized).any():
            shapes = [f"{row.member} as {row.section}" for row, one in zip(self.rows, given, strict=True) if one]
            self._warn(f"checked as given, but analysed in another shape or material: {listing(shapes, len(shapes))}.")
        for row in np.flatnonzero(unsized).tolist():
            member, section = self.rows[row]
            if unlike[row]:
                problem = f"rcxl takes no size from the shape of {section}. Give its size in a schedule."
            elif section:
                problem = f"The export has no size for {section}, and the name shows none. {_DEFINITIONS}"
            else:
                problem = "The export has no section for it. Export the frame section assignments and definitions too."
            if member:
                add_sentence(self.own.errors, [row], problem)

    def take_concrete(self) -> None:
        unit = self.own.edition.unit(STRESS)
        exported = np.array([row.section.material.fc if row.section else np.nan for row in self.rows])
        if (taken := np.isfinite(exported) & is_blank(self.own, "fc")).any():
            fill(self.own, "fc", taken, exported, unit)
            grades = sorted({f"{one.material.name} {one.material.fc:.5g} {unit}" for one in self._sections(taken)})
            self._note(f"fc is the export's for {int(taken.sum()):,} of {len(self.rows):,}: {', '.join(grades)}.")
        fc = values(self.own, "fc")
        if (stronger := fc > _STRONGER * exported).any():
            self._warn(f"fc is more than the export's for {self._listed(stronger)}.")
            place, several = self.own.columns["fc"].place, len(set(exported[np.isfinite(exported)].tolist())) > 1
            doubt = "The model has several concretes, and its own is weaker than that of --set. Leave fc out of --set."
            ask(
                self.own,
                [n for n in np.flatnonzero(stronger).tolist() if several and place(n).startswith("--set")],
                doubt,
            )
        named: dict[Section | None, float] = {
            one: grade.in_unit(unit) for one in self._sections(np.isnan(exported)) if (grade := one.grade)
        }
        if (stronger := fc > _STRONGER * np.array([named.get(row.section, np.nan) for row in self.rows])).any():
            shown = {one.grade: one.material.name or one.name for one in self._sections(stronger)}
            grades = [f'{grade} in "{name}"' for grade, name in shown.items()]
            self._warn(f"fc is more than the {listing(grades, len(grades))}, for {self._listed(stronger, 8)}.")
        light = self._where(lambda one: one.material.is_light) & is_blank(self.own, "lam")
        doubt = 'Its concrete is lightweight in the export. Give lam, as in --set "lam=0.75".'
        ask(self.own, np.flatnonzero(light).tolist(), doubt)

    def _where(self, holds: Callable[[Section], bool]) -> Array:
        found = {section: holds(section) for section in self._sections(np.ones(len(self.rows), bool))}
        return np.array([bool(section and found[section]) for _, section in self.rows])

    def _sections(self, mask: Array) -> list[Section]:
        return list(dict.fromkeys(filter(None, (self.rows[row].section for row in np.flatnonzero(mask).tolist()))))

    def _listed(self, mask: Array, most: int = MOST) -> str:
        return listing((self.rows[row].member for row in np.flatnonzero(mask).tolist()), int(mask.sum()), most)

    def _note(self, text: str) -> None:
        self.reading.notes.append(f"{self.own.sheet or 'The table'}: {text}")

    def _warn(self, text: str) -> None:
        self.reading.warnings.append(f"{self.own.sheet or 'The table'}: {text}")


def _as_named(section: Section) -> str:
    assert section.named
    width, depth, unit = section.named[:3]
    return f'"{section.name}" as ' + (f"{depth:g} {unit} round" if section.round else f"{width:g} × {depth:g} {unit}")


def tell_of_other_materials(others: Mapping[Member, Section], reading: Reading) -> None:
    for presumed, said in ((False, reading.notes), (True, reading.warnings)):
        groups: dict[str, list[Member]] = {}
        for member, section in others.items():
            if section.presumed == presumed:
                groups.setdefault(f'"{section.name}", {section.other}', []).append(member)
        if groups:
            listed = "; ".join(f"{listing(members, len(members), 20)} ({what})" for what, members in groups.items())
            lead = "Left out, since they do not seem to be concrete" if presumed else "Not concrete, so left out"
            cure = " If one is, give its b and h in a schedule." if presumed else ""
            said.append(f"{lead}: {listed}.{cure}")
