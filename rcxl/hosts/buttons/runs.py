"""One press of a button: the `rcxl` command in a process of its own, and its outcome in plain words."""

import os
import re
import shutil
import subprocess
import sys
import time
from collections.abc import Sequence
from contextlib import suppress
from itertools import count
from pathlib import Path
from tempfile import mkdtemp
from textwrap import shorten

from rcxl.core.errors import InputError
from rcxl.files.write.safe import safe_file_names
from rcxl.hosts import isolation
from rcxl.hosts.buttons import FOLDER_VARIABLE, Button
from rcxl.hosts.buttons.reply import Reply

_TALLY = re.compile(r"\d[\d,]* members? to ")
_OPTION = re.compile(r"(?<![\w-])--[a-z]")
_ABOUT_OPTIONS = (
    "To give an option here, add a sheet named rcxl with Option in A1 and Value in B1, and a row for each: "
    'for --set "fc=30 MPa", type set in A2 and fc=30 MPa in B2.'
)
_SETTINGS = "Settings from "
_LONGEST_SETTINGS = 200
_LONGEST_REMARKS = 400  # characters: Excel's message box holds about 1,000


class Run:
    """It works in a temporary folder, so that nothing half written is ever beside the user's files."""

    def __init__(self, button: Button, name: str) -> None:
        self.button, self.name, self.folder = button, name, Path(mkdtemp(prefix="rcxl-"))
        ending = found[0] if (found := re.search(r"\.[A-Za-z]{3,4}$", name)) else ""
        self.stem = safe_file_names([name.removesuffix(ending)])[0]
        self.copy = self.folder / "in" / (self.stem + (ending or ".xlsx"))
        """Where the host saves the workbook, with its unsaved changes."""
        self.copy.parent.mkdir()
        keeps_macros = button.name == "design" and ending.lower() == ".xlsm"
        self.output = self.folder / (self.stem + (".xlsm" if keeps_macros else button.ending))
        self.ended: Reply | None = None
        self.process: subprocess.Popen[bytes] | None = None
        self._homes: Sequence[Path] = ()
        self._began = time.monotonic()

    def start(self, arguments: Sequence[str], homes: Sequence[Path] = (), own_folder: Path | None = None) -> None:
        """The result goes to the first of `homes` that takes it. With none, it opens untitled. `own_folder` is the
        workbook's, if it has one."""
        python, *module = isolation.command(sys.executable, "rcxl")
        self._homes = homes
        if homes:  # on Windows the command would expand a %NAME% in the name of a file that is not there yet
            self.output = self.output.with_stem("result")
        with (self.folder / "out.txt").open("wb") as out, (self.folder / "err.txt").open("wb") as err:
            self.process = subprocess.Popen(
                [
                    python,
                    "-X",
                    "utf8",
                    *module,
                    self.button.command or self.button.name,
                    *arguments,
                    "-o",
                    self.output.name,
                ],
                cwd=self.folder,
                env={**os.environ, FOLDER_VARIABLE: str(own_folder or "")},
                stdin=subprocess.DEVNULL,
                stdout=out,
                stderr=err,
                creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
            )

    def outcome(self) -> Reply | None:
        """None while it runs."""
        if self.ended is None and self.process and self.process.poll() is not None:
            try:
                self.ended = self._conclude(self.process.returncode)
            except InputError as error:
                self.ended = Reply("failed", str(error))
        return self.ended

    def progress(self) -> str:
        return f"{self.button.title} of {self.name} ({time.monotonic() - self._began:.0f} s)"

    def discard(self) -> None:
        if self.process:
            self.process.kill()
            self.process.wait()
        shutil.rmtree(self.folder, ignore_errors=True)

    def _conclude(self, status: int) -> Reply:
        errors = self._printed("err.txt")
        if status not in (0, 1, 2) or not self.output.exists():
            return Reply("failed", _paragraphs(f"{self.button.title} could not be done.", _cause(errors, status)))
        if not self._homes:
            return Reply("done", "", str(self.output), "untitled")
        kept, lines = self._keep(), self._printed("out.txt")
        first = max((place for place, line in enumerate(lines) if _TALLY.match(line)), default=len(lines))
        tally = "\n".join(line for line in lines[first:] if not line.startswith("Wrote "))
        settings = shorten(" ".join(line for line in lines if line.startswith(_SETTINGS)), _LONGEST_SETTINGS)
        message = _paragraphs(tally, f"Saved as {kept}", settings, _remarks(errors))
        return Reply(
            "warning" if status or errors else "done",
            message,
            str(kept),
            "elsewhere" if kept.suffix == ".pdf" else "itself",
        )

    def _printed(self, name: str) -> list[str]:
        text = (self.folder / name).read_text(encoding="utf-8", errors="replace")
        text = text.replace(str(self.copy), self.name).replace(f"{self.copy.parent}{os.sep}", "")
        return [line for line in text.splitlines() if line.strip()]

    def _keep(self) -> Path:
        for home in self._homes:
            with suppress(OSError):
                return _copy_as_new(self.output, home, f"{self.stem} {self.button.name}")
        raise InputError(
            f"The result cannot be saved in {' or '.join(map(str, self._homes))}. "
            "Save the workbook in a folder that you may write to and that has room, and try again."
        )


def _copy_as_new(source: Path, folder: Path, stem: str) -> Path:
    """Under a name that no file has, even one made this instant."""
    for number in count(1):
        path = folder / (stem + (f" ({number})" if number > 1 else "") + source.suffix)
        with suppress(FileExistsError):
            path.touch(exist_ok=False)
            break
    try:
        return Path(shutil.copyfile(source, path))
    except OSError:
        path.unlink()
        raise


def _cause(errors: list[str], status: int) -> str:
    """The command's own refusal; or else the last line of a crash."""
    for place, line in enumerate(errors):
        if line.startswith("Error: ") and status == 2:
            return "\n".join(errors[place:]).removeprefix("Error: ")
    return (
        f"Python stopped: {errors[-1] if errors else f'exit status {status}'}. Run `rcxl addin status` in a terminal."
    )


def _remarks(warnings: list[str]) -> str:
    shown = [shorten(line, _LONGEST_REMARKS, placeholder=" …") for line in warnings]
    while len("".join(shown)) > _LONGEST_REMARKS:
        shown.pop()
    left = len(warnings) - len(shown)
    return "\n".join(shown + ([f"And {left} more, which the rcxl command lists in a terminal."] if left else []))


def _paragraphs(*texts: str) -> str:
    message = "\n\n".join(filter(None, texts))
    return f"{message}\n\n{_ABOUT_OPTIONS}" if _OPTION.search(message) else message
