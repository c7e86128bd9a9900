"""The parameters that many functions and schedules share, each with its plausible range."""

from typing import Any

from rcxl.core import kinds
from rcxl.core.aci.cover import EXPOSURES
from rcxl.core.aci.editions import ACI
from rcxl.core.aci.serviceability import SUPPORTS
from rcxl.core.loads.editions import ASCE
from rcxl.inputs.codes import Code
from rcxl.inputs.grades import YieldStrength
from rcxl.inputs.params import REQUIRED, Choice, Quantity, Switch
from rcxl.inputs.steel import BarSize, Steel

CODE = Code('Edition, such as "318-14" or, in SI, "318M-19"', ACI)
LOAD_CODE = Code('Edition, such as "318-14", "318M-19" or "ASCE 7-22"', ACI, ASCE)


def size(name: str, help: str, default: Any = REQUIRED, *, zero: bool = False) -> Quantity:
    """A depth, thickness or side of a section."""
    return Quantity(name, help, kinds.LENGTH, (1, 240), (25, 6000), default, zero=zero)


def width(name: str, help: str, default: Any = REQUIRED, *, zero: bool = False) -> Quantity:
    """A width, which may be that of a whole slab or footing."""
    return Quantity(name, help, kinds.LENGTH, (1, 1200), (50, 30_000), default, zero=zero)


def cover(name: str, help: str, default: Any = REQUIRED) -> Quantity:
    return Quantity(name, help, kinds.LENGTH, (0.375, 12), (10, 300), default)


def spacing(name: str, help: str, default: Any = REQUIRED) -> Quantity:
    return Quantity(name, help, kinds.LENGTH, (0.75, 72), (20, 1800), default)


def span(name: str, help: str, default: Any = REQUIRED) -> Quantity:
    return Quantity(name, help, kinds.SPAN, (0.5, 200), (0.15, 60), default)


def force(name: str, help: str, default: Any = REQUIRED, *, signed: bool = True) -> Quantity:
    return Quantity(name, help, kinds.FORCE, (-1e5 if signed else 0.0, 1e5), (-5e5 if signed else 0.0, 5e5), default)


def moment(name: str, help: str, default: Any = REQUIRED, *, signed: bool = True) -> Quantity:
    return Quantity(name, help, kinds.MOMENT, (-5e5 if signed else 0.0, 5e5), (-7e5 if signed else 0.0, 7e5), default)


def line_load(name: str, help: str, default: Any = REQUIRED) -> Quantity:
    return Quantity(name, help, kinds.LINE_LOAD, (0, 100), (0, 1500), default)


def area_load(name: str, help: str, default: Any = REQUIRED) -> Quantity:
    return Quantity(name, help, kinds.AREA_LOAD, (2, 5000), (0.05, 240), default, zero=True)


FC = Quantity("fc", "Specified strength of the concrete, f'c", kinds.STRESS, (1500, 20_000), (10, 140))
FY = YieldStrength("fy", "Yield strength of the bars", kinds.STRESS, (30_000, 120_000), (200, 830))
FYT = FY.but(name="fyt", help="Yield strength of the stirrups", default=(60_000, 420))
LAM = Quantity(
    "lam", "Lightweight factor λ: 1 normalweight, 0.85 sand-, 0.75 all-lightweight", kinds.RATIO, (0.75, 1), default=1.0
)
WC = Quantity("wc", "Density of the concrete, for Ec", kinds.DENSITY, (85, 165), (1360, 2650), None)

B = width("b", "Width; of the web, if there is a flange")
BW = width("bw", "Width of the web")
H = size("h", "Overall depth")
D = size("d", "Depth to the centroid of the tension steel")
D_COMP = Quantity("d_comp", "Depth to the compression steel", kinds.LENGTH, (0.5, 60), (12, 1500), None, zero=True)
BF = width("bf", "Effective width of the flange", None, zero=True)
HF = size("hf", "Thickness of the flange", None, zero=True)
AS = Steel("As", "Tension steel, as an area or as bars", width="b")
AS_COMP = Steel("As_comp", "Compression steel, as an area or as bars", None, width="b", zero=True)

BAR = BarSize("bar", "Bar size")
TOP = Switch("top", "TRUE for a bar with over 12 in [300 mm] of fresh concrete below it")
COATING = Choice(
    "coating",
    'Coating: "none", "epoxy" or "zinc"',
    ("none", "epoxy", "zinc"),
    "none",
    {"uncoated": "none", "black": "none", "galvanized": "zinc", "galvanised": "zinc", "epoxy coated": "epoxy"},
)

SUPPORT = Choice(
    "support",
    'Supports: "simple", "one end continuous", "both ends continuous" or "cantilever"',
    SUPPORTS,
    synonyms={
        **dict.fromkeys(("simply supported", "simple span", "ss", "pinned"), "simple"),
        **dict.fromkeys(("one end", "one end cont", "end span", "end", "exterior span"), "one end continuous"),
        **dict.fromkeys(("both ends", "both ends cont", "interior span", "interior"), "both ends continuous"),
        **dict.fromkeys(("simply supp", "simplemente apoyada", "simplemente apoyado", "biapoyada"), "simple"),
        **dict.fromkeys(
            ("1 end cont", "1 end continuous", "cont one end", "continuous one end", "continuous at one end"),
            "one end continuous",
        ),
        **dict.fromkeys(
            ("un extremo continuo", "continua en un extremo", "tramo extremo", "vano extremo", "claro extremo"),
            "one end continuous",
        ),
        **dict.fromkeys(
            ("2 ends cont", "both end cont", "cont both ends", "continuous both ends", "continuous at both ends"),
            "both ends continuous",
        ),
        **dict.fromkeys(
            ("ambos extremos continuos", "continua en ambos extremos", "tramo interior", "vano interior"),
            "both ends continuous",
        ),
        **dict.fromkeys(("cant", "cantilevered", "voladizo", "en voladizo", "volado", "ménsula"), "cantilever"),
    },
)
FLANGE = Choice(
    "flange",
    'Slab on both sides of the web, "T", or on one, "L"',
    ("T", "L"),
    None,
    dict.fromkeys(("tee", "T beam", "interior"), "T") | dict.fromkeys(("L beam", "edge", "spandrel"), "L"),
)
EXPOSURE = Choice(
    "exposure",
    'Exposure, for the least cover: "interior", "exposed" or "cast on ground"',
    EXPOSURES,
    "interior",
    dict.fromkeys(("inside", "indoor", "sheltered", "not exposed"), "interior")
    | dict.fromkeys(("exterior", "outside", "outdoor", "weather", "mud slab", "blinding", "formed"), "exposed")
    | dict.fromkeys(("cast against ground", "cast against earth", "cast against soil"), "cast on ground")
    | dict.fromkeys(("no expuesto", "no expuesta"), "interior")
    | dict.fromkeys(("expuesto", "expuesta", "intemperie", "a la intemperie", "sobre solado"), "exposed")
    | dict.fromkeys(("contra el suelo", "contra el terreno", "contra terreno"), "cast on ground"),
)
SUSTAINED = Quantity("sustained", "Share of the live load that is sustained, 0 to 1", kinds.RATIO, (0, 1), default=0.0)
PARTITIONS = Switch("partitions", "TRUE if deflection can damage partitions or finishes: l/480, not l/240")
