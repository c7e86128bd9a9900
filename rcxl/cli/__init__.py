"""The `rcxl` command. Each subcommand imports what it needs when it runs, so that --help is quick."""

import gc
import io
import sys
from collections.abc import Sequence
from typing import Any

import click

from rcxl import InputError, __version__
from rcxl.cli.addin import addin
from rcxl.cli.check import check
from rcxl.cli.design import design
from rcxl.cli.repeats import refuse_repeats
from rcxl.cli.sheets import fill, report, template
from rcxl.cli.wildcards import expand_file_names


class _BadInput(click.ClickException):
    exit_code = 2


class _Commands(click.Group):
    def main(self, args: Sequence[str] | None = None, *others: Any, **options: Any) -> Any:
        if args is None and sys.platform == "win32":
            args = expand_file_names(sys.argv[1:], self)
        return super().main(args, *others, **options)

    def invoke(self, ctx: click.Context) -> Any:
        for stream in (sys.stdout, sys.stderr):
            if isinstance(stream, io.TextIOWrapper):
                stream.reconfigure(errors="replace")  # a legacy console has no φ
        gc.set_threshold(200_000)  # at the usual 700, collecting takes half the time of a report
        try:
            return super().invoke(ctx)
        except InputError as error:
            raise _BadInput(str(error)) from None

    def resolve_command(self, ctx: click.Context, args: list[str]) -> Any:
        refuse_repeats(self, args)
        return super().resolve_command(ctx, args)

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(self.commands)


@click.group(
    cls=_Commands,
    commands=[check, design, report, template, fill, addin],
    context_settings={"help_option_names": ["-h", "--help"]},
)
@click.version_option(__version__, prog_name="rcxl")
def main() -> None:
    """Reinforced-concrete design by ACI 318.

    Exit status: 0 if all members pass; 1 if some fail or are unchecked; 2 for bad input.
    """
