"""Every workbook that `rcxl template` writes: calc sheets, and blank schedules."""

from difflib import get_close_matches
from pathlib import Path

from rcxl.core.editions import Edition
from rcxl.core.errors import InputError
from rcxl.files.write.safe import replacing
from rcxl.inputs.codes import Code
from rcxl.reports.record.calculation import Calculation, Job
from rcxl.reports.record.inputs import Typed
from rcxl.reports.record.template import Template
from rcxl.reports.templates import TEMPLATES
from rcxl.reports.xlsx.blank_schedule import blank_schedule
from rcxl.reports.xlsx.calc_sheet import Sheet, make_sheet
from rcxl.reports.xlsx.workbook import write_book
from rcxl.schedules.members import MEMBER_TYPES

SCHEDULES = {f"{name}-schedule": member_type for name, member_type in MEMBER_TYPES.items()}


def summaries() -> dict[str, str]:
    """What each name gives."""
    sheets = {name: template.summary for name, template in TEMPLATES.items()}
    return sheets | {name: f"A blank {kind.name} schedule, for rcxl check" for name, kind in SCHEDULES.items()}


def code_of(name: str) -> Code:
    return TEMPLATES[name].code if name in TEMPLATES else SCHEDULES[name].code


def example_job(template: Template, edition: Edition) -> Job:
    return Job({name: Typed(value) for name, value in template.example[edition.si].items()})


def example_sheet(template: Template, edition: Edition) -> Sheet:
    return make_sheet(
        Calculation(template, edition, example_job(template, edition)), template.name.replace("-", " ").capitalize()
    )


def find(name: str) -> str:
    """The template that the user means."""
    known, names = "-".join(name.lower().replace("_", " ").split()), list(summaries())
    if known in names:
        return known
    near = [other for other in names if known and known in other] or get_close_matches(known, names) or names
    raise InputError(f'There is no template "{name}". Give {" or ".join(near)}; `rcxl template` lists them all.')


def write_template(name: str, edition: Edition, path: Path) -> None:
    if name in TEMPLATES:
        pages = [example_sheet(TEMPLATES[name], edition).page]
    else:
        pages = blank_schedule(SCHEDULES[name], edition)
    with replacing(path) as temporary:
        write_book(temporary, pages, [edition], "sheet" if name in TEMPLATES else "schedule")


def shipped() -> dict[str, tuple[str, Edition]]:
    """The files of the project's templates folder, each with its template and edition."""
    usual = ((name, edition) for name in summaries() for edition in code_of(name).usual.standard.defaults)
    return {f"{name}-si.xlsx" if edition.si else f"{name}.xlsx": (name, edition) for name, edition in usual}
