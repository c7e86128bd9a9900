"""Sets a package a few members at a time, since Typst holds all of a document in memory, and binds the parts."""

import dataclasses
from collections.abc import Callable, Mapping, Sequence
from io import BytesIO
from itertools import pairwise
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
_SHORT_PAGES, _RETRIES, _LESS = 2, 3, 60
_SHARE_OF_WRITING = 0.5
"""Of the time that a member takes; setting it takes the rest."""
_TOP = 78
"""The margin that holds a title block with a line to each field, in points."""

Progress = Callable[[float], None]


def write_pdf(
    path: Path,
    results: Results,
    members: Sequence[Member],
    source: str,
    title: TitleBlock,
    progress: Progress = lambda _: None,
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

    def pages_of(self, member: Member) -> MemberPages:
        return MemberPages(member, self.detail, self.paper.width, self.paper.height - self.top)

    def sources(self, progress: Progress) -> dict[Member, str]:
        found = {}
        for member in self.listed:
            pages = self.pages_of(member)
            found[member], self.digests[member] = pages.source(), pages.digest()
            progress(_SHARE_OF_WRITING)
        return found

    def bind(self, press: Press, progress: Progress) -> PdfWriter:
        # The front needs every member's digest for its length, and the members need that for their page numbers.
        sources, front = self.sources(progress), Front(self.results, self.digests, self.source)
        starts, book = dict.fromkeys(self.listed, 0), PdfWriter()
        count = length = len(_read(press.pdf(self.preamble + front.source(starts, 0))).pages)
        for first in range(0, len(self.listed), _AT_ONCE[self.detail]):
            some = self.listed[first : first + _AT_ONCE[self.detail]]
            part, places = self._part(press, {member: sources.pop(member) for member in some}, count + 1)
            starts |= {member: count + 1 + place for member, place in zip(some, places, strict=True)}
            count += len(part.pages)
            for page in part.pages:
                book.add_page(page)
            progress(len(some) * (1 - _SHARE_OF_WRITING))
        book.merge(0, _read(press.pdf(self.preamble + front.source(starts, count))))
        _link(book, length)
        self._bookmark(book, starts)
        return book

    def _part(self, press: Press, sources: dict[Member, str], first: int) -> tuple[PdfReader, list[int]]:
        """Some members' pages, and where each starts in them. Heights are estimates, so a short one that runs over
        is set again with less."""
        for attempt in range(1, _RETRIES + 2):
            part = _read(press.pdf(f"{self.preamble}#counter(page).update({first})\n{''.join(sources.values())}"))
            places = [_page_of(part, heading) for heading in part.outline]
            lengths = (end - start for start, end in pairwise([*places, len(part.pages)]))
            over = [member for member, pages in zip(sources, lengths, strict=True) if pages > _SHORT_PAGES]
            if self.detail != "short" or not over:
                break
            sources |= {member: self.pages_of(member).source(less=_LESS * attempt) for member in over}
        return part, places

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
