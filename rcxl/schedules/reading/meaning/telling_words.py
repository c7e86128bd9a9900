"""The words by which a column that rcxl does not read shows itself harmless, or structural."""

import re

from rcxl.schedules.reading import spanish, vocabulary
from rcxl.schedules.reading.vocabulary import word_set

# Harmless, unless they stand beside a load or an effect.
ABOUT_MONEY = word_set("cost costs price prices usd eur budget labor labour tax fee fees wage hours")
ABOUT_AMOUNTS = word_set("volume vol formwork forms shuttering takeoff quantities tonnage carbon cy cuyd")
ABOUT_HEIGHTS = word_set("elevation elev northing easting coordinate coordinates coord tof toc tos bof ffl ssl rl cota")
FOR_DRAWINGS = word_set("camber chamfer slump blinding mud cutback extension perimeter lap splice")
WITH_AN_AXIS = word_set("x y z start end global grid i j 1 2")
OFFSETS = ({"top", "offset"}, {"base", "offset"}, {"z", "offset"}, {"z", "offset", "value"})

# Harmless, unless they stand beside any structural word over numbers.
REMARKS = word_set("remark remarks note notes comment comments description observations message")
ABOUT_PAPERS = word_set(
    "rev revision revised date drawn checked approved engineer designer author guid url link issued"
)
LABELS = word_set(
    "use usage room location grid grids gridline gridlines line zone phase pour building block wing project job "
    "drawing dwg sheet detail ref reference family level levels station by id code name label mark finish color "
    "colour supplier ticket delivered list direction node"
)
COUNTS = word_set("qty quantity count number no nos pcs pieces item items amount total area")
WEIGHTS = word_set("weight wt mass")
STUFF = word_set("steel bars concrete stirrups ties")
"""What may be counted or weighed."""

# The user's own results.
STRENGTHS = word_set("capacity capacities resistance resisting cracking")
STRENGTH_SYMBOL = re.compile(r"(?:phi|f)?(?:[mvtp]n[xy]?|v[cs]|[mt]cr|tth|[mv]rd?|[nt]rd)")
RATIOS = word_set("ratio dcr utilization utilisation unity uc ur fos margin rho")
VERDICTS = word_set("check status result results ok governs clause pass")
NEEDS = word_set("req reqd required needed")
AMOUNTS_OF_STEEL = NEEDS | word_set("min max prov provided")
STEEL_RESULTS = word_set("as av at al ast bars steel spacing s")

ACTIONS = word_set(
    "moment shear torsion torsional torque axial bending flexure flexural force forces reaction reactions thrust "
    "uplift overturning compression tension demand demands"
)
THE_MEMBER = word_set(
    "beam beams girder girders joist joists lintel lintels bm column columns col cols slab slabs "
    "footing footings ftg ftgs pad pads foundation foundations"
)
"""These do not follow the member types, since a new one may be a load on the others: the weight of a wall."""
WITH_A_STRENGTH = (
    ACTIONS
    | vocabulary.PLACES
    | THE_MEMBER
    | word_set("phi design nominal ultimate factored section concrete steel stirrups pos neg max x y m v p t punching")
    | word_set("one two way bearing soil provided prov")
)
"""A strength beside any other word may be that of something which the member carries: a crane's capacity."""
LOADS = word_set(
    "load loads loading dead live imposed superimposed sustained permanent variable snow wind seismic earthquake "
    "quake rain roof partition partitions finishes cladding equipment surcharge pressure gravity lateral tributary "
    "trib dl ll sdl sidl udl wl eq sobrecarga"
)
DENIALS_MATTER = word_set("braced factored tied rectangular concentric centered continuous")
"""Headers under which "no" is not what rcxl takes for granted."""
STRUCTURAL = (
    ACTIONS
    | LOADS
    | WEIGHTS
    | DENIALS_MATTER
    | word_set(
        "ultimate service unfactored uls sls envelope combo comb lc stress strength yield grade density bars "
        "stirrups ties hoops spiral dowel dowels crossties legs spacing layer hook hooks mesh bundle cover span "
        "length height width depth thickness diameter dia flange cantilever overhang eccentric eccentricity ecc "
        "offset opening openings unbraced sway slender slenderness fixity curvature sign sense bearing lightweight "
        "exposure earth prestress prestressed tendon tendons strand strands deflection limit allowable round circular"
    )
    | word_set(spanish.STRUCTURAL)
)
OVER_NUMBERS = (vocabulary.PLACES - {"at"}) | word_set(
    "bm sf bmd sfd otm rxn as ast asc av fc fck fcu fy fyk lu le kl klu ex ey cm cv lam lambda beta sigma pos neg max "
    "min maximum minimum peak case factor steel concrete soil wall floor point uniform size "
    "above transfer hanger crane topping screed facade backfill storage mep piles"
)
"""Structural only in a column of numbers."""
_PLACE = "|".join(
    sorted(vocabulary.PLACES - {"at"} | word_set("sup bot cant max min pos neg tot total net adm eq l r"))
)
_CASE = "ult|u[a-z]?|ed|sd|dl|ll|sdl|serv?|sus|[aeo]|[b-df-hj-np-tv-z]|(?<=[mv])[b-df-hj-np-tv-z]{2}"
SYMBOL = re.compile(rf"[mvpntwqfgrhlσ](?:[xyz]{{1,2}})?(?:{_CASE})?(?:[xyz]{{1,2}})?(?:{_PLACE})?")
"""A letter with subscripts, which seldom have a vowel: Vz, MEd, Mf, qk, Ht, Mleft."""
EVERYDAY = word_set("for per car no nr num to pcs run mud fee tax rev ref rfi hr rating")
"""Words that only look like the symbol or the abbreviation of an effect."""
IN_A_CELL = {
    word: said_by
    for said_by, found in {
        ("support", "cant|vola|nsula"): "cantilever voladizo volado mensula",
        ("shape", "round|circ|redond"): "round circular redonda",
        ("lam", r"^0?\.|^0,"): "lightweight lwc",
        ("sway", "^[yt1]"): "sway unbraced",
        ("", ""): "prestressed tensioned pt hollow smf smrf imf imrf eccentric combined pile tension hogging "
        "postensado postensada pretensado pretensada excentrica combinada medianera pilote traccion",
    }.items()
    for word in found.split()
}
"""What changes a member under any header; with the field, and a pattern of its cell, that would say the same."""
AMOUNT_IN_TEXT = re.compile(r"(?i)\d ?(?:[pk]si|[mk]pa|[pk][sl]f|kips?|kn)\b|\bgrade ?\d")

SERVICE = re.compile(r"(?:[mvpnwq][xy]?)?(?:dl|ll|sdl)[xy]?|(?!ns)[mvpnwq][xy]?(?:[dlswea]|lr|serv?|sus)[xy]?")
"""The symbol of an unfactored effect: PD, MxL, LL."""
