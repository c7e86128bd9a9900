"""`rcxl addin`: puts the RC_ functions into Excel or LibreOffice."""

import sys
from collections.abc import Callable
from importlib import import_module
from pathlib import Path
from typing import Any

import click

from rcxl import InputError
from rcxl.cli.options import PATH, require_ending


def _host_options(command: Callable[..., None]) -> Callable[..., None]:
    host = click.argument("host", required=False, type=click.Choice(["excel", "libreoffice"], case_sensitive=False))
    profile = click.option("--profile", type=PATH, metavar="FOLDER", help="A LibreOffice profile other than your own.")
    return host(profile(command))


def _hosts(host: str | None, profile: Path | None, usual: list[str]) -> list[tuple[str, Any, list[Path]]]:
    """Each host that is meant: its word, its installer, and the installer's arguments."""
    if profile and host == "excel":
        raise InputError("--profile is for LibreOffice. Leave it out.")
    words = [host] if host else ["libreoffice"] if profile else usual
    return [(word, import_module(f"rcxl.hosts.{word}.install"), [profile] if profile else []) for word in words]


def _possible() -> list[str]:
    return ["excel", "libreoffice"] if sys.platform == "win32" else ["libreoffice"]


@click.group()
def addin() -> None:
    """Put the RC_ functions and the rcxl buttons into Excel or LibreOffice."""


@addin.command()
@_host_options
def install(host: str | None, profile: Path | None) -> None:
    """Install the functions: in Excel by default, or on Linux in LibreOffice."""
    usual = "excel" if sys.platform in ("win32", "darwin") else "libreoffice"
    ((_, installer, place),) = _hosts(host, profile, [usual])
    click.echo(f"Installed for {installer.NAME}: {installer.install(*place)}")
    problems = installer.status(*place).problems
    if problems:
        click.echo("\n".join(["It will not work yet.", *problems]), err=True)
        sys.exit(1)
    click.echo(f'Restart {installer.NAME}, then try =RC_PHI_MN(12, 20, "3#10", 5000, 60000): it gives 304.5.')
    click.echo(f"Check, Design and Report are in its rcxl {'tab' if installer.NAME == 'Excel' else 'menu'}.")


@addin.command()
@_host_options
def remove(host: str | None, profile: Path | None) -> None:
    """Remove the functions: by default, wherever they are installed."""
    for _, installer, place in _hosts(host, profile, _possible()):
        click.echo(f"{installer.NAME}: {'removed' if installer.remove(*place) else 'not installed'}.")


@addin.command()
@_host_options
def status(host: str | None, profile: Path | None) -> None:
    """Say whether the add-in is sound, and how to mend it. Exit status 1 if it is absent or faulty."""
    found = [(word, one.NAME, one.status(*place)) for word, one, place in _hosts(host, profile, _possible())]
    for word, name, state in found:
        if not state.installed:
            click.echo(f"{name}: not installed. Run `rcxl addin install {word}`.")
        else:
            click.echo(f"{name}: {'faulty' if state.problems else 'installed and up to date'} ({state.place})")
        for problem in state.problems:
            click.echo(f"  {problem}")
    if any(state.problems for *_, state in found) or not any(state.installed for *_, state in found):
        sys.exit(1)


@addin.command()
@click.option("-o", "--output", type=PATH, default="rcxl.xlam", show_default=True, help="The file to write.")
def build(output: Path) -> None:
    """Write the Excel add-in, pointed at this Python, without installing it."""
    from rcxl.hosts.excel import install as excel

    require_ending(output, ".xlam")
    excel.build(output)
    click.echo(f"Wrote {output}. It runs {sys.executable}.")
