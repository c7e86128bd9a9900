"""A member type's mandatory provisions, as data, and what a result must own to having left out."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from enum import Enum
from typing import NamedTuple

from rcxl.core.calc import Calc
from rcxl.core.checks import Check
from rcxl.core.ops import Num, any_of, negate

Applies = Callable[[Calc, Mapping[str, Num]], Num]
"""Where a provision bears on a member, from the values that the member's check takes."""


class Standing(Enum):
    CHECKED = "checked"
    """Every member answers to it. Where none of its checks could be made, it is listed as not checked."""
    WHERE_NEEDED = "checked where it applies"
    """Its checks say where they are needed; or it has none, and limits what other checks count."""
    ALONG = "not checked: it needs the whole member"
    OUTSIDE = "outside rcxl"


class Provision(NamedTuple):
    name: str
    """As results list it."""
    clause: str
    subject: str
    standing: Standing
    checks: tuple[str, ...] = ()
    note: str = ""
    applies: Applies | None = None
    """None if it bears on every member."""


class Omissions(NamedTuple):
    """By name, where each holds."""

    not_checked: dict[str, Num]
    """Checks that lack their input, and the rules along a member."""
    outside: dict[str, Num]


def applicable(calc: Calc, provisions: Iterable[Provision], values: Mapping[str, Num]) -> dict[str, Num]:
    """Where each of the provisions that have a condition applies."""
    return {one.name: one.applies(calc, values) for one in provisions if one.applies}


def omissions(provisions: Iterable[Provision], checks: Sequence[Check], applies: Mapping[str, Num]) -> Omissions:
    """Whatever no check shows to have been met. `applies` is from `applicable`."""
    names = dict.fromkeys(check.name for check in checks)
    made = {name: any_of(check.made for check in checks if check.name == name) for name in names}
    needed = {name: any_of(check.needed for check in checks if check.name == name) for name in names}
    found = Omissions({name: needed[name] & negate(made[name]) for name in names}, {})
    for provision in provisions:
        when = applies.get(provision.name, True)
        if provision.standing is Standing.OUTSIDE:
            found.outside[provision.name] = when
        elif provision.standing is not Standing.WHERE_NEEDED:
            accounted = any_of(made[name] | needed[name] for name in provision.checks if name in names)
            listed = found.not_checked.get(provision.name, False)
            found.not_checked[provision.name] = listed | (when & negate(accounted))
    return found
