"""The forces on a section at a solved neutral axis, as lines that a reader can sum."""

from collections.abc import Callable, Sequence

from rcxl.core.calc import Calc
from rcxl.core.expr import Role
from rcxl.core.kinds import AREA, FORCE, LENGTH, MOMENT, STRESS
from rcxl.core.mechanics.bending import Materials
from rcxl.core.mechanics.biaxial import Bars, bar_force
from rcxl.core.mechanics.outlines import Part
from rcxl.core.ops import Num, divide


def resultants(
    calc: Calc, name: Callable[..., Num], materials: Materials, block: Part, bars: Sequence[tuple[Bars, Num]], c: Num
) -> tuple[Num, Num, Num]:
    """Pn, Mnx and Mny. Each bar comes with its depth, and its lines are for a table. `name` makes the lines of the
    geometry: `calc.step` where that is in formulas, and `calc.solved` where it is in numbers."""
    forces = []
    with calc.part(role=Role.SOLVING):
        for n, (bar, depth) in enumerate(bars, 1):
            x, y = name(f"x_bar{n}", bar.x, "", LENGTH), name(f"y_bar{n}", bar.y, "", LENGTH)
            area, depth = name(f"A_bar{n}", bar.area, "", AREA), name(f"d_bar{n}", depth, "", LENGTH)
            calc.step(f"fs_bar{n}", materials.steel_stress(depth, c), "", STRESS)
            forces.append((calc.step(f"Fs_bar{n}", bar_force(materials, area, bar.db, depth, c), "", FORCE), x, y))
    outline = "the section, to the depth a"
    Ac = name("Ac", block.area, "Area of the block", AREA, reads=outline)
    xc, yc = (
        name(f"{axis}c", divide(moment, block.area), f"Its centroid's {axis}", LENGTH, reads=outline)
        for axis, moment in (("x", block.x_moment), ("y", block.y_moment))
    )
    Cc = calc.step("Cc", materials.block_stress * Ac, "Force in the concrete", FORCE, "10.2.7.1; 14: 22.2.2.4.1")
    reads = "summed over the bars"
    Fs = calc.step("Fs_sum", total([F for F, _, _ in forces]), "Force in the bars", FORCE, reads=reads)
    about_x = calc.step("Fsy_sum", total([F * y for F, _, y in forces]), "Its moment about x", MOMENT, reads=reads)
    about_y = calc.step("Fsx_sum", total([F * x for F, x, _ in forces]), "Its moment about y", MOMENT, reads=reads)
    return Cc + Fs, Cc * yc + about_x, Cc * xc + about_y


def total(terms: Sequence[Num]) -> Num:
    """A sum taken in halves, so that its formula is not nested as deep as it is long."""
    half = len(terms) // 2
    return terms[0] if not half else total(terms[:half]) + total(terms[half:])
