"""About how much steel a beam's rows need, and which rows are likely to govern. Estimates only save trials."""

from collections.abc import Iterator

import numpy as np

from rcxl.core.aci import columns, flexure, materials, phi
from rcxl.core.arrays import Array
from rcxl.core.calc import Calc
from rcxl.core.members.beam import flexure as beam_flexure
from rcxl.core.members.beam.checks import Loads
from rcxl.core.members.beam.interaction import chord_force
from rcxl.core.members.beam.layout import lay_out
from rcxl.core.members.beam.section import Beam
from rcxl.core.ops import Num, otherwise


def tension(member: Beam, loads: Loads, *, hogging: bool) -> Array:
    """About the least tension steel for each row's moment, however much compression steel helps."""
    Mu = (loads.found.hogging if hogging else loads.found.sagging).value
    shape, far = beam_flexure.section(member, hogging=hogging), member.bottom if hogging else member.top
    a = flexure.block_depth(Mu / phi.TENSION, shape.b if shape.bf is None else shape.bf, shape.d, member.fc)
    return Mu / (phi.TENSION * member.fy * (shape.d - np.minimum(a / 2, np.maximum(far.edge, a / 4))))


def compression(calc: Calc, member: Beam, As: Array, *, hogging: bool) -> Array:
    """The least far steel that could keep this tension steel ductile."""
    shape = beam_flexure.section(member, hogging=hogging)
    dt = (member.top if hogging else member.bottom).dt
    c = dt * materials.EPS_CU / (materials.EPS_CU + flexure.least_strain(calc, member.fy))
    a = materials.beta1(calc, member.fc) * c
    area = shape.b * a if shape.bf is None else shape.b * a + (shape.bf - shape.b) * np.minimum(a, shape.hf)
    return np.maximum(As - 0.85 * member.fc * area / member.fy, 0.0)


def together(calc: Calc, member: Beam, loads: Loads, *, hogging: bool) -> Array:
    """About the steel that a face needs for each row's moments and axial force together."""
    # The bars of both faces resist Muy, so each face adds about half of its chord force.
    chord = chord_force(member, loads.axial, loads.Muy / 2) / (phi.TENSION * member.fy)
    pushed = columns.required_steel(calc, np.maximum(loads.axial, 0.0), lay_out(member).Ag, member.fc, member.fy, False)
    return np.maximum(tension(member, loads, hogging=hogging) + chord, pushed / 2)


def severities(member: Beam, loads: Loads) -> Iterator[Num]:
    """Measures of a row's demands. A member's bars are nearly always decided by rows that are the worst by one."""
    found, Nu = loads.found, loads.axial
    Vu, Vux, Tu = found.shear.value, abs(otherwise(loads.Vux, 0.0)), abs(otherwise(loads.Tu, 0.0))
    yield from (Nu, -Nu, Tu, Vu, Vu - Nu / 6, Vux - Nu / 6, Vu + 2 * Tu / member.b)
    chord = chord_force(member, Nu, loads.Muy)
    for Mu in (found.sagging.value, found.hogging.value):
        couple = Mu / (0.8 * member.h)
        yield from (Mu, couple + chord + 2 * Tu / member.b, couple + chord + Nu / 2, np.where(Mu > 0, chord, 0.0))
