"""An option that takes one value, given twice: click would keep the last and say nothing."""

import copy

import click

from rcxl import InputError


def refuse_repeats(command: click.Command, args: list[str]) -> None:
    """`args` are those that follow the command's name."""
    if isinstance(command, click.Group):
        if args and args[0] in command.commands:
            refuse_repeats(command.commands[args[0]], args[1:])
        return
    params = [copy.copy(param) for param in command.params]
    single = [p for p in params if isinstance(p, click.Option) and not (p.multiple or p.is_flag)]
    for option in single:
        option.multiple = True
    lenient = click.Command(command.name, params=params)
    given = lenient.make_parser(click.Context(lenient, resilient_parsing=True)).parse_args(list(args))[0]
    for option in single:
        values = given.get(option.name or "")
        if isinstance(values, list) and len(distinct := list(dict.fromkeys(values))) > 1:
            raise InputError(f"{option.opts[-1]} is given as both {distinct[0]} and {distinct[1]}. Give it once.")
