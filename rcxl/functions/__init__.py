"""The RC_* functions: `from rcxl.functions import RC_PHI_MN` is the function that the cell calls.

Each module of a subject's package enters its functions in the catalogue. Asking for a function imports modules
until it is found, the commonest first; asking for `CATALOGUE` imports them all.
"""

from typing import Any

from rcxl.functions import catalogue

CATALOGUE: dict[str, catalogue.Function]


def __getattr__(name: str) -> Any:
    if name == "CATALOGUE":
        found: Any = catalogue.complete()
    elif name == "__all__":
        found = ["CATALOGUE", *catalogue.complete()]
    else:
        found = catalogue.find(name) if name.startswith("RC_") else None
    if found is None:
        raise AttributeError(f"rcxl has no function {name!r}")
    globals()[name] = found
    return found


def __dir__() -> list[str]:
    return __getattr__("__all__")
