"""An input that can be read two ways. A member is OK only if it passes under both."""

from enum import Enum
from typing import NamedTuple


class Tried(Enum):
    """Which members are checked again under the second reading."""

    ALWAYS = "neither reading is surer"
    IF_IT_PASSES = "a failure under the first reading stands"
    IF_IT_FAILS = "the second reading is the milder"


class Doubt(NamedTuple):
    first: str
    second: str
    """Each completes "It passes …": "with Mu as sagging"."""
    cure: str
    """A sentence on how to settle it."""
    tried: Tried = Tried.ALWAYS
    field: str = ""
    value: str | float = ""
    """What the second reading puts in that field's blank, in the unit that the user sees."""

    @property
    def can_undo_a_pass(self) -> bool:
        return self.tried is not Tried.IF_IT_FAILS

    @property
    def can_undo_a_failure(self) -> bool:
        return self.tried is not Tried.IF_IT_PASSES
