"""A new member type may not change the type that a released schedule is taken for."""

import pandas as pd
import pytest

from rcxl import InputError
from rcxl.schedules.reading import read_schedules
from tests.release.interface import SCHEDULE, pinned
from workbooks.make_all import ROOT

RELEASED = ("beam", "column", "footing", "slab", "wall-footing")
# As release 0.1.0 took them, with nothing else to show their type.
HEADERS = {
    "beam": [
        "b, h, fc, fy, Bottom bars, Mu",
        "b, h, fc, fy, Top bars, Bottom bars, Stirrups, Mu+, Mu-, Vu, Tu",
        "Width, Depth, f'c, fy, Bottom, Top, Links, Moment, Shear",
        "Size, Top bars, Bottom bars, Stirrups",
        "bw, h, bf, hf, fc, fy, Mu, Vu",
        "b, h, fc, fy, Span, Support, wD, wL",
        "b, h, d, fc, fy, Bottom bars, Mu, Vu, Nu",
    ],
    "column": [
        "b, h, fc, fy, Bars, Pu",
        "b, h, fc, fy, Pu, Mux, Muy",
        "b, h, fc, fy, Vertical bars, Ties, Pu, Mu, Vu",
        "Size, Verticals, Ties",
        "Diameter, fc, fy, Main bars, Spiral, Axial load",
        "Width, Depth, fc, fy, Reinforcement, lu, k, Pu, Mx, My",
    ],
    "slab": [
        "h, fc, fy, Bottom bars, Shrinkage bars, Mu",
        "Thickness, fc, fy, Span, Support, wD, wL",
        "t, fc, fy, Main bars, Temp bars, Span, Support, SDL, Live load",
        "h, fc, fy, Top bars, Bottom bars, Mu+, Mu-, Vu",
    ],
    "footing": [
        "B, L, h, c1, c2, fc, fy, Bars, PD, PL, qa",
        "Width, Length, Thickness, Column size, Reinforcement, Dead load, Live load, Allowable bearing",
        "B, L, h, c1, c2, fc, fy, Pu, Mux, Muy",
        "Size, Column size, Bars each way, qa",
    ],
    "wall-footing": [
        "B, h, Wall, fc, fy, Bars, wD, wL, qa",
        "Width, Thickness, Wall thickness, Transverse bars, Longitudinal bars",
        "B, h, tw, fc, fy, Masonry, wu, Mu, qa",
    ],
}
FILES = {
    SCHEDULE: ["beam", "slab", "column", "footing", "wall-footing"],
    ROOT / "workbooks/beams.xlsx": ["beam"],
    ROOT / "workbooks/slabs.xlsx": ["slab"],
    ROOT / "workbooks/columns.xlsx": ["column"],
    ROOT / "workbooks/footings.xlsx": ["footing", "wall-footing"],
}


def taken_for(headers):
    table = pd.DataFrame([["M1"] + [12] * len(headers)], columns=["Mark", *headers])
    return read_schedules(table, partial=True).schedules[0].member_type.name


@pytest.mark.parametrize(("kind", "headers"), [(kind, row) for kind, rows in HEADERS.items() for row in rows])
def test_usual_headers_keep_their_type(kind, headers):
    assert taken_for(headers.split(", ")) == kind


@pytest.mark.parametrize("kind", RELEASED)
def test_all_of_a_types_released_columns_keep_their_type(kind):
    assert taken_for([column.partition(":")[0] for column in pinned()["unordered"][f"{kind} columns"]]) == kind


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.name)
def test_the_sheets_of_a_workbook_keep_their_types(path):
    found = [schedule.member_type.name for schedule in read_schedules(path).schedules]
    assert list(dict.fromkeys(found)) == FILES[path]


def test_headers_that_show_no_type_are_still_refused():
    with pytest.raises(InputError, match="do not show what type"):
        taken_for(["b", "h", "fc", "fy"])
