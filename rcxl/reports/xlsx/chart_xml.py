"""A sheet's drawing and its x-y charts, which follow cells. Their present values are stored for viewers that do not
calculate."""

from collections.abc import Sequence

from rcxl.files.write import palette
from rcxl.files.write.xlsx_text import escaped
from rcxl.reports.record.figures import CASE_MARKS, LINES, MARKS, SIDES
from rcxl.reports.xlsx.page import Chart, Page, Place, Trail, area, on_sheet

RELATIONSHIPS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
_DRAWINGML = "http://schemas.openxmlformats.org/drawingml/2006"
_SPACES = f'xmlns:a="{_DRAWINGML}/main" xmlns:c="{_DRAWINGML}/chart" xmlns:r="{RELATIONSHIPS}"'
_POINT, _PIXEL = 12_700, 9525  # in the units of a drawing
_POSITIONS = dict(zip(SIDES, ("l", "r", "t", "b", "ctr"), strict=True))
_NO_LINE = "<a:ln><a:noFill/></a:ln>"


def _fill(colour: str) -> str:
    return f'<a:solidFill><a:srgbClr val="{colour}"/></a:solidFill>'


def _line(colour: str, width: float, *, dashed: bool = False) -> str:
    dash = '<a:prstDash val="dash"/>' if dashed else ""
    return f'<c:spPr><a:ln w="{round(width * _POINT)}">{_fill(colour)}{dash}<a:round/></a:ln></c:spPr>'


_LETTERING = (
    f'<c:txPr><a:bodyPr wrap="none"/><a:p><a:pPr><a:defRPr sz="800">{_fill(palette.INK)}</a:defRPr></a:pPr>'
    '<a:endParaRPr lang="en-US"/></a:p></c:txPr>'
)
_SHOWN = (
    '<c:showLegendKey val="0"/><c:showVal val="0"/><c:showCatName val="0"/><c:showSerName val="1"/>'
    '<c:showPercent val="0"/><c:showBubbleSize val="0"/>'
)


def drawing_xml(page: Page) -> str:
    """Its relationships are the charts in order, and then the picture. Each has a size of its own, so that no
    program's idea of a column's width distorts it."""
    anchors = []
    for number, chart in enumerate(page.charts, 1):
        frame = (
            f'<graphicFrame><nvGraphicFramePr><cNvPr id="{number}" name="Chart {number}"/><cNvGraphicFramePr/>'
            '</nvGraphicFramePr><xfrm><a:off x="0" y="0"/><a:ext cx="0" cy="0"/></xfrm><a:graphic>'
            f'<a:graphicData uri="{_DRAWINGML}/chart"><c:chart r:id="rId{number}"/></a:graphicData></a:graphic>'
            "</graphicFrame>"
        )
        anchors.append(_anchor(chart.corner, (0, 0, *chart.size), frame))
    if page.picture:
        number, (_, _, width, height) = len(page.charts) + 1, page.picture.box
        picture = (
            f'<pic><nvPicPr><cNvPr id="{number}" name="Logo"/><cNvPicPr/></nvPicPr><blipFill>'
            f'<a:blip r:embed="rId{number}"/><a:stretch><a:fillRect/></a:stretch></blipFill><spPr><a:xfrm>'
            f'<a:off x="0" y="0"/><a:ext cx="{round(width * _PIXEL)}" cy="{round(height * _PIXEL)}"/></a:xfrm>'
            '<a:prstGeom prst="rect"><a:avLst/></a:prstGeom></spPr></pic>'
        )
        anchors.append(_anchor((1, 1), page.picture.box, picture))
    return f'<wsDr xmlns="{_DRAWINGML}/spreadsheetDrawing" {_SPACES}>{"".join(anchors)}</wsDr>'


def _anchor(corner: Place, box: Sequence[float], content: str) -> str:
    left, top, width, height = (round(side * _PIXEL) for side in box)
    return (
        f"<oneCellAnchor><from><col>{corner[1] - 1}</col><colOff>{left}</colOff><row>{corner[0] - 1}</row>"
        f'<rowOff>{top}</rowOff></from><ext cx="{width}" cy="{height}"/>{content}<clientData/></oneCellAnchor>'
    )


