"""What a host is told to do next."""

from typing import Literal, NamedTuple


class Reply(NamedTuple):
    state: Literal["idle", "save", "busy", "running", "done", "warning", "failed"]
    """"save" asks for a copy of the workbook at `file`; "busy" asks whether to stop the button's last run."""
    message: str = ""
    file: str = ""
    """To open, once a run has ended."""
    opens: Literal["itself", "untitled", "elsewhere"] = "itself"
    """An untitled copy is the user's to save, and its file is deleted. A PDF opens in the system's viewer."""
