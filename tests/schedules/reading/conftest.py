"""Builders of the files that these tests read."""

import pytest

from rcxl.inputs.params import Unreadable


@pytest.fixture
def cells():
    """A schedule's column as a list, with None for a blank and the problem for an unreadable cell."""

    def listed(schedule, name):
        values = schedule.columns[name].cells.tolist()
        return [v.problem if isinstance(v, Unreadable) else None if v != v else v for v in values]

    return listed
