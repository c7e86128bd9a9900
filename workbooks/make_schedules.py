"""The example schedules. Their members are model-made, and belong to no real building."""
# ruff: noqa: E501

from rcxl.files.properties import FORMAT_VERSION
from rcxl.files.write.tables import Sheet, TableColumn
from rcxl.files.write.xlsx_tables import write_tables

# An office floor: beams of 24 to 30 ft cast with a 5 in slab, on girders.
FLOOR = """
Mark | b (in) | h (in) | bf (in) | hf (in) | fc (psi) | fy (psi) | Bottom bars | Top bars | Stirrups | Mu+ (kip-ft) | Mu- (kip-ft) | Vu (kip) | Tu (kip-ft) | Side bars per face
B1  | 14 | 24 | 84 | 5 | 4000 | 60000 | 3#8 | 3#9 | #3@10 | 186 | 232 | 46.5 | |
B2  | 14 | 24 | 84 | 5 | 4000 | 60000 | 3#7 | 3#9 | #3@10 | 148 | 215 | 41.2 | |
B3  | 14 | 24 | 84 | 5 | 4000 | 60000 | 3#8 | 4#8 | #3@8  | 204 | 258 | 52.8 | |
B4  | 12 | 24 | 72 | 5 | 4000 | 60000 | 2#8 | 2#9 | #3@10 | 122 | 164 | 34.9 | |
B5  | 12 | 24 | 72 | 5 | 4000 | 60000 | 2#7 | 2#9 | #3@10 | 98  | 151 | 31.6 | |
B6  | 12 | 20 | 60 | 5 | 4000 | 60000 | 2#7 | 2#8 | #3@8  | 79  | 104 | 27.3 | |
B7  | 12 | 20 | 60 | 5 | 4000 | 60000 | 3#8 | 2#5 | #3@8  | 158 |     | 30.4 | |
B8  | 16 | 24 | 90 | 5 | 4000 | 60000 | 4#8 | 4#9 | #4@10 | 265 | 318 | 61.7 | |
B9  | 16 | 24 | 90 | 5 | 4000 | 60000 | 3#8 | 4#9 | #4@10 | 199 | 296 | 55.1 | |
B10 | 12 | 18 |    |   | 4000 | 60000 | 3#6 | 2#5 | #3@7  | 71  |     | 18.8 | |
B11 | 12 | 18 |    |   | 4000 | 60000 | 2#6 | 2#6 | #3@7  | 44  | 38  | 14.2 | |
B12 | 10 | 16 |    |   | 4000 | 60000 | 2#6 | 2#4 | #3@6  | 41  |     | 11.9 | |
C1  | 14 | 24 |    |   | 4000 | 60000 | 2#6 | 3#8 | #3@10 |     | 176 | 33.5 | |
C2  | 12 | 20 |    |   | 4000 | 60000 | 2#5 | 2#8 | #3@8  |     | 92  | 21.7 | |
G1  | 20 | 30 | 90 | 5 | 4000 | 60000 | 5#9 | 4#9 / 4#8 | #4@8 | 498 | 672 | 104 | |
G2  | 20 | 30 | 90 | 5 | 4000 | 60000 | 4#9 | 5#10 | #4@8 | 412 | 615 | 96.3 | |
G3  | 24 | 32 | 96 | 5 | 4000 | 60000 | 6#9 | 6#9 / 3#9 | 4 legs #4@10 | 664 | 902 | 151 | |
G4  | 18 | 28 | 84 | 5 | 4000 | 60000 | 2#9+2#8 | 5#9 | #4@10 | 341 | 446 | 74.6 | |
S1  | 16 | 28 | 40 | 5 | 4000 | 60000 | 3#8 | 4#8 | #4@7 | 178 | 254 | 42.1 | 24 | 1#5
S2  | 16 | 28 | 40 | 5 | 4000 | 60000 | 3#7 | 3#8 | #4@8 | 124 | 183 | 35.4 | 17 | 1#5
"""

