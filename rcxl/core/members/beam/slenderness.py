"""Slenderness of a heavily compressed beam, taken as a braced column under uniform moment and lasting load."""

from typing import NamedTuple

from rcxl.core.aci import materials, slenderness
from rcxl.core.aci.editions import ACI
from rcxl.core.calc import Calc
from rcxl.core.checks import Check
from rcxl.core.kinds import INERTIA, RATIO
from rcxl.core.members.beam.section import Beam
from rcxl.core.members.span.demands import Loading
from rcxl.core.ops import Num, anywhere, divide, given, maximum, negate, otherwise, where


class Magnifier(NamedTuple):
    """About one axis."""

    delta: Num = 1.0
    least: Num = 0.0
    """M2,min, where the beam is slender."""

    def applied(self, moment: Num) -> Num:
        return self.delta * maximum(moment, self.least) if anywhere(self.least > 0) else moment


class Slender(NamedTuple):
    x: Magnifier
    y: Magnifier
    checks: list[Check]


def check(calc: Calc, beam: Beam, loading: Loading, Nu: Num, heavy: Num) -> Slender:
    """Where the compression is `heavy`. The span is the unsupported length; a slab braces it sideways."""
    known = heavy & given(loading.span)
    unknown = heavy & negate(known)
    calc.warn(unknown, "With this much compression it may be slender. Give Span to have that checked.")
    checks = [_check("Slenderness", slenderness.LIMIT, 0.0, 0.0, False, unknown)] if anywhere(heavy) else []
    if not anywhere(known):
        return Slender(Magnifier(), Magnifier(), checks)
    unbraced = known if beam.bf is None else known & (beam.slab <= beam.b)
    with calc.part("Slenderness", when=known):
        calc.assume("The ends do not sway, the moment is uniform, and all of Nu is sustained.")
        Ec = materials.concrete_modulus(calc, beam.fc, beam.wc)
    found = []
    for axis, b, h, when in (("x", beam.b, beam.h, known), ("y", beam.h, beam.b, unbraced)):
        with calc.part(f"Slenderness, bending about {axis}", f"_{axis}", when=when):
            magnifier, own = _about(calc, b, h, Ec, loading, Nu, when, axis)
        found.append(magnifier)
        checks += own
    return Slender(found[0], found[1], checks)


def _about(
    calc: Calc, b: Num, h: Num, Ec: Num, loading: Loading, Nu: Num, known: Num, axis: str
) -> tuple[Magnifier, list[Check]]:
    k, lu = where(loading.cantilever, 2.0, 1.0), otherwise(loading.span, 0.0)
    klu_r = slenderness.ratio(calc, k, lu, slenderness.gyration(calc, h, False))
    limit = slenderness.limit(calc, 0.0, True)  # that for sway is also that for uniform moment
    slender = known & slenderness.counts(calc, klu_r, limit)
    with calc.part(when=slender):
        Ig = calc.step("Ig", b * h**3 / 12, "Gross inertia of the web", INERTIA)
        EI = slenderness.sustained_stiffness(calc, slenderness.stiffness_of_concrete(Ec, Ig), 1.0)
        Pc = slenderness.critical_load(calc, EI, k, lu)
        most = slenderness.buckling_limit(Pc)
    stable = slender & (Nu <= most)
    with calc.part(when=stable):
        delta = slenderness.nonsway_magnifier(calc, 1.0, Nu, Pc)
        least = slenderness.least_moment(calc, Nu, h)
    checks = [
        _check(f"Short about {axis}: klu/r", slenderness.LIMIT, klu_r, limit, known & negate(slender)),
        _check(f"Nu/0.75Pc about {axis}", slenderness.MAGNIFIER, divide(Nu, most), 1.0, slender),
    ]
    if calc.year(ACI) >= 2008:
        about = f"Magnifier about {axis}"
        checks.append(_check(about, slenderness.SECOND_ORDER, delta, slenderness.MOST_MAGNIFIED, stable))
    calc.warn(
        slender & negate(stable & (delta <= slenderness.MOST_MAGNIFIED)),
        f"It is very slender about {axis} for its compression. If its ends are fixed or it is braced between them, "
        "check it as a column with its own lu and k.",
    )
    return Magnifier(where(stable, delta, 1.0), where(stable, least, 0.0)), checks


def _check(description: str, clause: str, demand: Num, capacity: Num, made: Num, needed: Num = False) -> Check:
    return Check("slenderness", description, clause, demand, capacity, RATIO, made=made, needed=needed)
