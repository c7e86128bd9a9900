"""How a spreadsheet starts rcxl's Python."""

ISOLATED = ("-E", "-P")
"""Python without the caller's PYTHONPATH, PYTHONHOME or folder: a spreadsheet sets its own."""


def command(python: str, module: str) -> list[str]:
    return [python, *ISOLATED, "-m", module]
