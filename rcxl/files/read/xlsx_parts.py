"""What the sheets of an .xlsx file have in common: their list, shared strings and date formats."""

import html
import posixpath
import re
import sys
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass
from io import TextIOWrapper
from urllib.parse import unquote
from xml.etree import ElementTree
from zipfile import ZipFile

import numpy as np
from numpy.typing import NDArray

from rcxl.files.read import limits

_CHUNK = 1_000_000
_ROOT = re.compile(r"<([\w.-]+:)?(?:worksheet|sst)[\s>/]")
_CDATA = re.compile(r"<!\[CDATA\[(.*?)\]\]>|<!--.*?-->", re.S)
_STRING = re.compile(r"<si><t>([^<]*)</t></si>|<si(?:\s[^>]*)?(?<!/)>(.*?)</si\s*>|<si\s*/>", re.S)
_PHONETIC = re.compile(r"<rPh\b.*?</rPh>", re.S)
_RUN = re.compile(r"<t(?:\s[^>]*)?(?<!/)>([^<]*)")
_ESCAPE = re.compile(r"_x([0-9A-Fa-f]{4})_|&#(\d+);|&#x([0-9A-Fa-f]+);|&\w+;")
_DATE_FORMAT_IDS = {*range(14, 23), *range(27, 37), *range(45, 48), *range(50, 59)}
_FORMAT_LITERAL = re.compile(r'"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]', re.I)


@dataclass(frozen=True)
class SheetEntry:
    """A worksheet and the part of the archive that holds it."""

    name: str
    part: str
    hidden: bool


@dataclass(frozen=True)
class Book:
    """The workbook-wide facts needed to read a cell."""

    sheets: list[SheetEntry]
    strings: NDArray[np.object_]
    date_styles: frozenset[int]
    since_1904: bool
    awaits_calculation: bool
    """Whether its writer asked for every formula to be calculated on opening."""


def main_part(archive: ZipFile) -> str:
    """The part that lists the sheets."""
    return next(part for kind, part in relations_of(archive, "").values() if kind == "officeDocument")


def sheet_entries(archive: ZipFile) -> list[SheetEntry]:
    main = main_part(archive)
    relations, sheets = relations_of(archive, main), []
    for sheet in _tree(archive, main).iterfind("{*}sheets/{*}sheet"):
        key = next((value for name, value in sheet.items() if name.endswith("}id")), "")
        # Old macro modules are listed as sheets with no part.
        if key and relations[key][0] == "worksheet":
            hidden = sheet.get("state", "visible") != "visible"
            sheets.append(SheetEntry(unescape(sheet.attrib["name"], entities=False), relations[key][1], hidden))
    return sheets


def read_book(archive: ZipFile) -> Book:
    """Follow the package's relationships to the workbook's parts."""
    main = main_part(archive)
    workbook, relations = _tree(archive, main), relations_of(archive, main)
    present = set(archive.namelist())
    parts = {kind: part for kind, part in relations.values() if part in present}
    strings = _strings(archive, parts["sharedStrings"]) if "sharedStrings" in parts else []
    return Book(
        sheet_entries(archive),
        np.array(strings, dtype=object),
        _date_styles(_tree(archive, parts["styles"])) if "styles" in parts else frozenset(),
        _flag(workbook, "workbookPr", "date1904"),
        _flag(workbook, "calcPr", "fullCalcOnLoad"),
    )


