"""Two-way shear: critical sections, the stress on them, and the strength of concrete, stirrups and studs.

Direction 1 runs along c1; at an edge column it is perpendicular to the edge.
"""

from typing import NamedTuple

from rcxl.core.aci import materials, phi, shear
from rcxl.core.aci.editions import ACI
from rcxl.core.calc import Calc
from rcxl.core.kinds import AREA, FORCE, INERTIA, LENGTH, RATIO, STRESS
from rcxl.core.ops import Num, maximum, minimum, sqrt, where

ALPHA_S = {"interior": 40, "edge": 30, "corner": 20}
SECTION = "11.12.1.2; 08: 11.11.1.2; 14: 22.6.4.1"
CONCRETE = "11.12.2.1; 08: 11.11.2.1; 14: 22.6.5.2"
STRESSES = "11.12.6.2; 08: 11.11.7.2; 14: 8.4.4.2.3"
BY_FLEXURE = "13.5.3.2; 14: 8.4.2.3.2; 19: 8.4.2.2.2"
LEAST_STEEL = "8.6.1.2"


class Junction(NamedTuple):
    """A column, where it meets a slab or a footing."""

    c1: Num
    c2: Num
    d: Num
    """Of the slab: the mean of both directions."""
    position: str = "interior"
    overhang: Num = 0.0
    """Slab beyond the column's face at a free edge."""

    @property
    def open1(self) -> bool:
        """Whether direction 1 ends at a free edge."""
        return self.position != "interior"

    @property
    def open2(self) -> bool:
        return self.position == "corner"


class Perimeter(NamedTuple):
    """The critical section at d/2 from the column."""

    b1: Num
    b2: Num
    bo: Num


class Axis(NamedTuple):
    """A critical section as a moment along one direction bends it."""

    J: Num
    offset: Num
    """From the column's center to the section's centroid, away from the free edge."""


class Shape(NamedTuple):
    """What the stress on a section depends on. `corners` are measured from its centroid."""

    area: Num
    axes: tuple[Axis | None, Axis | None]
    corners: list[tuple[Num, Num]]
    J12: Num = None


def perimeter(calc: Calc, column: Junction) -> Perimeter:
    c1, c2, d, position, overhang = column
    b1 = c1 + d / 2 + overhang if column.open1 else c1 + d
    b2 = c2 + d / 2 + overhang if column.open2 else c2 + d
    b1 = calc.step("b1", b1, "Side of the critical section along c1", LENGTH, SECTION)
    b2 = calc.step("b2", b2, "Side of the critical section along c2", LENGTH, SECTION)
    bo = (2 - column.open2) * b1 + (2 - column.open1) * b2
    bo = calc.step("bo", bo, "Perimeter of the critical section", LENGTH, SECTION)
    if column.open1:
        calc.require(
            bo <= 2 * (c1 + c2 + 2 * d),
            f"overhang = {{overhang}} is so long that a closed section is shorter than the {position} one. "
            'Give position "interior".',
            overhang=(overhang, LENGTH),
        )
    return Perimeter(b1, b2, bo)


def unit_stress(calc: Calc, fc: Num, lam: Num, d: Num, *, size_effect: bool = True) -> Num:
    """λs·λ·√f'c, of which every two-way vc is a multiple. λs is from 318-19."""
    root = materials.capped_root(calc, fc, shear.ROOT_CAP)
    return (shear.size_factor(calc, d) if size_effect and calc.year(ACI) >= 2019 else 1.0) * lam * root


def concrete_stress(calc: Calc, column: Junction, bo: Num, unit: Num, most: float | None = None) -> Num:
    """vc without shear reinforcement; `most` replaces the 4 [0.33] of its first limit."""
    c1, c2, d, position, _ = column
    beta = calc.step("beta", maximum(c1, c2) / minimum(c1, c2), "Column's long side over short", RATIO, CONCRETE)
    alpha = calc.step("alpha_s", ALPHA_S[position], f"Factor for the {position} position", RATIO, CONCRETE)
    if not calc.edition.si:
        limits = (2 + 4 / beta, 2 + alpha * d / bo)
    elif calc.year(ACI) >= 2025:
        limits = (0.17 + 0.33 / beta, 0.17 + 0.083 * alpha * d / bo)
    else:
        limits = (0.17 * (1 + 2 / beta), 0.083 * (2 + alpha * d / bo))
    value = minimum(most or calc.coef(4, 0.33), *limits) * unit
    return calc.step("vc", value, "Two-way shear stress that the concrete carries", STRESS, CONCRETE)


def design_stress(calc: Calc, vc: Num) -> Num:
    return calc.step("phi_vc", phi.for_shear(calc) * vc, "Design stress", STRESS, "9.3.1; 14: 21.2.1")


def concrete_strength(calc: Calc, vc: Num, bo: Num, d: Num) -> Num:
    return calc.step(
        "phi_Vc", design_stress(calc, vc) * bo * d, "Design two-way strength of the concrete", FORCE, CONCRETE
    )


