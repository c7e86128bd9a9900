"""Copies a user's workbook with new values in its named cells, and every other part as it was."""

import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any, NamedTuple

from rcxl.core.errors import InputError
from rcxl.files.grid import Position, holds, range_of
from rcxl.files.patch.elements import descendants, text_in
from rcxl.files.patch.package import Package, refusing_damage

_DAMAGED = "this is no .xlsx workbook, or it is damaged or has a password. Save it again as .xlsx"
_REFERENCE = re.compile(r"=?(?:'((?:[^']|'')+)'|([^'!\[\]]+))!(\$?[A-Z]{1,3}\$?\d+(?::\$?[A-Z]{1,3}\$?\d+)?)")


class Target(NamedTuple):
    """A named cell that can take a value."""

    name: str
    sheet: str
    position: Position


class Original:
    """A workbook to copy. `targets` are its named cells, and `refused` its other names, each with the reason."""

    def __init__(self, path: Path) -> None:
        self.targets: list[Target] = []
        self.refused: dict[str, str] = {}
        try:
            with refusing_damage(_DAMAGED):
                self._package = Package(path)
                self._calculating = self._package.sheets_with_formulas()
                for defined in descendants(self._package.book, "definedName"):
                    self._note(defined.getAttribute("name"), text_in(defined))
        except InputError as error:
            raise InputError(f"{path}: {error}.") from None

    def _note(self, name: str, text: str) -> None:
        if name.startswith("_xl"):  # Excel's own, such as the print area
            return
        found, sheets = _REFERENCE.fullmatch(text.strip()), {one.lower(): one for one in self._package.sheet_parts}
        on = found and sheets.get((found[2] or found[1].replace("''", "'")).lower())
        if not found or not on:
            self.refused[name] = "it is not a cell"
            return
        block, sheet = range_of(found[3]), self._package.sheet(on)
        if block[:2] != block[2:] and block not in sheet.merged:
            self.refused[name] = "it is a range of cells"
        elif sheet.has_formula(block[:2]):
            self.refused[name] = "its cell holds a formula"
        elif any(holds(labels, block[:2]) for labels in self._package.table_labels(on)):
            self.refused[name] = "its cell is in the header or the total row of a table"
        else:
            self.targets.append(Target(name, on, block[:2]))

    def losses(self) -> list[str]:
        """What a copy does not keep."""
        dropped = (
            "The stored results of its formulas are dropped, being those of other values. Excel and LibreOffice "
            "work them out on opening; a preview shows blanks until the copy is saved."
        )
        others = self._package.losses(results_dropped=bool(self._calculating))
        return [dropped, *others] if self._calculating else others

    def prepare(self, targets: list[Target]) -> None:
        """Fix the cells that `copy` will fill."""
        self._filled = targets
        for sheet in self._calculating.values():
            for formula in sheet.formulas:
                sheet.drop_result(formula)
        self._package.ask_for_calculation()

    def copy(self, path: Path, values: Mapping[str, Any]) -> None:
        """`values` are by name. A cell without one is emptied."""
        for target in self._filled:
            self._package.sheet(target.sheet).put(target.position, values.get(target.name))
        self._package.save(path)
