"""The pages before the members: the cover, the contents, the design criteria and the summary."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence

from rcxl.core.editions import titles_of
from rcxl.core.kinds import STRESS
from rcxl.core.plurals import plural
from rcxl.formulas import symbols, typeset
from rcxl.formulas.substitution import result
from rcxl.formulas.typeset import string
from rcxl.inputs.params import Quantity
from rcxl.reports.members import Member, template_of
from rcxl.reports.pdf import markup
from rcxl.reports.pdf.checks import printed_ratio
from rcxl.reports.pdf.lines import quantity
from rcxl.reports.pdf.markup import array, prose
from rcxl.reports.pdf.member import Digest, names_in
from rcxl.schedules.member_type import MemberType
from rcxl.schedules.results import Members, Results, tally_of

PAGE_LINK = "rcxl-page:"
"""How a link to a member's page begins, until the parts are bound together."""
_MOST_NAMED, _LONG_NAME = 8, 18
_ADVICE = re.compile(r"(?<=\.) [^.]* --[a-z].*")
"""The end of a note, where it tells how to run rcxl."""
_READING = (
    "A ratio is demand over capacity, and passes up to 1. A member's ratio is that of its worst strength check, unless "
    "a detailing check fails worse. For a least value, the demand is what the standard requires. A ratio of ∞ "
    "means that there is no capacity at all.",
    "OK means that every check that was made passes. What was not checked is named beside it, and remains for the "
    "engineer. UNCHECKED means that the verdict is open, for the reason given.",
    "A line gives its formula, the same in numbers, and the result. Each number is in the unit that its own line has, "
    "with more figures where the result needs them. A factor in blue only changes a unit.",
)


