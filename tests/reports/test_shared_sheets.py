"""A report lays out one sheet for all the members of a shape. Each must get the sheet that it would have alone."""

import openpyxl
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rcxl.reports.members import members
from rcxl.reports.sharing import alike
from rcxl.reports.xlsx import report
from rcxl.reports.xlsx.calc_layout import STATUS
from rcxl.reports.xlsx.calc_sheet import Sheet
from rcxl.reports.xlsx.title_block import Heading
from rcxl.schedules.checking import check_reading
from rcxl.schedules.request import Request
from rcxl.schedules.title_block import TitleBlock
from tests.office import Office, needs_office
from tests.reports.test_printed_lines import LOADED
from tests.reports.typing_in import read
from tests.schedules.typical import BEAM, COLUMN, MEMBERS, PAD, without

FIXED = ("fy", "wc", "lam", "Sustained")


def checked(rows):
    results = check_reading(Request(pd.DataFrame(rows)).load())
    return results, [member for member in members(results) if member.status != "ERROR"]


def same_as_alone(rows):
    names, heading = report._sheet_names(checked(rows)[1]), Heading()
    for group in alike(list(names)):
        for (member, row), page in report._pages(group, names, heading):
            alone = Sheet(member.calculation(row), page.name, heading).page
            assert page.cells.keys() == alone.cells.keys()
            for place, (value, *rest) in alone.cells.items():
                wanted = pytest.approx(value, rel=1e-12, nan_ok=True) if isinstance(value, float) else value
                assert list(page.cells[place]) == [wanted, *rest], (member.name, place)
            assert (page.heights, page.hidden, page.breaks) == (alone.heights, alone.hidden, alone.breaks)


@pytest.mark.parametrize("row", [*MEMBERS, *LOADED[:6], LOADED[8]], ids=lambda row: row["Type"])
@settings(max_examples=2, deadline=None, derandomize=True)
@given(random=st.randoms(use_true_random=True))
def test_a_copy_is_the_sheet_that_it_would_have_alone(row, random):
    def varied():
        free = (name for name, value in row.items() if not isinstance(value, str) and name not in FIXED)
        own = {name: round(row[name] * random.uniform(0.75, 1.4), 1) for name in free}
        return row | own | ({"h": own["b"]} if "Shape" in row else {})

    same_as_alone([row, varied() | {"Mark": "M2"}, varied() | {"Mark": "M3"}])


def test_so_it_is_where_only_one_member_must_solve_or_is_in_doubt():
    tipped = PAD | {"MxD": 20, "MyD": 20}
    same_as_alone([tipped, tipped | {"Mark": "M2", "MxD": 170, "MyD": 160}])
    same_as_alone(
        [BEAM | {"lam": lam, "Mark": mark, "Span": 30, "Support": "simple"} for mark, lam in (("A", 1), ("B", 0.75))]
    )


def test_members_of_one_shape_share_it():
    rows = [BEAM | {"Mark": f"B{n}", "h": 20 + n, "Bottom bars": f"{2 + n % 3}#{6 + n % 4}"} for n in range(12)]
    rows += [BEAM | {"Mark": "Layers", "Top bars": "3#7 / 2#7"}]
    groups = alike((member, member.row) for member in checked(rows)[1])
    assert [len(group.rows) for group in groups] == [12, 1]


def written(path, rows):
    results, found = checked(rows)
    report.write_report(path, results, found, "job.csv", TitleBlock())
    return openpyxl.load_workbook(path)


def printed(sheet):
    last = int(sheet.print_area.rpartition("$")[2])
    rows = (row for row in sheet.iter_rows(max_row=last, max_col=9) if not sheet.row_dimensions[row[0].row].hidden)
    return " ".join(str(cell.value) for row in rows for cell in row if cell.data_type in ("s", "inlineStr"))


def test_a_sheet_prints_no_solvers_lines_and_no_idle_blocks(tmp_path):
    book = written(tmp_path / "report.xlsx", [without(BEAM, "Mu-"), COLUMN | {"Mark": "C1", "lu": 6}])
    beam, column = printed(book["M1"]), printed(book["C1"])
    assert "Compression, which balances T" in beam
    assert "Slenderness ratio" in column
    for idle in ("yields", "Elastic steel", "Size-effect", "Torsion", "Deflection can"):
        assert idle not in beam
    for idle in ("Out of balance", "pairing", "Spiral ratio", "Critical buckling", "Rank"):
        assert idle not in column


@needs_office
def test_a_sheet_tells_when_a_hidden_line_comes_to_apply(tmp_path):
    book = written(tmp_path / "report.xlsx", [COLUMN, BEAM | {"Mark": "B1"}, BEAM | {"Mark": "B2"}])
    (spacing,) = (row[2] for row in book["B2"].iter_rows(max_col=3) if row[0].value == "s")
    spacing.value = 40  # too few stirrups, so that the size effect counts
    book.save(tmp_path / "edited.xlsx")
    sheets = read(*Office(tmp_path).recalculate(tmp_path / "edited.xlsx"))
    told = {name: "hidden rows apply" in sheets[name][STATUS[0] + 1, 1] for name in ("M1", "B1", "B2")}
    assert told == {"M1": False, "B1": False, "B2": True}
    assert [sheets[name][STATUS] for name in ("Summary", "M1", "B1", "B2")] == ["NG", "OK", "OK", "NG"]
