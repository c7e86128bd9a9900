"""What rcxl does not read is named, with what to export in its place."""

import pytest

import rcxl
from rcxl import InputError
from tests.schedules.forces.layouts import BEAM_BARS, STEEL, assigned, check, forces, said

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")
SIX = "P,V2,V3,T,M2,M3\n,,,,kN,kN,kN,kN-m,kN-m,kN-m\nL1,A,ULS,0,1,1,1,1,1,1"


@pytest.mark.parametrize(
    ("name", "text", "what", "instead"),
    [
        ("a.e2k", "x", "an ETABS model", "Element Forces - Beams"),
        ("a.EDB", "\0\1", "an ETABS model", "Element Forces - Beams"),
        ("a.txt", '$ File a.e2k\n$ PROGRAM INFORMATION\n  PROGRAM  "ETABS"', "an ETABS model", "Joint Reactions"),
        ("a.txt", 'TABLE:  "PROGRAM CONTROL"\n  ProgramName=SAFE  Version=20', "a SAFE model", "schedule of slabs"),
        ("a.$2k", "x", "a SAP2000 model", "Element Forces - Frames"),
        ("a.std", "STAAD SPACE", "a STAAD model", "support reactions"),
        ("a.csv", "Member Forces\nRAM Frame 17.2,DataBase: a\nBeam,Mmajor\n1,2", "a RAM report", "into a schedule"),
        ("a.csv", f"TABLE:  Pier Forces\nStory,Pier,Output Case,Location,{SIX}", "wall piers", "Element Forces"),
        ("a.csv", f"Story,Spandrel,Output Case,Location,{SIX}", "spandrels", "Element Forces"),
        ("a.csv", f"TABLE:  Element Forces - Braces\nStory,Brace,Output Case,Station,{SIX}", "in braces", "Export"),
        ("a.csv", f"TABLE:  Strip Forces\nLabel,Strip,OutputCase,Station,{SIX}", "design strips", "slabs"),
        ("a.csv", f"TABLE:  Beam Forces\nX,Line,OutputCase,Station,{SIX}", "SAFE's beam", "ETABS"),
        ("a.csv", "TABLE:  Nodal Reactions\nNode,OutputCase,Fy,Fz\n,,kN,kN\n1,ULS,0,9", "SAFE's reactions", "Joint"),
        ("a.csv", "TABLE:  Section Cut Forces - Analysis\nSectionCut,Output Case,F1\nS,U,1", "section cuts", "Export"),
        ("a.csv", "TABLE:  Story Forces\nStory,Output Case,P\nL1,U,1", "each story", "Element Forces"),
        ("a.csv", "TABLE:  Base Reactions\nOutput Case,FX,FZ\nU,1,2", "total reaction", "Joint Reactions"),
        ("a.csv", "TABLE:  Concrete Column PMM Envelope - X\nLabel,P\nC1,2", "column design", "Design Forces - Col"),
        ("a.csv", "Beam,L/C,Node,Fx kN,Fy kN\n1,1,1,2,3", "STAAD's member forces", "into a schedule"),
        ("a.csv", "TABLE:  Grid Lines\nName,X\nA,1", "only Grid Lines", "Element Forces"),
        ("a.csv", "Mark,b,h,fc,Mu\nB1,12,24,4000,9", "without --forces", "Element Forces"),
    ],
)
def test_a_file_with_no_forces_to_read(tmp_path, name, text, what, instead):
    (tmp_path / name).write_text(text)
    with pytest.raises(InputError, match=f"{what}.*{instead}"):
        rcxl.check(forces=tmp_path / name)


def test_a_model_is_no_schedule_either(tmp_path):
    with pytest.raises(InputError, match="an ETABS model"):
        rcxl.check(tmp_path / "tower.e2k")


def test_tables_beside_the_forces_are_named_and_a_file_of_only_those_is_refused(book):
    piers = [["TABLE:  Pier Forces"], ["Story", "Pier", "Output Case", "P"], ["L1", "P1", "U", 1]]
    beams = forces("Beam", {"B1": (0, 20, 30)}), assigned(B1="B300X600")
    assert "Pier Forces (forces in wall piers)" in said(check(book(*beams, piers), STEEL | BEAM_BARS), "notes")
    with pytest.raises(InputError, match=r"piers.xlsx: .* wall piers"):
        check([book(*beams), book(piers, name="piers.xlsx")], STEEL | BEAM_BARS)
