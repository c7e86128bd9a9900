"""Runs rcxl and its peers on the same inputs, compares the answers, and prints the times as a table.

Needs Python 3.12 or later on Linux or macOS. Name some benchmarks to run only those:

    python -m pip install ".[peers]" && python benchmarks/run.py
"""

import os
import platform
import sys
from importlib.metadata import version

import bench_beams
import bench_columns
import bench_files
import bench_minor_axis
import bench_reports

BENCHMARKS = (
    bench_beams.one_call,
    bench_beams.one_array,
    bench_beams.checking,
    bench_beams.designing,
    bench_minor_axis.minor_axis,
    bench_minor_axis.model_design,
    bench_columns.biaxial,
    bench_files.schedule_files,
    bench_files.forces,
    bench_reports.workbooks,
    bench_reports.growth,
    bench_reports.package,
    bench_files.starting,
)


def main(names):
    print("| Work | Answers | rcxl | Against | Ratio | Goal | Met |\n|---|---|---|---|---|---|---|")
    for benchmark in BENCHMARKS:
        if not names or benchmark.__name__ in names:
            result = benchmark()
            for *cells, met in result if isinstance(result, list) else [result]:
                print("|", " | ".join([*cells, "yes" if met else "**no**"]), "|", flush=True)
    packages = ", ".join(f"{name} {version(name)}" for name in ("numpy", "openpyxl", "mento", "concreteproperties"))
    print(f"\n{os.cpu_count()} cores, {platform.machine()}, Python {platform.python_version()}; {packages}.")


if __name__ == "__main__":
    main(sys.argv[1:])
