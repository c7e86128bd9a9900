"""The `code` of a function, a member type or a calc sheet: the standards that it declares, and their editions."""

import re
from functools import cache
from typing import Any

from rcxl.core.editions import Edition, Standard
from rcxl.core.errors import InputError
from rcxl.core.standards import standards
from rcxl.inputs.params import Param, complaint, squeeze


class Code(Param):
    """An edition of one of some standards. The first standard gives the default."""

    discrete = True

    def __init__(self, help: str, *own: Standard) -> None:
        self.standards, self.usual = own, own[0].default()
        super().__init__("code", help, self.usual.name)
        self.known = {name: edition for standard in own for name, edition in standard.editions.items()}

    @property
    def takes(self) -> str:
        return " or ".join(standard.name for standard in self.standards)

    def is_mentioned_in(self, text: str) -> bool:
        """Whether the text speaks of one of these standards, even if it names no edition."""
        return any(standard.is_mentioned_in(text) for standard in self.standards)

    def wanted(self, edition: Edition) -> str:
        return "one of " + ", ".join(self.known)

    def parse(self, value: Any, edition: Edition, unit: Any) -> Edition:
        text = value if isinstance(value, str) else ""
        if found := self.known.get(text) or _named(text, self.standards):
            return found
        if other := _named(text, standards()):
            raise InputError(f"is of {other.standard.name}, and this takes {self.takes}. Give {self.wanted(edition)}")
        raise InputError(f"is not an edition that this takes. Give {self.wanted(edition)}")

    def edition(self, value: Any) -> Edition:
        """The edition that the value names, or the default for a blank."""
        if value is None:
            return self.usual
        try:
            return self.read(value, self.usual)
        except InputError as error:
            raise InputError(complaint(self.name, value, error)) from None


def _named(text: str, among: tuple[Standard, ...]) -> Edition | None:
    key = squeeze(text)
    for standard in among:
        if found := _squeezed_names(standard).get(re.sub(standard.padding, "", key)):
            return found
    return None


@cache
def _squeezed_names(standard: Standard) -> dict[str, Edition]:
    return {squeeze(name): edition for name, edition in standard.editions.items()}
