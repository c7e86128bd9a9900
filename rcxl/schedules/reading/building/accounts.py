"""Accounts for every column of a table: it is read, or harmless, or ignored, or it keeps its rows from being OK."""

import re
from collections.abc import Mapping, Sequence

import numpy as np

from rcxl.core.arrays import Array
from rcxl.inputs import units
from rcxl.schedules.reading import case_names, vocabulary
from rcxl.schedules.reading.building import objections
from rcxl.schedules.reading.cells import blank, cleaned, each, texts_of
from rcxl.schedules.reading.headers import key, words
from rcxl.schedules.reading.meaning import unread
from rcxl.schedules.reading.meaning.appearance import filled
from rcxl.schedules.reading.meaning.matching import Match, fits, may_name_a_code
from rcxl.schedules.reading.meaning.roles import (
    FALLBACK,
    MAPPED,
    Meaning,
    Role,
    by_header,
    holds_bars,
    is_known,
    is_mark,
)
from rcxl.schedules.reading.meaning.unread import HARMLESS, Judgement, Standing
from rcxl.schedules.reading.table import Source, Table, listing
from rcxl.schedules.schedule import FieldColumn, Reading, Schedule, add_sentence
from rcxl.schedules.values import members_of

_SAYS_UNFACTORED = re.compile(
    r"(?i)\bunfactored|\bservice[- ](?:level|loads?|moments?|forces?)|\bsin (?:mayorar|factorizar)"
    r"|\bno (?:mayorad|factorizad)\w+|\b(?:cargas?|momentos?|fuerzas?) (?:de|en) servicio"
)


