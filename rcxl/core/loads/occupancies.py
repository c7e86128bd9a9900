"""Minimum live loads by occupancy: Table 4-1 of ASCE 7-05 and 7-10, Table 4.3-1 of 7-16 and 7-22."""

from typing import NamedTuple

from rcxl.core.editions import Edition
from rcxl.core.loads.editions import loads_year

# The SI figures as the standard prints them.
_KPA = {
    **{10: 0.48, 20: 0.96, 30: 1.44, 40: 1.92, 50: 2.40, 60: 2.87, 75: 3.59, 80: 3.83},
    **{100: 4.79, 125: 6.00, 150: 7.18, 250: 11.97},
}
_KN = {200: 0.89, 300: 1.33, 1000: 4.45, 2000: 8.90, 3000: 13.35, 8000: 35.60}


class Occupancy(NamedTuple):
    name: str
    psf: int
    pounds: int = 0
    """The concentrated load; 0 where there is none."""
    also: str = ""
    """Other names for it, between semicolons."""
    first: int = 2005
    last: int = 2022
    """The years of ASCE 7 that have this row."""
    note: str = ""

    def uniform(self, edition: Edition) -> float:
        """In psf or kPa."""
        return float(_KPA.get(self.psf, 0) if edition.si else self.psf)

    def concentrated(self, edition: Edition) -> float:
        """In kip or kN."""
        return float(_KN.get(self.pounds, 0)) if edition.si else self.pounds / 1000


_PARTITIONS = "Add 15 psf [0.72 kPa] for partitions that may be moved."
_DECKS = "1.5 times the load of the area served, and no more than 100 psf"
_ROWS = (
    Occupancy("access floors, office use", 50, 2000),
    Occupancy("access floors, computer use", 100, 2000),
    Occupancy("armories and drill rooms", 150, also="armory; drill room"),
    Occupancy("assembly, fixed seats", 60, also="theater fixed seats; auditorium fixed seats"),
    Occupancy("assembly, lobbies", 100, also="theater lobby"),
    Occupancy("assembly, movable seats", 100, also="auditorium movable seats"),
    Occupancy("assembly, platforms", 100),
    Occupancy("assembly, stage floors", 150, also="stage"),
    Occupancy("balconies", 100, also="exterior balcony", last=2005),
    Occupancy("balconies, one- and two-family, up to 100 ft²", 60, also="small residential balcony", last=2005),
    Occupancy("balconies and decks", 100, also="balcony; deck", first=2010, note=f"The upper limit: {_DECKS}."),
    Occupancy("balconies and decks, residential", 60, also="residential balcony", first=2010, note=f"{_DECKS}."),
    Occupancy("bowling alleys and poolrooms", 75, also="bowling; pool room"),
    Occupancy("catwalks for maintenance", 40, 300),
    Occupancy("corridors, first floor", 100),
    Occupancy("dance halls and ballrooms", 100),
    Occupancy("dining rooms and restaurants", 100, also="dining"),
    Occupancy("fire escapes", 100),
    Occupancy("fire escapes, single-family", 40),
    Occupancy("garages, passenger vehicles", 40, 3000, "garage; parking; parking garage; car park"),
    Occupancy("grandstands and bleachers", 100, also="reviewing stand; stadium bleachers", note="Sway forces act too."),
    Occupancy("gymnasiums", 100, also="gym"),
    Occupancy("hospitals, operating rooms", 60, 1000, "hospital laboratory"),
    Occupancy("hospitals, patient rooms", 40, 1000, "hospital ward; hospital room"),
    Occupancy("hospitals, corridors above first floor", 80, 1000, "hospital upper corridor"),
    Occupancy("hotels and apartments, private rooms", 40, also="apartment; hotel room; hotel guest room"),
    Occupancy("hotels and apartments, public rooms", 100),
    Occupancy("libraries, reading rooms", 60, 1000),
    Occupancy("libraries, stack rooms", 150, 1000),
    Occupancy("libraries, corridors above first floor", 80, 1000, "library upper corridor"),
    Occupancy("manufacturing, light", 125, 2000),
    Occupancy("manufacturing, heavy", 250, 3000),
    Occupancy("marquees", 75),
    Occupancy("offices", 50, 2000, "office building", note=_PARTITIONS),
    Occupancy("offices, lobbies and first-floor corridors", 100, 2000),
    Occupancy("offices, corridors above first floor", 80, 2000, "office upper corridor"),
    Occupancy("penal institutions, cell blocks", 40, also="prison cell"),
    Occupancy("penal institutions, corridors", 100, also="prison corridor"),
    Occupancy("residential, attics without storage", 10, also="dwelling attic without storage"),
    Occupancy("residential, attics with storage", 20, also="storage attic"),
    Occupancy("residential, habitable attics and sleeping areas", 30, also="dwelling sleeping area"),
    Occupancy("residential, other areas", 40, also="residential; dwelling; house"),
    Occupancy("roofs, ordinary", 20, 300, "roof; flat roof; pitched roof", note="This is roof live load, Lr."),
    Occupancy("roofs, gardens and assembly", 100),
    Occupancy("schools, classrooms", 40, 1000),
    Occupancy("schools, first-floor corridors", 100, 1000),
    Occupancy("schools, corridors above first floor", 80, 1000, "school upper corridor"),
    Occupancy("scuttles, skylight ribs and accessible ceilings", 0, 200),
    Occupancy("sidewalks and driveways with trucks", 250, 8000),
    Occupancy("stadiums and arenas, fixed seats", 60, note="Sway forces act too."),
    Occupancy("stairs and exit ways", 100, 300, "stair; stairway"),
    Occupancy("stairs, one- and two-family", 40, 300, "dwelling stair"),
    Occupancy("storage above ceilings", 20),
    Occupancy("storage warehouses, light", 125, also="light storage"),
    Occupancy("storage warehouses, heavy", 250, also="heavy storage"),
    Occupancy("stores, retail, first floor", 100, 1000),
    Occupancy("stores, retail, upper floors", 75, 1000),
    Occupancy("stores, wholesale", 125, 1000),
    Occupancy("walkways and elevated platforms", 60),
    Occupancy("yards and terraces, pedestrian", 100, also="terrace"),
)


def occupancies(edition: Edition) -> list[Occupancy]:
    return [row for row in _ROWS if row.first <= loads_year(edition) <= row.last]


def table_name(edition: Edition) -> str:
    return f"ASCE 7-{loads_year(edition) % 100:02} Table {'4.3-1' if loads_year(edition) >= 2016 else '4-1'}"
