"""Builds .xlsb files record by record, after Microsoft's specification [MS-XLSB]."""

import struct
import zipfile
from typing import NamedTuple

OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
PACKAGE = "http://schemas.openxmlformats.org/package/2006"
DATE, OWN_DATE, MILLIMETERS = 1, 2, 3
"""Styles."""


class Cell(NamedTuple):
    kind: int
    content: bytes
    style: int = 0


def record(kind, content=b""):
    def seven_bits(number):
        return bytes([number]) if number < 128 else bytes([number & 127 | 128]) + seven_bits(number >> 7)

    return seven_bits(kind) + seven_bits(len(content)) + content


def text(value):
    units = value.encode("utf-16-le")
    return struct.pack("<I", len(units) // 2) + units


def number(value, style=0):
    return Cell(5, struct.pack("<d", value), style)


def formula(kind, result):
    """=1, with any result: 8 is text, 9 a number, 10 a truth value and 11 an error."""
    return Cell(kind, result + struct.pack("<HI", 0, 3) + b"\x1e\x01\x00" + bytes(4))


def row_header(row, hidden=False):
    return record(0, struct.pack("<IIHBBBI", row, 0, 300, 0, 16 * hidden, 0, 0))


def sheet(rows, strings, merged=(), hidden_rows=()):
    """`rows` is a list, or a dict by number; so is each row. A text goes to `strings`."""
    data, last = b"", (0, 0)
    for row, cells in rows.items() if isinstance(rows, dict) else enumerate(rows):
        data += row_header(row, row in hidden_rows)
        for col, cell in cells.items() if isinstance(cells, dict) else enumerate(cells):
            if cell is None:
                cell = Cell(1, b"")
            elif isinstance(cell, str):
                cell = Cell(7, struct.pack("<I", strings.setdefault(cell, len(strings))))
            elif not isinstance(cell, Cell):
                cell = Cell(4, bytes([cell])) if isinstance(cell, bool) else number(cell)
            column = b"" if 12 <= cell.kind <= 18 else struct.pack("<I", col)
            data += record(cell.kind, column + struct.pack("<I", cell.style) + cell.content)
            last = (row, max(col, last[1]))
    merges = b"".join(record(176, struct.pack("<4I", top, bottom, left, right)) for top, left, bottom, right in merged)
    return (
        record(129)
        + record(148, struct.pack("<4I", 0, last[0], 0, last[1]))
        + (record(145) + data + record(146))
        + (record(177, struct.pack("<I", len(merged))) + merges + record(178) if merged else b"")
        + record(130)
    )


def listed(begin, items):
    return record(begin, struct.pack("<I", len(items))) + b"".join(items) + record(begin + 1)


def styles():
    def xf(parent, number_format):
        return record(47, struct.pack("<5H6B", parent, number_format, 0, 0, 0, 0, 0, 16, 16, 1, 0))

    formats = [record(44, struct.pack("<H", n) + text(code)) for n, code in ((164, "dd/mm/yyyy"), (165, '0 "mm"'))]
    font = record(43, struct.pack("<4H4B", 220, 0, 400, 0, 0, 2, 0, 0) + bytes(9) + text("Calibri"))
    return (
        record(278)
        + (listed(615, formats) + listed(611, [font]) + listed(603, [record(45, bytes(68))]))
        + (listed(613, [record(46, bytes(51))]) + listed(626, [xf(0xFFFF, 0)]))
        + listed(617, [xf(0, number_format) for number_format in (0, 14, 164, 165)])
        + record(279)
    )


def write(path, sheets, *, hidden=(), since_1904=False, awaits_calculation=False, edit=lambda part: part, **look):
    """`sheets` has the rows of each by its name. `edit` changes each one's bytes, and `look` is for the first."""
    strings, parts, entries = {}, {}, b""
    for n, (name, rows) in enumerate(sheets.items(), 1):
        parts[f"worksheets/sheet{n}.bin"] = "worksheet", edit(sheet(rows, strings, **(look if n == 1 else {})))
        entries += record(156, struct.pack("<2I", name in hidden, n) + text(f"rId{n}") + text(name))
    items = b"".join(record(19, b"\0" + text(one)) for one in strings)
    parts["styles.bin"] = "styles", styles()
    parts["sharedStrings.bin"] = (
        "sharedStrings",
        record(159, struct.pack("<2I", *[len(strings)] * 2)) + items + record(160),
    )
    book = (
        record(131)
        + record(153, struct.pack("<2I", since_1904, 0) + text(""))
        + (record(143) + entries + record(144))
        + record(157, struct.pack("<3IdiH", 0, 1, 100, 0.001, 1, 0x6A | awaits_calculation))
        + record(132)
    )

    def links(targets):
        found = (
            f'<Relationship Id="rId{n}" Type="{OFFICE}/{kind}" Target="{to}"/>'
            for n, (to, kind) in enumerate(targets, 1)
        )
        return f'<Relationships xmlns="{PACKAGE}/relationships">{"".join(found)}</Relationships>'

    types = "".join(
        f'<Override PartName="/xl/{name}" ContentType="application/vnd.ms-excel.{kind}"/>'
        for name, (kind, _) in parts.items()
    )
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr(
            "[Content_Types].xml",
            f'<Types xmlns="{PACKAGE}/content-types">'
            '<Default Extension="bin" ContentType="application/vnd.ms-excel.sheet.binary.macroEnabled.main"/>'
            '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
            f"{types}</Types>",
        )
        archive.writestr("_rels/.rels", links([("xl/workbook.bin", "officeDocument")]))
        archive.writestr("xl/_rels/workbook.bin.rels", links((name, kind) for name, (kind, _) in parts.items()))
        archive.writestr("xl/workbook.bin", book)
        for name, (_, content) in parts.items():
            archive.writestr(f"xl/{name}", content)
    return path
