"""Runs `checks.py` on Python for Windows, under Wine. It is one test, so that Wine is set up once."""

import os
import pickle
import shutil
import subprocess
from functools import partial
from pathlib import Path

from rcxl.functions import CATALOGUE
from tests.hosts.expected import in_python
from tests.hosts.results import BEAMS, from_the_command
from tests.office import needs

ROOT = Path(__file__).parents[3]
PYTHON = os.environ.get("RCXL_WINDOWS_PYTHON", "")
# No prompts for Mono or Gecko, and no debugger. numpy aborts on Wine's own C runtime.
_OVERRIDES = "mscoree=;mshtml=;winedbg.exe=d;winemenubuilder.exe=d;ucrtbase=n,b"
_TIMEOUT = 1800


@needs("Wine", shutil.which("wine"))
@needs("a Python for Windows (.ci/windows-python)", PYTHON)
def test_the_addin_and_the_commands_on_windows(tmp_path):
    from_here = {name: in_python(function) for name, function in CATALOGUE.items()}
    from_here |= {name: from_the_command(tmp_path, name, BEAMS)[0] for name in ("check", "design", "report")}
    (tmp_path / "expected.pickle").write_bytes(pickle.dumps(from_here))
    environment = {
        "PATH": os.environ["PATH"],
        "HOME": str(tmp_path),
        "LC_ALL": "C.UTF-8",
        "WINEPREFIX": str(tmp_path / "wine"),
        "WINEDEBUG": "-all",
        "WINEDLLOVERRIDES": _OVERRIDES,
        "RCXL_EXPECTED": f"Z:{tmp_path / 'expected.pickle'}",
    }

    run = partial(subprocess.run, env=environment, cwd=ROOT, input=b"", timeout=_TIMEOUT)
    # faulthandler would print each error that COM raises and handles within itself.
    checks = ["tests/hosts/windows/checks.py", "--noconftest", "--tb=short", "-pno:cacheprovider", "-pno:faulthandler"]
    try:
        run(["wine", "winecfg", "-v", "win10"], check=True)
        # Under Wine, Python can write to a pipe, but not to a file that it inherits.
        done = run(["wine", f"{PYTHON}/python.exe", "-m", "pytest", *checks], capture_output=True)
    finally:
        run(["wineserver", "--kill"])  # of this prefix only
        run(["wineserver", "--wait"])
        shutil.rmtree(tmp_path / "wine", ignore_errors=True)
    printed = (done.stdout + done.stderr).decode(errors="replace")
    print(printed)
    assert done.returncode == 0
    assert "skipped" not in printed
