"""Whole commands in fresh interpreters, against openpyxl and numpy."""

import csv
import tempfile
from pathlib import Path

import numpy as np
from bench_beams import beams
from measure import Row, agree, python, within

import rcxl
from rcxl.files.read.any_format import read_grids
from rcxl.files.write.tables import Sheet, TableColumn
from rcxl.files.write.xlsx_tables import write_tables

# openpyxl at its quickest: read-only and write-only.
READ = """
import sys, openpyxl
rows = list(openpyxl.load_workbook(sys.argv[1], read_only=True, data_only=True).active.values)
"""
WRITE = """
book = openpyxl.Workbook(write_only=True)
sheet = book.create_sheet()
for row in rows:
    sheet.append(row)
book.save(sys.argv[2])
"""


def schedule_files():
    frame = beams(100_000)
    ratios = rcxl.check(frame).ratio
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        source = folder / "beams.xlsx"
        frame.to_excel(source, index=False, engine="xlsxwriter")  # with shared strings, as Excel saves it
        reading, _ = python("-c", READ, source, repeats=2)
        rewriting, _ = python("-c", READ + WRITE, source, folder / "copy.xlsx", repeats=2)
        to_csv, _ = python("-m", "rcxl", "check", source, "-o", folder / "out.csv", repeats=2)
        to_xlsx, _ = python("-m", "rcxl", "check", source, "-o", folder / "out.xlsx", repeats=2)
        with (folder / "out.csv").open(encoding="utf-8-sig") as stream:
            in_csv = agree([float(row["ratio"]) for row in csv.DictReader(stream)], ratios, 1e-9, "ratios")
        summary = read_grids(folder / "out.xlsx")[0].cells
        header = summary[-len(frame) - 1].tolist()
        in_xlsx = agree(summary[-len(frame) :, header.index("Ratio")], ratios, 1e-9, "ratios")
    return [
        within("`rcxl check`, 100,000 rows, .xlsx to CSV", in_csv, to_csv, reading, "openpyxl reading", 1),
        within("The same, to a formatted .xlsx", in_xlsx, to_xlsx, rewriting, "openpyxl reading and writing", 0.6),
    ]


def _export(folder, rows):
    """An ETABS table of 20 combinations at 5 stations for each beam, and the beams' schedule."""
    count, rng = rows // 100, np.random.default_rng(7)
    frame = beams(count).drop(columns=["Mu+", "Mu-", "Vu", "Nu"])
    frame.to_csv(folder / "beams.csv", index=False)
    beam, M3 = np.repeat(np.arange(count), 100), rng.uniform(-120, 150, rows).round(3)
    table = {
        "Story": ("", ["L1"] * rows),
        "Beam": ("", frame["Mark"].to_numpy()[beam]),
        "Unique Name": ("", beam + 1.0),
        "Output Case": ("", [f"U{i // 5 % 20}" for i in range(rows)]),
        "Case Type": ("", ["Combination"] * rows),
        "Station": ("ft", np.arange(rows) % 5 * 6.0),
        "P": ("kip", np.zeros(rows)),
        "V2": ("kip", rng.uniform(-50, 50, rows).round(3)),
        "V3": ("kip", np.zeros(rows)),
        "T": ("kip-ft", rng.uniform(-1, 1, rows).round(3)),
        "M2": ("kip-ft", np.zeros(rows)),
        "M3": ("kip-ft", M3),
    }
    titles = ["TABLE:  Element Forces - Beams", *[""] * (len(table) - 1)]
    columns = [
        TableColumn(title, [h, unit or None, *values])
        for title, (h, (unit, values)) in zip(titles, table.items(), strict=True)
    ]
    write_tables(folder / "forces.xlsx", [Sheet("Element Forces - Beams", columns)])
    return M3.reshape(count, 100).max(axis=1)


def forces():
    runs = []
    for rows in (100_000, 1_000_000):
        with tempfile.TemporaryDirectory() as name:
            folder = Path(name)
            peaks = _export(folder, rows)
            runs.append(
                python(
                    "-m",
                    "rcxl",
                    "check",
                    folder / "beams.csv",
                    "--forces",
                    folder / "forces.xlsx",
                    "-o",
                    folder / "out.csv",
                )
            )
            with (folder / "out.csv").open(encoding="utf-8-sig") as stream:
                agreement = agree(
                    [float(r["flexure_pos_demand"]) for r in csv.DictReader(stream)], peaks, 1e-9, "peak moments"
                )
    (small, _), (large, memory) = runs
    return [
        within("1,000,000 rows of forces", agreement, large, small, "100,000 rows", 12),
        Row("Its peak memory", "", f"{memory / 1e9:.2f} GB", "", "", "< 2 GB", memory < 2e9),
    ]


def starting():
    """The commands take turns, so that a busy moment of the machine falls on all of them."""
    commands = {
        "numpy": ("-c", "import numpy"),
        "Importing RC_PHI_MN": ("-c", "from rcxl.functions import RC_PHI_MN"),
        "Importing every function": ("-c", "from rcxl.functions import *"),
        "`rcxl --help`": ("-m", "rcxl", "--help"),
    }
    rounds = [[python(*command)[0] for command in commands.values()] for _ in range(25)]
    times = dict(zip(commands, np.min(rounds, axis=0), strict=True))
    numpy = times.pop("numpy")
    return [within(work, "", time, numpy, "numpy", 2) for work, time in times.items()]
