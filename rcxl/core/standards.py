"""Every standard: each package of the core whose `editions` module has a `STANDARD`."""

from functools import cache
from importlib import import_module
from pathlib import Path

from rcxl.core.editions import Edition, Standard


@cache
def standards() -> tuple[Standard, ...]:
    modules = sorted(Path(__file__).parent.glob("*/editions.py"))
    return tuple(import_module(f"{__package__}.{module.parent.name}.editions").STANDARD for module in modules)


def every_edition() -> dict[str, Edition]:
    return {name: edition for standard in standards() for name, edition in standard.editions.items()}
