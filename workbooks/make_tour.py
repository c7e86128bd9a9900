"""The tour of the functions, from the catalogue.

It stores no results, so what it shows was calculated by the add-in on the reader's machine.
"""

from rcxl.functions import calling
from rcxl.hosts import wording
from workbooks.book import Book, Page

NOTE = (
    "Each function is called live in the Result column, beside an answer from outside rcxl. "
    "Open this workbook after `rcxl addin install`: the line below is the test of your installation."
)
HEADERS = ("Function", "What it gives", "Formula", "Result", "Expected", "Unit", "Agrees", "Source of the answer")
WIDTHS = (25, 52, 52, 13, 13, 9, 8, 30)
_BEAM = "20, 3, 4000, 60000"
_CELLS = ", ".join(f"Cells!B{row}" for row in range(5, 10))
BEHAVIOUR = (
    ("Unit text", "Any quantity may carry its unit", 'RC_PHI_MN("1 ft", 20, 3, "4 ksi", "60 ksi")', 240.22),
    ("Skipped argument", "It takes its default", f"RC_PHI_MN(12, {_BEAM}, , , , 48, 4)", 262.56),
    ("Bad argument", "It gives an error, never text", "ISERROR(RC_PHI_MN(12, 20, 3, 4, 60000))", True),
    ("Error argument", "It is never taken for a blank", f"ISERROR(RC_PHI_MN(12, {_BEAM}, NA()))", True),
    ("Range", "Only the bad row fails", f'SUMPRODUCT(1*ISERROR(RC_PHI_MN({{12;"x";14}}, {_BEAM})))', 1),
    ("Cells", "Each argument may be a cell", f"RC_PHI_MN({_CELLS})", 240.22),
    (
        "Text in a cell",
        "A cell may hold bars, or a unit",
        "RC_PHI_MN(Cells!B5, 20, Cells!B10, Cells!B11, 60000)",
        240.22,
    ),
    ("Blank cell", "An optional argument takes its default", f"RC_PHI_MN(12, {_BEAM}, Cells!B12)", 240.22),
    ("Blank required cell", "It is never taken for 0", "ISERR(RC_LOADCOMB(Cells!B12, 20))", True),
    ("Zero in a cell", "It is never taken for a blank", "RC_LOADCOMB(Cells!B13, 20)", 32),
    ("Error cell", "It is never taken for a blank", f"ISERR(RC_PHI_MN(12, {_BEAM}, Cells!B14))", True),
    ("Range of cells", "Each row gets its result", f"SUMPRODUCT(RC_PHI_MN(Cells!D5:D7, {_BEAM}))", 732.36),
    (
        "Range with gaps",
        "Only the blank and the error fail",
        f"SUMPRODUCT(1*ISERR(RC_PHI_MN(Cells!D5:D10, {_BEAM})))",
        2,
    ),
    ("Whole column", "Each row keeps its place", f"INDEX(RC_PHI_MN(Cells!D:D, {_BEAM}), 6, 1)", 244.47),
    ("End of a column", "It is cut at its last entry", f"ROWS(RC_PHI_MN(Cells!D:D, {_BEAM}))", 10),
    ("The reason", "A single cell shows why", 'LEFT(RC_EXPLAIN("RC_PHI_MN", Cells!B12), 19)', "Error: b is missing"),
)
_FAULT = "=1/0"
_INPUTS = (
    ("b (in)", 12), ("d (in)", 20), ("As (in²)", 3), ("fc (psi)", 4000), ("fy (psi)", 60000),
    ("Bars", "3#9"), ("With a unit", "4 ksi"), ("A blank", None), ("Zero", 0), ("An error, on purpose", _FAULT),
)  # fmt: skip
_WIDTHS_OF_BEAMS = (12, 14, 16, None, _FAULT, 18)


def write(path, values=None):
    with Book(path, "A tour of rcxl's functions", values) as book:
        page = Page(book, "Tour", "A tour of rcxl's functions", NOTE, WIDTHS)
        page.line(5, HEADERS, "header")
        topics = {topic: list(map(_example, functions)) for topic, functions in wording.topics().items()}
        topics["How the cells behave"] = [(*line, "", "Model-made calculation", 0.002) for line in BEHAVIOUR]
        row = 5
        for topic, lines in topics.items():
            page.line(row := row + 1, [topic, *[None] * (len(WIDTHS) - 1)], "heading")
            for line in lines:
                _write_line(page, row := row + 1, *line)
        page.verdict(3, f"G6:G{row}", sum(map(len, topics.values())), "examples")
        page.sheet.freeze_panes(5, 1)
        page.sheet.repeat_rows(4)
        _write_cells(book)


def _write_cells(book):
    note = "The last examples of the tour read these cells. The blanks and the errors are meant: leave them."
    page = Page(book, "Cells", "Cells that the tour passes", note, (24, 12, 4, 16, 40))
    page.line(4, ("Single cells", "Value"), "header")
    page.put("D4", "A range of b (in)", "header")
    for row, (label, _) in enumerate(_INPUTS, 5):
        page.put(f"A{row}", label, "text")
    for column, values in (("B", [value for _, value in _INPUTS]), ("D", _WIDTHS_OF_BEAMS)):
        for row, value in enumerate(values, 5):
            if value == _FAULT:
                page.sheet.write_formula(f"{column}{row}", value, book.style("input"), "#DIV/0!")
            else:
                page.put(f"{column}{row}", value, "input")


def _example(function):
    example = function.example
    edition = calling.edition_of(function, dict(zip(function.names, example.args, strict=False)))
    unit = edition.unit(function.returns) if function.returns else ""
    formula = wording.example(function)
    return function.name, function.summary, formula, example.expected, unit, example.source, example.tolerance


def _write_line(page, row, name, summary, formula, expected, unit, source, tolerance):
    page.put(f"A{row}", name, "name")
    page.put(f"B{row}", summary, "text")
    page.put(f"C{row}", f"={formula}", "code")
    page.result(row, "D", "E", formula, expected)
    page.put(f"F{row}", unit, "text", indent=1)
    page.agreement(row, "D", "E", "G", tolerance)
    page.put(f"H{row}", source, "small")
    page.fit(row, (summary, 50), (formula, 42), (source, 32), (expected if isinstance(expected, str) else "", 12))
