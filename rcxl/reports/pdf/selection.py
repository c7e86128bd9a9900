"""The items of a member's working that are printed, under their headings."""

import math
import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import NamedTuple

from rcxl.reports.pdf import lines, markup
from rcxl.reports.pdf.lines import Rows
from rcxl.reports.pdf.markup import BAND, Piece
from rcxl.reports.pdf.working import Item, Worked
from rcxl.reports.record.inputs import SECTION

_TOO_FEW = 2
"""Lines for a heading of their own, if they rest on the section alone."""
_OF_LOADS = re.compile("^Loads|^Demands| under ")


class Block(NamedTuple):
    row: int
    title: str
    items: list[Item]

    @property
    def heading(self) -> str:
        """Where a verdict's working serves several parts alike, only what their titles share."""
        shared = any(len(item.parts) > 1 and not item.lines for item in self.items)
        return self.title.split(",")[0] if shared else self.title


def _put_after_its_lines(verdict: Item, blocks: list[Block]) -> None:
    """Right after the last line that it rests on, wherever that was placed; at the end if another row has them."""
    for block in reversed(blocks):
        for place, item in reversed(list(enumerate(block.items))):
            if item.lines and id(item.lines[-1].step) in verdict.follows:
                block.items.insert(place + 1, verdict._replace(parts=item.parts))
                return
    blocks.append(Block(verdict.row, verdict.parts[0], [verdict]))


class Selection:
    """A line that rows of the member have alike is printed with the first of them."""

    def __init__(self, worked: Mapping[int, Worked]) -> None:
        self.worked = worked
        self.items: dict[tuple[tuple[str, ...], str], Item] = {}
        self.cut: set[tuple[int, str]] = set()
        """The blocks that give their values without the working."""

    def add(self, items: Iterable[Item], room: float = math.inf) -> bool:
        """All of them, if everything then fits in so much room; else none."""
        before, self.items = self.items, dict(self.items)
        rows = self._rows()
        for item in items:
            key = item.parts, item.draft.source
            if key not in before or (item.row in rows and rows.index(item.row) < rows.index(before[key].row)):
                self.items[key] = item
        if room < math.inf and len(self.items) > len(before) and self.height > room:
            self.items = before
            return False
        return True

    def cut_to(self, room: float) -> None:
        """The blocks that come first lose their working first, and the last one never does."""
        for block in self._blocks()[:-1]:
            if self.height > room:
                self.cut.add((block.row, block.title))

    @property
    def height(self) -> float:
        return sum(BAND + lines.height_of(self._pieces(block, None)) for block in self._blocks())

    def _rows(self) -> list[int]:
        """As they were added, and will be printed."""
        return list(dict.fromkeys(item.row for item in self.items.values()))

    def _blocks(self) -> list[Block]:
        return [block for row in self.worked for block in self._blocks_of(row)]

    def _blocks_of(self, row: int) -> list[Block]:
        items = sorted((item for item in self.items.values() if item.row == row), key=lambda item: item.order)
        working, needed = self.worked[row].working, {item.parts[0] for item in items if len(item.parts) == 1}
        titles: dict[int, str] = {}
        found: dict[str, list[Item]] = {SECTION: []}

        def rests_on(item: Item) -> set[str]:
            return {titles.get(id(one), SECTION) for line in item.lines for one in working.uses(line.step)}

        verdicts = [item for item in items if item.follows]
        for item in items:
            if item.follows:
                continue
            # What several blocks share goes under what their headings share, unless it rests on one of them.
            own = [part for part in item.parts if part in needed]
            shared = {part.split(",")[0] for part in own or item.parts}
            common = shared.pop() if len(shared) == 1 else SECTION if rests_on(item) <= {SECTION} else item.parts[0]
            title = own[0] if len(own) == 1 or rests_on(item) & set(own) else common
            titles |= {id(line.step): title for line in item.lines}
            found.setdefault(title, []).append(item)
        for title, own_items in list(found.items())[1:]:
            uses = (one for item in own_items for line in item.lines for one in working.uses(line.step))
            of_loads = _OF_LOADS.search(title) and any(id(one) in working.inputs for one in uses)
            basic = all(item.lines and rests_on(item) <= {SECTION, title} for item in own_items)
            decides = any(verdict.parts == (title,) for verdict in verdicts)
            if len(own_items) <= _TOO_FEW and basic and not (of_loads or decides):
                found[SECTION] += found.pop(title)
        found[SECTION].sort(key=lambda item: item.order)
        # What parts share comes before them.
        heads = (head for title in found for head in (title.split(",")[0], title) if head in found)
        order = sorted(dict.fromkeys(heads), key=self.worked[row].record.template.place_of)
        blocks = [Block(row, title, found[title]) for title in order]
        for verdict in reversed(verdicts):
            _put_after_its_lines(verdict, blocks)
        return [block for block in blocks if block.items]

    def _pieces(self, block: Block, rows: Rows | None) -> list[Piece]:
        """A piece for each of its items, or for all the lines of one that is cut. Drafts, without `rows`."""
        items = block.items
        values = []
        if (block.row, block.title) in self.cut:
            own = [line for item in items for line in item.lines if line.results and line.step.symbol]
            values = [(rows or Rows({}, self.worked[block.row].width)).without_working(own)]
            items = [item for item in items if not item.lines]
        return values + [item.render(rows) if rows else item.draft for item in items]

    def pieces(self, case: Callable[[int], str]) -> Iterator[Piece]:
        """`case` gives what to call a row."""
        for row in self._rows():
            worked = self.worked[row]
            blocks = self._blocks_of(row)
            placed = [(line.step, block.title) for block in blocks for item in block.items for line in item.lines]
            rows = Rows(worked.working.names(placed), worked.width)
            for block in blocks:
                pieces = self._pieces(block, rows)
                count = len(pieces) - sum(item.is_table for item in block.items)
                yield markup.band(block.heading, case(row))
                yield lines.block(pieces[:count])
                yield from pieces[count:]
