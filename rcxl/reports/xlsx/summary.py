"""The first sheet of a report. Its statuses and ratios are those of the members' sheets, live."""

from collections import Counter
from collections.abc import Sequence
from typing import Any, NamedTuple

from rcxl.core.editions import titles_of
from rcxl.core.plurals import plural
from rcxl.files.write import palette
from rcxl.formulas.cell import DASH
from rcxl.reports.members import Member
from rcxl.reports.record.calculation import INPUT_ERROR
from rcxl.reports.xlsx import styles, title_block
from rcxl.reports.xlsx.calc_layout import MESSAGE, RATIO, STATUS
from rcxl.reports.xlsx.page import Highlight, Page, Place, address, area, on_sheet
from rcxl.schedules.output import omissions
from rcxl.schedules.results import Results

SUMMARY = "Summary"

_WIDTHS = (100, 70, 110, 92, 56, 110, 110, 72, 88)
_STATUS, _RATIO, _REMARK, _OMITTED, _LAST = 4, 5, 6, 8, 9
_WORST_FIRST = (INPUT_ERROR, "NG", "STALE", "UNCHECKED", "OK")
_HEADING = 7


class Line(NamedTuple):
    """What a sheet shows at its top."""

    sheet: str
    case: str
    status: Any
    ratio: Any
    message: Any

    def cell(self, place: Place) -> str:
        return on_sheet(self.sheet, address(place))


def summary_page(
    results: Results, source: str, heading: title_block.Heading, members: Sequence[tuple[Member, Sequence[Line]]]
) -> Page:
    page = Page(SUMMARY, _WIDTHS, frozen=(_HEADING + 1, 1))
    title_block.title_block(page, "Summary of calculations", titles_of(results.editions), heading, what="Schedule")
    page.set(title_block.MEMBER, source)
    page.heights |= {5: 38, 6: 5, _HEADING: 15}
    for column, text in enumerate(("Member", "Type", "Load case", "Status", "Ratio"), 1):
        centered = styles.BAND._replace(align="center", indent=0)
        page.put(_HEADING, column, column, text, centered if column >= _STATUS else styles.BAND)
    page.put(_HEADING, _REMARK, _OMITTED - 1, "Remarks", styles.BAND)
    page.put(_HEADING, _OMITTED, _LAST, "Also not checked", styles.BAND)
    own = {table: omissions.own(table) for table in dict.fromkeys(member.table for member, _ in members)}
    shared = "\n".join(text for table in own for text in omissions.sentences(table, listed=True))
    _omitted(page, _HEADING - 1, 1, shared)
    page.repeated, row = _HEADING, _HEADING
    statuses: Counter[str] = Counter()
    for member, lines in members:
        row += 1
        statuses[_member(page, row, member, lines)] += 1
        _omitted(page, row, _OMITTED, own[member.table][member.place])
        for line in lines[1:]:
            row += 1
            _further_sheet(page, row, line)
    first = (_HEADING + 1, _STATUS)
    page.highlights += styles.status_colours(area(first, (row, _STATUS)), address(first), filled=False)
    ratio = address((_HEADING + 1, _RATIO))
    page.highlights.append(Highlight(area((first[0], _RATIO), (row, _RATIO)), f"N({ratio})>1.000000001", palette.RED))
    _tally(page, statuses, row)
    page.printed = _notes(page, row + 1, results), _LAST
    return page


def _member(page: Page, row: int, member: Member, lines: Sequence[Line]) -> str:
    """The member's line, whose status is the worst of its sheets. Returns that status."""
    page.put(row, 2, 2, member.table.schedule.member_type.name, styles.QUIET)
    style = styles.VALUE._replace(align="center")
    if not lines:
        page.put(row, 1, 1, member.name, styles.TEXT._replace(bold=True))
        _remark(page, row, member.name, "", member.message)
        page.put(row, _STATUS, _STATUS, INPUT_ERROR, style)
        page.put(row, _RATIO, _RATIO, DASH, style)
        return INPUT_ERROR
    page.links[page.put(row, 1, 1, member.name, styles.LINK._replace(bold=True))] = lines[0].sheet
    _remark(page, row, member.name, lines[0].case, lines[0].message, lines[0].cell(MESSAGE))
    status = min((line.status for line in lines), key=_WORST_FIRST.index)
    formula, ratios = lines[0].cell(STATUS), [line.ratio for line in lines if isinstance(line.ratio, float)]
    for worse in _WORST_FIRST[-2::-1] if len(lines) > 1 else ():
        tests = ",".join(f'{line.cell(STATUS)}="{worse}"' for line in lines)
        formula = f'IF(OR({tests}),"{worse}",{formula})'
    page.put(row, _STATUS, _STATUS, status, style, f'IFERROR({formula},"{INPUT_ERROR}")')
    cells = ",".join(line.cell(RATIO) for line in lines)
    formula = f'IF(COUNT({cells})>0,MAX({cells}),"{DASH}")'
    page.put(row, _RATIO, _RATIO, max(ratios, default=DASH), style._replace(number="0.000"), formula)
    return status


