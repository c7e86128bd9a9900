"""The parts of an .xlsx or .xlsm file. A part that nothing asks for is copied byte for byte."""

import os
import posixpath
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from itertools import count
from typing import IO, Any
from xml.dom import minidom
from xml.parsers.expat import ExpatError
from zipfile import ZIP_DEFLATED, BadZipFile, ZipFile, ZipInfo
from zlib import error as ZlibError

from rcxl.core.errors import InputError
from rcxl.files.grid import Range, range_of
from rcxl.files.patch.elements import children, descendants, ensured, new, set_text, xml_of
from rcxl.files.patch.sheet import Worksheet
from rcxl.files.read import limits
from rcxl.files.read.xlsx_parts import linked_part, main_part, sheet_entries

OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006"
PLAIN = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml"
WITH_MACROS = "application/vnd.ms-excel.sheet.macroEnabled.main+xml"

_MOST_BYTES = 100 * limits.MB
_TYPES = "[Content_Types].xml"
_BEFORE_CALC = ("sheets", "functionGroups", "externalReferences", "definedNames")
_USER_DEFINED = "{D5CDD505-2E9C-101B-9397-08002B2CF9AE}"


@contextmanager
def refusing_damage(problem: str) -> Iterator[None]:
    """Whatever is wrong with a package becomes an InputError with this text."""
    try:
        yield
    except InputError:
        raise
    except (BadZipFile, ZlibError, ExpatError, SyntaxError, LookupError, ValueError, RuntimeError, StopIteration):
        raise InputError(problem) from None


