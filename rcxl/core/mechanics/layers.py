"""The forces on a rectangle with layers of steel, at a chosen depth of the neutral axis."""

from collections.abc import Sequence
from itertools import pairwise

from rcxl.core.mechanics.bending import Materials
from rcxl.core.ops import Num, divide, minimum, where


def resultants(b: Num, h: Num, layers: Sequence[tuple[Num, Num]], materials: Materials, c: Num) -> tuple[Num, Num]:
    """P, positive in compression, and M about mid-depth. A layer is its area and its depth."""
    a = minimum(materials.beta1 * c, h)
    P = materials.block_stress * b * a
    M = P * (h - a) / 2
    for area, depth in layers:
        force = area * (materials.steel_stress(depth, c) - where(depth < a, materials.block_stress, 0.0))
        P, M = P + force, M + force * (h / 2 - depth)
    return P, M


def moment_at(points: Sequence[tuple[Num, Num]], P: Num) -> Num:
    """M on the straight lines between some points (P, M); 0 beyond them. Where they fold, the later line holds."""
    M: Num = 0.0
    for (P1, M1), (P2, M2) in pairwise(points):
        M = where((P >= P1) & (P <= P2), M1 + (M2 - M1) * divide(P - P1, P2 - P1), M)
    return M
