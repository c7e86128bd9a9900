"""What a calc sheet is made from: its inputs, its calculation and its figures."""

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from typing import Any, NamedTuple

from rcxl.core.calc import Calc, Trace
from rcxl.core.checks import Check
from rcxl.core.expr import Step
from rcxl.core.members.values import Values
from rcxl.core.ops import Num
from rcxl.core.provisions import Provision
from rcxl.inputs.codes import Code
from rcxl.inputs.params import Param
from rcxl.reports.record.figures import Plot, Sketch, Table
from rcxl.reports.record.inputs import Form
from rcxl.schedules.member_type import MemberType

_LABELS = {
    "fc": "Strength of the concrete",
    "lam": "Lightweight factor: 1 for normalweight",
    "span": "Span: clear, if it is continuous",
    "sustained": "Sustained share of the live load: 0 to 1",
    "exposure": "Exposure: for the least cover",
}


class Cases(NamedTuple):
    """Every row of a member of a schedule."""

    names: Sequence[str]
    values: Mapping[str, Any]
    """By field, as arrays in core units."""


class View(NamedTuple):
    """A calculation that has been made, for a template to draw from. It may add lines through `calc`."""

    calc: Trace
    values: Mapping[str, Num]
    """What the calculation took: symbols, or constants for what the sheet has no cells for."""
    steps: Mapping[str, Step]
    """Its lines, by symbol."""
    form: Form
    cases: Cases | None
    """Only a report has them."""


@dataclass(frozen=True, eq=False)
class Template:
    """`calculate(calc, **values)` takes every input and returns the checks, if it makes any."""

    name: str
    title: str
    summary: str
    inputs: Sequence[Param]
    """Those with cells, in order. A blank in any is an input error, unless it is `optional`."""
    calculate: Callable[..., Sequence[Check]]
    example: tuple[Mapping[str, Any], Mapping[str, Any]]
    """By name and as typed: in inch-pound units, and in SI."""
    _: KW_ONLY
    code: Code
    """The standards that it is for."""
    optional: Collection[str] = ()
    absent: Sequence[Param] = ()
    """Those without cells, which take their defaults."""
    sketch: Callable[[View], Sketch] | None = None
    diagram: Callable[[View], Sketch | None] | None = None
    """A second drawing, for print alone: it is made from the present values."""
    figures: Callable[[View], Iterable[Table | Plot | Sketch]] | None = None
    results: Sequence[str] = ()
    """Symbols of the lines that are repeated at the top."""
    solved_from: Collection[str] | None = None
    """The inputs and lines that its solved lines depend on; None for all inputs."""
    last_parts: Sequence[str] = ()
    """The parts whose headings begin so are put last, in this order."""
    widths: Sequence[int] = (78, 244, 70, 70, 68, 88, 66, 54, 76)
    """Of the nine columns that print, in pixels."""
    idle_at_zero: Collection[str] = ()
    """Fields in which 0 means the same as a blank, so that a report can leave their parts out."""
    member_type: MemberType | None = None
    """The template named as its member type is the one that `rcxl report` uses, with each row's fields."""
    labels: Mapping[str, str] = field(default_factory=dict)
    """Descriptions of inputs, in place of their help."""
    provisions: Sequence[Provision] = ()
    """What the sheet must account for: it names those that it does not check."""
    offered: Collection[str] = ()
    """Fields that get a cell in a report even if they are blank, since a change of input may call for them."""
    size: Sequence[str] = ()
    """The fields that a summary gives as the member's size."""
    pictured: str = ""
    """The check whose worst row a package draws; by default, that which governs the member."""
    basis: Sequence[str] = ()
    """How such a member is calculated, for a package's design criteria."""

    def label(self, name: str, description: str) -> str:
        """What to call an input."""
        return self.labels.get(name) or _LABELS.get(name, description)

    def place_of(self, part: str) -> int:
        """Sorts the headings of its parts."""
        return next((place for place, start in enumerate(self.last_parts) if part.startswith(start)), -1)


def member_template(
    member_type: MemberType,
    name: str,
    title: str,
    summary: str,
    fields: Sequence[str],
    *,
    example: tuple[Mapping[str, Any], Mapping[str, Any]] = ({}, {}),
    check: Callable[[Calc, Values], Sequence[Check]] | None = None,
    **more: Any,
) -> Template:
    """A member's sheet with cells for the named fields. `example` amends that of the member type, and `check`
    stands in for its own."""
    us, si = ({**usual, **own} for usual, own in zip(member_type.example, example, strict=True))
    return Template(
        name,
        title,
        summary,
        [member_type.by_name[name].param for name in fields],
        lambda calc, **values: (check or member_type.check)(calc, values),
        (us, si),
        code=member_type.code,
        absent=[field.param for field in member_type.fields if field.name not in fields],
        member_type=member_type,
        provisions=member_type.provisions,
        **more,
    )
