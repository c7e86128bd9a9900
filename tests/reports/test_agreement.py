"""LibreOffice, made to recalculate, agrees with the core on random inputs typed into every template.

Each gets a few sets of inputs. With RCXL_THOROUGH=1, as in CI, it gets 50, which take every branch.
"""

import os
from dataclasses import replace
from functools import partial

import numpy as np
import pytest

from rcxl.core.aci.editions import EDITIONS
from rcxl.core.arrays import item, stack
from rcxl.core.calc import Calc
from rcxl.core.checks import verdict
from rcxl.core.expr import Role, value_of
from rcxl.formulas.cell import DASH
from rcxl.reports.library import example_job, example_sheet
from rcxl.reports.record.calculation import Calculation
from rcxl.reports.record.figures import Table
from rcxl.reports.templates import TEMPLATES
from rcxl.reports.xlsx.calc_layout import MESSAGE, RATIO, STATUS
from rcxl.reports.xlsx.calc_sheet import make_sheet
from rcxl.reports.xlsx.guards import Guarded
from rcxl.reports.xlsx.workbook import write_book
from tests.office import Office, needs_office
from tests.reports.sampling import sample
from tests.reports.typing_in import SHIPPED, label, lines, read, typed_in

pytestmark = needs_office
THOROUGH = os.environ.get("RCXL_THOROUGH") == "1"
SETS = 50 if THOROUGH else 4
# The editions whose clauses differ most from those of the shipped files get a few sets each.
OTHERS = [(name, EDITIONS[code]) for name in TEMPLATES for code in ("318-05", "318M-25") if THOROUGH]


def tables(figures, view):
    return [figure for figure in figures(view) if isinstance(figure, Table)]


class Trial:
    def __init__(self, case, office):
        template, edition = TEMPLATES[case[0]], case[1]
        base = example_sheet(template, edition)
        # Every expression is held for the whole pool, and a column's sheet has ten times as many.
        pool = 2000 if case[0].startswith("column") or not THOROUGH else 30_000
        self.sets, self.reached, self.missed = sample(base.guarded, SETS if case in SHIPPED else 4, pool, seed=4)
        template = replace(template, sketch=None, figures=template.figures and partial(tables, template.figures))
        jobs = [replace(example_job(template, edition), changes=changes) for changes in self.sets]
        if base.guarded.stale is False:
            self.sheets = [base] * len(jobs)
            self.expected = [Guarded(Calculation(template, edition, job)) for job in jobs]
        else:  # what is solved by iteration is solved again, as `rcxl report` would
            self.sheets = [make_sheet(Calculation(template, edition, job), "Sheet") for job in jobs]
            self.expected = [sheet.guarded for sheet in self.sheets]
        path = office.folder / f"{label(case)}.xlsx"
        pages = (
            typed_in(sheet, f"S{n}", changes)
            for n, (sheet, changes) in enumerate(zip(self.sheets, self.sets, strict=True))
        )
        write_book(path, pages, [edition])
        self.values = list(read(*office.recalculate(path)).values())


@pytest.fixture(scope="module")
def office(tmp_path_factory):
    return Office(tmp_path_factory.mktemp("agreement"))


@pytest.mark.parametrize("case", SHIPPED + OTHERS, ids=label)
def test_the_sheet_agrees_with_the_core(office, case):
    trial = Trial(case, office)
    every_line_agrees(trial, case[1])
    if TEMPLATES[case[0]].member_type:
        the_checks_are_those_of_a_schedule(trial, case[1])
    if THOROUGH and case in SHIPPED:
        the_sets_take_every_branch_that_the_pool_reaches(trial)
        if case[0] == "beam":
            a_beam_meets_every_state(trial)


def shown(step, edition):
    if not value_of(step.when):
        return DASH
    if isinstance(step.value, bool | np.bool_):
        return step.value if step.role is Role.SOLVING else "yes" if step.value else "no"
    return step.value if isinstance(step.value, str) else close(edition.show(step.value, step.kind))


