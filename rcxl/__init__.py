"""Reinforced-concrete design by ACI 318, inside the spreadsheet.

`rcxl.functions` has the cell functions, `rcxl.check` checks a schedule, and `rcxl.explain` shows a function's working.
"""

from importlib import import_module
from typing import Any

from rcxl.core.errors import InputError

__version__ = "0.1.0"
__all__ = ["InputError", "__version__", "check", "explain"]


def __getattr__(name: str) -> Any:
    # pandas loads only when a schedule is checked.
    if name == "check":
        return import_module("rcxl.schedules.python_check").check
    if name == "explain":
        return import_module("rcxl.reports.notebook").explain
    if name == "functions":
        return import_module("rcxl.functions")
    raise AttributeError(f"module 'rcxl' has no attribute {name!r}")
