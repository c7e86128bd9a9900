"""The parameters of two-way slabs and their columns, which cell functions and calc sheets share."""

from rcxl.core import kinds
from rcxl.core.aci.two_way import punching
from rcxl.inputs import common
from rcxl.inputs.footing_params import column_side
from rcxl.inputs.params import Choice, Quantity, Switch

C1 = column_side("c1", "Side of the column along the span; at an edge, perpendicular to it")
C2 = column_side("c2", "The column's other side")
D = common.size("d", "Effective depth of the slab: the mean of both directions")
H = Quantity("h", "Thickness of the slab", kinds.LENGTH, (3, 120), (75, 3000))
POSITION = Choice(
    "position",
    'Place of the column: "interior", "edge" or "corner"',
    tuple(punching.ALPHA_S),
    "interior",
    {"internal": "interior", "inner": "interior", "side": "edge"},
)
OVERHANG = Quantity("overhang", "Slab beyond the column's face at a free edge", kinds.LENGTH, (0, 120), (0, 3000), 0.0)
VU = common.force("Vu", "Factored shear on the critical section")
MU1 = common.moment("Mu1", "Unbalanced moment along c1; positive if it loads the inner face", None)
MU2 = common.moment("Mu2", "Unbalanced moment along c2; positive if it loads the inner face", None)
AT_COLUMN = Switch("at_column", "TRUE if the moments are about the column's centre, not the section's centroid")
STUDS = Switch("studs", "TRUE for headed studs, not stirrups")
REACH = Quantity(
    "reach", "From the column's face to the last line of stirrups or studs", kinds.LENGTH, (1, 240), (25, 6000), None
)

L1 = Quantity("l1", "Span along the frame, centre to centre", kinds.SPAN, (5, 60), (1.5, 18))
L2 = L1.but(name="l2", help="Span across the frame, centre to centre")
QL = common.area_load("qL", "Service live load")
SPANS = Quantity(
    "n_spans", "Continuous spans, in the direction that has fewer", kinds.RATIO, (1, 999), default=None, integer=True
)
