"""Copied into the test's environments: counts the starts of the add-in's Python, and spoils them on request."""

import os
import sys
from pathlib import Path

if "rcxl.hosts.excel.server" in " ".join(sys.orig_argv):
    with Path(sys.prefix, "starts.txt").open("a") as starts:
        starts.write("+")
    fault = Path(sys.prefix, "fault.txt").read_text()
    if fault == "exits at once":
        os._exit(3)
    if fault == "has no numpy":
        sys.modules["numpy"] = None
    if fault == "is not seen":
        from rcxl.hosts.excel import server

        server._PATIENCE, sys.argv[1] = 1, "{00000000-1111-2222-3333-444444444444}"
