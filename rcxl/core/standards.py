"""Every standard: each package of the core whose `editions` module has a `STANDARD`."""

from functools import cache
from importlib import import_module
from importlib.util import find_spec
from pkgutil import iter_modules

from rcxl.core.editions import Edition, Standard


@cache
def standards() -> tuple[Standard, ...]:
    core = import_module("rcxl.core")
    modules = (f"rcxl.core.{package.name}.editions" for package in iter_modules(core.__path__) if package.ispkg)
    return tuple(import_module(module).STANDARD for module in modules if find_spec(module))


def every_edition() -> dict[str, Edition]:
    return {name: edition for standard in standards() for name, edition in standard.editions.items()}
