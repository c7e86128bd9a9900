"""From what the user asked for to schedules that are ready to check or design."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from rcxl.core.editions import DEFAULT, DEFAULT_SI, Edition
from rcxl.core.errors import InputError
from rcxl.inputs.common import CODE
from rcxl.schedules.model import Reading
from rcxl.schedules.reading import read_schedules, require_columns


class Request(NamedTuple):
    source: Any
    """A path or a DataFrame."""
    code: str | None = None
    settings: Sequence[str] = ()
    mapping: Sequence[str] = ()
    forces: Any = None
    """The path of an analysis export, or several."""
    cases: Sequence[str] = ()
    combos: Sequence[str] = ()
    strict: bool = False

    @property
    def exports(self) -> list[Any]:
        if isinstance(self.forces, list | tuple):
            return list(self.forces)
        return [] if self.forces is None else [self.forces]

    @property
    def inputs(self) -> list[Any]:
        """The files that must not be written over."""
        return [self.source, *self.exports]

    def load(self, *, design: bool = False) -> tuple[Reading, Edition]:
        if not self.exports and (self.cases or self.combos):
            raise InputError("--case and --combo pick from an analysis export. Give it with --forces.")
        named = None if self.code is None else CODE.edition(self.code)
        partial = design or bool(self.exports)
        reading = read_schedules(
            self.source,
            settings=self.settings,
            mapping=self.mapping,
            code=self.code,
            partial=partial,
            strict=self.strict,
        )
        edition = named or _own_edition(reading)
        if self.exports:
            from rcxl.schedules.forces import join_forces

            reading = join_forces(reading, *self.exports, code=edition, cases=self.cases, combos=self.combos)
        if partial:
            require_columns(reading, design=design)
        return reading, edition


def _own_edition(reading: Reading) -> Edition:
    if reading.code is not None:
        edition, why = CODE.edition(reading.code), "The schedule names it"
    elif reading.metric:
        edition, why = DEFAULT_SI, "The schedule's units are metric"
    else:
        return DEFAULT
    reading.notes.append(f"{why}, so the code is {edition.name}. Give --code for another edition.")
    return edition
