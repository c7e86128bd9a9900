"""What a member's check takes."""

from collections.abc import Mapping
from typing import Any, TypeVar

from rcxl.core.ops import Num

Values = Mapping[str, Num]
"""Every field of the member's type, by name: floats, arrays or symbols in core units. A blank with no default is
its parameter's `absent` (NaN, no bars, ""), never None, and choices vary from row to row."""

Group = TypeVar("Group", bound=tuple[Any, ...])


def pick(group: type[Group], values: Values) -> Group:
    """The NamedTuple whose fields are the values of the same names. One that has a default may be absent."""
    return group(**{name: values[name] for name in group.__annotations__ if name in values})
