"""Rewrites every generated page, template and workbook: `python -m workbooks.make_all`.

It needs the `test` extra, and LibreOffice for the values that two of the workbooks store.
"""

from functools import partial
from pathlib import Path

from docs import make_functions, make_scope, make_verification
from rcxl.reports import library
from workbooks import make_diagrams, make_examples, make_schedules, make_tour
from workbooks.book import write_calculated

ROOT = Path(__file__).parents[1]
PAGES = {
    "docs/functions.md": make_functions.page,
    "docs/scope.md": make_scope.page,
    "docs/verification.md": make_verification.page,
}
WORKBOOKS = {
    "workbooks/tour.xlsx": make_tour.write,
    **{f"workbooks/{name}": make_schedules.write for name in make_schedules.SCHEDULES},
    **{f"templates/{name}": partial(library.write_template, *what) for name, what in library.shipped().items()},
}
CALCULATED = {"workbooks/examples.xlsx": make_examples.write, "workbooks/diagrams.xlsx": make_diagrams.write}
"""Their writers also take the values to store beside the formulas."""


def main():
    for name, page in PAGES.items():
        (ROOT / name).write_text(page(), encoding="utf-8", newline="\n")
    for name, write in WORKBOOKS.items():
        write(ROOT / name)
    for name, write in CALCULATED.items():
        write_calculated(write, ROOT / name)


if __name__ == "__main__":
    main()
