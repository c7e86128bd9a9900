"""A member type: the one entry from which reading, checking, design and reports learn of a kind of member."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

from rcxl.core.calc import Calc
from rcxl.core.checks import Check
from rcxl.core.members.search import Brief, Proposal
from rcxl.core.members.values import Values
from rcxl.core.provisions import Provision
from rcxl.inputs.codes import Code
from rcxl.inputs.params import Param
from rcxl.schedules.effects import Joining


class Field(NamedTuple):
    """A column that a member type reads. The check takes it under the parameter's name."""

    header: str
    param: Param
    aliases: tuple[str, ...] = ()
    """Other usual headers for it."""
    demand: bool = False
    """It changes from one load case to the next."""
    designed: bool = False
    """`rcxl design` fills it in where it is blank."""
    fallbacks: tuple[str, ...] = ()
    """Headers that have other uses too. One is read only where no surer header is, and its unit suits."""
    dispensable: bool = False
    """Design can do without choosing it, and does so where the answer would have no cell."""

    @property
    def name(self) -> str:
        return self.param.name

    @property
    def factored(self) -> bool:
        return self.demand and "factored" in self.param.help.lower()


@dataclass(frozen=True, kw_only=True)
class Vocabulary:
    """The words of a type's schedules, beyond each field's own names. Fields go by their plain headers."""

    names: tuple[str, ...]
    """What a Type column, a sheet or a title calls it: in lower case, with one or two words run together."""
    nouns: tuple[str, ...] = ()
    """Words for the member that a header may carry idly, as in "Beam width"; by default, its names."""
    usual: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    """More names for some fields, which are weaker evidence of the type than their aliases."""
    sides: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    """Names of a cell such as 300 x 600, and the fields that its sides are."""
    leading_demand: str = ""
    """A table that has demands, but not this one, is hardly of the type."""
    borrowed: tuple[str, ...] = ()
    """Fields that an earlier release had only in another type. They count for this one only in a tie, or where a name
    points to it, so that an older schedule keeps its type."""
    telling: tuple[str, ...]
    """Fields that set it apart from every earlier type. Without one of them, a table is of this type only if its
    Type says so, and thus no older schedule is taken for it. The types of the first release have none."""


class Design(NamedTuple):
    choose: Callable[[Brief], Proposal]
    steel: Callable[[Calc, Values], tuple[Any, Any]]
    """The volume of steel, and the length that it is for: NaN for a whole member."""


@dataclass(frozen=True, eq=False, kw_only=True)
class MemberType:
    name: str
    code: Code
    """The standards that it is checked to."""
    fields: tuple[Field, ...]
    vocabulary: Vocabulary
    check: Callable[[Calc, Values], list[Check]]
    provisions: tuple[Provision, ...]
    """Each check belongs to one."""
    example: tuple[dict[str, Any], dict[str, Any]]
    """A member that passes, by field name and as typed: in inch-pound units, and in SI."""
    essential: tuple[str, ...] = ()
    """Checks that some row of a member must make, or else the member is UNCHECKED."""
    joining: Joining | None = None
    """How it takes its demands from an analysis export, if it can."""
    design: Design | None = None

    @cached_property
    def by_name(self) -> dict[str, Field]:
        return {field.name: field for field in self.fields}
