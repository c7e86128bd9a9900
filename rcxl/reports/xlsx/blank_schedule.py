"""A blank schedule: the headers of a member type with their units, and validation below them."""

from rcxl.core.editions import Edition
from rcxl.files.write import palette
from rcxl.formulas import symbols
from rcxl.inputs.params import Choice, Param, Quantity, Switch
from rcxl.reports.record.inputs import described
from rcxl.reports.xlsx import styles
from rcxl.reports.xlsx.page import Page, Style, Validation, area
from rcxl.schedules.member_type import Field, MemberType
from rcxl.schedules.reading.vocabulary import GUIDE

_ROWS = 5000  # that have validation
_HEADER = Style(
    10,
    bold=True,
    colour=palette.WHITE,
    fill=palette.NAVY,
    align="center",
    wrap=True,
    edges="left right",
    rule=palette.WHITE,
)
_OPTIONAL_HEADER = _HEADER._replace(colour=palette.NAVY, fill="D5DDEA")
_BODY = Style(10, align="center", locked=False)


def blank_schedule(member_type: MemberType, edition: Edition) -> list[Page]:
    """The schedule, and a sheet that explains its columns."""
    fields = member_type.fields
    widths = [max(66, 7 * max(map(len, f.header.split())) + 20, _room(f.param)) for f in fields]
    page = Page(f"{member_type.name.capitalize()}s", [90, *widths], form=False, frozen=(2, 2), repeated=1)
    page.heights[1] = 44
    page.put(1, 1, 1, "Mark", _HEADER)
    page.column_styles[1] = _BODY._replace(align="left", number="@")
    for column, field in enumerate(fields, 2):
        page.put(1, column, column, _header(field, edition), _HEADER if field.param.required else _OPTIONAL_HEADER)
        page.column_styles[column] = _BODY
        page.validations.append(_validation(field.param, edition, area((2, column), (_ROWS + 1, column))))
    return [page, _guide(member_type, edition)]


def _room(param: Param) -> int:
    if isinstance(param, Choice):
        return 7 * max(map(len, param.options)) + 10
    return 0 if isinstance(param, Quantity | Switch) else 104


def _header(field: Field, edition: Edition) -> str:
    unit = edition.unit(field.param.kind)
    return f"{field.header} ({unit})" if unit else field.header


def _validation(param: Param, edition: Edition, cells: str) -> Validation:
    """A number only warns, since a schedule also takes text with a unit."""
    wanted = param.wanted(edition)
    if isinstance(param, Quantity):
        low, high = param.limits(edition)
        limits = (f"{min(low, 0) if param.zero else low:.15g}", f"{high:.15g}")
        wanted += ", or text with a unit" if edition.unit(param.kind) else ""
        return Validation(cells, wanted, "whole" if param.integer else "decimal", limits, strict=False)
    if isinstance(param, Choice):
        return Validation(cells, wanted, "list", (f'"{",".join(param.options)}"',))
    if isinstance(param, Switch):
        return Validation(cells, "yes or no", "list", ('"yes,no"',))
    return Validation(cells, wanted)


def _guide(member_type: MemberType, edition: Edition) -> Page:
    page = Page(GUIDE, (150, 330, 90, 110, 100))
    page.heights[1] = 27
    page.put(1, 1, 5, f"{member_type.name.capitalize()} schedule for {edition.title}", styles.TITLE)
    notes = (
        "A row is a member, or one load case of it where its mark repeats. Dark headers are required; "
        "columns that you do not need may be deleted.",
        f"Check it with:  rcxl check FILE --code {edition.name}",
        *edition.notices,
    )
    for row, note in enumerate(notes, 2):
        page.heights[row] = styles.height(styles.lines(note, page.width(1, 5))) + 2
        page.put(row, 1, 5, note, styles.TEXT._replace(edges=""))
    first = len(notes) + 2
    for column, text in enumerate(("Column", "Meaning", "Unit", "If blank", "Example"), 1):
        page.put(first, column, column, text, styles.BAND)
    for row, field in enumerate(member_type.fields, first + 1):
        param, default = field.param, field.param.default_for(edition)
        default = ("no", "yes")[default] if isinstance(default, bool) else default
        meaning = symbols.prose(described(param) if isinstance(param, Switch) else param.help)
        example = member_type.example[edition.si].get(field.name)
        values = (field.header, meaning, edition.unit(param.kind), "required" if param.required else default, example)
        page.heights[row] = styles.height(styles.lines(meaning, page.widths[1]))
        for column, value in enumerate(values, 1):
            page.put(row, column, column, value, styles.SYMBOL if column == 1 else styles.TEXT)
    return page
