"""What a title block says of a job. Its fields are given with `--set`, beside the values for columns."""

from collections.abc import Sequence
from dataclasses import dataclass, fields

from rcxl.inputs.params import squeeze


@dataclass(frozen=True)
class TitleBlock:
    project: str = ""
    firm: str = ""
    job: str = ""
    made_by: str = ""
    checked_by: str = ""
    date: str = ""
    revision: str = ""
    logo: str = ""
    """The path of a picture."""

    def said(self, caption: str) -> str:
        """A field, by the caption that it is printed under: "Made by"."""
        return getattr(self, _FIELDS[squeeze(caption)])


_FIELDS = {squeeze(field.name): field.name for field in fields(TitleBlock)}


def field_of(setting: str) -> str | None:
    """The field that a text such as "Made by=AB" sets; None if it is for a column."""
    name, equals, _ = setting.partition("=")
    return _FIELDS.get(squeeze(name)) if equals else None


def split(settings: Sequence[str]) -> tuple[TitleBlock, list[str]]:
    """The title block, and the other settings."""
    own = {name: setting.partition("=")[2].strip() for setting in settings if (name := field_of(setting))}
    return TitleBlock(**own), [setting for setting in settings if field_of(setting) is None]