def chart_xml(page: Page, chart: Chart) -> str:
    cases = [trail for trail in chart.trails if trail.look == "case"]
    marks = {id(trail): mark for trail, mark in zip(cases, CASE_MARKS, strict=False)}
    series = "".join(
        _series(page, number, trail, marks.get(id(trail)) or MARKS.get(trail.look))
        for number, trail in enumerate(chart.trails)
    )
    if chart.titles:
        layout, axes = "", [_plot_axis(n, title) for n, title in enumerate(chart.titles)]
    else:
        whole = '<c:xMode val="edge"/><c:yMode val="edge"/><c:x val="0"/><c:y val="0"/><c:w val="1"/><c:h val="1"/>'
        layout = f'<c:layout><c:manualLayout><c:layoutTarget val="inner"/>{whole}</c:manualLayout></c:layout>'
        axes = [_axis(n, f'<c:max val="{most:g}"/><c:min val="0"/>', "") for n, most in enumerate(chart.size)]
    # The working cells may lie on rows that are hidden, and must be plotted all the same.
    return (
        f'<c:chartSpace {_SPACES}><c:roundedCorners val="0"/><c:chart><c:autoTitleDeleted val="1"/><c:plotArea>'
        f'{layout}<c:scatterChart><c:scatterStyle val="lineMarker"/><c:varyColors val="0"/>{series}'
        f'<c:axId val="1"/><c:axId val="2"/></c:scatterChart>{"".join(axes)}<c:spPr><a:noFill/></c:spPr></c:plotArea>'
        f'{_legend(chart) if chart.titles else ""}<c:plotVisOnly val="0"/><c:dispBlanksAs val="gap"/></c:chart>'
        f"<c:spPr><a:noFill/>{_NO_LINE}</c:spPr></c:chartSpace>"
    )


def _axis(number: int, limits: str, looks: str) -> str:
    """0 is x, and 1 is y. One with no looks is not shown."""
    return (
        f'<c:valAx><c:axId val="{number + 1}"/><c:scaling><c:orientation val="minMax"/>{limits}</c:scaling>'
        f'<c:delete val="{int(not looks)}"/><c:axPos val="{"bl"[number]}"/>{looks}<c:crossAx val="{2 - number}"/>'
        "</c:valAx>"
    )


def _plot_axis(number: int, title: str) -> str:
    words = f'<a:r><a:rPr lang="en-US" sz="900" b="0">{_fill(palette.GREY)}</a:rPr><a:t>{escaped(title)}</a:t></a:r>'
    return _axis(
        number,
        "",
        f"<c:majorGridlines>{_line(palette.PALE, 0.5)}</c:majorGridlines><c:title><c:tx><c:rich><a:bodyPr/>"
        f'<a:p>{words}</a:p></c:rich></c:tx><c:overlay val="0"/></c:title>'
        '<c:numFmt formatCode="General" sourceLinked="0"/><c:majorTickMark val="none"/><c:minorTickMark val="none"/>'
        f'<c:tickLblPos val="low"/>{_line(palette.GREY, 0.5)}{_LETTERING}',
    )


def _legend(chart: Chart) -> str:
    unlisted = (number for number, trail in enumerate(chart.trails) if trail.name is None or trail.look in SIDES)
    entries = "".join(f'<c:legendEntry><c:idx val="{n}"/><c:delete val="1"/></c:legendEntry>' for n in unlisted)
    return f'<c:legend><c:legendPos val="r"/>{entries}<c:overlay val="0"/>{_LETTERING}</c:legend>'


def _series(page: Page, number: int, trail: Trail, mark: tuple[str, float, str] | None) -> str:
    name = ""
    if trail.name:
        text = escaped(str(page.cells[trail.name].value))
        cache = f'<c:strCache><c:ptCount val="1"/><c:pt idx="0"><c:v>{text}</c:v></c:pt></c:strCache>'
        name = f"<c:tx><c:strRef>{_reference(page, [trail.name])}{cache}</c:strRef></c:tx>"
    unmarked = '<c:marker><c:symbol val="none"/></c:marker>'
    if mark:
        colour, size, shape = mark
        looks = (
            f'<c:spPr>{_fill(colour)}{_NO_LINE}</c:spPr><c:marker><c:symbol val="{shape}"/><c:size val="{size:.0f}"/>'
            f"<c:spPr>{_fill(colour)}<a:ln>{_fill(colour)}</a:ln></c:spPr></c:marker>"
        )
    elif trail.look in LINES:
        looks = _line(*LINES[trail.look], dashed=trail.look == "dashed") + unmarked
    else:
        position = f'<c:dLblPos val="{_POSITIONS[trail.look]}"/>'
        looks = f"<c:spPr>{_NO_LINE}</c:spPr>{unmarked}<c:dLbls>{_LETTERING}{position}{_SHOWN}</c:dLbls>"
    return (
        f'<c:ser><c:idx val="{number}"/><c:order val="{number}"/>{name}{looks}'
        f"<c:xVal>{_numbers(page, trail.x)}</c:xVal><c:yVal>{_numbers(page, trail.y)}</c:yVal>"
        '<c:smooth val="0"/></c:ser>'
    )


def _reference(page: Page, places: Sequence[Place]) -> str:
    return f"<c:f>{escaped(on_sheet(page.name, area(places[0], places[-1], fixed=True)))}</c:f>"


def _numbers(page: Page, places: Sequence[Place]) -> str:
    points = "".join(f'<c:pt idx="{i}"><c:v>{page.cells[at].value:.8g}</c:v></c:pt>' for i, at in enumerate(places))
    return (
        f"<c:numRef>{_reference(page, places)}<c:numCache><c:formatCode>General</c:formatCode>"
        f'<c:ptCount val="{len(places)}"/>{points}</c:numCache></c:numRef>'
    )
