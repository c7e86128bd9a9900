"""x-y charts that follow cells, with their present values stored for viewers that do not calculate."""

from typing import Any

from openpyxl.chart import ScatterChart
from openpyxl.chart.data_source import AxDataSource, NumData, NumDataSource, NumRef, NumVal, StrData, StrRef, StrVal
from openpyxl.chart.label import DataLabelList
from openpyxl.chart.layout import Layout, ManualLayout
from openpyxl.chart.legend import LegendEntry
from openpyxl.chart.marker import Marker
from openpyxl.chart.series import SeriesLabel, XYSeries
from openpyxl.chart.shapes import GraphicalProperties
from openpyxl.chart.text import RichText
from openpyxl.drawing.line import LineProperties
from openpyxl.drawing.spreadsheet_drawing import AnchorMarker, OneCellAnchor
from openpyxl.drawing.text import CharacterProperties, Paragraph, ParagraphProperties, RichTextProperties
from openpyxl.drawing.xdr import XDRPositiveSize2D

from rcxl.files.write import palette
from rcxl.reports.xlsx.page import Chart, Page, Place, Trail, area, on_sheet

_POINT, _PIXEL = 12_700, 9525  # in the units of a drawing
_LINES = {  # colour, width in points, dash
    "concrete": ("3C4654", 1.75, None),
    "steel": ("B4462D", 1.25, None),
    "thin": ("7C8796", 0.5, None),
    "dashed": ("2E75B6", 1.0, "dash"),
    "curve": (palette.NAVY, 1.75, None),
}
_MARKS = {
    "bars": (palette.NAVY, 7, "circle"),
    "dots": (palette.GREY, 4, "circle"),
    "point": (palette.RED, 8, "diamond"),
}
_SIDES = {"left": "l", "right": "r", "above": "t", "below": "b", "centre": "ctr"}


def make_chart(page: Page, chart: Chart) -> ScatterChart:
    made: Any = ScatterChart(scatterStyle="lineMarker", varyColors=False)
    made.series = [_series(page, trail) for trail in chart.trails]
    made.roundedCorners = False
    made.graphical_properties = GraphicalProperties(noFill=True, ln=LineProperties(noFill=True))
    made.plot_area.graphicalProperties = GraphicalProperties(noFill=True)
    made.x_axis.axPos = "b"
    if chart.titles:
        _as_plot(made, chart, chart.titles)
    else:
        _as_drawing(made, chart.size)
    # Its size is its own, so that no program's idea of a column's width distorts a drawing.
    corner = AnchorMarker(col=chart.corner[1] - 1, row=chart.corner[0] - 1)
    made.anchor = OneCellAnchor(corner, XDRPositiveSize2D(*(round(side * _PIXEL) for side in chart.size)))
    return made


def _as_drawing(made: Any, extent: tuple[float, float]) -> None:
    made.legend = None
    made.layout = Layout(ManualLayout("inner", "edge", "edge", x=0, y=0, w=1, h=1))
    for axis, most in zip((made.x_axis, made.y_axis), extent, strict=True):
        axis.scaling.min, axis.scaling.max = 0, most
        axis.delete, axis.majorGridlines = True, None


def _as_plot(made: Any, chart: Chart, titles: tuple[str, str]) -> None:
    made.legend.position, made.legend.overlay, made.legend.txPr = "r", False, _lettering()
    unlisted = (i for i, trail in enumerate(chart.trails) if trail.name is None or trail.look in _SIDES)
    made.legend.legendEntry = [LegendEntry(idx=i, delete=True) for i in unlisted]
    for axis, title in zip((made.x_axis, made.y_axis), titles, strict=True):
        axis.title, axis.delete, axis.txPr, axis.tickLblPos = title, False, _lettering(), "low"
        axis.title.overlay, axis.number_format = False, "General"
        axis.numFmt.sourceLinked = False
        axis.title.tx.rich.p[0].r[0].rPr = CharacterProperties(sz=900, b=False, solidFill=palette.GREY)
        axis.majorGridlines.spPr = GraphicalProperties(ln=LineProperties(solidFill=palette.PALE, w=_POINT // 2))
        axis.spPr = GraphicalProperties(ln=LineProperties(solidFill=palette.GREY, w=_POINT // 2))


def _lettering() -> RichText:
    letters = CharacterProperties(sz=800, solidFill=palette.INK)
    paragraph = Paragraph(pPr=ParagraphProperties(defRPr=letters), endParaRPr=letters)
    return RichText(bodyPr=RichTextProperties(wrap="none"), p=[paragraph])


def _series(page: Page, trail: Trail) -> Any:
    series: Any = XYSeries(smooth=False, marker=Marker("none"))
    series.xVal = AxDataSource(numRef=_numbers(page, list(trail.x)))
    series.yVal = NumDataSource(numRef=_numbers(page, list(trail.y)))
    series.spPr = GraphicalProperties(ln=LineProperties(noFill=True))
    if trail.name:
        cache = StrData(ptCount=1, pt=[StrVal(idx=0, v=str(page.cells[trail.name].value))])
        cell = on_sheet(page.name, area(trail.name, trail.name, fixed=True))
        series.tx = SeriesLabel(strRef=StrRef(cell, strCache=cache))
    if trail.look in _LINES:
        colour, width, dash = _LINES[trail.look]
        series.spPr.ln = LineProperties(solidFill=colour, w=int(width * _POINT), prstDash=dash, round=True)  # type: ignore[arg-type]
    elif trail.look in _MARKS:
        colour, size, shape = _MARKS[trail.look]
        paint = GraphicalProperties(solidFill=colour, ln=LineProperties(solidFill=colour))
        series.spPr.solidFill = colour
        series.marker = Marker(shape, size, paint)  # type: ignore[arg-type]
    else:
        shown: Any = dict.fromkeys(("showVal", "showCatName", "showLegendKey", "showPercent", "showBubbleSize"), False)
        series.dLbls = DataLabelList(showSerName=True, dLblPos=_SIDES[trail.look], txPr=_lettering(), **shown)
    return series


def _numbers(page: Page, places: list[Place]) -> NumRef:
    values = [NumVal(idx=i, v=f"{page.cells[place].value:.8g}") for i, place in enumerate(places)]
    cells = on_sheet(page.name, area(places[0], places[-1], fixed=True))
    return NumRef(cells, NumData("General", len(values), values))
