"""The tour, worked out by the add-in's VBA."""

from pathlib import Path

import openpyxl
import pytest

TOUR = Path(__file__).parents[2] / "workbooks/tour.xlsx"


def take(excel):
    """The result of each example with the answer beside it, and the rows that each RC_ call gave."""
    excel.app.open_workbook(TOUR)
    results, calls = [], []
    for *_, formula, expected in openpyxl.load_workbook(TOUR)["Tour"].iter_rows(6, max_col=5):
        if formula.value:
            results.append((excel.calculate(excel.at(formula.coordinate), calls), expected.value))
    return results, calls


def disagreements(results):
    """The tolerance is the loosest of the tour's."""
    return [
        (found, answer)
        for found, answer in results
        if found != (answer if isinstance(answer, str | bool) else pytest.approx(answer, rel=0.01, abs=1e-9))
    ]
