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
@click.option("--plain", is_flag=True, help="Write it under rcxl's own headers, in place of your workbook's layout.")
def design(request: Request, output: Path, plain: bool) -> None:
    """Choose the bars that a schedule leaves blank."""
    from rcxl.files.write.safe import refuse_overwrite
    from rcxl.schedules.designing import design_reading
    from rcxl.schedules.output.design_file import endings_for, save_design

    refuse_overwrite(output, request.inputs)
    options.require_ending(output, *endings_for(request))
    reading = request.load(design=True)
    with options.progress_bar("Designing", reading, long_run=2000) as progress:
        results, designs = design_reading(reading, progress)
    remarks = save_design(output, request, reading, results, designs, plain=plain)
    options.tell(results.notes, results.warnings)
    show(results, brief=True, bars=True)
    click.echo("\n".join([*remarks, f"Wrote {output}"]))
    sys.exit(results.exit_status)
