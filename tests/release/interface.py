"""What workbooks and programs rely on. `python -m tests.release.interface` pins any additions to it."""

import inspect
import json
from pathlib import Path

import click
from click.testing import CliRunner

import rcxl
from rcxl.cli import main
from rcxl.core.standards import every_edition
from rcxl.functions import CATALOGUE
from rcxl.hosts import wording
from rcxl.reports import library
from rcxl.schedules.members import MEMBER_TYPES

PINNED = Path(__file__).with_name("interface.json")
SCHEDULE = Path(__file__).with_name("format1") / "schedule.xlsx"


def _argument(param):
    words = (param.name, "required" if param.required else f"={wording.default(param)}", wording.unit(param.kind))
    return " ".join(words).strip()


def _commands(group, path):
    for name, command in group.commands.items():
        if isinstance(command, click.Group):
            yield from _commands(command, f"{path} {name}")
        else:
            yield f"{path} {name}", command.params


def current():
    """Lists by subject. Those under "ordered" may grow only at their ends; the others, anywhere."""
    commands, frame = dict(_commands(main, "rcxl")), rcxl.check(SCHEDULE)
    output = json.loads(CliRunner().invoke(main, ["check", str(SCHEDULE), "--format", "json"]).stdout)
    ordered = {
        **{name: [wording.unit(f.returns), *map(_argument, f.params)] for name, f in CATALOGUE.items()},
        **{name: [p.name for p in params if isinstance(p, click.Argument)] for name, params in commands.items()},
        "rcxl.check": list(inspect.signature(rcxl.check).parameters),
        "rcxl.explain": list(inspect.signature(rcxl.explain).parameters),
    }
    unordered = {
        **{f"{n} {p.name}": p.options for n, f in CATALOGUE.items() for p in f.params if hasattr(p, "options")},
        **{
            name: [o for p in params if isinstance(p, click.Option) for o in p.opts]
            for name, params in commands.items()
        },
        **{
            f"{name} columns": [f"{f.header}: {_argument(f.param)}" for f in kind.fields]
            for name, kind in MEMBER_TYPES.items()
        },
        "editions": every_edition(),
        "templates": library.summaries(),
        "JSON": output,
        "JSON member": output["members"][0],
        "JSON check": output["members"][0]["checks"][0],
        "DataFrame and CSV": frame.columns,
    }
    return {"ordered": ordered, "unordered": {name: list(items) for name, items in unordered.items()}}


def losses(old, new):
    """What `old` has and `new` does not keep."""
    lost = []
    for name, items in old["ordered"].items():
        kept = new["ordered"].get(name)
        if kept is None or kept[: len(items)] != items or any(" required" in added for added in kept[len(items) :]):
            lost.append(name)
    for name, items in old["unordered"].items():
        lost += [f"{name}: {item}" for item in items if item not in new["unordered"].get(name, ())]
    return lost


def pinned():
    return json.loads(PINNED.read_text(encoding="utf-8"))


def _lines(lists):
    return ",\n".join(f"  {json.dumps(name)}: {json.dumps(items, ensure_ascii=False)}" for name, items in lists.items())


if __name__ == "__main__":
    now = current()
    if PINNED.exists() and (lost := losses(pinned(), now)):
        raise SystemExit(f"A release may not lose or change {', '.join(lost)}.")
    parts = ",\n".join(f' "{part}": {{\n{_lines(lists)}\n }}' for part, lists in now.items())
    PINNED.write_text(f"{{\n{parts}\n}}\n", encoding="utf-8", newline="\n")
