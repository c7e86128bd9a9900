"""ETABS's concrete beam design envelopes: the greatest moments, shear and torque at each end and in the middle."""

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from rcxl.core.editions import Edition
from rcxl.core.errors import InputError
from rcxl.core.kinds import FORCE, MOMENT
from rcxl.schedules.effects import M2, M3, V2, V3, Element, P, T
from rcxl.schedules.forces.export import CONCURRENT, ENVELOPE, Forces, LoadCase, Member, read_members
from rcxl.schedules.forces.tables import ExportTable
from rcxl.schedules.reading.table import listing

_NEGATIVE, _POSITIVE, _SHEAR, _TORQUE = range(4)
_COLUMNS = {
    _NEGATIVE: re.compile(r"negmoment|momentneg|momenttop"),
    _POSITIVE: re.compile(r"posmoment|momentpos|momentbot(?:tom)?"),
    _SHEAR: re.compile(r"shear(?:force)?|vu?"),
    _TORQUE: re.compile(r"t(?:orsion)?for\w+|torsion|tu?"),
}
_NEEDED = {"flexure": {_NEGATIVE: "-ve Moment", _POSITIVE: "+ve Moment"}, "shear": {_SHEAR: "Shear Force"}}
_OVERSTRESSED = re.compile(r"(?i)O/S(?![a-z])")
_UNKNOWN = {
    P: ("axial force", ("Nu", "axial_sign")),
    M2: ("minor-axis moment", ("Muy",)),
    V3: ("minor-axis shear", ("Vux",)),
    M3: ("moment", ("Mu_pos", "Mu_neg", "Mu")),
    V2: ("shear", ("Vu",)),
    T: ("torsion", ("Tu",)),
}
"""What an envelope may lack, and the fields in which a schedule may give it instead."""


class _Gathered:
    """The tables of flexure and of shear may be in different files."""

    def __init__(self) -> None:
        self.greatest: dict[tuple[Member, str], list[float]] = defaultdict(lambda: [np.nan] * len(_COLUMNS))
        """By member and location, without signs."""
        self.overstressed: dict[Member, list[str]] = defaultdict(list)
        self.held: set[int] = set()

    def add(self, table: ExportTable, edition: Edition) -> None:
        columns = {what: list(filter(pattern.fullmatch, table.columns)) for what, pattern in _COLUMNS.items()}
        needed = _NEEDED["flexure" if "flexure" in table.title else "shear"]
        if lacking := [header for what, header in needed.items() if not columns[what]]:
            raise InputError(f"{table.name} has no {' or '.join(lacking)} column. Export the whole table.")
        members, member = read_members(table)
        spots = [(members[one], at) for one, at in zip(member.tolist(), table.texts("location"), strict=True)]
        table = self._without_overstresses(table, spots)
        for what, names in columns.items():
            for name in names:
                self.held.add(what)
                numbers = table.numbers(name, FORCE if what == _SHEAR else MOMENT, edition, blanks=True)
                for spot, number in zip(spots, np.abs(numbers).tolist(), strict=True):
                    self.greatest[spot][what] = np.fmax(self.greatest[spot][what], number)

    def _without_overstresses(self, table: ExportTable, spots: Sequence[tuple[Member, str]]) -> ExportTable:
        """O/S stands in place of a combination, an area of steel or a force."""
        cells = table.grid.cells.copy()
        for name, col in table.columns.items():
            texts, index = table.labels(name)
            marked = np.isin(index, [place for place, text in enumerate(texts) if _OVERSTRESSED.match(text)])
            cells[table.rows[marked], col] = None
            for row in np.flatnonzero(marked).tolist():
                member, location = spots[row]
                self.overstressed[member].append(f"{table.grid.text(table.header_row, col)} at {location}")
        return replace(table, grid=replace(table.grid, cells=cells))

    def doubts(self) -> dict[Member, str]:
        words = {_NEGATIVE: "negative moment", _POSITIVE: "positive moment", _SHEAR: "shear"}
        gaps: dict[Member, list[str]] = defaultdict(list)
        for (member, location), values in self.greatest.items():
            for what in sorted(self.held & words.keys()):
                if np.isnan(values[what]):
                    gaps[member].append(f"{words[what]} at {location}")
        said = {member: f"The envelopes lack its {', '.join(gap)}. Export them again." for member, gap in gaps.items()}
        for member, places in self.overstressed.items():
            said[member] = (
                f"ETABS marks it overstressed (O/S), under {listing(places, len(places), 3)}, so its envelope may "
                "not hold what failed. Mend it in the model, or check it with Design Forces - Beams."
            )
        return said


def read_envelopes(tables: Sequence[ExportTable], edition: Edition, warnings: list[str]) -> Forces:
    """Two rows for each location, one for each sign of moment. Both have its greatest shear and its greatest torque,
    which is safe, since the tables do not say what acts together."""
    found = _Gathered()
    for table in tables:
        found.add(table, edition)
    members = {member: number for number, member in enumerate(dict.fromkeys(one for one, _ in found.greatest))}
    locations = list(dict.fromkeys(location for _, location in found.greatest))
    values = np.repeat(list(found.greatest.values()), 2, axis=0)
    effects = np.full((len(values), 6), np.nan)
    effects[:, V2], effects[:, T] = values[:, _SHEAR], values[:, _TORQUE]
    effects[0::2, M3], effects[1::2, M3] = 0.0 - values[0::2, _NEGATIVE], values[1::2, _POSITIVE]
    unknown = [said for effect, said in _UNKNOWN.items() if np.isnan(effects[:, effect]).all()]
    words = [word for word, _ in unknown]
    name = " and ".join(dict.fromkeys(table.name for table in tables))
    warnings.append(
        f"{name}: these envelopes hold no {', '.join(words[:-1])} or {words[-1]}, so none is checked unless "
        "a schedule gives it. For all of a beam's forces, export Design Forces - Beams."
    )
    if over := found.overstressed:
        warnings.append(f"{name}: ETABS marks as overstressed (O/S): {listing(over, len(over), 100)}.")
    return Forces(
        name=name,
        holds=(Element.BEAM,),
        members=list(members),
        member=np.repeat([members[member] for member, _ in found.greatest], 2),
        cases=[LoadCase(f"Envelope at {location}" if location else "Envelope", ENVELOPE, "") for location in locations],
        case=np.repeat([locations.index(location) for _, location in found.greatest], 2),
        side=np.full(len(values), CONCURRENT),
        station=np.full(len(values), np.nan),
        elements=[""],
        element=np.zeros(len(values), np.intp),
        effects=effects,
        absent=[],
        axes="",
        leaves=frozenset(field for _, fields in unknown for field in fields),
        doubts={members[member]: doubt for member, doubt in found.doubts().items()},
    )
