"""Beams in memory, against mento on the same beams. Building mento's objects is not timed."""

import numpy as np
import pandas as pd
from measure import agree, best, faster

import rcxl
from rcxl.functions import RC_PHI_MN, RC_STEP
from rcxl.schedules.designing import design_reading
from rcxl.schedules.request import Request

SAMPLE = 30  # of the beams go to mento
BARS = ["Bottom bars", "Top bars", "Stirrups"]


def beams(count):
    """A schedule of 15 columns, most of whose beams pass."""
    rng = np.random.default_rng(9)
    b, h = rng.choice([14, 16, 18], count), rng.choice([22, 24, 28, 32], count)
    bottom, top = rng.integers(3, 5, count), rng.integers(3, 5, count)
    return pd.DataFrame(
        {
            "Mark": [f"B{i}" for i in range(count)],
            "b": b,
            "h": h,
            "fc": rng.choice([4000, 5000], count),
            "fy": 60000,
            "fyt": 60000,
            "Cover": 1.5,
            "lam": 1.0,
            "Bottom bars": [f"{n}#8" for n in bottom],
            "Top bars": [f"{n}#7" for n in top],
            "Stirrups": [f"#4@{s}" for s in rng.choice([6, 8, 9], count)],
            "Mu+": (bottom * h * rng.uniform(1.5, 3, count)).round(1),
            "Mu-": (top * h * rng.uniform(1, 2.3, count)).round(1),
            "Vu": (h * rng.uniform(1, 2.5, count)).round(1),
            "Nu": 0.0,
        }
    )


def _mento(row, *, bars=True):
    import mento
    from mento import inch, kip, psi

    concrete = mento.Concrete_ACI_318_19(name="concrete", f_c=row["fc"] * psi)
    steel = mento.SteelBar(name="steel", f_y=row["fy"] * psi)
    beam = mento.RectangularBeam(
        label=row["Mark"],
        concrete=concrete,
        steel_bar=steel,
        width=row["b"] * inch,
        height=row["h"] * inch,
        c_c=1.5 * inch,
    )
    if bars:
        beam.set_transverse_rebar(n_stirrups=1, d_b=0.5 * inch, s_l=int(row["Stirrups"][3:]) * inch)
        beam.set_longitudinal_rebar_bot(int(row["Bottom bars"][0]), 1.0 * inch)
        beam.set_longitudinal_rebar_top(int(row["Top bars"][0]), 0.875 * inch)
    moments = (row["Mu+"], -row["Mu-"])
    return beam, [mento.Forces(M_y=M * 12 * kip * inch, V_z=row["Vu"] * kip) for M in moments]


def _area(row):
    """mento's bars are circles of the nominal diameter."""
    return int(row["Bottom bars"][0]) * np.pi / 4


def _kip_ft(moment):
    return moment.to("kip * ft").magnitude


def one_call():
    rows = beams(SAMPLE).to_dict("records")
    peers = [_mento(row) for row in rows]
    calls = [(r["b"], r["h"] - 2.5, _area(r), r["fc"], r["fy"]) for r in rows]
    ours = theirs = np.inf
    for _ in range(15):  # in turns, so that a busy moment of the machine falls on both
        peer_time, found = best(lambda: [beam.flexure_check_results(forces[:1]) for beam, forces in peers], 1)
        own_time, strengths = best(lambda: [RC_PHI_MN(*call) for call in calls * 100], 1)
        ours, theirs = min(ours, own_time), min(theirs, peer_time)
    agreement = agree(strengths[:SAMPLE], [_kip_ft(checks[0].bottom.M_capacity) for checks in found], 0.01, "φMn")
    return faster("One RC_PHI_MN call", agreement, ours / 100 / SAMPLE, theirs / SAMPLE, "mento", 100)


def one_array():
    frame = beams(100_000)
    columns = [frame["b"] * 1.0, frame["h"] - 2.5, frame["Mu+"] / 80, frame["fc"] * 1.0, frame["fy"] * 1.0]
    ours, together = best(lambda: RC_PHI_MN(*columns))
    rows = list(zip(*(column.tolist() for column in columns), strict=True))
    theirs, singly = best(lambda: [RC_PHI_MN(*row) for row in rows], 1)
    return faster(
        "100,000 sections in one call", agree(together, singly, 1e-12, "φMn"), ours, theirs, "single calls", 50
    )


def checking():
    frame = beams(100_000)
    ours, _ = best(lambda: rcxl.check(frame))
    peers = [_mento(row) for row in frame.head(SAMPLE).to_dict("records")]
    theirs, found = best(lambda: [(b.flexure_check_results(f), b.shear_check_results(f)) for b, f in peers])
    # mento leaves out the far bars unless the section needs them, so they are left out to compare.
    sample = rcxl.check(frame.head(SAMPLE).drop(columns=["Top bars", "Mu-"]))
    flexure = agree(sample.flexure_pos_capacity, [_kip_ft(f[0].bottom.M_capacity) for f, _ in found], 0.01, "φMn")
    shear = agree(sample.shear_capacity, [s[0].V_capacity.to("kip").magnitude for _, s in found], 0.02, "φVn")
    return faster(
        "100,000 beams, all checks, per beam", f"{flexure}, {shear}", ours / len(frame), theirs / SAMPLE, "mento", 2000
    )


def designing():
    frame = beams(10_000)
    blank = frame.drop(columns=BARS)
    ours, (results, _) = best(lambda: design_reading(Request(blank).load(design=True)))
    peers = [_mento(row, bars=False) for row in frame.head(SAMPLE).to_dict("records")]
    theirs, _ = best(lambda: [beam.design(forces) for beam, forces in peers], 1)
    if results.counts["OK"] != len(frame):
        raise SystemExit(f"design: {results.tally}")
    bottom = results.tables[0].schedule.columns["bottom"].cells[:SAMPLE]
    area = RC_STEP("As", "RC_MN", 18, 30, bottom, 4000, 60000).sum()
    share = area / sum(beam.reinforcement.bottom.A_s.to("inch**2").magnitude for beam, _ in peers)
    agreement = f"all pass; bottom steel {share:.2f}× mento's"
    return faster("Design of 10,000 beams, per beam", agreement, ours / len(frame), theirs / SAMPLE, "mento", 1000)
