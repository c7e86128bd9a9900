"""Reads an export's frame forces and support reactions into rcxl's signs and units."""

import re
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from rcxl.core.arrays import Array
from rcxl.core.editions import Edition
from rcxl.core.errors import InputError
from rcxl.core.kinds import FORCE, MOMENT, SPAN
from rcxl.files.grid import address
from rcxl.inputs.params import squeeze
from rcxl.schedules.effects import Element, P, T
from rcxl.schedules.forces.tables import ExportTable

CONCURRENT, MAX, MIN = 0, 1, -1
ENVELOPE = "design envelope"
"""The type of a case that holds the worst of a design's combinations."""

_FRAMES, _SUPPORTS = (Element.BEAM, Element.COLUMN), (Element.SUPPORT,)
_LABELS = ("beam", "column", "frame", "joint", "jointlabel", "node", "label", "point")
_FRAME = ("p", "v2", "v3", "t", "m2", "m3")
_Z_UP, _Y_UP = ("fz", "fx", "fy", "mz", "mx", "my"), ("fy", "fx", "fz", "my", "mx", "mz")
_NUMBERED = ("f3", "f1", "f2", "m3", "m1", "m2")
_STEP_IN_NAME = re.compile(r"(.*\S) +(Max|Min)")
_NOISE = 1e-4  # of a kip or kN, and of their moments: what a solver leaves where there is none


class Member(NamedTuple):
    label: str
    storey: str
    unique: str

    def __str__(self) -> str:
        return f"{self.label or self.unique} at {self.storey}" if self.storey else self.label or self.unique


class LoadCase(NamedTuple):
    name: str
    type: str
    """The export's case type, without its case and spaces; "" where it gives none."""
    step: str
    """A step's number, for a case with several."""
    origin: str = ""
    """Its file, where several exports have a case of this name."""

    def __str__(self) -> str:
        name = f"{self.name} step {self.step}" if self.step else self.name
        return f"{name} in {self.origin}" if self.origin else name


@dataclass
class Forces:
    """One table. The arrays have a value for each of its rows."""

    name: str
    holds: tuple[Element, ...]
    """What it may be for."""
    members: list[Member]
    member: Array
    cases: list[LoadCase]
    case: Array
    side: Array
    """CONCURRENT, or MAX or MIN for a row of an envelope."""
    station: Array
    """In span units; NaN for a reaction."""
    elements: list[str]
    element: Array
    effects: Array
    """Six for each row, in shown units."""
    absent: list[str]
    """Effects that the table has no column for."""
    axes: str
    leaves: frozenset[str] = frozenset()
    """The fields that a schedule keeps, since tables of this kind do not hold them. Those effects are NaN."""
    doubts: dict[int, str] = field(default_factory=dict)
    """Why some members cannot be OK."""


class Layout(NamedTuple):
    holds: tuple[Element, ...]
    names: tuple[str, ...]
    """The columns of the six effects."""
    axes: str = ""


def layout_of(table: ExportTable) -> Layout | None:
    """None for a table that has neither frame forces nor reactions."""
    has = table.columns.keys()
    if not table.case_column or not table.first(*_LABELS, "uniquename"):
        return None
    if "station" in has and has & {"m3", "p"}:
        named = [element for element in _FRAMES if element.value in has or element.value in table.title]
        return Layout(tuple(named) or _FRAMES, _FRAME)
    supports = "reaction" in table.title or (not table.title and not has & {"beam", "frame", "member"})
    if not supports or not table.first("joint", "jointlabel", "node", "label", "point"):
        return None
    if "f3" in has:
        return Layout(_SUPPORTS, _NUMBERED, "B along axis 1, L along axis 2")
    if not has & {"fy", "fz"}:
        return None
    # STAAD's Y is vertical unless its headings say otherwise.
    if "node" in has and not ("fz" in has and squeeze(table.heading("fz")) == "vertical"):
        return Layout(_SUPPORTS, _Y_UP, "Y vertical, B along X, L along Z")
    return Layout(_SUPPORTS, _Z_UP, "Z vertical, B along X, L along Y")


def read_forces(table: ExportTable, layout: Layout, edition: Edition) -> Forces:
    holds, names, axes = layout
    effects = np.zeros((len(table.rows), 6))
    for place, name in enumerate(names):
        if name in table.columns:
            effects[:, place] = table.numbers(name, FORCE if place < T else MOMENT, edition)
    effects[np.abs(effects) < _NOISE] = 0.0
    station = np.full(len(table.rows), np.nan)
    if names is _FRAME:
        effects[:, P] = 0.0 - effects[:, P]
        station = table.numbers("station", SPAN, edition)
    absent = [name.upper() for name in names if name not in table.columns]
    elements, element = table.labels("element", "frameelem")
    (members, member), (cases, case, side) = read_members(table), _cases(table)
    return Forces(
        table.name, holds, members, member, cases, case, side, station, elements, element, effects, absent, axes
    )


def together(*indices: Array) -> tuple[Array, Array]:
    """The first row of each distinct set of some whole numbers, and each row's place among the sets."""
    key = np.zeros(len(indices[0]), np.int64)
    for index in indices:
        span = int(index.max(initial=0)) + 1
        if int(key.max(initial=0)) * span > 2**61:
            key = np.unique(key, return_inverse=True)[1]
        key = key * span + index
    _, first, place = np.unique(key, return_index=True, return_inverse=True)
    return first, place


def read_members(table: ExportTable) -> tuple[list[Member], Array]:
    labels, label = table.labels(*_LABELS)
    if "node" in table.columns and "" in labels:
        # STAAD names a node only in the first of its rows.
        label = label[np.maximum.accumulate(np.where(label != labels.index(""), np.arange(len(label)), 0))]
    parts = [(labels, label), table.labels("story", "storey"), table.labels("uniquename")]
    first, member = together(*(index for _, index in parts))
    members = list(map(Member, *(np.array(texts, object)[index[first]] for texts, index in parts)))
    for row, one in zip(first.tolist(), members, strict=True):
        if not (one.label or one.unique):
            raise InputError(f"{table.name}!{address(table.rows[row], 0)}: this row names no member. Export it again.")
    return members, member


def _cases(table: ExportTable) -> tuple[list[LoadCase], Array, Array]:
    parts = [
        table.labels(table.case_column or ""),
        table.labels("casetype"),
        table.labels("steptype"),
        table.labels("stepnumber", "stepnum"),
    ]
    first, index = together(*(index for _, index in parts))
    cases: dict[LoadCase, int] = {}
    places, sides = np.zeros((2, len(first)), np.intp)
    for place in np.argsort(first).tolist():
        name, kind, step_type, step = (texts[index[first[place]]] for texts, index in parts)
        if "steptype" not in table.columns and (match := _STEP_IN_NAME.fullmatch(name)):
            name, step_type = match.groups()
        kind = "mode" if squeeze(step_type) == "mode" else "combination" if "combo" in table.columns else squeeze(kind)
        sides[place] = {"max": MAX, "min": MIN}.get(step_type[:3].lower(), CONCURRENT)
        places[place] = cases.setdefault(LoadCase(name, kind, "" if sides[place] else step), len(cases))
    return list(cases), places[index], sides[index]
