"""What was not checked, in brief: said once for a schedule where all of its members share it."""

from rcxl.core.arrays import Array
from rcxl.schedules.results import Members


def sentences(table: Members, *, listed: bool) -> list[str]:
    """Where the members are `listed`, each with its `own` names, those are left out here."""
    everywhere, kind = _shared(table), table.schedule.member_type.name
    some = [] if listed else [name for name in _names(table.not_checked) if name not in everywhere]
    said = {f"Not checked in any {kind}": everywhere, f"Not checked in some {kind}s": some}
    return [f"{lead}: {', '.join(names)}." for lead, names in said.items() if names] + outside(table)


def outside(table: Members) -> list[str]:
    """One sentence, or none."""
    kind, names = table.schedule.member_type.name, _names(table.outside_scope)
    return [f"Not checked in {kind}s, being outside rcxl: {', '.join(names)}."] if names else []


def own(table: Members) -> list[str]:
    """What each member does not share with all the others."""
    lists, shared = table.not_checked.tolist(), set(_shared(table))
    rest = {text: ", ".join(name for name in text.split(", ") if name not in shared) for text in set(lists)}
    return [rest[text] for text in lists]


def _names(lists: Array) -> list[str]:
    return list(dict.fromkeys(name for text in dict.fromkeys(lists.tolist()) if text for name in text.split(", ")))


def _shared(table: Members) -> list[str]:
    lists = table.not_checked[table.status != "ERROR"]
    distinct = [text.split(", ") for text in set(lists.tolist())]
    return [name for name in _names(lists) if all(name in names for names in distinct)]
