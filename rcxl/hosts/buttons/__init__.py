"""The buttons of Excel's ribbon tab, which are also the entries of LibreOffice's menu.

A host knows only what each kind of button takes. It hands that to the `desk`, and shows the replies.
"""

from collections.abc import Callable, Mapping
from typing import Literal, NamedTuple

from rcxl.inputs.common import CODE

FOLDER_VARIABLE = "RCXL_WORKBOOK_FOLDER"
"""Tells the command where the workbook is whose copy it reads, since the paths in its settings start there."""


class Menu(NamedTuple):
    """What a button offers, and the question that follows a choice."""

    entries: Callable[[], Mapping[str, str]]
    """Each choice, with a line about it."""
    question: str
    usual_answer: str
    option: str
    """The option of the command that takes the answer."""


class Button(NamedTuple):
    name: str
    label: str
    tip: str
    icon: str
    """One of Office's own pictures."""
    takes: Literal["Workbook", "Cell", "Choice"]
    menu: Menu | None = None
    command: str = ""
    """The `rcxl` command that it runs, if that is not its name."""
    ending: str = ".xlsx"
    """Of the file that it writes."""
    under: str = ""
    """The label of a button that offers it, with others."""

    @property
    def title(self) -> str:
        """The label that is first seen."""
        return self.under or self.label

    @property
    def macro(self) -> str:
        return f"RcxlPress{self.name.capitalize()}"

    def choices(self) -> dict[str, tuple[str, str]]:
        """The label and the tip of each entry of its menu."""
        entries = self.menu.entries() if self.menu else {}
        return {name: (_label(name), tip) for name, tip in entries.items()}


def _label(name: str) -> str:
    return name.replace("-", " ").capitalize().replace(" asd", " ASD")


def _templates() -> Mapping[str, str]:
    from rcxl.reports import library  # slow to import, and no cell needs it

    return library.summaries()


_TEMPLATES = Menu(
    _templates,
    f"Which edition of {CODE.takes}? In SI, such as {CODE.usual.standard.default(si=True).name}.",
    CODE.usual.name,
    "--code",
)

BUTTONS = {
    button.name: button
    for button in (
        Button("check", "Check", "Check every member of this workbook's schedules.", "AcceptInvitation", "Workbook"),
        Button("design", "Design", "Choose the bars that this workbook leaves blank.", "CalculateNow", "Workbook"),
        Button(
            "package",
            "PDF package",
            "Write the calculations as one PDF, to be submitted.",
            "FilePrintPreview",
            "Workbook",
            command="report",
            ending=".pdf",
            under="Report",
        ),
        Button(
            "report", "Live sheets", "Write a live calc sheet for each member.", "FileNew", "Workbook", under="Report"
        ),
        Button("explain", "Explain this cell", "Show this cell's working, or why it fails.", "FunctionWizard", "Cell"),
        Button("template", "New calc sheet", "Open a calc sheet or a blank schedule.", "FileNew", "Choice", _TEMPLATES),
    )
}


def grouped() -> dict[str, list[Button]]:
    """The labels that are first seen, each with the buttons that it stands for."""
    found: dict[str, list[Button]] = {}
    for button in BUTTONS.values():
        found.setdefault(button.title, []).append(button)
    return found
