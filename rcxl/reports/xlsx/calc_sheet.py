"""A calc sheet, of which every calculation of the same shape can have a copy."""

from collections.abc import Iterable
from functools import cached_property
from itertools import islice
from typing import Any

from rcxl.core.expr import Step, value_of
from rcxl.core.ops import Num
from rcxl.reports.record.calculation import Calculation, Job
from rcxl.reports.xlsx import styles, title_block
from rcxl.reports.xlsx.calc_layout import Layout
from rcxl.reports.xlsx.guards import Guarded
from rcxl.reports.xlsx.live_page import LABELS, LAST, WORKING_WIDTHS
from rcxl.reports.xlsx.page import Page
from rcxl.reports.xlsx.title_block import Heading


class Sheet:
    """A record laid out."""

    def __init__(self, record: Calculation, name: str, heading: Heading) -> None:
        template, self.guarded = record.template, Guarded(record)
        layout = Layout(Page(name, (*template.widths, *WORKING_WIDTHS)), record.edition, record.simplifier)
        title_block.title_block(layout.page, template.title, record.edition.title, heading)
        if heading.source:
            layout.page.links[layout.page.put(1, LABELS, LABELS, "Back to the summary", styles.LINK)] = heading.source
        layout.lay_out(self.guarded)
        self._layout = layout
        self.expressions: list[Num] = [*layout.live.values(), *layout.needed.values()]
        """All that differs from one copy to the next."""
        self.expressions += (value for fitting in layout.fittings for value in fitting.values)

    @cached_property
    def page(self) -> Page:
        return self.copy(self._layout.page.name, self.guarded.record.job, map(value_of, self.expressions))

    def copy(self, name: str, job: Job, values: Iterable[Any]) -> Page:
        """`values` are those of the `expressions`."""
        layout, values = self._layout, iter(values)
        page = layout.page.copy(name)
        for place, value in zip(layout.live, values, strict=False):
            page.set(place, None if value != value and not page.cells[place].formula else value)
        idle = {row for row, needed in zip(layout.needed, values, strict=False) if not needed}
        page.hidden = idle if job.in_report else ()
        for fit, own in layout.fittings:
            fit(page, *islice(values, len(own)))
        page.set(title_block.MEMBER, job.member or None)
        if job.remark:
            page.set((layout.remark_row, 1), job.remark)
            page.heights[layout.remark_row] = styles.height(styles.lines(job.remark, page.width(1, LAST)))
        title_block.break_pages(page, layout.blocks)
        return page

    def cell(self, step: Step) -> str:
        """The address of an input or a line."""
        return self._layout.homes[id(step)]


def make_sheet(record: Calculation, name: str) -> Sheet:
    """One that stands alone."""
    return Sheet(record, name, Heading())
