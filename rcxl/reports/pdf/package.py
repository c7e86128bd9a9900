"""Sets a package a few members at a time, since Typst holds all of a document in memory, and binds the parts."""

import dataclasses
from collections.abc import Callable, Iterator, Mapping, Sequence
from io import BytesIO
from pathlib import Path
from typing import Any

from pypdf import PdfReader, PdfWriter
from pypdf.generic import ArrayObject, NameObject

from rcxl import __version__
from rcxl.core.editions import titles_of
from rcxl.formulas.typeset import string
from rcxl.reports.logo import Logo, read_logo
from rcxl.reports.members import Member
from rcxl.reports.pdf import markup
from rcxl.reports.pdf.front import PAGE_LINK, Front, group_title
from rcxl.reports.pdf.member import Detail, Digest, MemberPages
from rcxl.reports.pdf.typesetting import Press, press_for
from rcxl.schedules.results import Results
from rcxl.schedules.title_block import TitleBlock

_AT_ONCE = {"summary": 30, "short": 12, "full": 6}  # members
_TOP = 78
"""The margin that holds a title block with a line to each field, in points."""


def write_pdf(
    path: Path,
    results: Results,
    members: Sequence[Member],
    source: str,
    title: TitleBlock,
    progress: Callable[[int], None] = lambda _: None,
    detail: Detail = "short",
) -> None:
    """`source` is the schedule's name. A member whose input is bad has its line in the summary, and no pages."""
    logo = read_logo(title.logo)
    with press_for(_users_texts(results, members, source, title), logo) as press:
        package = Package(results, members, source, title, logo, detail)
        package.bind(press, progress).write(path)


class Package:
    def __init__(
        self,
        results: Results,
        members: Sequence[Member],
        source: str,
        title: TitleBlock,
        logo: Logo | None,
        detail: Detail,
    ) -> None:
        self.results, self.source, self.title, self.detail = results, source, title, detail
        self.paper = markup.paper_for(results.editions[0])
        self.top = _TOP + markup.LINE * _wrapped_lines(title, members, self.paper.width - (98 if logo else 0))
        self.digests = dict.fromkeys(members, Digest())
        self.listed = [member for member in members if member.status != "ERROR"]
        job = {name: string(text) for name, text in dataclasses.asdict(title).items()}
        job |= {"logo": str(logo is not None).lower(), "aspect": f"{logo.aspect if logo else 1:.4f}"}
        job |= {"paper": string(self.paper.name), "top": f"{self.top:g}", "made_with": string(f"rcxl {__version__}")}
        job["code"] = string(titles_of(member.edition for member in members))
        self.preamble = f"{markup.style()}#let job = ({', '.join(f'{key}: {value}' for key, value in job.items())})\n"

    def parts(self) -> Iterator[tuple[Sequence[Member], str]]:
        """Each few members, with the source of their pages."""
        for start in range(0, len(self.listed), _AT_ONCE[self.detail]):
            some, sources = self.listed[start : start + _AT_ONCE[self.detail]], []
            for member in some:
                pages = MemberPages(member, self.detail, self.paper.width, self.paper.height - self.top)
                sources.append(pages.source())
                self.digests[member] = pages.digest()
            yield some, "".join(sources)

    def bind(self, press: Press, progress: Callable[[int], None]) -> PdfWriter:
        # The front needs every member's digest for its length, and the members need that for their page numbers.
        parts = []
        for some, source in self.parts():
            parts.append((some, source))
            progress(0)
        front = Front(self.results, self.digests, self.source)
        starts = dict.fromkeys(self.listed, 0)
        count = length = len(_read(press.pdf(self.preamble + front.source(starts, 0))).pages)
        book = PdfWriter()
        for some, source in parts:
            part = _read(press.pdf(f"{self.preamble}#counter(page).update({count + 1})\n{source}"))
            for member, heading in zip(some, part.outline, strict=True):
                starts[member] = count + 1 + _page_of(part, heading)
            count += len(part.pages)
            for page in part.pages:
                book.add_page(page)
            progress(len(some))
        first = _read(press.pdf(self.preamble + front.source(starts, count)))
        assert len(first.pages) == length
        book.merge(0, first)
        _link(book, length)
        self._bookmark(book, starts)
        return book

    def _bookmark(self, book: PdfWriter, starts: Mapping[Member, int]) -> None:
        groups: dict[Any, Any] = {}
        for member, page in starts.items():
            if member.table not in groups:
                groups[member.table] = book.add_outline_item(title=group_title(member.table), page_number=page - 1)
            book.add_outline_item(
                title=f"{member.name}: {member.status}", page_number=page - 1, parent=groups[member.table]
            )
        book.page_mode = "/UseOutlines"
        about = {"/Title": self.title.project or f"Calculations for {self.source}", "/Author": self.title.firm}
        book.add_metadata({**about, "/Creator": f"rcxl {__version__}"})


def _read(pdf: bytes) -> PdfReader:
    return PdfReader(BytesIO(pdf))


def _page_of(part: PdfReader, heading: Any) -> int:
    return part.get_destination_page_number(heading) or 0


def _link(book: PdfWriter, length: int) -> None:
    """Lead each of the front's links to its page."""
    for page in book.pages[:length]:
        for annotation in page.annotations or ():
            link = annotation.get_object()
            target = str(link["/A"].get("/URI", "")) if "/A" in link else ""
            if target.startswith(PAGE_LINK):
                del link["/A"]
                place = book.pages[int(target.removeprefix(PAGE_LINK)) - 1].indirect_reference
                link[NameObject("/Dest")] = ArrayObject([place, NameObject("/Fit")])


def _wrapped_lines(title: TitleBlock, members: Sequence[Member], width: float) -> int:
    """Those that long fields add to the title block."""
    longest = max((member.name for member in members), key=len)
    rows = (
        (title.firm, title.job, title.date),
        (title.project, title.made_by, title.revision),
        (longest, title.checked_by),
    )
    widths = (0.59 * width - 40, 0.22 * width - 50, 0.19 * width - 40)
    return sum(max(markup.lines_of(text, room) for text, room in zip(row, widths, strict=False)) - 1 for row in rows)


def _users_texts(results: Results, members: Sequence[Member], source: str, title: TitleBlock) -> dict[str, str]:
    """Each with what a message calls it."""
    texts = dict.fromkeys((*results.reading.notes, *results.warnings), "The note")
    for member in members:
        texts |= dict.fromkeys(member.cases.names, "The load case") | {member.message: f"The message for {member.name}"}
    texts |= {member.name: "The mark" for member in members}
    texts |= {member.table.schedule.sheet: "The sheet's name" for member in members} | {source: "The file's name"}
    fields = {name: text for name, text in dataclasses.asdict(title).items() if name != "logo"}
    texts |= {text: name.replace("_", " ").capitalize() + " =" for name, text in fields.items()}
    return dict(reversed(texts.items()))
