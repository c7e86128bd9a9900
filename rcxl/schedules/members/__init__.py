"""The member types that a schedule can hold. Each module of this package defines one, as `TYPE`."""

from importlib import import_module
from pkgutil import iter_modules

from rcxl.schedules.member_type import MemberType

_FOUND = (import_module(f"{__name__}.{module.name}") for module in iter_modules(__path__))
MEMBER_TYPES: dict[str, MemberType] = {m.TYPE.name: m.TYPE for m in _FOUND if hasattr(m, "TYPE")}
