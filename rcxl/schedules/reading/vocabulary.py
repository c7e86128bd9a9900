"""The words that all schedules use, as data. A member type's own are in its entry."""


def _list(text: str) -> tuple[str, ...]:
    return tuple(name.strip() for name in text.split(","))


def word_set(text: str) -> frozenset[str]:
    return frozenset(text.split())


def _meanings(**table: str) -> dict[str, str]:
    return {word: meaning for meaning, spellings in table.items() for word in spellings.split()}


MARK, STOREY, CASE, TYPE, CODE, UNIQUE_NAME = "Mark", "Storey", "Load case", "Type", "Code", "Unique Name"
OPEN_QUESTION = "Open question"
"""What a designed schedule says where it cannot show the cause. A row is not OK until that cell is cleared."""

# Of two columns that could be the same one of these, the earlier name is taken.
IDENTITY = {
    MARK: _list(
        "Mark, Member mark, Type mark, Label, Member, Member name, Member ID, Name, Tag, Designation, "
        "Reference, Ref, Element, Frame, Joint, Node, ID, Item, No, Number, Eje, Ejes"
    ),
    STOREY: _list("Storey, Story, Level, Floor, Reference level, Base level, Story name, Floor level"),
    CASE: _list(
        "Load case, Case, Load combination, Combination, Load combo, Combo, Comb, Output case, Load case/combo, LC, L/C"
    ),
    TYPE: _list("Type, Member type, Element type, Category"),
    CODE: _list("Code, Design code, Edition, Standard, Design standard, Building code"),
    UNIQUE_NAME: _list("Unique Name"),
    OPEN_QUESTION: (OPEN_QUESTION,),
}

SPELLINGS = _meanings(
    bottom="bot btm bott inf inferior lower",
    top="sup superior upper",
    bars="bar rebar rebars reinf reinforcement reinforcing rft",
    stirrups="stirrup stirr link links",
    ties="tie",
    hoops="hoop",
    pos="positive sagging sag",
    neg="negative hogging hog",
    thickness="thk thick",
    effective="eff",
    moment="moments",
    legs="leg",
    each="ea",
)
FILLERS = word_set("factored ultimate design specified of the")
"""Words that a name may carry without changing its meaning."""

USUAL = {
    "b": _list("Width, Breadth"),
    "h": _list("Peralte"),
    "fc": _list("fc28, Compressive strength, Concrete compressive strength"),
    "fy": _list("Yield stress, Steel yield strength, fy long"),
    "Cover": _list("Concrete cover, Clear cover"),
    "Vu": _list("Shear, Shear force"),
}
"""As `Vocabulary.usual`, for every type that has the field."""

FALLBACKS = {"wL": _list("Sobrecarga, S/C")}
"""As `Field.fallbacks`, for every type that has the field."""
LAST_RESORTS = {
    "b": _list("Base"),
    "fc": _list("fck"),
    "Mu-": _list("Mu min, Min Mu, Minimum moment, Min moment"),
    "c1 x c2": _list("Column, Col, Pedestal"),
}
"""Names that more often mean something else. One is read only where its cells bear it out, and no other column
or setting gives the same; otherwise it is judged as any unread column is."""

DIAMETER = _list("Diameter, Dia, Diam")
SIDE_LETTERS = {"W": "b", "w": "b", "D": "h", "T": "h", "t": "h"}
"""What these letters mean in a size such as W x D, or beneath the heading Size."""

# The pieces of bar notation that may have columns of their own.
BAR_PARTS = _meanings(
    count="n no nos nr num number qty quantity count #",
    size="size dia diam diameter db phi",
    spacing="spacing spa spac spcg s @ pitch centres centers crs",
    legs="legs",
)
BAR_FILLERS = word_set("bars as of provided prov")
MAIN_BARS = word_set("main longitudinal long")
"""Fillers too, unless they tell one field from another."""
BAR_FACES = {"pos": "bottom", "neg": "top"}
LAYER_WORDS = word_set("layer row lyr")
ORDINALS = {"first": "1", "second": "2", "third": "3", "st": "", "nd": "", "rd": ""}
STIRRUP_PARTS = _meanings(size="dbs", spacing="s sl sv spacing", legs="legs nlegs nooflegs numberoflegs")
"""Whole names that can only belong to the stirrups or ties."""

NO_UNIT = word_set("- -- --- / text unitless unit units no nos pcs pieces piece ea each qty nr # yes/no") | {""}
NONE = word_set("- -- --- n/a na n.a. n.a none nil ninguno ninguna") | {"no aplica"}
"""What a cell holds to say that there is nothing."""

NOT_FACTORED = word_set(
    "service unfactored working characteristic nominal allowable sls asd dead live dl ll sobrecarga els"
)
NOT_A_LOAD = word_set(
    "phi capacity capacities strength resistance resisting ratio dcr utilization utilisation check status "
    "cracking cr req required provided prov limit spacing bars stirrups steel weight mass volume inertia "
    "factor coefficient note notes mn vn tn pn vc vs mcr tcr tth mr vr mrd vrd"
)
OVER_FALLBACKS = word_set(
    "load loads loading service unfactored uniform area line geometry dimensions member "
    "input inputs data values details general"
)
"""The words of a heading under which DL or Length still means what it does alone."""
PLACES = word_set(
    "left right start end ends mid middle midspan centre center span support supports face top bottom base "
    "interior exterior int ext near far at i j"
)
"""Words that say where on a member a value belongs."""
GUIDE = "Guide"
"""The sheet that explains a blank schedule."""
SETTINGS = "rcxl"
"""The sheet that holds a table of Option and Value."""
OTHER_LINES = "Other lines"
"""The header of the values that have no label, and no telling look, where members run across the columns."""
VERDICTS = "rcxl design"
"""The sheet that `rcxl design` adds to a user's own workbook."""
IGNORED = "Ignored: "
"""How a designed schedule heads a column that the user left out."""
UNUSED = "Unused: "
"""And one that must still be accounted for, though its header alone might be read or seem harmless."""
UNDER = ": "
"""How it joins a heading to the name of an unused column beneath."""
DESIGN_OUTPUT = ("barsweigh", "designstatus", "designratio", "designnote", "designnotchecked", "designoutside")
"""How the keys begin of the columns that `rcxl design` adds to a schedule."""