def close(value):
    return pytest.approx(value, rel=1e-9, abs=1e-9)


def by_the_core(made):
    """The checks and the record of the same inputs, read as a schedule's cells are and run on arrays."""
    template, edition, values = made.record.template, made.record.edition, {}
    for param in (*template.inputs, *template.absent):
        text = value_of(made.record.form.notation.get(param.name))
        text = None if text != text else float(f"{text:.13g}") if isinstance(text, float) else text
        value = param.read(text, edition)
        values[param.name] = stack([param.absent if value is None else value])
    calc = Calc(edition)
    with np.errstate(all="ignore"):
        checks = [check.as_printed() for check in template.member_type.check(calc, values)]
        return [
            replace(check, **{f: item(np.ravel(getattr(check, f)), 0) for f in ("demand", "capacity", "made")})
            for check in checks
        ], calc


def every_line_agrees(trial, edition):
    for changes, sheet, made, values in zip(trial.sets, trial.sheets, trial.expected, trial.values, strict=True):
        for home, step in zip(lines(sheet.guarded), lines(made), strict=True):
            assert values[sheet.cell(home)] == shown(step, edition), (sheet.cell(home), step.symbol, changes)
        assert (values[STATUS], values[MESSAGE]) == (made.status.value, made.message.value), changes
        assert values[STATUS] == made.record.status, changes


def the_checks_are_those_of_a_schedule(trial, edition):
    for changes, sheet, made, values in zip(trial.sets, trial.sheets, trial.expected, trial.values, strict=True):
        checks, calc = by_the_core(made)
        if values[STATUS] == "INPUT ERROR":
            assert made.stale is not False, changes  # only there can the pool not tell what is sound
            continue
        if made.record.template.name == "column-uniaxial" and changes["n1"] % 2:
            assert values[STATUS] != "OK", changes  # it bends the bars in one sense, and a schedule in both
            continue
        on_sheet = {
            (line.check.name, line.check.description): [values[sheet.cell(s)] for s in (line.demand, line.capacity)]
            for line in sheet.guarded.checks
            if values[sheet.cell(line.ratio)] != DASH
        }
        assert on_sheet == {
            (c.name, c.description): [close(edition.show(x, c.kind)) for x in (c.demand, c.capacity)]
            for c in checks
            if c.made
        }, changes
        status, ratio = (item(np.ravel(x), 0) for x in verdict(checks, calc.findings))
        essentials = all(
            any(c.made and c.name == name for c in checks) for name in made.record.template.member_type.essential
        )
        doubtful = any(np.any(when) for doubt, when in calc.doubts.items() if doubt.can_undo_a_pass)
        assert values[STATUS] == (status if status == "NG" or (essentials and not doubtful) else "UNCHECKED"), changes
        assert values[RATIO] == close(ratio) or (values[RATIO], ratio) == (DASH, 0), changes


def the_sets_take_every_branch_that_the_pool_reaches(trial):
    assert trial.reached > 10
    assert trial.missed == 0
    assert sum(made.sound.value for made in trial.expected) > 0.8 * SETS


def a_beam_meets_every_state(trial):
    def seen(symbol):
        (step,) = (step for step in trial.sheets[0].guarded.record.steps if step.symbol == symbol)
        return [values[trial.sheets[0].cell(step)] for values in trial.values]

    for flag in ("yields_pos", "yields_comp_pos", "yields_back_pos", "in_web_pos", "in_block_pos"):
        assert {True, False} <= set(seen(flag)), flag
    assert {"yes", "no"} <= set(seen("has_min"))
    factors = {round(phi, 9) for phi in seen("phi_pos") + seen("phi_neg") if phi != DASH}
    assert {0.65, 0.9} < factors
    assert {"OK", "NG"} <= {values[STATUS] for values in trial.values}