class Accounts:
    """Of one schedule. `used` has the column that each role was read from."""

    def __init__(self, schedule: Schedule, table: Table, match: Match, used: Mapping[Role, Source]) -> None:
        self.schedule, self.table, self.used = schedule, table, used
        self.fields = by_header(match.kind)
        self.claims: dict[int, Meaning] = {source.position: found for source, found in match.claims.items()}
        self.ignored = {source.position for source in match.ignored}

    def settle(self, reading: Reading, *, strict: bool) -> None:
        """What there is to say goes to the schedule's rows, and to the reading's notes and warnings."""
        table, taken = self.table, {source.position for source in self.used.values()}
        spare = [s for s in table.sources if s.position not in taken and (s.header or not blank(s.cells).all())]
        judged = {source.position: self._judge(source) for source in spare}
        self.schedule.unused = [
            FieldColumn(self._kept(s, judged[s.position]), cleaned(s.cells), s.unit, table.place(s)) for s in spare
        ]
        spare = [source for source in spare if not key(source.name).startswith(vocabulary.DESIGN_OUTPUT)]
        if spare:
            reading.notes.append(f"{table.label}: left unused: {listing((s.label for s in spare), len(spare), 40)}.")
        found = []
        for source in spare:
            standing, sign, rows = judged[source.position]
            if source.position not in self.ignored and rows is not None and rows.any():
                found.append(objections.Objection(source, sign, rows, standing is Standing.STRUCTURAL or strict))
        reading.warnings += objections.tell(found, self.schedule, table)
        self._doubt_service_loads()
        self._doubt_service_cases()
        self._doubt_cube_strength()
        self._refuse_other_standards()
        if (asked := self.used.get(Role(vocabulary.OPEN_QUESTION))) is not None:
            for row, text in enumerate(asked.texts().tolist()):
                add_sentence(self.schedule.questions, [row] if text else [], text)

    def _judge(self, source: Source) -> Judgement:
        claim, read = self.claims.get(source.position), self.schedule.columns
        if claim is None:
            if self._is_in_the_line_loads(source):
                return HARMLESS
            found = unread.judge(source, read)
            if found.standing is Standing.NUMBERS and source.header == vocabulary.OTHER_LINES:
                return unread.structural(source, "holds numbers with no label")
            # A text file keeps no merged cells, so the second column of a merged header has none.
            before = self.claims.get(source.position - 1)
            if (
                found.standing is Standing.NUMBERS
                and not source.header
                and before
                and before.role.target in self.fields
            ):
                return unread.structural(source, "may belong to the header on its left")
            return found
        if claim.role.target == vocabulary.MARK:  # BM is a bending moment as well as a beam, and a Frame may sway
            found = unread.judge_words(source, read) if source.cells.dtype == object else unread.judge(source)
            return found if found.standing is Standing.STRUCTURAL else HARMLESS
        return HARMLESS if self._is_superseded(source, claim) else unread.structural(source, f"could be {claim.role}")

    def _is_in_the_line_loads(self, source: Source) -> bool:
        """A tributary width adds nothing where every row has its dead and live loads in a stated unit of line load."""
        found, read = set(words(source.name)), self.schedule.columns
        if not found & {"trib", "tributary"} or not found <= {"trib", "tributary", "width"}:
            return False
        loads = [read.get(name) for name in (("wu",) if "wu" in read else ("wD", "wL"))]
        return all(load and fits(load.unit, "kN/m") and not blank(load.cells).any() for load in loads)

    def _is_superseded(self, source: Source, claim: Meaning) -> bool:
        """Whether a column with a known meaning adds nothing to the one that was read in its place."""
        role, read = claim.role, self.used.get(claim.role)
        if role.target in vocabulary.IDENTITY or role.part == "sides":
            return True
        if read is not None and np.array_equal(texts_of(read.cells), texts_of(source.cells)):
            return True
        field = self.fields[role.target]
        column = self.schedule.columns.get(field.name)
        if field.demand or holds_bars(field) or column is None:
            return False
        chosen = claim.rank == FALLBACK or (read is not None and self.claims[read.position].rank == MAPPED)
        return chosen and not (blank(column.cells) & filled(source.cells)).any()

    def _doubt_service_loads(self) -> None:
        """--map cannot make a factored load of a service one."""
        for role, source in self.used.items():
            field = self.fields.get(role.target)
            if (
                field
                and field.factored
                and self.claims[source.position].rank == MAPPED
                and unread.is_unfactored(source)
            ):
                text = (
                    f"{source.label} is named as a service load, but is read as {field.header}, which is factored. "
                    f"Give the factored load in a column headed {field.header}."
                )
                add_sentence(self.schedule.questions, np.flatnonzero(filled(source.cells)).tolist(), text)

    def _doubt_service_cases(self) -> None:
        """Nor is a demand factored where a note says otherwise, or where all of a member's cases are service ones."""
        schedule = self.schedule
        columns = [schedule.columns[f.name] for f in self.fields.values() if f.factored and f.name in schedule.columns]
        service = [f for f in self.fields.values() if f.demand and not f.factored and f.name in schedule.columns]
        if not columns:
            return
        factored = np.any([filled(column.cells) for column in columns], axis=0)
        if (said := _SAYS_UNFACTORED.search(schedule.prose)) and not any(f.param.kind.us for f in service):
            text = f'A title or note says "{said[0]}", but "{columns[0].header}" is read as factored. Mend one of them.'
            add_sentence(schedule.questions, np.flatnonzero(factored).tolist(), text)
        if schedule.cases is not None and (unfactored := each(schedule.cases, case_names.is_unfactored)).any():
            member = members_of(schedule)
            only = np.bincount(member, factored & ~unfactored.astype(bool))[member] == 0
            text = (
                f'Its load cases are named as service ones, but "{columns[0].header}" is read as factored. '
                "Give a factored combination."
            )
            add_sentence(schedule.questions, np.flatnonzero(factored & only).tolist(), text)

    def _doubt_cube_strength(self) -> None:
        """Nor can --map make a cylinder strength of a cube's."""
        source = self.used.get(Role("fc"))
        if source is not None and {"fcu", "cube", "cubo", "cubica"} & set(words(source.name)):
            text = f"{source.label} is named as a cube strength, but is read as fc. Give the cylinder strength as fc."
            add_sentence(self.schedule.questions, np.flatnonzero(filled(source.cells)).tolist(), text)

    def _refuse_other_standards(self) -> None:
        source, kind = self.used.get(Role(vocabulary.CODE)), self.schedule.member_type
        if source is None:
            return
        texts = source.texts().tolist()
        foreign = {text for text in set(texts) if may_name_a_code(text) and not kind.code.is_mentioned_in(text)}
        for row, text in enumerate(texts):
            if text in foreign:
                problem = (
                    f'{self.table.place(source)(row)}: {source.name} = "{text}" is no edition of {kind.code.takes}, '
                    f"to which a {kind.name} is checked. "
                    f'If the column names no standard, use --map "{source.name}=ignore".'
                )
                add_sentence(self.schedule.errors, [row], problem)

    def _kept(self, source: Source, judgement: Judgement) -> str:
        """A header that leaves the column just as unused in a designed schedule, where it stands alone."""
        text = source.header or f"Column {source.letter}"
        structural = judgement.standing is Standing.STRUCTURAL
        if source.group and (
            structural or is_known(text) or unread.judge(_alone(source)).standing is not Standing.HARMLESS
        ):
            text = f"{source.group}{vocabulary.UNDER if structural else ' '}{text}"
        unit = source.unit or (source.group_unit if structural else "")
        if unit and unit not in units.plain(text):
            text = f"{text} ({unit})"
        if source.position in self.ignored:
            return text if text.startswith(vocabulary.IGNORED) else vocabulary.IGNORED + text
        claim = self.claims.get(source.position)
        if claim and claim.role.target not in vocabulary.IDENTITY:
            return (vocabulary.UNUSED if structural else vocabulary.IGNORED) + text
        return vocabulary.UNUSED + text if structural and not source.header else text


def _alone(source: Source) -> Source:
    return Source(source.position, source.header, source.name, source.unit, source.cells)


def object_to_tables(schedules: Sequence[Schedule], tables: Sequence[Table]) -> None:
    """A table that is not read keeps from being OK the members that it names beside something structural."""
    for table in tables:
        marks = next((source for source in table.sources if source.header and is_mark(source.header)), None)
        structural = [s for s in table.sources if s is not marks and unread.judge(s).standing is Standing.STRUCTURAL]
        if marks is None or not structural:
            continue
        named = set(marks.texts()[np.any([filled(s.cells) for s in structural], axis=0)].tolist())
        text = (
            f"{table.label} has {structural[0].label} for it in the table at row {table.header_row}, which is not "
            "read. Move that column into the schedule, or leave the table out if it has no bearing."
        )
        for schedule in schedules:
            rows: Array = each(schedule.marks, named.__contains__).astype(bool)
            add_sentence(schedule.questions, np.flatnonzero(rows).tolist(), text)
