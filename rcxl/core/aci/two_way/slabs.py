"""Two-way slabs: least thickness, the stiffness of their beams, and the spacing of their bars."""

from rcxl.core.aci import materials
from rcxl.core.aci.editions import ACI
from rcxl.core.calc import Calc
from rcxl.core.kinds import INERTIA, LENGTH, RATIO, STRESS
from rcxl.core.ops import Num, maximum, minimum, where

THICKNESS = "9.5.3.2; 14: 8.3.1.1"
SPACING = "13.3.2; 14: 8.7.2.2"
MIN_STEEL = "13.3.1; 14: 8.6.1.1"
_WITH_BEAMS = "9.5.3.3; 14: 8.3.1.2"
_STIFFNESS = "13.6.1.6; 14: 8.10.2.7; 19: 318-14 8.10.2.7"


def greatest_spacing(calc: Calc, h: Num) -> Num:
    value = minimum(2 * h, calc.coef(18, 450))
    return calc.step("s_max", value, "Greatest spacing at critical sections", LENGTH, SPACING)


def _plate_thickness(calc: Calc, ln: Num, fy: Num, *, free_edge: bool, drop: bool) -> Num:
    """The table for slabs without interior beams, interpolated between its grades."""
    late = calc.year(ACI) >= 2019
    grades = calc.coef((40_000, 60_000, 80_000 if late else 75_000), (280, 420, 550 if late else 520))
    rows = ((33, 30, 27 if late else 28), (36, 33, 30 if late else 31), (40, 36, 33 if late else 34))
    low, middle, high = rows[(not free_edge) + drop]
    calc.require(
        fy <= 1.005 * grades[2],
        "fy = {fy} is above {most}, where the table of least thickness ends. Compute the deflection.",
        fy=(fy, STRESS),
        most=(grades[2], STRESS),
    )
    calc.assume("The drop panels have the least size that the code asks for.", drop)
    below = 1 / low + (1 / middle - 1 / low) * maximum(fy - grades[0], 0.0) / (grades[1] - grades[0])
    above = 1 / middle + (1 / high - 1 / middle) * (fy - grades[1]) / (grades[2] - grades[1])
    divisor = calc.step(
        "ln_h",
        1 / where(fy <= grades[1], below, above),
        "Clear span over thickness",
        RATIO,
        THICKNESS,
        "from the table, by fy",
    )
    return maximum(ln / divisor, calc.coef(4.0, 100.0) if drop else calc.coef(5.0, 125.0))


def least_thickness(
    calc: Calc, ln: Num, fy: Num, *, free_edge: bool, drop: bool = False, alpha_fm: Num = None, beta: Num = 1.0
) -> Num:
    """The thickness from which deflection need not be computed. `ln` is the long clear span, and a
    `free_edge` is a discontinuous one without a beam of αf ≥ 0.8."""
    description = "Least thickness without computing deflection"
    calc.require(
        (beta <= 2) | (alpha_fm is not None and alpha_fm > 0.2),
        "beta = {beta} is over 2, where the table for slabs without beams ends. Design it as a one-way slab.",
        beta=(beta, RATIO),
    )
    if alpha_fm is None:
        return calc.step(
            "h_min", _plate_thickness(calc, ln, fy, free_edge=free_edge, drop=drop), description, LENGTH, THICKNESS
        )
    with calc.part(when=alpha_fm <= 0.2):
        plate = _plate_thickness(calc, ln, fy, free_edge=free_edge, drop=drop)
    with calc.part(when=alpha_fm > 0.2):
        divisor = where(alpha_fm <= 2, 36 + 5 * beta * (alpha_fm - 0.2), 36 + 9 * beta)
        value = ln * (0.8 + materials.design_fy(calc, fy) / calc.coef(200_000, 1400)) / divisor
        value = calc.step(
            "h_beams", 1.1 * value if free_edge else value, "Thickness with beams on all sides", LENGTH, _WITH_BEAMS
        )
    value = maximum(value, where(alpha_fm <= 2, calc.coef(5.0, 125.0), calc.coef(3.5, 90.0)))
    return calc.step("h_min", where(alpha_fm <= 0.2, plate, value), description, LENGTH, "9.5.3; 14: 8.3.1")


def _flange(calc: Calc, h: Num, hf: Num) -> Num:
    calc.require(
        h >= hf,
        "h = {h} is less than the slab's hf = {hf}. Give the beam's whole depth.",
        h=(h, LENGTH),
        hf=(hf, LENGTH),
    )
    return calc.step(
        "b_o", minimum(h - hf, 4 * hf), "Slab that acts with the beam, each side", LENGTH, "13.2.4; 14: 8.4.1.8"
    )


def _slab_inertia(calc: Calc, width: Num, hf: Num) -> Num:
    return calc.step("Is", width * hf**3 / 12, "Moment of inertia of the slab", INERTIA)


def beam_stiffness(calc: Calc, bw: Num, h: Num, hf: Num, l2: Num, *, edge: bool) -> Num:
    """αf, with one concrete for beam and slab. An edge beam's slab runs from its outer face to mid-panel."""
    wings = (1 if edge else 2) * _flange(calc, h, hf) * hf
    y = calc.step("y", (bw * h**2 + wings * hf) / (2 * (bw * h + wings)), "Top to the centroid", LENGTH)
    Ib = calc.step(
        "Ib", (bw * h**3 + wings * hf**2) / 3 - (bw * h + wings) * y**2, "Moment of inertia of the beam", INERTIA
    )
    Is = _slab_inertia(calc, (l2 + bw) / 2 if edge else l2, hf)
    return calc.step("alpha_f", Ib / Is, "Stiffness of the beam over the slab's", RATIO, _STIFFNESS)


def torsional_stiffness(calc: Calc, bw: Num, h: Num, hf: Num, l2: Num) -> Num:
    """βt of an edge beam, from whichever division into rectangles gives the greater C."""

    def part(a: Num, b: Num) -> Num:
        x, y = minimum(a, b), maximum(a, b)
        return (y - 0.63 * x) * x**3 / 3

    wing, clause = _flange(calc, h, hf), "13.6.4.2; 14: 8.10.5.2; 19: 318-14 8.10.5.2"
    C = maximum(part(bw, h) + part(wing, hf), part(bw, h - hf) + part(bw + wing, hf))
    C = calc.step("C", C, "Torsional constant", INERTIA, clause, "Σ(1 − 0.63x/y)·x³·y/3")
    return calc.step(
        "beta_t", C / (2 * _slab_inertia(calc, l2, hf)), "Torsional stiffness over the slab's", RATIO, clause
    )