def flexure_share(calc: Calc, along: Num, across: Num, name: str = "1") -> Num:
    """γf, for a moment that spans the side `along`. The increase that the code permits is not taken."""
    value = 1 / (1 + 2 / 3 * sqrt(along / across))
    return calc.step(f"gamma_f{name}", value, f"Share of moment {name} taken by flexure", RATIO, BY_FLEXURE)


def _axis(calc: Calc, column: Junction, section: Perimeter, name: str) -> tuple[Axis, Num]:
    """Jc as the commentary gives it, and the distance from the centroid to the inner face."""
    d, first = column.d, name == "1"
    along, across, c = (section.b1, section.b2, column.c1) if first else (section.b2, section.b1, column.c2)
    ends_free, sides = (column.open1, 2 - column.open2) if first else (column.open2, 2 - column.open1)
    inner = sides * along**2 / (2 * section.bo) if ends_free else along / 2
    inner = calc.step(f"c_in{name}", inner, f"Centroid to the inner face, along c{name}", LENGTH, STRESSES)
    own = d * along**3 / 12 + along * d**3 / 12
    if ends_free:
        J = sides * (own + along * d * (along / 2 - inner) ** 2) + across * d * inner**2
    else:
        J = sides * own + 2 * across * d * inner**2
    J = calc.step(f"Jc{name}", J, f"Polar moment of the section, for moment {name}", INERTIA, STRESSES)
    return Axis(J, (c + d) / 2 - inner if ends_free else 0.0), inner


def shape(
    calc: Calc, column: Junction, section: Perimeter, bent: tuple[bool, bool], *, principal: bool = False
) -> Shape:
    """The section at d/2, for the directions that are `bent`. A `principal` corner section has its
    product of inertia, and needs both."""
    b1, b2, bo = section
    area = calc.step("Ac", bo * column.d, "Area of the critical section", AREA, STRESSES)
    first, x = _axis(calc, column, section, "1") if bent[0] else (None, 0.0)
    second, y = _axis(calc, column, section, "2") if bent[1] else (None, 0.0)
    xs, ys = [x, x - b1] if first else [x], [y, y - b2] if second else [y]
    corners = [(one, two) for one in xs for two in ys]
    J12 = None
    if column.open2 and first and second:
        corners.pop()  # no concrete lies at the slab's own corner
        if principal:
            J12 = calc.step("Jc12", -column.d * (b1 * b2) ** 2 / (4 * bo), "Product of inertia", INERTIA)
    return Shape(area, (first, second), corners, J12)


def stress(calc: Calc, section: Perimeter, form: Shape, Vu: Num, moments: tuple[Num, Num]) -> Num:
    """The greatest vu. A moment is about the centroid, and positive where it loads the inner face."""
    direct = calc.step("vuv", Vu / form.area, "Stress from the shear alone", STRESS, STRESSES)
    slopes: list[Num] = []
    sides = ((section.b1, section.b2), (section.b2, section.b1))
    for name, axis, Mu, (along, across) in zip("12", form.axes, moments, sides, strict=True):
        if axis is None:
            slopes.append(0.0)
            continue
        share = 1 - flexure_share(calc, along, across, name)
        share = calc.step(f"gamma_v{name}", share, f"Share of moment {name} taken by shear", RATIO, STRESSES)
        slopes.append(share * Mu / axis.J)
    first, second = form.axes
    if form.J12 is not None and first and second:
        r1, r2 = form.J12 / first.J, form.J12 / second.J
        slopes = [(slopes[0] - r1 * slopes[1]) / (1 - r1 * r2), (slopes[1] - r2 * slopes[0]) / (1 - r1 * r2)]
    value = maximum(*(abs(direct + slopes[0] * x + slopes[1] * y) for x, y in form.corners))
    terms = (f" + γv{i}·M{i}·x{i}/Jc{i}" for i, axis in zip("12", form.axes, strict=True) if axis)
    reads = f"greatest |vuv{''.join(terms)}|" + (", about the principal axes" if form.J12 is not None else "")
    return calc.step("vu", value, "Greatest shear stress, at a corner of the section", STRESS, STRESSES, reads)


def transfer_width(calc: Calc, column: Junction, h: Num) -> Num:
    """bslab: 1.5h on each side of the column, as far as there is slab."""
    value = column.c2 + 1.5 * h + minimum(column.overhang, 1.5 * h) if column.open2 else column.c2 + 3 * h
    clause = "13.5.3.2; 14: 8.4.2.3.3; 19: 8.4.2.2.3"
    return calc.step("b_slab", value, "Width of slab that transfers moment", LENGTH, clause)


def least_top_steel(calc: Calc, column: Junction, bo: Num, vuv: Num, unit: Num, width: Num, fy: Num) -> Num:
    """As,min within bslab against punching that starts in flexure. It is from 318-19."""
    if calc.year(ACI) < 2019:
        return 0.0
    factor = phi.for_shear(calc)
    value = 5 * vuv * width * bo / (factor * ALPHA_S[column.position] * fy)
    value = where(vuv > factor * calc.coef(2, 0.17) * unit, value, 0.0)
    return calc.step("As_punch", value, "Least steel in b_slab against punching", AREA, LEAST_STEEL)
