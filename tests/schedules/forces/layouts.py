"""Tables as ETABS exports them, and members to go with them."""

import pandas as pd

import rcxl

STEEL = {"fc": "30 MPa", "fy": "420 MPa"}
BEAM_BARS = {"Bottom bars": "3Ø25", "Top bars": "3Ø25", "Stirrups": "Ø10@150"}
COLUMN_BARS = {"Bars": "8Ø20", "Ties": "Ø10@200"}
SI, US = ("m", "kN", "kN-m"), ("ft", "kip", "kip-ft")


def forces(kind, members, units=SI, length=3):
    """`members` has (P, V2, M3) by label, at both ends. A label is its own unique name."""
    span, force, moment = units
    header = ["Story", kind, "Unique Name", "Output Case", "Case Type", "Station", "P", "V2", "V3", "T", "M2", "M3"]
    rows = [
        ["L1", label, label, "1.2D+1.6L", "Combination", station, P, V2, 0, 0, 0, M3]
        for label, (P, V2, M3) in members.items()
        for station in (0, length)
    ]
    return [[f"TABLE:  Element Forces - {kind}s"], header, [None] * 5 + [span, *[force] * 3, *[moment] * 3], *rows]


def assigned(**sections):
    """A section's name by label; or its shape and its name."""
    rows = [["L1", label, label, *((None, one) if isinstance(one, str) else one)] for label, one in sections.items()]
    header = ["Story", "Label", "UniqueName", "Shape", "Section Property"]
    return [["TABLE:  Frame Assignments - Section Properties"], header, [], *rows]


def rectangles(**sections):
    """The material, width and depth by name."""
    title = "TABLE:  Frame Section Property Definitions - Concrete Rectangular"
    rows = [[name, material, depth, width] for name, (material, width, depth) in sections.items()]
    return [[title], ["Name", "Material", "Depth", "Width"], [None, None, "m", "m"], *rows]


def concretes(*rows):
    return [["TABLE:  Material Properties - Concrete Data"], ["Material", "Fc", "LtWtConc"], [None, "kN/m²"], *rows]


def reactions(**joints):
    """The service load by label."""
    header = ["Story", "Label", "Unique Name", "Output Case", "Case Type", "FX", "FY", "FZ", "MX", "MY", "MZ"]
    rows = [
        ["Base", label, label, case, "Combination", 0, 0, factor * load, 0, 0, 0]
        for label, load in joints.items()
        for case, factor in (("SLS", 1), ("ULS", 1.4))
    ]
    return [["TABLE:  Joint Reactions"], header, [None] * 5 + ["kN"] * 3 + ["kN-m"] * 3, *rows]


def check(export, settings, *rows, **options):
    """The results by mark; with no rows, of the export's own members."""
    found = rcxl.check(pd.DataFrame(rows) if rows else None, forces=export, set=settings, **options)
    return found.set_index("mark")


def said(results, kind="warnings"):
    return "\n".join(results.attrs[kind])
