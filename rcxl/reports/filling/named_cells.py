"""Copies a user's workbook with new values in its named cells, and every other part as it was."""

import posixpath
import re
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any, NamedTuple
from xml.dom import minidom
from xml.parsers.expat import ExpatError
from zipfile import ZIP_DEFLATED, BadZipFile, ZipFile
from zlib import error as ZlibError

from openpyxl.utils.cell import coordinate_to_tuple, range_boundaries

from rcxl.core.errors import InputError
from rcxl.files.read import limits
from rcxl.files.read.xlsx_parts import read_book
from rcxl.reports.xlsx.page import Place, address
from rcxl.reports.xlsx.sheet_xml import cell_content

_MOST_BYTES = 100 * limits.MB
_REFERENCE = re.compile(r"=?(?:'((?:[^']|'')+)'|([^'!\[\]]+))!\$?([A-Z]{1,3})\$?(\d+)(?::\$?([A-Z]{1,3})\$?(\d+))?")
_BEFORE_CALC = ("sheets", "functionGroups", "externalReferences", "definedNames")
_SLOT = re.compile(r"<!--rcxl slot (\d+)-->")


class Target(NamedTuple):
    """A named cell that can take a value."""

    name: str
    part: str
    place: Place


class _Block(NamedTuple):
    """A rectangle of cells."""

    rows: range
    columns: range

    @classmethod
    def at(cls, reference: str) -> "_Block":
        left, top, right, bottom = (edge or 0 for edge in range_boundaries(reference))
        return cls(range(top, bottom + 1), range(left, right + 1))

    def holds(self, place: Place) -> bool:
        return place[0] in self.rows and place[1] in self.columns


class Original:
    """A workbook to copy. `targets` are its named cells, and `refused` its other names, each with the reason."""

    def __init__(self, path: Path) -> None:
        self.targets: list[Target] = []
        self.refused: dict[str, str] = {}
        try:
            with ZipFile(path) as archive:
                if sum(info.file_size for info in archive.infolist()) > _MOST_BYTES:
                    raise InputError(
                        f"{path}: it unpacks to over {_MOST_BYTES // limits.MB} MB. Use a smaller workbook."
                    )
                self._parts = {name: archive.read(name) for name in archive.namelist()}
                sheets = {sheet.name.lower(): sheet.part for sheet in read_book(archive).sheets}
            self._sheets = {part: self._parse(part) for part in sheets.values()}
            self._arrays = {part: _arrays(sheet) for part, sheet in self._sheets.items()}
            self._labels = {part: self._table_labels(part) for part in self._sheets}
            self._main = self._linked("", "officeDocument")[0]
            self._book = self._parse(self._main)
            for defined in _all(self._book, "definedName"):
                self._note(defined.getAttribute("name"), "".join(n.nodeValue or "" for n in defined.childNodes), sheets)
        except InputError:
            raise
        except OSError as error:
            raise InputError(f"{path}: the file cannot be read ({error.strerror or error}).") from None
        except (BadZipFile, ZlibError, ExpatError, SyntaxError, LookupError, ValueError, RuntimeError):
            raise InputError(
                f"{path}: this is no .xlsx workbook, or it is damaged or has a password. Save it again as .xlsx."
            ) from None

    def _parse(self, part: str) -> Any:
        return minidom.parseString(self._parts[part])

    def _linked(self, part: str, kind: str) -> list[str]:
        """The parts of one kind that a part refers to. The package itself is the part ""."""
        folder, name = posixpath.split(part)
        index = posixpath.join(folder, "_rels", f"{name}.rels")
        return [
            posixpath.normpath(posixpath.join("/", folder, link.getAttribute("Target"))).lstrip("/")
            for link in (_all(self._parse(index), "Relationship") if index in self._parts else [])
            if link.getAttribute("Type").endswith(f"/{kind}")
        ]

    def _table_labels(self, part: str) -> list[_Block]:
        """The header and total rows of a sheet's tables. Excel calls a file damaged if they differ from the table."""
        labels = []
        for table in (self._parse(linked).documentElement for linked in self._linked(part, "table")):
            rows, columns = _Block.at(table.getAttribute("ref"))
            headers = int(table.getAttribute("headerRowCount") or 1)
            totals = int(table.getAttribute("totalsRowCount") or 0)
            labels += [_Block(rows[:headers], columns), _Block(rows[len(rows) - totals :], columns)]
        return labels

    def _note(self, name: str, text: str, sheets: Mapping[str, str]) -> None:
        if name.startswith("_xl"):  # Excel's own, such as the print area
            return
        found = _REFERENCE.fullmatch(text.strip())
        part = found and sheets.get((found[2] or found[1].replace("''", "'")).lower())
        if not found or not part:
            self.refused[name] = "it is not a cell"
            return
        first, last = found[3] + found[4], (found[5] or found[3]) + (found[6] or found[4])
        merged = (merge.getAttribute("ref") for merge in _all(self._sheets[part], "mergeCell"))
        target = Target(name, part, coordinate_to_tuple(first))
        if first != last and f"{first}:{last}" not in merged:
            self.refused[name] = "it is a range of cells"
        elif any(block.holds(target.place) for block in self._arrays[part]) or _all(self._cell(target), "f"):
            self.refused[name] = "its cell holds a formula"
        elif any(block.holds(target.place) for block in self._labels[part]):
            self.refused[name] = "its cell is in the header or the total row of a table"
        else:
            self.targets.append(target)

    def _cell(self, target: Target) -> Any:
        """The cell's element, which is made if the sheet has none."""
        (data,), (number, column) = _all(self._sheets[target.part], "sheetData"), target.place
        row = _child(data, "row", number, str(number))
        row.removeAttribute("spans") if row.hasAttribute("spans") else None
        cell = _child(row, "c", column, address(target.place))
        if not cell.hasAttribute("s"):
            spans = _all(self._sheets[target.part], "col")
            inherited = [
                c.getAttribute("style")
                for c in spans
                if int(c.getAttribute("min")) <= column <= int(c.getAttribute("max"))
            ]
            style = row.getAttribute("s") or "".join(inherited[:1])
            cell.setAttribute("s", style if style and not cell.hasChildNodes() else "0")
        return cell

    def losses(self) -> list[str]:
        """What a copy does not keep."""
        lost = []
        if any(_all(sheet, "f") for sheet in self._sheets.values()):
            lost.append(
                "The stored results of its formulas are dropped, being those of other values. Excel and LibreOffice "
                "work them out on opening; a preview shows blanks until the copy is saved."
            )
            if any(settings.getAttribute("calcMode") == "manual" for settings in _all(self._book, "calcPr")):
                lost.append("Its calculation is manual, and stays so. If a copy shows blanks or zeros, press F9.")
        for folder, text in (
            ("/charts/", "Its charts keep their old picture in a preview, until the copy is opened and saved."),
            ("/pivotTables/", "Its pivot tables are not refreshed."),
            ("_xmlsignatures/", "Its digital signature does not hold for the copies."),
        ):
            if any(folder in part for part in self._parts):
                lost.append(text)
        return lost

    def prepare(self, targets: list[Target]) -> None:
        """Fix the cells that `copy` will fill."""
        self._slots: list[tuple[Target, Any]] = []
        for target in {(t.part, t.place): t for t in targets}.values():
            cell = self._cell(target)
            self._slots.append((target, cell))
        for number, (target, cell) in enumerate(self._slots):
            cell.parentNode.replaceChild(self._sheets[target.part].createComment(f"rcxl slot {number}"), cell)
        for part, sheet in self._sheets.items():
            _drop_results(sheet, self._arrays[part])
        _ask_for_calculation(self._book)
        self._texts = {
            part: tree.toxml("UTF-8").decode() for part, tree in (self._sheets | {self._main: self._book}).items()
        }

    def copy(self, path: Path, values: Mapping[str, Any]) -> None:
        """`values` are by name. A cell without one is emptied."""

        def fill(found: re.Match[str]) -> str:
            target, cell = self._slots[int(found[1])]
            text = f'<c r="{address(target.place)}" s="{cell.getAttribute("s")}"{cell_content(values.get(target.name))}'
            return re.sub("<(/?)", rf"<\1{cell.prefix}:", text) if cell.prefix else text

        with ZipFile(path, "w", ZIP_DEFLATED) as archive:
            for part, data in self._parts.items():
                archive.writestr(part, _SLOT.sub(fill, self._texts[part]) if part in self._texts else data)


