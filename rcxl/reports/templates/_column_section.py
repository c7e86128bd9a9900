"""A column's section as live cells: its forces at any neutral axis, from the mechanics' own equations."""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from rcxl.core.aci import phi
from rcxl.core.aci.editions import ACI
from rcxl.core.aci.materials import EPS_CU
from rcxl.core.calc import Calc
from rcxl.core.kinds import AREA, FORCE, LENGTH, MOMENT
from rcxl.core.mechanics import outlines
from rcxl.core.mechanics.biaxial import Bars, bar_force
from rcxl.core.mechanics.outlines import Part
from rcxl.core.mechanics.surface import Point
from rcxl.core.members.column import curve as column_curve
from rcxl.core.members.column import surfaces as column_surfaces
from rcxl.core.members.column.section import Column
from rcxl.core.members.section_sums import resultants, total
from rcxl.core.ops import Num, cos, maximum, sin, where
from rcxl.formulas.building import working

_HALVINGS = 38


class State(NamedTuple):
    """The block and each bar's force at one depth of the neutral axis, and their resultants."""

    block: Part
    steel: list[Num]
    P: Num
    Mx: Num
    My: Num


def bar_cells(column: Column, slots: int) -> list[Bars]:
    """Cells for so many bars. Those past the last have no area."""
    kinds = (LENGTH, LENGTH, AREA, LENGTH)
    return [
        Bars(
            *(
                working(f"Bar {slot + 1}: {name}", x, kind)
                for name, x, kind in zip(Bars._fields, column.bar(float(slot)), kinds, strict=True)
            )
        )
        for slot in range(slots)
    ]


class Bent:
    """The section with its neutral axis in one direction; `theta` is in radians."""

    def __init__(self, calc: Calc, column: Column, bars: list[Bars], theta: Num, name: str) -> None:
        self.calc, self.column, self.bars, self.name = Calc(calc.edition), column, bars, name
        self.theta, self.materials = theta, column.materials(calc)
        self.nx, self.ny = (round(x, 15) if isinstance(x, float) else x for x in (sin(theta), cos(theta)))
        top = where(column.circular, column.h, abs(self.nx) * column.b + abs(self.ny) * column.h) / 2
        self.top = working(f"{name}: center to extreme fiber", top, LENGTH)
        self.depths = [
            working(f"{name}: depth of bar {n}", self.top - self.nx * bar.x - self.ny * bar.y, LENGTH)
            for n, bar in enumerate(bars, 1)
        ]
        self.dt = working(f"{name}: depth of the furthest bar", maximum(*self.depths), LENGTH)

    def block(self, c: Num) -> Part:
        column, nx, ny = self.column, self.nx, self.ny
        level = working(
            f"{self.name}: edge of the block", maximum(self.top - self.materials.beta1 * c, -self.top), LENGTH
        )
        circle = outlines.Circle(column.h / 2).beyond(nx, ny, level)
        wedges = []
        for start, end in pairwise(outlines.rectangle_corners(column.b, column.h)):
            first, last = (nx * x + ny * y - level for x, y in (start, end))
            apex = (nx * level, ny * level)
            wedges.append(outlines.wedge(start, end, apex, outlines.share_beyond(first, last), first > last))
        return Part(*(where(column.circular, own, sum(parts)) for own, *parts in zip(circle, *wedges, strict=True)))

    def at(self, c: Num) -> State:
        block, stress = self.block(c), self.materials.block_stress
        steel = [
            working(f"{self.name}: force in bar {n}", bar_force(self.materials, bar.area, bar.db, depth, c), FORCE)
            for n, (bar, depth) in enumerate(zip(self.bars, self.depths, strict=True), 1)
        ]
        pairs = list(zip(steel, self.bars, strict=True))
        return State(
            block,
            steel,
            working(f"{self.name}: Pn", stress * block.area + total(steel), FORCE),
            working(f"{self.name}: Mnx", stress * block.y_moment + total([F * bar.y for F, bar in pairs]), MOMENT),
            working(f"{self.name}: Mny", stress * block.x_moment + total([F * bar.x for F, bar in pairs]), MOMENT),
        )

    def depth_at(self, eps_t: Num) -> Num:
        return working(f"{self.name}: c", self.dt * EPS_CU / (EPS_CU + eps_t), LENGTH)

    def balanced_force(self) -> Num:
        """Only 318-25 needs it."""
        return (
            self.at(self.depth_at(phi.yield_strain(self.calc, self.column.fy))).P
            if self.calc.year(ACI) >= 2025
            else 0.0
        )

    def moment(self, state: State) -> Num:
        """The resultant. About an axis of symmetry it has only one component."""
        if isinstance(self.theta, float):
            return self.ny * state.Mx + self.nx * state.My
        return (state.Mx**2 + state.My**2) ** 0.5

    def on_ray(self, Pu: Num, Mu: Num) -> Point:
        """The point on a demand's ray, by halving the range of c/(c + dt) in a cell for each step."""
        share: Num = 0.5
        for step in range(2, _HALVINGS + 2):
            state = self.at(working(f"{self.name}: trial c", self.dt * share / (1 - share), LENGTH))
            deeper = Pu * self.moment(state) > Mu * state.P
            share = working(f"{self.name}: c/(c + dt)", share + where(deeper, 1.0, -1.0) / 2.0**step)
        c = working(f"{self.name}: c", self.dt * share / (1 - share), LENGTH)
        state = self.at(c)
        moments = self.ny * self.moment(state), self.nx * self.moment(state)
        return Point(self.theta, c, state.P, *moments, self.dt, self.balanced_force())

    def curve(self, cap: Num, tension: Num) -> Iterator[tuple[tuple[Num, Num], tuple[Num, Num]]]:
        """(M, P) of the nominal and of the design curve, from compression to tension."""
        P_balanced, strains = self.balanced_force(), column_curve.charted_strains(self.calc, self.column.fy)
        pole = self.at(self.depth_at(-0.999999 * EPS_CU)).P
        yield (0.0, pole), (0.0, cap)
        for c in map(self.depth_at, strains):
            state = self.at(c)
            point = Point(self.theta, c, state.P, state.Mx, state.My, self.dt, P_balanced)
            factor = column_surfaces.reduction(self.calc, self.column, point)
            scale = working(f"{self.name}: φ, with the axial limit", column_curve.design_scale(factor, state.P, cap))
            yield (self.moment(state), state.P), (scale * self.moment(state), scale * state.P)
        yield (0.0, -tension / phi.TENSION), (0.0, -tension)


def written_out(calc: Calc, column: Column, slots: int, theta: Num, c: Num) -> tuple[Num, Num, Num]:
    """Pn, Mnx and Mny at a neutral axis, as lines that a reader can sum."""
    bent = Bent(calc, column, bar_cells(column, slots), theta, "Solved")
    bars = list(zip(bent.bars, bent.depths, strict=True))
    return resultants(calc, calc.step, bent.materials, bent.block(c), bars, c)
