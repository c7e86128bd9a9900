"""`rcxl.explain`: a function's working as the lines of a calc package, for a notebook."""

from typing import Any

from rcxl.core.expr import value_of
from rcxl.formulas import symbols
from rcxl.formulas.lines import Line, Working
from rcxl.formulas.substitution import Result
from rcxl.formulas.text import Notation, readable
from rcxl.functions.explain import traced_call
from rcxl.reports.pdf import lines, markup
from rcxl.reports.pdf.typesetting import Press

_WIDTH = 522
_ZOOM = 1.3
_NOTATION = Notation(symbols.name, between="; ", polished=True)


class Explanation:
    """A notebook shows it typeset, and a terminal as text."""

    def __init__(self, function: Any, args: tuple[Any, ...], kwargs: dict[str, Any]) -> None:
        call = traced_call(function, args, kwargs)
        working = Working(call.calc, brief=False)
        if call.last is not None:
            working.add(call.last)
        self.title, self.remarks = call.function.name, [f"{label}: {text}" for label, text in call.remarks]
        self.inputs = [working.given(step) for step in call.calc.inputs if value_of(step.when)]
        self.lines = list(map(working.line, working.every()))

    def source(self) -> str:
        """Typst's."""
        rows = lines.Rows({}, _WIDTH)
        pieces = []
        for title, own in ((f"{self.title}: input", self.inputs), ("Working", self.lines)):
            pieces += [markup.band(title), lines.block([rows.of([line]) for line in own])] if own else []
        pieces += (markup.paragraph(symbols.prose(text), _WIDTH, "small") for text in self.remarks)
        return f"#{markup.joined(pieces).source}"

    def _repr_svg_(self) -> str:
        body = f"#scale({_ZOOM:.0%}, reflow: true, block(width: {_WIDTH}pt)[{self.source()}])"
        page = "#set page(width: auto, height: auto, margin: 6pt, fill: white)\n"
        return Press(None, system_fonts=False).run(page + markup.style() + body, format="svg").decode()

    def __repr__(self) -> str:
        return "\n".join([self.title, *map(_as_text, (*self.inputs, *self.lines)), *self.remarks])


def explain(function: Any, *args: Any, **kwargs: Any) -> Explanation:
    """The working of a function, given by its name with its arguments: explain("RC_PHI_MN", 12, 20, 3.81, 5000, 60000).

    Raises InputError where the function would.
    """
    return Explanation(function, args, kwargs)


def _as_text(line: Line) -> str:
    def said(result: Result) -> str:
        return f"{result.number.signed} {result.unit}".strip()

    sides = [readable(x, _NOTATION) for x in (line.formula, line.numbers) if x is not None]
    text = " = ".join(dict.fromkeys([symbols.name(line.step), *sides, *map(said, line.results)]))
    text += f" ({line.words})" if line.words and line.results else f": {line.words}" if line.words else ""
    return f"{text}    {symbols.prose(line.step.description)}" + (f" [{line.clause}]" if line.clause else "")
