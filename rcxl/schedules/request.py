"""From what the user asked for to schedules that are ready to check or design."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any, NamedTuple

from rcxl.core.errors import InputError
from rcxl.schedules.reading import read_schedules, require_columns
from rcxl.schedules.schedule import Reading


class Request(NamedTuple):
    source: Any
    """A path or a DataFrame."""
    code: str | Sequence[str] | None = None
    """An edition, or one for each of several standards."""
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

    @property
    def name(self) -> str:
        return Path(self.source).name

    def load(self, *, design: bool = False) -> Reading:
        if not self.exports and (self.cases or self.combos):
            raise InputError("--case and --combo pick from an analysis export. Give it with --forces.")
        partial = design or bool(self.exports)
        reading = read_schedules(
            self.source,
            settings=self.settings,
            mapping=self.mapping,
            code=self.code,
            partial=partial,
            strict=self.strict,
        )
        if self.exports:
            from rcxl.schedules.forces import join_forces

            reading = join_forces(reading, *self.exports, cases=self.cases, combos=self.combos)
        if partial:
            require_columns(reading, design=design)
        return reading
