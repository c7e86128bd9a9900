"""From what the user asked for to schedules that are ready to check or design."""

import os
from collections.abc import Sequence
from pathlib import Path
from typing import Any, NamedTuple

from rcxl.core.errors import InputError
from rcxl.schedules import settings as tables
from rcxl.schedules.forces import join_forces
from rcxl.schedules.forces.foreign import refuse_model
from rcxl.schedules.forces.unscheduled import read_without_schedule
from rcxl.schedules.reading import read_schedules, require_columns
from rcxl.schedules.schedule import Reading
from rcxl.schedules.settings import Entry
from rcxl.schedules.title_block import TitleBlock, split


class Merged(NamedTuple):
    """What the tables of settings gave to a request."""

    taken: Sequence[Entry]
    outranked: Sequence[Entry]
    alone: bool
    """The workbook holds settings, and no schedule."""

    @property
    def notes(self) -> list[str]:
        notes = []
        for table in dict.fromkeys(entry.table for entry in (*self.taken, *self.outranked)):
            taken, outranked = (
                ", ".join(str(entry) for entry in entries if entry.table == table)
                for entries in (self.taken, self.outranked)
            )
            notes.append(f"Settings from {table}: {taken or 'none'}." + (outranked and f" Outranked: {outranked}."))
        return notes

    def cells_behind(self, problem: str) -> str:
        """Where the options that a message quotes were given, since they are not on the command line."""
        quoted = (entry for entry in self.taken if f"--{entry}" in problem or problem.startswith(f"{entry.value}:"))
        return "".join(f" {entry} is given in {entry.cell}." for entry in quoted)


class Request(NamedTuple):
    source: Any = None
    """A path or a DataFrame; None, to take the members from the exports."""
    code: str | Sequence[str] | None = None
    """An edition, or one for each of several standards."""
    settings: Sequence[str] = ()
    mapping: Sequence[str] = ()
    forces: Any = None
    """The path of an analysis export, or several."""
    cases: Sequence[str] = ()
    combos: Sequence[str] = ()
    strict: bool | None = None
    """None leaves it to the tables of settings."""
    settings_file: Any = None
    folder: Path | None = None
    """Where the schedule's workbook belongs, if `source` is a copy of it."""
    merged: Merged | None = None
    """None until `with_settings`."""

    @property
    def exports(self) -> list[Any]:
        return _several(self.forces)

    @property
    def inputs(self) -> list[Any]:
        """The files that must not be written over."""
        return [path for path in (self.source, *self.exports, self.settings_file) if _is_path(path)]

    @property
    def name(self) -> str:
        """Of the job, for a title: its schedule's file, or else its exports."""
        paths = self.exports if self.source is None else [self.source]
        return ", ".join(Path(path).name for path in paths if _is_path(path))

    @property
    def title(self) -> TitleBlock:
        return split(self.with_settings().settings)[0]

    def with_settings(self) -> "Request":
        """With the options of the settings file, and beneath them those of the workbook's own sheet, wherever
        this request's do not outrank them. Doing it again changes nothing."""
        if self.merged is not None:
            return self
        own = tables.OwnSheet([], False)
        if _is_path(self.source):
            refuse_model(self.source)
            own = tables.from_workbook(self.source, self.folder)
        entries = self._entries()
        outranked: list[Entry] = []
        for table in ([] if self.settings_file is None else tables.from_file(self.settings_file), own.entries):
            lost = [entry for entry in table if tables.is_outranked(entry, entries)]
            entries, outranked = [*(entry for entry in table if entry not in lost), *entries], [*outranked, *lost]

        def values(option: str) -> tuple[str, ...]:
            return tuple(entry.value for entry in entries if entry.option == option)

        return self._replace(
            code=values("code"),
            settings=values("set"),
            mapping=values("map"),
            forces=values("forces"),
            cases=values("case"),
            combos=values("combo"),
            strict="yes" in values("strict"),
            merged=Merged([entry for entry in entries if entry.table], outranked, own.alone),
        )

    def as_rows(self, folder: Path) -> list[tuple[str, str]]:
        """The run's options as rows of Option and Value, for a table of settings in that folder. A workbook that
        has rcxl's headers in place of the user's must not carry the rows of "map"."""
        entries = self.with_settings()._entries()
        return [tables.as_row(entry, folder) for entry in entries if (entry.option, entry.value) != ("strict", "no")]

    def _entries(self) -> list[Entry]:
        given = {
            "code": self.code,
            "forces": self.forces,
            "case": self.cases,
            "combo": self.combos,
            "set": self.settings,
            "map": self.mapping,
            "strict": None if self.strict is None else "yes" if self.strict else "no",
        }
        return [Entry(option, str(value)) for option, values in given.items() for value in _several(values)]

    def load(self, *, design: bool = False) -> Reading:
        request = self.with_settings()
        assert request.merged is not None
        try:
            reading = request._read(unscheduled=request.source is None or request.merged.alone, design=design)
        except InputError as error:
            if cells := request.merged.cells_behind(str(error)):
                raise InputError(f"{str(error).rstrip('.')}.{cells}") from None
            raise
        reading.notes[:0] = request.merged.notes
        return reading

    def _read(self, *, unscheduled: bool, design: bool) -> Reading:
        settings = split(self.settings)[1]
        if not self.exports and (self.cases or self.combos):
            raise InputError("--case and --combo pick from an analysis export. Give it with --forces.")
        if unscheduled and self.exports:
            if self.mapping:
                raise InputError(f'--map "{self.mapping[0]}" is for a schedule\'s headers, and there is no schedule.')
            return read_without_schedule(
                self.exports, settings, code=self.code, cases=self.cases, combos=self.combos, design=design
            )
        if self.source is None:
            raise InputError("There is nothing to read. Name a SCHEDULE, or give an analysis export with --forces.")
        partial = design or bool(self.exports)
        reading = read_schedules(
            self.source,
            settings=settings,
            mapping=self.mapping,
            code=self.code,
            partial=partial,
            strict=bool(self.strict),
        )
        if self.exports:
            reading = join_forces(reading, *self.exports, cases=self.cases, combos=self.combos)
        if partial:
            require_columns(reading, design=design)
        return reading


def _is_path(source: Any) -> bool:
    return isinstance(source, str | os.PathLike)


def _several(given: Any) -> list[Any]:
    return list(given) if isinstance(given, list | tuple) else [] if given is None else [given]