METRIC = """
Mark | b (mm) | h (mm) | fc (MPa) | fy (MPa) | Bottom bars | Top bars | Stirrups | Mu+ (kN·m) | Mu- (kN·m) | Vu (kN)
V101 | 300 | 600 | 28 | 420 | 3Ø25 | 3Ø25 | Ø10@200 | 238 | 251 | 196
V102 | 300 | 600 | 28 | 420 | 3Ø20 | 3Ø25 | Ø10@200 | 156 | 244 | 171
V103 | 300 | 600 | 28 | 420 | 3Ø20 | 3Ø20 | Ø10@200 | 149 | 212 | 158
V104 | 300 | 500 | 28 | 420 | 3Ø16 | 3Ø20 | Ø10@200 | 82 | 121 | 104
V105 | 300 | 500 | 28 | 420 | 3Ø20 | 3Ø20 | Ø8@200 | 118 | 126 | 188
V106 | 250 | 500 | 28 | 420 | 2Ø20 | 2Ø20 | Ø10@200 | 84 | 91 | 88
V107 | 250 | 500 | 28 | 420 | 4Ø25 | 3Ø20 | Ø10@150 | 226 | 118 | 162
V108 | 350 | 700 | 35 | 420 | 4Ø25 | 4Ø25 / 2Ø25 | Ø12@150 | 388 | 521 | 372
V109 | 350 | 700 | 35 | 420 | 3Ø25 | 4Ø25 | Ø12@200 | 296 | 402 | 288
V110 | 250 | 400 | 28 | 420 | 2Ø16 | 2Ø12 | Ø8@250 | 41 | | 52
V111 | 250 | 400 | 28 | 420 | 2Ø16 | 2Ø16 | Ø8@150 | 36 | 44 | 57
V112 | 400 | 750 | 35 | 420 | 5Ø25 | 4Ø32 | Ø12@150 | 534 | 688 | 431
"""

# An office floor on beams, with a file room, a plant room, a stair landing and two balconies.
SLABS = """
Mark | h (in) | fc (psi) | fy (psi) | Bottom bars | Top bars | Shrinkage bars | Top cover (in) | Span (ft) | Support | wD (psf) | wL (psf) | Use
S1  | 5   | 4000 | 60000 | #4@12 | #4@12 | #3@12 |     | 10   | one end continuous   | 25 | 65  | Offices
S2  | 5   | 4000 | 60000 | #3@10 | #4@12 | #3@12 |     | 11   | both ends continuous | 25 | 65  | Offices
S3  | 5   | 4000 | 60000 | #3@10 | #4@12 | #3@12 |     | 11   | both ends continuous | 25 | 100 | Lobby
S4  | 6   | 4000 | 60000 | #4@12 | #4@10 | #4@18 |     | 12   | one end continuous   | 25 | 80  | Corridor
S5  | 6   | 4000 | 60000 | #4@12 | #4@9  | #4@18 |     | 12   | both ends continuous | 25 | 150 | File room
S6  | 7   | 4000 | 60000 | #5@12 | #5@9  | #4@15 |     | 13.5 | one end continuous   | 40 | 150 | Plant room
S7  | 8   | 4000 | 60000 | #4@8  |       | #4@12 |     | 12   | simple               | 50 | 100 | Link bridge
S8  | 6   | 4000 | 60000 | #4@12 |       | #4@18 |     | 9    | simple               | 15 | 100 | Stair landing
S9  | 7   | 5000 | 60000 |       | #4@10 | #4@15 | 1.5 | 5.5  | cantilever           | 20 | 100 | Balcony
S10 | 8   | 5000 | 60000 |       | #5@10 | #4@12 | 1.5 | 7    | cantilever           | 20 | 100 | Balcony
"""

