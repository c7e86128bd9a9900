"""Gathers what is wrong with a file, so that one run tells of all its sheets."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from rcxl.core.errors import InputError
from rcxl.schedules.reading.table import listing

_MOST = 20  # troubles in one message


class Troubles(list[str]):
    @contextmanager
    def gathered(self) -> Iterator[None]:
        """Keep a refusal, and go on after the block."""
        try:
            yield
        except InputError as error:
            self.extend(str(error).splitlines())

    def refuse(self, *then: str) -> None:
        """Raise them all, a line each, if there are any. `then` are further lines."""
        if self:
            told = list(dict.fromkeys(self))
            more = [f"And {len(told) - _MOST:,} more, which the next run will show."] if told[_MOST:] else []
            raise InputError("\n".join([*told[:_MOST], *more, *then]))


def told_once(lines: Iterable[str], sheets: Iterable[str]) -> list[str]:
    """Lines that say the same of several sheets become one, as in "L1, L2 (2 sheets): …"."""
    names = set(sheets)
    where: dict[tuple[bool, str], dict[str, None]] = {}
    for line in lines:
        sheet, _, text = line.partition(": ")
        where.setdefault((True, text) if sheet in names else (False, line), {})[sheet] = None
    return [f"{_named(list(found))}: {text}" if of_a_sheet else text for (of_a_sheet, text), found in where.items()]


def _named(sheets: list[str]) -> str:
    return f"{listing(sheets, len(sheets), len(sheets))} ({len(sheets)} sheets)" if sheets[1:] else sheets[0]
