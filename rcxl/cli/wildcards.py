"""Expands `~`, variables and wildcards on Windows, whose shells leave that to the program.

click would expand every argument, so that `--combo "ULS*"` became the name of a file that begins with ULS.
"""

import os
from collections.abc import Iterator, Sequence
from glob import glob
from itertools import pairwise

import click


def expand_file_names(args: Sequence[str], command: click.Command) -> list[str]:
    """The arguments, with all but the values of text options expanded."""
    text_options = set(_text_options(command))
    expanded = []
    for before, arg in pairwise(["", *args]):
        is_text = before in text_options or arg.partition("=")[0] in text_options
        expanded += [arg] if is_text else _files(arg)
    return expanded


def _text_options(command: click.Command) -> Iterator[str]:
    for param in command.params:
        if isinstance(param, click.Option) and not param.is_flag and not isinstance(param.type, click.Path):
            yield from param.opts
    for subcommand in getattr(command, "commands", {}).values():
        yield from _text_options(subcommand)


def _files(name: str) -> list[str]:
    """Brackets are not wildcards, and a file that exists is meant as it is named."""
    if os.path.lexists(name):
        return [name]
    name = os.path.expandvars(os.path.expanduser(name))  # noqa: PTH111
    return sorted(glob(name.replace("[", "[[]"), recursive=True)) or [name]  # noqa: PTH207