# The two lowest stories of a braced six-story office: a row for each load case that may govern.
COLUMNS = """
Mark | b (in) | h (in) | Shape | fc (psi) | fy (psi) | Bars | nb | Ties | Spiral | lu (ft) | beta_dns | Pu (kip) | Mux (kip-ft) | Muy (kip-ft) | Vu (kip) | Vux (kip) | Case
C1-1 | 24 | 24 | rect  | 5000 | 60000 | 12#9  |   | 4 legs #3@16 |     | 14 | 0.65 | 1380 | 62  | 48  | 7.5  | 5.8            | 1.2D+1.6L
C1-1 | 24 | 24 | rect  | 5000 | 60000 | 12#9  |   | 4 legs #3@16 |     | 14 | 0.75 | 1190 | 214 | 41  | 24.6 | 5.1            | 1.2D+L+1.0Wx
C1-1 | 24 | 24 | rect  | 5000 | 60000 | 12#9  |   | 4 legs #3@16 |     | 14 | 0.75 | 1175 | 55  | 198 | 6.6  | 22.9           | 1.2D+L+1.0Wy
C1-2 | 24 | 24 | rect  | 5000 | 60000 | 8#9   |   | 3 legs #3@16 |     | 11 | 0.65 | 1145 | 88  | 71  | 14.2 | 11.6           | 1.2D+1.6L
C1-2 | 24 | 24 | rect  | 5000 | 60000 | 8#9   |   | 3 legs #3@16 |     | 11 | 0.75 | 985  | 196 | 63  | 31.8 | 10.2           | 1.2D+L+1.0Wx
C2-1 | 18 | 26 | rect  | 5000 | 60000 | 10#9  | 3 | 4 legs #3@16 |     | 14 | 0.7  | 865  | 184 | 32  | 20.3 | 3.7            | 1.2D+1.6L
C2-1 | 18 | 26 | rect  | 5000 | 60000 | 10#9  | 3 | 4 legs #3@16 |     | 14 | 0.75 | 772  | 305 | 44  | 34.1 | 5.0            | 1.2D+L+1.0Wx
C2-1 | 18 | 26 | rect  | 5000 | 60000 | 10#9  | 3 | 4 legs #3@16 |     | 14 | 1    | 388  | 176 | 21  | 19.8 | 2.4            | 0.9D+1.0Wx
C2-2 | 18 | 26 | rect  | 5000 | 60000 | 10#8  | 3 | 4 legs #3@10 |     | 11 | 0.7  | 718  | 246 | 46  | 41.5 | 7.7            | 1.2D+1.6L
C2-2 | 18 | 26 | rect  | 5000 | 60000 | 10#8  | 3 | 4 legs #3@10 |     | 11 | 0.75 | 640  | 338 | 52  | 56.4 | 8.8            | 1.2D+L+1.0Wx
C3-1 | 18 | 18 | rect  | 5000 | 60000 | 8#9   |   | 3 legs #3@16 |     | 14 | 0.7  | 455  | 96  | 88  | 10.6 | 9.7            | 1.2D+1.6L
C3-1 | 18 | 18 | rect  | 5000 | 60000 | 8#9   |   | 3 legs #3@16 |     | 14 | 0.8  | 412  | 142 | 79  | 16.0 | 8.8            | 1.2D+L+1.0Wx
C3-1 | 18 | 18 | rect  | 5000 | 60000 | 8#9   |   | 3 legs #3@16 |     | 14 | 1    | 168  | 104 | 46  | 11.9 | 5.2            | 0.9D+1.0Wx
C3-2 | 18 | 18 | rect  | 5000 | 60000 | 4#10+4#8 | | 3 legs #3@14 |    | 11 | 0.7  | 376  | 128 | 117 | 21.7 | 19.8           | 1.2D+1.6L
C3-2 | 18 | 18 | rect  | 5000 | 60000 | 4#10+4#8 | | 3 legs #3@14 |    | 11 | 0.8  | 341  | 163 | 104 | 27.5 | 17.6           | 1.2D+L+1.0Wx
C4-1 | 26 | 26 | round | 5000 | 60000 | 10#9  |   | #4@3  | yes | 14 | 0.65 | 1460 | 74  | 58  | 8.4  | 6.5                   | 1.2D+1.6L
C4-1 | 26 | 26 | round | 5000 | 60000 | 10#9  |   | #4@3  | yes | 14 | 0.75 | 1255 | 188 | 66  | 21.3 | 7.4                   | 1.2D+L+1.0Wx
C5-1 | 16 | 16 | round | 5000 | 60000 | 6#7   |   | #3@12 |     | 14 | 0.6  | 96   | 38  | 12  | 4.4  | 1.4                   | 1.2D+1.6L
C5-1 | 16 | 16 | round | 5000 | 60000 | 6#7   |   | #3@12 |     | 14 | 1    | -34  | 57  | 9   | 5.1  | 1.0                   | 0.9D+1.0Wx
"""