class Front:
    def __init__(self, results: Results, digests: Mapping[Member, Digest], source: str) -> None:
        self.results, self.digests, self.name = results, digests, source
        self.editions = list(dict.fromkeys(member.edition for member in digests))
        self.tables: dict[Members, list[Member]] = {}
        self.types: dict[MemberType, list[Member]] = {}
        for member in digests:
            self.tables.setdefault(member.table, []).append(member)
            self.types.setdefault(member.table.schedule.member_type, []).append(member)
        self.tally = tally_of(Counter(member.status for member in digests), self.editions)

    def source(self, pages: Mapping[Member, int], total: int) -> str:
        """`pages` has where each member starts. They take the same room whatever they are."""
        return (
            f"#cover(job, {string(self.name)}, {string(self.tally)}, {string(str(total))})\n"
            f'#pages(job, "Contents and criteria", {{{"; ".join([*self._contents(pages), *self._criteria()])}}})\n'
            f'#pages(job, "Summary", {{{"; ".join(self._summary(pages))}}})\n'
        )

    def _contents(self, pages: Mapping[Member, int]) -> Iterator[str]:
        yield 'section("Contents")'
        yield 'front-entry("Design criteria"); front-entry("Summary")'
        for table, members in self.tables.items():
            entries = [f"entry({string(m.name)}, {_link(pages[m])})" for m in members if m in pages]
            if entries:
                yield f"entries({string(group_title(table))}, {array(entries)})"

    def _criteria(self) -> Iterator[str]:
        yield 'section("Design criteria")'
        units = "SI" if self.editions[0].si else "inch-pound"
        yield from _items("Standard", [f"{titles_of(self.editions)}, in {units} units.", *self.results.notices])
        yield 'band("Materials")'
        columns = [('""', "auto", "left"), ('""', "1fr", "left")]
        yield markup.table(columns, list(self._materials())).source
        for kind, members in self.types.items():
            yield from _items(
                f"Basis and assumptions: {_in_plural(kind)}", [*template_of(kind).basis, *self._assumed(members)]
            )
        yield from _items("Reading these pages", _READING)
        read = [
            f"The members are those of {self.name}.",
            *(_ADVICE.sub("", note) for note in self.results.reading.notes),
        ]
        yield from _items("Source", [*read, *(f"Warning: {text}" for text in self.results.warnings)], own_words=False)

    def _materials(self) -> Iterator[list[str]]:
        """Each strength that is given, with its values; and the constants that the lines use."""
        edition = self.editions[0]
        for kind, members in self.types.items():
            said = []
            for field in kind.fields:
                if isinstance(field.param, Quantity) and field.param.kind is STRESS:
                    values = {value for member in members for value in member.numbers(field.name)}
                    texts = [result(edition, STRESS, value).number.text for value in sorted(values)]
                    texts = texts if len(texts) <= _MOST_NAMED else [f"{texts[0]} to {texts[-1]}"]
                    if texts:
                        listed = string(f"{' or '.join(texts)} {edition.unit(STRESS)}")
                        said.append(f"${typeset.symbol(field.name).text} = {listed}$")
            yield [string(_in_plural(kind).capitalize()), f"M({',h(8pt),'.join(said)})"]
        constants = {step.symbol: step for digest in self.digests.values() for step in digest.constants}
        for step in constants.values():
            value = quantity(result(edition, step.kind, step.value))
            yield [prose(step.description), f"${typeset.symbol(step.symbol).text} = {value.text}$"]

    def _assumed(self, members: Sequence[Member]) -> Iterator[str]:
        holders: dict[str, list[str]] = {}
        for member in members:
            for text in self.digests[member].assumptions:
                holders.setdefault(text, []).append(member.name)
        for text, names in holders.items():
            which = ", ".join(names) if len(names) <= _MOST_NAMED else f"{len(names)} {plural('member', len(names))}"
            yield text if len(names) == len(members) else f"{text} ({which})"

    def _summary(self, pages: Mapping[Member, int]) -> Iterator[str]:
        yield 'section("Summary")'
        yield f"par(strong({string(self.tally)}))"
        for table, members in self.tables.items():
            sound = [member for member in members if member.status != "ERROR"]
            titles = {name: title for member in sound for name, title in self.digests[member].titles.items()}
            lists = [names_in(table.not_checked[member.place]) for member in sound]
            shared = [name for name in (lists[0] if lists else ()) if all(name in names for names in lists)]
            outside = dict.fromkeys(name for m in sound for name in names_in(table.outside_scope[m.place]))
            yield markup.band(group_title(table)).source
            for lead, names in (("Not checked in any", shared), ("Outside rcxl", outside)):
                if names:
                    text = f"{lead}: {'; '.join(titles[name] for name in names)}."
                    yield f"block(sticky: true, text(size: 8pt, caution({prose(text)})))"
            rows = [self._line(member, shared, pages.get(member)) for member in members]
            long = any(len(member.name) > _LONG_NAME for member in members)
            columns = [('"Member"', "1.2fr" if long else "auto", "left"), *_COLUMNS]
            yield f"text(size: 8pt, {markup.table(columns, rows).source})"

    def _line(self, member: Member, shared: Sequence[str], page: int | None) -> list[str]:
        digest, table = self.digests[member], member.table
        name, status = f"strong({string(member.name)})", f"status({string(member.status)})"
        if page is None:
            return [name, '""', '""', status, '""', f"table.cell(colspan: 2, {string(member.message)})", '""']
        own = [digest.titles[name] for name in names_in(table.not_checked[member.place]) if name not in shared]
        return [
            name,
            string(digest.size.replace(" ", "\u00a0")),
            string(digest.bars),
            status,
            string(printed_ratio(float(table.ratio[member.place]))),
            prose(digest.governs),
            f"caution({string(symbols.prose('; '.join(own)))})",
            _link(page),
        ]


_COLUMNS = [
    ('"Size"', "auto", "left"),
    ('"Bars"', "2.2fr", "left"),
    ('"Status"', "auto", "left"),
    ('"Ratio"', "auto", "right"),
    ('"Governs"', "1.5fr", "left"),
    ('"Also not checked"', "1.5fr", "left"),
    ('"Page"', "auto", "right"),
]


def _in_plural(kind: MemberType) -> str:
    return f"{kind.name.replace('-', ' ')}s"


def group_title(table: Members) -> str:
    kind, sheet = _in_plural(table.schedule.member_type).capitalize(), table.schedule.sheet
    return kind if not sheet or sheet.casefold() == kind.casefold() else f"{kind}: {sheet}"


def _link(page: int) -> str:
    return f'page-link("{PAGE_LINK}{page}", "{page}")'


def _items(title: str, texts: Sequence[str], *, own_words: bool = True) -> Iterator[str]:
    if texts:
        yield markup.band(title).source
        yield f"list(indent: 4pt, spacing: 4pt, {', '.join(map(prose if own_words else string, texts))})"
