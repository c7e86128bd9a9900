"""`rcxl report`, as whole processes: workbooks against release 0.1.0, and the PDF against Typst alone."""

import io
import subprocess
import tarfile
import tempfile
import time
from pathlib import Path

import numpy as np
import pandas as pd
from bench_beams import beams
from measure import Row, agree, faster, python, within
from pypdf import PdfReader

import rcxl
from rcxl.files.read.any_format import read_grids
from rcxl.reports.members import members
from rcxl.reports.pdf.package import write_pdf
from rcxl.reports.pdf.typesetting import Press
from rcxl.schedules.checking import check_reading
from rcxl.schedules.request import Request

RELEASE = "16eb5d2"  # 0.1.0


def floor(count):
    """Beams of six shapes: with and without a flange, some with two layers of top bars, and some with torsion."""
    table, place = beams(count).drop(columns="Nu"), np.arange(count)
    table["bf"], table["hf"] = np.where(place % 2, 60, np.nan), np.where(place % 2, 5, np.nan)
    table.loc[place % 10 < 2, "Top bars"] = "3#7 / 2#7"
    table["Tu"] = np.where(place % 10 > 7, 3.0, np.nan)
    return table


def columns(count):
    """Of four numbers of bars, each with three load cases."""
    rng = np.random.default_rng(9)
    side, bars = (np.repeat(rng.choice(choices, count), 3) for choices in ([20, 22, 24], [8, 12, 16, 20]))
    return pd.DataFrame(
        {
            "Mark": np.repeat([f"C{i}" for i in range(count)], 3),
            "Case": ["1.2D+1.6L", "1.2D+L+W", "0.9D+W"] * count,
            **{"b": side, "h": side, "fc": 5000, "fy": 60000, "Bars": [f"{n}#9" for n in bars], "Ties": "#4@8"},
            "lu": 12,
            "Pu": (side**2 * rng.uniform(0.5, 1.6, 3 * count)).round(),
            "Mux": (side * rng.uniform(2, 8, 3 * count)).round(),
            "Muy": (side * rng.uniform(1, 4, 3 * count)).round(),
            "Vu": rng.uniform(5, 40, 3 * count).round(),
        }
    )


def _ratios(report, kind):
    return [row[4] for row in read_grids(report)[0].cells.tolist() if row[1] == kind]


def _report(folder, table, name, /, **options):
    """The time and the memory that it takes, and the file."""
    table.to_csv(schedule := Path(folder, "schedule.csv"), index=False)
    return *python("-m", "rcxl", "report", schedule, "-o", Path(folder, name), **options), Path(folder, name)


def workbooks():
    rows = []
    with tempfile.TemporaryDirectory() as folder, tempfile.TemporaryDirectory() as released:
        archive = subprocess.check_output(["git", "archive", RELEASE, "rcxl"], cwd=Path(__file__).parents[1])
        with tarfile.open(fileobj=io.BytesIO(archive)) as files:
            files.extractall(released, filter="data")
        python("-m", "compileall", released)
        for kind, count, table in (("beam", 200, floor(200)), ("column", 40, columns(40))):
            before, _, old = _report(folder, table, "old.xlsx", folder=released)
            now, _, new = _report(folder, table, "new.xlsx", repeats=3)
            agreement = agree(_ratios(new, kind), rcxl.check(table).ratio, 1e-6, "ratios")
            assert len(_ratios(old, kind)) == count
            rows.append(faster(f"The workbook for {count} {kind}s", agreement, now, before, "release 0.1.0", 10))
    return rows


def growth():
    with tempfile.TemporaryDirectory() as folder:
        (few, _, _), (many, _, report) = (_report(folder, floor(count), "report.xlsx") for count in (50, 500))
        agreement = agree(_ratios(report, "beam"), rcxl.check(floor(500)).ratio, 1e-9, "ratios")
    return within("The workbook for 500 beams", agreement, many, few, "50 beams", 12)


def package():
    """Typst's time is that of setting each of the sources that rcxl gives it, once they are all written."""
    with tempfile.TemporaryDirectory() as folder:
        whole, memory, pdf = _report(folder, floor(500), "calcs.pdf")
        pages, sources, run = len(PdfReader(pdf).pages), [], Press.pdf
        Press.pdf = lambda press, source: sources.append(source) or run(press, source)
        request = Request(Path(folder, "schedule.csv"))
        results = check_reading(request.load())
        write_pdf(pdf, results, members(results), request.name, request.title)
        Press.pdf, press, start = run, Press(folder, system_fonts=False), time.perf_counter()
        for source in sources:
            press.pdf(source)
        alone = time.perf_counter() - start
    return [
        within("The PDF of 500 beams", f"{pages:,} pages", whole, alone, "Typst alone", 2),
        Row("Its peak memory", "", f"{memory / 1e9:.2f} GB", "", "", "< 2 GB", memory < 2e9),
    ]