def _all(node: Any, tag: str) -> list[Any]:
    """The descendants with this tag, in the namespace of the node: extensions reuse some tags."""
    element = getattr(node, "documentElement", node)
    return list(element.getElementsByTagNameNS(element.namespaceURI, tag))


def _new(parent: Any, tag: str) -> Any:
    return parent.ownerDocument.createElementNS(parent.namespaceURI, f"{parent.prefix}:{tag}" if parent.prefix else tag)


def _numbered(parent: Any, tag: str) -> Iterator[tuple[int, Any]]:
    """Rows or cells, with their numbers. One with no address follows the one before."""
    number = 0
    for child in parent.childNodes:
        if child.localName == tag:
            written = child.getAttribute("r")
            number = number + 1 if not written else int(written) if tag == "row" else coordinate_to_tuple(written)[1]
            yield number, child


def _child(parent: Any, tag: str, number: int, written: str) -> Any:
    at, after = next(((n, child) for n, child in _numbered(parent, tag) if n >= number), (0, None))
    child: Any = after if at == number else parent.insertBefore(_new(parent, tag), after)
    child.setAttribute("r", written)
    return child


def _arrays(sheet: Any) -> list[_Block]:
    """What each array formula, spill and data table fills. Only its first cell holds the formula."""
    formulas = (formula for formula in _all(sheet, "f") if formula.getAttribute("t") in ("array", "dataTable"))
    return [_Block.at(formula.getAttribute("ref")) for formula in formulas if ":" in formula.getAttribute("ref")]


def _drop_results(sheet: Any, arrays: list[_Block]) -> None:
    results = [formula.parentNode for formula in _all(sheet, "f")]
    for data in _all(sheet, "sheetData"):
        for number, row in _numbered(data, "row"):
            if spans := [block.columns for block in arrays if number in block.rows]:
                results += [cell for column, cell in _numbered(row, "c") if any(column in span for span in spans)]
    for cell in results:
        for stored in (*_all(cell, "v"), *_all(cell, "is")):
            cell.removeChild(stored)
        for about_the_value in ("t", "vm"):
            if cell.hasAttribute(about_the_value):
                cell.removeAttribute(about_the_value)


def _ask_for_calculation(book: Any) -> None:
    root, found = book.documentElement, _all(book, "calcPr")
    if not found:
        before = [child for child in root.childNodes if child.localName in _BEFORE_CALC][-1]
        found = [root.insertBefore(_new(root, "calcPr"), before.nextSibling)]
    found[0].setAttribute("fullCalcOnLoad", "1")
