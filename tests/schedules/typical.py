"""A member of each type that passes with room to spare, under the plain headers and in inch-pound units."""

import pandas as pd

import rcxl

MATERIALS = {"Mark": "M1", "fc": 4000, "fy": 60000}
BEAM = MATERIALS | {"Type": "beam", "b": 14, "h": 24, "Bottom bars": "3#8", "Top bars": "3#7", "Stirrups": "#4@8"}
BEAM |= {"Mu+": 150, "Mu-": 100, "Vu": 30}
SLAB = MATERIALS | {"Type": "slab", "h": 7, "Bottom bars": "#5@12", "Top bars": "#5@12", "Shrinkage bars": "#4@12"}
SLAB |= {"Mu+": 4, "Mu-": 4, "Vu": 2}
COLUMN = MATERIALS | {"Type": "column", "b": 18, "h": 18, "Bars": "8#8", "Ties": "3 legs #3@12", "Pu": 300, "Mux": 40}
PAD = MATERIALS | {"Type": "footing", "B": 8, "L": 8, "h": 24, "c1": 18, "c2": 18, "Bars": "9#7", "Dowels": "4#7"}
PAD |= {"qa": 4000, "PD": 120, "PL": 70}
STRIP = MATERIALS | {"Type": "wall footing", "B": 5, "h": 15, "Wall": 12, "Bars": "#5@9", "Long bars": "6#5"}
STRIP |= {"qa": 4000, "wD": 9, "wL": 6}
MEMBERS = (BEAM, SLAB, COLUMN, PAD, STRIP)


def without(member, *headers):
    return {header: value for header, value in member.items() if header not in headers}


def check(row, code=None, **options):
    return rcxl.check(pd.DataFrame([row]), code, **options).iloc[0]
