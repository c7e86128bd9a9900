"""Bending strength of a rectangular or flanged section by strain compatibility, in closed form."""

from typing import NamedTuple

from rcxl.core.calc import Calc
from rcxl.core.expr import Role
from rcxl.core.kinds import FLAG, LENGTH
from rcxl.core.ops import Num, anywhere, clamp, divide, minimum, negate, sqrt, where


class Section(NamedTuple):
    """Depths are from the compression face. None means no compression steel, or no flange."""

    b: Num
    d: Num
    As: Num
    As_comp: Num = None
    d_comp: Num = None
    bf: Num = None
    hf: Num = None


class Materials(NamedTuple):
    """A uniform stress block of depth beta1·c, and elastic-perfectly-plastic steel."""

    block_stress: Num
    beta1: Num
    eps_cu: float
    fy: Num
    Es: Num

    def steel_stress(self, depth: Num, c: Num) -> Num:
        """Stress in steel at `depth`, compression positive."""
        return clamp(self.Es * self.eps_cu * (c - depth) / c, -self.fy, self.fy)


class Equilibrium(NamedTuple):
    c: Num
    displaced: Num
    """Stress to take off the compression steel for the concrete that it displaces."""


def neutral_axis(calc: Calc, section: Section, materials: Materials) -> Equilibrium:
    """The depth c at which the forces balance.

    The net compression grows with c, so its sign at the depth where a steel starts to yield, or the
    block leaves the flange, tells on which side of that depth c lies. Once the state of each part is
    known, equilibrium is linear in c, or quadratic where some steel is elastic.
    """
    b, d, As, As_comp, d_comp, bf, hf = section
    block, beta1, eps_cu, fy, Es = materials
    f_cu = Es * eps_cu
    displaced: Num = 0.0

    def net(c: Num) -> Num:
        force = block * b * beta1 * c + As * materials.steel_stress(d, c)
        if bf is not None:
            force = force + block * (bf - b) * minimum(beta1 * c, hf)
        if As_comp is not None:
            force = force + As_comp * (materials.steel_stress(d_comp, c) - displaced)
        return force

    def state(symbol: str, holds: Num, description: str, reads: str) -> Num:
        with calc.part(role=Role.SOLVING):
            return calc.step(symbol, holds, description, FLAG, reads=reads)

    if As_comp is not None:
        inside = (As_comp > 0) & (net(d_comp / beta1) < 0)
        inside = state("in_block", inside, "Compression steel is in the block", "C < T when a = d'")
        displaced = where(inside, block, 0.0)

    yields = net(d * f_cu / (f_cu + fy)) >= 0
    yields = state("yields", yields, "Tension steel yields", "C ≥ T at the balanced strain")
    width, pull = b, where(yields, As * fy, -As * f_cu)
    elastic, moment = negate(yields), where(yields, 0.0, As * f_cu * d)

    if bf is not None:
        in_web = (bf > b) & (net(where(bf > b, hf, d) / beta1) < 0)
        in_web = state("in_web", in_web, "The block leaves the flange", "C < T when a = hf")
        width = where(in_web, b, bf)
        pull = pull - where(in_web, block * (bf - b) * hf, 0.0)

    if As_comp is not None:
        # Steel stronger than Es·eps_cu never yields in compression.
        crushes = (fy < f_cu) & (net(divide(d_comp * f_cu, f_cu - fy, d)) <= 0)
        crushes = state("yields_comp", crushes, "Compression steel yields", "C ≤ T when it starts to")
        stretches = net(d_comp * f_cu / (f_cu + fy)) >= 0
        stretches = state("yields_back", stretches, "It yields in tension", "C ≥ T when it starts to")
        plastic = crushes | stretches
        pull = pull - As_comp * (where(crushes, fy, where(stretches, -fy, f_cu)) - displaced)
        moment = moment + where(plastic, 0.0, As_comp * f_cu * d_comp)
        elastic = elastic | ((As_comp > 0) & negate(plastic))

    per_depth = block * beta1 * width
    if not anywhere(elastic):
        return Equilibrium(pull / per_depth, displaced)
    with calc.part(when=elastic, role=Role.SOLVING):
        p = calc.step("c_p", pull / per_depth, "Elastic steel: c² − c_p·c − c_q² = 0", LENGTH)
        q = calc.step("c_q", sqrt(moment / per_depth), "Constant term of that equation", LENGTH)
    c = where(elastic, p / 2 + sqrt(p**2 / 4 + q**2), pull / per_depth)
    return Equilibrium(c, displaced)
