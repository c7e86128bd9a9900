"""What the name of a load case or combination shows: that it is factored, or service, or neither."""

import re

FACTORED, SERVICE = "factored", "service"

_SERVICE = re.compile(r"(?i)(?<![a-z])(?:sls|els|asd|serv(?!ices)|unfact|working|allow)")
_PURPOSE = re.compile(
    r"(?i)(?<![a-z])(?:defl|drift)"
)  # but snow drifts too, and story drift may be under factored loads
_STRENGTH = re.compile(r"(?i)(?<![a-z])(?:uls|elu|lrfd|strength|ult|factored|u?dcon|u ?\d)")
_TERM = re.compile(r"(?i)(?<![\d.])(\d?[.,]\d+) ?[*x×]? ?(\(|[a-z]+)")
_DEAD = re.compile(r"(?i)d|dl|dead|g|gk|cm")
_ONE_LOAD = re.compile(r"(?i)dead|live|dl|ll|sdl|snow|wind|self[- ]?weight|c[mv]|(?:carga )?(?:muerta|viva)|viento")


def by_name(name: str) -> str | None:
    if is_called_service(name):
        return SERVICE
    if looks_factored(name):
        return FACTORED
    dead = dead_factor(name)
    if _PURPOSE.search(name) or dead == 0.6:
        return SERVICE
    if dead is not None and dead != 1:
        return None
    return SERVICE if "+" in name and any(map(_DEAD.fullmatch, re.findall(r"[A-Za-z]+", name))) else None


def looks_factored(name: str) -> bool:
    if _STRENGTH.search(name):
        return True
    dead = dead_factor(name)
    if dead is not None and dead != 1:
        # Allowable-stress combinations have 0.6D, or a little more or less than D with the vertical quake.
        return dead >= 1.2 or dead == 0.9
    factors = (float(factor.replace(",", ".")) for factor, _ in _TERM.findall(name))
    return bool(re.search(r"[+(]", name)) and any(1.2 <= factor <= 2 for factor in factors)


def is_called_service(name: str) -> bool:
    return bool(_SERVICE.search(name))


def dead_factor(name: str) -> float | None:
    """The factor on dead load, where a name such as "0.9D+W" shows it."""
    factors = {float(factor.replace(",", ".")) for factor, load in _TERM.findall(name) if _DEAD.fullmatch(load)}
    return factors.pop() if len(factors) == 1 and 0.4 <= min(factors) <= 1.6 else None


def is_one_load(name: str) -> bool:
    return bool(_ONE_LOAD.fullmatch(name.strip()))


def is_unfactored(name: str) -> bool:
    return is_one_load(name) or (by_name(name) == SERVICE and not looks_factored(name) and not _PURPOSE.search(name))
