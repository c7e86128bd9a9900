import openpyxl
import pytest


@pytest.fixture
def book(tmp_path):
    """A workbook of some tables, each a list of rows; those given by keyword are on sheets of that name."""

    def build(*tables, name="model.xlsx", **named):
        workbook = openpyxl.Workbook()
        workbook.remove(workbook.active)
        for title, table in [*((None, table) for table in tables), *named.items()]:
            sheet = workbook.create_sheet(title)
            for line in table:
                sheet.append(line)
        (tmp_path / name).parent.mkdir(exist_ok=True)
        workbook.save(tmp_path / name)
        return tmp_path / name

    return build
