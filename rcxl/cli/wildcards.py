"""Expands `~`, variables and wildcards on Windows, whose shells leave that to the program.

click would expand every argument, so that `--combo "ULS*"` became the name of a file that begins with ULS.
"""

import os
from collections.abc import Iterator, Sequence
from glob import glob
from itertools import pairwise

import click


def expand_file_names(args: Sequence[str], command: click.Command) -> list[str]:
    """The arguments, with all but the values of text options expanded. An option is repeated for each file."""
    options = dict(_options_with_values(command))
    expanded = []
    for before, arg in pairwise(["", *args]):
        if options.get(before) == "text" or options.get(arg.partition("=")[0]) == "text":
            expanded.append(arg)
        elif options.get(before) == "file":
            expanded += [word for file in _files(arg) for word in (before, file)][1:]
        else:
            expanded += _files(arg)
    return expanded


def _options_with_values(command: click.Command) -> Iterator[tuple[str, str]]:
    for param in command.params:
        if isinstance(param, click.Option) and not param.is_flag:
            yield from ((name, "file" if isinstance(param.type, click.Path) else "text") for name in param.opts)
    for subcommand in getattr(command, "commands", {}).values():
        yield from _options_with_values(subcommand)


def _files(name: str) -> list[str]:
    """Brackets are not wildcards, and a file that exists is meant as it is named."""
    if os.path.lexists(name):
        return [name]
    name = os.path.expandvars(os.path.expanduser(name))  # noqa: PTH111
    return sorted(glob(name.replace("[", "[[]"), recursive=True)) or [name]  # noqa: PTH207
