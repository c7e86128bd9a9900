"""The words by which a column that rcxl does not read shows itself harmless, or structural."""

import re

from rcxl.schedules.reading import names


def _set(text: str) -> frozenset[str]:
    return frozenset(text.split())


# Harmless, whatever they stand beside.
ABOUT_MONEY = _set("cost costs price prices usd eur budget labor labour tax fee fees wage hours")
ABOUT_AMOUNTS = _set("volume vol formwork forms shuttering takeoff quantities tonnage carbon cy cuyd")
ABOUT_HEIGHTS = _set("elevation elev northing easting coordinate coordinates coord coords tof toc tos bof ffl ssl")
ABOUT_PAPERS = _set("rev revision revised date drawn checked approved engineer designer author guid url link issued")

# Harmless, unless they stand beside a structural word over numbers.
REMARKS = _set("remark remarks note notes comment comments description observations observaciones notas message")
LABELS = _set(
    "use usage room location grid grids gridline gridlines line zone phase pour building block wing project job "
    "drawing dwg sheet detail ref reference family level levels station by id code name label finish color colour"
)
COUNTS = _set("qty quantity count number no nos pcs pieces item items amount total area")
WEIGHTS = _set("weight wt mass")
STUFF = _set("steel bars concrete stirrups ties total")
"""What may be counted or weighed."""

# The user's own results.
STRENGTHS = _set("capacity capacities resistance resisting cracking")
STRENGTH_SYMBOL = re.compile(r"(?:phi|f)?(?:[mvtp]n[xy]?|v[cs]|[mt]cr|tth|[mv]rd?|[nt]rd)")
RATIOS = _set("ratio dcr utilization utilisation unity uc ur fos margin rho")
VERDICTS = _set("check status result results ok governs clause pass")
NEEDS = _set("req reqd required needed")
STEEL_RESULTS = _set("as av at al ast bars steel spacing s")

ACTIONS = _set(
    "moment shear torsion torsional torque axial bending flexure flexural force forces reaction reactions thrust "
    "uplift compression tension demand demands momento cortante corte torsión axil fuerza"
)
LOADS = _set(
    "load loads loading dead live imposed superimposed sustained permanent variable snow wind seismic earthquake "
    "quake rain roof partition partitions finishes cladding equipment surcharge pressure gravity lateral tributary "
    "trib dl ll sdl sidl udl wl eq carga cargas sobrecarga muerta viva viento sismo"
)
STRUCTURAL = (
    ACTIONS
    | LOADS
    | WEIGHTS
    | _set(
        "factored ultimate service unfactored uls sls envelope combo comb lc stress strength yield grade density "
        "bars stirrups ties hoops spiral dowel dowels crossties legs spacing layer hook hooks lap splice mesh bundle "
        "cover span length height width depth thickness diameter dia flange cantilever overhang eccentricity ecc "
        "offset opening openings unbraced braced sway slender slenderness support supports fixity curvature soil "
        "bearing lightweight exposure prestress prestressed tendon tendons strand strands deflection camber limit "
        "allowable refuerzo estribos luz altura recubrimiento"
    )
)
OVER_NUMBERS = (names.PLACES - {"at"}) | _set(
    "bm sf bmd sfd as ast asc av fc fck fcu fy fyk lu ln kl klu lam lambda beta pos neg max min maximum minimum peak "
    "case factor steel concrete wall point uniform size"
)
"""Structural only in a column of numbers."""
_PLACE = "|".join(sorted(names.PLACES - {"at"} | {"sup", "max", "min", "pos", "neg", "tot", "l", "r"}))
SYMBOL = re.compile(
    rf"[mvpntwqfgr](?:ult|u|ed|sd|dl|ll|sdl|lr|serv?|sus|[adeklsw])?(?:[xyz]{{1,2}}[udl]?)?(?:{_PLACE})?"
)
"""An effect's letter with the usual subscripts: Vz, MEd, qk, Mleft."""
EVERYDAY = _set("for per car fee tax")
"""Words that only look like the symbol or the abbreviation of an effect."""
IN_A_CELL = _set("cantilever prestressed tensioned pt lightweight lwc sway smf smrf imf imrf hollow")
"""What changes a member, under any header."""

SERVICE = re.compile(r"(?:[mvpnwq][xy]?)?(?:dl|ll|sdl)[xy]?|[mvpnwq][xy]?(?:[dlswea]|lr|serv?|sus)[xy]?")
"""The symbol of an unfactored effect: PD, MxL, LL."""