class Package:
    def __init__(self, file: str | os.PathLike[str] | IO[bytes]) -> None:
        try:
            with ZipFile(file) as archive:
                if sum(info.file_size for info in archive.infolist()) > _MOST_BYTES:
                    raise InputError(f"it unpacks to over {_MOST_BYTES // limits.MB} MB. Use a smaller workbook")
                self.parts = {name: archive.read(name) for name in archive.namelist()}
                self.main = main_part(archive)
                self.sheet_parts = {entry.name: entry.part for entry in sheet_entries(archive)}
                """The part of each worksheet, by its name."""
        except OSError as error:
            raise InputError(f"the file cannot be read ({error.strerror or error})") from None
        self._trees: dict[str, Any] = {}
        self._sheets: dict[str, Worksheet] = {}
        self.book = self.tree(self.main)

    def tree(self, part: str) -> Any:
        """A part's root element. What is changed there is saved."""
        if part not in self._trees:
            self._trees[part] = minidom.parseString(self.parts[part])
        return self._trees[part].documentElement

    def sheet(self, name: str) -> Worksheet:
        part = self.sheet_parts[name]
        if part not in self._sheets:
            self._sheets[part] = Worksheet(self.parts[part])
        return self._sheets[part]

    def sheets_with_formulas(self) -> dict[str, Worksheet]:
        """A large sheet of plain values is not taken apart to find that out."""
        signs = (b"<f>", b"<f ", b":f>", b":f ", b"<\0")
        likely = (name for name, part in self.sheet_parts.items() if any(sign in self.parts[part] for sign in signs))
        return {name: sheet for name in likely if (sheet := self.sheet(name)).formulas}

    @property
    def sheet_order(self) -> list[str]:
        """The names of all sheets, charts too, as a defined name's localSheetId counts them."""
        return [sheet.getAttribute("name") for sheet in descendants(self.book, "sheet")]

    def tables(self, sheet: str) -> list[Any]:
        return [self.tree(part) for part in self.linked(self.sheet_parts[sheet], "table")]

    def table_labels(self, sheet: str) -> list[Range]:
        """The header and total rows of a sheet's tables. Excel calls a file damaged if they differ from the table."""
        labels = []
        for table in self.tables(sheet):
            top, left, bottom, right = range_of(table.getAttribute("ref"))
            headers = int(table.getAttribute("headerRowCount") or 1)
            totals = int(table.getAttribute("totalsRowCount") or 0)
            labels += [(top, left, top + headers - 1, right), (bottom - totals + 1, left, bottom, right)]
        return labels

    def linked(self, part: str, kind: str) -> list[str]:
        """The parts of one kind that a part refers to. The package itself is the part ""."""
        index = links_of(part)
        links = descendants(minidom.parseString(self.parts[index]), "Relationship") if index in self.parts else []
        targets = (link.getAttribute("Target") for link in links if link.getAttribute("Type").endswith(f"/{kind}"))
        return [linked_part(part, target, self.parts) for target in targets]

    def add_part(self, part: str, content: bytes, media_type: str, owner: str, kind: str) -> str:
        """Returns the id by which `owner` refers to it."""
        self.parts[part] = content
        self.set_media_type(part, media_type)
        links = self.tree(links_of(owner))
        taken = {link.getAttribute("Id") for link in children(links)}
        key = next(key for number in count(1) if (key := f"rId{number}") not in taken)
        target = posixpath.relpath(f"/{part}", f"/{posixpath.dirname(owner)}")
        links.appendChild(new(links, "Relationship", Id=key, Type=f"{OFFICE}/relationships/{kind}", Target=target))
        return key

    def replace_part(self, part: str, content: bytes) -> None:
        """The new content refers to no other part."""
        self.parts[part] = content
        self.parts.pop(links_of(part), None)
        self._sheets.pop(part, None)

    def media_type(self, part: str) -> str:
        defaults = (d for d in children(self.tree(_TYPES), "Default") if part.endswith(d.getAttribute("Extension")))
        entry = self._override(part) or next(defaults, None)
        return entry.getAttribute("ContentType") if entry else ""

    def set_media_type(self, part: str, media_type: str) -> None:
        types = self.tree(_TYPES)
        entry = self._override(part) or types.appendChild(new(types, "Override", PartName=f"/{part}"))
        entry.setAttribute("ContentType", media_type)

    def _override(self, part: str) -> Any:
        entries = children(self.tree(_TYPES), "Override")
        return next((one for one in entries if one.getAttribute("PartName").lower() == f"/{part.lower()}"), None)

    def set_properties(self, properties: Mapping[str, str]) -> None:
        """Custom document properties, beside those that it has."""
        part = next(iter(self.linked("", "custom-properties")), "docProps/custom.xml")
        if part not in self.parts:
            empty = f'<Properties xmlns="{OFFICE}/custom-properties"/>'.encode()
            media_type = "application/vnd.openxmlformats-officedocument.custom-properties+xml"
            self.add_part(part, empty, media_type, "", "custom-properties")
        root = self.tree(part)
        root.setAttribute("xmlns:vt", f"{OFFICE}/docPropsVTypes")
        for old in (one for one in children(root) if one.getAttribute("name") in properties):
            root.removeChild(old)
        first = max((int(one.getAttribute("pid")) for one in children(root)), default=1) + 1
        for number, (name, value) in enumerate(properties.items(), first):
            entry = root.appendChild(new(root, "property", fmtid=_USER_DEFINED, pid=number, name=name))
            set_text(entry.appendChild(root.ownerDocument.createElement("vt:lpwstr")), value)

    def ask_for_calculation(self) -> None:
        ensured(self.book, "calcPr", _BEFORE_CALC).setAttribute("fullCalcOnLoad", "1")

    def losses(self, *, results_dropped: bool, charts_changed: bool = True) -> list[str]:
        """What the user should know of a copy with other values."""
        manual = any(settings.getAttribute("calcMode") == "manual" for settings in children(self.book, "calcPr"))
        lost = []
        if results_dropped and manual:
            lost.append("Its calculation is manual, and stays so. If a copy shows blanks or zeros, press F9.")
        if charts_changed and any("/charts/" in part for part in self.parts):
            lost.append("Its charts keep their old picture in a preview, until the copy is opened and saved.")
        if any("/pivotTables/" in part for part in self.parts):
            lost.append("Its pivot tables are not refreshed.")
        if any("_xmlsignatures/" in part for part in self.parts):
            lost.append("Its digital signature does not hold for a copy.")
        return lost

    def save(self, path: str | os.PathLike[str]) -> None:
        changed = {part: xml_of(tree).encode() for part, tree in self._trees.items()}
        changed |= {part: sheet.content() for part, sheet in self._sheets.items() if sheet.changed}
        with ZipFile(path, "w") as archive:
            for part, content in (self.parts | changed).items():
                archive.writestr(ZipInfo(part), content, ZIP_DEFLATED)


def links_of(part: str) -> str:
    """The part that lists what a part refers to."""
    folder, name = posixpath.split(part)
    return posixpath.join(folder, "_rels", f"{name}.rels")