# A four-story office on soil good for 5000 psf. F8 and F9 stand under the moment frames.
ISOLATED = """
Mark | B (ft) | L (ft) | h (in) | c1 (in) | c2 (in) | fc (psi) | fy (psi) | Bars | Short bars | Dowels | qa (psf) | Soil depth (ft) | PD (kip) | PL (kip) | PW (kip) | MxD (kip-ft) | MxW (kip-ft)
F1 | 5    | 5    | 18 | 14 | 14 | 4000 | 60000 | 7#5  |      | 4#5 | 5000 | 1.5 | 68  | 36  | | |
F2 | 6.5  | 6.5  | 20 | 16 | 16 | 4000 | 60000 | 7#6  |      | 4#6 | 5000 | 1.5 | 112 | 68  | | |
F3 | 8    | 8    | 24 | 18 | 18 | 4000 | 60000 | 8#7  |      | 4#7 | 5000 | 1.5 | 168 | 104 | | |
F4 | 9    | 9    | 26 | 18 | 18 | 4000 | 60000 | 10#7 |      | 4#8 | 5000 | 1.5 | 204 | 138 | | |
F5 | 10.5 | 10.5 | 30 | 22 | 22 | 4000 | 60000 | 10#8 |      | 8#8 | 5000 | 1.5 | 286 | 182 | | |
F6 | 12   | 12   | 34 | 24 | 24 | 4000 | 60000 | 12#8 |      | 8#9 | 5000 | 1.5 | 372 | 236 | | |
F7 | 6.5  | 10   | 28 | 20 | 16 | 4000 | 60000 | 9#8  | 15#6 | 4#7 | 5000 | 1.5 | 170 | 102 | | |
F8 | 8    | 11   | 30 | 24 | 18 | 4000 | 60000 | 10#8 | 13#7 | 8#7 | 5000 | 1.5 | 176 | 98  | 34 | 28 | 210
F9 | 9    | 12   | 32 | 24 | 20 | 4000 | 60000 | 12#8 | 15#7 | 8#8 | 5000 | 1.5 | 224 | 126 | 18 | 12 | 285
"""

WALLS = """
Mark | B (ft) | h (in) | Wall (in) | Masonry | fc (psi) | fy (psi) | Bars | Long bars | qa (psf) | Soil depth (ft) | wD (kip/ft) | wL (kip/ft)
W1 | 2   | 12 | 8  | yes | 4000 | 60000 | #5@14 | 3#4 | 5000 | 2.5 | 4.2  | 1.6
W2 | 3   | 14 | 12 | no  | 4000 | 60000 | #5@12 | 4#5 | 5000 | 2.5 | 8.4  | 3.8
W3 | 5.5 | 16 | 12 | no  | 4000 | 60000 | #5@8  | 7#5 | 5000 | 2.5 | 15.5 | 7.4
"""

SCHEDULES = {
    "beams.xlsx": {"Level 2": FLOOR},
    "beams_si.xlsx": {"Level 1": METRIC},
    "slabs.xlsx": {"Level 2 slabs": SLABS},
    "columns.xlsx": {"Columns": COLUMNS},
    "footings.xlsx": {"Footings": ISOLATED, "Wall footings": WALLS},
}


def write(path):
    """The schedule that has this file's name."""
    sheets = [_sheet(name, text) for name, text in SCHEDULES[path.name].items()]
    write_tables(path, sheets, {"rcxl_format": FORMAT_VERSION, "rcxl_kind": "schedule"})


def _sheet(name, text):
    rows = ([cell.strip() for cell in line.split("|")] for line in text.strip().splitlines())
    return Sheet(name, [TableColumn(header, list(map(_value, cells))) for header, *cells in zip(*rows, strict=True)])


def _value(cell):
    try:
        return float(cell)
    except ValueError:
        return cell or None
