"""Beams of a 3D model: the cost of their minor-axis forces. The clock is CPU time, reading included."""

import tempfile
import time
from pathlib import Path

import numpy as np
import pandas as pd
from bench_beams import BARS, beams
from measure import Row, agree, duration, within

import rcxl
from rcxl.schedules.designing import design_reading
from rcxl.schedules.request import Request

COMBINATIONS, STATIONS = 20, 5
UNITS = {"Station": "ft", "P": "kip", "V2": "kip", "V3": "kip", "T": "kip-ft", "M2": "kip-ft", "M3": "kip-ft"}


def _forces(marks, *, axial):
    """An ETABS table. Every row has its own moments, as likely to be near the worst as not."""
    each, rng = COMBINATIONS * STATIONS, np.random.default_rng(7)
    row = np.arange(len(marks) * each)

    def spread(low, high):
        return rng.uniform(low, high, len(row)).round(3)

    named = {"Story": "L1", "Beam": marks[row // each], "Unique Name": row // each + 1}
    named |= {"Output Case": [f"U{i}" for i in row // STATIONS % COMBINATIONS], "Case Type": "Combination"}
    effects = {"Station": row % STATIONS * 6.0, "P": spread(-axial, axial), "V2": spread(-50, 50), "V3": spread(-4, 4)}
    return pd.DataFrame(named | effects | {"T": spread(-1, 1), "M2": spread(-20, 20), "M3": spread(-120, 150)})


def _written(forces, path):
    head = f"TABLE:  Element Forces - Beams\n{','.join(forces)}\n{','.join(UNITS.get(name, '') for name in forces)}\n"
    path.write_text(head + forces.to_csv(index=False, header=False), encoding="utf-8")
    return path


def _cpu(work, *args, **options):
    start = time.process_time()
    result = work(*args, **options)
    return time.process_time() - start, result


def _schedule(count):
    return beams(count).drop(columns=["Mu+", "Mu-", "Vu", "Nu"]).assign(Type="beam")


def minor_axis():
    schedule, rows = _schedule(500), []
    for axial, work in ((0, "50,000 rows of forces with minor-axis moments"), (20, "The same with axial force too")):
        forces = _forces(schedule["Mark"].to_numpy(), axial=axial)
        with tempfile.TemporaryDirectory() as folder:
            full = _written(forces, Path(folder, "full.csv"))
            plain = _written(forces.assign(P=0.0, M2=0.0, V3=0.0), Path(folder, "plain.csv"))
            ours = theirs = np.inf
            for _ in range(5):  # in turns, so that a busy moment of the machine falls on both
                own_time, found = _cpu(rcxl.check, schedule, forces=full)
                plain_time, without = _cpu(rcxl.check, schedule, forces=plain)
                ours, theirs = min(ours, own_time), min(theirs, plain_time)
        if found.axial_flexure_ratio.isna().any():
            raise SystemExit("minor_axis: some beams were not checked for Muy")
        agreement = agree(found.flexure_pos_demand, without.flexure_pos_demand, 1e-9, "peak moments")
        rows.append(within(work, agreement, ours, theirs, "M3, V2 and T alone", 3))
    return rows


def model_design():
    schedule = _schedule(350).drop(columns=BARS)
    with tempfile.TemporaryDirectory() as folder:
        path = _written(_forces(schedule["Mark"].to_numpy(), axial=20), Path(folder, "forces.csv"))
        seconds, (results, _) = _cpu(lambda: design_reading(Request(schedule, forces=path).load(design=True)))
    if results.counts["OK"] != len(schedule):
        raise SystemExit(f"design: {results.tally}")
    return Row(
        "Design of 350 beams, 100 rows each, with all six forces",
        "all pass",
        duration(seconds),
        "",
        "",
        "< 30 s",
        seconds < 30,
    )


if __name__ == "__main__":
    for row in (*minor_axis(), model_design()):
        print(*row, sep=" | ")
