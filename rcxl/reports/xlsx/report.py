"""A report: a calc sheet for each member, behind a summary that follows them."""

from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

from rcxl.files.write.safe import safe_sheet_names
from rcxl.formulas.replay import Replay
from rcxl.reports.logo import read_logo
from rcxl.reports.members import Member
from rcxl.reports.record.calculation import INPUT_ERROR
from rcxl.reports.sharing import Alike, alike
from rcxl.reports.xlsx.calc_layout import MESSAGE, RATIO, STATUS
from rcxl.reports.xlsx.calc_sheet import Sheet
from rcxl.reports.xlsx.page import Page
from rcxl.reports.xlsx.summary import SUMMARY, Line, summary_page
from rcxl.reports.xlsx.title_block import Heading
from rcxl.reports.xlsx.workbook import write_book
from rcxl.schedules.results import Results
from rcxl.schedules.title_block import TitleBlock

_AT_ONCE = 50  # sheets

Names = dict[tuple[Member, int], str]
"""The rows of members that get a sheet, in order, and its name."""


def write_report(
    path: Path,
    results: Results,
    members: Sequence[Member],
    source: str,
    title: TitleBlock,
    progress: Callable[[int], None] = lambda _: None,
) -> None:
    """`source` is the schedule's name. A member whose input is bad has its line in the summary, and no sheet."""
    heading, names = Heading(title, read_logo(title.logo), SUMMARY), _sheet_names(members)

    def pages() -> Iterator[Page]:
        lines = {}
        for group in alike(list(names)):
            for (member, row), page in _pages(group, names, heading):
                shown = (page.cells[place].value if place in page.cells else None for place in (STATUS, RATIO, MESSAGE))
                lines[member, row] = Line(page.name, member.case(row), *shown)
                progress(row == member.row)
                yield page
        own: dict[Member, list[Line]] = {member: [] for member in members}
        for member, row in names:
            own[member].append(lines[member, row])
        yield summary_page(results, source, heading, list(own.items()))

    write_book(path, pages(), results.editions, "report", [SUMMARY, *names.values()])


def _pages(group: Alike, names: Names, heading: Heading) -> Iterator[tuple[tuple[Member, int], Page]]:
    """One sheet serves them all, as if each one's values were typed into it. Where it would then say that they are
    beyond it, or claim more than the member's verdict, that row is laid out by itself."""
    sheet = Sheet(group.record, "", heading)
    replay = Replay(sheet.expressions, group.leaves)
    for start in range(0, len(group.rows), _AT_ONCE):
        batch = group.rows[start : start + _AT_ONCE]
        for (member, row, job, _), values in zip(batch, replay.values([one.values for one in batch]), strict=True):
            page = sheet.copy(names[member, row], job, values)
            status = page.cells[STATUS].value
            if status == INPUT_ERROR or not member.agrees_with(row, status):
                page = Sheet(member.calculation(row), page.name, heading).page
            yield (member, row), page


def _sheet_names(members: Sequence[Member]) -> Names:
    """A member's first sheet has first choice."""
    rows = [(member, row) for member in members if member.status != "ERROR" for row in member.governing()]
    first = sorted(rows, key=lambda one: one[1] != one[0].row)
    names = dict(zip(first, safe_sheet_names((member.name for member, _ in first), [SUMMARY]), strict=True))
    return {one: names[one] for one in rows}
