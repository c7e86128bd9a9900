"""A report: a calc sheet for each member, behind a summary that follows them."""

from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

from rcxl.files.write.safe import safe_sheet_names
from rcxl.reports.members import Member
from rcxl.reports.xlsx.calc_sheet import MESSAGE, RATIO, STATUS, make_sheet
from rcxl.reports.xlsx.page import Page
from rcxl.reports.xlsx.summary import SUMMARY, Line, summary_page
from rcxl.reports.xlsx.workbook import write_book
from rcxl.schedules.results import Results


def write_report(
    path: Path,
    results: Results,
    members: Sequence[Member],
    source: str,
    progress: Callable[[int], None] = lambda _: None,
) -> None:
    """`source` is the schedule's name. A member whose input is bad has its line in the summary, and no sheet."""

    def pages() -> Iterator[Page]:
        lines = []
        for member, names in zip(members, _sheet_names(members), strict=True):
            own = []
            for row, name in names.items():
                page = make_sheet(member.calculation(row), name, SUMMARY).page
                shown = (page.cells[place].value if place in page.cells else None for place in (STATUS, RATIO, MESSAGE))
                own.append(Line(name, member.case(row), *shown))
                yield page
            lines.append((member, own))
            progress(1)
        yield summary_page(results, source, lines)

    write_book(path, pages(), results.editions, "report")


def _sheet_names(members: Sequence[Member]) -> list[dict[int, str]]:
    """For each member, the rows that get a sheet, and its name. A member's first sheet has first choice."""
    rows = [[] if member.status == "ERROR" else list(member.governing()) for member in members]
    places = [(i, row) for i, own in enumerate(rows) for row in own[:1]]
    places += [(i, row) for i, own in enumerate(rows) for row in own[1:]]
    names: list[dict[int, str]] = [{} for _ in members]
    for (i, row), name in zip(places, safe_sheet_names((members[i].name for i, _ in places), [SUMMARY]), strict=True):
        names[i][row] = name
    return names
