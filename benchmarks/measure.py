"""What the benchmarks share: a row of the table, and clocks."""

import os
import subprocess
import sys
import time
from pathlib import Path
from typing import NamedTuple


class Row(NamedTuple):
    work: str
    agreement: str
    ours: str
    theirs: str
    ratio: str
    goal: str
    met: bool


def best(work, repeats=3):
    """The least time of several runs, and the last result."""
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        result = work()
        times.append(time.perf_counter() - start)
    return min(times), result


def python(*args, repeats=1, folder=None):
    """The least wall time of a fresh interpreter, and its peak memory in bytes. It imports from `folder` first."""

    def run():
        # Away from the checkout, so that it is the installed rcxl that runs.
        command, nowhere = [sys.executable, *map(str, args)], subprocess.DEVNULL
        child = subprocess.Popen(command, stdout=nowhere, stderr=nowhere, cwd=folder or Path(__file__).parent)
        _, status, usage = os.wait4(child.pid, 0)
        child.returncode = os.waitstatus_to_exitcode(status)
        if child.returncode not in (0, 1):
            raise RuntimeError(f"{args} exited with {child.returncode}")
        return usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)

    return best(run, repeats)


def duration(seconds):
    unit, scale = next((u, s) for u, s in (("s", 1), ("ms", 1e-3), ("µs", 1e-6), ("ns", 0)) if seconds >= s)
    return f"{seconds / (scale or 1e-9):.3g} {unit}"


def faster(work, agreement, ours, theirs, peer, goal):
    ratio = theirs / ours
    return Row(
        work,
        agreement,
        duration(ours),
        f"{peer} {duration(theirs)}",
        f"{ratio:,.0f}× faster",
        f"{goal:,}×",
        ratio >= goal,
    )


def within(work, agreement, ours, theirs, peer, goal):
    ratio = ours / theirs
    return Row(
        work,
        agreement,
        duration(ours),
        f"{peer} {duration(theirs)}",
        f"{ratio:.2f}× the time",
        f"≤ {goal:g}×",
        ratio <= goal,
    )


def agree(ours, theirs, tolerance, what):
    """Stop unless the answers agree: a time means nothing otherwise."""
    worst = max(abs(a / b - 1) for a, b in zip(ours, theirs, strict=True))
    if not worst <= tolerance:
        raise SystemExit(f"{what}: the answers differ by {worst:.2%}")
    return f"{what} within {max(worst, 1e-4):.2%}"
