"""Runs Typst, which is given one folder of its own and can reach nothing else."""

import unicodedata
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import typst

from rcxl.core.errors import InputError
from rcxl.formulas.typeset import string
from rcxl.reports.logo import Logo


@cache
def _fonts(*, system: bool) -> typst.Fonts:
    return typst.Fonts(include_system_fonts=system)


class Press:
    """With `system_fonts`, the computer's fonts give the characters that those of Typst lack."""

    def __init__(self, folder: str | None, *, system_fonts: bool) -> None:
        self.folder, self.fonts = folder, _fonts(system=system_fonts)

    def run(self, source: str, **options: Any) -> bytes:
        made = typst.Compiler(source.encode(), root=self.folder, font_paths=self.fonts).compile(**options)
        assert isinstance(made, bytes)
        return made

    def pdf(self, source: str) -> bytes:
        return self.run(source, pdf_tags=False)

    def can_print(self, text: str) -> bool:
        """PDF/A allows no missing character, so Typst tells of one there."""
        try:
            self.run(f"#set document(date: datetime.today())\n#{string(text)}", pdf_standards=["a-2b"])
        except typst.TypstError:
            return False
        return True


@contextmanager
def press_for(texts: Mapping[str, str], logo: Logo | None = None) -> Iterator[Press]:
    """One that can print these texts, each of which comes with what to call it."""
    unusual = "".join(dict.fromkeys(c for text in texts for c in text if not c.isascii() and _has_a_shape(c)))
    with TemporaryDirectory() as folder:
        if logo:
            Path(folder, "logo.png").write_bytes(logo.png)
        press = Press(folder, system_fonts=False)
        if unusual and not press.can_print(unusual):
            press = Press(folder, system_fonts=True)
            if not press.can_print(unusual):
                _refuse(texts, next((c for c in unusual if not press.can_print(c)), unusual[0]))
        yield press


def _has_a_shape(character: str) -> bool:
    return unicodedata.category(character) not in ("Cc", "Cf", "Cs", "Zl", "Zp")


def _refuse(texts: Mapping[str, str], character: str) -> None:
    text, what = next(pair for pair in texts.items() if character in pair[0])
    name = f"U+{ord(character):04X} {unicodedata.name(character, '')}".strip()
    raise InputError(
        f'{what} "{text[:80]}" has the character "{character}" ({name}), which no font on this computer has. '
        "Install a font that has it, or change the text. A workbook (-o report.xlsx) takes any character."
    )
