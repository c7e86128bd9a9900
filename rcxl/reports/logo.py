"""A firm's logo, in the one form that both a workbook and a PDF take."""

import shutil
import struct
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from rcxl.core.errors import InputError

_ENDINGS = (".png", ".jpg", ".jpeg", ".gif", ".webp", ".svg")
_MOST_BYTES = 20_000_000
_PAGE = """
#set page(width: auto, height: auto, margin: 0pt, fill: none)
#context {
  let size = measure(image("logo", height: 72pt))
  if size.width > 216pt { image("logo", width: 216pt) } else { image("logo", height: 72pt) }
}
"""


class Logo(NamedTuple):
    png: bytes
    aspect: float
    """Its width over its height."""


def read_logo(path: str) -> Logo | None:
    """At most 3 by 1 in, at 300 dots an inch. None if no path is given."""
    if not path:
        return None
    import typst  # slow to import, and a workbook needs it for nothing else

    cure = "Give a PNG, JPEG or SVG picture, or leave Logo out."
    source = Path(path).expanduser()
    if source.suffix.lower() not in _ENDINGS:
        raise InputError(f'Logo = "{path}" is not a picture that rcxl can read. {cure}')
    with TemporaryDirectory() as folder:
        try:
            if source.stat().st_size > _MOST_BYTES:
                raise InputError(f'Logo = "{path}" is over {_MOST_BYTES // 10**6} MB. Give a smaller picture.')
            # With no ending, it is known by its contents.
            shutil.copyfile(source, Path(folder, "logo"))
            png = typst.Compiler(_PAGE.encode(), root=Path(folder)).compile(format="png", ppi=300.0)
        except OSError as error:
            raise InputError(f'Logo = "{path}" cannot be opened ({error.strerror or error}). Check its path.') from None
        except typst.TypstError as error:
            raise InputError(f'Logo = "{path}" cannot be read as a picture ({error.message}). {cure}') from None
    assert isinstance(png, bytes)
    width, height = struct.unpack(">II", png[16:24])
    return Logo(png, width / height)
