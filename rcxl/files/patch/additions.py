"""Adds a sheet to a workbook, or a column to one of its tables."""

import posixpath
import re
from functools import cache
from io import BytesIO
from itertools import count
from typing import Any

from rcxl.files.grid import Range, column_letters, column_number, range_of, reference_of
from rcxl.files.patch.elements import children, ensured, new, set_text, text_in
from rcxl.files.patch.package import OFFICE, Package
from rcxl.files.patch.styles import Styles
from rcxl.files.write.tables import Sheet
from rcxl.files.write.xlsx_tables import write_tables

_WORKSHEET = "application/vnd.openxmlformats-officedocument.spreadsheetml.worksheet+xml"
_STYLE = re.compile(r'(<c r="\w+" s=")(\d+)')
_HIGHLIGHT = re.compile(r'(<cfRule [^>]*?dxfId=")(\d+)')
_SELECTED = re.compile(r'(<sheetView [^>]*?)tabSelected="1"')
_AREA = re.compile(r"(?<=!)\$([A-Z]+)(?:\$(\d+))?:\$([A-Z]+)(?:\$(\d+))?")
_BEFORE_NAMES = ("sheets", "functionGroups", "externalReferences")


def put_sheet(package: Package, styles: Styles, sheet: Sheet) -> None:
    """A table, as `write_tables` lays it out: as the last sheet, or in place of the one with its name."""
    alone = BytesIO()
    write_tables(alone, [sheet])
    made = Package(alone)
    own = Styles(made)
    adopted = cache(lambda style: styles.adopted(own, int(style)))
    xml = _SELECTED.sub(r"\1", made.parts[made.sheet_parts[sheet.name]].decode())
    xml = _STYLE.sub(lambda found: f"{found[1]}{adopted(found[2])}", xml)
    xml = _HIGHLIGHT.sub(lambda found: f"{found[1]}{styles.adopted_highlight(own, int(found[2]))}", xml)
    name = next((name for name in package.sheet_parts if name.lower() == sheet.name.lower()), None)
    if name:
        package.replace_part(package.sheet_parts[name], xml.encode())
    else:
        _append(package, name := sheet.name, xml.encode())
    names = ensured(package.book, "definedNames", _BEFORE_NAMES)
    for old in _own_names(package, name, "_xlnm."):
        names.removeChild(old)
    for defined in _own_names(made, sheet.name, "_xlnm."):
        attributes = dict(defined.attributes.items()) | {"localSheetId": package.sheet_order.index(name)}
        set_text(names.appendChild(new(names, "definedName", **attributes)), text_in(defined))


def _append(package: Package, name: str, content: bytes) -> None:
    parts = (posixpath.join(posixpath.dirname(package.main), f"worksheets/sheet{number}.xml") for number in count(1))
    taken = set(map(str.lower, package.parts))
    part = package.sheet_parts[name] = next(part for part in parts if part.lower() not in taken)
    key = package.add_part(part, content, _WORKSHEET, package.main, "worksheet")
    sheets = ensured(package.book, "sheets")
    number = max(int(sheet.getAttribute("sheetId")) for sheet in children(sheets)) + 1
    link = {"xmlns:r": f"{OFFICE}/relationships", "r:id": key}
    sheets.appendChild(new(sheets, "sheet", name=name, sheetId=number, **link))


def _own_names(package: Package, sheet: str, start: str) -> list[Any]:
    """The defined names of one sheet that begin so."""
    place = str(package.sheet_order.index(sheet))
    return [
        defined
        for names in children(package.book, "definedNames")
        for defined in children(names)
        if defined.getAttribute("localSheetId") == place and defined.getAttribute("name").startswith(start)
    ]


def take_in(package: Package, sheet: str, added: Range, header: str) -> None:
    """Widen whatever ends just before some added cells, in a column or a row: the print area, so that they are
    printed; and a filter or a table, so that they are sorted with their rows."""

    def widened(block: Range) -> Range:
        top, left, bottom, right = block
        if added[1] == added[3] == right + 1 and top <= added[2] and added[0] <= bottom:
            return top, left, bottom, right + 1
        if added[0] == added[2] == bottom + 1 and left <= added[3] and added[1] <= right:
            return top, left, bottom + 1, right
        return block

    def widened_area(found: re.Match[str]) -> str:
        rows = (int(found[2]) - 1, int(found[4]) - 1) if found[2] and found[4] else (0, added[2])
        _, _, bottom, right = widened((rows[0], column_number(found[1]), rows[1], column_number(found[3])))
        return f"{found[0].partition(':')[0]}:${column_letters(right)}" + (f"${bottom + 1}" if found[4] else "")

    def widen(element: Any) -> bool:
        """Only by a column."""
        block = range_of(element.getAttribute("ref"))
        if grows := widened(block)[3] > block[3]:
            element.setAttribute("ref", reference_of(widened(block)))
        return grows

    for start in ("_xlnm.Print_Area", "_xlnm._FilterDatabase"):
        for defined in _own_names(package, sheet, start):
            set_text(defined, _AREA.sub(widened_area, text_in(defined)))
    for element in children(package.sheet(sheet).frame.documentElement, "autoFilter"):
        widen(element)
    for table in filter(widen, package.tables(sheet)):
        for element in children(table, "autoFilter"):
            widen(element)
        columns = ensured(table, "tableColumns")
        number = max(int(column.getAttribute("id")) for column in children(columns)) + 1
        columns.appendChild(new(columns, "tableColumn", id=number, name=header))
        columns.setAttribute("count", str(len(children(columns))))
