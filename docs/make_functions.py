"""The text of functions.md, from the catalogue."""

from rcxl.core import kinds
from rcxl.core.aci import editions
from rcxl.core.loads.editions import ASCE
from rcxl.functions import calling
from rcxl.hosts import wording

_UNITS = {
    "Section size, bar length": kinds.LENGTH,
    "Area": kinds.AREA,
    "Stress": kinds.STRESS,
    "Force": kinds.FORCE,
    "Moment": kinds.MOMENT,
    "Span": kinds.SPAN,
    "Line load": kinds.LINE_LOAD,
    "Area load": kinds.AREA_LOAD,
}
_CONVENTIONS = """<!-- Written by docs/make_functions.py from the catalogue. -->
# Functions

Each function is the same in Excel, in LibreOffice ([installing](addin.md)) and in Python
(`from rcxl.functions import RC_PHI_MN`). `[x]` marks an optional argument, and "in [mm]" gives a unit
under 318 and then under 318M.

## Conventions

**Code.** `code` defaults to `"{default}"`. The editions are {editions}, and their SI twins, such as
`"318M-19"`. Load functions also take {loads}. {provisional} is provisional. No setting outside the formula
changes a result.

**Units.** Bare numbers and results are in the code's units:

{units}

Any quantity may be text with its unit: `"5 ksi"`, `"30 MPa"`, `"250 kgf/cm2"`, `"120 k-ft"`, `"85 kNm"`,
`1'-6"`, `"1 1/2 in"`; in Python, also a pint Quantity. A value that is implausible in the code's units,
such as `fc` = 4 under 318-19, is refused with the likely cure.

**Bars.** Wherever a steel area goes, so does `"3#9"`, `"(3) No. 9"`, `"2#9+1#8"`, `"4Ø20"`, `"4T20"`,
`"4-20M"`, or `"#5@12"` over the width given. A single `bar` may be a number: its size under 318, its
diameter in mm under 318M. `"#10"` under 318M is ambiguous, and refused. Stirrups are `"#3@8"` (two legs),
`"4 legs #4@6"` or `"Ø10@150"`.

**Signs.** Axial force is positive in compression, and a sagging moment is positive. A shear demand counts
by its magnitude.

**Arrays.** Ranges broadcast and spill: `=RC_PHI_MN(B2:B500, C2:C500, D2:D500, 4000, 60000)` is one call,
and far quicker than 499. In Python, lists, arrays and Series give an array. A function that spills a table
takes one value for each argument, except where it asks for a range.

**Errors.** Bad input gives `#VALUE!`, never text; in a range, only in the bad row. A blank required argument
is an error, and a blank optional one takes its default. An error cell is an error in any argument.
`=RC_EXPLAIN("RC_PHI_MN", …the same arguments…)` gives the reason. Python raises `rcxl.InputError`.

Where the standard leaves a choice, [assumptions](assumptions.md) says which was made.
"""


def page():
    topics = wording.topics()
    index = [
        (f"[{topic}](#{_anchor(topic)})", ", ".join(f"[{f.name}](#{f.name.lower()})" for f in functions))
        for topic, functions in topics.items()
    ]
    parts = [_conventions(), "## Index\n", _table(("Topic", "Functions"), index)]
    for topic, functions in topics.items():
        parts.append(f"## {topic}\n")
        parts += [_entry(function, functions[:place]) for place, function in enumerate(functions)]
    return "\n".join(parts)


def _conventions():
    printed = [edition for edition in editions.EDITIONS.values() if not edition.si]
    units = [("318", *(k.us for k in _UNITS.values())), ("318M", *(k.si for k in _UNITS.values()))]
    return _CONVENTIONS.format(
        default=editions.DEFAULT.name,
        editions=", ".join(edition.name for edition in printed),
        provisional=" and ".join(edition.name for edition in printed if edition.notices),
        loads=", ".join(ASCE.editions),
        units=_table(("", *_UNITS), units).rstrip(),
    )


def _entry(function, earlier):
    params = [p for p in function.params if p is not function.code and (p.required or not function.forwards)]
    signature = f"{function.name}({', '.join(p.name for p in params)}, …)" if function.forwards else repr(function)
    unit = wording.unit(function.returns)
    gives = " Spills a table." if function.spills else f" In {unit}." if unit else ""
    about = [function.summary + gives, *function.__doc__.split("\n\n")[1:]]
    twin = next((other for other in earlier if other.params == function.params), None)
    rows = [(f"`{p.name}`", p.help, wording.unit(p.kind), wording.default(p)) for p in params]
    arguments = (
        f"The arguments are those of [{twin.name}](#{twin.name.lower()}).\n"
        if twin
        else _table(("Argument", "Meaning", "Unit", "Default"), rows)
    )
    text = " ".join(" ".join(about).split()).replace("*", r"\*")
    return "\n".join([f"### {function.name}\n", f"`{signature}`\n", f"{text}\n", arguments, _example(function)])


def _example(function):
    example = function.example
    edition = calling.edition_of(function, dict(zip(function.names, example.args, strict=False)))
    answer = f"{wording.literal(example.expected)} {edition.unit(function.returns) if function.returns else ''}"
    return f"`={wording.example(function)}` gives {answer.strip()} ({example.source}).\n"


def _table(header, rows):
    lines = [header, ["---"] * len(header), *rows]
    return "".join("| " + " | ".join(cell.replace("|", r"\|") for cell in line) + " |\n" for line in lines)


def _anchor(title):
    return "".join(c for c in title.lower().replace(" ", "-") if c.isalnum() or c in "-_")
