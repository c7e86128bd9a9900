"""`rcxl design`."""

from __future__ import annotations

import sys
from pathlib import Path
from typing import TYPE_CHECKING

import click

from rcxl.cli import options
from rcxl.cli.check import show

if TYPE_CHECKING:
    from rcxl.schedules.request import Request


@click.command()
@options.schedule_options
@click.option("-o", "--output", type=options.PATH, required=True, metavar="OUT.xlsx", help="The designed schedule.")
def design(request: Request, output: Path) -> None:
    """Choose the bars that a schedule leaves blank."""
    from rcxl.files.write.safe import refuse_overwrite, replacing
    from rcxl.schedules.designing import design_reading
    from rcxl.schedules.output.designed import write_designed

    refuse_overwrite(output, request.inputs)
    options.require_ending(output, ".xlsx")
    reading = request.load(design=True)
    with options.progress_bar("Designing", reading, long_run=2000) as progress:
        results, designs = design_reading(reading, progress)
    with replacing(output, inputs=request.inputs) as path:
        write_designed(path, results, designs)
    options.tell(results.notes, results.warnings)
    show(results, brief=True, bars=True)
    click.echo(f"Wrote {output}")
    sys.exit(results.exit_status)
