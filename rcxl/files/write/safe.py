"""Writing that harms nothing: whole files or none, never over an input, and under legal names."""

import os
import re
import secrets
import shutil
import unicodedata
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from rcxl.core.errors import InputError

PathName = str | os.PathLike[str]

_SHEET_NAME_UNITS = 31
# Leaves room for an ending, and for a deep folder within Windows' 260 characters.
_FILE_NAME_BYTES = 100
_UNPRINTABLE = "\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff"
_NOT_IN_SHEET_NAMES = re.compile(rf"[\\/?*:\[\]{_UNPRINTABLE}]|_(?=x[0-9A-Fa-f]{{4}}_)")
_NOT_IN_FILE_NAMES = re.compile(rf'[\\/?*:<>|"{_UNPRINTABLE}]')
_DEVICE = re.compile(r"(?:CON|PRN|AUX|NUL|CONIN\$|CONOUT\$|(?:COM|LPT)[0-9¹²³]) *(?:\.|$)", re.I)


def refuse_overwrite(path: PathName, inputs: Iterable[PathName] = ()) -> None:
    """Raise InputError unless a file may be written at `path`. Call it before any long work."""
    target = Path(os.path.realpath(path))
    try:
        if target.is_dir():
            raise InputError(f"{path}: this is a folder; name a file to write")
        if not target.parent.is_dir():
            raise InputError(f"{path}: there is no folder {target.parent}; create it, or choose another")
        if not target.exists():
            if not os.access(target.parent, os.W_OK):
                raise PermissionError
            return
        for source in inputs:
            if Path(source).exists() and target.samefile(source):
                raise InputError(f"{path}: writing here would overwrite the input {source}; choose another name")
        if not target.is_file():
            raise InputError(f"{path}: this is a pipe or a device; name a file to write")
        # Fails for a read-only file, and on Windows for one that is open in Excel.
        target.open("r+b").close()
    except OSError as error:
        raise _unwritable(path, error) from None


@contextmanager
def replacing(path: PathName, *, inputs: Iterable[PathName] = ()) -> Iterator[Path]:
    """Yield a temporary path, with the same ending, that becomes `path` if the block ends without error.

    An OSError in the block, such as a full disk, is raised as an InputError that names `path`.
    """
    refuse_overwrite(path, inputs)
    target = Path(os.path.realpath(path))
    temporary = target.with_name(f".rcxl-{secrets.token_hex(6)}{Path(path).suffix}")
    try:
        # Not mkstemp, whose files only their owner may read.
        temporary.touch(exist_ok=False)
        yield temporary
        with temporary.open("r+b") as written:
            os.fsync(written.fileno())
        # There may be no earlier file, and some network drives have no modes.
        with suppress(OSError):
            shutil.copymode(target, temporary)
        temporary.replace(target)
    except OSError as error:
        raise _unwritable(path, error) from error
    finally:
        with suppress(OSError):
            temporary.unlink()


def _unwritable(path: PathName, error: OSError) -> InputError:
    if isinstance(error, PermissionError):
        return InputError(
            f"{path}: the file or its folder is locked or read-only; "
            "close the file in the program that has it open, or choose another name"
        )
    return InputError(f"{path}: the file cannot be written ({error.strerror or error}); choose another place")


def safe_sheet_names(marks: Iterable[str], taken: Iterable[str] = ()) -> list[str]:
    """A legal sheet name for each mark, distinct in any case from the others and from `taken`."""

    def fit(name: str, spare: int) -> str:
        units = name.lstrip("' ").encode("utf-16-le")[: 2 * (_SHEET_NAME_UNITS - spare)]
        return units.decode("utf-16-le", "ignore").rstrip("' ") or "Sheet"

    # Excel keeps the name History for itself.
    return _distinct([_NOT_IN_SHEET_NAMES.sub("-", mark) for mark in marks], [*taken, "History"], fit)


def safe_file_names(marks: Iterable[str]) -> list[str]:
    """A file name, without ending, for each mark: legal on every system and distinct in any case."""

    def fit(name: str, spare: int) -> str:
        name = name.lstrip(". -").encode()[: _FILE_NAME_BYTES - spare].decode(errors="ignore").rstrip(". ")
        return "_" + name if _DEVICE.match(name) else name or "unnamed"

    return _distinct([_NOT_IN_FILE_NAMES.sub("-", mark) for mark in marks], [], fit)


def _distinct(names: list[str], taken: list[str], fit: Callable[[str, int], str]) -> list[str]:
    """Number the names that clash. `fit` makes a name legal, with room to spare for a number."""
    used = set(map(_folded, taken))
    # Counting on by the stem left beside the longest number keeps this linear for long, alike names.
    counts: dict[str, int] = {}
    longest = len(f" ({len(names) + len(taken) + 1})")
    distinct = []
    for name in names:
        candidate = fit(name, 0)
        while _folded(candidate) in used:
            stem = _folded(fit(name, longest))
            counts[stem] = counts.get(stem, 1) + 1
            number = f" ({counts[stem]})"
            candidate = fit(name, len(number)) + number
        used.add(_folded(candidate))
        distinct.append(candidate)
    return distinct


def _folded(name: str) -> str:
    return unicodedata.normalize("NFC", name.upper().casefold())
