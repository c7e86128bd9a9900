"""The lines of a calculation as rows of a page: what it is; symbols, numbers and result; and the clause."""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from rcxl.core.expr import Expr, Step
from rcxl.formulas import typeset
from rcxl.formulas.lines import Line
from rcxl.formulas.substitution import Result
from rcxl.formulas.typeset import Math, Typesetter, string
from rcxl.reports.pdf.markup import LETTER, Piece, lines_of, prose

_EM = 8.3
_BESIDE, _DESCRIPTION = 180.0, 124.0
"""In points: what the columns beside the mathematics take, and the first of them."""
_MAY_NOT_FIT = 0.8
"""Of a line's width: only a piece that is thought to be wider than this is measured."""
_GAP, _PLAIN, _TALL, _WRAPPED = 5.0, 6.0, 20.5, 5.5


class Equation(NamedTuple):
    """A piece of a row, which is not broken if it fits a line."""

    source: str
    width: float
    """In points."""
    tall: bool = False


def quantity(result: Result, *, bold: bool = False) -> Math:
    number = typeset.number(result.number)
    text = f"bold({number.text})" if bold else number.text
    if not result.unit:
        return number._replace(text=text)
    return Math(f"{text} med {string(result.unit)}", number.width + 0.45 * len(result.unit) + 0.2)


def _equation(before: str, math: Math, more: float = 1.1) -> Equation:
    source = f"tall(${before}display({math.text})$)" if math.tall else f"${before}{math.text}$"
    return Equation(source, (math.width + more) * _EM, math.tall)


def _words(text: str) -> Equation:
    return Equation(f"small({prose(text)})", len(text) * LETTER * 8 / 9)


class Rows:
    """`names` has the name that each step goes by, where that is not its symbol."""

    def __init__(self, names: Mapping[int, str], width: float) -> None:
        self.names, self.width = names, width - _BESIDE
        self.setter = Typesetter(self.name)

    def name(self, step: Step) -> str:
        return self.names.get(id(step), step.symbol)

    def of(self, together: Sequence[Line]) -> Piece:
        """The row of one line, or of several that have the same words in place of a formula."""
        if len(together) == 1:
            return self._line(together[0])
        first, *rest = (line.step.description for line in together)
        title = "; ".join((first, *(text[0].lower() + text[1:] for text in rest)))
        clause = next((line.clause for line in together if line.clause), "")
        return self.row(title, [*map(self._value, together), _words(f"({together[0].words})")], clause)

    def without_working(self, lines: Sequence[Line]) -> Piece:
        return self.row("Worked out in the full report", map(self._value, lines), "")

    def _line(self, line: Line) -> Piece:
        step, math = line.step, self.setter.math
        if not line.results:
            said = [_equation("quad " * bool(n), self._reason(*reason)) for n, reason in enumerate(line.reasons)]
            return self.row(step.description, [*said, Equation(f"strong({string(line.words)})", 15)], line.clause)
        sides = [math(x) for x in (line.formula, line.numbers) if x is not None]
        sides += [quantity(one, bold=one is line.results[-1]) for one in line.results]
        bare = typeset.number(line.results[0].number).text
        sides = [side for side in sides[: -len(line.results)] if side.text != bare] + sides[-len(line.results) :]
        symbol = typeset.symbol(self.name(step)) if step.symbol else None
        if len(sides) > 2 and sides[0].text.replace(" thin", "") in (sides[1].text, symbol and symbol.text):
            del sides[0]
        first = _equation(f"{symbol.text} = ", sides[0], symbol.width + 1.3) if symbol else _equation("", sides[0])
        pieces = [first, *(_equation("= ", side) for side in sides[1:])]
        pieces += [_words(f" ({line.words})")] if line.words else []
        for reason in line.reasons:
            pieces.append(_equation('quad #small("since") med ', self._reason(*reason), 4))
        return self.row(step.description, pieces, line.clause)

    def _value(self, line: Line) -> Equation:
        """Its symbol and its result, with a space after them."""
        symbol, value = typeset.symbol(self.name(line.step)), quantity(line.results[-1], bold=True)
        return _equation(f"{symbol.text} = ", value._replace(text=f"{value.text} quad"), symbol.width + 2.3)

    def _reason(self, symbols: Expr, numbers: Expr) -> Math:
        first, second = self.setter.math(symbols), self.setter.math(numbers)
        return Math(f"{first.text} quad ({second.text})", first.width + second.width + 1.8, tall=first.tall)

    def verdict(self, title: str, sides: Sequence[tuple[Step | None, Result]], word: str, clause: str) -> Piece:
        """Demand against capacity."""
        texts, width = [], 2.0
        for step, result in sides:
            number, symbol = quantity(result), typeset.symbol(self.name(step)) if step is not None else None
            texts.append(f"{symbol.text} = {number.text}" if symbol else number.text)
            width += number.width + (symbol.width + 1.3 if symbol else 0)
        comparison = Math((" ≤ " if word == "OK" else " > ").join(texts), width)
        return self.row(
            title, [_equation("", comparison), Equation(f"h(6pt)+status({string(word)})", 22)], clause, "strong"
        )

    def row(self, title: str, pieces: Iterable[Equation], clause: str, look: str = "") -> Piece:
        sources, used, heights = [], 0.0, [_PLAIN]
        for source, width, tall in pieces:
            if used and used + width > self.width:
                used = 0.0
                heights.append(_PLAIN + _WRAPPED)
            own = (_TALL if tall else _PLAIN) * (1 + width // self.width) + (_WRAPPED if len(heights) > 1 else 0)
            used, heights[-1] = used + width + 2, max(heights[-1], own)
            sources.append(f"fitted({self.width:.0f},{source})" if width > _MAY_NOT_FIT * self.width else source)
        beside = max(lines_of(title, _DESCRIPTION, 8), lines_of(clause, 46, 7.5)) * 8.3 - 3
        return Piece(
            f"{look}({prose(title)}),M({','.join(sources)}),{string(clause)}", max(sum(heights), beside) + _GAP
        )


def height_of(rows: Sequence[Piece]) -> float:
    return sum(row.height for row in rows) - _GAP


def block(rows: Sequence[Piece]) -> Piece:
    return Piece("working(\n" + ",\n".join(row.source for row in rows) + ")", height_of(rows))
