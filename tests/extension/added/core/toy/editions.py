"""Its year is past 2019, where ACI 318's provisions branch."""

from rcxl.core.editions import Edition, Standard

TOY = STANDARD = Standard("Toy Code", mention="toy")
TOY.enter(
    Edition(TOY, "TOY-10", 2010),
    Edition(TOY, "TOY-20", 2020),
    Edition(TOY, "TOYM-20", 2020, si=True),
    defaults=("TOY-20", "TOYM-20"),
)
