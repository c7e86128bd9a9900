"""The text of scope.md, whose tables are the provisions that results are made from."""

from rcxl.core.aci.editions import CHANGES_25
from rcxl.core.members.common_provisions import EVERY_MEMBER
from rcxl.core.members.two_way_slab import provisions
from rcxl.core.provisions import Standing
from rcxl.schedules.members import MEMBER_TYPES

INTRODUCTION = """\
<!-- Written by docs/make_scope.py from each member type's provisions. -->
# Scope

rcxl checks the strength, serviceability and detailing of cast-in-place, nonprestressed sections under the demands that
you give it. The tables below list each member type's mandatory provisions, with the clauses of 318-19.

| Standing | Meaning |
|---|---|
| checked | A breach is `NG`. Where a check lacks its input, the result lists it in `not_checked` |
| **not checked** | It concerns the member's length, and a row is one section. The result lists it in `not_checked` |
| **outside rcxl** | The result lists it in `outside_scope` |

rcxl has no member type for prestressed, precast or composite members, walls, diaphragms, joints, corbels, deep beams,
anchors, piles or pile caps. It checks no beam for minor-axis bending or as a hollow section, and no floor for
vibration. Wind, snow and seismic loads are combined, not derived.
"""

VERIFIED = """\
## How far it is verified

- The clauses were written from secondary sources, not from the text of ACI 318 or ASCE 7. Clause numbers before 318-14,
  and some SI coefficients, are only spot-checked. The live-load table is that of ASCE 7-05, with the later changes that
  were known: check a value against the building code in force.
- The lists of provisions are model-made, and may be incomplete.
- The code and the worked answers are model-made, and no engineer has reviewed them. They agree with
  [published examples](verification.md) and [other programs](benchmarks.md#cross-checks).
- Nothing has been run in Excel, or on a Mac. Workbooks and cell functions are tested in LibreOffice on Linux, and the
  add-in [as far as it can be without Excel](addin.md).

## 318-25 is provisional

318-25 and 318M-25 are 318-19 with the changes below, known from notes on the inch-pound text and from secondary
sources. The list may be incomplete, and `RC_EXPLAIN` and every report say so. 318-19 is the default. The SI divisor for
hooks is misprinted in 318M-25, so 318M-14's 0.24 is used. The limit of 1.4 on second-order moments (6.2.5.3) is kept
for nonsway columns.

| Clause | Change |
|---|---|
"""

_STANDINGS = {Standing.ALONG: "**not checked**", Standing.OUTSIDE: "**outside rcxl**"}
_TITLES = {"slab": "One-way slabs", "footing": "Isolated footings", "wall-footing": "Wall footings"}


def page():
    tables = {"Every member": EVERY_MEMBER}
    for name, kind in MEMBER_TYPES.items():
        tables[_TITLES.get(name, f"{name.capitalize()}s")] = [one for one in kind.provisions if one not in EVERY_MEMBER]
    tables["The flat-plate sheet"] = [one for one in provisions.FLAT_PLATE if one not in EVERY_MEMBER]
    tables["The punching sheets"] = provisions.AT_A_COLUMN
    changes = "".join("| {} | {} |\n".format(*change.split(": ", 1)) for change in CHANGES_25)
    return "\n".join([INTRODUCTION, *(_table(*item) for item in tables.items()), VERIFIED + changes])


def _table(title, provisions):
    rows = "".join(map(_row, provisions))
    return f"## {title}\n\n| Clause | Subject | Standing | Names in results | Note |\n|---|---|---|---|---|\n{rows}"


def _row(provision):
    listed = provision.standing is not Standing.WHERE_NEEDED and not provision.checks
    names = ", ".join(f"`{name}`" for name in ([provision.name] if listed else provision.checks))
    standing = _STANDINGS.get(provision.standing, "checked")
    return f"| {provision.clause} | {provision.subject} | {standing} | {names} | {provision.note} |\n"
