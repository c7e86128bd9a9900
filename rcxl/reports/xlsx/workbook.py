"""Writes pages as a workbook. Each is packed as it comes, so that a long report is never held whole."""

import re
from collections.abc import Iterable, Sequence
from functools import cache
from pathlib import Path
from typing import Any
from zipfile import ZIP_DEFLATED, ZipFile

from openpyxl.cell import Cell
from openpyxl.styles import Alignment, Border, Font, PatternFill, Protection, Side
from openpyxl.styles.differential import DifferentialStyle

from rcxl.core.editions import Edition
from rcxl.files.properties import own_properties
from rcxl.files.write.xlsx_package import new_workbook, skeleton_of
from rcxl.reports.xlsx.chart_xml import RELATIONSHIPS, chart_xml, drawing_xml
from rcxl.reports.xlsx.page import Page, Style, area
from rcxl.reports.xlsx.sheet_xml import SheetWriter

_OFFICE = "application/vnd.openxmlformats-officedocument"
_LOGO = "xl/media/logo.png"
_SHEET = re.compile(r"xl/worksheets/sheet\d+\.xml")


def write_book(
    path: Path, pages: Iterable[Page], editions: Sequence[Edition], kind: str = "sheet", order: Sequence[str] = ()
) -> None:
    """With `order`, which has every page's name, the pages may come in any other."""
    book: Any = new_workbook(own_properties(kind, *editions))
    sheets = {name: (number, book.create_sheet(name)) for number, name in enumerate(order, 1)}

    @cache
    def style_id(style: Style) -> int:
        return _dress(Cell(book.worksheets[0], 1, 1), style).style_id

    @cache
    def highlight_id(colour: str, fill: str) -> int:
        paint = PatternFill("solid", f"FF{fill}", f"FF{fill}") if fill else None
        return book._differential_styles.add(DifferentialStyle(font=Font(color=f"FF{colour}"), fill=paint))

    writer = SheetWriter(style_id, highlight_id, si=editions[0].si)
    with ZipFile(path, "w", ZIP_DEFLATED, compresslevel=1 if kind == "report" else None) as archive:
        package = _Package(archive)
        for page in pages:
            if page.name not in sheets:
                sheets[page.name] = len(sheets) + 1, book.create_sheet(page.name)
            number, sheet = sheets[page.name]
            sheet.print_area = area((1, 1), page.printed) if page.printed else None
            sheet.print_title_rows = f"1:{page.repeated}" if page.repeated else None
            package.put(f"xl/worksheets/sheet{number}.xml", writer.xml(page, selected=number == 1))
            package.add_drawing(page, number)
        package.finish(book)


class _Package:
    def __init__(self, archive: ZipFile) -> None:
        self.archive = archive
        self.types: dict[str, str] = {}
        """The content type of each part that openpyxl does not know of."""

    def put(self, part: str, content: str | bytes, content_type: str = "") -> None:
        with self.archive.open(part, "w") as stream:
            stream.write(content.encode() if isinstance(content, str) else content)
        if content_type:
            self.types[part] = content_type

    def add_drawing(self, page: Page, number: int) -> None:
        targets = []
        for place, chart in enumerate(page.charts, 1):
            targets.append(("chart", f"xl/charts/chart{number}_{place}.xml"))
            self.put(targets[-1][1], chart_xml(page, chart), f"{_OFFICE}.drawingml.chart+xml")
        if page.picture:
            targets.append(("image", _LOGO))
            if _LOGO not in self.types:
                self.put(_LOGO, page.picture.png, "image/png")
        if targets:
            drawing = f"xl/drawings/drawing{number}.xml"
            self.put(drawing, drawing_xml(page), f"{_OFFICE}.drawing+xml")
            self.put(f"xl/drawings/_rels/drawing{number}.xml.rels", _relationships(targets))
            self.put(f"xl/worksheets/_rels/sheet{number}.xml.rels", _relationships([("drawing", drawing)]))

    def finish(self, book: Any) -> None:
        """Add all that openpyxl makes of the workbook, but for its empty sheets."""
        types = "".join(f'<Override PartName="/{part}" ContentType="{kind}"/>' for part, kind in self.types.items())
        with skeleton_of(book) as skeleton:
            for part in skeleton.namelist():
                if part == "[Content_Types].xml":
                    self.put(part, skeleton.read(part).decode().replace("</Types>", types + "</Types>"))
                elif not _SHEET.fullmatch(part):
                    self.put(part, skeleton.read(part))


def _relationships(targets: Sequence[tuple[str, str]]) -> str:
    entries = "".join(
        f'<Relationship Id="rId{number}" Type="{RELATIONSHIPS}/{kind}" Target="/{part}"/>'
        for number, (kind, part) in enumerate(targets, 1)
    )
    return (
        f'<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">{entries}</Relationships>'
    )


def _dress(target: Any, style: Style) -> Any:
    underline: Any = "single" if style.underline else None
    target.font = Font(style.font, style.size, style.bold, style.italic, color=f"FF{style.colour}", u=underline)
    if style.fill:
        target.fill = PatternFill("solid", f"FF{style.fill}")
    sides: Any = {edge: Side("thin", f"FF{style.rule}") for edge in style.edges.split()}
    target.border = Border(**sides)
    target.alignment = Alignment(
        style.align,
        "top" if style.top else "center",
        wrap_text=style.wrap,
        shrink_to_fit=style.shrink,
        indent=int(style.indent),
    )
    target.number_format, target.protection = style.number, Protection(locked=style.locked)
    return target