def pieces(archive: ZipFile, part: str, element: str) -> Iterator[str]:
    """A large XML part in pieces that end between two `element`s, without its namespace prefix."""
    with archive.open(part) as raw:
        encoding = "utf-16" if raw.read(2) in (b"\xff\xfe", b"\xfe\xff") else "utf-8"
        raw.seek(0)
        stream = TextIOWrapper(raw, encoding)
        pending = stream.read(_CHUNK)
        root = _ROOT.search(pending)
        if root is None:
            raise ValueError(f"{part} is not spreadsheet XML")
        prefix = root[1] or ""
        opening = f"<{prefix}{element}"
        while pending:
            more = stream.read(_CHUNK)
            cut = max(0, pending.rfind(opening + " "), pending.rfind(opening + ">")) if more else len(pending)
            piece, pending = pending[:cut], pending[cut:] + more
            if len(pending) > limits.MAX_PIECE_BYTES:
                raise limits.too_large(f"an entry of {part} is past", limits.MAX_PIECE_BYTES // limits.MB, "MB")
            piece = without_comments(piece)
            yield piece.replace("<" + prefix, "<").replace("</" + prefix, "</") if prefix else piece


def without_comments(xml: str) -> str:
    """And with CDATA as plain text, so that whatever looks like a tag is one."""
    return _CDATA.sub(lambda match: html.escape(match[1] or ""), xml) if "!" in xml else xml


def unescape(text: str, entities: bool = True) -> str:
    """Undo Excel's _x000D_ escapes and, unless a parser already has, XML's entities."""

    def character(match: re.Match[str]) -> str:
        if match[1]:
            return chr(int(match[1], 16))
        if not entities:
            return match[0]
        if match[2] or match[3]:
            return chr(int(match[2]) if match[2] else int(match[3], 16))
        return html.unescape(match[0])

    if "&" not in text and "_x" not in text:
        return text
    # Escaped surrogates come in pairs that make one character; a lone one could not be printed.
    return _ESCAPE.sub(character, text).encode("utf-16", "surrogatepass").decode("utf-16", "replace")


def plain_text(xml: str) -> str | None:
    """The cell value for the content of a text element."""
    return sys.intern(unescape(xml).strip()) or None


def rich_text(xml: str) -> str | None:
    """The cell value for a string made of formatted runs."""
    return plain_text("".join(_RUN.findall(_PHONETIC.sub("", xml))))


def _tree(archive: ZipFile, part: str) -> ElementTree.Element:
    if archive.getinfo(part).file_size > limits.MAX_PIECE_BYTES:
        raise limits.too_large(f"its part {part} is past", limits.MAX_PIECE_BYTES // limits.MB, "MB")
    with archive.open(part) as stream:
        return ElementTree.parse(stream).getroot()


def relations_of(archive: ZipFile, part: str) -> dict[str, tuple[str, str]]:
    """The kind and the part that each relationship id of `part` points to."""
    names = archive.namelist()
    index = linked_part(part, f"_rels/{posixpath.basename(part)}.rels", names)
    return {
        link.attrib["Id"]: (link.attrib["Type"].rpartition("/")[2], linked_part(part, link.attrib["Target"], names))
        for link in _tree(archive, index)
    }


def linked_part(owner: str, target: str, names: Collection[str]) -> str:
    """The one of an archive's `names` that a part means by `target`."""
    path = posixpath.normpath(posixpath.join(posixpath.dirname(owner), unquote(target).replace("\\", "/"))).lstrip("/")
    # Part names ignore case, and some writers rely on it.
    return path if path in names else next((name for name in names if name.lower() == path.lower()), path)


def _flag(workbook: ElementTree.Element, element: str, name: str) -> bool:
    return any(found.get(name) in ("1", "true") for found in workbook.iterfind("{*}" + element))


def _strings(archive: ZipFile, part: str) -> list[str | None]:
    strings: list[str | None] = []
    for piece in pieces(archive, part, "si"):
        found = _STRING.findall(piece)
        # One string missed would shift all the later ones into the wrong cells.
        if len(found) != piece.count("<si"):
            raise ValueError("a shared string is malformed")
        strings += [rich_text(rich) if rich else plain_text(plain) for plain, rich in found]
        if len(strings) > limits.MAX_SHARED_STRINGS:
            raise limits.too_large("the workbook is past", limits.MAX_SHARED_STRINGS, "different texts")
    return strings


def _date_styles(styles: ElementTree.Element) -> frozenset[int]:
    custom = styles.iterfind("{*}numFmts/{*}numFmt")
    return styles_of_dates(
        {int(one.attrib["numFmtId"]): one.get("formatCode", "") for one in custom},
        (int(style.get("numFmtId", 0)) for style in styles.iterfind("{*}cellXfs/{*}xf")),
    )


def styles_of_dates(custom: dict[int, str], formats: Iterable[int]) -> frozenset[int]:
    """`custom` has the workbook's own number formats, and `formats` the number of each style's."""
    is_date = dict.fromkeys(_DATE_FORMAT_IDS, True)
    for number, written in custom.items():
        code = _FORMAT_LITERAL.sub("", written).partition(";")[0].lower()
        # Digit placeholders mark a number, as in `0.0 mm`, unless they are the fraction of a second.
        is_number = re.search("[0#?]|general", re.sub(r"s\]?\.0+", "s", code))
        is_date[number] = bool(re.search("[dmyhs]", code)) and not is_number
    return frozenset(index for index, number in enumerate(formats) if is_date.get(number))