def _omitted(page: Page, row: int, column: int, names: str) -> None:
    """What was not checked in any row of the schedule. It does not follow changes to the sheets."""
    text = names.replace("_", " ")
    page.put(row, column, _LAST, text or None, styles.TEXT._replace(colour=palette.AMBER))
    page.heights[row] = max(page.heights[row], styles.height(styles.lines(text, page.width(column, _LAST))) + 2)


def _further_sheet(page: Page, row: int, line: Line) -> None:
    page.put(row, _OMITTED, _LAST, None, styles.TEXT)
    for column in (1, 2):
        page.put(row, column, column, None, styles.TEXT)
    _remark(page, row, "", line.case, line.message, line.cell(MESSAGE))
    page.links[page.put(row, 3, 3, line.case, styles.LINK)] = line.sheet
    style = styles.VALUE._replace(align="center", bold=False)
    page.put(row, _STATUS, _STATUS, line.status, style, line.cell(STATUS))
    page.put(row, _RATIO, _RATIO, line.ratio, style._replace(number="0.000"), line.cell(RATIO))


def _remark(page: Page, row: int, name: str, case: str, text: str, formula: str = "") -> None:
    page.put(row, 3, 3, case or None, styles.QUIET)
    page.put(row, _REMARK, _OMITTED - 1, text, styles.TEXT, formula)
    texts = ((name, page.widths[0] - 6), (case, page.widths[2]), (text, page.width(_REMARK, _OMITTED - 1)))
    page.heights[row] = styles.height(max(styles.lines(*text) for text in texts)) + 2


def _tally(page: Page, statuses: Counter[str], last: int) -> None:
    members, cells = (area((_HEADING + 1, column), (last, column)) for column in (1, _STATUS))
    counts = {status: f'SUMPRODUCT(({members}<>"")*({cells}="{status}"))' for status in _WORST_FIRST}
    formula = '"OK"'
    for status in _WORST_FIRST[-2::-1]:
        formula = f'IF({counts[status]}>0,"{status}",{formula})'
    worst = min(statuses, key=_WORST_FIRST.index)
    style = styles.STATUS._replace(fill=styles.STATUS_FILLS[worst])
    page.put(STATUS[0], 1, 2, worst, style, f'IFERROR({formula},"{INPUT_ERROR}")')
    page.highlights += styles.status_colours(address(STATUS), address(STATUS), filled=True)
    total = sum(statuses.values())
    text = f"{total} {plural('member', total)}: "
    formula = f'"{text}"&{counts["OK"]}&" OK"'
    text += f"{statuses['OK']} OK"
    for status in _WORST_FIRST[-2::-1]:
        formula += f'&IF({counts[status]}>0,", "&{counts[status]}&" {status}","")'
        if statuses[status]:
            text += f", {statuses[status]} {status}"
    page.put(STATUS[0], 3, _LAST, text, styles.TEXT._replace(size=11, fill=palette.PALE, edges=""), formula)


def _notes(page: Page, row: int, results: Results) -> int:
    """Returns their last row."""
    notes = (
        "Each member's name leads to its sheet, and this page follows any change that is made there. "
        "What is typed in the title block above appears on every sheet.",
        *results.notes,
        *(f"Warning: {warning}" for warning in results.warnings),
        *results.notices,
    )
    page.heights[row] = 5
    page.put(row + 1, 1, _LAST, "Notes", styles.BAND)
    for number, note in enumerate(notes, row + 2):
        page.heights[number] = styles.height(styles.lines(note, page.width(1, _LAST) - 12, 8))
        page.put(number, 1, _LAST, f"•  {note}", styles.NOTE)
    return row + 1 + len(notes)
