"""Builds the schedule that has a row for each of a member's combinations and stations."""

from dataclasses import dataclass
from functools import partial

import numpy as np

from rcxl.core.arrays import Array
from rcxl.core.calc import figure
from rcxl.core.doubts import Doubt, Tried
from rcxl.core.editions import Edition
from rcxl.core.kinds import SPAN
from rcxl.schedules.effects import M2, M3, V2, V3, Acting, Joining, P, T, Untaken
from rcxl.schedules.forces import ends
from rcxl.schedules.forces.export import CONCURRENT, MAX, MIN, Member, together
from rcxl.schedules.forces.points import Combination, Points, joined
from rcxl.schedules.forces.sizing import values
from rcxl.schedules.reading.cells import blank
from rcxl.schedules.reading.table import listing
from rcxl.schedules.schedule import FieldColumn, Schedule, add_sentence
from rcxl.schedules.values import members_of

_TURNED = [P, V3, V2, T, M3, M2]
_SIDES = {MIN: " (least P)", CONCURRENT: "", MAX: " (greatest P)"}


@dataclass
class Pairs:
    """A schedule with a row for each pairing of its own rows with a member of the export."""

    schedule: Schedule
    member: Array
    """-1 for a row with none."""
    turned: Array


def expand(pairs: Pairs, points: Points, members: list[Member], joining: Joining) -> Schedule:
    own, edition = pairs.schedule, pairs.schedule.edition
    pair, points = _points_of(pairs, points)
    slender: dict[str, Array] = {}
    if lengths := own.columns.keys() & joining.lengths:
        measured = np.any([~blank(own.columns[name].cells) for name in lengths], axis=0)
        pair, points, slender = _with_ends(pair, points, measured)
    found, untaken = joining.demands(_acting(own, pair, points))
    for one in untaken:
        _hold_back(own, one, edition)
    schedule = own.only(pair)
    schedule.cases = _case_names(points, members, _shared(own)[pair], edition)
    doubtful = np.array([one.doubtful for one in points.combinations], bool)[points.combination]
    if doubtful.any():
        schedule.doubtful = _doubt([one for one in points.combinations if one.doubtful]), doubtful
    empty = np.flatnonzero(points.member < 0)
    for name, cells in (found | slender).items():
        field = own.member_type.by_name[name]
        cells[empty] = None
        if field.param.required or not blank(cells).all():
            place = partial(_place, schedule.marks, schedule.cases)
            schedule.columns[name] = FieldColumn(field.header, cells, edition.unit(field.param.kind), place)
    return schedule


def _acting(own: Schedule, pair: Array, points: Points) -> Acting:
    return Acting(
        own.edition,
        axial=np.where(points.side == MIN, points.low[:, P], points.high[:, P]),
        low=points.low,
        high=points.high,
        service=np.array([one.service for one in points.combinations], bool)[points.combination],
        dead_factor=np.array([one.dead_factor for one in points.combinations], float)[points.combination],
        starts=np.flatnonzero(np.diff(pair, prepend=-1)),
        section=partial(values, own),
    )


def _doubt(combinations: list[Combination]) -> Doubt:
    """Of combinations that may not be what their names were taken to show."""
    roles = {one.case: "service" if one.service else "factored" for one in combinations}
    listed = listing((f'"{name}" as {role}' for name, role in roles.items()), len(roles), 4)
    name = next(iter(roles))
    cure = f'Say what each is, as in --case "{name}=factored" or --case "{name}=service".'
    return Doubt("with the combinations sorted by their names", f"with {listed}", cure, Tried.IF_IT_PASSES)


def _place(marks: Array, cases: Array, row: int) -> str:
    return f"The export's {marks[row]}, {cases[row]}"


def _points_of(pairs: Pairs, points: Points) -> tuple[Array, Points]:
    """Every point of each pair, in order; and one with no effects for a pair that has none."""
    if not len(points.member) or (pairs.member < 0).any() or not np.isin(pairs.member, points.member).all():
        points = joined([points, Points.nothing()])
    order = np.argsort(points.member, kind="stable")
    ordered = points.member[order]
    member = np.where(np.isin(pairs.member, points.member), pairs.member, -1)
    first = np.searchsorted(ordered, member)
    counts = np.searchsorted(ordered, member, "right") - first
    pair = np.repeat(np.arange(len(member)), counts)
    found = points.only(order[np.arange(len(pair)) - (np.cumsum(counts) - counts - first)[pair]])
    if (turned := pairs.turned[pair]).any():
        for effects in (found.low, found.high):
            effects[turned] = effects[turned][:, _TURNED]
    return pair, found


def _with_ends(pair: Array, points: Points, measured: Array) -> tuple[Array, Points, dict[str, Array]]:
    found = ends.end_moments(points, pair)
    sources, extra = ends.both_larger_ends(points, pair)
    wanted = np.flatnonzero(measured[pair[sources[0]]])
    about = {"x": sources[0][wanted], "y": sources[1][wanted]}
    found = {name: np.concatenate([cells, cells[about[name[-1]]]]) for name, cells in found.items()}
    pair = np.concatenate([pair, pair[about["x"]]])
    order = np.argsort(pair, kind="stable")
    points = joined([points, extra.only(wanted)]).only(order)
    return pair[order], points, {name: cells[order] for name, cells in found.items()}


def _hold_back(own: Schedule, untaken: Untaken, edition: Edition) -> None:
    """Keep from being OK the pairs with too much of it. It stays as an unused column, so that a designed
    schedule cannot pass without it either."""
    over = np.flatnonzero(untaken.value > untaken.limit)
    unit = edition.unit(untaken.kind)
    value, limit = (edition.show(amount, untaken.kind) for amount in (untaken.value, untaken.limit))
    for row in over.tolist():
        text = (
            f"The export's {untaken.name.lower()} of {figure(value[row])} {unit} is not checked, "
            f"and is over the {figure(limit[row])} {unit} that may be neglected."
        )
        add_sentence(own.unchecked, [row], text)
    if len(over):
        header = f"{untaken.name} ({unit})"
        cells = np.where(untaken.value > untaken.limit, value, np.nan)
        own.unused = [*(column for column in own.unused if column.header != header), FieldColumn(header, cells, unit)]


def _shared(own: Schedule) -> Array:
    """The pairs whose member stands for several of the export's, so that a case must name which."""
    member = members_of(own)
    return np.bincount(member)[member] > 1


def _case_names(points: Points, members: list[Member], shared: Array, edition: Edition) -> Array:
    stations, station = np.unique(points.station, return_inverse=True)
    named = np.where(shared, points.member + 1, 0)
    first, index = together(points.combination, points.side + 1, station, named)
    unit = edition.unit(SPAN)
    places = [f" at {x:.4g} {unit}" if np.isfinite(x) else ", larger end moments" if x > 0 else "" for x in stations]
    parts = [
        np.array(["", *(f"{member}: " for member in members)], object)[named[first]],
        np.array([one.name for one in points.combinations], object)[points.combination[first]],
        np.array([_SIDES[side] for side in sorted(_SIDES)], object)[points.side[first] + 1],
        np.array(places, object)[station[first]],
    ]
    return (parts[0] + parts[1] + parts[2] + parts[3])[index]
